import copy
import datetime
import weakref
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction

import attrs
import numpy as np
import pandas as pd
import pytest
from dateutil.relativedelta import relativedelta
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    BRITAIN,
    GREGORIAN,
    ITALY,
    JULIAN,
    Date,
    DroppedDateError,
    InvalidDateError,
    Month,
    Reform,
    Span,
    When,
)
from tests.strategies import dates, inner_dates, reforms, weekdays


def test_known_conversions():
    assert Date(700, 2, 29).to_date() == datetime.date(700, 3, 4)
    assert Date(1600, 1, 1, ITALY) - Date(1500, 1, 1, ITALY) == timedelta(36_515)
    assert str(Date.from_julian_day(-68965, GREGORIAN)) == "-4901-01-29"
    assert str(Date.from_date(datetime.datetime(1732, 2, 22, 23, 59))) == "1732-02-11"


def test_today():
    before = datetime.date.today()
    assert before <= Date.today(JULIAN).to_date() <= datetime.date.today()


@given(inner_dates, reforms)
def test_conversions_keep_the_day(date, reform):
    there = date.convert(reform)
    assert there == Date(there.year, there.month, there.day, reform) == date
    assert str(there.convert(date.reform)) == str(date)


@given(st.from_type(Date))
def test_numberings_and_repr_round_trip(date):
    for back in (
        Date.fromordinal(date.toordinal(), date.reform),
        Date.from_julian_day(date.julian_day, date.reform),
        eval(repr(date), {"Date": Date, "Reform": Reform}),
        copy.deepcopy(date),
    ):
        assert (back, str(back), back.reform) == (date, str(date), date.reform)


@given(inner_dates, st.integers(-2, 2), reforms)
def test_comparisons_and_hash_go_by_the_physical_day(a, days, reform):
    b = (a + timedelta(days)).convert(reform)
    assert (a < b, a <= b, a == b) == (days > 0, days >= 0, days == 0)
    assert (a > b, a >= b, a != b) == (days < 0, days <= 0, days != 0)
    assert len({a, b}) == (2 if days else 1)
    assert b - a == timedelta(days)
    assert b - timedelta(days) == a == timedelta(-days) + b


@pytest.mark.parametrize(
    "operation", ["a < d", "a <= d", "a > d", "a >= d", "a + a", "a + 1", "a - 1"]
)
def test_other_types_do_not_mix(operation):
    values = {"a": Date(2000, 1, 1), "d": datetime.date(2000, 1, 1)}
    with pytest.raises(TypeError):
        eval(operation, values)


def test_methods_name_a_wrong_argument():
    with pytest.raises(TypeError, match=r"must be a Date or a datetime\.date"):
        Month.of(2001)
    with pytest.raises(TypeError, match=r"must be a datetime\.date"):
        Date.from_date(Date(2000, 1, 1))
    with pytest.raises(TypeError, match="months must be an integer"):
        Date(2000, 1, 1).add(months=1.0)


@pytest.mark.parametrize(
    "delta", [timedelta(hours=1), timedelta(1, microseconds=1), pd.Timedelta(1, "ns")]
)
def test_part_of_a_day_is_refused(delta):
    with pytest.raises(InvalidDateError, match="whole days"):
        Date(2000, 1, 1) + delta
    with pytest.raises(InvalidDateError, match="whole days"):
        Date(2000, 1, 1) - delta


def test_a_pandas_timedelta_of_whole_days():
    assert Date(1752, 9, 2) + pd.Timedelta(days=1) == Date(1752, 9, 14)


@pytest.mark.parametrize(
    ("start", "months", "expected"),
    [
        (Date(1752, 8, 5), 1, "1752-09-14"),
        (Date(1752, 10, 5), -1, "1752-09-14"),
        (Date(1918, 1, 5, "RU"), 1, "1918-02-14"),
        (Date(1700, 1, 25, "DE"), 1, "1700-02-18"),
        (Date(1582, 11, 25, "BE"), 1, "1582-12-21"),
        (Date(1700, 12, 1, "CH-ZH"), 1, "1701-01-12"),
        (Date(1712, 1, 31, "SE"), 1, "1712-02-30"),
        (Date(1, 1, 31), -11, "0000-02-29"),
    ],
)
def test_adding_months_lands_in_the_target_month(start, months, expected):
    assert str(start.add(months=months)) == expected


