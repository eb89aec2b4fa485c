"""Days to labels and back, for a block of int32 rows.

Every reform shares one table of four Julian years. A Gregorian row differs from it by the dropped
days, which come from the core's own arithmetic, and a place only says which rows are Gregorian.
Sweden's own calendar has two small tables, read off the scalar functions.
"""

from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

from calendrics._core import _counting as counting
from calendrics._core._counting import DAYS_IN_4_YEARS
from calendrics._core._errors import InvalidDateError
from calendrics._core._label_counts import Gap, checked_count
from calendrics._core._reform import Reform
from calendrics._core._switches import SWEDISH_YEARS
from calendrics._values._year import Year
from calendrics.arrays._packing import YEAR_SHIFT, Numbers, packed, unpacked
from calendrics.arrays._places import Codes, Places
from calendrics.arrays._times import EPOCH_COUNT, EPOCH_ORDINAL

NO_DAY = np.iinfo(np.int32).min

_FOUR_YEARS = packed(4, 0, 0)
_MARCH_TO_NEXT_YEAR = packed(1, 0, 0) - packed(0, 3, 0)
_LEAP_DAY = packed(0, 2, 29)
_LABELS = np.array([packed(*label) for label in counting.FOUR_YEARS], np.int32)  # by day
_DAYS = np.full(_FOUR_YEARS, NO_DAY, np.int32)  # by packed label, in the years 0 to 3
_DAYS[_LABELS % _FOUR_YEARS] = [
    counting.julian_count(year % 4, month, day) - EPOCH_COUNT
    for year, month, day in counting.FOUR_YEARS
]

_SWEDEN = Reform.of("SE")
_DETOUR_LABELS = range(packed(SWEDISH_YEARS.start, 0, 0), packed(SWEDISH_YEARS.stop, 0, 0))


def labels_of_days(days: Numbers, places: Places, codes: Codes) -> Numbers:
    """Return the packed label that each day had in its row's place."""
    count: Any = days + EPOCH_COUNT  # the core's arithmetic is typed for one day, and takes a block
    dropped: Any = counting.days_dropped_by(count)
    # In the benchmark's to_datetime64, multiplying by the flags is faster than a mask.
    dropped *= days >= places.first_days.take(codes)
    count += dropped
    count -= counting.JULIAN_MARCH
    cycles = count // DAYS_IN_4_YEARS
    count -= cycles * DAYS_IN_4_YEARS
    labels: Numbers = _LABELS.take(count, mode="wrap")  # the mode spares NumPy a check
    cycles *= _FOUR_YEARS
    labels += cycles
    relabel_swedish(labels, days, places, codes)
    return labels


def relabel_swedish(labels: Numbers, days: Numbers, places: Places, codes: Codes) -> None:
    """Correct the Julian labels of the rows that had Sweden's own."""
    if places.is_swedish.any():
        rows = _detour_rows(labels, places, codes)
        first_day, table = _swedish_labels()
        labels[rows] = table.take(days[rows].astype(np.int64) - first_day)


def days_of_labels(labels: Numbers, gap: Gap, places: Places, codes: Codes) -> Numbers:
    """Return the day that each packed label means, or NO_DAY if there was none."""
    slots = labels & (_FOUR_YEARS - 1)
    days: Numbers = _DAYS.take(slots, mode="wrap")
    never = np.flatnonzero(days == NO_DAY)
    days += (labels >> (YEAR_SHIFT + 2)) * DAYS_IN_4_YEARS
    is_gregorian = labels >= places.first_labels.take(codes)
    # The year, plus one from March: a century's leap day is left out from then on.
    year_ahead = (labels + _MARCH_TO_NEXT_YEAR) >> YEAR_SHIFT
    dropped: Any = counting.dropped_days(year_ahead)
    dropped *= is_gregorian  # and not a mask, as above
    days -= dropped

    first_days = np.broadcast_to(places.first_days.take(codes), days.shape)
    # A Julian label that lands on a Gregorian day is one that the reform dropped.
    in_gap = np.flatnonzero((days >= first_days) & ~is_gregorian)
    if gap == "next":
        days[in_gap] = first_days[in_gap]
    elif gap == "previous":
        days[in_gap] = first_days[in_gap] - 1
    else:
        days[in_gap] = NO_DAY
    leap = np.flatnonzero(slots == _LEAP_DAY)
    is_leap = counting.dropped_days(year_ahead[leap] + 1) == counting.dropped_days(year_ahead[leap])
    days[leap[is_gregorian[leap] & ~is_leap]] = NO_DAY
    days[never] = NO_DAY
    if places.is_swedish.any():
        rows = _detour_rows(labels, places, codes)
        days[rows] = _swedish_days(gap).take(labels[rows] - _DETOUR_LABELS.start)
    return days


def _detour_rows(labels: Numbers, places: Places, codes: Codes) -> Numbers:
    """Return the rows that are in Sweden or Finland, in the years of the Swedish calendar."""
    # Seen as unsigned, a label before those years is far beyond them, so one pass checks both ends.
    distance = (labels - _DETOUR_LABELS.start).view(np.uint32)
    rows: Numbers = np.flatnonzero(distance < len(_DETOUR_LABELS))
    if isinstance(codes, int):
        return rows
    in_sweden: Numbers = rows[places.is_swedish.take(codes[rows])]
    return in_sweden


@cache
def _swedish_labels() -> tuple[int, Numbers]:
    """Return the first day of the Swedish calendar's years, and each day's packed label."""
    years = [Year(year, _SWEDEN) for year in SWEDISH_YEARS]
    labels = [packed(date.year, date.month, date.day) for year in years for date in year]
    return years[0].first.toordinal() - EPOCH_ORDINAL, np.array(labels, np.int32)


@cache
def _swedish_days(gap: Gap) -> Numbers:
    """Return the day of each packed label in the Swedish calendar's years."""
    days = np.full(len(_DETOUR_LABELS), NO_DAY, np.int32)
    for slot, label in enumerate(_DETOUR_LABELS):
        with suppress(InvalidDateError):
            days[slot] = checked_count(*unpacked(label), _SWEDEN, gap) - EPOCH_COUNT
    return days
