"""The table of calls, each side against the other."""

import calendar
import datetime
import re

import pytest

import calendrics
from calendrics import Date, Month, formatting
from tests.recipes.pages import DOCS

ROWS = re.findall(r"\* - ``(.*)``\n +- ``(.*)``", (DOCS / "from-datetime.rst").read_text("utf-8"))
DAYS = [datetime.date(2024, 2, 29) + datetime.timedelta(53 * step) for step in range(15)]


def comparable(value):
    """With our days as theirs, an empty cell as 0, and of a drawing only its words."""
    if isinstance(value, list):
        return [comparable(item) for item in value]
    if isinstance(value, str) and "\n" in value:
        return re.sub("<[^>]*>|&nbsp;", " ", value).split()
    return value.to_date() if isinstance(value, Date) else 0 if value is None else value


def test_the_table_is_found():
    assert len(ROWS) > 25


@pytest.mark.parametrize(("theirs", "ours"), ROWS)
def test_both_give_the_same(theirs, ours):
    for d in DAYS:
        names = {**vars(calendrics), **vars(formatting), **vars(datetime), "calendar": calendar}
        names |= {"d": d, "y": d.year, "m": d.month}
        names |= {"day": Date(d.year, d.month, d.day), "month": Month(d.year, d.month)}
        assert comparable(eval(ours, names)) == comparable(eval(theirs, names))
