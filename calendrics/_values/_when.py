"""`When`: what a record says about when something happened."""

import datetime
import math
from typing import Any, Literal, SupportsIndex, final, get_args

import attrs

from calendrics._core._checks import as_int, check_choice, shown, wrong_type
from calendrics._core._errors import CalendarError
from calendrics._core._reform import BRITAIN, Reform
from calendrics._values._date import Date
from calendrics._values._date_range import DateRange
from calendrics._values._periods import (
    Extent,
    Period,
    PeriodLike,
    as_period,
    first_count,
    first_day,
    identity,
    in_words,
    last_count,
    last_day,
    moved,
    relabelled,
    why_backwards,
)
from calendrics._values._value import JsonValue, bounds_if_dated

Kind = Literal["on", "before", "after", "between", "from", "to"]
Doubt = Literal["about", "calculated", "estimated", "interpreted", "uncertain"]
KINDS: tuple[Kind, ...] = get_args(Kind)
DOUBTS: tuple[Doubt, ...] = get_args(Doubt)

OPEN_AT_THE_START = ("before", "to")
_OPEN_AT_THE_END = ("after", "from")  # unless "from" has an end
_WORD_BEFORE_THE_END = {"between": "and", "from": "to"}  # the kinds that take an end


def _as_value(value: PeriodLike) -> Period:
    return as_period("value", value)


def _as_end(end: PeriodLike | None) -> Period | None:
    return None if end is None else as_period("end", end)


