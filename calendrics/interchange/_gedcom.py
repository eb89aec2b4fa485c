"""The DATE values of GEDCOM 5.5.1 and 7."""

import re
from typing import Literal

from calendrics._core._checks import check_choice, shown
from calendrics._core._errors import CalendarError
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._reform import GREGORIAN, JULIAN, Reform
from calendrics._languages._words import BC, GREGORIAN_MARK, JULIAN_MARK
from calendrics._parsing._ends import in_order, when_of
from calendrics._parsing._reading import (
    LONGEST_TEXT,
    read_text,
    unreadable,
    words_and_phrase,
)
from calendrics._parsing._refusals import RefusalError
from calendrics._parsing._resolve import ends_of
from calendrics._parsing._written import Options, Written
from calendrics._parsing._years import later_year
from calendrics._values._date import Date
from calendrics._values._periods import Period
from calendrics._values._when import OPEN_AT_THE_START, Doubt, Kind, When, as_when
from calendrics._values._year import Year
from calendrics.interchange._relabelling import (
    by_label,
    exact_ends,
    no_place_for_doubt,
    own_calendar,
)

_MONTHS = [name[:3].upper() for name in MONTH_NAMES]
_MONTH_NUMBERS = {name: number for number, name in enumerate(_MONTHS, 1)}
_KINDS: dict[str, Kind] = {
    "BEF": "before",
    "AFT": "after",
    "BET": "between",
    "FROM": "from",
    "TO": "to",
}
_LINKS = {"BET": "AND", "FROM": "TO"}
_DOUBTS: dict[str, Doubt] = {
    "ABT": "about",
    "CAL": "calculated",
    "EST": "estimated",
    "INT": "interpreted",
}
# GEDCOM 7 has no word for the last two, so they take the nearest.
_KEYWORDS = {name: word for word, name in (_KINDS | _DOUBTS).items()} | {
    "interpreted": "EST",
    "uncertain": "ABT",
}

# An empty last choice makes a part optional, and is matched faster than a question mark.
_DATE = (
    "(?:(?:@#D|)(JULIAN|GREGORIAN)(?:@ ?| )|)"
    f"(?:(?:([0-9][0-9]?) |)({'|'.join(_MONTHS)}) |)"
    r"([0-9]{1,7})(?:/([0-9][0-9])|)( BCE?| ?B\.C\.|)"
)
_VALUE = re.compile(f"(?:({'|'.join(_KINDS | _DOUBTS)}) |){_DATE}(?: (AND|TO) {_DATE}|)")


def from_gedcom(text: str, reform: Reform | str = GREGORIAN) -> When:
    """Read a GEDCOM date, or anything else that :func:`~calendrics.parse_when` reads.

    ``reform`` is for dates with no calendar mark, which the standard takes as Gregorian.

    >>> from_gedcom("ABT 1638"), from_gedcom("5 SEP 1638", BRITAIN).exact
    (When(Year(1638, 'gregorian'), doubt='about'), Date(1638, 9, 5))
    """
    words, phrase = words_and_phrase(text)
    reform = Reform.of(reform)
    match = _VALUE.fullmatch(" ".join(words.upper().split()))
    if not match:
        return read_text(text, Options(reform, duals_are_julian=True))
    fields = match.groups("")
    keyword, link = fields[0], fields[7]
    # "BC" is outside the grammar, and an end may then borrow it.
    if (link or keyword == "BET") and (link != _LINKS.get(keyword) or " BC" in fields):
        return read_text(text, Options(reform, duals_are_julian=True))
    try:
        first = _written(reform, fields[1:7])
        ends = ends_of(first)
        if link:
            last = _written(reform, fields[8:])
            for end, other in ((first, last), (last, first)):
                if _is_unclear(end, other):
                    raise RefusalError(
                        f"{end.digits} may be a day or a shortened year: write that end in full, "
                        f"or as {end.digits:0>3} if it is AD {end.year}"
                    )
            ends = in_order(ends, ends_of(last))
    except RefusalError as reason:
        raise unreadable(text, reason) from None
    return when_of(_KINDS.get(keyword, "on"), ends, link != "", _DOUBTS.get(keyword), phrase)


