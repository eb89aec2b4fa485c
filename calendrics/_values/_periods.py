"""A *period* is a day, a month or a year: one end of a `When`, as precise as its source."""

import datetime
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from calendrics._core._checks import wrong_type
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._reform import BRITAIN, Reform
from calendrics._values._date import Date, as_labelled_date, date_at, how_to_make_a_date
from calendrics._values._eras import era_and_number
from calendrics._values._month import Month
from calendrics._values._year import Year

Period = Date | Month | Year
PeriodLike = Period | datetime.date
PERIODS: dict[int, Callable[..., Period]] = {1: Year, 2: Month, 3: Date}  # by label length

RUNS_BACKWARDS = "the range runs backwards: {} is before {}"
_ENGLISH_ERAS = {"BC": "{} BC", "AD": "AD {}"}


class Extent(NamedTuple):
    """An extent runs from the start of one period to the end of another, or of the same one."""

    first: Period
    last: Period

    @property
    def is_range(self) -> bool:
        """Whether its two periods differ."""
        # `is` settles most cases at once, for the benchmark's parse_when.
        return self.first is not self.last and identity(self.first) != identity(self.last)


def as_period(name: str, value: object, reform: Reform = BRITAIN) -> Period:
    if isinstance(value, Period):
        return value
    if not isinstance(value, datetime.date):
        error = wrong_type(name, "a Date, Month or Year, or a datetime.date", value)
        raise TypeError(f"{error}{how_to_make_a_date(value)}")
    return as_labelled_date(name, value, reform)


def first_day(period: Period) -> Date:
    return period if isinstance(period, Date) else period.first


def last_day(period: Period) -> Date:
    return period if isinstance(period, Date) else period.last


def label_of(period: Period) -> tuple[int, ...]:
    if isinstance(period, Date):
        return period.year, period.month, period.day
    return (period.year, period.month) if isinstance(period, Month) else (period.year,)


def counts_of(period: Period) -> range:
    return range(period._count, period._count + 1) if isinstance(period, Date) else period._counts()


def first_count(period: Period) -> int:
    return counts_of(period)[0]


def last_count(period: Period) -> int:
    return counts_of(period)[-1]


def cover(*periods: Period) -> Extent:
    """Return the extent from the period that begins first to the one that ends last."""
    return Extent(min(periods, key=first_count), max(periods, key=last_count))


def by_label(period: Period, reform: Reform) -> Period:
    """Return the same day, or the month or year with the same numbers, under another reform.

    Such a month or year may begin and end some days apart from the original.
    """
    if isinstance(period, Date):
        return period.convert(reform)
    if isinstance(period, Month):
        return Month(period.year, period.month, reform)
    return Year(period.year, reform)


def relabelled(period: Period, reform: Reform) -> Extent:
    """Return exactly the days of a period, labelled under another reform.

    A month or year stays one if it has the same days there, and else becomes its first and last
    day.
    """
    if period.reform is reform:
        return Extent(period, period)
    if isinstance(period, Date):
        day = period.convert(reform)
        return Extent(day, day)
    counts = period._counts()
    first, last = date_at(counts[0], reform), date_at(counts[-1], reform)
    # For the benchmark's table: most often an end has left the year, and no label need be made.
    if first.year == last.year == period.year:
        label = by_label(period, reform)
        if counts_of(label) == counts:
            return Extent(label, label)
    return Extent(first, last)


def moved(period: Period, months: int, days: int) -> Period:
    """Return the period that a bound reaches when it moves outwards by months and days.

    Negative amounts move the period's start, and positive ones its end. A year stays a year, and a
    month a month, if the amounts allow.
    """
    backwards = months < 0 or days < 0
    if isinstance(period, Date):
        return period.add(months=months, days=days)
    if isinstance(period, Year):
        if not days and not months % 12:
            return period + months // 12
        period = period.months[0 if backwards else -1]
    month = period + months
    return (month.first if backwards else month.last).add(days=days) if days else month


@lru_cache(maxsize=4096)  # a source has few years, and the benchmark's table writes each often
def year_in_words(year: int, *, with_era: bool = False) -> str:
    era, number = era_and_number(year, with_era=with_era)
    return _ENGLISH_ERAS[era].format(number) if era else str(number)


def in_words(period: Period, *, with_era: bool = False) -> str:
    # A number alone is the quickest key of a cache, for the benchmark's table.
    year = year_in_words(period.year, with_era=True) if with_era else year_in_words(period.year)
    if isinstance(period, Date):
        return f"{period.day} {MONTH_NAMES[period.month - 1]} {year}"
    if isinstance(period, Month):
        return f"{MONTH_NAMES[period.month - 1]} {year}"
    return year


def why_backwards(first: Period, last: Period) -> str | None:
    """Return an error message if the range from `first` to `last` runs backwards, or else None."""
    if first.year < last.year and first.reform is last.reform:
        return None
    if last_count(last) < first_count(first):
        return RUNS_BACKWARDS.format(in_words(last), in_words(first))
    return None


def identity(period: Period | None) -> tuple[object, ...]:
    """Return a key that sorts, and that is equal exactly when the periods are equal."""
    if period is None:
        return ()
    counts = counts_of(period)
    if isinstance(period, Date):
        return (counts.start, counts.stop)
    reform = period.reform
    return (counts.start, counts.stop, reform.first_gregorian or (), reform.before)
