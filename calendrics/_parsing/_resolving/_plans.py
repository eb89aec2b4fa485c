"""A plan for each parse of a shape: the steps that its texts need, and no others."""

from collections.abc import Callable
from functools import lru_cache

import attrs

from calendrics._core._reform import JULIAN
from calendrics._parsing._expressions import DateExpr, OtherDay
from calendrics._parsing._grammar._parses import ClauseParse, Parse, parses_of
from calendrics._parsing._grammar._passing import strongest
from calendrics._parsing._grammar._problems import OPEN_END
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MayLackYearsError, WrongParseError
from calendrics._parsing._resolving._borrowing import dual_year_of
from calendrics._parsing._resolving._clauses import (
    Clause,
    Meaning,
    clause_for,
    glossed,
    with_markers_settled,
)
from calendrics._parsing._resolving._completing import with_full_year
from calendrics._parsing._resolving._making import date_expr_of
from calendrics._parsing._resolving._plain_labels import PlainLabel, plain_labels
from calendrics._parsing._resolving._short_years import check_short_years
from calendrics._parsing._resolving._wrong_parses import why_wrong
from calendrics._parsing._resolving._years._dual import is_behind
from calendrics._parsing._resolving._years._numbered import YearNumber, year_number_of
from calendrics._parsing._tokens._kinds import Shape
from calendrics._parsing._tokens._splitting import Tokens
from calendrics._values._when import When, when_of

# A plain date gives a bare `When`, as nothing more is to be said of it.
Resolver = Callable[[Tokens, Options], Meaning | When | ImpossibleError]


@attrs.frozen
class Plan:
    parse: Parse
    resolve: Resolver  # it may also raise its problem
    # If it is one plain day, and no other parse is its rival, there is nothing to choose.
    sole_day: PlainLabel | None = None


@lru_cache(maxsize=4096)
def plans_for(
    shape: Shape, order: str | None, has_within: bool, has_other_years: bool
) -> tuple[Plan, ...]:
    """Return a plan for each parse of a shape, the highest rank first.

    `has_other_years` says that a `year_start` or the locale may number the years in its own way.
    """
    parses = parses_of(shape, order, has_within)
    plans = []
    for parse in parses:
        if problem := why_wrong(parse, shape, has_within=has_within):
            plans.append(Plan(parse, _refusing(problem)))
        elif not has_other_years and (labels := plain_labels(parse, shape, order)):
            has_rival = any(other is not parse and other.rank >= parse.rank for other in parses)
            is_sole_day = parse.is_day and not (has_rival or has_within)
            plans.append(
                Plan(parse, _by_calendar(parse, labels), labels[0] if is_sole_day else None)
            )
        else:
            may_lack_year = any(
                other.lacks_year and other.is_day and not other.problem for other in parses
            )
            plans.append(Plan(parse, _in_full(parse, may_lack_year=may_lack_year)))
    return tuple(plans)


def _refusing(problem: ImpossibleError) -> Resolver:
    return lambda tokens, options: problem


def _clause_of(clause: ClauseParse) -> Clause:
    return clause_for(clause.kind, tuple(date.join for date in clause.dates))


def _by_calendar(parse: Parse, labels: list[PlainLabel]) -> Resolver:
    """Return a resolver for plain dates, which are most of the benchmark's parse_when."""
    of_extents, doubt = _clause_of(parse.main).of_extents, parse.doubt
    first, kind = labels[0], parse.main.kind

    def resolve_one(tokens: Tokens, options: Options) -> When:
        extent = first(tokens, options.reform)
        if options.within or kind == "between":
            return of_extents([extent], doubt, options)
        return when_of(kind, extent, doubt=doubt)  # there is nothing to check

    def resolve_several(tokens: Tokens, options: Options) -> When:
        extents = []
        for extent_of in labels:
            extents.append(extent_of(tokens, options.reform))
        return of_extents(extents, doubt, options)

    return resolve_one if len(labels) == 1 else resolve_several


def _in_full(parse: Parse, *, may_lack_year: bool) -> Resolver:
    """Return a resolver that takes every step.

    `may_lack_year` says that the text also parses as a day with no year.
    """
    main, gloss = _clause_of(parse.main), parse.gloss

    def resolve(tokens: Tokens, options: Options) -> Meaning:
        exprs = _expressions(parse.main, tokens, options, may_lack_year=may_lack_year)
        if gloss is None:
            return main.of_expressions(exprs, parse.doubt, options)
        more = _expressions(gloss, tokens, options, may_lack_year=False)
        of_the_text = exprs + more
        exprs = with_markers_settled(exprs, of_the_text, options)
        more = with_markers_settled(more, of_the_text, options)
        when, why_not_one_day = main.of_expressions(exprs, parse.main.doubt, options)
        its_gloss, _ = _clause_of(gloss).of_expressions(more, gloss.doubt, options)
        doubt = strongest([parse.doubt, when.doubt])
        return Meaning(glossed(when, its_gloss, doubt), why_not_one_day)

    return resolve


def _expressions(
    clause: ClauseParse, tokens: Tokens, options: Options, *, may_lack_year: bool
) -> list[DateExpr]:
    """Return the clause's dates, each with any short or missing year in full."""
    exprs = [date_expr_of(date.captures_from(tokens), options) for date in clause.dates]
    if options.within:
        check_short_years(exprs, options, has_day_as_rival=may_lack_year)
        exprs = [with_full_year(expr, options) for expr in exprs]
    for date, expr in zip(clause.dates, exprs, strict=True):
        if date.notes.may_be_a_year and year_number_of(expr).number % 100 != expr.day:
            why = "{:02} may be a day or a year: write the year in full, or the day first"
            raise MayLackYearsError(why, expr.day)
        if date.notes.is_behind:
            _check_is_behind(expr, options)
    if len(exprs) == 1 and clause.dates[0].notes.open and _may_be_no_year(exprs[0]):
        raise ImpossibleError(OPEN_END)
    return exprs


def _check_is_behind(expr: DateExpr, options: Options) -> None:
    ours = dual_year_of(expr, options)
    if not (ours and is_behind(options.start, expr.first_label(ours), JULIAN)):
        raise WrongParseError("no {year_start} says that this month has a dual year")


def _may_be_no_year(expr: DateExpr) -> bool:
    """A number with a dash after it may be a year that was cut short: 185-"""
    if expr.era or isinstance(expr.days, OtherDay):
        return False
    return isinstance(expr.year, YearNumber) and expr.year.number < 1000
