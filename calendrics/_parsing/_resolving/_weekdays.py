"""The errors for a day that is not on the weekday that the text gives."""

from contextlib import suppress

from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import GREGORIAN, JULIAN
from calendrics._core._weekday_enum import WEEKDAYS
from calendrics._customs._dual_years import LAST_ENGLISH_DUAL_YEAR
from calendrics._customs._year_start import LADY_DAY
from calendrics._parsing._refusals import ImpossibleError
from calendrics._values._date import Date
from calendrics._values._periods import in_words

LAST_YEAR_OF_JULIAN_DATES = 1930  # by then, every state had given that calendar up


def why_not_on(day: Date, weekday: int | None) -> ImpossibleError | None:
    """Return the error for a named day, or None if it has that weekday or none is written."""
    if weekday is None or day.weekday == weekday:
        return None
    return ImpossibleError("{} was a {}, not a {}", in_words(day), day.weekday, WEEKDAYS[weekday])


def wrong_weekday(date: Date, weekday: int, *, may_be_from_lady_day: bool) -> ImpossibleError:
    """Return the error for a plain day, which says what calendar or year start would fit."""
    others = [other for other in (JULIAN, GREGORIAN) if other.code != date.calendar]
    advice = f"it does not fit the {' or '.join(other.name for other in others)} calendar either"
    for other in others:
        with suppress(InvalidDateError):  # the other calendar may have no such day
            if date.replace(reform=other).weekday == weekday:
                name = other.name
                advice = f"it would fit the {name} calendar, so add '{name}' if that is meant"
    if date.calendar == "gregorian" and date.year > LAST_YEAR_OF_JULIAN_DATES:
        advice = "correct the day or the weekday"
    if may_be_from_lady_day and date.year < LAST_ENGLISH_DUAL_YEAR:
        with suppress(InvalidDateError):
            if LADY_DAY.date(date.year, date.month, date.day, date.reform).weekday == weekday:
                advice += (
                    "; it would fit a year that began on 25 March, so pass {from_lady_day} "
                    "if the source counts so"
                )
    facts = date, date.calendar.title(), date.weekday, WEEKDAYS[weekday]
    return ImpossibleError("{} ({}) was a {}, not a {}; " + advice, *facts)