@given(st.dates(), st.dates())
def test_add_and_until_match_dateutil(a, b):
    expected = relativedelta(b, a)
    span = Date.from_date(a, GREGORIAN).until(Date.from_date(b))
    assert (span.years, span.months, span.days) == (expected.years, expected.months, expected.days)
    assert Date.from_date(a, GREGORIAN).add(*span).to_date() == b


@given(inner_dates, st.data())
def test_until_is_what_add_needs(a, data):
    b = data.draw(dates(a.reform) | inner_dates | st.integers(-70, 70).map(lambda n: a.add(days=n)))
    span = a.until(b)
    assert a.add(*span) == b
    assert min(span) >= 0 if b >= a else max(span) <= 0
    assert abs(span.months) < 12
    assert abs(span.days) <= 51  # a month, and a gap that moves the day on


@given(inner_dates, st.integers(0, 40), st.integers(-30, 30))
def test_adding_months_keeps_order(a, days, months):
    assert a.add(months=months) <= a.add(days=days).add(months=months)
    assert Month.of(a.add(months=months)) == Month.of(a) + months


@given(inner_dates, weekdays)
def test_the_nearest_weekday(date, weekday):
    after, before = date.on_or_after(weekday), date.on_or_before(weekday)
    assert after.weekday is before.weekday is weekday
    assert 0 <= (after - date).days < 7
    assert 0 <= (date - before).days < 7


@pytest.mark.parametrize(
    "step",
    [
        lambda: Date(999_999, 12, 31) + timedelta(1),
        lambda: Date(-999_999, 1, 1) - timedelta(1),
        lambda: Date(999_999, 12, 1).add(months=1),
        lambda: Date(999_999, 1, 1, JULIAN).convert(BRITAIN),
        lambda: Date(1, 1, 1).add(years=10**5000),
        lambda: Date.fromordinal(-(10**5000)),
        lambda: Date(1, 1, 1) + timedelta(999_999_999),
    ],
)
def test_a_result_out_of_range(step):
    with pytest.raises(InvalidDateError, match="years run from -999,999 to 999,999"):
        step()


def test_to_date_says_why_it_cannot():
    assert Date(1, 1, 3).to_date() == datetime.date.min
    for date in (Date(1, 1, 2), Date(10_000, 1, 1)):
        with pytest.raises(InvalidDateError, match="only years 1 to 9999"):
            date.to_date()


def test_it_is_a_frozen_attrs_class():
    date = Date(1752, 9, 2)
    assert attrs.astuple(date, recurse=False) == (1752, 9, 2, BRITAIN)
    assert attrs.evolve(date, day=14) == date.replace(day=14) == Date(1752, 9, 14)
    assert date.replace(0, 1, reform="IT") == Date(0, 1, 2, ITALY)
    assert weakref.ref(date)() is date
    with pytest.raises(DroppedDateError):
        attrs.evolve(date, day=3)
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        date.day = 3
    match date:
        case Date(1752, month, day):
            assert (month, day) == (9, 2)
        case _:
            pytest.fail("the pattern did not match")


@pytest.mark.parametrize("base", [Date, Month])
def test_subclasses_are_refused(base):
    with pytest.raises(TypeError, match="cannot be subclassed"):
        type("Child", (base,), {})


@pytest.mark.parametrize(
    ("julian_date", "label"),
    [
        (2456658.5, "2014-01-01"),
        (2456659.49999, "2014-01-01"),
        (2456658.49999, "2013-12-31"),
        (Decimal("2456658.5"), "2014-01-01"),
        (Fraction(-1, 2), "-4712-01-01"),
        (np.float32(-0.75), "-4713-12-31"),
        (np.int32(2456659), "2014-01-01"),
    ],
)
def test_a_julian_date_begins_at_noon(julian_date, label):
    assert str(Date.from_julian_day(julian_date)) == label


