"""Both sides of each boundary in the three formats. The answers follow their specifications."""

import attrs
import pytest

from calendrics import GREGORIAN, JULIAN, CalendarError, Date, Month, ParseError, When, Year
from calendrics import parse_when as read
from calendrics.interchange import from_edtf, from_gedcom, to_edtf, to_gedcom, to_wikidata


@pytest.mark.parametrize("text", ["[1700..1710x", "x1700..1710]", "1700-21-05"])
def test_what_is_nearly_edtf_is_refused(text):
    with pytest.raises(CalendarError, match=r"no EDTF date|month 21"):
        from_edtf(text)


@pytest.mark.parametrize(
    ("text", "edtf"),
    [
        ("5 May 1850 - June 1851", "[1850-05-05..1851-06-30]"),
        ("May 1850 - 5 June 1851", "[1850-05-01..1851-06-05]"),
        ("May 1850 - 1851", "[1850-05..1851-12]"),
        ("AD 9999", "9999"),
        ("AD 10000", "Y10000"),
    ],
)
def test_edtf_at_its_limits(text, edtf):
    assert to_edtf(read(text, GREGORIAN)) == edtf


@pytest.mark.parametrize(
    "value", [Month(10000, 5, GREGORIAN), When(Year(10000, GREGORIAN), doubt="about")]
)
def test_a_long_year_of_edtf_has_no_month_and_no_doubt(value):
    with pytest.raises(CalendarError, match="over four digits"):
        to_edtf(value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("BET 3 AND 4 JAN 2001", "between 3 January 2001 and 4 January 2001"),
        ("BET 003 AND 4 JAN 2001", "between AD 3 and 4 January 2001"),
        ("BET 3 B.C. AND 4 JAN 2001", "between 3 BC and 4 January AD 2001"),
        ("BET 32 AND 4 JAN 999", "between AD 32 and 4 January 999"),
        ("BET 1 JAN 3 AND 4 JAN 999", "between 1 January AD 3 and 4 January 999"),
        ("BET 31 AND 999", "between AD 31 and 999"),
        ("BET JAN 44 B.C. AND 14", "between January 44 BC and AD 14"),
        ("BET 1000 B.C. AND JAN 14", "between 1000 BC and January AD 14"),
    ],
)
def test_a_short_year_in_a_gedcom_range(text, words):
    assert str(from_gedcom(text)) == words


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("BET 31 AND 4 JAN 999", "may be a day or a shortened year"),
        ("BET 4 AND 4 JAN 100", "may be a day or a shortened year"),
        ("BET 3 AND 4 JAN 99", "may be a day or a shortened year"),
        ("BET 32 AND 1000", "may be a day or a shortened year"),
        ("BET JAN 32 AND 1000", "may be a day or a shortened year"),
        ("BET 1000 B.C. AND 14", "may be a day or a shortened year"),
        ("BET 1850", "two ends"),
        ("JAN 0", "no year 0"),
        ("5 TSH 1850", "no month of the GREGORIAN calendar"),
        ("@#DHEBREW@ 5600 B.C.", "only a Julian or Gregorian year"),
        ("11 FEB 1731/32 B.C.", "only a Julian or Gregorian year"),
    ],
)
def test_gedcom_that_is_refused(text, cause):
    with pytest.raises(ParseError, match=cause):
        from_gedcom(text)


def test_a_gedcom_day_of_zero_is_unknown():
    assert from_gedcom("00 JAN 1850") == When(Month(1850, 1, GREGORIAN))


@pytest.mark.parametrize(
    ("text", "within", "year"),
    [
        ("15 JUN 95", (1900, 1999), 1995),
        ("15 JUN 95", (1, 1999), 95),
        ("15 JUN 1995", (1900, 1999), 1995),
        ("15 JUN 95 B.C.", (-99, -1), -94),
        ("@#DFRENCH R@ 18 BRUM 12", (1800, 1899), 1803),
        ("FRENCH_R 12", (1800, 1899), 1803),
    ],
)
def test_within_gives_a_century_only_to_a_gedcom_year_that_lacks_one(text, within, year):
    assert from_gedcom(text, within=within).earliest.year == year


@pytest.mark.parametrize(
    ("first", "last", "text"),
    [
        (Year(32, GREGORIAN), Year(999, GREGORIAN), "BET 32 AND 999"),
        (Year(32, GREGORIAN), Year(1000, GREGORIAN), "BET 032 AND 1000"),
        (Year(31, GREGORIAN), Date(999, 1, 4, GREGORIAN), "BET 031 AND 4 JAN 999"),
        (Year(1700, GREGORIAN), Year(1710, GREGORIAN), "BET 1700 AND 1710"),
    ],
)
def test_a_gedcom_year_is_padded_only_where_it_is_unclear(first, last, text):
    assert to_gedcom(When(first, "between", last)) == text


def test_only_an_interpreted_date_keeps_its_phrase_in_gedcom_5():
    interpreted = from_gedcom("INT 1850 (harvest)")
    assert to_gedcom(interpreted, version="5.5.1") == "INT 1850 (harvest)"
    assert to_gedcom(attrs.evolve(interpreted, doubt="about"), version="5.5.1") == "ABT 1850"
    assert to_gedcom(attrs.evolve(interpreted, phrase=""), version="5.5.1") == "EST 1850"


@pytest.mark.parametrize(
    ("first", "last", "advice"),
    [
        (Year(1800, JULIAN), Year(1900, JULIAN), "For the century, write 1801 to 1900$"),
        (Year(-199, JULIAN), Year(-99, JULIAN), "For the century, write 200 BC to 101 BC$"),
        (Year(1810, JULIAN), Year(1910, JULIAN), "earliest and latest days"),
        (Year(1800, JULIAN), Year(1901, JULIAN), "earliest and latest days"),
        (Month(1800, 5, JULIAN), Year(1900, JULIAN), "earliest and latest days"),
        (Year(1800, JULIAN), Month(1900, 5, JULIAN), "earliest and latest days"),
    ],
)
def test_only_a_century_gets_the_advice_for_one(first, last, advice):
    with pytest.raises(CalendarError, match=advice):
        to_wikidata(When(first, "between", last))


@pytest.mark.parametrize("text", ["after 1850", "before 1850"])
def test_an_open_range_is_no_wikidata_time(text):
    with pytest.raises(CalendarError, match="one whole day"):
        to_wikidata(read(text))


def test_a_year_beside_a_dual_one_is_julian_up_to_englands_last():
    when = from_gedcom("BET 11 FEB 1751/52 AND 1 MAY 1752")
    assert when.latest == Date(1752, 5, 1, JULIAN)
