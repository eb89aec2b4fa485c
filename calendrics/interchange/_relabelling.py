"""Other formats know no reforms, so each value must be put into one whole calendar."""

from calendrics._core._errors import CalendarError
from calendrics._core._reform import GREGORIAN, JULIAN, Reform
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import Period, counts_of, first_day, last_day
from calendrics._values._when import When
from calendrics._values._year import Year


def own_calendar(period: Period) -> Reform:
    """The calendar in which it began. Sweden's is taken as the Julian, from which it strayed."""
    return GREGORIAN if first_day(period).calendar == "gregorian" else JULIAN


def by_label(period: Period, calendar: Reform) -> Period:
    """The same day, or the month or year of the same name, whose bounds may be some days off."""
    if isinstance(period, Date):
        return period.convert(calendar)
    if isinstance(period, Month):
        return Month(period.year, period.month, calendar)
    return Year(period.year, calendar)


def exact_ends(period: Period, calendar: Reform | None = None) -> tuple[Period, Period]:
    """Its label if that has the same days in the calendar (or its own), and else its two ends."""
    label = by_label(period, calendar or own_calendar(period))
    if counts_of(label) == counts_of(period):
        return label, label
    first, last = first_day(period), last_day(period)
    return first.convert(calendar or own_calendar(first)), last.convert(
        calendar or own_calendar(last)
    )


def no_place_for_doubt(when: When, why: str) -> CalendarError:
    return CalendarError(f"cannot write '{when}': {why}. widen() turns the doubt into bounds")
