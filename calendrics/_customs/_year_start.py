"""`YearStart`: how a source numbers its years."""

import datetime
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, SupportsIndex, final

import attrs
from attrs.converters import optional  # by name, or PyInstaller would leave it out

from calendrics._core._checks import (
    MAX_YEAR,
    MIN_YEAR,
    as_int,
    as_month_number,
    as_year,
    check_choice,
    shown,
    wrong_type,
)
from calendrics._core._counting import Label
from calendrics._core._errors import CalendarError, InvalidDateError
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._reform import BRITAIN, Reform
from calendrics._core._replacing import Replaceable
from calendrics._customs._church_year import ChurchYear, Moving
from calendrics._values._date import Date, as_labelled_date, date_at
from calendrics._values._month import Month
from calendrics._values._periods import Extent
from calendrics._values._year import Year


class Style(NamedTuple):
    """The day on which the number changes, and what is added to our year on each side of it."""

    turns_on: tuple[int, int] | Literal["easter", "advent"]
    before: int
    after: int


class Habit(NamedTuple):
    """A place's style, and the last year in which it held."""

    style: str
    until: int


STYLES = {
    "january": Style((1, 1), 0, 0),
    "lady day": Style((3, 25), -1, 0),
    "march": Style((3, 1), -1, 0),
    "easter": Style("easter", -1, 0),
    "pisan": Style((3, 25), 0, 1),
    "christmas": Style((12, 25), 0, 1),
    "advent": Style("advent", 0, 1),
    "byzantine": Style((9, 1), 5508, 5509),
}
HABITS = {  # model-compiled
    "England": Habit("lady day", 1751),
    "Scotland": Habit("lady day", 1599),
    "Florence": Habit("lady day", 1749),
    "Venice": Habit("march", 1797),
}


def _key(name: str) -> str:
    return "".join(name.lower().replace("-", " ").replace("_", " ").split())


_STYLE_NAMES = {_key(style): style for style in STYLES}


def _as_style(name: str) -> str:
    if not isinstance(name, str):
        raise wrong_type("style", "a name such as 'lady day'", name)
    return _STYLE_NAMES.get(_key(name), name)


@final
@attrs.frozen(repr=False, getstate_setstate=False)
class YearStart(Replaceable):
    """A year start is the day on which a source changed the year's number, such as 25 March.

    :param style: ``"january"``, ``"lady day"`` (25 March), ``"march"`` (1 March), ``"easter"``,
        ``"pisan"`` (the 25 March before ours), ``"christmas"``, ``"advent"`` (the Advent Sunday
        before ours) or ``"byzantine"`` (1 September, and counted from the Creation).
    :param until: the last of our years in which it held. Later ones begin on 1 January.
    :raises CalendarError: if the style is not known, or is ``"byzantine"`` with an ``until``.

    >>> YearStart.of("England")
    YearStart('lady day', until=1751)
    """

    style: str = attrs.field(converter=_as_style)
    until: int | None = attrs.field(default=None, kw_only=True, converter=optional(as_year))

    def __attrs_post_init__(self) -> None:
        check_choice("style", self.style, tuple(STYLES))
        if self.style == "byzantine" and self.until is not None:
            raise CalendarError("the 'byzantine' style counts its own years, and takes no until")

    @staticmethod
    def of(name: "YearStart | str") -> "YearStart":
        """Return the year start of a style or of a place, by its name.

        :param name: a style, or England, Scotland, Florence or Venice. Letter case, spaces, hyphens
            and underscores do not matter. A ``YearStart`` is returned as it is.
        :returns: the year start. A place's has the year in which its habit ended.
        :raises CalendarError: if the name is not known.

        >>> YearStart.of("Lady-Day")
        YearStart('lady day')
        """
        if isinstance(name, YearStart):
            return name
        if not isinstance(name, str):
            raise wrong_type("year_start", "a YearStart, or a name such as 'England'", name)
        if start := _BY_KEY.get(_key(name)):
            return start
        known = ", ".join(map(repr, [*STYLES, *HABITS]))
        raise CalendarError(f"unknown start of the year {shown(name)}: use one of {known}")

    def year_of(self, date: Date | datetime.date) -> int:
        """Return the year that a source with this year start wrote for a date.

        :param date: a ``Date``, or a ``datetime.date`` as :meth:`Date.of` takes it.
        :returns: the year's number, as written.
        :raises InvalidDateError: if the style is ``"byzantine"`` and the date is before AD 1.
        :raises CalendarError: if :meth:`Date.of` refuses a ``datetime.date``.

        >>> YearStart.of("England").year_of(Date(1649, 1, 30))
        1648
        """
        date = as_labelled_date("date", date)
        if date.year not in years_of(self):
            raise InvalidDateError(
                f"{date} is before AD 1, where the 'byzantine' style begins here"
            )
        return date.year + shift_of(self, (date.year, date.month, date.day), date.reform)

    def date(
        self,
        year: SupportsIndex,
        month: SupportsIndex,
        day: SupportsIndex,
        reform: Reform | str = BRITAIN,
        *,
        repeated: Literal["raise", "earlier", "later"] = "raise",
    ) -> Date:
        """Return the date that a source with this year start meant by what it wrote.

        :param year: the year, as written.
        :param month: from 1 to 12.
        :param day: the day of the month.
        :param reform: the place whose calendar the writer used: see :class:`Reform`.
        :param repeated: ``"earlier"`` or ``"later"`` chooses, if the year had this day twice, as
            one from Easter to Easter could.
        :returns: the date, whose own year begins on 1 January.
        :raises InvalidDateError: if that year had no such day.
        :raises UnknownReformError: if the reform's name is not known.
        :raises CalendarError: if it had the day twice, and ``repeated`` is ``"raise"``.

        >>> YearStart.of("England").date(1659, 2, 29)
        Date(1660, 2, 29)
        >>> YearStart("easter").date(1551, 4, 1, repeated="later")
        Date(1552, 4, 1)
        """
        check_choice("repeated", repeated, ("raise", "earlier", "later"))
        label = year, month, day = as_int("year", year), as_month_number(month), as_int("day", day)
        dates = dates_meant(self, label, Reform.of(reform))
        if len(dates) > 1 and repeated == "raise":
            raise CalendarError(
                f"the year {year} of {self!r} had {day} {MONTH_NAMES[month - 1]} twice, as "
                f"{dates[0]} and {dates[1]}: YearStart.date takes repeated='earlier' or 'later'"
            )
        return dates[-1] if repeated == "later" else dates[0]

    def __repr__(self) -> str:
        return f"YearStart({self.style!r}{'' if self.until is None else f', until={self.until}'})"

    def __reduce__(self) -> tuple[Any, ...]:
        return YearStart, (self.style,), {"until": self.until}

    def __setstate__(self, keywords: dict[str, Any]) -> None:
        YearStart.__init__(self, self.style, **keywords)


