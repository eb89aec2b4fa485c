import pytest

from calendrics import GREGORIAN, Date, InvalidDateError, Month, Year
from tests.oracles import walk_over_gaps


@pytest.mark.parametrize("code", ["GB", "SE", "BE", "CH-ZH", "RU"])
def test_a_year_holds_the_days_that_the_stepper_visits(code):
    labels = {}
    for _, label in walk_over_gaps(code):
        labels.setdefault(label[0], []).append(label)
    for number, expected in labels.items():
        year, dates = Year(number, code), [Date(*label, code) for label in expected]
        assert [*year] == [*reversed(year)][::-1] == dates
        assert (len(year), year.first, year.last) == (len(dates), dates[0], dates[-1])
        assert [date for month in year.months for date in month] == dates
        assert Year.of(dates[0]) == year


def test_membership_is_by_the_physical_day():
    assert Date(1701, 1, 11, GREGORIAN) in Year(1700)
    assert Date(1701, 1, 12, GREGORIAN) not in Year(1700)
    assert Month(1700, 1) in Year(1700)


def test_arithmetic_and_order():
    assert (Year(0) + 2, 2 + Year(0), Year(0) - 2) == (Year(2), Year(2), Year(-2))
    assert Year(1752) - Year(1700, "US") == 52
    assert Year(1700) < Year(1701) <= Year(1701) > Year(-5)
    with pytest.raises(TypeError, match="different reforms"):
        sorted([Year(1700), Year(1700, "IT")])
    with pytest.raises(TypeError, match="unsupported operand"):
        Year(1700) + 0.5
    with pytest.raises(InvalidDateError, match="out of range"):
        Year(999_999) + 1


def test_text():
    assert f"{Year(-43)} {Year(66):>5} {Year(1752):%y} {Year(1, 'SE')!r}" == (
        "-0043  0066 52 Year(1, 'SE')"
    )
