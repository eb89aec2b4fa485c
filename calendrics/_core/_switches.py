"""What the layers above may ask about a reform's changes of calendar."""

from calendrics._core._calendars import CalendarName
from calendrics._core._counting import Label
from calendrics._core._reform import Reform
from calendrics._core._timeline import DETOUR_BEGINS, DETOUR_ENDS

SWEDISH_YEARS = range(DETOUR_BEGINS[0], DETOUR_ENDS[0] + 1)


def calendar_of(label: Label, reform: Reform) -> CalendarName:
    """Return the calendar that a label belongs to, whether or not there was such a day."""
    return reform._timeline.calendar_of(label).name


def counts_after_gaps(reform: Reform) -> set[int]:
    """Return the count of the first day after each run of dropped days."""
    return {count for _, count in reform._timeline.dropped()}


def had_swedish_calendar(reform: Reform) -> bool:
    return reform.before == "swedish"


def years_of_change(reform: Reform) -> tuple[float, float]:
    """Return the first and last year that may be neither plainly Julian nor plainly Gregorian."""
    return reform._timeline.first_odd_year, reform._timeline.last_odd_year


def count_on_or_after(label: Label, reform: Reform) -> int:
    """Return the count of the day with this label or, if there was none, of the next day."""
    return reform._timeline.count_on_or_after(label)
