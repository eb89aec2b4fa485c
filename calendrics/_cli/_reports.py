"""What the command prints, as text, HTML or JSON."""

import json
from argparse import Namespace
from html import escape
from typing import Any

from calendrics import GREGORIAN, JULIAN, Date, Month, Reform, WeekRule, Year
from calendrics._cli._arguments import years_within
from calendrics._cli._months import chosen_months, chosen_year
from calendrics._cli._reading import read
from calendrics._core._labels import label_text
from calendrics._core._places import CAUTIONS, PLACES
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


def report(arguments: Namespace, *, can_mark: bool) -> str:
    """Return the text to print for any use of the command except --table.

    :param can_mark: whether the text may have the escape codes that highlight a day.
    """
    today, language = Date.today(arguments.reform), language_of(arguments.locale)
    if arguments.list_reforms:
        return _reforms(arguments.format)
    if arguments.date is not None:
        return _written_date(arguments)
    if arguments.easter:
        sunday = arguments.easter(chosen_year(arguments, today), today.reform)
        if arguments.format == "json":
            return json.dumps(_facts(sunday))
        return format_date(sunday, locale=arguments.locale)
    months, marked = chosen_months(arguments, today)
    first_weekday = arguments.first_weekday or language.first_weekday
    options = {
        "first_weekday": first_weekday,
        "weeks": WeekRule(first_weekday, 4) if arguments.weeks else None,
        "day_of_year": arguments.day_of_year,
        "highlight": marked if can_mark and arguments.format == "text" else None,
        "locale": arguments.locale,
    }
    if arguments.format == "json":
        return _json_calendar(months, Layout(**options))
    if arguments.format == "html":
        return _html_page(months, language, options)
    return format_months(months, vertical=arguments.vertical, **options)


def _reforms(output_format: str) -> str:
    """Return the list of places for --list-reforms, each with the dates of its switch."""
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
    # A place's note would not fit on a line, so the text only warns if its dates are unsure.
    cautions = {code: CAUTIONS[confidence] for code, _, _, confidence, _ in PLACES}
    line = "{code:13} {name:16} {last_julian} -> {first_gregorian}  {caution}"
    return "\n".join(line.format(caution=cautions[row["code"]], **row).rstrip() for row in rows)


def _written_date(arguments: Namespace) -> str:
    """Return the answer to --date: one day's labels, or else the date's meaning and bounds."""
    reform, locale, is_json = arguments.reform, arguments.locale, arguments.format == "json"
    within = years_within(arguments)
    when = read(arguments.date, reform, arguments.order, locale, arguments.year_start, within)
    if when.exact:
        date = when.exact.convert(reform)
        return json.dumps(_facts(date)) if is_json else _day_lines(date, locale)
    bounds = {"earliest": when.earliest, "latest": when.latest}
    if is_json:
        facts = {name: day and _facts(day) for name, day in bounds.items()}
        return json.dumps({"meaning": str(when), "kind": when.kind, "doubt": when.doubt, **facts})
    lines = [_line("meaning", format_date(when, locale=locale))]
    for name, day in bounds.items():
        labels = (
            [f"{label} {one.title()}" for one, label in _in_each_calendar(day).items()]
            if day
            else []
        )
        lines.append(_line(name, ", ".join(labels) or "open"))
    return "\n".join(lines)


def _in_each_calendar(date: Date) -> dict[str, Date]:
    """Return the day under each calendar's name: Julian, Gregorian and any other it is in.

    The only other is the calendar that Sweden kept from 1700 to 1712.
    """
    return {day.calendar: day for day in (date.convert(JULIAN), date.convert(GREGORIAN), date)}


def _facts(date: Date) -> dict[str, str | int]:
    labels = {calendar: str(day) for calendar, day in _in_each_calendar(date).items()}
    return {"weekday": str(date.weekday), **labels, "julian_day": date.julian_day}


def _day_lines(date: Date, locale: str | None) -> str:
    lines = [_line("weekday", language_of(locale).weekdays[date.weekday])]
    for calendar, day in _in_each_calendar(date).items():
        lines.append(_line(calendar, f"{day}  {format_date(day, locale=locale)}"))
    return "\n".join([*lines, _line("Julian day", date.julian_day)])


def _line(name: str, value: object) -> str:
    return f"{name.capitalize() + ':':11} {value}"


def _json_calendar(months: list[Month], layout: Layout) -> str:
    entries = []
    for month in months:
        grid = layout.grid(month)
        title = layout.language.title(month.year, month.month)
        entry = {"year": month.year, "month": month.month, "title": title, "grid": grid}
        if layout.weeks:
            entry["weeks"] = layout.week_numbers(month, grid)
        entries.append(entry)
    weekdays = [layout.language.weekdays[day] for day in layout.weekdays]
    return json.dumps({"reform": months[0].reform.code, "weekdays": weekdays, "months": entries})


def _html_page(months: list[Month], language: Language, options: dict[str, Any]) -> str:
    first = months[0]
    if tuple(months) == Year(first.year, first.reform).months:
        title = language.year_text(first.year)
        body = html_year(first.year, first.reform, **options)
    else:
        ends = dict.fromkeys(language.title(end.year, end.month) for end in (first, months[-1]))
        title = " – ".join(ends)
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
