"""Texts and their answers, by subject, in the folder `cases`. The answers are model-labelled.

A text goes in the first of these files that fits it: within, reigns, named_days, old_styles,
centuries, languages, times, eras, latin, doubts, ranges, days, years_and_months.

A row is `text | options | answer`. In the text, \\u0020 and the like stand for what cannot be seen.
Labels are under the row's reform, and a cause is a pattern. The answers are:

    day 1066-10-14          just that day, from both readers
    about 1700              what `str` gives for the result of `parse_when`
    bounds 1700 to 1710-03  its bounds: a year or a month stands for its first or last day
    covers 1700 to 1710-03  those bounds or wider ones
    refused: CAUSE          `parse_when` raises a `ParseError`
    no day: CAUSE           `parse_date` raises a `ParseError`
    never was: CAUSE        `parse_when` raises an `InvalidDateError`
    invalid day: CAUSE      `parse_date` does
"""

import re
from pathlib import Path

import pytest

from calendrics import (
    Date,
    InvalidDateError,
    Month,
    ParseError,
    When,
    Year,
    parse_date,
    parse_when,
)


def cases():
    for path in sorted(Path(__file__).with_name("cases").glob("*.txt")):
        for line in path.read_text(encoding="utf-8").splitlines():
            if line and not line.startswith("#"):
                yield pytest.param(line, id=f"{path.stem}: {line}")


def fields_of(row):
    text, written_options, answer = map(str.strip, row.split("|"))
    text = re.sub(r"\\u([0-9a-f]{4})", lambda code: chr(int(code[1], 16)), text)
    options = dict(re.findall(r"(\w+)=(.*?)(?= \w+=|$)", written_options))
    if "within" in options:
        options["within"] = tuple(map(int, options["within"].split(",")))
    return text, options, answer


def bounds_of(labels, reform):
    def days(label):
        if label == "open":
            return None, None
        numbers = [*map(int, re.findall(r"(?:^-)?\d+", label))]
        when = When((Year, Month, Date)[len(numbers) - 1](*numbers, reform))
        return when.earliest, when.latest

    ends = labels.split(" to ")
    (first, _), (_, last) = days(ends[0]), days(ends[-1])
    return first, last


def check_day(text, options, label):
    date = parse_date(text, **options)
    assert str(date) == label
    assert parse_when(text, **options).exact == date


def check_bounds(text, options, labels):
    when = parse_when(text, **options)
    assert (when.earliest, when.latest) == bounds_of(labels, options.get("reform", "GB"))


def check_cover(text, options, labels):
    first, last = bounds_of(labels, options.get("reform", "GB"))
    when = parse_when(text, **options)
    assert first in when if first else when.earliest is None
    assert last in when if last else when.latest is None


def check_refusal(text, options, cause):
    with pytest.raises(ParseError, match=cause):
        parse_when(text, **options)


def check_no_day(text, options, cause):
    with pytest.raises(ParseError, match=cause):
        parse_date(text, **options)


def check_never_was(text, options, cause):
    with pytest.raises(InvalidDateError, match=cause):
        parse_when(text, **options)


def check_invalid_day(text, options, cause):
    with pytest.raises(InvalidDateError, match=cause):
        parse_date(text, **options)


CHECKS = {
    "day ": check_day,
    "bounds ": check_bounds,
    "covers ": check_cover,
    "refused: ": check_refusal,
    "no day: ": check_no_day,
    "never was: ": check_never_was,
    "invalid day: ": check_invalid_day,
}


@pytest.mark.parametrize("row", list(cases()))
def test_the_text_has_its_answer(row):
    text, options, answer = fields_of(row)
    for word, check in CHECKS.items():
        if answer.startswith(word):
            check(text, options, answer.removeprefix(word))
            break
    else:
        assert str(parse_when(text, **options)) == answer
