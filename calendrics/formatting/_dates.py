"""A date in words, whether it is one day or not."""

from __future__ import annotations

import datetime
import re

from calendrics._customs._source_labels import (
    Numbering,
    SourceLabel,
    as_numbered,
    as_the_source_has_it,
)
from calendrics._customs._year_start import YearStart, as_year_start
from calendrics._languages._language import Language
from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._languages._words import SIGNS, Wording
from calendrics._values._date import Date, as_labelled_date
from calendrics._values._month_day import MonthDay
from calendrics._values._periods import PeriodLike
from calendrics._values._when import When, as_when
from calendrics._values._when_under import when_under

_ROLES_OF_TWO_ENDS = {"between": ("between", "and"), "from": ("starts", "ends")}


def format_date(
    date: PeriodLike | MonthDay | When,
    *,
    dual: bool = False,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
    weekday: bool = False,
) -> str:
    """Write a date in words, in a form that the parser reads back.

    :param date: a ``Date``, ``Month``, ``Year``, ``When``, ``MonthDay`` or ``datetime.date``.
    :param dual: write a year that has two numbers with both, as 1731/2. Without a ``year_start``
        those are England's: a day from 1 January to 24 March, before the year of the reform. A year
        up to 100 is never dual.
    :param locale: the language, such as ``"de"``.
    :param year_start: number the year as that source did. See :class:`~calendrics.YearStart`.
    :param weekday: write the weekday too, if the value is one exact day.
    :returns: the text, such as ``"15 March 44 BC"``.
    :raises CalendarError: if the locale or the year start is not known, the year start has no dual
        years or cannot write a bound, or :meth:`Date.of <calendrics.Date.of>` refuses the day.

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
    if isinstance(date, MonthDay):
        return language.month_day_text(date.month, date.day)
    if isinstance(date, Date | datetime.date):
        date = as_labelled_date("date", date)
        label = as_numbered(date, dual, start)
        return language.label_text(*label, weekday=date.weekday if weekday else None)
    when = as_when("date", date)
    when = when_under(when, when.value.reform)
    if start is None:
        ends = [as_numbered(end, dual, None) for end in (when.value, when.end) if end is not None]
    else:
        when, ends = as_the_source_has_it(when, Numbering(dual, start))
    if weekday and when.kind == "on" and when.exact:
        return language.label_text(*ends[0], weekday=when.exact.weekday)
    return _worded(when, ends, language)


def _worded(when: When, ends: list[SourceLabel], language: Language) -> str:
    """Return a `When` as text in a language, given the labels of its ends."""
    from calendrics._languages._word_files import wording_of  # only now: a grid needs no words

    wording, elisions = wording_of(language.code)
    first_end = ends[0]

    def fill(role: str, text: str, end: SourceLabel = first_end) -> str:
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
    """Return the names of two templates for a doubt, either of which may be None.

    The first is applied to the first date alone, and the second to the whole text.
    """
    if when.doubt == "about" and when.kind != "on" and "near" in wording:
        return ("near", None) if ends == 1 else (None, "roughly")
    if when.doubt == "about" or wording is SIGNS:
        return when.doubt, None
    return None, when.doubt
