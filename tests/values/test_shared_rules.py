"""What holds alike for dates, months and years."""

import operator
from itertools import product

import numpy as np
import pytest

from calendrics import (
    Date,
    InvalidDateError,
    Month,
    When,
    Year,
    YearStart,
)

FROM_A_NUMBER = {
    "Date": lambda number: Date(1700, 1, number),
    "Month": lambda number: Month(1700, number),
    "Year": lambda number: Year(1700 + number),
    "When": lambda number: When(Year(1700 + number)),
}


@pytest.mark.parametrize("kind", FROM_A_NUMBER)
@pytest.mark.parametrize("name", ["lt", "le", "eq", "ne", "ge", "gt"])
def test_each_ordering_is_that_of_the_integers(kind, name):
    make, compare = FROM_A_NUMBER[kind], getattr(operator, name)
    for one, other in product([1, 2, 3], repeat=2):
        assert compare(make(one), make(other)) is compare(one, other)


@pytest.mark.parametrize(
    ("kind", "place"), [(Date, 0), (Date, 1), (Date, 2), (Month, 0), (Month, 1), (Year, 0)]
)
def test_each_field_is_made_a_plain_integer(kind, place):
    names = ["year", "month", "day"][: [Year, Month, Date].index(kind) + 1]
    fields = dict.fromkeys(names, 5)
    assert type(getattr(kind(**fields | {names[place]: np.int8(5)}), names[place])) is int
    with pytest.raises(TypeError, match=f"{names[place]} must be an integer"):
        kind(**fields | {names[place]: 5.0})


@pytest.mark.parametrize("sign", [-1, 1])
def test_the_last_year_at_each_end(sign):
    assert Year(sign * 999_999).year == Month(sign * 999_999, 1).year == sign * 999_999
    with pytest.raises(InvalidDateError, match="out of range"):
        Year(sign * 1_000_000)
    assert YearStart("january").date(sign * 999_999, 1, 1).year == sign * 999_999
