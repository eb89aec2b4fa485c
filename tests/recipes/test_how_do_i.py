import datetime
from calendar import day_name
from collections import Counter
from xml.etree.ElementTree import fromstring

import holidays
import pytest
from dateutil.relativedelta import relativedelta
from hypothesis import example, given, settings
from hypothesis import strategies as st

from calendrics import GREGORIAN, Date, Month, When, Year, parse_when
from tests.recipes.pages import recipe, recipes
from tests.strategies import dates, reforms

HOW_DO_I = recipes("how-do-i.rst", "planner")
planner = HOW_DO_I["planner"]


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


@pytest.mark.filterwarnings("default")  # those of an older Matplotlib are not ours to fail on
@given(st.lists(dates(limit=1800), min_size=1, max_size=5))
@settings(max_examples=10)
def test_the_chart_has_a_bar_for_each_year(deaths):
    (axes,) = recipe("how-do-i.rst", "chart")(deaths).axes
    bars = {round(bar.get_center()[0]): bar.get_height() for bar in axes.patches}
    assert bars == Counter(date.year for date in deaths)
    for tick, label in zip(axes.get_xticks(), axes.get_xticklabels(), strict=True):
        assert parse_when(label.get_text()) == When(Year(int(tick)))


@given(st.dates(), st.integers(1, 9999))
@example(datetime.date(1600, 2, 29), 1900)
def test_an_anniversary_against_dateutil(day, year):
    found = HOW_DO_I["anniversary"](Date.from_date(day, GREGORIAN), year)
    assert found.to_date() == day + relativedelta(year=year)


@pytest.mark.parametrize("date", [Date(1700, 2, 29), Date(1712, 2, 30, "SE")])
def test_the_anniversary_of_a_day_that_our_calendar_lacks(date):
    assert str(HOW_DO_I["anniversary"](date, 2027)) == "2027-02-28"


@given(dates(limit=1800), st.integers(0, 40_000))
@example(Date(1850, 8, 31), 18_108)
@example(Date(1700, 9, 3), 18_993)
def test_the_true_birth_date_is_among_those_found(born, days):
    died = born.add(days=days)
    assert born in HOW_DO_I["birth_dates"](died, *born.until(died))


def test_every_birth_date_that_gives_the_age_is_found():
    found = HOW_DO_I["birth_dates"](Date(1900, 2, 28), 0, 1, 0)
    assert found == [Date(1900, 1, day) for day in (28, 29, 30, 31)]


@pytest.mark.parametrize(("country", "locale"), [("US", None), ("IL", "he"), ("JP", "ja")])
def test_a_wall_calendar_has_every_holiday(country, locale):
    page = HOW_DO_I["wall_calendar"](2027, holidays.country_holidays(country), locale)
    cells = fromstring(page.partition("</style>")[2]).iterfind(".//td[ul]")
    noted = {cell[0].get("datetime"): cell[1][0].text for cell in cells}
    assert noted == {
        str(day): name for day, name in holidays.country_holidays(country, years=2027).items()
    }


@given(st.dates(datetime.date(1753, 1, 1)), st.sampled_from(day_name[:]))
def test_in_ones_own_grid_each_day_is_under_its_head(day, first):
    heads, *weeks = HOW_DO_I["rows_of"](Month(day.year, day.month), first, None)
    (column,) = [week.index(day.day) for week in weeks if day.day in week]
    assert heads[column] == day.strftime("%a")
