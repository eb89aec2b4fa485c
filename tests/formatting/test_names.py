"""Names on their own, and the weekday in a date."""

import calendar
import datetime

import pytest
from babel import localedata
from babel.dates import format_date as babel_date
from babel.dates import get_month_names

from calendrics import CalendarError, Date, Month, When, parse_date
from calendrics.formatting import format_date, month_names

EVE = Date(2026, 12, 24)


def test_english_months_are_those_of_the_standard_library():
    assert month_names() == {number: calendar.month_name[number] for number in range(1, 13)}
    assert list(month_names(width="abbreviated").values()) == calendar.month_abbr[1:]


@pytest.mark.parametrize("locale", ["pl", "fi", "ja"])
@pytest.mark.parametrize("width", ["wide", "abbreviated"])
def test_other_months_are_babels(locale, width):
    expected = dict(get_month_names(width, "stand-alone", locale))
    assert month_names(locale=locale, width=width) == expected


def test_an_unknown_width():
    with pytest.raises(CalendarError, match="width must be one of 'wide', 'abbreviated'"):
        month_names(width="short")


@pytest.mark.parametrize("locale", ["en", "de", "fr", "es", "ru", "hu", "ja", "fi", "he"])
def test_a_date_with_its_weekday_is_what_babel_writes(locale):
    day = datetime.date(2026, 12, 24)
    assert format_date(day, locale=locale, weekday=True) == babel_date(day, "full", locale)


@pytest.mark.parametrize(
    ("value", "options", "text"),
    [
        (Date(1066, 10, 14), {}, "Saturday 14 October 1066"),
        (When(EVE), {}, "Thursday 24 December 2026"),
        (Date(1649, 1, 30), {"year_start": "England"}, "Tuesday 30 January 1648"),
        (When(Date(1649, 1, 30)), {"dual": True}, "Tuesday 30 January 1648/9"),
        (When(EVE, doubt="about"), {}, "about 24 December 2026"),
        (When(EVE, "between", EVE), {}, "between 24 December 2026 and 24 December 2026"),
        (Month(2026, 12), {}, "December 2026"),
    ],
)
def test_only_an_exact_day_has_one(value, options, text):
    assert format_date(value, weekday=True, **options) == text


@pytest.mark.exhaustive
def test_it_reads_back_in_every_language():
    days = [month.first for month in Month(2026, 1).through(Month(2026, 12))]
    days += [*EVE.through(EVE.add(days=6)), Date(-43, 3, 15), Date(66, 3, 15)]
    failures = []
    for locale in localedata.locale_identifiers():
        for day in days:
            text = format_date(day, locale=locale, weekday=True)
            try:
                assert parse_date(text, locale=locale) == day
            except (AssertionError, CalendarError) as error:
                failures.append(f"{locale}: {text}: {error}")
                break
    assert failures == []
