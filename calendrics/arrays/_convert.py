"""The public functions: what each does to one block of rows."""

from collections.abc import Sequence
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import MAX_YEAR, MIN_YEAR, check_choice
from calendrics._core._errors import InvalidDateError
from calendrics._core._label_counts import GAPS, Gap, checked_count
from calendrics._core._reform import BRITAIN, Reform
from calendrics.arrays._columns import Column, read_column
from calendrics.arrays._recent import recent_labels
from calendrics.arrays._rows import BadRowError, BadRows, Flags, Work, map_rows
from calendrics.arrays._window import (
    DAY_MASK,
    MONTH_MASK,
    NO_DAY,
    NO_WEEKDAY,
    Ints,
    day_table,
    weekday_table,
    window_of,
)

Errors = Literal["raise", "coerce"]
_Answers = tuple[Sequence[NDArray[Any]], Flags]

_NAT = np.datetime64("NaT", "D")
_LABEL_FIELDS = ("year", "month", "day")
# A month or day only has to fit its bits here: the tables know which of them existed.
_LABEL_LIMITS = [(MIN_YEAR, MAX_YEAR), (0, MONTH_MASK), (0, DAY_MASK)]


def weekday(
    year: Column,
    month: Column,
    day: Column,
    reform: Reform | str = BRITAIN,
    *,
    gap: Gap = "next",
    errors: Errors = "raise",
) -> NDArray[np.int8]:
    """Each label's weekday, with Sunday as 0.

    >>> arrays.weekday([1066, 1752], [10, 9], 14)
    array([6, 4], dtype=int8)
    """
    reform = _checked_options(reform, gap, errors)
    window, table = window_of(reform), weekday_table(reform, gap)

    def work(*label: Ints) -> _Answers:
        weekdays = table.take(window.fold_labels(*label)[0], mode="wrap")
        return [weekdays], _rows_equal_to(NO_WEEKDAY, weekdays)

    return _map_labels((year, month, day), reform, gap, work, np.int8(NO_WEEKDAY), errors)


def to_datetime64(
    year: Column,
    month: Column,
    day: Column,
    reform: Reform | str = BRITAIN,
    *,
    gap: Gap = "raise",
    errors: Errors = "raise",
) -> NDArray[np.datetime64]:
    """Each label's physical day, which NumPy shows with its Gregorian label.

    >>> arrays.to_datetime64(1752, 9, [2, 5, 14], errors="coerce")
    array(['1752-09-13',        'NaT', '1752-09-14'], dtype='datetime64[D]')
    """
    reform = _checked_options(reform, gap, errors)
    window, table = window_of(reform), day_table(reform, gap)

    def work(*label: Ints) -> _Answers:
        slots, early, late = window.fold_labels(*label)
        days = table.take(slots, mode="wrap")
        impossible = _rows_equal_to(NO_DAY, days)
        return [window.unfold_days(days, early, late)], impossible

    return _map_labels((year, month, day), reform, gap, work, _NAT, errors)


def is_valid(
    year: Column, month: Column, day: Column, reform: Reform | str = BRITAIN
) -> NDArray[np.bool_]:
    """Whether each label is a day that existed.

    >>> arrays.is_valid(1752, 9, [2, 5, 31])
    array([ True, False, False])
    """
    reform = Reform.of(reform)
    window = window_of(reform)

    def work(*label: Ints) -> _Answers:
        return [window.existed.take(window.fold_labels(*label)[0])], None

    return _map_labels((year, month, day), reform, "raise", work, np.False_, "blank")


def from_datetime64(
    days: Column, reform: Reform | str = BRITAIN
) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.int32]]:
    """Each physical day's label, as three columns: year, month and day.

    >>> year, month, day = arrays.from_datetime64(np.array(["1752-09-13"], "datetime64[D]"))
    >>> print(year, month, day)
    [1752] [9] [2]
    """
    reform = Reform.of(reform)
    column, window = read_column("days", days, holds_days=True), window_of(reform)
    if labels := recent_labels(column, reform):
        return labels
    blanks = [np.int32(NO_DAY), np.int32(0), np.int32(0)]
    year, month, day = _map_days(column, reform, lambda block: (window.labels(block), None), blanks)
    return year, month, day


def rebase(days: Column, source: Reform | str, target: Reform | str) -> NDArray[np.datetime64]:
    """The days that have, under ``target``, the labels that these have under ``source``.

    A label that the target lacks moves to its next day.

    >>> arrays.rebase([-719164, -354221], ITALY, GREGORIAN)
    array(['0001-01-01', '1000-03-01'], dtype='datetime64[D]')
    """
    source = Reform.of(source)
    old, new = window_of(source), window_of(Reform.of(target))

    def work(block: Ints) -> _Answers:
        slots, early, late = new.fold_labels(*old.labels(block))
        return [new.unfold_days(new.next_days.take(slots), early, late)], None

    return _map_days(read_column("days", days, holds_days=True), source, work, [_NAT])[0]


def _checked_options(reform: Reform | str, gap: Gap, errors: Errors) -> Reform:
    check_choice("gap", gap, GAPS)
    check_choice("errors", errors, ("raise", "coerce"))
    return Reform.of(reform)


def _rows_equal_to(lowest: int, values: NDArray[Any]) -> Flags:
    return values == lowest if values.min() == lowest else None


def _map_labels(
    label: tuple[Column, Column, Column],
    reform: Reform,
    gap: Gap,
    work: Work,
    blank: np.generic,
    bad_rows: BadRows,
) -> NDArray[Any]:
    columns = list(map(read_column, _LABEL_FIELDS, label))
    try:
        return map_rows(columns, _LABEL_LIMITS, work, [blank], bad_rows)[0]
    except BadRowError as row:
        error = _label_error(row.values, reform, gap)
        written = ", ".join(map(_number_text, row.values))
        raise type(error)(
            f"{row.where} ({written}): {error}. {row.tally}; errors='coerce' makes bad rows missing"
        ) from None


def _label_error(values: list[Any], reform: Reform, gap: Gap) -> InvalidDateError:
    """What the scalar functions say of the same label."""
    for name, value in zip(_LABEL_FIELDS, values, strict=True):
        if not _is_whole(value):
            return InvalidDateError(f"{name} {value} is not a whole number")
    try:
        checked_count(int(values[0]), int(values[1]), int(values[2]), reform, gap)
    except InvalidDateError as error:
        return error
    raise AssertionError(f"the tables refuse {values}, which the arithmetic accepts")


def _map_days(
    column: NDArray[Any], reform: Reform, work: Work, blanks: Sequence[np.generic]
) -> list[NDArray[Any]]:
    window = window_of(reform)
    try:
        return map_rows([column], [(window.min_day, window.max_day)], work, blanks, "raise")
    except BadRowError as row:
        (value,) = row.values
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
