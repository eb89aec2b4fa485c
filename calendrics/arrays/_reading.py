"""The one route from a column of written dates to answers: each distinct row is read once."""

import datetime
from collections.abc import Callable, Sequence
from numbers import Number
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import shown, wrong_type
from calendrics._core._counting import gregorian_label
from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._reform import Reform, in_place
from calendrics._core._warnings import warn
from calendrics._customs._year_start import JANUARY, as_year_start, extent_meant, shift_of
from calendrics._languages._language import as_order
from calendrics._languages._locale_lookup import language_of
from calendrics._parsing._parser import Options, as_within, unreadable, when_from_text
from calendrics._values._date import count_of, date_at
from calendrics._values._periods import Extent, Period, first_day, in_words
from calendrics._values._when import When, as_when, ends_of, when_of
from calendrics.arrays._columns import day_count, is_column, is_missing
from calendrics.arrays._distinct import encode
from calendrics.arrays._rows import common_shape

_LAST_BARE_YEAR = 9999
_SHORT_YEARS = range(100)
_EIGHT_DIGITS = range(10**7, 10**8)


class NoPlaceError(CalendarError):
    """A row has a date and a blank place."""


class Answer(NamedTuple):
    """Neither a `when` nor a `problem` for a blank date."""

    when: When | None = None
    problem: Exception | None = None
    reform: Reform | None = None


def read_rows(
    values: object,
    reform: object,
    order: object,
    locale: object,
    year_start: object,
    within: tuple[int, int] | None,
) -> tuple[NDArray[np.intp], list[Answer]]:
    """The distinct answers, and for each row the number of its own."""
    years = None if within is None else as_within(within)
    columns = [
        encode("values", values),
        _option("reform", reform, Reform.of),
        _option("order", order, as_order),
        _option("locale", locale, language_of),
        _option("year_start", year_start, as_year_start),
    ]
    rows, combinations = _combined(columns)
    cells, *choices = (distinct for _, distinct in columns)
    known: dict[tuple[object, ...], Answer] = {}  # the names of one place share these
    answers = []
    doubts: dict[str, str] = {}  # the first of each kind
    for cell, *codes in combinations:
        chosen = [distinct[code] for distinct, code in zip(choices, codes, strict=True)]
        if is_missing(cells[cell]):
            answers.append(Answer())
        elif fault := next((one for one in chosen if isinstance(one, Exception)), None):
            answers.append(Answer(problem=fault))
        else:
            place, in_order, language, start = chosen
            options = Options(place, in_order, start, language, language.other_count, years)
            key = cell, place.code, *chosen  # equal reforms may have kept different Easters
            answer = known.get(key) or _answer(cells[cell], options)
            answers.append(answer)
            if answer.when:  # an error is not shared, as it may name its place
                known[key] = answer
                if not isinstance(cells[cell], str):
                    doubts = _doubts_of(cells[cell], answer.when, options) | doubts
    for doubt in doubts.values():
        warn(doubt)
    return rows, answers


def _doubts_of(cell: object, when: When, options: Options) -> dict[str, str]:
    """Warnings by their kind, for an answer that is wrong if a file's reader converted the cell."""
    if isinstance(cell, datetime.date | np.datetime64) and (change := _new_label(when, options)):
        return {
            "date": f"a cell that is a date and not text is taken as a Gregorian day, so {change}. "
            "If that cell was typed as the record has it, read the file as text"
        }
    if isinstance(cell, Number) and not options.within and _number_in_cell(cell) in _SHORT_YEARS:
        return {
            "number": f"the number {cell} is read as the year {in_words(when.value)}, but may lack "
            "its century or stand for no date: pass within=(first, last) with the years that the "
            "source can have, or read the file as text"
        }
    return {}


def _new_label(when: When, options: Options) -> str:
    """How a true day's label differs from what the same cell would mean as text, if it does."""
    date = first_day(when.value).convert(options.reform)
    label = date.year, date.month, date.day
    if gregorian_label(count_of(date)) != label:
        return f"{date.isoformat()} becomes {in_words(date)} {in_place(date.reform)}"
    if options.start and shift_of(options.start, label, date.reform):
        return f"{date.isoformat()} keeps its year, whatever the year_start"
    return ""


