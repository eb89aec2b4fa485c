import datetime
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from calendrics import (
    CalendarError,
    CalendarWarning,
    Date,
    DroppedDateError,
    InvalidDateError,
    Month,
    ParseError,
    When,
    Year,
    arrays,
)
from calendrics.arrays import _reading
from tests.arrays.test_columns import describe

TEXTS = ["abt 1800", None, "before Sep 1752", " ", "abt 1800"]


def as_text(results):
    return [column.astype(str).tolist() for column in results]


@pytest.mark.parametrize(
    "column",
    [
        TEXTS,
        np.array(TEXTS, object),
        np.array([text or "" for text in TEXTS]),
        *[pd.Series(TEXTS, dtype=kind) for kind in (object, "string", "category")],
        pd.Series(TEXTS, dtype=pd.ArrowDtype(pa.string())),
        pd.Categorical(TEXTS, ["unused", " ", "abt 1800", "before Sep 1752"]),
        *[pl.Series(TEXTS, dtype=kind) for kind in (pl.String, pl.Categorical)],
        *[pa.array(TEXTS, kind) for kind in (pa.string(), pa.large_string(), pa.string_view())],
        list(pa.array(TEXTS)),
        pa.chunked_array([TEXTS[:2], TEXTS[2:]]).dictionary_encode(),
        [When(Year(1800), doubt="about"), np.nan, When(Month(1752, 9), "to"), pd.NA, "~1800"],
    ],
    ids=describe,
)
def test_columns_of_text(column):
    results = arrays.bounds(column)
    assert as_text(results) == [
        ["1800-01-01", "NaT", "NaT", "NaT", "1800-01-01"],
        ["1800-12-31", "NaT", "1752-09-30", "NaT", "1800-12-31"],
        ["True", "False", "False", "False", "True"],
    ]
    assert [(type(one), one.dtype) for one in results] == [
        (np.ndarray, kind) for kind in ("M8[D]", "M8[D]", bool)
    ]


@pytest.mark.parametrize(
    "column",
    [
        [1648, None],
        [Decimal(1648), Decimal("NaN")],
        np.array([1648, np.nan]),
        pd.Series([1648, None], dtype="Int16"),
        pl.Series([1648, None]),
        pa.array([1648, None]),
    ],
    ids=describe,
)
def test_a_whole_number_is_a_year(column):
    assert as_text(arrays.bounds(column, year_start="England"))[:2] == [
        ["1648-04-04", "NaT"],
        ["1649-04-03", "NaT"],
    ]


def test_our_values_keep_their_physical_days():
    values = [Date(1066, 10, 14), Month(1918, 2, "RU"), Year(-43)]
    for column in (values, pd.Series(values, dtype=object)):
        assert as_text(arrays.bounds(column, "IT"))[0] == ["1066-10-20", "1918-02-14", "-044-12-30"]
    assert arrays.bounds(Month(1918, 2, "RU"))[1] == np.datetime64("1918-02-28")


def test_the_options_reach_the_reader():
    earliest = arrays.bounds([["um 5.11.1805"], ["5.11.1806"]], order="dmy", locale="de")[0]
    assert earliest.astype(str).tolist() == [["1805-11-05"], ["1806-11-05"]]


@pytest.mark.parametrize("column", [[], pd.Series([]), pl.Series([]), pa.array([])], ids=describe)
def test_empty_columns(column):
    assert [one.shape for one in arrays.bounds(column, column)] == [(0,)] * 3


@pytest.mark.parametrize(
    ("cell", "error", "cause"),
    [
        ("published 1833", ParseError, "unknown word"),
        ("5 Sep 1752", DroppedDateError, "did not exist"),
        (1752.5, InvalidDateError, "1752.5 is not a year"),
        (np.inf, InvalidDateError, "inf is not a year"),
    ],
)
def test_a_bad_row_raises_its_own_error(cell, error, cause):
    with pytest.raises(error, match=f"row 1: .*{cause}.*2 of 3 rows"):
        arrays.bounds(["1700", cell, cell])
    assert np.isnat(arrays.bounds(["1700", cell], errors="coerce")[1]).tolist() == [False, True]


@pytest.mark.parametrize(
    "column", [[True], [b"1700"], [datetime.time(9)], np.array([0], "m8[ns]")], ids=repr
)
def test_other_contents_are_refused(column):
    with pytest.raises(TypeError, match="values must be text"):
        arrays.bounds(column, errors="coerce")


def test_a_bad_option_is_not_coerced():
    with pytest.raises(CalendarError, match="unknown locale"):
        arrays.bounds(["1700"], locale="xx", errors="coerce")


def test_each_distinct_text_is_read_once_for_each_place(monkeypatch):
    read, texts = _reading.when_from_text, []
    monkeypatch.setattr(
        _reading, "when_from_text", lambda *both: texts.append(both[0]) or read(*both)
    )
    arrays.bounds(["1700", "1701"] * 60_000, ["GB", "Britain", "IT"] * 40_000)
    assert sorted(texts) == ["1700", "1700", "1701", "1701"]


def test_a_spreadsheets_day_number_is_no_year():
    with pytest.raises(InvalidDateError, match="row 1: 43831 may be a spreadsheet's day number"):
        arrays.bounds([9999, 43831])


def test_options_for_each_row():
    earliest = arrays.bounds(
        ["5.11.1805", "5.11.1805", "3. Mai 1805", "1 Feb 1804"],
        order=pd.Series(["dmy", "mdy", None, np.nan]),
        locale=pl.Series([None, " ", "de", "en"]),
        year_start=["", None, None, "lady day"],
    )[0]
    assert earliest.astype(str).tolist() == ["1805-11-05", "1805-05-11", "1805-05-03", "1805-02-01"]
    with pytest.raises(CalendarError, match=r"row 1: unknown locale 'xx'.*1 of 2 rows"):
        arrays.bounds(["1700", "1700"], locale=["de", "xx"])


