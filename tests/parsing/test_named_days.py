"""Days that are named by a feast or in the Roman way, against plain walks over a year."""

import calendar
import datetime
import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from dateutil.easter import easter

import calendrics
from calendrics import CalendarError, Date, Reform, Year, arrays, parse_date, parse_when
from calendrics._customs import _feasts
from calendrics._customs._church_year import rule_of
from calendrics._customs._feasts._moved import all_moves
from calendrics._customs._feasts._table import NEUTRAL
from calendrics._languages._folding import fold
from calendrics._languages._locale_lookup import language_of
from calendrics._parsing._tokens._vocabulary import Vocabulary

DAY = datetime.timedelta(1)


def point_on(day):
    nones = 7 if day.month in (3, 5, 7, 10) else 5
    return {1: "Kal.", nones: "Non.", nones + 8: "Id."}.get(day.day)


def roman_name(day):
    """Walk on to the next Kalends, Nones or Ides. The count stands still on a leap year's 24th."""
    count = 1
    while not point_on(day):
        count += not (calendar.isleap(day.year) and (day.month, day.day) == (2, 24))
        day += DAY
    return f"{count if count > 1 else ''} {point_on(day)} {day:%b}"


@pytest.mark.parametrize("year", [2023, 2024])
def test_every_day_of_a_year_in_the_roman_way(year):
    days_by_name = {}
    day = datetime.date(year, 1, 1)
    while day.year == year:
        days_by_name.setdefault(roman_name(day), []).append(day)
        day += DAY
    assert len(days_by_name) == 365
    for name, days in days_by_name.items():
        when = parse_when(f"{name} {year}")
        assert (when.earliest.to_date(), when.latest.to_date()) == (days[0], days[-1]), name


@pytest.mark.parametrize("year", range(2020, 2027))  # so that the feast falls on many weekdays
@pytest.mark.parametrize(("side", "step"), [("after", DAY), ("before", -DAY)])
def test_each_weekday_from_a_feast_is_the_first_that_a_walk_meets(year, side, step):
    for days in range(1, 8):
        day = datetime.date(year, 9, 29) + days * step
        assert parse_date(f"{day:%A} {side} Michaelmas {year}").to_date() == day


@pytest.mark.parametrize("year", [1818, 1943, 2008, 2022, 2023])  # the earliest and latest Easters
def test_the_sundays_after_trinity_run_to_advent(year):
    sunday, number = easter(year) + 63 * DAY, 1
    while (sunday.month, sunday.day) < (11, 27):
        assert parse_date(f"Dom. {number} p. Trin. {year}").to_date() == sunday
        sunday, number = sunday + 7 * DAY, number + 1
    assert parse_date(f"Advent Sunday {year}").to_date() == sunday
    with pytest.raises(CalendarError, match=f"had only {number - 1} such Sundays"):
        parse_date(f"Dom. {number} p. Trin. {year}")


def test_a_season_is_its_day_for_parse_date():
    assert parse_date("Christmas 1950") == Date(1950, 12, 25)


def test_each_word_of_the_table_has_a_spelling_and_each_spelling_a_use():
    used = {word for feast in _feasts.ALL for name in feast.names for word in name.words}
    used |= {word for feast in _feasts.ALL for word in feast.epithets} | NEUTRAL
    of_the_grammar = {"day", *(name.lower() for name in calendar.day_name)}
    assert used - of_the_grammar == {spelling.word for spelling in _feasts.spellings()}


def test_each_spelling_is_read_as_its_word():
    vocabularies = {
        code: Vocabulary(language_of(locale))
        for code, locale in {"en": None, "la": None, "de": "de", "fr": "fr", "nordic": "da"}.items()
    }
    for spelling in _feasts.spellings():
        meanings = vocabularies[spelling.language].meanings(fold(spelling.text))
        kinds = meanings.keys() & {"NAME", "UNSURE_NAME", "EPITHET"}
        assert [meanings[kind].word for kind in kinds] == [spelling.word], spelling


def test_equal_reforms_keep_their_own_easters_in_a_column():
    table = arrays.parse(["Easter Day 1724"] * 2, ["DE", "DK"])
    assert list(table["meaning"]) == ["9 April 1724", "16 April 1724"]


def test_the_manuals_table_has_its_days():
    page = Path(__file__).parents[2] / "docs" / "reference" / "named-days.rst"
    rows = re.findall(r"\* - ``(.*)``\n +- (.*)", page.read_text(encoding="utf-8"))
    assert len(rows) > 10
    assert [(text, str(parse_when(text))) for text, _ in rows] == rows


@pytest.mark.parametrize("locale", "cs da de es fi fr hu is it nb nl pl pt ru sv".split())
@pytest.mark.parametrize(("numeral", "number"), [("I", 1), ("V", 5), ("v", 5), ("X", 10)])
def test_a_lone_numeral_counts_the_sundays_whatever_word_it_also_is(locale, numeral, number):
    sunday = Date.from_date(easter(1780) + (56 + 7 * number) * DAY)
    for form in "Dom. {} Trin.", "Dominica {}. post Trinitatis", "{}. Dom. p. Trin.":
        when = parse_when(f"{form.format(numeral)} 1780", locale=locale)
        assert (when.earliest, when.latest, when.doubt) == (sunday, sunday, None), form


@pytest.mark.parametrize("column", [list, np.array, pd.Series])
def test_equal_reform_values_keep_their_own_easters_in_a_column(column):
    places = column([Reform.of("SE"), Reform.of("FI")])
    table = arrays.parse(["Easter Sunday 1825"] * 2, places)
    assert list(table["meaning"]) == ["3 April 1825", "10 April 1825"]


def test_the_place_that_is_named_beside_a_year_gives_its_easter():
    assert str(calendrics.easter(Year(1825, "SE"), "FI")) == "1825-04-10"
    assert str(calendrics.easter(Year(1825, "FI"), "SE")) == "1825-04-03"


def test_each_moved_feast_is_in_the_table_of_feasts_and_has_known_places_and_words():
    titles = {feast.title for feast in _feasts.ALL}
    words = {spelling.word for spelling in _feasts.spellings()}
    for move in all_moves():
        assert move.title in titles
        assert move.verdict == "note" or rule_of(move.day)
        assert all(code == "*" or Reform.of(code).code == code for code in move.places)
        assert {word.removeprefix("-") for word in move.words} <= words
