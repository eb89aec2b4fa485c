"""Numbers that Python itself refuses to print, or takes long to."""

from decimal import Decimal
from fractions import Fraction

import pytest

from calendrics import (
    CalendarError,
    Date,
    InvalidDateError,
    Reform,
    UnknownReformError,
    arrays,
    parse_date,
    weekday,
)
from calendrics.interchange import from_json

HUGE = 10**5000
CALLS = {
    "a Decimal": lambda: Date.from_julian_day(Decimal("1e999999")),
    "a negative Decimal": lambda: Date.from_julian_day(Decimal("-1e999999")),
    "a Fraction": lambda: Date.from_julian_day(Fraction(HUGE, 3)),
    "a key": lambda: from_json({"value": HUGE}),
    "a list": lambda: from_json([HUGE]),
    "a kind": lambda: from_json({"value": "1700", "kind": HUGE, "phrase": ""}),
    "a last year": lambda: parse_date("1 May 1700", within=(1, HUGE)),
    "a first year": lambda: parse_date("1 May 1700", within=(HUGE, 1)),
    "a cell": lambda: arrays.bounds([Decimal("1e9999999")]),
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_the_error_is_our_own(call):
    with pytest.raises(CalendarError):
        call()


@pytest.mark.parametrize(("length", "is_whole"), [(78, True), (79, False)])
def test_an_error_shows_80_characters_of_a_value(length, is_whole):
    with pytest.raises(UnknownReformError) as error:
        Reform.of("x" * length)
    assert (repr("x" * length) in str(error.value)) == is_whole


@pytest.mark.parametrize(("year", "shown"), [(2**128 - 1, str(2**128 - 1)), (2**128, "129 bits")])
def test_an_error_shows_128_bits_of_a_number(year, shown):
    with pytest.raises(InvalidDateError, match=shown):
        weekday(year, 1, 1)
