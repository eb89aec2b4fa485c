import datetime
import json

import attrs
import pydantic
import pytest
import whenever
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    CalendarError,
    Date,
    InvalidDateError,
    Month,
    MonthDay,
    ParseError,
    When,
    Year,
    parse_month_day,
)
from calendrics.formatting import format_date
from calendrics.interchange import from_json, to_json

month_days = st.from_type(MonthDay)
modern_days = st.dates(datetime.date(1800, 1, 1), datetime.date(2200, 1, 1))


def test_they_are_the_days_of_a_leap_year_in_order():
    days = [datetime.date(2024, 1, 1) + datetime.timedelta(n) for n in range(366)]
    values = [MonthDay.of(day) for day in days]
    assert sorted(set(values)) == values
    assert [str(value) for value in values] == [f"{day:--%m-%d}" for day in days]


@pytest.mark.parametrize(("month", "day"), [(2, 30), (4, 31), (1, 32), (1, 0), (0, 1), (13, 1)])
def test_a_day_that_no_year_has(month, day):
    with pytest.raises(InvalidDateError, match="is out of range"):
        MonthDay(month, day)


@given(month_days, st.integers(1, 9999))
def test_against_whenever(value, year):
    theirs = whenever.MonthDay(value.month, value.day)
    assert str(value) == str(theirs)
    if value != MonthDay(2, 29) or year % 400 == 0:
        assert value.in_year(year, GREGORIAN).isoformat() == str(theirs.in_year(year))


@given(month_days, modern_days, st.sampled_from(["february", "march"]))
def test_the_next_coming_is_the_first_that_a_walk_meets(value, start, leap_day):
    def is_kept_on(day):
        if (value.month, value.day) != (2, 29):
            return (day.month, day.day) == (value.month, value.day)
        new_year = datetime.date(day.year, 1, 1)
        if leap_day == "march":
            return (day - new_year).days == 59
        return (day + datetime.timedelta(1)).strftime("%m-%d") == "03-01"

    day = start
    while not is_kept_on(day):
        day += datetime.timedelta(1)
    assert value.on_or_after(start, leap_day=leap_day).to_date() == day


@pytest.mark.parametrize(
    ("value", "year", "place", "leap_day", "label"),
    [
        (MonthDay(9, 2), 1752, "GB", "march", "1752-09-02"),
        (MonthDay(9, 3), 1752, "GB", "march", "1752-09-14"),
        (MonthDay(2, 20), 1700, "DE", "march", "1700-02-18"),
        (MonthDay(2, 29), 1700, "DE", "february", "1700-02-18"),
        (MonthDay(2, 29), 1700, "DE", "march", "1700-03-01"),
        (MonthDay(2, 29), 1700, "GB", "march", "1700-02-29"),
        (MonthDay(2, 29), 1712, "SE", "february", "1712-02-29"),
    ],
)
def test_in_the_year_of_a_reform(value, year, place, leap_day, label):
    assert str(value.in_year(year, place, leap_day=leap_day)) == label
    assert str(value.on_or_after(Date(year, 1, 1, place), leap_day=leap_day)) == label


def test_a_wrong_leap_day_is_an_error_in_any_year():
    with pytest.raises(CalendarError, match="leap_day must be one of 'february', 'march'"):
        MonthDay(7, 21).in_year(2024, leap_day="April")


def test_it_is_no_part_of_a_when():
    for call in (When, When(Year(2024)).__contains__, When(Month(2024, 7)).overlaps):
        with pytest.raises(TypeError, match="MonthDay"):
            call(MonthDay(7, 21))


def test_its_stored_forms():
    class Person(pydantic.BaseModel):
        birthday: MonthDay | None = None
        born: When | None = None

    value = MonthDay(2, 29)
    assert json.dumps(to_json(value)) == '"--02-29"'
    assert from_json("--02-29") == eval(repr(value)) == attrs.evolve(value) == value
    assert Person(birthday="--02-29").model_dump(mode="json")["birthday"] == f"{value:s}"
    assert "^--" in json.dumps(Person.model_json_schema())
    for fields in ({"birthday": "--02-30"}, {"birthday": "2024-02-29"}, {"born": value}):
        with pytest.raises(pydantic.ValidationError):
            Person(**fields)


