from collections import Counter
from itertools import groupby

import pytest

from calendrics import ISO_WEEKS, US_WEEKS, CalendarError, Date, Weekday, WeekRule
from tests.oracles import walk_over_gaps


def test_known_weeks():
    assert (Date(1752, 9, 14).week(), Date(1752, 12, 31).week()) == ((1752, 36), (1752, 51))
    assert Date(2024, 12, 29).week(US_WEEKS) == (2025, 1)
    assert (WeekRule("monday", 4), WeekRule("Sunday", 1)) == (ISO_WEEKS, US_WEEKS)
    assert eval(repr(US_WEEKS)) == US_WEEKS


@pytest.mark.parametrize("code", ["GB", "BE", "CH-ZH", "NL-NH"])
@pytest.mark.parametrize("min_days", range(1, 8))
def test_every_rule_matches_counting_the_weeks_off(code, min_days):
    days = walk_over_gaps(code)
    for first in Weekday:
        weeks = groupby(days, key=lambda day, first=first: (day[0] - first) // 7)
        seen = Counter()
        for week in [[label for _, label in week] for _, week in weeks][1:-1]:
            year = week[-1][0]
            year -= sum(label[0] == year for label in week) < min_days
            seen[year] += 1
            if year > days[0][1][0]:  # the walk may have missed the first year's first week
                for label in (week[0], week[-1]):
                    assert Date(*label, code).week(WeekRule(first, min_days)) == (year, seen[year])


def test_bad_rules():
    for min_days in (0, 8):
        with pytest.raises(CalendarError, match="min_days must be from 1 to 7"):
            WeekRule("Monday", min_days)
    with pytest.raises(TypeError, match="0 is Sunday here"):
        WeekRule(0, 4)
    with pytest.raises(TypeError, match="rule must be a WeekRule"):
        Date(2000, 1, 1).week("iso")
