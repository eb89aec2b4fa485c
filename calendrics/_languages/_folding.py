"""Folding, which gives a text one plain form, however it was typed or saved."""

import unicodedata
from functools import lru_cache

EN_DASH = "\x96"  # its code in Windows-1252: patterns compile far faster without wide letters
SEPARATORS = f" ,./{EN_DASH}-"  # the dash is last, so that they can stand in a pattern's [ ]
LONG_DASHES = "\u2014\u2015\u2e3a\u2e3b"
_WITHOUT_SEPARATORS = str.maketrans("", "", SEPARATORS)


@lru_cache(maxsize=1024)
def _plain(character: str) -> str:
    category = unicodedata.category(character)
    if character.isspace() or category == "Cf":  # Cf: a byte-order mark, a direction mark
        return " "
    if character in LONG_DASHES:
        return "- "  # the space keeps it from being taken for a sign
    if character == "\u2013":
        return EN_DASH
    if category == "Pd" or character == "\u2212":
        return "-"
    if "\u0300" <= character <= "\u036f":  # accents, which capitals and old exports lose
        return ""
    if category == "Nd":
        return str(unicodedata.digit(character))
    return _LOOK_ALIKES.get(character, character)


_LOOK_ALIKES = {
    **dict.fromkeys("，、،⹁", ","),
    **dict.fromkeys("．。․۔", "."),
    **dict.fromkeys("’‘ʼ", "'"),
    **dict(zip("／（）ı", "/()i", strict=True)),
}


def fold(text: str) -> str:
    """Return the text in lower case, without accents, and with one form of each separator."""
    if text.isascii() and text.isprintable():
        return text.lower()
    # Not NFKD, which would turn a footnote's raised 2 into one more digit of the year.
    return "".join(map(_plain, unicodedata.normalize("NFD", text.casefold())))


def key_of(word: str) -> str:
    return word.translate(_WITHOUT_SEPARATORS)
