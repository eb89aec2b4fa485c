"""The meanings that a word of a named day has only because of the words around it.

"Palm" is a tree in "Palm 1950", and Palm Sunday in "Dom. Palm. 1734". This step runs only on a
text that has a feast's name, a cut word or an unknown word.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from calendrics._core._weekday_enum import Weekday
from calendrics._customs._feasts import PERSONS, Strength
from calendrics._languages._folding import SEPARATORS, key_of
from calendrics._parsing._refusals import ImpossibleError, UnknownWordError
from calendrics._parsing._tokens._day_names import (
    NAME_KINDS,
    Meanings,
    NameWord,
    Piece,
    Wording,
    cut_short,
    respelt,
    with_name_changed,
)
from calendrics._parsing._tokens._kinds import OF_REIGNS
from calendrics._parsing._tokens._vocabulary import Vocabulary

_SETTLED_HERE = frozenset(["NAME", "UNSURE_NAME", "CUT", "COMPOUND", "BIRTH"])
_COUNTS_FROM_A_FEAST = frozenset(["WEEKDAY", "ON_DAY", "FEAST", "SHIFT"])
_COUNTS_DAYS = frozenset(["SHORT", "LONG_NUMERAL", "ROMAN_DAY", "UNSURE_DAY", "NTH"])
_SAYS_WHAT_IS_COUNTED = _COUNTS_FROM_A_FEAST | {"FERIA", "DAY"}
_NEEDS_ITS_STOP = frozenset(["POINT", "FEAST", "FERIA", "INDICTION", "CUT"])
_ANYBODYS_BIRTH = "its word for a birth is an everyday word: say whose, if a feast is meant"
_END_OF_A_DAY = (
    "'close of Easter' is the Sunday after Easter, but here it may mean the end of a day: "
    "write 'Low Sunday', or take out 'close of'"
)

_respelt = lru_cache(maxsize=1024)(respelt)
_cut_short = lru_cache(maxsize=1024)(cut_short)


class _Word(NamedTuple):
    """A word is a piece that is no separator, with the words on each side of it."""

    position: int  # among the pieces
    text: str
    meanings: Meanings
    has_stop: bool
    before: Piece
    after: Piece


def depends_on_context(meanings: Meanings) -> bool:
    return _is_unknown(meanings) or not _SETTLED_HERE.isdisjoint(meanings)


def is_only_unknown(
    pieces: list[str], meanings: Sequence[Meanings], vocabulary: Vocabulary
) -> bool:
    """Return whether the text has no feast's name, and no unknown word that may be one.

    Such a text, like "(film, 1950)", need not take this step, for the benchmark's parse_when.
    """
    for text, its_meanings, following in zip(pieces, meanings, [*pieces[1:], ""], strict=True):
        if "PLAIN" in its_meanings or "NUMBER" in its_meanings:
            continue
        if not _SETTLED_HERE.isdisjoint(its_meanings) or vocabulary.is_of_a_latin_date(text):
            return False
        if "STRANGE" in its_meanings and following.startswith((".", ":")):
            return False
    return True


def in_context(pieces: list[Piece], vocabulary: Vocabulary) -> list[Piece]:
    """Return the pieces with the meanings that they have in this text."""
    pieces = list(_with_words_parted(pieces))
    words = _words_of(pieces)
    wording = _wording(words, vocabulary)
    names_a_feast = any("NAME" in word.meanings for word in words)
    for word in words:
        meanings = word.meanings
        if _is_unknown(meanings):
            meanings = _found_loosely(word, wording) | meanings
        elif _is_not_of_a_date(word, wording):
            meanings = vocabulary.as_unknown(word.text)
        elif _is_anybodys_birth(word, words):
            meanings = {"STRANGE": UnknownWordError(_ANYBODYS_BIRTH)}
        elif _may_be_the_end_of_a_day(word):
            meanings = {"REFUSED": ImpossibleError(_END_OF_A_DAY)}
        elif "CUT" in meanings:
            meanings = _as_cut_word(word, wording)
        elif "MONTH" in meanings and "UNSURE_NAME" in meanings:
            meanings = _as_month_or_feast(word, names_a_feast)
        if _counts_sundays(word, words):
            meanings = meanings | {"SUNDAY_AFTER": Weekday.SUNDAY}
        if not NAME_KINDS.isdisjoint(meanings):
            meanings = with_name_changed(meanings, wording=wording)
        of_reigns = {kind: word.meanings[kind] for kind in word.meanings if kind in OF_REIGNS}
        pieces[word.position] = Piece(word.text, meanings | of_reigns)
    return pieces


def _is_unknown(meanings: Meanings) -> bool:
    return meanings.keys() - OF_REIGNS.keys() == {"STRANGE"}


def _with_words_parted(pieces: list[Piece]) -> Iterator[Piece]:
    """Yield the pieces, with each that is several words of a feast's name cut into those words."""
    word_before: Meanings = {}
    for piece in pieces:
        if "COMPOUND" in piece.meanings:
            yield from piece.meanings["COMPOUND"]
        elif "BIRTH" in piece.meanings and not _COUNTS_FROM_A_FEAST.isdisjoint(word_before):
            yield from piece.meanings["BIRTH"]  # "Sonntag nach Christi Geburt" names no era
        else:
            yield piece
        if piece.text.strip(SEPARATORS) and "ASIDE" not in piece.meanings:
            word_before = piece.meanings


