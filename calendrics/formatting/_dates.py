"""A date in words, whether it is one day or not."""

import re
from contextlib import suppress
from typing import NamedTuple

from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._languages._language import Language
from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._languages._words import SIGNS, wording_of
from calendrics._values._date import Date
from calendrics._values._dual_years import dual_year_text, takes_dual_year
from calendrics._values._month import Month
from calendrics._values._periods import Period, first_day, label_of, last_day
from calendrics._values._when import When, as_when, ends_of, when_of, when_under
from calendrics._values._year_start import YearStart, as_year_start, dates_meant, span_meant

_ROLES = {"between": ("between", "and"), "from": ("starts", "ends")}


class _Written(NamedTuple):
    label: tuple[int, ...]  # as its source has it
    dual_year: str = ""


def format_date(
    date: Period | When,
    *,
    dual: bool = False,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
) -> str:
    """A ``Date``, ``Month``, ``Year`` or ``When`` in words, which the readers can read back.

    With ``year_start`` the year is numbered as that source did. ``dual`` writes both numbers where
    they differ, from year 101 on; alone, it does so from 1 January to 24 March before the year of
    the reform.

    >>> format_date(Date(1732, 2, 11), dual=True), format_date(Date(-43, 3, 15))
    ('11 February 1731/2', '15 March 44 BC')
    >>> format_date(Date(1649, 1, 30), year_start="England")
    '30 January 1648'
    >>> [format_date(parse_when("abt 1700"), locale=name) for name in ("fr", "de", "pl")]
    ['vers 1700', 'um 1700', '~1700']
    """
    language, start = language_of(locale), as_year_start(year_start)
    if isinstance(date, Date):
        return language.label_text(*_written(date, dual, start))
    when = as_when("date", date)
    when = when_under(when, when.value.reform)
    if start is None:
        ends = [_written(end, dual, None) for end in (when.value, when.end) if end is not None]
        return _worded(when, ends, language)
    return _worded(*_as_the_source_has_it(when, dual, start), language)


def _written(period: Period, dual: bool, start: YearStart | None) -> _Written:
    label, first = label_of(period), first_day(period)
    day = first.year, first.month, first.day
    if dual and takes_dual_year(day, period.reform, start) and len(label) > 1:
        return _Written(label, dual_year_text(period.year))
    return _Written((period.year if start is None else start.year_of(first), *label[1:]))


def _as_the_source_has_it(when: When, dual: bool, start: YearStart) -> tuple[When, list[_Written]]:
    """Its year or month may be other days than ours, so each bound takes a label that keeps it."""
    first, last = when.earliest, when.latest
    if when.kind in ("on", "between") and when.end != when.value:
        for written in _labels(when.value, first_day(when.value), dual, start, True):
            if _days_meant(written, when.value, start) == (first, last):
                return when_of("on", (when.value, when.value), doubt=when.doubt), [written]
    ends = []
    for side, (period, day) in enumerate(zip(ends_of(when), (first, last), strict=True)):
        if day is not None:
            labels = _labels(period, day, dual, start, False)
            kept = [one for one in labels if _days_meant(one, day, start)[side] == day]
            if not kept:
                raise CalendarError(
                    f"cannot write {day} under {start!r}: that year had the day twice, so the text "
                    "would mean either. Leave out year_start"
                )
            ends.append(kept[0])
    if when.kind == "on":
        when = when_of("between", (when.value, when.value), has_end=True, doubt=when.doubt)
    return when, ends


def _labels(
    period: Period, day: Date, dual: bool, start: YearStart, may_widen: bool
) -> list[_Written]:
    """From the coarsest. Two days may be just what the source calls a year or a month."""
    label, dual_year = _written(day, dual, start)
    coarsest = 1 if may_widen and not dual else len(label_of(period))
    return [
        _Written(label[:length], dual_year) if length > 1 else _Written((start.year_of(day),))
        for length in range(coarsest, 4)
    ]


def _days_meant(written: _Written, near: Period, start: YearStart) -> tuple[Date | None, ...]:
    (year, *rest), dual_year = written
    with suppress(InvalidDateError):
        if dual_year:
            period = Month(year, rest[0], near.reform)
            return (period.day(rest[1]),) * 2 if rest[1:] else (period.first, period.last)
        if rest[1:]:
            dates = dates_meant(start, (year, rest[0], rest[1]), near.reform)
            return dates[0], dates[-1]
        first, last = span_meant(start, year, rest[0] if rest else None, near.reform)
        return first_day(first), last_day(last)
    return None, None


def _worded(when: When, ends: list[_Written], language: Language) -> str:
    wording, elisions = wording_of(language.code)

    def fill(role: str, text: str, label: tuple[int, ...] = (0,)) -> str:
        templates = wording[role].split(" | ")
        return templates[(len(label) - 1) % len(templates)].format(text)

    # After a BC end, a bare year might be BC too.
    texts = [language.label_text(*end, with_era=ends[0].label[0] < 1) for end in ends]
    doubt: str | None = when.doubt
    if doubt == "about" and when.kind != "on" and "roughly" in wording:
        doubt = "roughly"
    elif doubt and (doubt == "about" or wording is SIGNS):
        texts[0], doubt = fill(doubt, texts[0], ends[0].label), None
    if when.kind != "on":
        roles = _ROLES[when.kind] if len(ends) == 2 else (when.kind,)
        texts = [*map(fill, roles, texts, (end.label for end in ends))]
    text = fill(doubt, " ".join(texts)) if doubt else " ".join(texts)
    for pattern, replacement in elisions.items():
        text = re.sub(pattern, replacement, text)
    return text
