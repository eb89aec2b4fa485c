import datetime
import io
import re
from calendar import day_name
from xml.etree.ElementTree import fromstring

import holidays
import numpy as np
import pytest
from axe_playwright_python.sync_playwright import Axe
from dateutil.relativedelta import relativedelta
from dateutil.rrule import WEEKLY, rrule
from hypothesis import example, given
from hypothesis import strategies as st
from pypdf import PdfReader

from calendrics import Date, Month, ParseError
from tests.recipes.pages import recipes
from tests.strategies import reforms

PAGE = recipes("programs.rst", "planner")
planner = PAGE["planner"]


@given(st.dates(datetime.date(1500, 1, 1), datetime.date(2100, 1, 1)), st.integers(0, 40), reforms)
def test_the_planner_links_and_notes_each_day_of_an_event(first, length, reform):
    days = [first + datetime.timedelta(step) for step in range(length + 1)]
    month = Month.of(Date.from_date(first, reform))
    for convert in (lambda day: day, Date.from_date):
        table = fromstring(planner(month, [("<Fair>", convert(first), convert(days[-1]))]))
        shown = {time.get("datetime") for time in table.iter("time")}
        wanted = [f"#{day}" for day in days if str(day) in shown]
        assert [link.get("href") for link in table.iter("a")] == wanted != []
        assert [note.text for note in table.iter("li")] == ["<Fair>"] * len(wanted)


@given(st.dates(datetime.date(1800, 1, 1)), st.integers(1800, 9998))
@example(datetime.date(1600, 2, 29), 1900)
def test_a_coming_birthday_against_dateutil(born, year):
    today = datetime.date(year, 1, 1)
    people = {"with": born.isoformat(), "without": f"{born.day} {born:%B}"}
    found = [(day.to_date(), name) for day, name in PAGE["coming_birthdays"](people, today)]
    assert found == [(born + relativedelta(year=year), name) for name in people]


@pytest.mark.parametrize("text", ["03/04", "03/04/1990"])
def test_an_ambiguous_birthday_asks_for_an_order_and_takes_it(text):
    arguments = {"Ann": text}, datetime.date(2027, 1, 1)
    with pytest.raises(ParseError, match=r"3 April.* or 4 March.*: pass order="):
        PAGE["coming_birthdays"](*arguments)
    assert PAGE["coming_birthdays"](*arguments, order="dmy") == [(Date(2027, 4, 3), "Ann")]
    assert PAGE["coming_birthdays"](*arguments, order="mdy") == [(Date(2027, 3, 4), "Ann")]


@pytest.mark.exhaustive
@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize(("country", "locale"), [("US", "en_US"), ("IL", "he"), ("JP", "ja")])
def test_a_wall_calendar_has_every_holiday_on_one_sheet(page, country, locale, paper):
    page.set_content(PAGE["wall_calendar"](2027, holidays.country_holidays(country), locale))
    marked = [time.get_attribute("datetime") for time in page.locator("[role=mark]").all()]
    assert marked == sorted(map(str, holidays.country_holidays(country, years=2027)))
    assert len(PdfReader(io.BytesIO(page.pdf(format=paper))).pages) == 1
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()


@given(st.dates(datetime.date(1800, 1, 1), datetime.date(2200, 1, 1)), st.integers(0, 6))
def test_a_fortnightly_rota_against_dateutil(first, number):
    last = first + datetime.timedelta(100)
    weekly = rrule(WEEKLY, first, until=last, byweekday=number)
    found = PAGE["fortnightly"](day_name[number], first, last)
    assert [day.to_date() for day in found] == [moment.date() for moment in weekly][::2]


@pytest.mark.parametrize("number", range(1, 13))
def test_working_days_against_numpy(number):
    first, days_off = np.datetime64(f"2027-{number:02}"), list(holidays.DE(years=2027))
    expected = np.busday_count(first, first + np.timedelta64(1, "M"), holidays=days_off)
    assert len(PAGE["working_days"](Month(2027, number), holidays.DE())) == expected


def test_the_month_page_compares_with_today():
    def get(month):
        return PAGE["app"].test_client().get("/", query_string={"month": month})

    today = datetime.date.today()
    assert "It is now" in get(f"{today:%Y-%m}").text
    assert 'aria-current="date"' in get(f"{today:%Y-%m}").text
    assert "is over" in get("2001-02").text
    assert "<caption>February 2001</caption>" in get("2001-02").text
    assert not re.search("is over|is now", get(f"{today.year + 1}-01").text)
    assert [get(text).status_code for text in ("2011-13", "", "999999-12")] == [400] * 3


@given(st.dates(datetime.date(1753, 1, 1)), st.sampled_from(day_name[:]))
def test_in_ones_own_grid_each_day_is_under_its_head(day, first):
    heads, *weeks = PAGE["rows_of"](Month(day.year, day.month), first, None)
    (column,) = [week.index(day.day) for week in weeks if day.day in week]
    assert heads[column] == day.strftime("%a")
