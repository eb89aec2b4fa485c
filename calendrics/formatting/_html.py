"""Calendars as HTML fragments."""

from html import escape
from typing import Never, SupportsIndex

from calendrics._core._reform import Reform
from calendrics._core._switches import counts_after_gaps
from calendrics._core._weekday_enum import Weekday
from calendrics._core._year_argument import UNSTATED, YearLike, year_and_reform
from calendrics._languages._language import Language
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._values._date import Date, count_of, date_at
from calendrics._values._month import Month, as_month
from calendrics._values._weeks import WeekRule
from calendrics._values._year import Year
from calendrics.formatting._extras import Extras, Links, Notes
from calendrics.formatting._grids import date_grid
from calendrics.formatting._layout import Highlight, Layout, as_columns


def html_month(
    month: Month,
    *_: Never,
    first_weekday: Weekday | str | None = None,
    weeks: WeekRule | None = None,
    day_of_year: bool = False,
    highlight: Highlight = None,
    locale: LocaleLike = None,
    link: Links = None,
    notes: Notes = None,
) -> str:
    """One month as an HTML table.

    ``link`` gives a day's URL, and ``notes`` the text or texts in its cell.

    >>> print(html_month(Month(1752, 9)))
    <table class="calendrics-month" lang="en" dir="ltr">
    <caption>September 1752</caption>
    ...
    """
    layout = Layout(first_weekday, weeks, day_of_year, highlight, locale)
    return _table(as_month(month, _), layout, Extras(link, notes))


def html_year(
    year: YearLike,
    reform: Reform | str = UNSTATED,
    *,
    first_weekday: Weekday | str | None = None,
    weeks: WeekRule | None = None,
    day_of_year: bool = False,
    highlight: Highlight = None,
    locale: LocaleLike = None,
    columns: SupportsIndex | None = None,
    link: Links = None,
    notes: Notes = None,
) -> str:
    """A year as a group of twelve HTML tables. Without ``columns`` they flow to fit the page.

    >>> html_year(1752).count("<table")
    12
    """
    months = Year(*year_and_reform(year, reform)).months
    layout = Layout(first_weekday, weeks, day_of_year, highlight, locale)
    label = layout.language.year_text(months[0].year)
    style = ""
    if columns is not None:
        style = (
            f"display: grid; grid-template-columns: repeat({min(as_columns(columns), 12)}, auto)"
        )
    extras = Extras(link, notes)
    tables = "".join(f"\n{_table(month, layout, extras)}" for month in months)
    attributes = {"class": "calendrics-year", "role": "group", "aria-label": label, "style": style}
    return _element("div", f"{tables}\n", attributes | _language_attributes(layout.language))


def _language_attributes(language: Language) -> dict[str, str]:
    return {"lang": language.tag, "dir": language.direction}


def _element(tag: str, inner_html: str, attributes: dict[str, str]) -> str:
    written = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items() if value)
    return f"<{tag}{written}>{inner_html}</{tag}>"


def _table(month: Month, layout: Layout, extras: Extras) -> str:
    language = layout.language
    heads = [_column_head(day, language) for day in layout.weekdays]
    if layout.weeks:
        heads.insert(0, _week_head(language.week, "col"))
    grid = layout.grid(month)
    week_numbers = layout.week_numbers(month, grid)
    gaps = counts_after_gaps(month.reform)
    rows = []
    for index, dates in enumerate(date_grid(month, first_weekday=layout.first_weekday)):
        cells = [_week_head(str(week_numbers[index]), "row")] if week_numbers else []
        for date, number in zip(dates, grid[index], strict=True):
            if date:
                cells.append(_day_cell(date, _content(date, str(number), extras), layout, gaps))
            else:
                cells.append("<td></td>")
        rows.append(f"<tr>{''.join(cells)}</tr>")
    lines = [
        "",
        f"<caption>{escape(language.title(month.year, month.month))}</caption>",
        f"<thead><tr>{''.join(heads)}</tr></thead>",
        "<tbody>",
        *rows,
        "</tbody>",
        "",
    ]
    classes = "calendrics-month" + " with-notes" * extras.has_notes
    attributes = {"class": classes} | _language_attributes(language)
    return _element("table", "\n".join(lines), attributes)


def _column_head(day: Weekday, language: Language) -> str:
    name = language.weekdays[day]
    short = _element("abbr", escape(language.short_weekdays[day]), {"title": name})
    return _element("th", short, {"scope": "col", "class": day.name.lower(), "aria-label": name})


def _week_head(text: str, scope: str) -> str:
    return _element("th", escape(text), {"scope": scope, "class": "week"})


def _day_cell(date: Date, content: str, layout: Layout, gaps: set[int]) -> str:
    count, classes = count_of(date), [date.weekday.name.lower()]
    if count in layout.highlighted:
        classes.append("highlight")
    title = ""
    for side, after_gap in (("before-gap", count + 1), ("after-gap", count)):
        if after_gap in gaps:
            classes.append(side)
            last, first = (date_at(after_gap + step, date.reform) for step in (-1, 0))
            title = f"{date.reform.name}: {last} → {first}"
    return _element("td", content, {"class": " ".join(classes), "title": title})


def _content(date: Date, number: str, extras: Extras) -> str:
    html = _dated(number, date)
    if url := extras.url(date):
        html = _element("a", html, {"href": url})
    if items := [_element("li", escape(text), {"dir": "auto"}) for text in extras.texts(date)]:
        html += _element("ul", "".join(items), {"class": "notes"})
    return html


def _dated(text: str, date: Date) -> str:
    """HTML's dates have no sign and no year before 1."""
    if date.toordinal() < 1:
        return _element("data", text, {"value": date.isoformat()})
    return _element("time", text, {"datetime": date.isoformat().lstrip("+")})
