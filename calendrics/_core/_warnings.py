"""Warnings, each of which points at the line of the caller's own program."""

import sys
import warnings
from types import FrameType


class CalendarWarning(UserWarning):
    """This warning means that a call gave an answer that is probably not the one you meant.

    Every warning of this library is one. This makes them all errors, as a test suite may want:

    >>> import warnings
    >>> with warnings.catch_warnings(action="error", category=CalendarWarning):
    ...     arrays.bounds([52])
    Traceback (most recent call last):
    calendrics.CalendarWarning: the number 52 is read as the year AD 52, but may lack its ...
    """


def warn(message: str) -> None:
    """Give a `CalendarWarning` that points at the nearest line of the caller's own program."""
    frame, level = sys._getframe(), 1
    while frame.f_back and _is_between_us_and_the_caller(frame):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, CalendarWarning, stacklevel=level)


def _is_between_us_and_the_caller(frame: FrameType) -> bool:
    """Return whether a warning should skip this frame.

    It skips our own code, the standard library's (such as a `Counter`), and the `__eq__` of a class
    that holds a date.
    """
    package, _, _ = frame.f_globals.get("__name__", "").partition(".")
    return (
        package == "calendrics"
        or package in sys.stdlib_module_names
        or frame.f_code.co_name in ("__eq__", "__ne__")
    )
