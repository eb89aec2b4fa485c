import calendar
import datetime
from collections import Counter
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    JULIAN,
    CalendarError,
    Date,
    DroppedDateError,
    InvalidDateError,
    Month,
    Reform,
    Weekday,
    days_in_month,
    days_in_year,
    easter,
    is_leap_year,
    weekday,
)
from calendrics._core._counting import weekday_number
from calendrics._core._label_counts import checked_count, quick_count
from tests import strategies
from tests.oracles import PLACES, walk_over_gaps


def test_known_weekdays():
    assert weekday(1, 1, 1) is Weekday.SATURDAY
    assert weekday(1010, 1, 3) is Weekday.TUESDAY


@pytest.mark.parametrize("day", range(3, 14))
def test_a_dropped_day_in_britain(day):
    assert weekday(1752, 9, day) is Weekday.THURSDAY
    assert weekday(1752, 9, day, gap="previous") is Weekday.WEDNESDAY
    with pytest.raises(DroppedDateError) as error:
        Date(1752, 9, day)
    assert str(error.value) == (
        f"1752-09-{day:02} did not exist in the United Kingdom: "
        "1752-09-02 was followed by 1752-09-14"
    )


@pytest.mark.parametrize("code", PLACES)
def test_every_label_that_the_stepper_skips_is_dropped_or_invalid(code):
    ordinals = {label: ordinal for ordinal, label in walk_over_gaps(code)}
    julian_lengths = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
    last_ordinal = None
    for year, month in sorted({label[:2] for label in ordinals}):
        for day in range(1, 33):
            label = year, month, day
            if label in ordinals:
                last_ordinal = ordinals[label]
            elif day <= julian_lengths[month - 1] - (month == 2 and year % 4 > 0):
                if label == (1700, 2, 29) and PLACES[code]["first_gregorian"] < "1700-03":
                    continue  # never dropped: Gregorian years just lack it
                assert weekday(*label, code, "previous") == last_ordinal % 7
                assert weekday(*label, code, "next") == (last_ordinal + 1) % 7
                with pytest.raises(DroppedDateError):
                    weekday(*label, code, "raise")
            else:
                with pytest.raises(InvalidDateError, match="out of range"):
                    weekday(*label, code)


@pytest.mark.parametrize("code", PLACES)
def test_lengths_and_leap_years_around_each_gap(code):
    labels = [label for _, label in walk_over_gaps(code)]
    for (year, month), days in Counter(label[:2] for label in labels).items():
        assert days_in_month(year, month, code) == days
    for year, days in Counter(label[0] for label in labels).items():
        assert days_in_year(year, code) == days
        assert is_leap_year(year, code) is ((year, 2, 29) in labels)


def test_century_leap_years():
    assert [is_leap_year(year) for year in (-100, 0, 1700, 1800, 2000)] == [1, 1, 1, 0, 1]
    assert (is_leap_year(1900, JULIAN), is_leap_year(1500, GREGORIAN)) == (True, False)
    assert (days_in_year(999_999), days_in_year(999_999, JULIAN)) == (365, 365)


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except CalendarError as error:
        return type(error), str(error)


def assert_tables_equal_arithmetic(*label):
    expected = outcome(checked_count, *label, "raise")
    assert outcome(quick_count, *label) == expected
    if isinstance(expected, int):
        expected = weekday_number(expected)
    assert outcome(weekday, *label, "raise") == expected


@given(strategies.months(), st.integers(-1, 1), st.integers(-13, 14), st.integers(-32, 33))
def test_the_tables_equal_the_arithmetic_anywhere(near, step, month, day):
    assert_tables_equal_arithmetic(near.year + step, month, day, near.reform)


@pytest.mark.parametrize("reform", [JULIAN, GREGORIAN], ids=str)
def test_the_tables_equal_the_arithmetic_over_a_whole_cycle(reform):
    for year in range(-200, 201):
        for month in range(1, 13):
            for day in (1, 28, 29, 30, 31):
                assert_tables_equal_arithmetic(year, month, day, reform)


