"""The words with which a day is named by a feast or in the Roman way, however Latin was spelt."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from calendrics._languages import _feasts as feasts
from calendrics._languages._feasts._table import HAS_SUNDAYS
from calendrics._languages._folding import fold
from calendrics._languages._language import Language
from calendrics._languages._words import latin

Meanings = dict[str, Any]  # a value for each kind of token that it is

_LIST_OF_LANGUAGE = dict.fromkeys(("da", "nb", "nn", "no", "sv"), "nordic")
_SHORTEST_CUT = 4  # letters of a name that is abbreviated
_LONGEST_EXACT = 3  # letters of a word that is too short to be known under another spelling

_ALIKE = str.maketrans({"j": "i", "y": "i", "v": "u", "w": "u", "k": "c", "æ": "e", "œ": "e"})
# In this order, they give one form to the spellings that medieval scribes used for one word.
_SOUNDS = [
    (re.compile(pattern), sound)
    for pattern, sound in [
        ("[ao]e", "e"),
        ("ph", "f"),
        ("h", ""),
        ("(?<=m)p(?=[ct])", ""),  # assumptio, assumtio
        ("sc(?=[ei])", "s"),  # ascensio, assensio
        ("[cst]+i", "ci"),  # tertia, tercia
        (r"(.)\1+", r"\1"),
    ]
]


def latin_key(word: str) -> str:
    return word.replace("j", "i").replace("v", "u")


def _as_it_sounds(word: str) -> str:
    word = word.translate(_ALIKE)
    for pattern, sound in _SOUNDS:
        word = pattern.sub(sound, word)
    return word


def _as_name(word: str) -> Meanings:
    """A text needs a NAME to be tried as a feast, so the commonest words must not be one."""
    if word in HAS_SUNDAYS:
        return {"NAME": word, "HAS_SUNDAYS": 0}
    return {"NAME" if word in feasts.CALLS_BY_FIRST_WORD else "EPITHET": word}


@cache
def _names(language: str) -> dict[str, Meanings]:
    listed = [(spelling, word) for code, spelling, word in feasts.spellings() if code == language]
    return {fold(spelling): _as_name(word) for spelling, word in listed}


@cache
def _latin() -> dict[str, Meanings]:
    table = {latin_key(spelling): dict(meanings) for spelling, meanings in _names("la").items()}
    for kind, value, spelling in _counting_words():
        table.setdefault(latin_key(spelling), {})[kind] = value
    return table


def _counting_words() -> Iterator[tuple[str, object, str]]:
    for kind, listed in latin.OF_NAMED_DAYS.items():
        for value, words in listed.items() if isinstance(listed, Mapping) else [(0, listed)]:
            for word in words.split():
                yield from ((kind, value, form) for form in feasts.declined(word))


@cache
def _latin_by_sound() -> dict[str, Meanings]:
    """Made only when a word is in no list, so that ordinary texts never pay for it."""
    table: dict[str, Meanings] = {}
    for word, meanings in _latin().items():
        if table.setdefault(sound := _as_it_sounds(word), meanings) != meanings:
            table[sound] = {}  # two words sound alike, so each is known only as it is listed
    return table


@cache
def _sounds_by_beginning() -> dict[str, list[str]]:
    table: dict[str, list[str]] = {}
    for sound in _latin_by_sound():
        table.setdefault(sound[:_SHORTEST_CUT], []).append(sound)
    return table


class DayNames:
    """Looks a word up among the language's own names, then among the English and the Latin."""

    def __init__(self, language: Language) -> None:
        self._own: dict[str, Meanings] = {}
        if language.code != "en":
            code = _LIST_OF_LANGUAGE.get(language.code, language.code)
            listed = [row for row in feasts.spellings() if row[0] == code]
            for _, spelling, word in listed:
                for form in (spelling, spelling.translate(language.other_letters)):
                    self._own[fold(form)] = _as_name(word)

    def listed(self, word: str) -> Meanings:
        in_latin = _latin().get(latin_key(word), {})
        if name := self._own.get(word) or _names("en").get(word):
            return {kind: in_latin[kind] for kind in in_latin.keys() - {"NAME", "EPITHET"}} | name
        return in_latin

    def is_own(self, word: str) -> bool:
        return word in self._own

    def respelt(self, word: str) -> Meanings:
        """For a word that is in no list: an old spelling, a genitive, a plural or a cut name."""
        if len(word) <= _LONGEST_EXACT or not word.isalpha():
            return {}
        sound = _as_it_sounds(word)
        if found := _latin_by_sound().get(sound):
            return found
        if word.endswith("s") and (name := self._own.get(word[:-1]) or _names("en").get(word[:-1])):
            return name
        return _cut_from(sound) if len(sound) >= _SHORTEST_CUT else {}


def _cut_from(sound: str) -> Meanings:
    """The word that this begins, if it is just one."""
    alike = _sounds_by_beginning().get(sound[:_SHORTEST_CUT], [])
    whole = [_latin_by_sound()[word] for word in alike if word.startswith(sound)]
    if not whole or any(meanings != whole[0] for meanings in whole):
        return {}
    return with_name_as("UNSURE_NAME", whole[0])


def with_name_as(weaker_kind: str, meanings: Meanings) -> Meanings:
    return {weaker_kind if kind == "NAME" else kind: value for kind, value in meanings.items()}
