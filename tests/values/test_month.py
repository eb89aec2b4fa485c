import datetime
from itertools import groupby

import attrs
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    Date,
    DroppedDateError,
    InvalidDateError,
    Month,
    Reform,
    Weekday,
)
from tests.oracles import PLACES, walk_over_gaps
from tests.strategies import months


@pytest.mark.parametrize("code", PLACES)
def test_a_month_holds_the_days_that_the_stepper_visits(code):
    for (year, number), days in groupby(walk_over_gaps(code), key=lambda day: day[1][:2]):
        month, ordinals = Month(year, number, code), [ordinal for ordinal, _ in days]
        assert [date.toordinal() for date in month] == ordinals
        assert [date.toordinal() for date in reversed(month)] == ordinals[::-1]
        assert (month.first.toordinal(), month.last.toordinal()) == (ordinals[0], ordinals[-1])
        assert len(month) == len(ordinals)
        for weekday in Weekday:
            matches = [ordinal for ordinal in ordinals if ordinal % 7 == weekday]
            assert month.nth(len(matches), weekday).toordinal() == matches[-1]
            assert month.nth(-len(matches), weekday).toordinal() == matches[0]


def test_membership_goes_by_the_physical_day():
    september = Month(1752, 9)
    assert Date(1752, 9, 12, GREGORIAN) in september
    assert Date(1752, 9, 11, GREGORIAN) not in september
    assert 14 not in september


def test_days_that_the_month_lacks():
    with pytest.raises(DroppedDateError):
        Month(1752, 9).day(5)
    for n in (0, 3, -3):
        with pytest.raises(InvalidDateError, match=f"1752-09 has no Sunday number {n}: it has 2"):
            Month(1752, 9).nth(n, "Sunday")


@given(months(limit=999_000), st.integers(-500, 500))
def test_arithmetic_and_order(month, step):
    other = month + step
    assert other.year * 12 + other.month == month.year * 12 + month.month + step
    assert (other - month, other - step, step + month) == (step, month, other)
    assert (month < other, month <= other, month > other) == (step > 0, step >= 0, step < 0)
    assert eval(repr(month), {"Month": Month, "Reform": Reform}) == month


def test_months_of_different_reforms():
    assert len({Month(2000, 1), Month(2000, 1, "US"), Month(2000, 1, "RU")}) == 2
    with pytest.raises(TypeError, match="different reforms"):
        sorted([Month(2000, 1), Month(2000, 2, "RU")])
    with pytest.raises(TypeError):
        sorted([Month(2000, 1), Date(2000, 2, 1)])


def test_fields_are_checked_and_frozen():
    assert attrs.evolve(Month(1752, 9), reform="ru") == Month(1752, 9, "RU")
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        Month(1752, 9).month = 1
    for build in (lambda: Month(1, 0), lambda: Month(1, 13), lambda: Month(-999_999, 1) - 1):
        with pytest.raises(InvalidDateError, match="out of range"):
            build()
    with pytest.raises(TypeError, match="unsupported operand"):
        Month(1752, 9) + 1.5


def test_through():
    def numbers(last):
        return [month.month for month in Month(1699, 11).through(last)]

    assert numbers(Month(1700, 2)) == numbers(Month(1700, 2, "FR")) == [11, 12, 1, 2]
    assert numbers(Month(1699, 11)) == [11]
    assert numbers(Month(1699, 10)) == []
    assert numbers(datetime.date(1700, 1, 5)) == [11, 12]  # Britain's 26 December
    assert {month.reform.code for month in Month(1699, 11, "SE").through(Month(1700, 2))} == {"SE"}
    with pytest.raises(TypeError, match="last must be a Month"):
        Month(1699, 11).through(1700)


def test_today():
    before, month, after = datetime.date.today(), Month.today("julian"), datetime.date.today()
    assert before in month or after in month
    assert month.reform.code == "julian"


def test_every_nth_weekday_of_a_month():
    sundays = {1: 6, 2: 13, 4: 27, -1: 27, -4: 6}
    assert {n: Month(2026, 12).nth(n, "Sunday").day for n in sundays} == sundays
    for n in (0, 5, -5):
        with pytest.raises(InvalidDateError, match="it has 4"):
            Month(2026, 12).nth(n, "Sunday")


def test_the_same_month_of_another_year_is_unequal():
    assert Month(2026, 12) != Month(2027, 12)
