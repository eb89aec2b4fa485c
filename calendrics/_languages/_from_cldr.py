"""A `Language` from Babel's CLDR data. Only names and patterns are taken: no date goes in."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any

import babel
from babel import Locale, UnknownLocaleError
from babel.core import get_global
from babel.dates import tokenize_pattern
from babel.units import format_unit
from wcwidth import iter_graphemes, wcswidth

from calendrics._core._checks import shown
from calendrics._core._errors import CalendarError
from calendrics._core._warnings import warn
from calendrics._core._weekday_enum import Weekday
from calendrics._languages._first_weekday import first_weekday_of
from calendrics._languages._language import (
    DAY,
    MONTH,
    MONTH_NUMBER,
    SPACE,
    WEEKDAY,
    YEAR,
    Language,
    Pattern,
    Piece,
)
from calendrics._languages._other_counts import other_count_of
from calendrics._languages._word_files import words_of
from calendrics._languages._words import AD, BC, Words

_MONTHS = range(1, 13)
_DAYS = [day.stdlib for day in Weekday]
_MOST_SUBTAGS = 20
_POSIX_SCRIPTS = {"latin": "Latn", "cyrillic": "Cyrl"}
# Second spellings of a letter, from typewriters and old books.
_OTHER_LETTERS = {
    "de": str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"}),
    **dict.fromkeys(("da", "nb", "nn", "no"), str.maketrans({"å": "aa", "ø": "ö"})),
}


def load_language(name: str) -> Language:
    _warn_of_an_old_babel()
    locale = _find(name)
    months, days = locale.months, locale.days
    long_date, full_date = _date_format(locale, "long"), _date_format(locale, "full")
    date_pattern = _pattern(long_date)
    title = locale.datetime_skeletons.get("yMMMM")
    title_pattern = _pattern(title.pattern) if title else (MONTH, SPACE, YEAR)
    month_day_pattern = _pattern(locale.datetime_skeletons["MMMMd"].pattern)
    patterns = [
        date_pattern,
        title_pattern,
        month_day_pattern,
        _pattern(locale.date_formats["full"].pattern),
    ]
    weekday_pattern = _pattern(full_date, with_weekday=True)
    if WEEKDAY not in weekday_pattern:  # Volapük's has none
        weekday_pattern = (WEEKDAY, Piece(literal=", "), *date_pattern)
    words: Words = {
        "MONTH": {
            number: [
                *_month_spellings(forms, date_pattern),
                *_month_spellings(forms, month_day_pattern),
                *_as_a_number(number, month_day_pattern),
            ]
            for number, forms in enumerate(_grammar(months, _MONTHS), 1)
        },
        "WEEKDAY": dict(enumerate(_grammar(days, _DAYS))),
        "ERA": {
            era: [locale.eras[width][key] for width in ("abbreviated", "wide")]
            for key, era in enumerate((BC, AD))
        },
        "FILLER": list(_literals(patterns)),
        "SUFFIX": [*_suffixes(patterns), *_closing_words(weekday_pattern)],
    }
    weekday_form = "stand-alone" if "c" in _unquoted(full_date) else "format"
    at_home = _with_country(locale)
    before_christ, anno_domini = _era_templates(locale)
    return Language(
        tag="-".join(filter(None, (locale.language, locale.script, locale.territory))),
        direction="rtl" if locale.text_direction == "rtl" else "ltr",
        first_weekday=first_weekday_of(name, at_home),
        width=wcswidth,
        title_months=_names(months["stand-alone"]["wide"], _MONTHS),
        date_months=_names(months["format"]["wide"], _MONTHS),
        short_months=_names(months["stand-alone"]["abbreviated"], _MONTHS),
        date_weekdays=_names(days[weekday_form]["wide"], _DAYS),
        weekdays=_names(days["stand-alone"]["wide"], _DAYS),
        short_weekdays=_names(days["stand-alone"]["abbreviated"], _DAYS),
        column_heads=_column_heads(days["stand-alone"]),
        week=_week_name(locale),
        title_pattern=title_pattern,
        date_pattern=date_pattern,
        month_day_pattern=month_day_pattern,
        weekday_pattern=weekday_pattern,
        before_christ=before_christ,
        anno_domini=anno_domini,
        always_era="G" in _unquoted(long_date),
        words=[words, words_of(locale.language)],
        other_letters=_OTHER_LETTERS.get(locale.language, {}),
        other_count=other_count_of(name, locale.language, at_home.territory or ""),
    )


def _warn_of_an_old_babel() -> None:
    """Warn if Babel is too old, as it may be if another package installed it."""
    if tuple(map(int, re.findall("[0-9]+", babel.__version__)[:2])) < (2, 19):
        warn(
            f"Babel {babel.__version__} may give one language the names of another: calendrics "
            "needs Babel 2.19 or later, which its 'locale' extra installs"
        )


def _find(name: str) -> Locale:
    identifier, _, modifier = name.strip().replace("-", "_").partition("@")
    parts = identifier.partition(".")[0].split("_")
    if modifier in _POSIX_SCRIPTS:
        parts.insert(1, _POSIX_SCRIPTS[modifier])
    # As in a browser, a well-formed name loses parts from its end until it is known.
    while parts:
        with suppress(UnknownLocaleError, ValueError, OSError):
            return Locale.parse("_".join(parts))
        if len(parts) > _MOST_SUBTAGS or not re.fullmatch("[A-Za-z0-9]{1,8}", parts.pop()):
            break
    raise CalendarError(f"unknown locale {shown(name)}: use a CLDR name such as 'de' or 'de_DE'")


def _with_country(locale: Locale) -> Locale:
    """Add the likeliest country to a bare language, since weeks and eras go by country."""
    if locale.territory is None:
        likely = get_global("likely_subtags")
        with suppress(KeyError, UnknownLocaleError):
            locale = Locale.parse(likely.get(str(locale)) or likely[locale.language])
    return locale


def _names(by_key: Mapping[int, str], keys: Sequence[int]) -> list[str]:
    return [by_key[key] for key in keys]


def _grammar(names: Mapping[str, Any], keys: Sequence[int]) -> list[list[str]]:
    """Return the forms of each month or weekday: alone and in a date, in full and abbreviated."""
    tables = [names[use][width] for use in names for width in ("wide", "abbreviated")]
    return [[table[key] for table in tables] for key in keys]


def _date_format(locale: Locale, length: str) -> str:
    """Return a locale's date pattern, with an era that it spells out turned into a field.

    Tibetan spells out AD, which would otherwise stand beside a BC as well.
    """
    era = re.escape(locale.eras["abbreviated"][1])
    return re.sub(f"^{era}", "G", locale.date_formats[length].pattern)


def _pattern(text: str, *, with_weekday: bool = False) -> Pattern:
    """Return a CLDR pattern as pieces, without its era, which is written with the year."""
    parts: list[Piece] = []
    for _, value in tokenize_pattern(re.sub(r"G\s*(?=y)|(?<=y)\s*G", "", text)):
        if isinstance(value, str):
            # Babel cuts a literal at each quote.
            before = parts.pop().literal if parts and parts[-1].literal else ""
            parts.append(Piece(literal=before + value))
            continue
        letter, length = value
        if letter in "ML":
            parts.append(MONTH if length >= 3 else MONTH_NUMBER)
        elif letter in "dy":
            parts.append(DAY if letter == "d" else YEAR)
        elif letter in "Ec" and with_weekday:
            parts.append(WEEKDAY)
    return tuple(parts)


def _unquoted(pattern: str) -> str:
    """Return a CLDR pattern without its quoted text, so that each Latin letter is a field."""
    return re.sub("'[^']*'", "", pattern)


def _literals(patterns: Sequence[Pattern]) -> Iterator[str]:
    return (word for pattern in patterns for _, literal in pattern for word in literal.split())


def _suffixes(patterns: Sequence[Pattern]) -> Iterator[str]:
    """Yield the words that belong to the number before them, unlike the "de" of "3 de mayo"."""
    for pattern in patterns:
        for field, after, next_field in zip(
            pattern, pattern[1:], (*pattern[2:], None), strict=False
        ):
            if field in (YEAR, MONTH_NUMBER) or (field == DAY and next_field != MONTH):
                yield from _literals([(after,)])


def _closing_words(pattern: Pattern) -> Iterator[str]:
    """Return the words that follow a weekday at the end of a date, as in Uzbek."""
    return _literals([pattern[-1:]] if pattern[-2] == WEEKDAY else [])


def _month_spellings(forms: list[str], pattern: Pattern) -> Iterator[str]:
    for name in (*forms, *(_with_affixes(form, pattern) for form in forms)):
        yield name
        yield re.sub(r"(?<!\d)\d(?!\d)", r"0\g<0>", name)  # Vietnamese "tháng 3" is also "tháng 03"


def _as_a_number(month: int, pattern: Pattern) -> Iterator[str]:
    """Yield a month's number with the word that shows it to be a month, as in Buryat."""
    for left, right in pairwise(pattern):
        if left == MONTH_NUMBER and right.literal.strip().isalpha():
            yield f"{month}{right.literal}"


