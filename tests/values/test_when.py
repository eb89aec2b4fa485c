import datetime
import itertools
import pickle
from itertools import product

import attrs
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import calendrics
from calendrics import (
    GREGORIAN,
    CalendarError,
    Date,
    Month,
    When,
    Year,
)
from calendrics._values._periods import Extent
from calendrics._values._when import when_of
from calendrics._values._when_under import meaning_of
from tests.strategies import whens

YEAR, MARCH, DAY = Year(1700), Month(1700, 3), Date(1700, 3, 5)


@pytest.mark.parametrize(
    ("when", "earliest", "latest", "words"),
    [
        (When(DAY), "1700-03-05", "1700-03-05", "5 March 1700"),
        (When(MARCH, doubt="about"), "1700-03-01", "1700-03-31", "about March 1700"),
        (When(YEAR, "before"), None, "1700-12-31", "before 1700"),
        (When(YEAR, "after", doubt="about"), "1700-01-01", None, "after about 1700"),
        (When(DAY, "between", YEAR), "1700-03-05", "1700-12-31", "between 5 March 1700 and 1700"),
        (When(YEAR, "from", doubt="uncertain"), "1700-01-01", None, "possibly from 1700"),
        (When(Year(-43), "from", Year(400)), "-0043-01-01", "0400-12-31", "from 44 BC to AD 400"),
        (When(Year(66), "to", phrase="Jerusalem"), None, "0066-12-31", "to AD 66"),
    ],
)
def test_bounds_and_words(when, earliest, latest, words):
    assert [bound and str(bound) for bound in (when.earliest, when.latest)] == [earliest, latest]
    assert f"{when:1}" == words
    assert when.exact == (DAY if earliest == latest else None)


def test_a_doubtful_day_is_not_exact():
    assert When(DAY, doubt="interpreted").exact is None


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"value": 1700}, TypeError, "value must be a Date, Month or Year"),
        ({"kind": "from", "end": 1710}, TypeError, "end must be"),
        ({"phrase": None}, TypeError, "phrase must be a string"),
        ({"kind": "during"}, CalendarError, "kind must be one of"),
        ({"doubt": ""}, CalendarError, "doubt must be one of"),
        ({"kind": "between"}, CalendarError, "needs an end"),
        ({"kind": "before", "end": YEAR}, CalendarError, "takes no end"),
        ({"kind": "from", "end": Year(1699)}, CalendarError, "1699 is before 1700"),
        *[({"phrase": f"a{end}"}, CalendarError, "line break") for end in "\n\r\x85\u2028"],
    ],
)
def test_what_is_no_when(arguments, error, message):
    with pytest.raises(error, match=message):
        When(**{"value": YEAR, **arguments})


def test_membership():
    assert [Date(year, 12, 31) in When(YEAR, "before") for year in (1, 1700, 1701)] == [1, 1, 0]
    with pytest.raises(TypeError, match="must be a Date"):
        When(YEAR).__contains__(1700)


@pytest.mark.parametrize("whole", [YEAR, When(YEAR), When(YEAR, doubt="about")], ids=repr)
def test_in_is_whether_all_of_it_is_within(whole):
    # The Julian 1700 ran from the Gregorian 11 January 1700 to 11 January 1701.
    inside = [YEAR, MARCH, DAY, When(DAY, doubt="about"), datetime.datetime(1701, 1, 11, 23)]
    outside = [Year(1700, GREGORIAN), When(MARCH, "after"), datetime.date(1700, 1, 10)]
    assert [part in whole for part in inside + outside] == [True] * 5 + [False] * 3


def test_in_a_month():
    assert datetime.date(2026, 12, 24) in Month(2026, 12)
    assert [part in MARCH for part in (MARCH, YEAR, pd.NaT)] == [1, 0, 0]


def test_overlaps_against_the_days_themselves():
    months = [Month(1700, number) for number in (2, 3, 4)]
    days = [*Month(1700, 1), *itertools.chain(*months), *Month(1700, 5)]
    spans = [When(month, kind) for month in months for kind in ("on", "before", "after", "to")]
    for one, other in itertools.product(spans, repeat=2):
        assert one.overlaps(other) == any(day in one and day in other for day in days)
    assert When(DAY).overlaps(datetime.date(1700, 3, 16))
    assert not When(YEAR, doubt="about").overlaps(Year(1701))


@pytest.mark.parametrize(
    ("when", "amounts", "words"),
    [
        (When(YEAR, doubt="about"), (5,), "between 1695 and 1705"),
        (When(YEAR, doubt="about"), (), "1700"),
        (When(YEAR), (0, 2), "between November 1699 and February 1701"),
        (When(YEAR), (1, 0, 1), "between 31 December 1698 and 1 January 1702"),
        (When(Month(1700, 2)), (0, 1), "between January 1700 and March 1700"),
        (When(Month(1752, 8)), (0, 0, 3), "between 29 July 1752 and 14 September 1752"),
        (When(DAY), (0, 1, 5), "between 31 January 1700 and 10 April 1700"),
        (When(YEAR, "before"), (1,), "before 1701"),
        (When(YEAR, "to"), (0, 1), "to January 1701"),
        (When(YEAR, "after"), (0, 1), "after December 1699"),
        (When(YEAR, "from"), (1,), "from 1699"),
        (When(YEAR, "from", MARCH), (1,), "from 1699 to March 1701"),
    ],
)
def test_widen(when, amounts, words):
    assert str(when.widen(*amounts)) == words