def _words_of(pieces: list[Piece]) -> list[_Word]:
    nothing = Piece("", {})
    indexes = [index for index, piece in enumerate(pieces) if piece.text.strip(SEPARATORS)]
    beside = [nothing, *(pieces[index] for index in indexes), nothing]
    texts = [*(piece.text for piece in pieces), ""]
    return [
        # Registers also cut a word with a colon.
        _Word(index, *pieces[index], texts[index + 1].startswith((".", ":")), before, after)
        for index, before, after in zip(indexes, beside, beside[2:], strict=False)
    ]


def _wording(words: list[_Word], vocabulary: Vocabulary) -> Wording:
    """Return the language in which the text counts its days, whatever that of the feast's name."""
    for word in words:
        is_whole = word.has_stop or "CUT" not in word.meanings
        if is_whole and vocabulary.shows_a_latin_date(word.text, word.after.text):
            return "latin"
    if any(vocabulary.counts_in_english(word.text) for word in words):
        return "english"
    return "other" if vocabulary.has_own_feasts else "english"


def _found_loosely(word: _Word, wording: Wording) -> Meanings:
    if wording == "latin":
        return _respelt(key_of(word.text), word.has_stop)
    return _cut_short(key_of(word.text)) if word.has_stop else {}


def _name_in(meanings: Meanings) -> NameWord | None:
    return next((meanings[kind] for kind in NAME_KINDS if kind in meanings), None)


def _is_not_of_a_date(word: _Word, wording: Wording) -> bool:
    """Return whether a listed word is here part of a name or a title, or of another language."""
    name, next_name = _name_in(word.meanings), _name_in(word.after.meanings)
    if name and wording == "latin" and name.language == "en" and name.word in PERSONS:
        return word.text.endswith("e")  # "sancte Theodore" is Theodora
    if next_name is None:
        return False
    leads_a_saint = next_name.word in ("st", "saint", "holy") and next_name.language != "la"
    if "ALSO_A_NAME" in word.meanings:  # Octave Martin, but not "the octave St Martin"
        return not word.before.text
    if "NOT_LATIN" in word.meanings and wording != "latin":  # Die heilige Anna
        return next_name.language != "la" or not word.after.text.endswith(("i", "e", "is", "um"))
    if "LATIN_SUNDAY" in word.meanings and not word.has_stop:  # Dom St. Peter
        return leads_a_saint and word.text == "dom"
    # Abend in St. Moritz
    is_counted = not _COUNTS_FROM_A_FEAST.isdisjoint(word.before.meanings)
    return "LOCATIVE" in word.meanings and is_counted and next_name.word == "st"


def _is_anybodys_birth(word: _Word, words: list[_Word]) -> bool:
    """Return whether it is the everyday word for a birth, and the text does not say whose."""
    name = _name_in(word.meanings)
    if name is None or name.word != "nativity" or name.language not in ("de", "nordic"):
        return False
    return not any(_name_in(other.meanings) for other in words if other is not word)


def _may_be_the_end_of_a_day(word: _Word) -> bool:
    """Return whether it is the "close of Easter" of "the close of Easter Monday"."""
    is_before_a_day = not _COUNTS_FROM_A_FEAST.isdisjoint(word.after.meanings)
    return is_before_a_day and key_of(word.text) == "closeofeaster"


def _counts_sundays(word: _Word, words: list[_Word]) -> bool:
    """Return whether the word is an "after" before which "Sunday" was left out: 3 p. Trin.

    Registers do that, and cut the word to one letter. In a charter, "3 post Trinitatis" may be
    the third weekday, so there only a number above 7 is surely a Sunday's.
    """
    if word.meanings.get("SIDE") != "after" or "HAS_SUNDAYS" not in word.after.meanings:
        return False
    if any(not _SAYS_WHAT_IS_COUNTED.isdisjoint(other.meanings) for other in words):
        return False
    return len(word.text) == 1 or word.before.meanings.get("SHORT", 0) > 7


def _as_cut_word(word: _Word, wording: Wording) -> Meanings:
    if word.has_stop or wording == "latin":
        return word.meanings
    if "POINT" in word.meanings and not _COUNTS_DAYS.isdisjoint(word.before.meanings):
        return word.meanings  # XII Kal Jun
    # As a name, it still counts after a weekday: Sonntag nach Trin
    kept = {kind: word.meanings[kind] for kind in word.meanings.keys() - _NEEDS_ITS_STOP}
    return with_name_changed(kept, strength=Strength.EVERYDAY)


def _as_month_or_feast(word: _Word, names_a_feast: bool) -> Meanings:
    """Return the meanings of a word that is both a month and a feast.

    The Nordic "jul" may be Christmas, but with a full stop or after a day it is July.
    """
    if word.has_stop or not _COUNTS_DAYS.isdisjoint(word.before.meanings):
        return word.meanings
    name = word.meanings["UNSURE_NAME"]
    is_linked = any(
        link in one.meanings for one in (word.before, word.after) for link in ("TO", "AND")
    )
    if names_a_feast and is_linked:  # påske til jul, jul og nytår
        return {"NAME": name}
    return word.meanings | {"ALSO_A_FEAST": name}
