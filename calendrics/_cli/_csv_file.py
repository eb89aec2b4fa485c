"""A CSV file as people save it: its encoding, its separator and its header are found by looking."""

import codecs
import csv
import re
import shutil
import sys
import tempfile
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import islice
from typing import IO, NamedTuple

from calendrics._cli._arguments import UsageError
from calendrics._core._checks import shown

_SEPARATORS = ",;\t"
_ROWS_TO_SEARCH = 200  # for the header
_LONGEST_CELL = 2**22
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MARKS = {  # UTF-32's begins like UTF-16's
    (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE): "utf-32",
    (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE): "utf-16",
    (codecs.BOM_UTF8,): "utf-8-sig",
}
_CONTROL_CODES = re.compile("[\x00-\x08\x0e-\x19]")


class Row(NamedTuple):
    cells: list[str]
    text: str  # as it stands in the file


class CsvFile:
    """One pass finds its layout and checks all of it, so that no output stops half way."""

    def __init__(self, file: IO[bytes], name: str, encoding: str | None, column: str) -> None:
        self._file, self._name = file, name
        csv.field_size_limit(_LONGEST_CELL)
        start = file.read(4096)
        if start.startswith(_WORKBOOKS):
            raise UsageError(f"{name} is a workbook or an archive: save the sheet as CSV")
        stated = _marked_encoding(start) or encoding or _unmarked_utf_16(start)
        for self.encoding in [stated] if stated else ["utf-8", "cp1252"]:
            with suppress(UnicodeError):
                self._find_header(column)
                self._measure()
                self.is_guessed = not stated and self.encoding != "utf-8"
                return
        tried = stated or "UTF-8 or Windows-1252"
        if not stated and _CONTROL_CODES.search(start.decode("latin-1")):
            raise self._binary()
        raise UsageError(f"{name} is not text in {tried}: name its encoding with --encoding")

    def rows(self, separator: str = "") -> Iterator[Row]:
        taken: list[str] = []
        is_at_the_end = False

        def lines(text: IO[str]) -> Iterator[str]:
            nonlocal is_at_the_end
            for line in text:
                if "\0" in line:
                    raise self._binary()
                taken.append(line)
                yield line
            is_at_the_end = True

        self._file.seek(0)
        with open(self._file.fileno(), encoding=self.encoding, newline="", closefd=False) as text:
            text.seek(0)
            reader = csv.reader(lines(text), delimiter=separator or self.separator)
            try:
                for cells in reader:
                    if is_at_the_end:
                        raise csv.Error
                    yield Row(cells, "".join(taken))
                    taken.clear()
            except csv.Error:
                line = reader.line_num - len(taken) + 1
                raise _OpenQuoteError(
                    f"{self._name} has a quotation mark that is never closed, "
                    f"in the row at line {line}"
                ) from None

    def _find_header(self, column: str) -> None:
        """The fullest of the first rows that name the column, as a title may stand above it."""
        tops = {separator: self._top(separator) for separator in _SEPARATORS}
        rows = [
            (separator, index, cells)
            for separator in tops
            for index, cells in enumerate(tops[separator])
        ]

        def merit(row: tuple[str, int, list[str]]) -> tuple[bool, int, int]:
            separator, index, cells = row
            # With one column, a comma in a date must not be taken for a separator.
            splits = sum(len(below) > len(cells) for below in tops[separator][index:])
            return bool(places_of(column, cells)), sum(map(bool, cells)), -splits

        if not any(any(cells) for _, _, cells in rows):
            self._measure(",")
            raise UsageError(f"{self._name} is empty")
        self.separator, self.header_index, self.header = max(rows, key=merit)
        if _CONTROL_CODES.search("".join(self.header)):
            raise self._binary()

    def _top(self, separator: str) -> list[list[str]]:
        rows: list[list[str]] = []
        with suppress(_OpenQuoteError):  # which may be the fault of this separator
            rows.extend(row.cells for row in islice(self.rows(separator), _ROWS_TO_SEARCH))
        return rows

    def _measure(self, separator: str = "") -> None:
        self.width = self.length = 0
        for row in self.rows(separator):
            self.width, self.length = max(self.width, len(row.cells)), self.length + 1

    def _binary(self) -> UsageError:
        return UsageError(f"{self._name} is a binary file, or has a control code such as NUL")

    def place_of(self, column: str, option: str) -> int:
        places = places_of(column, self.header)
        if len(places) > 1:
            raise UsageError(
                f"{self._name} has {len(places)} columns named {shown(column)}: rename one"
            )
        if not places:
            names = ", ".join(map(shown, self.header[:20]))
            raise UsageError(
                f"{self._name} has no column {shown(column)}: give {option} one of {names}"
            )
        return places[0]


class _OpenQuoteError(UsageError):
    pass


def places_of(column: str, header: Sequence[str]) -> list[int]:
    return [place for place, name in enumerate(header) if _key(name) == _key(column)]


def _key(name: str) -> str:
    return unicodedata.normalize("NFC", name.strip().casefold())


def _marked_encoding(start: bytes) -> str | None:
    return next((name for marks, name in _MARKS.items() if start.startswith(marks)), None)


def _unmarked_utf_16(start: bytes) -> str | None:
    """Every other byte of its Latin letters and digits is zero, and hardly any of the rest."""
    even, odd = (start[first::2].count(0) for first in (0, 1))
    if max(even, odd) > len(start) / 8 and min(even, odd) <= len(start) / 100:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


@contextmanager
def opened(path: str) -> Iterator[IO[bytes]]:
    """A file that can be read twice. A pipe is first copied to a temporary one."""
    with ExitStack() as stack:
        try:
            file: IO[bytes] = (
                sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
            )
            if path == "-" or not file.seekable():
                copy = stack.enter_context(tempfile.TemporaryFile())
                shutil.copyfileobj(file, copy)
                copy.seek(0)
                file = copy
        except OSError as error:
            raise UsageError(f"cannot read {shown(path)}: {error.strerror}") from None
        yield file
