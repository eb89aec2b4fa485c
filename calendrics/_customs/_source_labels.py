"""Write a value's years as a source would, so that the text parses back to the same bounds."""

from typing import NamedTuple

from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._reform import Reform
from calendrics._customs._dual_years import dual_year_text, takes_dual_year
from calendrics._customs._year_start import YearStart, dates_meant, extent_meant
from calendrics._values._date import Date
from calendrics._values._periods import PERIODS, Extent, Period, first_day, label_of, last_day
from calendrics._values._when import When, ends_of, when_of

_YEAR, _MONTH, _DAY = 1, 2, 3  # how many numbers a label has


class SourceLabel(NamedTuple):
    label: tuple[int, ...]  # as its source has it: a year, and perhaps a month and a day
    dual_year: str = ""


class Numbering(NamedTuple):
    """This holds how the caller wants the years numbered."""

    dual: bool
    start: YearStart


def as_numbered(period: Period, dual: bool, start: YearStart | None) -> SourceLabel:
    """Return a period's label with the year that the source would write, or with a dual year."""
    year, *month_and_day = label_of(period)
    first = first_day(period)
    day = first.year, first.month, first.day
    if dual and takes_dual_year(day, period.reform, start) and month_and_day:
        return SourceLabel((year, *month_and_day), dual_year_text(year))
    return SourceLabel((year if start is None else start.year_of(first), *month_and_day))


def as_the_source_has_it(when: When, style: Numbering) -> tuple[When, list[SourceLabel]]:
    """Return the `When` to put into words, and the source's label for each end that is written.

    The source's year or month may cover other days than ours. So each bound gets a label that keeps
    it, and one year of ours may become a range.
    """
    value, end = ends_of(when)
    if when.kind in ("on", "between") and when.end != value:
        # Two days may be just what the source calls a year or a month.
        coarsest = len(label_of(value)) if style.dual else _YEAR
        for written in _labels_that_hold(first_day(value), coarsest, style):
            if _days_meant(written, value, style.start) == (when.earliest, when.latest):
                return when_of("on", Extent(value, value), doubt=when.doubt), [written]
    ends = []
    if when.earliest:
        ends.append(_label_of_bound(when.earliest, value, style, is_last=False))
    if when.latest:
        ends.append(_label_of_bound(when.latest, end, style, is_last=True))
    if when.kind == "on":
        when = when_of("between", Extent(value, value), has_end=True, doubt=when.doubt)
    return when, ends


def _label_of_bound(day: Date, period: Period, style: Numbering, *, is_last: bool) -> SourceLabel:
    """Return the coarsest label that begins on this day or, with `is_last`, ends on it."""
    for written in _labels_that_hold(day, len(label_of(period)), style):
        first, last = _days_meant(written, day, style.start)
        if (last if is_last else first) == day:
            return written
    raise CalendarError(
        f"cannot write {day} under {style.start!r}: that year had the day twice, so the text "
        "would mean either. Leave out year_start"
    )


def _labels_that_hold(day: Date, coarsest: int, style: Numbering) -> list[SourceLabel]:
    """Return the source's labels for the year, the month and the day that hold this day.

    Those with fewer numbers than `coarsest` are left out.
    """
    label, dual_year = as_numbered(day, style.dual, style.start)
    labels = [
        SourceLabel((style.start.year_of(day),)),
        SourceLabel(label[:_MONTH], dual_year),
        SourceLabel(label, dual_year),
    ]
    return [written for written in labels if len(written.label) >= coarsest]


def _days_meant(written: SourceLabel, near: Period, start: YearStart) -> tuple[Date | None, ...]:
    """Return the first and last day that the parser would give a label, or None twice."""
    try:
        first, last = _periods_meant(written, near.reform, start)
    except InvalidDateError:
        return None, None
    return first_day(first), last_day(last)


def _periods_meant(written: SourceLabel, reform: Reform, start: YearStart) -> Extent:
    if written.dual_year:  # its later number is ours
        period = PERIODS[len(written.label)](*written.label, reform)
        return Extent(period, period)
    if len(written.label) == _DAY:
        year, month, day = written.label
        dates = dates_meant(start, (year, month, day), reform)
        return Extent(dates[0], dates[-1])
    year, *months = written.label
    return extent_meant(start, year, months[0] if months else None, reform)
