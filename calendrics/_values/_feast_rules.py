"""When a feast falls, and which Sundays are numbered from it."""

from typing import Literal, NamedTuple

from calendrics._core._counting import weekday_number
from calendrics._core._reform import Reform
from calendrics._core._weekday_enum import Weekday
from calendrics._values._date import Date, count_of, date_at
from calendrics._values._easter import easter
from calendrics._values._month import Month

# Their own churches are Eastern, so the Western feasts say nothing of them after their switch.
_EASTERN_PLACES = frozenset("AL AM AZ BG GE GR MD ME MK RO RS RU TR UA YU".split())
NOT_KEPT = "the feasts are the Western church's, and {} the church is Eastern"


class Fixed(NamedTuple):
    month: int
    day: int


class Moving(NamedTuple):
    """So many days from a Sunday: Easter, the first in Advent, or the one after a fixed day."""

    sunday: Literal["easter", "advent"] | Fixed
    days: int = 0


Rule = Fixed | Moving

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


def day_of(rule: Rule, year: int, reform: Reform) -> Date:
    """A fixed day that a reform dropped is an error."""
    if isinstance(rule, Moving):
        return date_at(_sunday(rule.sunday, year, reform) + rule.days, reform)
    if rule == MATTHIAS and Month(year, 2, reform).last.day > 28:
        return Date(year, 2, 25, reform)  # the leap day came before it, in the Roman count
    return Date(year, rule.month, rule.day, reform)


def _sunday(which: Literal["easter", "advent"] | Fixed, year: int, reform: Reform) -> int:
    if which == "easter":
        return count_of(easter(year, reform))
    if isinstance(which, Fixed):
        return weekday_after(_count_or_next(which, year, reform), Weekday.SUNDAY)
    last_in_advent = weekday_before(_count_or_next(CHRISTMAS, year, reform), Weekday.SUNDAY)
    return last_in_advent - 21  # it is the fourth


def _count_or_next(rule: Rule, year: int, reform: Reform) -> int:
    if isinstance(rule, Moving):
        return count_of(day_of(rule, year, reform))
    return reform._timeline.count_on_or_after((year, rule.month, rule.day))


def weekday_after(count: int, weekday: int) -> int:
    """Never the day itself."""
    return count + 1 + (weekday - weekday_number(count + 1)) % 7


def weekday_before(count: int, weekday: int) -> int:
    return weekday_after(count - 8, weekday)


def numbered_sundays(rule: Rule, year: int, reform: Reform) -> list[Date]:
    """Those after a feast of SUNDAYS_AFTER, or those in a season of SUNDAYS_IN."""
    first = _count_or_next(rule, year, reform)
    if rule in SUNDAYS_AFTER:
        first = weekday_after(first, Weekday.SUNDAY)
    stop = _count_or_next((SUNDAYS_AFTER | SUNDAYS_IN)[rule], year, reform)
    return [date_at(count, reform) for count in range(first, stop, 7)]


def was_kept(rule: Rule, year: int, reform: Reform) -> bool:
    """In an Eastern place, only while it had the Julian calendar, and so the same Easter."""
    if reform.code not in _EASTERN_PLACES:
        return True
    is_from_easter = isinstance(rule, Moving) and rule.sunday == "easter"
    count = _count_or_next(EASTER if is_from_easter else rule, year, reform)
    return date_at(count, reform).calendar == "julian"
