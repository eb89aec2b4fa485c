"""The Republican and Hebrew months, against convertdate."""

import pytest
from convertdate import french_republican, hebrew

from calendrics import InvalidDateError
from calendrics._core._other_calendars import hebrew_months, republican_months


def count_of(julian_date):
    """The Julian 1 January of year 1 is count 1, and began at the Julian date 1721423.5."""
    return round(julian_date - 1721422.5)


@pytest.mark.parametrize("year", range(1, 15))
def test_republican_months(year):
    starts = [
        french_republican.to_jd(year, month, 1, method="continuous") for month in range(1, 14)
    ]
    starts.append(french_republican.to_jd(year + 1, 1, 1, method="continuous"))
    months = republican_months(year)
    assert [*(month.start for month in months), months[-1].stop] == [*map(count_of, starts)]


def test_hebrew_months():
    for year in range(5700, 5740):
        second_adar = 13 if hebrew.leap(year) else 12
        numbers = [7, 8, 9, 10, 11, 12, second_adar, 1, 2, 3, 4, 5, 6]
        starts = [count_of(hebrew.to_jd(year, month, 1)) for month in numbers]
        assert [month.start for month in hebrew_months(year)] == starts


# In the last three, the new moon falls just on the limit of one of the rules of postponement.
@pytest.mark.parametrize("years", [[1, 999_999], range(5500, 6000), [75_795, 88_370, 193_151]])
def test_the_hebrew_new_year(years):
    ours = [hebrew_months(year)[0].start for year in years]
    assert ours == [count_of(hebrew.to_jd(year, 7, 1)) for year in years]


@pytest.mark.parametrize("year", [0, 1_000_000])
def test_a_hebrew_year_out_of_range(year):
    with pytest.raises(InvalidDateError, match="is not from 1 to 999,999"):
        hebrew_months(year)
