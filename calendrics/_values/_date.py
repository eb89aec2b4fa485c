"""`Date`: one physical day, with the label that it had under a reform."""

import datetime
import math
from bisect import bisect_left
from datetime import timedelta
from typing import TYPE_CHECKING, Any, NamedTuple, SupportsFloat, SupportsIndex, final, overload

import attrs

from calendrics._core._calendars import CalendarName
from calendrics._core._checks import (
    MAX_YEAR,
    MIN_YEAR,
    REQUIRED,
    as_day_number,
    as_int,
    as_month_number,
    as_year,
    shown,
    wrong_type,
)
from calendrics._core._counting import (
    JULIAN_DAY_ZERO,
    ORDINAL_ZERO,
    gregorian_count,
    gregorian_label,
    weekday_number,
)
from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._label_counts import quick_count
from calendrics._core._labels import label_text
from calendrics._core._reform import BRITAIN, Reform, as_reform, in_place
from calendrics._core._weekday_enum import WEEKDAYS, Weekday, as_weekday
from calendrics._values._iso import iso_count, iso_text
from calendrics._values._mismatches import warn_of_two_types
from calendrics._values._strftime import strftime
from calendrics._values._through import Through
from calendrics._values._value import JsonValue, bounds_if_dated
from calendrics._values._weeks import ISO_WEEKS, WeekRule, as_week_rule, week_of

_MAX_ORDINAL = datetime.date.max.toordinal()


class Span(NamedTuple):
    """A span is the distance between two dates in years, months and days.

    :meth:`Date.until` returns this named tuple. Adding it to a date is the same as
    :meth:`Date.add`, so ``a + a.until(b) == b``. For a ``datetime.date``, write
    ``Date.of(day) + span``.

    :param years: the whole years.
    :param months: the whole months after those.
    :param days: the days that remain.

    >>> span = Date(2026, 1, 31).until(Date(2027, 3, 1))
    >>> span.months, Date(2026, 1, 31) + span
    (1, Date(2027, 3, 1))
    """

    years: int
    months: int
    days: int


def _span_plus(span: Span, other: object) -> object:
    """Add as a tuple does, but leave a `Date` to add the span itself."""
    if isinstance(other, tuple):
        return tuple(span) + other
    return _plus_span(span, other)


def _plus_span(span: Span, other: object) -> object:
    """Name the right call for a `datetime.date`, and leave any other sum to the other operand."""
    if isinstance(other, datetime.date):
        raise TypeError(
            f"a Span is added to a Date, not to {other!r}: write Date.of(day) + span, "
            "and call to_date() on the sum if you need a datetime.date"
        )
    return NotImplemented


# A type checker that saw these methods would no longer report the sum that they refuse.
if not TYPE_CHECKING:
    Span.__add__ = _span_plus
    Span.__radd__ = _plus_span


class DayValue(JsonValue):
    """This base holds the slots of a `Date`. `_count` is no field, so `attrs.evolve` skips it."""

    __slots__ = ("__weakref__", "_count", "day", "month", "reform", "year")
    _count: int


