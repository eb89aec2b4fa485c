"""Works out which months the arguments ask for, and which day to highlight."""

import re
from argparse import Namespace

from calendrics import Date, Month
from calendrics._cli._arguments import UsageError
from calendrics._cli._messages import as_typed
from calendrics._core._checks import shown
from calendrics._languages._english import ENGLISH
from calendrics._languages._folding import fold
from calendrics._languages._locale_lookup import language_of

_MOST_MONTHS = 12_000


def chosen_months(arguments: Namespace, today: Date) -> tuple[list[Month], Date]:
    """Return the months to print, in order, and the day to highlight."""
    month, marked, only_year = _chosen_month(arguments, today)
    if only_year and arguments.around is not None:
        raise UsageError(f"{'-3' if arguments.around else '-1'} needs a month as well as a year")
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
    return _whole_number("year", words[-1]) if words else _this_month(arguments, today).year


def _this_month(arguments: Namespace, today: Date) -> Month:
    """Return the current month, or the one that -d puts in its place."""
    year, month = arguments.now or (today.year, today.month)
    return Month(year, month, today.reform)


def _chosen_month(arguments: Namespace, today: Date) -> tuple[Month, Date, bool]:
    """Return the month asked for, the day to highlight, and whether only a year was given."""
    words, reform, now = arguments.when, today.reform, _this_month(arguments, today)
    if arguments.month is not None:
        name, direction = _name_and_direction(arguments.month)
        month = Month(chosen_year(arguments, today), _month_named(name, arguments.locale), reform)
        if not words and direction == "f" and month <= now:
            month += 12
        elif not words and direction == "p" and month >= now:
            month -= 12
        return month, today, False
    if not words:
        return now, today, False
    _check_order(words)
    if len(words) == 1:
        if _is_number(words[0]):
            return Month(int(words[0]), 1, reform), today, True
        return Month(now.year, _month_named(words[0], arguments.locale), reform), today, False
    month = Month(chosen_year(arguments, today), _month_named(words[-2], arguments.locale), reform)
    marked = month.day(_whole_number("day", words[0])) if len(words) == 3 else today
    return month, marked, False


def _check_order(words: list[str]) -> None:
    """Raise `UsageError` for two common slips: a whole date as one word, and the year first."""
    first = words[0]
    if len(words) == 1:
        if not _is_number(first) and re.search("[0-9]{3}|[0-9][-./ ][0-9]", first):
            raise UsageError(
                f"{shown(first)} is not a month or a year: to read a date, write "
                f"{as_typed(['--date', first])}"
            )
        return
    is_a_year = _is_number(first) and int(first) > 31
    may_be_month_or_day = not _is_number(words[-1]) or 1 <= int(words[-1]) <= 31
    if is_a_year and may_be_month_or_day:
        raise UsageError(f"the year comes last: write {as_typed(words[::-1])}")


def _name_and_direction(word: str) -> tuple[str, str]:
    """Split the value of -m into a month and "f", "p" or "".

    As in BSD's cal, 3f is the following March and 3p the preceding one.
    """
    if match := re.fullmatch("([0-9]+)([fp])", word):
        number, direction = match.groups()
        return number, direction
    return word, ""


def _whole_number(name: str, word: str) -> int:
    if not _is_number(word):
        raise UsageError(f"the {name} must be a whole number, not {shown(word)}")
    return int(word)


def _is_number(word: str) -> bool:
    return re.fullmatch(r"[+-]?[0-9]{1,40}", word) is not None


def _month_named(word: str, locale: str | None) -> int:
    """Return the month meant by a number, a name, or a name's first three letters or more."""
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
