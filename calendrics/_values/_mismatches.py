"""Warnings for an `==` or an `in` that is false only because of a type or a default reform.

Those answers were released, and so they stay. No message names its values: Python then shows it
once for a line, and not once for each day of a loop.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from calendrics._core._warnings import warn

_IS_EXPECTED = ContextVar("mismatches are expected", default=False)

# For each type that `in` does not understand, how to convert a value x to one that it does.
_CONVERSIONS = {
    "calendrics.MonthDay": "x.in_year(year) or x.on_or_after(first_day)",
    "numpy.datetime64": "Date.fromisoformat(str(x.astype('datetime64[D]')))",
    "pandas.Period": "DateRange(x.start_time, x.end_time)",
    "arrow.Arrow": "x.date()",
    "pyarrow.Date32Scalar": "x.as_py()",
    "pyarrow.Date64Scalar": "x.as_py()",
    "pyarrow.TimestampScalar": "x.as_py()",
}


@contextmanager
def mismatches_expected() -> Iterator[None]:
    """Silence these warnings in this thread, for our own code that compares mixed types."""
    token = _IS_EXPECTED.set(True)
    try:
        yield
    finally:
        _IS_EXPECTED.reset(token)


def warn_of_two_types() -> None:
    """Warn that a `Date` was compared with the `datetime.date` of the same day."""
    if not _IS_EXPECTED.get():
        warn(
            "a Date never equals a datetime.date, even of the same day, so neither finds the other "
            "in a set or a dict: convert the datetime.date with Date.of(day), or the Date with "
            "day.to_date()"
        )


def warn_of_two_reforms(kind: type) -> None:
    """Warn that a Gregorian `Month` or `Year` was compared with the same one in Britain."""
    if not _IS_EXPECTED.get():
        name = kind.__name__
        warn(
            f"a Gregorian {name} never equals a British one, even of the same days, so neither "
            "finds the other in a set or a dict. Britain is the default, but JSON with no reform, "
            f"as pydantic reads it, is Gregorian: write {name}.of(day.convert(BRITAIN)) for a day "
            "of the Gregorian one"
        )


def warn_if_date_like(value: object) -> None:
    """Warn that `in` is always false for this value, if it looks like some kind of date."""
    if isinstance(value, str):
        warn(
            "`x in ...` is always false where x is a string: ask about Date.fromisoformat(x) for "
            "a day in ISO 8601, or else about parse_date(x) or parse_month(x)"
        )
        return
    package, _, _ = type(value).__module__.partition(".")
    name = f"{package}.{type(value).__name__}"
    is_date_like = name in _CONVERSIONS or (hasattr(value, "year") and hasattr(value, "month"))
    if is_date_like and value == value:  # a missing value is rightly in nothing
        conversion = _CONVERSIONS.get(name, "a Date or a datetime.date that you make from x")
        warn(f"`x in ...` is always false where x is of the type {name}: ask about {conversion}")