def as_year_start(value: YearStart | str | None) -> YearStart | None:
    return None if value is None else YearStart.of(value)


def turn_of(start: YearStart, year: int, reform: Reform) -> Label:
    """Return the day in our year on which the style's number changes."""
    turns_on = STYLES[start.style].turns_on
    if isinstance(turns_on, str):
        sunday = ChurchYear(year, reform, reform).day_of(Moving(turns_on))
        return sunday.year, sunday.month, sunday.day
    return (year, *turns_on)


def shift_of(start: YearStart, label: Label, reform: Reform) -> int:
    """Return what a source adds to our year on a day, whether or not that day existed."""
    year, _, _ = label
    if start.until is not None and year > start.until:
        return 0
    style = STYLES[start.style]
    return style.before if label < turn_of(start, year, reform) else style.after


def years_meant(start: YearStart, written: Label, reform: Reform) -> list[int]:
    """Return each year of ours in which the month and day would be so written."""
    year, month, day = written
    years = [
        ours
        for ours in years_near(start, year)
        if ours + shift_of(start, (ours, month, day), reform) == year
    ]
    if len(years) > 1:  # a day that only one of them had is no repeat
        had_it = [ours for ours in years if day in _day_numbers(ours, month, reform)]
        return had_it or years[:1]
    return years


def _day_numbers(year: int, month: int, reform: Reform) -> Sequence[int]:
    _, days = reform._timeline.month(year, month)
    return days


def dates_meant(start: YearStart, written: Label, reform: Reform) -> list[Date]:
    """Return the one or two dates that were so written, the earlier first."""
    year, month, day = written
    as_month_number(month)
    dates = [Date(ours, month, day, reform) for ours in years_meant(start, written, reform)]
    if not dates:
        raise never_written(start, year, f"{shown(day)} {MONTH_NAMES[month - 1]}")
    return dates


def extent_meant(start: YearStart, year: int, month: int | None, reform: Reform) -> Extent:
    """Return the first and last of the days written with this year, or this year and month."""
    month = None if month is None else as_month_number(month)
    counts: list[int] = []
    for run in runs_numbered(start, year, reform):
        begins, stop = map(reform._timeline.count_on_or_after, run)
        for ours in years_near(start, year):
            days = (Year(ours, reform) if month is None else Month(ours, month, reform))._counts()
            if shared := range(max(begins, days.start), min(stop, days.stop)):
                counts += shared[0], shared[-1]
    if not counts:
        raise never_written(start, year, "days" if month is None else MONTH_NAMES[month - 1])
    first, last = date_at(counts[0], reform), date_at(counts[-1], reform)
    whole = Year.of(first) if month is None else Month.of(first)
    is_whole = (first, last) == (whole.first, whole.last)
    return Extent(whole, whole) if is_whole else Extent(first, last)


def runs_numbered(start: YearStart, written: int, reform: Reform) -> list[tuple[Label, Label]]:
    """Return each run of days that has this number, as its first label and the one after its last.

    There are two only where a source gave up a style that ran ahead of ours, such as the Pisan.
    """
    runs: list[tuple[Label, Label]] = []
    for ours in years_near(start, written):
        turn = turn_of(start, ours, reform)
        for first, stop in ((ours, 1, 1), turn), (turn, (ours + 1, 1, 1)):
            if first < stop and ours + shift_of(start, first, reform) == written:
                if runs and runs[-1][1] == first:
                    first, _ = runs.pop()
                runs.append((first, stop))
    return runs


def years_of(start: YearStart) -> range:
    """Return the years of ours that this start can number."""
    return range(1 if start.style == "byzantine" else MIN_YEAR, MAX_YEAR + 1)


def years_near(start: YearStart, written: int) -> list[int]:
    """Return the one or two years of ours that have days with this number."""
    style = STYLES[start.style]
    years = sorted({written - style.before, written - style.after})
    return [year for year in years if year in years_of(start)]


def never_written(start: YearStart, year: int, what: str) -> InvalidDateError:
    if not years_near(start, year):
        cause = "it is out of range"
    elif start.style in ("easter", "advent"):
        cause = f"it ran from one {start.style.title()} to the next"
    else:
        cause = "it was cut short"
    return InvalidDateError(
        f"the year {shown(year)} of the start {start.style!r} had no {what}: {cause}"
    )


JANUARY, LADY_DAY = YearStart("january"), YearStart("lady day")
_BY_KEY = {
    **{_key(style): YearStart(style) for style in STYLES},
    **{_key(place): YearStart(style, until=until) for place, (style, until) in HABITS.items()},
}
