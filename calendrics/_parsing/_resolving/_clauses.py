"""A clause is one date, a range or a list, with any bound. This makes it one `When`."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

import attrs

from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import BRITAIN
from calendrics._core._switches import calendar_of
from calendrics._customs._dual_years import LAST_ENGLISH_DUAL_YEAR
from calendrics._customs._year_start import JANUARY
from calendrics._languages._words import GREGORIAN_MARKER, JULIAN_MARKER
from calendrics._parsing._expressions import DateExpr, FeastDay, Join, Marker, OtherDay, Season
from calendrics._parsing._grammar._passing import strongest
from calendrics._parsing._grammar._problems import OWN_BOUND
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, Problem, WrongParseError
from calendrics._parsing._resolving._borrowing import dual_year_of, with_gaps_filled
from calendrics._parsing._resolving._double_days import with_double_days_joined
from calendrics._parsing._resolving._narrowing import resolve
from calendrics._parsing._resolving._years._markers import (
    JULIAN_MARKERS,
    NEW_STYLES,
    only_corrects_the_year,
)
from calendrics._parsing._resolving._years._numbered import YearNumber
from calendrics._values._periods import (
    RUNS_BACKWARDS,
    Extent,
    cover,
    first_count,
    in_words,
    last_count,
    why_backwards,
)
from calendrics._values._when import Doubt, Kind, When, ends_of, when_of

_TWO_ENDS = "'between' needs two ends"


class Meaning(NamedTuple):
    """What one parse of a text means."""

    when: When
    why_not_one_day: Problem | None = None  # if it is written as a day, and is more than one


class _BackwardsError(ImpossibleError):
    """An end is earlier than the one before it."""


class Clause:
    """How some dates make one `When`. It knows only their joins, so it serves many texts."""

    def __init__(self, kind: Kind, joins: Sequence[Join]) -> None:
        self._label_joins = list(joins)
        self._joins = [join for join in joins if join.link != "double"]
        self._links = [join.link for join in self._joins]
        self._has_stray_bound = "before" in self._links and kind not in ("after", "from", "between")
        self._kind: Kind = "between" if kind == "after" and "before" in self._links else kind
        # These links make one range of their dates, in order. A list or a choice has several.
        onward = ["to", "dash", "before"]
        if self._kind == "between":
            onward.append("and")
        self._leads_on = [link in onward for link in self._links]
        self._has_end = any(self._leads_on)

    def of_expressions(
        self, exprs: list[DateExpr], doubt: Doubt | None, options: Options
    ) -> Meaning:
        for expr in exprs:
            if not isinstance(expr.days, FeastDay):
                continue
            if expr.days.may_be_a_season:
                doubt = strongest([doubt, "about"])
            if expr.days.may_be_the_era and self._kind != "on":
                raise ImpossibleError(
                    "it may count years from the birth of Christ, or days from Christmas: "
                    "write AD or BC, or 'Christmas Day'"
                )
        if len(self._joins) < len(exprs):
            exprs = with_double_days_joined(exprs, self._label_joins, options)
        if len(exprs) == 1:
            (expr,) = exprs
            extent, why_not_one_day = resolve(expr, options)
            is_dashed = isinstance(expr.year, YearNumber) and expr.year.is_dashed
            if is_dashed and self._kind in ("between", "from"):
                raise WrongParseError(_TWO_ENDS)
            return Meaning(self.of_extents([extent], doubt, options), why_not_one_day)
        return Meaning(self._of_several(exprs, doubt, options))

    def _of_several(self, exprs: list[DateExpr], doubt: Doubt | None, options: Options) -> When:
        exprs = with_gaps_filled(with_markers_settled(exprs, exprs, options), self._joins, options)
        if options.duals_are_julian and any(
            _has_english_dual_year(expr, options) for expr in exprs
        ):
            exprs = [_as_julian_in_england(expr, options) for expr in exprs]
        if self._has_stray_bound:
            raise WrongParseError(OWN_BOUND)
        extents = [_extent_in_range(expr, exprs[-1], options) for expr in exprs]
        try:
            when = self.of_extents(extents, doubt, options)
        except _BackwardsError as error:
            raise self._with_blame(error, exprs, options) from None
        if isinstance(exprs[0].days, Season) and when.value == when.end:  # summer to autumn 1833
            return when_of(self._kind, Extent(when.value, when.value), doubt=doubt)
        return when

    def of_extents(self, extents: list[Extent], doubt: Doubt | None, options: Options) -> When:
        extent = self._covered(extents) if len(extents) > 1 else extents[0]
        if options.within:
            for each in extents:
                if fault := options.within.why_outside(each, options.reform):
                    raise fault
        if self._kind == "between" and len(extents) == 1 and not extent.is_range:
            raise WrongParseError(_TWO_ENDS)
        return when_of(self._kind, extent, has_end=self._has_end, doubt=doubt)

    def _covered(self, extents: list[Extent]) -> Extent:
        if len(extents) == 2 and self._has_end:  # the usual range, for the benchmark's parse_when
            (first, reached), (begins, last) = extents
            if reached.year < begins.year and first.reform is last.reform:
                return Extent(first, last)
        ranges = extents[:1]
        for index in range(1, len(extents)):
            if not self._leads_on[index]:
                ranges.append(extents[index])
                continue
            start, reached = ranges.pop()
            _check_order(Extent(start, reached), extents[index - 1], extents[index])
            _, last = extents[index]
            is_third = self._leads_on[index - 1]
            if is_third or self._links[index] == "before":  # neither cuts short what came before
                last = max(last, reached, key=last_count)
            ranges.append(Extent(start, last))
        return ranges[0] if len(ranges) == 1 else cover(*chain.from_iterable(ranges))

    def _with_blame(
        self, error: ImpossibleError, exprs: list[DateExpr], options: Options
    ) -> ImpossibleError:
        """Return the error, with more words if the range runs backwards only under `year_start`."""
        if options.start:
            with suppress(ImpossibleError, InvalidDateError):
                self._covered([resolve(_from_january(expr), options).extent for expr in exprs])
                blame = (
                    ", because of the start of the year, {!r}: "
                    "leave out {year_start} if the years are already ours"
                )
                return ImpossibleError(RUNS_BACKWARDS + blame, *error.args[1:], options.start.style)
        return error


clause_for = lru_cache(maxsize=512)(Clause)  # most shapes share a few


def _from_january(expr: DateExpr) -> DateExpr:
    if isinstance(expr.year, YearNumber):
        return expr.in_year(expr.year.counted_from(JANUARY))
    return expr


def _check_order(so_far: Extent, before: Extent, extent: Extent) -> None:
    (start, _), (first_before, last_before), (first, last) = so_far, before, extent
    if why_backwards(start, last):
        raise _BackwardsError(RUNS_BACKWARDS, in_words(last), in_words(start))
    if first_before.year < first.year:
        return
    # Two centuries share a year, so 19th-18th century does not quite end before it begins.
    begins_earlier = first_count(first) < first_count(first_before)
    if begins_earlier and last_count(last) < last_count(last_before):
        raise _BackwardsError(RUNS_BACKWARDS, in_words(first), in_words(first_before))


def with_markers_settled(
    exprs: list[DateExpr], of_the_text: list[DateExpr], options: Options
) -> list[DateExpr]:
    """Settle whether each N.S. means the calendar or the year, before another date borrows it."""
    settled = []
    for expr in exprs:
        if expr.marker and expr.marker.name in NEW_STYLES and isinstance(expr.year, YearNumber):
            is_contrasted = any(one.marker_name in JULIAN_MARKERS for one in of_the_text)
            year = expr.year.second.number if expr.year.second else expr.year.signed
            if is_contrasted or not only_corrects_the_year(expr, year, options):
                expr = expr._replace(marker=Marker(GREGORIAN_MARKER, expr.marker.leads))
            else:
                expr = _from_january(expr)._replace(marker=None)
        settled.append(expr)
    return settled


def _has_english_dual_year(expr: DateExpr, options: Options) -> bool:
    year = dual_year_of(expr, options)
    return year is not None and year <= LAST_ENGLISH_DUAL_YEAR


def _as_julian_in_england(expr: DateExpr, options: Options) -> DateExpr:
    """Mark a date as Julian if it was so in England, as the range's other end has a dual year."""
    year = expr.year
    if expr.marker or isinstance(expr.days, OtherDay):
        return expr
    if not isinstance(year, YearNumber) or year.second:
        return expr
    label = expr.first_label(year.signed)
    if calendar_of(label, BRITAIN) == "julian" and calendar_of(label, options.reform) != "julian":
        return expr._replace(marker=Marker(JULIAN_MARKER, leads=True))
    return expr


def _extent_in_range(expr: DateExpr, last: DateExpr, options: Options) -> Extent:
    """Return the days of one date of a range. A marker at its end may hold for all of it."""
    extent = resolve(expr, options).extent
    if last.marker and not (last.marker.leads or expr.marker):
        with suppress(ImpossibleError, InvalidDateError):
            return cover(*extent, *resolve(expr._replace(marker=last.marker), options).extent)
    return extent


def glossed(when: When, gloss: When, doubt: Doubt | None) -> When:
    """Check a date against its gloss. That narrows nothing, as it may give the bulk of a range."""
    if not when.overlaps(gloss):
        why = "its two dates disagree, {} and {}: keep the one that is right"
        raise WrongParseError(why, when, gloss)
    is_nested = gloss in when or (gloss.end is None and when in gloss)
    if is_nested or not (gloss.earliest and gloss.latest):
        return attrs.evolve(when, doubt=doubt)
    kind = "between" if when.earliest and when.latest else when.kind
    return when_of(kind, cover(*ends_of(when), *ends_of(gloss)), doubt=doubt)
