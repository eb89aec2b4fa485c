import datetime

import pytest
from babel.dates import format_date as babel_date
from hypothesis import given
from hypothesis import strategies as st

from calendrics import GREGORIAN, JULIAN, Date, parse_date
from calendrics.formatting import format_date
from tests.strategies import dates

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


@given(dates(), st.booleans(), st.none() | st.sampled_from(LOCALES))
def test_parse_date_reads_it_back(date, dual, locale):
    assert (
        parse_date(format_date(date, dual=dual, locale=locale), date.reform, locale=locale) == date
    )
