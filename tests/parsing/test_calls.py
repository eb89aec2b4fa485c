"""The readers' arguments, and what their results hold besides the days."""

import pytest

from calendrics import (
    GREGORIAN,
    ITALY,
    JULIAN,
    CalendarError,
    Date,
    DroppedDateError,
    ParseError,
    When,
    Year,
    parse_date,
    parse_when,
)


def test_a_dropped_day():
    with pytest.raises(DroppedDateError):
        parse_date("5 September 1752")


@pytest.mark.parametrize("value", [None, b"14 Oct 1066", 1066])
def test_a_non_string(value):
    with pytest.raises(TypeError, match="text must be a string"):
        parse_date(value)


@pytest.mark.parametrize("read", [parse_date, parse_when])
def test_the_longest_text(read):
    assert "1066" in str(read("14 October 1066".ljust(200)))
    with pytest.raises(ParseError, match="at most 200"):
        read("14 October 1066".ljust(201))


@pytest.mark.parametrize(
    ("options", "cause"),
    [({"order": "DMY"}, "order must be one of"), ({"year_start": "Wales"}, "unknown start of the")],
)
def test_a_bad_option(options, cause):
    with pytest.raises(CalendarError, match=cause):
        parse_date("25/12/1642", **options)


def test_a_day_comes_under_the_reform_whatever_its_mark():
    assert repr(parse_date("1 July 1690 O.S.", ITALY)) == "Date(1690, 7, 11, 'IT')"


def test_a_mark_stays_with_its_own_end():
    when = parse_when("FROM JULIAN 1700 TO 1710", "FR")
    assert (when.value, when.end) == (Year(1700, JULIAN), Year(1710, "FR"))
    assert parse_when("1-3 July 1690 N.S.").value.reform == GREGORIAN
    assert parse_when("BET 1 JULY AND GREGORIAN 20 JULY 1690").value == Date(1690, 7, 1)


def test_the_phrase_is_kept_as_written():
    assert parse_when("INT 1752 (Ünd (so) ON)").phrase == "Ünd (so) ON"


def test_a_dash_joins_a_dual_year_up_to_1752():
    assert str(parse_when("4 Mar 1751-2")) == "4 March 1752"
    assert str(parse_when("4 Mar 1752-3", JULIAN)) == "between 4 March 1752 and 1753"


@pytest.mark.parametrize(
    ("text", "when"),
    [
        ("1850", When(Year(1850))),
        ("1850-1850", When(Year(1850), "between", Year(1850))),
        ("1850s", When(Year(1850), "between", Year(1859))),
        ("before 1850s", When(Year(1859), "before")),
        ("after 1850-60", When(Year(1850), "after")),
        ("from 1850s", When(Year(1850), "from")),
        ("from 1850 to 1860", When(Year(1850), "from", Year(1860))),
    ],
)
def test_each_kind_takes_the_ends_that_it_needs(text, when):
    assert parse_when(text) == when


def test_a_recent_double_day_is_one_day_if_one_is_asked_for():
    assert parse_date("1/14 May 2027") == Date(2027, 5, 14)
