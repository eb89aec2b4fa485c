"""An `==` or an `in` that is false only because of a type or a default reform gives a warning."""

import dataclasses
import datetime
import operator
import re
import warnings
from collections import ChainMap, Counter, UserDict
from concurrent.futures import ThreadPoolExecutor
from types import MappingProxyType

import holidays
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pydantic
import pytest
import whenever
from hypothesis import given
from hypothesis import strategies as st

import calendrics
from calendrics import (
    GREGORIAN,
    CalendarWarning,
    Date,
    DateRange,
    Month,
    MonthDay,
    Reform,
    When,
    Year,
    arrays,
)
from calendrics._values._mismatches import mismatches_expected
from calendrics.formatting import format_month, html_month
from tests.formatting.test_html import days_with_class
from tests.formatting.test_other_libraries import notes_in

EVE, THEIR_EVE, DECEMBER = Date(2026, 12, 24), datetime.date(2026, 12, 24), Month(2026, 12)


@dataclasses.dataclass
class Holder:
    value: object


# Each says whether it takes the two for the same.
MEETINGS = {
    "==": lambda one, other: one == other,
    "!=": lambda one, other: not operator.ne(one, other),
    "a list": lambda one, other: one in [other],
    "a set": lambda one, other: one in {other},
    "a key": lambda one, other: {one: True}.get(other, False),
    "two sets": lambda one, other: bool({one} & {other}),
    "a Counter": lambda one, other: len(Counter([one, other])) == 1,
    "a UserDict": lambda one, other: other in UserDict({one: 1}),
    "a dataclass": lambda one, other: Holder(one) == Holder(other),
}
PAIRS = {
    "days": (EVE, THEIR_EVE),
    "old days": (Date(1732, 2, 11), datetime.date(1732, 2, 22)),
    "datetime's first": (Date(1, 1, 3), datetime.date.min),
    "datetime's last": (Date(9999, 12, 31, "FR"), datetime.date.max),
    "months": (DECEMBER, Month(2026, 12, GREGORIAN)),
    "the first months": (Month(1752, 10), Month(1752, 10, GREGORIAN)),
    "years": (Year(1753), Year(1753, GREGORIAN)),
    "a reform that equals Britain's": (Year(2026, "US"), Year(2026, GREGORIAN)),
    "in a When": (When(Year(2026)), When(Year(2026, GREGORIAN))),
}
each_meeting = pytest.mark.parametrize("meet", MEETINGS.values(), ids=MEETINGS)


@each_meeting
@pytest.mark.parametrize("pair", PAIRS.values(), ids=PAIRS)
def test_the_answer_stays_and_the_callers_line_gets_a_warning(meet, pair):
    for one, other in (pair, pair[::-1]):
        with pytest.warns(CalendarWarning, match="never equals") as caught:
            assert meet(one, other) is False
        lines = {(warning.filename, warning.lineno) for warning in caught}
        assert lines == {(__file__, meet.__code__.co_firstlineno)}


@each_meeting
@pytest.mark.parametrize(
    ("one", "other"),
    [
        (EVE, datetime.date(2026, 12, 25)),
        (Date(1732, 2, 11), datetime.date(1732, 2, 11)),
        (Date(1, 1, 2), datetime.date.min),
        (Date(10_000, 1, 1), datetime.date.max),
        (EVE, pd.NaT),
        (EVE, "2026-12-24"),
        (EVE, DECEMBER),
        (DECEMBER, Month(2026, 11, GREGORIAN)),
        (DECEMBER, Month(2025, 12, GREGORIAN)),
        (Month(1752, 9), Month(1752, 9, GREGORIAN)),
        (DECEMBER, Month(2026, 12, "France")),
        (Month(2026, 12, GREGORIAN), Month(2026, 12, "France")),
        (Month(1700, 1), Month(1700, 1, "julian")),
        (DECEMBER, Year(2026)),
        (Year(1752), Year(1752, GREGORIAN)),
        (Year(2026), Year(2027, GREGORIAN)),
        (Year(2026), Year(2026, "France")),
    ],
    ids=repr,
)
def test_other_days_and_named_reforms_are_unequal_with_no_warning(meet, one, other):
    assert (meet(one, other), meet(other, one)) == (False, False)


@each_meeting
@pytest.mark.parametrize("kind", [Month.of, Year.of])
@pytest.mark.parametrize("places", [("GB", "US"), ("IT", "ES"), ("gregorian", "gregorian")])
def test_equal_reforms_give_equal_values(meet, kind, places):
    assert meet(*(kind(EVE.convert(place)) for place in places)) is True


def test_the_months_of_many_places_do_not_share_one_hash():
    assert len({hash(Month(2026, 12, place)) for place in Reform.all()}) == len({*Reform.all()})


