"""Written years to ours, for a block of rows: the twin of `years_meant` in `_customs`."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import MAX_YEAR, MIN_YEAR
from calendrics._customs._year_start import STYLES, YearStart, turn_of, years_of
from calendrics.arrays._counting import NO_DAY, days_of_labels
from calendrics.arrays._distinct import look_up
from calendrics.arrays._packing import YEAR_SHIFT, Numbers, packed
from calendrics.arrays._places import Codes, Places

_MOST_SUNDAYS = 20_000  # kept during one call, about 3 MB


class YearShifter:
    def __init__(self, start: YearStart, places: Places) -> None:
        self._start, self._style, self._places = start, STYLES[start.style], places
        self._turn = lru_cache(_MOST_SUNDAYS)(self._packed_turn)

    def shifted(self, written: Numbers, codes: Codes) -> tuple[Numbers, NDArray[np.bool_]]:
        """Packed labels in our years, and the rows that no year fits, or two."""
        before, after = self._style.before, self._style.after
        earlier = written - (after << YEAR_SHIFT)
        earlier_fits = self._fits(earlier, after, codes)
        if before == after:
            return earlier, ~earlier_fits
        later = written - (before << YEAR_SHIFT)
        later_fits = self._fits(later, before, codes)
        bad, is_later = ~(earlier_fits | later_fits), ~earlier_fits
        if (twice := earlier_fits & later_fits).any():  # a day that only one had is no repeat
            earlier_had_it, later_had_it = (self._exists(one, codes) for one in (earlier, later))
            bad |= twice & earlier_had_it & later_had_it
            is_later |= twice & later_had_it
        return np.where(is_later, later, earlier), bad

    def _exists(self, labels: Numbers, codes: Codes) -> NDArray[np.bool_]:
        return np.not_equal(days_of_labels(labels, "raise", self._places, codes), NO_DAY)

    def _fits(self, labels: Numbers, shift: int, codes: Codes) -> NDArray[np.bool_]:
        """Whether a source adds this shift on these days of ours."""
        years, style, possible = labels >> YEAR_SHIFT, self._style, years_of(self._start)
        if isinstance(style.turns_on, str):
            # One number for each year and place, so that each such Sunday is found once.
            keys = years.clip(MIN_YEAR, MAX_YEAR).astype(np.int64) * len(self._places.reforms)
            turns = look_up(keys + codes % len(self._places.reforms), self._turn)
        else:
            turns = packed(years, *style.turns_on)
        shifts = np.where(labels < turns, style.before, style.after)
        if self._start.until is not None:
            shifts[years > self._start.until] = 0
        return np.equal(shifts, shift) & (years >= possible.start) & (years < possible.stop)

    def _packed_turn(self, key: int) -> int:
        year, code = divmod(key, len(self._places.reforms))
        return int(packed(*turn_of(self._start, year, self._places.reforms[code])))
