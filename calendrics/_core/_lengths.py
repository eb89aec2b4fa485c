"""How long a month or a year was."""

from typing import SupportsIndex

from calendrics._core._checks import as_month_number, as_year
from calendrics._core._reform import BRITAIN, Reform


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
