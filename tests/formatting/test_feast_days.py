import pytest

from calendrics import CalendarError, Date, Reform, Weekday, Year, parse_date
from calendrics.formatting import feast_days, html_year

# Gaps, a leap day, a 30 February, Easters that left the rule, and New Year on a Sunday.
YEARS = [(1734, "DK"), (1752, "GB"), (1700, "DE"), (1712, "SE"), (1744, "SE"), (1582, "BE")]
YEARS += [(2023, "GB"), (2012, "GB"), (2022, "GB"), (2019, "GB")]
YEARS += [(1780, "DK"), (1980, "FI"), (2026, "SE"), (1900, "GB-SCT"), (1583, "NL-NH"), (1900, "RU")]


@pytest.mark.parametrize(("year", "place"), YEARS)
def test_every_sunday_is_named_in_order_and_each_name_reads_back(year, place):
    names = feast_days(year, place)
    assert list(names) == sorted(names)
    assert {day for day in Year(year, place) if day.weekday is Weekday.SUNDAY} <= names.keys()
    for day, its_names in names.items():
        for name in its_names:
            assert parse_date(f"{name} {year}", place) == day, name


def test_the_names_of_some_days_of_2024():
    names = feast_days(Year(2024))
    assert names[Date(2024, 3, 10)] == ["4th Sunday in Lent", "Laetare"]
    assert names[Date(2024, 12, 29)] == ["Sunday after Christmas", "Feast of St Thomas Becket"]
    sundays = [names[Date(2024, 6, 2).add(days=7 * week)][0] for week in (0, 1, 2, 10, 11, 12, 20)]
    assert [name.split()[0] for name in sundays] == "1st 2nd 3rd 11th 12th 13th 21st".split()


def test_they_are_the_notes_of_a_year():
    assert "Ash Wednesday" in html_year(1734, "DK", notes=feast_days(1734, "DK"))


def test_an_eastern_place_has_them_until_its_switch():
    assert "Easter Sunday" in feast_days(1917, "RU")[Date(1917, 4, 2, "RU")]
    with pytest.raises(CalendarError, match="in Russia the church is Eastern"):
        feast_days(1918, "RU")


def test_a_sunday_on_epiphany_is_not_the_one_after_the_circumcision():
    assert feast_days(2019)[Date(2019, 1, 6)] == ["Epiphany"]
    assert feast_days(2020)[Date(2020, 1, 5)][0] == "Sunday after the Circumcision"


@pytest.mark.exhaustive
@pytest.mark.parametrize("place", Reform.all(), ids=str)
def test_each_name_reads_back_in_the_years_around_each_reform(place):
    switch, _, _ = place.first_gregorian
    for year in (switch - 1, switch, switch + 1):
        if switch > 1900 and year >= switch and place.code not in ("EE", "LV"):
            continue  # the Eastern places
        for day, names in feast_days(year, place).items():
            assert {parse_date(f"{name} {year}", place) for name in names} == {day}


def test_a_moved_feast_stands_on_each_day_that_was_kept():
    def days_of(title, year, place):
        names = feast_days(year, place)
        return {name: str(day) for day in names for name in names[day] if name.startswith(title)}

    assert days_of("All Saints", 1991, "FI") == {"All Saints' Day": "1991-11-02"}
    assert days_of("All Saints", 1780, "DK") == {
        "All Saints' Day, 1 November": "1780-11-01",
        "All Saints' Day, 5 November": "1780-11-05",
    }
    assert days_of("All Saints", 1900, "RU") == {}
    assert days_of("Ash Wed", 1900, "RU") == {"Ash Wednesday": "1900-02-23"}
    assert days_of("Sunday after Chr", 1900, "AM") == {}


def test_civil_holidays_are_no_feasts():
    names = feast_days(2024)
    assert "New Year's Day" not in names[Date(2024, 1, 1)]
    assert "May Day" not in names[Date(2024, 5, 1)]
