"""The links, notes and classes of an HTML calendar, checked, for each day."""

import datetime
import re
from collections.abc import Callable, Iterable, Mapping
from html import escape, unescape
from typing import Any, Protocol

from calendrics._core._checks import shown, wrong_type
from calendrics._core._errors import CalendarError
from calendrics._values._date import Date, as_physical_day
from calendrics.formatting._day_mappings import DayMapping


class _HasHtml(Protocol):
    """This is text that is HTML already, such as Jinja's `Markup` or Django's safe strings."""

    def __html__(self) -> str: ...


_NotesOfADay = str | _HasHtml | Iterable[str | _HasHtml] | None
_ClassesOfADay = str | Iterable[str] | None
# A mapping's keys are `Date`s or `datetime.date`s.
Links = Mapping[Any, str | _HasHtml | None] | Callable[[Date], str | _HasHtml | None] | None
Notes = Mapping[Any, _NotesOfADay] | Callable[[Date], _NotesOfADay] | None
Classes = Mapping[Any, _ClassesOfADay] | Callable[[Date], _ClassesOfADay] | None
Today = Date | datetime.date | None

_SAFE_SCHEMES = ("http", "https", "mailto")


class Extras:
    def __init__(self, link: Links, notes: Notes, classes: Classes, today: Today) -> None:
        self.today = None if today is None else as_physical_day("today", today)
        self.has_notes = notes is not None
        self._links, self._notes = _by_day("link", link), _by_day("notes", notes)
        self._classes = _by_day("classes", classes)

    def url(self, date: Date) -> str:
        link = next((one for one in self._links(date) if one is not None), "")
        if not (_is_text(link) or hasattr(link, "__html__")):
            raise wrong_type(f"the link of {date}", "a string or None", link)
        # HTML is escaped already. The scheme is checked in what a browser would make of it.
        url = _unescaped(link.__html__()) if hasattr(link, "__html__") else _plain(link)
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

    def notes_as_html(self, date: Date) -> list[str]:
        notes = []
        for answer in self._notes(date):
            for note in _items_of(answer):
                if hasattr(note, "__html__"):
                    notes.append(_plain(note.__html__()))
                else:
                    notes.append(escape(_as_text(note, "a note", date)))
        return [note for note in notes if note]

    def classes(self, date: Date) -> list[str]:
        names = []
        for answer in self._classes(date):
            if isinstance(answer, Mapping):  # {"busy": False}
                answer = [name for name, is_set in answer.items() if is_set]
            names += [_as_text(name, "a class", date) for name in _items_of(answer)]
        return [name for name in names if name]


def _items_of(answer: object) -> list[object]:
    """Return a caller's notes or classes as a list, whether they were one, several or None."""
    is_one = _is_text(answer) or isinstance(answer, bytes) or hasattr(answer, "__html__")
    items = answer if isinstance(answer, Iterable) and not is_one else [answer]
    return [item for item in items if item is not None]


def _is_text(value: object) -> bool:
    """Return whether a value is a `str`, or acts as one, like Django's lazy translation."""
    return hasattr(value, "casefold")


def _plain(text: object) -> str:
    """Return a plain `str`, since the methods of a `Markup` would escape their arguments again."""
    return str.__str__(text if isinstance(text, str) else str(text))


def _unescaped(html: str) -> str:
    """Unescape HTML as a browser does in an attribute, where the &copy of ?a=1&copy=2 stays."""
    reference = r"&(?:#[0-9]{1,9};?|#[xX][0-9a-fA-F]{1,9};?|\w+;)"
    return re.sub(reference, lambda found: unescape(found[0]), _plain(html))


def _as_text(value: object, what: str, date: Date) -> str:
    if not _is_text(value):
        raise wrong_type(f"{what} of {date}", "a string", value)
    return _plain(value)


def _by_day(name: str, source: Links | Notes | Classes) -> Callable[[Date], list[object]]:
    """Turn a caller's mapping or function into a function that lists its values for a day."""
    if source is None:
        return lambda date: []
    if callable(source):
        return lambda date: [source(date)]
    if not isinstance(source, Mapping):
        raise wrong_type(name, "a mapping or a function from a Date", source)
    return DayMapping(source, f"a key of {name}").values_on