def test_widen_keeps_the_phrase_and_never_narrows():
    assert When(YEAR, phrase="by the stone").widen(1).phrase == "by the stone"
    with pytest.raises(CalendarError, match="months must be 0 or more, not -1"):
        When(YEAR).widen(1, -1)


@pytest.mark.parametrize(
    ("born", "other", "age", "precedes"),
    [
        (When(YEAR), Year(1750), (49, 50), True),
        (When(DAY), Date(1750, 3, 5), (50, 50), True),
        (When(MARCH), DAY, (0, 0), False),
        (When(DAY), DAY, (0, 0), False),
        (When(YEAR, "between", Year(1710)), Year(1705), (0, 5), False),
        (When(YEAR, "before"), Year(1750), (49, None), True),
        (When(YEAR, "after"), Year(1750), (0, 50), False),
        (When(YEAR), When(Year(1750), "after"), (49, None), True),
        (When(YEAR), When(Year(1750), "before"), (0, 50), False),
    ],
)
def test_age_and_precedence(born, other, age, precedes):
    assert (born.age_at(other), born.precedes(other)) == (age, precedes)


def test_an_age_between_two_calendars():
    # One day by both labels. In 1850 its Gregorian birthday came a day before its Julian one.
    born = When(Date(1750, 3, 1, "julian"), "between", Date(1750, 3, 12, GREGORIAN))
    assert born.age_at(Date(1850, 3, 12)) == (99, 100)


def test_no_age_before_birth():
    with pytest.raises(CalendarError, match="'1699', which precedes '1700'"):
        When(YEAR).age_at(Year(1699))
    with pytest.raises(TypeError, match="other must be a Date, Month, Year or When"):
        When(YEAR).precedes(1701)


def test_the_order_of_a_timeline():
    timeline = [
        When(YEAR, "before"),
        When(YEAR, "from"),
        When(YEAR, "between", Year(1710)),
        When(YEAR),
        When(Month(1700, 1)),
        When(Date(1700, 1, 1)),
        When(MARCH),
        When(Date(1700, 12, 31)),
        When(YEAR, "after"),
        When(Year(1701), "to"),
        When(Year(1701)),
    ]
    assert sorted(timeline[1::2] + timeline[::2]) == timeline


def test_the_order_agrees_with_equality():
    values = [DAY, DAY.convert(GREGORIAN), YEAR, Year(1700, "US"), Year(1700, "julian")]
    options = [{}, {"doubt": "about"}, {"phrase": "x"}, {"kind": "to"}, {"kind": "before"}]
    options += [{"kind": kind, "end": end} for kind in ("from", "between") for end in values]
    alike = [When(value, **option) for value in values for option in options]
    for one, other in itertools.product(alike, alike):
        assert [one < other, one == other, one > other].count(True) == 1
        assert (one <= other) != (one > other)
        assert one != other or hash(one) == hash(other)


@given(whens(), st.sampled_from(["", "it's"]))
def test_repr_and_pickle_keep_it(when, phrase):
    when = attrs.evolve(when, phrase=phrase)
    assert eval(repr(when), vars(calendrics).copy()) == when == pickle.loads(pickle.dumps(when))


def test_an_end_has_its_era_only_after_a_year_bc():
    assert str(When(Year(0), "between", Year(400))) == "between 1 BC and AD 400"
    assert str(When(Year(1), "between", Year(400))) == "between AD 1 and 400"


@pytest.mark.parametrize(
    ("first", "last"),
    [(Month(1700, 2), Month(1700, 1)), (Date(1699, 12, 31), Date(1700, 1, 9, GREGORIAN))],
)
def test_a_range_runs_backwards_by_its_days(first, last):
    with pytest.raises(CalendarError, match="runs backwards"):
        When(first, "between", last)


def test_a_meaning_is_under_the_rows_reform():
    ours, theirs = Date(1700, 5, 3), Date(1700, 5, 14, GREGORIAN)
    assert meaning_of(When(theirs), ours.reform) == "3 May 1700"
    for first, last in product([ours, theirs], repeat=2):
        when = When(first, "from", last)
        assert meaning_of(when, ours.reform) == "from 3 May 1700 to 3 May 1700"


def test_equal_ends_are_one_date_unless_both_were_written():
    ends = Extent(Year(1700), Year(1700))
    assert when_of("on", ends) == When(Year(1700))
    assert when_of("on", ends, has_end=True) == When(Year(1700), "between", Year(1700))
