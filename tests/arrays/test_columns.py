"""Columns as they really come."""

import datetime
import re
from decimal import Decimal
from functools import partial

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from calendrics import (
    GREGORIAN,
    ITALY,
    Date,
    InvalidDateError,
    Reform,
    UnknownReformError,
    arrays,
)

YEARS = [1066, None, 2025]  # 14 October was a Saturday and a Tuesday
DAYS = [datetime.date(1969, 12, 31), None, datetime.date(2000, 2, 29)]
TIMES = [datetime.datetime(1969, 12, 31, 23, 59), None, datetime.datetime(2000, 2, 29, 1)]
BERLIN = pd.Series(pd.to_datetime(TIMES)).dt.tz_localize("Europe/Berlin")


def describe(column):
    return f"{type(column).__name__}-{getattr(column, 'dtype', getattr(column, 'type', ''))}"


@pytest.mark.parametrize(
    "year",
    [
        YEARS,
        (1066.0, float("nan"), 2025),
        [np.int16(1066), pd.NA, 2025],
        np.array(YEARS, object),
        np.array(YEARS, np.float32),
        np.ma.masked_equal([1066, -(10**9), 2025], -(10**9)),
        np.ma.masked_array([1066, "x", 2025], [0, 1, 0], object),
        *[pd.Series(YEARS, dtype=kind) for kind in ("Int16", "Float64", float, "category", object)],
        pd.Series(YEARS, dtype="uint16[pyarrow]"),
        pd.array(YEARS),
        ["1066", " ", " 2025.0 "],
        np.array(["1066", "", "+2025"]),
        [Decimal(1066), Decimal("NaN"), Decimal("2025.00")],
        pa.array(YEARS, pa.decimal128(9, 2)),
        pd.Series(["1066", None, "2025"]),
        pl.Series(["1066", None, "2025"]),
        pd.Index(YEARS, dtype="int64[pyarrow]"),
        pl.Series(YEARS, dtype=pl.Int16),
        pa.array(YEARS),
        list(pa.array(YEARS)),
        pa.array(YEARS).dictionary_encode(),
        pa.chunked_array([YEARS[:1], YEARS[1:]], pa.int32()),
        pa.chunked_array([YEARS[:1], YEARS[1:]], pa.int32()).dictionary_encode(),
    ],
    ids=describe,
)
def test_a_missing_number_stays_missing(year):
    assert arrays.weekday(year, 10, 14).tolist() == [6, None, 2]
    assert arrays.is_valid(year, 10, 14).tolist() == [True, None, True]
    days = arrays.to_datetime64(year, 10, 14)
    assert days.astype(str).tolist() == ["1066-10-20", "NaT", "2025-10-14"]


@pytest.mark.parametrize(
    "days",
    [
        DAYS,
        TIMES,
        [-1, None, 11016],
        [Date(1969, 12, 31), pd.NaT, pd.Timestamp(TIMES[2])],
        [np.datetime64("1969-12-31"), np.datetime64("NaT", "D"), np.datetime64(TIMES[2])],
        *[np.array(TIMES, f"datetime64[{unit}]") for unit in ("D", "h", "15m", "s", "us", "ns")],
        np.array(TIMES, ">M8[s]"),
        np.ma.masked_array(np.array([-1, 0, 11016], "M8[D]"), [0, 1, 0]),
        pd.Series(TIMES),
        pd.Series(DAYS),
        pd.DatetimeIndex(TIMES),
        pd.Series(DAYS, dtype="date32[pyarrow]"),
        pl.Series(DAYS),
        pl.Series(TIMES),
        pa.array(DAYS, pa.date64()),
        pa.chunked_array([DAYS[:2], DAYS[2:]]),
        pa.array(TIMES),
    ],
    ids=describe,
)
def test_a_missing_day_stays_missing(days):
    labels = [field.tolist() for field in arrays.from_datetime64(days)]
    assert labels == [[1969, None, 2000], [12, None, 2], [31, None, 29]]
    assert arrays.rebase(days, "GB", "IT").tolist() == DAYS


def test_days_before_year_1_in_each_library():
    stored = pa.array([-719164], pa.date32())
    for column in (
        stored,
        stored[0],
        [*stored],
        pl.Series(stored),
        pd.Series(stored, dtype=pd.ArrowDtype(stored.type)),
    ):
        assert arrays.from_datetime64(column, "IT") == ([1], [1], [1])


@pytest.mark.parametrize(
    ("time", "label"),
    [
        (np.datetime64(-1, "Y"), (1969, 1, 1)),
        (np.datetime64(-1, "M"), (1969, 12, 1)),
        (np.datetime64(-1, "W"), (1969, 12, 25)),
        (np.datetime64(-4, "7h"), (1969, 12, 30)),
        *[(np.datetime64(-1, unit), (1969, 12, 31)) for unit in ("ms", "ps", "fs", "as")],
        (np.datetime64(-(2**63) + 1, "ns"), (1677, 9, 21)),  # where NumPy's own cast wraps
        ([np.datetime64("1000-01-01"), np.datetime64(0, "ns")], (1000, 1, 1)),
    ],
)
def test_a_time_floors_to_its_own_day(time, label):
    assert tuple(field.flat[0] for field in arrays.from_datetime64(time, GREGORIAN)) == label


