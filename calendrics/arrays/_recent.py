"""A shortcut for `from_datetime64`: one look-up a row, if all days are in years 0 to 2399."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._core._reform import Reform
from calendrics.arrays._days import EPOCH_COUNT, floor_to_days
from calendrics.arrays._window import DAY_MASK, MONTH_MASK, MONTH_SHIFT, YEAR_SHIFT, Ints, window_of

_FIRST_YEAR, _END_YEAR = 0, 2400
_FEWEST_ROWS = 100_000  # a shorter column does not repay building the table
_FEWEST_ROWS_FOR_THREADS = 2_000_000
_BLOCK_ROWS = 262_144  # with smaller blocks the threads keep waiting for the interpreter
_PLAIN_TIMES = [np.dtype(f"datetime64[{unit}]") for unit in ("D", "h", "m", "s", "ms", "us", "ns")]


def recent_labels(days: NDArray[Any], reform: Reform) -> tuple[Ints, Ints, Ints] | None:
    """The labels, or None if the column needs the general route, as any bad or missing row does."""
    plain = (days.dtype.kind == "i" or days.dtype in _PLAIN_TIMES) and not np.ma.isMaskedArray(days)
    if not plain or days.ndim != 1 or len(days) < _FEWEST_ROWS:
        return None
    year, month, day = (np.empty(len(days), np.int32) for _ in range(3))
    look_up = partial(_look_up, *_packed_labels(reform))
    found = None
    if len(days) >= _FEWEST_ROWS_FOR_THREADS:
        # Much of the time is a wait for fresh memory, and NumPy lets two threads wait at once.
        halves = [np.array_split(column, 2) for column in (days, year, month, day)]
        first_half, second_half = zip(*halves, strict=True)
        with suppress(RuntimeError), ThreadPoolExecutor(1) as helper:  # if no thread can start
            second_found = helper.submit(look_up, *second_half)
            found = look_up(*first_half) & second_found.result()
    if found is None:
        found = look_up(days, year, month, day)
    return (year, month, day) if found else None


def _look_up(
    first_day: int, table: Ints, days: NDArray[Any], year: Ints, month: Ints, day: Ints
) -> bool:
    """Fill in the year, month and day, or stop with False at a day that the table lacks."""
    buffer = np.empty(min(len(days), _BLOCK_ROWS), np.int64)
    as_days = floor_to_days if days.dtype.kind == "M" else np.asarray
    for start in range(0, len(days), _BLOCK_ROWS):
        rows = slice(start, start + _BLOCK_ROWS)
        places = buffer[: len(days) - start]
        np.subtract(as_days(days[rows]), first_day, out=places, dtype=np.int64)
        # Seen as unsigned, a place before the table is far beyond it, so one pass checks both ends.
        if places.view(np.uint64).max() >= len(table):
            return False
        packed = table.take(places, out=year[rows], mode="wrap")  # spares NumPy a second check
        np.bitwise_and(packed, DAY_MASK, out=day[rows])
        np.right_shift(packed, MONTH_SHIFT, out=month[rows])
        np.bitwise_and(month[rows], MONTH_MASK, out=month[rows])
        np.right_shift(packed, YEAR_SHIFT, out=year[rows])
    return True


@lru_cache(maxsize=2)
def _packed_labels(reform: Reform) -> tuple[int, Ints]:
    """The first day, and a label for each day from there (3.5 MB), by the general route."""
    first, end = (reform._timeline.year_start(y) - EPOCH_COUNT for y in (_FIRST_YEAR, _END_YEAR))
    table = np.arange(first, end, dtype=np.int32)
    for block in np.array_split(table, 32):  # in pieces, to bound the working memory
        year, month, day = window_of(reform).labels(block)
        block[:] = year << YEAR_SHIFT | month << MONTH_SHIFT | day
    return first, table
