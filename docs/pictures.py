"""Two directives that draw bars on a line of days, from what the library itself answers."""

from html import escape
from itertools import groupby

from docutils import nodes
from sphinx.util.docutils import SphinxDirective

from calendrics import Date, Month, Year, YearStart, parse_when

WIDTH, NAMES_WIDTH, ROW = 680, 180, 26


def picture(summary, first, last, ticks, rows):
    """Ticks are (day, text). Each row is a name and its bars, as (first day, last day, text)."""

    def x(day, days_later=0):
        return NAMES_WIDTH + ((day - first).days + days_later) * scale

    scale, height = (WIDTH - NAMES_WIDTH) / ((last - first).days + 1), ROW * (len(rows) + 1)
    shapes = []
    for day, text in ticks:
        shapes.append(f'<path d="M{x(day):.1f} 4V{height}"/>')
        shapes.append(f'<text x="{x(day) + 3:.1f}" y="15">{text}</text>')
    for number, (name, bars) in enumerate(rows, 1):
        top = number * ROW
        shapes.append(f'<text y="{top + 15}">{escape(name)}</text>')
        for start, end, text in bars:
            left, width = x(start), x(end, 1) - x(start) - 1
            shapes.append(f'<rect x="{left:.1f}" y="{top}" width="{width:.1f}" height="20"/>')
            if width > 8 * len(text):
                middle = f'x="{left + width / 2:.1f}" y="{top + 15}" text-anchor="middle"'
                shapes.append(f"<text {middle}>{text}</text>")
    svg = f'<svg class="bars" viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{summary}">'
    return [nodes.raw("", f"{svg}{''.join(shapes)}</svg>", format="html")]


class YearStarts(SphinxDirective):
    """Each line is a style, by which the days of our 1550 and 1551 are numbered."""

    has_content = True

    def run(self):
        days = [*Year(1550), *Year(1551)]
        rows = []
        for style in self.content:
            runs = [(year, [*run]) for year, run in groupby(days, YearStart(style).year_of)]
            rows.append((style, [(run[0], run[-1], str(year)) for year, run in runs]))
        months = [Month(1550, 1) + step for step in range(0, 24, 6)]
        ticks = [(month.first, f"{month:%b %Y}") for month in months]
        summary = "The days of 1550 and 1551, with the year that each style gives them"
        return picture(summary, days[0], days[-1], ticks, rows)


class Bounds(SphinxDirective):
    """Each line is a text for `parse_when`."""

    has_content = True

    def run(self):
        first, last = Date(1698, 1, 1), Date(1704, 12, 31)
        rows = []
        for text in self.content:
            when = parse_when(text)
            words = f"{'' if when.earliest else '← '}{when.kind}{'' if when.latest else ' →'}"
            rows.append((text, [(when.earliest or first, when.latest or last, words)]))
        ticks = [(Date(year, 1, 1), year) for year in range(first.year, last.year + 1)]
        return picture("The earliest and latest days of each kind", first, last, ticks, rows)


def setup(app):
    app.add_directive("year-starts", YearStarts)
    app.add_directive("bounds", Bounds)
