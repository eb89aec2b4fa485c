"""`st.from_type` for each value type, which Hypothesis finds through our entry point."""

import pickle
import subprocess
import sys

import pytest
from hypothesis import find, given, settings
from hypothesis import strategies as st

from calendrics import Date, DateRange, Month, Reform, Weekday, WeekRule, When, Year, YearStart


def drawn(kind, count):
    values = []

    @given(st.from_type(kind))
    @settings(max_examples=count)
    def keep(value):
        values.append(value)

    keep()
    return values


@pytest.mark.parametrize(
    "kind", [Date, DateRange, Month, Year, Reform, Weekday, WeekRule, YearStart]
)
def test_each_type_is_drawn(kind):
    values = drawn(kind, 30)
    assert {type(value) for value in values} == {kind}
    assert len(set(values)) >= 7
    assert pickle.loads(pickle.dumps(values)) == values


def test_a_when_may_be_of_any_kind():
    whens = drawn(When, 100)
    assert {when.kind for when in whens} == {"on", "before", "after", "between", "from", "to"}
    assert {type(when.value) for when in whens} == {Date, Month, Year}
    assert find(st.from_type(When), lambda when: when.kind == "from" and when.end).latest


def test_a_range_may_be_one_day_or_cross_a_gap_and_is_short_enough_to_walk():
    ranges = drawn(DateRange, 200)
    assert 1 == min(map(len, ranges)) < 365 < max(map(len, ranges)) < 2000
    assert any(days.first.calendar != days.last.calendar for days in ranges)


def test_a_third_of_the_days_are_near_their_reform_and_others_are_far():
    dates = drawn(Date, 200)
    switched = [date for date in dates if date.reform.first_gregorian]
    distances = [(date - Date(*date.reform.first_gregorian, date.reform)).days for date in switched]
    assert sum(abs(days) <= 365 for days in distances) > len(dates) / 3
    assert min(date.year for date in dates) < 0 < 9999 < max(date.year for date in dates)


def test_it_works_when_hypothesis_is_imported_last():
    code = (
        "from calendrics import Date; from hypothesis import find, strategies as st;"
        "print(find(st.from_type(Date), bool).reform)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "United Kingdom\n"


@pytest.mark.parametrize("module", ["calendrics._strategies", "calendrics._strategies._drawing"])
def test_it_works_when_our_module_is_imported_first(module):
    code = (
        f"import {module}; from hypothesis import find, strategies as st;"
        "print(find(st.from_type(calendrics.Date), bool).reform)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "United Kingdom\n"


def test_importing_hypothesis_runs_none_of_the_strategies():
    code = "import sys, hypothesis; print('calendrics._strategies._drawing' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"
