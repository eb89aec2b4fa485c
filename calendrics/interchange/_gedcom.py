"""The DATE values of GEDCOM 5.5.1 and 7."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

import attrs

from calendrics._core._checks import check_choice, shown
from calendrics._core._errors import CalendarError, ParseError
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._reform import GREGORIAN, Reform
from calendrics._languages._language import Language, Order
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._languages._words import AD, BC, GREGORIAN_MARK, JULIAN_MARK
from calendrics._languages._words.english import HEBREW_MONTHS, REPUBLICAN_MONTHS
from calendrics._parsing._reader import (
    LONGEST_TEXT,
    Options,
    Within,
    Written,
    options_of,
    read_fields,
    read_when,
    unreadable,
    words_and_phrase,
)
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import Ends, Period, by_label, counts_of, label_of
from calendrics._values._when import OPEN_AT_THE_START, Doubt, Kind, When, as_when, ends_of, when_of
from calendrics._values._year import Year
from calendrics._values._year_start import YearStart
from calendrics.interchange._relabelling import (
    exact_ends,
    no_place_for_doubt,
    own_calendar,
)

_MONTHS = [name[:3].upper() for name in MONTH_NAMES]


class _Calendar(NamedTuple):
    sets: dict[str, str]  # fields of `Written`
    months: dict[str, int]


def _numbered(months: list[str]) -> dict[str, int]:
    return {name.upper(): number for number, name in enumerate(months, 1)}


_NUMBERS = _numbered(_MONTHS)
_REPUBLICAN = _Calendar({"calendar": "republican"}, _numbered(REPUBLICAN_MONTHS))
_CALENDARS = {  # by their escapes
    "": _Calendar({}, _NUMBERS),
    "JULIAN": _Calendar({"heading": JULIAN_MARK}, _NUMBERS),
    "GREGORIAN": _Calendar({"heading": GREGORIAN_MARK}, _NUMBERS),
    "HEBREW": _Calendar({"calendar": "hebrew"}, _numbered(HEBREW_MONTHS)),
    "FRENCH_R": _REPUBLICAN,
    "FRENCH R": _REPUBLICAN,
}
_KINDS: dict[str, Kind] = {
    "BEF": "before",
    "AFT": "after",
    "BET": "between",
    "FROM": "from",
    "TO": "to",
}
_LINKS = {"BET": "AND", "FROM": "TO"}
_DOUBT_OF_KEYWORD: dict[str, Doubt] = {
    "ABT": "about",
    "CAL": "calculated",
    "EST": "estimated",
    "INT": "interpreted",
}
_STANDARD_WORDS = [*_KINDS, *_DOUBT_OF_KEYWORD, "AND"]
# GEDCOM 7 has no word for the last two, so they take the nearest.
_KEYWORDS = {name: word for word, name in (_KINDS | _DOUBT_OF_KEYWORD).items()} | {
    "interpreted": "EST",
    "uncertain": "ABT",
}

# One date, whose six groups are the fields of `_DateFields`. An empty last choice makes a part
# optional, and is matched faster than a question mark.
_ESCAPES = "|".join(filter(None, _CALENDARS))
_MONTH_NAMES = "|".join([*_MONTHS, *HEBREW_MONTHS, *REPUBLICAN_MONTHS]).upper()
_DATE = (
    f"(?:(?:@#D|)({_ESCAPES})(?:@ ?| )|)"
    f"(?:(?:([0-9][0-9]?) |)({_MONTH_NAMES}) |)"
    r"([0-9]{1,7})(?:/([0-9][0-9])|)( BCE?| ?B\.C\.|)"
)
# A keyword, a date, and perhaps a link and a second date.
_VALUE = re.compile(f"(?:({'|'.join(_KINDS | _DOUBT_OF_KEYWORD)}) |){_DATE}(?: (AND|TO) {_DATE}|)")


class _DateFields(NamedTuple):
    """As written, and empty where left out."""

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
    """Read a GEDCOM date, or anything else that :func:`~calendrics.parse_when` reads.

    ``reform`` is for dates with no calendar mark, which the standard takes as Gregorian.
    :func:`~calendrics.parse_date` explains the other arguments. GEDCOM's own words, such as
    ``ABT``, mean the same in every locale.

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
    keyword, escape, day, month, year, dual, epoch, link, *second_date = match.groups("")
    kind, doubt = _KINDS.get(keyword, "on"), _DOUBT_OF_KEYWORD.get(keyword)

    # A measured short way: most dates of a tree need none of the reader's rules.
    is_bare = not (escape or dual or epoch or link or year_start or within) and kind != "between"
    if is_bare and (period := _bare_period(int(year), month, day, options.reform)) is not None:
        return when_of(kind, (period, period), doubt=doubt, phrase=phrase)

    dates = [_DateFields(escape, day, month, year, dual, epoch)]
    if link or keyword == "BET":
        dates.append(_DateFields(*second_date))
        # "BC" is outside the grammar, and an end may then borrow it.
        if link != _LINKS.get(keyword) or any(date.epoch == " BC" for date in dates):
            return _outside_the_grammar(text, options)
    if options.within and any(_lacks_century(date, options.within) for date in dates):
        return _outside_the_grammar(text, options)
    ends = [_written(date, text, options) for date in dates]
    if link:
        if _may_be_a_day(ends[0], year, ends[1]):
            return _outside_the_grammar(text, options)
        _join_range(ends, dates, text)
    when = read_fields(text, kind, ends, doubt, options)
    return attrs.evolve(when, phrase=phrase) if phrase else when


