"""`Month`: the dates that one month had."""

import datetime
from collections.abc import Sequence
from typing import SupportsIndex, final, overload

import attrs

from calendrics._core._checks import (
    REQUIRED,
    as_int,
    as_month_number,
    as_year,
    checked_by,
    int_or_none,
    shown,
    wrong_type,
)
from calendrics._core._errors import InvalidDateError
from calendrics._core._labels import year_text
from calendrics._core._reform import BRITAIN, Reform, as_reform
from calendrics._core._weekday_enum import Weekday, as_weekday
from calendrics._values._calendar_unit import CalendarUnit
from calendrics._values._date import (
    Date,
    as_labelled_date,
    as_physical_day,
    date_at,
    how_to_make,
)
from calendrics._values._through import Through


@final
@attrs.frozen(eq=False, repr=False, getstate_setstate=False)
class Month(CalendarUnit):
    """A month holds the dates of one month of one year, as they were in some place.

    It is the collection of its dates, so ``len``, ``for`` and ``in`` work. ``+`` and ``-`` move it
    by a number of months. Two months of one reform can be compared and subtracted.

    :param year: from -999,999 to 999,999. Year 0 is 1 BC.
    :param month: from 1 to 12.
    :param reform: the place whose calendar is used: see :class:`Reform`.
    :raises InvalidDateError: if the year or the month is out of range.
    :raises UnknownReformError: if the reform's name is not known.

    >>> september = Month(1752, 9)
    >>> len(september), Date(1752, 9, 14) in september, september + 4
    (19, True, Month(1753, 1))
    """

    year: int = attrs.field(converter=as_year, validator=checked_by(as_year))
    month: int = attrs.field(converter=as_month_number, validator=checked_by(as_month_number))
    reform: Reform = attrs.field(default=BRITAIN, converter=as_reform)

    def __new__(
        cls, year: SupportsIndex, month: SupportsIndex = REQUIRED, reform: Reform | str = BRITAIN
    ) -> "Month":
        if month is REQUIRED:
            raise TypeError(f"Month takes a year and a month{_how_to_make_a_month(year)}")
        self = object.__new__(cls)
        object.__setattr__(self, "year", as_year(year))
        object.__setattr__(self, "month", as_month_number(month))
        object.__setattr__(self, "reform", as_reform(reform))
        return self

    def __init_subclass__(cls) -> None:
        raise TypeError("Month cannot be subclassed: hold one in a class of your own instead")

    @staticmethod
    def today(reform: Reform | str = BRITAIN) -> "Month":
        """Return the month that holds today, in the local time zone.

        :param reform: the place whose calendar is used: see :class:`Reform`.
        :returns: the present month.
        :raises UnknownReformError: if the reform's name is not known.

        >>> Date.today() in Month.today()
        True
        """
        return Month.of(Date.today(reform))

    @staticmethod
    def of(date: Date | datetime.date) -> "Month":
        """Return the month that holds a date.

        :param date: a ``Date``, or a ``datetime.date`` as :meth:`Date.of` takes it.
        :returns: the month, under the date's reform.
        :raises CalendarError: if :meth:`Date.of` refuses a ``datetime.date``.

        >>> Month.of(Date(1712, 2, 30, "SE"))
        Month(1712, 2, 'SE')
        """
        date = as_labelled_date("date", date)
        return Month(date.year, date.month, date.reform)

    def day(self, number: SupportsIndex) -> Date:
        """Return the date in this month that has a day number.

        :param number: the day of the month, as it was written.
        :returns: the date.
        :raises DroppedDateError: if the reform skipped that day.
        :raises InvalidDateError: if the number is out of range.

        >>> Month(1752, 9).day(14)
        Date(1752, 9, 14)
        """
        return Date(self.year, self.month, number, self.reform)

    def nth(self, n: SupportsIndex, weekday: Weekday | str) -> Date:
        """Return the month's n-th day with a given weekday, such as its second Tuesday.

        :param n: 1 for the first. A negative number counts from the end, so -1 is the last.
        :param weekday: a :class:`Weekday`, or its English name.
        :returns: the date.
        :raises InvalidDateError: if ``n`` is 0, or the month has too few such days.
        :raises CalendarError: if the weekday's name is not known.

        >>> Month(1752, 9).nth(1, "Sunday"), Month(1752, 9).nth(-1, "Sunday")
        (Date(1752, 9, 17), Date(1752, 9, 24))
        """
        n, weekday = as_int("n", n), as_weekday(weekday)
        counts = self._counts()[(weekday - self.first.weekday) % 7 :: 7]
        if not 1 <= abs(n) <= len(counts):
            raise InvalidDateError(
                f"{self} has no {weekday} number {shown(n)}: it has {len(counts)}, "
                "counted from 1, or from -1 at the end"
            )
        return date_at(counts[n - 1 if n > 0 else n], self.reform)

    def through(
        self, last: "Month | Date | datetime.date", *, step: SupportsIndex = 1
    ) -> "Through[Month]":
        """Iterate over the months from this one to another, with both included.

        :param last: the month to stop at. A day stands for the month that holds it.
        :param step: the months from each to the next. A negative step goes back.
        :returns: an iterator of months under this one's reform, like that of :meth:`Date.through`.
        :raises CalendarError: if the step is 0.

        >>> [str(month) for month in Month(2026, 11).through(Month(2027, 1))]
        ['2026-11', '2026-12', '2027-01']
        """
        if isinstance(last, Date | datetime.date):
            last = Month.of(as_physical_day("last", last).convert(self.reform))
        elif not isinstance(last, Month):
            raise wrong_type("last", "a Month, a Date or a datetime.date", last)
        months = Month(last.year, last.month, self.reform) - self
        return Through(0, months, step, item_at=self.__add__, number_of_count=self._months_until)

    def _months_until(self, count: int) -> int:
        year, month, _ = self.reform._timeline.label(count)
        return (year - self.year) * 12 + month - self.month

    def _counts(self) -> range:
        start, days = self.reform._timeline.month(self.year, self.month)
        return range(start, start + len(days))

    def __add__(self, months: SupportsIndex) -> "Month":
        steps = int_or_none(months)
        if steps is None:
            return NotImplemented
        years, month_index = divmod(self.month - 1 + steps, 12)
        return Month(self.year + years, month_index + 1, self.reform)

    __radd__ = __add__

    @overload
    def __sub__(self, other: "Month") -> int: ...
    @overload
    def __sub__(self, other: SupportsIndex) -> "Month": ...
    def __sub__(self, other: "Month | SupportsIndex") -> "int | Month":
        if not isinstance(other, Month):
            steps = int_or_none(other)
            return NotImplemented if steps is None else self + -steps
        self._check_same_reform(other)
        return (self.year - other.year) * 12 + self.month - other.month

    def __hash__(self) -> int:
        return hash((self.year, self.month, self._reform_to_hash()))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Month):
            return NotImplemented
        return (
            self.month == other.month and self.year == other.year and self._equals_namesake(other)
        )

    # Python answers > and >= by swapping the operands of these two.
    def __lt__(self, other: "Month") -> bool:
        return self - other < 0 if isinstance(other, Month) else NotImplemented

    def __le__(self, other: "Month") -> bool:
        return self - other <= 0 if isinstance(other, Month) else NotImplemented

    def __str__(self) -> str:
        return f"{year_text(self.year)}-{self.month:02d}"

    def _arguments(self) -> list[object]:
        return [self.year, self.month, *self.reform._as_last_arguments()]

    def __reduce__(self) -> "tuple[type[Month], tuple[int, int, Reform]]":
        return Month, (self.year, self.month, self.reform)


# As for `Date`, only type checkers need the `__init__` that attrs wrote. To run it after `__new__`
# would slow the benchmark's `month_grid(Month(y, m))`.
del Month.__init__


def start_and_days(month: Month) -> tuple[int, Sequence[int]]:
    """Return a month's first count, and its day numbers: a `range` if none was dropped."""
    return month.reform._timeline.month(month.year, month.month)


def as_month(value: object) -> Month:
    if not isinstance(value, Month):
        error = wrong_type("month", "a Month, such as Month(1752, 9)", value)
        raise TypeError(f"{error}{_how_to_make_a_month(value)}")
    return value


def _how_to_make_a_month(value: object) -> str:
    return how_to_make("Month", "parse_month", value)
