"""What a text says about one date, before any day is worked out.

A `DateExpr` is a written year, and some days of it: "Easter" and "1700", or "3 May" and "'52". Any
kind of day goes with any kind of year. The kinds of year are in `_resolving/_years`.

Most of these types are named tuples, which are frozen, and quicker to make than attrs classes.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import ClassVar, Literal, NamedTuple

from calendrics._core._counting import Label
from calendrics._core._reform import Reform
from calendrics._customs._feasts import Feast
from calendrics._customs._roman_days import Point
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, Problem
from calendrics._values._periods import Extent


class Run(NamedTuple):
    """An unbroken run of days that a written year may mean.

    Its edges are labels, so that a day that never was, such as 30 February, still falls inside it
    and gets its own error.
    """

    first: Label
    stop: Label  # of the day after its last
    calendar: Reform
    year: YearExpr  # the one year that it belongs to
    rank: int = 0  # a run counts only if the day is in none of a higher rank
    is_partial: bool = False  # it is only for a day or a month, and never stands for the whole year
    why_unclear: ImpossibleError | None = None  # what to say if the day is here and elsewhere too
    problem: ImpossibleError | None = None  # why no date in it is accepted

    def has(self, label: Label) -> bool:
        return self.first <= label < self.stop

    @property
    def our_years(self) -> range:
        """The years from January that it touches."""
        stop_year = self.stop[0]
        return range(self.first[0], stop_year if self.stop == (stop_year, 1, 1) else stop_year + 1)


class YearExpr(ABC):
    """A year as it is written. Each kind says which runs of days it may mean."""

    __slots__ = ()

    # Whether it may be the year of the feast, and not of the day: the Friday after Christmas 1351.
    may_be_the_feasts: ClassVar[bool] = True

    @abstractmethod
    def runs(self, expr: DateExpr, options: Options) -> Iterable[Run]:
        """Return each run of days that this year may mean, the likeliest first."""

    def why_not_found(self, expr: DateExpr, options: Options) -> Problem:
        """Return the error for a day that is in none of its runs."""
        return ImpossibleError("the year so numbered had no such day")

    def why_not(self, days: Extent) -> ImpossibleError | None:
        """Return an error if something else that is written with the year rules out these days."""
        return None

    def as_two_years(self) -> tuple[YearExpr, YearExpr] | None:
        """Return its years, if it has two that the ends of a range may share out: 1698/9."""
        return None

    def beside(self, lender: YearExpr) -> YearExpr:
        """Return this year with any part that it leaves to the year of a range's other end."""
        return self

    def as_lent(self) -> YearExpr:
        """Return the year that another date of its range may borrow."""
        return self

    @property
    def may_be_from_lady_day(self) -> bool:
        """Whether a wrong weekday may show that the source's year began on 25 March."""
        return False

    @property
    def may_be_a_range(self) -> bool:
        """Whether the text may mean all of its runs, so that `within` must not pick one."""
        return False

    @property
    def written_era(self) -> str | None:
        return None


MonthAs = Literal["name", "figure", "figure before its day"]  # how a month is written


class MonthAndDay(NamedTuple):
    """A day, a month, or with neither the whole year. Either is 0 if it is said to be unknown."""

    month: int | None = None
    day: int | None = None
    month_as: MonthAs = "name"
    weekday: int | None = None  # from Sunday, to be checked
    easter: str | None = None  # "before" or "after" it
    blank: Literal["day", "month"] | None = None  # which of them is written as xx or ??


_NO_LABEL = MonthAndDay()


class Portion(NamedTuple):
    """Some halves, thirds or quarters. With none it is a word such as "early", or the whole."""

    numerators: tuple[int, ...] = ()  # the 3 of "third quarter", for each part. 0 is the last
    denominators: tuple[int, ...] = ()  # and its 4


class Century(NamedTuple):
    """The year's number is that of a century."""

    portion: Portion
    tens: int | None = None  # its decade: the 50 of 50. léta 20. století
    is_abridged: bool = False  # only a letter says that it is a century


class Decade(NamedTuple):
    """The year's number is the first of a decade."""

    portion: Portion
    names_hundreds: bool  # after a round hundred, its word is the usual one for the century


