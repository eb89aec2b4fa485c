"""Reads a CSV file whose encoding, separator and header row must be found from its content."""

import codecs
import csv
import os
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import IO

from calendrics._cli._arguments import UsageError
from calendrics._cli._table._csv_header import (
    FitWithNoHeader,
    choose,
    fit_with_no_header,
    indexes_of,
    possible_headers,
)
from calendrics._cli._table._csv_rows import CsvRow, Dialect, binary_file, csv_rows
from calendrics._core._checks import shown

IF_NO_HEADER = "If the file has no header, give --no-header and each column's number"

_USUAL_SEPARATORS = ",;\t"
_SAMPLE = 65_536  # characters that are examined to choose which dialects to try
_SEPARATOR_LINE = re.compile(r'"?sep=([^"\r\n])"?[,;]*[\r\n]', re.IGNORECASE)  # Excel's sep=;
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # the first bytes of .xlsx or .ods, and of .xls
_MARKS = {  # byte order marks. UTF-32 is tried first, as its mark begins like that of UTF-16
    (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE): "utf-32",
    (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE): "utf-16",
    (codecs.BOM_UTF8,): "utf-8-sig",
}
_CONTROL_CODES = re.compile("[\x00-\x08\x0e-\x19]")


class CsvFile:
    """A CSV file and its layout.

    The constructor reads the whole file, so that any fault in it raises `UsageError` before any
    output is written. `rows_again` then reads it a second time, for the copy.
    """

    encoding: str
    is_guessed: bool  # the encoding was not stated and is not UTF-8, so Windows-1252 was taken
    dialect: Dialect
    header: CsvRow | None
    likely_headers: int  # how many rows were as likely to be the header as the one chosen
    first_line_of_data: int
    rival_separator = ""  # another separator that suits a file with no header
    width: int  # the number of cells in the widest row
    widest_line: int  # the line on which that row begins
    usual_width: int  # the commonest number of cells
    is_ragged: bool  # fewer than half of the rows have the usual width
    length: int  # in rows

    def __init__(
        self,
        file: IO[bytes],
        name: str,
        encoding: str | None,
        columns: list[str],
        *,
        has_header: bool,
    ) -> None:
        self._file, self.name = file, name
        self._size = os.fstat(file.fileno()).st_size
        start = file.read(4096)
        if start.startswith(_WORKBOOKS):
            raise UsageError(f"{name} is a workbook or an archive: save the sheet as CSV")
        stated = _marked_encoding(start) or encoding or _unmarked_utf_16(start)
        for tried in [stated] if stated else ["utf-8", "cp1252"]:
            self.encoding, self.is_guessed = tried, not stated and tried != "utf-8"
            with suppress(UnicodeError):
                self._find_layout(columns, has_header)
                return
        if not stated and _CONTROL_CODES.search(start.decode("latin-1")):
            raise binary_file(name)
        tried = stated or "UTF-8 or Windows-1252"
        raise UsageError(f"{name} is not text in {tried}: name its encoding with --encoding")

    def rows(self, dialect: Dialect | None = None) -> Iterator[CsvRow]:
        with self._as_text() as text:
            yield from csv_rows(text, self.name, dialect or self.dialect)

    def rows_again(self) -> Iterator[CsvRow]:
        """Yield the rows once more, and raise `UsageError` if the file has shrunk meanwhile."""
        length = 0
        with suppress(UnicodeError):  # the file was cut in the middle of a character
            for row in self.rows():
                length += 1
                yield row
        if length < self.length or os.fstat(self._file.fileno()).st_size < self._size:
            raise UsageError(f"{self.name} was cut short while it was read: run the command again")

    def _as_text(self) -> IO[str]:
        text = open(self._file.fileno(), encoding=self.encoding, newline="", closefd=False)  # noqa: SIM115
        text.seek(0)
        return text

    def _dialects(self) -> list[Dialect]:
        """Return the dialects that are worth trying, judged by the start of the file."""
        with self._as_text() as text:
            sample = text.read(_SAMPLE)
        stated = _SEPARATOR_LINE.match(sample)
        dialects = []
        for separator in stated[1] if stated else _USUAL_SEPARATORS:
            dialects.append(Dialect(separator))
            if f'{separator} "' in sample and separator != " ":
                dialects.append(Dialect(separator, skips_spaces=True))
        return dialects

    def _find_layout(self, columns: list[str], has_header: bool) -> None:
        dialects = self._dialects()
        self.header, self.likely_headers, self.first_line_of_data = None, 0, 1
        header_line = None
        if has_header:
            header_line = self._find_header(dialects, columns)
        else:
            self._find_dialect(dialects, columns)
        self._survey(header_line)

    def _survey(self, header_line: int | None) -> None:
        """Read every row, to check it and to find the table's length, widths and header."""
        self.width = self.widest_line = self.length = 0
        widths: Counter[int] = Counter()
        for row in self.rows():
            self.length += 1
            if row.line == 1 and _SEPARATOR_LINE.match(row.text):
                self.first_line_of_data = 2
            elif width := len(row.cells):
                widths[width] += 1
                if width > self.width:
                    self.width, self.widest_line = width, row.line
            if row.line == header_line:
                self.header, self.first_line_of_data = row, row.last_line + 1
            if row.line == (header_line or 1) and _CONTROL_CODES.search(row.text):
                raise binary_file(self.name)
            if not row.text.isascii():
                row.text.encode()  # raises for a lone surrogate, which UTF-7 input can hold
        if not self.width:
            raise UsageError(f"{self.name} is empty")
        most_rows = max(widths.values())
        self.usual_width = min(width for width, rows in widths.items() if rows == most_rows)
        self.is_ragged = most_rows < widths.total() / 2

    def _find_dialect(self, dialects: list[Dialect], columns: list[str]) -> None:
        """Choose the dialect of a file that has no header."""
        indexes = [_index_numbered(column, "--column") for column in columns]
        fits = [fit_with_no_header(self.rows(dialect), dialect, indexes) for dialect in dialects]
        self.dialect = max(fits, key=FitWithNoHeader.merit).dialect
        neat = [fit.dialect.separator for fit in fits if fit.is_neat]
        self.rival_separator = next((one for one in neat if one != self.dialect.separator), "")

    def _find_header(self, dialects: list[Dialect], columns: list[str]) -> int:
        """Choose the header and the dialect together, and return the header's line."""
        candidates = []
        for dialect in dialects:
            candidates += possible_headers(self.rows(dialect), dialect, columns)
        if not candidates:
            for _ in self.rows(dialects[0]):
                pass  # this raises any fault in the first row, which says more than "empty"
            raise UsageError(f"{self.name} is empty")
        header, self.likely_headers = choose(candidates)
        self.dialect = header.dialect
        return header.line

    def other_cuts(self, indexes: list[int]) -> Iterator[tuple[str, str]]:
        """Yield (separator, cell) wherever another separator would change one of these columns."""
        rivals = [one for one in self._dialects() if one.separator != self.dialect.separator]
        for row in self.rows():
            for rival in rivals:
                if rival.separator not in row.text or row.last_line > row.line:
                    continue
                (others,) = csv.reader(
                    [row.text], delimiter=rival.separator, skipinitialspace=rival.skips_spaces
                )
                for index in indexes:
                    cell = row.cells[index] if index < len(row.cells) else ""
                    if index < len(others) and others[index].strip() != cell.strip():
                        yield rival.separator, others[index]

    def has_column(self, name: str) -> bool:
        return self.header is not None and bool(indexes_of(name, self.header.cells))

    def index_of(self, column: str, option: str) -> int:
        """Return the index of the column that an option names, or raise `UsageError`."""
        if self.header is None:
            index = _index_numbered(column, option)
            if index >= self.width:
                raise UsageError(
                    f"{self.name} has no column {index + 1}: give {option} one of 1 to {self.width}"
                )
            return index
        indexes = indexes_of(column, self.header.cells)
        if len(indexes) > 1:
            raise UsageError(
                f"{self.name} has {len(indexes)} columns named {shown(column)}: rename one. "
                f"{IF_NO_HEADER}"
            )
        if not indexes:
            names = ", ".join(map(shown, self.header.cells[:20]))
            message = f"{self.name} has no column {shown(column)}: give {option} one of {names}"
            if self.is_guessed:
                message += ". If they are garbled, it is not Windows-1252: name its --encoding"
            raise UsageError(f"{message}. {IF_NO_HEADER}")
        return indexes[0]


def _index_numbered(column: str, option: str) -> int:
    if not re.fullmatch("[0-9]{1,9}", column.strip()) or int(column) == 0:
        raise UsageError(
            f"with --no-header, {option} takes a column's number, from 1, and not {shown(column)}"
        )
    return int(column) - 1


def _marked_encoding(start: bytes) -> str | None:
    """Return the encoding that the file's byte order mark shows, if it has such a mark."""
    return next((name for marks, name in _MARKS.items() if start.startswith(marks)), None)


def _unmarked_utf_16(start: bytes) -> str | None:
    """Return the kind of UTF-16 that these bytes seem to be in, or None if they seem not to be.

    In UTF-16, one byte of each Latin letter or digit is zero. So the zeros are many at the even
    indexes and rare at the odd ones, or the other way round.
    """
    even, odd = (start[first::2].count(0) for first in (0, 1))
    if max(even, odd) > len(start) / 8 and min(even, odd) <= len(start) / 100:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