def _option(name: str, given: Any, convert: Callable[[Any], Any]) -> tuple[NDArray[Any], list[Any]]:
    """Each row's code, and what the codes stand for. In a column, a bad one is its rows' fault."""
    if not is_column(given):
        return np.zeros((), np.intp), [convert(given)]

    def converted(cell: Any) -> Any:
        if name == "reform" and is_missing(cell):
            return NoPlaceError("the row has no place, so its calendar is not known: name one")
        if is_missing(cell):
            cell = None
        try:
            return convert(cell.strip() if type(cell) is str else cell)
        except (CalendarError, TypeError) as error:
            return error

    codes, cells = encode(name, given)
    return codes, [*map(converted, cells)]


def _combined(
    columns: Sequence[tuple[NDArray[Any], list[Any]]],
) -> tuple[NDArray[np.intp], list[tuple[int, ...]]]:
    """The combinations of codes that some row has, and for each row the number of its own."""
    shape = common_shape([codes for codes, _ in columns])
    rows, combinations = np.zeros((), np.intp), [tuple[int, ...]()]
    for codes, distinct in columns:
        size = len(distinct)
        if size == 1 and not codes.shape:
            combinations = [(*one, 0) for one in combinations]
            continue
        keys = np.asarray(rows * size + np.where(codes < 0, np.intp(size - 1), codes))
        used, rows = _used_and_codes(keys, len(combinations) * size)
        combinations = [(*combinations[key // size], key % size) for key in used.tolist()]
    return np.broadcast_to(rows, shape), combinations


def _used_and_codes(keys: NDArray[Any], limit: int) -> tuple[NDArray[Any], NDArray[np.intp]]:
    """As `np.unique` with its inverse, but with no sort if a table of all keys is small."""
    if limit > 4 * keys.size:
        used, numbers = np.unique(keys, return_inverse=True)
        return used, numbers.reshape(keys.shape)
    is_used = np.zeros(limit, np.bool_)
    is_used[keys] = True
    return np.flatnonzero(is_used), np.asarray((is_used.cumsum() - 1).take(keys))


def _answer(cell: Any, options: Options) -> Answer:
    try:
        return Answer(_read(cell, options), None, options.reform)
    except (CalendarError, TypeError) as error:
        return Answer(problem=error.with_traceback(None))


def _read(cell: object, options: Options) -> When:
    if isinstance(cell, str):
        return when_from_text(cell, options)
    if isinstance(cell, Period | When):
        when = as_when("values", cell)
    elif isinstance(cell, datetime.date | np.datetime64):
        when = When(date_at(day_count("values", cell), options.reform))
    else:
        number = _number_in_cell(cell)
        if number in _EIGHT_DIGITS:  # 18631216, which a CSV reader converts
            return when_from_text(str(number), options)
        when = _year_meant(number, options)
    if options.within:
        # A year that began in March is one date, though it is two of our periods.
        is_given = isinstance(cell, When)
        extents = [Extent(end, end) for end in ends_of(when)] if is_given else [ends_of(when)]
        for extent in extents:
            if fault := options.within.why_outside(extent, options.reform):
                raise unreadable(str(cell), fault)
    return when


def _number_in_cell(cell: object) -> int:
    if not isinstance(cell, Number) or isinstance(cell, bool | complex | np.timedelta64):
        expected = "text, years, datetime's dates, or Date, Month, Year or When values"
        raise wrong_type("values", expected, cell)
    number: Any = cell  # of any library's type
    if not -(10**9) < number < 10**9 or number % 1:
        raise InvalidDateError(f"{shown(cell)} is not a year: it is no whole number in range")
    return int(number)


def _year_meant(number: int, options: Options) -> When:
    if number > _LAST_BARE_YEAR:
        raise InvalidDateError(
            f"{number} may be a spreadsheet's day number: above {_LAST_BARE_YEAR}, "
            f"write a year as 'AD {number}'"
        )
    return when_of("on", extent_meant(options.start or JANUARY, number, None, options.reform))