class Season(NamedTuple):
    middle: int  # its month, or WINTER


class PartOfYear(NamedTuple):
    portion: Portion
    month: int | None = None  # by which it is named: Mar Qtr
    may_be_of_a_century: bool = False  # if the year is round: fine del 1700


class OtherDay(NamedTuple):
    """A day, a month or the whole year of another calendar, by which the year is numbered too."""

    calendar: Literal["republican", "hebrew"]
    month: int | None = None
    day: int | None = None
    weekday: int | None = None


class RomanDay(NamedTuple):
    days: int  # back from the point, which is itself 1. The day after it is 0
    point: Point
    month: int  # the point's
    label: MonthAndDay  # what else the text says of the day, to be checked


class CountedDay(NamedTuple):
    """The second Sunday in May or, with no weekday, the last day of August."""

    nth: int  # or LAST
    weekday: int | None
    month: int
    label: MonthAndDay  # what else the text says of the day, to be checked


class Step(NamedTuple):
    """One count from a feast. With "in" and "day of", it is part of the feast's own name."""

    how: str  # "in", "day of", "after", "before", "within", "old", or a value of SHIFT
    weekday: int | None = None
    nth: int | None = None
    is_feria: bool = False  # the weekday is written as a number


class FeastDay(NamedTuple):
    feasts: tuple[Feast, ...]  # all that its name may mean
    steps: tuple[Step, ...]  # from the feast outwards
    label: MonthAndDay  # what else the text says of the day, to be checked
    is_only_a_name: bool  # with no word such as "day", and no count or date
    may_be_a_season: bool  # Christmas 1950
    may_be_the_era: bool  # after the nativity of Christ
    words: frozenset[str]  # of its name, as the table of feasts has them
    is_latin: bool
    editors_date: tuple[int, int] | None  # the feast's month and day, if a bracket gives them


NamedDay = RomanDay | CountedDay | FeastDay
DayExpr = MonthAndDay | Century | Decade | Season | PartOfYear | OtherDay | NamedDay


class Marker(NamedTuple):
    """A calendar marker, such as O.S."""

    name: str
    leads: bool = False  # it stands before its date, and so no other date shares it


class DateExpr(NamedTuple):
    """One written date."""

    year: YearExpr | None  # None until it is borrowed from another date of the range
    days: DayExpr
    marker: Marker | None = None

    @property
    def era(self) -> str | None:
        return self.year.written_era if self.year else None

    @property
    def month(self) -> int | None:
        if isinstance(self.days, (MonthAndDay, PartOfYear, OtherDay)):
            return self.days.month
        return None

    @property
    def day(self) -> int | None:
        return self.days.day if isinstance(self.days, (MonthAndDay, OtherDay)) else None

    @property
    def label(self) -> MonthAndDay:
        """The month, day and weekday that are written, even if only beside a named day."""
        if isinstance(self.days, NamedDay):
            return self.days.label
        return self.days if isinstance(self.days, MonthAndDay) else _NO_LABEL

    @property
    def is_in_figures(self) -> bool:
        return isinstance(self.days, MonthAndDay) and self.days.month_as != "name"

    @property
    def marker_name(self) -> str | None:
        return self.marker.name if self.marker else None

    @property
    def shared_marker(self) -> Marker | None:
        return self.marker if self.marker and not self.marker.leads else None

    def first_label(self, year: int) -> Label:
        """Return the first day of its written month and day, in that year."""
        return year, self.month or 1, self.day or 1

    def in_year(self, year: YearExpr) -> DateExpr:
        return DateExpr(year, self.days, self.marker)


# "comma" parts whole dates, and "listed" the days or months of one year. "double" joins two
# labels of one day, and "gloss" leads a second date in brackets.
Link = Literal["", "to", "dash", "or", "and", "before", "comma", "listed", "double", "gloss"]
Lender = Literal["", "next", "previous", "both"]


class Join(NamedTuple):
    """How a date stands to its neighbours in a range or a list."""

    link: Link = ""  # to the date before it
    takes: Lender = ""  # the date that lends it what it lacks
    shares_two_years: bool = False  # with the date before it: Dec-Jan 1984-85
    must_turn: bool = False  # it goes back in the year from the date before it: Q4-Q1