def _lacks_century(date: _DateFields, within: Within) -> bool:
    """By the standard, 15 JUN 95 is in AD 95. The caller's years may rule that out."""
    is_ours = not date.epoch and _CALENDARS[date.escape].sets.get("calendar") is None
    return is_ours and len(date.year) == 2 and not within.has(int(date.year))


def _join_range(ends: list[Written], dates: list[_DateFields], text: str) -> None:
    ends[1].link = "to"
    for end, date, other in zip(ends, dates, reversed(ends), strict=True):
        if _is_unclear(end, date.year, other):
            raise unreadable(
                text,
                f"{date.year} may be a day or a shortened year: write that end in full, "
                f"or as {date.year:0>3} if it is AD {end.year}",
            )
        if not end.era and not end.calendar:
            end.era = AD  # so that it borrows no BC


def _bare_period(year: int, month: str, day: str, reform: Reform) -> Period | None:
    """None leaves a zero, or another calendar's month, to the reader's checks."""
    if not month:
        return Year(year, reform) if year else None
    if not year or month not in _NUMBERS or day in ("0", "00"):
        return None
    number = _NUMBERS[month]
    return Date(year, number, int(day), reform) if day else Month(year, number, reform)


@lru_cache(maxsize=64)
def _with_gedcom_words(language: Language) -> Language:
    """A locale in which APR is still April, though the French would take it for "après"."""
    if not language.words:
        return language
    return attrs.evolve(
        language, english_first=frozenset(map(str.lower, [*_MONTHS, *_STANDARD_WORDS]))
    )


def _outside_the_grammar(text: str, options: Options) -> When:
    try:
        return read_when(text, options._replace(language=_with_gedcom_words(options.language)))
    except ParseError:
        if re.fullmatch(r"\s*\([^0-9]*\)\s*", text):
            raise unreadable(text, "it is a phrase with no date") from None
        raise


def _written(date: _DateFields, text: str, options: Options) -> Written:
    escape, day, month, year, dual, epoch = date
    calendar = _CALENDARS[escape]
    end = Written().but(**calendar.sets)
    end.year, end.start = int(year), options.start
    if not end.year:
        raise unreadable(text, "there is no year 0: 1 BC was followed by AD 1")
    if month:
        if month not in calendar.months:
            raise unreadable(text, f"{month} is no month of the {escape or 'GREGORIAN'} calendar")
        end.month, end.day = calendar.months[month], int(day) if day else None
        end.republican_month = calendar is _REPUBLICAN
    if dual or epoch:
        if end.calendar or (dual and epoch):
            raise unreadable(
                text, "only a Julian or Gregorian year has B.C. or a dual year, not both"
            )
        end.second, end.era = dual, BC if epoch else None
    return end


def _may_be_a_day(end: Written, digits: str, last: Written) -> bool:
    """By the standard, the 3 of BET 3 AND 4 JAN 2001 is AD 3. A common program means the day."""
    is_bare = len(digits) < 3 and not (end.month or end.era or end.second or end.heading)
    is_late = (last.year or 0) >= 100 or bool(last.calendar)
    return is_bare and not end.calendar and is_late and (end.year or 0) < (last.day or 0)


