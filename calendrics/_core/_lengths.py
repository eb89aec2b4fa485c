"""How long a month or a year was."""

from __future__ import annotations

from typing import SupportsIndex

from calendrics._core._checks import as_month_number, as_year
from calendrics._core._reform import BRITAIN, Reform
from calendrics._core._year_argument import YearLike, year_and_reform


def is_leap_year(year: YearLike, reform: Reform | str | None = None) -> bool:
    """Whether 29 February existed in that year.

    ``year`` is a number or a :class:`Year`. ``reform`` is a place, and Britain by default:
    see :class:`Reform`.

    >>> is_leap_year(1700), is_leap_year(1700, ITALY)
    (True, False)
    """
    year, reform = year_and_reform(year, reform)
    return 29 in reform._timeline.month(year, 2)[1]


def days_in_month(year: SupportsIndex, month: SupportsIndex, reform: Reform | str = BRITAIN) -> int:
    """How many days the month had, which is not always the number of its last day.

    ``year`` and ``month`` are numbers, and ``reform`` is a place: see :class:`Reform`.

    >>> days_in_month(1752, 9)
    19
    """
    return len(Reform.of(reform)._timeline.month(as_year(year), as_month_number(month))[1])


def days_in_year(year: YearLike, reform: Reform | str | None = None) -> int:
    """How many days the year had.

    ``year`` is a number or a :class:`Year`. ``reform`` is a place, and Britain by default:
    see :class:`Reform`.

    >>> days_in_year(1752)
    355
    """
    year, reform = year_and_reform(year, reform)
    return reform._timeline.year_start(year + 1) - reform._timeline.year_start(year)
