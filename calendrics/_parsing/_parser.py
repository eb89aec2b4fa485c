"""The way into the parser for the rest of the package. It takes a text through the four steps."""

import re
from collections.abc import Sequence

import attrs

from calendrics._core._checks import shown, wrong_type
from calendrics._core._errors import ParseError
from calendrics._core._reform import BRITAIN, Reform
from calendrics._customs._year_start import YearStart
from calendrics._languages._english import ENGLISH
from calendrics._languages._language import Order, as_order
from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._parsing._choosing import day_meant, month_day_meant, month_meant, when_meant
from calendrics._parsing._expressions import DateExpr, Join
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, Refusal, WrongParseError, unreadable
from calendrics._parsing._resolving._clauses import clause_for
from calendrics._parsing._resolving._making import year_after_slash
from calendrics._parsing._resolving._plans import Plan, plans_for
from calendrics._parsing._resolving._years._numbered import SecondYear, YearNumber, year_number_of
from calendrics._parsing._tokens._splitting import Tokens, tokenizer_for
from calendrics._parsing._within import Within, as_within
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._month_day import MonthDay
from calendrics._values._when import Doubt, Kind, When

__all__ = [
    "LONGEST_TEXT",
    "Options",
    "Refusal",
    "SecondYear",
    "Within",
    "YearNumber",
    "as_within",
    "check_text",
    "day_from_text",
    "month_day_from_text",
    "month_from_text",
    "options_of",
    "resolve_expressions",
    "second_year",
    "unreadable",
    "when_from_text",
    "when_or_refusal",
    "words_and_phrase",
    "year_number_of",
]

LONGEST_TEXT = 200
_WITH_PHRASE = r"(?is)(\W*int\b[^(]*)\((.*)\)\s*"  # GEDCOM 5.5.1's INT 1752 (a phrase)
_AS_STR_WRITES = r"\s*[0-9]{4,}-[0-9]{2}-[0-9]{2}\s*"
_MONTH_AS_STR_WRITES = r"\s*(?P<year>[0-9]{4,})-(?P<month>[0-9]{2})\s*"
_DEFAULTS = Options(BRITAIN)
_JOINS = Join(), Join("to")  # of a range's two ends


def options_of(
    reform: Reform | str,
    order: Order | None,
    locale: LocaleLike,
    year_start: YearStart | str | None,
    within: tuple[int, int] | None,
    *,
    duals_are_julian: bool = False,
) -> Options:
    is_plain = order is None and locale is None and year_start is None and within is None
    if is_plain and reform is BRITAIN and not duals_are_julian:  # for the benchmark's parse_when
        return _DEFAULTS
    order = None if order is None else as_order(order)
    reform = reform if type(reform) is Reform else Reform.of(reform)
    language = ENGLISH if locale is None else language_of(locale)
    start = None if year_start is None else YearStart.of(year_start)
    years = None if within is None else as_within(within)
    count = language.other_count
    return Options(reform, order, start, language, count, years, duals_are_julian)


def day_from_text(text: str, options: Options) -> Date:
    check_text(text)
    date = day_meant(*_planned(text, options))
    if not isinstance(date, Date):
        raise Refusal(text, date).error()
    return date


def when_from_text(text: str, options: Options) -> When:
    when = when_or_refusal(text, options)
    if not isinstance(when, When):
        raise when.error()
    return when


def when_or_refusal(text: str, options: Options) -> When | Refusal:
    words, phrase = words_and_phrase(text)
    when = when_meant(*_planned(words, options))
    if not isinstance(when, When):
        return Refusal(text, when)
    return attrs.evolve(when, phrase=phrase) if phrase else when


def month_from_text(text: str, options: Options) -> Month:
    check_text(text)
    words, options = text, attrs.evolve(options, wants_a_month=True)
    if as_str_writes := re.fullmatch(_MONTH_AS_STR_WRITES, text):
        options = attrs.evolve(options, other_count=None)
        if len(as_str_writes["year"]) > 4:  # a sign shows that it is no day number
            words = f"+{text.strip()}"
    month = month_meant(*_planned(words, options))
    if as_str_writes and isinstance(month, WrongParseError):  # it was last tried as two years
        why = "month {} is out of range: months run from 1 to 12"
        month = ImpossibleError(why, int(as_str_writes["month"]))
    if not isinstance(month, Month):
        raise Refusal(text, month).error()
    return month


def month_day_from_text(text: str, options: Options) -> MonthDay:
    check_text(text)
    shape, tokens = tokenizer_for(options.language).split(text)
    plans = plans_for(shape, options.order, has_within=True, has_other_years=True)
    month_day = month_day_meant(plans, tokens, options)
    if not isinstance(month_day, MonthDay):
        raise Refusal(text, month_day).error()
    return month_day


def _planned(text: str, options: Options) -> tuple[Sequence[Plan], Tokens, Options]:
    if options.other_count and re.fullmatch(_AS_STR_WRITES, text):
        options = attrs.evolve(options, other_count=None)  # what `str` wrote is in our years
    shape, tokens = tokenizer_for(options.language).split(text)
    order = "ymd" if options.wants_a_month else options.order  # so 2011/12 is no dual year
    has_other_years = options.start is not None or options.other_count is not None
    return plans_for(shape, order, options.within is not None, has_other_years), tokens, options


def resolve_expressions(
    text: str, kind: Kind, exprs: list[DateExpr], doubt: Doubt | None, options: Options
) -> When:
    """Take step 3 alone, for a format whose own grammar gives one date, or the two of a range."""
    try:
        return clause_for(kind, _JOINS[: len(exprs)]).of_expressions(exprs, doubt, options).when
    except ImpossibleError as problem:
        raise unreadable(text, problem) from None


def second_year(text: str, year: int, digits: str) -> int:
    """Return the 1732 of 1731/32, for a format with a grammar of its own."""
    try:
        return year_after_slash(year, None, digits)
    except ImpossibleError as problem:
        raise unreadable(text, problem) from None


def words_and_phrase(text: str) -> tuple[str, str]:
    """Return the date itself, and the phrase of GEDCOM's INT if it has one."""
    check_text(text)
    match = re.fullmatch(_WITH_PHRASE, text) if "(" in text else None
    if not match:
        return text, ""
    words, phrase = match.groups()
    if phrase and phrase.splitlines() != [phrase]:
        raise unreadable(text, "its phrase has a line break")
    return words, phrase.strip()


def check_text(text: str) -> None:
    if not isinstance(text, str):
        raise wrong_type("text", "a string", text)
    if len(text) > LONGEST_TEXT:
        raise ParseError(
            f"cannot read {shown(text[:40])}...: it has {len(text):,} characters, "
            f"and a date may have at most {LONGEST_TEXT}"
        )
