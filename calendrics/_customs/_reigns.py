"""Regnal years: the days of each year of a reign, and the year that holds a day."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from functools import cache
from itertools import count as count_from
from operator import itemgetter
from typing import NamedTuple

import attrs

from calendrics._core._checks import shown
from calendrics._core._counting import Label, julian_count
from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._labels import label_text
from calendrics._core._reform import BRITAIN
from calendrics._customs._easter import easter
from calendrics._customs._reign_table import NOTES, ROWS
from calendrics._values._date import Date, count_of
from calendrics._values._periods import in_words

# A reign that has not ended needs some bound, and today's date would make answers change from day
# to day. Charles III would be 123 at the end of year 50, an age that nobody is known to have had.
_MOST_YEARS_OF_A_LIVING_SOVEREIGN = 50

_EASTER_TO_ASCENSION = 39  # days

_HENRY_VI_DEPOSED = Date(1461, 3, 4)
_HENRY_VI_RESTORED = Date(1470, 10, 9)
_YEAR_OF_HENRY_VI_RESTORED = 49  # he counted as if he had never been deposed
_WILLIAM_III_ALONE = Date(1694, 12, 28)
_FIRST_YEAR_OF_WILLIAM_III_ALONE = 7  # for those who begin a new year on that day

# These two counted their years from a day when the documents bore another title.
_TITLE_USED_FROM = {"Mary I": Date(1553, 7, 19), "William III": _WILLIAM_III_ALONE}

_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")


class RegnalRun(NamedTuple):
    """An unbroken run of days that are counted to one regnal year."""

    first: int  # a day count
    last: int  # a day count, which is included
    dispute: str = ""  # a clause that says who counts so, if the usual table does not


# The number of a year, and the second number that only Philip and Mary have.
_Numbers = tuple[int, int | None]
_Years = dict[_Numbers, list[RegnalRun]]


@attrs.frozen
class Reign:
    """A sovereign, or a pair of them, by whose years documents were dated."""

    title: str
    names: tuple[str, ...]  # in English and in lower case
    numeral: int  # 1 if the title has none
    first: Date  # the day on which year 1 begins
    last: Date | None  # None if the reign has not ended
    note: str  # for the manual

    def runs_of(self, number: int, second: int | None = None) -> list[RegnalRun]:
        """Return the days of one year of this reign.

        The first run is the year as the usual table has it. Any other holds days that only other
        authorities count to the year, and may overlap the first. `second` is Mary's number in a
        year of Philip and Mary. A year that the reign did not have is an `InvalidDateError`.
        """
        if runs := _years_of(self).get((number, second)):
            return list(runs)
        raise InvalidDateError(
            f"there is no year {_numbers_text(number, second)} of {self.title}: that reign is "
            f"counted {self.dates_text()}, and has {self._years_text()}"
        )

    def dates_text(self) -> str:
        """Return the reign's dates for a message, as "from 6 July 1553 to 19 July 1553"."""
        if self.last is None:
            return f"from {in_words(self.first)}"
        if self.title == "Henry VI":
            return (
                f"from {in_words(self.first)} to {in_words(_HENRY_VI_DEPOSED)} and "
                f"from {in_words(_HENRY_VI_RESTORED)} to {in_words(self.last)}"
            )
        return f"from {in_words(self.first)} to {in_words(self.last)}"

    def _years_text(self) -> str:
        """Return the reign's years for a message, as "the years 1 to 51"."""
        *earlier, last = (_numbers_text(*numbers) for numbers in _years_of(self))
        if not earlier:
            return f"only the year {last}"
        if self.last is None:
            return f"no end yet, so the years 1 to {last} are allowed"
        if self.title == "Henry VI":
            return f"the years 1 to {earlier[-1]} and {last}"
        if self.title == "Mary I":
            return f"the years 1 and {last}, after which come those of Philip and Mary"
        if self.title == "Philip and Mary":
            return f"the years {', '.join(earlier)} and {last}"
        return f"the years 1 to {last}"


def _reign(title: str, first: Label, last: Label | None) -> Reign:
    """Return the reign of a row of the table, with the names and the numeral of its title."""
    names, _, last_word = title.rpartition(" ")
    if last_word in _NUMERALS:
        numeral = _NUMERALS.index(last_word) + 1
    else:
        names, numeral = title, 1
    return Reign(
        title=title,
        names=tuple(names.lower().split(" and ")),
        numeral=numeral,
        first=Date(*first),
        last=None if last is None else Date(*last),
        note=NOTES.get(title, ""),
    )


REIGNS: tuple[Reign, ...] = tuple(_reign(*row) for row in ROWS)
REIGN_BY_TITLE = {reign.title: reign for reign in REIGNS}


def _numbers_text(number: int, second: int | None) -> str:
    return shown(number) if second is None else f"{shown(number)} & {shown(second)}"


@cache
def _years_of(reign: Reign) -> _Years:
    """Return the runs of each year of a reign, in the order of the years."""
    return _IRREGULAR_YEARS.get(reign.title, _usual_years)(reign)


def _anniversary(day: Date, year: int) -> int:
    """Return the count of a day's anniversary in a year, by the calendar that the day was in.

    So the reform did not shorten a year of George II: his 11 June became 22 June.
    """
    calendar = BRITAIN._timeline.calendar_on(count_of(day))
    return calendar.count(year, day.month, day.day)