@final
@attrs.frozen(repr=False, getstate_setstate=False)
class When(JsonValue):
    """A ``When`` is a date that may be inexact: a day, month, year or range, with any doubt.

    Most come from :func:`parse_when`. Its *bounds* are :attr:`earliest` and :attr:`latest`.

    :param value: a ``Date``, ``Month`` or ``Year``. A ``datetime.date`` becomes a ``Date``.
    :param kind: ``"on"``, ``"before"`` or ``"after"`` that value; ``"between"`` it and the end, for
        one event; ``"from"`` or ``"to"`` it, for a state that lasted.
    :param end: the other end, which ``"between"`` needs and ``"from"`` may have.
    :param doubt: ``None``, ``"about"``, ``"calculated"``, ``"estimated"``, ``"interpreted"`` (by an
        editor) or ``"uncertain"``. It never moves the bounds: :meth:`widen` does.
    :param phrase: one line of free text that came with the date.
    :raises CalendarError: if the kind or the doubt is not known, the end does not suit the kind or
        is before the value, the phrase has a line break, or :meth:`Date.of` refuses a day.

    >>> when = When(Year(1700), "between", Month(1710, 3), doubt="about")
    >>> print(when)
    between about 1700 and March 1710
    >>> Date(1705, 1, 1) in when
    True
    """

    value: Period = attrs.field(converter=_as_value)
    kind: Kind = attrs.field(default="on")
    end: Period | None = attrs.field(default=None, converter=_as_end)
    doubt: Doubt | None = attrs.field(default=None, kw_only=True)
    phrase: str = attrs.field(default="", kw_only=True)

    @kind.validator
    def _check_kind(self, _: object, kind: Kind) -> None:
        check_choice("kind", kind, KINDS)

    @end.validator
    def _check_end(self, _: object, end: Period | None) -> None:
        if end is None:
            if self.kind == "between":
                raise CalendarError("the kind 'between' needs an end")
        elif self.kind not in _WORD_BEFORE_THE_END:
            raise CalendarError(f"the kind {self.kind!r} takes no end: use 'between' or 'from'")
        elif fault := why_backwards(self.value, end):
            raise CalendarError(fault)

    @doubt.validator
    def _check_doubt(self, _: object, doubt: Doubt | None) -> None:
        if doubt is not None:
            check_choice("doubt", doubt, DOUBTS)

    @phrase.validator
    def _check_phrase(self, _: object, phrase: str) -> None:
        if not isinstance(phrase, str):
            raise wrong_type("phrase", "a string", phrase)
        if phrase and phrase.splitlines() != [phrase]:
            raise CalendarError(f"the phrase {shown(phrase)} has a line break: remove it")

    @property
    def earliest(self) -> Date | None:
        """The first day that the date may be, or ``None`` if that end is open.

        >>> When(Year(1700), "after").earliest
        Date(1700, 1, 1)
        """
        return None if self.kind in OPEN_AT_THE_START else first_day(self.value)

    @property
    def latest(self) -> Date | None:
        """The last day that the date may be, or ``None`` if that end is open.

        >>> When(Year(1700), "before").latest
        Date(1700, 12, 31)
        """
        if self.end is not None:
            return last_day(self.end)
        return None if self.kind in _OPEN_AT_THE_END else last_day(self.value)

    @property
    def exact(self) -> Date | None:
        """The date, if this is one day with no doubt, else ``None``.

        >>> When(Date(1700, 3, 5)).exact, When(Date(1700, 3, 5), doubt="about").exact
        (Date(1700, 3, 5), None)
        """
        earliest = self.earliest
        return earliest if self.doubt is None and earliest == self.latest else None

    def widen(
        self, years: SupportsIndex = 0, months: SupportsIndex = 0, days: SupportsIndex = 0
    ) -> "When":
        """Return a copy whose bounds are moved outwards, and which has no doubt.

        A bound that is a month's or a year's edge moves by whole months first, and then by days.

        :param years: the years to add on each side.
        :param months: the months to add on each side.
        :param days: the days to add on each side.
        :returns: the wider ``When``. An open end stays open.
        :raises InvalidDateError: if the result's year is out of range.
        :raises CalendarError: if an amount is negative.

        >>> print(When(Year(1700), doubt="about").widen(years=5))
        between 1695 and 1705
        """
        months = _as_amount("years", years) * 12 + _as_amount("months", months)
        days = _as_amount("days", days)
        kind = "between" if self.kind == "on" and (months or days) else self.kind
        outwards = 1 if kind in OPEN_AT_THE_START else -1
        value = moved(self.value, outwards * months, outwards * days)
        end = None
        if kind == "between" or self.end is not None:
            _, last = ends_of(self)
            end = moved(last, months, days)
        return When(value, kind, end, phrase=self.phrase)

    def precedes(self, other: "When | PeriodLike | DateRange") -> bool:
        """Return whether this date is certainly before another.

        :param other: a ``When``, ``Date``, ``Month``, ``Year``, ``DateRange`` or ``datetime.date``.
        :returns: ``True`` if this one's latest day is before the other's earliest.
        :raises InvalidDateError: if ``other`` is pandas' ``NaT``.

        >>> june = When(Month(1853, 6))
        >>> june.precedes(Date(1853, 6, 5)), june.precedes(Year(1854))
        (False, True)
        """
        (_, last), (other_first, _) = self._bounds(), _as_other(other)._bounds()
        return last < other_first

    def overlaps(self, other: "When | PeriodLike | DateRange") -> bool:
        """Return whether this date and another may share a day.

        :param other: a ``When``, ``Date``, ``Month``, ``Year``, ``DateRange`` or ``datetime.date``.
        :returns: ``True`` if their bounds have a day in common. A doubt moves no bound.
        :raises TypeError: if ``other`` is pandas' ``NaT``.

        >>> When(Year(1700), "after").overlaps(Year(1750))
        True
        """
        (first, last), (other_first, other_last) = self._bounds(), _as_bounds("other", other)
        return first <= other_last and other_first <= last

    def age_at(self, other: "When | PeriodLike | DateRange") -> tuple[int, int | None]:
        """Return how old someone who was born on this date may have been at another.

        :param other: a ``When``, ``Date``, ``Month``, ``Year``, ``DateRange`` or ``datetime.date``.
        :returns: the least and the most whole years. The most is ``None`` if it has no limit.
        :raises CalendarError: if the other date is certainly before this one.

        >>> When(Year(1700)).age_at(Year(1750))
        (49, 50)
        """
        other = _as_other(other)
        if other.precedes(self):
            raise CalendarError(f"there is no age at '{other}', which precedes '{self}'")
        # Each end has its birthdays in its own calendar, so either may give the extreme.
        ends = [end for end in (self.earliest, self.latest) if end]
        first, last = other.earliest, other.latest
        least = min(end.until(first).years for end in ends) if first and self.latest else 0
        most = max(end.until(last).years for end in ends) if last and self.earliest else None
        return max(least, 0), most

    def _bounds(self) -> tuple[float, float]:
        first, last = self.value._bounds()
        if self.end is not None:
            _, last = self.end._bounds()
        elif self.kind in _OPEN_AT_THE_END:
            last = math.inf
        elif self.kind in OPEN_AT_THE_START:
            first = -math.inf
        return first, last

    def _timeline_key(self) -> tuple[Any, ...]:
        """Return the sort key, which puts "before 1700" ahead of 1700 and "after 1700" behind."""
        earliest, latest = self._bounds()
        if self.kind == "after":
            position = last_count(self.value), 1
        elif self.kind in OPEN_AT_THE_START:
            position = first_count(self.value), -1
        else:
            position = first_count(self.value), 0
        wider_first = -latest, earliest
        fields = self.kind, self.doubt or "", self.phrase, identity(self.value), identity(self.end)
        return position, wider_first, fields

    def __contains__(self, date: "When | PeriodLike | DateRange") -> bool:
        earliest, latest = self._bounds()
        first, last = _as_bounds("what is looked for in a When", date)
        return earliest <= first and last <= latest

    # Python answers > and >= by swapping the operands of these two.
    def __lt__(self, other: "When") -> bool:
        if not isinstance(other, When):
            return NotImplemented
        return self._timeline_key() < other._timeline_key()

    def __le__(self, other: "When") -> bool:
        if not isinstance(other, When):
            return NotImplemented
        return self._timeline_key() <= other._timeline_key()

    def __str__(self) -> str:
        if self.kind == "on" and not self.doubt:
            return in_words(self.value)
        words = [] if self.kind == "on" else [str(self.kind)]
        if self.doubt == "about":
            words.append("about")
        elif self.doubt:
            words.insert(0, "possibly" if self.doubt == "uncertain" else self.doubt)
        words.append(in_words(self.value))
        if self.end is not None:
            words.append(_WORD_BEFORE_THE_END[self.kind])
            words.append(
                in_words(_end_under(self.end, self.value.reform), with_era=self.value.year < 1)
            )
        return " ".join(words)

    def __format__(self, spec: str) -> str:
        return format(str(self), spec)

    def _arguments(self) -> list[object]:
        if self.end is not None:
            return [self.value, self.kind, self.end]
        return [self.value] if self.kind == "on" else [self.value, self.kind]

    def _keywords(self) -> dict[str, object]:
        keywords = {"doubt": self.doubt, "phrase": self.phrase}
        return {name: value for name, value in keywords.items() if value}

    def __reduce__(self) -> tuple[Any, ...]:
        return When, (self.value, self.kind, self.end), {"doubt": self.doubt, "phrase": self.phrase}

    def __setstate__(self, keywords: dict[str, Any]) -> None:
        When.__init__(self, self.value, self.kind, self.end, **keywords)


