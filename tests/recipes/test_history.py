from collections import Counter

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from calendrics import Date, When, Year, parse_when
from tests.recipes.pages import recipes
from tests.strategies import dates

PAGE = recipes("history.rst", "chart")


@pytest.mark.filterwarnings("default")  # those of an older Matplotlib are not ours to fail on
@given(st.lists(dates(limit=1800), min_size=1, max_size=5))
@settings(max_examples=10)
def test_the_chart_has_a_bar_for_each_year(deaths):
    (axes,) = PAGE["chart"](deaths).axes
    bars = {round(bar.get_center()[0]): bar.get_height() for bar in axes.patches}
    assert bars == Counter(date.year for date in deaths)
    for tick, label in zip(axes.get_xticks(), axes.get_xticklabels(), strict=True):
        assert parse_when(label.get_text()) == When(Year(int(tick)))


@given(dates(limit=1800), st.integers(0, 40_000))
@example(Date(1850, 8, 31), 18_108)
@example(Date(1700, 9, 3), 18_993)
def test_the_true_birth_date_is_among_those_found(born, days):
    died = born.add(days=days)
    assert born in PAGE["birth_dates"](died, *born.until(died))


def test_every_birth_date_that_gives_the_age_is_found():
    found = PAGE["birth_dates"](Date(1900, 2, 28), 0, 1, 0)
    assert found == [Date(1900, 1, day) for day in (28, 29, 30, 31)]