def _written(reform: Reform, fields: tuple[str, ...]) -> Written:
    calendar, day, month, year, dual, epoch = fields
    second_year = later_year(year, dual) if dual else None
    if dual and (epoch or second_year is None):
        raise RefusalError(f"{year}/{dual} is no dual year: they must be consecutive, and AD")
    if not (number := int(year)):
        raise RefusalError("there is no year 0: 1 BC was followed by AD 1")
    return Written(
        reform,
        number,
        _MONTH_NUMBERS.get(month),
        int(day) if day else None,
        BC if epoch else None,
        (JULIAN_MARK if calendar == "JULIAN" else GREGORIAN_MARK) if calendar else None,
        second_year,
        year,
        True,
    )


def _is_unclear(end: Written, other: Written) -> bool:
    """By the standard, the 5 of BET 5 AND 10 JUN 1700 is AD 5. Its writer hardly meant that."""
    if len(end.digits) > 2 or end.era:
        return False
    may_be_day = end.day is None and other.day is not None and int(end.digits) <= 31
    may_be_shortened = (other.year or 0) >= 1000 and not (other.era and end.month)
    return may_be_day or may_be_shortened


def to_gedcom(value: Period | When, *, version: Literal["7", "5.5.1"] = "7") -> str:
    """Write a GEDCOM date with the same bounds, marked Julian where it is.

    >>> to_gedcom(parse_when("abt 1700")), to_gedcom(Date(1732, 2, 11), version="5.5.1")
    ('ABT JULIAN 1700', '@#DJULIAN@ 11 FEB 1732')
    """
    when = as_when("value", value)
    check_choice("version", version, ("7", "5.5.1"))
    if when.doubt:
        return _with_doubt(when, when.doubt, version)
    first, last = exact_ends(when.value)[0], exact_ends(when.end or when.value)[1]
    kind = "between" if when.kind == "on" and first != last else when.kind
    if kind == "between" or when.end:
        keyword = _KEYWORDS[kind]
        ends = _date_text(first, version, last), _date_text(last, version, first)
        return f"{keyword} {ends[0]} {_LINKS[keyword]} {ends[1]}"
    date = _date_text(last if kind in OPEN_AT_THE_START else first, version)
    return date if kind == "on" else f"{_KEYWORDS[kind]} {date}"


def _with_doubt(when: When, doubt: Doubt, version: str) -> str:
    if when.kind != "on":
        raise no_place_for_doubt(when, "GEDCOM has a doubt only for a single day, month or year")
    date = _date_text(by_label(when.value, own_calendar(when.value)), version)
    if version == "7" or doubt != "interpreted" or not when.phrase:
        return f"{_KEYWORDS[doubt]} {date}"
    text = f"INT {date} ({when.phrase})"
    if re.search(r"[@()\x00-\x1f\x7f]", when.phrase) or len(text) > LONGEST_TEXT:
        raise CalendarError(
            f"the phrase {shown(when.phrase)} cannot stand in a GEDCOM date: it has an @, a round "
            f"bracket or a control code, or the whole is over {LONGEST_TEXT} characters"
        )
    return text


def _date_text(period: Period, version: str, other_end: Period | None = None) -> str:
    written, words = _as_written(period), []
    # Beside a Julian end a Gregorian one is marked too, as some programs carry a mark over.
    if JULIAN in (period.reform, (other_end or period).reform):
        calendar = period.reform.code.upper()
        words.append(calendar if version == "7" else f"@#D{calendar}@")
    if written.day:
        words.append(str(written.day))
    if written.month:
        words.append(_MONTHS[written.month - 1])
    is_unclear = other_end is not None and _is_unclear(written, _as_written(other_end))
    words.append(written.digits.zfill(3) if is_unclear else written.digits)
    if written.era:
        words.append("BCE" if version == "7" else "B.C.")
    return " ".join(words)


def _as_written(period: Period) -> Written:
    year, era = (period.year, None) if period.year > 0 else (1 - period.year, BC)
    month = None if isinstance(period, Year) else period.month
    day = period.day if isinstance(period, Date) else None
    return Written(period.reform, year, month, day, era, digits=str(year))
