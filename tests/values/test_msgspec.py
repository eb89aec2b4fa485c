"""msgspec fills an attrs class's slots itself, without calling the class."""

import msgspec
import pytest

from calendrics import GREGORIAN, Date, DateRange, Month, WeekRule, Year


def test_a_decoded_value_is_whole():
    date = msgspec.json.decode('{"year": 1732, "month": 2, "day": 11}', type=Date)
    assert (date, date.julian_day) == (Date(1732, 2, 22, GREGORIAN), 2353712)
    assert len(msgspec.json.decode('{"year": 1752, "month": 9}', type=Month)) == 19


@pytest.mark.parametrize(
    ("kind", "fields", "cause"),
    [
        (Date, {"year": 1752, "month": 9, "day": 5}, "did not exist"),
        (Month, {"year": 1752, "month": 13}, "month 13"),
        (Month, {"year": 10**7, "month": 1}, "out of range"),
        (Year, {"year": 10**7}, "out of range"),
        (
            DateRange,
            {"first": {"year": 2, "month": 1, "day": 1}, "last": {"year": 1, "month": 1, "day": 1}},
            "before the first",
        ),
        (WeekRule, {"first_weekday": 1, "min_days": 8}, "min_days"),
    ],
)
def test_a_decoded_value_is_checked(kind, fields, cause):
    with pytest.raises(msgspec.ValidationError, match=cause):
        msgspec.convert(fields, kind)


@pytest.mark.parametrize(
    "value",
    [
        Date(2026, 12, 24),
        Date(1700, 3, 1, GREGORIAN),
        Date(1700, 3, 1, "julian"),
        Date(1705, 1, 1, "SE"),
        DateRange(Date(1712, 2, 30, "SE"), Date(1712, 3, 1, "SE")),
        Month(1712, 2, "SE"),
        Year(1918, "RU"),
    ],
    ids=repr,
)
def test_what_it_wrote_reads_back(value):
    again = msgspec.json.decode(msgspec.json.encode(value), type=type(value))
    assert (again, repr(again)) == (value, repr(value))


def test_a_reform_that_lost_its_first_calendar_is_refused():
    fields = msgspec.to_builtins(Date(1705, 1, 1, "SE"))
    del fields["reform"]["before"]
    with pytest.raises(msgspec.ValidationError, match="before"):
        msgspec.convert(fields, Date)
