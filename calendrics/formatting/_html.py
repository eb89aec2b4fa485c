"""Calendars as HTML fragments."""

from __future__ import annotations

from html import escape
from typing import SupportsIndex

from calendrics._core._reform import Reform
from calendrics._core._switches import counts_after_gaps
from calendrics._core._weekday_enum import Weekday
from calendrics._core._year_argument import YearLike, year_and_reform
from calendrics._languages._language import Language
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._values._date import Date, count_of, date_at
from calendrics._values._month import Month, as_month
from calendrics._values._weeks import WeekRule
from calendrics._values._year import Year
from calendrics.formatting._extras import Classes, Extras, Links, Notes, Today
from calendrics.formatting._grids import date_grid, month_grid
from calendrics.formatting._layout import Highlight, Layout, as_columns
from calendrics.formatting._stylesheet import STYLESHEET

_EMPTY = "<td></td>"


class Html(str):
    """This string is HTML already, so Jinja and Django leave it unescaped and a notebook draws it.

    :func:`html_month` and :func:`html_year` return one. It stays HTML through a pickle or a copy,
    and in ``Markup.format`` or ``format_html``. Text that you make from it, as by ``+`` or ``str``,
    is a plain string. ``Html(text)`` escapes nothing, so give it only text that you trust.

    >>> table = html_month(Month(2026, 12))
    >>> isinstance(table, Html), isinstance(table + "<hr>", Html)
    (True, False)
    """

    __slots__ = ()
    __module__ = "calendrics.formatting"  # for pickles, so that this file is free to move

    def __html__(self) -> Html:
        return self  # `Markup.format` would escape a plain string

    def _repr_html_(self) -> str:
        return f"<style>{STYLESHEET}</style>{self}"

    def __reduce__(self) -> tuple[type[Html], tuple[str]]:
        return Html, (str(self),)


# Both calendars are annotated as `str`, so that a caller's `page += ...` passes a type checker.
def html_month(
    month: Month,
    *,
    first_weekday: Weekday | str | None = None,
    weeks: WeekRule | None = None,
    day_of_year: bool = False,
    highlight: Highlight = None,
    locale: LocaleLike = None,
    link: Links = None,
    notes: Notes = None,
    classes: Classes = None,
    rows: SupportsIndex | None = None,
    adjacent: bool = False,
    today: Today = None,
) -> str:
    """Draw a month as an HTML calendar table, which :data:`STYLESHEET` can style.

    ``link``, ``notes`` and ``classes`` are each a mapping or a function. A mapping's keys are
    ``Date`` or ``datetime.date`` values. A function takes a ``Date``, and may return ``None``. A
    ``datetime`` stands for its day in its own zone, so convert one in UTC with ``astimezone``.

    :param month: a :class:`~calendrics.Month`.
    :param first_weekday: the first column, such as ``"Monday"``. By default it comes from
        ``weeks``, or else from ``locale``, or else is Sunday.
    :param weeks: a :class:`~calendrics.WeekRule`, such as ``ISO_WEEKS``, to number the weeks.
    :param day_of_year: number the days from 1 January.
    :param highlight: a day or a ``DateRange`` to mark, or several, or a function that says which.
    :param locale: the language, such as ``"de"``.
    :param link: each day's URL. It is relative, or its scheme is http, https or mailto.
    :param notes: the text, or the texts, to list in each day's cell. A note with an ``__html__``
        method, such as Jinja's ``Markup``, is HTML and is not escaped.
    :param classes: each day's own CSS class, or classes. Of a mapping such as ``{"busy": False}``,
        only those with a true value are set.
    :param rows: make this many. 6 gives every month the same height.
    :param adjacent: fill the empty cells from the months on each side.
    :param today: the day to show as the present one, such as ``Date.today()``.
    :returns: an :class:`Html`: a ``str`` that templates leave unescaped, and a notebook draws.
    :raises CalendarError: if a link has another scheme, or an option is not valid.

    >>> print(html_month(Month(1752, 9)))
    <table class="calendrics-month" lang="en" dir="ltr">
    <caption>September 1752</caption>
    ...
    """
    layout = Layout(first_weekday, weeks, day_of_year, highlight, locale)
    month = as_month(month)
    extras = Extras(link, notes, classes, today)
    return Html(_table(month, layout, extras, rows=rows, adjacent=adjacent))


