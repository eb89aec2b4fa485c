"""What the command prints, as text, HTML or JSON."""

import json
from argparse import Namespace
from html import escape
from typing import Any

from calendrics import GREGORIAN, JULIAN, Date, Month, Reform, WeekRule, parse_date
from calendrics._cli._arguments import chosen_months
from calendrics._core._labels import label_text
from calendrics._languages._language import Language
from calendrics._languages._locale_lookup import language_of
from calendrics.formatting import (
    STYLESHEET,
    format_date,
    format_months,
    html_month,
    html_year,
)
from calendrics.formatting._layout import Layout


def report(arguments: Namespace, mark_today: bool) -> str:
    today, language = Date.today(arguments.reform), language_of(arguments.locale)
    if arguments.list_reforms:
        return _reforms(arguments.format)
    if arguments.date is not None:
        return _day(arguments, language)
    months = chosen_months(arguments, today)
    first_weekday = "Monday" if arguments.monday else language.first_weekday
    options = {
        "first_weekday": first_weekday,
        "weeks": WeekRule(first_weekday, 4) if arguments.weeks else None,
        "day_of_year": arguments.day_of_year,
        "highlight": [today] if mark_today and arguments.format == "text" else [],
        "locale": arguments.locale,
    }
    if arguments.format == "json":
        return _json_calendar(months, Layout(**options))
    if arguments.format == "html":
        return _html_page(months, language, options)
    return format_months(months, vertical=arguments.vertical, **options)


def _reforms(output_format: str) -> str:
    rows = [
        {
            "code": reform.code,
            "name": reform.name,
            "last_julian": label_text(*reform.last_julian),
            "first_gregorian": label_text(*reform.first_gregorian),
            "note": reform.note,
        }
        for reform in Reform.all()
        if reform.last_julian and reform.first_gregorian
    ]
    if output_format == "json":
        return json.dumps(rows)
    line = "{code:13} {name:16} {last_julian} -> {first_gregorian}  {note}"
    return "\n".join(line.format_map(row).rstrip() for row in rows)


def _day(arguments: Namespace, language: Language) -> str:
    date = parse_date(
        arguments.date, arguments.reform, order=arguments.order, locale=arguments.locale
    )
    # The date's own label adds a third only in Sweden's detour.
    labels = {day.calendar: day for day in (date.convert(JULIAN), date.convert(GREGORIAN), date)}
    if arguments.format == "json":
        texts = {calendar: str(day) for calendar, day in labels.items()}
        return json.dumps({"weekday": str(date.weekday), **texts, "julian_day": date.julian_day})
    lines = [f"Weekday:    {language.weekdays[date.weekday]}"]
    for calendar, day in labels.items():
        lines.append(
            f"{calendar.title() + ':':11} {day}  {format_date(day, locale=arguments.locale)}"
        )
    return "\n".join([*lines, f"Julian day: {date.julian_day}"])


def _json_calendar(months: list[Month], layout: Layout) -> str:
    entries = []
    for month in months:
        grid = layout.grid(month)
        title = layout.language.title(month.year, month.month)
        entry = {"year": month.year, "month": month.month, "title": title, "grid": grid}
        entries.append(
            entry | ({"weeks": layout.week_numbers(month, grid)} if layout.weeks else {})
        )
    weekdays = [layout.language.weekdays[day] for day in layout.weekdays]
    return json.dumps({"reform": months[0].reform.code, "weekdays": weekdays, "months": entries})


def _html_page(months: list[Month], language: Language, options: dict[str, Any]) -> str:
    middle = months[len(months) // 2]
    if len(months) == 12:
        title = language.year_text(middle.year)
        body = html_year(middle.year, middle.reform, **options)
    else:
        title = language.title(middle.year, middle.month)
        tables = "\n".join(html_month(month, **options) for month in months)
        body = f'<div class="calendrics-year">\n{tables}\n</div>'
    return f"""\
<!doctype html>
<html lang="{escape(language.tag)}" dir="{language.direction}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>{escape(title)}</title>
<style>
:root {{ color-scheme: light dark; font-family: system-ui, sans-serif; }}
{STYLESHEET}</style>
<main>
{body}
</main>
</html>"""
