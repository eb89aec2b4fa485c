"""Why a text is not read, as data: the words of a cause, and apart from them its particulars."""

from collections.abc import Mapping
from typing import NamedTuple

from calendrics._core._checks import shown
from calendrics._core._errors import CalendarError, InvalidDateError, ParseError
from calendrics._values._iso import is_only_iso

# What a cause may advise, as a Python program writes it. The command has its own.
ARGUMENTS = {
    "order": "order",
    "dmy": "order='dmy'",
    "mdy": "order='mdy'",
    "ymd": "order='ymd'",
    "locale": "locale=",
    "julian": "reform='julian'",
    "gregorian": "reform='gregorian'",
    "within": "within=(first, last)",
    "year_start": "year_start",
    "or_month_day": ". parse_month_day reads a day that has no year",
    "from_easter": "year_start='easter'",
    "from_lady_day": "year_start='lady day'",
}


class ImpossibleError(Exception):
    """Why a parse has no meaning. The parser hands it on as a value, and no caller sees one.

    Its first argument is the cause, which has a {} for each further argument and a name such as
    {within} for each option that it advises.
    """

    def worded(self, options: Mapping[str, str]) -> str:
        cause, *particulars = self.args
        particulars = [
            one.worded(options) if isinstance(one, ImpossibleError) else one for one in particulars
        ]
        return str(cause).format(*particulars, **options)

    def __str__(self) -> str:
        return self.worded(ARGUMENTS)


class WrongParseError(ImpossibleError):
    """The numbers show that the text is not of this form after all, though it may be of another."""


class NoSuchFeastError(WrongParseError):
    """No feast has all these words, which most often shows that some are no part of a name."""


class AmbiguousError(ImpossibleError):
    """The parse is written as one day, and may mean either of two."""


class MayLackYearsError(ImpossibleError):
    """It may be a day with no year, as Apr-05 may. No other parse of that rank is safe then."""


class NoOrderError(ImpossibleError):
    """Either of two figures may be the day."""


class OutOfRangeError(ImpossibleError):
    """The caller gets an `InvalidDateError`, but one that advises an option."""


class UnknownWordError(ImpossibleError):
    """The text has a word that is in no list or is only a name, and so may be no date at all."""


Problem = ImpossibleError | InvalidDateError


class Refusal(NamedTuple):
    text: str
    problem: Problem

    @property
    def cause(self) -> object:
        """A key that is the same for all texts that are refused for one reason."""
        is_ours = isinstance(self.problem, ImpossibleError)
        return self.problem.args[0] if is_ours else type(self.problem)

    @property
    def has_unknown_word(self) -> bool:
        return isinstance(self.problem, UnknownWordError)

    def message(self, options: Mapping[str, str]) -> str:
        if isinstance(self.problem, InvalidDateError):
            return str(self.problem)
        reason = self.problem.worded(options)
        return (
            reason if isinstance(self.problem, OutOfRangeError) else _cannot_read(self.text, reason)
        )

    def error(self) -> CalendarError:
        if isinstance(self.problem, InvalidDateError):
            return self.problem
        kind = InvalidDateError if isinstance(self.problem, OutOfRangeError) else ParseError
        return kind(self.message(ARGUMENTS))


def unreadable(text: str, reason: object) -> ParseError:
    return ParseError(_cannot_read(text, reason))


def _cannot_read(text: str, reason: object) -> str:
    if is_only_iso(text):
        reason = f"{reason}. If it is an ISO 8601 day, Date.fromisoformat reads it"
    return f"cannot read {shown(text)}: {reason}"
