"""Writing the DATE values of GEDCOM 5.5.1 and 7."""

import re
from typing import Literal, NamedTuple

from calendrics._core._checks import check_choice, shown
from calendrics._core._counting import Label
from calendrics._core._errors import CalendarError
from calendrics._core._reform import BRITAIN, GREGORIAN, JULIAN, Reform
from calendrics._core._switches import calendar_of
from calendrics._customs._dual_years import LAST_ENGLISH_DUAL_YEAR, takes_dual_year
from calendrics._customs._source_labels import Numbering, as_the_source_has_it
from calendrics._customs._year_start import YearStart
from calendrics._parsing._parser import LONGEST_TEXT
from calendrics._values._eras import era_and_number
from calendrics._values._periods import (
    Extent,
    Period,
    PeriodLike,
    by_label,
    counts_of,
    first_day,
    label_of,
    last_day,
)
from calendrics._values._when import OPEN_AT_THE_START, Doubt, When, as_when, ends_of
from calendrics._values._when_under import when_under
from calendrics._values._year import Year
from calendrics.interchange._gedcom_words import (
    DOUBT_OF_KEYWORD,
    KIND_OF_KEYWORD,
    LINKS,
    MONTHS,
    Fields,
    is_unclear,
)
from calendrics.interchange._relabelling import doubt_not_writable, exact_ends, own_calendar

_KEYWORDS = {
    **{name: word for word, name in (KIND_OF_KEYWORD | DOUBT_OF_KEYWORD).items()},
    # GEDCOM 7 has no word for these two, so they take the nearest.
    "interpreted": "EST",
    "uncertain": "ABT",
}
_ONE_DOUBT = "GEDCOM has a doubt only for a single day, month or year"


class _Target(NamedTuple):
    version: str
    unmarked: Reform  # under which a date needs no calendar marker
    wants_dual_years: bool


class _End(NamedTuple):
    """This is one date, as it is to be written."""

    period: Period
    is_dual: bool


def to_gedcom(
    value: PeriodLike | When,
    *,
    version: Literal["7", "5.5.1"] = "7",
    reform: Reform | str | None = None,
    dual: bool = False,
    year_start: YearStart | str | None = None,
) -> str:
    """Write a date as a GEDCOM value for a family tree, marked Julian where it is.

    The days, the kind and the doubt are kept, but not the spelling. A Hebrew, Republican or
    Swedish date becomes one of ours, "uncertain" becomes ``ABT``, and "interpreted" ``EST``. A
    phrase is lost, except that of ``INT`` in 5.5.1.

    :param value: a ``Date``, ``Month``, ``Year``, ``When`` or ``datetime.date``.
    :param version: ``"7"`` or ``"5.5.1"``.
    :param reform: the one under which the tree was read. A date that has the same label under it
        gets no calendar marker, so the text must be read under that reform again.
    :param dual: write a dual year where :func:`~calendrics.formatting.format_date` would, as
        ``1712/13``. Only version 5.5.1 has them, and it allows no Julian marker on one. We read it
        as Julian all the same, but some programs do not.
    :param year_start: number the years as that source did. Read the text with the same start.
    :returns: the value for a ``DATE`` line.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if GEDCOM cannot hold the value, such as a range with a doubt, or if an
        option is not valid, such as ``dual`` in version 7.

    >>> to_gedcom(parse_when("abt 1700")), to_gedcom(Date(1732, 2, 11), version="5.5.1")
    ('ABT JULIAN 1700', '@#DJULIAN@ 11 FEB 1732')
    >>> to_gedcom(Date(1732, 2, 11), reform=BRITAIN)
    '11 FEB 1732'
    >>> to_gedcom(Date(1732, 2, 11), version="5.5.1", reform=BRITAIN, dual=True)
    '11 FEB 1731/32'
    >>> to_gedcom(Date(1732, 2, 11, "Venice"), reform="Venice", year_start="Venice")
    '11 FEB 1731'
    """
    when = as_when("value", value, BRITAIN if reform is None else Reform.of(reform))
    check_choice("version", version, ("7", "5.5.1"))
    if dual and version == "7":
        raise CalendarError(
            "GEDCOM version 7 has no dual years: pass version='5.5.1', or leave out dual"
        )
    unmarked = GREGORIAN if reform is None else Reform.of(reform)
    target = _Target(version, unmarked, dual)
    if year_start is not None:
        return _numbered_from(YearStart.of(year_start), when, target)
    if when.doubt:
        return _with_doubt(when, when.doubt, target)
    value, end = ends_of(when)
    first, _ = _writable_ends(value, unmarked)
    _, last = _writable_ends(end, unmarked)
    kind = "between" if when.kind == "on" and first != last else when.kind
    first_end, last_end = _end(first, value.reform, target), _end(last, end.reform, target)
    if kind == "between" or when.end:
        return _range_text(_KEYWORDS[kind], first_end, last_end, target)
    date = _gedcom_date(last_end if kind in OPEN_AT_THE_START else first_end, target)
    return date if kind == "on" else f"{_KEYWORDS[kind]} {date}"


