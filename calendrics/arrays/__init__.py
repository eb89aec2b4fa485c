"""The same answers for whole columns of dates. This needs the ``numpy`` extra.

>>> from calendrics import arrays
>>> arrays.weekday([1066, 1752], [10, 9], 14)
array([6, 4], dtype=int8)

A column is a list, a NumPy array, or a pandas, Polars or Arrow column. Results are NumPy arrays.

- From written dates: :func:`parse` and :func:`bounds`.
- From a year, a month and a day: :func:`weekday`, :func:`to_datetime64` and :func:`is_valid`.
- From ``datetime64`` days: :func:`from_datetime64` and :func:`rebase`.
"""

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
