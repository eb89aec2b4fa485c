"""The same answers for whole columns of dates, in NumPy."""

try:
    from calendrics.arrays._bounds import bounds, parse
    from calendrics.arrays._from_days import from_datetime64, rebase
    from calendrics.arrays._from_labels import is_valid, to_datetime64, weekday
except ModuleNotFoundError as _error:
    raise ImportError(
        "calendrics.arrays needs NumPy: install calendrics with its 'numpy' extra, "
        "as in pip install '.[numpy]'"
    ) from _error

__all__ = ["bounds", "from_datetime64", "is_valid", "parse", "rebase", "to_datetime64", "weekday"]

# Task graphs pickle these by name, and pickles never name a private module.
for _name in __all__:
    globals()[_name].__module__ = __name__
