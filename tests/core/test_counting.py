"""The day count, held against a naive stepper and three other implementations."""

import datetime
import random

import cftime
import pytest

from calendrics import GREGORIAN, ITALY, JULIAN, Date, Reform, weekday
from tests.oracles import HISTORY, PLACES, as_label, next_day, output_of, walk, walk_over_gaps


def label_of(date):
    return date.year, date.month, date.day


def assert_agrees(days, reform):
    for ordinal, label in days:
        assert Date(*label, reform).toordinal() == ordinal, label
        assert label_of(Date.fromordinal(ordinal, reform)) == label
        assert weekday(*label, reform) == ordinal % 7, label  # ordinal 1 is a Monday


@pytest.mark.exhaustive
def test_every_day_of_years_1_to_9999_in_britain():
    assert_agrees(walk("GB", 1, 9999), Reform.of("GB"))


@pytest.mark.exhaustive
def test_every_day_of_the_centuries_before_year_1():
    assert_agrees(walk("IT", -420, 1583), ITALY)


@pytest.mark.parametrize("code", PLACES)
def test_every_day_around_each_gap(code):
    assert_agrees(walk_over_gaps(code), code)


@pytest.mark.parametrize("reform", [JULIAN, GREGORIAN], ids=str)
@pytest.mark.parametrize("first_year", [-999_999, -402, 999_995])
def test_days_follow_each_other_at_the_ends_of_the_range(reform, first_year):
    switch = (10**7, 1, 1) if reform == JULIAN else (-(10**7), 1, 1)
    label, date = (first_year, 1, 1), Date(first_year, 1, 1, reform)
    while label < (first_year + 4, 12, 31):
        label, date = next_day(label, None, switch), date.add(days=1)
        assert label_of(date) == label


def test_gregorian_dates_match_datetime():
    for ordinal in range(1, datetime.date.max.toordinal(), 97):
        expected = datetime.date.fromordinal(ordinal)
        date = Date(*label_of(expected), GREGORIAN)
        assert date.to_date() == expected
        assert label_of(Date.from_date(expected, GREGORIAN)) == label_of(expected)
        assert date.weekday.stdlib == expected.weekday()
        assert date.week() == expected.isocalendar()[:2]


@pytest.mark.filterwarnings("ignore::cftime.CFWarning")
@pytest.mark.parametrize(("reform", "calendar"), [(ITALY, "standard"), (JULIAN, "julian")])
def test_julian_days_match_cftime(reform, calendar):
    for number in random.Random(1).sample(range(4_000_000), 150):
        expected = cftime.datetime.fromordinal(number, calendar=calendar, has_year_zero=True)
        date = Date.from_julian_day(number, reform)
        assert label_of(date) == label_of(expected)
        assert date.weekday.stdlib == expected.dayofwk


RUBY = """
starts = {"julian" => Date::JULIAN, "gregorian" => Date::GREGORIAN}
STDIN.each_line do |line|
  number, start = line.split
  d = Date.jd(number.to_i, starts[start] || start.to_i)
  puts [d.year, d.month, d.day, d.wday, d.yday, d.cwyear, d.cweek].join(" ")
end
"""


@pytest.mark.exhaustive
def test_labels_weekdays_and_weeks_match_ruby():
    rng = random.Random(2)
    cases = []
    for code, row in PLACES.items():
        if code not in ("SE", "FI"):  # Ruby has no Swedish calendar
            start = datetime.date.fromisoformat(row["first_gregorian"]).toordinal() + 1_721_425
            cases += [(number, start, code) for number in range(start - 380, start + 380)]
    for start, code in [("julian", "julian"), ("gregorian", "gregorian"), (2_361_222, "GB")]:
        cases += [(rng.randint(-363_000_000, 366_000_000), start, code) for _ in range(3000)]
    lines = "".join(f"{number} {start}\n" for number, start, _ in cases)
    answers = output_of("ruby", "-rdate", "-e", RUBY, stdin=lines).splitlines()
    for (number, _, code), answer in zip(cases, answers, strict=True):
        date = Date.from_julian_day(number, code)
        ours = (*label_of(date), date.weekday, date.day_of_year, *date.week())
        assert ours == tuple(map(int, answer.split())), (date, code)
        assert Date(*label_of(date), code).julian_day == number


@pytest.mark.parametrize("row", HISTORY, ids=lambda row: row["event"])
def test_dates_from_history(row):
    label = as_label(row["written"])
    assert str(weekday(*label, row["reform"])) == row["weekday"]
    assert Date(*label, row["reform"]).isoformat() == row["gregorian"]
