"""Look-up tables of one cycle of each calendar, derived from its counting."""

from calendrics._core import _counting as counting
from calendrics._core._calendars import GREGORIAN_CALENDAR, JULIAN_CALENDAR, Calendar
from calendrics._core._weekday_enum import WEEKDAYS, Weekday

# By month number: (days of the year before the month, its length), and the weekday of each day.
_Months = tuple[tuple[int, int], ...]
_Weekdays = tuple[tuple[Weekday, ...], ...]


class Cycle:
    """A cycle tables the years after which a calendar repeats, weekdays and all.

    Its lists are indexed by `year % years`. Month 0 and day 0 are padding, and callers must keep
    them and negative indexes out.
    """

    __slots__ = ("days", "months", "starts", "weekdays", "years")

    def __init__(self, calendar: Calendar, years: int) -> None:
        self.years = years
        self.days = calendar.count(years, 1, 1) - calendar.count(0, 1, 1)
        self.starts = [calendar.count(year, 1, 0) for year in range(years)]
        # A year's kind is its first weekday and its February; years of a kind share their rows.
        kinds = [
            (counting.weekday_number(start), calendar.month_length(year, 2))
            for year, start in enumerate(self.starts)
        ]
        samples = {kind: year for year, kind in enumerate(kinds)}
        rows = {kind: _table_year(calendar, year) for kind, year in samples.items()}
        self.months = [rows[kind][0] for kind in kinds]
        self.weekdays = [rows[kind][1] for kind in kinds]


def weekday_row(day_zero: int, length: int) -> tuple[Weekday, ...]:
    """Return a month's weekdays by day number, given the count of the day before its first."""
    return (WEEKDAYS * 6)[counting.weekday_number(day_zero) :][: length + 1]


def _table_year(calendar: Calendar, year: int) -> tuple[_Months, _Weekdays]:
    months = [(0, 0)]
    weekdays: list[tuple[Weekday, ...]] = [()]
    for month in range(1, 13):
        day_zero = calendar.count(year, month, 0)
        length = calendar.month_length(year, month)
        months.append((day_zero - calendar.count(year, 1, 0), length))
        weekdays.append(weekday_row(day_zero, length))
    return tuple(months), tuple(weekdays)


JULIAN_CYCLE = Cycle(JULIAN_CALENDAR, 28)
GREGORIAN_CYCLE = Cycle(GREGORIAN_CALENDAR, 400)
