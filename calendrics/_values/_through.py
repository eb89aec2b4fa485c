"""What `through` gives: an iterator of days or months, which also answers `in`."""

import math
from collections.abc import Callable, Iterator
from typing import SupportsIndex, TypeVar

from calendrics._core._checks import as_int
from calendrics._core._errors import CalendarError
from calendrics._values._mismatches import warn_if_date_like
from calendrics._values._value import bounds_if_dated

_Item = TypeVar("_Item", covariant=True)


class Through(Iterator[_Item]):
    """This iterates over days or months. `in` asks about all of them, and uses none up."""

    def __init__(
        self,
        first: int,
        last: int,
        step: SupportsIndex,
        item_at: Callable[[int], _Item],
        number_of_count: Callable[[int], int],
    ) -> None:
        """Run over the items that are numbered from `first` to `last`.

        `item_at` gives the item with a number. `number_of_count` gives the number of the item that
        holds a day count.
        """
        step = as_int("step", step)
        if step == 0:
            raise CalendarError("step must not be 0: 1 goes forwards, and -1 backwards")
        self._numbers = range(first, last + (1 if step > 0 else -1), step)
        self._items = map(item_at, self._numbers)
        self._number_of_count = number_of_count

    def __next__(self) -> _Item:
        return next(self._items)

    def __contains__(self, date: object) -> bool:
        bounds = bounds_if_dated(date)
        if bounds is None:
            warn_if_date_like(date)
            return False
        if any(map(math.isinf, bounds)):
            return False
        first, last = (self._number_of_count(int(count)) for count in bounds)
        has_no_gaps = first == last or abs(self._numbers.step) == 1
        return has_no_gaps and first in self._numbers and last in self._numbers
