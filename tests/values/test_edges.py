"""Both sides of the boundaries that the value types share."""

import datetime
import operator
from itertools import product

import numpy as np
import pytest

from calendrics import (
    GREGORIAN,
    JULIAN,
    CalendarError,
    Date,
    InvalidDateError,
    Month,
    ParseError,
    Reform,
    When,
    Year,
    YearStart,
    parse_when,
)
from calendrics._values._when import is_labelled_alike, meaning_of
from calendrics.formatting import format_date
from calendrics.interchange import from_json, to_json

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


def test_datetimes_first_and_last_days():
    for day, step in ((datetime.date.min, -1), (datetime.date.max, 1)):
        assert Date.from_date(day).to_date() == day
        with pytest.raises(InvalidDateError, match="holds only years 1 to 9999"):
            Date.from_date(day).add(days=step).to_date()


def test_every_nth_weekday_of_a_month():
    sundays = {1: 6, 2: 13, 4: 27, -1: 27, -4: 6}
    assert {n: Month(2026, 12).nth(n, "Sunday").day for n in sundays} == sundays
    for n in (0, 5, -5):
        with pytest.raises(InvalidDateError, match="it has 4"):
            Month(2026, 12).nth(n, "Sunday")


@pytest.mark.parametrize(
    ("year", "alone", "in_a_day"),
    [
        (0, "1 BC", "1 BC"),
        (1, "AD 1", "AD 1"),
        (99, "AD 99", "AD 99"),
        (100, "100", "100"),
        (9999, "9999", "9999"),
        (10_000, "AD 10000", "10000"),
    ],
)
def test_when_a_year_has_its_era(year, alone, in_a_day):
    assert str(When(Year(year))) == alone
    assert format_date(Date(year, 5, 3)) == f"3 May {in_a_day}"


def test_an_end_has_its_era_only_after_a_year_bc():
    assert str(When(Year(0), "between", Year(400))) == "between 1 BC and AD 400"
    assert str(When(Year(1), "between", Year(400))) == "between AD 1 and 400"


@pytest.mark.parametrize(
    ("date", "year"),
    [
        (Date(1732, 3, 24), "1731/2"),
        (Date(1732, 3, 25), "1732"),
        (Date(1710, 1, 1), "1709/10"),
        (Date(1700, 1, 1), "1699/1700"),
        (Date(1751, 1, 1), "1750/1"),
        (Date(1752, 1, 1), "1752"),
        (Date(101, 1, 1), "100/1"),
        (Date(100, 1, 1), "100"),
    ],
)
def test_which_days_have_a_dual_year(date, year):
    assert format_date(date, dual=True).split()[-1] == year


def test_a_dash_joins_a_dual_year_up_to_1752():
    assert str(parse_when("4 Mar 1751-2")) == "4 March 1752"
    assert str(parse_when("4 Mar 1752-3", JULIAN)) == "between 4 March 1752 and 1753"


@pytest.mark.parametrize("text", ["2026-00-01", "2026-13-01", "2026-14-01", "2026-99-01"])
def test_a_month_that_iso_lacks(text):
    with pytest.raises(InvalidDateError, match="is not a day of the Gregorian"):
        Date.fromisoformat(text)


@pytest.mark.parametrize(
    ("year", "text"), [(-1, "-000001"), (0, "0000"), (9999, "9999"), (10_000, "+010000")]
)
def test_the_json_form_of_a_year(year, text):
    assert (to_json(Year(year, GREGORIAN)), from_json(text)) == (text, Year(year, GREGORIAN))
    with pytest.raises(ParseError):
        from_json("-000000")


@pytest.mark.parametrize(
    ("first", "last"),
    [(Month(1700, 2), Month(1700, 1)), (Date(1699, 12, 31), Date(1700, 1, 9, GREGORIAN))],
)
def test_a_range_runs_backwards_by_its_days(first, last):
    with pytest.raises(CalendarError, match="runs backwards"):
        When(first, "between", last)


@pytest.mark.parametrize(
    ("text", "when"),
    [
        ("1850", When(Year(1850))),
        ("1850-1850", When(Year(1850), "between", Year(1850))),
        ("1850s", When(Year(1850), "between", Year(1859))),
        ("before 1850s", When(Year(1859), "before")),
        ("after 1850-60", When(Year(1850), "after")),
        ("from 1850s", When(Year(1850), "from")),
        ("from 1850 to 1860", When(Year(1850), "from", Year(1860))),
    ],
)
def test_each_kind_takes_the_ends_that_it_needs(text, when):
    assert parse_when(text) == when


def test_a_date_is_labelled_alike_only_in_years_that_are_all_in_one_calendar():
    britain = Reform.of("GB")
    for first, last, alike in [
        (Year(1750), Year(1751), [JULIAN]),
        (Year(1751), Year(1752), []),
        (Date(1752, 5, 3), Date(1752, 5, 3), []),
        (Year(1752), Year(1753), []),
        (Year(1753), Year(1754), [GREGORIAN]),
        (Year(1753, JULIAN), Year(1754), []),
        (Year(1753), Year(1754, JULIAN), []),
    ]:
        when = When(first, "between", last)
        assert [
            one for one in (JULIAN, GREGORIAN) if is_labelled_alike(when, britain, one)
        ] == alike


def test_a_meaning_is_under_the_rows_reform():
    ours, theirs = Date(1700, 5, 3), Date(1700, 5, 14, GREGORIAN)
    assert meaning_of(When(theirs), ours.reform) == "3 May 1700"
    for first, last in product([ours, theirs], repeat=2):
        when = When(first, "from", last)
        assert meaning_of(when, ours.reform) == "from 3 May 1700 to 3 May 1700"


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("1648", "between 25 March 1648 and 24 March 1649"),
        ("1752", "1752"),
        ("February 1648", "February 1649"),
        ("March 1648", "between 25 March 1648 and 24 March 1649"),
    ],
)
def test_the_days_that_england_gave_one_number(text, meaning):
    assert str(parse_when(text, year_start="England")) == meaning


def test_an_error_under_a_start_of_the_year_names_its_month():
    with pytest.raises(InvalidDateError, match="had no February"):
        parse_when("Feb 1751", year_start="England")
    with pytest.raises(CalendarError, match="had 1 April twice"):
        YearStart("easter").date(1551, 4, 1)
    with pytest.raises(InvalidDateError, match="day 0 is out of range: April 1551"):
        YearStart("easter").date(1551, 4, 0)
