"""What a `Month` and a `Year` share: each is known by its numbers and its reform."""

from typing import Self

from calendrics._core._reform import BRITAIN, GREGORIAN, Reform
from calendrics._values._date import Date, date_at
from calendrics._values._day_run import DayRun
from calendrics._values._mismatches import warn_of_two_reforms
from calendrics._values._value import JsonValue

# A program may have both without naming either: Britain is the default, but JSON is Gregorian.
_DEFAULT_REFORMS = (BRITAIN, GREGORIAN)


class CalendarUnit(DayRun, JsonValue):
    __slots__ = ()

    @property
    def first(self) -> Date:
        """The first day that existed.

        >>> Month(1918, 2, "RU").first.day, Year(1701, "Zurich").first.day
        (14, 12)
        """
        return date_at(self._counts()[0], self.reform)

    @property
    def last(self) -> Date:
        """The last day that existed.

        >>> Month(1700, 2, "DE").last.day, Year(1582, "Belgium").last.day
        (18, 21)
        """
        return date_at(self._counts()[-1], self.reform)

    def _equals_namesake(self, other: Self) -> bool:
        """Finish `==` for two months or years with the same numbers, by comparing reforms."""
        if self.reform is other.reform or self.reform == other.reform:  # `is` halves the time
            return True
        are_defaults = self.reform in _DEFAULT_REFORMS and other.reform in _DEFAULT_REFORMS
        if are_defaults and self._counts() == other._counts():
            warn_of_two_reforms(type(self))
        return False

    def _reform_to_hash(self) -> Reform | None:
        """Return the reform's part of the hash, which is None for both default reforms.

        A set or a dict then compares a British value with a Gregorian one, and so `==` can warn.
        """
        return None if self.reform in _DEFAULT_REFORMS else self.reform

    def _check_same_reform(self, other: Self) -> None:
        if other.reform != self.reform:
            raise TypeError(
                f"{self!r} and {other!r} have different reforms, so they have no order or "
                "distance: compare their first days instead"
            )

    def __format__(self, spec: str) -> str:
        return self.first.strftime(spec) if "%" in spec else format(str(self), spec)
