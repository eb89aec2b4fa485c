"""A plan for each fit of a shape: the steps that its texts need, and no others."""

from collections.abc import Callable
from functools import lru_cache

import attrs

from calendrics._parsing._expressions import DateExpr, OtherDay
from calendrics._parsing._grammar._parses import ClauseParse, Parse, parses_of
from calendrics._parsing._grammar._passing import strongest
from calendrics._parsing._grammar._problems import OPEN_END
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MayLackYearsError
from calendrics._parsing._resolving._clauses import (
    Clause,
    clause_for,
    glossed,
    with_markers_settled,
)
from calendrics._parsing._resolving._days import check_is_behind
from calendrics._parsing._resolving._making import maker_of
from calendrics._parsing._resolving._no_year import with_its_year
from calendrics._parsing._resolving._plain_labels import PlainLabel, plain_labels
from calendrics._parsing._resolving._short_years import with_centuries
from calendrics._parsing._resolving._wrong_parses import why_wrong
from calendrics._parsing._tokens._kinds import Shape
from calendrics._parsing._tokens._splitting import Tokens
from calendrics._values._when import When

Read = Callable[[Tokens, Options], When | ImpossibleError]


@attrs.frozen
class Plan:
    parse: Parse
    read: Read  # it may also raise its problem
    # If it is one plain day, and no other fit is its rival, that day needs no verdict.
    sole_day: PlainLabel | None = None


@lru_cache(maxsize=4096)
def plans_for(
    shape: Shape, order: str | None, has_within: bool, counts_otherwise: bool
) -> tuple[Plan, ...]:
    """`counts_otherwise` says that a `year_start` or the locale may number the years in its way."""
    parses = parses_of(shape, order, has_within)
    plans = []
    for parse in parses:
        if problem := why_wrong(parse, shape, has_within=has_within):
            plans.append(Plan(parse, _refusing(problem)))
        elif not counts_otherwise and (labels := plain_labels(parse, shape, order)):
            has_rival = any(other is not parse and other.rank >= parse.rank for other in parses)
            is_sole_day = parse.is_day and not (has_rival or has_within)
            plans.append(
                Plan(parse, _by_calendar(parse, labels), labels[0] if is_sole_day else None)
            )
        else:
            may_lack_year = any(other.lacks_year and not other.problem for other in parses)
            plans.append(Plan(parse, _by_every_rule(parse, may_lack_year=may_lack_year)))
    return tuple(plans)


def _refusing(problem: ImpossibleError) -> Read:
    return lambda tokens, options: problem


def _clause_of(form: ClauseParse) -> Clause:
    return clause_for(form.kind, tuple(expr.join for expr in form.exprs))


def _by_every_rule(parse: Parse, *, may_lack_year: bool) -> Read:
    """`may_lack_year` says that the text also fits as a day with no year."""
    main, main_ends = _clause_of(parse.main), _ends_of(parse.main, may_lack_year=may_lack_year)
    if parse.gloss is None:
        return lambda tokens, options: main.of_expressions(
            main_ends(tokens, options), parse.doubt, options
        )
    gloss, gloss_ends, gloss_doubt = (
        _clause_of(parse.gloss),
        _ends_of(parse.gloss),
        parse.gloss.doubt,
    )

    def read_with_gloss(tokens: Tokens, options: Options) -> When:
        exprs, more = main_ends(tokens, options), gloss_ends(tokens, options)
        of_the_text = exprs + more
        exprs = with_markers_settled(exprs, of_the_text, options)
        more = with_markers_settled(more, of_the_text, options)
        when = main.of_expressions(exprs, parse.main.doubt, options)
        doubt = strongest([parse.doubt, when.doubt])
        return glossed(when, gloss.of_expressions(more, gloss_doubt, options), doubt)

    return read_with_gloss


def _ends_of(
    clause: ClauseParse, *, may_lack_year: bool = False
) -> Callable[[Tokens, Options], list[DateExpr]]:
    makers = [maker_of(expr) for expr in clause.exprs]
    has_short_years = any("lacks_century" in expr.fields for expr in clause.exprs)
    lacks_year = "lacks_year" in clause.exprs[0].fields
    may_be_a_year = "may_be_a_year" in clause.exprs[0].fields
    behind = [index for index, expr in enumerate(clause.exprs) if "is_behind" in expr.fields]
    is_open = len(makers) == 1 and "open" in clause.exprs[0].fields

    def ends_in(tokens: Tokens, options: Options) -> list[DateExpr]:
        exprs = [make(tokens, options) for make in makers]
        if has_short_years and options.within:
            exprs = with_centuries(exprs, options.within, options, has_day_as_rival=may_lack_year)
        if lacks_year and options.within:
            exprs = [with_its_year(exprs[0], options.within, options)]
            if may_be_a_year and exprs[0].full_year.number % 100 != exprs[0].day:
                why = "{:02} may be a day or a year: write the year in full, or the day first"
                raise MayLackYearsError(why, exprs[0].day)
        for index in behind:
            check_is_behind(exprs[index], options)
        if is_open and _may_be_no_year(exprs[0]):
            raise ImpossibleError(OPEN_END)
        return exprs

    return ends_in


def _may_be_no_year(expr: DateExpr) -> bool:
    """A number with a dash after it may be a year that was cut short: 185-"""
    return not (expr.era or isinstance(expr.days, OtherDay) or expr.full_year.number >= 1000)


def _by_calendar(parse: Parse, labels: list[PlainLabel]) -> Read:
    of_extents, doubt = _clause_of(parse.main).of_extents, parse.doubt

    def read(tokens: Tokens, options: Options) -> When:
        extents = []
        for extent_of in labels:
            extents.append(extent_of(tokens, options.reform))
        return of_extents(extents, doubt, options)

    return read
