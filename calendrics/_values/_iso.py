"""ISO 8601 dates, which are always Gregorian, to and from counts."""

import re

from calendrics._core._checks import shown, wrong_type
from calendrics._core._counting import gregorian_count, gregorian_label, weekday_number
from calendrics._core._errors import InvalidDateError, ParseError
from calendrics._core._labels import label_text
from calendrics._core._weekday_enum import Weekday

# A year; then a month and day, a week, or a day of the year; then perhaps a time and a zone.
# Left to `re` to compile on first use, which keeps the import quick.
_ISO_DATE = r"""(?ax)
    (?P<year> [+-]?\d{4,20}(?=-) | \d{4} ) (?P<dash> -? )
    (?: (?P<month>\d\d) (?P=dash) (?P<day>\d\d)
      | W (?P<week>\d\d) (?: (?P=dash) (?P<weekday>[1-7]) )?
      | (?P<day_of_year>\d{3}) )
    (?: [Tt\ ] (?P<time> \d\d (?: :?\d\d ){0,2} (?: [.,]\d+ )? )
        (?: [Zz] | [+-]\d\d (?: :?\d\d ){0,2} )? )?
"""
# JavaScript's Temporal may add the calendar in brackets. These two names mean the Gregorian.
_OUR_CALENDAR = r"\[!?u-ca=(?:gregory|iso8601)\]"


def without_our_calendar(text: str) -> str:
    return re.sub(_OUR_CALENDAR, "", text, count=1) if "[" in text else text


def is_only_iso(text: str) -> bool:
    """Return whether a text is an ISO week date or ordinal date, or has a calendar in brackets.

    `Date.fromisoformat` reads those forms, and the parser does not.
    """
    plain = without_our_calendar(text.strip())
    if not plain[1:4].isdigit():  # most of the texts that the benchmark's parse_when refuses
        return False
    match = re.fullmatch(_ISO_DATE, plain)
    return match is not None and (
        plain != text.strip() or bool(match["week"] or match["day_of_year"])
    )


def iso_text(count: int) -> str:
    year, month, day = gregorian_label(count)
    return ("+" if year > 9999 else "") + label_text(year, month, day)


def iso_count(text: str) -> int:
    if not isinstance(text, str):
        raise wrong_type("an ISO date", "a string", text)
    match = re.fullmatch(_ISO_DATE, without_our_calendar(text))
    if not match:
        advice = "parse_date(text, GREGORIAN) reads a Gregorian day in other spellings"
        if "[reform=" in text:
            advice = "interchange.from_json reads our JSON form"
        elif re.fullmatch(_ISO_DATE, bare := text.partition("[")[0]):
            advice = f"pass only {bare!r}, which is the ISO day whatever the brackets say"
        raise ParseError(f"{shown(text)} is not an ISO 8601 date such as '1732-02-22': {advice}")
    if match["time"] and match["time"].strip("0:.,"):
        raise ParseError(
            f"{shown(text)} has a time other than midnight, and its day may depend on the zone: "
            f"pass only {text[: match.start('time') - 1]!r} if that is the day you mean"
        )
    year = int(match["year"])
    if match["month"]:
        month, day = int(match["month"]), int(match["day"])
        label = year, month, day
        exists = 1 <= month <= 12 and gregorian_label(count := gregorian_count(*label)) == label
    elif match["week"]:
        monday = _first_monday(year) + (int(match["week"]) - 1) * 7
        count = monday + int(match["weekday"] or 1) - 1
        exists = _first_monday(year) <= count < _first_monday(year + 1)
    else:
        count = gregorian_count(year, 1, int(match["day_of_year"]))
        exists = gregorian_count(year, 1, 1) <= count < gregorian_count(year + 1, 1, 1)
    if not exists:
        raise InvalidDateError(
            f"{shown(text)} is not a day of the Gregorian calendar, which ISO 8601 always uses: "
            "if it is a label as a record wrote it, give it to parse_date with that place's reform"
        )
    return count


def _first_monday(year: int) -> int:
    in_first_week = gregorian_count(year, 1, 4)
    return in_first_week - (weekday_number(in_first_week) - Weekday.MONDAY) % 7
