"""`strftime` for labels, in the C locale. The platform's own knows only the Gregorian calendar."""

import re
from collections.abc import Callable
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple, Protocol

from calendrics._core._checks import shown, wrong_type
from calendrics._core._errors import CalendarError
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._weekday_enum import WEEKDAY_NAMES, Weekday


class _Day(Protocol):
    """This describes what we need of a `Date`, which cannot be imported as it imports us."""

    @property
    def year(self) -> int: ...
    @property
    def month(self) -> int: ...
    @property
    def weekday(self) -> Weekday: ...
    @property
    def day_of_year(self) -> int: ...
    def week(self) -> tuple[int, int]: ...


def _week_year(date: _Day) -> int:
    year, _ = date.week()
    return year


def _week_number(date: _Day) -> int:
    _, number = date.week()
    return number


_Writer = Callable[[_Day], str]

# Each number, with its width and its padding. A day has no time, so it is at midnight.
NUMBER_DIRECTIVES: dict[str, tuple[Callable[[_Day], int], int, str]] = {
    "Y": (attrgetter("year"), 4, "0"),
    "C": (lambda date: date.year // 100, 2, "0"),
    "y": (lambda date: date.year % 100, 2, "0"),
    "m": (attrgetter("month"), 2, "0"),
    "d": (attrgetter("day"), 2, "0"),
    "e": (attrgetter("day"), 2, "_"),
    "j": (attrgetter("day_of_year"), 3, "0"),
    "w": (lambda date: int(date.weekday), 1, "0"),
    "u": (attrgetter("weekday.iso"), 1, "0"),
    "U": (lambda date: (date.day_of_year + 6 - date.weekday) // 7, 2, "0"),
    "W": (lambda date: (date.day_of_year + 6 - date.weekday.stdlib) // 7, 2, "0"),
    "G": (_week_year, 4, "0"),
    "g": (lambda date: _week_year(date) % 100, 2, "0"),
    "V": (_week_number, 2, "0"),
    **dict.fromkeys("HMS", (lambda date: 0, 2, "0")),
    "k": (lambda date: 0, 2, "_"),
    "I": (lambda date: 12, 2, "0"),
    "l": (lambda date: 12, 2, "_"),
    "f": (lambda date: 0, 6, "0"),
}
_WORD_DIRECTIVES: dict[str, _Writer] = {
    "A": lambda date: WEEKDAY_NAMES[date.weekday],
    "a": lambda date: WEEKDAY_NAMES[date.weekday][:3],
    "B": lambda date: MONTH_NAMES[date.month - 1],
    **dict.fromkeys("bh", lambda date: MONTH_NAMES[date.month - 1][:3]),
    "%": lambda date: "%",
}
SHORTHANDS = {
    "F": "%Y-%m-%d",
    "c": "%a %b %e %T %-Y",
    **dict.fromkeys("Dx", "%m/%d/%y"),
    **dict.fromkeys("TX", "%R:%S"),
    "R": "%H:%M",
    "r": "%I:%M:%S %p",
    "p": "AM",
    "P": "am",
    **dict.fromkeys(("z", ":z", "Z"), ""),
    "n": "\n",
    "t": "\t",
}
_LETTERS = {*NUMBER_DIRECTIVES, *_WORD_DIRECTIVES, *SHORTHANDS}


class Directive(NamedTuple):
    """One field of a pattern: `%_4d` has the flags "_", the width 4 and the letter "d"."""

    flags: str
    width: int  # 0 if it has none
    letter: str


def split_pattern(pattern: str) -> list[str | Directive]:
    """Return a pattern's directives and the plain text between them, in order."""
    parts: list[str | Directive] = []
    # E and O ask for a locale's other forms, and the C locale has none.
    for match in re.finditer(r"(?s)%([-#_0^]*)([0-9]{0,3})[EO]?(:z|.?)|[^%]+", pattern):
        flags, width, letter = match.groups()
        if letter is None:
            parts.append(match[0])
        elif letter in _LETTERS:
            parts.append(Directive(flags, int(width or 0), letter))
        else:
            known = " ".join(f"%{each}" for each in sorted(_LETTERS))
            raise CalendarError(
                f"{match[0]!r} in {shown(pattern)} is not a date directive: use one of {known}"
            )
    return parts


def padding_of(directive: Directive) -> tuple[int, str]:
    """Return the width that a directive fills, and what it fills it with: "0" or a space."""
    flags, width, letter = directive
    if letter not in NUMBER_DIRECTIVES:
        return width, "0" if "0" in flags else " "
    _, digits, usual_flag = NUMBER_DIRECTIVES[letter]
    flag = (usual_flag + flags.replace("^", ""))[-1]
    if flag in "0_":
        width = (width or digits) if letter in "YG" else max(width, digits)
    return width, "0" if flag == "0" else " "


def strftime(pattern: str, date: _Day) -> str:
    if not isinstance(pattern, str):
        raise wrong_type("pattern", "a string", pattern)
    template, writers = _compiled(pattern)
    return template % tuple([write(date) for write in writers])


@lru_cache(maxsize=256)
def _compiled(pattern: str) -> tuple[str, list[_Writer]]:
    """Return the pattern with `%s` for each directive, and the function that writes each."""
    parts = split_pattern(pattern)
    template = "".join(part if isinstance(part, str) else "%s" for part in parts)
    return template, [
        _number_writer(part) if part.letter in NUMBER_DIRECTIVES else _word_writer(part)
        for part in parts
        if isinstance(part, Directive)
    ]


def _number_writer(directive: Directive) -> _Writer:
    number_of, _, _ = NUMBER_DIRECTIVES[directive.letter]
    width, fill = padding_of(directive)
    # A precision counts only digits, so a minus sign takes none of the zeros' room.
    template = f"%.{width}d" if fill == "0" else f"%{width}d"
    return lambda date: template % number_of(date)


def _word_writer(directive: Directive) -> _Writer:
    flags, _, letter = directive
    write = _WORD_DIRECTIVES.get(letter) or (lambda date: strftime(SHORTHANDS[letter], date))
    width, fill = padding_of(directive)
    if not flags and not width:
        return write
    case = str.upper if "^" in flags else str
    return lambda date: case(write(date)).rjust(width, fill)
