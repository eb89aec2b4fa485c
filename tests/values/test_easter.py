import pytest
from dateutil import easter as dateutil
from hypothesis import given
from hypothesis import strategies as st

from calendrics import GREGORIAN, JULIAN, Date, Weekday, easter, orthodox_easter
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
