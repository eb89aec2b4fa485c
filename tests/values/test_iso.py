import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    ITALY,
    JULIAN,
    Date,
    InvalidDateError,
    ParseError,
    parse_date,
)
from calendrics.interchange import from_json


def test_iso_text_is_gregorian_and_str_is_the_label():
    assert str(Date.fromisoformat("1582-10-10", ITALY)) == "1582-09-30"
    assert (Date(-43, 3, 15).isoformat(), str(Date(-43, 3, 15))) == ("-0043-03-13", "-0043-03-15")
    assert Date(10_000, 1, 1).isoformat() == "+10000-01-01"
    assert Date(999_999, 12, 31, JULIAN).isoformat().startswith("+1000020-")


@given(st.from_type(Date))
def test_round_trip(date):
    assert Date.fromisoformat(date.isoformat(), date.reform) == date


@given(st.dates())
def test_every_form_matches_datetime(day):
    year, week, weekday = day.isocalendar()
    texts = [day.isoformat(), f"{year:04}-W{week:02}-{weekday}", f"{day.year:04}-{day:%j}"]
    for text in texts + [text.replace("-", "") for text in texts]:
        assert Date.fromisoformat(text).to_date() == day
    assert Date.from_date(day, JULIAN).isoformat() == texts[0]


@pytest.mark.parametrize(
    "text", ["", "1732-2-22", "1732-0222", "32-02-22", "1732-02-22\n", "１７３２-02-22", "9" * 5000]
)
def test_malformed_text(text):
    with pytest.raises(ParseError, match="not an ISO 8601 date"):
        Date.fromisoformat(text)


@pytest.mark.parametrize(
    "text",
    [
        "1700-02-29",
        "1700-00-01",
        "1700-13-01",
        "1700-01-00",
        "2021-W53-1",
        "2021-W00-7",
        "2021-366",
    ],
)
def test_a_day_that_iso_lacks(text):
    with pytest.raises(InvalidDateError, match="not a day of the Gregorian calendar"):
        Date.fromisoformat(text)


def test_out_of_range_and_wrong_type():
    with pytest.raises(InvalidDateError, match="year 1000000 is out of range"):
        Date.fromisoformat("+1000000-01-01", GREGORIAN)
    with pytest.raises(TypeError, match="must be a string"):
        Date.fromisoformat(datetime.date.min)


@pytest.mark.parametrize(
    "time", ["T00:00:00Z", " 00:00", "T00:00:00.000000+05:30", "T000000", "T00", "T00:00-00:01:15"]
)
def test_midnight_is_left_out(time):
    assert repr(Date.fromisoformat("1732-02-22" + time)) == "Date(1732, 2, 11)"


@pytest.mark.parametrize("time", ["T23:00:00Z", " 00:00:00.001", "T0010"])
def test_the_advice_for_another_time_keeps_the_day(time):
    with pytest.raises(ParseError, match="pass only '1732-02-22'"):
        Date.fromisoformat("1732-02-22" + time)


def test_the_advice_for_other_spellings_keeps_the_calendar():
    with pytest.raises(ParseError, match=r"parse_date\(text, GREGORIAN\)"):
        Date.fromisoformat("1732-2-22")


@pytest.mark.parametrize("text", ["2020-W01", "2020W53"])
def test_a_week_alone_is_its_monday(text):
    assert Date.fromisoformat(text).to_date() == datetime.date.fromisoformat(text)


@pytest.mark.parametrize("calendar", ["[u-ca=gregory]", "[u-ca=iso8601]", "[!u-ca=gregory]"])
def test_the_calendar_that_temporal_writes(calendar):
    for read in (Date.fromisoformat, from_json):
        assert read(f"1732-02-22{calendar}") == Date(1732, 2, 11)
    assert repr(from_json(f"1732-02-22{calendar}[reform=GB]")) == "Date(1732, 2, 11)"


@pytest.mark.parametrize(
    ("text", "advice"),
    [("2024-12-25[u-ca=hebrew]", "pass only '2024-12-25'"), ("2024-12-25[reform=GB]", "from_json")],
)
def test_other_brackets_get_advice_that_works(text, advice):
    with pytest.raises(ParseError, match=advice):
        Date.fromisoformat(text)


@pytest.mark.parametrize("text", ["2024-W52-3", "2024W523", "2024-360", "2024-12-25[u-ca=gregory]"])
def test_the_reader_points_to_fromisoformat(text):
    with pytest.raises(ParseError, match=r"Date\.fromisoformat reads it"):
        parse_date(text)
    assert Date.fromisoformat(text) == Date(2024, 12, 25)


@pytest.mark.parametrize("text", ["2026-00-01", "2026-13-01", "2026-14-01", "2026-99-01"])
def test_a_month_that_iso_lacks(text):
    with pytest.raises(InvalidDateError, match="is not a day of the Gregorian"):
        Date.fromisoformat(text)
