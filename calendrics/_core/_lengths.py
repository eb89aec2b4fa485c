"""How long a month or a year was."""

from __future__ import annotations

from typing import SupportsIndex

from calendrics._core._checks import as_month_number, as_year
from calendrics._core._reform import BRITAIN, Reform
from calendrics._core._year_argument import YearLike, year_and_reform


def is_leap_year(year: YearLike, reform: Reform | str | None = None) -> bool:
    """Return whether a year had a 29 February in a place.

    :param year: a number, or a ``Year``, which has its own reform.
    :param reform: the place: see :class:`Reform`. For a number, the default is Britain.
    :returns: ``True`` if that day existed.
    :raises InvalidDateError: if the year is out of range.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if ``year`` is a ``Year`` of another reform.

    >>> is_leap_year(1700), is_leap_year(1700, ITALY)
    (True, False)
    """
    year, reform = year_and_reform(year, reform)
    return 29 in reform._timeline.month(year, 2)[1]


def days_in_month(year: SupportsIndex, month: SupportsIndex, reform: Reform | str = BRITAIN) -> int:
    """Return how many days a month had in a place.

    :param year: the year's number.
    :param month: from 1 to 12.
    :param reform: the place whose calendar is used: see :class:`Reform`.
    :returns: the number of days. If a reform dropped some, it is not the number of the last day.
    :raises InvalidDateError: if the year or the month is out of range.
    :raises UnknownReformError: if the reform's name is not known.

    >>> days_in_month(1752, 9)
    19
    """
    return len(Reform.of(reform)._timeline.month(as_year(year), as_month_number(month))[1])


def days_in_year(year: YearLike, reform: Reform | str | None = None) -> int:
    """Return how many days a year had in a place.

    :param year: a number, or a ``Year``, which has its own reform.
    :param reform: the place: see :class:`Reform`. For a number, the default is Britain.
    :returns: the number of days, without any that the reform dropped.
    :raises InvalidDateError: if the year is out of range.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if ``year`` is a ``Year`` of another reform.

    >>> days_in_year(1752)
    355
    """
    year, reform = year_and_reform(year, reform)
    return reform._timeline.year_start(year + 1) - reform._timeline.year_start(year)
