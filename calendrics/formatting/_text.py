"""Text calendars, laid out as Debian's cal and ncal print them."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from operator import attrgetter, itemgetter
from typing import SupportsIndex

from calendrics._core._checks import wrong_type
from calendrics._core._reform import Reform
from calendrics._core._weekday_enum import Weekday
from calendrics._core._year_argument import YearLike, year_and_reform
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._values._date import count_of
from calendrics._values._month import Month, as_month
from calendrics._values._weeks import WeekRule
from calendrics._values._year import Year
from calendrics.formatting._grids import corner_count
from calendrics.formatting._layout import Highlight, Layout, as_columns

_ROWS = 6
_REVERSE_VIDEO = "\x1b[7m{}\x1b[27m"
_LEFT_TO_RIGHT_MARK = "\u200e"
_CELLS: dict[int, dict[int | None, str]] = {
    width: {None: " " * width} | {number: f"{number:{width}}" for number in range(1, most + 1)}
    for width, most in ((2, 31), (3, 366))
}


def format_month(
    month: Month,
    *,
    first_weekday: Weekday | str | None = None,
    weeks: WeekRule | None = None,
    day_of_year: bool = False,
    highlight: Highlight = None,
    locale: LocaleLike = None,
    vertical: bool = False,
) -> str:
    """Draw a month as a text calendar, as the ``cal`` command prints it.

    :param month: a :class:`~calendrics.Month`.
    :param first_weekday: the first column, such as ``"Monday"``. By default it comes from
        ``weeks``, or else from ``locale``, or else is Sunday.
    :param weeks: a :class:`~calendrics.WeekRule`, such as ``ISO_WEEKS``, to number the weeks.
    :param day_of_year: number the days from 1 January.
    :param highlight: a day or a ``DateRange`` to mark, or several, or a function that says which.
    :param locale: the language, such as ``"de"``.
    :param vertical: run the weeks down the page, as ncal does.
    :returns: the lines, with no final newline.
    :raises CalendarError: if the weekday or the locale is not known.

    >>> print(format_month(Month(1752, 9)))
       September 1752
    Su Mo Tu We Th Fr Sa
           1  2 14 15 16
    17 18 19 20 21 22 23
    24 25 26 27 28 29 30
    """
    layout = Layout(first_weekday, weeks, day_of_year, highlight, locale)
    return _Page(layout, vertical, 1).by_month([as_month(month)])


def format_months(
    months: Iterable[Month],
    *,
    first_weekday: Weekday | str | None = None,
    weeks: WeekRule | None = None,
    day_of_year: bool = False,
    highlight: Highlight = None,
    locale: LocaleLike = None,
    vertical: bool = False,
    columns: SupportsIndex | None = None,
) -> str:
    """Draw several months side by side as a text calendar.

    Each title has its year. But cal draws a year in rows of three months, under one heading, and so
    does this for a run of such rows, as April to September is. ``columns`` turns that off.

    :param months: the ``Month`` values, which may have different reforms.
    :param first_weekday: the first column, such as ``"Monday"``. By default it comes from
        ``weeks``, or else from ``locale``, or else is Sunday.
    :param weeks: a :class:`~calendrics.WeekRule`, such as ``ISO_WEEKS``, to number the weeks.
    :param day_of_year: number the days from 1 January.
    :param highlight: a day or a ``DateRange`` to mark, or several, or a function that says which.
    :param locale: the language, such as ``"de"``.
    :param vertical: run the weeks down the page, as ncal does.
    :param columns: how many months stand side by side.
    :returns: the lines, with no final newline.
    :raises CalendarError: if the weekday or the locale is not known, or ``columns`` is below 1.

    >>> print(format_months([Month(1918, 2, "RU"), Month(1700, 2, "DE")]))
       February 1918         February 1700
    Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa
                14 15 16               1  2  3
    17 18 19 20 21 22 23   4  5  6  7  8  9 10
    24 25 26 27 28        11 12 13 14 15 16 17
                          18
    """
    if isinstance(months, Month) or not isinstance(months, Iterable):
        raise wrong_type("months", "several Months, such as a list", months)
    layout = Layout(first_weekday, weeks, day_of_year, highlight, locale)
    page, months = _Page(layout, vertical, columns), [as_month(month) for month in months]
    if columns is None and _are_rows_of_a_year(months, page.columns):
        return page.by_year(months)
    return page.by_month(months)


def format_year(
    year: YearLike,
    reform: Reform | str | None = None,
    *,
    first_weekday: Weekday | str | None = None,
    weeks: WeekRule | None = None,
    day_of_year: bool = False,
    highlight: Highlight = None,
    locale: LocaleLike = None,
    vertical: bool = False,
    columns: SupportsIndex | None = None,
) -> str:
    """Draw a whole year as a text calendar, as the ``cal`` command prints it.

    :param year: a number, or a ``Year``, which has its own reform.
    :param reform: the place: see :class:`~calendrics.Reform`. For a number, the default is Britain.
    :param first_weekday: the first column, such as ``"Monday"``. By default it comes from
        ``weeks``, or else from ``locale``, or else is Sunday.
    :param weeks: a :class:`~calendrics.WeekRule`, such as ``ISO_WEEKS``, to number the weeks.
    :param day_of_year: number the days from 1 January.
    :param highlight: a day or a ``DateRange`` to mark, or several, or a function that says which.
    :param locale: the language, such as ``"de"``.
    :param vertical: run the weeks down the page, as ncal does.
    :param columns: how many months stand side by side.
    :returns: the lines, with no final newline.
    :raises InvalidDateError: if the year is out of range.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if an option is not valid, or ``year`` is a ``Year`` of another reform.

    >>> print(format_year(1752, columns=2))
                      1752
          January               February
    Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa
              1  2  3  4                     1
    ...
    """
    layout = Layout(first_weekday, weeks, day_of_year, highlight, locale)
    return _Page(layout, vertical, columns).by_year(Year(*year_and_reform(year, reform)).months)


class _Page:
    """A page draws each month as a block of equally wide lines, and sets them side by side."""

    def __init__(self, layout: Layout, vertical: bool, columns: SupportsIndex | None) -> None:
        self.layout = layout
        self.vertical = vertical
        self.measure = layout.language.width
        self.cell_width = 3 if layout.day_of_year else 2
        self.week_width = 7 * (self.cell_width + 1) - 1
        if columns is None:
            columns = 4 if vertical else 3  # what fits a terminal of 80
            if layout.day_of_year:
                columns -= 1
        self.columns = as_columns(columns)
        self.heads = [layout.language.column_heads[day] for day in layout.weekdays]

    def by_month(self, months: list[Month]) -> str:
        titles = [self.layout.language.title(month.year, month.month) for month in months]
        return _join(self._lines(months, titles, self._block_width(titles)))

    def by_year(self, months: Sequence[Month]) -> str:
        language = self.layout.language
        width = self._block_width(language.title_months)
        lines = []
        for year, group in groupby(months, attrgetter("year")):
            in_year = list(group)
            titles = [language.title_months[month.month - 1] for month in in_year]
            lines.append(self._centred(language.year_text(year), width * min(self.columns, 12)))
            lines += self._lines(in_year, titles, width)
        return _join(lines)

    def _block_width(self, titles: Sequence[str]) -> int:
        """Return the width of a month's block. A long title is not cut, but widens them all."""
        title_width = max(map(self.measure, titles), default=0)
        if self.vertical:
            return max(_ROWS * (self.cell_width + 1), title_width + 1)
        week_column = 5 if self.layout.weeks else 0  # "53| ", and a space that cal adds
        return max(week_column + self.week_width, title_width)

    def _lines(self, months: list[Month], titles: Sequence[str], width: int) -> list[str]:
        titled = zip(months, titles, strict=True)
        if self.vertical:
            blocks = [self._vertical_block(month, title, width) for month, title in titled]
            margin = [["    ", *(self._aligned(head, 2) for head in self.heads), "  "]]
        else:
            header = " ".join(self._aligned(head, self.cell_width) for head in self.heads)
            blocks = [self._block(month, title, header, width) for month, title in titled]
            margin = []
        gutter = "" if self.vertical else "  "
        lines: list[str] = []
        for first in range(0, len(blocks), self.columns):
            side_by_side = [*margin, *blocks[first : first + self.columns]]
            lines += map(gutter.join, zip(*side_by_side, strict=False))
            lines.append("")
        return lines

    def _block(self, month: Month, title: str, header: str, width: int) -> list[str]:
        rows, week_numbers = self._cells(month)
        lines = [header, *map(" ".join, rows)]
        spare = width - self.week_width
        if week_numbers:
            labels = ["w", *week_numbers]
            lines = [f"{label:>2}| {line}" for label, line in zip(labels, lines, strict=True)]
            spare -= 4
        if spare:
            lines = [line + " " * spare for line in lines]
        return [self._centred(title, width), *lines, *[" " * width] * (_ROWS - len(rows))]

    def _vertical_block(self, month: Month, title: str, width: int) -> list[str]:
        rows, week_numbers = self._cells(month)
        lines: list[Sequence[str]] = [*zip(*rows, strict=True)]
        if week_numbers:
            lines.append([f"{number:{self.cell_width}}" for number in week_numbers])
        padding = " " * (width - len(rows) * (self.cell_width + 1))
        return [self._padded(title, 0, width), *(f" {' '.join(line)}{padding}" for line in lines)]

    def _cells(self, month: Month) -> tuple[list[Sequence[str]], list[int]]:
        """Return a month's grid as text cells, and its week numbers."""
        grid = self.layout.grid(month)
        cells = _CELLS[self.cell_width]
        # For the benchmark's format_year, `itemgetter` looks a whole row up in one call.
        rows: list[Sequence[str]] = [itemgetter(*row)(cells) for row in grid]
        if self.layout.has_highlight:
            corner = corner_count(month, grid)
            for date in filter(self.layout.is_highlighted, month):
                row, column = divmod(count_of(date) - corner, 7)
                rows[row] = marked = list(rows[row])
                marked[column] = _REVERSE_VIDEO.format(marked[column])
        return rows, self.layout.week_numbers(month, grid)

    def _centred(self, text: str, width: int) -> str:
        return self._padded(text, (width - self.measure(text)) // 2, width)

    def _aligned(self, text: str, width: int) -> str:
        return self._padded(text, width - self.measure(text), width)

    def _padded(self, text: str, indent: int, width: int) -> str:
        after = " " * (width - indent - self.measure(text))
        if not text.isascii() and any(unicodedata.bidirectional(c) in ("R", "AL") for c in text):
            # Without these, a terminal would reverse a run of such names, but not the digits below.
            text = f"{_LEFT_TO_RIGHT_MARK}{text}{_LEFT_TO_RIGHT_MARK}"
        return f"{' ' * indent}{text}{after}"


def _are_rows_of_a_year(months: list[Month], columns: int) -> bool:
    """Return whether the months are consecutive, and begin a row of a year's calendar."""
    return (
        len(months) >= columns
        and (months[0].month - 1) % columns == 0
        and all(a.reform == b.reform and b - a == 1 for a, b in pairwise(months))
    )


def _join(lines: list[str]) -> str:
    return "\n".join(map(str.rstrip, lines)).rstrip()
