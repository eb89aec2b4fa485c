"""Months as plain lists: step 6 of cal's recipe."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, SupportsIndex, overload

from calendrics._core._checks import as_int, shown
from calendrics._core._counting import weekday_number
from calendrics._core._errors import CalendarError
from calendrics._core._reform import Reform
from calendrics._core._weekday_enum import WEEKDAYS, Weekday, as_weekday
from calendrics._core._year_argument import YearLike, year_and_reform
from calendrics._values._date import Date, date_at
from calendrics._values._month import Month, as_month, start_and_days
from calendrics._values._year import Year

Grid = list[list[int | None]]

_MOST_ROWS = 1000  # far beyond any use, but short of exhausting memory


def _lay_out(blanks: int, days: Sequence[int]) -> Grid:
    """Return rows of seven cells: blanks up to the first day's weekday, and then the days."""
    cells = [*[None] * blanks, *days, *[None] * (-(blanks + len(days)) % 7)]
    return [cells[first : first + 7] for first in range(0, len(cells), 7)]


_UNBROKEN_GRIDS = {
    length: [_lay_out(blanks, range(1, length + 1)) for blanks in range(7)]
    for length in range(28, 32)
}


def day_list(month: Month) -> list[int]:
    """Return the numbers of the days that a month had.

    :param month: a :class:`~calendrics.Month`.
    :returns: the numbers in order, without any that a reform dropped.

    >>> day_list(Month(1752, 9))[:5]
    [1, 2, 14, 15, 16]
    """
    _, days = start_and_days(as_month(month))
    return list(days)


def month_grid(
    month: Month,
    *,
    first_weekday: Weekday | str = Weekday.SUNDAY,
    rows: SupportsIndex | None = None,
) -> list[list[int | None]]:
    """Return a month as a calendar grid: rows of seven day numbers.

    :param month: a :class:`~calendrics.Month`.
    :param first_weekday: the first column, such as ``"Monday"``.
    :param rows: add empty rows up to this many. 6 holds every month, and gives cal's 42 cells.
    :returns: a list for each week, with ``None`` in an empty cell.
    :raises CalendarError: if the weekday is not known, or ``rows`` is too few or over 1,000.

    >>> month_grid(Month(1752, 9))[0]
    [None, None, 1, 2, 14, 15, 16]
    """
    if type(month) is not Month or type(first_weekday) is not Weekday:
        month, first_weekday = as_month(month), as_weekday(first_weekday)
    start, days = start_and_days(month)
    blanks = (weekday_number(start) - first_weekday) % 7
    if type(days) is range:  # no day was dropped, so the benchmark's month_grid can look it up
        grid = [row.copy() for row in _UNBROKEN_GRIDS[len(days)][blanks]]
    else:
        grid = _lay_out(blanks, days)
    if rows is not None:
        rows = as_int("rows", rows)
        if not len(grid) <= rows <= _MOST_ROWS:
            raise CalendarError(
                f"rows must be from {len(grid)} to {_MOST_ROWS} for {month}, not {shown(rows)}: "
                "6 holds every month"
            )
        while len(grid) < rows:
            grid.append([None] * 7)
    return grid


@overload
def date_grid(
    month: Month,
    *,
    first_weekday: Weekday | str = ...,
    adjacent: Literal[True],
    rows: SupportsIndex | None = ...,
) -> list[list[Date]]: ...
@overload
def date_grid(
    month: Month,
    *,
    first_weekday: Weekday | str = ...,
    adjacent: bool = ...,
    rows: SupportsIndex | None = ...,
) -> list[list[Date | None]]: ...
def date_grid(
    month: Month,
    *,
    first_weekday: Weekday | str = Weekday.SUNDAY,
    adjacent: bool = False,
    rows: SupportsIndex | None = None,
) -> list[list[Date]] | list[list[Date | None]]:
    """Return a month as a calendar grid of dates: rows of seven ``Date`` values.

    :param month: a :class:`~calendrics.Month`.
    :param first_weekday: the first column, such as ``"Monday"``.
    :param adjacent: fill the empty cells from the months on each side, so that none is ``None``.
    :param rows: make this many. 6 gives every month the same height, as a date picker needs.
    :returns: a list for each week, with ``None`` in an empty cell.
    :raises CalendarError: if the weekday is not known, or ``rows`` is too few or over 1,000.

    >>> date_grid(Month(1752, 9), adjacent=True)[0][:3]
    [Date(1752, 8, 30), Date(1752, 8, 31), Date(1752, 9, 1)]
    """
    grid = month_grid(month, first_weekday=first_weekday, rows=rows)
    corner = corner_count(month, grid)
    return [
        [
            date_at(count, month.reform) if day or adjacent else None
            for count, day in enumerate(row, corner + 7 * row_index)
        ]
        for row_index, row in enumerate(grid)
    ]


def year_grid(
    year: YearLike,
    reform: Reform | str | None = None,
    *,
    first_weekday: Weekday | str = Weekday.SUNDAY,
    rows: SupportsIndex | None = None,
) -> list[list[list[int | None]]]:
    """Return the calendar grids of a year's twelve months.

    :param year: a number, or a ``Year``, which has its own reform.
    :param reform: the place: see :class:`~calendrics.Reform`. For a number, the default is Britain.
    :param first_weekday: the first column, such as ``"Monday"``.
    :param rows: add empty rows up to this many in each month. 6 holds every month.
    :returns: twelve grids from January, each as :func:`month_grid` gives it.
    :raises InvalidDateError: if the year is out of range.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if an option is not valid, or ``year`` is a ``Year`` of another reform.

    >>> [len(grid) for grid in year_grid(1752)]
    [5, 5, 5, 5, 6, 5, 5, 6, 3, 5, 5, 6]
    """
    return [
        month_grid(month, first_weekday=first_weekday, rows=rows)
        for month in Year(*year_and_reform(year, reform)).months
    ]


def week_from(first_weekday: Weekday) -> tuple[Weekday, ...]:
    return WEEKDAYS[first_weekday:] + WEEKDAYS[:first_weekday]


def corner_count(month: Month, grid: Grid) -> int:
    """Return the count of the day in the grid's first cell, even if that cell is empty."""
    start, _ = start_and_days(month)
    return start - grid[0].count(None)
