"""What `--table` notices in a file, and the warnings that it gives at the end."""

import os
from argparse import Namespace
from collections.abc import Iterator

import attrs

from calendrics._cli._table._cells import LIKELY_YEARS, Added
from calendrics._cli._table._csv_file import IF_NO_HEADER, CsvFile
from calendrics._cli._table._states import is_a_state
from calendrics._core._checks import shown
from calendrics._core._place_names import code_of

_PLACE_COLUMNS = ("place", "country")
_OTHER_FORMATS = ".xls .xlsx .xlsm .xlsb .ods .numbers .json .parquet .html .pdf .zip .gz".split()
_MOST_CAUSES = 1000  # far more than the parser has, and only there to bound the memory
_MUCH_PADDING = 100  # empty cells, in a usual row


@attrs.define
class Tally:
    """How often something happens, and the first line where it does."""

    count: int = 0
    first_line: int = 0

    def add(self, line: int) -> None:
        if not self.count:
            self.first_line = line
        self.count += 1

    def of(self, noun: str) -> str:
        """Return words for a warning, such as "3 rows, the first at line 7"."""
        if self.count == 1:
            return f"1 {noun}, at line {self.first_line}"
        return f"{self.count:,} {noun}s, the first at line {self.first_line}"


@attrs.define
class Cause:
    """One reason why dates were refused, with the message of the first such date."""

    example: str
    tally: Tally = attrs.Factory(Tally)


@attrs.define
class Findings:
    """What was noticed while the rows were copied, from which the warnings are made."""

    dates: Tally = attrs.Factory(Tally)
    unread: Tally = attrs.Factory(Tally)
    unlikely_numbers: Tally = attrs.Factory(Tally)
    merged_rows: Tally = attrs.Factory(Tally)
    wide_rows: Tally = attrs.Factory(Tally)
    causes: dict[object, Cause] = attrs.Factory(dict)
    zeros: Tally = attrs.Factory(Tally)
    date_in_header: str = ""
    rival_separator: str = ""
    states: dict[str, int] = attrs.Factory(dict)  # American states, each with its first line

    def add_place(self, place: str, line: int) -> None:
        if is_a_state(place):
            self.states.setdefault(place.upper().replace(".", ""), line)

    def add_unread(self, added: Added, line: int) -> None:
        self.unread.add(line)
        if added.cause not in self.causes and len(self.causes) < _MOST_CAUSES:
            self.causes[added.cause] = Cause(added.problem)
        if added.cause in self.causes:
            self.causes[added.cause].tally.add(line)

    def warnings(
        self, table: CsvFile, arguments: Namespace, problem_columns: list[str]
    ) -> Iterator[str]:
        yield from self._about_the_file(table, arguments)
        yield from self._about_the_dates(table, arguments)
        if self.unread.count:
            yield self._about_unread(problem_columns)

    def _about_the_file(self, table: CsvFile, arguments: Namespace) -> Iterator[str]:
        if table.is_guessed:
            yield (
                f"{table.name} is not UTF-8, so it is read as Windows-1252: "
                "--encoding names another"
            )
        if os.path.splitext(arguments.output or "")[1].lower() in _OTHER_FORMATS:
            yield f"{arguments.output} is CSV, whatever its name says: end the name with .csv"
        if table.header and self.date_in_header:
            yield (
                f"line {table.header.line} was taken for the header, so its date "
                f"{shown(self.date_in_header)} was not read. {IF_NO_HEADER}"
            )
        if table.header and table.likely_headers > 1:
            yield (
                f"{table.likely_headers} rows may be the header, and line {table.header.line} was "
                "taken: if that is wrong, take it out of the file"
            )
        if self.rival_separator:
            yield (
                f"the cells were parted at {table.dialect.separator!r}, but "
                f"{self.rival_separator!r} fits too: if that is the separator, begin the file "
                f"with a line of sep= and that sign"
            )
        if table.width > table.usual_width + _MUCH_PADDING:
            yield (
                f"the row at line {table.widest_line} has {table.width:,} cells and most have "
                f"{table.usual_width:,}, so all were padded to its width: shorten that row"
            )
        if self.merged_rows.count:
            yield (
                f"a quoted cell holds lines that look like whole rows, in "
                f"{self.merged_rows.of('row')}: look for a quotation mark used as a ditto mark"
            )
        if self.wide_rows.count:
            usual = "the header has" if table.header else "most rows have"
            yield (
                f"there are more cells than {usual} in {self.wide_rows.of('row')}, so the "
                "wrong cell may be dated: put a cell that holds a separator in quotation marks, "
                "with no space before them"
            )

    def _about_the_dates(self, table: CsvFile, arguments: Namespace) -> Iterator[str]:
        names_a_place = arguments.names_a_reform or arguments.place_column is not None
        unused = [name for name in _PLACE_COLUMNS if table.has_column(name)]
        if unused and self.dates.count and not names_a_place:
            yield (
                f"the column {unused[0]!r} is not used, so Britain's calendar is taken for "
                f"{self.dates.of('date')}: name it with --place-column, or one place with --reform"
            )
        if self.unlikely_numbers.count and arguments.within is None:
            yield (
                f"a bare number is read as a year BC or after {LIKELY_YEARS[-1]} in "
                f"{self.unlikely_numbers.of('cell')}, and may be a spreadsheet's day number: "
                "name the possible years with --within"
            )
        if self.zeros.count:
            yield (
                f"30 December 1899 stands in {self.zeros.of('cell')}, and is read as a real day: "
                "it is also how a spreadsheet shows zero, so empty the cell if it had no date"
            )
        countries = [state for state in self.states if code_of(state)]
        if countries and len(countries) < len(self.states):
            yield (
                f"some places are American states, but these are read as countries: "
                f"{', '.join(countries)}, the first at line {self.states[countries[0]]}. "
                "For a state, write US"
            )

    def _about_unread(self, problem_columns: list[str]) -> str:
        where = f"see the column {' or '.join(problem_columns)}"
        if not problem_columns:
            where = f"the first is at line {self.unread.first_line}. Add problem to --fields"
        commonest = max(self.causes.values(), key=lambda cause: cause.tally.count)
        return (
            f"{self.unread.count:,} of {self.dates.count:,} dates could not be read: {where}. "
            f"The commonest cause is in {commonest.tally.of('date')}: {commonest.example}"
        )
