"""From text to numbers and known words."""

import re
from functools import lru_cache

from calendrics._languages._language import Language
from calendrics._parsing._vocabulary import SEPARATORS, Meanings, fold, key_of, vocabulary

# A word may not stop short of a letter in these scripts. Others need no spaces between words.
_SPACED_LETTER = "[a-z\u00df-\u02af\u0370-\u0588]"
_SEPARATOR = f"[{re.escape(SEPARATORS)}]"
_CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?"
_ZONE = r"z|utc|[+-]\d\d:?(?:\d\d)?"
_TIME = rf"(?:(?<=\d)t|[ ,])({_CLOCK}) ?(?:{_ZONE})?$"
_MIDNIGHT = r"[0:.,]+(?: ?am)?|12:[0:.,]+ ?am"


class RefusalError(Exception):
    """Why a text cannot be read. `parse_date` adds the text and makes it a `ParseError`."""


def inexact(reason: str) -> RefusalError:
    return RefusalError(f"this is not one exact day: {reason}")


class Tokenizer:
    def __init__(self, language: Language) -> None:
        self._meanings, spellings = vocabulary(language)
        # The longest first, so that "B.C.E." is not "B.C." and a stray letter.
        ordered = sorted(spellings, key=lambda word: (-len(key_of(word)), word))
        words = "|".join(map(_word_pattern, ordered))
        self._findall = re.compile(
            rf"({_SEPARATOR}*+)(?:(\()?((?:{words})(?(2)[ .]*\)))|(\+?[0-9]+)|([^\W\d]+|.))"
        ).findall

    def split(self, text: str) -> list[tuple[str, str, str, str, str]]:
        """Each token as (separators before it, "(" or "", word, number, unknown text)."""
        text = fold(text).strip(" ,")
        if text.startswith("..") or text.rstrip(" ,.").endswith(("-", "/")) or text.endswith(".."):
            raise inexact("it has an open end, like a range")
        text = text.strip(" ,.")
        if ":" in text:
            text = _without_midnight(text)
        return self._findall(text)

    def meanings(self, word: str) -> Meanings:
        return self._meanings.get(word) or self._meanings[key_of(word)]


@lru_cache(maxsize=64)
def tokenizer_for(language: Language) -> Tokenizer:
    return Tokenizer(language)


def _word_pattern(spelling: str) -> str:
    """A word whose own dots and spaces are optional, and that is not the start of a longer one."""
    pattern = "[ ,.-]*+".join(map(re.escape, re.split("[ ,.-]+", spelling)))
    if spelling[-1].isdigit():
        return f"{pattern}(?![0-9])"
    return f"{pattern}(?!{_SPACED_LETTER})" if re.match(_SPACED_LETTER, spelling[-1]) else pattern


def _without_midnight(text: str) -> str:
    time = re.search(_TIME, text)
    if not time:
        return text
    if not re.fullmatch(_MIDNIGHT, time[1]):
        raise RefusalError(f"it has the time {time[1]}, and only midnight can be left out safely")
    return text[: time.start()].rstrip(SEPARATORS)
