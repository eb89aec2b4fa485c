"""A year that is written as a whole number, or as two: 1700, 44 BC, 1731/2, 17??."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple

import attrs

from calendrics._core._checks import as_month_number, shown
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._reform import Reform
from calendrics._customs._year_start import JANUARY, YearStart, never_written, runs_numbered
from calendrics._languages._words import BC, WINTER
from calendrics._parsing._expressions import (
    Century,
    DateExpr,
    Decade,
    Run,
    Season,
    YearExpr,
)
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import AmbiguousError, ImpossibleError, Problem, WrongParseError
from calendrics._parsing._resolving._years import _dual, _markers
from calendrics._parsing._resolving._years._centuries import years_named
from calendrics._parsing._resolving._years._indictions import why_not_in_indiction
from calendrics._values._periods import Extent


class SecondYear(NamedTuple):
    """The 1732 of 1731/2, or the 1799 of 17??. A "leading slash" stands before the month."""

    number: int
    shown_by: Literal["slash", "leading slash", "dash", "unknown digits"] = "slash"


@attrs.define  # never changed once it is made, but frozen it would slow the benchmark's parse_when
class YearNumber(YearExpr):
    """A year in full, before its era or the start of the year is applied.

    The number may also count centuries, or begin a decade.
    """

    number: int
    era: str | None = None  # BC or AD
    start: YearStart | None = None  # of the source's year, if that is known
    second: SecondYear | None = None
    is_corrected: bool = False  # by an editor
    indiction: int | None = None  # to be checked

    @property
    def signed(self) -> int:
        return self._signed(self.number)

    @property
    def written_era(self) -> str | None:
        return self.era

    @property
    def may_be_a_range(self) -> bool:
        return self.second is not None

    @property
    def may_be_from_lady_day(self) -> bool:
        return self.start is None and self.second is None and self.era != BC

    @property
    def is_dashed(self) -> bool:
        return self.second is not None and self.second.shown_by == "dash"

    def counted_from(self, start: YearStart | None) -> YearNumber:
        return attrs.evolve(self, start=start)

    def runs(self, expr: DateExpr, options: Options) -> Iterator[Run]:
        if self.number == 0:
            self._check_year_zero(expr)
        first = last = self.number
        if isinstance(expr.days, (Century, Decade)):
            first, last = years_named(self.number, self.era, expr.days)
        later = self._signed(self.second.number if self.second else first)
        if expr.marker and _markers.only_corrects_the_year(expr, later, options):
            ours = self.counted_from(JANUARY)
            yield from ours.runs(DateExpr(ours, expr.days), options)
        elif self.second:
            yield from self._runs_of_two_years(self.second, expr, options)
        else:
            yield from self._runs_between(first, last, expr, options)

    def why_not(self, days: Extent) -> ImpossibleError | None:
        return why_not_in_indiction(self.indiction, days)

    def as_two_years(self) -> tuple[YearNumber, YearNumber] | None:
        if self.second is None or self.second.shown_by == "unknown digits":
            return None
        earlier = attrs.evolve(self.as_lent(), second=None)
        return earlier, attrs.evolve(self, number=self.second.number, second=None)

    def as_lent(self) -> YearNumber:
        return self if self.indiction is None else attrs.evolve(self, indiction=None)

    def why_not_found(self, expr: DateExpr, options: Options) -> Problem:
        if expr.month:
            as_month_number(expr.month)  # a month 13 has an error of its own
        if expr.day and expr.month:
            missing = f"{shown(expr.day)} {MONTH_NAMES[expr.month - 1]}"
        elif expr.month:
            missing = MONTH_NAMES[expr.month - 1]
        elif runs_numbered(self.start or JANUARY, self.signed, options.reform):
            return super().why_not_found(expr, options)
        else:
            missing = "days"
        return never_written(self.start or JANUARY, self.signed, missing)

    def _signed(self, number: int) -> int:
        return 1 - number if self.era == BC else number

    def _check_year_zero(self, expr: DateExpr) -> None:
        if self.era:
            raise ImpossibleError("there is no year 0 BC or AD 0: 1 BC was followed by AD 1")
        is_as_str_writes = expr.day or (expr.is_in_figures and expr.month)
        if not (is_as_str_writes or isinstance(expr.days, Century | Decade)):
            raise ImpossibleError("0000 often stands for no date: write 1 BC if that is meant")

    def _runs_between(self, first: int, last: int, expr: DateExpr, options: Options) -> list[Run]:
        """Return the days from one written year to another, for each start that they may have."""
        first, last = self._signed(first), self._signed(last)
        calendar = _markers.calendar_named(expr, options)
        runs = self._runs_from(self.start, first, last, calendar)
        if expr.marker or self.is_corrected:
            rival = _markers.rival_start(expr, first, self.start, self.is_corrected, options)
            if rival:
                others = self._runs_from(rival.start, first, last, calendar)
                runs += [run._replace(why_unclear=rival.why) for run in others]
        return runs

    def _runs_from(
        self, start: YearStart | None, first: int, last: int, calendar: Reform
    ) -> list[Run]:
        if start is None:
            return [Run((first, 1, 1), (last + 1, 1, 1), calendar, self)]
        edges = runs_numbered(start, first, calendar)
        if first < last:
            last_edges = runs_numbered(start, last, calendar)
            if not (edges and last_edges):
                return []
            (begins, _), (_, stop) = edges[0], last_edges[-1]
            edges = [(begins, stop)]
        return [Run(begins, stop, calendar, self) for begins, stop in edges]

    def _runs_of_two_years(
        self, second: SecondYear, expr: DateExpr, options: Options
    ) -> Iterator[Run]:
        """Early in the year a dual year is its later number. Else both years are covered."""
        is_consecutive = self._signed(second.number) == self.signed + 1
        has_unknown_digits = second.shown_by == "unknown digits"
        calendar = _markers.calendar_named(expr, options)
        dual = _dual.DualYear(second.number, self.start, calendar, self.is_dashed)
        if has_unknown_digits:
            why = AmbiguousError("it has unknown digits")
        elif expr.month is None:
            why = AmbiguousError("it has two years")
        elif self.era == BC:
            why = AmbiguousError("a year before AD 1 cannot be dual")
        elif not is_consecutive:
            cause = "{}/{} is no dual year: they must be consecutive"
            why = AmbiguousError(cause, self.number, second.number)
        else:
            why = dual.why_not_for(expr.first_label(second.number), options) or _dual.TOO_LATE
        if is_consecutive and self.era != BC:
            ours = YearNumber(second.number, self.era, JANUARY, indiction=self.indiction)
            yield from dual.runs(ours, expr, options)

        problem = None
        is_winter = isinstance(expr.days, Season) and expr.days.middle == WINTER
        if is_winter and self.is_dashed and not is_consecutive:
            problem = WrongParseError("a winter's two years must be consecutive")
        elif second.shown_by in ("dash", "leading slash") and not (is_winter and is_consecutive):
            problem = WrongParseError(*why.args)  # the month may belong to one end of a range alone
        if is_consecutive or has_unknown_digits:
            runs = self._runs_between(self.number, second.number, expr, options)
        else:
            runs = self._runs_between(self.number, self.number, expr, options)
            runs += self._runs_between(second.number, second.number, expr, options)
        for run in runs:
            yield run._replace(why_unclear=why, problem=problem)


@attrs.frozen
class LastDigits(YearExpr):
    """The 80 of 1979-80, which `_borrowing` lengthens before any day is looked for."""

    digits: str
    era: str | None
    must_be_shorter: bool  # than the year that they end
    may_turn: bool  # they may be in the next century: 1898-02

    @property
    def written_era(self) -> str | None:
        return self.era

    def runs(self, expr: DateExpr, options: Options) -> Iterator[Run]:
        raise WrongParseError("it has no year")


def our_year(number: int, era: str | None = None) -> YearNumber:
    """Return an astronomical year from January, as it would be written."""
    if number <= 0:
        return YearNumber(1 - number, BC, JANUARY)
    return YearNumber(number, None if era == BC else era, JANUARY)


def year_number_of(expr: DateExpr) -> YearNumber:
    """Return the date's year, for a form that only a whole number can have."""
    if not isinstance(expr.year, YearNumber):
        raise WrongParseError("it has no year")
    return expr.year
