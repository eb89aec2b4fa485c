"""A day that is written with no year: the year that `within` gives it, or its `MonthDay`."""

from collections.abc import Iterator
from itertools import islice

import attrs

from calendrics._core._checks import MAX_YEAR, MIN_YEAR
from calendrics._core._counting import month_length
from calendrics._core._errors import InvalidDateError
from calendrics._customs._year_start import JANUARY
from calendrics._parsing._expressions import DateExpr, MonthAndDay, YearNumber
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import (
    ImpossibleError,
    MayLackYearsError,
    Problem,
    WrongParseError,
)
from calendrics._parsing._resolving._extents import extent_of
from calendrics._parsing._within import Within
from calendrics._values._month_day import MonthDay

_MOST_YEARS = 60  # to try. A weekday comes back even to 29 February within 40
_MOST_NAMED = 4  # in an error
_ADVICE = ": write the year in full, or name fewer"


def with_its_year(expr: DateExpr, within: Within, options: Options) -> DateExpr:
    """In the one year that has such a day. `within` counts our years, whatever the start."""
    label, has_more_years = expr.days, within.last - within.first > _MOST_YEARS
    if isinstance(label, MonthAndDay):
        if not label.month or not label.day or label.month > 12 or label.day > 31:
            raise WrongParseError("it has no year, and is no day and month")
        comes_each_year = label.day <= month_length(label.month, leap=False)
        if comes_each_year and has_more_years and label.weekday is None:
            raise MayLackYearsError("it has no year, and any of {} may be meant" + _ADVICE, within)
    problems: list[Problem] = []
    found = list(islice(_in_years_that_fit(expr, within, options, problems), _MOST_NAMED + 1))
    if len(found) > 1 or (found and has_more_years):
        years = [str(one.full_year.number) for one in found[:_MOST_NAMED]]
        if len(found) > _MOST_NAMED or has_more_years:
            years.append("a later one")
        why = "it has no year, and within {} that may be {}"
        raise MayLackYearsError(why + _ADVICE, within, " or ".join(years))
    if found:
        return found[0]
    if problems and (within.first == within.last or isinstance(problems[0], WrongParseError)):
        raise problems[0]
    tried = Within(within.first, min(within.last, within.first + _MOST_YEARS))
    raise ImpossibleError("it has no year, and none of {} had such a day", tried)


def _in_years_that_fit(
    expr: DateExpr, within: Within, options: Options, problems: list[Problem]
) -> Iterator[DateExpr]:
    any_reading = attrs.evolve(options, wants_a_day=False)
    margin = 1 if expr.marker else 0  # the other calendar's year begins on another day
    first, last = within.first - margin, min(within.last + margin, within.first + _MOST_YEARS)
    for year in range(max(first, MIN_YEAR), min(last, MAX_YEAR) + 1):
        in_year = expr.in_year(YearNumber(year, start=JANUARY))
        try:
            if within.shares_a_day(extent_of(in_year, any_reading), options.reform):
                yield in_year
        except (ImpossibleError, InvalidDateError) as problem:
            if within.has(year):
                problems.append(problem)


def month_day_of(expr: DateExpr) -> MonthDay:
    label = expr.days
    if not isinstance(label, MonthAndDay):
        raise ImpossibleError("a named day needs its year: parse_date reads it")
    if label.weekday is not None or label.easter or expr.marker:
        raise ImpossibleError("a weekday or a mark of its calendar needs a year: take it out")
    return MonthDay(label.month or 0, label.day or 0)
