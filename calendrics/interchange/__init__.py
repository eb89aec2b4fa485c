"""Dates to and from other programs' formats."""

from calendrics._values._json import from_json, to_json

__all__ = ["from_json", "to_json"]

# Task graphs pickle these by name, and pickles never name a private module.
for _name in __all__:
    globals()[_name].__module__ = __name__
