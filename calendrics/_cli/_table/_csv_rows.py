"""Splits CSV into rows, and keeps the exact text and the line numbers of each."""

import csv
import re
from collections.abc import Iterator
from typing import IO, NamedTuple

import attrs

from calendrics._cli._arguments import UsageError

# These two limits are in characters. They keep a file with no line ends, or with a stray quotation
# mark, from filling memory.
LONGEST_CELL = 2**22
LONGEST_ROW = 2**23
_MOST_PIECES = 1000  # lines of one row that are held as separate strings


class Dialect(NamedTuple):
    separator: str
    skips_spaces: bool = False  # after a separator, so that a quoted cell may begin there


@attrs.define  # made in half the time of a named tuple, for the benchmark's table
class CsvRow:
    cells: list[str]
    text: str  # as it stands in the file
    line: int  # the number of the row's first line, counted from 1
    last_line: int


class DialectError(UsageError):
    """A fault that the text might not have under another separator."""


def binary_file(name: str) -> UsageError:
    return UsageError(f"{name} is a binary file, or has a control code such as NUL")


def csv_rows(text: IO[str], name: str, dialect: Dialect) -> Iterator[CsvRow]:
    """Yield each row. `name` is the file's, for the `UsageError` that a fault raises."""
    taken: list[str] = []  # the lines of the row that is being read
    parts: list[str] = []  # its earlier lines, joined, as many short strings would fill memory
    first_line, length, is_at_the_end = 1, 0, False

    def lines() -> Iterator[str]:
        """Feed `csv.reader`, and keep each line, since the reader gives back only the cells."""
        nonlocal length, is_at_the_end
        while line := text.readline(LONGEST_ROW + 1):
            if "\0" in line:
                raise binary_file(name)
            taken.append(line)
            if len(taken) > _MOST_PIECES:
                parts.append("".join(taken))
                taken.clear()
            length += len(line)
            if length > LONGEST_ROW:
                message = _too_long(name, "a row", LONGEST_ROW, first_line, length == len(line))
                if length == len(line):  # one line is too long under any separator
                    raise UsageError(message)
                raise DialectError(message)
            yield line
        is_at_the_end = True

    csv.field_size_limit(LONGEST_CELL)
    reader = csv.reader(lines(), delimiter=dialect.separator, skipinitialspace=dialect.skips_spaces)
    try:
        for cells in reader:
            if is_at_the_end:  # csv looks for a further line only inside quotation marks
                raise DialectError(
                    f"{name} has a quotation mark that is never closed, "
                    f"in the row at line {first_line}"
                )
            last_line = reader.line_num
            if parts:
                taken[:0] = parts
                parts.clear()
            yield CsvRow(cells, "".join(taken), first_line, last_line)
            taken.clear()
            first_line, length = last_line + 1, 0
    except csv.Error:
        message = _too_long(name, "a cell", LONGEST_CELL, first_line, reader.line_num == first_line)
        raise DialectError(message) from None


def _too_long(name: str, what: str, limit: int, line: int, is_one_line: bool) -> str:
    advice = "shorten it" if is_one_line else "shorten it, or look for a stray quotation mark"
    return f"{name} has {what} past the limit of {limit:,} characters, at line {line}: {advice}"


def has_stray_quote(row: CsvRow, dialect: Dialect) -> bool:
    """Return whether a quoted cell runs over a line end, and text follows its closing mark."""
    separator = re.escape(dialect.separator)
    spaces = " *" if dialect.skips_spaces else ""
    quoted = '"(?P<inside>[^"]*(?:""[^"]*)*)"(?!")'
    cell = f"(?:^|{separator}){spaces}(?:{quoted})?(?P<after>[^{separator}\r\n]*)"
    for match in re.finditer(cell, row.text):
        inside = match["inside"] or ""
        if match["after"].strip() and ("\n" in inside or "\r" in inside):
            return True
    return False
