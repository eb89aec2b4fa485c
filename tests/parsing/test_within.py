"""`within`: the years that a source can have."""

import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    CalendarError,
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
