"""What a `Month`, a `Year` and a `DateRange` share: each is an unbroken run of days."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from calendrics._core._reform import Reform
from calendrics._values._date import Date, date_at
from calendrics._values._mismatches import warn_if_date_like
from calendrics._values._value import Value, bounds_if_dated


class DayRun(Value):
    __slots__ = ()

    if TYPE_CHECKING:

        @property
        def reform(self) -> Reform: ...
        def _counts(self) -> range: ...

    def _bounds(self) -> tuple[float, float]:
        counts = self._counts()
        return counts[0], counts[-1]

    def __len__(self) -> int:
        return len(self._counts())

    def __iter__(self) -> Iterator[Date]:
        return (date_at(count, self.reform) for count in self._counts())

    def __reversed__(self) -> Iterator[Date]:
        return (date_at(count, self.reform) for count in reversed(self._counts()))

    def __contains__(self, date: object) -> bool:
        bounds = bounds_if_dated(date)
        if bounds is None:
            warn_if_date_like(date)
            return False
        (first, last), counts = bounds, self._counts()
        return counts.start <= first and last < counts.stop
