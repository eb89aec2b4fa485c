"""From text to numbers, words and symbols."""

import re
from collections.abc import Iterable
from functools import lru_cache, partial
from typing import NamedTuple

from calendrics._languages._language import Language
from calendrics._parsing._folding import EN_DASH, SEPARATORS, fold, key_of
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._vocabulary import Vocabulary

# A word may not stop short of a letter in these scripts. Others need no spaces between words.
_SPACED_LETTER = "[a-z\u00df-\u02af\u0370-\u0588]"
_SEPARATOR = f"[{re.escape(SEPARATORS)}]"
_CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?"
_ZONE = r"z|utc|[+-]\d\d:?(?:\d\d(?::\d\d)?)?"
_TIME = rf"(?:(?<=\d)t|[ ,])({_CLOCK}) ?(?:{_ZONE})?( +bc| +ad)?$"  # PostgreSQL's era comes last
_MIDNIGHT = r"[0:.,]+(?: ?am)?|12:[0:.,]+ ?am"


class Token(NamedTuple):
    """The groups of the tokenizer's pattern. Those that did not match are empty."""

    gap: str  # the separators before it, with every dash as "-"
    bracket: str  # around a word such as (Sat.)
    text: str
    digits: str = ""  # the text again, if it is a number
    en_dash: str = ""  # in the gap; the pattern leaves this one for `split` to fill in


_as_token = partial(tuple.__new__, Token)  # a third of the time of `Token._make`


class Tokenizer:
    def __init__(self, language: Language) -> None:
        self.vocabulary = Vocabulary(language)
        # A plain run of letters is a word. The other spellings are tried first, and the longest
        # first, so that "B.C.E." is not "B.C." and a stray letter.
        plain_word = re.compile(f"{_SPACED_LETTER}++")
        phrases = [one for one in self.vocabulary.spellings if not plain_word.fullmatch(one)]
        phrases.sort(key=lambda phrase: (-len(key_of(phrase)), phrase))
        numbered = _any_of(one for one in phrases if one[0].isdigit())  # the Japanese 3月
        word = f"{_any_of(one for one in phrases if not one[0].isdigit())}|{plain_word.pattern}"
        # Brackets around one word are passed over. Not so a number's, or those of Basque's (e)ko.
        in_word = _any_of(one for one in phrases if one[0] == "(")
        bracket = rf"\((?!\+?[0-9]+[ .]*\))(?<=(?!{in_word}).)"
        text = rf"{numbered}|(\+?[0-9]+)|{word}|[^\W\d]+|."
        self._pattern = re.compile(rf"({_SEPARATOR}*+)(?:({bracket})|)({text})(?(2)[ .]*\))()")

    def split(self, text: str) -> list[Token]:
        folded = fold(text)
        if not (folded[:1].isalnum() and folded[-1:].isalnum()):
            folded = _trimmed(folded)
        text = folded.replace(EN_DASH, "-")
        if ":" in text:
            text = _without_midnight(text)
        tokens = [*map(_as_token, self._pattern.findall(text))]
        if EN_DASH in folded:
            for index, match in enumerate(self._pattern.finditer(text)):
                if EN_DASH in folded[match.start() : match.end(1)]:
                    tokens[index] = tokens[index]._replace(en_dash=EN_DASH)
        return tokens


@lru_cache(maxsize=64)
def tokenizer_for(language: Language) -> Tokenizer:
    return Tokenizer(language)


def starting_afresh(tokens: list[Token], gap: str = "") -> list[Token]:
    """Tokens cut from the middle of a text, as if they were a text of their own."""
    return [tokens[0]._replace(gap=gap, en_dash=""), *tokens[1:]] if tokens else []


def _any_of(phrases: Iterable[str]) -> str:
    return "|".join(map(_phrase_pattern, phrases)) or "(?!)"


def _phrase_pattern(spelling: str) -> str:
    """A word whose own dots and spaces are optional, and that is not the start of a longer one."""
    pattern = "[ ,.-]*+".join(map(re.escape, re.split("[ ,.-]+", spelling)))
    if spelling[-1].isdigit():
        return f"{pattern}(?![0-9])"
    return f"{pattern}(?!{_SPACED_LETTER})" if re.match(_SPACED_LETTER, spelling[-1]) else pattern


def _trimmed(text: str) -> str:
    text = text.strip(" ,")
    if ".." in (text[:2], text[-2:]) or text.rstrip(" ,.").endswith(("-", EN_DASH, "/")):
        raise ShapeError("it has an open end: write 'before' or 'after' if that is meant")
    return text.strip(" ,.")


def _without_midnight(text: str) -> str:
    time = re.search(_TIME, text)
    if not time:
        return text
    if not re.fullmatch(_MIDNIGHT, time[1]):
        raise RefusalError(f"it has the time {time[1]}, and only midnight can be left out safely")
    return text[: time.start()].rstrip(SEPARATORS) + (time[2] or "")
