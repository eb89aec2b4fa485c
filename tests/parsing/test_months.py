"""`parse_month`."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import CalendarError, Month, ParseError, parse_month
from calendrics.formatting import format_date
from tests.strategies import months


@pytest.mark.parametrize(
    ("text", "options", "label"),
    [
        ("2011-12", {}, (2011, 12)),
        ("2001-02", {}, (2001, 2)),
        ("2011/12", {}, (2011, 12)),
        (" 12345-03 ", {}, (12345, 3)),
        ("0000-12", {}, (0, 12)),
        ("-0043-03", {}, (-43, 3)),
        ("12/2011", {}, (2011, 12)),
        ("März 1700", {"locale": "de"}, (1700, 3)),
        ("1400-03", {"locale": "fa"}, (1400, 3)),
        ("May-12", {"within": (1900, 1999)}, (1912, 5)),
        ("V.12", {"within": (1900, 1999)}, (1912, 5)),
        ("Feb 1731/2", {}, (1732, 2)),
        ("May 1690 O.S.", {}, (1690, 5)),
    ],
)
def test_one_month(text, options, label):
    assert parse_month(text, **options) == Month(*label)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2011", "not one month, but 2011"),
        ("2011-13", "not one month, but between 2011 and 2013"),
        ("2011-12-05", "not one month, but 5 December 2011"),
        ("about May 2011", "not one month, but about May 2011"),
        ("before May 2011", "not one month"),
        ("May-June 2011", "not one month"),
        ("May 1690 N.S.", "not one month in the United Kingdom"),
        ("May", "no year"),
        ("", "no day, month or year"),
    ],
)
def test_anything_else_is_refused(text, cause):
    with pytest.raises(ParseError, match=cause):
        parse_month(text)


def test_a_day_with_no_year_is_no_month():
    with pytest.raises(ParseError, match="not one month, but 12 May 1662"):
        parse_month("12 May", within=(1662, 1662))


def test_within_catches_a_slip():
    with pytest.raises(CalendarError, match="not within"):
        parse_month("2011-12", within=(1900, 1999))


@given(months(), st.sampled_from([None, "en", "de", "fi", "ja", "hu", "th", "fa", "zh_TW"]))
def test_what_is_written_reads_back(month, locale):
    for text in (str(month), format_date(month, locale=locale)):
        assert parse_month(text, month.reform, locale=locale) == month


@pytest.mark.parametrize("month", ["00", "13", "25"])
def test_a_month_out_of_range_is_not_blamed_on_a_second_year(month):
    with pytest.raises(ParseError, match=f"month {int(month)} is out of range"):
        parse_month(f"2026-{month}")
