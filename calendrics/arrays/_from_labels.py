"""Columns of years, months and days, to weekdays and physical days."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import MAX_YEAR, MIN_YEAR, check_choice, shown
from calendrics._core._counting import weekday_number
from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._label_counts import GAPS, Gap, checked_count
from calendrics._core._reform import BRITAIN, Reform
from calendrics._customs._year_start import STYLES, YearStart, as_year_start
from calendrics.arrays._blocks import flagged
from calendrics.arrays._columns import Column, as_written, is_whole, number_text, read_column
from calendrics.arrays._counting import NO_DAY, days_of_labels
from calendrics.arrays._packing import DAY_MASK, MONTH_MASK, Numbers, packed
from calendrics.arrays._places import Codes, Places, Reforms
from calendrics.arrays._rows import (
    Answers,
    BadRowError,
    BadRows,
    Errors,
    check_errors,
    map_rows,
)
from calendrics.arrays._times import EPOCH_COUNT, NAT
from calendrics.arrays._year_starts import YearShifter

_NO_WEEKDAY = np.int8(-128)  # fills a masked row: it is no weekday, nor an index of a short list
_LABEL_FIELDS = ("year", "month", "day")


@overload
def weekday(
    year: Column,
    month: Column,
    day: Column,
    reform: Reforms = ...,
    *,
    gap: Gap = ...,
    errors: Literal["coerce"],
    year_start: YearStart | str | None = ...,
) -> np.ma.MaskedArray[Any, np.dtype[np.int8]]: ...
@overload
def weekday(
    year: Column,
    month: Column,
    day: Column,
    reform: Reforms = ...,
    *,
    gap: Gap = ...,
    errors: Errors = ...,
    year_start: YearStart | str | None = ...,
) -> NDArray[np.int8]: ...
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
    """Return the weekday of each row, from columns of years, months and days.

    :param year: a column of years as they were written, or one year for all rows.
    :param month: a column of months, from 1 to 12, or one for all rows.
    :param day: a column of days of the month, or one for all rows.
    :param reform: a place, or a column of places: see :class:`~calendrics.Reform`.
    :param gap: what a dropped day means, as for :func:`calendrics.weekday`.
    :param errors: ``"raise"`` stops at a bad row, and ``"coerce"`` makes it missing.
    :param year_start: when the source's years began, if not on 1 January: see
        :class:`~calendrics.YearStart`.
    :returns: an array of numbers with Sunday as 0, in which missing rows are masked.
    :raises InvalidDateError: if a row's day did not exist, and ``errors`` is ``"raise"``.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if the columns differ in length, or an option is not valid.

    >>> arrays.weekday([1066, 1752], [10, 9], 14)
    array([6, 4], dtype=int8)
    """

    def weekdays(days: Numbers) -> Numbers:
        days += weekday_number(EPOCH_COUNT)
        days -= days // 7 * 7  # NumPy's own remainder is several times slower
        return days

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
    """Convert columns of years, months and days to NumPy's ``datetime64`` days.

    NumPy shows every day as Gregorian, so Britain's 2 September 1752 appears as the 13th.

    :param year: a column of years as they were written, or one year for all rows.
    :param month: a column of months, from 1 to 12, or one for all rows.
    :param day: a column of days of the month, or one for all rows.
    :param reform: a place, or a column of places: see :class:`~calendrics.Reform`.
    :param gap: what a dropped day means, as for :func:`calendrics.weekday`.
    :param errors: ``"raise"`` stops at a bad row, and ``"coerce"`` makes it missing.
    :param year_start: when the source's years began, if not on 1 January: see
        :class:`~calendrics.YearStart`.
    :returns: an array of ``datetime64[D]``, with NaT in a missing row.
    :raises InvalidDateError: if a row's day did not exist, and ``errors`` is ``"raise"``.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if the columns differ in length, or an option is not valid.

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
    """Return whether each row of years, months and days is one day that existed.

    :param year: a column of years as they were written, or one year for all rows.
    :param month: a column of months, from 1 to 12, or one for all rows.
    :param day: a column of days of the month, or one for all rows.
    :param reform: a place, or a column of places: see :class:`~calendrics.Reform`.
    :param year_start: when the source's years began, if not on 1 January: see
        :class:`~calendrics.YearStart`.
    :returns: an array of booleans, in which missing rows are masked.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if the columns differ in length, or an option is not valid.

    >>> arrays.is_valid(1752, 9, [2, 5, 31])
    array([ True, False, False])
    """

    def has_a_day(days: Numbers) -> NDArray[np.bool_]:
        return np.asarray(np.True_)  # a row with none takes the blank

    label = year, month, day
    return _map_labels(label, reform, "raise", year_start, has_a_day, np.False_, "blank")


def _map_labels(
    label: tuple[Column, Column, Column],
    reform: Reforms,
    gap: Gap,
    year_start: YearStart | str | None,
    from_days: Callable[[Numbers], NDArray[Any]],
    blank: np.generic,
    bad_rows: BadRows,
) -> NDArray[Any]:
    check_choice("gap", gap, GAPS)
    places, start = Places(reform, bad_rows), as_year_start(year_start)
    shifter = start and YearShifter(start, places)

    def work(year: Numbers, month: Numbers, day: Numbers, codes: Codes) -> Answers:
        labels = packed(year, month, day)
        labels, unfit = shifter.shifted(labels, codes) if shifter else (labels, None)
        days = days_of_labels(labels, gap, places, codes)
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
        (result,) = map_rows(columns, limits, places, work, [blank], bad_rows)
        return result
    except BadRowError as row:
        numbers = [*map(row.cell, columns)]
        cells = [
            number_text(number) if np.isfinite(number) else shown(row.cell(as_written(column)))
            for number, column in zip(numbers, label, strict=True)
        ]
        error = _label_error(numbers, cells, row.reform(places), gap, start)
        raise row.explained(error, f" ({', '.join(cells)})") from None


def _label_error(
    numbers: list[Any], cells: list[str], reform: Reform, gap: Gap, start: YearStart | None
) -> CalendarError:
    """Return the error that the functions for one date raise for this row's label."""
    for name, number, cell in zip(_LABEL_FIELDS, numbers, cells, strict=True):
        if not is_whole(number):
            return InvalidDateError(f"{name} {cell} is not a whole number")
    year, month, day = map(int, numbers)
    try:
        if start is None:
            checked_count(year, month, day, reform, gap)
        else:
            start.date(year, month, day, reform)
    except CalendarError as error:
        return error
    raise AssertionError(f"the tables refuse {numbers}, which the arithmetic accepts")
