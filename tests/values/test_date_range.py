import copy
import datetime
import pickle

import attrs
import pydantic
import pytest
from hypothesis import given
from hypothesis import strategies as st

import calendrics
from calendrics import (
    US_WEEKS,
    CalendarError,
    Date,
    DateRange,
    Month,
    When,
    Year,
)
from calendrics.formatting import format_date, format_month, html_month
from calendrics.interchange import to_json
from tests.formatting.test_html import days_with_class
from tests.oracles import walk_over_gaps

STAY = DateRange(Date(2026, 12, 30), Date(2027, 1, 2))
STAYED = ["2026-12-30", "2026-12-31", "2027-01-01", "2027-01-02"]
AGES = DateRange(Date(-999_999, 1, 1), Date(999_999, 12, 31))

# Few days, so that many lists touch or overlap. Each is a list of `datetime.date`s.
WINTER = [datetime.date(2026, 12, 25) + datetime.timedelta(step) for step in range(14)]
day_lists = st.builds(
    lambda start, length: WINTER[start : start + length], st.integers(0, 13), st.integers(1, 14)
)


def range_of(days):
    return DateRange(days[0], days[-1])


@given(day_lists)
def test_it_is_the_collection_of_its_days_each_time(days):
    run = range_of(days)
    for _ in range(2):
        assert [date.to_date() for date in run] == days
        assert [date.to_date() for date in reversed(run)] == days[::-1]
        assert len(run) == len(days)
        assert [day for day in WINTER if day in run] == days
        assert [day for day in WINTER if Date.of(day) in run] == days


@pytest.mark.parametrize("code", ["GB", "SE", "RU"])
def test_it_steps_over_dropped_days(code):
    labels = [label for _, label in walk_over_gaps(code)]
    run = DateRange(Date(*labels[0], code), Date(*labels[-1], code).convert("gregorian"))
    assert [(date.year, date.month, date.day) for date in run] == labels
    assert repr(run.last) == repr(Date(*labels[-1], code))


@given(day_lists, day_lists)
def test_two_ranges_against_two_sets(days, others):
    one, other, common = range_of(days), range_of(others), sorted({*days} & {*others})
    assert [date.to_date() for date in one.intersection(other) or []] == common
    assert (one.intersection(other) is None) == (not common)
    assert (one in other) == ({*days} <= {*others})
    assert (one == other) == (len({one, other}) == 1) == (days == others)
    when = When(others[0], "between", others[-1])
    assert when.overlaps(one) == bool(common)
    assert (one in when, when in one) == ({*days} <= {*others}, {*others} <= {*days})
    assert when.precedes(one) == (others[-1] < days[0])


def test_beside_months_and_years():
    assert str(STAY.intersection(Month(2026, 12))) == "2026-12-30 to 2026-12-31"
    assert str(STAY.intersection(Year(2027))) == "2027-01-01 to 2027-01-02"
    assert STAY.intersection(Month(2027, 2)) is None
    assert [STAY in Year(2026), STAY in Month(2026, 12).through(Month(2027, 1))] == [False, True]
    december = DateRange(Date(2026, 12, 1), Date(2026, 12, 31))
    assert [Month(2026, 12) in december, december in Month(2026, 12)] == [True, True]
    assert When(Date(2000, 1, 1)).age_at(STAY) == (26, 27)


def test_the_first_days_reform_labels_all_and_plays_no_part_in_equality():
    julian = DateRange(STAY.first.convert("julian"), STAY.last)
    assert (str(julian), julian.reform.code) == ("2026-12-17 to 2026-12-20", "julian")
    assert {STAY: "the same"}[julian] == "the same"
    assert str(julian.intersection(Year(2027))) == "2026-12-19 to 2026-12-20"


def test_the_first_days_reform_decides_about_a_last_datetime_date():
    assert len(DateRange(Date(1643, 5, 13, "France"), datetime.date(1643, 5, 14))) == 2
    with pytest.raises(CalendarError, match=r"may be meant in two ways.* in Russia"):
        DateRange(Date(1917, 1, 1, "Russia"), datetime.date(1917, 10, 25))


