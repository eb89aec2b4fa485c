"""Parsing the DATE values of GEDCOM 5.5.1 and 7."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal, NamedTuple

import attrs

from calendrics._core._checks import as_year
from calendrics._core._errors import ParseError
from calendrics._core._reform import GREGORIAN, Reform
from calendrics._customs._year_start import YearStart
from calendrics._languages._language import Language, Order
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._languages._words import AD, BC, GREGORIAN_MARKER, JULIAN_MARKER, SWEDISH_MARKER
from calendrics._languages._words.english import HEBREW_MONTHS, REPUBLICAN_MONTHS
from calendrics._parsing._expressions import (
    DateExpr,
    Marker,
    MonthAndDay,
    OtherDay,
)
from calendrics._parsing._parser import (
    Options,
    SecondYear,
    Within,
    YearNumber,
    options_of,
    resolve_expressions,
    second_year,
    unreadable,
    when_from_text,
    words_and_phrase,
    year_number_of,
)
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import Extent, Period
from calendrics._values._when import When, when_of
from calendrics._values._year import year_of
from calendrics.interchange._gedcom_words import (
    DOUBT_OF_KEYWORD,
    KIND_OF_KEYWORD,
    LINKS,
    MONTHS,
    Fields,
    is_unclear,
)


class _Escape(NamedTuple):
    months: dict[str, int]
    marker: Marker | None = None
    other_calendar: Literal["republican", "hebrew"] | None = None


def _month_numbers(months: list[str]) -> dict[str, int]:
    return {name.upper(): number for number, name in enumerate(months, 1)}


_MONTH_NUMBERS = _month_numbers(MONTHS)
_REPUBLICAN = _Escape(_month_numbers(REPUBLICAN_MONTHS), other_calendar="republican")
_CALENDARS = {  # by their escapes
    "": _Escape(_MONTH_NUMBERS),
    "JULIAN": _Escape(_MONTH_NUMBERS, Marker(JULIAN_MARKER, leads=True)),
    "GREGORIAN": _Escape(_MONTH_NUMBERS, Marker(GREGORIAN_MARKER, leads=True)),
    "SWEDISH": _Escape(_MONTH_NUMBERS, Marker(SWEDISH_MARKER, leads=True)),
    "HEBREW": _Escape(_month_numbers(HEBREW_MONTHS), other_calendar="hebrew"),
    "FRENCH_R": _REPUBLICAN,
    "FRENCH R": _REPUBLICAN,
}
_STANDARD_WORDS = [*KIND_OF_KEYWORD, *DOUBT_OF_KEYWORD, "AND"]

# One date, whose six groups are the fields of `_DateFields`. An empty last choice makes a part
# optional, and is matched faster than a question mark.
_ANY_ESCAPE = "|".join(filter(None, _CALENDARS))
_ANY_MONTH = "|".join([*MONTHS, *HEBREW_MONTHS, *REPUBLICAN_MONTHS]).upper()
_DATE = (
    f"(?:(?:@#D|)({_ANY_ESCAPE})(?:@ ?| )|)"
    f"(?:(?:([0-9][0-9]?) |)({_ANY_MONTH}) |)"
    r"([0-9]{1,7})(?:/([0-9][0-9])|)( BCE?| ?B\.C\.|)"
)
# A keyword, a date, and perhaps a link and a second date.
_ANY_KEYWORD = "|".join(KIND_OF_KEYWORD | DOUBT_OF_KEYWORD)
_VALUE = re.compile(f"(?:({_ANY_KEYWORD}) |){_DATE}(?: (AND|TO) {_DATE}|)")
_SECOND_DATE = 8  # the number of groups before it


@attrs.define
class _DateFields:
    """These are the parts of one GEDCOM date as written, with "" for a part that is left out."""

    escape: str  # the calendar's name
    day: str
    month: str
    year: str
    dual: str  # the 32 of 1731/32
    epoch: str  # B.C.


def from_gedcom(
    text: str,
    reform: Reform | str = GREGORIAN,
    *,
    order: Order | None = None,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
    within: tuple[int, int] | None = None,
) -> When:
    """Parse a GEDCOM date from a family tree, or any text that ``parse_when`` reads.

    GEDCOM's own words, such as ``ABT``, mean the same in every locale.

    :param text: the value of a ``DATE`` line, in version 5.5.1 or 7.
    :param reform: the place for dates with no calendar marker. The default is Gregorian, as the
        standard says, and not Britain.
    :param order: ``"dmy"``, ``"mdy"`` or ``"ymd"``, for a date that is all numbers.
    :param locale: a language to parse as well as English and Latin, such as ``"de"``.
    :param year_start: when the source's years began, if not on 1 January: see
        :class:`~calendrics.YearStart`.
    :param within: the first and the last year that the source can have.
    :returns: a :class:`~calendrics.When`.
    :raises ParseError: if the text cannot be parsed as a date, or lies outside ``within``.
    :raises InvalidDateError: if the text names a day that did not exist.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if another option is not valid.

    >>> from_gedcom("ABT 1638"), from_gedcom("5 SEP 1638", BRITAIN).exact
    (When(Year(1638, 'gregorian'), doubt='about'), Date(1638, 9, 5))
    >>> print(from_gedcom("@#DFRENCH R@ 18 BRUM 8"))
    9 November 1799
    """
    words, phrase = words_and_phrase(text)
    options = options_of(reform, order, locale, year_start, within, duals_are_julian=True)
    match = _VALUE.fullmatch(words) or _VALUE.fullmatch(" ".join(words.upper().split()))
    if not match:
        return _outside_the_grammar(text, options)
    fields = match.groups("")
    keyword, escape, day, month, year, dual, epoch, link = fields[:_SECOND_DATE]
    kind, doubt = KIND_OF_KEYWORD.get(keyword, "on"), DOUBT_OF_KEYWORD.get(keyword)

    # For the benchmark's from_gedcom: most dates of a tree need none of the parser's rules.
    is_bare = not (escape or dual or epoch or link or year_start or within) and kind != "between"
    if is_bare and (period := _unmarked_period(int(year), month, day, options.reform)) is not None:
        return when_of(kind, Extent(period, period), doubt=doubt, phrase=phrase)

    dates = [_DateFields(escape, day, month, year, dual, epoch)]
    if link or keyword == "BET":
        dates.append(_DateFields(*fields[_SECOND_DATE:]))
        # "BC" is outside the grammar, and an end may then borrow it.
        if link != LINKS.get(keyword) or any(date.epoch == " BC" for date in dates):
            return _outside_the_grammar(text, options)
    if options.within and any(_lacks_century(date, options.within) for date in dates):
        return _outside_the_grammar(text, options)
    exprs = [_end_of(date, text, options) for date in dates]
    if link:
        if _may_be_a_day(exprs[0], year, exprs[1]):
            return _outside_the_grammar(text, options)
        exprs = _as_range(exprs, dates, text)
    when = resolve_expressions(text, kind, exprs, doubt, options)
    return attrs.evolve(when, phrase=phrase) if phrase else when


def _lacks_century(date: _DateFields, within: Within) -> bool:
    """Return whether `within` rules out the standard's meaning of a short year: AD 95 for 95."""
    is_ours = not date.epoch and not _CALENDARS[date.escape].other_calendar
    return is_ours and len(date.year) == 2 and not within.has(int(date.year))


