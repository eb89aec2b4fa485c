"""The tokenizer, which cuts a text into numbers, words and separators, with all their meanings."""

import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from calendrics._languages._folding import EN_DASH, SEPARATORS, key_of
from calendrics._languages._language import Language
from calendrics._languages._roman import roman_value
from calendrics._languages._words import BLANK
from calendrics._parsing._refusals import ImpossibleError
from calendrics._parsing._tokens._context import depends_on_context, in_context, is_only_unknown
from calendrics._parsing._tokens._day_names import Meanings, Piece
from calendrics._parsing._tokens._kinds import Kinds, Shape
from calendrics._parsing._tokens._signs import (
    CAPITAL_C,
    CAPITAL_NUMERALS,
    LATER_TIME,
    MIDNIGHT,
    MINUS,
    with_signs,
)
from calendrics._parsing._tokens._vocabulary import Vocabulary

Tokens = Sequence[Meanings]

# A word may not stop short of a letter in these scripts. Others need no spaces between words.
_SPACED_LETTER = "[a-z\u00df-\u02af\u0370-\u0588]"
# A year whose last digits are not known, in each of the ways that cataloguers write it.
_UNKNOWN_DIGITS = rf"""(?x:
    [12][0-9][0-9] (?:
        [xu_?]                                      # 185u. 185? is matched so as to refuse it
        | - (?= \?? [\])] )                         # [185-]
        | - (?= [^0-9\]]* [12][0-9][0-9] -\?? \] )  # the first of [186--187-]
        | - (?= -[0-9]{{4}} \?? \] )                # and of [186--1875]
        | \[ [ ?_.-]* \]                            # 178[ ]
        | (?<=\[...) \. (?= \?? \] )                # [185.]
    ) | [12][0-9] (?:
        [xu_?]{{2}} | -[-?] | \?-                   # 17??, 17--
        | [{EN_DASH}-] \ ? (?= \?? [\])] )          # [17-]
        | \[ [ ?_.-]{{2,}} \]                       # 17[--]
        | \.\. (?= \?? \] )                         # [17..]
    ) | [12] [xu_?]{{3}}                            # 1???
)(?![0-9a-z])"""
_FRENCH_UNKNOWN_DIGIT = r"[12][0-9][0-9]\.(?=\??\])"  # [vers 185.]: elsewhere a plain full stop
_NOTHING = "(?!)"  # a pattern that never matches
_EMPTY_BRACKETS = r"\[(?!\.\])[ _.-]*\]"
_BRACKET_IN_A_WORD = re.compile(r"[a-z][][()][a-z]")
_WORD_WITH_BRACKETS = re.compile(r"(?:[a-z]|\[[a-z]+\]|\([a-z]+\))+")
_STEM = r"([0-9]{1,3})[-xu_?.\[" + EN_DASH + "].*"  # of a piece that has unknown digits
_CUT_YEAR = r"(?!^'.*'\W*$)'[0-9][0-9](?![0-9])"  # '52, unless the whole text is in such marks
_NO_ASIDES = ("NUMBER", "ROMAN_YEAR", "STEM", "CUT_YEAR")
_LATER_BOUNDS = {
    "BEFORE": "THERETOFORE",
    "AFTER": "THEREAFTER",
    "FROM": "ONWARDS",
    "UNTIL": "UP_TO",
}
_LETTER_OF_SIGN = {sign: letter.lower() for letter, sign in CAPITAL_NUMERALS.items()}

_MEANINGS_OF_SIGN: dict[str, Meanings] = {
    MINUS: {"MINUS": 0},
    CAPITAL_C: {"CAPITAL_C": 0, "ABOUT": 0},
    MIDNIGHT: {"TIME": False},
    LATER_TIME: {"TIME": True},
    **{quote: {"QUOTE": 0} for quote in "\"'“”„«»"},
    "(": {"(": 0, "ROUND": 0},
    "[": {"(": 0},
    ")": {")": 0},
    "]": {")": 0},
    ";": {";": 0},
}


