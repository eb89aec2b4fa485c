"""Checks on the plain arguments that the whole library shares."""

import operator
from collections.abc import Callable
from typing import Any, SupportsIndex

from calendrics._core._errors import CalendarError, InvalidDateError

MIN_YEAR = -999_999
MAX_YEAR = 999_999


class _Required:
    def __repr__(self) -> str:
        return "<required>"


# The default of an argument whose absence gets advice of our own, and not Python's plain error.
REQUIRED: Any = _Required()


def shown(value: object) -> str:
    """Return a value's `repr` for an error message, kept short even for a huge integer."""
    if isinstance(value, int) and value.bit_length() > 128:
        return f"<an integer of {value.bit_length():,} bits>"
    try:
        text = repr(value[:80] if isinstance(value, str) else value)
    except ValueError:
        return f"<a {type(value).__name__} that holds a very long integer>"
    return text if len(text) <= 80 else f"{text[:77]}..."


def wrong_type(name: str, expected: str, value: object) -> TypeError:
    return TypeError(f"{name} must be {expected}, not the {type(value).__name__} {shown(value)}")


def as_int(name: str, value: SupportsIndex) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise wrong_type(name, "an integer", value) from None


def int_or_none(value: Any) -> int | None:
    """Return an operand as an integer, or None so that the operator can give NotImplemented."""
    try:
        return operator.index(value)
    except TypeError:
        return None


def as_year(value: SupportsIndex) -> int:
    year = value if type(value) is int else as_int("year", value)
    if not MIN_YEAR <= year <= MAX_YEAR:
        raise InvalidDateError(
            f"year {shown(year)} is out of range: years run from {MIN_YEAR:,} to {MAX_YEAR:,}"
        )
    return year


def as_month_number(value: SupportsIndex) -> int:
    month = value if type(value) is int else as_int("month", value)
    if not 1 <= month <= 12:
        raise InvalidDateError(f"month {shown(month)} is out of range: months run from 1 to 12")
    return month


def as_day_number(value: SupportsIndex) -> int:
    return as_int("day", value)


def checked_by(converter: Callable[[Any], object]) -> Callable[[Any, Any, Any], Any]:
    """Return a converter's check as an attrs validator, since msgspec runs only validators."""
    return lambda instance, attribute, value: converter(value)


def check_choice(name: str, value: object, choices: tuple[str, ...]) -> None:
    # The type comes first, because `in` would raise NumPy's own error for an array.
    if not isinstance(value, str) or value not in choices:
        listed = ", ".join(map(repr, choices))
        raise CalendarError(f"{name} must be one of {listed}, not {shown(value)}")
