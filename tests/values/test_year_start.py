import pytest
from dateutil import easter as dateutil_easter

from calendrics import (
    CalendarError,
    Date,
    DroppedDateError,
    InvalidDateError,
    YearStart,
    parse_when,
)
from calendrics.formatting import format_date
from tests.oracles import STYLES, walk_over_gaps, years_as_written

ENGLAND, EASTER = YearStart.of("England"), YearStart("easter")


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(("code", "first_gregorian_easter"), [("GB", 1753), ("FR", 1583)])
def test_each_style_against_a_clerk(style, code, first_gregorian_easter):
    def sunday_of(year):
        if style == "advent":  # the fourth Sunday before Christmas
            days = [Date(year, 12, 25, code).add(days=-back) for back in range(22, 29)]
            return next((day.month, day.day) for day in days if day.weekday == 0)
        western = year >= first_gregorian_easter
        return dateutil_easter.easter(year, 3 if western else 1).timetuple()[1:3]

    start, labels = YearStart(style), [label for _, label in walk_over_gaps(code)]
    meant = {}
    for label, year in zip(labels, years_as_written(labels, style, sunday_of), strict=True):
        assert start.year_of(Date(*label, code)) == year
        meant.setdefault((year, *label[1:]), []).append(Date(*label, code))
    years = sorted({year for year, _, _ in meant})[1:-1]  # the walk holds these whole
    for written, dates in meant.items():
        if written[0] in years:
            found = [start.date(*written, code, repeated=which) for which in ("earlier", "later")]
            assert found == [dates[0], dates[-1]]


@pytest.mark.parametrize(
    ("name", "label", "written"),
    [
        ("ENGLAND", (1751, 3, 24), 1750),
        ("england", (1752, 1, 1), 1752),
        ("Scotland", (1599, 1, 1), 1598),
        ("Scotland", (1600, 1, 1), 1600),
        ("Florence", (1749, 3, 24), 1748),
        ("Florence", (1750, 1, 1), 1750),
        ("Venice", (1797, 2, 28), 1796),
        ("Venice", (1798, 2, 28), 1798),
        ("LADY_DAY", (1, 1, 1), 0),
        ("lady-day", (1660, 2, 29), 1659),
    ],
)
def test_names_and_last_years(name, label, written):
    start = YearStart.of(name)
    assert start.year_of(Date(*label)) == written
    assert start.date(written, *label[1:]) == Date(*label)


@pytest.mark.parametrize(
    ("start", "written", "error", "message"),
    [
        (ENGLAND, (1751, 2, 1), InvalidDateError, "had no 1 February"),
        (ENGLAND, (1660, 2, 29), InvalidDateError, "February 1661 runs from"),
        (ENGLAND, (1752, 9, 5), DroppedDateError, "did not exist"),
        (ENGLAND, (999_999 + 1, 5, 5), InvalidDateError, "out of range"),
        (EASTER, (1539, 4, 1), InvalidDateError, "had no 1 April"),
        (EASTER, (1551, 4, 1), CalendarError, "twice, as 1551-04-01 and 1552-04-01"),
        (YearStart("pisan", until=1749), (1750, 6, 1), CalendarError, "twice"),
        (YearStart("byzantine"), (5508, 1, 1), InvalidDateError, "out of range"),
    ],
)
def test_a_written_date_that_is_not_one_day(start, written, error, message):
    with pytest.raises(error, match=message):
        start.date(*written)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: YearStart("England"), "style must be one of"),
        (lambda: YearStart.of("Wales"), "'Wales': use one of .*'Venice'"),
        (lambda: YearStart("byzantine", until=1699), "takes no until"),
        (lambda: YearStart("byzantine").year_of(Date(0, 12, 31)), "before AD 1"),
        (lambda: ENGLAND.date(1700, 1, 1, repeated="first"), "repeated must be one of"),
        (lambda: format_date(Date(1700, 1, 1), dual=True, year_start="pisan"), "no dual years"),
    ],
)
def test_bad_arguments(call, message):
    with pytest.raises(CalendarError, match=message):
        call()


@pytest.mark.parametrize(
    ("date", "start", "single", "dual"),
    [
        (Date(1650, 2, 1), "England", "1649", "1649/50"),
        (Date(1650, 2, 1, "Scotland"), "Scotland", "1650", "1650"),
        (Date(1703, 2, 1, "IT"), "Venice", "1702", "1702/3"),
        (Date(1416, 4, 1), "easter", "1415", "1415/6"),
    ],
)
def test_writing(date, start, single, dual):
    for both, year in ((False, single), (True, dual)):
        assert format_date(date, dual=both, year_start=start).split()[-1] == year


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("1648", "between 25 March 1648 and 24 March 1649"),
        ("1752", "1752"),
        ("February 1648", "February 1649"),
        ("March 1648", "between 25 March 1648 and 24 March 1649"),
    ],
)
def test_the_days_that_england_gave_one_number(text, meaning):
    assert str(parse_when(text, year_start="England")) == meaning


def test_an_error_under_a_start_of_the_year_names_its_month():
    with pytest.raises(InvalidDateError, match="had no February"):
        parse_when("Feb 1751", year_start="England")
    with pytest.raises(CalendarError, match="had 1 April twice"):
        YearStart("easter").date(1551, 4, 1)
    with pytest.raises(InvalidDateError, match="day 0 is out of range: April 1551"):
        YearStart("easter").date(1551, 4, 0)


def test_it_numbers_the_last_year_that_there_is():
    last = Date(999_999, 6, 1)
    assert YearStart("lady day").year_of(last) == 999_999
    assert YearStart("lady day").date(999_999, 6, 1) == last
