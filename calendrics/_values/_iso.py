"""ISO 8601 dates, which are always Gregorian, to and from counts."""

import re

from calendrics._core._checks import shown, wrong_type
from calendrics._core._counting import gregorian_count, gregorian_label, weekday_number
from calendrics._core._errors import InvalidDateError, ParseError
from calendrics._core._labels import label_text
from calendrics._core._weekday_enum import Weekday

# Left to `re` to compile on first use, which keeps the import quick.
_ISO_DATE = r"""(?ax)
    (?P<year> [+-]?\d{4,20}(?=-) | \d{4} ) (?P<dash> -? )
    (?: (?P<month>\d\d) (?P=dash) (?P<day>\d\d)
      | W (?P<week>\d\d) (?P=dash) (?P<weekday>[1-7])
      | (?P<day_of_year>\d{3}) )
"""


def iso_text(count: int) -> str:
    label = gregorian_label(count)
    return ("+" if label[0] > 9999 else "") + label_text(*label)


def iso_count(text: str) -> int:
    if not isinstance(text, str):
        raise wrong_type("an ISO date", "a string", text)
    match = re.fullmatch(_ISO_DATE, text)
    if not match:
        raise ParseError(
            f"{shown(text)} is not an ISO 8601 date such as '1732-02-22': "
            "parse_date reads dates as people write them"
        )
    year = int(match["year"])
    if match["month"]:
        label = year, int(match["month"]), int(match["day"])
        exists = 1 <= label[1] <= 12 and gregorian_label(count := gregorian_count(*label)) == label
    elif match["week"]:
        count = _first_monday(year) + (int(match["week"]) - 1) * 7 + int(match["weekday"]) - 1
        exists = _first_monday(year) <= count < _first_monday(year + 1)
    else:
        count = gregorian_count(year, 1, int(match["day_of_year"]))
        exists = gregorian_label(count)[0] == year
    if not exists:
        raise InvalidDateError(
            f"{text!r} is not a day of the Gregorian calendar, which ISO 8601 always uses: "
            "parse_date reads a label in another calendar"
        )
    return count


def _first_monday(year: int) -> int:
    in_first_week = gregorian_count(year, 1, 4)
    return in_first_week - (weekday_number(in_first_week) - Weekday.MONDAY) % 7
