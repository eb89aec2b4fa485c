"""From text to numbers, words and symbols."""

import re
from functools import lru_cache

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


class Token:
    __slots__ = ("after_en_dash", "gap", "in_brackets", "is_number", "text")

    def __init__(self, gap: str, text: str, is_number: bool, in_brackets: bool = False) -> None:
        self.gap = gap  # the separators before it, with every dash as "-"
        self.text = text
        self.is_number = is_number
        self.in_brackets = in_brackets  # a word such as (Sat.)
        self.after_en_dash = False

    def with_gap(self, gap: str) -> "Token":
        token = Token(gap, self.text, self.is_number, self.in_brackets)
        token.after_en_dash = self.after_en_dash and "-" in gap
        return token


class Tokenizer:
    def __init__(self, language: Language) -> None:
        self.vocabulary = Vocabulary(language)
        # A plain run of letters is a word. The other spellings are tried first, and the longest
        # first, so that "B.C.E." is not "B.C." and a stray letter.
        plain_word = re.compile(f"{_SPACED_LETTER}++")
        phrases = [one for one in self.vocabulary.spellings if not plain_word.fullmatch(one)]
        phrases.sort(key=lambda phrase: (-len(key_of(phrase)), phrase))
        word = "|".join([*map(_phrase_pattern, phrases), plain_word.pattern])
        self._pattern = re.compile(
            rf"({_SEPARATOR}*+)(?:(\()??({word})(?(2)[ .]*\))|(\+?[0-9]+)|([^\W\d]+|.))"
        )

    def split(self, text: str) -> list[Token]:
        folded = fold(text).strip(" ,")
        text = folded.replace(EN_DASH, "-")
        if text.startswith("..") or text.rstrip(" ,.").endswith(("-", "/")) or text.endswith(".."):
            raise ShapeError("it has an open end: write 'before' or 'after' if that is meant")
        folded, text = folded.strip(" ,."), text.strip(" ,.")
        if ":" in text:
            text = _without_midnight(text)
        tokens = [
            Token(gap, word or digits or other, digits != "", bracket != "")
            for gap, bracket, word, digits, other in self._pattern.findall(text)
        ]
        if EN_DASH in folded:
            for token, match in zip(tokens, self._pattern.finditer(text), strict=True):
                token.after_en_dash = EN_DASH in folded[match.start() : match.end(1)]
        return tokens


@lru_cache(maxsize=64)
def tokenizer_for(language: Language) -> Tokenizer:
    return Tokenizer(language)


def starting_afresh(tokens: list[Token], gap: str = "") -> list[Token]:
    """Tokens cut from the middle of a text, as if they were a text of their own."""
    return [tokens[0].with_gap(gap), *tokens[1:]] if tokens else []


def _phrase_pattern(spelling: str) -> str:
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
    return text[: time.start()].rstrip(SEPARATORS) + (time[2] or "")
