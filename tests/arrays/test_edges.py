"""Both sides of each boundary in columns, and the rarer ways to store one."""

import numpy as np
import pyarrow as pa
import pytest

from calendrics import GREGORIAN, CalendarError, YearStart, arrays

TEXTS = ["1 May 1850", None, "1 May 1850"]


@pytest.mark.parametrize("dtype", [np.int32, np.int64, np.float64])
@pytest.mark.parametrize("year", [-999_999, 999_999])
def test_the_outermost_years_are_valid_beside_one_too_far(dtype, year):
    years = np.array([year, year + np.sign(year)], dtype)
    assert arrays.is_valid(years, 1, 1).tolist() == [True, False]


@pytest.mark.parametrize(("edge", "step"), [("-999999-01-01", -1), ("999999-12-31", 1)])
def test_the_outermost_days_have_labels(edge, step):
    day = np.datetime64(edge)
    years, _, _ = arrays.from_datetime64(np.array([day]), GREGORIAN)
    assert years.tolist() == [999_999 * step]
    with pytest.raises(CalendarError, match="row 1"):
        arrays.from_datetime64(np.array([day, day + np.timedelta64(step, "D")]), GREGORIAN)


@pytest.mark.parametrize(
    "column",
    [
        pa.RunEndEncodedArray.from_arrays([1, 2, 3], TEXTS),
        pa.DictionaryArray.from_arrays([0, 1, 0], TEXTS[:2]),
        pa.chunked_array([pa.array([text], pa.string()).dictionary_encode() for text in TEXTS]),
        pa.chunked_array([TEXTS[:1], TEXTS[1:]]),
    ],
    ids=["runs", "a blank in the dictionary", "a dictionary for each chunk", "chunks"],
)
def test_each_way_that_arrow_stores_text(column):
    table = arrays.parse(column)
    assert table["meaning"].tolist() == ["1 May 1850", "", "1 May 1850"]
    assert table["problem"].tolist() == ["", "", ""]


def test_a_dictionary_of_numbers():
    days = pa.array([1, 2, 1]).dictionary_encode()
    assert arrays.weekday(2000, 1, days).tolist() == [6, 0, 6]


def test_a_dictionary_with_no_chunks():
    column = pa.chunked_array([], pa.dictionary(pa.int8(), pa.int64()))
    assert arrays.weekday(2000, 1, column).tolist() == []


def test_a_masked_day_is_blank():
    days = np.ma.array(np.array(["2000-01-01", "2000-01-02"], "M8[D]"), mask=[False, True])
    assert arrays.parse(days)["meaning"].tolist() == ["1 January 2000", ""]


@pytest.mark.filterwarnings("ignore:the number")
def test_a_number_is_not_taken_for_the_flag_that_equals_it():
    problems = arrays.parse(np.array([1850, 1850.0, 1, True], object))["problem"]
    assert problems[:2].tolist() == ["", ""]
    assert problems[2] != problems[3]


def test_a_tick_of_several_days():
    years, months, days = arrays.from_datetime64(np.array([3], "M8[2D]"))
    assert (years[0], months[0], days[0]) == (1970, 1, 7)


@pytest.mark.parametrize(
    ("start", "written", "day"),
    [
        ("England", (1731, 3, 24), "1732-03-24"),
        ("England", (1731, 3, 25), "1731-03-25"),
        ("pisan", (1731, 3, 24), "1731-03-24"),
        ("pisan", (1731, 3, 25), "1730-03-25"),
        ("christmas", (1731, 12, 24), "1731-12-24"),
        ("christmas", (1731, 12, 25), "1730-12-25"),
        (YearStart("christmas", until=1710), (1710, 12, 25), "1709-12-25"),
        (YearStart("christmas", until=1710), (1712, 12, 25), "1712-12-25"),
    ],
)
def test_a_year_turns_on_its_own_first_day(start, written, day):
    year, month, number = written
    days = arrays.to_datetime64([year], month, number, GREGORIAN, year_start=start)
    assert str(days[0]) == day
