"""The first half of `strptime`: find in a text the value of each directive of a pattern.

The pattern becomes a list of steps. Each takes what it can of the text and gives nothing back, so
a text is never divided in a second way in order to make it fit.
"""

import datetime
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from calendrics._core._checks import shown
from calendrics._core._errors import CalendarError, ParseError
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._weekday_enum import WEEKDAY_NAMES
from calendrics._values._strftime import (
    NUMBER_DIRECTIVES,
    SHORTHANDS,
    Directive,
    padding_of,
    split_pattern,
)

_MONTHS = {name: number for number, name in enumerate(MONTH_NAMES, 1)}
_WEEKDAYS = {name: number for number, name in enumerate(WEEKDAY_NAMES)}
_SHORT_MONTHS = {name[:3]: number for name, number in _MONTHS.items()}
_HALF_DAYS = {"Am": 0, "Pm": 1}
# The words of each directive that is read as a word, with the number that each stands for.
_WORDS = {
    "B": _MONTHS,
    "A": _WEEKDAYS,
    "b": _SHORT_MONTHS,
    "h": _SHORT_MONTHS,
    "a": {name[:3]: number for name, number in _WEEKDAYS.items()},
    "p": _HALF_DAYS,
    "P": _HALF_DAYS,
}
# Any other number is checked by the day that it leads to.
_LIMITS = {
    "w": (0, 6),
    "u": (1, 7),
    **dict.fromkeys("Hk", (0, 23)),
    **dict.fromkeys("Il", (1, 12)),
    "M": (0, 59),
    "S": (0, 60),  # a log may hold a leap second
}
_ZONES = ("z", ":z", "Z")
_OF_A_YEAR = "YGCyg"
_WHOLE_YEARS = ("Y", "G")
_YEARS_AND_CENTURIES = (*_WHOLE_YEARS, "C")
# A minus sign is more often a separating hyphen, and a fifth digit a slip, than part of a year.
_OTHER_YEARS = (
    "strptime reads only the years 0001 to 9999. For another year use parse_date, "
    "or Date.fromisoformat if the text is ISO 8601"
)
# `strftime` writes the year of %c with no zeros, but a short one may be a line that was cut off.
_SHORTHANDS = {**SHORTHANDS, "c": "%a %b %e %T %Y"}
_PADDING = ""  # among a pattern's parts, the spaces that a width may put before a word


class Capture(NamedTuple):
    """A capture is the part of a text that one directive matched, with its value."""

    letter: str
    number: int
    written: str


class _Step(NamedTuple):
    regex: re.Pattern[str]
    expected: str  # for an error
    letter: str  # or "" for plain text


def letters_of(pattern: str) -> set[str]:
    """Return the letters for which `scan` gives a capture."""
    return {step.letter for step in _steps_of(pattern) if step.letter}


def scan(text: str, pattern: str) -> list[Capture]:
    """Return a capture for each directive, or raise a `ParseError` where the text differs."""
    captures, index = [], 0
    for regex, expected, letter in _steps_of(pattern):
        match = regex.match(text, index)
        if not match:
            where = shown(text[index:]) if text[index:] else "its end"
            advice = f". {_OTHER_YEARS}" if letter in _YEARS_AND_CENTURIES else ""
            raise misfit(text, pattern, f"expected {expected} at {where}{advice}")
        if letter:
            written = match[0].strip()
            number = _number_of(letter, written)
            least, most = _LIMITS.get(letter, (number, number))
            if not least <= number <= most:
                raise misfit(text, pattern, f"%{letter} runs from {least} to {most}, not {number}")
            if letter in _WHOLE_YEARS:
                check_year(text, pattern, number)
            captures.append(Capture(letter, number, written))
        index = match.end()
    if text[index:]:
        raise misfit(text, pattern, f"{shown(text[index:])} is left over")
    return captures


def check_year(text: str, pattern: str, year: int) -> None:
    """Raise a `ParseError` if the year that a text gave is one that `datetime` lacks."""
    if not datetime.MINYEAR <= year <= datetime.MAXYEAR:
        raise misfit(text, pattern, f"the year {shown(year)} is out of range. {_OTHER_YEARS}")


def misfit(text: str, pattern: str, cause: str) -> ParseError:
    return ParseError(f"cannot read {shown(text)} by the pattern {shown(pattern)}: {cause}")


