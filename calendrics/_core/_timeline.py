"""The inside of a `Reform`: which calendar holds on which day. Nothing here validates."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from calendrics._core._calendars import (
    GREGORIAN_CALENDAR,
    JULIAN_CALENDAR,
    Calendar,
    CalendarName,
)
from calendrics._core._checks import MAX_YEAR, MIN_YEAR, as_year
from calendrics._core._counting import Label, julian_count, julian_label
from calendrics._core._cycles import GREGORIAN_CYCLE, JULIAN_CYCLE, weekday_row

# Sweden left out the leap day of 1700, ran a day ahead of the Julian calendar, and went back to
# it by adding a 30 February.
_EXTRA_DAY = (1712, 2, 30)
_EXTRA_DAY_COUNT = julian_count(*_EXTRA_DAY) - 1
_SWEDISH_CALENDAR = Calendar(
    "swedish",
    lambda year, month, day: julian_count(year, month, day) - 1,
    lambda count: _EXTRA_DAY if count == _EXTRA_DAY_COUNT else julian_label(count + 1),
    lambda year, month: (
        JULIAN_CALENDAR.month_length(year, month) + ((year, month) == _EXTRA_DAY[:2])
    ),
)
DETOUR_BEGINS, DETOUR_ENDS = (1700, 3, 1), (1712, 3, 1)
_SWEDISH_DETOUR = ((DETOUR_BEGINS, _SWEDISH_CALENDAR), (DETOUR_ENDS, JULIAN_CALENDAR))

UNBROKEN_MONTHS = {length: range(1, length + 1) for length in range(28, 32)}


class Timeline:
    """A timeline holds a place's first calendar, and the days on which others took over.

    An *odd year* is one from its first change of calendar to its last. Years before
    `first_odd_year` are wholly Julian and years after `last_odd_year` wholly Gregorian, so the
    cycle tables can answer for them. The odd years have tables of their own.
    """

    __slots__ = ("changes", "first", "first_odd_year", "last_odd_year", "odd_years")

    def __init__(self, before: CalendarName, first_gregorian: Label | None) -> None:
        self.first = GREGORIAN_CALENDAR if before == "gregorian" else JULIAN_CALENDAR
        changes = [*_SWEDISH_DETOUR] if before == "swedish" else []
        if first_gregorian:
            changes.append((first_gregorian, GREGORIAN_CALENDAR))
        # (first count, first label, calendar), the latest first
        self.changes = [(new.count(*label), label, new) for label, new in reversed(changes)]
        if self.changes:
            self.first_odd_year = self.first.label(self.changes[-1][0] - 1)[0]
            self.last_odd_year = self.changes[0][1][0]
        else:
            beyond = MIN_YEAR - 1 if before == "gregorian" else MAX_YEAR + 1
            self.first_odd_year = self.last_odd_year = beyond
        self.odd_years = _OddYears(self)

    def calendar_on(self, count: int) -> Calendar:
        for first_count, _, calendar in self.changes:
            if count >= first_count:
                return calendar
        return self.first

    def calendar_of(self, label: Label) -> Calendar:
        """Return the calendar of a label. A dropped label belongs to the earlier calendar."""
        for _, first_label, calendar in self.changes:
            if label >= first_label:
                return calendar
        return self.first

    def label(self, count: int) -> Label:
        return self.calendar_on(count).label(count)

    def count_on_or_after(self, label: Label) -> int:
        """Return the count of a label or, if it was dropped, of the first day after the gap."""
        count = self.calendar_of(label).count(*label)
        for first_count, first_label, _ in self.changes:
            if label < first_label:
                count = min(count, first_count)
        return count

    def year_start(self, year: int) -> int:
        return self.count_on_or_after((year, 1, 1))

    def month(self, year: int, month: int) -> tuple[int, Sequence[int]]:
        """Return the count of a month's first day, and the numbers of the days that it had."""
        if self.first_odd_year <= year <= self.last_odd_year:
            return self.odd_years[year].months[month]
        cycle = GREGORIAN_CYCLE if year > self.last_odd_year else JULIAN_CYCLE
        offset = year % cycle.years
        before, length = cycle.months[offset][month]
        start = year // cycle.years * cycle.days + cycle.starts[offset] + before + 1
        return start, UNBROKEN_MONTHS[length]

    def dropped(self) -> Iterator[tuple[Label, int]]:
        """Yield each dropped label, with the count of the first day after its gap."""
        for first_count, first_label, _ in self.changes:
            old, count = self.calendar_on(first_count - 1), first_count
            while (label := old.label(count)) < first_label:
                yield label, first_count
                count += 1


class _OddYear:
    """This tables the days and weekdays of a year that a reform touched, by month number."""

    __slots__ = ("months", "weekdays")

    def __init__(self, timeline: Timeline, year: int) -> None:
        self.months: list[tuple[int, Sequence[int]]] = [(0, ())]  # as `Timeline.month` gives them
        weekdays = [weekday_row(0, 0)]  # of the days up to a month's gap, if it has one
        for month in range(1, 13):
            start = timeline.count_on_or_after((year, month, 1))
            end = timeline.count_on_or_after((year + month // 12, month % 12 + 1, 1))
            days = tuple(timeline.label(count)[2] for count in range(start, end))
            before_gap = sum(day == position for position, day in enumerate(days, 1))
            unbroken = UNBROKEN_MONTHS.get(before_gap) if before_gap == len(days) else None
            self.months.append((start, unbroken or days))
            weekdays.append(weekday_row(start - 1, before_gap))
        self.weekdays = tuple(weekdays)


class _OddYears(dict[int, _OddYear]):
    """This tables each odd year on first use, since most programs need only a few."""

    def __init__(self, timeline: Timeline) -> None:
        self.timeline = timeline

    def __missing__(self, year: int) -> _OddYear:
        self[year] = table = _OddYear(self.timeline, as_year(year))
        return table


# Equal reforms share their tables, however many copies a program unpickles.
shared_timeline = lru_cache(maxsize=256)(Timeline)
