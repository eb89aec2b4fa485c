"""Defines and checks the command's arguments, which follow those of cal(1) where they can."""

import argparse
import os
import re
from collections.abc import Sequence
from typing import NoReturn

from calendrics import (
    CalendarError,
    ParseError,
    Reform,
    __version__,
    easter,
    orthodox_easter,
)
from calendrics._cli._fields import DEFAULT_FIELDS, FIELDS
from calendrics._cli._messages import standard_output
from calendrics._cli._reading import read
from calendrics._core._checks import shown
from calendrics._core._weekday_enum import as_weekday
from calendrics._languages._language import ORDERS


class UsageError(Exception):
    """The arguments, or a file that they name, cannot be used. The command exits with 2."""


class _Parser(argparse.ArgumentParser):
    """An argument parser that leaves it to `main` to report each error."""

    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message} (see --help)")

    def exit(self, status: int = 0, message: str | None = None) -> NoReturn:
        # argparse calls this after --help or --version. If the output fails, flushing it here lets
        # `main` report that, where Python's own flush on exit would print a raw error.
        standard_output().flush()
        super().exit(status, message)


def _count(word: str) -> int:
    if not re.fullmatch("[0-9]{1,40}", word):
        raise argparse.ArgumentTypeError(f"{shown(word)} is not a number of months")
    return int(word)


def _year_and_month(word: str) -> tuple[int, int]:
    if not (match := re.fullmatch("(-?[0-9]{1,40})-([0-9]{1,2})", word)):
        raise argparse.ArgumentTypeError(f"{shown(word)} is no year and month, such as 1752-09")
    year, month = match.groups()
    return int(year), int(month)


