"""What a text says, as small values. A `DateExpr` is a year, and some of its days.

They are named tuples, which are frozen, and quicker to make than attrs classes.
"""

from typing import Literal, NamedTuple

from calendrics._customs._feasts import Feast
from calendrics._customs._roman_days import Point
from calendrics._customs._year_start import YearStart
from calendrics._languages._words import BC
from calendrics._parsing._refusals import WrongParseError


class SecondYear(NamedTuple):
    """The 1732 of 1731/2, or the 1799 of 17??. A "leading slash" stands before the month."""

    number: int
    shown_by: Literal["slash", "leading slash", "dash", "unknown digits"] = "slash"


class YearNumber(NamedTuple):
    """A year in full, before its era or the start of the year is applied."""

    number: int
    era: str | None = None  # BC or AD
    start: YearStart | None = None  # of the year, unless the number is known to be ours
    second: SecondYear | None = None
    is_corrected: bool = False  # by an editor

    @property
    def signed(self) -> int:
        return 1 - self.number if self.era == BC else self.number

    @property
    def is_dashed(self) -> bool:
        return self.second is not None and self.second.shown_by == "dash"


class ShortYear(NamedTuple):
    """The 95 of 15 June 95, whose century only `within` can give."""

    digits: YearNumber  # its second year is yet to be worked out
    second: str  # the 2 of 31/2
    is_dashed: bool
    has_apostrophe: bool
    stands_first: bool  # before the month
    may_end_a_range: bool  # of days: June 19-21


class LastDigits(NamedTuple):
    """The 80 of 1979-80."""

    digits: str
    era: str | None
    must_be_shorter: bool  # than the year that they end
    may_turn: bool  # they may be in the next century: 1898-02


class MonthAndDay(NamedTuple):
    """A day, a month, or with neither the whole year. Either is 0 if it is said to be unknown."""

    month: int | None = None
    day: int | None = None
    month_as: Literal["name", "figure", "figure before its day"] = "name"
    weekday: int | None = None  # from Sunday, to be checked
    easter: str | None = None  # "before" or "after" it


class Portion(NamedTuple):
    """Some halves, thirds or quarters. With none it is a word such as "early", or the whole."""

    nths: tuple[int, ...] = ()  # the 3 of "third quarter", for each that is named. 0 is the last
    wholes: tuple[int, ...] = ()  # and its 4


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
    days: int  # back from the point, which is itself 1
    point: Point
    month: int  # the point's
    label: MonthAndDay  # what else the text says of the day, to be checked


class Step(NamedTuple):
    """One count from a feast. With "in" and "day of", it is part of the feast's own name."""

    how: str  # "in", "day of", "after", "before", "within", or a value of SHIFT
    weekday: int | None = None
    nth: int | None = None
    is_feria: bool = False  # the weekday is written as a number


class FeastDay(NamedTuple):
    feasts: tuple[Feast, ...]  # all that its name may mean
    steps: tuple[Step, ...]  # from the feast outwards
    label: MonthAndDay  # what else the text says of the day, to be checked
    may_be_a_season: bool  # Christmas 1950
    may_be_the_era: bool  # after the nativity of Christ
    words: frozenset[str]  # of its name, as the table of feasts has them
    is_latin: bool


DayExpr = MonthAndDay | Century | Decade | Season | PartOfYear | OtherDay | RomanDay | FeastDay


class Marker(NamedTuple):
    """A calendar or a style, such as O.S."""

    name: str
    leads: bool = False  # it stands before its date, and so no other end shares it


class DateExpr(NamedTuple):
    year: YearNumber | ShortYear | LastDigits | None
    days: DayExpr
    marker: Marker | None = None

    @property
    def full_year(self) -> YearNumber:
        if not isinstance(self.year, YearNumber):
            raise WrongParseError("it has no year")
        return self.year

    @property
    def era(self) -> str | None:
        return self.year.era if isinstance(self.year, (YearNumber, LastDigits)) else None

    @property
    def month(self) -> int | None:
        return (
            self.days.month if isinstance(self.days, (MonthAndDay, PartOfYear, OtherDay)) else None
        )

    @property
    def day(self) -> int | None:
        return self.days.day if isinstance(self.days, (MonthAndDay, OtherDay)) else None

    @property
    def is_in_figures(self) -> bool:
        return isinstance(self.days, MonthAndDay) and self.days.month_as != "name"

    @property
    def marker_name(self) -> str | None:
        return self.marker.name if self.marker else None

    @property
    def shared_marker(self) -> Marker | None:
        return self.marker if self.marker and not self.marker.leads else None

    def first_label(self, year: int) -> tuple[int, int, int]:
        """The first day that it names, if it is in that year."""
        return year, self.month or 1, self.day or 1

    def in_year(self, year: YearNumber) -> "DateExpr":
        return DateExpr(year, self.days, self.marker)

    def counted_from(self, start: YearStart | None) -> "DateExpr":
        return self.in_year(self.full_year._replace(start=start))


# "comma" parts whole dates, and "listed" the days or months of one year. "double" joins two
# labels of one day, and "gloss" leads a second date in brackets.
Link = Literal["", "to", "dash", "or", "and", "before", "comma", "listed", "double", "gloss"]
Lender = Literal["", "next", "previous", "both"]


class Join(NamedTuple):
    """How an end stands to its neighbours."""

    link: Link = ""  # to the end before it
    takes: Lender = ""  # the end that lends it what it lacks
    shares_two_years: bool = False  # with the end before it: Dec-Jan 1984-85
    must_turn: bool = False  # it goes back in the year from the end before it: Q4-Q1
