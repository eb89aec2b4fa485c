"""The last three laws: what people leave out of a date does not change its meaning.

A refusal breaks no law, so each test also asks that enough of its texts are read.
"""

import datetime
import random
import re
from contextlib import suppress

import pytest

from calendrics import CalendarError, Year, parse_when
from tests.parsing.test_grammar import RIGHT_RULES, text_and_options

ROMAN = "I II III IV V VI VII VIII IX X XI XII".split()
LINKS = [" - ", "–", " to ", " or "]
# A day's pattern, the part of it that is the year, and its order. @ is the month's Roman numeral.
FORMS = [
    ("%d %B %Y", " %Y", "dmy"),
    ("%b %d, %Y", ", %Y", "mdy"),
    ("%d-%b-%Y", "-%Y", "dmy"),
    ("%d/%m/%Y", "/%Y", "dmy"),
    ("%d/%m %Y", " %Y", "dmy"),
    ("%m/%d/%Y", "/%Y", "mdy"),
    ("%d.%m.%Y", "%Y", "dmy"),
    ("%d.@.%Y", "%Y", "dmy"),
    ("%Y-%m-%d", "%Y-", "ymd"),
    ("%Y/%m/%d", "%Y/", "ymd"),
    ("%Y. %m. %d.", "%Y. ", "ymd"),
    ("%Y-@-%d", "%Y-", "ymd"),
    ("%Y %b %d", "%Y ", "ymd"),
]
each_form = pytest.mark.parametrize(("form", "year", "order"), FORMS)
YEAR = re.compile(r"(?<![0-9])[12][0-9]{3}(?![0-9])")


def read(text, **options):
    with suppress(CalendarError):
        return parse_when(text, **options)
    return None


def covers_with_no_year_to_spare(when, first, last):
    """An open end is None."""
    if (when.earliest is None, when.latest is None) != (first is None, last is None):
        return False
    spare_days = []
    if first:
        spare_days.append(first.toordinal() - when.earliest.toordinal())
    if last:
        spare_days.append(when.latest.toordinal() - last.toordinal())
    return all(0 <= days < 365 for days in spare_days)


def ranges(form, year, count=24):
    """Two days of one year, and their range with the year at one end only."""
    rng = random.Random(form)
    for _ in range(count):
        new_year = datetime.date(rng.choice([1857, 1895, 1934]), 1, 1)
        first, last = (
            new_year + datetime.timedelta(day) for day in sorted(rng.sample(range(365), 2))
        )
        patterns = [form, form.replace(year, "")]
        if not form.startswith(year):
            patterns.reverse()
        texts = [
            day.strftime(pattern).replace("@", ROMAN[day.month - 1])
            for day, pattern in zip((first, last), patterns, strict=True)
        ]
        yield first, last, rng.choice(LINKS).join(texts)


def check(trials, fewest_read):
    """Each trial is a text, its options, and the first and the last day that it means."""
    answers = [(text, read(text, **options), *days) for text, options, *days in trials]
    were_read = [answer for answer in answers if answer[1]]
    broken = [
        f"{text}: {when}"
        for text, when, first, last in were_read
        if not covers_with_no_year_to_spare(when, first, last)
    ]
    assert broken == []
    assert len(were_read) >= fewest_read


def with_short_years(text, apostrophe=""):
    return YEAR.sub(lambda year: apostrophe + year[0][2:], text)


@each_form
def test_a_range_that_names_its_year_once(form, year, order):
    check([(text, {"order": order}, first, last) for first, last, text in ranges(form, year)], 20)


@each_form
def test_a_range_with_a_year_of_two_digits(form, year, order):
    options = {"order": order, "within": (1850, 1949)}
    check([(with_short_years(text), options, *days) for *days, text in ranges(form, year)], 20)


def examples():
    """Each row's example that has a year in full, with its options and its meaning."""
    for row in RIGHT_RULES:
        text, options = text_and_options(row)
        if YEAR.search(text) and (when := read(text, **options)):
            yield text, options, when


def test_each_example_of_a_day_in_a_range_that_names_its_year_once():
    trials = []
    for text, options, when in examples():
        if YEAR.findall(text) != [str(when.value.year)] or not when.exact or when.exact.day > 27:
            continue
        later_days = {
            when.exact.add(months=months, days=1): with_day_and_month(text, when.exact, months)
            for months in (0, 1)
        }
        for last, later in later_days.items():
            if (found := read(later, **options)) and found.exact == last:
                if YEAR.match(text):
                    ends = text, YEAR.sub("", later).lstrip(" ,./-")
                else:
                    ends = YEAR.sub("", text).rstrip(" ,/-"), later
                trials += [(link.join(ends), options, when.exact, last) for link in LINKS]
    check(trials, 150)


def with_day_and_month(text, date, months):
    """The text of the next day, so many months on, if its own numbers or name can be found."""
    later = date.add(months=months, days=1)
    changes = {f"{date:%B}": f"{later:%B}", f"{date:%m}": f"{later:%m}"}
    changes |= {str(date.month): str(later.month), f"{date:%d}": f"{later:%d}"}
    changes[str(date.day)] = str(later.day)
    return re.sub("[0-9]+|[A-Za-z]+", lambda word: changes.get(word[0], word[0]), text)


@pytest.mark.parametrize(("apostrophe", "fewest_read"), [("'", 150), ("", 80)])
def test_each_example_with_years_of_two_digits(apostrophe, fewest_read):
    """With no apostrophe, they need a month beside them."""
    trials = []
    for text, options, when in examples():
        years = [int(year) for year in YEAR.findall(text)]
        options = {**options, "within": (min(years) - 9, min(years) + 90)}
        if YEAR.match(text) and not apostrophe:
            options["order"] = "ymd"  # as the manual asks
        when = read(text, **options)
        if when and (apostrophe or not any(type(end) is Year for end in (when.value, when.end))):
            trials.append((with_short_years(text, apostrophe), options, when.earliest, when.latest))
    check(trials, fewest_read)


@each_form
def test_a_day_with_its_year_left_out(form, year, order):
    """The seventh law."""
    trials = []
    for first, _, _ in ranges(form, year):
        text = first.strftime(form.replace(year, "")).replace("@", ROMAN[first.month - 1])
        whole = read(first.strftime(form).replace("@", ROMAN[first.month - 1]), order=order)
        options = {"order": order, "within": (first.year, first.year)}
        trials.append((text, options, whole.earliest, whole.latest))
    is_unclear = form in ("%Y-%m-%d", "%Y-@-%d")  # 05-11 may be two days, and V-11 two numbers
    check(trials, 0 if is_unclear else len(trials))