@given(st.dates(), st.from_type(Reform))
def test_a_day_hashes_as_datetimes_does(day, reform):
    assert hash(Date.from_date(day, reform)) == hash(day)


@pytest.mark.parametrize("moment", [datetime.datetime(2026, 12, 24, 9), pd.Timestamp(THEIR_EVE)])
def test_a_time_on_the_same_day_gets_the_warning_too(moment):
    with pytest.warns(CalendarWarning, match=r"Date\.of\(day\)"):
        assert moment != EVE


def test_a_loop_over_many_days_shows_one_warning():
    counts = {day.to_date(): 1 for day in DECEMBER}
    with warnings.catch_warnings(record=True, action="default") as caught:
        assert sum(counts.get(day, 0) for day in DECEMBER) == 0
    assert len(caught) == 1


@pytest.mark.parametrize("kind", [Month, Year])
def test_the_advice_finds_the_totals_of_a_day_that_pydantic_read(kind):
    day, totals = pydantic.TypeAdapter(Date).validate_json('"2026-12-24"'), {kind.of(EVE): 582}
    with pytest.warns(CalendarWarning) as caught:
        assert kind.of(day) not in totals
    advice = re.search(r"write (\S+)", str(caught[0].message))[1]
    assert totals[eval(advice, {**vars(calendrics), "day": day})] == 582


RUNS = [DateRange(EVE, EVE), DECEMBER, Year(2026), EVE.through(EVE), DECEMBER.through(DECEMBER)]


@pytest.mark.parametrize("days", RUNS, ids=type)
@pytest.mark.parametrize(
    "x",
    [
        np.datetime64("2026-12-24"),
        np.datetime64("2026-12-24T18:00:00.000000000"),
        pd.Period("2026-12-24"),
        pa.scalar(THEIR_EVE),
        pa.scalar(THEIR_EVE, pa.date64()),
        pa.scalar(datetime.datetime(2026, 12, 24, 18)),
        MonthDay(12, 24),
    ],
    ids=repr,
)
def test_in_says_what_to_ask_about(x, days):
    check_the_advice_of_in(x, days)


def test_in_says_what_to_ask_about_for_an_arrow():
    check_the_advice_of_in(pytest.importorskip("arrow").get("2026-12-31T23:00-05:00"), DECEMBER)


def check_the_advice_of_in(x, days):
    with pytest.warns(CalendarWarning, match="is always false") as caught:
        assert x not in days
    assert [warning.filename for warning in caught] == [__file__]
    names = {**vars(calendrics), "x": x, "year": 2026, "first_day": DECEMBER.first}
    for advice in str(caught[0].message).partition("ask about ")[2].split(" or "):
        assert eval(advice, names) in days


@pytest.mark.parametrize("days", RUNS, ids=type)
@pytest.mark.parametrize("x", [THEIR_EVE.isoformat(), np.str_(THEIR_EVE.isoformat())], ids=type)
def test_in_says_how_to_read_a_string(x, days):
    with pytest.warns(CalendarWarning, match=r"fromisoformat\(x\).*parse_date\(x\)") as caught:
        assert x not in days
    assert [warning.filename for warning in caught] == [__file__]
    assert Date.fromisoformat(x) in days
    assert calendrics.parse_date(x) in days


def test_in_warns_of_any_other_librarys_date():
    with pytest.warns(CalendarWarning, match="whenever.Date: ask about a Date or a datetime.date"):
        assert whenever.Date(2026, 12, 24) not in DECEMBER


@pytest.mark.parametrize("days", RUNS, ids=type)
@pytest.mark.parametrize(
    "x",
    [None, 24, pd.NaT, np.datetime64("NaT", "D"), pd.DateOffset(year=1), pd.DateOffset(month=1)],
)
def test_in_is_quiet_about_what_is_no_date(x, days):
    assert x not in days


# In the tests below, as in all, a warning is an error.

MIXED = [EVE, THEIR_EVE, DECEMBER, Month(2026, 12, GREGORIAN), Year(2026), Year(2026, GREGORIAN)]
MIXED += [When(Year(2026)), When(Year(2026, GREGORIAN))]
COLUMNS = {
    "list": list,
    "NumPy": lambda cells: np.fromiter(cells, object),
    "pandas": lambda cells: pd.Series(np.fromiter(cells, object)),
    "Polars": lambda cells: pl.Series(cells, dtype=pl.Object),
}


