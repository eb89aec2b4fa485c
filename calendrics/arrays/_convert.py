"""The functions between labels and days: what each does to one block of rows."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import MAX_YEAR, MIN_YEAR, check_choice, shown
from calendrics._core._counting import julian_count, weekday_number
from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._label_counts import GAPS, Gap, checked_count
from calendrics._core._reform import BRITAIN, Reform
from calendrics._values._year_start import STYLES, YearStart, as_year_start
from calendrics.arrays._blocks import BLOCK_ROWS, flagged
from calendrics.arrays._columns import Column, as_written, read_column, read_times
from calendrics.arrays._counting import NO_DAY, days_of, labels_of
from calendrics.arrays._label_table import FEWEST_ROWS, LabelTable
from calendrics.arrays._packing import DAY_MASK, MONTH_MASK, packed, unpacked
from calendrics.arrays._places import Codes, Places, Reforms
from calendrics.arrays._rows import (
    Answers,
    BadRowError,
    BadRows,
    Errors,
    check_errors,
    map_rows,
)
from calendrics.arrays._times import EPOCH_COUNT, NAT, NAT_TICKS, floor_to_days, moved_by_days
from calendrics.arrays._year_starts import YearShifter

# Under a mask lies a value that is no answer, and no index of a short list either.
_NO_WEEKDAY, _NO_FIELD = np.int8(-128), np.int32(NO_DAY)
_LABEL_FIELDS = ("year", "month", "day")
_FIRST_LABEL, _END_LABEL = packed(MIN_YEAR, 0, 0), packed(MAX_YEAR + 1, 0, 0)
# Julian years are the longer, so these hold the days of every reform.
_DAY_LIMITS = (
    julian_count(MIN_YEAR, 1, 1) - EPOCH_COUNT,
    julian_count(MAX_YEAR, 12, 31) - EPOCH_COUNT,
)


def weekday(
    year: Column,
    month: Column,
    day: Column,
    reform: Reforms = BRITAIN,
    *,
    gap: Gap = "next",
    errors: Errors = "raise",
    year_start: YearStart | str | None = None,
) -> NDArray[np.int8]:
    """Each label's weekday, with Sunday as 0.

    >>> arrays.weekday([1066, 1752], [10, 9], 14)
    array([6, 4], dtype=int8)
    """

    def weekdays(days: Any) -> Any:
        days += weekday_number(EPOCH_COUNT)
        return days - days // 7 * 7  # NumPy's own remainder is several times slower

    check_errors(errors)
    return _map_labels((year, month, day), reform, gap, year_start, weekdays, _NO_WEEKDAY, errors)


def to_datetime64(
    year: Column,
    month: Column,
    day: Column,
    reform: Reforms = BRITAIN,
    *,
    gap: Gap = "raise",
    errors: Errors = "raise",
    year_start: YearStart | str | None = None,
) -> NDArray[np.datetime64]:
    """Each label's physical day, which NumPy shows with its Gregorian label.

    >>> arrays.to_datetime64(1752, 9, [2, 5, 14], errors="coerce")
    array(['1752-09-13',        'NaT', '1752-09-14'], dtype='datetime64[D]')
    >>> print(arrays.to_datetime64(1648, 1, 30, ["England", "France"], year_start="England"))
    ['1649-02-09' '1649-01-30']
    """
    check_errors(errors)
    return _map_labels((year, month, day), reform, gap, year_start, np.asarray, NAT, errors)


def is_valid(
    year: Column,
    month: Column,
    day: Column,
    reform: Reforms = BRITAIN,
    *,
    year_start: YearStart | str | None = None,
) -> NDArray[np.bool_]:
    """Whether each label is one day that existed.

    >>> arrays.is_valid(1752, 9, [2, 5, 31])
    array([ True, False, False])
    """
    label = year, month, day
    return _map_labels(label, reform, "raise", year_start, lambda _: True, np.False_, "blank")


def from_datetime64(
    days: Column, reform: Reforms = BRITAIN
) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.int32]]:
    """Each physical day's label, as three columns: year, month and day.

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
    """The days that have, under ``target``, the labels that these have under ``source``.

    A label that the target lacks moves to its next day. ``keep_time`` keeps a timestamp's unit and
    time of day, and a result that the unit cannot hold is an error.

    >>> arrays.rebase([-719164, -354221], ITALY, GREGORIAN)
    array(['0001-01-01', '1000-03-01'], dtype='datetime64[D]')
    """
    old, new = Places(Reform.of(source)), Places(Reform.of(target))

    def relabelled(labels: Any) -> list[Any]:
        days = days_of(labels, "next", new, 0)
        if len(rows := np.flatnonzero(days == NO_DAY)):  # only a February can be too short
            days[rows] = days_of(packed(unpacked(labels[rows])[0], 3, 1), "next", new, 0)
        return [days]

    column = read_times("days", days) if keep_time else read_column("days", days, holds_days=True)
    result = _map_days(column, old, relabelled, [NAT])[0]
    return _with_times(result, column) if keep_time and column.dtype.kind == "M" else result


