"""The JSON form of the value types. It is a stored format: add to it, and change nothing."""

import re
from collections.abc import Mapping
from typing import Any, overload

from calendrics._core._checks import shown
from calendrics._core._counting import gregorian_label
from calendrics._core._errors import ParseError
from calendrics._core._labels import label_text
from calendrics._core._reform import GREGORIAN, Reform
from calendrics._values._date import Date
from calendrics._values._iso import without_our_calendar
from calendrics._values._month import Month
from calendrics._values._month_day import MonthDay
from calendrics._values._periods import Period, PeriodLike, as_period, label_of
from calendrics._values._when import DOUBTS, KINDS, When, as_when
from calendrics._values._year import Year

# These are also the schema's patterns, so they keep to what JavaScript's expressions have.
_YEAR = "([0-9]{4}|[+-][0-9]{6,7})"
_FIELD = "-([0-9]{2})"
_REFORM = r"(?:\[reform=([A-Za-z0-9-]{1,40})\])?"
_PERIOD = f"{_YEAR}(?:{_FIELD}(?:{_FIELD})?)?{_REFORM}"
_MONTH_DAY = f"-{_FIELD}{_FIELD}"
_UNLISTED_REFORM = f"(swedish-)?([0-9]{{4}}){_FIELD}{_FIELD}"
_FIELDS_AFTER_THE_YEAR: dict[type, str] = {Year: "", Month: _FIELD, Date: _FIELD + _FIELD}
_KEYS = ("value", "kind", "end", "doubt", "phrase")
_NEEDED_KEYS = ("value", "kind", "phrase")  # the others may be null, which some writers leave out


@overload
def to_json(value: PeriodLike | MonthDay) -> str: ...
@overload
def to_json(value: When) -> dict[str, str | None]: ...
def to_json(value: PeriodLike | MonthDay | When) -> str | dict[str, str | None]:
    """Convert a date to a JSON form that loses nothing, ready for ``json.dumps``.

    :param value: a ``Date``, ``Month``, ``Year``, ``MonthDay``, ``When`` or ``datetime.date``.
    :returns: a string or, for a ``When``, a dictionary.
    :raises CalendarError: if :meth:`Date.of <calendrics.Date.of>` refuses a ``datetime.date``.

    >>> to_json(Date(1732, 2, 11)), to_json(Month(1752, 9)), to_json(Year(-43, JULIAN))
    ('1732-02-22[reform=GB]', '1752-09[reform=GB]', '-000043[reform=julian]')
    """
    if isinstance(value, MonthDay):
        return str(value)
    if isinstance(value, PeriodLike):
        return _period_text(as_period("value", value))
    when = as_when("value", value)
    end = None if when.end is None else _period_text(when.end)
    fields = _period_text(when.value), when.kind, end, when.doubt, when.phrase
    return dict(zip(_KEYS, fields, strict=True))


def from_json(data: str | Mapping[str, Any]) -> Period | MonthDay | When:
    """Convert the JSON form that :func:`to_json` gives back to a date.

    :param data: the string or the dictionary. With no reform in it, it is Gregorian.
    :returns: a ``Date``, ``Month``, ``Year``, ``MonthDay`` or ``When``.
    :raises ParseError: if the data does not have that form.
    :raises CalendarError: if it has the form, but its day, reform or range is not valid.

    >>> from_json("1732-02-22[reform=GB]"), from_json("1732-02-22")
    (Date(1732, 2, 11), Date(1732, 2, 22, 'gregorian'))
    """
    if isinstance(data, str) and (month_day := re.fullmatch(_MONTH_DAY, data)):
        return MonthDay(int(month_day[1]), int(month_day[2]))
    if not isinstance(data, Mapping):
        return _read_period(data)
    faults = [f"lacks the key {key!r}" for key in _NEEDED_KEYS if key not in data]
    faults += [f"has the unknown key {shown(key)}" for key in data if key not in _KEYS]
    if not faults and not isinstance(data["phrase"], str):
        faults.append(f"has the phrase {shown(data['phrase'])}, which is no string")
    if faults:
        raise ParseError(f"cannot read {shown(data)} as a When: it {faults[0]}")
    value = _read_period(data["value"])
    end = None if data.get("end") is None else _read_period(data["end"])
    return When(value, data["kind"], end, doubt=data.get("doubt"), phrase=data["phrase"])


def json_schema(kind: type) -> dict[str, Any]:
    if kind is MonthDay:
        return {"type": "string", "pattern": f"^{_MONTH_DAY}$"}
    if kind is not When:
        fields = _FIELDS_AFTER_THE_YEAR[kind]
        return {"type": "string", "pattern": f"^{_YEAR}{fields}{_REFORM}$"}
    period = {"type": "string", "pattern": f"^{_PERIOD}$"}
    properties = {
        "value": period,
        "kind": {"enum": [*KINDS]},
        "end": {"anyOf": [period, {"type": "null"}]},
        "doubt": {"enum": [*DOUBTS, None]},
        "phrase": {"type": "string"},
    }
    return {
        "type": "object",
        "properties": properties,
        "required": [*_NEEDED_KEYS],
        "additionalProperties": False,
    }


def _period_text(period: Period) -> str:
    if isinstance(period, Date):
        year, *fields = gregorian_label(period._count)
    else:
        year, *fields = label_of(period)
    text = f"{year:04d}" if 0 <= year <= 9999 else f"{year:+07d}"
    text += "".join(f"-{field:02d}" for field in fields)
    return text if period.reform == GREGORIAN else f"{text}[reform={_reform_text(period.reform)}]"


def _reform_text(reform: Reform) -> str:
    if reform._is_listed():
        return reform.code
    if reform.first_gregorian is None:
        return reform.before
    switch = label_text(*reform.first_gregorian)
    return f"swedish-{switch}" if reform.before == "swedish" else switch


def _read_period(text: object) -> Period:
    match = re.fullmatch(_PERIOD, without_our_calendar(text)) if isinstance(text, str) else None
    if not match or match[1] == "-000000":
        raise ParseError(
            f"{shown(text)} is not the JSON form of a day, month or year, "
            "such as '1732-02-22[reform=GB]', whose day is Gregorian"
        )
    year, month, day, reform_text = match.groups()
    reform = _read_reform(reform_text) if reform_text else GREGORIAN
    if day:
        return Date.fromisoformat(f"{year}-{month}-{day}", reform)
    return Month(int(year), int(month), reform) if month else Year(int(year), reform)


def _read_reform(text: str) -> Reform:
    match = re.fullmatch(_UNLISTED_REFORM, text)
    if not match:
        return Reform.of(text)
    is_swedish, year, month, day = match.groups()
    reform = Reform.starting(int(year), int(month), int(day))
    if is_swedish:
        return Reform(reform.code, reform.name, reform.note, reform.first_gregorian, "swedish")
    return reform
