"""An occurrence is one time that a written day comes round, such as the Easter of 1700."""

from typing import NamedTuple

from calendrics._core._counting import Label
from calendrics._core._switches import count_on_or_after
from calendrics._customs._church_year import Rule
from calendrics._parsing._expressions import Run
from calendrics._parsing._refusals import ImpossibleError, Problem
from calendrics._values._date import Date, date_at
from calendrics._values._periods import Extent, Period
from calendrics._values._year import Year


class Occurrence(NamedTuple):
    """Its edges are labels, as a run's are, so that a day that never was still has a position."""

    first: Label
    stop: Label  # of the day after its last
    days: Extent | Problem
    wrong_weekday: ImpossibleError | None = None  # if it is not on the weekday that is written
    counted_from: Label | None = None  # its feast, whose year the text may give
    feast: str = ""  # that feast's title
    rule: Rule | None = None  # by which that feast fell

    @property
    def year(self) -> int:
        """The year from January in which it begins."""
        year, _, _ = self.first
        return year


def occurrence_on(day: Date, wrong_weekday: ImpossibleError | None = None) -> Occurrence:
    year, month, number = day.year, day.month, day.day
    extent = Extent(day, day)
    return Occurrence((year, month, number), (year, month, number + 1), extent, wrong_weekday)


def failures_in(run: Run, year: int, problem: Problem) -> list[Occurrence]:
    """Return an occurrence that holds the problem of a day for which this year has no position."""
    if run.is_partial or year not in run.our_years:
        return []
    return [Occurrence((year, 1, 1), (year + 1, 1, 1), problem)]


def whole_of(run: Run) -> Occurrence:
    return Occurrence(run.first, run.stop, extent_of_run(run))


def extent_of_run(run: Run) -> Extent:
    """Return the run's days. Each end is a `Year` if the run has all of that year."""
    (first_year, _, _), (stop_year, _, _) = run.first, run.stop
    last_year = stop_year - 1
    begins_a_year = run.first == (first_year, 1, 1) and first_year <= last_year
    ends_a_year = run.stop == (last_year + 1, 1, 1) and run.first <= (last_year, 1, 1)
    first: Period = Year(first_year, run.calendar) if begins_a_year else day_from(run.first, run)
    if begins_a_year and ends_a_year and first_year == last_year:
        return Extent(first, first)
    return Extent(
        first, Year(last_year, run.calendar) if ends_a_year else day_before(run.stop, run)
    )


def day_from(label: Label, run: Run) -> Date:
    """Return the day with this label in the run's calendar or, if there was none, the next."""
    return date_at(count_on_or_after(label, run.calendar), run.calendar)


def day_before(label: Label, run: Run) -> Date:
    return date_at(count_on_or_after(label, run.calendar) - 1, run.calendar)
