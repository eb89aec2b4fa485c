"""`MonthDay`: a day of the year that comes round again, such as a birthday."""

import datetime
from typing import Literal, SupportsIndex, final, get_args

import attrs

from calendrics._core._checks import (
    REQUIRED,
    as_day_number,
    as_month_number,
    check_choice,
    checked_by,
    shown,
)
from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._lengths import days_in_month
from calendrics._core._reform import BRITAIN, GREGORIAN, Reform
from calendrics._values._date import Date, as_labelled_date, how_to_make
from calendrics._values._month import Month
from calendrics._values._strftime import Directive, split_pattern
from calendrics._values._value import JsonValue

_LeapDay = Literal["february", "march"]
_A_LEAP_YEAR = 2000
_LETTERS_WITH_NO_YEAR = "mBbhde%nt"  # of `strftime`


@final
@attrs.frozen(order=True, repr=False, getstate_setstate=False)
class MonthDay(JsonValue):
    """A ``MonthDay`` is a month and a day with no year, such as a birthday.

    They sort from 1 January. An f-string takes a pattern of :meth:`Date.strftime` that asks only
    for the month and the day.

    :param month: from 1 to 12.
    :param day: the day of the month. February may have 29.
    :raises InvalidDateError: if the month or the day is out of range.

    >>> birthday = MonthDay(2, 29)
    >>> print(birthday, birthday.in_year(2027), f"{birthday:%-d %B}")
    --02-29 2027-02-28 29 February
    """

    month: int = attrs.field(converter=as_month_number, validator=checked_by(as_month_number))
    day: int = attrs.field(converter=as_day_number)

    def __new__(cls, month: SupportsIndex, day: SupportsIndex = REQUIRED) -> "MonthDay":
        if day is REQUIRED:
            advice = how_to_make("MonthDay", "parse_month_day", month)
            raise TypeError(f"MonthDay takes a month and a day{advice}")
        return object.__new__(cls)

    @day.validator
    def _check_day(self, _: object, day: int) -> None:
        last = days_in_month(_A_LEAP_YEAR, self.month, GREGORIAN)
        if not 1 <= day <= last:
            raise InvalidDateError(
                f"day {shown(day)} is out of range: "
                f"{MONTH_NAMES[self.month - 1]} runs from day 1 to day {last} at most"
            )

    @staticmethod
    def of(date: Date | datetime.date) -> "MonthDay":
        """Return the month and the day of a date, as its own calendar has them.

        :param date: a ``Date``, or a ``datetime.date`` as :meth:`Date.of` takes it.
        :returns: the date without its year.
        :raises InvalidDateError: for Sweden's 30 February 1712.
        :raises CalendarError: if :meth:`Date.of` refuses a ``datetime.date``.

        >>> MonthDay.of(Date(1642, 12, 25))
        MonthDay(12, 25)
        """
        date = as_labelled_date("date", date)
        return MonthDay(date.month, date.day)

    def in_year(
        self,
        year: SupportsIndex,
        reform: Reform | str = BRITAIN,
        *,
        leap_day: _LeapDay = "february",
    ) -> Date:
        """Return the date on which this month and day fall in a year.

        :param year: the year's number.
        :param reform: the place whose calendar is used: see :class:`Reform`.
        :param leap_day: where 29 February goes in a year that has none: to the end of
            ``"february"``, or to the start of ``"march"``.
        :returns: the date. A day that the reform dropped moves as in :meth:`Date.add`.
        :raises InvalidDateError: if the year is out of range.
        :raises UnknownReformError: if the reform's name is not known.
        :raises CalendarError: if ``leap_day`` is neither of those words.

        >>> MonthDay(2, 29).in_year(2027, leap_day="march"), MonthDay(9, 5).in_year(1752)
        (Date(2027, 3, 1), Date(1752, 9, 14))
        """
        check_choice("leap_day", leap_day, get_args(_LeapDay))
        month = Month(year, self.month, reform)
        for date in month:
            if date.day >= self.day:
                return date
        if leap_day == "march" and (self.month, self.day) == (2, 29):
            return month.last.add(days=1)
        return month.last

    def on_or_after(self, date: Date | datetime.date, *, leap_day: _LeapDay = "february") -> Date:
        """Return the next date with this month and day, such as the next birthday.

        :param date: the day to look from, which may itself be the answer.
        :param leap_day: where 29 February goes in a year that has none, as in :meth:`in_year`.
        :returns: the date, under the reform of ``date``.
        :raises CalendarError: if ``leap_day`` is not known, or :meth:`Date.of` refuses the date.

        >>> MonthDay(7, 21).on_or_after(Date(2026, 12, 24))
        Date(2027, 7, 21)
        """
        date = as_labelled_date("date", date)
        this_year = self.in_year(date.year, date.reform, leap_day=leap_day)
        if this_year >= date:
            return this_year
        return self.in_year(date.year + 1, date.reform, leap_day=leap_day)

    def __str__(self) -> str:
        return f"--{self.month:02}-{self.day:02}"

    def __format__(self, spec: str) -> str:
        if "%" not in spec:
            return format(str(self), spec)
        for part in split_pattern(spec):
            if isinstance(part, Directive) and part.letter not in _LETTERS_WITH_NO_YEAR:
                raise CalendarError(
                    f"a MonthDay has only a month and a day, so it cannot write %{part.letter}: "
                    "format the Date that in_year(year) gives"
                )
        return Date(_A_LEAP_YEAR, self.month, self.day).strftime(spec)

    def _arguments(self) -> list[object]:
        return [self.month, self.day]

    def __reduce__(self) -> "tuple[type[MonthDay], tuple[int, int]]":
        return MonthDay, (self.month, self.day)
