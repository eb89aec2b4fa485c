"""Week numbers."""

from typing import SupportsIndex, final

import attrs

from calendrics._core._checks import as_int, shown, wrong_type
from calendrics._core._counting import weekday_number
from calendrics._core._errors import CalendarError
from calendrics._core._reform import Reform
from calendrics._core._replacing import Replaceable
from calendrics._core._weekday_enum import Weekday, as_weekday


def _as_min_days(value: SupportsIndex) -> int:
    min_days = as_int("min_days", value)
    if not 1 <= min_days <= 7:
        raise CalendarError(f"min_days must be from 1 to 7, not {shown(min_days)}")
    return min_days


@final
@attrs.frozen(repr=False, getstate_setstate=False)
class WeekRule(Replaceable):
    """A week rule says on which day weeks begin, and which week is the first of a year.

    :param first_weekday: a :class:`Weekday`, or its English name.
    :param min_days: week 1 is the first that has this many days in the year, from 1 to 7.
    :raises CalendarError: if the weekday's name is not known, or ``min_days`` is out of range.

    >>> Date(2021, 1, 2).week(WeekRule("Saturday", 7))
    (2021, 1)
    """

    first_weekday: Weekday = attrs.field(converter=as_weekday)
    min_days: int = attrs.field(converter=_as_min_days)

    def __attrs_post_init__(self) -> None:
        _as_min_days(self.min_days)  # msgspec skips converters

    def __repr__(self) -> str:
        return f"WeekRule('{self.first_weekday}', {self.min_days})"

    def __reduce__(self) -> "tuple[type[WeekRule], tuple[str, int]]":
        return WeekRule, (str(self.first_weekday), self.min_days)


def as_week_rule(name: str, value: object) -> WeekRule:
    if not isinstance(value, WeekRule):
        raise wrong_type(name, "a WeekRule, such as ISO_WEEKS", value)
    return value


def week_of(count: int, rule: WeekRule, reform: Reform) -> tuple[int, int]:
    """Return the year and the number of the week that holds the day with this count."""
    week_start = count - (weekday_number(count) - rule.first_weekday) % 7
    # A week belongs to the year that holds its last `min_days` days.
    deciding_day = week_start + 7 - rule.min_days
    year, _, _ = reform._timeline.label(deciding_day)
    return year, (deciding_day - reform._timeline.year_start(year)) // 7 + 1


ISO_WEEKS = WeekRule(Weekday.MONDAY, 4)
US_WEEKS = WeekRule(Weekday.SUNDAY, 1)
