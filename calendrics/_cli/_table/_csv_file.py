"""A CSV file as people save it: its encoding, its separator and its header are found by looking."""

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
_SAMPLE = 65_536  # characters from the start, which show the dialects that are worth trying
_SEPARATOR_LINE = re.compile(r'"?sep=([^"\r\n])"?[,;]*[\r\n]', re.IGNORECASE)  # Excel's
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MARKS = {  # UTF-32's begins like UTF-16's
    (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE): "utf-32",
    (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE): "utf-16",
    (codecs.BOM_UTF8,): "utf-8-sig",
}
_CONTROL_CODES = re.compile("[\x00-\x08\x0e-\x19]")


class CsvFile:
    """One pass finds its layout and checks all of it, so that no output stops half way."""

    encoding: str
    is_guessed: bool  # its encoding is neither stated nor UTF-8
    dialect: Dialect
    header: CsvRow | None
    likely_headers: int  # more than one if the choice was unclear
    first_line_of_data: int
    rival_separator = ""  # another that fits, in a file with no header
    width: int  # of the widest row
    widest_line: int
    usual_width: int
    is_ragged: bool  # fewer than half of its rows have that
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
        """For the copy, which must have all that the first pass saw."""
        length = 0
        with suppress(UnicodeError):  # it now ends inside a character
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
                row.text.encode()  # UTF-7 can give half of a character, which no copy could hold
        if not self.width:
            raise UsageError(f"{self.name} is empty")
        most_rows = max(widths.values())
        self.usual_width = min(width for width, rows in widths.items() if rows == most_rows)
        self.is_ragged = most_rows < widths.total() / 2

    def _find_dialect(self, dialects: list[Dialect], columns: list[str]) -> None:
        indexes = [_index_numbered(column, "--column") for column in columns]
        fits = [fit_with_no_header(self.rows(dialect), dialect, indexes) for dialect in dialects]
        self.dialect = max(fits, key=FitWithNoHeader.merit).dialect
        neat = [fit.dialect.separator for fit in fits if fit.is_neat]
        self.rival_separator = next((one for one in neat if one != self.dialect.separator), "")

    def _find_header(self, dialects: list[Dialect], columns: list[str]) -> int:
        """Choose the dialect with it, and give its line."""
        candidates = []
        for dialect in dialects:
            candidates += possible_headers(self.rows(dialect), dialect, columns)
        if not candidates:
            for _ in self.rows(dialects[0]):
                pass  # a fault in its first row is a better cause to name
            raise UsageError(f"{self.name} is empty")
        header, self.likely_headers = choose(candidates)
        self.dialect = header.dialect
        return header.line

    def other_cuts(self, indexes: list[int]) -> Iterator[tuple[str, str]]:
        """Yield another separator with each different cell that it gives these columns."""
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
    return next((name for marks, name in _MARKS.items() if start.startswith(marks)), None)


def _unmarked_utf_16(start: bytes) -> str | None:
    """Every other byte of its Latin letters and digits is zero, and hardly any of the rest."""
    even, odd = (start[first::2].count(0) for first in (0, 1))
    if max(even, odd) > len(start) / 8 and min(even, odd) <= len(start) / 100:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
