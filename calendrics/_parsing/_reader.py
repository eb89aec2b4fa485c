"""The reader's one door: a text through the four steps, or fields that a format has sorted out."""

import re
from collections.abc import Sequence

import attrs

from calendrics._core._checks import shown, wrong_type
from calendrics._core._errors import ParseError
from calendrics._core._reform import Reform
from calendrics._languages._english import ENGLISH
from calendrics._languages._language import Order, as_order
from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._parsing._forms._fitting import Fit, fits_of
from calendrics._parsing._readings._numbers import settle_numbers
from calendrics._parsing._readings._reading import bare_period, reading_of_ends
from calendrics._parsing._tokens._splitting import tokenizer_for
from calendrics._parsing._tokens._vocabulary import Meanings
from calendrics._parsing._verdict import day_meant, month_meant, outcomes_of, unreadable, when_meant
from calendrics._parsing._within import Within, as_within
from calendrics._parsing._written import ImpossibleError, Options, Written
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._when import Doubt, Kind, When, when_of
from calendrics._values._year_start import YearStart

__all__ = [
    "LONGEST_TEXT",
    "Options",
    "Within",
    "Written",
    "as_within",
    "check_text",
    "options_of",
    "read_day",
    "read_fields",
    "read_month",
    "read_when",
    "unreadable",
    "words_and_phrase",
]

LONGEST_TEXT = 200
_WITH_PHRASE = r"(?is)(\W*int\b[^(]*)\((.*)\)\s*"  # GEDCOM 5.5.1's INT 1752 (a phrase)
_AS_STR_WRITES = r"\s*[0-9]{4,}-[0-9]{2}-[0-9]{2}\s*"
_MONTH_AS_STR_WRITES = r"\s*(?P<year>[0-9]{4,})-[0-9]{2}\s*"


def options_of(
    reform: Reform | str,
    order: Order | None,
    locale: LocaleLike,
    year_start: YearStart | str | None,
    within: tuple[int, int] | None,
    *,
    duals_are_julian: bool = False,
    wants_a_day: bool = False,
) -> Options:
    order = None if order is None else as_order(order)
    reform = reform if type(reform) is Reform else Reform.of(reform)
    language = ENGLISH if locale is None else language_of(locale)
    start = None if year_start is None else YearStart.of(year_start)
    years = None if within is None else as_within(within)
    count = language.other_count
    return Options(reform, order, start, language, count, years, duals_are_julian, wants_a_day)


def read_day(text: str, options: Options) -> Date:
    check_text(text)
    fits, tokens, options = _fitted(text, options)
    if fits and fits[0].is_day and isinstance(date := bare_period(fits, tokens, options), Date):
        return date
    date = day_meant(text, outcomes_of(fits, tokens, options), tokens)
    return date if date.reform is options.reform else date.convert(options.reform)


def read_when(text: str, options: Options) -> When:
    words, phrase = words_and_phrase(text)
    fits, tokens, options = _fitted(words, options)
    if (period := bare_period(fits, tokens, options)) is not None:
        return when_of("on", (period, period), doubt=fits[0].doubt, phrase=phrase)
    when = when_meant(text, outcomes_of(fits, tokens, options), tokens)
    return attrs.evolve(when, phrase=phrase) if phrase else when


def read_month(text: str, options: Options) -> Month:
    check_text(text)
    words, options = text, options.but(wants_a_month=True)
    if as_str_writes := re.fullmatch(_MONTH_AS_STR_WRITES, text):
        options = options.but(other_count=None)
        if len(as_str_writes["year"]) > 4:  # a sign shows that it is no day number
            words = f"+{text.strip()}"
    fits, tokens, options = _fitted(words, options)
    return month_meant(text, outcomes_of(fits, tokens, options), tokens, options.reform)


def _fitted(text: str, options: Options) -> tuple[Sequence[Fit], Sequence[Meanings], Options]:
    if options.other_count and re.fullmatch(_AS_STR_WRITES, text):
        options = options.but(other_count=None)  # what `str` wrote is in our years
    shape, tokens = tokenizer_for(options.language).split(text)
    order = "ymd" if options.wants_a_month else options.order  # so 2011/12 is no dual year
    return fits_of(shape, order, options.within is not None), tokens, options


def read_fields(
    text: str, kind: Kind, ends: list[Written], doubt: Doubt | None, options: Options
) -> When:
    """Step 3 alone, for a format whose own grammar says which field is which."""
    try:
        for end in ends:
            if end.second:
                settle_numbers(end, options)
        return reading_of_ends(kind, ends, doubt, options)
    except ImpossibleError as problem:
        raise unreadable(text, problem) from None


def words_and_phrase(text: str) -> tuple[str, str]:
    """The date itself, and the phrase of GEDCOM's INT if it has one."""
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
