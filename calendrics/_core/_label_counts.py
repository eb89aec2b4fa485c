"""Convert a label to its day count under a reform, or say why there was no such day."""

from typing import Literal, SupportsIndex

from calendrics._core._checks import (
    MAX_YEAR,
    MIN_YEAR,
    as_int,
    as_month_number,
    as_year,
    check_choice,
    shown,
)
from calendrics._core._cycles import GREGORIAN_CYCLE, JULIAN_CYCLE
from calendrics._core._errors import DroppedDateError, InvalidDateError
from calendrics._core._labels import MONTH_NAMES, label_text
from calendrics._core._reform import Reform, in_place

Gap = Literal["next", "previous", "raise"]
GAPS = ("next", "previous", "raise")


def checked_count(
    year: SupportsIndex, month: SupportsIndex, day: SupportsIndex, reform: Reform, gap: Gap
) -> int:
    """Return a label's count by plain arithmetic. Every fast path must give the same answer."""
    check_choice("gap", gap, GAPS)
    label = year, month, day = as_year(year), as_month_number(month), as_int("day", day)
    timeline = reform._timeline
    if not 1 <= day <= timeline.calendar_of(label).month_length(year, month):
        days = timeline.month(year, month)[1]
        raise InvalidDateError(
            f"day {shown(day)} is out of range: "
            f"{MONTH_NAMES[month - 1]} {year} runs from day {days[0]} to day {days[-1]}"
        )
    count = timeline.count_on_or_after(label)
    if gap == "next" or timeline.label(count) == label:
        return count
    if gap == "previous":
        return count - 1
    raise DroppedDateError(
        f"{label_text(*label)} did not exist {in_place(reform)}: "
        f"{label_text(*timeline.label(count - 1))} was followed by "
        f"{label_text(*timeline.label(count))}"
    )


def quick_count(year: int, month: int, day: int, reform: Reform) -> int:
    """Return a label's count, from the tables if they have it. Raise if there was no such day."""
    timeline = reform._timeline
    if month > 0 and month <= 12 and day > 0:
        if year > timeline.last_odd_year and year <= MAX_YEAR:
            cycle = GREGORIAN_CYCLE
        elif year < timeline.first_odd_year and year >= MIN_YEAR:
            cycle = JULIAN_CYCLE
        else:
            start, days = timeline.odd_years[year].months[month]
            if day <= len(days) and days[day - 1] == day:  # no gap comes before it
                return start + day - 1
            return checked_count(year, month, day, reform, "raise")
        offset = year % cycle.years
        before, length = cycle.months[offset][month]
        if day <= length:
            return year // cycle.years * cycle.days + cycle.starts[offset] + before + day
    return checked_count(year, month, day, reform, "raise")
