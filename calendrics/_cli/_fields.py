"""The columns that `--table` can add, and what each holds for one date."""

import math
from collections.abc import Callable

import attrs

from calendrics import GREGORIAN, JULIAN, CalendarError, Date, Reform, When
from calendrics._core._counting import JULIAN_DAY_ZERO, weekday_number
from calendrics._core._switches import years_of_change
from calendrics._core._weekday_enum import WEEKDAY_NAMES
from calendrics._values._when import bounds_of
from calendrics._values._when_under import meaning_of, words_under

DEFAULT_FIELDS = ["meaning", "weekday", "julian", "gregorian", "first_day", "last_day", "problem"]


@attrs.define
class Dated:
    """A row's parsed date, with the facts about it that several columns need."""

    when: When
    reform: Reform  # that of the row's place, which a date marked O.S. or N.S. need not have
    # The day counts of its bounds, infinite at an open end. They are quicker to get than a `Date`.
    first: float
    last: float
    meaning: str  # the date in English, as labelled under `reform`
    calendar: Reform | None  # JULIAN or GREGORIAN, if `meaning` is surely in that calendar


def dated(when: When, reform: Reform) -> Dated:
    first, last = bounds_of(when)
    return Dated(when, reform, first, last, meaning_of(when, reform), _plain_calendar(when, reform))


def _weekday_name(date: Dated) -> str:
    return WEEKDAY_NAMES[weekday_number(int(date.first))] if date.first == date.last else ""


def _plain_calendar(when: When, reform: Reform) -> Reform | None:
    """Return JULIAN or GREGORIAN if the reform keeps that calendar in all the date's years."""
    first, last = when.value, when.value if when.end is None else when.end
    if first.reform is not reform or last.reform is not reform:
        return None
    first_changed, last_changed = years_of_change(reform)
    if first.year > last_changed:
        return GREGORIAN
    return JULIAN if last.year < first_changed else None


def _in_calendar(date: Dated, calendar: Reform) -> str:
    """Return the date in English in this calendar, or "" if its year there is out of range."""
    # For the benchmark's table: on most rows, the meaning is in one of the two calendars already.
    if date.calendar is calendar:
        return date.meaning
    try:
        return words_under(date.when, calendar)
    except CalendarError:
        return ""


def _day_number(count: float) -> str:
    """Return the Julian day number of a bound, or "" for an open end."""
    return "" if math.isinf(count) else str(count - JULIAN_DAY_ZERO)


def _label(day: Date | None, reform: Reform) -> Date | None:
    """Return a bound as labelled under the reform, or None if it is open or out of range."""
    try:
        return day.convert(reform) if day else None
    except CalendarError:
        return None


def _year_number(day: Date | None, reform: Reform) -> str:
    label = _label(day, reform)
    return str(label.year) if label else ""


def _month_number(date: Dated) -> str:
    """Return the number of the one month that holds both bounds, or "" if there is none."""
    first, last = _label(date.when.earliest, date.reform), _label(date.when.latest, date.reform)
    if first and last and (first.year, first.month) == (last.year, last.month):
        return str(first.month)
    return ""


def _edtf(date: Dated) -> str:
    from calendrics.interchange import to_edtf  # not at the top, as it loads the parser

    return to_edtf(date.when)


FIELDS: dict[str, Callable[[Dated], str]] = {
    "meaning": lambda date: date.meaning,
    "weekday": _weekday_name,
    "julian": lambda date: _in_calendar(date, JULIAN),
    "gregorian": lambda date: _in_calendar(date, GREGORIAN),
    "first_day": lambda date: _day_number(date.first),
    "last_day": lambda date: _day_number(date.last),
    "first_year": lambda date: _year_number(date.when.earliest, date.reform),
    "last_year": lambda date: _year_number(date.when.latest, date.reform),
    "month": _month_number,
    "edtf": _edtf,
    "problem": lambda date: "",  # `_table._cells` fills this in for a date that has one
}
