"""`through`: its step, and `in`."""

import datetime

import pytest
from dateutil.relativedelta import relativedelta
from hypothesis import given
from hypothesis import strategies as st

from calendrics import CalendarError, Date, Month, When, Year

days = st.dates(datetime.date(1700, 1, 1), datetime.date(2100, 1, 1))
steps = st.integers(-5, 5).filter(bool)


def walked(length, step):
    return [n for n in range(-40, 41) if n % step == 0 and 0 <= n / step <= length / step]


@given(days, st.integers(-30, 30), steps)
def test_days_against_a_walk(first, length, step):
    def after(count):
        return first + datetime.timedelta(count)

    expected = sorted(walked(length, step), key=abs)
    run = Date.from_date(first).through(after(length), step=step)
    assert [n for n in range(-40, 41) if after(n) in run] == sorted(expected)
    assert [date.to_date() for date in run] == [after(n) for n in expected]
    assert [n for n in range(-40, 41) if Date.from_date(after(n)) in run] == sorted(expected)
    assert list(run) == []


@given(st.dates(datetime.date(1760, 1, 1), datetime.date(2100, 1, 1)), st.integers(-30, 30), steps)
def test_months_against_a_walk(first, length, step):
    def after(count):
        return first + relativedelta(months=count)

    expected = sorted(walked(length, step), key=abs)
    run = Month.of(first).through(after(length), step=step)
    assert [n for n in range(-40, 41) if after(n) in run] == sorted(expected)
    assert [str(month) for month in run] == [f"{after(n):%Y-%m}" for n in expected]
    assert [n for n in range(-40, 41) if Month.of(after(n)) in run] == sorted(expected)


def test_a_longer_span_is_in_a_run_that_has_all_its_days():
    first, last = Date(2027, 1, 1), Date(2027, 1, 31)
    assert Month(2027, 1) in first.through(last)
    assert Month(2027, 1) in last.through(first, step=-1)
    assert Month(2027, 1) not in first.through(last, step=2)
    assert Month(2027, 1) not in first.through(Date(2027, 1, 30))
    assert Year(2027) in Month(2027, 1).through(Month(2027, 12))


@pytest.mark.parametrize("other", [None, When(Year(2027), "after")])
def test_anything_else_is_not_in_it(other):
    assert other not in Date(2027, 1, 1).through(Date(2027, 1, 31))


def test_a_bad_step_is_named_at_once():
    with pytest.raises(CalendarError, match="step must not be 0"):
        Month(2027, 1).through(Month(2027, 2), step=0)
    with pytest.raises(TypeError, match="step must be an integer"):
        Date(2027, 1, 1).through(Date(2027, 1, 2), step=datetime.timedelta(7))


def test_a_month_is_in_a_run_of_days_only_if_all_of_it_is():
    run = Date(2026, 1, 2).through(Date(2026, 3, 30))
    assert [Month(2026, month) in run for month in (1, 2, 3)] == [False, True, False]
