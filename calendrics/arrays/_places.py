"""The `reform` argument: one place for all rows, or a column with one for each."""

from collections.abc import Sequence
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from calendrics._core._counting import gregorian_count
from calendrics._core._errors import UnknownReformError
from calendrics._core._place_names import code_of, why_unknown
from calendrics._core._reform import GREGORIAN, Reform
from calendrics._core._switches import had_swedish_calendar
from calendrics.arrays._columns import HasArray, is_column, is_missing
from calendrics.arrays._distinct import encode
from calendrics.arrays._packing import packed
from calendrics.arrays._times import EPOCH_COUNT

Reforms = Reform | str | HasArray | Sequence[Reform | str | None]
Codes = NDArray[np.intp] | int  # of a block's rows, or 0 where one place serves them all

_NEVER = np.iinfo(np.int32).max


class Places:
    """This holds each row's code for its place, and each place's switch by that code."""

    def __init__(self, reform: Reforms, errors: str = "raise") -> None:
        self.codes: NDArray[Any] | None = None
        self._absent: NDArray[np.bool_] | None = None
        self._unknown: NDArray[np.bool_] | None = None
        if is_column(reform):
            self.reforms = self._read_column(reform, errors)
        else:
            self.reforms = [Reform.of(cast("Reform | str", reform))]
        switches = np.array([*map(_switch, self.reforms)], np.int32)
        self.first_days, self.first_labels = switches.T.copy()
        self.is_swedish = np.array([*map(had_swedish_calendar, self.reforms)])

    def _read_column(self, column: object, errors: str) -> list[Reform]:
        self.codes, self._names = encode("reform", column)
        blank = np.array([*map(is_missing, self._names)])
        absent = blank | [isinstance(name, str) and not code_of(name) for name in self._names]
        unknown = absent & ~blank
        if errors != "coerce" and unknown.any():
            self._unknown = unknown
        # The last name is always None, and counts only if some row has its code, -1.
        if absent[:-1].any() or (self.codes.size and self.codes.min() < 0):
            self._absent = absent
        # A row with no place gets no answer, so any reform will do for it.
        return [Reform.of(GREGORIAN if absent[i] else name) for i, name in enumerate(self._names)]

    def missing(
        self, codes: Codes, first_row: int, undated: NDArray[np.bool_] | None
    ) -> NDArray[np.bool_] | None:
        """Flag the rows that have no place. Raise for an unknown place in a row with a date."""
        if self._absent is None or not (absent := self._absent.take(codes, mode="wrap")).any():
            return None
        if self._unknown is not None:
            unknown = self._unknown.take(codes)
            if undated is not None:
                unknown = unknown & ~undated
            if unknown.any():
                row = int(unknown.argmax())
                name = self._names[np.take(codes, row)]
                raise UnknownReformError(f"row {first_row + row}: {why_unknown(name)}")
        return np.asarray(absent)


def _switch(reform: Reform) -> tuple[int, int]:
    """Return a reform's first Gregorian day and its packed label, or extremes if it has none."""
    if label := reform.first_gregorian:
        return gregorian_count(*label) - EPOCH_COUNT, packed(*label)
    return (-_NEVER, -_NEVER) if reform == GREGORIAN else (_NEVER, _NEVER)
