"""The labels of the years 1 to 2399 in both calendars, so that most rows take one look-up.

A slot at each end stands for every other row. Unless it is missing, that row goes on to the
arithmetic.
"""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._core._counting import gregorian_count
from calendrics._core._reform import GREGORIAN, JULIAN
from calendrics.arrays._blocks import BLOCK_ROWS
from calendrics.arrays._counting import NO_DAY, labels_of_days, relabel_swedish
from calendrics.arrays._packing import DAY_MASK, MONTH_MASK, MONTH_SHIFT, YEAR_SHIFT
from calendrics.arrays._places import Codes, Places
from calendrics.arrays._times import EPOCH_COUNT, floor_to_days

FEWEST_ROWS = 200_000  # a shorter column does not repay the table

_FIRST_DAY = gregorian_count(1, 1, 1) - EPOCH_COUNT
_LENGTH = gregorian_count(2400, 1, 1) - EPOCH_COUNT - _FIRST_DAY
# The end slots hold only a sign bit, which these masks keep: so their fields are no month or day.
_MONTH_BITS, _DAY_BITS = np.int32(NO_DAY | MONTH_MASK), np.int32(NO_DAY | DAY_MASK)


class LabelTable:
    """This fits the table to one call, which has one place or a place for each row."""

    def __init__(self, places: Places) -> None:
        self._places, self._labels = places, _both_calendars()
        self._switches = places.first_days.clip(_FIRST_DAY, _FIRST_DAY + _LENGTH) - (_FIRST_DAY - 1)
        if places.codes is None:  # one splice now spares each row the choice of calendar
            switch = self._switches[0]
            self._labels = np.concatenate([self._labels[:switch], self._labels[switch + _LENGTH :]])

    def __call__(
        self, block: NDArray[Any], codes: Codes, fields: list[NDArray[Any]]
    ) -> NDArray[np.bool_]:
        """Fill in the year, month and day, and flag the rows that the table lacks."""
        days = floor_to_days(block) if block.dtype.kind == "M" else block
        slots = np.subtract(days, _FIRST_DAY - 1, dtype=np.int64)
        if not isinstance(codes, int):
            # A slot that wraps as int32 is outside the table in either calendar.
            is_gregorian = slots.astype(np.int32) >= self._switches.take(codes, mode="wrap")
            slots += is_gregorian * np.int32(_LENGTH)  # a mask slows from_datetime64's row
        year, month, day = fields
        labels = self._labels.take(slots, mode="clip", out=year)
        relabel_swedish(labels, days, self._places, codes)
        np.bitwise_and(labels, _DAY_BITS, out=day)
        np.right_shift(labels, MONTH_SHIFT, out=month)
        month &= _MONTH_BITS
        year >>= YEAR_SHIFT  # last, since it held the labels
        return year < 0


@cache
def _both_calendars() -> NDArray[np.int32]:
    """Return the packed label of each day, Julian and then Gregorian, in a table of 7 MB."""
    table = np.full(2 * _LENGTH + 2, NO_DAY, np.int32)
    rows = table[1:-1].reshape(2, _LENGTH)
    for labels, places in zip(rows, map(Places, (JULIAN, GREGORIAN)), strict=True):
        for start in range(0, _LENGTH, BLOCK_ROWS):
            slots = np.arange(start, min(start + BLOCK_ROWS, _LENGTH), dtype=np.int32)
            labels[start : start + len(slots)] = labels_of_days(slots + _FIRST_DAY, places, 0)
    return table
