"""One date or one calendar at a time."""

import calendar
import datetime
import itertools
import os
import random
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Iterator

import cftime
import dateutil.parser
from ged4py.date import DateValue

from benchmarks.counted import entries
from benchmarks.timing import Result, median_seconds
from calendrics import ITALY, Date, Month, parse_date, parse_when, weekday
from calendrics.formatting import day_list, format_year, month_grid
from calendrics.interchange import from_gedcom

CALLS = 20_000
ROUNDS = 21
PATTERNS = ("%-d %B %Y", "%B %-d, %Y", "%d-%b-%Y", "%Y-%m-%d", "%A %-d %B %Y")
# About the mix of real family trees, in parts per thousand. The last five are outside the standard.
TREE_SHAPES = {
    "{y}": 545,
    "{d} {m} {y}": 265,
    "ABT {y}": 80,
    "Abt {y}": 30,
    "{m} {y}": 15,
    "AFT {y}": 15,
    "Bef {y}": 15,
    "BET {y} AND {later}": 4,
    "FROM {d} {m} {y} TO {later}": 6,
    "ABT {y} BC": 12,
    "{y} BC": 8,
    "{d} {m} {y}-{next}": 3,
    "{y}/{next}": 1,
    "abt. {y} or {later}": 1,
}


def shuffled_labels(
    first_year: int, last_year: int, reform: str = "GB", count: int = CALLS
) -> list[tuple[int, int, int]]:
    """Random labels that existed under the reform, and that the peers accept too."""
    rng = random.Random(1)
    labels = []
    while len(labels) < count:
        year, month = rng.randint(first_year, last_year), rng.randint(1, 12)
        day = rng.choice(day_list(Month(year, month, reform)))
        _, gregorian_length = calendar.monthrange(year, month)
        if (year, month) != (1582, 10) and day <= gregorian_length:
            labels.append((year, month, day))
    return labels


def tree_dates(labels: list[tuple[int, int, int]]) -> list[str]:
    shapes = random.Random(3).choices([*TREE_SHAPES], [*TREE_SHAPES.values()], k=len(labels))
    return [
        shape.format(y=y, m=calendar.month_abbr[m].upper(), d=d, next=y + 1, later=y + d)
        for shape, (y, m, d) in zip(shapes, labels, strict=True)
    ]


# What the timed expressions may name.
NAMES = {
    "calendar": calendar,
    "cftime": cftime,
    "dateutil": dateutil,
    "datetime": datetime,
    "Date": Date,
    "DateValue": DateValue,
    "Month": Month,
    "from_gedcom": from_gedcom,
    "format_year": format_year,
    "month_grid": month_grid,
    "parse_date": parse_date,
    "parse_when": parse_when,
    "weekday": weekday,
}


def compare(
    ours: str, peer: str, target: float | None, rows: list, fields: str, *, may_refuse: bool = False
) -> Result:
    """Time two expressions, each written straight into a loop: no wrapper call blurs the ratio."""
    loops = []
    for expression in (ours, peer):
        scope = {**NAMES, "rows": rows}
        body = (
            f"try: {expression}\n  except (ValueError, OverflowError): pass"
            if may_refuse
            else expression
        )
        exec(f"def loop():\n for {fields} in rows:\n  {body}", scope)
        loops.append(scope["loop"])
    our_seconds, peer_seconds = median_seconds(*loops, rounds=ROUNDS)
    return Result(ours, peer, our_seconds / len(rows), peer_seconds / len(rows), target)


def import_time() -> Result:
    with tempfile.TemporaryDirectory() as cache:
        # Both start from compiled files, as they do once installed.
        environment = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}

        def process(code: str):
            return lambda: subprocess.run([sys.executable, "-c", code], check=True, env=environment)

        codes = ("import calendrics", "import attrs")
        return Result(*codes, *median_seconds(*map(process, codes), rounds=ROUNDS), 1.5)


def run(archive: str | None) -> Iterator[Result]:
    """`archive` is a file of real dates, as the table takes them."""
    labels = shuffled_labels(1000, 2100)
    rng = random.Random(2)
    sums = [
        (
            Date(*label, ITALY),
            cftime.datetime(*label, calendar="standard"),
            datetime.timedelta(rng.randint(-3650, 3650)),
        )
        for label in labels
    ]
    months = [(Month(year, month), year, month) for year, month, _ in labels]
    texts = [Date(*label).strftime(rng.choice(PATTERNS)) for label in labels[:2000]]
    russian, swedish = shuffled_labels(1000, 2100, "RU"), shuffled_labels(1700, 1752, "SE")
    days = [(date := Date(*label), date.to_date()) for label in labels]
    pairs = [(*one, *other) for one, other in itertools.pairwise(days)]
    trees = tree_dates(labels[:5000])

    def on_labels(ours: str, peer: str, target: float | None, rows: list = labels) -> Result:
        return compare(ours, peer, target, rows, "y, m, d")

    peer = "calendar.weekday(y, m, d)"
    yield on_labels("weekday(y, m, d)", peer, 1.0)
    yield on_labels("weekday(y, m, d, 'Russia')", peer, 1.2, russian)
    yield on_labels("weekday(y, m, d, 'Sweden')", peer, 1.5, swedish)
    yield on_labels("weekday(y, m, d)", "datetime.date(y, m, d).weekday()", None)

    peer = "cftime.datetime(y, m, d, calendar='standard')"
    yield on_labels("Date(y, m, d)", peer, 0.8)
    yield on_labels("Date(y, m, d, 'Sweden')", peer, 1.0, swedish)
    yield on_labels("Date(y, m, d)", "datetime.date(y, m, d)", None)
    yield on_labels("Date(y + 900_000, m, d)", "Date(y, m, d)", None)
    yield compare("date.strftime('%d %B %Y')", "day.strftime('%d %B %Y')", 1.0, days, "date, day")
    yield compare("hash(date)", "hash(day)", None, days, "date, day")
    yield compare(
        "date == other_date", "day == other_day", None, pairs, "date, day, other_date, other_day"
    )
    yield compare("date + delta", "cftime_date + delta", 0.6, sums, "date, cftime_date, delta")

    peer = "calendar.monthcalendar(y, m)"
    yield compare("month_grid(month)", peer, 0.5, months, "month, y, m")
    yield on_labels("month_grid(Month(y, m))", peer, None)
    yield on_labels("format_year(y)", "calendar.TextCalendar().formatyear(y)", 0.33, labels[:100])

    peer = "dateutil.parser.parse(text)"
    yield compare("parse_date(text)", peer, 0.25, texts, "text")
    if archive:
        sample = entries([archive])[:5000]
        with warnings.catch_warnings(action="ignore"):  # dateutil takes some words for time zones
            result = compare("parse_when(text)", peer, 0.7, sample, "text", may_refuse=True)
        yield result
    yield compare("from_gedcom(text)", "DateValue.parse(text)", 1.0, trees, "text")
    yield import_time()
