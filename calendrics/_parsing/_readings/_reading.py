"""The days that one fit means, or why it is impossible."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import chain, pairwise
from typing import Any

import attrs

from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import BRITAIN
from calendrics._core._switches import calendar_of
from calendrics._languages._words import GREGORIAN_MARK
from calendrics._parsing._forms._fitting import Clause, End, Fit
from calendrics._parsing._forms._table import OPEN_END, OWN_BOUND, PROBLEMS_WITHIN
from calendrics._parsing._readings._borrowing import complete, lend_years_to_double_days
from calendrics._parsing._readings._days import (
    JULIAN_MARKS,
    NEW_STYLES,
    dual_year_of,
    is_only_our_year,
)
from calendrics._parsing._readings._double_days import as_one_day
from calendrics._parsing._readings._numbers import settle_numbers
from calendrics._parsing._readings._short_years import give_centuries
from calendrics._parsing._readings._spans import span_of
from calendrics._parsing._tokens._vocabulary import Meanings
from calendrics._parsing._within import Within
from calendrics._parsing._written import GATHERED, ImpossibleError, MisfitError, Options, Written
from calendrics._values._dual_years import LAST_ENGLISH_DUAL_YEAR
from calendrics._values._periods import (
    PERIODS,
    Ends,
    Period,
    cover,
    first_count,
    first_day,
    has_two_ends,
    in_words,
    last_count,
    why_backwards,
)
from calendrics._values._when import Doubt, Kind, When, ends_of, when_of
from calendrics._values._year_start import JANUARY

Problem = ImpossibleError | InvalidDateError


def bare_period(fits: Sequence[Fit], tokens: Sequence[Meanings], options: Options) -> Period | None:
    """The answer for most texts: a day, month or year to which none of the rules below applies."""
    if len(fits) != 1 or not fits[0].bare_label or options.start or options.other_count:
        return None
    numbers = [tokens[place][kind] for place, kind in fits[0].bare_label]
    weekday = numbers.pop() if len(numbers) == 4 else None
    if min(numbers) < 1:
        return None
    period = PERIODS[len(numbers)](*numbers, options.reform)
    if weekday is not None and first_day(period).weekday != weekday:
        return None
    if options.within and not options.within.has(period.year):
        return None
    return period


def reading_of(fit: Fit, tokens: Sequence[Meanings], options: Options) -> When | Problem:
    if fit.problem:
        why = PROBLEMS_WITHIN.get(fit.problem, fit.problem) if options.within else fit.problem
        return ImpossibleError(why)
    if options.wants_a_day and not fit.is_day:  # it counts against a day only if it is possible
        options = options.but(wants_a_day=False)
    try:
        written = _written_ends(fit.main, tokens, options)
        if fit.gloss is None:
            return reading_of_ends(fit.main.kind, written, fit.doubt, options)
        gloss = _written_ends(fit.gloss, tokens, options)
        _settle_marks([*written, *gloss], options)
        return _glossed(
            reading_of_ends(fit.main.kind, written, fit.main.doubt, options),
            reading_of_ends(fit.gloss.kind, gloss, fit.gloss.doubt, options),
            fit.doubt,
        )
    except (ImpossibleError, InvalidDateError) as problem:
        return problem


def _written_ends(clause: Clause, tokens: Sequence[Meanings], options: Options) -> list[Written]:
    ends = [_filled(end, tokens, options) for end in clause.ends]
    if options.within:
        give_centuries(ends, options.within, options)
    return ends


def _filled(end: End, tokens: Sequence[Meanings], options: Options) -> Written:
    written = Written()
    fields: dict[str, Any] = end.settings.copy()
    written.__dict__ = fields  # a hot path: this is quicker than a setattr for each field
    for source in end.sources:
        field, value = source.field, tokens[source.place][source.kind]
        fields[field] = (*fields.get(field, ()), value) if field in GATHERED else value
    written.start = options.start
    settle_numbers(written, options)
    return written


def reading_of_ends(kind: Kind, ends: list[Written], doubt: Doubt | None, options: Options) -> When:
    if len(ends) > 1:
        ends = _completed(ends, options)
    if len(ends) > 1:
        return _range(kind, ends, doubt, options)
    (end,) = ends
    span = span_of(end, options)
    if options.within:
        _check_within([span], options.within, options)
    if kind != "on":
        lacks_an_end = kind == "between" and not has_two_ends(span)
        if lacks_an_end or (end.dashed and kind in ("between", "from")):
            raise MisfitError("'between' needs two ends")
        if end.open and not (end.era or end.calendar or end.number >= 1000):
            raise ImpossibleError(OPEN_END)
    return when_of(kind, span, doubt=doubt)


def _check_within(spans: list[Ends], within: Within, options: Options) -> None:
    for span in spans:
        if fault := within.why_outside(span, options.reform):
            raise ImpossibleError(fault)


def _completed(written: list[Written], options: Options) -> list[Written]:
    has_double_days = "double" in [end.link for end in written]
    ends = _with_double_days_joined(written, options) if has_double_days else written
    _settle_marks(ends, options)
    complete(ends, options)
    if options.duals_are_julian and any(_has_english_dual_year(end, options) for end in ends):
        for end in ends:
            label = end.first_label(end.signed(end.number))
            end.is_julian = end.second_year is None and calendar_of(label, BRITAIN) == "julian"
    return ends


def _with_double_days_joined(labels: list[Written], options: Options) -> list[Written]:
    lend_years_to_double_days(labels, options)
    ends: list[Written] = []
    for end in labels:
        ends.append(as_one_day(ends.pop(), end, options) if end.link == "double" else end)
    return ends


def _has_english_dual_year(end: Written, options: Options) -> bool:
    year = dual_year_of(end, options)
    return year is not None and year <= LAST_ENGLISH_DUAL_YEAR


def _settle_marks(ends: list[Written], options: Options) -> None:
    """Whether each N.S. means the calendar or the year, before another end borrows it."""
    for end in ends:
        if end.year is not None and end.any_mark in NEW_STYLES:
            is_contrasted = any(one.any_mark in JULIAN_MARKS for one in ends)
            if is_contrasted or not is_only_our_year(end, options):
                _mark_as_gregorian(end)
            else:
                end.mark, end.heading, end.start = None, None, JANUARY


def _mark_as_gregorian(end: Written) -> None:
    if end.mark:
        end.mark = GREGORIAN_MARK
    else:
        end.heading = GREGORIAN_MARK


def _range(kind: Kind, ends: list[Written], doubt: Doubt | None, options: Options) -> When:
    if any(end.link == "before" for end in ends):
        if kind not in ("after", "from", "between"):
            raise MisfitError(OWN_BOUND)
        if kind == "after":
            kind = "between"
    runs = _runs(kind, ends, options)
    first, last = runs[0] if len(runs) == 1 else cover(*chain.from_iterable(runs))
    if ends[0].season is not None and first == last:  # summer to autumn 1833
        return when_of(kind, (first, first), doubt=doubt)
    return when_of(kind, (first, last), has_end=len(runs) < len(ends), doubt=doubt)


def _runs(kind: Kind, ends: list[Written], options: Options) -> list[Ends]:
    """Ends that are linked by "to" make a run, in order. A list or a choice has several."""
    onward_links = ["to", "dash", "before"]
    if kind == "between":
        onward_links.append("and")
    spans = [_span_in_range(end, ends[-1], options) for end in ends]
    runs = spans[:1]
    for (before, span_before), (end, span) in pairwise(zip(ends, spans, strict=True)):
        if end.link not in onward_links:
            runs.append(span)
            continue
        start, reached = runs.pop()
        _, last = span
        if fault := why_backwards(start, last) or _why_earlier(span, span_before):
            raise ImpossibleError(fault + _blame_for_backwards(before, end, options))
        is_third = before.link in onward_links
        if is_third or end.link == "before":  # neither cuts short what stands before it
            last = max(last, reached, key=last_count)
        runs.append((start, last))
    if options.within:
        _check_within(spans, options.within, options)
    return runs


def _why_earlier(span: Ends, before: Ends) -> str | None:
    """Two centuries share a year, so 19th-18th century does not quite end before it begins."""
    (first, last), (first_before, last_before) = span, before
    if first_before.year < first.year:
        return None
    begins_earlier = first_count(first) < first_count(first_before)
    if begins_earlier and last_count(last) < last_count(last_before):
        return f"the range runs backwards: {in_words(first)} is before {in_words(first_before)}"
    return None


def _span_in_range(end: Written, last: Written, options: Options) -> Ends:
    """A mark that closes a range may hold for all of it."""
    span = span_of(end, options)
    if last.mark and not (end.any_mark or end.calendar):
        with suppress(ImpossibleError, InvalidDateError):
            return cover(*span, *span_of(end.but(mark=last.mark), options))
    return span


def _blame_for_backwards(first: Written, last: Written, options: Options) -> str:
    """More words for the message, if the range runs backwards only under the `year_start`."""
    if options.start is None:
        return ""
    try:
        begins, _ = span_of(first.but(start=None), options)
        _, ends = span_of(last.but(start=None), options)
    except (ImpossibleError, InvalidDateError):
        return ""
    if why_backwards(begins, ends):
        return ""
    return (
        f", because of the start of the year, {options.start!r}: "
        "leave out year_start if the years are already ours"
    )


def _glossed(when: When, gloss: When, doubt: Doubt | None) -> When:
    """A gloss must agree. It narrows nothing, as it may give only the bulk of a range."""
    if not when.overlaps(gloss):
        raise MisfitError(f"its two dates disagree, {when} and {gloss}: keep the one that is right")
    is_nested = gloss in when or (gloss.end is None and when in gloss)
    if is_nested or not (gloss.earliest and gloss.latest):
        return attrs.evolve(when, doubt=doubt)
    kind = "between" if when.earliest and when.latest else when.kind
    return when_of(kind, cover(*ends_of(when), *ends_of(gloss)), doubt=doubt)