@pytest.mark.parametrize("code", np.typecodes["AllInteger"] + np.typecodes["Float"])
@pytest.mark.parametrize("byte_order", "<>")
def test_every_number_type(code, byte_order):
    year, month, day = np.array([[127], [12], [31]], np.dtype(code).newbyteorder(byte_order))
    assert arrays.to_datetime64(year, month, day, GREGORIAN) == np.datetime64("0127-12-31")
    assert arrays.from_datetime64(np.repeat(year, 100_000))[2][-1] == 8  # 8 May 1970


@pytest.mark.parametrize(
    "value",
    [
        2**32 + 1,
        -(2**32) + 1,
        np.uint64(2**64 - 1),
        np.int64(-(2**63)),
        10**400,
        1e300,
        np.inf,
        1.5,
    ],
    ids=lambda value: str(value)[:20],
)
def test_nothing_wraps_or_rounds(value):
    for place in range(3):
        label = [1, 1, 1]
        label[place] = [1, value]
        with pytest.raises(InvalidDateError, match="row 1"):
            arrays.to_datetime64(*label)
        assert arrays.weekday(*label, errors="coerce").tolist() == [6, None]
        assert arrays.is_valid(*label).tolist() == [True, False]
    with pytest.raises(InvalidDateError, match="row 0"):
        arrays.from_datetime64(np.repeat(np.array([value]), 100_000))


