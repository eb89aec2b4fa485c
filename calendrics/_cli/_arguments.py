"""The command's arguments, in the habits of cal."""

import argparse
import re
from collections.abc import Sequence
from typing import NoReturn

from calendrics import __version__, easter, orthodox_easter
from calendrics._core._checks import shown
from calendrics._languages._language import ORDERS


class UsageError(Exception):
    """Arguments that do not make sense."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message} (see --help)")


def _count(word: str) -> int:
    if not re.fullmatch("[0-9]{1,40}", word):
        raise argparse.ArgumentTypeError(f"{shown(word)} is not a number of months")
    return int(word)


def _year_and_month(word: str) -> tuple[int, int]:
    if not (match := re.fullmatch("(-?[0-9]{1,40})-([0-9]{1,2})", word)):
        raise argparse.ArgumentTypeError(f"{shown(word)} is no year and month, such as 1752-09")
    return int(match[1]), int(match[2])


def _encoding(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise argparse.ArgumentTypeError(f"{shown(name)} is no encoding, such as cp1250") from None
    return name


def _parser() -> _Parser:
    parser = _Parser(
        prog="calendrics",
        usage="%(prog)s [options] [[[day] month] year]",
        description="Print a calendar as it really was. With no arguments, print this month.",
        epilog="Years are astronomical. Put -- before a negative one: calendrics -- march -43",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("when", nargs="*", metavar="[[day] month] year", help="the month is a number or a name")
    add(
        "-m",
        dest="month",
        metavar="MONTH",
        help="this month; 3f and 3p are the next and last March",
    )
    add(
        "-d",
        dest="now",
        metavar="YYYY-MM",
        type=_year_and_month,
        help="take this for the month now",
    )
    add("-1", dest="around", action="store_const", const=0, help="one month")
    add("-3", dest="around", action="store_const", const=1, help="the month and those on each side")
    add("-y", dest="whole_year", action="store_true", help="the whole year")
    add("-A", dest="after", metavar="N", type=_count, help="N more months after")
    add("-B", dest="before", metavar="N", type=_count, help="N more months before")
    add("-n", dest="count", metavar="N", type=_count, help="N months in all, from the month on")
    instead = parser.add_mutually_exclusive_group().add_argument
    instead("--date", metavar="TEXT", help="what a written date means, in both calendars")
    instead("--table", metavar="FILE", help="copy a CSV file, or -, adding what its dates mean")
    instead("-e", dest="easter", action="store_const", const=easter, help="the year's Easter")
    instead(
        "-o", dest="easter", action="store_const", const=orthodox_easter, help="the Orthodox one"
    )
    instead("-p", "--list-reforms", action="store_true", help="the places that --reform knows")
    add("-j", dest="day_of_year", action="store_true", help="number the days from 1 January")
    add("-w", dest="weeks", action="store_true", help="number the weeks")
    for day in ("Monday", "Sunday"):
        add(
            f"-{day[0]}",
            f"--{day.lower()}",
            dest="first_weekday",
            action="store_const",
            const=day,
            help=f"weeks begin on {day}",
        )
    add("--vertical", action="store_true", help="run the weeks down the page, as ncal does")
    add("-s", "--reform", default="GB", metavar="PLACE", help="a code or name (default: GB)")
    add("--locale", metavar="NAME", help="the language, such as de or de_DE (default: English)")
    add("--order", choices=ORDERS, help="how to read a date that is all numbers")
    add("--year-start", metavar="NAME", help="when a written year began, such as England")
    add("--format", choices=("text", "html", "json"), default="text", help="(default: text)")
    add("--version", action="version", version=f"%(prog)s {__version__}")
    add = parser.add_argument_group("with --table").add_argument
    add("--column", metavar="NAME", help="the column of dates (default: date)")
    for what in ("place", "locale", "year-start"):
        add(f"--{what}-column", metavar="NAME", help=f"a column with each row's {what}")
    add("--encoding", metavar="NAME", type=_encoding, help="if it is not UTF-8 or UTF-16")
    return parser


def parse_arguments(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    # Plain parsing stops taking positionals at the first option, as in "9 -j 1752", and the
    # intermixed kind mistakes what follows "--" for options.
    arguments, rest = parser.parse_known_args(argv)
    arguments.when += [word for word in rest if word != "--"]
    if "--" in rest:
        rest = rest[: rest.index("--")]
    if unknown := [word for word in rest if word.startswith("-")]:
        parser.error(f"unknown option {shown(unknown[0])}")
    if clash := _clash(arguments):
        parser.error(clash)
    return arguments


def _clash(given: argparse.Namespace) -> str | None:
    """Why these arguments do not go together, if they do not."""
    words, is_report = len(given.when), given.date is not None or given.list_reforms
    has_span = given.whole_year or (given.around, given.after, given.before) != (None,) * 3
    if given.table is None:
        for name in ("column", "place_column", "locale_column", "year_start_column", "encoding"):
            if getattr(given, name) is not None:
                return f"--{name.replace('_', '-')} needs --table"
    elif words or has_span or (given.count, given.month, given.format) != (None, None, "text"):
        return "--table takes one file, and no month, year or --format"
    if words > 3:
        return "too many arguments: give at most a day, a month and a year"
    if is_report or given.easter:
        if is_report and words:
            return "--date and --list-reforms take no month or year"
        if words > 1:
            return "-e and -o take only a year"
        if has_span or (given.count, given.month) != (None, None):
            return "a span of months is not allowed with --date, -e, -o or -p"
        if given.format == "html":
            return "--date, -e, -o and -p print text or json, not html"
    if given.around and given.whole_year:
        return "-3 is not allowed with -y"
    if given.count is not None and has_span:
        return "-n is not allowed with -1, -3, -y, -A or -B"
    if given.month is not None and words > 1:
        return "-m is not allowed with another month"
    if (given.date, given.table) == (None, None) != (given.order, given.year_start):
        return f"{'--order' if given.order else '--year-start'} needs --date or --table"
    if given.vertical and given.format != "text":
        return "--vertical needs --format text"
    return None
