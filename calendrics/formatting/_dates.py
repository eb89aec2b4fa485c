"""A date in words, whether it is one day or not."""

from __future__ import annotations

import datetime
import re
from typing import NamedTuple

from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._reform import Reform
from calendrics._languages._language import Language
from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._languages._words import SIGNS, Wording
from calendrics._values._date import Date, as_date
from calendrics._values._dual_years import dual_year_text, takes_dual_year
from calendrics._values._periods import (
    PERIODS,
    Ends,
    Period,
    PeriodLike,
    first_day,
    label_of,
    last_day,
)
from calendrics._values._when import When, as_when, ends_of, when_of, when_under
from calendrics._values._year_start import YearStart, as_year_start, dates_meant, span_meant

_ROLES_OF_TWO_ENDS = {"between": ("between", "and"), "from": ("starts", "ends")}
_YEAR, _MONTH, _DAY = 1, 2, 3  # how many numbers a label has


class _Label(NamedTuple):
    label: tuple[int, ...]  # as its source has it: a year, and perhaps a month and a day
    dual_year: str = ""


class _Numbering(NamedTuple):
    """How the caller wants the years numbered."""

    dual: bool
    start: YearStart


def format_date(
    date: PeriodLike | When,
    *,
    dual: bool = False,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
    weekday: bool = False,
) -> str:
    """A ``Date``, ``Month``, ``Year`` or ``When`` in words, which the readers can read back.

    :param date: the value to write, which may be a ``datetime.date`` too.
    :param dual: write a year that has two numbers with both, as 1731/2. Without a ``year_start``
        those are England's: a day from 1 January to 24 March, before the year of the reform. A year
        up to 100 is never dual.
    :param locale: the language, such as ``"de"``.
    :param year_start: number the year as that source did. See :class:`~calendrics.YearStart`.
    :param weekday: write the weekday too, if the value is one exact day.

    >>> format_date(Date(1732, 2, 11), dual=True), format_date(Date(-43, 3, 15))
    ('11 February 1731/2', '15 March 44 BC')
    >>> format_date(Date(1649, 1, 30), year_start="England")
    '30 January 1648'
    >>> format_date(Date(1643, 5, 14, "France"), locale="fr", weekday=True)
    'jeudi 14 mai 1643'
    >>> [format_date(parse_when("abt 1700"), locale=name) for name in ("fr", "de", "pl")]
    ['vers 1700', 'um 1700', '~1700']
    """
    language, start = language_of(locale), as_year_start(year_start)
    if isinstance(date, Date | datetime.date):
        date = as_date("date", date)
        label = _as_numbered(date, dual, start)
        return language.label_text(*label, weekday=date.weekday if weekday else None)
    when = as_when("date", date)
    when = when_under(when, when.value.reform)
    if start is None:
        ends = [_as_numbered(end, dual, None) for end in (when.value, when.end) if end is not None]
    else:
        when, ends = _as_the_source_has_it(when, _Numbering(dual, start))
    if weekday and when.kind == "on" and when.exact:
        return language.label_text(*ends[0], weekday=when.exact.weekday)
    return _worded(when, ends, language)


def _as_numbered(period: Period, dual: bool, start: YearStart | None) -> _Label:
    year, *month_and_day = label_of(period)
    first = first_day(period)
    day = first.year, first.month, first.day
    if dual and takes_dual_year(day, period.reform, start) and month_and_day:
        return _Label((year, *month_and_day), dual_year_text(year))
    return _Label((year if start is None else start.year_of(first), *month_and_day))


