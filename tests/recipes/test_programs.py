import datetime
import io
import re
from calendar import Calendar, day_name
from collections import Counter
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

from calendrics import US_WEEKS, Date, DateRange, Month, ParseError
from tests.formatting.test_html import show
from tests.recipes.pages import recipes
from tests.strategies import reforms

PAGE = recipes("programs.rst", "booking_bars")
planner = PAGE["planner"]


@given(st.dates(datetime.date(1753, 1, 1), datetime.date(2100, 1, 1)), st.integers(0, 40), reforms)
def test_the_planner_links_and_notes_each_day_of_an_event(first, length, reform):
    days = [first + datetime.timedelta(step) for step in range(length + 1)]
    month = Month.of(Date.from_date(first, reform))
    for convert in (lambda day: day, Date.from_date):
        table = fromstring(
            planner(month, [("<Fair>", DateRange(convert(first), convert(days[-1])))])
        )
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
    found = PAGE["fortnightly"](day_name[number], DateRange(first, last))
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


WINTER = [datetime.date(2026, 11, 20) + datetime.timedelta(step) for step in range(80)]
# Each is a list of `datetime.date`s.
stays = st.builds(
    lambda start, length: WINTER[start : start + length], st.integers(0, 79), st.integers(1, 50)
)


def named(stays):
    return [(f"<{number}>", DateRange(days[0], days[-1])) for number, days in enumerate(stays)]


def without_style(html):
    return fromstring(html.partition("</style>")[2])


@given(stays)
def test_days_by_month_against_a_count(days):
    found = PAGE["days_by_month"](DateRange(days[0], days[-1]))
    assert {str(month): n for month, n in found.items()} == Counter(f"{day:%Y-%m}" for day in days)


@given(st.sampled_from(WINTER), st.lists(stays, max_size=4))
def test_a_week_lists_each_event_under_each_of_its_days(day, stays):
    for options, first_weekday in (({}, 0), ({"rule": US_WEEKS}, 6)):
        weeks = Calendar(first_weekday).monthdatescalendar(day.year, day.month)
        (week,) = [week for week in weeks if day in week]
        columns = without_style(PAGE["week_view"](day, named(stays), **options))
        for date, (head, *titles) in zip(week, columns, strict=True):
            assert head.text == f"{date:%a} {date.day} {date:%b}"
            assert [p.text for p in titles] == [f"<{n}>" for n, s in enumerate(stays) if date in s]


@given(st.sampled_from(WINTER), st.lists(stays, max_size=4), st.integers(0, 6))
def test_bars_cover_just_the_booked_days_of_the_month(day, stays, first_weekday):
    chart = PAGE["booking_bars"](Month.of(day), named(stays), day_name[first_weekday])
    weeks = Calendar(first_weekday).monthdatescalendar(day.year, day.month)
    covered = [[] for _ in stays]
    for week, row in zip(weeks, without_style(chart).iter("div"), strict=True):
        for bar in row.iter("p"):
            number, column, length = map(int, re.findall(r"\d+", bar.text + bar.get("style")))
            covered[number] += (days := week[column - 1 :][:length])
            assert ("begins" in bar.get("class")) == (days[0] == stays[number][0])
            assert ("ends" in bar.get("class")) == (days[-1] == stays[number][-1])
    assert covered == [[date for date in days if date.month == day.month] for days in stays]


@pytest.mark.exhaustive
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_in_a_browser_each_bar_lies_under_its_days_and_hides_no_other(page, scheme):
    stays = [WINTER[14:16], WINTER[13:17], WINTER[15:16]]  # from Thursday 3 December
    events = [(name * 40, days) for name, days in named(stays)]
    chart = PAGE["booking_bars"](Month(2026, 12), events)
    show(page, chart + PAGE["week_view"](WINTER[14], events), scheme)
    bars = [bar.bounding_box() for bar in page.locator(".bookings p").all()]
    for days, bar in zip(stays, bars, strict=True):
        first, last = (
            page.get_by_text(f"{day:%a} {day.day}", exact=True).bounding_box()
            for day in (days[0], days[-1])
        )
        edges = first["x"], last["x"] + last["width"]
        assert (bar["x"], bar["x"] + bar["width"]) == pytest.approx(edges, abs=1)
    assert len({bar["y"] for bar in bars}) == 3
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()
