"""Convert a caller's column, of whatever library, to a NumPy array."""

import datetime
import math
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import wrong_type
from calendrics._core._errors import InvalidDateError
from calendrics._values._date import Date
from calendrics.arrays._libraries import method_for_batches, plain_column, refuse_unknown_types
from calendrics.arrays._times import EPOCH_COUNT, EPOCH_ORDINAL, NAT, floor_to_days


class HasArray(Protocol):
    def __array__(self) -> NDArray[Any]: ...


Column = HasArray | Sequence[object] | float | Decimal | datetime.date | Date | None

_WHOLE_NUMBER = re.compile(r"\s*[+-]?\d+(\.0*)?\s*")
_NO_NUMBER = math.inf  # a bad row, where NaN is a missing one
_ARROW_DATES = {"date32[day]": "D", "date64[ms]": "ms"}


def read_column(name: str, column: Any, *, holds_days: bool = False) -> NDArray[Any]:
    """Return a column as integers, floats or datetime64, with its mask if it had one.

    A NumPy array of such values is not copied.
    """
    # NumPy would give mixed datetime64 units the finest one, and old dates would wrap.
    if isinstance(column, list | tuple) and not set(map(type, column)) <= {int, float}:
        return np.array(_as_floats(name, column, holds_days), np.float64)
    if holds_days and str(getattr(column, "dtype", "")) == "Date":
        return _polars_days(column)
    array = _as_array(name, column)
    if array.dtype.kind == "O" or (array.dtype.kind in "UT" and not holds_days):
        floats = _as_floats(name, array.tolist(), holds_days)
        return np.array(floats, np.float64).reshape(array.shape)
    if array.dtype.kind not in ("iufM" if holds_days else "iuf"):
        raise TypeError(f"{name} must hold {_expected(holds_days)}, not {array.dtype} values")
    return array


def read_times(name: str, column: Any) -> NDArray[Any]:
    """Return a column of days as `read_column` does, but keep any times of day."""
    days = read_column(name, column, holds_days=True)
    if days.dtype.kind != "f":
        return days
    items = [_from_arrow(name, item) for item in as_written(column).flat]
    if not any(isinstance(item, datetime.datetime | np.datetime64) for item in items):
        return days
    times = np.array([*map(_as_time, items, days.flat)])  # in the finest of their units
    known = ~np.isnan(days.ravel())
    if (floor_to_days(times)[known] != days.ravel()[known]).any():
        raise InvalidDateError(
            f"{name} has times that {times.dtype} cannot hold: give them one unit"
        )
    return times.reshape(days.shape)


def as_written(column: Any) -> NDArray[Any]:
    """Return a column's cells as objects, without reading them as numbers."""
    return np.array(column if isinstance(column, list | tuple) else _as_array("", column), object)


def is_column(argument: object) -> bool:
    if isinstance(argument, str):
        return False
    has_rows = isinstance(argument, list | tuple) or hasattr(argument, "__array__")
    return has_rows or bool(method_for_batches(argument))


def is_missing(item: object) -> bool:
    if isinstance(item, str):
        return not item.strip()
    if isinstance(item, Decimal):
        return item.is_nan()
    if isinstance(item, float | np.floating):
        return math.isnan(item)
    if isinstance(item, np.datetime64):
        return bool(np.isnat(item))
    return item is None or item is np.ma.masked or type(item).__name__ in ("NAType", "NaTType")


def day_count(name: str, cell: datetime.date | np.datetime64) -> int:
    """Return the count of the day on which a date or a time falls."""
    if isinstance(cell, np.datetime64):
        unit, _ = np.datetime_data(cell.dtype)
        if unit in ("Y", "M", "W"):
            raise InvalidDateError(f"{cell} is no day, as its unit is {unit!r}: write it as text")
    elif isinstance(cell, datetime.datetime) and cell.tzinfo:
        if cell.time() != datetime.time():
            raise InvalidDateError(
                f"{cell} has a time zone, so its day may have been shifted: drop the zone first"
            )
        cell = cell.replace(tzinfo=None)
    return int(_as_floats(name, cell, holds_days=True)) + EPOCH_COUNT


def is_whole(value: Any) -> bool:
    return bool(np.isfinite(value) and value == int(value))


def number_text(value: object) -> str:
    return str(value).removesuffix(".0")


def _expected(holds_days: bool) -> str:
    return "datetime64 values or whole days from 1970-01-01" if holds_days else "whole numbers"


def _as_array(name: str, column: Any) -> NDArray[Any]:
    if not isinstance(column, np.ndarray):
        column = _from_arrow(name, plain_column(name, column))
    array: NDArray[Any] = column if np.ma.isMaskedArray(column) else np.asarray(column)
    return array


def _polars_days(column: Any) -> NDArray[Any]:
    """Return a Polars date column's own day numbers, since making datetime64 of them is slow."""
    days = column.to_physical()
    if not days.null_count():
        return np.asarray(days)
    null = np.iinfo(np.int32).min
    numbers = np.asarray(days.fill_null(null))
    return np.ma.masked_array(numbers, numbers == null)


def _from_arrow(name: str, item: Any) -> Any:
    """Return an Arrow scalar as a plain value, even outside the years that `as_py` can hold."""
    if not hasattr(item, "as_py"):
        return item
    refuse_unknown_types(name, item)
    kind = str(item.type)
    unit: Any = item.type.unit if kind.startswith("timestamp") else _ARROW_DATES.get(kind)
    return np.datetime64(item.value, unit) if unit and item.is_valid else item.as_py()


def _as_time(item: Any, day: float) -> np.datetime64:
    if math.isnan(day):
        return NAT
    if isinstance(item, datetime.datetime | np.datetime64):
        return np.datetime64(item.to_datetime64() if hasattr(item, "to_datetime64") else item)
    return np.datetime64(int(day) if abs(day) < 2**40 else 0, "D")


def _as_floats(name: str, item: Any, holds_days: bool) -> Any:
    """Return Python objects as floats, with NaN if missing. Every number in range is exact."""
    item = _from_arrow(name, item)
    if isinstance(item, int | float | np.integer | np.floating) and not isinstance(
        item, np.timedelta64
    ):
        try:
            return float(item)
        except OverflowError:
            return math.inf if item > 0 else -math.inf
    if is_missing(item):
        return math.nan
    if isinstance(item, Decimal):
        return float(item) if item == item.to_integral_value() else _NO_NUMBER
    if isinstance(item, str) and not holds_days:
        return float(item.strip()) if _WHOLE_NUMBER.fullmatch(item) else _NO_NUMBER
    if holds_days and isinstance(item, datetime.date | Date):
        refuse_unknown_types(name, item)
        # pandas' Timestamp holds years that its own toordinal refuses.
        to_datetime64 = getattr(item, "to_datetime64", None)
        if to_datetime64 is None:
            return item.toordinal() - EPOCH_ORDINAL
        item = to_datetime64()
    if holds_days and isinstance(item, np.datetime64):
        return float(floor_to_days(np.array([item]))[0])
    if isinstance(item, list | tuple | range):
        return [_as_floats(name, each, holds_days) for each in item]
    if hasattr(item, "__array__") and not isinstance(item, np.generic):
        array = read_column(name, item, holds_days=holds_days)
        return _as_floats(name, list(array) if array.ndim else array[()], holds_days)
    raise wrong_type(name, _expected(holds_days), item)
