import calendar

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    BRITAIN,
    GREGORIAN,
    CalendarError,
    Date,
    InvalidDateError,
    Month,
    Weekday,
    Year,
    days_in_year,
    easter,
    is_leap_year,
    orthodox_easter,
)
from calendrics.formatting import (
    date_grid,
    day_list,
    format_month,
    format_year,
    html_month,
    html_year,
    month_grid,
    weekday_names,
    year_grid,
)
from tests.strategies import months, weekdays


def test_september_1752():
    assert day_list(Month(1752, 9)) == [1, 2, *range(14, 31)]
    assert month_grid(Month(1752, 9), rows=4) == [
        [None, None, 1, 2, 14, 15, 16],
        [*range(17, 24)],
        [*range(24, 31)],
        [None] * 7,
    ]


@pytest.mark.parametrize("first", Weekday)
def test_gregorian_grids_match_the_standard_library(first):
    peer = calendar.Calendar(first.stdlib)
    for year in range(1890, 1920):
        for number, grid in enumerate(year_grid(year, GREGORIAN, first_weekday=first), 1):
            assert [[day or 0 for day in row] for row in grid] == peer.monthdayscalendar(
                year, number
            )
            dates = date_grid(Month(year, number), first_weekday=first, adjacent=True)
            expected = peer.monthdatescalendar(year, number)
            assert [[date.to_date() for date in row] for row in dates] == expected


@given(months(), weekdays, st.sampled_from([None, 6]))
def test_each_day_stands_once_in_its_weekdays_column(month, first, rows):
    grid = month_grid(month, first_weekday=str(first), rows=rows)
    assert {len(row) for row in grid} == {7}
    assert len(grid) == 6 if rows else any(grid[-1])
    placed = [(day, (first + column) % 7) for row in grid for column, day in enumerate(row) if day]
    assert placed == [(date.day, date.weekday) for date in month]
    dates = date_grid(month, first_weekday=first)
    assert [[date and date.day for date in row] for row in dates] == grid[: len(dates)]


def test_adjacent_days_reach_into_year_0_but_not_out_of_range():
    grid = date_grid(Month(1, 1), adjacent=True)
    assert (len(grid), grid[0][0]) == (6, Date(0, 12, 26))
    with pytest.raises(InvalidDateError):
        date_grid(Month(999_999, 12), adjacent=True)


def test_grids_are_fresh():
    grid = month_grid(Month(2015, 2), rows=6)
    grid[0][0] = grid[4][0] = "mine"
    assert grid[5][0] is None
    assert month_grid(Month(2015, 2))[0][0] == 1


def test_bad_arguments():
    with pytest.raises(CalendarError, match="rows must be from 6"):
        month_grid(Month(1, 1), rows=5)
    with pytest.raises(TypeError, match="0 is Sunday here"):
        month_grid(Month(1, 1), first_weekday=0)
    for function in (day_list, month_grid, date_grid):
        with pytest.raises(TypeError, match="month must be a Month"):
            function(Date(1, 1, 1))


def test_six_rows_of_dates():
    february = Month(2026, 2)
    assert date_grid(february, rows=6)[4:] == [[None] * 7] * 2
    assert date_grid(february, rows=6, adjacent=True)[5][6] == Date(2026, 3, 14)


@pytest.mark.parametrize("function", [day_list, month_grid, date_grid, format_month, html_month])
def test_a_number_for_a_month_gets_advice(function):
    with pytest.raises(TypeError, match=r"a Month, such as Month\(1752, 9\), not the int 2026"):
        function(2026)


@pytest.mark.parametrize(
    "function",
    [year_grid, format_year, html_year, days_in_year, is_leap_year, easter, orthodox_easter],
)
def test_a_function_for_a_year_takes_a_year(function):
    year = Year(1700, "DE")
    assert function(year) == function(1700, "DE")
    assert function(year, "DK") == function(1700, "DK")
    with pytest.raises(CalendarError, match="has the reform of Germany, not of United Kingdom"):
        function(year, BRITAIN)
    with pytest.raises(TypeError, match="year must be"):
        function(Month(1700, 1))


@pytest.mark.parametrize(
    ("options", "names"),
    [
        ({}, "Sun Mon Tue Wed Thu Fri Sat"),
        ({"width": "short", "first_weekday": "Saturday"}, "Sa Su Mo Tu We Th Fr"),
        ({"locale": "fr", "width": "wide"}, "dimanche lundi mardi mercredi jeudi vendredi samedi"),
        ({"locale": "de", "width": "short", "first_weekday": "Mon"}, "Mo Di Mi Do Fr Sa So"),
        ({"locale": "pl"}, "niedz. pon. wt. śr. czw. pt. sob."),
    ],
)
def test_weekday_names(options, names):
    assert weekday_names(**options) == names.split()


def test_weekday_names_are_fresh_and_their_arguments_are_checked():
    weekday_names().clear()
    assert len(weekday_names()) == 7
    with pytest.raises(CalendarError, match=r"width must be one of 'wide', .* not 'narrow'"):
        weekday_names(width="narrow")
    with pytest.raises(TypeError, match="the bare number 0 is unclear"):
        weekday_names(first_weekday=0)


def test_the_most_rows():
    assert len(month_grid(Month(1850, 5), rows=1000)) == 1000
    with pytest.raises(CalendarError, match="not 1001"):
        month_grid(Month(1850, 5), rows=1001)