@given(st.dates(datetime.date(1753, 1, 1), datetime.date(9999, 1, 1)))
def test_a_week_against_datetime(day):
    year, week, _ = day.isocalendar()
    expected = [datetime.date.fromisocalendar(year, week, number) for number in range(1, 8)]
    assert [date.to_date() for date in DateRange.week_of(day)] == expected
    american = DateRange.week_of(day, US_WEEKS)
    assert (f"{american.first.to_date():%A}", len(american), day in american) == ("Sunday", 7, True)


def test_two_million_years_are_never_walked():
    assert len(AGES) > 730_000_000
    assert (AGES.intersection(STAY), STAY in AGES) == (STAY, True)
    assert next(reversed(AGES)) == Date(999_999, 12, 31)
    assert format_month(Month(1752, 9), highlight=AGES).count("\x1b[7m") == 19
    assert pickle.loads(pickle.dumps(AGES)) in {AGES}


@pytest.mark.parametrize(
    "make",
    [
        lambda: STAY,
        lambda: STAY.first.through(STAY.last),
        lambda: [DateRange(STAY.first, Date(2027, 1, 1)), datetime.date(2027, 1, 2)],
        lambda: [STAY.first.through(STAY.last, step=2), STAY.last.through(STAY.first, step=-2)],
    ],
    ids=["a range", "a through", "a range and a day", "two with steps"],
)
def test_one_highlight_serves_month_after_month(make):
    highlight = make()
    tables = [html_month(Month(2026, 11) + step, highlight=highlight) for step in range(4)]
    assert [day for table in tables for day in days_with_class(table, "highlight")] == STAYED


def test_highlight_uses_none_of_a_through():
    days = STAY.first.through(STAY.last)
    format_month(Month(2026, 12), highlight=days)
    assert [str(day) for day in days] == STAYED


def test_highlight_takes_months_and_any_iterator_of_days():
    february = Month(2027, 2)
    for highlight in (february, [february], february.through(february), iter(february)):
        assert format_month(february, highlight=highlight).count("\x1b[7m") == 28


@given(st.from_type(DateRange))
def test_it_is_made_again(days):
    copies = [eval(repr(days), vars(calendrics).copy()), copy.deepcopy(days), attrs.evolve(days)]
    for again in (*copies, pickle.loads(pickle.dumps(days))):
        assert (again, repr(again)) == (days, repr(days))


def test_its_text():
    assert f"{STAY}|{STAY:>25}" == "2026-12-30 to 2027-01-02| 2026-12-30 to 2027-01-02"
    assert f"{STAY:%a %-d}" == "Wed 30 to Sat 2"


def test_it_is_frozen_and_final():
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        STAY.last = STAY.first
    with pytest.raises(TypeError, match="cannot be subclassed"):
        type("Stay", (DateRange,), {})


def test_it_is_never_empty():
    assert len(DateRange(STAY.first, STAY.first)) == 1
    with pytest.raises(CalendarError, match=r"Date\(2026, 12, 29\), is before the first"):
        DateRange(STAY.first, datetime.date(2026, 12, 29))


@pytest.mark.parametrize(
    ("slip", "cause"),
    [
        (lambda: DateRange("2026-12-30", STAY.last), "first must be a Date.*parse_date"),
        (lambda: DateRange(STAY.first, None), "last must be a Date"),
        (lambda: DateRange(Month(2026, 1), Month(2026, 2)), "not the Month"),
        (lambda: DateRange.week_of(STAY.first, "Monday"), "rule must be a WeekRule"),
        (lambda: STAY.intersection(STAY.first), "must be a DateRange, a Month or a Year"),
        (lambda: to_json(STAY), r"pass When\(days.first, 'from', days.last\)"),
        (lambda: format_date(STAY), r"pass When\(days.first, 'from', days.last\)"),
    ],
)
def test_a_slip_is_named(slip, cause):
    with pytest.raises(TypeError, match=cause):
        slip()


def test_pydantic_takes_it_only_as_an_arbitrary_type():
    with pytest.raises(pydantic.PydanticSchemaGenerationError):
        pydantic.TypeAdapter(DateRange)
    adapter = pydantic.TypeAdapter(list[DateRange], config={"arbitrary_types_allowed": True})
    assert adapter.validate_python([STAY]) == [STAY]
