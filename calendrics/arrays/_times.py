"""NumPy's days, which count from 1970-01-01, and its other units of time."""

import datetime
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._core._counting import ORDINAL_ZERO

EPOCH_ORDINAL = datetime.date(1970, 1, 1).toordinal()
EPOCH_COUNT = EPOCH_ORDINAL + ORDINAL_ZERO

NAT = np.datetime64("NaT", "D")
NAT_TICKS = np.iinfo(np.int64).min

_FAR_OUT_OF_RANGE = 2**40
_EXACT_ROWS = 8_192  # at a time, since Python's integers are large
_SECONDS = {"W": 604_800, "D": 86_400, "h": 3_600, "m": 60, "generic": 86_400} | {
    unit: Fraction(1, 1000**power)
    for power, unit in enumerate(("s", "ms", "us", "ns", "ps", "fs", "as"))
}


def floor_to_days(times: NDArray[Any]) -> NDArray[np.int64]:
    """Return the day of each datetime64. NumPy's own cast wraps silently at its range's ends."""
    ticks = times.view(np.int64)
    unit, step = np.datetime_data(times.dtype)
    if unit == "D" and step == 1:
        return ticks
    if unit in ("Y", "M"):
        most = _FAR_OUT_OF_RANGE // step
        return ticks.clip(-most, most).view(times.dtype).astype("datetime64[D]").view(np.int64)
    days_per_tick = Fraction(step * _SECONDS[unit], _SECONDS["D"])
    if days_per_tick.numerator == 1 and days_per_tick.denominator < 2**63:
        return ticks // days_per_tick.denominator
    days = np.empty(ticks.shape, np.int64)
    for start in range(0, ticks.size, _EXACT_ROWS):
        rows = slice(start, start + _EXACT_ROWS)
        exact = ticks.flat[rows].astype(object) * days_per_tick.numerator
        exact //= days_per_tick.denominator
        days.flat[rows] = exact.clip(-_FAR_OUT_OF_RANGE, _FAR_OUT_OF_RANGE)
    return days


def moved_to_days(times: NDArray[Any], target: NDArray[Any]) -> NDArray[np.int64]:
    """Return the ticks of each time of day on its target day, or NaT's if they do not fit."""
    unit, step = np.datetime_data(times.dtype)
    if unit in ("Y", "M"):
        moved = target.view("datetime64[D]").astype(times.dtype).view(np.int64)
        fits = np.True_
    else:
        per_day = Fraction(_SECONDS["D"], step * _SECONDS[unit])
        days = target - floor_to_days(times)
        fits = days % per_day.denominator == 0
        moved = times.view(np.int64) + days // per_day.denominator * min(per_day.numerator, 2**62)
    # A sum that wrapped lands on another day.
    return np.where(fits & (floor_to_days(moved.view(times.dtype)) == target), moved, NAT_TICKS)
