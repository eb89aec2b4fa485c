"""A plan for each fit of a shape: the steps that its texts need, and no others."""

from collections.abc import Callable
from functools import lru_cache

import attrs

from calendrics._parsing._expressions import End, OtherDay
from calendrics._parsing._grammar._parses import ClauseForm, Fit, fits_of
from calendrics._parsing._grammar._passing import strongest
from calendrics._parsing._grammar._problems import OPEN_END
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MayLackYearsError
from calendrics._parsing._resolving._clauses import Clause, clause_for, glossed, with_marks_settled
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
    fit: Fit
    read: Read  # it may also raise its problem
    # If it is one plain day, and no other fit is its rival, that day needs no verdict.
    sole_day: PlainLabel | None = None


@lru_cache(maxsize=4096)
def plans_for(
    shape: Shape, order: str | None, has_within: bool, counts_otherwise: bool
) -> tuple[Plan, ...]:
    """`counts_otherwise` says that a `year_start` or the locale may number the years in its way."""
    fits = fits_of(shape, order, has_within)
    plans = []
    for fit in fits:
        if problem := why_wrong(fit, shape, has_within=has_within):
            plans.append(Plan(fit, _refusing(problem)))
        elif not counts_otherwise and (labels := plain_labels(fit, shape, order)):
            has_rival = any(other is not fit and other.rank >= fit.rank for other in fits)
            is_sole_day = fit.is_day and not (has_rival or has_within)
            plans.append(Plan(fit, _by_calendar(fit, labels), labels[0] if is_sole_day else None))
        else:
            may_lack_year = any(other.lacks_year and not other.problem for other in fits)
            plans.append(Plan(fit, _by_every_rule(fit, may_lack_year=may_lack_year)))
    return tuple(plans)


def _refusing(problem: ImpossibleError) -> Read:
    return lambda tokens, options: problem


def _clause_of(form: ClauseForm) -> Clause:
    return clause_for(form.kind, tuple(end.join for end in form.ends))


def _by_every_rule(fit: Fit, *, may_lack_year: bool) -> Read:
    """`may_lack_year` says that the text also fits as a day with no year."""
    main, main_ends = _clause_of(fit.main), _ends_of(fit.main, may_lack_year=may_lack_year)
    if fit.gloss is None:
        return lambda tokens, options: main.of_ends(main_ends(tokens, options), fit.doubt, options)
    gloss, gloss_ends, gloss_doubt = _clause_of(fit.gloss), _ends_of(fit.gloss), fit.gloss.doubt

    def read_with_gloss(tokens: Tokens, options: Options) -> When:
        ends, more = main_ends(tokens, options), gloss_ends(tokens, options)
        of_the_text = ends + more
        ends = with_marks_settled(ends, of_the_text, options)
        more = with_marks_settled(more, of_the_text, options)
        when = main.of_ends(ends, fit.main.doubt, options)
        doubt = strongest([fit.doubt, when.doubt])
        return glossed(when, gloss.of_ends(more, gloss_doubt, options), doubt)

    return read_with_gloss


def _ends_of(
    clause: ClauseForm, *, may_lack_year: bool = False
) -> Callable[[Tokens, Options], list[End]]:
    makers = [maker_of(end) for end in clause.ends]
    has_short_years = any("lacks_century" in end.fields for end in clause.ends)
    lacks_year = "lacks_year" in clause.ends[0].fields
    may_be_a_year = "may_be_a_year" in clause.ends[0].fields
    behind = [place for place, end in enumerate(clause.ends) if "is_behind" in end.fields]
    is_open = len(makers) == 1 and "open" in clause.ends[0].fields

    def ends_in(tokens: Tokens, options: Options) -> list[End]:
        ends = [make(tokens, options) for make in makers]
        if has_short_years and options.within:
            ends = with_centuries(ends, options.within, options, has_day_as_rival=may_lack_year)
        if lacks_year and options.within:
            ends = [with_its_year(ends[0], options.within, options)]
            if may_be_a_year and ends[0].full_year.number % 100 != ends[0].day:
                why = "{:02} may be a day or a year: write the year in full, or the day first"
                raise MayLackYearsError(why, ends[0].day)
        for place in behind:
            check_is_behind(ends[place], options)
        if is_open and _may_be_no_year(ends[0]):
            raise ImpossibleError(OPEN_END)
        return ends

    return ends_in


def _may_be_no_year(end: End) -> bool:
    """A number with a dash after it may be a year that was cut short: 185-"""
    return not (end.era or isinstance(end.names, OtherDay) or end.full_year.number >= 1000)


def _by_calendar(fit: Fit, labels: list[PlainLabel]) -> Read:
    of_spans, doubt = _clause_of(fit.main).of_spans, fit.doubt

    def read(tokens: Tokens, options: Options) -> When:
        spans = []
        for span_of in labels:
            spans.append(span_of(tokens, options.reform))
        return of_spans(spans, doubt, options)

    return read