@pytest.mark.parametrize("unit", ["Y", "M", "W", "D", "2D", "h", "s"])
def test_a_distant_time_does_not_wrap(unit):
    for ticks in (2**62, 2**63 - 1, -(2**63) + 1, 2**64 // 7):
        with pytest.raises(InvalidDateError, match=f"{ticks} as datetime64.* is out of range"):
            arrays.from_datetime64(np.array([ticks]).view(f"datetime64[{unit}]"))


def test_shapes_and_layouts():
    years = np.arange(1970, 1994).reshape(2, 3, 4)
    years.flags.writeable = False
    for view in (years, years.T, years[::-1, :, ::2], years[0, 0, 0], years[:0], years.tolist()):
        expected = (np.asarray(view) - 1970).astype("datetime64[Y]").astype("datetime64[D]")
        days = arrays.to_datetime64(view, 1, 1)
        assert np.array_equal(days, expected)
        assert np.array_equal(arrays.from_datetime64(days)[0], view)
    assert arrays.weekday([[2023], [2024]], 1, range(1, 4)).tolist() == [[0, 1, 2], [1, 2, 3]]
    assert arrays.weekday([np.ma.masked_equal([2023, 0], 0)], 1, 1).tolist() == [[0, None]]


@pytest.mark.parametrize("column", [[], pd.Series([]), pl.Series([]), pa.array([])], ids=describe)
def test_empty_columns(column):
    assert arrays.weekday(column, 1, 1).shape == arrays.rebase(column, "GB", "IT").shape == (0,)


def test_inputs_are_never_changed_or_shared():
    column = np.ma.masked_equal(np.array([5, 7], np.int32), 7)
    for result in (arrays.weekday(column, column, column), *arrays.from_datetime64(column)):
        assert result.mask.tolist() == [False, True]
        result[:] = 1
    assert (column.data.tolist(), column.mask.tolist()) == ([5, 7], [False, True])


@pytest.mark.parametrize(
    "column",
    [
        BERLIN,
        BERLIN[0],
        BERLIN.tolist(),
        BERLIN.array,
        BERLIN.astype("category"),
        BERLIN.to_frame(),
        pd.DatetimeIndex(BERLIN),
        BERLIN.astype(pd.ArrowDtype(pa.timestamp("us", "Europe/Berlin"))),
        pl.Series(BERLIN),
        pl.Series(BERLIN).to_frame(),
        pa.array(BERLIN),
        pa.array(BERLIN).dictionary_encode(),
        pa.chunked_array([pa.array(BERLIN)]),
        pa.table({"when": BERLIN}),
    ],
    ids=describe,
)
def test_a_time_zone_is_refused(column):
    with pytest.raises(TypeError, match=r"Europe/Berlin.*tz_localize\(None\)"):
        arrays.from_datetime64(column)


@pytest.mark.parametrize(
    "column",
    [
        [b"1752"],
        pa.array(pd.period_range("2024-03", periods=1, freq="M")),
        pa.array(pd.period_range("2024-03", periods=1, freq="M"))[0],
        pd.Series(pd.period_range("2024-03", periods=1, freq="M")),
        np.array([True]),
        [np.timedelta64(1, "D")],
        np.array([1], "m8[D]"),
    ],
    ids=describe,
)
def test_other_contents_are_refused(column):
    with pytest.raises(TypeError, match=r"year (must .* whole numbers|has the extension)"):
        arrays.weekday(column, 1, 1)
    with pytest.raises(TypeError, match=r"days (must .* datetime64|has the extension)"):
        arrays.from_datetime64(column)


def test_a_date_is_no_year():
    for column in (DAYS, np.array(DAYS, "M8[D]")):
        with pytest.raises(TypeError, match="whole numbers"):
            arrays.weekday(column, 1, 1)


@pytest.mark.parametrize("cell", ["?", "1e3", "17 52", "1752.5", Decimal("1752.00000000000000001")])
def test_a_bad_cell_is_named_or_missing(cell):
    assert arrays.weekday([1752, cell], 9, 14, errors="coerce").tolist() == [4, None]
    with pytest.raises(InvalidDateError, match=f"row 1 .*year {re.escape(repr(cell))} is not"):
        arrays.weekday([1752, cell], 9, 14)


def test_text_is_no_day():
    with pytest.raises(TypeError, match="days must"):
        arrays.from_datetime64(["17520914"])


@pytest.mark.parametrize("rows", [1, 300_000])
def test_what_lies_under_a_mask_is_no_index(rows):
    days = np.full(rows, "NaT", "datetime64[D]")
    for result in (arrays.weekday([None], 10, 15), *arrays.from_datetime64(days)):
        with pytest.raises(IndexError):
            np.arange(100)[result]


PLACES = ["Russia", None, "it", "Russia"]


@pytest.mark.parametrize(
    "places",
    [
        PLACES,
        [Reform.of("RU"), " ", ITALY, "RU"],
        np.array(["RU", "", "IT", "RU"]),
        np.ma.masked_array(["RU", "?", "IT", "RU"], [0, 1, 0, 0]),
        *[pd.Series(PLACES, dtype=kind) for kind in (object, "string", "string[pyarrow]")],
        pd.Categorical(PLACES, ["Atlantis", "it", "Russia"]),
        *[pl.Series(PLACES, dtype=kind) for kind in (pl.String, pl.Categorical)],
        pl.Series(PLACES, dtype=pl.Enum(["Atlantis", "it", "Russia"])),
        pa.array(PLACES),
        pa.chunked_array([pa.array(half).dictionary_encode() for half in (PLACES[:2], PLACES[2:])]),
    ],
    ids=describe,
)
def test_a_column_of_places(places):
    assert arrays.weekday(1917, 10, 25, places).tolist() == [3, None, 4, 3]
    day = np.datetime64("1917-11-07")
    assert arrays.from_datetime64(day, places)[2].tolist() == [25, None, 7, 25]
    earliest = arrays.bounds("25 Oct 1917", places)[0].astype(str).tolist()
    assert earliest == ["1917-11-07", "NaT", "1917-10-25", "1917-11-07"]


def test_an_unknown_place():
    assert arrays.weekday(1917, 10, 25, ["RU", "Rusia"], errors="coerce").tolist() == [3, None]
    for call in (partial(arrays.is_valid, 1, 1, 1), partial(arrays.from_datetime64, 0)):
        with pytest.raises(UnknownReformError, match=r"row 1: .*did you mean 'Russia'"):
            call(["RU", "Rusia"])
    with pytest.raises(UnknownReformError):
        arrays.weekday(1, 1, 1, "Rusia", errors="coerce")
    with pytest.raises(TypeError, match="reform must be"):
        arrays.weekday(1, 1, 1, [1752], errors="coerce")


def test_a_tick_of_several_days():
    years, months, days = arrays.from_datetime64(np.array([3], "M8[2D]"))
    assert (years[0], months[0], days[0]) == (1970, 1, 7)


@pytest.mark.parametrize("days", [[-719_164], np.array([-719_164]), [Date(1, 1, 1)]], ids=repr)
def test_keep_time_gives_days_for_what_has_no_time(days):
    result = arrays.rebase(days, ITALY, GREGORIAN, keep_time=True)
    assert result.astype(str).tolist() == ["0001-01-01"]


def test_a_time_is_no_year():
    with pytest.raises(TypeError, match="year must be whole numbers, not the datetime64"):
        arrays.weekday([np.datetime64("1850-01-01")], 1, 1)


def test_a_column_of_text_is_no_column_of_days():
    with pytest.raises(TypeError, match=r"days must hold .* not <U10 values"):
        arrays.from_datetime64(np.array(["1850-01-01"]))


def test_a_flag_of_numpys_is_no_year():
    with pytest.raises(TypeError, match="year must be whole numbers, not the bool"):
        arrays.weekday([np.True_], 1, 1)


def test_the_kind_of_result_does_not_turn_on_whether_a_row_is_missing():
    years = np.array([1850, 1851])
    assert np.ma.isMaskedArray(arrays.weekday(years, 1, 1, errors="coerce"))
    assert np.ma.isMaskedArray(arrays.weekday(np.ma.masked_array(years), 1, 1))
    assert not np.ma.isMaskedArray(arrays.weekday(years, 1, 1, ["GB", "FR"]))


def test_a_missing_place_among_categories():
    places = pd.Categorical(["GB", None])
    assert arrays.weekday(1643, 5, 14, places).tolist() == [0, None]
    assert arrays.weekday(1643, 5, 14, places[:0]).tolist() == []
