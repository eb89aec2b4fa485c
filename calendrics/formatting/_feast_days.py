"""The church's names for the days of a year."""

from __future__ import annotations

from contextlib import suppress

from calendrics._core._errors import CalendarError, DroppedDateError
from calendrics._core._reform import Reform, in_place
from calendrics._core._weekday_enum import Weekday
from calendrics._core._year_argument import YearLike, year_and_reform
from calendrics._values import _feast_rules as rules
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
    """The English names of a year's feasts and Sundays, by their days and in order.

    ``year`` is a number or a :class:`~calendrics.Year`. ``reform`` is a place, and Britain by
    default. :ref:`feast-table` has the feasts. Each name, with the year after it, is a text that
    :func:`~calendrics.parse_date` reads. :func:`html_year` takes the result as its ``notes``.

    >>> feast_days(1734, "DK")[Date(1734, 7, 18, "DK")]
    ['4th Sunday after Trinity']
    """
    from calendrics._languages._feasts import (  # only now, as few calendars need the table
        ALL,
        CIVIL,
    )

    year, reform = year_and_reform(year, reform)
    days = Year(year, reform)
    if not rules.was_kept(rules.Fixed(12, 31), year, reform):
        why = rules.NOT_KEPT.format(in_place(reform))
        raise CalendarError(f"{why}: they are listed for its Julian years, and not for {year}")
    names: dict[Date, list[str]] = {}
    for season, rule in _NUMBERED.items():
        for number, sunday in enumerate(rules.numbered_sundays(rule, year, reform), 1):
            names[sunday] = [f"{_ordinal(number)} Sunday {season}"]
    for feast in ALL:
        if feast.title in CIVIL:
            continue
        with suppress(DroppedDateError):
            names.setdefault(rules.day_of(feast.rule, year, reform), []).append(feast.title)
    for day in days:
        if day.weekday is Weekday.SUNDAY and (name := _sunday_near_new_year(day, days.first)):
            names.setdefault(day, []).insert(0, name)
    return {day: names[day] for day in days if day in names}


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