@final
@attrs.frozen(eq=False, repr=False, getstate_setstate=False)
class Date(DayValue):
    """A date is a day that existed, with the year, month and day that it had in some place.

    Those three numbers are its *label*: the date as it was written.

    Two dates are equal if they are the same day, whatever their labels. A date never equals a
    ``datetime.date``. Comparing the two on the same day gives a :class:`CalendarWarning`.

    Add or subtract a ``timedelta`` of whole days, or add a :class:`Span`. One date minus another,
    or minus a ``datetime.date``, is a ``timedelta``.

    :param year: from -999,999 to 999,999. It begins on 1 January, and year 0 is 1 BC.
    :param month: from 1 to 12.
    :param day: the day of the month.
    :param reform: the place whose calendar the writer used: see :class:`Reform`.
    :raises DroppedDateError: if the reform skipped that day.
    :raises InvalidDateError: if a number is out of range.
    :raises UnknownReformError: if the reform's name is not known.

    >>> Date(1732, 2, 11) == Date(1732, 2, 22, GREGORIAN)
    True
    >>> Date(1752, 9, 14) - Date(1752, 9, 2)
    datetime.timedelta(days=1)
    """

    # `__new__` does the work. These converters tell editors and type checkers what it takes.
    year: int = attrs.field(converter=as_year)
    month: int = attrs.field(converter=as_month_number)
    day: int = attrs.field(converter=as_day_number)
    reform: Reform = attrs.field(default=BRITAIN, converter=as_reform)

    def __new__(
        cls,
        year: SupportsIndex,
        month: SupportsIndex = REQUIRED,
        day: SupportsIndex = REQUIRED,
        reform: Reform | str = BRITAIN,
    ) -> "Date":
        if type(reform) is not Reform:
            reform = Reform.of(reform)
        if type(year) is not int or type(month) is not int or type(day) is not int:
            if month is REQUIRED or day is REQUIRED:
                raise TypeError(f"Date takes a year, a month and a day{how_to_make_a_date(year)}")
            year, month, day = as_int("year", year), as_int("month", month), as_int("day", day)
        return _freeze(quick_count(year, month, day, reform), year, month, day, reform)

    def __attrs_post_init__(self) -> None:
        """Check and complete a date that skipped `__new__`, as msgspec's do."""
        whole = Date(self.year, self.month, self.day, self.reform)
        object.__setattr__(self, "_count", whole._count)

    def __init_subclass__(cls) -> None:
        raise TypeError("Date cannot be subclassed: hold one in a class of your own instead")

    @staticmethod
    def today(reform: Reform | str = BRITAIN) -> "Date":
        """Return today's date in the local time zone.

        :param reform: the place whose calendar labels the result: see :class:`Reform`.
        :returns: today.
        :raises UnknownReformError: if the reform's name is not known.

        >>> Date.today(JULIAN).calendar
        'julian'
        """
        return Date.from_date(datetime.date.today(), reform)

    @staticmethod
    def of(day: "Date | datetime.date", reform: Reform | str = BRITAIN) -> "Date":
        """Return a ``Date`` for a day that may be a ``Date`` or a ``datetime.date``.

        :param day: a ``Date``, which is returned as it is, or a ``datetime.date``. A ``datetime``
            stands for its day in its own time zone.
        :param reform: the place for a ``datetime.date``: see :class:`Reform`. A ``Date`` keeps its
            own, which :meth:`convert` changes.
        :returns: the same day.
        :raises UnknownReformError: if the reform's name is not known.
        :raises CalendarError: if a ``datetime.date`` is from before the reform, as it may be a true
            Gregorian day or only hold a date as it was written. The error shows the call for each.

        >>> Date.of(datetime.date(2026, 12, 24)), Date.of(Date(1917, 10, 25, "RU"))
        (Date(2026, 12, 24), Date(1917, 10, 25, 'RU'))
        """
        return as_labelled_date("day", day, Reform.of(reform))

    @staticmethod
    def from_date(d: datetime.date, reform: Reform | str = BRITAIN) -> "Date":
        """Convert a ``datetime.date``, taken as a true Gregorian day, to a ``Date``.

        :param d: the day. A ``datetime`` stands for its day in its own time zone.
        :param reform: the place whose calendar labels the result: see :class:`Reform`.
        :returns: the same day, whose numbers may differ before the reform.
        :raises InvalidDateError: if ``d`` is pandas' ``NaT``.
        :raises UnknownReformError: if the reform's name is not known.

        >>> Date.from_date(datetime.date(1732, 2, 22))
        Date(1732, 2, 11)
        """
        if not isinstance(d, datetime.date):
            raise wrong_type("d", "a datetime.date", d)
        if d != d:
            raise InvalidDateError(f"{d!r} is a missing value, not a day")
        # By its fields, since a pandas Timestamp has no ordinal outside the years 1 to 9999.
        return date_at(gregorian_count(d.year, d.month, d.day), Reform.of(reform))

    @staticmethod
    def fromordinal(n: SupportsIndex, reform: Reform | str = BRITAIN) -> "Date":
        """Return the date that has an ordinal, as ``datetime`` numbers the days.

        :param n: 1 for the Gregorian 1 January of year 1. It may be zero or negative.
        :param reform: the place whose calendar labels the result: see :class:`Reform`.
        :returns: the day whose :meth:`toordinal` is ``n``.
        :raises InvalidDateError: if the result's year is out of range.
        :raises UnknownReformError: if the reform's name is not known.

        >>> Date.fromordinal(1)
        Date(1, 1, 3)
        """
        return date_at(as_int("an ordinal", n) + ORDINAL_ZERO, Reform.of(reform))

    @staticmethod
    def from_julian_day(n: SupportsIndex | SupportsFloat, reform: Reform | str = BRITAIN) -> "Date":
        """Return the date that has an astronomers' Julian day number.

        :param n: the number. With a fraction it is a moment, counted from noon.
        :param reform: the place whose calendar labels the result: see :class:`Reform`.
        :returns: that day, or the day that holds that moment.
        :raises InvalidDateError: if the number is not finite, or its year is out of range.
        :raises UnknownReformError: if the reform's name is not known.

        >>> Date.from_julian_day(0), Date.from_julian_day(2456658.5)
        (Date(-4712, 1, 1), Date(2014, 1, 1))
        """
        return date_at(_civil_day(n) + JULIAN_DAY_ZERO, Reform.of(reform))

    @staticmethod
    def fromisoformat(text: str, reform: Reform | str = BRITAIN) -> "Date":
        """Parse an ISO 8601 date, which is always Gregorian.

        :param text: a day by its month, its week or its number in the year. A week alone is its
            Monday. A time of midnight, in any zone, is left out, and so is Temporal's
            ``[u-ca=gregory]``.
        :param reform: the place whose calendar labels the result: see :class:`Reform`.
        :returns: the same day, whose numbers may differ before the reform.
        :raises ParseError: if the text is no ISO date, or has a time other than midnight.
        :raises InvalidDateError: if the Gregorian calendar has no such day.
        :raises UnknownReformError: if the reform's name is not known.

        >>> Date.fromisoformat("1732-02-22"), Date.fromisoformat("1732-02-22T00:00:00Z")
        (Date(1732, 2, 11), Date(1732, 2, 11))
        """
        return date_at(iso_count(text), Reform.of(reform))

    @staticmethod
    def strptime(text: str, pattern: str, reform: Reform | str = BRITAIN) -> "Date":
        """Parse a date by a pattern, as the inverse of :meth:`strftime`. Nothing is guessed.

        :param text: the date as it was written, and so not always Gregorian. A time of day in it is
            checked and left out. A weekday, or any other field to spare, must agree with the day.
        :param pattern: directives as in ``datetime``, with English names. They must fix a whole
            day, so ``%y`` needs ``%C``.
        :param reform: the place whose calendar the writer used. See :class:`Reform`.
        :returns: the day that had this label under that reform.
        :raises ParseError: if the text does not fit the pattern, its fields disagree, or its year
            is not from 1 to 9999.
        :raises InvalidDateError: if there was no such day.
        :raises UnknownReformError: if the reform's name is not known.
        :raises CalendarError: if the pattern does not fix a day, or has a time zone or an unknown
            directive.

        >>> Date.strptime("2026/253", "%Y/%j"), Date.strptime("29 Feb 1700", "%d %b %Y")
        (Date(2026, 9, 10), Date(1700, 2, 29))
        >>> Date.strptime("2016:12:26 15:45:28", "%Y:%m:%d %H:%M:%S")
        Date(2016, 12, 26)
        """
        from calendrics._values._strptime import strptime  # only now, to keep the import quick

        return strptime(text, pattern, Reform.of(reform))

    @property
    def weekday(self) -> Weekday:
        """The day of the week, as a :class:`Weekday`. This is no method, and Sunday is 0.

        For the number that ``datetime``'s ``weekday()`` gives, write ``day.weekday.stdlib``.

        >>> print(Date(1066, 10, 14).weekday)
        Saturday
        """
        return WEEKDAYS[weekday_number(self._count)]

    @property
    def day_of_year(self) -> int:
        """The day's position among the days that its year had, from 1.

        >>> Date(1752, 9, 14).day_of_year
        247
        """
        return self._count - self.reform._timeline.year_start(self.year) + 1

    @property
    def quarter(self) -> int:
        """The quarter of the year, from 1 to 4.

        >>> Date(2026, 12, 24).quarter
        4
        """
        return (self.month - 1) // 3 + 1

    @property
    def julian_day(self) -> int:
        """The astronomers' Julian day number, which begins at noon of this day.

        >>> Date(2000, 1, 1).julian_day
        2451545
        """
        return self._count - JULIAN_DAY_ZERO

    @property
    def calendar(self) -> CalendarName:
        """The calendar of the label: ``"julian"``, ``"gregorian"`` or ``"swedish"``.

        >>> Date(1712, 2, 30, "SE").calendar
        'swedish'
        """
        return self.reform._timeline.calendar_on(self._count).name

    def week(self, rule: WeekRule = ISO_WEEKS) -> tuple[int, int]:
        """Return the number of the date's week, with the year that the week belongs to.

        :param rule: a :class:`WeekRule`, which says how weeks are numbered.
        :returns: ``(year, number)``. Near New Year, that year may not be the date's own.

        >>> Date(1752, 9, 14).week()
        (1752, 36)
        """
        return week_of(self._count, as_week_rule("rule", rule), self.reform)

    def convert(self, reform: Reform | str) -> "Date":
        """Return the same day with the label that it had in another place or calendar.

        :param reform: the place whose calendar labels the result: see :class:`Reform`.
        :returns: a date that equals this one.
        :raises InvalidDateError: if the result's year is out of range.
        :raises UnknownReformError: if the reform's name is not known.

        >>> Date(1917, 10, 25, "RU").convert(BRITAIN)
        Date(1917, 11, 7)
        """
        return date_at(self._count, Reform.of(reform))

    def replace(
        self,
        year: SupportsIndex | None = None,
        month: SupportsIndex | None = None,
        day: SupportsIndex | None = None,
        reform: Reform | str | None = None,
    ) -> "Date":
        """Return a copy of the date with another year, month, day or reform.

        :param year: the new year. For each field, ``None`` keeps the old value.
        :param month: the new month.
        :param day: the new day of the month.
        :param reform: the new place. It keeps the label, and so may give another day.
            :meth:`convert` keeps the day.
        :returns: the new date.
        :raises InvalidDateError: if there was no such day.
        :raises UnknownReformError: if the reform's name is not known.

        >>> Date(1752, 9, 2).replace(day=14)
        Date(1752, 9, 14)
        """
        return Date(
            self.year if year is None else year,
            self.month if month is None else month,
            self.day if day is None else day,
            self.reform if reform is None else reform,
        )

    def add(
        self,
        years: SupportsIndex = 0,
        months: SupportsIndex = 0,
        days: SupportsIndex = 0,
        *,
        weeks: SupportsIndex = 0,
    ) -> "Date":
        """Return the date that is some years, months, weeks and days later, or earlier.

        Years and months are added first, and keep the day's number. If the new month lacks that
        day, you get its next day that existed, or else its last.

        :param years: the years to add. Any of the amounts may be negative.
        :param months: the months to add.
        :param days: the days to add. Those that a reform dropped do not count.
        :param weeks: the weeks to add, of seven days each.
        :returns: the new date, under the same reform.
        :raises InvalidDateError: if the result's year is out of range.

        >>> Date(2026, 1, 31).add(months=1), Date(1752, 8, 5).add(months=1)
        (Date(2026, 2, 28), Date(1752, 9, 14))
        >>> Date(1752, 9, 2).add(weeks=1)
        Date(1752, 9, 20)
        """
        count = self._count_after(as_int("years", years) * 12 + as_int("months", months))
        return date_at(count + as_int("weeks", weeks) * 7 + as_int("days", days), self.reform)

    def through(self, last: "Date | datetime.date", *, step: SupportsIndex = 1) -> "Through[Date]":
        """Iterate over the days from this one to another, with both included.

        With no step, prefer a :class:`DateRange`.

        :param last: the day to stop at. If it lies the other way, there are no days.
        :param step: the days from each to the next. A negative step goes back.
        :returns: an iterator of dates under this one's reform. One loop uses it up, though ``in``
            and a calendar's ``highlight`` ask about the whole run.
        :raises CalendarError: if the step is 0.

        >>> [date.day for date in Date(1752, 9, 1).through(Date(1752, 9, 15))]
        [1, 2, 14, 15]
        >>> fortnightly = Date(2027, 1, 5).through(Date(2027, 12, 31), step=14)
        >>> Date(2027, 1, 19) in fortnightly, Date(2027, 1, 12) in fortnightly, next(fortnightly)
        (True, False, Date(2027, 1, 5))
        """
        return Through(
            self._count,
            as_physical_day("last", last)._count,
            step,
            item_at=lambda count: date_at(count, self.reform),
            number_of_count=lambda count: count,
        )

    def until(self, other: "Date | datetime.date") -> Span:
        """Return the years, months and days from this date to another, such as an age.

        :param other: a ``Date`` or a ``datetime.date``.
        :returns: the :class:`Span` that :meth:`add` needs to reach it, negative for an earlier day.
        :raises InvalidDateError: if ``other`` is pandas' ``NaT``, or out of range for this reform.

        >>> Date(1732, 2, 11).until(Date(1799, 12, 14))
        Span(years=67, months=10, days=3)
        """
        other = as_physical_day("other", other)
        year, month, _ = self.reform._timeline.label(other._count)
        direction = 1 if other >= self else -1
        months = (year - self.year) * 12 + month - self.month
        if (other._count - self._count_after(months)) * direction < 0:
            months -= direction
        years = abs(months) // 12 * direction
        return Span(years, months - years * 12, other._count - self._count_after(months))

    def _bounds(self) -> tuple[float, float]:
        return self._count, self._count

    def _count_after(self, months: int) -> int:
        """Return the count of the day that is so many months later, by the rule of `add`."""
        years, month_index = divmod(self.month - 1 + months, 12)
        start, days = self.reform._timeline.month(as_year(self.year + years), month_index + 1)
        return start + min(bisect_left(days, self.day), len(days) - 1)

    def on_or_after(self, weekday: Weekday | str) -> "Date":
        """Return the first day with a given weekday, from this date on.

        :param weekday: a :class:`Weekday`, or its English name.
        :returns: this date, or one of the next six days.
        :raises InvalidDateError: if the result's year is out of range.
        :raises CalendarError: if the weekday's name is not known.

        >>> Date(1752, 9, 2).on_or_after("Sunday")
        Date(1752, 9, 17)
        """
        return date_at(self._count + (as_weekday(weekday) - self.weekday) % 7, self.reform)

    def on_or_before(self, weekday: Weekday | str) -> "Date":
        """Return the last day with a given weekday, up to this date.

        :param weekday: a :class:`Weekday`, or its English name.
        :returns: this date, or one of the six days before.
        :raises InvalidDateError: if the result's year is out of range.
        :raises CalendarError: if the weekday's name is not known.

        >>> Date(1752, 9, 14).on_or_before(Weekday.TUESDAY)
        Date(1752, 9, 1)
        """
        return date_at(self._count - (self.weekday - as_weekday(weekday)) % 7, self.reform)

    def to_date(self) -> datetime.date:
        """Convert the date to a ``datetime.date``, which is always Gregorian.

        :returns: the same day, whose numbers may differ before the reform.
        :raises InvalidDateError: if the Gregorian year is not from 1 to 9999.

        >>> Date(700, 2, 29).to_date()
        datetime.date(700, 3, 4)
        """
        if not 1 <= self.toordinal() <= _MAX_ORDINAL:
            raise InvalidDateError(
                f"{self} is {self.isoformat()} in the Gregorian calendar, and datetime.date holds "
                "only years 1 to 9999: use toordinal() or isoformat() instead"
            )
        return datetime.date.fromordinal(self.toordinal())

    def toordinal(self) -> int:
        """Return the day's ordinal, as ``datetime`` numbers the days.

        :returns: 1 for the Gregorian 1 January of year 1, and zero or less before that.

        >>> Date(1, 1, 1).toordinal()
        -1
        """
        return self._count - ORDINAL_ZERO

    def isoformat(self) -> str:
        """Write the date in ISO 8601, which is always Gregorian.

        :returns: ``YYYY-MM-DD``. For the label as it was written, use ``str``.

        >>> Date(1732, 2, 11).isoformat(), str(Date(1732, 2, 11))
        ('1732-02-22', '1732-02-11')
        """
        return iso_text(self._count)

    def strftime(self, pattern: str) -> str:
        """Write the date's label by a pattern, as ``datetime`` does. An f-string takes one too.

        :param pattern: text with directives such as ``%Y``.
        :returns: the text, with English names.
        :raises CalendarError: if a directive is not known.

        >>> Date(800, 12, 25).strftime("%A %-d %B %Y")
        'Friday 25 December 0800'
        """
        return strftime(pattern, self)

    def __format__(self, spec: str) -> str:
        return self.strftime(spec) if "%" in spec else format(str(self), spec)

    def __str__(self) -> str:
        return label_text(self.year, self.month, self.day)

    def _arguments(self) -> list[object]:
        return [self.year, self.month, self.day, *self.reform._as_last_arguments()]

    def __reduce__(self) -> "tuple[type[Date], tuple[int, int, int, Reform]]":
        return Date, (self.year, self.month, self.day, self.reform)

    def __add__(self, other: timedelta | Span) -> "Date":
        if type(other) is timedelta and not (other.seconds or other.microseconds):
            return date_at(self._count + other.days, self.reform)
        if isinstance(other, timedelta):
            return date_at(self._count + _whole_days(other), self.reform)
        if isinstance(other, Span):
            return self.add(other.years, other.months, other.days)
        if isinstance(other, int):
            raise _needs_a_unit(other)
        return NotImplemented

    __radd__ = __add__

    @overload
    def __sub__(self, other: timedelta) -> "Date": ...
    @overload
    def __sub__(self, other: "Date | datetime.date") -> timedelta: ...
    def __sub__(self, other: "timedelta | Date | datetime.date") -> "Date | timedelta":
        if isinstance(other, Date):
            return timedelta(self._count - other._count)
        if isinstance(other, timedelta):
            return date_at(self._count - _whole_days(other), self.reform)
        if isinstance(other, datetime.date):
            return self - as_labelled_date("other", other, self.reform)
        if isinstance(other, int):
            raise _needs_a_unit(-other)
        return NotImplemented

    def __rsub__(self, other: datetime.date) -> timedelta:
        if isinstance(other, datetime.date):
            return as_labelled_date("other", other, self.reform) - self
        return NotImplemented

    def __hash__(self) -> int:
        # It is that of `datetime`'s day, so that a set or a dict compares the two, and we can warn.
        ordinal = self._count - ORDINAL_ZERO
        return hash(datetime.date.fromordinal(ordinal) if 1 <= ordinal <= _MAX_ORDINAL else ordinal)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Date):
            return self._count == other._count
        if isinstance(other, datetime.date) and bounds_if_dated(other) == self._bounds():
            warn_of_two_types()
        return NotImplemented

    def __lt__(self, other: "Date") -> bool:
        return self._count < other._count if isinstance(other, Date) else _unordered(self, other)

    def __le__(self, other: "Date") -> bool:
        return self._count <= other._count if isinstance(other, Date) else _unordered(self, other)

    def __gt__(self, other: "Date") -> bool:
        return self._count > other._count if isinstance(other, Date) else _unordered(self, other)

    def __ge__(self, other: "Date") -> bool:
        return self._count >= other._count if isinstance(other, Date) else _unordered(self, other)


