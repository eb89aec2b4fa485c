"""The meanings that a word of a named day has only because of the words around it.

"Palm" is a tree in "Palm 1950", and Palm Sunday in "Dom. Palm. 1734". This step runs only on a
text that has a feast's name, a cut word or an unknown word.
"""

from collections.abc import Iterator
from functools import lru_cache

from calendrics._languages._feasts import Strength
from calendrics._languages._folding import SEPARATORS, key_of
from calendrics._parsing._tokens._day_names import (
    Meanings,
    Piece,
    Wording,
    cut_short,
    respelt,
    with_name_changed,
    without_name,
)
from calendrics._parsing._tokens._vocabulary import Vocabulary

_SETTLED_HERE = frozenset(["NAME", "UNSURE_NAME", "CUT", "COMPOUND", "BIRTH"])
_COUNTS_FROM_A_FEAST = frozenset(["WEEKDAY", "ON_DAY", "FEAST"])
_COUNTS_DAYS = frozenset(["SHORT", "LONG_NUMERAL", "ROMAN_DAY", "UNSURE_DAY", "NTH"])
_NEEDS_ITS_STOP = frozenset(["POINT", "FEAST", "FERIA", "CUT"])

_respelt = lru_cache(maxsize=1024)(respelt)
_cut_short = lru_cache(maxsize=1024)(cut_short)


def depends_on_context(meanings: Meanings) -> bool:
    return _is_unknown(meanings) or not _SETTLED_HERE.isdisjoint(meanings)


def _is_unknown(meanings: Meanings) -> bool:
    return meanings.keys() == {"STRANGE"}


def with_words_parted(pieces: list[Piece]) -> Iterator[Piece]:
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


def in_context(pieces: list[Piece], vocabulary: Vocabulary) -> list[Piece]:
    """Return the pieces with the meanings that they have in this text."""
    pieces = list(with_words_parted(pieces))
    indexes = [index for index, piece in enumerate(pieces) if piece.text.strip(SEPARATORS)]
    words = [pieces[index] for index in indexes]
    has_stop = [_has_its_stop(pieces, index) for index in indexes]
    wording = _wording(words, has_stop, vocabulary)
    for number, (index, word) in enumerate(zip(indexes, words, strict=True)):
        if depends_on_context(word.meanings):
            before = words[number - 1].meanings if number else {}
            meanings = _settled(word, before, wording, has_stop[number])
            pieces[index] = Piece(word.text, with_name_changed(meanings, wording=wording))
    return pieces


def _has_its_stop(pieces: list[Piece], index: int) -> bool:
    """Registers also cut a word with a colon."""
    return index + 1 < len(pieces) and pieces[index + 1].text.startswith((".", ":"))


def _wording(words: list[Piece], has_stop: list[bool], vocabulary: Vocabulary) -> Wording:
    """Return the language in which the text counts its days, whatever that of the feast's name."""
    following = [*(word.text for word in words[1:]), ""]
    for word, is_stopped, next_word in zip(words, has_stop, following, strict=True):
        is_whole = is_stopped or "CUT" not in word.meanings
        if is_whole and vocabulary.shows_a_latin_date(word.text, next_word):
            return "latin"
    if any(vocabulary.counts_in_english(word.text) for word in words):
        return "english"
    return "other" if vocabulary.has_own_feasts else "english"


def _settled(word: Piece, before: Meanings, wording: Wording, has_stop: bool) -> Meanings:
    """Return what a word means here. `before` is what the word before it can mean."""
    meanings = word.meanings
    is_everyday = "NAME" in meanings and meanings["NAME"].strength is Strength.EVERYDAY
    if is_everyday and wording == "english" and "SHIFT" in before:  # Eve Cross is a person
        return without_name(meanings)
    if _is_unknown(meanings):
        if wording == "latin":
            return _respelt(key_of(word.text), has_stop) | meanings
        return (_cut_short(key_of(word.text)) if has_stop else {}) | meanings
    if "CUT" not in meanings or has_stop or wording == "latin":
        return meanings
    if "POINT" in meanings and not _COUNTS_DAYS.isdisjoint(before):  # XII Kal Jun
        return meanings
    # As a name, it still counts after a weekday: Sonntag nach Trin
    kept = {kind: meanings[kind] for kind in meanings.keys() - _NEEDS_ITS_STOP}
    return with_name_changed(kept, strength=Strength.EVERYDAY)
