"""Easter Sunday: the first Sunday after the Church's tabled full moon on or after 21 March."""

from __future__ import annotations

from calendrics._core._counting import gregorian_count, julian_count, weekday_number
from calendrics._core._reform import Reform
from calendrics._core._year_argument import YearLike, year_and_reform
from calendrics._values._date import Date, date_at

# Where Protestants went by astronomers' tables and not by the rule: the month and day of each
# Easter that differed, as labelled there. The manual's page on feasts has the sources.
_IN_GERMANY = {1724: (4, 9), 1744: (3, 29)}
_IN_DENMARK = {1744: (3, 29)}
_IN_SWEDEN = {
    1705: (4, 2),
    1709: (4, 18),
    1711: (3, 26),
    1741: (3, 22),
    1742: (3, 14),
    1744: (3, 18),
    1745: (4, 7),
    1747: (3, 22),
    1748: (4, 3),
    1750: (3, 18),
    1751: (3, 31),
    1752: (3, 22),
    1802: (4, 25),
    1805: (4, 21),
    1818: (3, 29),
}
_PROTESTANT_STATES = "DE brandenburg hanover hesse saxony wurttemberg CH-BE CH-ZH".split()
_KEPT = {  # by the place's code
    **dict.fromkeys(_PROTESTANT_STATES, _IN_GERMANY),
    "DK": _IN_DENMARK,
    "NO": _IN_DENMARK,
    "SE": _IN_SWEDEN,
    "FI": _IN_SWEDEN | {1825: (4, 10), 1829: (4, 26), 1845: (3, 30)},
}


def easter(year: YearLike, reform: Reform | str | None = None) -> Date:
    """Return the date of the Western Easter Sunday in a year and a place.

    It follows the Julian rule until the place's reform, and then the Gregorian.

    In the few years when a Protestant church kept another Sunday, it is that one: see
    :ref:`kept-easters`. For the Eastern churches, use :func:`orthodox_easter`.

    :param year: a number, or a ``Year``, which has its own reform.
    :param reform: the place: see :class:`Reform`. For a number, the default is Britain.
    :returns: the Sunday, labelled under the reform.
    :raises InvalidDateError: if the year, or that of the result, is out of range.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if ``year`` is a ``Year`` of another reform.

    >>> easter(1752), easter(1753)
    (Date(1752, 3, 29), Date(1753, 4, 22))
    """
    year, reform = year_and_reform(year, reform)
    if kept := _KEPT.get(reform.code, {}).get(year):
        return Date(year, *kept, reform)
    count = _sunday_after(_gregorian_full_moon(year))
    if reform._timeline.calendar_on(count).name == "gregorian":
        return date_at(count, reform)
    return orthodox_easter(year, reform)


def left_the_rule(year: int, place: Reform) -> bool:
    """Return whether the place kept Easter by the astronomers' tables, on another Sunday."""
    return year in _KEPT.get(place.code, {})


def orthodox_easter(year: YearLike, reform: Reform | str | None = None) -> Date:
    """Return the date of the Orthodox Easter Sunday, which follows the Julian rule.

    :param year: a number, or a ``Year``, which has its own reform.
    :param reform: the place: see :class:`Reform`. For a number, the default is Britain.
    :returns: the Sunday, labelled under the reform.
    :raises InvalidDateError: if the year, or that of the result, is out of range.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if ``year`` is a ``Year`` of another reform.

    >>> orthodox_easter(2015), orthodox_easter(2015, JULIAN)
    (Date(2015, 4, 12), Date(2015, 3, 30, 'julian'))
    """
    year, reform = year_and_reform(year, reform)
    return date_at(_sunday_after(_julian_full_moon(year)), reform)


def _days_to_full_moon(year: int, correction: int) -> int:
    """Return the days from 21 March to the Easter full moon, from 0 to 29."""
    # The moon repeats after 19 years. It is full on 5 April in the first of them, and 11 days
    # earlier in each next one.
    return (15 - 11 * (year % 19) + correction) % 30


def _julian_full_moon(year: int) -> int:
    return julian_count(year, 3, 21) + _days_to_full_moon(year, 0)


def _gregorian_full_moon(year: int) -> int:
    centuries = year // 100
    leap_days_left_out = centuries - centuries // 4
    moon_drift = (8 * centuries + 13) // 25  # the real moon gains 8 days in 2,500 years
    days = _days_to_full_moon(year, leap_days_left_out - moon_drift)
    # The tables allow nothing after 18 April, and that day only once in the 19 years.
    if days == 29 or (days == 28 and year % 19 > 10):
        days -= 1
    return gregorian_count(year, 3, 21) + days


def _sunday_after(count: int) -> int:
    return count + 7 - weekday_number(count)
