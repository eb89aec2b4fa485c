import datetime
import re

import pytest
from babel import localedata
from babel.dates import format_date as babel_date
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    JULIAN,
    CalendarError,
    Date,
    Month,
    When,
    Year,
    parse_date,
    parse_when,
)
from calendrics.formatting import format_date
from tests.strategies import whens

LOCALES = "en en_GB de fr es pt pl ru uk cs fi hu lt lv tr el ja zh ko th vi he ar fa eu".split()


@pytest.mark.parametrize(
    ("date", "expected"),
    [
        (Date(1732, 2, 11), "11 February 1731/2"),
        (Date(1710, 1, 1), "1 January 1709/10"),
        (Date(1700, 2, 29), "29 February 1699/1700"),
        (Date(1751, 3, 24), "24 March 1750/1"),
        (Date(1751, 3, 25), "25 March 1751"),
        (Date(1752, 1, 1), "1 January 1752"),
        (Date(101, 1, 1), "1 January 100/1"),
        (Date(100, 1, 1), "1 January 100"),
        (Date(66, 1, 1), "1 January AD 66"),
        (Date(0, 1, 1), "1 January 1 BC"),
        (Date(999_999, 1, 1, JULIAN), "1 January 999998/9"),
        (Date(1732, 2, 11, GREGORIAN), "11 February 1732"),
        (Date(1712, 2, 30, "SE"), "30 February 1711/2"),
    ],
)
def test_dual_years(date, expected):
    assert format_date(date, dual=True) == expected
    assert "/" not in format_date(date)


@pytest.mark.parametrize("locale", LOCALES)
def test_an_ordinary_date_is_what_babel_writes(locale):
    for month in range(1, 13):
        day = datetime.date(1987, month, 14)
        assert format_date(Date.from_date(day), locale=locale) == babel_date(day, "long", locale)


@pytest.mark.parametrize(
    ("date", "locale", "expected"),
    [
        (Date(1712, 2, 30, "SE"), "sv", "30 februari 1712"),
        (Date(1900, 2, 29, "RU"), "ru", "29 февраля 1900\u202fг."),
        (Date(-43, 3, 15), "ru", "15 марта 44\u202fг. до н. э."),
        (Date(-43, 3, 15), "de", "15. März 44 v. Chr."),
        (Date(-43, 3, 15), "hr", "15. ožujka 44 pr. Kr."),
        (Date(-43, 3, 15), "ja", "紀元前44年3月15日"),
        (Date(66, 3, 15), "en_GB", "15 March AD 66"),
    ],
)
def test_dates_that_datetime_cannot_hold(date, locale, expected):
    assert format_date(date, locale=locale) == expected


@given(st.from_type(Date), st.booleans(), st.none() | st.sampled_from(LOCALES))
def test_parse_date_reads_it_back(date, dual, locale):
    assert (
        parse_date(format_date(date, dual=dual, locale=locale), date.reform, locale=locale) == date
    )


MAY_3 = Date(1750, 5, 3)


@pytest.mark.parametrize(
    ("value", "locale", "text"),
    [
        (Year(1700), None, "1700"),
        (Month(66, 5), None, "May AD 66"),
        (
            When(Year(1700), "between", Year(1710), doubt="about"),
            None,
            "between about 1700 and 1710",
        ),
        (When(MAY_3, "before"), "en", "before May 3, 1750"),
        (When(Year(1700), doubt="about"), "fr", "vers 1700"),
        (When(Month(1700, 4), "from", MAY_3), "fr", "d'avril 1700 au 3 mai 1750"),
        (When(MAY_3, "before"), "de_AT", "vor dem 3. Mai 1750"),
        (
            When(Year(1700), "between", Year(1710), doubt="about"),
            "de",
            "etwa zwischen 1700 und 1710",
        ),
        (When(Year(1700), "before", doubt="about"), "fr", "avant 1700 environ"),
        (When(Year(1700), "before", doubt="about"), "de", "vor etwa 1700"),
        (When(MAY_3, "to", doubt="about"), "de", "bis etwa zum 3. Mai 1750"),
        (When(Year(1700), "after", doubt="about"), "da", "efter omkring 1700"),
        (When(Year(1700), "after", doubt="about"), "nb", "etter omkring 1700"),
        (When(Year(1700), "from", doubt="about"), "sv", "från omkring 1700"),
        (When(Year(1700), "before", doubt="about"), "nl", "voor omstreeks 1700"),
        (When(Year(1700), "before", doubt="about"), "it", "prima del 1700 circa"),
        (When(Year(1700), "before", doubt="about"), "es", "antes de 1700 aproximadamente"),
        (When(Year(1700), "after", doubt="about"), "pt", "depois de 1700 aproximadamente"),
        (When(MAY_3, "to"), "nl", "tot en met 3 mei 1750"),
        (When(Month(1700, 4), "to"), "it", "fino ad aprile 1700"),
        (When(MAY_3, "after"), "es", "después del 3 de mayo de 1750"),
        (When(Date(1750, 5, 8), "from", Year(1760)), "it", "dall'8 maggio 1750 al 1760"),
        (When(Year(1700), doubt="uncertain"), "sv", "möjligen 1700"),
        (When(Year(1700), doubt="about"), "pl", "~1700"),
        (When(Year(1700), "before"), "pl", "≤ 1700"),
        (When(Month(1700, 3), "between", Year(1710)), "ja", "1700年3月 – 1710"),
        # The Gregorian 1710 ended on the Julian 20 December.
        (When(Year(1700), "from", Year(1710, "FR")), None, "from 1700 to 20 December 1710"),
    ],
)
def test_any_value(value, locale, text):
    assert format_date(value, locale=locale) == text