def _weekday(name: str) -> str:
    try:
        return str(as_weekday(name))
    except CalendarError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _encoding(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise argparse.ArgumentTypeError(f"{shown(name)} is no encoding, such as cp1250") from None
    return name


def _fields(text: str) -> list[str]:
    fields = [name.strip().lower() for name in text.split(",")]
    for name in fields:
        if name not in FIELDS:
            raise argparse.ArgumentTypeError(f"{shown(name)} is none of {', '.join(FIELDS)}")
        if fields.count(name) > 1:
            raise argparse.ArgumentTypeError(f"{shown(name)} is named twice")
    return fields


def _file_name(name: str) -> str:
    if not name:
        raise argparse.ArgumentTypeError("it needs a file's name")
    if not os.path.basename(name):
        raise argparse.ArgumentTypeError(f"'{name}' names a folder: add a file's name")
    return name


_EXAMPLES = """\
Years are astronomical. Put -- before a negative one: calendrics -- march -43

examples:
  calendrics 9 1752                                  a month
  calendrics --date "14 Oct 1066"                    a date's weekday
  calendrics --table burials.csv --output dated.csv  a file of dates
"""
# The options that only --table takes, by their names in the parsed arguments.
_TABLE_OPTIONS = {
    "output": "--output",
    "columns": "--column",
    "has_no_header": "--no-header",
    "fields": "--fields",
    "place_column": "--place-column",
    "locale_column": "--locale-column",
    "year_start_column": "--year-start-column",
    "encoding": "--encoding",
}
_READING_OPTIONS = {"order": "--order", "year_start": "--year-start", "within": "--within"}
# The two years of --within. Each has six digits at most, since 18800101 is a whole day.
_TWO_NUMBERS = re.compile(r"(-?[0-9]{1,6}) *(?:--?|–|—|to) *([0-9]{1,6})")


def _parser() -> _Parser:
    parser = _Parser(
        prog="calendrics",
        usage="%(prog)s [options] [[[day] month] year]",
        description="Print a calendar as it really was. With no arguments, print this month.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    _add_months(parser)
    _add_reports(parser)
    _add_layout(parser)
    _add_reading(parser)
    return parser


def _add_months(parser: _Parser) -> None:
    add = parser.add_argument
    add("when", nargs="*", metavar="[[day] month] year", help="the month is a number or a name")
    add("-m", dest="month", metavar="MONTH", help="this month; 3f is next March, and 3p last")
    add("-d", dest="now", metavar="YYYY-MM", type=_year_and_month, help="pretend it is this month")
    add("-1", dest="around", action="store_const", const=0, help="one month")
    add("-3", dest="around", action="store_const", const=1, help="the month and those on each side")
    add("-y", dest="whole_year", action="store_true", help="the whole year")
    add("-A", dest="after", metavar="N", type=_count, help="N more months after")
    add("-B", dest="before", metavar="N", type=_count, help="N more months before")
    add("-n", dest="count", metavar="N", type=_count, help="N months in all, from the month on")


def _add_reports(parser: _Parser) -> None:
    """Add the options that print something other than a calendar."""
    about = "copy a CSV file, or -, adding what its dates mean"
    parser.add_argument("--table", metavar="FILE", help=about)
    add = parser.add_mutually_exclusive_group().add_argument
    add("--date", metavar="TEXT", help="what a written date means, in both calendars")
    add("-e", dest="easter", action="store_const", const=easter, help="the year's Easter")
    add("-o", dest="easter", action="store_const", const=orthodox_easter, help="the Orthodox one")
    add("-p", "--list-reforms", action="store_true", help="the places that --reform knows")


def _add_layout(parser: _Parser) -> None:
    add = parser.add_argument
    add("-j", dest="day_of_year", action="store_true", help="number the days from 1 January")
    add("-w", dest="weeks", action="store_true", help="number the weeks")
    for short, long, day in (("-M", "--monday", "Monday"), ("-S", "--sunday", "Sunday")):
        add(short, long, dest="first_weekday", action="store_const", const=day, help=f"{day} first")
    add(
        "--first-weekday", metavar="NAME", type=_weekday, help="any weekday first, such as Saturday"
    )
    add("--vertical", action="store_true", help="run the weeks down the page, as ncal does")
    add("-s", "--reform", metavar="PLACE", help="whose calendar: a code or name (default: GB)")
    add("--locale", metavar="NAME", help="the language, such as de or de_DE (default: English)")
    add("--format", choices=("text", "html", "json"), default="text", help="(default: text)")
    add("--version", action="version", version=f"%(prog)s {__version__}")


def _add_reading(parser: _Parser) -> None:
    add = parser.add_argument_group("with --date or --table").add_argument
    add("--order", choices=ORDERS, help="how to read a date that is all numbers")
    add("--year-start", metavar="NAME", help="when a written year began, such as England")
    add("--within", metavar="YEARS", help="the years that the source can have, such as 1880-1979")

    add = parser.add_argument_group("with --table").add_argument
    add("--output", metavar="FILE", type=_file_name, help="write the copy to this file")
    add(
        "--column",
        dest="columns",
        action="append",
        metavar="NAME",
        help="the column of dates (default: date); give it again for another",
    )
    add(
        "--no-header",
        dest="has_no_header",
        action="store_const",
        const=True,
        help="the file has none, so each column is named by its number, from 1",
    )
    add("--fields", metavar="NAME,...", type=_fields, help=f"columns to add: {', '.join(FIELDS)}")
    for what in ("place", "locale", "year-start"):
        add(f"--{what}-column", metavar="NAME", help=f"a column with each row's {what}")
    add("--encoding", metavar="NAME", type=_encoding, help="if it is not UTF-8 or UTF-16")


def parse_arguments(argv: Sequence[str] | None) -> argparse.Namespace:
    """Return the arguments with their defaults filled in, or raise `UsageError`."""
    parser = _parser()
    # `parse_args` would stop taking positionals at the first option, as in "9 -j 1752", and
    # `parse_intermixed_args` mistakes what follows "--" for options. So we sort out the rest.
    arguments, rest = parser.parse_known_args(argv)
    arguments.when += [word for word in rest if word != "--"]
    if "--" in rest:
        rest = rest[: rest.index("--")]
    if unknown := [word for word in rest if word.startswith("-")]:
        parser.error(f"unknown option {shown(unknown[0])}")
    if clash := _clash(arguments):
        parser.error(clash)

    # These defaults are set last, since `_clash` must see which options the user gave.
    arguments.names_a_reform = arguments.reform is not None
    if arguments.reform is None:
        arguments.reform = "GB"
    arguments.columns = arguments.columns or ["date"]
    arguments.fields = arguments.fields or DEFAULT_FIELDS
    return arguments


def years_within(arguments: argparse.Namespace) -> tuple[int, int] | None:
    """Return the first and last year of --within, which may be any date, such as "1880s"."""
    if arguments.within is None:
        return None
    if numbers := _TWO_NUMBERS.fullmatch(arguments.within.strip()):
        first, last = map(int, numbers.groups())
        if first <= last:  # otherwise it may be like 1880-95, which the parser can read
            return first, last
    reform = Reform.of(arguments.reform)
    advice = "--within takes a first and a last year, such as 1880-1979"
    try:
        when = read(arguments.within, arguments.reform, arguments.order, arguments.locale)
    except ParseError as error:
        raise UsageError(f"{advice}: {error}") from None
    if not (when.earliest and when.latest):
        raise UsageError(f"{advice}, and {shown(arguments.within)} has an open end")
    return when.earliest.convert(reform).year, when.latest.convert(reform).year


def _has_any(given: argparse.Namespace, *names: str) -> bool:
    return any(getattr(given, name) is not None for name in names)


def _clash(given: argparse.Namespace) -> str | None:
    """Return a message that says why these arguments do not go together, or None if they do."""
    words = len(given.when)
    is_report = given.date is not None or given.list_reforms
    has_span = given.whole_year or _has_any(given, "around", "after", "before")
    chooses_months = has_span or _has_any(given, "count", "month")
    if given.table is None:
        for name, option in _TABLE_OPTIONS.items():
            if _has_any(given, name):
                return f"{option} needs --table"
    elif given.easter is orthodox_easter:
        return "-o is the Orthodox Easter, as in ncal: to name the table's copy, write --output"
    elif is_report or given.easter:
        return "--table is not allowed with --date, -e or -p"
    elif words or chooses_months or given.format != "text":
        return "--table takes one file, and no month, year or --format"
    elif given.has_no_header and given.columns is None:
        return "--no-header needs --column, with the number of the column of dates"
    if words > 3:
        return "too many arguments: give at most a day, a month and a year"
    if is_report or given.easter:
        if is_report and words:
            return "--date and --list-reforms take no month or year"
        if words > 1:
            return "-e and -o take only a year"
        if chooses_months:
            return "a span of months is not allowed with --date, -e, -o or -p"
        if given.format == "html":
            return "--date, -e, -o and -p print text or json, not html"
    if given.around and given.whole_year:
        return "-3 is not allowed with -y"
    if given.count is not None and has_span:
        return "-n is not allowed with -1, -3, -y, -A or -B"
    if given.month is not None and words > 1:
        return "-m is not allowed with another month"
    if not _has_any(given, "date", "table"):
        for name, option in _READING_OPTIONS.items():
            if _has_any(given, name):
                return f"{option} needs --date or --table"
    if given.vertical and given.format != "text":
        return "--vertical needs --format text"
    return None
