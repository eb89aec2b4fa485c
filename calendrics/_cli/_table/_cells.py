"""Parses a row's date, and makes the cells that --table adds to that row."""

import csv
import re
from argparse import Namespace
from functools import lru_cache
from typing import NamedTuple

import attrs

from calendrics import CalendarError
from calendrics._cli._fields import FIELDS, dated
from calendrics._cli._messages import in_own_words, option_names
from calendrics._cli._table._csv_header import looks_like_a_date
from calendrics._parsing._parser import Options, Refusal, options_of, when_or_refusal

# Catalogues repeat themselves, so recent answers are kept. These limits bound their memory.
_MOST_KEPT = 50_000
_MOST_OPTIONS_KEPT = 5_000
_LONGEST_KEPT = 80  # characters, of a date and its row's options together

_BARE_NUMBER = re.compile(r"-?[0-9]+(?:\.0)?")
_DAY_ZERO, _NAMED_MONTH = "30 December 1899", re.compile(r"[^\W\d]{3}")
LIKELY_YEARS = range(1, 2101)


@attrs.define  # made in half the time of a named tuple, for the benchmark's table
class Added:
    """The cells that are added for one date, and what the final warnings must know about it."""

    text: str  # the cells as CSV, each after a separator
    problem: str = ""  # why the date was refused, or why one of its cells is empty
    cause: object = None  # equal for problems of one sort, so that the commonest can be named
    has_unknown_word: bool = False
    is_unlikely_number: bool = False  # the date is a bare number outside LIKELY_YEARS
    may_be_zero: bool = False  # it is 30 December 1899 in figures, as LibreOffice shows a 0


class RowOptions(NamedTuple):
    """The options in a row's own columns. Where one is empty, the command's option holds."""

    place: str = ""
    locale: str = ""
    year_start: str = ""


class _Echo:
    """A stand-in for a file, which makes `writerow` of a `csv.writer` return its line."""

    def write(self, line: str) -> str:
        return line


class Cells:
    """Makes the added cells for the dates of one table, and keeps those of recent dates."""

    def __init__(self, arguments: Namespace, options: Options, separator: str) -> None:
        self._arguments, self._options = arguments, options
        self._fields = [FIELDS[name] for name in arguments.fields]
        self._option_names = option_names()
        self._separator = separator
        self._writer = csv.writer(_Echo(), delimiter=separator)
        self._recent_options = lru_cache(maxsize=_MOST_OPTIONS_KEPT)(self._find_options)
        self._recent = lru_cache(maxsize=_MOST_KEPT)(self._read)
        self.blank = separator * len(arguments.fields)  # the cells for a row with no date

    def for_date(self, text: str, own: RowOptions | None = None) -> Added:
        """Return the cells for a written date. `own` is None if no column holds options."""
        if own is None:  # a text alone is the smallest and quickest key, for the benchmark's table
            return self._read(text) if len(text) > _LONGEST_KEPT else self._recent(text)
        is_long = len(text) + sum(map(len, own)) > _LONGEST_KEPT
        options = self._find_options(own) if is_long else self._recent_options(own)
        if isinstance(options, Added):
            return options
        return self._read(text, options) if is_long else self._recent(text, options)

    def is_a_date(self, text: str) -> bool:
        """Return whether the text is a date, even one that is refused for want of an option."""
        if not looks_like_a_date(text):
            return False
        return not self.for_date(text.strip()).has_unknown_word

    def is_read(self, text: str) -> bool:
        """Return whether the text is a date that the parser accepts with the command's options."""
        return looks_like_a_date(text) and not self.for_date(text.strip()).problem

    def for_problem(self, problem: str, cause: object) -> Added:
        """Return cells that are all empty, except for the problem's."""
        return self._with_problem([""] * len(self._fields), problem, cause)

    def as_csv(self, cells: list[str]) -> str:
        """Return the cells as CSV to append to a row: each after a separator, and no line end."""
        line = self._separator + self._separator.join(cells)
        # For the benchmark's table: `csv` is slow, and is needed only if a cell must be quoted.
        has_no_more_separators = line.count(self._separator) == len(cells)
        if has_no_more_separators and '"' not in line and "\n" not in line and "\r" not in line:
            return line
        quoted: str = self._writer.writerow(["", *cells])
        return quoted.removesuffix("\r\n")

    def _find_options(self, own: RowOptions) -> Options | Added:
        """Return the parser's options for a row or, if they are wrong, the cells that say so."""
        given = self._arguments
        try:
            return options_of(
                own.place or given.reform,
                given.order,
                own.locale or given.locale,
                own.year_start or given.year_start,
                self._options.within,
            )
        except (CalendarError, ImportError) as error:  # a locale may need an optional package
            return self.for_problem(in_own_words(error), type(error))

    def _read(self, text: str, own_options: Options | None = None) -> Added:
        options = own_options or self._options
        try:
            when = when_or_refusal(text, options)
        except CalendarError as error:  # the text is too long to be parsed at all
            return self.for_problem(str(error), type(error))
        if isinstance(when, Refusal):
            added = self.for_problem(when.message(self._option_names), when.cause)
            added.has_unknown_word = when.has_unknown_word
            return added
        date = dated(when, options.reform)
        cells, problem = [], ""
        for field in self._fields:
            try:
                cells.append(field(date))
            except CalendarError as error:  # EDTF cannot write every year
                cells.append("")
                problem = str(error)
        added = (
            self._with_problem(cells, problem, "a field") if problem else Added(self.as_csv(cells))
        )
        if date.when.value.year not in LIKELY_YEARS and _BARE_NUMBER.fullmatch(text):
            added.is_unlikely_number = True
        added.may_be_zero = date.meaning == _DAY_ZERO and not _NAMED_MONTH.search(text)
        return added

    def _with_problem(self, cells: list[str], problem: str, cause: object) -> Added:
        if "problem" in self._arguments.fields:
            # A message may begin with a year's sign, which a spreadsheet would take for a formula.
            cell = problem if problem[0].isalnum() else f"the date {problem}"
            cells[self._arguments.fields.index("problem")] = cell
        return Added(self.as_csv(cells), problem, cause)
