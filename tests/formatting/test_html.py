import datetime
import io
import re
from itertools import groupby, pairwise
from xml.etree.ElementTree import fromstring

import attrs
import pytest
from axe_playwright_python.sync_playwright import Axe
from markupsafe import Markup
from matplotlib.image import imread
from pypdf import PdfReader

from calendrics import (
    ISO_WEEKS,
    CalendarError,
    Date,
    Month,
    Reform,
)
from calendrics.formatting import (
    STYLESHEET,
    format_month,
    html_month,
    html_year,
)


def show(page, fragment, scheme="light"):
    page.emulate_media(color_scheme=scheme)
    background = {"light": "#fff", "dark": "#121212"}[scheme]
    page.set_content(
        '<!doctype html><html lang="en"><title>Test</title>'
        # One font on every machine, as the widths of words differ between them.
        "<style>:root {font-family: 'Liberation Serif', 'Times New Roman', 'DejaVu Sans'}"
        f":root {{color-scheme: {scheme}; background: {background}}} {STYLESHEET}</style>"
        f"<main><h1>Test</h1>{fragment}</main>"
    )


def days_with_class(html, name):
    cells = fromstring(html).iter("td")
    return [cell[0].get("datetime") for cell in cells if name in cell.get("class", "").split()]


@pytest.mark.exhaustive
def test_structure_in_a_browser(page):
    show(page, html_month(Month(1752, 9), weeks=ISO_WEEKS))
    table = page.get_by_role("table", name="September 1752")
    assert (table.get_attribute("lang"), table.get_attribute("dir")) == ("en", "ltr")
    assert table.get_by_role("columnheader", name="Wednesday").get_attribute("scope") == "col"
    assert table.get_by_role("rowheader").all_inner_texts() == ["36", "37", "38"]
    times = table.locator("time").all()
    assert [time.inner_text() for time in times] == [str(day) for day in (1, 2, *range(14, 31))]
    assert [time.get_attribute("datetime") for time in times] == [
        datetime.date(1752, 9, day).isoformat() for day in range(12, 31)
    ]


@pytest.mark.exhaustive
@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("locale", [None, "he", "ja"])
def test_axe_finds_nothing(page, scheme, locale):
    show(page, html_year(1752, weeks=ISO_WEEKS, highlight=Date(1752, 9, 14), locale=locale), scheme)
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()


@pytest.mark.exhaustive
def test_a_hebrew_day_lands_under_its_weekday(page):
    show(page, html_month(Month(2025, 1), locale="he"))
    day = page.locator("td:has([datetime='2025-01-01'])").bounding_box()
    wednesday, sunday = (
        page.get_by_role("columnheader", name=name).bounding_box()
        for name in ("יום רביעי", "יום ראשון")
    )
    assert day["x"] == pytest.approx(wednesday["x"], abs=1)
    assert sunday["x"] > wednesday["x"]


@pytest.mark.exhaustive
def test_hebrew_text_survives_a_real_bidi_algorithm(page):
    lines = format_month(Month(2025, 1), locale="he").splitlines()
    show(page, f"<pre dir=auto>{lines[1].replace('׳', '<b>׳</b>')}</pre>")
    lefts = [mark.bounding_box()["x"] for mark in page.locator("b").all()]
    assert lefts == sorted(set(lefts))
    assert lines[1].split()[3].strip("\u200e") == "ד׳"
    assert lines[2].index("1") == 10  # the fourth column


@pytest.mark.exhaustive
def test_columns(page):
    show(page, html_year(2025, columns=2))
    assert len({table.bounding_box()["x"] for table in page.locator("table").all()}) == 2


@pytest.mark.parametrize(
    ("year", "code", "before", "after"),
    [
        (1752, "GB", ["1752-09-13"], ["1752-09-14"]),
        (1918, "RU", ["1918-02-13"], ["1918-02-14"]),
        (1582, "BE", ["1582-12-31"], []),
        (1701, "CH-ZH", [], ["1701-01-12"]),
        (1700, "SE", ["1700-03-10"], ["1700-03-11"]),
        (1712, "SE", [], []),
    ],
)
def test_the_days_beside_a_gap(year, code, before, after):
    html = html_year(year, code)
    assert (days_with_class(html, "before-gap"), days_with_class(html, "after-gap")) == (
        before,
        after,
    )


def test_weekday_and_highlight_classes():
    html = html_month(Month(1752, 9), highlight=[Date(1752, 9, 2)], day_of_year=True)
    assert days_with_class(html, "highlight") == ["1752-09-13"]
    assert days_with_class(html, "sunday") == ["1752-09-17", "1752-09-24"]
    assert next(fromstring(html).iter("time")).text == "245"


