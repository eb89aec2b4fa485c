"""The rarer types of each library's columns. Each holds 1800, a null and 1801."""

from decimal import Decimal
from types import SimpleNamespace

import dask.dataframe as dd
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from calendrics import arrays

TEXTS, NUMBERS = ["1800", None, "1801"], [1800, None, 1801]


def dictionary(values):
    return pa.DictionaryArray.from_arrays([0, 1, 2], values)


def chunked(column):
    return pa.chunked_array([column[:1], column[1:]])


COLUMNS = {
    "a dictionary of views": lambda: dictionary(pa.array(TEXTS, pa.string_view())),
    "an encoded null": lambda: chunked(dictionary(pa.array(TEXTS))),
    "runs": lambda: pa.RunEndEncodedArray.from_arrays([2, 3, 5], pa.array(NUMBERS)).slice(1, 3),
    "runs in chunks": lambda: chunked(
        pa.RunEndEncodedArray.from_arrays([1, 2, 3], pa.array(TEXTS))
    ),
    "decimal32": lambda: pa.array(
        [one and Decimal(one) for one in NUMBERS], getattr(pa, "decimal32", pa.decimal128)(6, 0)
    ),
    "Int128": lambda: pl.Series(NUMBERS, dtype=pl.Int128),
    "tz in the index": lambda: pd.Series(TEXTS, index=["tz", "columns", "as_py"]),
}


@pytest.mark.parametrize("name", COLUMNS)
def test_the_answer(name):
    column = COLUMNS[name]()
    assert arrays.weekday(column, 1, 1).tolist() == [3, None, 4]
    assert arrays.bounds(column)[0].astype(str).tolist() == ["1800-01-01", "NaT", "1801-01-01"]


def test_128_bits_inside_a_table():
    with pytest.raises(TypeError, match="year has 128-bit integers"):
        arrays.weekday(pl.DataFrame([COLUMNS["Int128"]()]), 1, 1)


@pytest.mark.parametrize(
    "call",
    [
        arrays.parse,
        arrays.bounds,
        arrays.from_datetime64,
        lambda column: arrays.weekday(column, 1, 1),
        lambda column: arrays.is_valid(1700, 1, 1, column),
        lambda column: arrays.parse(["1700"], locale=column),
    ],
)
def test_a_lazy_column_is_told_how_to_hand_over_its_rows(call):
    with pytest.raises(TypeError, match=r"holds no rows yet: .* map_batches"):
        call(pl.col("year"))
    with pytest.raises(TypeError, match=r"holds no rows yet: .* map_partitions"):
        call(dd.from_dict({"year": [1700]}, npartitions=1)["year"])


WRITTEN = ["1 May 1850", None, "1 May 1850"]


@pytest.mark.parametrize(
    "column",
    [
        pa.RunEndEncodedArray.from_arrays([1, 2, 3], WRITTEN),
        pa.DictionaryArray.from_arrays([0, 1, 0], WRITTEN[:2]),
        pa.chunked_array([pa.array([text], pa.string()).dictionary_encode() for text in WRITTEN]),
        pa.chunked_array([WRITTEN[:1], WRITTEN[1:]]),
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


@pytest.mark.parametrize("dtype", ["Int128", "Date", SimpleNamespace(pyarrow_dtype=None)], ids=str)
def test_another_librarys_column_is_read_as_an_array_whatever_it_resembles(dtype):
    class Expr:
        array = type = to_pylist = None

        def __array__(self, dtype=None, copy=None):
            return np.array([1800, 1801])

    Expr.dtype = dtype
    assert arrays.weekday(Expr(), 1, 1).tolist() == [3, 4]


def test_arrows_scalars():
    assert arrays.weekday(pa.scalar(1800), 1, 1).tolist() == 3
    days = [pa.scalar(0, pa.date32()), pa.scalar(None, pa.date32())]
    assert arrays.from_datetime64(days)[0].tolist() == [1970, None]


def test_a_dictionary_of_days_keeps_its_years_bc():
    days = pa.array([-735_160], pa.date32()).dictionary_encode()  # Julian day 1,705,428
    assert arrays.parse(days, "gregorian")["meaning"].tolist() == ["15 March 44 BC"]


@pytest.mark.parametrize("kind", [pl.String, pl.Categorical])
def test_a_polars_column_of_only_nulls(kind):
    assert arrays.parse(pl.Series([None, None], dtype=kind))["meaning"].tolist() == ["", ""]


@pytest.mark.parametrize("table", [pd.DataFrame, pl.DataFrame])
def test_a_table_of_texts_keeps_its_shape(table):
    meanings = arrays.parse(table({"born": ["1800"], "died": ["May 1850"]}))["meaning"]
    assert meanings.tolist() == [["1800", "May 1850"]]


def test_arrows_runs_of_places():
    places = pa.RunEndEncodedArray.from_arrays([1, 2], ["GB", "FR"])
    assert arrays.weekday(1643, 5, 14, places).tolist() == [0, 4]
