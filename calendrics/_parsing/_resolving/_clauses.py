"""From the ends of a date, a range or a list to one `When`."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import chain

import attrs

from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import BRITAIN
from calendrics._core._switches import calendar_of
from calendrics._customs._dual_years import LAST_ENGLISH_DUAL_YEAR
from calendrics._languages._words import GREGORIAN_MARK, JULIAN_MARK
from calendrics._parsing._expressions import End, FeastDay, Join, Mark, OtherDay, Season, YearNumber
from calendrics._parsing._grammar._passing import strongest
from calendrics._parsing._grammar._problems import OWN_BOUND
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MisfitError
from calendrics._parsing._resolving._borrowing import completed
from calendrics._parsing._resolving._days import (
    JULIAN_MARKS,
    NEW_STYLES,
    dual_year_of,
    in_our_year,
    is_only_our_year,
)
from calendrics._parsing._resolving._double_days import with_double_days_joined
from calendrics._parsing._resolving._extents import span_of
from calendrics._values._periods import (
    RUNS_BACKWARDS,
    Ends,
    cover,
    first_count,
    has_two_ends,
    in_words,
    last_count,
    why_backwards,
)
from calendrics._values._when import Doubt, Kind, When, ends_of, when_of

_TWO_ENDS = "'between' needs two ends"


class _BackwardsError(ImpossibleError):
    """An end is earlier than the one before it."""


class Clause:
    """How some ends make one date. It knows only their joins, so it serves all texts of a shape."""

    def __init__(self, kind: Kind, joins: Sequence[Join]) -> None:
        self._label_joins = list(joins)
        self._joins = [join for join in joins if join.link != "double"]
        self._links = [join.link for join in self._joins]
        self._is_misfit = "before" in self._links and kind not in ("after", "from", "between")
        self._kind: Kind = "between" if kind == "after" and "before" in self._links else kind
        # Ends that these link make a run, in order. A list or a choice has several runs.
        onward = ["to", "dash", "before"]
        if self._kind == "between":
            onward.append("and")
        self._leads_on = [link in onward for link in self._links]
        self._has_end = any(self._leads_on)

    def of_ends(self, ends: list[End], doubt: Doubt | None, options: Options) -> When:
        for end in ends:
            if (
                isinstance(end.names, FeastDay)
                and end.names.may_be_a_season
                and not options.wants_a_day
            ):
                doubt = strongest([doubt, "about"])
            if isinstance(end.names, FeastDay) and end.names.may_be_the_era and self._kind != "on":
                raise ImpossibleError(
                    "it may count years from the birth of Christ, or days from Christmas: "
                    "write AD or BC, or 'Christmas Day'"
                )
        if len(self._joins) < len(ends):
            ends = with_double_days_joined(ends, self._label_joins, options)
        if len(ends) == 1:
            (end,) = ends
            span = span_of(end, options)
            if self._kind in ("between", "from") and end.full_year.is_dashed:
                raise MisfitError(_TWO_ENDS)
            return self.of_spans([span], doubt, options)
        ends = completed(with_marks_settled(ends, ends, options), self._joins, options)
        if options.duals_are_julian and any(_has_english_dual_year(end, options) for end in ends):
            ends = [_as_julian_in_england(end, options) for end in ends]
        if self._is_misfit:
            raise MisfitError(OWN_BOUND)
        spans = [_span_in_range(end, ends[-1], options) for end in ends]
        try:
            when = self.of_spans(spans, doubt, options)
        except _BackwardsError as error:
            raise self._with_blame(error, ends, options) from None
        if isinstance(ends[0].names, Season) and when.value == when.end:  # summer to autumn 1833
            return when_of(self._kind, (when.value, when.value), doubt=doubt)
        return when

    def of_spans(self, spans: list[Ends], doubt: Doubt | None, options: Options) -> When:
        span = self._covered(spans) if len(spans) > 1 else spans[0]
        if options.within:
            for each in spans:
                if fault := options.within.why_outside(each, options.reform):
                    raise fault
        if self._kind == "between" and len(spans) == 1 and not has_two_ends(span):
            raise MisfitError(_TWO_ENDS)
        return when_of(self._kind, span, has_end=self._has_end, doubt=doubt)

    def _covered(self, spans: list[Ends]) -> Ends:
        runs = spans[:1]
        for place in range(1, len(spans)):
            if not self._leads_on[place]:
                runs.append(spans[place])
                continue
            start, reached = runs.pop()
            _check_order((start, reached), spans[place - 1], spans[place])
            _, last = spans[place]
            is_third = self._leads_on[place - 1]
            if is_third or self._links[place] == "before":  # neither cuts short what came before
                last = max(last, reached, key=last_count)
            runs.append((start, last))
        return runs[0] if len(runs) == 1 else cover(*chain.from_iterable(runs))

    def _with_blame(
        self, error: ImpossibleError, ends: list[End], options: Options
    ) -> ImpossibleError:
        """More words for the message, if the range runs backwards only under the `year_start`."""
        if options.start:
            with suppress(ImpossibleError, InvalidDateError):
                self._covered([span_of(end.counted_from(None), options) for end in ends])
                blame = (
                    ", because of the start of the year, {!r}: "
                    "leave out {year_start} if the years are already ours"
                )
                return ImpossibleError(RUNS_BACKWARDS + blame, *error.args[1:], options.start.style)
        return error


clause_for = lru_cache(maxsize=512)(Clause)  # most shapes share a few


def _check_order(run: Ends, before: Ends, span: Ends) -> None:
    (start, _), (first_before, last_before), (first, last) = run, before, span
    if why_backwards(start, last):
        raise _BackwardsError(RUNS_BACKWARDS, in_words(last), in_words(start))
    if first_before.year < first.year:
        return
    # Two centuries share a year, so 19th-18th century does not quite end before it begins.
    begins_earlier = first_count(first) < first_count(first_before)
    if begins_earlier and last_count(last) < last_count(last_before):
        raise _BackwardsError(RUNS_BACKWARDS, in_words(first), in_words(first_before))


def with_marks_settled(ends: list[End], of_the_text: list[End], options: Options) -> list[End]:
    """Whether each N.S. means the calendar or the year, before another end borrows it."""
    settled = []
    for end in ends:
        if end.mark and end.mark.name in NEW_STYLES and isinstance(end.year, YearNumber):
            is_contrasted = any(one.mark_name in JULIAN_MARKS for one in of_the_text)
            if is_contrasted or not is_only_our_year(end, options):
                end = end._replace(mark=Mark(GREGORIAN_MARK, end.mark.leads))
            else:
                end = in_our_year(end)
        settled.append(end)
    return settled


def _has_english_dual_year(end: End, options: Options) -> bool:
    year = dual_year_of(end, options)
    return year is not None and year <= LAST_ENGLISH_DUAL_YEAR


def _as_julian_in_england(end: End, options: Options) -> End:
    """A dual year at one end shows the calendar of the other."""
    if end.mark or end.full_year.second or isinstance(end.names, OtherDay):
        return end
    label = end.first_label(end.full_year.signed)
    if calendar_of(label, BRITAIN) == "julian" != calendar_of(label, options.reform):
        return end._replace(mark=Mark(JULIAN_MARK, leads=True))
    return end


def _span_in_range(end: End, last: End, options: Options) -> Ends:
    """A mark that closes a range may hold for all of it."""
    span = span_of(end, options)
    if last.mark and not (last.mark.leads or end.mark):
        with suppress(ImpossibleError, InvalidDateError):
            return cover(*span, *span_of(end._replace(mark=last.mark), options))
    return span


def glossed(when: When, gloss: When, doubt: Doubt | None) -> When:
    """A gloss must agree. It narrows nothing, as it may give only the bulk of a range."""
    if not when.overlaps(gloss):
        why = "its two dates disagree, {} and {}: keep the one that is right"
        raise MisfitError(why, when, gloss)
    is_nested = gloss in when or (gloss.end is None and when in gloss)
    if is_nested or not (gloss.earliest and gloss.latest):
        return attrs.evolve(when, doubt=doubt)
    kind = "between" if when.earliest and when.latest else when.kind
    return when_of(kind, cover(*ends_of(when), *ends_of(gloss)), doubt=doubt)
