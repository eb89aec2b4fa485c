"""What one end of a text says, what the caller said about it, and why it may be impossible."""

from typing import Any, NamedTuple

from calendrics._core._counting import Label
from calendrics._core._reform import Reform
from calendrics._languages._english import ENGLISH
from calendrics._languages._language import Language, OtherCount
from calendrics._languages._words import BC
from calendrics._values._year_start import YearStart


class Options(NamedTuple):
    reform: Reform
    order: str | None = None
    start: YearStart | None = None
    language: Language = ENGLISH
    other_count: OtherCount | None = None
    duals_are_julian: bool = False  # whatever the mark or the reform, as in GEDCOM files
    wants_a_day: bool = False


class Written:
    """One day, month or year. The forms name these fields, and most keep their defaults."""

    year: int | None = None  # the number, before its era or the start of the year is applied
    month: int | None = None
    day: int | None = None
    era: str | None = None
    mark: str | None = None
    heading: str | None = None  # a mark before the date, which the other end never shares
    weekday: int | None = None
    easter: str | None = None
    start: YearStart | None = None
    second = ""  # the 2 of 1731/2
    second_year: int | None = None
    calendar = ""  # if it is the Republican or the Hebrew

    # Numbers that `_numbers` has yet to put together or tell apart.
    year_parts: tuple[int, ...] = ()  # M, DCC, XCV
    day_parts: tuple[int, ...] = ()
    digits: tuple[str, ...] = ()  # [18]20
    day_digits: tuple[str, ...] = ()
    thousands = 0
    sign = 0
    stem = ""  # 17??
    month_from_march: int | None = None
    one: int | None = None  # a day and a month, in either order
    other = 0

    # Longer spans, and parts of them.
    unit = ""  # "century" or "decade"
    season: int | None = None
    share: tuple[int, ...] = ()  # the 3 of "third quarter"; 0 is the last
    shares: tuple[int, ...] = ()  # and its 4

    # Its place in a range.
    link = ""  # to the end before it
    takes = ""  # "next" or "previous": the end from which it borrows what it lacks
    ending = ""  # the 80 of 1979-80
    first_month: int | None = None  # the November of 23/6 November/December

    # What the form shows.
    year_first = figures = dashed = corrected = vague = open = abridged = False
    republican_month = names_quarter = quarters = short = may_turn = may_count = False
    numeral = False  # a Roman month stands right after the year
    is_julian = False

    @property
    def any_mark(self) -> str | None:
        return self.mark or self.heading

    def first_label(self, year: int) -> Label:
        """The first day that it names, if it is in that year."""
        return year, self.month or 1, self.day or 1

    def signed(self, year: int) -> int:
        return 1 - year if self.era == BC else year

    def but(self, **changes: Any) -> "Written":
        other = Written()
        other.__dict__ = self.__dict__ | changes
        return other


GATHERED = ("year_parts", "day_parts", "digits", "day_digits", "share", "shares")


class ImpossibleError(Exception):
    """Why a fit has no reading. It never leaves step 3, which hands it on as a value."""


class TwoReadingsError(ImpossibleError):
    """The caller wants one day, and the fit may mean either of two."""


class MisfitError(ImpossibleError):
    """The numbers show that the text is not of this form after all, though it may be of another."""
