"""`Reform`: a switch of calendar as a named value, and finding one by name."""

from typing import SupportsIndex, final

import attrs
from attrs.validators import instance_of  # by name, or PyInstaller would leave it out

from calendrics._core import _places as places
from calendrics._core._calendars import GREGORIAN_CALENDAR, CalendarName
from calendrics._core._checks import (
    as_int,
    as_month_number,
    as_year,
    check_choice,
    shown,
    wrong_type,
)
from calendrics._core._counting import Label, gregorian_count
from calendrics._core._errors import CalendarError, InvalidDateError, UnknownReformError
from calendrics._core._labels import label_text
from calendrics._core._place_names import SPELLINGS, code_of, why_unknown
from calendrics._core._replacing import Replaceable
from calendrics._core._timeline import DETOUR_ENDS, Timeline, shared_timeline

_EARLIEST_SWITCH = (1582, 10, 15)
_LATEST_SWITCH = (2999, 12, 31)  # the gap is still too short to swallow a whole month
_CUSTOM = "custom"


def _as_switch(fields: tuple[SupportsIndex, SupportsIndex, SupportsIndex] | None) -> Label | None:
    if fields is None:
        return None
    year, month, day = fields
    label = year, month, day = as_year(year), as_month_number(month), as_int("day", day)
    length = GREGORIAN_CALENDAR.month_length(year, month)
    if not 1 <= day <= length:
        raise InvalidDateError(
            f"day {shown(day)} is out of range: that Gregorian month runs from day 1 to {length}"
        )
    if not _EARLIEST_SWITCH <= label <= _LATEST_SWITCH:
        raise InvalidDateError(
            f"a reform cannot start on {label_text(*label)}: its first Gregorian day must be "
            f"from {label_text(*_EARLIEST_SWITCH)} to {label_text(*_LATEST_SWITCH)}"
        )
    return label


class _Derived(Replaceable):
    # A slot that is no attrs field, so `attrs.asdict` and `attrs.evolve` never see it.
    __slots__ = ("_timeline",)
    _timeline: Timeline


