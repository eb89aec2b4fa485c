"""Which months the arguments ask for, and which day to mark."""

import re
from argparse import Namespace

from calendrics import Date, Month
from calendrics._cli._arguments import UsageError
from calendrics._core._checks import shown
from calendrics._languages._english import ENGLISH
from calendrics._languages._folding import fold
from calendrics._languages._locale_lookup import language_of

_MOST_MONTHS = 12_000


def chosen_months(arguments: Namespace, today: Date) -> tuple[list[Month], Date]:
    month, marked, only_year = _chosen_month(arguments, today)
    if only_year and arguments.around is not None:
        raise UsageError(f"-{2 * arguments.around + 1} needs a month as well as a year")
    if arguments.count is not None:
        before, count = 0, arguments.count
    elif only_year or arguments.whole_year:
        before, count = month.month - 1, 12
    else:
        before = arguments.around or 0
        count = 2 * before + 1
    before += arguments.before or 0
    count += (arguments.before or 0) + (arguments.after or 0)
    if not 1 <= count <= _MOST_MONTHS:
        raise UsageError(f"from 1 to {_MOST_MONTHS:,} months can be printed, not {count:,}")
    return [month + (step - before) for step in range(count)], marked


def chosen_year(arguments: Namespace, today: Date) -> int:
    words = arguments.when
    return _number("year", words[-1]) if words else _this_month(arguments, today).year


def _this_month(arguments: Namespace, today: Date) -> Month:
    year, month = arguments.now or (today.year, today.month)
    return Month(year, month, today.reform)


def _chosen_month(arguments: Namespace, today: Date) -> tuple[Month, Date, bool]:
    """The month, the day to mark, and whether only a year was given."""
    words, reform, now = arguments.when, today.reform, _this_month(arguments, today)
    if arguments.month is not None:
        name, direction = _name_and_direction(arguments.month)
        month = Month(chosen_year(arguments, today), _month_number(name, arguments.locale), reform)
        if not words and direction * (month - now) <= 0:
            month += 12 * direction
        return month, today, False
    if not words:
        return now, today, False
    if len(words) == 1:
        if _is_number(words[0]):
            return Month(int(words[0]), 1, reform), today, True
        return Month(now.year, _month_number(words[0], arguments.locale), reform), today, False
    month = Month(chosen_year(arguments, today), _month_number(words[-2], arguments.locale), reform)
    return month, month.day(_number("day", words[0])) if len(words) == 3 else today, False


def _name_and_direction(word: str) -> tuple[str, int]:
    """As in BSD, 3f is the following March and 3p the preceding one."""
    if match := re.fullmatch("([0-9]+)([fp])", word):
        return match[1], 1 if match[2] == "f" else -1
    return word, 0


def _number(name: str, word: str) -> int:
    if not _is_number(word):
        raise UsageError(f"the {name} must be a whole number, not {shown(word)}")
    return int(word)


def _is_number(word: str) -> bool:
    return re.fullmatch(r"[+-]?[0-9]{1,40}", word) is not None


def _month_number(word: str, locale: str | None) -> int:
    """A number, a whole name, or its first three letters or more."""
    if _is_number(word):
        return int(word)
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
