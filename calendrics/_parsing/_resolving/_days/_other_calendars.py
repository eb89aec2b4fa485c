"""A day, a month or a year of the Republican or the Hebrew calendar."""

from calendrics._core._errors import InvalidDateError
from calendrics._core._other_calendars import (
    LAST_REPUBLICAN_YEAR,
    hebrew_months,
    republican_months,
)
from calendrics._core._reform import Reform
from calendrics._parsing._expressions import OtherDay
from calendrics._parsing._refusals import ImpossibleError, WrongParseError
from calendrics._values._date import date_at
from calendrics._values._periods import Extent


def extent_in_other_calendar(year: int, other: OtherDay, reform: Reform) -> Extent:
    """Return the days that are named, given the year's number in their own calendar."""
    if other.calendar == "republican" and not 1 <= year <= LAST_REPUBLICAN_YEAR:
        raise ImpossibleError(
            "the Republican year {} is not read: the calendar was in use from 1 to {}, "
            "and the rules for later years differ",
            year,
            LAST_REPUBLICAN_YEAR,
        )
    months = hebrew_months(year) if other.calendar == "hebrew" else republican_months(year)
    counts = months[other.month - 1] if other.month else range(months[0].start, months[-1].stop)
    if other.day:
        if not other.month:
            raise WrongParseError("it has a day and no month")
        if other.day > len(counts):
            raise InvalidDateError(
                f"day {other.day} is out of range: that month of the {other.calendar.title()} "
                f"year {year} had {len(counts)} days"
            )
        counts = counts[other.day - 1 : other.day]
    first, last = date_at(counts[0], reform), date_at(counts[-1], reform)
    if other.weekday is not None and first.weekday != other.weekday:
        raise ImpossibleError("that day was {}, a {}", first, first.weekday)
    return Extent(first, last)
