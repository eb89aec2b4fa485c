"""Detects rows that were swallowed because someone typed " to mean "the same as above".

To CSV, two such ditto marks enclose one quoted cell, which takes in all the rows between them.
"""

import re
from collections.abc import Iterator
from itertools import islice

from calendrics._cli._table._cells import Cells
from calendrics._cli._table._csv_header import looks_like_a_date
from calendrics._cli._table._csv_rows import CsvRow, Dialect

_DITTO = '"'


def hides_rows(
    row: CsvRow, dialect: Dialect, width: int, date_columns: list[int], cells: Cells
) -> bool:
    """Return whether a row of several lines is likelier to be several rows than to have a note."""

    def dates_in(pieces: list[str]) -> list[str]:
        return [pieces[index].strip() for index in date_columns] if len(pieces) >= width else []

    def may_be_a_row(pieces: list[str]) -> bool:
        return any(date == _DITTO or looks_like_a_date(date) for date in dates_in(pieces))

    def is_surely_a_row(pieces: list[str]) -> bool:
        is_prose = any(piece.startswith(" ") for piece in pieces[1:])  # "in 1851, he moved"
        return not is_prose and any(map(cells.is_a_date, dates_in(pieces)))

    def lines(start: int) -> Iterator[list[str]]:
        """Yield the row's lines, split at each separator. There may be too many for a list."""
        found = islice(re.finditer(r"[^\r\n]+", row.text), start, None)
        return (line[0].split(dialect.separator) for line in found)

    first = next(lines(0))
    if not may_be_a_row(first):
        return False
    if _has_a_ditto(first) and any(map(_has_a_ditto, lines(1))):
        return any(map(may_be_a_row, lines(1)))
    return any(map(is_surely_a_row, lines(1)))


def _has_a_ditto(pieces: list[str]) -> bool:
    return any(piece.strip() == _DITTO for piece in pieces)
