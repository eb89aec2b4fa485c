"""Step 1: from text to numbers, words and separators, each with all that it can mean."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from calendrics._languages._folding import EN_DASH, SEPARATORS, fold, key_of
from calendrics._languages._language import Language
from calendrics._languages._words import BLANK
from calendrics._parsing._kinds import Kinds, Shape
from calendrics._parsing._vocabulary import Meanings, Vocabulary

Tokens = tuple[Shape, list[Meanings]]

# A word may not stop short of a letter in these scripts. Others need no spaces between words.
_SPACED_LETTER = "[a-z\u00df-\u02af\u0370-\u0588]"
_UNKNOWN_DIGITS = (  # 17??, 185u, [185-], 178[ ]; and 185?, to refuse it
    r"[12](?:[0-9]{2}(?:[xu_?]|-(?=\??[\])])|\[[ ?_.-]*\])"
    rf"|[0-9](?:[xu_?-]{{2}}|[{EN_DASH}-] ?(?=\??[\])])|\[[ ?_.-]{{2,}}\])|[xu_?]{{3}})(?![0-9a-z])"
)
_EMPTY_BRACKETS = r"\[(?!\.\])[ _.-]*\]"
_CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?"
_ZONE = r"z|utc|[+-]\d\d:?(?:\d\d(?::\d\d)?)?"
_TIME = rf"(?:(?<=\d)t|[ ,])({_CLOCK}) ?(?:{_ZONE})?( +bc| +ad)?$"  # PostgreSQL's era comes last
_MIDNIGHT = r"[0:.,]+(?: ?am)?|12:[0:.,]+ ?am"

# Letter case and spacing are lost in folding. Where they matter, a sign that folding never
# leaves is put in first.
_MINUS, _CAPITAL_C, _BORN_CIRCA = "\ue000", "\ue001", "\ue002"
_SIGN = re.compile(rf"[{EN_DASH}-](?<![^ /(\[~<>=≈≤≥].)(?=[0-9])")
_may_turn_on_case = re.compile(r"[Ccx]\.? ?[0-9]").search  # far quicker than the next
_BY_CASE = re.compile(
    r"(?<![^\W\d])(?:(C(?=(?:[1-9]|1[0-9]|2[01])(?![0-9])))"
    r"|((?:[bd]\.? ?c|B\.? [Cc]|B\.?c)\.? ?(?=[1-9][0-9]{3}))|(?<=[0-9]{3}) x (?=[0-9]))"
)
_SIGNS: dict[str, Meanings] = {
    _MINUS: {"MINUS": 0},
    _CAPITAL_C: {"CAPITAL_C": 0, "ABOUT": 0},
    _BORN_CIRCA: {
        "REFUSED": "'b.c.' or 'd.c.' before a year may be 'born circa' or 'died circa': "
        "write only 'c.', or put the era after the year"
    },
    **{sign: {kind: 0} for sign, kind in zip("([)];", "(());", strict=True)},
}


class Tokenizer:
    def __init__(self, language: Language) -> None:
        self._vocabulary = Vocabulary(language)
        self._token = lru_cache(maxsize=4096)(self._find_token)
        # A plain run of letters is a word. The other spellings are tried first, and the longest
        # first, so that "B.C.E." is not "B.C." and a stray letter.
        word = re.compile(f"{_SPACED_LETTER}++")
        phrases = [one for one in self._vocabulary.spellings if not word.fullmatch(one)]
        phrases.sort(key=lambda phrase: (-len(key_of(phrase)), phrase))
        numbered = _any_of(one for one in phrases if one[0].isdecimal())  # the Japanese 3月
        named = _any_of(one for one in phrases if not one[0].isdecimal())
        # Four digits or more can only be a number, so a year skips the slower choices.
        self._pieces = re.compile(
            rf"[{SEPARATORS}]++|[0-9]{{4,}}+|{numbered}|{_UNKNOWN_DIGITS}|\+?[0-9]++|"
            rf"{_EMPTY_BRACKETS}|{named}|{word.pattern}|[^\W\d]+|."
        ).findall

    def split(self, text: str) -> Tokens:
        if _may_turn_on_case(text):
            text = _BY_CASE.sub(
                lambda found: ("x", _CAPITAL_C, _BORN_CIRCA)[found.lastindex or 0], text
            )
        text = fold(text)
        if ":" in text and (time := re.search(_TIME, text.strip(" ,."))):
            if not re.fullmatch(_MIDNIGHT, time[1]):
                return _refused(
                    f"it has the time {time[1]}, and only midnight is safe to leave out"
                )
            text = time.string[: time.start()].rstrip(SEPARATORS) + (time[2] or "")
        pieces = self._pieces(_SIGN.sub(_MINUS, text) if "-" in text or EN_DASH in text else text)
        if "(" in text or ")" in text or "[" in text:
            # A lone ] is left from a title page whose bracket opened before the date.
            if text.count("(") != text.count(")") or text.count("[") > text.count("]"):
                return _refused("unknown symbol: a bracket that lacks its pair")
            pieces = self._with_asides(pieces)
        shape, tokens = [], []
        for kinds, meanings in map(self._token, pieces):
            shape.append(kinds)
            tokens.append(meanings)
        return tuple(shape), tokens

    def _with_asides(self, pieces: list[str]) -> list[str]:
        """Round brackets around one word are no editor's mark: (Sat.), (N.S.), (?)."""
        joined: list[str] = []
        for piece in pieces:
            joined.append(piece)
            if piece == ")" and len(joined) > 2:
                start = -4 if len(joined) > 3 and not joined[-2].strip(" .") else -3
                word = joined[start + 1]
                is_number = not self._token(word)[0].isdisjoint(("NUMBER", "ROMAN_YEAR", "STEM"))
                if joined[start] == "(" and not is_number:
                    joined[start:] = [f"( {word}"]
        return joined

    def _find_token(self, piece: str) -> tuple[Kinds, Meanings]:
        meanings = self._meanings(piece)
        return _shared(frozenset(meanings)), meanings

    def _meanings(self, piece: str) -> Meanings:
        if piece in _SIGNS:
            return _SIGNS[piece]
        if not piece.strip(SEPARATORS):
            return dict.fromkeys(_separator_kinds(piece), 0)
        if piece.lstrip("+").isdecimal():
            return _number(piece)
        if re.fullmatch(_EMPTY_BRACKETS, piece):
            return {"UNKNOWN_DAY": 0, "BLANK": BLANK}
        if piece.startswith("( "):  # in brackets the Japanese 日 is Sunday, and not "day"
            _, meanings = self._token(piece[2:])
            return (
                {"WEEKDAY": meanings["WEEKDAY"]}
                if {"WEEKDAY", "FILLER"} <= {*meanings}
                else meanings
            )
        if (stem := re.match("[0-9]+", piece)) and re.match(_UNKNOWN_DIGITS, f"{piece}]"):
            return _unknown_digits(stem[0], piece)
        return self._vocabulary.meanings(piece)