def html_year(
    year: YearLike,
    reform: Reform | str | None = None,
    *,
    first_weekday: Weekday | str | None = None,
    weeks: WeekRule | None = None,
    day_of_year: bool = False,
    highlight: Highlight = None,
    locale: LocaleLike = None,
    columns: SupportsIndex | None = None,
    link: Links = None,
    notes: Notes = None,
    classes: Classes = None,
    today: Today = None,
) -> str:
    """Draw a year as an HTML calendar of twelve tables.

    :param year: a number, or a ``Year``, which has its own reform.
    :param reform: the place: see :class:`~calendrics.Reform`. For a number, the default is Britain.
    :param first_weekday: the first column, such as ``"Monday"``. By default it comes from
        ``weeks``, or else from ``locale``, or else is Sunday.
    :param weeks: a :class:`~calendrics.WeekRule`, such as ``ISO_WEEKS``, to number the weeks.
    :param day_of_year: number the days from 1 January.
    :param highlight: a day or a ``DateRange`` to mark, or several, or a function that says which.
    :param locale: the language, such as ``"de"``.
    :param columns: how many months stand side by side. By default they flow to fit the page.
    :param link: each day's URL, as for :func:`html_month`.
    :param notes: the texts to list in each day's cell, as for :func:`html_month`.
    :param classes: each day's own CSS classes, as for :func:`html_month`.
    :param today: the day to show as the present one, such as ``Date.today()``.
    :returns: an :class:`Html`: a ``str`` that templates leave unescaped, and a notebook draws.
    :raises InvalidDateError: if the year is out of range.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if a link or an option is not valid, or ``year`` is a ``Year`` of another
        reform.

    >>> html_year(1752).count("<table")
    12
    """
    months = Year(*year_and_reform(year, reform)).months
    layout = Layout(first_weekday, weeks, day_of_year, highlight, locale)
    label = layout.language.year_text(months[0].year)
    style = ""
    if columns is not None:
        across = min(as_columns(columns), 12)
        style = f"display: grid; grid-template-columns: repeat({across}, auto)"
    extras = Extras(link, notes, classes, today)
    tables = "".join(f"\n{_table(month, layout, extras)}" for month in months)
    attributes = {"class": "calendrics-year", "role": "group", "aria-label": label, "style": style}
    attributes |= _language_attributes(layout.language)
    return Html(_element("div", f"{tables}\n", attributes))


def _language_attributes(language: Language) -> dict[str, str]:
    return {"lang": language.tag, "dir": language.direction}


def _element(tag: str, inner_html: str, attributes: dict[str, str]) -> str:
    written = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items() if value)
    return f"<{tag}{written}>{inner_html}</{tag}>"


def _table(
    month: Month,
    layout: Layout,
    extras: Extras,
    *,
    rows: SupportsIndex | None = None,
    adjacent: bool = False,
) -> str:
    language, first_weekday = layout.language, layout.first_weekday
    heads = [_column_head(day, language) for day in layout.weekdays]
    if layout.weeks:
        heads.insert(0, _week_head(language.week, "col"))
    grid = date_grid(month, first_weekday=first_weekday, rows=rows, adjacent=adjacent)
    numbers = layout.week_numbers(month, month_grid(month, first_weekday=first_weekday, rows=rows))
    gaps = counts_after_gaps(month.reform)
    body = []
    for index, dates in enumerate(grid):
        cells = [_day_cell(date, month, layout, extras, gaps) if date else _EMPTY for date in dates]
        if layout.weeks:
            cells.insert(0, _week_head(str(numbers[index]), "row") if any(dates) else _EMPTY)
        body.append(f"<tr>{''.join(cells)}</tr>")
    lines = [
        "",
        f"<caption>{escape(language.title(month.year, month.month))}</caption>",
        f"<thead><tr>{''.join(heads)}</tr></thead>",
        "<tbody>",
        *body,
        "</tbody>",
        "",
    ]
    classes = "calendrics-month with-notes" if extras.has_notes else "calendrics-month"
    attributes = {"class": classes} | _language_attributes(language)
    if extras.has_notes:  # it may scroll sideways, which a keyboard must be able to do too
        attributes["tabindex"] = "0"
    return _element("table", "\n".join(lines), attributes)


def _column_head(day: Weekday, language: Language) -> str:
    name = language.weekdays[day]
    short = _element("abbr", escape(language.short_weekdays[day]), {"title": name})
    return _element("th", short, {"scope": "col", "class": day.name.lower(), "aria-label": name})


def _week_head(text: str, scope: str) -> str:
    return _element("th", escape(text), {"scope": scope, "class": "week"})


def _day_cell(date: Date, month: Month, layout: Layout, extras: Extras, gaps: set[int]) -> str:
    count, classes = count_of(date), [date.weekday.name.lower()]
    if date.month != month.month:
        classes.append("adjacent")
    is_highlighted, is_today = layout.is_highlighted(date), date == extras.today
    if is_highlighted:
        classes.append("highlight")
    if is_today:
        classes.append("today")
    title = ""
    for side, after_gap in (("before-gap", count + 1), ("after-gap", count)):
        if after_gap in gaps:
            classes.append(side)
            last, first = (date_at(after_gap + step, date.reform) for step in (-1, 0))
            title = f"{date.reform.name}: {last} → {first}"
    classes += extras.classes(date)
    number = str(date.day_of_year if layout.day_of_year else date.day)
    # A colour alone would tell a screen reader nothing.
    time = _time_element(number, date, role="mark" if is_highlighted else "")
    attributes = {"class": " ".join(classes), "title": title}
    if is_today:
        attributes["aria-current"] = "date"
    return _element("td", _with_link_and_notes(time, date, extras), attributes)


def _with_link_and_notes(html: str, date: Date, extras: Extras) -> str:
    if url := extras.url(date):
        html = _element("a", html, {"href": url})
    if items := [_element("li", note, {"dir": "auto"}) for note in extras.notes_as_html(date)]:
        html += _element("ul", "".join(items), {"class": "notes"})
    return html


def _time_element(text: str, date: Date, *, role: str) -> str:
    """Return a day's `<time>`, or a `<data>` before year 1, where HTML has no dates."""
    if date.toordinal() < 1:
        return _element("data", text, {"value": date.isoformat(), "role": role})
    return _element("time", text, {"datetime": date.isoformat().lstrip("+"), "role": role})
