"""The Julian and Gregorian calendars as values."""

from collections.abc import Callable
from typing import Literal

from calendrics._core import _counting as counting
from calendrics._core._counting import Label

CalendarName = Literal["julian", "gregorian", "swedish"]


class Calendar:
    """A calendar converts between labels and day counts by one rule, with no reform."""

    __slots__ = ("count", "label", "month_length", "name")

    def __init__(
        self,
        name: CalendarName,
        count: Callable[[int, int, int], int],
        label: Callable[[int], Label],
        month_length: Callable[[int, int], int],
    ) -> None:
        self.name = name
        self.count = count
        self.label = label
        self.month_length = month_length


JULIAN_CALENDAR = Calendar(
    "julian",
    counting.julian_count,
    counting.julian_label,
    lambda year, month: counting.month_length(month, counting.julian_is_leap(year)),
)
GREGORIAN_CALENDAR = Calendar(
    "gregorian",
    counting.gregorian_count,
    counting.gregorian_label,
    lambda year, month: counting.month_length(month, counting.gregorian_is_leap(year)),
)
