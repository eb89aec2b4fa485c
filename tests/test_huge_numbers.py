"""Numbers that Python itself refuses to print, or takes long to."""

from decimal import Decimal
from fractions import Fraction

import pytest

from calendrics import CalendarError, Date, arrays, parse_date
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
