"""Other formats know no reforms, so each value must be put into one whole calendar."""

from calendrics._core._errors import CalendarError
from calendrics._core._reform import GREGORIAN, JULIAN, Reform
from calendrics._values._periods import (
    Extent,
    Period,
    first_day,
    last_day,
    relabelled,
)
from calendrics._values._when import When


def own_calendar(period: Period) -> Reform:
    """Return JULIAN or GREGORIAN, whichever a period began in. Sweden's own counts as Julian."""
    return GREGORIAN if first_day(period).calendar == "gregorian" else JULIAN


def exact_ends(period: Period) -> Extent:
    """Return a period's days with Julian or Gregorian labels.

    It stays one period if it is a whole one of a single calendar. Otherwise it becomes its first
    and last day, each in the calendar that it had.
    """
    ends = relabelled(period, own_calendar(period))
    if not ends.is_range:
        return ends
    first, _ = ends
    return Extent(first, last_day(period).convert(own_calendar(last_day(period))))


def doubt_not_writable(when: When, why: str) -> CalendarError:
    return CalendarError(
        f"cannot write '{when}': {why}. Call widen(years=...) on it first to turn the doubt into "
        "bounds, or widen() just to drop it"
    )
