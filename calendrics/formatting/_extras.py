"""The links and notes of an HTML calendar, checked, for each day."""

import datetime
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from calendrics._core._checks import shown, wrong_type
from calendrics._core._errors import CalendarError
from calendrics._values._date import Date

# A mapping's keys are `Date`s or `datetime.date`s.
Links = Mapping[Any, str | None] | Callable[[Date], str | None] | None
_Texts = str | Iterable[str] | None
Notes = Mapping[Any, _Texts] | Callable[[Date], _Texts] | None

_SAFE_SCHEMES = ("http", "https", "mailto")


class Extras:
    def __init__(self, link: Links, notes: Notes) -> None:
        self.has_notes = notes is not None
        self._links, self._notes = _by_day("link", link), _by_day("notes", notes)

    def url(self, date: Date) -> str:
        url = next((one for one in self._links(date) if one is not None), "")
        if not isinstance(url, str):
            raise wrong_type(f"the link of {date}", "a string or None", url)
        if not url:
            return url
        # A browser overlooks control codes and spaces before a URL, and tabs and line ends in it.
        scheme = re.match(r"[\x00- ]*([a-z][a-z0-9+.-]*):", re.sub("[\t\n\r]", "", url.lower()))
        if scheme and scheme[1] not in _SAFE_SCHEMES:
            raise CalendarError(
                f"the link of {date}, {shown(url)}, has the scheme {scheme[1]!r}: "
                "use a relative URL, or http, https or mailto"
            )
        return url

    def texts(self, date: Date) -> list[str]:
        texts: list[Any] = []
        for given in self._notes(date):
            are_several = isinstance(given, Iterable) and not isinstance(given, str | bytes)
            texts += given if are_several else [given]
        for text in texts:
            if not isinstance(text, str | None):
                raise wrong_type(f"a note of {date}", "a string", text)
        return [*filter(None, texts)]


def _by_day(name: str, source: Links | Notes) -> Callable[[Date], list[Any]]:
    """All that it gives for a day. Several keys may be times on the same one."""
    if source is None:
        return lambda date: []
    if callable(source):
        return lambda date: [source(date)]
    if not isinstance(source, Mapping):
        raise wrong_type(name, "a mapping or a function from a Date", source)
    found: dict[Date, list[Any]] = {}
    for key, value in source.items():
        if not isinstance(key, Date | datetime.date):
            raise wrong_type(f"a key of {name}", "a Date or a datetime.date", key)
        found.setdefault(key if isinstance(key, Date) else Date.from_date(key), []).append(value)
    return lambda date: found.get(date, [])
