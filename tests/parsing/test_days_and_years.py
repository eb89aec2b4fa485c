"""Every kind of day works with every kind of year, alone and at either end of a range."""

import pytest

from calendrics import Date, parse_date, parse_when

# Each names 2 February in a Julian year that was 1668 to us, and 1667 to the English.
# That day was a Sunday, and Easter was on 22 March.
DAYS = [
    "2 February",
    "Sunday 2 Feb.",
    "2/12 February",
    "Candlemas Day",
    "Quinquagesima Sunday",
    "the Sunday before Ash Wednesday",
    "IV Non. Feb.",
    "the first Sunday in February",
]
YEARS = [
    ("1668", {}),
    ("AD 1668", {}),
    ("MDCLXVIII", {}),
    ("1667/8", {}),
    ("1667", {"year_start": "England"}),
    ("1667", {"year_start": "easter"}),
    ("1667/8", {"year_start": "England"}),
    ("1668", {"year_start": "advent"}),
    ("7176", {"year_start": "byzantine"}),
    ("20 Chas. II", {}),
    ("in the twentieth year of our reign, 1667", {}),
    ("68", {"within": (1600, 1699)}),
    ("'68", {"within": (1600, 1699)}),
    ("", {"within": (1668, 1668)}),
]
THE_DAY = Date(1668, 2, 2)


def grid():
    for day in DAYS:
        for year, options in YEARS:
            # The Gregorian half of a double day may not follow a year start, and so is refused.
            is_unclear = "/" in day and year == "1667"
            if not is_unclear and not ("/" in day and year == "7176"):
                yield pytest.param(day, year, options, id=f"{day} {year} {options}")


def bounds(text, options):
    when = parse_when(text, **options)
    return when.earliest, when.latest


@pytest.mark.parametrize(("day", "year", "options"), list(grid()))
def test_alone(day, year, options):
    assert parse_date(f"{day} {year}", **options) == THE_DAY


@pytest.mark.parametrize(("day", "year", "options"), list(grid()))
def test_as_the_end_that_has_the_year(day, year, options):
    if year or "/" not in day:
        assert bounds(f"31 January to {day} {year}", options) == (Date(1668, 1, 31), THE_DAY)
    if year:
        assert bounds(f"{day} {year} to 20 February", options) == (THE_DAY, Date(1668, 2, 20))


@pytest.mark.parametrize(
    ("day", "year", "options"), [one for one in grid() if "/" not in one.values[0]]
)
def test_as_the_end_that_borrows_the_year(day, year, options):
    assert bounds(f"{day} to 20 February {year}", options) == (THE_DAY, Date(1668, 2, 20))
    if year:
        assert bounds(f"31 January {year} to {day}", options) == (Date(1668, 1, 31), THE_DAY)
