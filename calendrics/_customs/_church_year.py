"""When a feast falls, and which Sundays are numbered from it."""

from typing import Literal, NamedTuple

from calendrics._core._counting import weekday_number
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._reform import GREGORIAN, Reform
from calendrics._core._weekday_enum import Weekday, as_weekday
from calendrics._customs._easter import easter, left_the_rule
from calendrics._values._date import Date, count_of, date_at
from calendrics._values._month import Month


class Fixed(NamedTuple):
    month: int
    day: int


class Moving(NamedTuple):
    """This feast falls so many days from Easter Sunday, or from the first Sunday in Advent."""

    sunday: Literal["easter", "advent"]
    days: int = 0


class OnOrAfter(NamedTuple):
    """This feast falls on the first day with a given weekday, from a fixed day on."""

    weekday: Weekday
    start: Fixed
    gives_way_to: tuple[Moving, ...] = ()  # if it falls on one of these days,
    instead: Moving | None = None  # it is kept on this one


Rule = Fixed | Moving | OnOrAfter

EPIPHANY, MATTHIAS, CHRISTMAS = Fixed(1, 6), Fixed(2, 24), Fixed(12, 25)
SEPTUAGESIMA, LENT = Moving("easter", -63), Moving("easter", -42)  # the first Sunday in Lent
EASTER, PENTECOST, TRINITY = Moving("easter"), Moving("easter", 49), Moving("easter", 56)
ADVENT = Moving("advent")

# The feasts from which Sundays are numbered, each with the day at which that stops.
SUNDAYS_AFTER: dict[Rule, Rule] = {
    EPIPHANY: SEPTUAGESIMA,
    EASTER: PENTECOST,
    PENTECOST: ADVENT,
    TRINITY: ADVENT,
}
SUNDAYS_IN: dict[Rule, Rule] = {LENT: EASTER, ADVENT: CHRISTMAS}  # here the feast is the first


def rule_of(text: str) -> Rule:
    """Return the rule that a table writes as "6 January", "Easter +39" or the like."""
    usual, _, exception = text.partition(", but ")
    match usual.split():
        case ["Easter" | "Advent", *_]:
            return _moving(usual)
        case [weekday, "on", "or", "after", day, month]:
            rule = OnOrAfter(as_weekday(weekday), _fixed(day, month))
            if not exception:
                return rule
            instead, _, days = exception.partition(" if that is ")
            gives_way_to = tuple(map(_moving, days.split(" or ")))
            return rule._replace(gives_way_to=gives_way_to, instead=_moving(instead))
    return _fixed(*usual.split())


def _fixed(day: str, month: str) -> Fixed:
    return Fixed(MONTH_NAMES.index(month) + 1, int(day))


def _moving(text: str) -> Moving:
    sunday, _, days = text.partition(" ")
    return Moving("easter" if sunday == "Easter" else "advent", int(days or 0))


def is_always_a_sunday(rule: Rule) -> bool:
    if isinstance(rule, Moving):
        return rule.days % 7 == 0
    return isinstance(rule, OnOrAfter) and rule.weekday is Weekday.SUNDAY


class ChurchYear(NamedTuple):
    """A church year is a year in one place, which is all that a feast's day depends on."""

    year: int
    place: Reform
    calendar: Reform  # the place's own, unless a marker such as N.S. names another

    def day_of(self, rule: Rule) -> Date:
        """Return the day of a feast. A fixed day that a reform dropped is an error."""
        if not isinstance(rule, Fixed):
            return date_at(self.count_of(rule), self.calendar)
        if rule == MATTHIAS and Month(self.year, 2, self.calendar).last.day > 28:
            rule = Fixed(2, 25)  # the leap day came before it, in the Roman count
        return Date(self.year, rule.month, rule.day, self.calendar)

    def count_of(self, rule: Rule) -> int:
        """Return the count of a rule's day or, if that was dropped, of the day after the gap."""
        if isinstance(rule, Fixed):
            return self.calendar._timeline.count_on_or_after((self.year, rule.month, rule.day))
        if isinstance(rule, Moving):
            return rule.days + (self._easter() if rule.sunday == "easter" else self._advent())
        count = weekday_after(self.count_of(rule.start) - 1, rule.weekday)
        if rule.instead and count in map(self.count_of, rule.gives_way_to):
            return self.count_of(rule.instead)
        return count

    def numbered_sundays(self, rule: Rule) -> list[Date]:
        """Return the Sundays after a feast of SUNDAYS_AFTER, or those in one of SUNDAYS_IN."""
        first = self.count_of(rule)
        if rule in SUNDAYS_AFTER:
            first = weekday_after(first, Weekday.SUNDAY)
        stop = self.count_of((SUNDAYS_AFTER | SUNDAYS_IN)[rule])
        return [date_at(count, self.calendar) for count in range(first, stop, 7)]

    def _easter(self) -> int:
        """Return the count of Easter: the place's own, unless a marker names another calendar."""
        kept = easter(self.year, self.place)
        if self.calendar is self.place:
            return count_of(kept)
        if self.calendar == GREGORIAN:  # the astronomers' Easter belonged to the New Style
            is_kept = left_the_rule(self.year, self.place)
        else:
            is_kept = kept.calendar != "gregorian"
        return count_of(kept if is_kept else easter(self.year, self.calendar))

    def _advent(self) -> int:
        last_in_advent = weekday_before(self.count_of(CHRISTMAS), Weekday.SUNDAY)
        return last_in_advent - 21  # it is the fourth


def weekday_after(count: int, weekday: int) -> int:
    """Return the count of the next day with this weekday, which is never the day itself."""
    return count + 1 + (weekday - weekday_number(count + 1)) % 7


def weekday_before(count: int, weekday: int) -> int:
    return weekday_after(count - 8, weekday)
