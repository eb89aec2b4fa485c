"""Both sides of each boundary in the grids and in the words for a date."""

import pytest

from calendrics import BRITAIN, JULIAN, CalendarError, Month, Year, parse_when
from calendrics.formatting import format_date, format_months, html_month, month_grid


def test_the_most_rows():
    assert len(month_grid(Month(1850, 5), rows=1000)) == 1000
    with pytest.raises(CalendarError, match="not 1001"):
        month_grid(Month(1850, 5), rows=1001)


def test_months_must_be_several():
    with pytest.raises(TypeError, match="several Months"):
        format_months(1850)


@pytest.mark.parametrize(
    ("months", "first_line"),
    [
        ([(1, BRITAIN), (2, BRITAIN), (3, BRITAIN)], "1850"),
        ([(1, BRITAIN), (2, BRITAIN), (4, BRITAIN)], "January 1850 February 1850 April 1850"),
        ([(1, BRITAIN), (2, BRITAIN), (3, JULIAN)], "January 1850 February 1850 March 1850"),
    ],
)
def test_only_a_run_of_one_reform_is_headed_with_its_year(months, first_line):
    text = format_months([Month(1850, number, reform) for number, reform in months])
    assert text.splitlines()[0].split() == first_line.split()


def test_only_names_that_run_from_the_right_are_fenced():
    months, fence = [Month(1850, 2)], "\N{LEFT-TO-RIGHT MARK}"
    assert fence in format_months(months, locale="he")
    assert fence not in format_months(months, locale="fr")


def test_html_has_a_time_element_from_the_first_day_of_its_calendar():
    html = html_month(Month(1, 1))  # the Julian 3 January is the Gregorian 1 January
    assert '<data value="0000-12-31">2</data>' in html
    assert '<time datetime="0001-01-01">3</time>' in html


def test_a_whole_year_is_never_dual():
    assert format_date(Year(1732), dual=True) == "1732"


@pytest.mark.parametrize(
    ("text", "words"),
    [("1 BC to AD 1000", "between 1 BC and AD 1000"), ("AD 1 to 1000", "between AD 1 and 1000")],
)
def test_a_late_year_has_its_era_only_after_one_bc(text, words):
    assert format_date(parse_when(text)) == words


@pytest.mark.parametrize(
    "text", ["before May 1731", "after May 1731", "from May 1731 to June 1731"]
)
def test_a_bound_stays_one_under_a_start_of_the_year(text):
    assert format_date(parse_when(text, year_start="England"), year_start="England") == text