class _Token(NamedTuple):
    kinds: Kinds
    meanings: Meanings
    needs_context: bool


class Tokenizer:
    """A tokenizer cuts the texts of one language into tokens."""

    def __init__(self, language: Language) -> None:
        self._vocabulary = Vocabulary(language)
        self._token = lru_cache(maxsize=4096)(self._find_token)
        # A plain run of letters is a word. The other spellings are tried first, and the longest
        # first, so that "B.C.E." is not "B.C." and a stray letter.
        word = re.compile(f"{_SPACED_LETTER}+")
        phrases = [one for one in self._vocabulary.spellings if not word.fullmatch(one)]
        phrases.sort(key=lambda phrase: (-len(key_of(phrase)), phrase))
        numbered = _any_of(one for one in phrases if one[0].isdecimal())  # the Japanese 3月
        named = _any_of(one for one in phrases if not one[0].isdecimal())
        choices = [
            f"[{SEPARATORS}]+",
            "[0-9]{4,}",  # these can only be a number, so a year skips the slower choices
            numbered,
            "[0-9]{1,2}(?![^ ,/])",  # and so do most days
            _UNKNOWN_DIGITS,
            _FRENCH_UNKNOWN_DIGIT if language.code == "fr" else _NOTHING,
            r"\+?[0-9]+",
            _EMPTY_BRACKETS,
            _CUT_YEAR,
            named,
            word.pattern,
            r"[^\W\d]+",  # a word of another script
            ".",
        ]
        self._pieces = re.compile("|".join(choices)).findall

    def split(self, text: str) -> tuple[Shape, Tokens]:
        try:
            text = with_signs(text)
        except ImpossibleError as cause:
            return _refused(cause.with_traceback(None))
        has_brackets = "(" in text or ")" in text or "[" in text
        if has_brackets and _BRACKET_IN_A_WORD.search(text):
            text = _WORD_WITH_BRACKETS.sub(self._with_brackets_outside, text)
        pieces = self._pieces(text)
        if not pieces:
            return (), ()
        # For speed, the usual text takes one pass, with no loop written in Python.
        shape, meanings, need_context = zip(*map(self._token, pieces))  # noqa: B905 (all triples)
        if not (has_brackets or True in need_context):
            return shape, meanings
        # A lone ] is left from a title page whose bracket opened before the date.
        if text.count("(") != text.count(")") or text.count("[") > text.count("]"):
            return _refused(ImpossibleError("unknown symbol: a bracket that lacks its pair"))
        tokens = list(map(self._token, pieces))
        if True in need_context and not is_only_unknown(pieces, meanings, self._vocabulary):
            settled = in_context(list(map(Piece, pieces, meanings)), self._vocabulary)
            pieces = [piece.text for piece in settled]
            tokens = [_token_of(piece.meanings) for piece in settled]
        if has_brackets:
            tokens = _with_asides(pieces, tokens)
        return tuple(token.kinds for token in tokens), [token.meanings for token in tokens]

    def _with_brackets_outside(self, match: re.Match[str]) -> str:
        """Return a word that an editor expanded, such as kalend[as], as [kalendas].

        Square brackets are kept, because the letters in them are the editor's interpretation.
        """
        written = match[0]
        word = re.sub(r"[][()]", "", written)
        if not _BRACKET_IN_A_WORD.search(written) or roman_value(word):  # X(II) may be two numbers
            return written
        if self._token(word).kinds == {"STRANGE"}:
            return written
        return f"[{word}]" if "[" in written else word

    def _find_token(self, piece: str) -> _Token:
        meanings = self._meanings(piece)
        is_letter = piece in _LETTER_OF_SIGN or (
            len(piece) == 1 and piece.isalpha() and piece not in "ºª"
        )
        if is_letter and not meanings.keys() <= {"STRANGE", "REFUSED"}:
            meanings = meanings | {"LETTER": 0}
        return _token_of(meanings)

    def _meanings(self, piece: str) -> Meanings:
        if piece in _MEANINGS_OF_SIGN:
            return _MEANINGS_OF_SIGN[piece]
        if not piece.strip(SEPARATORS):
            return dict.fromkeys(_separator_kinds(piece), 0)
        if piece.lstrip("+").isdecimal():
            return _number(piece)
        if re.fullmatch(_CUT_YEAR, piece):
            return {"CUT_YEAR": int(piece[1:]), "CUT_DIGITS": piece[1:]}
        if piece in _LETTER_OF_SIGN:
            meanings = self._vocabulary.meanings(_LETTER_OF_SIGN[piece])
            return meanings | {"LEADING_MONTH": meanings["ROMAN_MONTH"]}
        if re.fullmatch(_EMPTY_BRACKETS, piece):
            return {"UNKNOWN_DAY": 0, "BLANK": BLANK}
        if (stem := re.fullmatch(_STEM, piece)) and not self._vocabulary.lists(piece):
            return _unknown_digits(stem[1], piece)
        return self._vocabulary.meanings(piece) | self._vocabulary.meanings_in_a_reign(piece)


