"""NumPy's days, which count from 1970-01-01."""

import datetime
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calendrics._core._counting import ORDINAL_ZERO

EPOCH_ORDINAL = datetime.date(1970, 1, 1).toordinal()
EPOCH_COUNT = EPOCH_ORDINAL + ORDINAL_ZERO

_FAR_OUT_OF_RANGE = 2**40
_SECONDS = {"W": 604_800, "D": 86_400, "h": 3_600, "m": 60, "generic": 86_400} | {
    unit: Fraction(1, 1000**power)
    for power, unit in enumerate(("s", "ms", "us", "ns", "ps", "fs", "as"))
}


def floor_to_days(times: NDArray[Any]) -> NDArray[np.int64]:
    """The day of each datetime64. NumPy's own cast wraps silently at both ends of its range."""
    ticks = times.view(np.int64)
    unit, step = np.datetime_data(times.dtype)
    if unit in ("Y", "M"):
        most = _FAR_OUT_OF_RANGE // step
        return ticks.clip(-most, most).view(times.dtype).astype("datetime64[D]").view(np.int64)
    days_per_tick = Fraction(step * _SECONDS[unit], _SECONDS["D"])
    if days_per_tick == 1:
        return ticks
    if days_per_tick.numerator == 1 and days_per_tick.denominator < 2**63:
        return ticks // days_per_tick.denominator
    exact = ticks.astype(object) * days_per_tick.numerator // days_per_tick.denominator
    return np.array(exact.clip(-_FAR_OUT_OF_RANGE, _FAR_OUT_OF_RANGE), np.int64)
