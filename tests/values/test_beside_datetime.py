"""A `datetime.date` wherever a `Date` is taken, and the errors that teach the way."""

import datetime
import operator
import re

import pandas as pd
import pydantic
import pytest
from django.db.models import IntegerField
from hypothesis import given
from hypothesis import strategies as st

import calendrics
from calendrics import (
    CalendarError,
    Date,
    DateRange,
    InvalidDateError,
    Month,
    MonthDay,
    Weekday,
    When,
    Year,
    YearStart,
    weekday,
)
from calendrics.formatting import format_date, html_month, month_grid, regnal_year
from calendrics.interchange import to_edtf, to_gedcom, to_json, to_wikidata

EVE = Date(2026, 12, 24)
CALLS = {
    "weekday": weekday,
    "weekday by name": lambda day: weekday(day=day),
    "Date.of": Date.of,
    "a range's first": lambda day: DateRange(day, Date(2030, 1, 1)),
    "a range's last": lambda day: DateRange(Date(1000, 1, 1), day),
    "week_of": DateRange.week_of,
    "Month.of": Month.of,
    "Year.of": Year.of,
    "MonthDay.of": MonthDay.of,
    "on_or_after": MonthDay(1, 1).on_or_after,
    "When": When,
    "the end of a When": lambda day: When(Year(1000), "between", day),
    "year_of": YearStart("christmas").year_of,
    "format_date": format_date,
    "regnal_year": regnal_year,
    "to_edtf": to_edtf,
    "to_gedcom": to_gedcom,
    "to_json": to_json,
    "to_wikidata": to_wikidata,
    "a Date field": pydantic.TypeAdapter(Date).validate_python,
    "a When field": pydantic.TypeAdapter(When).validate_python,
    "Date - date": lambda day: EVE - day,
    "date - Date": lambda day: day - EVE,
}
each_call = pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)


@each_call
@pytest.mark.parametrize("kind", [datetime.date, datetime.datetime, pd.Timestamp])
def test_from_the_switch_on_it_stands_for_its_date(call, kind):
    assert repr(call(kind(1752, 9, 14))) == repr(call(Date(1752, 9, 14)))


@each_call
def test_a_time_of_day_is_left_out(call):
    late = pd.Timestamp("2026-12-25 23:59", tz="America/New_York")
    assert repr(call(late)) == repr(call(Date(2026, 12, 25)))


@each_call
def test_before_the_switch_it_is_refused(call):
    with pytest.raises(
        ValueError, match="may be meant in two ways, as that day was called 1752-09-02"
    ):
        call(datetime.date(1752, 9, 13))


HASTINGS = Date(1066, 10, 14)
CALLS_THAT_NEED_NO_LABEL = {
    "until": Date(1066, 1, 1).until,
    "through": lambda day: list(HASTINGS.through(day)),
    "in": lambda day: day in DateRange(HASTINGS, HASTINGS),
    "overlaps": When(HASTINGS).overlaps,
    "precedes": When(HASTINGS).precedes,
    "age_at": When(Date(1000, 10, 15)).age_at,
    **{
        option: lambda day, option=option: html_month(Month(1066, 10), **{option: {day: "x"}})
        for option in ("highlight", "notes", "link", "classes")
    },
    "today": lambda day: html_month(Month(1066, 10), today=day),
}


@pytest.mark.parametrize("call", CALLS_THAT_NEED_NO_LABEL.values(), ids=CALLS_THAT_NEED_NO_LABEL)
def test_other_calls_take_an_old_one_as_a_gregorian_day(call):
    assert call(datetime.date(1066, 10, 20)) == call(HASTINGS) != call(Date(1066, 10, 20))


@each_call
def test_a_missing_timestamp_is_no_day(call):
    with pytest.raises((ValueError, TypeError), match="NaT"):
        call(pd.NaT)


@pytest.mark.parametrize(
    ("reform", "day", "weekdays"),
    [
        ("GB", datetime.date(1066, 10, 14), ["Sunday", "Saturday"]),
        ("Russia", datetime.date(1917, 10, 25), ["Thursday", "Wednesday"]),
    ],
)
def test_each_call_that_the_error_shows_gives_its_weekday(reform, day, weekdays):
    with pytest.raises(CalendarError) as caught:
        weekday(day, reform)
    advice = re.findall(r"pass (.*?\)), a (\w+)", str(caught.value))
    assert [name for _, name in advice] == weekdays
    names = {**vars(calendrics), "datetime": datetime}
    assert [str(weekday(eval(call, names), reform)) for call, _ in advice] == weekdays


def test_the_reform_that_is_at_hand_decides():
    day = datetime.date(1643, 5, 14)
    assert weekday(day, "France") == weekday(day, reform="France") == Weekday.THURSDAY
    assert (Date(1643, 5, 15, "France") - day).days == 1
    assert repr(Date.of(day, "France")) == "Date(1643, 5, 14, 'FR')"
    assert to_gedcom(day, reform="France") == "14 MAY 1643"
    with pytest.raises(CalendarError, match="2026-12-11 in the Julian calendar"):
        datetime.date(2026, 12, 24) - Date(2026, 1, 1, "julian")