# Only type checkers need the `__init__` that attrs wrote. It would repeat the work of `__new__`.
del Date.__init__


def _freeze(count: int, year: int, month: int, day: int, reform: Reform) -> Date:
    # The slots are filled first, and a change of class then freezes them. Setting each one past
    # `frozen` makes the benchmark's `Date(y, m, d)` nearly twice as slow.
    draft: Any = DayValue()
    draft._count = count
    draft.year = year
    draft.month = month
    draft.day = day
    draft.reform = reform
    draft.__class__ = Date
    return draft  # type: ignore[no-any-return]


def date_at(count: int, reform: Reform) -> Date:
    """Return the date with this count. Its label must exist, so only the year is checked."""
    year, month, day = reform._timeline.calendar_on(count).label(count)
    if year < MIN_YEAR or year > MAX_YEAR:
        as_year(year)
    return _freeze(count, year, month, day, reform)


def count_of(date: Date) -> int:
    return date._count


def as_labelled_date(name: str, value: object, reform: Reform = BRITAIN) -> Date:
    """Return an argument as a `Date`, for a caller that will use its year, month or day.

    A `datetime.date` is refused if the reform gives that day another label, as it is then
    ambiguous.
    """
    if isinstance(value, Date):
        return value
    date = as_physical_day(name, value).convert(reform)
    year, month, day = gregorian_label(date._count)
    if (date.year, date.month, date.day) == (year, month, day):
        return date
    held = f"datetime.date({year}, {month}, {day})"
    arguments = "".join(f", {argument!r}" for argument in reform._as_last_arguments())
    try:
        label = Date(year, month, day, reform)
        as_a_label = f"If it only holds a date as it was written, pass {label!r}, a {label.weekday}"
    except InvalidDateError as error:
        as_a_label = f"It cannot hold a date as it was written, since {error}"
    raise CalendarError(
        f"{held} may be meant in two ways, as that day was called {date} {in_place(reform)}. If it "
        f"is a true Gregorian day, pass Date.from_date({held}{arguments}), a {date.weekday}. "
        f"{as_a_label}"
    )


