import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    CalendarError,
    Date,
    Month,
    When,
    Year,
    parse_when,
)
from calendrics.interchange import (
    from_wikidata,
    to_wikidata,
)
from tests.strategies import periods

GREGORIAN, JULIAN = (f"http://www.wikidata.org/entity/Q{number}" for number in (1985727, 1985786))


def time(label, precision, model=GREGORIAN):
    fields = {"time": f"{label}T00:00:00Z", "precision": precision, "calendarmodel": model}
    return fields | {"timezone": 0, "before": 0, "after": 0}


def test_the_death_of_caesar():
    value = time("-0044-03-15", 11, JULIAN)
    assert from_wikidata(value).exact.julian_day == 1705426
    assert to_wikidata(Date(-43, 3, 15)) == value


@pytest.mark.parametrize(
    ("label", "precision", "words"),
    [
        ("+00000001732-02-22", 11, "22 February 1732"),
        ("+1732-02-00", 10, "February 1732"),
        ("+1732-01-01", 9, "1732"),
        ("-0001-00-00", 9, "1 BC"),
        ("+1985-00-00", 8, "between 1980 and 1989"),
        ("+0005-00-00", 8, "between AD 1 and AD 9"),
        ("-0045-00-00", 8, "between 49 BC and 40 BC"),
        ("+1900-00-00", 7, "between 1801 and 1900"),
        ("+1901-00-00", 7, "between 1901 and 2000"),
        ("-0500-00-00", 7, "between 500 BC and 401 BC"),
        ("+2000-00-00", 6, "between 1001 and 2000"),
    ],
)
def test_each_precision(label, precision, words):
    when = from_wikidata(time(label, precision))
    assert str(when) == words
    assert to_wikidata(when)["precision"] == precision
    assert from_wikidata(to_wikidata(when)) == when


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("+1732-02-22T00:00:00Z", "must be a dictionary"),
        ({"time": "+1732-02-22T00:00:00Z"}, "lacks the key 'precision'"),
        (time("1732-02-22", 11), "is not like"),
        (time("+0000-00-00", 9), "no year 0"),
        (time("+1732-02-00", 11), "day 0"),
        (time("+1700-02-29", 11), "day 29"),
        (time("-13798000000-00-00", 6), "out of range"),
        *[(time("+1732-02-22", precision), "precision") for precision in (5, 12, "9", 9.0, [9])],
        *[(time("+1732-02-22", 11, model), "calendar model") for model in ("Q1", None)],
    ],
)
def test_refusals(value, cause):
    with pytest.raises(CalendarError, match=cause):
        from_wikidata(value)


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        (parse_when("abt 1800"), "widen"),
        *[(parse_when(text), "one whole day") for text in ("1752", "bef 1800", "19th century")],
        (Month(1712, 2, "SE"), "one whole day"),
    ],
)
def test_what_cannot_be_written(value, cause):
    with pytest.raises(CalendarError, match=cause):
        to_wikidata(value)


@given(periods(), st.integers(6, 11))
def test_the_bounds_read_back_unless_a_reform_cut_them(period, precision):
    when = When(period)
    try:
        value = to_wikidata(period)
    except CalendarError:
        reform = period.reform
        assert isinstance(period, Month | Year)
        assert period.year in (reform.last_julian[0], reform.first_gregorian[0], *range(1700, 1713))
        return
    again = from_wikidata(value)
    assert (again.earliest, again.latest) == (when.earliest, when.latest)
    assert when.earliest in from_wikidata(value | {"precision": min(precision, value["precision"])})


def test_a_century_is_refused_with_advice_that_works():
    with pytest.raises(CalendarError, match="write 1801 to 1900"):
        to_wikidata(parse_when("19th century"))
    assert to_wikidata(parse_when("1801 to 1900"))["precision"] == 7


@pytest.mark.parametrize(
    ("first", "last", "advice"),
    [
        (Year(1800, "julian"), Year(1900, "julian"), "For the century, write 1801 to 1900$"),
        (Year(-199, "julian"), Year(-99, "julian"), "For the century, write 200 BC to 101 BC$"),
        (Year(1810, "julian"), Year(1910, "julian"), "earliest and latest days"),
        (Year(1800, "julian"), Year(1901, "julian"), "earliest and latest days"),
        (Month(1800, 5, "julian"), Year(1900, "julian"), "earliest and latest days"),
        (Year(1800, "julian"), Month(1900, 5, "julian"), "earliest and latest days"),
    ],
)
def test_only_a_century_gets_the_advice_for_one(first, last, advice):
    with pytest.raises(CalendarError, match=advice):
        to_wikidata(When(first, "between", last))


@pytest.mark.parametrize("text", ["after 1850", "before 1850"])
def test_an_open_range_is_no_wikidata_time(text):
    with pytest.raises(CalendarError, match="one whole day"):
        to_wikidata(parse_when(text))