def test_a_date_has_its_own_reform():
    assert weekday(Date(1643, 5, 14, "France")) == Weekday.THURSDAY
    assert weekday(Date(1643, 5, 14, "France"), "Spain") == Weekday.THURSDAY
    with pytest.raises(CalendarError, match="was called 1643-05-24 in France"):
        weekday(Date(1643, 5, 14), "France")
    with pytest.raises(CalendarError, match="gap must be"):
        weekday(EVE, gap="none")


def test_of_leaves_a_date_as_it_is():
    date = Date(1917, 10, 25, "RU")
    assert Date.of(date) is Date.of(date, "France") is date
    with pytest.raises(CalendarError, match="unknown reform 'Rusia'"):
        Date.of(date, "Rusia")


modern_days = st.dates(datetime.date(1752, 9, 14))


@given(modern_days, modern_days)
def test_against_datetime(day, other):
    assert Date.from_date(day) - other == day - Date.from_date(other) == day - other
    found = weekday(day)
    assert found == Weekday.from_stdlib(day.weekday()) == Weekday.from_iso(day.isoweekday())
    assert (str(found), found.is_weekend) == (f"{day:%A}", day.weekday() >= 5)


@pytest.mark.parametrize(
    ("convert", "number"),
    [
        (Weekday.from_stdlib, -1),
        (Weekday.from_stdlib, 7),
        (Weekday.from_iso, 0),
        (Weekday.from_iso, 8),
    ],
)
def test_a_number_that_is_no_weekday(convert, number):
    with pytest.raises(CalendarError, match=f"for Sunday, not {number}"):
        convert(number)


@pytest.mark.parametrize(
    ("value", "advice"),
    [
        ("Friday", "write Weekday.FRIDAY or Weekday['FRIDAY']"),
        (" sun", "write Weekday.SUNDAY"),
        (EVE, "write weekday(day)"),
        (datetime.date(2026, 12, 24), "write weekday(day)"),
        (7, "not 7: from_iso"),
        ("Fryday", "takes a number from 0 for Sunday to 6 for Saturday, not 'Fryday'"),
    ],
)
def test_weekday_is_called_with_its_number(value, advice):
    with pytest.raises(CalendarError, match=re.escape(advice)):
        Weekday(value)


def test_a_weekday_is_a_value_to_libraries_that_call_whatever_they_can():
    assert pd.Series([*"SMTWTFS"]).loc[Weekday.FRIDAY] == "F"
    assert IntegerField(default=Weekday.MONDAY).get_default() is Weekday.MONDAY


@pytest.mark.parametrize(
    ("slip", "advice"),
    [
        (lambda: Date(datetime.date(2026, 12, 24)), "Date.of(day)"),
        (lambda: Date(datetime.date(2026, 12, 24), "FR"), "Date.from_date"),
        (lambda: Date("2026-12-24"), "parse_date('2026-12-24')"),
        (lambda: Date(2026, 12), "a year, a month and a day"),
        (lambda: Date(2026, day=12), "a year, a month and a day"),
        (lambda: weekday("2026-12-24"), "parse_date('2026-12-24')"),
        (lambda: weekday(2026, 12), "a year, a month and a day"),
        (lambda: weekday(), "a year, a month and a day"),
        (lambda: weekday(EVE, "FR", reform="RU"), "only one reform"),
        (lambda: Date.of("2026-12-24"), "parse_date('2026-12-24')"),
        (lambda: Month.of("2026-12-24"), "parse_date('2026-12-24')"),
        (lambda: When("2026-12-24"), "parse_date('2026-12-24')"),
        (lambda: Month("2026-12"), "parse_month('2026-12')"),
        (lambda: Month(EVE), "Month.of(day)"),
        (lambda: Month(2026), "a year and a month"),
        (lambda: MonthDay("--12-24"), "parse_month_day('--12-24')"),
        (lambda: MonthDay(EVE.to_date()), "MonthDay.of(day)"),
        (lambda: html_month(EVE), "Month.of(day)"),
        (lambda: html_month(EVE.to_date()), "Month.of(day)"),
        (lambda: month_grid("2026-12"), "parse_month('2026-12')"),
        (lambda: EVE + 1, "add(days=1)"),
        (lambda: 1 + EVE, "add(days=1)"),
        (lambda: EVE - 2, "add(days=-2)"),
        (lambda: Weekday.from_stdlib(Weekday.MONDAY), "is a Weekday already"),
    ],
)
def test_a_slip_is_told_what_to_write(slip, advice):
    with pytest.raises(TypeError, match=re.escape(advice)):
        slip()


@pytest.mark.parametrize("compare", [operator.lt, operator.le, operator.gt, operator.ge])
@pytest.mark.parametrize("kind", [datetime.date, datetime.datetime, pd.Timestamp])
def test_the_two_have_no_order(compare, kind):
    for pair in ((EVE, kind(2026, 12, 24)), (kind(2026, 12, 24), EVE)):
        with pytest.raises(TypeError, match=r"never equals a datetime\.date.*Date\.from_date"):
            compare(*pair)
    days = [(1, 1), (1, 2), (2, 1)]
    assert [compare(Date(1, 1, a), Date(1, 1, b)) for a, b in days] == [
        compare(*two) for two in days
    ]


def test_datetimes_first_and_last_days():
    for day, step in ((datetime.date.min, -1), (datetime.date.max, 1)):
        assert Date.from_date(day).to_date() == day
        with pytest.raises(InvalidDateError, match="holds only years 1 to 9999"):
            Date.from_date(day).add(days=step).to_date()
