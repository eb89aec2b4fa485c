"""Written years to ours, for a block of rows: the twin of `years_meant` in `_values`."""

from functools import lru_cache
from typing import Any

import numpy as np

from calendrics._core._checks import MAX_YEAR, MIN_YEAR
from calendrics._values._year_start import STYLES, YearStart, turn_of, years_of
from calendrics.arrays._counting import NO_DAY, days_of
from calendrics.arrays._distinct import look_up
from calendrics.arrays._packing import YEAR_SHIFT, packed
from calendrics.arrays._places import Codes, Places

_MOST_EASTERS = 20_000  # kept during one call, about 3 MB


class YearShifter:
    def __init__(self, start: YearStart, places: Places) -> None:
        self._start, self._style, self._places = start, STYLES[start.style], places
        self._easter = lru_cache(_MOST_EASTERS)(self._packed_easter)

    def shifted(self, written: Any, codes: Codes) -> tuple[Any, Any]:
        """Packed labels in our years, and the rows that no year fits, or two."""
        shifts = sorted({self._style.before, self._style.after}, reverse=True)
        labels = [written - (shift << YEAR_SHIFT) for shift in shifts]
        fits = [self._fits(*pair, codes) for pair in zip(labels, shifts, strict=True)]
        if len(shifts) == 1:
            return labels[0], ~fits[0]
        bad, is_later = ~(fits[0] | fits[1]), ~fits[0]
        if (twice := fits[0] & fits[1]).any():  # a day that only one of them had is no repeat
            had = [days_of(one, "raise", self._places, codes) != NO_DAY for one in labels]
            bad |= twice & had[0] & had[1]
            is_later |= twice & had[1]
        return np.where(is_later, labels[1], labels[0]), bad

    def _fits(self, labels: Any, shift: int, codes: Codes) -> Any:
        """Whether a source adds this shift on these days of ours."""
        years, style, span = labels >> YEAR_SHIFT, self._style, years_of(self._start)
        if style.turns_on == "easter":
            keys = years.clip(MIN_YEAR, MAX_YEAR).astype(np.int64) * len(self._places.reforms)
            turns = look_up(keys + codes % len(self._places.reforms), self._easter)
        else:
            turns = packed(years, *style.turns_on)
        shifts = np.where(labels < turns, style.before, style.after)
        if self._start.until is not None:
            shifts *= years <= self._start.until
        return (shifts == shift) & (years >= span.start) & (years < span.stop)

    def _packed_easter(self, key: int) -> int:
        year, code = divmod(key, len(self._places.reforms))
        return int(packed(*turn_of(self._start, year, self._places.reforms[code])))