def _with_affixes(name: str, pattern: Pattern) -> str:
    """Return a month's name with the letters that the pattern joins to it, like Basque's "ren"."""
    for left, right in pairwise(pattern):
        if right == MONTH:
            name = re.split(r"\s", left.literal)[-1] + name
        elif left == MONTH:
            name += re.split(r"\s", right.literal)[0]
    return name


def _era_templates(locale: Locale) -> list[str]:
    eras = before_christ, anno_domini = _names(locale.eras["abbreviated"], (0, 1))
    if locale.language == "en":
        return [f"{{}} {before_christ}", f"{anno_domini} {{}}"]
    pattern = _unquoted(locale.datetime_skeletons["Gy"].pattern)
    if pattern.index("G") > pattern.index("y"):
        return [f"{{}} {era}" for era in eras]
    return [f"{era}{{}}" if "Gy" in pattern else f"{era} {{}}" for era in eras]


def _week_name(locale: Locale) -> str:
    one_week = format_unit(1, "duration-week", "long", locale=locale)
    return "#" if "duration-week" in one_week else one_week.replace("1", "").strip()


def _column_heads(days: Mapping[str, Mapping[int, str]]) -> list[str]:
    """Return weekday names of two terminal columns, in the form that best tells them apart."""
    forms = [
        [name.rstrip(".") for name in _names(days[width], _DAYS)]
        for width in ("short", "abbreviated", "narrow")
    ]

    def merit(names: list[str]) -> tuple[bool, int, bool, bool]:
        heads = [_cut(name) for name in names]
        unlike_days = not any(head[:1].isdigit() for head in heads)
        return all(heads), len(set(heads)), heads == names, unlike_days

    return [_cut(name) for name in max(forms, key=merit)]


def _cut(name: str) -> str:
    """Return as many whole letters of a name as fit two terminal columns."""
    head = ""
    for letter in iter_graphemes(name):
        if wcswidth(head + letter) > 2:
            break
        head += letter
    return head.strip()
