"""The Extended Date/Time Format of ISO 8601-2, which is always Gregorian."""

import re
from typing import NamedTuple

from calendrics._core._errors import CalendarError
from calendrics._core._reform import GREGORIAN
from calendrics._languages._words import AUTUMN, BC, SPRING, SUMMER, WINTER
from calendrics._parsing._expressions import DateExpr, PartOfYear, Portion, Season
from calendrics._parsing._parser import (
    Options,
    YearNumber,
    check_text,
    resolve_expressions,
    unreadable,
)
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import (
    Extent,
    Period,
    PeriodLike,
    by_label,
    first_day,
    last_day,
    relabelled,
    why_backwards,
)
from calendrics._values._when import Doubt, Kind, When, as_when, ends_of, when_of
from calendrics._values._year import Year

# A year, perhaps a month and a day, and perhaps a sign of doubt. An X is a digit that is not known,
# and only the last digits may be.
_DATE = re.compile(
    r"(?!.*X.*[0-9])(-?[0-9][0-9X]{3}|Y-?[1-9][0-9]{4,}$)"
    r"(?:-([0-9]{2}|XX)(?:-([0-9]{2}|XX))?)?([?~%]?)"
)
# A whole day, which is the one group, and then a time and perhaps a zone.
_WITH_TIME = re.compile(
    r"(-?[0-9]{4}-[0-9]{2}-[0-9]{2})T(?:(?:[01][0-9]|2[0-3]):[0-5][0-9]:(?:[0-5][0-9]|60)|24:00:00)"
    r"(?:Z|[+-](?:0[0-9]|1[0-4])(?::[0-5][0-9])?)?"
)
# The numbers that stand in place of the month.
_SEASONS = [SPRING, SUMMER, AUTUMN, WINTER]
# Our WINTER is the season that crosses New Year, which in the south is the summer.
_SOUTHERN_SEASONS = [AUTUMN, WINTER, SPRING, SUMMER]
_PARTS_OF_A_YEAR: dict[int, Season | PartOfYear] = {
    **{21 + index: Season(season) for index, season in enumerate(_SEASONS)},  # anywhere
    **{25 + index: Season(season) for index, season in enumerate(_SEASONS)},  # in the north
    **{29 + index: Season(season) for index, season in enumerate(_SOUTHERN_SEASONS)},
    **{33 + index: PartOfYear(Portion((index + 1,), (4,))) for index in range(4)},
    **{37 + index: PartOfYear(Portion((index + 1,), (3,))) for index in range(3)},
    **{40 + index: PartOfYear(Portion((index + 1,), (2,))) for index in range(2)},
}
_SIGN_OF_DOUBT = {
    "about": "~",
    "calculated": "~",
    "estimated": "~",
    "interpreted": "?",
    "uncertain": "?",
}
# How each kind of `When` is written: as a set for one event, or an interval for a lasting state.
_SETS = {"before": "[..{last}]", "after": "[{first}..]", "between": "[{first}..{last}]"}
_INTERVALS = {
    **dict.fromkeys(("before", "to"), "../{last}"),
    **dict.fromkeys(("after", "from"), "{first}/.."),
    "between": "{first}/{last}",
}


class _EdtfDate(NamedTuple):
    first: Period
    last: Period
    sign: str  # of its doubt


def from_edtf(text: str) -> When:
    """Parse a date in EDTF, the libraries' Extended Date/Time Format.

    :param text: a date of level 0 or 1, a part of a year, or one of the sets ``[a..b]``, ``[..a]``
        and ``[a..]``.
    :returns: a :class:`~calendrics.When`, which is Gregorian as all EDTF is.
    :raises ParseError: if the text is none of those, or its range runs backwards.
    :raises InvalidDateError: if the Gregorian calendar has no such day or month.

    >>> print(from_edtf("1700~"), from_edtf("[1700..1710]"), from_edtf("1700-03/.."), sep="; ")
    about 1700; between 1700 and 1710; from March 1700
    """
    check_text(text)
    with_time = _WITH_TIME.fullmatch(text.strip())
    kind, sides = _kind_and_sides(with_time[1] if with_time else text.strip())
    dates = [_read_date(side, text) for side in sides]
    ends = Extent(dates[0].first, dates[-1].last)
    if fault := why_backwards(*ends):
        raise unreadable(text, fault)
    signs = {date.sign for date in dates}
    doubt: Doubt | None = None
    if signs & {"?", "%"}:
        doubt = "uncertain"
    elif "~" in signs:
        doubt = "about"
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


def _read_date(side: str, text: str) -> _EdtfDate:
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
        return _EdtfDate(Year(first, GREGORIAN), Year(last, GREGORIAN), sign)
    period: Period = Year(int(year.lstrip("Y")), GREGORIAN)
    if month.isdigit():
        if int(month) in _PARTS_OF_A_YEAR and not day:
            number = YearNumber(period.year) if period.year else YearNumber(1, BC)
            end = DateExpr(number, _PARTS_OF_A_YEAR[int(month)])
            part = resolve_expressions(text, "on", [end], None, Options(GREGORIAN))
            return _EdtfDate(*ends_of(part), sign)
        period = Month(period.year, int(month), GREGORIAN)
        period = period.day(int(day)) if day.isdigit() else period
    return _EdtfDate(period, period, sign)


def to_edtf(value: PeriodLike | When) -> str:
    """Write a date as EDTF, the libraries' Extended Date/Time Format.

    A Julian year is other days than the Gregorian one, so it becomes a range. With a doubt it
    keeps its number instead, and so does a month.

    :param value: a ``Date``, ``Month``, ``Year``, ``When`` or ``datetime.date``.
    :returns: Gregorian text, with the same first and last day unless there is a doubt.
    :raises CalendarError: if a year of over four digits does not stand alone, or :meth:`Date.of
        <calendrics.Date.of>` refuses the day.

    >>> to_edtf(Date(1732, 2, 11)), to_edtf(Year(1700)), to_edtf(parse_when("abt 1700"))
    ('1732-02-22', '[1700-01-11..1701-01-11]', '1700~')
    """
    when = as_when("value", value)
    value, end = ends_of(when)
    first, _ = relabelled(value, GREGORIAN)
    _, last = relabelled(end, GREGORIAN)
    if when.doubt:
        labels = by_label(value, GREGORIAN), by_label(end, GREGORIAN)
        if not why_backwards(*labels):
            first, last = labels
    sign = _SIGN_OF_DOUBT[when.doubt] if when.doubt else ""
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
    # An end that is not written need not be one that EDTF can hold.
    first_text = _date_text(first, when) + sign if when.earliest else ""
    last_text = _date_text(last, when) + sign if when.latest else ""
    return form.format(first=first_text, last=last_text)


def _equally_precise(first: Period, last: Period) -> Extent:
    if isinstance(first, Date) or isinstance(last, Date):
        return Extent(first_day(first), last_day(last))
    return Extent(Month.of(first_day(first)), Month.of(last_day(last)))


def _date_text(period: Period, when: When) -> str:
    if abs(period.year) > 9999:
        raise CalendarError(
            f"cannot write '{when}': EDTF has a year of over four digits only alone, and Gregorian"
        )
    return str(period)