@final
@attrs.frozen(repr=False, getstate_setstate=False)
class Reform(_Derived):
    """A reform says when a place went from the Julian to the Gregorian calendar.

    Each place dropped ten days or more at its change, and so had dates of its own. Every
    ``reform`` argument takes a ``Reform``, a place's name or code such as ``"Russia"`` or ``"RU"``,
    or ``"julian"`` or ``"gregorian"`` for one calendar throughout.

    Get one from :meth:`of`, :meth:`all` or :meth:`starting`, and not by calling the class. Reforms
    that label every day alike are equal.

    >>> russia = Reform.of("RU")
    >>> russia.code, russia.name, russia.first_gregorian
    ('RU', 'Russia', (1918, 2, 14))
    >>> Reform.of("Spain") == ITALY
    True
    """

    code: str = attrs.field(eq=False, validator=instance_of(str))
    name: str = attrs.field(eq=False, validator=instance_of(str))
    note: str = attrs.field(eq=False, validator=instance_of(str))
    first_gregorian: Label | None = attrs.field(converter=_as_switch)
    before: CalendarName  # what held before the switch, or holds for ever without one

    def __attrs_post_init__(self) -> None:
        check_choice("the calendar before", self.before, ("julian", "swedish", "gregorian"))
        switch = _as_switch(self.first_gregorian)  # again, because msgspec skips converters
        if (self.before == "gregorian" and switch) or (
            self.before == "swedish" and not (switch and switch[0] > DETOUR_ENDS[0])
        ):
            raise CalendarError(f"the {self.before} calendar cannot have the switch {switch}")
        object.__setattr__(self, "_timeline", shared_timeline(self.before, switch))

    @property
    def last_julian(self) -> tuple[int, int, int] | None:
        """The last day before the switch as ``(year, month, day)``, or ``None`` with no switch.

        >>> BRITAIN.last_julian
        (1752, 9, 2)
        """
        if self.first_gregorian is None:
            return None
        return self._timeline.label(gregorian_count(*self.first_gregorian) - 1)

    @staticmethod
    def of(code_or_name: "Reform | str") -> "Reform":
        """Return the reform of a place, by the place's code or name.

        :param code_or_name: such as ``"RU"``, ``"Russia"`` or ``"julian"``. Letter case and accents
            do not matter. A ``Reform`` is returned as it is.
        :returns: the place's reform.
        :raises UnknownReformError: if the table of places has no such code or name.

        >>> Reform.of("sweden")
        Reform.of('SE')
        """
        if isinstance(code_or_name, Reform):
            return code_or_name
        if not isinstance(code_or_name, str):
            raise wrong_type("reform", "a Reform, or a code or name such as 'RU'", code_or_name)
        if code_or_name in BY_SPELLING:
            return BY_SPELLING[code_or_name]
        if code := code_of(code_or_name):
            return _BY_CODE[code]
        raise UnknownReformError(why_unknown(code_or_name))

    @staticmethod
    def all() -> "tuple[Reform, ...]":
        """Return the reform of every place that the library knows.

        :returns: one reform for each place, without ``JULIAN`` and ``GREGORIAN``.

        >>> ITALY in Reform.all()
        True
        """
        return _PLACES

    @staticmethod
    def starting(year: SupportsIndex, month: SupportsIndex, day: SupportsIndex) -> "Reform":
        """Make a reform of your own from its first Gregorian day.

        :param year: the year of that day.
        :param month: its month, from 1 to 12.
        :param day: its day of the month.
        :returns: a reform that is Julian before that day.
        :raises InvalidDateError: if that is no Gregorian day from 1582-10-15 to 2999-12-31.

        >>> Reform.starting(1924, 3, 23).last_julian
        (1924, 3, 9)
        """
        switch = _as_switch((year, month, day))
        assert switch is not None
        return Reform(_CUSTOM, f"Gregorian from {label_text(*switch)}", "", switch, "julian")

    def _is_listed(self) -> bool:
        """Return whether the table of places has this code, with this same switch.

        It does not for a custom reform, nor for a stored one whose place was corrected since.
        """
        return BY_SPELLING.get(self.code) == self

    def _as_last_arguments(self) -> "list[Reform | str]":
        """Return the arguments that name this reform in a date's `repr`: none for Britain."""
        if not self._is_listed():
            return [self]
        return [] if self.code == BRITAIN.code else [self.code]

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        if self._is_listed():
            return f"Reform.of({self.code!r})"
        if self.first_gregorian and self.before == "julian":
            return f"Reform.starting{self.first_gregorian}"
        return f"Reform{self.__reduce__()[1]}"

    def __rich_repr__(self) -> list[str]:
        return [self.code, self.name]

    __rich_repr__.angular = True  # type: ignore[attr-defined]  # so it is not shown as a call

    def __reduce__(self) -> "tuple[type[Reform], tuple[object, ...]]":
        return Reform, (self.code, self.name, self.note, self.first_gregorian, self.before)


def as_reform(value: Reform | str) -> Reform:
    return value if type(value) is Reform else Reform.of(value)


def in_place(reform: Reform) -> str:
    """Return words such as "in Russia", to follow "did not exist" in a message."""
    if reform.code == _CUSTOM:
        return f"under the reform {reform.name!r}"
    if reform.first_gregorian is None:
        return f"in the {reform.before.title()} calendar"
    if reform.name in places.NAMED_WITH_ARTICLE:
        return f"in the {reform.name}"
    return f"in {reform.name}"


def _place(code: str, name: str, first_gregorian: str, confidence: str, note: str) -> Reform:
    year, month, day = map(int, first_gregorian.split("-"))
    note = f"{places.CAUTIONS[confidence]} {note}".strip()
    before: CalendarName = "swedish" if code in places.KEPT_SWEDISH_CALENDAR else "julian"
    return Reform(code, name, note, (year, month, day), before)


JULIAN = Reform("julian", "Julian", "Julian on every day.", None, "julian")
GREGORIAN = Reform("gregorian", "Gregorian", "Gregorian on every day.", None, "gregorian")
_PLACES = tuple(_place(*row) for row in places.PLACES)
_BY_CODE = {one.code: one for one in (*_PLACES, JULIAN, GREGORIAN)}
# Each name as written, in lower case and in capitals, so that most calls need only one look-up.
BY_SPELLING = {
    cased: _BY_CODE[code]
    for spelling, code in SPELLINGS.items()
    for cased in (spelling, spelling.lower(), spelling.upper())
}
BRITAIN = _BY_CODE["GB"]
ITALY = _BY_CODE["IT"]
