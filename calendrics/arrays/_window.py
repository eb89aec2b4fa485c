"""Tables of the years around a reform, read off its timeline.

The window holds one whole cycle of the old calendar, the years in which anything changed, and one
whole cycle of the new. Every other year is one of those, some whole cycles away. So the tables
know no calendar rule of their own, and every year costs the same.
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import MAX_YEAR, MIN_YEAR
from calendrics._core._counting import weekday_number
from calendrics._core._cycles import GREGORIAN_CYCLE, JULIAN_CYCLE
from calendrics._core._label_counts import Gap
from calendrics._core._reform import Reform
from calendrics.arrays._days import EPOCH_COUNT

Ints = NDArray[np.int32]

# A slot is a label packed into bits: its year's place in the window, its month and its day.
YEAR_SHIFT, MONTH_SHIFT = 9, 5
MONTH_MASK, DAY_MASK = 15, 31
NO_DAY = np.iinfo(np.int32).min
NO_WEEKDAY = -1


class Window:
    def __init__(self, reform: Reform) -> None:
        timeline = reform._timeline
        first_odd, last_odd = timeline.first_odd_year, timeline.last_odd_year
        self._early, self._late = JULIAN_CYCLE, GREGORIAN_CYCLE
        if not timeline.changes:
            self._early = self._late = JULIAN_CYCLE if first_odd > 0 else GREGORIAN_CYCLE
            first_odd, last_odd = 0, -1
        self.first_year = first_odd - self._early.years
        self._late_year = last_odd + 1
        self._first_day = timeline.year_start(self.first_year) - EPOCH_COUNT
        self._late_day = timeline.year_start(self._late_year) - EPOCH_COUNT
        self.min_day = timeline.year_start(MIN_YEAR) - EPOCH_COUNT
        self.max_day = timeline.year_start(MAX_YEAR + 1) - EPOCH_COUNT - 1

        years = range(self.first_year, self._late_year + self._late.years)
        existed = np.zeros((len(years), MONTH_MASK + 1, DAY_MASK + 1), np.bool_)
        for place, year in enumerate(years):
            for month in range(1, 13):
                days = timeline.month(year, month)[1]
                existed[place, month, slice(1, days.stop) if type(days) is range else days] = True
        dropped = np.zeros_like(existed)
        for (year, month, day), _ in timeline.dropped():
            dropped[year - self.first_year, month, day] = True

        self.existed, self._dropped = existed.ravel(), dropped.ravel()
        self._slots = np.flatnonzero(existed).astype(np.int32)  # by day
        # By slot: its own day if it existed, and else the next one that did.
        self.next_days = self.existed.cumsum(dtype=np.int32) - self.existed + self._first_day

    def day_table(self, gap: Gap) -> Ints:
        """By slot: the day that a label means, or NO_DAY."""
        meant = self.existed if gap == "raise" else self.existed | self._dropped
        days = self.next_days - self._dropped if gap == "previous" else self.next_days
        return np.where(meant, days, np.int32(NO_DAY))

    def fold_labels(self, year: Ints, month: Ints, day: Ints) -> tuple[Ints, Ints, Ints]:
        """The slots that stand for these labels, and the early and late cycles between them."""
        early, late = _fold(
            year, self.first_year, self._early.years, self._late_year, self._late.years
        )
        year <<= YEAR_SHIFT
        year += month << MONTH_SHIFT
        year += day
        return year, early, late

    def unfold_days(self, days: Ints, early: Ints, late: Ints) -> Ints:
        days += early * self._early.days
        days += late * self._late.days
        return days

    def labels(self, days: Ints) -> tuple[Ints, Ints, Ints]:
        early, late = _fold(
            days, self._first_day, self._early.days, self._late_day, self._late.days
        )
        slots = self._slots.take(days, mode="wrap")
        year = (slots >> YEAR_SHIFT) + self.first_year
        year += early * self._early.years
        year += late * self._late.years
        return year, (slots >> MONTH_SHIFT) & MONTH_MASK, slots & DAY_MASK


def _fold(
    values: Ints, first: int, early_cycle: int, late_start: int, late_cycle: int
) -> tuple[Ints, Ints]:
    """Turn years or days, in place, into places in the window. Returns the cycles taken off."""
    values -= first
    early = values // early_cycle
    early &= early >> 31  # keep the negative ones
    late = (values - (late_start - first)) // late_cycle
    late &= ~(late >> 31)  # keep the positive ones
    values -= early * early_cycle
    values -= late * late_cycle
    return early, late


# Tables of a calendar, never answers: about 2 MB for a reform, and 1 MB for each gap policy.
window_of = lru_cache(maxsize=4)(Window)


@lru_cache(maxsize=4)
def day_table(reform: Reform, gap: Gap) -> Ints:
    return window_of(reform).day_table(gap)


@lru_cache(maxsize=4)
def weekday_table(reform: Reform, gap: Gap) -> NDArray[np.int8]:
    """By slot. Cycles are whole weeks, so this needs no unfolding."""
    days = window_of(reform).day_table(gap)
    weekdays = (days % 7 + weekday_number(EPOCH_COUNT)) % 7
    return np.where(days == NO_DAY, NO_WEEKDAY, weekdays).astype(np.int8)
