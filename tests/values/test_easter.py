import pytest
from dateutil import easter as dateutil
from hypothesis import given
from hypothesis import strategies as st

from calendrics import GREGORIAN, JULIAN, Date, Reform, Weekday, easter, orthodox_easter
from tests.strategies import reforms


@pytest.mark.parametrize(
    ("date", "expected"),
    [
        (easter(1752), "1752-03-29"),
        (easter(1753), "1753-04-22"),
        (orthodox_easter(2015), "2015-04-12"),
        (easter(1918, "GE"), "1918-05-05"),  # the switch falls between the two Easters
    ],
)
def test_known_easters(date, expected):
    assert str(date) == expected


def test_both_rules_match_dateutil():
    for year in range(1, 10_000):
        assert str(easter(year, JULIAN)) == str(dateutil.easter(year, dateutil.EASTER_JULIAN))
    for year in range(1583, 10_000):
        assert easter(year, GREGORIAN).to_date() == dateutil.easter(year)
    for year in range(1583, 4100):
        assert orthodox_easter(year).to_date() == dateutil.easter(year, dateutil.EASTER_ORTHODOX)


@given(st.integers(-999_000, 999_000), reforms)
def test_always_a_sunday_from_22_march_to_25_april(year, reform):
    assert easter(year, reform).weekday is orthodox_easter(year, reform).weekday is Weekday.SUNDAY
    for rule in (JULIAN, GREGORIAN):
        assert Date(year, 3, 22, rule) <= easter(year, rule) <= Date(year, 4, 25, rule)


# From the sources that the manual lists under "The Easters that were kept".
SWEDISH = (
    "1705-04-02 1709-04-18 1711-03-26 1741-03-22 1742-03-14 1744-03-18 1745-04-07 1747-03-22 "
    "1748-04-03 1750-03-18 1751-03-31 1752-03-22 1802-04-25 1805-04-21 1818-03-29"
)
PROTESTANT = ["DE", "brandenburg", "hanover", "hesse", "saxony", "wurttemberg", "CH-BE", "CH-ZH"]
KEPT = dict.fromkeys(PROTESTANT, "1724-04-09 1744-03-29") | {
    "DK": "1744-03-29",
    "NO": "1744-03-29",
    "SE": SWEDISH,
    "FI": f"{SWEDISH} 1825-04-10 1829-04-26 1845-03-30",
}


def test_only_these_places_and_years_leave_the_rule():
    for reform in Reform.all():
        differing = []
        for year in range(1690, 1850):
            sunday = easter(year, reform)
            assert sunday.weekday is Weekday.SUNDAY
            if sunday != easter(year, GREGORIAN if sunday.calendar == "gregorian" else JULIAN):
                differing.append(str(sunday))
        assert differing == KEPT.get(reform.code, "").split()


@pytest.mark.parametrize("place", ["DK", "NO", "Prussia"])
def test_an_unsettled_easter_has_a_note(place):
    assert "Easter 1724" in Reform.of(place).note
