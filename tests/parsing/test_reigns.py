"""The parser and `regnal_year` agree. `regnal_year` is itself held to a plain walk of the days."""

import pytest

from calendrics import CalendarError, Date, parse_when
from calendrics.formatting import regnal_year

MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()


def days_with_their_years(step):
    for day in Date(1066, 12, 25).through(Date(2030, 1, 1), step=step):
        try:
            yield day, regnal_year(day)
        except CalendarError:
            continue  # between two reigns


def check_reads_back(day, year):
    text = f"{day.day} {MONTHS[day.month - 1]} {year}"
    when = parse_when(text)
    assert day in (when.earliest, when.latest), text
    if when.exact is None:  # a day that came twice, or is disputed
        assert year.split(maxsplit=1)[1] in ("John", "George II", "Henry VII", "William III"), text
        assert when.latest.year == when.earliest.year + 1, text
    assert day in parse_when(f"{text}, {day.year}"), text


def test_a_sample_of_days_reads_back():
    for day, year in days_with_their_years(53):
        check_reads_back(day, year)


@pytest.mark.exhaustive
def test_every_day_reads_back():
    for day, year in days_with_their_years(1):
        check_reads_back(day, year)
