"""The words with which a day is named by a feast or in the Roman way.

A word counts in any text if it is listed. Medieval spellings and cut names are too many to list,
so they are found by their sound or their beginning. That would also find "Black" and "Whisky", so
`_context` asks for it only where the text gives a reason.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, Literal, NamedTuple

from calendrics._customs import _feasts as feasts
from calendrics._customs._feasts import Spelling, Strength
from calendrics._customs._feasts._table import HAS_SUNDAYS
from calendrics._languages._folding import fold, key_of
from calendrics._languages._language import Language
from calendrics._languages._words import latin

Meanings = dict[str, Any]  # a value for each kind of token that it is
NAME_KINDS = frozenset(["NAME", "UNSURE_NAME", "EPITHET", "ALSO_A_FEAST"])
Wording = Literal["latin", "english", "other"]

_LIST_OF_LANGUAGE = dict.fromkeys(("da", "nb", "nn", "no", "sv"), "nordic")
_SHORTEST_CUT = 4  # letters of a name that is abbreviated
_LONGEST_EXACT = 3  # letters of a word that is too short to be known under another spelling
_LATIN_ENDINGS = ("i", "j", "e", "æ", "o", "a", "s", "m", "t", "th", "iy")
_GENITIVE_ENDINGS = {"la": ("i", "e", "is", "um", "eth", "et"), "de": ("en", "ä", "i", "is")}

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
        ("[cs]+i|[cst]+i(?=[aeiou])", "ci"),  # tertia, tercia
        (r"(.)\1+", r"\1"),
    ]
]


class Piece(NamedTuple):
    """A piece is a number, a word or a separator of the text, with what it can mean."""

    text: str
    meanings: Meanings


class NameWord(NamedTuple):
    """This is the value of a token that is one word of a feast's name."""

    word: str  # as the table of feasts has it
    language: str  # of its spelling
    strength: Strength
    is_genitive: bool  # Martini, or the Martins of Martinstag
    wording: Wording = "other"  # of the text in which it stands


def latin_key(word: str) -> str:
    return word.replace("j", "i").replace("v", "u")


def _usual_spelling(word: str) -> str:
    """Return the word as most scribes spelt it: e for ae, i for y, u for w, ci for ti."""
    word = re.sub("ae|oe(?=n)|[æœ]", "e", latin_key(word).replace("y", "i").replace("w", "u"))
    return re.sub("ti(?=[aeiou])", "ci", word)


def _as_it_sounds(word: str) -> str:
    word = word.translate(_ALIKE)
    for pattern, sound in _SOUNDS:
        word = pattern.sub(sound, word)
    return word


def _as_name(spelling: Spelling) -> Meanings:
    """Return the meanings of one spelling from the table of feasts.

    Only the first word of a feast's name is a NAME, and the others are EPITHETs. A text with no
    NAME is never tried as a feast, which keeps common words such as "mid" cheap and safe.
    """
    is_genitive = spelling.text.endswith(_GENITIVE_ENDINGS.get(spelling.language, ()))
    value = NameWord(spelling.word, spelling.language, spelling.strength, is_genitive)
    meanings: Meanings = {
        "NAME" if spelling.word in feasts.NAMES_BY_FIRST_WORD else "EPITHET": value
    }
    if spelling.word in HAS_SUNDAYS:
        meanings["HAS_SUNDAYS"] = 0
    if spelling.is_cut:
        meanings["CUT"] = 0
    return meanings


@cache
def _spellings(language: str) -> list[Spelling]:
    return [spelling for spelling in feasts.spellings() if spelling.language == language]


@cache
def _english_names() -> dict[str, Meanings]:
    return {key_of(fold(spelling.text)): _as_name(spelling) for spelling in _spellings("en")}


def names_of_several_words() -> list[str]:
    """Return the spellings, such as "b.v.m", that the tokenizer must keep in one token."""
    return [spelling.text for spelling in _spellings("en") if "." in spelling.text]


@cache
def _latin_names() -> dict[str, Meanings]:
    return {_usual_spelling(spelling.text): _as_name(spelling) for spelling in _spellings("la")}


@cache
def _latin_counting_words() -> dict[str, Meanings]:
    table: dict[str, Meanings] = {}
    for kind, listed in latin.OF_NAMED_DAYS.items():
        for value, entries in listed.items() if isinstance(listed, Mapping) else [(0, listed)]:
            for entry in entries.split():
                for form in feasts.declined(entry.removesuffix(".")):
                    meanings = table.setdefault(latin_key(form), {})
                    meanings[kind] = value
                    if entry.endswith("."):
                        meanings["CUT"] = 0
    return table


def _in_latin(word: str) -> Meanings:
    as_name = _latin_names().get(_usual_spelling(word), {})
    return as_name | _latin_counting_words().get(latin_key(word), {})


def _latin_words() -> Iterator[str]:
    for spelling in _spellings("la"):
        yield spelling.text
    yield from _latin_counting_words()


