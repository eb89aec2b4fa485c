"""The table of feasts and the rules for their days, as the parser shows them."""

import datetime

import pytest
from dateutil.easter import easter

from calendrics import Date, parse_date


@pytest.mark.parametrize(
    ("text", "month", "day"),
    [("in nativitate domini 1350", 12, 25), ("in circumcisione domini 1350", 1, 1)],
)
def test_a_feast_that_is_no_person_may_be_in_the_ablative(text, month, day):
    assert parse_date(text) == Date(1350, month, day)


@pytest.mark.parametrize("year", [1917, 1918, 1919])
def test_new_style_means_the_western_easter_even_in_the_year_of_the_switch(year):
    # Georgia switched between the Western and the Eastern Easter of 1918.
    ash_wednesday = easter(year) - datetime.timedelta(days=46)
    assert parse_date(f"Ash Wednesday {year} N.S.", "Georgia").to_date() == ash_wednesday
