"""`strftime` for labels, in the C locale. The platform's own knows only the Gregorian calendar."""

import re
from collections.abc import Callable
from functools import lru_cache
from operator import attrgetter
from typing import Protocol

from calendrics._core._checks import shown, wrong_type
from calendrics._core._errors import CalendarError
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._weekday_enum import WEEKDAY_NAMES, Weekday


class _Day(Protocol):
    """What is asked of a `Date`, which imports this module."""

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
_NUMBER_DIRECTIVES: dict[str, tuple[Callable[[_Day], int], int, str]] = {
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
_SHORTHANDS = {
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


def strftime(pattern: str, date: _Day) -> str:
    if not isinstance(pattern, str):
        raise wrong_type("pattern", "a string", pattern)
    template, writers = _compiled(pattern)
    return template % tuple([write(date) for write in writers])


@lru_cache(maxsize=256)
def _compiled(pattern: str) -> tuple[str, list[_Writer]]:
    """The pattern with `%s` for each directive, and the function that writes each."""
    writers = []

    def replace(match: re.Match[str]) -> str:
        flags, width, letter = match.groups()
        if letter in _NUMBER_DIRECTIVES:
            writers.append(_number_writer(letter, flags, int(width or 0)))
        elif letter in _WORD_DIRECTIVES or letter in _SHORTHANDS:
            writers.append(_word_writer(letter, flags, int(width or 0)))
        else:
            known = " ".join(
                f"%{each}"
                for each in sorted([*_NUMBER_DIRECTIVES, *_WORD_DIRECTIVES, *_SHORTHANDS])
            )
            raise CalendarError(
                f"{match[0]!r} in {shown(pattern)} is not a date directive: use one of {known}"
            )
        return "%s"

    # E and O ask for a locale's other forms, and the C locale has none.
    return re.sub(r"(?s)%([-#_0^]*)([0-9]{0,3})[EO]?(:z|.?)", replace, pattern), writers


def _number_writer(letter: str, flags: str, width: int) -> _Writer:
    number_of, digits, padding = _NUMBER_DIRECTIVES[letter]
    padding = (padding + flags.replace("^", ""))[-1]
    if padding in "0_":
        width = (width or digits) if letter in "YG" else max(width, digits)
    # A precision counts only digits, so a minus sign takes none of the zeros' room.
    template = f"%.{width}d" if padding == "0" else f"%{width}d"
    return lambda date: template % number_of(date)


def _word_writer(letter: str, flags: str, width: int) -> _Writer:
    write = _WORD_DIRECTIVES.get(letter) or (lambda date: strftime(_SHORTHANDS[letter], date))
    if not flags and not width:
        return write
    case = str.upper if "^" in flags else str
    return lambda date: case(write(date)).rjust(width, "0" if "0" in flags else " ")
