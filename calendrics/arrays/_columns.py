"""From a caller's column, of whatever library, to a NumPy array."""

import datetime
import math
from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import wrong_type
from calendrics._values._date import Date
from calendrics.arrays._days import EPOCH_ORDINAL, floor_to_days


class _HasArray(Protocol):
    def __array__(self) -> NDArray[Any]: ...


Column = _HasArray | Sequence[object] | float | datetime.date | Date | None

_EXPECTED = {False: "whole numbers", True: "datetime64 values or whole days from 1970-01-01"}


def read_column(name: str, column: Any, *, holds_days: bool = False) -> NDArray[Any]:
    """Integers, floats or datetime64, masked if the column was. NumPy's own is not copied."""
    if isinstance(column, list | tuple):
        # NumPy would give mixed datetime64 units the finest one, and old dates would wrap.
        if not set(map(type, column)) <= {int, float}:
            return np.array(_as_floats(name, column, holds_days), np.float64)
    elif not isinstance(column, np.ndarray):
        _refuse_time_zone(name, column)
        if hasattr(getattr(column, "dtype", None), "pyarrow_dtype"):
            # pandas would make `datetime.date` objects, which cannot hold years before 1.
            column = getattr(column, "array", column).__arrow_array__()
        if hasattr(getattr(column, "type", None), "index_type"):
            # Arrow would give the nulls of a chunked dictionary the values of other rows.
            column = column.cast(column.type.value_type)
    array: NDArray[Any] = column if np.ma.isMaskedArray(column) else np.asarray(column)
    if array.dtype.kind == "O":
        floats = _as_floats(name, array.tolist(), holds_days)
        return np.array(floats, np.float64).reshape(array.shape)
    if array.dtype.kind not in ("iufM" if holds_days else "iuf"):
        raise TypeError(f"{name} must hold {_EXPECTED[holds_days]}, not {array.dtype} values")
    return array


def _as_floats(name: str, item: Any, holds_days: bool) -> Any:
    """Python objects as floats, which hold every number in range exactly, and NaN if missing."""
    if hasattr(item, "as_py"):  # an Arrow scalar
        item = item.as_py()
    if item is None or item is np.ma.masked or type(item).__name__ in ("NAType", "NaTType"):
        return math.nan
    if isinstance(item, int | float | np.integer | np.floating) and not isinstance(
        item, np.timedelta64
    ):
        try:
            return float(item)
        except OverflowError:
            return math.inf if item > 0 else -math.inf
    if holds_days and isinstance(item, datetime.date | Date):
        _refuse_time_zone(name, item)
        # pandas' Timestamp holds years that its own toordinal refuses.
        to_datetime64 = getattr(item, "to_datetime64", None)
        if to_datetime64 is None:
            return item.toordinal() - EPOCH_ORDINAL
        item = to_datetime64()
    if holds_days and isinstance(item, np.datetime64):
        return math.nan if np.isnat(item) else float(floor_to_days(np.array([item]))[0])
    if isinstance(item, list | tuple | range):
        return [_as_floats(name, each, holds_days) for each in item]
    if hasattr(item, "__array__") and not isinstance(item, np.generic):
        array = read_column(name, item, holds_days=holds_days)
        return _as_floats(name, list(array) if array.ndim else array[()], holds_days)
    raise wrong_type(name, _EXPECTED[holds_days], item)


def _refuse_time_zone(name: str, column: Any) -> None:
    """Look where each library keeps the zone, without importing any of them."""
    holders = [column, getattr(column, "dtype", None), getattr(column, "type", None)]
    if hasattr(column, "columns"):  # a whole table
        schema = getattr(column, "schema", None)
        holders.extend(getattr(schema, "types", getattr(column, "dtypes", ())))
    for inner in ("pyarrow_dtype", "value_type", "inner"):
        holders += [getattr(holder, inner, None) for holder in holders[1:]]
    for holder in holders:
        for attribute in ("tzinfo", "tz", "time_zone"):
            if isinstance(zone := getattr(holder, attribute, None), str | datetime.tzinfo):
                raise TypeError(
                    f"{name} has the time zone {zone}, and NumPy would move its days to UTC. Drop "
                    "the zone first: .dt.tz_localize(None) in pandas, .dt.replace_time_zone(None) "
                    "in Polars, pyarrow.compute.local_timestamp in Arrow, or .replace(tzinfo=None)"
                )
