"""Writing the DATE values of GEDCOM 5.5.1 and 7."""

import re
from typing import Literal, NamedTuple

from calendrics._core._checks import check_choice, shown
from calendrics._core._errors import CalendarError
from calendrics._core._reform import GREGORIAN, JULIAN, Reform
from calendrics._languages._words import BC
from calendrics._parsing._reader import LONGEST_TEXT, Written
from calendrics._values._dual_years import LAST_ENGLISH_DUAL_YEAR, takes_dual_year
from calendrics._values._periods import (
    Ends,
    Period,
    by_label,
    counts_of,
    first_day,
    label_of,
    last_day,
)
from calendrics._values._when import OPEN_AT_THE_START, Doubt, When, as_when, ends_of
from calendrics._values._year import Year
from calendrics.interchange._gedcom_words import (
    DOUBT_OF_KEYWORD,
    KIND_OF_KEYWORD,
    LINKS,
    MONTHS,
    is_unclear,
)
from calendrics.interchange._relabelling import exact_ends, no_place_for_doubt, own_calendar

_KEYWORDS = {
    **{name: word for word, name in (KIND_OF_KEYWORD | DOUBT_OF_KEYWORD).items()},
    # GEDCOM 7 has no word for these two, so they take the nearest.
    "interpreted": "EST",
    "uncertain": "ABT",
}


class _Target(NamedTuple):
    version: str
    unmarked: Reform  # under which a date needs no calendar mark
    dual_under: Reform | None  # the value's own reform, if dual years are wanted
    always_marks: bool = False


def to_gedcom(
    value: Period | When,
    *,
    version: Literal["7", "5.5.1"] = "7",
    reform: Reform | str | None = None,
    dual: bool = False,
) -> str:
    """Write a ``value`` as a GEDCOM date with the same bounds, marked Julian where it is.

    :param version: ``"7"`` or ``"5.5.1"``.
    :param reform: the one under which the tree was read. A date that has the same label under it
        gets no calendar mark, so the text must be read under that reform again.
    :param dual: write a dual year where :func:`~calendrics.formatting.format_date` would, as
        ``1712/13``. Only version 5.5.1 has them.

    The days, the kind and the doubt are kept, but not the spelling. Years are numbered from
    January, so write dual years for a tree that is read with a ``year_start``. A Hebrew or
    Republican date becomes one of ours, "uncertain" becomes ``ABT``, and "interpreted" ``EST``.
    A phrase is lost, except that of ``INT`` in 5.5.1.

    >>> to_gedcom(parse_when("abt 1700")), to_gedcom(Date(1732, 2, 11), version="5.5.1")
    ('ABT JULIAN 1700', '@#DJULIAN@ 11 FEB 1732')
    >>> to_gedcom(Date(1732, 2, 11), reform=BRITAIN)
    '11 FEB 1732'
    >>> to_gedcom(Date(1732, 2, 11), version="5.5.1", reform=BRITAIN, dual=True)
    '11 FEB 1731/32'
    """
    when = as_when("value", value)
    check_choice("version", version, ("7", "5.5.1"))
    if dual and version == "7":
        raise CalendarError(
            "GEDCOM version 7 has no dual years: pass version='5.5.1', or leave out dual"
        )
    unmarked = GREGORIAN if reform is None else Reform.of(reform)
    target = _Target(version, unmarked, when.value.reform if dual else None)
    if when.doubt:
        return _with_doubt(when, when.doubt, target)
    value, end = ends_of(when)
    first, _ = _writable_ends(value, unmarked)
    _, last = _writable_ends(end, unmarked)
    kind = "between" if when.kind == "on" and first != last else when.kind
    if kind == "between" or when.end:
        return _range_text(_KEYWORDS[kind], first, last, target)
    date = _gedcom_date(last if kind in OPEN_AT_THE_START else first, target)
    return date if kind == "on" else f"{_KEYWORDS[kind]} {date}"


