"""Ordinary words, names and titles that look like a feast. The words are listed by a model."""

from contextlib import suppress

import pytest

from calendrics import CalendarError, parse_when
from calendrics._customs import _feasts

# Each sounds like a Latin name, begins like one, or is half of a name or an everyday word.
LOOK_ALIKES = {
    None: "anon ashen barn beach beat black bony brand brig cant catarrh chatter chili conch "
    "crusty exalt filly frantic goods kant lamb lucky marry mate mice misery natty pawl pent "
    "process quasi school sever shanty shine silly sinner skewer thine villa vital whisky wiki "
    "wiry cross souls visitation conception nativity hallows",
    "de": "grün pässe reinigung erscheinung geburt geburtstag frauentag erscheinungstag kante "
    "beschneidung heimsuchung verkündigung seelen lampe kalt",
    "fr": "chant passée absolu dame croix marcher cale miser",
    "da": "asens lukkedag pænt skær fødselsdag fødsel renselse kant",
    "nb": "skjær fødselsdag kant kalle",
    "sv": "budskap haschens persons skär födelsedag kalle",
    "es": "asensio calle canta",
    "nl": "kaant leet",
}
FRAMES = ["{} 1950", "{}. 1950", "{} Day 1950", "{} Friday 1950", "{} Jan 1950", "{} Morrow 1950"]


def texts_read(words, frames, locale=None):
    read = []
    for text in (frame.format(word.capitalize()) for frame in frames for word in words):
        with suppress(CalendarError):
            read.append(f"{text}: {parse_when(text, locale=locale)}")
    return read


@pytest.mark.parametrize("locale", LOOK_ALIKES)
def test_a_word_that_only_resembles_a_feast_is_refused(locale):
    assert texts_read(LOOK_ALIKES[locale].split(), FRAMES, locale) == []


@pytest.mark.parametrize("locale", [None, "de", "da", "fr"])
def test_no_saints_name_is_a_day_in_english_if_it_may_be_a_persons(locale):
    names = {
        spelling.text
        for spelling in _feasts.spellings()
        if spelling.word in _feasts.PERSONS and spelling.language in ("en", "la")
    }
    assert {"andrew", "anna", "martini"} < names
    frames = ["{} Day 1950", "Day, {}, 1950", "{} S. Morrow 1950", "Eve {} 1950"]
    also_months, german_feast = {"mar", "marci"}, {"michaeli", "michaelis"}
    assert texts_read(names - also_months - german_feast, frames, locale) == []
