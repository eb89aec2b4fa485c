"""The Extended Date/Time Format of ISO 8601-2, which is always Gregorian."""

import re

from calendrics._core._errors import CalendarError
from calendrics._core._reform import GREGORIAN
from calendrics._languages._words import AUTUMN, BC, SPRING, SUMMER, WINTER
from calendrics._parsing._reader import Options, Written, check_text, read_fields, unreadable
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import (
    Ends,
    Period,
    by_label,
    first_day,
    last_day,
    relabelled,
    why_backwards,
)
from calendrics._values._when import Doubt, Kind, When, as_when, ends_of, when_of
from calendrics._values._year import Year

# An X is a digit that is not known. Only the last digits may be.
_DATE = re.compile(
    r"(?!.*X.*[0-9])(-?[0-9][0-9X]{3}|Y-?[1-9][0-9]{4,}$)"
    r"(?:-([0-9]{2}|XX)(?:-([0-9]{2}|XX))?)?([?~%]?)"
)
_WITH_TIME = re.compile(
    r"(-?[0-9]{4}-[0-9]{2}-[0-9]{2})T(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:(?:[0-5][0-9]|60)|24:00:00)"
    r"(?:Z|[+-](?:0[0-9]|1[0-4])(?::[0-5][0-9])?)?"
)
# What stands in place of the month. The seasons come three times: anywhere, north and south.
_PARTS_OF_A_YEAR: dict[int, dict[str, object]] = {
    **{
        21 + index: {"season": one}
        for index, one in enumerate([SPRING, SUMMER, AUTUMN, WINTER] * 3)
    },
    **{
        first + index: {"share": (index + 1,), "shares": (shares,)}
        for first, shares in ((33, 4), (37, 3), (40, 2))
        for index in range(shares)
    },
}
_SIGNS = {"about": "~", "calculated": "~", "estimated": "~", "interpreted": "?", "uncertain": "?"}
# By kind: a set of which it is one member, or an interval that it fills.
_SETS = {"before": "[..{1}]", "after": "[{0}..]", "between": "[{0}..{1}]"}
_INTERVALS = {
    **dict.fromkeys(("before", "to"), "../{1}"),
    **dict.fromkeys(("after", "from"), "{0}/.."),
    "between": "{0}/{1}",
}


def from_edtf(text: str) -> When:
    """Read EDTF's levels 0 and 1, the parts of a year, and ``[a..b]``, ``[..a]`` and ``[a..]``.

    >>> print(from_edtf("1700~"), from_edtf("[1700..1710]"), from_edtf("1700-03/.."), sep="; ")
    about 1700; between 1700 and 1710; from March 1700
    """
    check_text(text)
    with_time = _WITH_TIME.fullmatch(text.strip())
    kind, sides = _kind_and_sides(with_time[1] if with_time else text.strip())
    dates = [_read_date(side, text) for side in sides]
    ends = dates[0][0][0], dates[-1][0][1]
    if fault := why_backwards(*ends):
        raise unreadable(text, fault)
    signs = "".join(sign for _, sign in dates)
    doubt: Doubt | None = "uncertain" if signs.strip("~") else "about" if signs else None
    return when_of(kind, ends, has_end=len(dates) == 2, doubt=doubt)


def _kind_and_sides(text: str) -> tuple[Kind, list[str]]:
    if text.startswith("[") and text.endswith("]") and ".." in text:
        first, last = (side.strip() for side in text[1:-1].split("..", 1))
        if first and last:
            return "between", [first, last]
        return ("after", [first]) if first else ("before", [last])
    if "/" not in text:
        return "on", [text]
    first, last = text.split("/", 1)
    if first in ("", ".."):  # not known, or open
        return "to", [last]
    return "from", [first] if last in ("", "..") else [first, last]


def _read_date(side: str, text: str) -> tuple[Ends, str]:
    match = _DATE.fullmatch(side)
    if not match or match[1] == "-0000":
        raise unreadable(
            text,
            f"{side!r} is no EDTF date such as '1732-02-22', '1732~' or '173X': "
            "lists and most of level 2 are not read",
        )
    year, month, day, sign = match.groups("")
    if "X" in year:
        first, last = sorted(int(year.replace("X", digit)) for digit in "09")
        return (Year(first, GREGORIAN), Year(last, GREGORIAN)), sign
    period: Period = Year(int(year.lstrip("Y")), GREGORIAN)
    if month.isdigit():
        if int(month) in _PARTS_OF_A_YEAR and not day:
            year_written = {"year": period.year} if period.year else {"year": 1, "era": BC}
            written = Written().but(**year_written, **_PARTS_OF_A_YEAR[int(month)])
            part = read_fields(text, "on", [written], None, Options(GREGORIAN))
            return ends_of(part), sign
        period = Month(period.year, int(month), GREGORIAN)
        period = period.day(int(day)) if day.isdigit() else period
    return (period, period), sign


def to_edtf(value: Period | When) -> str:
    """Write EDTF with the same bounds. With a doubt, a month or year is written by its label.

    >>> to_edtf(Date(1732, 2, 11)), to_edtf(Year(1700)), to_edtf(parse_when("abt 1700"))
    ('1732-02-22', '[1700-01-11..1701-01-11]', '1700~')
    """
    when = as_when("value", value)
    value, end = ends_of(when)
    first, last = relabelled(value, GREGORIAN)[0], relabelled(end, GREGORIAN)[1]
    if when.doubt:
        labels = by_label(value, GREGORIAN), by_label(end, GREGORIAN)
        if not why_backwards(*labels):
            first, last = labels
    sign = _SIGNS[when.doubt] if when.doubt else ""
    if when.kind == "on" and first == last:
        if isinstance(first, Year) and abs(first.year) > 9999 and not sign:
            return f"Y{first.year}"
        return _date_text(first, when) + sign
    kind = "between" if when.kind == "on" else when.kind
    if sign or kind not in _SETS:  # a set takes no doubt
        form = _INTERVALS["between" if when.end else kind]
    else:
        form = _SETS[kind]
        if type(first) is not type(last):
            first, last = _equally_precise(first, last)
    first, last = first if "{0}" in form else last, last if "{1}" in form else first
    return form.format(_date_text(first, when) + sign, _date_text(last, when) + sign)


def _equally_precise(first: Period, last: Period) -> Ends:
    days = first_day(first), last_day(last)
    if isinstance(first, Date) or isinstance(last, Date):
        return days
    return Month.of(days[0]), Month.of(days[1])


def _date_text(period: Period, when: When) -> str:
    if abs(period.year) > 9999:
        raise CalendarError(
            f"cannot write '{when}': EDTF has a year of over four digits only alone, and Gregorian"
        )
    return str(period)
