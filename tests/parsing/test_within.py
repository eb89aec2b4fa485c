"""`within`: the years that a source can have."""

import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    CalendarError,
    Date,
    Month,
    ParseError,
    When,
    Year,
    arrays,
    parse_date,
    parse_when,
)
from calendrics.interchange import from_gedcom

YEARS = (1880, 1979)


def by_column(text, **options):
    arrays.bounds([text], **options)


READERS = pytest.mark.parametrize("read", [parse_date, parse_when, from_gedcom, by_column])


@given(
    st.dates(datetime.date(1880, 1, 1), datetime.date(1979, 12, 31)),
    st.sampled_from(
        [
            ("%d-%b-%y", None),
            ("%d %B %y", None),
            ("%b %d, %y", None),
            ("%b-%d-%y", None),
            ("%B %d '%y", None),
            ("%a %d %b %y %H:%M", None),
            ("%d/%m/%y", "dmy"),
            ("%d.%m.%y", "dmy"),
            ("%m/%d/%y", "mdy"),
            ("%m-%d-%y", "mdy"),
            ("%y-%m-%d", "ymd"),
            ("%y-%b-%d", "ymd"),
        ]
    ),
)
def test_what_strftime_writes_with_two_digits_reads_back(day, form_and_order):
    form, order = form_and_order
    text = day.strftime(form)
    assert parse_date(text, order=order, within=YEARS).to_date() == day
    assert from_gedcom(text, order=order, within=YEARS).exact.to_date() == day
    assert arrays.bounds([text], order=order, within=YEARS)[0][0] == np.datetime64(day)


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("'52", "1952"),
        ("May-50", "May 1950"),
        ("May '12", "May 1912"),
        ("c. Spring '97", "about 1897"),
        ("15-Jun-95 to 3-Jul-05", "between 15 June 1895 and 3 July 1905"),
        ("19th century", "between 1800 and 1900"),
        ("18??", "between 1800 and 1899"),
        ("before 1900", "before 1900"),
        ("1979-11", "November 1979"),
    ],
)
def test_it_completes_years_and_trims_no_bounds(text, meaning):
    assert str(parse_when(text, within=YEARS)) == meaning


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("6039", "6039 is not within the years 1880 to 1979"),
        ("September 30, 204", "30 September 204 is not within"),
        ("9999-12-31", "31 December 9999 is not within"),
        ("1870-1890", "1870 is not within"),
        ("1890, 1985", "1985 is not within"),
        ("after 1850", "1850 is not within"),
        ("1850s", "1850 to 1859 is not within"),
        ("1900-1990 (bulk 1910-1920)", "1990 is not within"),
        ("15 June AD 95", "AD 95 is not within"),
        ("May-12", "12 may be a day"),
        ("June 19-21", "21 may be a day"),
        ("66", "no century"),
        ("1/5/23", "order='dmy'"),
        ("95-06-15", "out of range|order='ymd'"),
        ("'52 BC", "in full"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(CalendarError, match=cause):
        parse_when(text, within=YEARS)


@READERS
def test_every_reader_refuses_a_day_outside(read):
    with pytest.raises(ParseError, match="30 September 204 is not within the years 1880 to 1979"):
        read("30 SEP 204", within=YEARS)


@READERS
@pytest.mark.parametrize(
    ("within", "cause"),
    [((1850, 2000), "1895 or 1995"), ((1900, 1950), "no year that ends in 95")],
)
def test_just_one_century_must_fit(read, within, cause):
    with pytest.raises(ParseError, match=cause):
        read("15 JUN 95", within=within)


@pytest.mark.parametrize("text", ["Saturday 15 June 95", "29 Feb 00"])
def test_no_weekday_or_leap_day_picks_the_century(text):
    with pytest.raises(ParseError, match=r"may be \d+ or \d+"):
        parse_date(text, within=(1850, 2050))


@pytest.mark.parametrize("text", ["14-Oct-66", "14/10/66", "April '97"])
def test_the_message_for_a_missing_century_advises_it(text):
    with pytest.raises(ParseError, match="within="):
        parse_when(text)
    assert parse_when(text, within=YEARS).earliest.year in (1966, 1897)


def test_it_drops_a_reading_before_the_verdict():
    assert parse_date("11 February 1731 O.S.", within=(1732, 1740)) == Date(1732, 2, 11)
    assert parse_date("11 February 1731 O.S.", within=(1720, 1731)) == Date(1731, 2, 11)
    assert parse_date("20121012", order="dmy", within=(1900, 2020)) == Date(2012, 10, 12)
    assert parse_when("1810-11", within=(1800, 1810)) == When(Month(1810, 11))


def test_they_are_our_years_under_the_reform():
    england = {"year_start": "England", "within": (1600, 1699)}
    assert parse_date("1 Feb 1599", **england) == Date(1600, 2, 1)
    assert parse_date("1 Feb 99", **england) == Date(1600, 2, 1)
    assert parse_date("1 May 99", **england) == Date(1699, 5, 1)
    assert parse_date("25 Dec 1699 Julian", GREGORIAN, within=(1700, 1700)).year == 1700
    with pytest.raises(ParseError, match="not within"):
        parse_date("25 Dec 1699 Julian", GREGORIAN, within=(1600, 1699))


def test_gedcom_keeps_an_early_year_that_is_possible():
    assert from_gedcom("15 JUN 95", within=(1, 500)).exact.year == 95
    assert from_gedcom("@#DFRENCH R@ 1 VEND 12", within=(1790, 1810)).exact.year == 1803


@pytest.mark.parametrize(
    "cell", [6039, 204.0, 99991231, Year(1700), datetime.date(2001, 1, 1), When(Year(1), "after")]
)
def test_it_holds_for_a_cell_of_any_type(cell):
    problems = arrays.parse([1900, cell], within=YEARS)["problem"]
    assert problems[0] == ""
    assert "is not within the years 1880 to 1979" in problems[1]


@READERS
@pytest.mark.parametrize(
    ("within", "error", "cause"),
    [
        ((1979, 1880), CalendarError, "runs backwards"),
        ((1, 10**7), CalendarError, "years run from"),
        ("1880-1979", TypeError, "a first and a last year"),
        (1880, TypeError, "a first and a last year"),
        (range(1880, 1979), TypeError, "a first and a last year"),
        ((1880, None), TypeError, "must be an integer"),
        ((1880.5, 1979), TypeError, "must be an integer"),
    ],
)
def test_a_bad_pair(read, within, error, cause):
    with pytest.raises(error, match=cause):
        read("3 MAY 1900", within=within)


@pytest.mark.parametrize(("locale", "count"), [("th", "Buddhist"), ("zh_TW", "Minguo")])
def test_two_digits_may_belong_to_a_locales_own_count(locale, count):
    with pytest.raises(ParseError, match=count):
        parse_date("25/05/55", order="dmy", locale=locale, within=YEARS)
