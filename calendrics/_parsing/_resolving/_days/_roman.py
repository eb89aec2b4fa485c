"""A day that is counted back from the Kalends, Nones or Ides."""

from collections.abc import Iterator

from calendrics._core._errors import InvalidDateError
from calendrics._customs._roman_days import roman_days
from calendrics._parsing._expressions import RomanDay, Run
from calendrics._parsing._resolving._days._occurrences import Occurrence, failures_in, occurrence_on
from calendrics._parsing._resolving._weekdays import why_not_on


def roman_days_in(run: Run, roman: RomanDay) -> Iterator[Occurrence]:
    for year in run.our_years:
        try:
            for day in roman_days(roman.days, roman.point, roman.month, year, run.calendar):
                yield occurrence_on(day, why_not_on(day, roman.label.weekday))
        except InvalidDateError as problem:
            yield from failures_in(run, year, problem)
