"""`strftime` for labels. The platform's own knows only the Gregorian calendar."""

import re

from calendrics._core._checks import shown, wrong_type
from calendrics._core._counting import weekday_number
from calendrics._core._errors import CalendarError
from calendrics._core._labels import MONTH_NAMES, label_text
from calendrics._core._reform import Reform
from calendrics._core._weekday_enum import WEEKDAYS
from calendrics._values._weeks import ISO_WEEKS, week_of


def strftime(pattern: str, count: int, reform: Reform) -> str:
    if not isinstance(pattern, str):
        raise wrong_type("pattern", "a string", pattern)
    numbers, words = _directives(count, reform)

    def expand(match: re.Match[str]) -> str:
        flag, letter = match.groups()
        if letter in words:
            return words[letter].upper() if flag == "^" else words[letter]
        if letter not in numbers:
            known = " ".join(f"%{letter}" for letter in sorted(numbers | words))
            raise CalendarError(
                f"{match[0]!r} in {shown(pattern)} is not a date directive: use one of {known}"
            )
        number, digits = numbers[letter]
        if flag in ("-", "#"):
            return str(number)
        if flag == "_" or (letter == "e" and flag != "0"):
            return str(number).rjust(digits)
        return str(number).zfill(digits + (number < 0))

    return re.sub(r"(?s)%([-#_0^]?)(.?)", expand, pattern)


def _directives(count: int, reform: Reform) -> tuple[dict[str, tuple[int, int]], dict[str, str]]:
    """The directives that give a number, with its width, and those that give text."""
    year, month, day = reform._timeline.label(count)
    weekday = WEEKDAYS[weekday_number(count)]
    days_before = count - reform._timeline.year_start(year)
    week_year, week = week_of(count, ISO_WEEKS, reform)
    numbers = {
        "Y": (year, 4),
        "C": (year // 100, 2),
        "y": (year % 100, 2),
        "m": (month, 2),
        "d": (day, 2),
        "e": (day, 2),
        "j": (days_before + 1, 3),
        "w": (int(weekday), 1),
        "u": (weekday.iso, 1),
        "U": ((days_before + 7 - weekday) // 7, 2),
        "W": ((days_before + 7 - weekday.stdlib) // 7, 2),
        "G": (week_year, 4),
        "g": (week_year % 100, 2),
        "V": (week, 2),
    }
    words = {
        "A": str(weekday),
        "a": str(weekday)[:3],
        "B": MONTH_NAMES[month - 1],
        **dict.fromkeys("bh", MONTH_NAMES[month - 1][:3]),
        "F": label_text(year, month, day),
        **dict.fromkeys("Dx", f"{month:02d}/{day:02d}/{year % 100:02d}"),
        "n": "\n",
        "t": "\t",
        "%": "%",
    }
    return numbers, words