@pytest.mark.parametrize("number", [float("nan"), float("inf"), Decimal("NaN"), 1e300])
def test_a_julian_date_that_is_no_day(number):
    with pytest.raises(InvalidDateError):
        Date.from_julian_day(number)


@pytest.mark.parametrize("text", ["-0043-03-13", "0000-02-29", "12000-01-01"])
def test_a_timestamp_beyond_datetimes_years(text):
    stamp = pd.Timestamp(np.datetime64(f"{text}T23:00", "s"))
    assert str(Date.from_date(stamp, GREGORIAN)) == text


def test_a_missing_timestamp():
    with pytest.raises(InvalidDateError, match="NaT is a missing value"):
        Date.from_date(pd.NaT)


@given(st.dates(), st.integers(-3, 40), reforms)
def test_through_steps_as_datetime_does(first, length, reform):
    ordinals = range(first.toordinal(), min(first.toordinal() + length, 3_652_059) + 1)
    last = datetime.date.fromordinal(max(ordinals.stop - 1, 1))
    for end in (last, Date.from_date(last, "RU")):
        dates = list(Date.from_date(first, reform).through(end))
        assert [date.toordinal() for date in dates] == list(
            range(ordinals.start, last.toordinal() + 1)
        )
        assert all(date.reform is reform for date in dates)


def test_through_checks_its_argument_at_once():
    with pytest.raises(TypeError, match="last must be a Date or a datetime"):
        Date(2026, 1, 1).through("2026-02-01")


def test_weeks_come_after_months():
    assert Date(2026, 1, 31).add(months=1, weeks=1, days=-1) == Date(2026, 3, 6)


def test_a_datetime_date_is_its_physical_day():
    died = datetime.date(1732, 2, 23)  # Britain's 12 February
    assert Date(1700, 2, 11).until(died) == (32, 0, 1)
    assert When(Date(1700, 2, 13)).age_at(died) == (31, 31)
    assert not When(Date(1732, 2, 12)).precedes(died)
    assert When(Date(1732, 2, 11)).precedes(datetime.datetime(1732, 2, 23, 9))


def test_quarters():
    quarters = [month.last.quarter for month in Month(1752, 1).through(Month(1752, 12))]
    assert quarters == [1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4]


@pytest.mark.parametrize(("year", "text"), [(-1, "-0001"), (0, "0000"), (1, "0001")])
def test_a_year_has_four_digits_after_its_sign(year, text):
    assert str(Date(year, 1, 2)) == f"{text}-01-02"


@given(inner_dates, inner_dates)
def test_a_span_can_be_added_back(one, other):
    assert one + one.until(other) == one.until(other) + one == other


@given(st.dates(datetime.date(1800, 1, 1), datetime.date(9000, 1, 1)), *[st.integers(-40, 40)] * 3)
def test_adding_a_span_against_dateutil(day, years, months, days):
    expected = day + relativedelta(years=years, months=months, days=days)
    assert (Date.of(day) + Span(years, months, days)).to_date() == expected


@pytest.mark.parametrize("day", [datetime.date(2026, 12, 24), datetime.datetime(2026, 12, 24, 9)])
def test_a_span_with_datetimes_day_names_the_right_call(day):
    span = Span(1, 0, 2)
    for left, right in ((day, span), (span, day)):
        with pytest.raises(TypeError, match=r"write Date\.of\(day\) \+ span"):
            left + right
    assert (Date.of(day) + span).to_date() == datetime.date(2027, 12, 26)
    assert (span + Date.of(day)).to_date() == datetime.date(2027, 12, 26)


def test_a_span_still_adds_as_a_tuple():
    span, other, numbers = Span(1, 2, 3), (4,), [0]
    numbers += span
    assert (span + other, other + span, numbers) == ((1, 2, 3, 4), (4, 1, 2, 3), [0, 1, 2, 3])
    assert span + span == (1, 2, 3, 1, 2, 3)
    with pytest.raises(TypeError):
        span + 1


def test_a_plain_tuple_is_no_span():
    with pytest.raises(TypeError, match="unsupported operand"):
        Date(2026, 1, 1) + (0, 1, 0)  # noqa: RUF005
