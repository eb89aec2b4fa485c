"""The intersection of a written year and a written day, which gives a date's candidates."""

from collections.abc import Iterator
from typing import NamedTuple

from calendrics._parsing._expressions import DateExpr, Run
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import Problem, WrongParseError
from calendrics._parsing._resolving._days import occurrences_near
from calendrics._parsing._resolving._days._occurrences import Occurrence, day_before, day_from
from calendrics._values._periods import Extent


class Candidate(NamedTuple):
    """One thing that a date may mean: an occurrence of its day, in a run of its year."""

    run: Run
    occurrence: Occurrence
    days: Extent | Problem  # those that the two share, or why there are none


def candidates_of(expr: DateExpr, options: Options) -> Iterator[Candidate]:
    """Yield a candidate for each occurrence of the date's day that is in a run of its year."""
    if expr.year is None:
        raise WrongParseError("it has no year")
    for run in expr.year.runs(expr, options):
        for occurrence in occurrences_near(run, expr, options):
            if _meets(occurrence, run):
                yield Candidate(run, occurrence, run.problem or _days_shared(occurrence, run))


def of_best_rank(candidates: list[Candidate]) -> list[Candidate]:
    best = max(candidate.run.rank for candidate in candidates)
    return [candidate for candidate in candidates if candidate.run.rank == best]


def _meets(occurrence: Occurrence, run: Run) -> bool:
    if occurrence.first < run.stop and run.first < occurrence.stop:
        return True
    feast = occurrence.counted_from
    return feast is not None and run.year.may_be_the_feasts and run.has(feast)


def _days_shared(occurrence: Occurrence, run: Run) -> Extent | Problem:
    """A month is cut where its year begins or ends, unless the run is only a part of that year."""
    days = occurrence.days
    if not isinstance(days, Extent):
        return days
    holds_the_start = occurrence.first < run.first < occurrence.stop
    holds_the_end = occurrence.first < run.stop < occurrence.stop
    if (holds_the_start or holds_the_end) and not run.is_partial:
        first, stop = max(occurrence.first, run.first), min(occurrence.stop, run.stop)
        days = Extent(day_from(first, run), day_before(stop, run))
    return run.year.why_not(days) or days