def _as_range(exprs: list[DateExpr], dates: list[_DateFields], text: str) -> list[DateExpr]:
    for expr, date, other in zip(exprs, dates, reversed(exprs), strict=True):
        if is_unclear(_numbers_of(expr), date.year, _numbers_of(other)):
            raise unreadable(
                text,
                f"{date.year} may be a day or a shortened year: write that end in full, "
                f"or as {date.year:0>3} if it is AD {int(date.year)}",
            )
    return [_with_its_era(expr) for expr in exprs]


def _with_its_era(expr: DateExpr) -> DateExpr:
    """Return the date with AD made explicit, so that it takes no BC from a range's other end."""
    if expr.era or isinstance(expr.days, OtherDay):
        return expr
    return expr.in_year(attrs.evolve(year_number_of(expr), era=AD))


def _numbers_of(expr: DateExpr) -> Fields:
    is_other = isinstance(expr.days, OtherDay)
    return Fields(year_number_of(expr).number, expr.month, expr.day, expr.era == BC, is_other)


def _unmarked_period(year: int, month: str, day: str, reform: Reform) -> Period | None:
    """Return the period of a date with no calendar marker, without calling the parser.

    Return None for a zero or another calendar's month, which need the parser's checks.
    """
    if not month:
        return year_of(as_year(year), reform) if year else None
    if not year or month not in _MONTH_NUMBERS or day in ("0", "00"):
        return None
    number = _MONTH_NUMBERS[month]
    return Date(year, number, int(day), reform) if day else Month(year, number, reform)


@lru_cache(maxsize=64)
def _with_gedcom_words(language: Language) -> Language:
    """Return the language with GEDCOM's words first, so that APR is April and not "après"."""
    if not language.words:
        return language
    return attrs.evolve(
        language, english_first=frozenset(map(str.lower, [*MONTHS, *_STANDARD_WORDS]))
    )


def _outside_the_grammar(text: str, options: Options) -> When:
    """Parse a text that is not standard GEDCOM, as `parse_when` would."""
    try:
        return when_from_text(
            text, attrs.evolve(options, language=_with_gedcom_words(options.language))
        )
    except ParseError:
        if re.fullmatch(r"\s*\([^0-9]*\)\s*", text):
            raise unreadable(text, "it is a phrase with no date") from None
        raise


def _end_of(date: _DateFields, text: str, options: Options) -> DateExpr:
    calendar, number = _CALENDARS[date.escape], int(date.year)
    if not number:
        raise unreadable(text, "there is no year 0: 1 BC was followed by AD 1")
    if date.month and date.month not in calendar.months:
        name = date.escape or "GREGORIAN"
        raise unreadable(text, f"{date.month} is no month of the {name} calendar")
    month, day = calendar.months.get(date.month), int(date.day) if date.day else None
    if (date.dual and date.epoch) or (calendar.other_calendar and (date.dual or date.epoch)):
        raise unreadable(text, "only a Julian or Gregorian year has B.C. or a dual year, not both")
    if calendar.other_calendar:
        return DateExpr(YearNumber(number), OtherDay(calendar.other_calendar, month, day))
    second = SecondYear(second_year(text, number, date.dual)) if date.dual else None
    year = YearNumber(number, BC if date.epoch else None, options.start, second)
    return DateExpr(year, MonthAndDay(month, day), calendar.marker)


def _may_be_a_day(expr: DateExpr, digits: str, last: DateExpr) -> bool:
    """Return whether a range's first number may be a day, like the 3 of BET 3 AND 4 JAN 2001.

    By the standard it is the year AD 3, but a common program means the day.
    """
    is_bare = expr == DateExpr(
        YearNumber(int(digits), start=year_number_of(expr).start), MonthAndDay()
    )
    is_late = year_number_of(last).number >= 100 or isinstance(last.days, OtherDay)
    return len(digits) < 3 and is_bare and is_late and int(digits) < (last.day or 0)
