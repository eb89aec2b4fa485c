"""The feasts of the Western church and the words that name them. `_table` has the data."""

from collections.abc import Iterator
from typing import NamedTuple

from calendrics._languages._feasts._table import FEASTS, GROUPS, SHARED_WORDS
from calendrics._values._feast_rules import Fixed, Moving, Rule

_CASES = {"a": "a ae am", "us": "us i um o", "is": "is em e i", "es": "es um ium ibus"}


class Call(NamedTuple):
    """One way to name a feast: by all of these words, in any order."""

    words: tuple[str, ...]
    stands_alone: bool  # it needs no word such as "day"
    may_be_a_season: bool
    is_a_stretch: bool  # of days, so a weekday does not say which is meant


class Feast(NamedTuple):
    name: str
    rule: Rule
    calls: tuple[Call, ...]
    epithets: frozenset[str]  # the further words that fit it


def _rule(text: str) -> Rule:
    match text.split():
        case ["Easter"]:
            return Moving("easter")
        case ["Easter", days]:
            return Moving("easter", int(days))
        case ["Advent"]:
            return Moving("advent")
        case ["Advent", days]:
            return Moving("advent", int(days))
        case ["Sunday", "after", day]:
            return Moving(Fixed(*map(int, day.split("-"))))
    return Fixed(*map(int, text.split("-")))


def _feast(line: str) -> Feast:
    name, rule, calls, epithets = map(str.strip, line.split("|"))
    ways = []
    for call in calls.split(", "):
        mark, words = call[0], call.lstrip("*~+").split()
        choices = GROUPS.get(words[-1], words[-1]).split()
        for last in choices:
            ways.append(Call((*words[:-1], last), mark in "*~", mark == "~", mark == "+"))
    fitting = " ".join(GROUPS.get(word, word) for word in epithets.split())
    return Feast(name, _rule(rule), tuple(ways), frozenset(fitting.split()))


def _by_first_word(feasts: tuple[Feast, ...]) -> dict[str, list[tuple[Feast, Call]]]:
    calls: dict[str, list[tuple[Feast, Call]]] = {}
    for feast in feasts:
        for call in feast.calls:
            calls.setdefault(call.words[0], []).append((feast, call))
    return calls


ALL = tuple(_feast(line) for line in FEASTS.splitlines() if "|" in line)
CALLS_BY_FIRST_WORD = _by_first_word(ALL)


def spellings() -> Iterator[tuple[str, str, str]]:
    """A language, a spelling, and the word of the table that it stands for."""
    for line in (FEASTS + SHARED_WORDS).splitlines():
        if line.startswith(" "):
            word, _, lists = line.strip().partition(": ")
            for language, *written in map(str.split, lists.split("; ")):
                for each in written:
                    yield from ((language, form, word) for form in declined(each))


def declined(spelling: str) -> list[str]:
    """The cases of a Latin word such as epiphani-a. Any other spelling is just itself."""
    stem, dash, ending = spelling.partition("-")
    if not dash:
        return [spelling]
    forms = [stem + case for case in _CASES[ending].split()]
    return [*forms, stem[:-1]] if stem.endswith("ion") else forms
