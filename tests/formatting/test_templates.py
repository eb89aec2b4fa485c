"""Calendars in templates, notebooks and screen readers."""

import copy
import datetime
import json
import pickle
from xml.etree.ElementTree import fromstring

import jinja2
import msgspec
import numpy as np
import pytest
import yaml
from axe_playwright_python.sync_playwright import Axe
from django.core.cache.backends.locmem import LocMemCache
from django.template import Context, Engine
from django.utils.html import format_html
from IPython.core.formatters import DisplayFormatter
from markupsafe import Markup

from calendrics import ISO_WEEKS, CalendarError, Date, Month
from calendrics.formatting import STYLESHEET, Html, format_month, html_month, html_year
from tests.formatting.test_html import days_with_class, show

DECEMBER, EVE = Month(2026, 12), Date(2026, 12, 24)
each_calendar = pytest.mark.parametrize(
    "html", [html_month(DECEMBER), html_year(2026)], ids=["month", "year"]
)


def rendered(value):
    by_jinja = jinja2.Environment(autoescape=True).from_string("{{ x }}").render(x=value)
    return by_jinja, Engine().from_string("{{ x }}").render(Context({"x": value}, use_tz=False))


@each_calendar
def test_a_template_leaves_it_unescaped(html):
    assert rendered(html) == (html, html)


@each_calendar
def test_a_pickle_a_copy_and_a_cache_keep_it_html(html):
    cache = LocMemCache("calendars", {})
    cache.set("table", html)
    kept = [pickle.loads(pickle.dumps(html, protocol)) for protocol in range(6)]
    for again in (*kept, copy.copy(html), copy.deepcopy(html), cache.get("table")):
        assert (type(again), rendered(again)) == (Html, (html, html))


def test_it_is_html_in_a_format_and_the_text_beside_it_is_not():
    html = html_month(DECEMBER)
    made = [Markup("{}{}").format(html, "<"), Markup("%s%s") % (html, "<")]
    made += [Markup("").join([html, "<"]), format_html("{}{}", html, "<")]
    assert made == [f"{html}&lt;"] * 4


@pytest.mark.parametrize(
    ("write", "read"),
    [(msgspec.json.encode, msgspec.json.decode), (yaml.safe_dump, yaml.safe_load)],
)
def test_msgspec_and_pyyaml_need_a_plain_string(write, read):
    html = html_month(DECEMBER)
    with pytest.raises((TypeError, yaml.YAMLError)):
        write(html)
    assert rendered(Html(read(write(str(html))))) == (html, html)


@each_calendar
def test_what_is_made_from_it_is_plain_text(html):
    made = [html + "", "" + html, f"{html}", html.strip(), format(html), html[:]]
    made += [str(html), json.loads(json.dumps(html))]
    for text in made:
        assert (type(text), text) == (str, html)
        assert all(page.startswith("&lt;") for page in rendered(text))


@each_calendar
def test_a_notebook_draws_it_with_its_style(html):
    shown, _ = DisplayFormatter().format(html)
    assert shown["text/html"] == f"<style>{STYLESHEET}</style>{html}"


def test_highlight_takes_a_function():
    html = html_month(DECEMBER, highlight=lambda day: day.day > 29)
    assert days_with_class(html, "highlight") == ["2026-12-30", "2026-12-31"]
    assert [time.text for time in fromstring(html).iterfind(".//*[@role='mark']")] == ["30", "31"]
    assert format_month(DECEMBER, highlight=lambda day: day == EVE).count("\x1b[7m24") == 1


def test_highlight_takes_a_run_of_days():
    html = html_month(DECEMBER, highlight=EVE.through(EVE.add(days=1)))
    assert days_with_class(html, "highlight") == ["2026-12-24", "2026-12-25"]


@pytest.mark.parametrize(
    ("value", "is_marked"),
    [(False, False), (np.False_, False), (True, True), (None, True), (0, True), ("", True)],
)
def test_only_false_marks_nothing(value, is_marked):
    html = html_month(DECEMBER, highlight={EVE: value})
    assert days_with_class(html, "highlight") == ["2026-12-24"] * is_marked


@pytest.mark.parametrize("option", ["highlight", "today"])
def test_a_text_for_a_day_gets_advice(option):
    with pytest.raises(TypeError, match=r"write parse_date\('2026-12-24'\)"):
        html_month(DECEMBER, **{option: "2026-12-24"})


@pytest.mark.parametrize("today", [EVE, datetime.datetime(2026, 12, 24, 18)])
def test_today(today):
    for html in (html_month(DECEMBER, today=today), html_year(2026, today=today)):
        assert days_with_class(html, "today") == ["2026-12-24"]
        assert [
            cell[0].text for cell in fromstring(html).iterfind(".//*[@aria-current='date']")
        ] == ["24"]


def test_the_clock_is_not_read_unasked():
    assert "today" not in html_month(Month.today())


@pytest.mark.parametrize(
    ("link", "url"),
    [
        (Markup("/day?m=12&amp;d=1"), "/day?m=12&d=1"),
        (Markup("/day?m=12&copy=1"), "/day?m=12&copy=1"),
        (Markup('/a"b'), '/a"b'),
        ("/day?m=12&amp;d=1", "/day?m=12&amp;d=1"),
    ],
)
def test_a_link_that_is_html_is_escaped_once(link, url):
    assert fromstring(html_month(DECEMBER, link={EVE: link})).find(".//a").get("href") == url


@pytest.mark.parametrize("link", ["javascript&colon;x", "&#106avascript:x", "java&#x09;script:x"])
def test_its_scheme_is_checked_as_a_browser_reads_it(link):
    with pytest.raises(CalendarError, match="the scheme 'javascript'"):
        html_month(DECEMBER, link={EVE: Markup(link)})


@pytest.mark.exhaustive
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_on_a_phone_the_keyboard_reaches_the_weekend(page, scheme):
    page.set_viewport_size({"width": 360, "height": 800})
    options = {"weeks": ISO_WEEKS, "highlight": [EVE, EVE.add(days=1)], "today": EVE}
    show(page, html_month(DECEMBER, notes=lambda day: "Weihnachtsmarkt", **options), scheme)
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()
    sunday = "document.querySelector('th.sunday').getBoundingClientRect().right"
    assert page.evaluate(sunday) > 360
    page.keyboard.press("Tab")
    for _ in range(20):
        page.keyboard.press("ArrowRight")
    page.wait_for_function(f"{sunday} <= 360", timeout=5000)
    assert page.get_by_role("cell").locator("[role=mark]").all_inner_texts() == ["24", "25"]
    page.set_viewport_size({"width": 1280, "height": 720})
