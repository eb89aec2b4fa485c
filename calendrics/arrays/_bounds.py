"""`bounds` and `parse`: a column of written dates to the earliest and latest day of each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from calendrics._core._errors import CalendarError
from calendrics._core._reform import BRITAIN
from calendrics._customs._year_start import YearStart
from calendrics._languages._language import Order
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._values._periods import Period
from calendrics._values._when import When, bounds_of
from calendrics._values._when_under import meaning_of
from calendrics.arrays._columns import Column, HasArray
from calendrics.arrays._places import Reforms
from calendrics.arrays._reading import Answer, NoPlaceError, read_rows
from calendrics.arrays._rows import BadRowError, Errors, check_errors
from calendrics.arrays._times import EPOCH_COUNT, NAT_TICKS

# The earliest day, the latest day, and whether there is a doubt.
ThreeColumns = tuple[NDArray[np.datetime64], NDArray[np.datetime64], NDArray[np.bool_]]
ByRow = HasArray | Sequence[object]  # an option with a value for each row


def bounds(
    values: Column | Period | When,
    reform: Reforms = BRITAIN,
    *,
    order: Order | ByRow | None = None,
    locale: LocaleLike | ByRow = None,
    year_start: YearStart | str | ByRow | None = None,
    within: tuple[int, int] | None = None,
    errors: Errors = "raise",
) -> ThreeColumns:
    """Parse a column of written dates into the earliest and the latest day of each row.

    A ``datetime.date`` or a timestamp is a Gregorian day. If its row's reform gives it another
    label, or the ``year_start`` another year, the call warns once: a file's reader may have made
    it from a date as written. Without ``within``, a number from 0 to 99 gets a warning too.

    :param values: the column. A cell may be text, which :func:`~calendrics.parse_when` reads; a
        whole number, which is a year up to 9999 or a day such as 18631216; a ``datetime.date`` or a
        timestamp, which is its day; or a ``Date``, ``Month``, ``Year`` or ``When``.
    :param reform: the writer's place, or a column of places: see :class:`~calendrics.Reform`.
    :param order: ``"dmy"``, ``"mdy"`` or ``"ymd"``, for dates that are all numbers, or a column.
    :param locale: a language to parse as well as English and Latin, or a column of them.
    :param year_start: when the source's years began, or a column: see
        :class:`~calendrics.YearStart`.
    :param within: the first and the last year that the source can have.
    :param errors: ``"raise"`` stops at a bad row, and ``"coerce"`` makes it missing.
    :returns: three arrays: the earliest days, the latest days, and whether each row has a doubt. An
        open end is NaT, and so are both ends of a row that is missing or blank.
    :raises ParseError: if a row cannot be parsed, and ``errors`` is ``"raise"``.
    :raises InvalidDateError: likewise, if a row's day did not exist.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if the columns differ in length, or an option is not valid.

    >>> print(*arrays.bounds(["abt 1800", "before May 1810", ""]), sep="\\n")
    ['1800-01-01'        'NaT'        'NaT']
    ['1800-12-31' '1810-05-31'        'NaT']
    [ True False False]
    """
    check_errors(errors)
    rows, answers = read_rows(values, reform, order, locale, year_start, within)
    problems = [None if isinstance(one.problem, NoPlaceError) else one.problem for one in answers]
    for problem in problems:
        if isinstance(problem, TypeError):
            raise problem
    if errors == "raise" and any(problems):
        bad = np.flatnonzero(np.array([*map(bool, problems)]).take(rows))
        first = cast(CalendarError, problems[rows.flat[bad[0]]])
        raise BadRowError(int(bad[0]), len(bad), rows.shape).explained(first)
    return _bounds(rows, answers)


def parse(
    values: Column | Period | When,
    reform: Reforms = BRITAIN,
    *,
    order: Order | ByRow | None = None,
    locale: LocaleLike | ByRow = None,
    year_start: YearStart | str | ByRow | None = None,
    within: tuple[int, int] | None = None,
) -> dict[str, NDArray[Any]]:
    """Parse a column of written dates into five new columns for a table.

    A row that cannot be parsed raises no error. A row with a blank date is left empty. A row with a
    date and a blank place is not parsed, as its calendar is unknown.

    :param values: the column, as for :func:`bounds`.
    :param reform: the writer's place, or a column of places: see :class:`~calendrics.Reform`.
    :param order: ``"dmy"``, ``"mdy"`` or ``"ymd"``, for dates that are all numbers, or a column.
    :param locale: a language to parse as well as English and Latin, or a column of them.
    :param year_start: when the source's years began, or a column: see
        :class:`~calendrics.YearStart`.
    :param within: the first and the last year that the source can have.
    :returns: the columns by name. ``earliest``, ``latest`` and ``doubtful`` are those of
        :func:`bounds`. ``meaning`` is the date in English, under the row's reform. If a row was not
        parsed, that is empty, and ``problem`` says why.
    :raises UnknownReformError: if one reform is given for all rows, and its name is not known.
    :raises CalendarError: if the columns differ in length, or an option is not valid.

    >>> table = arrays.parse(["um 1700", "66"], "Sachsen", locale=["de", None])
    >>> table["meaning"][0], table["problem"][1]
    ('about 1700', "cannot read '66': it has no year, or a year of one or two digits has no...")
    """
    rows, answers = read_rows(values, reform, order, locale, year_start, within)
    earliest, latest, doubtful = _bounds(rows, answers)
    # Polars and Arrow look at the cells to tell that objects are text, which needs at least one.
    text_type = object if rows.size else str
    return {
        "meaning": _spread([*map(_meaning, answers)], text_type, rows),
        "earliest": earliest,
        "latest": latest,
        "doubtful": doubtful,
        "problem": _spread([str(one.problem or "") for one in answers], text_type, rows),
    }


def _bounds(rows: NDArray[np.intp], answers: list[Answer]) -> ThreeColumns:
    unknown = -np.inf, np.inf
    counts = np.array([bounds_of(one.when) if one.when else unknown for one in answers], float)
    days, is_known = np.full(counts.shape, NAT_TICKS), np.isfinite(counts)
    days[is_known] = counts[is_known] - EPOCH_COUNT
    earliest, latest = (_spread(side, "M8[D]", rows) for side in days.reshape(-1, 2).T)
    doubtful = _spread([bool(one.when and one.when.doubt) for one in answers], bool, rows)
    return earliest, latest, doubtful


def _meaning(answer: Answer) -> str:
    return meaning_of(answer.when, answer.reform) if answer.when and answer.reform else ""


def _spread(by_answer: ArrayLike, dtype: DTypeLike, rows: NDArray[np.intp]) -> NDArray[Any]:
    """Return a column in which each row has the value of its distinct answer."""
    return np.array(by_answer, dtype).take(rows.ravel()).reshape(rows.shape)