def _is_unclear(end: Written, digits: str, other: Written) -> bool:
    """Whether a year of one or two digits might be read as a day, or as a shortened year."""
    if len(digits) > 2 or end.era == BC or end.calendar:
        return False
    may_be_day = end.day is None and other.day is not None and int(digits) <= 31
    may_be_shortened = (other.year or 0) >= 1000 and not (other.era == BC and end.month)
    return may_be_day or (may_be_shortened and not other.calendar)


def to_gedcom(
    value: Period | When,
    *,
    version: Literal["7", "5.5.1"] = "7",
    reform: Reform | str | None = None,
) -> str:
    """Write a GEDCOM date with the same bounds, marked Julian where it is.

    With the ``reform`` under which a tree was read, a date has no mark if that reform gives it the
    same label, so the tree goes back as it came.

    >>> to_gedcom(parse_when("abt 1700")), to_gedcom(Date(1732, 2, 11), version="5.5.1")
    ('ABT JULIAN 1700', '@#DJULIAN@ 11 FEB 1732')
    >>> to_gedcom(Date(1732, 2, 11), reform=BRITAIN)
    '11 FEB 1732'
    """
    when = as_when("value", value)
    check_choice("version", version, ("7", "5.5.1"))
    unmarked = GREGORIAN if reform is None else Reform.of(reform)
    if when.doubt:
        return _with_doubt(when, when.doubt, version, unmarked)
    first, last = ends_of(when)
    first, last = _ends(first, unmarked)[0], _ends(last, unmarked)[1]
    kind = "between" if when.kind == "on" and first != last else when.kind
    if kind == "between" or when.end:
        keyword = _KEYWORDS[kind]
        ends = (
            _date_text(first, version, unmarked, last),
            _date_text(last, version, unmarked, first),
        )
        return f"{keyword} {ends[0]} {_LINKS[keyword]} {ends[1]}"
    date = _date_text(last if kind in OPEN_AT_THE_START else first, version, unmarked)
    return date if kind == "on" else f"{_KEYWORDS[kind]} {date}"


def _unmarked(period: Period, reform: Reform) -> Period | None:
    """The period under the reform, if its label means the same days there."""
    same = by_label(period, reform)
    is_same = label_of(same) == label_of(period) and counts_of(same) == counts_of(period)
    return same if is_same else None


def _ends(period: Period, reform: Reform) -> Ends:
    if same := _unmarked(period, reform):
        return same, same
    first, last = (_unmarked(end, reform) or end for end in exact_ends(period))
    return first, last


def _with_doubt(when: When, doubt: Doubt, version: str, reform: Reform) -> str:
    if when.kind != "on":
        raise no_place_for_doubt(when, "GEDCOM has a doubt only for a single day, month or year")
    period = _unmarked(when.value, reform) or by_label(when.value, own_calendar(when.value))
    date = _date_text(period, version, reform)
    if version == "7" or doubt != "interpreted" or not when.phrase:
        return f"{_KEYWORDS[doubt]} {date}"
    text = f"INT {date} ({when.phrase})"
    if re.search(r"[@()\x00-\x1f\x7f]", when.phrase) or len(text) > LONGEST_TEXT:
        raise CalendarError(
            f"the phrase {shown(when.phrase)} cannot stand in a GEDCOM date: it has an @, a round "
            f"bracket or a control code, or the whole is over {LONGEST_TEXT} characters"
        )
    return text


def _date_text(
    period: Period, version: str, reform: Reform, other_end: Period | None = None
) -> str:
    written, words = _as_written(period), []
    # Beside a marked end the other is marked too, as some programs carry a mark over.
    if period.reform != reform or (other_end or period).reform != reform:
        calendar = own_calendar(period)
        if counts_of(marked := by_label(period, calendar)) == counts_of(period):
            words.append(
                calendar.code.upper() if version == "7" else f"@#D{calendar.code.upper()}@"
            )
            written = _as_written(marked)
    if written.day:
        words.append(str(written.day))
    if written.month:
        words.append(_MONTHS[written.month - 1])
    digits = str(written.year)
    is_unclear = other_end is not None and _is_unclear(written, digits, _as_written(other_end))
    words.append(digits.zfill(3) if is_unclear else digits)
    if written.era:
        words.append("BCE" if version == "7" else "B.C.")
    return " ".join(words)


def _as_written(period: Period) -> Written:
    year, month, day = (*label_of(period), None, None)[:3]
    if period.year < 1:
        return Written().but(year=1 - period.year, month=month, day=day, era=BC)
    return Written().but(year=year, month=month, day=day)