@pytest.mark.parametrize("column_of", COLUMNS.values(), ids=COLUMNS)
def test_a_column_may_mix_them(column_of):
    with warnings.catch_warnings(record=True, action="always") as caught:  # pandas hides an error
        meanings = arrays.parse(column_of(MIXED * 2))["meaning"].tolist()
    assert meanings == (["24 December 2026"] * 2 + ["December 2026"] * 2 + ["2026"] * 4) * 2
    assert caught == []


def test_a_column_silences_no_other_thread_and_no_later_call():
    with mismatches_expected(), ThreadPoolExecutor(1) as pool:
        assert isinstance(pool.submit(operator.eq, EVE, THEIR_EVE).exception(), CalendarWarning)
    with pytest.warns(CalendarWarning):
        assert EVE != THEIR_EVE


def test_a_calendar_may_mix_them():
    days = [EVE, THEIR_EVE, Date(2026, 12, 25), datetime.date(2026, 12, 26)]
    texts = dict.fromkeys(days[1:], "x")
    expected = ["2026-12-24", "2026-12-25", "2026-12-26"]
    for mapping in (texts, UserDict(texts), ChainMap(texts)):
        options = dict.fromkeys(["highlight", "notes", "classes"], mapping)
        html = html_month(DECEMBER, today=THEIR_EVE, **options)
        assert days_with_class(html, "x") == days_with_class(html, "highlight") == expected
        assert html_month(DECEMBER, link=mapping).count("<a ") == 3
    html = html_month(DECEMBER, highlight=days, notes=holidays.DE(), today=EVE)
    assert (days_with_class(html, "highlight"), html.count("<li")) == (expected, 2)
    assert format_month(Month(2026, 12, GREGORIAN), highlight=days).count("\x1b[7m") == 3


@pytest.mark.parametrize("wrap", [lambda chain: chain, ChainMap, MappingProxyType])
def test_a_chain_may_hold_one_day_as_both_kinds(wrap):
    chain = wrap(ChainMap({EVE: "a"}, {THEIR_EVE: "b"}))
    html = html_month(DECEMBER, notes=chain, highlight=chain, classes=chain)
    assert html_month(DECEMBER, link=chain).count("<a ") == 1
    assert notes_in(html) == ["b", "a"]  # the order in which a ChainMap lists them
    assert days_with_class(html, "highlight") == days_with_class(html, "a") == [str(THEIR_EVE)]
    for highlight in (chain, chain.keys()):
        assert format_month(DECEMBER, highlight=highlight).count("\x1b[7m") == 1


@pytest.mark.parametrize("years", [None, 2026])
@pytest.mark.parametrize("number", [3, 25])
@pytest.mark.parametrize("holidays_first", [True, False])
def test_a_chain_may_join_our_days_to_holidays(years, number, holidays_first):
    maps = [{Date(2026, 12, number): "party"}, holidays.DE(years=years)]
    chain = ChainMap(*(reversed(maps) if holidays_first else maps))
    feasts = {day: name for day, name in holidays.DE(years=2026).items() if day.month == 12}
    days = sorted(map(str, {*feasts, datetime.date(2026, 12, number)}))
    first, second = (html_month(DECEMBER, notes=chain, highlight=chain) for _ in range(2))
    assert sorted(notes_in(first)) == sorted([*feasts.values(), "party"])
    assert days_with_class(first, "highlight") == days
    assert first == second


def test_a_chains_first_mapping_hides_the_same_key_in_the_others():
    chain = ChainMap({datetime.date(2026, 12, 25): "ours"}, holidays.DE())
    notes = notes_in(html_month(DECEMBER, notes=chain))
    assert notes == [chain[datetime.date(2026, 12, number)] for number in (25, 26)]
    html = html_month(DECEMBER, highlight=ChainMap({EVE: False}, {EVE: True}))
    assert days_with_class(html, "highlight") == []


def test_a_chain_with_a_look_up_of_its_own_keeps_it():
    class Loud(ChainMap):
        def __getitem__(self, key):
            return super().__getitem__(key).upper()

    assert notes_in(html_month(DECEMBER, notes=Loud({EVE: "a"}, {THEIR_EVE: "b"}))) == ["B", "A"]


def test_a_callers_own_look_up_still_warns_inside_a_calendar():
    with pytest.warns(CalendarWarning) as caught:
        html_month(DECEMBER, notes={THEIR_EVE: "Carols"}.get)
    assert {warning.filename for warning in caught} == {__file__}


def test_whens_of_both_defaults_have_an_order():
    one, other = sorted([When(Year(2026)), When(Year(2026, GREGORIAN))])
    assert (one <= other, other <= one) == (True, False)


@pytest.mark.parametrize("other", [When(EVE), DateRange(EVE, EVE)], ids=type)
def test_a_date_is_quietly_unequal_to_our_other_values_of_the_same_day(other):
    assert EVE.__eq__(other) is NotImplemented
