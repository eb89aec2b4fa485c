"""`weekday`: the day of the week of a date, from tables where they have it."""

import datetime
from typing import Any, SupportsIndex, overload

from calendrics._core._checks import MAX_YEAR, MIN_YEAR, check_choice
from calendrics._core._counting import weekday_number
from calendrics._core._cycles import GREGORIAN_CYCLE, JULIAN_CYCLE
from calendrics._core._errors import CalendarError
from calendrics._core._label_counts import GAPS, Gap, checked_count
from calendrics._core._reform import BRITAIN, BY_SPELLING, Reform, in_place
from calendrics._core._weekday_enum import WEEKDAYS, Weekday
from calendrics._values._date import Date, as_labelled_date, how_to_make_a_date


def _by_counting(year: int, month: int, day: int, reform: Reform, gap: Gap) -> Weekday:
    """Return the weekday by arithmetic. This defines the answer, which the tables only store."""
    return WEEKDAYS[weekday_number(checked_count(year, month, day, reform, gap))]


# The weekdays repeat after 28 Julian years, and after 400 Gregorian ones.
_JULIAN_WEEKDAYS, _GREGORIAN_WEEKDAYS = JULIAN_CYCLE.weekdays, GREGORIAN_CYCLE.weekdays


class _Omitted:
    def __repr__(self) -> str:
        return "..."  # as `help` shows it


# The default of the three numbers, which the form with one date does not take.
_OMITTED = _Omitted()


@overload
def weekday(
    year: SupportsIndex,
    month: SupportsIndex,
    day: SupportsIndex,
    reform: Reform | str = BRITAIN,
    gap: Gap = "next",
) -> Weekday: ...
@overload
def weekday(day: Date | datetime.date, reform: Reform | str = BRITAIN) -> Weekday: ...
def weekday(  # type: ignore[misc]  # the second form gives the first two parameters other names
    year: Any = _OMITTED,
    month: Any = _OMITTED,
    day: Any = _OMITTED,
    reform: Reform | str = BRITAIN,
    gap: Gap = "next",
) -> Weekday:
    """Return the day of the week of a date, in the calendar that its place had at the time.

    There are two forms:

    - ``weekday(year, month, day, reform=BRITAIN, gap="next")`` takes a date as it was written.
    - ``weekday(day, reform=BRITAIN)`` takes one ``datetime.date``, or a :class:`Date`, which has
      its own reform.

    :param year: the year. Year 0 is 1 BC.
    :param month: from 1 to 12.
    :param day: the day of the month or, in the second form, the whole date.
    :param reform: the place where it was written, such as ``"Russia"`` or ``"RU"``. Each place
        changed from the Julian to the Gregorian calendar on a day of its own, and that change is
        its :class:`Reform`. The default is Britain's, of September 1752.
    :param gap: what is meant by a day that the reform dropped. ``"next"`` is the first day after
        the gap, ``"previous"`` the last day before it, and ``"raise"`` a :class:`DroppedDateError`.
    :returns: a :class:`Weekday`, in which Sunday is 0.
    :raises DroppedDateError: if the reform skipped that day, and ``gap`` is ``"raise"``.
    :raises InvalidDateError: if a number is out of range.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if ``gap`` is not known, or if the reform gives a whole date another
        label than it has.

    >>> print(weekday(1752, 9, 5), weekday(1917, 10, 25, "Russia"))
    Thursday Wednesday
    >>> weekday(datetime.date(2026, 12, 26)).is_weekend
    True
    """
    # The tables make the benchmark's `weekday(y, m, d)` as quick as `calendar.weekday`.
    if type(year) is int and (gap == "next" or gap in GAPS):
        try:
            timeline = (reform if type(reform) is Reform else BY_SPELLING[reform])._timeline
            if year > timeline.last_odd_year and year <= MAX_YEAR:
                found: Weekday = _GREGORIAN_WEEKDAYS[year % 400][month][day]
            elif year < timeline.first_odd_year and year >= MIN_YEAR:
                found = _JULIAN_WEEKDAYS[year % 28][month][day]
            else:
                found = timeline.odd_years[year].weekdays[month][day]
            if month > 0 and day > 0:
                return found
        except (LookupError, TypeError):
            pass  # not in a table: counting gives the answer, or says what is wrong
    given = [argument for argument in (year, month, day) if argument is not _OMITTED]
    if given and isinstance(given[0], Date | datetime.date):
        check_choice("gap", gap, GAPS)
        places = given[1:] if reform is BRITAIN else [*given[1:], reform]
        return _of_one_day(given[0], places)
    if len(given) < 3:
        advice = how_to_make_a_date(year)
        raise TypeError(f"weekday takes a year, a month and a day, or else one date{advice}")
    return _by_counting(year, month, day, Reform.of(reform), gap)


def _of_one_day(day: Date | datetime.date, places: list[Reform | str]) -> Weekday:
    """Answer `weekday(day, reform)`. `places` holds the arguments after the day, if any."""
    if len(places) > 1:
        raise TypeError("after a date, weekday takes only one reform")
    if not places:
        return as_labelled_date("day", day).weekday
    reform = Reform.of(places[0])
    date = as_labelled_date("day", day, reform)
    if str(date.convert(reform)) != str(date):
        raise CalendarError(
            f"{date!r} has a reform of its own, and was called {date.convert(reform)} "
            f"{in_place(reform)}: leave out the reform, or pass the year, the month and the day"
        )
    return date.weekday