def _with_times(days: NDArray[Any], column: NDArray[Any]) -> NDArray[np.datetime64]:
    """Turn the days, in place, into the column's times of day on those days."""
    unit, ticks = column.dtype.newbyteorder("="), days.reshape(-1).view(np.int64)
    for start in range(0, len(ticks), BLOCK_ROWS):
        block = ticks[start : start + BLOCK_ROWS]
        rows = np.flatnonzero(block != NAT_TICKS)
        times = np.asarray(column).flat[start : start + BLOCK_ROWS][rows].astype(unit)
        moved = moved_by_days(times, block[rows] - floor_to_days(times))
        for row in rows[moved == NAT_TICKS][:1]:
            raise InvalidDateError(
                f"row {start + row}: its time on {block.view(days.dtype)[row]} does not fit "
                f"{unit}: cast the column to a unit that holds it, such as datetime64[us]"
            )
        block[rows] = moved
    return days.view(unit)


def _map_labels(
    label: tuple[Column, Column, Column],
    reform: Reforms,
    gap: Gap,
    year_start: YearStart | str | None,
    from_days: Callable[[Any], Any],
    blank: np.generic,
    bad_rows: BadRows,
) -> NDArray[Any]:
    check_choice("gap", gap, GAPS)
    places, start = Places(reform, bad_rows), as_year_start(year_start)
    shifter = start and YearShifter(start, places)

    def work(year: Any, month: Any, day: Any, codes: Codes) -> Answers:
        labels = packed(year, month, day)
        labels, unfit = shifter.shifted(labels, codes) if shifter else (labels, None)
        days = days_of(labels, gap, places, codes)
        if unfit is not None:
            days[unfit] = NO_DAY
        bad = flagged(days == NO_DAY)
        return [from_days(days)], bad

    style = STYLES[start.style if start else "january"]
    # A month or day only has to fit its bits here: the tables know which of them existed.
    limits = [
        (MIN_YEAR + min(style.before, 0), MAX_YEAR + style.after),
        (0, MONTH_MASK),
        (0, DAY_MASK),
    ]
    columns = list(map(read_column, _LABEL_FIELDS, label))
    try:
        return map_rows(columns, limits, places, work, [blank], bad_rows)[0]
    except BadRowError as row:
        numbers = [*map(row.cell, columns)]
        cells = [
            _number_text(number) if np.isfinite(number) else shown(row.cell(as_written(column)))
            for number, column in zip(numbers, label, strict=True)
        ]
        error = _label_error(numbers, cells, row.reform(places), gap, start)
        raise row.explained(error, f" ({', '.join(cells)})") from None


def _label_error(
    numbers: list[Any], cells: list[str], reform: Reform, gap: Gap, start: YearStart | None
) -> CalendarError:
    """What the scalar functions say of the same label."""
    for name, number, cell in zip(_LABEL_FIELDS, numbers, cells, strict=True):
        if not _is_whole(number):
            return InvalidDateError(f"{name} {cell} is not a whole number")
    year, month, day = map(int, numbers)
    try:
        start.date(year, month, day, reform) if start else checked_count(
            year, month, day, reform, gap
        )
    except CalendarError as error:
        return error
    raise AssertionError(f"the tables refuse {numbers}, which the arithmetic accepts")


def _map_days(
    column: NDArray[Any],
    places: Places,
    from_labels: Callable[[Any], Sequence[Any]],
    blanks: Sequence[np.generic],
    table: LabelTable | None = None,
) -> list[NDArray[Any]]:
    def work(days: Any, codes: Codes) -> Answers:
        labels = labels_of(days, places, codes)
        in_range = labels.min() >= _FIRST_LABEL and labels.max() < _END_LABEL
        return from_labels(labels), None if in_range else (labels < _FIRST_LABEL) | (
            labels >= _END_LABEL
        )

    try:
        return map_rows([column], [_DAY_LIMITS], places, work, blanks, "raise", table)
    except BadRowError as row:
        value = row.cell(column)
        cause = f"is out of range: years run from {MIN_YEAR:,} to {MAX_YEAR:,}"
        if isinstance(value, np.datetime64):
            # NumPy's own text for so distant a time can wrap.
            value = f"{value.view(np.int64)} as {value.dtype}"
        elif _is_whole(value):
            value = _number_text(value)
        else:
            cause = "is not a whole number of days"
        raise InvalidDateError(f"{row.where}: {value} {cause}. {row.tally}") from None


def _is_whole(value: Any) -> bool:
    return bool(np.isfinite(value) and value == int(value))


def _number_text(value: Any) -> str:
    return str(value).removesuffix(".0")
