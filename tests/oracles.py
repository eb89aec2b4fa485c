"""Sources of expected values. Nothing here imports the library."""

import csv
import datetime
import os
import shutil
import subprocess
from pathlib import Path

import pytest

DATA = Path(__file__).parent / "data"


def read_table(name):
    with open(DATA / name, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def as_label(text):
    return tuple(map(int, text.split("-")))


PLACES = {row["code"]: row for row in read_table("places.tsv")}
HISTORY = read_table("history.tsv")


def next_day(label, last_julian, first_gregorian, swedish=False):
    """Tomorrow, as someone with a wall calendar would work it out."""
    if label == last_julian:
        return first_gregorian
    year, month, day = label
    if month in (4, 6, 9, 11):
        length = 30
    elif month != 2:
        length = 31
    elif swedish and year in (1700, 1712):
        length = 28 if year == 1700 else 30
    elif label >= first_gregorian and year % 100 == 0:
        length = 29 if year % 400 == 0 else 28
    else:
        length = 29 if year % 4 == 0 else 28
    if day < length:
        return year, month, day + 1
    return (year, month + 1, 1) if month < 12 else (year + 1, 1, 1)


def walk(code, first_year, last_year):
    """Each label of those years, which must span the switch, with its `datetime` ordinal."""
    switch = as_label(PLACES[code]["last_julian"]), as_label(PLACES[code]["first_gregorian"])

    def labels():
        label = first_year, 1, 1
        while label[0] <= last_year:
            yield label
            label = next_day(label, *switch, swedish=code in ("SE", "FI"))

    days_before_switch = next(n for n, label in enumerate(labels()) if label == switch[1])
    return enumerate(labels(), datetime.date(*switch[1]).toordinal() - days_before_switch)


def walk_over_gaps(code):
    year = as_label(PLACES[code]["first_gregorian"])[0]
    return list(walk(code, 1698 if code in ("SE", "FI") else year - 2, year + 2))


def program(name):
    """The path of an outside program. Without it the test skips, except in this project's CI."""
    path = shutil.which(name)
    if path is None:
        stop = pytest.fail if os.environ.get("CALENDRICS_NO_SKIPS") else pytest.skip
        stop(f"needs the program {name} (Debian package {name})")
    return path


def output_of(name, *arguments, stdin=""):
    return subprocess.run(
        [program(name), *map(str, arguments)],
        input=stdin,
        env={**os.environ, "LC_ALL": "C"},
        capture_output=True,
        text=True,
        check=True,
    ).stdout


def ncal(*arguments):
    """What Debian's ncal prints, without white space at the ends of lines or of the whole."""
    if not os.path.exists("/etc/debian_version"):
        pytest.skip("needs Debian's ncal, whose layout and flags differ from BSD's")
    lines = output_of("ncal", *arguments).replace("_\b", "").splitlines()  # it underlines today
    return "\n".join(line.rstrip() for line in lines).rstrip()


STYLES = ("january", "lady day", "march", "easter", "pisan", "christmas", "advent", "byzantine")


def years_as_written(labels, style, sunday_of):
    """A clerk's year for each label from a 1 January on: he adds one on his New Year's Day."""
    first = labels[0][0]
    number = first if style in ("pisan", "christmas", "advent") else first - 1
    if style == "byzantine":
        number = first + 5508
    fixed = {"january": (1, 1), "march": (3, 1), "christmas": (12, 25), "byzantine": (9, 1)}
    turned_in = None
    for year, month, day in labels:
        new_year = sunday_of(year) if style in ("easter", "advent") else fixed.get(style, (3, 25))
        if (month, day) >= new_year and turned_in != year:
            number, turned_in = number + 1, year
        yield number
