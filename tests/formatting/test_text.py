import re

import pytest

from calendrics import (
    BRITAIN,
    GREGORIAN,
    ISO_WEEKS,
    JULIAN,
    US_WEEKS,
    CalendarError,
    Date,
    Month,
    WeekRule,
)
from calendrics.formatting import (
    format_month,
    format_months,
    format_year,
)
from tests.oracles import ncal

SUNDAY_WEEKS = WeekRule("Sunday", 4)
STYLES = {
    "-bS": {},
    "-bM": {"first_weekday": "Monday"},
    "-bSj": {"day_of_year": True},
    "-bSw": {"weeks": SUNDAY_WEEKS},
    "-bMw": {"weeks": ISO_WEEKS},
    "-S": {"vertical": True},
    "-Mw": {"vertical": True, "weeks": ISO_WEEKS},
    "-Sj": {"vertical": True, "day_of_year": True},
    "-Sjw": {"vertical": True, "day_of_year": True, "weeks": SUNDAY_WEEKS},
}


@pytest.mark.parametrize("flags", STYLES)
def test_text_is_what_debian_prints(flags):
    options = STYLES[flags]
    years = [1754, 1900, 2015, 2021, 9998]
    if "w" not in flags:  # ncal's week numbers before 1753 are blank or off; Ruby checks ours
        years += [2, 33, 800, 1700, 1751, 1752]
    for year in years:
        assert format_year(year, **options) == ncal(flags, year)
        for number in range(1, 13):
            month = Month(year, number)
            assert format_month(month, **options) == ncal(flags, number, year)
            three = [month - 1, month, month + 1]
            assert format_months(three, **options) == ncal(flags, "-3", number, year)


@pytest.mark.parametrize(
    ("code", "year"), [("RU", 1918), ("BG", 1916), ("DE", 1700), ("IT", 1582), ("HU", 1587)]
)
def test_other_reforms_match_ncal(code, year):
    assert format_year(year, code, vertical=True) == ncal("-S", "-s", code, year)


def test_long_runs_of_months_match_ncal():
    for number in (10, 11):
        run = [Month(2021, number) + step for step in range(16)]
        assert format_months(run) == ncal("-bS", "-A15", number, 2021)


def test_weeks_and_days_of_the_year_across_the_gap():
    assert format_month(Month(1752, 9), weeks=ISO_WEEKS, day_of_year=True).splitlines()[1:3] == [
        " w|  Mo  Tu  We  Th  Fr  Sa  Su",
        "36|     245 246 247 248 249 250",
    ]


def test_a_row_takes_the_week_that_holds_most_of_it():
    # Sunday 3 January 2021 ends ISO week 53, but the six days after it are week 1.
    lines = format_month(Month(2021, 1), weeks=ISO_WEEKS, first_weekday="Sunday").splitlines()
    assert lines[3] == " 1|  3  4  5  6  7  8  9"
    assert format_month(Month(2021, 1), weeks=US_WEEKS).splitlines()[2].startswith(" 1|")


@pytest.mark.parametrize("vertical", [False, True])
def test_highlight_marks_the_physical_day_and_moves_nothing(vertical):
    days = iter([Date(1752, 9, 13, GREGORIAN), Date(1752, 9, 30), Date(1753, 1, 1)])
    marked = format_year(1752, highlight=days, vertical=vertical)
    assert re.findall(r"\x1b\[7m(.*?)\x1b\[27m", marked) == [" 2", "30"]
    assert re.sub(r"\x1b\[\d+m", "", marked) == format_year(1752, vertical=vertical)
    assert "\x1b[7m14" in format_month(Month(1752, 9), highlight=Date(1752, 9, 14))


def test_columns():
    months = [Month(2015, 2), Month(2015, 3)]
    assert format_months(months, columns=1) == "\n\n\n\n".join(map(format_month, months))
    assert format_year(2015, columns=99).splitlines()[1].split()[-1] == "December"
    assert format_months([]) == ""


def test_the_ends_of_the_range():
    assert format_month(Month(-43, 3)).startswith("    March 44 BC\n")
    assert format_year(999_999, weeks=US_WEEKS).split()[0] == "999999"
    titles = format_months([Month(-999_999, 9)] * 2, vertical=True).splitlines()[0]
    assert titles == "    September 1000000 BC September 1000000 BC"


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: format_year(1, columns=0), CalendarError, "columns must be 1 or more"),
        (lambda: format_year(1, weeks=True), TypeError, "weeks must be a WeekRule"),
        (lambda: format_year(1, highlight=[14]), TypeError, "highlighted day must be a Date"),
        (lambda: format_months(Month(1, 1)), TypeError, "several Months"),
        (lambda: format_month(9), TypeError, "must be a Month"),
    ],
)
def test_bad_options(call, error, message):
    with pytest.raises(error, match=message):
        call()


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