_SETTERS = [getattr(When, field.name).__set__ for field in attrs.fields(When)]
_set_value, _set_kind, _set_end, _set_doubt, _set_phrase = _SETTERS


def when_of(
    kind: Kind, ends: Extent, *, has_end: bool = False, doubt: Doubt | None = None, phrase: str = ""
) -> When:
    """Build a `When` without its checks, from fields that are known to be valid.

    Each kind takes the ends that it needs, so "before the 1850s" becomes "before 1859".
    """
    value, last = ends
    if kind == "on" and (has_end or (value is not last and ends.is_range)):
        kind = "between"
    elif kind in OPEN_AT_THE_START:
        value = last
    end = last if kind == "between" or (has_end and kind == "from") else None
    when = object.__new__(When)  # in a quarter of the time, for the benchmark's parse_when
    _set_value(when, value)
    _set_kind(when, kind)
    _set_end(when, end)
    _set_doubt(when, doubt)
    _set_phrase(when, phrase)
    return when


def _end_under(end: Period, reform: Reform) -> Period:
    """Return a range's end as labelled under a reform, or unchanged if that is out of range."""
    if end.reform is reform:  # as nearly always, so the benchmark's table need make no `Extent`
        return end
    try:
        _, last = relabelled(end, reform)
    except CalendarError:  # at the very ends of our years, the reform may have no label for it
        return end
    return last


def ends_of(when: When) -> Extent:
    """Return the first and last period of a `When`, which are the same if it has no end."""
    return Extent(when.value, when.value if when.end is None else when.end)


def bounds_of(when: When) -> tuple[float, float]:
    return when._bounds()


def as_when(name: str, value: object, reform: Reform = BRITAIN) -> When:
    if isinstance(value, PeriodLike):
        period = as_period(name, value, reform)
        return when_of("on", Extent(period, period))
    if not isinstance(value, When):
        error = wrong_type(name, "a Date, Month, Year or When, or a datetime.date", value)
        advice = ": for a range, pass When(days.first, 'from', days.last)"
        raise TypeError(f"{error}{advice}") if isinstance(value, DateRange) else error
    return value


def _as_other(value: object) -> When:
    """Return the `other` argument of a method of `When` as a `When`."""
    if isinstance(value, DateRange):
        return When(value.first, "between", value.last)
    return as_when("other", Date.from_date(value) if isinstance(value, datetime.date) else value)


def _as_amount(name: str, value: SupportsIndex) -> int:
    amount = as_int(name, value)
    if amount < 0:
        raise CalendarError(f"{name} must be 0 or more, not {shown(amount)}: bounds only widen")
    return amount


def _as_bounds(name: str, value: object) -> tuple[float, float]:
    if (bounds := bounds_if_dated(value)) is None:
        raise wrong_type(name, "a Date, Month, Year, DateRange, When or datetime.date", value)
    return bounds
