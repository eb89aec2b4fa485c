"""`weekday`: the function that people come for."""

from typing import SupportsIndex

from calendrics._core._checks import MAX_YEAR, MIN_YEAR
from calendrics._core._counting import weekday_number
from calendrics._core._cycles import GREGORIAN_CYCLE, JULIAN_CYCLE
from calendrics._core._label_counts import GAPS, Gap, checked_count
from calendrics._core._reform import BRITAIN, BY_SPELLING, Reform
from calendrics._core._weekday_enum import WEEKDAYS, Weekday

# The weekdays repeat after 28 Julian years, and after 400 Gregorian ones.
_JULIAN_WEEKDAYS, _GREGORIAN_WEEKDAYS = JULIAN_CYCLE.weekdays, GREGORIAN_CYCLE.weekdays


def weekday(
    year: SupportsIndex,
    month: SupportsIndex,
    day: SupportsIndex,
    reform: Reform | str = BRITAIN,
    gap: Gap = "next",
) -> Weekday:
    """The weekday of a date as it was written: its ``year``, ``month`` and ``day``.

    As a number, Sunday is 0. Use ``.stdlib`` for that of ``calendar`` and ``datetime``, whose
    Monday is 0.

    :param reform: the place where it was written, such as ``"Russia"`` or ``"RU"``. Each place
        changed from the Julian to the Gregorian calendar on a day of its own, and that change is
        its :class:`Reform`. The default is Britain's, of September 1752.
    :param gap: what is meant by a day that the reform dropped. ``"next"`` is the first day after
        the gap, ``"previous"`` the last day before it, and ``"raise"`` a :class:`DroppedDateError`.

    >>> print(weekday(1752, 9, 5), weekday(1917, 10, 25, "Russia"))
    Thursday Wednesday
    >>> weekday(1066, 10, 14), weekday(1066, 10, 14).stdlib
    (<Weekday.SATURDAY: 6>, 5)
    """
    if type(year) is int and (gap == "next" or gap in GAPS):
        try:
            timeline = (reform if type(reform) is Reform else BY_SPELLING[reform])._timeline
            if year > timeline.last_odd_year and year <= MAX_YEAR:
                found = _GREGORIAN_WEEKDAYS[year % 400][month][day]
            elif year < timeline.first_odd_year and year >= MIN_YEAR:
                found = _JULIAN_WEEKDAYS[year % 28][month][day]
            else:
                found = timeline.odd_years[year].weekdays[month][day]
            if month > 0 and day > 0:  # type: ignore[operator]
                return found
        except (LookupError, TypeError):
            pass  # not in a table: the count below gives the answer, or says what is wrong
    return WEEKDAYS[weekday_number(checked_count(year, month, day, Reform.of(reform), gap))]
