"""Calendars with the mappings and the markup of other libraries."""

import datetime
import re
from collections import UserDict, defaultdict
from xml.etree.ElementTree import fromstring

import holidays
import pytest
from django.utils.functional import lazystr
from django.utils.html import format_html
from django.utils.safestring import mark_safe
from markupsafe import Markup

from calendrics import Date, Month
from calendrics.formatting import format_month, format_months, format_year, html_month, html_year
from tests.formatting.test_html import days_with_class

DECEMBER, EVE = Month(2027, 12), Date(2027, 12, 24)
CHRISTMAS = ["2027-12-25", "2027-12-26"]


def notes_in(html):
    return [note.text for note in fromstring(html).iter("li")]


@pytest.mark.parametrize("years", [None, 2026, 2027])
def test_holidays_are_noted_once_whichever_years_are_filled(years):
    html = html_month(DECEMBER, notes=holidays.DE(years=years, language="de"))
    assert notes_in(html) == ["Erster Weihnachtstag", "Zweiter Weihnachtstag"]


def test_holidays_in_every_option():
    assert days_with_class(html_month(DECEMBER, highlight=holidays.DE()), "highlight") == CHRISTMAS
    classes = html_month(DECEMBER, classes=holidays.DE(language="de"))
    assert days_with_class(classes, "Weihnachtstag") == CHRISTMAS
    links = fromstring(html_month(DECEMBER, link=holidays.DE())).iter("a")
    assert [link[0].get("datetime") for link in links] == CHRISTMAS


def test_holidays_of_the_months_on_each_side_and_of_a_year():
    html = html_month(DECEMBER, highlight=holidays.DE(), adjacent=True)
    assert days_with_class(html, "highlight") == [*CHRISTMAS, "2028-01-01"]
    year = html_year(2027, highlight=holidays.DE())
    assert days_with_class(year, "highlight") == sorted(map(str, holidays.DE(years=2027)))


def test_holidays_in_text():
    def marked(text):
        return re.findall("\x1b\\[7m(..)", text)

    assert marked(format_month(DECEMBER, highlight=holidays.DE())) == ["25", "26"]
    assert marked(format_months([Month(2027, 12, "julian")], highlight=holidays.DE())) == [
        "12",
        "13",
        "19",
    ]
    assert len(marked(format_year(2027, highlight=holidays.DE()))) == len(holidays.DE(years=2027))


@pytest.mark.parametrize("month", [Month(-43, 3), Month(10_000, 1)])
def test_a_day_that_datetime_lacks_is_no_holiday(month):
    assert notes_in(html_month(month, notes=holidays.DE())) == []


class ByJulianDay(UserDict):
    def __contains__(self, date):
        return any(date.julian_day == key.julian_day for key in self.data)


@pytest.mark.parametrize("make", [dict, ByJulianDay, lambda given: defaultdict(list, given)])
def test_other_mappings_are_read_and_left_as_they_were(make):
    notes = make({EVE: ["Carols"]})
    assert notes_in(html_month(DECEMBER, notes=notes)) == ["Carols"]
    assert list(notes) == [EVE]


def test_every_key_of_a_mapping_is_highlighted():
    html = html_month(DECEMBER, highlight={EVE: None, datetime.date(2027, 12, 25): ""})
    assert days_with_class(html, "highlight") == ["2027-12-24", "2027-12-25"]


class Event:
    """It is HTML but no string, and can be iterated, like a Django form."""

    def __html__(self):
        return '<a href="/1?a&amp;b">R &amp; J</a>'

    def __iter__(self):
        raise AssertionError("it is one note")


LINK = '<a href="/1?a&amp;b">{}</a>'


@pytest.mark.parametrize(
    "note", [Markup(LINK).format("R & J"), format_html(LINK, "R & J"), Event()], ids=type
)
def test_markup_is_html_and_text_beside_it_is_not(note):
    assert "<li" in html_month(DECEMBER, notes={EVE: note})
    linked, plain = fromstring(html_month(DECEMBER, notes={EVE: [note, "<b>&"]})).iter("li")
    assert (linked[0].get("href"), linked[0].text, plain.text) == ("/1?a&b", "R & J", "<b>&")


@pytest.mark.parametrize("wrap", [str, Markup, mark_safe, lazystr])
def test_a_link_or_a_class_is_text_and_is_escaped_once(wrap):
    text = '/a?b&c="><i>'
    cell = fromstring(html_month(DECEMBER, link={EVE: wrap(text)}, classes={EVE: wrap(text)})).find(
        ".//td[a]"
    )
    assert (cell[0].get("href"), cell.get("class")) == (text, f"friday {text}")


def test_a_lazy_translation_is_one_note():
    assert notes_in(html_month(DECEMBER, notes={EVE: lazystr("<Eve>")})) == ["<Eve>"]


def test_a_class_with_a_false_value_is_not_set():
    html = html_month(DECEMBER, classes={EVE: {"busy": False, "feast": True, "late": None}})
    assert (
        fromstring(html).find(".//time[@datetime='2027-12-24']/..").get("class") == "friday feast"
    )