@pytest.mark.parametrize("function", [weekday, Date])
@pytest.mark.parametrize("reform", ["GB", JULIAN, GREGORIAN], ids=str)
@pytest.mark.parametrize(
    "label",
    [
        *[(2026, month, 1) for month in (0, -1, 13, 10**30)],
        *[(1500, 1, day) for day in (0, -1, -31, 32, 10**30)],
        *[(year, 1, 1) for year in (1_000_000, -1_000_000, 1_000_001, -1_000_001)],
        (2026, 2, 30),
        pytest.param((10**5000, 1, 1), id="huge"),
    ],
)
def test_a_field_out_of_range(function, reform, label):
    with pytest.raises(InvalidDateError, match="is out of range"):
        function(*label, reform)


@pytest.mark.parametrize("gap", ["next", "previous", "raise"])
@pytest.mark.parametrize("label", [(1800, 2, 29), (1712, 2, 30), (1752, 9, 31)])
def test_no_gap_policy_excuses_an_invalid_day(label, gap):
    with pytest.raises(InvalidDateError) as error:
        weekday(*label, gap=gap)
    assert type(error.value) is InvalidDateError


@pytest.mark.parametrize("function", [weekday, Date])
@pytest.mark.parametrize("place", range(3))
@pytest.mark.parametrize("value", [1.0, "1", None, Decimal(1), np.float64(1), np.array([1, 2])])
def test_a_field_that_is_no_integer(function, place, value):
    label = [1, 1, 1]
    label[place] = value
    with pytest.raises(TypeError, match=f"{('year', 'month', 'day')[place]} must be an integer"):
        function(*label)


@pytest.mark.parametrize("function", [is_leap_year, days_in_year, easter, lambda y: Month(y, 1)])
def test_every_year_parameter_is_checked(function):
    with pytest.raises(TypeError, match=r"year must be an integer, not the float 2000\.0"):
        function(2000.0)
    with pytest.raises(InvalidDateError, match="year 1000000 is out of range"):
        function(1_000_000)


def test_narrow_numpy_integers_do_not_overflow():
    label = np.int16(9999), np.int8(12), np.uint8(31)
    assert weekday(*label).stdlib == datetime.date.max.weekday()
    assert weekday(9999, *label[1:]).stdlib == datetime.date.max.weekday()
    date = Date(*label)
    assert date.to_date() == datetime.date.max
    assert {type(date.year), type(date.month), type(date.day), type(Month(*label[:2]).year)} == {
        int
    }


@pytest.mark.parametrize("gap", ["nearest", None, ["next"]])
def test_an_unknown_gap_policy_is_refused_on_any_day(gap):
    with pytest.raises(CalendarError, match="gap must be one of 'next', 'previous', 'raise'"):
        weekday(2026, 1, 1, gap=gap)


@pytest.mark.parametrize("code", ["SE", "GB", "RU", "DE", "BE", "CH-ZH"])
def test_the_tables_equal_the_arithmetic_in_odd_years(code):
    reform = Reform.of(code)
    for year in {1700, 1701, 1712, reform.last_julian[0], reform.first_gregorian[0]}:
        for month in range(1, 13):
            for day in range(33):
                assert_tables_equal_arithmetic(year, month, day, reform)


@pytest.mark.parametrize("function", [weekday, Date])
@pytest.mark.parametrize("year", [1500, 1752, 2026, 2028])
def test_the_day_after_each_months_last(function, year):
    for month in range(1, 13):
        _, length = calendar.monthrange(2028 if year % 4 == 0 else 2026, month)
        assert function(year, month, length) is not None
        with pytest.raises(InvalidDateError, match=f"day {length + 1} is out of range"):
            function(year, month, length + 1)


def test_a_column_is_no_choice():
    with pytest.raises(CalendarError, match="gap must be one of"):
        weekday(np.int16(1752), 9, 5, gap=np.array(["next", "next"]))
