"""Other formats know no reforms, so each value must be put into one whole calendar."""

from calendrics._core._errors import CalendarError
from calendrics._core._reform import GREGORIAN, JULIAN, Reform
from calendrics._values._periods import Ends, Period, first_day, has_two_ends, last_day, relabelled
from calendrics._values._when import When


def own_calendar(period: Period) -> Reform:
    """The calendar in which it began. Sweden's is taken as the Julian, from which it strayed."""
    return GREGORIAN if first_day(period).calendar == "gregorian" else JULIAN


def exact_ends(period: Period) -> Ends:
    """Its label if it is all in one calendar, and else its two ends, each in its own."""
    ends = relabelled(period, own_calendar(period))
    if not has_two_ends(ends):
        return ends
    first, _ = ends
    return first, last_day(period).convert(own_calendar(last_day(period)))


def no_place_for_doubt(when: When, why: str) -> CalendarError:
    return CalendarError(
        f"cannot write '{when}': {why}. Call widen(years=...) on it first to turn the doubt into "
        "bounds, or widen() just to drop it"
    )
