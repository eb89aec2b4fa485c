"""Writes the copy of the table: each row as it was, followed by the cells that are added."""

import codecs
import gc
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from calendrics._cli._arguments import UsageError, years_within
from calendrics._cli._messages import complain
from calendrics._cli._table._cells import Added, Cells, RowOptions
from calendrics._cli._table._csv_file import CsvFile
from calendrics._cli._table._csv_rows import CsvRow, has_stray_quote
from calendrics._cli._table._ditto_marks import hides_rows
from calendrics._cli._table._files import (
    STANDARD_STREAM,
    name_of_input,
    opened_input,
    opened_output,
)
from calendrics._cli._table._findings import Findings
from calendrics._core._checks import shown
from calendrics._parsing._parser import options_of

_ROWS_PER_REPORT = 5000
_OBJECTS_PER_COLLECTION = 50_000


def write_table(arguments: Namespace) -> None:
    """Run --table: write the copy, and then print any warnings about the file."""
    within = years_within(arguments)
    # Checked first, so that a bad option stops the command and is not blamed on every row.
    options = options_of(
        arguments.reform, arguments.order, arguments.locale, arguments.year_start, within
    )
    path = STANDARD_STREAM if arguments.output is None else arguments.output
    with opened_input(arguments.table, path) as file, opened_output(path) as output:
        name = name_of_input(arguments.table)
        table = CsvFile(
            file,
            name,
            arguments.encoding,
            arguments.columns,
            has_header=not arguments.has_no_header,
        )
        copy = _Copy(table, arguments, Cells(arguments, options, table.dialect.separator))
        with _rarely_collected():
            copy.write_to(output)
    for warning in copy.findings.warnings(table, arguments, copy.problem_columns):
        complain(warning)


@contextmanager
def _rarely_collected() -> Iterator[None]:
    """Make the garbage collector run less often inside the block, and then restore it.

    Otherwise it searches the kept answers again and again, for a tenth of the benchmark's table.
    """
    usual = gc.get_threshold()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


