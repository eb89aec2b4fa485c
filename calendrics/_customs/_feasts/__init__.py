"""The feasts of the Western church and the words that name them. `_table` has the data."""

import enum
from collections.abc import Iterator
from typing import NamedTuple

from calendrics._customs._church_year import Rule, rule_of
from calendrics._customs._feasts._table import FEASTS, GROUPS, SHARED_WORDS

_CASES = {"a": "a ae am", "us": "us i um o", "is": "is em e i", "es": "es um ium ibus"}


class Name(NamedTuple):
    """A name is a set of words that together, in any order, mean one feast."""

    words: tuple[str, ...]
    stands_alone: bool  # it needs no word such as "day"
    may_be_a_season: bool
    is_a_stretch: bool  # it names several days, so a weekday does not say which is meant
    is_long: bool  # a stretch of weeks, so "after" does not count from its first day


class Feast(NamedTuple):
    title: str
    rule: Rule
    names: tuple[Name, ...]
    epithets: frozenset[str]  # words such as "apostle" that may stand with its name


class Strength(enum.IntEnum):
    """This says how surely one word shows that a feast is meant."""

    EVERYDAY = enum.auto()  # it has an everyday meaning too, as Reinigung has
    HALF = enum.auto()  # it is half of a compound, as Oster is of Ostermontag
    WHOLE = enum.auto()


class Spelling(NamedTuple):
    text: str
    language: str
    word: str  # the word of the table that this spells
    strength: Strength
    is_cut: bool  # it is an abbreviation


def _names(text: str) -> Iterator[Name]:
    sign = text[0]
    *words, last = text.lstrip("*~+>").split()
    for choice in GROUPS.get(last, last).split():
        yield Name(
            (*words, choice),
            stands_alone=sign in "*~",
            may_be_a_season=sign == "~",
            is_a_stretch=sign in "+>",
            is_long=sign == ">",
        )


def _feast(line: str) -> Feast:
    title, rule, listed_names, epithets = map(str.strip, line.split("|"))
    names = tuple(name for text in listed_names.split(", ") for name in _names(text))
    fitting = " ".join(GROUPS.get(word, word) for word in epithets.split())
    return Feast(title, rule_of(rule), names, frozenset(fitting.split()))


def _by_first_word(feasts: tuple[Feast, ...]) -> dict[str, list[tuple[Feast, Name]]]:
    names: dict[str, list[tuple[Feast, Name]]] = {}
    for feast in feasts:
        for name in feast.names:
            names.setdefault(name.words[0], []).append((feast, name))
    return names


def _definitions() -> Iterator[tuple[str, str]]:
    """Yield each word of the table, with the lists of its spellings."""
    for line in (FEASTS + SHARED_WORDS).splitlines():
        if line.startswith(" "):
            word, _, lists = line.strip().partition(": ")
            yield word, lists


ALL = tuple(_feast(line) for line in FEASTS.splitlines() if "|" in line)
CIVIL = frozenset(["New Year's Day", "May Day"])  # no church's feasts
NAMES_BY_FIRST_WORD = _by_first_word(ALL)
PERSONS = frozenset(word.lower() for word, _ in _definitions() if word.istitle())


def spellings() -> Iterator[Spelling]:
    strengths = {"!": Strength.EVERYDAY, "^": Strength.HALF}
    for word, lists in _definitions():
        for language, *entries in map(str.split, lists.split("; ")):
            for entry in entries:
                strength = strengths.get(entry[0], Strength.WHOLE)
                for form in declined(entry.strip("!^.")):
                    if word.istitle() and entry.endswith("-is") and form.endswith("e"):
                        continue  # a saint is never in the ablative, and Johanne is Joan
                    yield Spelling(form, language, word.lower(), strength, entry.endswith("."))


def declined(spelling: str) -> list[str]:
    """Return the cases of a Latin word such as epiphani-a. Any other spelling is just itself."""
    stem, dash, ending = spelling.partition("-")
    if not dash:
        return [spelling]
    forms = [stem + case for case in _CASES[ending].split()]
    return [*forms, stem[:-1]] if stem.endswith("ion") else forms