def _number_of(letter: str, written: str) -> int:
    return _WORDS[letter][written.title()] if letter in _WORDS else int(written)


@lru_cache(maxsize=256)
def _steps_of(pattern: str) -> list[_Step]:
    steps = []
    for is_digits, group in groupby(_parts_of(pattern), _is_digits):
        run = list(group)
        for part in run:
            if isinstance(part, str):
                steps.append(_text_step(part))
            elif not is_digits:
                steps.append(_word_step(part.letter))
            elif len(run) == 1 or part.letter == "f":  # a fraction has as many digits as it needs
                steps.append(_number_step(part))
            else:
                steps.append(_packed_number_step(part))
    return steps


def _parts_of(pattern: str) -> Iterator[str | Directive]:
    """Spell out the shorthands, and cut plain text into runs of digits, of spaces and of others."""
    for part in split_pattern(pattern):
        if isinstance(part, str):
            yield from re.findall(r"[0-9]+|\s+|[^0-9\s]+", part)
            continue
        _check_readable(part, pattern)
        if part.width and part.letter not in NUMBER_DIRECTIVES:
            yield _PADDING
        if part.letter in NUMBER_DIRECTIVES or part.letter in _WORDS:
            yield part
        elif part.letter == "%":
            yield "%"
        else:
            yield from _parts_of(_SHORTHANDS[part.letter])


def _check_readable(directive: Directive, pattern: str) -> None:
    if directive.letter in _ZONES:
        raise CalendarError(
            f"%{directive.letter} in {shown(pattern)} is a time zone, and a moment's day depends "
            "on where you are: read the text with datetime.strptime, and pass "
            "moment.astimezone(your_zone) to Date.of"
        )
    if directive.width and directive.letter not in NUMBER_DIRECTIVES and "0" in directive.flags:
        raise CalendarError(
            f"%{directive.letter} in {shown(pattern)} is padded with zeros, which cannot be told "
            "from a number's own: write those zeros in the pattern"
        )


def _is_digits(part: str | Directive) -> bool:
    return part.isdecimal() if isinstance(part, str) else part.letter in NUMBER_DIRECTIVES


def _step(regex: str, expected: str, letter: str = "") -> _Step:
    expected += f" for %{letter}" if letter else ""
    return _Step(re.compile(regex, re.ASCII | re.IGNORECASE), expected, letter)


def _text_step(text: str) -> _Step:
    if text == _PADDING:
        return _step(" *", "padding")
    if text.isspace():
        # Any of Unicode's will do, such as a no-break space. The step before may have taken it all.
        return _step(r"(?u:\s+|(?<=\s))", "white space")
    return _step(re.escape(text), repr(text))


def _word_step(letter: str) -> _Step:
    words = list(_WORDS[letter])
    return _step("|".join(words), f"an English word such as {words[0]!r}", letter)


def _number_step(directive: Directive) -> _Step:
    """Return the step for a number that touches no other, and so may lack its leading zeros.

    A year may not lack them, as 26 could mean 2026.
    """
    letter = directive.letter
    width, fill = padding_of(directive)
    least = width if letter in _OF_A_YEAR and fill == "0" else 1
    most = _full_width(directive)
    spaces = " *" if width and fill == " " else ""
    regex = f"{spaces}[0-9]{{{least},{most}}}"
    if letter in _YEARS_AND_CENTURIES:
        regex += "(?![0-9])"  # so that the error shows all of a long year, and not its last digit
    return _step(regex, "a number" if least == 1 else f"{least} digits", letter)


def _packed_number_step(directive: Directive) -> _Step:
    """Return the step for a number that touches another, and so must have its full width.

    Otherwise 2026111 could be either of two days.
    """
    letter, width = directive.letter, _full_width(directive)
    _, fill = padding_of(directive)
    forms = [f"[0-9]{{{width}}}"]
    if fill == " ":
        forms += [f" {{{spaces}}}[0-9]{{{width - spaces}}}" for spaces in range(1, width)]
    return _step("|".join(forms), f"all {width} digits", letter)


def _full_width(directive: Directive) -> int:
    _, digits, _ = NUMBER_DIRECTIVES[directive.letter]
    return max(directive.width, digits)
