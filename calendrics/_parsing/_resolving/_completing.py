"""The one year of `within` that a short or a missing year means."""

from collections.abc import Iterator
from itertools import groupby

from calendrics._core._errors import InvalidDateError
from calendrics._parsing._expressions import DateExpr
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, Problem, WrongParseError
from calendrics._parsing._resolving._candidates import Candidate, candidates_of
from calendrics._parsing._resolving._narrowing import narrowed
from calendrics._parsing._resolving._years._incomplete import IncompleteYear
from calendrics._parsing._resolving._years._numbered import YearNumber
from calendrics._values._periods import Extent


def with_full_year(expr: DateExpr, options: Options) -> DateExpr:
    """Return the date with its year in full, so that the other dates of a range can borrow it."""
    year = expr.year
    if not isinstance(year, IncompleteYear):
        return expr
    problems: list[Problem] = []
    found: list[YearNumber] = []
    for full_year in _years_that_fit(expr, year, options, problems):
        found.append(full_year)
        if len(found) > 1 and (why := year.why_several(_numbers(found), has_more=True)):
            raise why
    if len(found) > 1 and (why := year.why_several(_numbers(found), has_more=False)):
        raise why
    if found:
        return expr.in_year(year.completed(found[0]))
    has_one_year = year.within.first == year.within.last
    if problems and has_one_year:
        raise problems[0]
    raise year.why_not_found(expr, options)


def _numbers(years: list[YearNumber]) -> list[int]:
    return [year.number for year in years]


def _years_that_fit(
    expr: DateExpr, year: IncompleteYear, options: Options, problems: list[Problem]
) -> Iterator[YearNumber]:
    """Yield each year in which the date is inside `within`, and note why the others failed."""
    for full_year, group in groupby(candidates_of(expr, options), lambda one: one.run.year):
        assert isinstance(full_year, YearNumber)
        candidates = [one for one in group if _is_inside(one, year, options)]
        try:
            if candidates and year.is_picked_by_the_day:
                narrowed(candidates, expr, options)
        except WrongParseError:
            raise  # no other year would mend it
        except (ImpossibleError, InvalidDateError) as problem:
            problems.append(problem)
            continue
        if candidates:
            yield full_year


def _is_inside(candidate: Candidate, year: IncompleteYear, options: Options) -> bool:
    if isinstance(candidate.days, Extent):
        return year.within.shares_a_day(candidate.days, options.reform)
    return year.within.has(candidate.occurrence.year)
