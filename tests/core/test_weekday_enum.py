import datetime

import numpy as np
import pytest

from calendrics import CalendarError, Date, Weekday


def test_numberings_and_names_match_datetime():
    for offset, day in enumerate(Weekday):
        expected = datetime.date(2023, 1, 1 + offset)  # from a Sunday
        assert (day, day.iso, day.stdlib) == (offset, expected.isoweekday(), expected.weekday())
        assert str(day) == f"{day}" == f"{expected:%A}"


def test_format_specs():
    day = Weekday.FRIDAY
    assert f"{day:>8}|{day:.3}|{day:02d}" == "  Friday|Fri|05"


@pytest.mark.parametrize("value", [Weekday.SUNDAY, "Sunday", "SUNDAY", " sun "])
def test_a_weekday_parameter_takes_a_weekday_or_a_name(value):
    assert Date(2022, 12, 30).on_or_after(value) == Date(2023, 1, 1)


@pytest.mark.parametrize(
    ("value", "error", "message"),
    [
        (0, TypeError, "0 is Sunday here and Monday in the standard library"),
        (np.int8(3), TypeError, "0 is Sunday here"),
        (None, TypeError, "a Weekday or its English name"),
        ("Sonntag", CalendarError, "unknown weekday 'Sonntag'"),
    ],
)
def test_anything_else_is_refused(value, error, message):
    with pytest.raises(error, match=message):
        Date(2023, 1, 1).on_or_after(value)