@lru_cache(maxsize=64)
def tokenizer_for(language: Language) -> Tokenizer:
    return Tokenizer(language)


def _token_of(meanings: Meanings) -> _Token:
    return _Token(_shared(frozenset(meanings)), meanings, depends_on_context(meanings))


def _with_asides(pieces: list[str], tokens: list[_Token]) -> list[_Token]:
    """Return the tokens without the round brackets around a single word: (Sat.), (N.S.), (?).

    Other brackets show that an editor supplied the text, and make the date "interpreted".
    """
    kept, index = [], 0
    while index < len(pieces):
        length = _length_of_aside(pieces[index : index + 4])
        if length and tokens[index + 1].kinds.isdisjoint(_NO_ASIDES):
            kept.append(_as_an_aside(pieces[index + 1], tokens[index + 1]))
            index += length
        elif _is_side_of_easter(tokens[index : index + 5]):
            kept += tokens[index + 1 : index + 4]
            index += 5
        else:
            kept.append(tokens[index])
            index += 1
    return kept


def _is_side_of_easter(tokens: list[_Token]) -> bool:
    kinds = "ROUND", "SIDE", "PLAIN", "EASTER", ")"  # (before Easter), which counts as one word
    if len(tokens) != len(kinds):
        return False
    return all(kind in token.kinds for kind, token in zip(kinds, tokens, strict=True))


def _length_of_aside(pieces: list[str]) -> int:
    """Return how many of the first pieces make one word in round brackets, or 0 if none do."""
    match pieces:
        case ["(", word, ")", *_] if word.strip(" .()"):
            return 3
        case ["(", word, stop, ")"] if word.strip("()") and not stop.strip(" ."):
            return 4
    return 0


def _as_an_aside(piece: str, word: _Token) -> _Token:
    if "WEEKDAY" in word.kinds and "FILLER" in word.kinds:  # the Japanese 日 is then no "day"
        return _token_of({"WEEKDAY": word.meanings["WEEKDAY"]})
    # In brackets a bound may follow its date: 1898 (vor). A lone letter, as in (v.), is too unsure.
    if len(piece) > 1 and word.kinds.isdisjoint(["WEEKDAY", "MONTH"]):
        after_a_date = [later for kind, later in _LATER_BOUNDS.items() if kind in word.kinds]
        return _token_of(word.meanings | dict.fromkeys(after_a_date, 0))
    return word