@pytest.mark.parametrize(
    ("value", "dual", "text"),
    [
        (When(Date(1648, 3, 25), "between", Date(1649, 3, 24), doubt="about"), False, "about 1648"),
        (Month(1649, 2), False, "February 1648"),
        (Month(1649, 2), True, "February 1648/9"),
        (Year(1649), False, "between January 1648 and December 1649"),
        (Year(1800), False, "1800"),
    ],
)
def test_a_longer_span_as_an_english_source_has_it(value, dual, text):
    assert format_date(value, dual=dual, year_start="England") == text


@pytest.mark.parametrize(
    ("text", "locale", "value"),
    [
        ("environ avant 1700", "fr", When(Year(1700), "before", doubt="about")),
        ("etwa vor 1700", "de", When(Year(1700), "before", doubt="about")),
        ("tot 3 mei 1750", "nl", When(MAY_3, "to")),
        ("fino a aprile 1700", "it", When(Month(1700, 4), "to")),
    ],
)
def test_the_wording_of_version_0_3_reads_back(text, locale, value):
    assert parse_when(text, locale=locale) == value


def test_a_bound_that_an_easter_year_had_twice():
    with pytest.raises(CalendarError, match="had the day twice"):
        format_date(When(Date(1552, 4, 1), "after"), year_start="easter")


def assert_reads_back(when, locale, dual=False, start=None):
    text = format_date(when, locale=locale, dual=dual, year_start=start)
    again = parse_when(text, when.value.reform, locale=locale, year_start=start)
    assert (again.earliest, again.latest) == (when.earliest, when.latest), text
    assert bool(again.doubt) == bool(when.doubt), text


WORDED = [None, "en", *"da de es fr it nb nl pt sv".split()]
ALL_LOCALES = sorted(localedata.locale_identifiers())


@given(whens(), st.sampled_from(WORDED), st.booleans())
def test_words_read_back(when, locale, dual):
    assert_reads_back(when, locale, dual)


@given(whens(), st.sampled_from(ALL_LOCALES))
def test_any_locale_reads_back(when, locale):
    assert_reads_back(when, locale)


@pytest.mark.exhaustive
@given(whens(limit=3000))
@settings(max_examples=15)
def test_every_language_reads_back(when):
    for locale in (name for name in ALL_LOCALES if "_" not in name):
        assert_reads_back(when, locale)


@given(
    whens(limit=3000),
    st.booleans(),
    st.sampled_from(["England", "easter", "march", "pisan", "christmas", "byzantine"]),
)
def test_with_a_start_it_reads_back_or_is_an_error(when, dual, start):
    try:
        format_date(when, dual=dual, year_start=start)
    except CalendarError as error:
        assume(not re.search("no dual years|before AD 1|the day twice", str(error)))
        raise
    assert_reads_back(when, None, dual, start)


def test_a_whole_year_is_never_dual():
    assert format_date(Year(1732), dual=True) == "1732"


@pytest.mark.parametrize(
    ("text", "words"),
    [("1 BC to AD 1000", "between 1 BC and AD 1000"), ("AD 1 to 1000", "between AD 1 and 1000")],
)
def test_a_late_year_has_its_era_only_after_one_bc(text, words):
    assert format_date(parse_when(text)) == words


@pytest.mark.parametrize(
    "text", ["before May 1731", "after May 1731", "from May 1731 to June 1731"]
)
def test_a_bound_stays_one_under_a_start_of_the_year(text):
    assert format_date(parse_when(text, year_start="England"), year_start="England") == text


@pytest.mark.parametrize(
    ("year", "alone", "in_a_day"),
    [
        (0, "1 BC", "1 BC"),
        (1, "AD 1", "AD 1"),
        (99, "AD 99", "AD 99"),
        (100, "100", "100"),
        (9999, "9999", "9999"),
        (10_000, "AD 10000", "10000"),
    ],
)
def test_when_a_year_has_its_era(year, alone, in_a_day):
    assert str(When(Year(year))) == alone
    assert format_date(Date(year, 5, 3)) == f"3 May {in_a_day}"


@pytest.mark.parametrize(
    ("date", "year"),
    [
        (Date(1732, 3, 24), "1731/2"),
        (Date(1732, 3, 25), "1732"),
        (Date(1710, 1, 1), "1709/10"),
        (Date(1700, 1, 1), "1699/1700"),
        (Date(1751, 1, 1), "1750/1"),
        (Date(1752, 1, 1), "1752"),
        (Date(101, 1, 1), "100/1"),
        (Date(100, 1, 1), "100"),
    ],
)
def test_which_days_have_a_dual_year(date, year):
    assert format_date(date, dual=True).split()[-1] == year