def _as_the_source_has_it(when: When, style: _Numbering) -> tuple[When, list[_Label]]:
    """Its year or month may be other days than ours, so each bound takes a label that keeps it."""
    value, end = ends_of(when)
    if when.kind in ("on", "between") and when.end != value:
        # Two days may be just what the source calls a year or a month.
        coarsest = len(label_of(value)) if style.dual else _YEAR
        for written in _labels_that_hold(first_day(value), coarsest, style):
            if _days_meant(written, value, style.start) == (when.earliest, when.latest):
                return when_of("on", (value, value), doubt=when.doubt), [written]
    ends = []
    if when.earliest:
        ends.append(_label_of_bound(when.earliest, value, style, is_last=False))
    if when.latest:
        ends.append(_label_of_bound(when.latest, end, style, is_last=True))
    if when.kind == "on":
        when = when_of("between", (value, value), has_end=True, doubt=when.doubt)
    return when, ends


def _label_of_bound(day: Date, period: Period, style: _Numbering, *, is_last: bool) -> _Label:
    """The coarsest label that begins, or ends, on just this day."""
    for written in _labels_that_hold(day, len(label_of(period)), style):
        first, last = _days_meant(written, day, style.start)
        if (last if is_last else first) == day:
            return written
    raise CalendarError(
        f"cannot write {day} under {style.start!r}: that year had the day twice, so the text "
        "would mean either. Leave out year_start"
    )


def _labels_that_hold(day: Date, coarsest: int, style: _Numbering) -> list[_Label]:
    """The source's year, month and day that hold this day, from the coarsest that is wanted."""
    label, dual_year = _as_numbered(day, style.dual, style.start)
    labels = [
        _Label((style.start.year_of(day),)),
        _Label(label[:_MONTH], dual_year),
        _Label(label, dual_year),
    ]
    return [written for written in labels if len(written.label) >= coarsest]


def _days_meant(written: _Label, near: Period, start: YearStart) -> tuple[Date | None, ...]:
    """The first and last day that a reader would take it for, or None twice if it is no date."""
    try:
        first, last = _periods_meant(written, near.reform, start)
    except InvalidDateError:
        return None, None
    return first_day(first), last_day(last)


def _periods_meant(written: _Label, reform: Reform, start: YearStart) -> Ends:
    if written.dual_year:  # its later number is ours
        period = PERIODS[len(written.label)](*written.label, reform)
        return period, period
    if len(written.label) == _DAY:
        year, month, day = written.label
        dates = dates_meant(start, (year, month, day), reform)
        return dates[0], dates[-1]
    year, *months = written.label
    return span_meant(start, year, months[0] if months else None, reform)


def _worded(when: When, ends: list[_Label], language: Language) -> str:
    from calendrics._languages._word_files import wording_of  # only now: a grid needs no words

    wording, elisions = wording_of(language.code)
    first_end = ends[0]

    def fill(role: str, text: str, end: _Label = first_end) -> str:
        templates = wording[role].split(" | ")
        template = templates[len(end.label) - 1] if len(templates) > 1 else wording[role]
        return template.format(text)

    # After a BC end, a bare year might be BC too.
    first_year, *_ = first_end.label
    texts = [language.label_text(*end, with_era=first_year < 1) for end in ends]
    doubt_of_date, doubt_of_all = _roles_of_doubt(when, len(ends), wording)
    if doubt_of_date:
        texts[0] = fill(doubt_of_date, texts[0])
    if when.kind != "on":
        roles = _ROLES_OF_TWO_ENDS[when.kind] if len(ends) == 2 else (when.kind,)
        texts = [*map(fill, roles, texts, ends)]
    text = " ".join(texts)
    if doubt_of_all:
        text = fill(doubt_of_all, text)
    for pattern, replacement in elisions.items():
        text = re.sub(pattern, replacement, text)
    return text


def _roles_of_doubt(when: When, ends: int, wording: Wording) -> tuple[str | None, str | None]:
    """The template that stands by the first date, and the one that goes round the whole text."""
    if when.doubt == "about" and when.kind != "on" and "near" in wording:
        return ("near", None) if ends == 1 else (None, "roughly")
    if when.doubt == "about" or wording is SIGNS:
        return when.doubt, None
    return None, when.doubt
