"""A shortcut for `from_datetime64`: one look-up a row, if all days are in years 0 to 2399."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._reform import Reform
from calendrics.arrays._days import EPOCH_COUNT, floor_to_days
from calendrics.arrays._window import DAY_MASK, MONTH_MASK, MONTH_SHIFT, YEAR_SHIFT, Ints, window_of

_FIRST_YEAR, _END_YEAR = 0, 2400
_FEWEST_ROWS = 100_000  # a shorter column does not repay building the table
_FEWEST_ROWS_FOR_THREADS = 2_000_000
_BLOCK_ROWS = 65_536


def recent_labels(days: NDArray[Any], reform: Reform) -> tuple[Ints, Ints, Ints] | None:
    """The labels, or None if the column needs the general route, as any bad or missing row does."""
    plain = days.dtype.isnative and days.dtype.kind in "iM" and not np.ma.isMaskedArray(days)
    if not plain or days.ndim != 1 or len(days) < _FEWEST_ROWS:
        return None
    year, month, day = (np.empty(len(days), np.int32) for _ in range(3))
    look_up = partial(_look_up, *_packed_labels(reform))
    found = None
    if len(days) >= _FEWEST_ROWS_FOR_THREADS:
        # Much of the time is a wait for fresh memory, and NumPy lets two threads wait at once.
        halves = [np.array_split(column, 2) for column in (days, year, month, day)]
        with suppress(RuntimeError), ThreadPoolExecutor(2) as pool:  # if no thread can start
            found = all(pool.map(look_up, *halves))
    if found is None:
        found = look_up(days, year, month, day)
    return (year, month, day) if found else None


def _look_up(
    first_day: int, table: Ints, days: NDArray[Any], year: Ints, month: Ints, day: Ints
) -> bool:
    """Fill in the year, month and day, or stop with False at a day that the table lacks."""
    place_buffer, packed_buffer = np.empty(_BLOCK_ROWS, np.int64), np.empty(_BLOCK_ROWS, np.int32)
    for start in range(0, len(days), _BLOCK_ROWS):
        rows = slice(start, start + _BLOCK_ROWS)
        block = floor_to_days(days[rows]) if days.dtype.kind == "M" else days[rows]
        places, packed = place_buffer[: len(block)], packed_buffer[: len(block)]
        np.subtract(block, first_day, out=places, dtype=np.int64)
        # Seen as unsigned, a place before the table is far beyond it, so one pass checks both ends.
        if places.view(np.uint64).max() >= len(table):
            return False
        table.take(places, out=packed, mode="wrap")  # "wrap" only spares NumPy a second check
        np.right_shift(packed, YEAR_SHIFT, out=year[rows])
        np.bitwise_and(packed, DAY_MASK, out=day[rows])
        packed >>= MONTH_SHIFT
        np.bitwise_and(packed, MONTH_MASK, out=month[rows])
    return True


@lru_cache(maxsize=2)
def _packed_labels(reform: Reform) -> tuple[int, Ints]:
    """The first day, and a label for each day from there (3.5 MB), by the general route."""
    first, end = (reform._timeline.year_start(y) - EPOCH_COUNT for y in (_FIRST_YEAR, _END_YEAR))
    table = np.arange(first, end, dtype=np.int32)
    for start in range(0, len(table), _BLOCK_ROWS):
        block = table[start : start + _BLOCK_ROWS]
        year, month, day = window_of(reform).labels(block)
        block[:] = year << YEAR_SHIFT | month << MONTH_SHIFT | day
    return first, table
