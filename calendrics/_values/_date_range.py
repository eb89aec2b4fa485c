"""`DateRange`: the days from one date to another."""

import datetime
from typing import cast, final

import attrs

from calendrics._core._checks import wrong_type
from calendrics._core._errors import CalendarError
from calendrics._core._reform import Reform
from calendrics._values._date import Date, as_labelled_date, date_at
from calendrics._values._day_run import DayRun
from calendrics._values._month import Month
from calendrics._values._weeks import ISO_WEEKS, WeekRule, as_week_rule
from calendrics._values._year import Year


def _as_first(day: Date | datetime.date) -> Date:
    return as_labelled_date("first", day)


def _as_given(day: Date | datetime.date) -> Date:
    """Tell type checkers what `last` takes. It is converted once the first's reform is known."""
    return cast(Date, day)


@final
@attrs.frozen(repr=False, getstate_setstate=False)
class DateRange(DayRun):
    """A range holds every day from a first to a last, with both included.

    As for a :class:`Month`, ``len``, ``for``, ``reversed`` and ``in`` work any number of times. Two
    ranges are equal if they hold the same days. In an f-string, a pattern writes both ends.

    :param first: a ``Date``, or a ``datetime.date`` as :meth:`Date.of` takes it.
    :param last: the same. It is labelled under the reform of the first.
    :raises CalendarError: if the last day is before the first, since a range is never empty, or if
        :meth:`Date.of` refuses an end.

    >>> stay = DateRange(Date(2026, 12, 30), datetime.date(2027, 1, 2))
    >>> len(stay), Date(2027, 1, 1) in stay, [date.day for date in stay]
    (4, True, [30, 31, 1, 2])
    >>> f"{stay:%-d %b}"
    '30 Dec to 2 Jan'
    """

    first: Date = attrs.field(converter=_as_first)
    last: Date = attrs.field(converter=_as_given)

    def __attrs_post_init__(self) -> None:
        last = as_labelled_date("last", self.last, self.reform)
        if last < self.first:
            raise CalendarError(
                f"the last day, {last!r}, is before the first, {self.first!r}: "
                "a DateRange is never empty, so pass the earlier day first"
            )
        object.__setattr__(self, "last", last.convert(self.reform))

    def __init_subclass__(cls) -> None:
        raise TypeError("DateRange cannot be subclassed: hold one in a class of your own instead")

    @staticmethod
    def week_of(day: Date | datetime.date, rule: WeekRule = ISO_WEEKS) -> "DateRange":
        """Return the week that holds a day.

        :param day: a ``Date``, or a ``datetime.date`` as :meth:`Date.of` takes it.
        :param rule: a :class:`WeekRule`, which says on which weekday a week begins.
        :returns: seven days, under the day's reform.
        :raises CalendarError: if :meth:`Date.of` refuses the day.

        >>> print(DateRange.week_of(Date(2027, 1, 1)))
        2026-12-28 to 2027-01-03
        >>> print(DateRange.week_of(Date(1752, 9, 2), US_WEEKS))
        1752-08-30 to 1752-09-16
        """
        first = Date.of(day).on_or_before(as_week_rule("rule", rule).first_weekday)
        return DateRange(first, first.add(days=6))

    @property
    def reform(self) -> Reform:
        """The reform of the first day, under which all the days are labelled.

        >>> DateRange(Date(1700, 1, 1, "FR"), Date(1700, 1, 1)).reform
        Reform.of('FR')
        """
        return self.first.reform

    def intersection(self, other: "DateRange | Month | Year") -> "DateRange | None":
        """Return the days that this range has in common with another, or with a month or a year.

        :param other: a ``DateRange``, a ``Month`` or a ``Year``.
        :returns: those days, under this range's reform, or ``None`` if there are none.
        :raises TypeError: for anything else. To ask about one day, use ``in``.

        >>> stay = DateRange(Date(2026, 12, 30), Date(2027, 1, 2))
        >>> stay.intersection(Month(2027, 1)), stay.intersection(Year(2028))
        (DateRange(Date(2027, 1, 1), Date(2027, 1, 2)), None)
        """
        if not isinstance(other, DayRun):
            raise wrong_type("other", "a DateRange, a Month or a Year", other)
        ours, theirs = self._counts(), other._counts()
        first, last = max(ours[0], theirs[0]), min(ours[-1], theirs[-1])
        if last < first:
            return None
        return DateRange(date_at(first, self.reform), date_at(last, self.reform))

    def _counts(self) -> range:
        return range(self.first._count, self.last._count + 1)

    def __str__(self) -> str:
        return f"{self.first} to {self.last}"

    def __format__(self, spec: str) -> str:
        if "%" in spec:
            return f"{self.first:{spec}} to {self.last:{spec}}"
        return format(str(self), spec)

    def _arguments(self) -> list[object]:
        return [self.first, self.last]

    def __reduce__(self) -> "tuple[type[DateRange], tuple[Date, Date]]":
        return DateRange, (self.first, self.last)