def test_a_reforms_name_is_escaped():
    name = '"><script>alert(1)</script>&'
    html = html_month(Month(1800, 1, attrs.evolve(Reform.starting(1800, 1, 20), name=name)))
    assert "<script" not in html
    assert fromstring(html).find(".//td[@title]").get("title").startswith(name)


@pytest.mark.exhaustive
def test_a_browser_takes_every_datetime_for_a_date(page):
    months = [Month(1, 1), Month(0, 12), Month(-43, 3), Month(10_000, 1)]
    show(page, "".join(map(html_month, months)) + "<input type=date>")
    taken = page.evaluate(
        "[...document.querySelectorAll('time')].map("
        "time => Object.assign(document.querySelector('input'), {value: time.dateTime}).value)"
    )
    assert (len(taken), all(taken), taken[-1]) == (29 + 31, True, "10000-01-31")
    assert page.locator("data").first.get_attribute("value") == "0000-12-30"


def test_a_vertical_script_has_a_direction_that_html_knows():
    assert fromstring(html_month(Month(2025, 1), locale="mn_Mong")).get("dir") == "ltr"


DECEMBER, EVE = Month(2026, 12), Date(2026, 12, 24)
NOTES = {
    EVE: ["Carols at <St Mary's>", "Weihnachtsgeschenkeeinpacken"],
    datetime.datetime(2026, 12, 24, 23): "Mass",
    datetime.date(2026, 12, 31): "Party",
}


def test_links_and_notes():
    table = fromstring(html_month(DECEMBER, link={EVE: '/day?a=1&b="2"'}, notes=NOTES))
    assert [(link.get("href"), link[0].text) for link in table.iter("a")] == [
        ('/day?a=1&b="2"', "24")
    ]
    assert [[item.text for item in notes] for notes in table.iter("ul")] == [
        [*NOTES[EVE], "Mass"],
        ["Party"],
    ]


def test_functions_are_asked_for_each_date():
    html = html_year(
        1752, link=lambda date: f"/{date}", notes=lambda date: "x" if date.day == 1 else ""
    )
    assert (html.count("<a "), html.count("<li"), 'href="/1752-09-02"' in html) == (355, 12, True)


@pytest.mark.parametrize(
    "url", ["HTTPS://a.example", "mailto:a@b.example", "#d", "?t=1:2", "a/b:c"]
)
def test_safe_urls(url):
    assert fromstring(html_month(DECEMBER, link={EVE: url})).find(".//a").get("href") == url


@pytest.mark.parametrize("url", ["javascript:x", " JavaScript:x", "java\tscript:x", "\1data:,x"])
def test_other_schemes_are_refused(url):
    with pytest.raises(CalendarError, match=r"the link of 2026-12-24.*use a relative URL"):
        html_month(DECEMBER, link={EVE: url})


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"link": "/day/{}"}, "link must be a mapping or a function"),
        ({"notes": {24: "Eve"}}, "a key of notes must be a Date"),
        ({"notes": {EVE: [3]}}, "a note of 2026-12-24 must be a string"),
        ({"link": lambda date: 1}, "the link of 2026-12-01 must be a string"),
    ],
)
def test_what_would_be_lost_without_a_word(options, cause):
    with pytest.raises(TypeError, match=cause):
        html_month(DECEMBER, **options)


@pytest.mark.exhaustive
@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("width", [320, 1200])
def test_a_planner_fits_and_passes_axe(page, scheme, width):
    page.set_viewport_size({"width": width, "height": 800})
    show(page, html_month(DECEMBER, highlight=EVE, link=lambda day: f"/{day}", notes=NOTES), scheme)
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()
    assert page.evaluate("document.documentElement.scrollWidth") == width
    assert page.locator("tbody").bounding_box()["width"] == pytest.approx(width - 16, abs=2)
    page.set_viewport_size({"width": 1280, "height": 720})


def test_a_date_picker():
    html = html_month(Month(2026, 2), rows=6, adjacent=True, weeks=ISO_WEEKS, day_of_year=True)
    table = fromstring(html)
    days = [datetime.date(2026, 1, 26) + datetime.timedelta(step) for step in range(42)]
    assert [time.text for time in table.iter("time")] == [str(int(f"{day:%j}")) for day in days]
    assert days_with_class(html, "adjacent") == [str(day) for day in days if day.month != 2]
    assert [row[0].text for row in table.find("tbody")] == ["5", "6", "7", "8", "9", "10"]


