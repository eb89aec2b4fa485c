"""Which row is the header, and which separator parts its cells. A title may stand above it."""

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
    """What is known of a row that may be the header. Its cells may be huge, so are not kept."""

    dialect: Dialect
    line: int
    fingerprint: int  # of its cells, to tell a header that is repeated on each page
    width: int
    filled_cells: int
    cut_quotes: int  # cells that begin with a space and a quotation mark
    has_a_date: bool
    date_columns: list[int]  # where it has the names that are looked for
    wider_rows_below: int = 0
    has_a_date_below: bool | None = None  # in the next filled cell under such a name

    def fit_of_dialect(self) -> tuple[int, int, int, int]:
        # With one column, a comma in a date must not be taken for a separator.
        return len(self.date_columns), -self.cut_quotes, self.filled_cells, -self.wider_rows_below

    def likeness(self) -> tuple[int, int]:
        """To a header: it has the names and no date, and dates stand below it."""
        signs = [not self.has_a_date, bool(self.has_a_date_below)] if self.date_columns else []
        return len(self.date_columns), sum(signs)


class Choice(NamedTuple):
    header: PossibleHeader
    equals: int  # how many rows were as likely, itself included


def possible_headers(
    rows: Iterable[CsvRow], dialect: Dialect, columns: list[str]
) -> list[PossibleHeader]:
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
    if len(cells) > candidate.width:
        candidate.wider_rows_below += 1
    if candidate.has_a_date_below is None:
        below = [cells[index] for index in candidate.date_columns if index < len(cells)]
        if any(map(str.strip, below)):
            candidate.has_a_date_below = any(map(looks_like_a_date, below))


def choose(candidates: list[PossibleHeader]) -> Choice:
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
    """How well a dialect suits the first rows."""

    dialect: Dialect
    dates: int  # where they should be
    cut_quotes: int
    filled_cells: int
    is_neat: bool  # it parts every line alike, and leaves dates that hold no other separator

    def merit(self) -> tuple[bool, int, int, int]:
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
    return sum(cell.startswith(' "') for cell in cells)


def _filled_cells(cells: list[str]) -> int:
    return len(cells) - cells.count("")


def looks_like_a_date(cell: str) -> bool:
    """Or a bare number. It is a glance, which needs no locale and no order."""
    return len(cell) <= _LONGEST_LIKELY_DATE and bool(_DATE_OR_NUMBER.search(cell.strip()))


def indexes_of(column: str, header: Sequence[str]) -> list[int]:
    wanted = _key(column)
    return [
        index
        for index, name in enumerate(header)
        if len(name) <= _LONGEST_NAME and _key(name) == wanted
    ]


def _key(name: str) -> str:
    return unicodedata.normalize("NFC", name.strip().casefold())