def _add(table: dict[str, Meanings], key: str, meanings: Meanings) -> None:
    """Add a word to an index. A key that two different words share means neither."""
    if _words_in(table.setdefault(key, meanings)) != _words_in(meanings):
        table[key] = {}


def _words_in(meanings: Meanings) -> Meanings:
    """Return what a token means, apart from how it is spelt."""
    kinds = meanings.keys() - {"CUT"}
    return {kind: meanings[kind].word if kind in NAME_KINDS else meanings[kind] for kind in kinds}


# These indexes are made only when they are needed, so that ordinary texts never pay for them.
@cache
def _latin_by_sound() -> dict[str, Meanings]:
    table: dict[str, Meanings] = {}
    for word in _latin_words():
        _add(table, _as_it_sounds(word), _in_latin(word))
    return table


@cache
def _latin_by_beginning(first_sound: str, spell: Callable[[str], str]) -> dict[str, Meanings]:
    """Index the beginnings of the words that have this first sound, each as `spell` gives it."""
    table: dict[str, Meanings] = {}
    for word in _latin_by_first_sound().get(first_sound, []):
        meanings = _in_latin(word)
        for length in range(_SHORTEST_CUT, len(word)):
            _add(table, spell(word[:length]), meanings)
    return table


@cache
def _latin_by_first_sound() -> dict[str, list[str]]:
    words: dict[str, list[str]] = {}
    for word in _latin_words():
        words.setdefault(_as_it_sounds(word[:3])[:1], []).append(word)
    return words


def respelt(word: str, has_stop: bool) -> Meanings:
    """Return the meanings of the one Latin word that sounds like this, or else that it begins."""
    may_be_latin = len(word) > _LONGEST_EXACT and (has_stop or word.endswith(_LATIN_ENDINGS))
    if may_be_latin and (whole := _latin_by_sound().get(_as_it_sounds(word))):
        return with_name_changed(whole, strength=Strength.HALF)
    if has_stop:
        return cut_short(word) or cut_short(word, _as_it_sounds)
    return {} if word.endswith(("i", "e", "is")) else cut_short(word)  # Severi is no Severini


def cut_short(word: str, spell: Callable[[str], str] = _usual_spelling) -> Meanings:
    """Return the meanings of the one Latin word that begins with these letters."""
    if len(spell(word)) < _SHORTEST_CUT:
        return {}
    meanings = _latin_by_beginning(_as_it_sounds(word)[:1], spell).get(spell(word), {})
    # The ending that was cut off is taken to be a genitive's.
    return with_name_as("UNSURE_NAME", with_name_changed(meanings, is_genitive=True))


class DayNames:
    """This looks a word up among a language's names of feasts, then the English and the Latin."""

    def __init__(self, language: Language) -> None:
        self._own: dict[str, Meanings] = {}
        if language.code != "en":
            for spelling in _spellings(_LIST_OF_LANGUAGE.get(language.code, language.code)):
                for form in (spelling.text, spelling.text.translate(language.other_letters)):
                    self._own[fold(form)] = _as_name(spelling)

    @property
    def has_own_names(self) -> bool:
        return bool(self._own)

    def listed(self, word: str) -> Meanings:
        in_latin = _in_latin(word)
        if name := self._own.get(word) or _english_names().get(word):
            if "NAME" in in_latin and in_latin["NAME"].is_genitive and word in self._own:
                name = with_name_changed(name, is_genitive=True)  # the French Luce
            return without_name(in_latin) | name
        return in_latin

    def is_own(self, word: str) -> bool:
        return word in self._own

    def with_an_s(self, word: str) -> Meanings:
        """Return the meanings of a listed name in its genitive or its plural: Mortens, Apostles."""
        stem = word.removesuffix("s")
        name = self._own.get(stem) or _english_names().get(stem)
        if not name or stem == word or len(stem) < _LONGEST_EXACT:
            return {}
        (value,) = (name[kind] for kind in NAME_KINDS & name.keys())
        if stem not in self._own and "NAME" in name and value.word not in feasts.PERSONS:
            return {}  # English feasts have no plural: "Goods Friday"
        strength = min(value.strength, Strength.HALF)
        return with_name_changed(name, is_genitive=True, strength=strength)


def without_name(meanings: Meanings) -> Meanings:
    return {kind: meanings[kind] for kind in meanings.keys() - NAME_KINDS - {"CUT"}}


def with_name_as(weaker_kind: str, meanings: Meanings) -> Meanings:
    return {weaker_kind if kind == "NAME" else kind: value for kind, value in meanings.items()}


def with_name_changed(meanings: Meanings, **changes: Any) -> Meanings:
    """Return the meanings with these fields of their `NameWord` changed, if they have one."""
    return {
        kind: value._replace(**changes) if kind in NAME_KINDS else value
        for kind, value in meanings.items()
    }
