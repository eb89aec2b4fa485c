"""Columns of physical days, to their labels or to the days of those labels elsewhere."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import MAX_YEAR, MIN_YEAR
from calendrics._core._counting import julian_count
from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import BRITAIN, Reform
from calendrics.arrays._blocks import BLOCK_ROWS
from calendrics.arrays._columns import Column, is_whole, number_text, read_column, read_times
from calendrics.arrays._counting import NO_DAY, days_of_labels, labels_of_days
from calendrics.arrays._label_table import FEWEST_ROWS, LabelTable
from calendrics.arrays._packing import Numbers, packed, unpacked
from calendrics.arrays._places import Codes, Places, Reforms
from calendrics.arrays._rows import Answers, BadRowError, map_rows
from calendrics.arrays._times import EPOCH_COUNT, NAT, NAT_TICKS, moved_to_days

_NO_FIELD = np.int32(NO_DAY)  # fills a masked row: it is no year, month or day, nor a list index
_FIRST_LABEL, _END_LABEL = packed(MIN_YEAR, 0, 0), packed(MAX_YEAR + 1, 0, 0)
# Julian years are the longer, so these hold the days of every reform.
_DAY_LIMITS = (
    julian_count(MIN_YEAR, 1, 1) - EPOCH_COUNT,
    julian_count(MAX_YEAR, 12, 31) - EPOCH_COUNT,
)


def from_datetime64(
    days: Column, reform: Reforms = BRITAIN
) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.int32]]:
    """Return the year, month and day that each day of a column had in a place.

    :param days: a column of ``datetime64`` values, date objects, or counts of days from 1970-01-01.
    :param reform: a place, or a column of places. See :class:`~calendrics.Reform`.
    :returns: three arrays of integers: the years, the months and the days.
    :raises InvalidDateError: if a row is out of range, or is no whole number of days.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if the columns differ in length.

    >>> year, month, day = arrays.from_datetime64(np.array(["1752-09-13"], "datetime64[D]"))
    >>> print(year, month, day)
    [1752] [9] [2]
    """
    places, column = Places(reform), read_column("days", days, holds_days=True)
    # Floats may have fractions, and uint64 may wrap, so the arithmetic checks those.
    fits_table = column.dtype.kind in "iM" and column.size >= FEWEST_ROWS
    table = LabelTable(places) if fits_table else None
    year, month, day = _map_days(column, places, unpacked, [_NO_FIELD] * 3, table)
    return year, month, day


def rebase(
    days: Column, source: Reform | str, target: Reform | str, *, keep_time: bool = False
) -> NDArray[np.datetime64]:
    """Mend days that one program counted in one calendar and another shows in a different one.

    Spark 2 stores 1 January 1000 as a Julian day, which NumPy shows as 6 January. This finds each
    day's year, month and day under ``source``, and gives the day that has those numbers under
    ``target``. If the target has no such day, it gives the next.

    :param days: a column of days, as for :func:`from_datetime64`.
    :param source: the :class:`~calendrics.Reform` of the program that wrote them.
    :param target: that of the program that will read them.
    :param keep_time: keep a timestamp's unit and its time of day.
    :returns: the mended days, as a ``datetime64`` array.
    :raises InvalidDateError: if a row is out of range, is no whole number of days, or has a result
        that its unit cannot hold.
    :raises UnknownReformError: if a reform's name is not known.

    >>> arrays.rebase([-719164, -354221], ITALY, GREGORIAN)
    array(['0001-01-01', '1000-03-01'], dtype='datetime64[D]')
    """
    old, new = Places(Reform.of(source)), Places(Reform.of(target))

    def relabelled(labels: Numbers) -> list[Numbers]:
        days = days_of_labels(labels, "next", new, 0)
        if len(rows := np.flatnonzero(days == NO_DAY)):  # only a February can be too short
            years, _, _ = unpacked(labels[rows])
            days[rows] = days_of_labels(packed(years, 3, 1), "next", new, 0)
        return [days]

    column = read_times("days", days) if keep_time else read_column("days", days, holds_days=True)
    (result,) = _map_days(column, old, relabelled, [NAT])
    return _with_times(result, column) if keep_time and column.dtype.kind == "M" else result


def _with_times(days: NDArray[Any], column: NDArray[Any]) -> NDArray[np.datetime64]:
    """Turn the days, in place, into the column's times of day on those days."""
    unit, ticks = column.dtype.newbyteorder("="), days.reshape(-1).view(np.int64)
    for start in range(0, len(ticks), BLOCK_ROWS):
        block = ticks[start : start + BLOCK_ROWS]
        rows = np.flatnonzero(block != NAT_TICKS)
        times = np.asarray(column).flat[start : start + BLOCK_ROWS][rows].astype(unit)
        moved = moved_to_days(times, block[rows])
        if len(unfit := rows[moved == NAT_TICKS]):
            row = unfit[0]
            raise InvalidDateError(
                f"row {start + row}: its time on {block.view(days.dtype)[row]} does not fit "
                f"{unit}: cast the column to a unit that holds it, such as datetime64[us]"
            )
        block[rows] = moved
    return days.view(unit)


def _map_days(
    column: NDArray[Any],
    places: Places,
    from_labels: Callable[[Numbers], Sequence[Numbers]],
    blanks: Sequence[np.generic],
    table: LabelTable | None = None,
) -> list[NDArray[Any]]:
    def work(days: Numbers, codes: Codes) -> Answers:
        labels = labels_of_days(days, places, codes)
        if labels.min() >= _FIRST_LABEL and labels.max() < _END_LABEL:
            return from_labels(labels), None
        return from_labels(labels), (labels < _FIRST_LABEL) | (labels >= _END_LABEL)

    try:
        return map_rows([column], [_DAY_LIMITS], places, work, blanks, "raise", table)
    except BadRowError as row:
        value = row.cell(column)
        cause = f"is out of range: years run from {MIN_YEAR:,} to {MAX_YEAR:,}"
        if isinstance(value, np.datetime64):
            # NumPy's own text for so distant a time can wrap.
            value = f"{value.view(np.int64)} as {value.dtype}"
        elif is_whole(value):
            value = number_text(value)
        else:
            cause = "is not a whole number of days"
        raise InvalidDateError(f"{row.where}: {value} {cause}. {row.tally}") from None
