"""`Year`: the dates that one year had."""

import datetime
from typing import SupportsIndex, final, overload

import attrs

from calendrics._core._checks import as_year, checked_by, int_or_none
from calendrics._core._labels import year_text
from calendrics._core._reform import BRITAIN, Reform, as_reform
from calendrics._core._year_argument import YearWithReform
from calendrics._values._calendar_unit import CalendarUnit
from calendrics._values._date import Date, as_labelled_date
from calendrics._values._month import Month


@final
@attrs.frozen(eq=False, repr=False, getstate_setstate=False)
class Year(CalendarUnit, YearWithReform):
    """A year holds the dates from 1 January to 31 December, as they were in some place.

    It is the collection of its dates, so ``len``, ``for`` and ``in`` work. ``+`` and ``-`` move it
    by a number of years. Two years of one reform can be compared and subtracted.

    :param year: from -999,999 to 999,999. Year 0 is 1 BC.
    :param reform: the place whose calendar is used: see :class:`Reform`.
    :raises InvalidDateError: if the year is out of range.
    :raises UnknownReformError: if the reform's name is not known.

    >>> len(Year(1752)), Date(1752, 9, 14) in Year(1752), Year(1752) + 1
    (355, True, Year(1753))
    """

    year: int = attrs.field(converter=as_year, validator=checked_by(as_year))
    reform: Reform = attrs.field(default=BRITAIN, converter=as_reform)

    def __init_subclass__(cls) -> None:
        raise TypeError("Year cannot be subclassed: hold one in a class of your own instead")

    @staticmethod
    def of(date: Date | datetime.date) -> "Year":
        """Return the year that holds a date.

        :param date: a ``Date``, or a ``datetime.date`` as :meth:`Date.of` takes it.
        :returns: the year, under the date's reform.
        :raises CalendarError: if :meth:`Date.of` refuses a ``datetime.date``.

        >>> Year.of(Date(1712, 2, 30, "SE"))
        Year(1712, 'SE')
        """
        date = as_labelled_date("date", date)
        return Year(date.year, date.reform)

    @property
    def months(self) -> tuple[Month, ...]:
        """The year's twelve months, from January to December.

        >>> Year(1752).months[8]
        Month(1752, 9)
        """
        return tuple([Month(self.year, month, self.reform) for month in range(1, 13)])

    def _counts(self) -> range:
        timeline = self.reform._timeline
        january, _ = timeline.month(self.year, 1)
        december, days = timeline.month(self.year, 12)
        return range(january, december + len(days))

    def __add__(self, years: SupportsIndex) -> "Year":
        steps = int_or_none(years)
        return NotImplemented if steps is None else Year(self.year + steps, self.reform)

    __radd__ = __add__

    @overload
    def __sub__(self, other: "Year") -> int: ...
    @overload
    def __sub__(self, other: SupportsIndex) -> "Year": ...
    def __sub__(self, other: "Year | SupportsIndex") -> "int | Year":
        if not isinstance(other, Year):
            steps = int_or_none(other)
            return NotImplemented if steps is None else self + -steps
        self._check_same_reform(other)
        return self.year - other.year

    def __hash__(self) -> int:
        return hash((self.year, self._reform_to_hash()))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Year):
            return NotImplemented
        return self.year == other.year and self._equals_namesake(other)

    # Python answers > and >= by swapping the operands of these two.
    def __lt__(self, other: "Year") -> bool:
        return self - other < 0 if isinstance(other, Year) else NotImplemented

    def __le__(self, other: "Year") -> bool:
        return self - other <= 0 if isinstance(other, Year) else NotImplemented

    def __str__(self) -> str:
        return year_text(self.year)

    def _arguments(self) -> list[object]:
        return [self.year, *self.reform._as_last_arguments()]

    def __reduce__(self) -> "tuple[type[Year], tuple[int, Reform]]":
        return Year, (self.year, self.reform)


_set_year, _set_reform = (getattr(Year, field.name).__set__ for field in attrs.fields(Year))


def year_of(number: int, reform: Reform) -> Year:
    """Build a `Year` without its checks, from fields that are known to be valid."""
    year = object.__new__(Year)  # in half the time, for the benchmark's parse_when
    _set_year(year, number)
    _set_reform(year, reform)
    return year
