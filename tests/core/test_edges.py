"""Both sides of the core's boundaries that no walk over the days comes to."""

import calendar
import datetime

import numpy as np
import pytest

from calendrics import (
    CalendarError,
    Date,
    InvalidDateError,
    Reform,
    UnknownReformError,
    Year,
    days_in_year,
    weekday,
)
from calendrics._core._switches import SWEDISH_YEARS, counts_after_gaps


@pytest.mark.parametrize("function", [weekday, Date])
@pytest.mark.parametrize("year", [1500, 1752, 2026, 2028])
def test_the_day_after_each_months_last(function, year):
    for month in range(1, 13):
        _, length = calendar.monthrange(2028 if year % 4 == 0 else 2026, month)
        assert function(year, month, length) is not None
        with pytest.raises(InvalidDateError, match=f"day {length + 1} is out of range"):
            function(year, month, length + 1)


@pytest.mark.parametrize(("year", "text"), [(-1, "-0001"), (0, "0000"), (1, "0001")])
def test_a_year_has_four_digits_after_its_sign(year, text):
    assert str(Date(year, 1, 2)) == f"{text}-01-02"


@pytest.mark.parametrize(("length", "is_whole"), [(78, True), (79, False)])
def test_an_error_shows_80_characters_of_a_value(length, is_whole):
    with pytest.raises(UnknownReformError) as error:
        Reform.of("x" * length)
    assert (repr("x" * length) in str(error.value)) == is_whole


@pytest.mark.parametrize(("year", "shown"), [(2**128 - 1, str(2**128 - 1)), (2**128, "129 bits")])
def test_an_error_shows_128_bits_of_a_number(year, shown):
    with pytest.raises(InvalidDateError, match=shown):
        weekday(year, 1, 1)


@pytest.mark.parametrize("name", ["Prussian", "Rusia", "Swedn"])
def test_a_misspelt_place_gets_a_hint(name):
    with pytest.raises(UnknownReformError, match=f"did you mean '{name[:3]}"):
        Reform.of(name)


@pytest.mark.parametrize("name", ["Luiks", "Xrussia"])
def test_a_short_name_or_another_initial_gets_none(name):
    with pytest.raises(UnknownReformError, match=f"{name}': Reform.all"):
        Reform.of(name)


def test_a_year_brings_its_own_reform():
    assert days_in_year(Year(1582, "IT")) == days_in_year(Year(1582, "IT"), "Spain") == 355
    with pytest.raises(CalendarError, match="has the reform of Italy, not of United Kingdom"):
        days_in_year(Year(1582, "IT"), "GB")


def test_a_reform_that_is_not_in_the_table_has_a_true_repr():
    always_julian = Reform("mine", "Mine", "", None, "julian")
    assert eval(repr(always_julian)) == always_julian


def test_a_switch_comes_after_swedens_own_calendar():
    assert (SWEDISH_YEARS[0], SWEDISH_YEARS[-1]) == (1700, 1712)
    assert Reform("x", "x", "", (1713, 1, 1), "swedish").last_julian == (1712, 12, 20)
    with pytest.raises(CalendarError, match="cannot have the switch"):
        Reform("x", "x", "", (1712, 12, 31), "swedish")


@pytest.mark.parametrize(
    ("code", "days"),
    [("GB", [(1752, 9, 14)]), ("SE", [(1700, 3, 11), (1753, 3, 1)]), ("julian", [])],
)
def test_the_days_after_gaps(code, days):
    # `datetime`'s day 1 is count 3.
    assert counts_after_gaps(Reform.of(code)) == {
        datetime.date(*day).toordinal() + 2 for day in days
    }


def test_a_gap_that_ends_a_year_is_in_that_year():
    assert days_in_year(1582, "BE") == 355
    with pytest.raises(InvalidDateError, match="did not exist"):
        Date(1582, 12, 25, "BE")


def test_a_column_is_no_choice():
    with pytest.raises(CalendarError, match="gap must be one of"):
        weekday(np.int16(1752), 9, 5, gap=np.array(["next", "next"]))
