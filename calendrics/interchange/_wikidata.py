"""The JSON `value` of a time in Wikidata. It has no year 0, so its -0044 is 44 BC."""

import re
from collections.abc import Mapping
from typing import Any

from calendrics._core._checks import shown
from calendrics._core._errors import CalendarError, ParseError
from calendrics._core._reform import GREGORIAN, JULIAN, Reform
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import Extent, Period, PeriodLike, first_day, in_words, last_day
from calendrics._values._when import When, as_when, when_of
from calendrics._values._year import Year
from calendrics.interchange._relabelling import doubt_not_writable, own_calendar

_ENTITY = "http://www.wikidata.org/entity/"
_MODELS = {GREGORIAN: "Q1985727", JULIAN: "Q1985786"}
_TIME = re.compile("([+-][0-9]{1,16})-([0-9]{2})-([0-9]{2})T00:00:00Z")
_MILLENNIUM, _CENTURY, _DECADE, _YEAR, _MONTH, _DAY = _PRECISIONS = range(6, 12)


def from_wikidata(value: Mapping[str, Any]) -> When:
    """Parse the ``value`` of a time in Wikidata's JSON.

    :param value: a dictionary with the keys ``time``, ``precision`` (6, a millennium, to 11, a day)
        and ``calendarmodel``.
    :returns: a :class:`~calendrics.When`, Julian or Gregorian as the calendar model says.
    :raises ParseError: if a key is missing, or its value is not one that is read.
    :raises InvalidDateError: if there was no such day, or the year is out of range.

    >>> julian = "http://www.wikidata.org/entity/Q1985786"
    >>> from_wikidata({"time": "-0044-03-15T00:00:00Z", "precision": 11, "calendarmodel": julian})
    When(Date(-43, 3, 15, 'julian'))
    """

    def refuse(reason: str) -> ParseError:
        return ParseError(f"cannot read {shown(value)} as a Wikidata time: {reason}")

    if not isinstance(value, Mapping):
        raise refuse("it must be a dictionary, since the time alone has no precision or calendar")
    for key in ("time", "precision", "calendarmodel"):
        if key not in value:
            raise refuse(f"it lacks the key {key!r}")
    time, precision, model = value["time"], value["precision"], value["calendarmodel"]
    match = _TIME.fullmatch(time) if isinstance(time, str) else None
    if not match:
        raise refuse(f"the time {shown(time)} is not like '+1732-02-22T00:00:00Z'")
    if type(precision) is not int or precision not in _PRECISIONS:
        raise refuse(f"the precision {shown(precision)} is not from 6, a millennium, to 11, a day")
    entity = model.rpartition("/")[2] if isinstance(model, str) else None
    calendar = next((one for one, name in _MODELS.items() if name == entity), None)
    if calendar is None:
        raise refuse(f"the calendar model {shown(model)} is neither Julian nor Gregorian")
    year, month, day = map(int, match.groups())
    if year == 0:
        raise refuse("it has no year 0, and 1 BC is -0001")
    return when_of("on", _days_of_time(year, month, day, precision, calendar))


def _days_of_time(number: int, month: int, day: int, precision: int, calendar: Reform) -> Extent:
    """Return the days that a Wikidata time means. Fields finer than its precision are ignored."""
    count = abs(number)
    if precision >= _YEAR:
        numbers = count, count
    elif precision == _DECADE:  # 1980 to 1989
        numbers = max(count - count % 10, 1), count - count % 10 + 9
    else:  # 1801 to 1900, and 1001 to 2000
        length = 100 if precision == _CENTURY else 1000
        before = (count - 1) // length * length
        numbers = before + 1, before + length
    first, last = sorted(one if number > 0 else 1 - one for one in numbers)
    if precision < _YEAR:
        return Extent(Year(first, calendar), Year(last, calendar))
    period: Period = Year(first, calendar)
    if precision == _MONTH:
        period = Month(first, month, calendar)
    elif precision == _DAY:
        period = Date(first, month, day, calendar)
    return Extent(period, period)


def to_wikidata(value: PeriodLike | When) -> dict[str, Any]:
    """Write a date as the ``value`` of a time in Wikidata's JSON.

    :param value: a ``Date``, ``Month``, ``Year``, ``When`` or ``datetime.date``.
    :returns: a dictionary, ready for ``json.dumps``.
    :raises CalendarError: if the value has a doubt, or is not one whole day, month, year, decade,
        century or millennium of one calendar.

    >>> written = to_wikidata(parse_when("1850s"))
    >>> written["time"], written["precision"]
    ('+1850-00-00T00:00:00Z', 8)
    """
    when = as_when("value", value)
    if when.doubt:
        raise doubt_not_writable(when, "a Wikidata time has no doubt, which is a qualifier there")
    if when.earliest and when.latest:
        for calendar in dict.fromkeys([own_calendar(when.value), *_MODELS]):
            first = when.earliest.convert(calendar)
            number = first.year if first.year > 0 else first.year - 1
            for precision in reversed(_PRECISIONS):
                begins, ends = _days_of_time(number, first.month, first.day, precision, calendar)
                if (first_day(begins), last_day(ends)) == (when.earliest, when.latest):
                    return _time(number, first, precision)
    raise CalendarError(
        f"cannot write '{when}': a Wikidata time is one whole day, month, year, decade, century or "
        f"millennium of one calendar. {_advice(when)}"
    )


def _advice(when: When) -> str:
    """Return what to do about a value that is no Wikidata time.

    Our "19th century" covers both 1800-1899 and 1801-1900, and so has one year more than
    Wikidata's.
    """
    first, last = when.value, when.end
    is_round = first.year % 100 == (1 if first.year < 0 else 0)  # 200 BC is -199
    is_of_years = is_round and isinstance(first, Year) and isinstance(last, Year)
    if not (last and is_of_years and last.year - first.year == 100):
        return "Write its earliest and latest days, as qualifiers"
    years = (first.year + 1, last.year) if first.year > 0 else (first.year, last.year - 1)
    first, last = (Year(year, first.reform) for year in years)
    advice = f"For the century, write {in_words(first)} to {in_words(last)}"
    if own_calendar(first) != own_calendar(last.last):
        advice += ", read under the reform JULIAN or GREGORIAN"
    return advice


def _time(number: int, first: Date, precision: int) -> dict[str, Any]:
    month = first.month if precision >= _MONTH else 0
    day = first.day if precision == _DAY else 0
    return {
        "time": f"{number:+05d}-{month:02d}-{day:02d}T00:00:00Z",
        "timezone": 0,
        "before": 0,
        "after": 0,
        "precision": precision,
        "calendarmodel": _ENTITY + _MODELS[first.reform],
    }