@lru_cache(maxsize=64)
def tokenizer_for(language: Language) -> Tokenizer:
    return Tokenizer(language)


def _separator_kinds(gap: str) -> list[str]:
    marks = gap.replace(" ", "").replace(",", "").replace(".", "")
    is_plain = not marks and ".." not in gap
    # After "1950-," comes another date, and not the end of the range.
    is_dash = marks != "" and "/" not in marks and "," not in gap.lstrip(" ,.")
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
        "SPACED_EN_DASH": is_dash and f" {EN_DASH} " in gap,
        ".-": gap in (".-", f".{EN_DASH}"),
        **{exactly: gap == exactly for exactly in (".", ",", "/", "-", "--")},
    }
    return [kind for kind, holds in kinds.items() if holds]


def _number(digits: str) -> Meanings:
    value, length = int(digits), len(digits)
    if digits[0] == "+":
        fault = "only the year can have a sign, and a plus sign stands before three digits or more"
        return {"PLUS_YEAR": value} if length > 3 else {"REFUSED": fault}
    kinds = {
        "NUMBER": True,
        "SHORT": length < 3,
        "ONE_TO_12": length < 3 and 1 <= value <= 12,
        "MM": length == 2 and 1 <= value <= 12,
        "TWO_DIGITS": length == 2,
        "YEAR": length in (3, 4),
        "YYY": length == 3,
        "YYYY": length == 4,
        "LONG": length > 4,
        "UNLIKELY_YEAR": digits[0] == "0" or not 100 <= value < 3000,
    }
    return {kind: value for kind, holds in kinds.items() if holds} | {"DIGITS": digits}


def _unknown_digits(stem: str, piece: str) -> Meanings:
    if int(stem.ljust(4, "0")) >= 2100:
        return {"REFUSED": f"{piece!r} is not read: unknown digits stand for years before 2100"}
    if piece == f"{stem}?":
        return {"REFUSED": f"{stem}? may lack a digit: write {stem}0s, or ?{stem}"}
    return {"STEM": stem}


@cache
def _shared(kinds: Kinds) -> Kinds:
    """One object for equal sets, so that two shapes compare at a glance."""
    return kinds


def _refused(why: str) -> Tokens:
    return (frozenset(["REFUSED"]),), [{"REFUSED": why}]


def _any_of(phrases: Iterable[str]) -> str:
    """Words whose own dots and spaces are optional, and that are not the start of longer ones."""
    gap = f"{EN_DASH}?+[ ,.-]*+"
    tails: dict[str, list[str]] = {}  # by the first letter, so that most are never tried
    for phrase in phrases:
        tail = gap.join(map(re.escape, re.split("[ ,.-]+", phrase[1:])))
        tails.setdefault(phrase[0], []).append(tail)
    patterns = [f"{re.escape(first)}(?:{'|'.join(rest)})" for first, rest in tails.items()]
    runs_on = f"(?<=[0-9])[0-9]|(?<={_SPACED_LETTER}){_SPACED_LETTER}"
    return f"(?:{'|'.join(patterns)})(?!{runs_on})" if patterns else "(?!)"