def as_physical_day(name: str, value: object) -> Date:
    """Return an argument as a `Date`, for a caller that needs the day but not its label.

    A `datetime.date` is taken as a true Gregorian day.
    """
    if isinstance(value, datetime.date):
        return Date.from_date(value)
    if not isinstance(value, Date):
        error = wrong_type(name, "a Date or a datetime.date", value)
        raise TypeError(f"{error}{how_to_make_a_date(value)}")
    return value


def how_to_make_a_date(value: object) -> str:
    """Return advice to end an error message, for a value that was passed in place of a `Date`."""
    if isinstance(value, datetime.date):
        return (
            ": to convert a datetime.date, write Date.of(day), "
            "or Date.from_date(day) for a Gregorian day from before the reform"
        )
    return how_to_make("Date", "parse_date", value)


def how_to_make(kind: str, parser: str, value: object) -> str:
    """Return advice to end an error message, for a text or a day given in place of a `kind`."""
    if isinstance(value, str):
        return f": to read a text, write {parser}({shown(value)})"
    if isinstance(value, Date | datetime.date):
        return f": to make one from a day, write {kind}.of(day)"
    return ""


def _needs_a_unit(number: int) -> TypeError:
    return TypeError(
        f"a Date does not move by a bare number: write day.add(days={shown(number)}), "
        "or use a timedelta"
    )


