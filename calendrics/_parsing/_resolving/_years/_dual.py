"""Dual years such as 1731/2: a source's own number and ours, for a day early in the year."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from calendrics._core._counting import Label
from calendrics._core._labels import label_text
from calendrics._core._reform import GREGORIAN, JULIAN, Reform, in_place
from calendrics._core._switches import calendar_of
from calendrics._customs._dual_years import LAST_ENGLISH_DUAL_YEAR, before_lady_day
from calendrics._customs._year_start import LADY_DAY, YearStart, shift_of, turn_of
from calendrics._parsing._expressions import DateExpr, Run, YearExpr
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import AmbiguousError, ImpossibleError

TOO_LATE = AmbiguousError("a dual year belongs only to a day from 1 January to 24 March")


def is_behind(start: YearStart | None, label: Label, calendar: Reform) -> bool:
    """Return whether a source with this start still has last year's number on that day."""
    return start is not None and shift_of(start, label, calendar) < 0


def takes_two_numbers(start: YearStart | None, label: Label, calendar: Reform) -> bool:
    return before_lady_day(label) or is_behind(start, label, calendar)


class DualYear(NamedTuple):
    """Two consecutive years AD, which are one year of ours for the days that take both numbers."""

    ours: int  # the later number
    start: YearStart | None
    calendar: Reform
    is_dashed: bool

    def runs(self, year: YearExpr, expr: DateExpr, options: Options) -> Iterator[Run]:
        """Yield the days for which it is the later year. They outrank those of both years."""
        for first, stop in pairwise(self._days_of_change()):
            if not self.why_not_for(first, options):
                is_julian = self._is_taken_as_julian(first, options)
                is_changed = is_julian and calendar_of(first, self.calendar) != "julian"
                calendar = JULIAN if is_changed else self.calendar
                yield Run(first, stop, calendar, year, rank=1, is_partial=True)
            elif before_lady_day(first) and self._is_english() and not self.is_dashed:
                # In those years it is surely dual, so its calendar is wrong.
                label = expr.first_label(self.ours) if expr.month else first
                problem = ImpossibleError(*self._not_julian(label, options).args)
                yield Run(first, stop, self.calendar, year, 1, is_partial=True, problem=problem)

    def why_not_for(self, label: Label, options: Options) -> AmbiguousError | None:
        """Return why the two numbers are not one year on this day, or None if they are."""
        if not takes_two_numbers(self.start, label, self.calendar):
            return TOO_LATE
        if self.is_dashed and not self._is_english():
            why = "a dash joins a dual year only up to {}: write a slash"
            return AmbiguousError(why, LAST_ENGLISH_DUAL_YEAR)
        if is_behind(self.start, label, self.calendar) or self._is_taken_as_julian(label, options):
            return None
        is_gregorian = calendar_of(label, self.calendar) == "gregorian"
        return self._not_julian(label, options) if is_gregorian else None

    def _days_of_change(self) -> list[Label]:
        """Return New Year, and each later day on which `why_not_for` may change its answer."""
        days = {(self.ours, 1, 1), turn_of(LADY_DAY, self.ours, self.calendar)}
        if self.start:
            days.add(turn_of(self.start, self.ours, self.calendar))
        switch = self.calendar.first_gregorian
        if switch and switch[0] == self.ours:
            days.add(switch)
        return sorted(days)

    def _is_english(self) -> bool:
        return self.ours <= LAST_ENGLISH_DUAL_YEAR

    def _is_taken_as_julian(self, label: Label, options: Options) -> bool:
        return options.duals_are_julian and self._is_english() and before_lady_day(label)

    def _not_julian(self, label: Label, options: Options) -> AmbiguousError:
        return AmbiguousError(
            "a dual year belongs to a Julian date, and {} is Gregorian{}: mark it Julian if it is"
            + ("" if options.start else ", or name its {year_start}"),
            label_text(*label),
            "" if self.calendar == GREGORIAN else f" {in_place(self.calendar)}",
        )