def _numbered_from(start: YearStart, when: When, target: _Target) -> str:
    """Return the GEDCOM text of a date, with its years numbered from another year start.

    Only a Julian marker is ever written, since a Gregorian one would leave the year unclear.
    """
    calendar = target.unmarked
    is_julian = all(end.calendar == "julian" for end in (when.earliest, when.latest) if end)
    if is_julian and not all(_unmarked(end, calendar) for end in ends_of(when)):
        calendar = JULIAN
    labelled = when_under(when, calendar)
    # A dual year may have no calendar marker, and the parser takes it for Julian.
    dual = target.wants_dual_years and is_julian and calendar == target.unmarked
    source, labels = as_the_source_has_it(labelled, Numbering(dual, start))
    marker = "" if calendar == target.unmarked else _marker("JULIAN", target)
    dates = []
    for end, other in zip(labels, reversed(labels), strict=True):
        other_end = _fields_of(other.label) if len(labels) > 1 else None
        text = _date_text(_fields_of(end.label), target, bool(end.dual_year), other_end)
        dates.append(marker + text)
    if when.doubt:
        if source.kind != "on":
            raise doubt_not_writable(when, f"{_ONE_DOUBT}, and it is none under {start!r}")
        return _doubtful(dates[0], when, when.doubt, target)
    if source.kind == "on":
        return dates[0]
    keyword = _KEYWORDS[source.kind]
    return f"{keyword} " + f" {LINKS.get(keyword)} ".join(dates)


def _unmarked(period: Period, reform: Reform) -> Period | None:
    """Return the period under the reform if its label means the same days there, or else None."""
    same = by_label(period, reform)
    is_same = label_of(same) == label_of(period) and counts_of(same) == counts_of(period)
    return same if is_same else None


def _writable_ends(period: Period, reform: Reform) -> Extent:
    if same := _unmarked(period, reform):
        return Extent(same, same)
    first, last = (_unmarked(end, reform) or end for end in exact_ends(period))
    return Extent(first, last)


def _with_doubt(when: When, doubt: Doubt, target: _Target) -> str:
    if when.kind != "on":
        raise doubt_not_writable(when, _ONE_DOUBT)
    value = when.value
    period = _unmarked(value, target.unmarked) or by_label(value, own_calendar(value))
    date = _gedcom_date(_end(period, value.reform, target), target)
    return _doubtful(date, when, doubt, target)


def _doubtful(date: str, when: When, doubt: Doubt, target: _Target) -> str:
    if target.version == "7" or doubt != "interpreted" or not when.phrase:
        return f"{_KEYWORDS[doubt]} {date}"
    text = f"INT {date} ({when.phrase})"
    if re.search(r"[@()\x00-\x1f\x7f]", when.phrase) or len(text) > LONGEST_TEXT:
        raise CalendarError(
            f"the phrase {shown(when.phrase)} cannot stand in a GEDCOM date: it has an @, a round "
            f"bracket or a control code, or the whole is over {LONGEST_TEXT} characters"
        )
    return text


