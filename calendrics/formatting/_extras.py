"""The links, notes and classes of an HTML calendar, checked, for each day."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from calendrics._core._checks import shown, wrong_type
from calendrics._core._errors import CalendarError
from calendrics._values._date import Date, as_day

# A mapping's keys are `Date`s or `datetime.date`s.
Links = Mapping[Any, str | None] | Callable[[Date], str | None] | None
_Texts = str | Iterable[str] | None
Texts = Mapping[Any, _Texts] | Callable[[Date], _Texts] | None

_SAFE_SCHEMES = ("http", "https", "mailto")


class Extras:
    def __init__(self, link: Links, notes: Texts, classes: Texts) -> None:
        self.has_notes = notes is not None
        self._links, self._notes = _by_day("link", link), _by_day("notes", notes)
        self._classes = _by_day("classes", classes)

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

    def notes(self, date: Date) -> list[str]:
        return _texts(self._notes(date), "a note", date)

    def classes(self, date: Date) -> list[str]:
        return _texts(self._classes(date), "a class", date)


def _texts(answers: list[object], what: str, date: Date) -> list[str]:
    """Each answer is a text, several or None."""
    texts = []
    for answer in answers:
        is_one = isinstance(answer, str | bytes)
        for text in answer if isinstance(answer, Iterable) and not is_one else [answer]:
            if not isinstance(text, str | None):
                raise wrong_type(f"{what} of {date}", "a string", text)
            if text:
                texts.append(text)
    return texts


def _by_day(name: str, source: Links | Texts) -> Callable[[Date], list[object]]:
    """All that it gives for a day. Several keys may be times on the same one."""
    if source is None:
        return lambda date: []
    if callable(source):
        return lambda date: [source(date)]
    if not isinstance(source, Mapping):
        raise wrong_type(name, "a mapping or a function from a Date", source)
    found: dict[Date, list[object]] = {}
    for key, value in source.items():
        found.setdefault(as_day(f"a key of {name}", key), []).append(value)
    return lambda date: found.get(date, [])