def _years_between(first: Date, last: Date | None, start_in: Callable[[int], int]) -> _Years:
    """Return years that are numbered from 1, of which the last is cut short at `last`.

    `start_in` gives the count of the day on which a regnal year begins in a calendar year.
    """
    if last is None:
        end = start_in(first.year + _MOST_YEARS_OF_A_LIVING_SOVEREIGN) - 1
    else:
        end = count_of(last)
    years: _Years = {}
    for number, year in enumerate(count_from(first.year), start=1):
        if start_in(year) > end:
            break
        years[number, None] = [RegnalRun(start_in(year), min(start_in(year + 1) - 1, end))]
    return years


def _years_by_anniversary(first: Date, last: Date | None) -> _Years:
    return _years_between(first, last, lambda year: _anniversary(first, year))


def _usual_years(reign: Reign) -> _Years:
    return _years_by_anniversary(reign.first, reign.last)


def _years_of_john(reign: Reign) -> _Years:
    def ascension_day(year: int) -> int:
        return count_of(easter(year)) + _EASTER_TO_ASCENSION

    return _years_between(reign.first, reign.last, ascension_day)


def _years_of_henry_vi(reign: Reign) -> _Years:
    assert reign.last is not None
    years = _years_by_anniversary(reign.first, _HENRY_VI_DEPOSED)
    dispute = "some tables begin that year as early as 1 October 1470, or end it on 14 April 1471"
    years[_YEAR_OF_HENRY_VI_RESTORED, None] = [
        RegnalRun(count_of(_HENRY_VI_RESTORED), count_of(reign.last)),
        RegnalRun(julian_count(1470, 10, 1), julian_count(1471, 4, 14), dispute),
    ]
    return years


def _years_of_henry_vii(reign: Reign) -> _Years:
    years = _usual_years(reign)
    dispute = "Henry VII is said to have dated his reign from 21 August, the eve of Bosworth"
    for runs in years.values():
        eve = runs[0].first - 1
        runs.append(RegnalRun(eve, eve, dispute))
    return years


def _years_of_philip_and_mary(reign: Reign) -> _Years:
    """Return a year for each run of days in which neither his number nor hers changes."""
    her_years = _years_by_anniversary(REIGN_BY_TITLE["Mary I"].first, reign.last)
    years: _Years = {}
    for (his_number, _), (his,) in _usual_years(reign).items():
        for (her_number, _), (hers,) in her_years.items():
            first, last = max(his.first, hers.first), min(his.last, hers.last)
            if first <= last:
                years[his_number, her_number] = [RegnalRun(first, last)]
    return years


def _years_of_william_iii(reign: Reign) -> _Years:
    """Return his years from 1, since a document may give a joint year under his name alone."""
    years = _usual_years(reign)
    dispute = "some tables begin the years of William III on 28 December, and not on 13 February"
    years_alone = _years_by_anniversary(_WILLIAM_III_ALONE, reign.last).values()
    for number, (run,) in enumerate(years_alone, start=_FIRST_YEAR_OF_WILLIAM_III_ALONE):
        years[number, None].append(run._replace(dispute=dispute))
    return years


_IRREGULAR_YEARS: dict[str, Callable[[Reign], _Years]] = {
    "John": _years_of_john,
    "Henry VI": _years_of_henry_vi,
    "Henry VII": _years_of_henry_vii,
    "Philip and Mary": _years_of_philip_and_mary,
    "William III": _years_of_william_iii,
}


@cache
def _successions() -> list[tuple[int, Reign]]:
    """Return the count of each day on which documents took up a title, and its reign, in order."""
    starts = [(count_of(_TITLE_USED_FROM.get(reign.title, reign.first)), reign) for reign in REIGNS]
    henry, edward = REIGN_BY_TITLE["Henry VI"], REIGN_BY_TITLE["Edward IV"]
    restored, _ = henry.runs_of(_YEAR_OF_HENRY_VI_RESTORED)
    starts += [(restored.first, henry), (restored.last + 1, edward)]
    return sorted(starts, key=itemgetter(0))


def regnal_year_text(day: Date) -> str:
    """Return the year that holds a day in the usual table, as "12 Edward III"."""
    count = count_of(day)
    successions = _successions()
    # A reign that begins on this very day has begun, so a shared day goes to the later reign.
    begun = bisect_right(successions, count, key=itemgetter(0))
    if begun == 0:
        first = REIGNS[0]
        raise _no_reign(day, f"the reigns begin with {first.title}, on {in_words(first.first)}")
    _, reign = successions[begun - 1]
    for numbers, runs in _years_of(reign).items():
        if count <= runs[0].last:
            return f"{_numbers_text(*numbers)} {reign.title}"
    if reign.last is None:
        most = _MOST_YEARS_OF_A_LIVING_SOVEREIGN
        raise _no_reign(day, f"the years of {reign.title} are counted only as far as year {most}")
    _, successor = successions[begun]
    raise _no_reign(
        day,
        f"the reign of {reign.title} ended on {in_words(reign.last)}, and that of "
        f"{successor.title} is counted from {in_words(successor.first)}",
    )


def _no_reign(day: Date, cause: str) -> CalendarError:
    """Return the error for a day of no reign, with its British label, as the cause has those."""
    named = str(day)
    if day.reform != BRITAIN:
        british = label_text(*BRITAIN._timeline.label(count_of(day)))
        if british != named:
            named += f", which is {british} in Britain,"
    return CalendarError(f"{named} has no regnal year: {cause}. Write it with format_date instead")
