"""`bounds` and `parse`: a column of written dates to the earliest and latest day of each."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._core._errors import CalendarError
from calendrics._core._reform import BRITAIN
from calendrics._languages._language import Order
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._values._periods import Period
from calendrics._values._when import When, bounds_of, when_under
from calendrics._values._year_start import YearStart
from calendrics.arrays._columns import Column, HasArray
from calendrics.arrays._places import Reforms
from calendrics.arrays._reading import Answer, NoPlaceError, read_rows
from calendrics.arrays._rows import BadRowError, Errors, check_errors
from calendrics.arrays._times import EPOCH_COUNT, NAT_TICKS

_Bounds = tuple[NDArray[np.datetime64], NDArray[np.datetime64], NDArray[np.bool_]]
_Each = HasArray | Sequence[object]  # an option with a value for each row


def bounds(
    values: Column | Period | When,
    reform: Reforms = BRITAIN,
    *,
    order: Order | _Each | None = None,
    locale: LocaleLike | _Each = None,
    year_start: YearStart | str | _Each | None = None,
    errors: Errors = "raise",
) -> _Bounds:
    """The earliest and latest physical day of each row, and whether it has a doubt.

    A row is text, read by :func:`~calendrics.parse_when`; a whole number up to 9999, which is a
    year; or a ``Date``, ``Month``, ``Year`` or ``When``. An open end is NaT, and so are both if the
    row is missing or blank. ``order``, ``locale`` and ``year_start`` may be columns too, in which a
    blank is ``None``.

    >>> print(*arrays.bounds(["abt 1800", "before May 1810", ""]), sep="\\n")
    ['1800-01-01'        'NaT'        'NaT']
    ['1800-12-31' '1810-05-31'        'NaT']
    [ True False False]
    """
    check_errors(errors)
    rows, answers = read_rows(values, reform, order, locale, year_start)
    problems = [None if isinstance(one.problem, NoPlaceError) else one.problem for one in answers]
    for problem in problems:
        if isinstance(problem, TypeError):
            raise problem
    if errors == "raise" and any(problems):
        bad = np.flatnonzero(np.array([*map(bool, problems)]).take(rows))
        first: Any = problems[rows.flat[bad[0]]]
        raise BadRowError(int(bad[0]), len(bad), rows.shape).explained(first)
    return _bounds(rows, answers)


def parse(
    values: Column | Period | When,
    reform: Reforms = BRITAIN,
    *,
    order: Order | _Each | None = None,
    locale: LocaleLike | _Each = None,
    year_start: YearStart | str | _Each | None = None,
) -> dict[str, NDArray[Any]]:
    """Five new columns for a table, from the arguments of :func:`bounds`. No row is an error.

    ``earliest``, ``latest`` and ``doubtful`` are those of ``bounds``. ``meaning`` is the date in
    English, under the row's reform. ``problem`` says why a row was not read. Each of those two is
    empty where there is none. A blank date is no problem, but a date with a blank place is.

    >>> table = arrays.parse(["um 1700", "Easter 1700"], "Sachsen", locale=["de", None])
    >>> table["meaning"][0], table["problem"][1]
    ('about 1700', "cannot read 'Easter 1700': feast days are not read: write the day of the month")
    """
    rows, answers = read_rows(values, reform, order, locale, year_start)
    earliest, latest, doubtful = _bounds(rows, answers)
    return {
        "meaning": _spread([*map(_meaning, answers)], object, rows),
        "earliest": earliest,
        "latest": latest,
        "doubtful": doubtful,
        "problem": _spread([str(one.problem or "") for one in answers], object, rows),
    }


def _bounds(rows: NDArray[np.intp], answers: list[Answer]) -> _Bounds:
    counts = np.array([bounds_of(when) if when else (np.inf,) * 2 for when, _, _ in answers], float)
    days, is_known = np.full(counts.shape, NAT_TICKS), np.isfinite(counts)
    days[is_known] = counts[is_known] - EPOCH_COUNT
    earliest, latest = (_spread(side, "M8[D]", rows) for side in days.reshape(-1, 2).T)
    return (
        earliest,
        latest,
        _spread([bool(one.when and one.when.doubt) for one in answers], bool, rows),
    )


def _meaning(answer: Answer) -> str:
    if not (answer.when and answer.reform):
        return ""
    try:
        return str(when_under(answer.when, answer.reform))
    except CalendarError:  # at the very ends of our years, the reform may have no label for it
        return str(answer.when)


def _spread(by_answer: Any, dtype: Any, rows: NDArray[np.intp]) -> NDArray[Any]:
    return np.array(by_answer, dtype).take(rows.ravel()).reshape(rows.shape)
