"""A day that is counted within its month: the second Sunday in May, or the last day of August."""

from collections.abc import Iterator

from calendrics._core._errors import InvalidDateError
from calendrics._core._weekday_enum import WEEKDAYS
from calendrics._languages._words import LAST
from calendrics._parsing._expressions import CountedDay, Run
from calendrics._parsing._resolving._days._occurrences import Occurrence, occurrence_on
from calendrics._parsing._resolving._weekdays import why_not_on
from calendrics._values._month import Month
from calendrics._values._periods import in_words


def counted_days_in(run: Run, counted: CountedDay) -> Iterator[Occurrence]:
    for year in run.our_years:
        month = Month(year, counted.month, run.calendar)
        days = [day for day in month if counted.weekday in (None, day.weekday)]
        if counted.nth <= len(days):
            day = days[-1] if counted.nth == LAST else days[counted.nth - 1]
            yield occurrence_on(day, why_not_on(day, counted.label.weekday))
        else:
            name = WEEKDAYS[counted.weekday or 0]
            problem = InvalidDateError(
                f"{name} {counted.nth} is out of range: {in_words(month)} had only {len(days)}"
            )
            yield Occurrence((year, counted.month, 28), (year, counted.month, 29), problem)
