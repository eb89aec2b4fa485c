"""From a row's written date to the cells that are added for it."""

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

# Catalogues repeat themselves, so recent answers are kept. These bound their memory.
_MOST_KEPT = 50_000
_MOST_OPTIONS_KEPT = 5_000
_LONGEST_KEPT = 80  # characters, of a date and its row's options together

_BARE_NUMBER = re.compile(r"-?[0-9]+(?:\.0)?")
_DAY_ZERO, _NAMED_MONTH = "30 December 1899", re.compile(r"[^\W\d]{3}")
LIKELY_YEARS = range(1, 2101)


@attrs.define  # made in half the time of a named tuple
class Added:
    text: str  # the cells as CSV, each after a separator
    problem: str = ""
    cause: object = None  # of the problem, by which like ones are counted
    has_unknown_word: bool = False
    is_unlikely_number: bool = False  # it is bare, and is read as a year that few sources have
    may_be_zero: bool = False  # it is in figures, and is the day that LibreOffice shows for 0


class RowOptions(NamedTuple):
    """A row's own. Each is empty if the row takes the command's."""

    place: str = ""
    locale: str = ""
    year_start: str = ""


class _Echo:
    """A file for `csv.writer`, whose `writerow` then gives the line back."""

    def write(self, line: str) -> str:
        return line


class Cells:
    """Makes the added cells for one table."""

    def __init__(self, arguments: Namespace, options: Options, separator: str) -> None:
        self._arguments, self._options = arguments, options
        self._fields = [FIELDS[name] for name in arguments.fields]
        self._option_names = option_names()
        self._separator = separator
        self._writer = csv.writer(_Echo(), delimiter=separator)
        self._recent_options = lru_cache(maxsize=_MOST_OPTIONS_KEPT)(self._find_options)
        self._recent = lru_cache(maxsize=_MOST_KEPT)(self._read)
        self.blank = separator * len(arguments.fields)

    def for_date(self, text: str, own: RowOptions | None = None) -> Added:
        if own is None:  # a text alone is the smallest and quickest key, for the benchmark's table
            return self._read(text) if len(text) > _LONGEST_KEPT else self._recent(text)
        is_long = len(text) + sum(map(len, own)) > _LONGEST_KEPT
        options = self._find_options(own) if is_long else self._recent_options(own)
        if isinstance(options, Added):
            return options
        return self._read(text, options) if is_long else self._recent(text, options)

    def is_a_date(self, text: str) -> bool:
        """Whether it is one, though perhaps one that needs an option to be read."""
        if not looks_like_a_date(text):
            return False
        return not self.for_date(text.strip()).has_unknown_word

    def is_read(self, text: str) -> bool:
        return looks_like_a_date(text) and not self.for_date(text.strip()).problem

    def for_problem(self, problem: str, cause: object) -> Added:
        return self._with_problem([""] * len(self._fields), problem, cause)

    def as_csv(self, cells: list[str]) -> str:
        """Each after a separator, and with no line end."""
        line = self._separator + self._separator.join(cells)
        # For the benchmark's table: `csv` is slow, and is needed only if a cell must be quoted.
        has_no_more_separators = line.count(self._separator) == len(cells)
        if has_no_more_separators and '"' not in line and "\n" not in line and "\r" not in line:
            return line
        quoted: str = self._writer.writerow(["", *cells])
        return quoted.removesuffix("\r\n")

    def _find_options(self, own: RowOptions) -> Options | Added:
        """Or the cells for a row whose own options are wrong, whatever its date."""
        given = self._arguments
        try:
            return options_of(
                own.place or given.reform,
                given.order,
                own.locale or given.locale,
                own.year_start or given.year_start,
                self._options.within,
            )
        except (CalendarError, ImportError) as error:  # a row's locale may need the extra
            return self.for_problem(in_own_words(error), type(error))

    def _read(self, text: str, own_options: Options | None = None) -> Added:
        options = own_options or self._options
        try:
            when = when_or_refusal(text, options)
        except CalendarError as error:  # it is far too long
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
            # A spreadsheet would take the sign of a year for the start of a formula.
            cell = problem if problem[0].isalnum() else f"the date {problem}"
            cells[self._arguments.fields.index("problem")] = cell
        return Added(self.as_csv(cells), problem, cause)
