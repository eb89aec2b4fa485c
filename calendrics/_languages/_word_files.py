"""Which file of `_words` belongs to which language.

The imports are written out, so that PyInstaller and its like can see them.
"""

from collections.abc import Mapping

from calendrics._languages._words import (
    SIGNS,
    Wording,
    Words,
    czech,
    danish,
    dutch,
    english,
    finnish,
    french,
    german,
    hungarian,
    icelandic,
    italian,
    norwegian,
    others,
    polish,
    portuguese,
    russian,
    spanish,
    swedish,
)

FILES = {
    "cs": czech,
    "da": danish,
    "de": german,
    "es": spanish,
    "fi": finnish,
    "fr": french,
    "hu": hungarian,
    "is": icelandic,
    "it": italian,
    "nb": norwegian,
    "nl": dutch,
    "nn": norwegian,
    "no": norwegian,
    "pl": polish,
    "pt": portuguese,
    "ru": russian,
    "sv": swedish,
}


def words_of(language: str) -> Words:
    """Return the words that people write in a language and CLDR leaves out."""
    if language not in FILES:
        return others.BY_LANGUAGE.get(language, {})
    words: Words = FILES[language].WORDS
    return words


def wording_of(language: str) -> tuple[Wording, Mapping[str, str]]:
    """Return a language's templates for inexact dates, and its elisions, such as de to d'."""
    file = english if language == "en" else FILES.get(language)
    return getattr(file, "WORDING", SIGNS), getattr(file, "ELISIONS", {})
