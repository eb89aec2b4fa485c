"""Finds which row is the header, and which separator divides the cells.

A title may stand above the header, so each of the first rows is a candidate, under each dialect.
For a file with no header, the dialects are compared by how they divide those rows.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

import attrs

from calendrics._cli._table._csv_rows import CsvRow, Dialect, DialectError

_ROWS_TO_SEARCH = 200
_LONGEST_NAME = 1000
_LONGEST_LIKELY_DATE = 40
# Only figures; or a year among words; or a day, a word and a short year.
_DATE_OR_NUMBER = re.compile(r"^[\W\d]*\d[\W\d]*$|\b[12]\d{3}|^\d\d?\W+\w+\W+\d\d$")
_SEPARATOR_OF_CELLS = re.compile(r"[;\t]|,\S")  # unlike the comma of "May 3, 1850"


@attrs.define
class PossibleHeader:
    """The facts about a row that may be the header. Its cells may be huge, so are not kept."""

    dialect: Dialect
    line: int
    fingerprint: int  # a hash of its cells, so that a header repeated on each page counts once
    width: int
    filled_cells: int
    cut_quotes: int  # see `_cut_quotes`
    has_a_date: bool
    date_columns: list[int]  # the indexes of its cells that hold a name given by --column
    wider_rows_below: int = 0
    has_a_date_below: bool | None = None  # in the first filled cell below those, once it is seen

    def fit_of_dialect(self) -> tuple[int, int, int, int]:
        """Return a key that is greatest for the dialect that divides this row best."""
        # Wider rows count against it: in a file of one column, a date's comma is no separator.
        return len(self.date_columns), -self.cut_quotes, self.filled_cells, -self.wider_rows_below

    def likeness(self) -> tuple[int, int]:
        """Return a key that is greatest for the row that is most like a header.

        A header has the names of the date columns, holds no date itself, and has dates below it.
        """
        signs = [not self.has_a_date, bool(self.has_a_date_below)] if self.date_columns else []
        return len(self.date_columns), sum(signs)


class Choice(NamedTuple):
    """The row that is taken for the header."""

    header: PossibleHeader
    equals: int  # how many rows were as likely, itself included


def possible_headers(
    rows: Iterable[CsvRow], dialect: Dialect, columns: list[str]
) -> list[PossibleHeader]:
    """Return a candidate for each of the first rows that is not empty."""
    candidates: list[PossibleHeader] = []
    with suppress(DialectError):
        for row in islice(rows, _ROWS_TO_SEARCH):
            for above in candidates:
                _note_row_below(above, row.cells)
            if any(row.cells):
                candidates.append(_candidate(row, dialect, columns))
    return candidates


def _candidate(row: CsvRow, dialect: Dialect, columns: list[str]) -> PossibleHeader:
    indexes = [indexes_of(column, row.cells) for column in columns]
    return PossibleHeader(
        dialect,
        row.line,
        fingerprint=hash(tuple(row.cells)),
        width=len(row.cells),
        filled_cells=_filled_cells(row.cells),
        cut_quotes=_cut_quotes(row.cells),
        has_a_date=any(map(looks_like_a_date, row.cells)),
        date_columns=[found[0] for found in indexes if found],
    )


def _note_row_below(candidate: PossibleHeader, cells: list[str]) -> None:
    """Update a candidate with what a later row shows about it."""
    if len(cells) > candidate.width:
        candidate.wider_rows_below += 1
    if candidate.has_a_date_below is None:
        below = [cells[index] for index in candidate.date_columns if index < len(cells)]
        if any(map(str.strip, below)):
            candidate.has_a_date_below = any(map(looks_like_a_date, below))


def choose(candidates: list[PossibleHeader]) -> Choice:
    """Return the likeliest header, judging each line under the dialect that suits it best."""
    best_of_line: dict[int, PossibleHeader] = {}
    for candidate in sorted(candidates, key=PossibleHeader.fit_of_dialect, reverse=True):
        best_of_line.setdefault(candidate.line, candidate)
    first_of_its_text: dict[int, PossibleHeader] = {}
    for _, candidate in sorted(best_of_line.items()):
        first_of_its_text.setdefault(candidate.fingerprint, candidate)

    rows = first_of_its_text.values()
    best = max(row.likeness() for row in rows)
    likeliest = [row for row in rows if row.likeness() == best]
    return Choice(max(likeliest, key=PossibleHeader.fit_of_dialect), len(likeliest))


@attrs.frozen
class FitWithNoHeader:
    """How well a dialect suits the first rows of a file that has no header."""

    dialect: Dialect
    dates: int  # cells of the date columns that look like dates
    cut_quotes: int  # see `_cut_quotes`
    filled_cells: int
    is_neat: bool  # all rows have one width, and some date holds no other separator

    def merit(self) -> tuple[bool, int, int, int]:
        """Return a key that is greatest for the best dialect."""
        # Dates hold commas, as "May 3, 1850" does, so a comma may part every line by chance.
        beats_a_comma = self.is_neat and self.dialect.separator != ","
        return beats_a_comma, self.dates, -self.cut_quotes, self.filled_cells


def fit_with_no_header(
    rows: Iterable[CsvRow], dialect: Dialect, date_columns: list[int]
) -> FitWithNoHeader:
    dates = cut_quotes = filled_cells = neat_dates = quoted_for_commas = 0
    widths = set()
    with suppress(DialectError):
        for row in islice(rows, _ROWS_TO_SEARCH):
            cells = row.cells
            widths.add(len(cells))
            if len(cells) == 1 and _SEPARATOR_OF_CELLS.search(cells[0]):
                continue  # a whole row may look like a date, if this dialect fails to part it
            cut_quotes += _cut_quotes(cells)
            filled_cells += _filled_cells(cells)
            quoted_for_commas += sum(',"' in cell for cell in cells)
            for at in date_columns:
                if at < len(cells) and looks_like_a_date(cells[at]) and "\t" not in cells[at]:
                    dates += 1
                    neat_dates += not _SEPARATOR_OF_CELLS.search(cells[at])
    widths.discard(0)  # an empty line
    parts_alike = len(widths) == 1 and widths != {1} and not quoted_for_commas
    return FitWithNoHeader(dialect, dates, cut_quotes, filled_cells, parts_alike and neat_dates > 0)


def _cut_quotes(cells: list[str]) -> int:
    """Count the cells that begin with a space and a quotation mark.

    Such a cell suggests that the dialect should skip spaces, and so see that the cell is quoted.
    """
    return sum(cell.startswith(' "') for cell in cells)


def _filled_cells(cells: list[str]) -> int:
    return len(cells) - cells.count("")


def looks_like_a_date(cell: str) -> bool:
    """Return whether the cell looks like a date or a number, by a rough test without the parser."""
    return len(cell) <= _LONGEST_LIKELY_DATE and bool(_DATE_OR_NUMBER.search(cell.strip()))


def indexes_of(column: str, header: Sequence[str]) -> list[int]:
    """Return the index of each column of this name, ignoring case and surrounding spaces."""
    wanted = _key(column)
    return [
        index
        for index, name in enumerate(header)
        if len(name) <= _LONGEST_NAME and _key(name) == wanted
    ]


def _key(name: str) -> str:
    return unicodedata.normalize("NFC", name.strip().casefold())
