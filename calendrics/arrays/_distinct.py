"""Dictionary encoding: a column becomes its distinct values, and each row's index among them."""

import datetime
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._core._reform import Reform
from calendrics._values._mismatches import mismatches_expected
from calendrics.arrays._libraries import plain_column

_CHUNK_ROWS = 16_384


def encode(name: str, column: Any) -> tuple[NDArray[Any], list[Any]]:
    """Return each row's code, and the distinct values that the codes index.

    A missing row may have the code -1, so the last value is always None.
    """
    column = plain_column(name, column, keep_codes=True)
    library = type(column).__module__.partition(".")[0]
    is_column = hasattr(column, "__len__") and not hasattr(column, "columns")
    encoder = _ENCODERS.get(library) if is_column else None
    try:
        with mismatches_expected():  # cells of one day and two types just get a code each
            codes, values = (encoder and encoder(column)) or _encode_objects(column)
    except (TypeError, NotImplementedError):  # a cell that is a list, say, and so has no hash
        cells = column.to_pylist() if library == "pyarrow" else column
        codes, values = np.arange(len(cells)), [*cells]
    return codes, [*(one.as_py() if hasattr(one, "as_py") else one for one in values), None]


def _encode_pandas(array: Any) -> tuple[NDArray[Any], list[Any]]:
    if hasattr(array, "codes"):
        return array.codes, array.categories.tolist()
    codes, values = array.factorize()
    if str(array.dtype) == "object" and _may_hide_others(values):
        return _encode_exactly(np.asarray(array))
    return codes, values.tolist()


def _encode_polars(column: Any) -> tuple[NDArray[Any], list[Any]]:
    polars = sys.modules["polars"]
    if column.dtype == polars.String:
        column = column.cast(polars.Enum(column.unique().drop_nulls()))
    if column.dtype == polars.Enum:
        values = column.dtype.categories.to_list()
    elif column.dtype == polars.Categorical:
        # Its codes may be shared with every other column of the process.
        if hasattr(column.dtype, "categories"):
            used = (column.to_physical().max() or 0) + 1
            values = column.dtype.categories.to_series().head(used).to_list()
        else:  # before Polars 1.32
            column = column.cat.to_local()
            values = column.cat.get_categories().to_list()
    elif column.dtype in (polars.Date, polars.Datetime):  # Python's own dates have no BC
        return _encode_objects(column.to_numpy())
    else:
        return _encode_objects(column.to_list())
    codes = column.to_physical()
    if codes.null_count():
        codes = codes.cast(polars.Int32).fill_null(-1)
    return codes.to_numpy(), values


def _encode_arrow(column: Any) -> tuple[NDArray[Any], list[Any]] | None:
    if not hasattr(column, "dictionary_encode"):
        return None
    if hasattr(column, "chunks"):
        column = column.combine_chunks()
    if str(column.type) == "null":
        return _encode_objects(column.to_pylist())
    if str(column.type).startswith(("date", "timestamp")):  # Python's own dates have no BC
        return _encode_objects(column.to_numpy(zero_copy_only=False))
    column = column.dictionary_encode()
    codes = column.indices
    if codes.null_count:
        codes = codes.cast("int32").fill_null(-1)
    return codes.to_numpy(), column.dictionary.to_pylist()


def _encode_objects(column: Any) -> tuple[NDArray[Any], list[Any]]:
    if isinstance(column, np.ndarray):
        array = column
    elif hasattr(column, "columns"):
        array = np.asarray(column)
    elif isinstance(column, list | tuple | range):
        array = _object_array(column)
    else:
        array = _object_array([column]).reshape(())
    if array.dtype.kind == "M" and not np.ma.isMaskedArray(array):  # no NaT equals another
        times, indexes = np.unique(array, return_inverse=True)
        return indexes.reshape(array.shape), [*times]
    # For the benchmark's bounds, a new value takes the next number with no call into Python.
    numbers: dict[Any, int] = defaultdict(count().__next__)
    codes: NDArray[Any] = np.empty(array.size, np.int8)
    for start in range(0, array.size, _CHUNK_ROWS):
        chunk = array.flat[start : start + _CHUNK_ROWS]
        if chunk.dtype.kind == "f":
            chunk = np.ma.masked_where(np.isnan(chunk), chunk)  # no NaN equals another
        found = [*map(numbers.__getitem__, chunk if chunk.dtype.kind in "mM" else chunk.tolist())]
        if len(numbers) > np.iinfo(codes.dtype).max:
            codes = codes.astype(np.int32)
        codes[start : start + _CHUNK_ROWS] = found
    if array.dtype == object and _may_hide_others(numbers):
        return _encode_exactly(array)
    return codes.reshape(array.shape), [*numbers]


def _may_hide_others(values: Iterable[object]) -> bool:
    """Return whether one of these values may stand for cells that are equal but differ.

    NumPy's year 1850 equals its 1 January, a time equals itself in another zone, and True is 1.
    Sweden's reform equals Finland's, though they kept different Easters.
    """
    for value in values:
        if isinstance(value, datetime.date | np.datetime64 | Reform):
            return True
        if isinstance(value, int | float) and value in (0, 1):
            return True
    return False


def _encode_exactly(array: NDArray[Any]) -> tuple[NDArray[Any], list[Any]]:
    """Encode slowly, so that two cells share a code only if their types, zones and places agree."""
    numbers: dict[tuple[Any, ...], int] = {}
    codes: list[int] = []
    values: list[Any] = []
    for cell in array.ravel().tolist():
        if isinstance(cell, float) and np.isnan(cell):
            cell = None  # no NaN equals another
        unit = cell.dtype if isinstance(cell, np.datetime64) else None
        zone = cell.utcoffset() if getattr(cell, "tzinfo", None) else None
        place = cell.code if isinstance(cell, Reform) else None
        key = type(cell), unit, zone, place, cell
        if key not in numbers:
            numbers[key] = len(values)
            values.append(cell)
        codes.append(numbers[key])
    return np.array(codes, np.intp).reshape(array.shape), values


def _object_array(items: Any) -> NDArray[Any]:
    """Return items as an object array, where NumPy would make numbers text or unpack a `Month`."""
    if len(items) and all(isinstance(item, list | tuple) for item in items):
        return np.stack([_object_array(item) for item in items])
    return np.fromiter(items, object, len(items))


_ENCODERS = {"pandas": _encode_pandas, "polars": _encode_polars, "pyarrow": _encode_arrow}


def look_up(keys: NDArray[Any], answer: Callable[[int], Any]) -> NDArray[np.int64]:
    """Return `answer(key)` for each key, with only one call for each distinct key."""
    distinct, indexes = np.unique(keys, return_inverse=True)
    return np.array([*map(answer, distinct.tolist())], np.int64).take(indexes, axis=0)