def _unmarked(period: Period, reform: Reform) -> Period | None:
    """The period under the reform, if its label means the same days there."""
    same = by_label(period, reform)
    is_same = label_of(same) == label_of(period) and counts_of(same) == counts_of(period)
    return same if is_same else None


def _writable_ends(period: Period, reform: Reform) -> Ends:
    if same := _unmarked(period, reform):
        return same, same
    first, last = (_unmarked(end, reform) or end for end in exact_ends(period))
    return first, last


def _with_doubt(when: When, doubt: Doubt, target: _Target) -> str:
    if when.kind != "on":
        raise no_place_for_doubt(when, "GEDCOM has a doubt only for a single day, month or year")
    value = when.value
    period = _unmarked(value, target.unmarked) or by_label(value, own_calendar(value))
    date = _gedcom_date(period, target)
    if target.version == "7" or doubt != "interpreted" or not when.phrase:
        return f"{_KEYWORDS[doubt]} {date}"
    text = f"INT {date} ({when.phrase})"
    if re.search(r"[@()\x00-\x1f\x7f]", when.phrase) or len(text) > LONGEST_TEXT:
        raise CalendarError(
            f"the phrase {shown(when.phrase)} cannot stand in a GEDCOM date: it has an @, a round "
            f"bracket or a control code, or the whole is over {LONGEST_TEXT} characters"
        )
    return text


def _range_text(keyword: str, first: Period, last: Period, target: _Target) -> str:
    # Beside a dual year, a reader takes an unmarked end before 1752 for Julian.
    has_dual_year = _is_dual(first, target) or _is_dual(last, target)
    if has_dual_year and any(map(_is_early_and_not_julian, (first, last))):
        if all(_unmarked(end, own_calendar(end)) for end in (first, last)):
            target = target._replace(always_marks=True)
        else:  # no mark would keep its days
            target = target._replace(dual_under=None)
    first_text, last_text = _gedcom_date(first, target, last), _gedcom_date(last, target, first)
    return f"{keyword} {first_text} {LINKS[keyword]} {last_text}"


def _is_early_and_not_julian(period: Period) -> bool:
    return period.year <= LAST_ENGLISH_DUAL_YEAR and not _unmarked(period, JULIAN)


def _is_dual(period: Period, target: _Target) -> bool:
    if target.dual_under is None or isinstance(period, Year):
        return False
    day = first_day(period)
    label = day.year, day.month, day.day
    # A reader takes a dual year for Julian, which Sweden's own calendar was not.
    is_julian = day.calendar == last_day(period).calendar == "julian"
    return is_julian and takes_dual_year(label, target.dual_under, None)


def _gedcom_date(period: Period, target: _Target, other_end: Period | None = None) -> str:
    words = []
    # Beside a marked end the other is marked too, as some programs carry a mark over.
    reforms = {period.reform, (other_end or period).reform}
    if target.always_marks or reforms != {target.unmarked}:
        calendar = own_calendar(period)
        if counts_of(marked := by_label(period, calendar)) == counts_of(period):
            name = calendar.code.upper()
            words.append(name if target.version == "7" else f"@#D{name}@")
            period = marked
    written = _gedcom_fields(period)
    if written.day:
        words.append(str(written.day))
    if written.month:
        words.append(MONTHS[written.month - 1])
    digits = str(written.year)
    if _is_dual(period, target):
        digits = f"{period.year - 1}/{period.year % 100:02}"
    elif other_end is not None and is_unclear(written, digits, _gedcom_fields(other_end)):
        digits = digits.zfill(3)
    words.append(digits)
    if written.era:
        words.append("BCE" if target.version == "7" else "B.C.")
    return " ".join(words)


def _gedcom_fields(period: Period) -> Written:
    year, month, day = (*label_of(period), None, None)[:3]
    if period.year < 1:
        return Written().but(year=1 - period.year, month=month, day=day, era=BC)
    return Written().but(year=year, month=month, day=day)