ROWS = [  # a date, its place, its meaning, and a word of its problem
    ("abt 1700", "GB", "about 1700", ""),
    ("11 July 1690 N.S.", "GB", "1 July 1690", ""),
    (1700, "Sverige", "1700", ""),
    (None, None, "", ""),
    (" ", "Atlantis", "", ""),
    ("1700", None, "", "no place"),
    ("1700", "Atlantis", "", "unknown reform"),
    ("5 Sep 1752", "GB", "", "United Kingdom"),
    ("5 Sep 1752", "US", "", "United States"),
    (datetime.time(9), "GB", "", "must be text"),
    ({"year": 1700}, "GB", "", "must be text"),
]


def test_parse_raises_for_no_row():
    values, places, meanings, problems = zip(*ROWS, strict=True)
    table = arrays.parse(values, places)
    assert table["meaning"].tolist() == [*meanings]
    for found, wanted in zip(table["problem"], problems, strict=True):
        assert wanted in found if wanted else found == ""
    assert table["latest"][:3].astype(str).tolist() == ["1701-01-11", "1690-07-11", "1701-01-10"]
    assert np.isnat(table["earliest"][3:]).all()
    assert np.flatnonzero(table["doubtful"]).tolist() == [0]


def test_parse_goes_straight_into_a_table():
    columns = arrays.parse(["before 1800", "no date"])
    assert [*columns] == ["meaning", "earliest", "latest", "doubtful", "problem"]
    first_row = ("before 1800", None, datetime.date(1800, 12, 31), False, "")
    assert pl.DataFrame(columns).row(0) == first_row
    assert tuple(pa.table(columns).to_pylist()[0].values()) == first_row
    table = pd.DataFrame(index=[7, 3]).assign(**columns)
    assert table.loc[7, "latest"] == pd.Timestamp("1800-12-31")


def test_the_cells_of_a_spreadsheet_are_their_days():
    cells = [
        "3 May 1850",
        datetime.date(1700, 1, 1),
        datetime.datetime(1901, 2, 3, 23, 59),
        pd.Timestamp("1955-06-07 08:00"),
        np.datetime64("1960-01-02T03:00"),
        18631216,
        pd.NaT,
        np.datetime64("NaT", "D"),
    ]
    days = ["1850-05-03", "1700-01-01", "1901-02-03", "1955-06-07", "1960-01-02", "1863-12-16"]
    for column in (cells, pd.Series(cells, dtype=object)):
        with pytest.warns(CalendarWarning, match="1700-01-01 becomes 22 December 1699"):
            table = arrays.parse(column)
        assert table["latest"].astype(str).tolist() == [*days, "NaT", "NaT"]
        assert table["meaning"][1] == "22 December 1699"
        assert not any(table["problem"])


@pytest.mark.parametrize("column_of", [pd.to_datetime, pl.Series, pa.array])
def test_a_whole_column_of_times(column_of):
    earliest, _, _ = arrays.bounds(column_of([datetime.datetime(1901, 2, 3, 4), None]))
    assert earliest.astype(str).tolist() == ["1901-02-03", "NaT"]


def test_a_cell_with_a_zone_is_read_only_at_midnight():
    cells = [datetime.datetime(1901, 2, 3, hour, tzinfo=datetime.UTC) for hour in (0, 23)]
    table = arrays.parse(cells)
    assert table["meaning"].tolist() == ["3 February 1901", ""]
    assert "time zone" in table["problem"][1]


def test_an_empty_column_has_the_same_types():
    empty, full = arrays.parse([]), arrays.parse(["1700"])
    assert pl.DataFrame(empty).schema == pl.DataFrame(full).schema
    assert pa.table(empty).schema == pa.table(full).schema
    assert pd.DataFrame(empty).dtypes.equals(pd.DataFrame(full).dtypes)


def test_an_unknown_place_is_no_fault_in_a_row_with_no_day():
    places = ["GB", "Atlantis"]
    days = np.array(["1850-05-03", "NaT"], "M8[D]")
    assert arrays.from_datetime64(days, places)[0].tolist() == [1850, None]
    assert arrays.weekday([1850, None], 5, 3, places).tolist() == [5, None]
    with pytest.raises(CalendarError, match="row 1: unknown reform 'Atlantis'"):
        arrays.from_datetime64(days[::-1], places)


@pytest.mark.parametrize("column_of", [np.asarray, pd.Series, pl.Series, pa.array])
def test_a_whole_column_of_days_before_year_1(column_of):
    days = np.array(["-0043-03-13", "NaT", "NaT"], "M8[D]")
    with pytest.warns(CalendarWarning, match="read the file as text"):
        assert arrays.parse(column_of(days))["meaning"].tolist() == ["15 March 44 BC", "", ""]


@pytest.mark.filterwarnings("ignore:the number")
def test_a_number_is_not_taken_for_the_flag_that_equals_it():
    problems = arrays.parse(np.array([1850, 1850.0, 1, True], object))["problem"]
    assert problems[:2].tolist() == ["", ""]
    assert problems[2] != problems[3]


@pytest.mark.parametrize("number", [10**9, -(10**9), float("inf"), 1850.5])
def test_a_number_that_is_no_year(number):
    with pytest.raises(InvalidDateError, match="no whole number in range"):
        arrays.bounds([number])


def test_one_text_and_a_column_of_one_place():
    assert arrays.parse("1 May 1850", [None])["meaning"].tolist() == [""]
    assert arrays.parse("1 May 1850")["meaning"].tolist() == "1 May 1850"