def test_rows_alone_are_empty():
    rows = fromstring(html_month(Month(1752, 9), rows=6, weeks=ISO_WEEKS)).find("tbody")
    assert [len(row) for row in rows] == [8] * 6
    assert [row[0].text for row in rows] == ["36", "37", "38", None, None, None]


def test_classes_and_a_highlight_by_datetime_date():
    classes = {EVE: 'busy "><script>', datetime.date(2026, 12, 25): ["busy", "feast"]}
    html = html_month(DECEMBER, classes=classes, highlight=datetime.date(2026, 12, 1))
    assert "<script" not in html
    assert days_with_class(html, "busy") == ["2026-12-24", "2026-12-25"]
    assert days_with_class(html, "highlight") == ["2026-12-01"]
    year = html_year(2026, classes=lambda date: "first" if date.day == 1 else None)
    assert len(days_with_class(year, "first")) == 12


# For each word in the elements that are named: its rectangles, one for each line that it is on.
WORDS = """selector => [...document.querySelectorAll(selector)].flatMap(element =>
    [...element.textContent.matchAll(/\\S+/g)].map(word => {
        const range = document.createRange();
        range.setStart(element.firstChild, word.index);
        range.setEnd(element.firstChild, word.index + word[0].length);
        return [...range.getClientRects()].map(box => [box.left, box.right]);
    }))"""


@pytest.mark.exhaustive
@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("locale", ["de", "ar"])
def test_on_a_phone_no_word_breaks_or_touches(page, scheme, locale):
    page.set_viewport_size({"width": 360, "height": 800})
    notes = dict.fromkeys(Date(2026, 11, 30).through(Date(2026, 12, 2)), "Konferenz in Hamburg")
    show(page, html_month(DECEMBER, notes=notes, locale=locale, rows=6, adjacent=True), scheme)
    assert [len(lines) for lines in page.evaluate(WORDS, "li")] == [1] * 9
    heads = sorted(line for (line,) in page.evaluate(WORDS, "abbr"))
    assert all(right + 3 < left for (_, right), (left, _) in pairwise(heads))
    assert page.evaluate("document.querySelector('table').scrollWidth") <= 344
    results = Axe().run(page)
    assert results.violations_count == 0, results.generate_report()
    page.set_viewport_size({"width": 1280, "height": 720})


@pytest.mark.exhaustive
@pytest.mark.parametrize("options", [{}, {"columns": 2}, {"notes": {EVE: "Carols"}}])
def test_on_paper_no_month_is_split(page, options):
    show(page, html_year(2026, **options))
    sheets = [sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf(format="A5"))).pages]
    assert len(sheets) > 1
    for text in sheets:
        counts = [len(re.findall(rf"\b{number}\b", text)) for number in (2026, 1, 28)]
        assert len(set(counts)) == 1, text


@pytest.mark.exhaustive
def test_on_paper_a_marked_day_needs_no_background(page):
    show(page, html_month(DECEMBER, highlight=EVE))
    page.emulate_media(media="print")
    style = page.locator(".highlight").evaluate("cell => getComputedStyle(cell)")
    page.emulate_media(media="screen")
    assert (style["color"], style["outlineStyle"]) == ("rgb(0, 0, 0)", "solid")


@pytest.mark.exhaustive
@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_todays_ring_shows_within_a_marked_day(page, scheme):
    show(page, html_month(DECEMBER, highlight=EVE, today=EVE), scheme)
    pixels = imread(io.BytesIO(page.locator(".today").screenshot()))
    reds = pixels[len(pixels) // 2, 1:8, 0]  # inwards from the left edge, short of the digits
    assert [is_white for is_white, _ in groupby(reds > 0.8)] == [False, True, False]


@pytest.mark.exhaustive
def test_a_link_in_a_note_stays_in_its_line(page):
    notes = {EVE: Markup('See <a href="/1">carols</a>')}
    show(page, html_month(DECEMBER, notes=notes, link={EVE: "/24"}, highlight=EVE))
    displays = page.locator("a").evaluate_all("all => all.map(a => getComputedStyle(a).display)")
    assert displays == ["block", "inline"]
    assert Axe().run(page).violations_count == 0


def test_html_has_a_time_element_from_the_first_day_of_its_calendar():
    html = html_month(Month(1, 1))  # the Julian 3 January is the Gregorian 1 January
    assert '<data value="0000-12-31">2</data>' in html
    assert '<time datetime="0001-01-01">3</time>' in html


def test_a_highlight_that_lists_its_days_is_not_called():
    class Rota(list):
        def __call__(self):
            raise AssertionError("it was called")

    assert days_with_class(html_month(DECEMBER, highlight=Rota([EVE])), "highlight") == [
        "2026-12-24"
    ]