@pytest.mark.parametrize(
    "text", ["--07-21", "--0721", "XXXX-07-21", "21 July", "July 21st", "21/7", "21.7.", "07-21"]
)
def test_it_is_read(text):
    assert parse_month_day(text) == MonthDay(7, 21)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("5/11", "5 November or 11 May: pass order="),
        ("21 July 1850", "not just a day and a month"),
        ("21 July 50", "not just a day and a month"),
        ("July", "not just a day and a month"),
        ("c. 21 July", "not just a day and a month"),
        ("Friday 21 July", "needs a year"),
        ("21 July O.S.", "needs a year"),
        ("Whit Monday", "that named day needs its year"),
        ("St Matthias's Day", "not always on the same day"),  # it moves in a leap year
        ("St Thomas's Day", "not always on the same day"),
        ("the Sunday after Christmas", "not always on the same day"),
        ("27th Sunday after Trinity", "not always on the same day"),
        ("VI Kal. Mar.", "not always on the same day"),
        ("1992-02-29", "it has a year: write MonthDay.of"),
        ("3-5 May", "not just a day and a month"),
        ("1/11 July", "not just a day and a month"),
        ("21 July O.S.", "a mark of its calendar needs a year"),
        ("1 April before Easter", "a mark of its calendar needs a year"),
        ("21 July O.S. N.S.", "not just a day and a month"),
        ("11 Feb 31/", "it lacks one of them, or has more"),
        ("about 21 July", "not just a day and a month"),
        ("18 brumaire", "a day of the Republican calendar needs its year"),
        ("21 Yuly", "unknown word 'yuly'"),
    ],
)
def test_anything_else_is_refused(text, cause):
    with pytest.raises(ParseError, match=cause):
        parse_month_day(text)


def test_the_order_of_its_figures():
    found = [parse_month_day("5/11", order=order) for order in ("dmy", "mdy", "ymd")]
    assert found == [MonthDay(11, 5), MonthDay(5, 11), MonthDay(5, 11)]


def test_it_is_written_as_each_language_has_it():
    texts = [format_date(MonthDay(7, 21), locale=name) for name in (None, "en", "de", "ru", "ja")]
    assert texts == ["21 July", "July 21", "21. Juli", "21 июля", "7月21日"]


def test_a_day_that_no_year_has_names_its_month():
    with pytest.raises(InvalidDateError, match="April runs from day 1 to day 30"):
        MonthDay(4, 31)


@given(month_days)
def test_a_pattern_against_datetime(value):
    pattern = "%m %B %b %h %d %e %%Y%n%t"
    assert f"{value:{pattern}}" == f"{datetime.date(2024, value.month, value.day):{pattern}}"


@pytest.mark.parametrize("letter", [*"YyCGgjaAwuUWVFDxcH", ":z"])
def test_a_pattern_makes_up_no_year(letter):
    with pytest.raises(CalendarError, match=f"cannot write %{letter}: .*in_year"):
        format(MonthDay(7, 21), f"%d %B %{letter}")


@pytest.mark.parametrize(
    ("text", "month", "day"),
    [
        ("Christmas Day", 12, 25),
        ("Christmas Eve", 12, 24),
        ("Lady Day", 3, 25),
        ("Id. Mart.", 3, 15),
    ],
)
def test_a_feast_that_never_moves_is_a_month_day(text, month, day):
    assert parse_month_day(text) == MonthDay(month, day)


def test_a_feast_that_some_place_moved_needs_its_year_in_that_language():
    assert parse_month_day("juldagen", locale="sv") == MonthDay(12, 25)
    assert parse_month_day("ultimo maj", locale="sv") == MonthDay(5, 31)  # which is no feast
    with pytest.raises(ParseError, match="some places have moved it"):
        parse_month_day("midsommarafton", locale="sv")
