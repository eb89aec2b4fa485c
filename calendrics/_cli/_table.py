"""`--table`: a copy of a CSV file, with what each row's date means."""

import codecs
import csv
import io
import os
import sys
from argparse import Namespace
from contextlib import suppress
from typing import IO, Any

from calendrics import GREGORIAN, JULIAN, CalendarError, Reform, When, parse_when
from calendrics._cli._arguments import UsageError
from calendrics._cli._csv_file import CsvFile, opened, places_of
from calendrics._cli._messages import complain, in_our_words
from calendrics._parsing._reader import options_of
from calendrics._values._when import when_under

_OURS = ["meaning", "weekday", "julian", "gregorian", "first_day", "last_day", "problem"]
_BY_ROW = {"reform": "place_column", "locale": "locale_column", "year_start": "year_start_column"}
_ROWS_PER_REPORT = 5000


def write_table(arguments: Namespace) -> None:
    options = {name: getattr(arguments, name) for name in (*_BY_ROW, "order")}
    # A bad option of the command's own is an error, and no row's problem.
    options_of(arguments.reform, arguments.order, arguments.locale, arguments.year_start, None)
    name = "the input" if arguments.table == "-" else arguments.table
    with opened(arguments.table) as file:
        if _is_the_output(file):
            raise UsageError(f"{name} is the output too: write to another file")
        column = "date" if arguments.column is None else arguments.column
        table = CsvFile(file, name, arguments.encoding, column)
        places = {"text": table.place_of(column, "--column")}
        for option, flag in _BY_ROW.items():
            if (wanted := getattr(arguments, flag)) is not None:
                places[option] = table.place_of(wanted, f"--{flag.replace('_', '-')}")
        if taken := [one for one in _OURS if places_of(one, table.header)]:
            raise UsageError(
                f"{name} already has a column {taken[0]!r}, which --table adds: rename it"
            )
        if table.is_guessed:
            complain(
                f"{name} is not UTF-8, so it is read as Windows-1252: --encoding names another"
            )
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", newline="", write_through=False)
        dates, unread = _copy(table, places, options)
    if unread:
        complain(f"{unread:,} of {dates:,} dates could not be read: see the column 'problem'")


def _is_the_output(file: IO[bytes]) -> bool:
    with suppress(OSError):
        return os.path.sameopenfile(file.fileno(), sys.stdout.fileno())
    return False


def _copy(table: CsvFile, places: dict[str, int], options: dict[str, Any]) -> tuple[int, int]:
    """Each row's own text goes out untouched. Returns the number of dates, and of those unread."""
    write, dates, unread = sys.stdout.write, 0, 0
    # Its line end is cut off again, but makes it quote any that is in a cell.
    added = csv.writer(buffer := io.StringIO(), delimiter=table.separator)
    shows_progress = sys.stderr.isatty()
    if codecs.lookup(table.encoding).name != "utf-8":
        write("\ufeff")  # without it, Excel takes the file for Windows-1252
    for index, (cells, text) in enumerate(table.rows()):
        if index < table.header_index or not cells:
            write(text)
            continue
        ours = _OURS
        if index > table.header_index:
            given = {name: cells[at].strip() for name, at in places.items() if at < len(cells)}
            ours = _cells(options | {name: cell for name, cell in given.items() if cell})
            dates, unread = dates + any(ours), unread + bool(ours[-1])
        buffer.seek(0)
        buffer.truncate()
        added.writerow([""] * (table.width - len(cells) + 1) + ours)
        body = text.rstrip("\r\n")
        write(f"{body}{buffer.getvalue()[:-2]}{text[len(body) :]}")
        if shows_progress and index % _ROWS_PER_REPORT == 0 and index:
            print(f"\r{index:,} of {table.length:,} rows", end="", file=sys.stderr, flush=True)
    sys.stdout.flush()
    if shows_progress and table.length > _ROWS_PER_REPORT:
        print(f"\r{table.length:,} of {table.length:,} rows", file=sys.stderr)
    return dates, unread


def _cells(arguments: dict[str, Any]) -> list[str]:
    if "text" not in arguments:
        return [""] * len(_OURS)
    try:
        when = parse_when(**arguments)
        return [*_described(when, Reform.of(arguments["reform"])), ""]
    except (CalendarError, ImportError) as error:  # a row's locale may need the extra
        problem = in_our_words(str(error))
    # A spreadsheet would take the sign of a year for the start of a formula.
    return [""] * (len(_OURS) - 1) + [problem if problem[0].isalnum() else f"the date {problem}"]


def _described(when: When, reform: Reform) -> list[str]:
    first, last = when.earliest, when.latest
    meaning, *in_each = (str(when_under(when, one)) for one in (reform, JULIAN, GREGORIAN))
    weekday = str(first.weekday) if first and first == last else ""
    return [
        meaning,
        weekday,
        *in_each,
        *(str(day.julian_day) if day else "" for day in (first, last)),
    ]
