"""The command's arguments, in the habits of cal."""

import argparse
import re
from collections.abc import Sequence
from typing import NoReturn

from calendrics import Date, Month, __version__
from calendrics._core._checks import shown
from calendrics._languages._english import ENGLISH
from calendrics._languages._locale_lookup import language_of
from calendrics._parsing._folding import fold
from calendrics._parsing._roles import ORDERS
from calendrics._values._year import Year


class UsageError(Exception):
    """Arguments that do not make sense."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message} (see --help)")


def _parser() -> _Parser:
    parser = _Parser(
        prog="calendrics",
        usage="%(prog)s [options] [[month] year]",
        description="Print a calendar as it really was. With no arguments, print this month.",
        epilog="Years are astronomical. Put -- before a negative one: calendrics -- march -43",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("when", nargs="*", metavar="[month] year", help="the month is a number or a name")
    span = parser.add_mutually_exclusive_group().add_argument
    span("-y", dest="whole_year", action="store_true", help="the whole year")
    span("-3", dest="three_months", action="store_true", help="the month and those on each side")
    span("--date", metavar="TEXT", help="one day's weekday, labels and Julian day")
    span("--list-reforms", action="store_true", help="the places that --reform knows")
    add("-j", dest="day_of_year", action="store_true", help="number the days from 1 January")
    add("-w", dest="weeks", action="store_true", help="number the weeks")
    add("-M", dest="monday", action="store_true", help="begin the week on Monday")
    add("--vertical", action="store_true", help="run the weeks down the page, as ncal does")
    add("--reform", default="GB", metavar="PLACE", help="a code or name (default: GB)")
    add("--locale", metavar="NAME", help="the language, such as de or de_DE (default: English)")
    add("--order", choices=ORDERS, help="how to read a --date that is all numbers")
    add("--format", choices=("text", "html", "json"), default="text", help="(default: text)")
    add("--version", action="version", version=f"%(prog)s {__version__}")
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
    if len(arguments.when) > 2:
        parser.error("too many arguments: give at most a month and a year")
    if arguments.date is not None or arguments.list_reforms:
        if arguments.when:
            parser.error("--date and --list-reforms take no month or year")
        if arguments.format == "html":
            parser.error("--date and --list-reforms print text or json, not html")
    elif arguments.order:
        parser.error("--order needs --date")
    if arguments.vertical and arguments.format != "text":
        parser.error("--vertical needs --format text")
    return arguments


def chosen_months(arguments: argparse.Namespace, today: Date) -> list[Month]:
    """One month, three, or a year's twelve."""
    words, year, month = arguments.when, today.year, today.month
    only_year = len(words) == 1 and _is_number(words[0])
    if only_year or len(words) == 2:
        if not _is_number(words[-1]):
            raise UsageError(f"the year must be a whole number, not {shown(words[-1])}")
        year = int(words[-1])
    if words and not only_year:
        month = int(words[0]) if _is_number(words[0]) else _named_month(words[0], arguments.locale)
    chosen = Month(year, month, today.reform)
    if arguments.three_months:
        if only_year:
            raise UsageError("-3 needs a month as well as a year")
        return [chosen - 1, chosen, chosen + 1]
    if only_year or arguments.whole_year:
        return list(Year(year, today.reform).months)
    return [chosen]


def _is_number(word: str) -> bool:
    return re.fullmatch(r"[+-]?[0-9]{1,40}", word) is not None


def _named_month(word: str, locale: str | None) -> int:
    """A whole name, or its first three letters or more."""
    start = fold(word).rstrip(".")
    for language in (language_of(locale), ENGLISH):
        names = [
            (number, fold(name))
            for forms in (language.title_months, language.date_months)
            for number, name in enumerate(forms, 1)
        ]
        whole = {number for number, name in names if name == start}
        begun = {number for number, name in names if len(start) >= 3 and name.startswith(start)}
        if len(found := whole or begun) == 1:
            return found.pop()
    raise UsageError(f"{shown(word)} is not a month: give a number from 1 to 12, or a name")
