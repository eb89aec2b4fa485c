"""A day or a month that is written plainly: 3 May, or May."""

from collections.abc import Iterator

from calendrics._core._errors import InvalidDateError
from calendrics._parsing._expressions import MonthAndDay, Run
from calendrics._parsing._resolving._days._occurrences import Occurrence, occurrence_on
from calendrics._parsing._resolving._weekdays import wrong_weekday
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import Extent


def labels_in(run: Run, label: MonthAndDay) -> Iterator[Occurrence]:
    month, day = label.month or 0, label.day
    for year in run.our_years:
        if day:
            first, stop = (year, month, day), (year, month, day + 1)
        else:
            first = year, month, 1
            stop = (year + 1, 1, 1) if month == 12 else (year, month + 1, 1)
        try:
            if day:
                yield _on_weekday(Date(year, month, day, run.calendar), label.weekday, run)
            else:
                period = Month(year, month, run.calendar)
                yield Occurrence(first, stop, Extent(period, period))
        except InvalidDateError as problem:
            yield Occurrence(first, stop, problem.with_traceback(None))


def _on_weekday(date: Date, weekday: int | None, run: Run) -> Occurrence:
    if weekday is None or date.weekday == weekday:
        return occurrence_on(date)
    problem = wrong_weekday(date, weekday, may_be_from_lady_day=run.year.may_be_from_lady_day)
    return occurrence_on(date, problem)