def _end(period: Period, own_reform: Reform, target: _Target) -> _End:
    if not target.wants_dual_years or isinstance(period, Year):
        return _End(period, is_dual=False)
    label = _first_label(period)
    # The parser takes a dual year for Julian, which Sweden's own calendar was not.
    is_julian = first_day(period).calendar == last_day(period).calendar == "julian"
    is_dual = is_julian and takes_dual_year(label, own_reform, None)
    return _End(period, is_dual and _dual_year_reads_back(period, target.unmarked))


def _dual_year_reads_back(period: Period, unmarked: Reform) -> bool:
    """Return whether a period, written with a dual year, would be parsed as the same days.

    A dual year may have no calendar marker, and the parser takes it for Julian only in the years
    when England had dual years.
    """
    if calendar_of(_first_label(period), unmarked) == "julian":
        return period.reform == unmarked  # else the reform dropped some of its days
    return period.year <= LAST_ENGLISH_DUAL_YEAR


def _first_label(period: Period) -> Label:
    day = first_day(period)
    return day.year, day.month, day.day


def _range_text(keyword: str, first: _End, last: _End, target: _Target) -> str:
    if _would_turn_julian(first, beside=last):
        beginning, _ = exact_ends(first.period)
        first = _End(beginning, is_dual=False)
    if _would_turn_julian(last, beside=first):
        _, ending = exact_ends(last.period)
        last = _End(ending, is_dual=False)
    first_text, last_text = _gedcom_date(first, target, last), _gedcom_date(last, target, first)
    return f"{keyword} {first_text} {LINKS[keyword]} {last_text}"


def _would_turn_julian(end: _End, beside: _End) -> bool:
    """Return whether the parser would wrongly take an end with no marker for Julian.

    It does so when the other end has a dual year, and England was still Julian on this end's day.
    """
    label = _first_label(end.period)
    is_julian_already = calendar_of(label, end.period.reform) == "julian"
    return beside.is_dual and calendar_of(label, BRITAIN) == "julian" and not is_julian_already


def _needs_a_marker(end: _End, other: _End, target: _Target) -> bool:
    if end.is_dual:  # 5.5.1 forbids it
        return False
    # Beside a marked end the other is marked too, as some programs carry a marker over.
    reforms = {end.period.reform, other.period.reform}
    return reforms != {target.unmarked} or _would_turn_julian(end, beside=other)


def _gedcom_date(end: _End, target: _Target, other_end: _End | None = None) -> str:
    marker, period = "", end.period
    if _needs_a_marker(end, other_end or end, target):
        calendar = own_calendar(period)
        if counts_of(marked := by_label(period, calendar)) == counts_of(period):
            marker, period = _marker(calendar.code.upper(), target), marked
    other = None if other_end is None else _fields_of(label_of(other_end.period))
    return marker + _date_text(_fields_of(label_of(period)), target, end.is_dual, other)


def _marker(calendar: str, target: _Target) -> str:
    return f"{calendar} " if target.version == "7" else f"@#D{calendar}@ "


def _date_text(date: Fields, target: _Target, is_dual: bool, other_end: Fields | None) -> str:
    words = [str(date.day)] if date.day else []
    if date.month:
        words.append(MONTHS[date.month - 1])
    digits = str(date.year)
    if is_dual:
        digits = f"{date.year - 1}/{date.year % 100:02}"
    elif other_end is not None and is_unclear(date, digits, other_end):
        digits = digits.zfill(3)
    words.append(digits)
    if date.is_bc:
        words.append("BCE" if target.version == "7" else "B.C.")
    return " ".join(words)


def _fields_of(label: tuple[int, ...]) -> Fields:
    """Return the fields of a label, which may be that of a year, a month or a day."""
    era, number = era_and_number(label[0])
    month = label[1] if len(label) > 1 else None
    day = label[2] if len(label) > 2 else None
    return Fields(number, month, day, is_bc=era == "BC")
