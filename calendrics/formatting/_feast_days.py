"""The church's names for the days of a year."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from calendrics._core._errors import CalendarError, DroppedDateError
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._reform import Reform, in_place
from calendrics._core._weekday_enum import Weekday
from calendrics._core._year_argument import YearLike, year_and_reform
from calendrics._customs import _church_year as rules
from calendrics._values._date import Date
from calendrics._values._year import Year

_NUMBERED: dict[str, rules.Rule] = {
    "after Epiphany": rules.EPIPHANY,
    "in Lent": rules.LENT,
    "after Easter": rules.EASTER,
    "after Trinity": rules.TRINITY,
    "in Advent": rules.ADVENT,
}


def feast_days(year: YearLike, reform: Reform | str | None = None) -> dict[Date, list[str]]:
    """Return the English names of a year's church feasts and Sundays, by their days.

    They are those of the Western church's medieval calendar, which is :ref:`feast-table`. A feast
    that the place moved stands on the day that it kept, or on both days if both were in use.
    Where the church is Eastern, the feasts that it keeps on other days are left out.

    Each name, with the year after it, is a text that :func:`~calendrics.parse_date` reads.
    :func:`html_year` takes the result as its ``notes``.

    :param year: a number, or a ``Year``, which has its own reform.
    :param reform: the place: see :class:`~calendrics.Reform`. For a number, the default is Britain.
    :returns: the names of each day that has any, in the order of the days.
    :raises InvalidDateError: if the year is out of range.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if the place's church is Eastern and the year did not end Julian, or if
        ``year`` is a ``Year`` of another reform.

    >>> feast_days(1734, "DK")[Date(1734, 7, 18, "DK")]
    ['4th Sunday after Trinity']
    """
    # Only now, as few calendars need the table.
    from calendrics._customs._feasts._kept import has_eastern_church

    year, reform = year_and_reform(year, reform)
    days, church_year = Year(year, reform), rules.ChurchYear(year, reform, reform)
    if has_eastern_church(church_year) and days.last.calendar != "julian":
        raise CalendarError(
            f"the feasts are the Western church's, and {in_place(reform)} the church is Eastern: "
            f"they are listed only for its Julian years. For those of {year}, pass 'gregorian'"
        )
    names: dict[Date, list[str]] = {}
    for day, name in [*_sundays(church_year), *_feasts(church_year)]:
        names.setdefault(day, []).append(name)
    # These two Sundays lose their names where Epiphany has moved, or the church is Eastern.
    names.setdefault(church_year.day_of(rules.TRINITY), ["1st Sunday after Pentecost"])
    if not has_eastern_church(church_year):
        sunday = church_year.day_of(rules.OnOrAfter(Weekday.SUNDAY, rules.Fixed(1, 2)))
        names.setdefault(sunday, ["Sunday after the Circumcision"])
    return {day: names[day] for day in days if day in names}


def _sundays(year: rules.ChurchYear) -> Iterator[tuple[Date, str]]:
    from calendrics._customs._feasts._kept import ARMENIA

    for season, rule in _NUMBERED.items():
        for number, sunday in enumerate(year.numbered_sundays(rule), 1):
            yield sunday, f"{_ordinal(number)} Sunday {season}"
    if year.place.code == ARMENIA:  # whose Christmas is on 6 January
        return
    days = Year(year.year, year.place)
    for day in days:
        if day.weekday is Weekday.SUNDAY and (name := _sunday_near_new_year(day, days.first)):
            yield day, name


def _feasts(year: rules.ChurchYear) -> Iterator[tuple[Date, str]]:
    from calendrics._customs._feasts import ALL, CIVIL
    from calendrics._customs._feasts._kept import rules_kept, why_not_kept

    for feast in ALL:
        title, _, day_in_title = feast.title.partition(", ")
        words = frozenset(re.findall(r"\w+", title.lower()))
        if title in CIVIL or why_not_kept(feast, words, year):
            continue
        days = set()
        for rule in rules_kept(feast, words, year):
            with suppress(DroppedDateError):
                days.add(year.day_of(rule))
        for day in days:
            is_ambiguous = len(days) > 1 or day_in_title
            yield day, f"{title}, {day.day} {MONTH_NAMES[day.month - 1]}" if is_ambiguous else title


def _ordinal(number: int) -> str:
    ending = {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"{number}{'th' if 11 <= number <= 13 else ending}"


def _sunday_near_new_year(sunday: Date, new_year: Date) -> str:
    if (1, 1) < (sunday.month, sunday.day) < rules.EPIPHANY:
        return "Sunday after the Circumcision"
    if (sunday.month, sunday.day) <= rules.CHRISTMAS:
        return ""
    if new_year.weekday is Weekday.SUNDAY:  # which was a Sunday after Christmas too
        return f"Sunday after Christmas, {sunday.day} December"
    return "Sunday after Christmas"