class _Copy:
    """Copies one table. Each row's own text is left untouched, and cells are appended to it."""

    def __init__(self, table: CsvFile, arguments: Namespace, cells: Cells) -> None:
        self._table, self._cells = table, cells
        self._date_columns = [table.index_of(column, "--column") for column in arguments.columns]
        self._option_columns = [
            None if column is None else table.index_of(column, option)
            for column, option in (
                (arguments.place_column, "--place-column"),
                (arguments.locale_column, "--locale-column"),
                (arguments.year_start_column, "--year-start-column"),
            )
        ]
        self._has_option_columns = any(index is not None for index in self._option_columns)
        self.findings = Findings()
        if table.header is None:
            self._names = []
            option_columns = [index for index in self._option_columns if index is not None]
            self._least_width = max(self._date_columns + option_columns) + 1
            usual_width = table.width if table.is_ragged else table.usual_width
            self._usual_width = max(usual_width, self._least_width)
            self.findings.rival_separator = table.rival_separator or self._rival_with_a_date()
        else:
            self._names = self._added_names(table.header, arguments.fields)
            self._least_width = self._usual_width = len(table.header.cells)
            heads = [table.header.cells[index] for index in self._date_columns]
            self.findings.date_in_header = next(filter(cells.is_a_date, heads), "")
        self.problem_columns = self._problem_columns(arguments.fields)

    def _rival_with_a_date(self) -> str:
        """Return a separator that would give a date column another date, or "" if none would."""
        for separator, cell in self._table.other_cuts(self._date_columns):
            if "\t" not in cell and self._cells.is_read(cell):  # nobody types a tab into a date
                return separator
        return ""

    def _added_names(self, header: CsvRow, fields: list[str]) -> list[str]:
        """Return the added columns' names. With several date columns, each is a prefix."""
        heads = [header.cells[index].strip() for index in self._date_columns]
        for head in heads:
            if heads.count(head) > 1:
                raise UsageError(f"--column names {shown(head)} twice")
        names = fields
        if len(heads) > 1:
            names = [f"{head}_{field}" for head in heads for field in fields]
        for name in names:
            if self._table.has_column(name):
                raise UsageError(
                    f"{self._table.name} already has a column {shown(name)}, which --table adds: "
                    "rename it, or leave it out with --fields"
                )
        return names

    def _problem_columns(self, fields: list[str]) -> list[str]:
        """Return the name, or else the number, of each added column of problems, for a warning."""
        added = fields * len(self._date_columns)
        indexes = [index for index, field in enumerate(added) if field == "problem"]
        if self._table.header is None:
            return [str(self._table.width + index + 1) for index in indexes]
        return [repr(self._names[index]) for index in indexes]

    def write_to(self, output: IO[str]) -> None:
        table = self._table
        is_long = table.length > _ROWS_PER_REPORT
        shows_progress = is_long and sys.stderr is not None and sys.stderr.isatty()
        if codecs.lookup(table.encoding).name != "utf-8":
            output.write("\ufeff")  # without this mark, Excel takes UTF-8 for Windows-1252
        for count, row in enumerate(table.rows_again(), 1):
            output.write(self._with_our_cells(row))
            if shows_progress and (count % _ROWS_PER_REPORT == 0 or count == table.length):
                print(f"\r{count:,} of {table.length:,} rows", end="", file=sys.stderr, flush=True)
        if shows_progress:
            print(file=sys.stderr)

    def _with_our_cells(self, row: CsvRow) -> str:
        """Return the row's text, padded to the table's width and followed by the added cells."""
        table = self._table
        if row.line >= table.first_line_of_data and row.cells:
            ours = self._ours(row)
        elif row == table.header:
            ours = self._cells.as_csv(self._names)
        else:  # a title, or an empty line
            return row.text
        body = row.text.rstrip("\r\n")
        padding = table.dialect.separator * (table.width - len(row.cells))
        return f"{body}{padding}{ours}{row.text[len(body) :]}"

    def _ours(self, row: CsvRow) -> str:
        """Return the added cells of a row of data as CSV, and record what is odd about the row."""
        findings, cells, width = self.findings, row.cells, self._least_width
        if row.last_line > row.line:
            if has_stray_quote(row, self._table.dialect):
                return self._for_stray_quote(row)
            if hides_rows(row, self._table.dialect, width, self._date_columns, self._cells):
                findings.merged_rows.add(row.line)
        if len(cells) > self._usual_width and any(map(str.strip, cells[self._usual_width :])):
            findings.wide_rows.add(row.line)
        elif len(cells) < width:
            cells = cells + [""] * (width - len(cells))

        options = None
        if self._has_option_columns:
            given = ["" if at is None else cells[at].strip() for at in self._option_columns]
            options = RowOptions(*given)
            findings.add_place(options.place, row.line)
        ours = ""
        for index in self._date_columns:
            if text := cells[index].strip():
                ours += self._counted(self._cells.for_date(text, options), row)
            else:
                ours += self._cells.blank
        return ours

    def _counted(self, added: Added, row: CsvRow) -> str:
        """Count one date in the findings, and return its cells as CSV."""
        self.findings.dates.add(row.line)
        if added.problem:
            self.findings.add_unread(added, row.line)
        if added.is_unlikely_number:
            self.findings.unlikely_numbers.add(row.line)
        if added.may_be_zero:
            self.findings.zeros.add(row.line)
        return added.text

    def _for_stray_quote(self, row: CsvRow) -> str:
        """Return the added cells of a row that a stray quotation mark has run into the next."""
        added = self._cells.for_problem(
            f"lines {row.line} to {row.last_line} were read as one row, because of a quotation "
            "mark at the start of a cell: close it there, or take it out",
            cause="a stray quotation mark",
        )
        return "".join(self._counted(added, row) for _ in self._date_columns)
