"""The reader's four laws, over texts built from each language's own words.

Each whole is held to its parts as they read alone. A refusal breaks no law, so each test also
asks that enough of its texts are read.
"""

import random
import re
from contextlib import suppress
from functools import cache
from itertools import product

import pytest

from calendrics import CalendarError, When, Year, parse_when
from calendrics._languages._locale_lookup import language_of
from calendrics._languages._word_files import FILES, words_of
from calendrics._languages._words import english

each_language = pytest.mark.parametrize("locale", [None, *FILES])
DAYS_OF_A_CENTURY = 36525


def read(text, locale):
    with suppress(CalendarError):
        return parse_when(text, "julian", locale=locale, order="dmy")
    return None


def words(locale, *kinds, value=None):
    found = []
    for kind in kinds:
        listed = (words_of(locale) if locale else english.WORDS).get(kind, ())
        if isinstance(listed, dict):
            listed = listed.get(value, ())
        found += listed.split(", ") if isinstance(listed, str) else listed
    return found


def centuries(locale, number):
    roman = {15: "XV", 16: "XVI", 17: "XVII", 18: "XVIII", 19: "XIX"}[number]
    word = words(locale, "CENTURY")[0]
    return [f"{number}. {word}", f"{roman} {word}", f"{word} {roman}"]


def decades(locale, year):
    endings, leads = words(locale, "DECADE", "HUNDREDS"), words(locale, "THE_YEARS")
    return [f"{year}-{word}" for word in endings[:1]] + [f"{word} {year}" for word in leads[:1]]


def parts(locale):
    """Every vague word, every share, and every two shares that have one noun."""
    found = words(locale, "VAGUE")
    links = ["-", " - ", "/", *(f" {words(locale, kind)[0]} " for kind in ("OR", "AND"))]
    for count in (2, 3, 4):
        for noun in words(locale, "FRACTION", value=count)[:1]:
            in_words = [words(locale, "NTH", value=share)[0] for share in range(1, count + 1)]
            in_figures = [f"{share}." for share in range(1, count + 1)]
            for shares in (in_words, in_figures, ["I", "II", "III", "IV"][:count]):
                found += [f"{share} {noun}" for share in shares]
                found += [f"{shares[-2]}{link}{shares[-1]} {noun}" for link in links]
    return found


@cache
def dates(locale, year):
    """Every kind of date near a round year, with its answer."""
    language = language_of(locale)
    month, later = language.date_months[2], language.date_months[9]
    texts = [
        f"{year}",
        f"{month} {year}",
        f"{year} {month}",
        f"3 {month} {year}",
        f"{month} 3, {year}",
        f"{year} {month} 3",
        f"3.8.{year}",
        f"3-8-{year}",
        f"3/8 {year}",
        f"{year}-08-03",
        f"3.VIII.{year}",
        f"10-12 {month} {year}",
        f"{month} 10-12, {year}",
        f"{year} {month} 10-12",
        f"{month}-{later} {year}",
        f"{year}-{year + 4}",
        f"{year}-{year % 100 + 4}",
        f"[{year // 10}-]",
        f"{words(locale, 'ABOUT')[0]} {year}",
        f"{words(locale, 'SEASON', value=4)[0]} {year}",
        f"{words(locale, 'VAGUE')[0]} {year}",
        *decades(locale, year),
        *centuries(locale, year // 100 + 1),
    ]
    answers = {text: read(text, locale) for text in texts}
    return [(text, when) for text, when in answers.items() if when and when.earliest]


def spare_days(whole, first, last):
    return max((first.earliest - whole.earliest).days, (whole.latest - last.latest).days)


@each_language
def test_a_range_a_choice_or_a_list_covers_each_of_its_dates(locale):
    said = [words(locale, kind)[0] for kind in ("TO", "OR", "AND") if words(locale, kind)]
    links = [" - ", " – ", "; ", *(f" {word} " for word in said)]
    trials = list(product(dates(locale, 1650), links, dates(locale, 1870)))
    trials = random.Random(str(locale)).sample(trials, 400)
    broken, count = [], 0
    for (one, first), link, (other, last) in trials:
        if whole := read(one + link + other, locale):
            count += 1
            is_covered = whole.earliest and whole.latest and first in whole and last in whole
            if not is_covered or spare_days(whole, first, last) > DAYS_OF_A_CENTURY:
                broken.append(f"{one}{link}{other}: {whole}")
    assert broken == []
    assert count > 0.9 * len(trials)


@each_language
def test_a_part_lies_within_its_whole(locale):
    wholes = dict.fromkeys(centuries(locale, 15), (1400, 1500))
    wholes |= dict.fromkeys(decades(locale, 1850), (1850, 1859)) | {"1853": (1853, 1853)}
    broken, count = [], 0
    trials = list(product(parts(locale), wholes.items()))
    for part, (whole, (first, last)) in trials:
        if when := read(f"{part} {whole}", locale):
            count += 1
            if when not in When(Year(first, "julian"), "between", Year(last, "julian")):
                broken.append(f"{part} {whole}: {when}")
    assert broken == []
    assert count > 0.9 * len(trials)


@each_language
def test_a_doubt_or_a_bracket_moves_no_bound(locale):
    doubts = [words(locale, kind)[0] for kind in ("ABOUT", "UNCERTAIN")]
    forms = ["[{}]", "({})", "{} (?)", "[{}?]", *(f"{word} {{}}" for word in doubts)]
    for form, (text, alone) in product(forms, dates(locale, 1650)):
        if re.search(r"\b[0-9]$", text) and form == "[{}?]":
            continue  # that ? may stand for a digit
        when = read(form.format(text), locale)
        assert (when.earliest, when.latest) == (alone.earliest, alone.latest), form.format(text)


@each_language
def test_before_and_after_hold_all_of_their_date(locale):
    bounds = [words(locale, kind)[0] for kind in ("BEFORE", "AFTER")]
    for bound, (text, alone) in product(bounds, dates(locale, 1650)):
        assert alone in read(f"{bound} {text}", locale), f"{bound} {text}"


@each_language
def test_a_filler_is_passed_over_only_where_people_write_it(locale):
    year = When(Year(1851, "julian"))
    suffixes = [word for listed in language_of(locale).words for word in listed.get("SUFFIX", ())]
    for filler in words(locale, "FILLER"):
        assert year in read(f"{filler} 1851", locale)
        if filler not in suffixes:
            counted = read(f"1851 (2 {filler} 3)", locale)
            assert counted is None or year in counted, filler
            assert read(f"1851 {filler}", locale) != year, filler