def _unordered(date: Date, other: object) -> bool:
    if isinstance(other, datetime.date):
        raise TypeError(
            f"{date!r} and {other!r} have no order, and a Date never equals a datetime.date "
            "either: convert one of them, with Date.from_date(day) or day.to_date()"
        )
    return NotImplemented  # type: ignore[no-any-return]


def _civil_day(julian_date: Any) -> int:
    """Return the number of the day that holds a moment, whose Julian date counts from noon."""
    if hasattr(julian_date, "__index__"):
        return as_int("a Julian day", julian_date)
    try:
        # As a float, a huge Decimal is infinite. `floor` would write out its every digit.
        noon = math.floor(math.inf if math.isinf(julian_date) else julian_date)
    except TypeError:
        raise wrong_type("a Julian day", "a number", julian_date) from None
    except (ValueError, OverflowError):
        raise InvalidDateError(
            f"the Julian date {shown(julian_date)} is not a finite number in range"
        ) from None
    is_past_midnight = julian_date - noon >= 0.5
    return int(noon) + 1 if is_past_midnight else int(noon)


def _whole_days(delta: timedelta) -> int:
    # Comparing also catches what a subclass adds, such as the nanoseconds of pandas.
    if delta != timedelta(delta.days):
        raise InvalidDateError(f"a Date moves by whole days, and {delta!r} has part of a day")
    return delta.days