def _separator_kinds(gap: str) -> list[str]:
    marks = gap.replace(" ", "").replace(",", "").replace(".", "")
    is_plain = not marks and ".." not in gap
    # After "1950-," comes another date, and not the end of the range.
    is_dash = marks != "" and "/" not in marks and "," not in gap.lstrip(" ,.")
    is_spaced = re.search(f" [{EN_DASH}-]+ ", gap) is not None
    kinds = {
        "PLAIN": is_plain,
        "SPACE": not gap.strip(),
        "STOP": gap.strip() == ".",
        "COMMA": is_plain and "," in gap,
        "DOTS": not marks and not is_plain,
        "SLASH": marks == "/",
        "DASH": is_dash,
        "ONE_DASH": is_dash and len(marks) == 1,
        "TIGHT_DASH": is_dash and len(gap) == 1,
        "WIDE_DASH": is_dash and gap != "-",
        "EN_DASH": is_dash and EN_DASH in marks,
        "SPACED_DASH": is_dash and is_spaced,
        "NEAR_DASH": is_dash and not is_spaced,
        ".-": gap in (".-", f".{EN_DASH}"),
        **{exactly: gap == exactly for exactly in (".", ",", "/", "-", "--")},
    }
    return [kind for kind, holds in kinds.items() if holds]


def _number(digits: str) -> Meanings:
    value, length = int(digits), len(digits)
    if digits[0] == "+":
        fault = "only the year can have a sign, and a plus sign stands before three digits or more"
        return {"PLUS_YEAR": value} if length > 3 else {"REFUSED": ImpossibleError(fault)}
    kinds = {
        "NUMBER": True,
        "SHORT": length < 3,
        "ONE_TO_12": length < 3 and 1 <= value <= 12,
        "OVER_12": length < 3 and value > 12,
        "MM": length == 2 and 1 <= value <= 12,
        "ONE_DIGIT": length == 1,
        "TWO_DIGITS": length == 2,
        "YEAR": length in (3, 4),
        "YYY": length == 3,
        "YYYY": length == 4,
        "LONG": length > 4,
        "LIKELY_YEAR": length == 4 and 1000 <= value < 3000,
        "UNLIKELY_YEAR": length > 2 and (digits[0] == "0" or value >= 3000),
        "ZERO_LED": length == 2 and digits[0] == "0",
        "ZERO": digits == "0",
        "NOUGHT": value == 0,
    }
    meanings: Meanings = {kind: value for kind, holds in kinds.items() if holds}
    meanings["DIGITS"] = digits
    if length == 8:
        meanings["EIGHT_DIGITS"] = digits
    return meanings


def _unknown_digits(stem: str, piece: str) -> Meanings:
    if int(stem.ljust(4, "0")) >= 2100:
        why = "{!r} is not read: unknown digits stand for years before 2100"
        return {"REFUSED": ImpossibleError(why, piece)}
    if piece == f"{stem}?":
        return {"REFUSED": ImpossibleError("{0}? may lack a digit: write {0}0s, or ?{0}", stem)}
    return {"STEM": stem}


@cache
def _shared(kinds: Kinds) -> Kinds:
    """Return the same object for equal sets, so that comparing two shapes is fast."""
    return kinds


def _refused(why: ImpossibleError) -> tuple[Shape, Tokens]:
    return (frozenset(["REFUSED"]),), [{"REFUSED": why}]


def _any_of(phrases: Iterable[str]) -> str:
    """Return a pattern that matches any of the phrases, but not the start of a longer word.

    The full stops and spaces inside a phrase are optional, so "b.c." also matches "bc".
    """
    gap = f"{EN_DASH}?[ ,.-]*"
    tails: dict[str, list[str]] = {}  # by the first letter, so that most are never tried
    for phrase in phrases:
        tail = gap.join(map(re.escape, re.split("[ ,.-]+", phrase[1:])))
        tails.setdefault(phrase[0], []).append(tail)
    patterns = [f"{re.escape(first)}(?:{'|'.join(rest)})" for first, rest in tails.items()]
    runs_on = f"(?<=[0-9])[0-9]|(?<={_SPACED_LETTER}){_SPACED_LETTER}"
    return f"(?:{'|'.join(patterns)})(?!{runs_on})" if patterns else _NOTHING
