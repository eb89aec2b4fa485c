"""`bounds`: a column of written dates to the earliest and latest day of each."""

from contextlib import suppress
from functools import cache
from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import shown, wrong_type
from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._reform import BRITAIN, Reform
from calendrics._languages._language import Order
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._parsing._reader import Options, options_of, read_when
from calendrics._values._periods import Period
from calendrics._values._when import When, as_when, when_of
from calendrics._values._year_start import JANUARY, YearStart, span_meant
from calendrics.arrays._columns import Column, is_missing
from calendrics.arrays._distinct import encode, look_up
from calendrics.arrays._places import Codes, Places, Reforms
from calendrics.arrays._rows import Answers, BadRowError, Errors, check_errors, map_rows
from calendrics.arrays._times import EPOCH_ORDINAL, NAT, NAT_TICKS

# A row's answer is its earliest day, its latest, whether it is doubtful and whether it is bad.
_MISSING, _BAD = (NAT_TICKS, NAT_TICKS, False, False), (NAT_TICKS, NAT_TICKS, False, True)


def bounds(
    values: Column | Period | When,
    reform: Reforms = BRITAIN,
    *,
    order: Order | None = None,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
    errors: Errors = "raise",
) -> tuple[NDArray[np.datetime64], NDArray[np.datetime64], NDArray[np.bool_]]:
    """The earliest and latest physical day of each row, and whether it has a doubt.

    A row is text, read by :func:`~calendrics.parse_when`; a whole number, which is a year; or a
    ``Date``, ``Month``, ``Year`` or ``When``. An open end is NaT, and so are both if the row is
    missing or blank.

    >>> print(*arrays.bounds(["abt 1800", "before May 1810", ""]), sep="\\n")
    ['1800-01-01'        'NaT'        'NaT']
    ['1800-12-31' '1810-05-31'        'NaT']
    [ True False False]
    """
    check_errors(errors)
    options, places = options_of(BRITAIN, order, locale, year_start), Places(reform, errors)
    value_codes, distinct = encode("values", values)
    reforms = places.reforms
    # Places with one reform share its number, so that a text is read once for them all.
    numbers: dict[Reform, int] = {}
    twins = np.array([numbers.setdefault(one, code) for code, one in enumerate(reforms)])

    @cache
    def answer(key: int) -> tuple[int, int, bool, bool]:
        value_code, code = divmod(key, len(reforms))
        if is_missing(value := distinct[value_code]):
            return _MISSING
        with suppress(CalendarError):
            when = _read(value, options._replace(reform=reforms[code]))
            first, last = (
                day.toordinal() - EPOCH_ORDINAL if day else NAT_TICKS
                for day in (when.earliest, when.latest)
            )
            return first, last, when.doubt is not None, False
        return _BAD

    def work(block: Any, codes: Codes) -> Answers:
        *results, bad = look_up(block.astype(np.int64) * len(reforms) + twins.take(codes), answer).T
        return results, bad.astype(np.bool_)

    try:
        limits, blanks = [(-1, len(distinct))], [NAT, NAT, np.False_]
        earliest, latest, doubtful = map_rows([value_codes], limits, places, work, blanks, errors)
    except BadRowError as row:
        try:
            _read(distinct[row.cell(value_codes)], options._replace(reform=row.reform(places)))
        except CalendarError as error:
            raise row.explained(error) from None
        raise
    return earliest, latest, doubtful


def _read(value: Any, options: Options) -> When:
    if isinstance(value, str):
        return read_when(value, options)
    if isinstance(value, Period | When):
        return as_when("values", value)
    if not isinstance(value, Number) or isinstance(value, bool | complex | np.timedelta64):
        raise wrong_type("values", "text, years, or Date, Month, Year or When values", value)
    number: Any = value
    if not abs(number) < 10**9 or number % 1:
        raise InvalidDateError(f"{shown(value)} is not a year: it is no whole number in range")
    return when_of("on", span_meant(options.start or JANUARY, int(number), None, options.reform))
