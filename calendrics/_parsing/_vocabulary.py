"""The words that a date may hold, and what each can mean."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from calendrics._core._labels import MONTH_NAMES
from calendrics._core._weekday_enum import Weekday
from calendrics._languages._language import Language

# A word's meanings, by kind: "month", "weekday", "era" (0 is BC), "calendar" (an index into
# CALENDAR_MARKS), "filler", "ordinal", "inexact" and "foreign".
Meanings = dict[str, int]

OLD_STYLE, JULIAN_MARK, GREGORIAN_MARK = range(3)
CALENDAR_MARKS = (
    ["o.s.", "old style"],
    ["julian", "@#djulian@"],
    ["n.s.", "new style", "gregorian", "@#dgregorian@"],
)

_MORE_WEEKDAYS = {"Tuesday": ["tues"], "Wednesday": ["weds"], "Thursday": ["thur", "thurs"]}
_ENGLISH = {
    "month": [[name, name[:3], *["sept"] * (name == "September")] for name in MONTH_NAMES],
    "weekday": [[name, name[:3], *_MORE_WEEKDAYS.get(name, [])] for name in map(str, Weekday)],
    "era": [["b.c.", "b.c.e."], ["a.d.", "c.e.", "anno domini"]],
    "calendar": CALENDAR_MARKS,
    "filler": [["the", "of", "on", "day"]],
    "ordinal": [["st", "nd", "rd", "th", "d"]],
    "inexact": [
        ["abt", "about", "approx", "around", "c", "ca", "circa", "cal", "est", "int", "say"],
        ["bef", "before", "aft", "after", "bet", "between", "and", "from", "to", "until", "or"],
        ["?", "<", ">", "~", "≈", "≤", "≥", "±"],
    ],
    "foreign": [
        ["hebrew", "french_r", "@#dhebrew@", "@#dfrench r@", "@#droman@", "@#dunknown@"],
    ],
}

SEPARATORS = " ,.-/"
_LONG_DASHES = "\u2014\u2015\u2e3a\u2e3b"
_WITHOUT_SEPARATORS = str.maketrans("", "", SEPARATORS)


def _plain(character: str) -> str:
    category = unicodedata.category(character)
    if character.isspace() or category == "Cf":  # Cf: a byte-order mark, a direction mark
        return " "
    if character in _LONG_DASHES:
        return "- "  # the space keeps it from being taken for a sign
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
    **dict.fromkeys("’ʼ", "'"),
    **dict(zip("／（）ı", "/()i", strict=True)),
}


def fold(text: str) -> str:
    """Text in lower case, without accents, and with one space, dash, comma and full stop."""
    if text.isascii() and text.isprintable():
        return text.lower()
    # Not NFKD, which would turn a footnote's raised 2 into one more digit of the year.
    return "".join(map(_plain, unicodedata.normalize("NFD", text.casefold())))


def key_of(word: str) -> str:
    return word.translate(_WITHOUT_SEPARATORS)


def vocabulary(language: Language) -> tuple[dict[str, Meanings], set[str]]:
    """Meanings by `key_of` a word, and all the spellings. A locale's word hides the English one."""
    local = {
        "month": [[*names, *map(_zero_padded, names)] for names in language.month_spellings],
        "weekday": language.weekday_spellings,
        "era": language.era_spellings,
        "filler": [language.fillers],
    }
    meanings: dict[str, Meanings] = {}
    spellings: set[str] = set()
    for words in (_ENGLISH, local):
        found: dict[str, dict[str, set[int]]] = {}
        for kind, groups in words.items():
            for value, spelling in _spellings(groups):
                spellings.add(spelling)
                found.setdefault(key_of(spelling), {}).setdefault(kind, set()).add(value)
        for key, kinds in found.items():
            # English "Mar" stays a month beside the French Tuesday: the rest of the date decides.
            kept = {
                k: v for k, v in meanings.get(key, {}).items() if k == "month" and k not in kinds
            }
            # An abbreviation that two months share means neither.
            meanings[key] = kept | {k: v.pop() for k, v in kinds.items() if len(v) == 1}
    return meanings, spellings


def _spellings(groups: Iterable[Iterable[str]]) -> Iterator[tuple[int, str]]:
    for value, names in enumerate(groups):
        for name in names:
            spelling = fold(name).strip(SEPARATORS)
            if spelling and not key_of(spelling).isdigit():
                yield value, spelling


def _zero_padded(name: str) -> str:
    """Vietnamese has "tháng 3", and people also write "tháng 03"."""
    return re.sub(r"(?<!\d)\d(?!\d)", r"0\g<0>", name)
