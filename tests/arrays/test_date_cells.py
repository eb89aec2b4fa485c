"""Cells that are date objects, which a file's reader may have made from a label."""

import datetime
import io

import numpy as np
import pandas as pd
import polars as pl
import pyarrow.csv
import pytest

from calendrics import CalendarWarning, Date, arrays

TYPED = b"date\n1950-01-01\n1917-10-25\n1900-01-01\n"
COLUMNS = {
    "pandas": lambda: pd.read_csv(io.BytesIO(TYPED), parse_dates=["date"])["date"],
    "Polars": lambda: pl.read_csv(TYPED, try_parse_dates=True)["date"],
    "Arrow": lambda: pyarrow.csv.read_csv(io.BytesIO(TYPED))["date"],
    "among text": lambda: ["1950", datetime.datetime(1917, 10, 25), np.datetime64("1900-01-01")],
}


@pytest.mark.parametrize("read", [arrays.parse, arrays.bounds])
@pytest.mark.parametrize("source", COLUMNS)
def test_one_warning_if_a_label_changes(read, source):
    example = "1917-10-25 becomes 12 October 1917|1900-01-01 becomes 20 December 1899"
    with pytest.warns(
        CalendarWarning, match=f"({example}) in Russia.*read the file as text"
    ) as caught:
        read(COLUMNS[source](), "Russia")
    assert [warning.filename for warning in caught] == [__file__]


def test_the_answer_stays():
    with pytest.warns(CalendarWarning, match="12 October 1917"):
        table = arrays.parse([datetime.date(1917, 10, 25), "1917-10-25"], "Russia")
    assert table["meaning"].tolist() == ["12 October 1917", "25 October 1917"]


def test_no_warning_if_every_label_stays():
    cells = {
        datetime.date(1918, 2, 14): "RU",
        datetime.date(1917, 10, 25): "FR",
        datetime.date(250, 1, 1): "julian",  # the two calendars agreed then
        Date(1917, 11, 7): "RU",
    }
    assert not any(arrays.parse([*cells], [*cells.values()])["problem"])


def test_each_row_has_its_own_reform():
    with pytest.warns(CalendarWarning, match="1918-02-13 becomes 31 January 1918 in Russia"):
        arrays.bounds(datetime.date(1918, 2, 13), ["FR", "RU"])


@pytest.mark.parametrize("make", [list, lambda cells: pd.Series(cells, dtype=object)])
@pytest.mark.parametrize(
    ("sound", "meaning", "unsound"),
    [
        (np.datetime64("1850-01-01"), "1 January 1850", np.datetime64("1850")),
        (datetime.date(1850, 1, 1), "1 January 1850", np.datetime64("1850-01")),
        (
            datetime.datetime.fromisoformat("1850-01-01T00:00+01:00"),
            "1 January 1850",
            datetime.datetime.fromisoformat("1849-12-31T23:00+00:00"),
        ),
        pytest.param(1, "AD 1", True, marks=pytest.mark.filterwarnings("ignore:the number 1")),
    ],
)
def test_equal_cells_each_have_their_own_answer(make, sound, meaning, unsound):
    assert arrays.parse(make([sound, unsound, np.nan]))["meaning"].tolist() == [meaning, "", ""]
    assert arrays.parse(make([unsound, sound, pd.NaT]))["meaning"].tolist() == ["", meaning, ""]


@pytest.mark.parametrize("read", [arrays.parse, arrays.bounds])
@pytest.mark.parametrize("text", ["1850\n0\n95", "1850\n99", "1850\n95\nNA"])
def test_one_warning_for_numbers_that_would_be_refused_as_text(read, text):
    column = pd.read_csv(io.StringIO(f"year\n{text}"))["year"]
    with pytest.warns(CalendarWarning, match="may lack its century or stand for no date") as caught:
        read(column)
    assert [warning.filename for warning in caught] == [__file__]


def test_no_warning_for_other_numbers_or_under_within():
    assert arrays.parse([100, -1])["meaning"].tolist() == ["100", "2 BC"]
    assert arrays.parse([95], within=(1, 400))["meaning"].tolist() == ["AD 95"]


def test_a_date_cell_that_the_start_of_the_year_would_move_as_text():
    venice = {"reform": "Venice", "year_start": "Venice"}
    with pytest.warns(CalendarWarning, match="1700-02-28 keeps its year.*read the file as text"):
        table = arrays.parse([datetime.date(1700, 2, 28), "1700-02-28"], **venice)
    assert table["meaning"].tolist() == ["28 February 1700", "28 February 1701"]
    assert arrays.parse([datetime.date(1700, 3, 1)], **venice)["meaning"][0] == "1 March 1700"


def test_a_masked_day_is_blank():
    days = np.ma.array(np.array(["2000-01-01", "2000-01-02"], "M8[D]"), mask=[False, True])
    assert arrays.parse(days)["meaning"].tolist() == ["1 January 2000", ""]


def test_a_masked_time_is_blank():
    days = np.ma.masked_array(np.array(["1950-01-01", "1960-01-01"], "M8[D]"), [False, True])
    assert arrays.parse(days)["meaning"].tolist() == ["1 January 1950", ""]


def test_a_float_among_dates_is_a_year():
    cells = [datetime.date(1950, 1, 1), 1850.0, float("nan")]
    assert arrays.parse(cells)["meaning"].tolist() == ["1 January 1950", "1850", ""]
