"""Questions about a plain year, month and day under a reform."""

from typing import Literal, SupportsIndex

from calendrics._calendars import GREGORIAN_CYCLE, JULIAN_CYCLE
from calendrics._checks import (
    MAX_YEAR,
    MIN_YEAR,
    as_int,
    as_month_number,
    as_year,
    check_choice,
    shown,
)
from calendrics._counting import weekday_number
from calendrics._errors import DroppedDateError, InvalidDateError
from calendrics._labels import MONTH_NAMES, label_text
from calendrics._reform import BRITAIN, Reform
from calendrics._weekday import WEEKDAYS, Weekday

Gap = Literal["next", "previous", "raise"]
GAPS = ("next", "previous", "raise")

_JULIAN_WEEKDAYS, _JULIAN_YEARS = JULIAN_CYCLE.weekdays, JULIAN_CYCLE.years
_GREGORIAN_WEEKDAYS, _GREGORIAN_YEARS = GREGORIAN_CYCLE.weekdays, GREGORIAN_CYCLE.years


def checked_count(
    year: SupportsIndex, month: SupportsIndex, day: SupportsIndex, reform: Reform, gap: Gap
) -> int:
    """The count of a label by plain arithmetic: the definition that every fast path must equal."""
    check_choice("gap", gap, GAPS)
    label = year, month, day = as_year(year), as_month_number(month), as_int("day", day)
    timeline = reform._timeline
    if not 1 <= day <= timeline.calendar_of(label).month_length(year, month):
        days = timeline.month(year, month)[1]
        raise InvalidDateError(
            f"day {shown(day)} is out of range: "
            f"{MONTH_NAMES[month - 1]} {year} runs from day {days[0]} to day {days[-1]}"
        )
    count = timeline.count_on_or_after(label)
    if gap == "next" or timeline.label(count) == label:
        return count
    if gap == "previous":
        return count - 1
    raise DroppedDateError(
        f"{label_text(*label)} did not exist {reform._where()}: "
        f"{label_text(*timeline.label(count - 1))} was followed by "
        f"{label_text(*timeline.label(count))}"
    )


def quick_count(year: int, month: int, day: int, reform: Reform) -> int:
    """The count of a day that existed, from the tables where they can answer."""
    timeline = reform._timeline
    if year > timeline.last_odd_year and year <= MAX_YEAR:
        cycle = GREGORIAN_CYCLE
    elif year < timeline.first_odd_year and year >= MIN_YEAR:
        cycle = JULIAN_CYCLE
    else:
        return checked_count(year, month, day, reform, "raise")
    if month > 0 and month <= 12:
        place = year % cycle.years
        before, length = cycle.months[place][month]
        if day > 0 and day <= length:
            return year // cycle.years * cycle.days + cycle.starts[place] + before + day
    return checked_count(year, month, day, reform, "raise")


def weekday(
    year: SupportsIndex,
    month: SupportsIndex,
    day: SupportsIndex,
    reform: Reform | str = BRITAIN,
    gap: Gap = "next",
) -> Weekday:
    """The weekday of a date as it was written under the reform.

    ``gap`` says what a dropped day means: ``"next"`` is the first day after the gap,
    ``"previous"`` the last day before it, and ``"raise"`` a :class:`DroppedDateError`.

    >>> print(weekday(1066, 10, 14), weekday(1752, 9, 5), weekday(1917, 10, 25, "Russia"))
    Saturday Thursday Wednesday
    """
    if type(reform) is not Reform:
        reform = Reform.of(reform)
    try:
        if type(year) is int and month > 0 and day > 0 and (gap == "next" or gap in GAPS):  # type: ignore[operator]
            timeline = reform._timeline
            if year > timeline.last_odd_year and year <= MAX_YEAR:
                return _GREGORIAN_WEEKDAYS[year % _GREGORIAN_YEARS][month][day]
            if year < timeline.first_odd_year and year >= MIN_YEAR:
                return _JULIAN_WEEKDAYS[year % _JULIAN_YEARS][month][day]
    except Exception:
        pass  # not an integer, or past a table's end: the plain arithmetic says which
    return WEEKDAYS[weekday_number(checked_count(year, month, day, reform, gap))]


def is_leap_year(year: SupportsIndex, reform: Reform | str = BRITAIN) -> bool:
    """Whether 29 February existed in that year.

    >>> is_leap_year(1700), is_leap_year(1700, ITALY)
    (True, False)
    """
    return 29 in Reform.of(reform)._timeline.month(as_year(year), 2)[1]


def days_in_month(year: SupportsIndex, month: SupportsIndex, reform: Reform | str = BRITAIN) -> int:
    """How many days the month had, which is not always the number of its last day.

    >>> days_in_month(1752, 9)
    19
    """
    return len(Reform.of(reform)._timeline.month(as_year(year), as_month_number(month))[1])


def days_in_year(year: SupportsIndex, reform: Reform | str = BRITAIN) -> int:
    """How many days the year had.

    >>> days_in_year(1752)
    355
    """
    year, timeline = as_year(year), Reform.of(reform)._timeline
    return timeline.year_start(year + 1) - timeline.year_start(year)
