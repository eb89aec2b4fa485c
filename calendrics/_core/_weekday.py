"""`weekday`: the function that people come for."""

from typing import SupportsIndex

from calendrics._core._checks import (
    MAX_YEAR,
    MIN_YEAR,
)
from calendrics._core._counting import weekday_number
from calendrics._core._cycles import GREGORIAN_CYCLE, JULIAN_CYCLE
from calendrics._core._label_counts import GAPS, Gap, checked_count
from calendrics._core._reform import BRITAIN, Reform
from calendrics._core._weekday_enum import WEEKDAYS, Weekday

_JULIAN_WEEKDAYS, _JULIAN_YEARS = JULIAN_CYCLE.weekdays, JULIAN_CYCLE.years
_GREGORIAN_WEEKDAYS, _GREGORIAN_YEARS = GREGORIAN_CYCLE.weekdays, GREGORIAN_CYCLE.years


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
