"""What one end of a text says, what the caller said about it, and why it may be impossible."""

from typing import Any, Literal

import attrs

from calendrics._core._counting import Label
from calendrics._core._reform import Reform
from calendrics._languages._english import ENGLISH
from calendrics._languages._language import Language, OtherCount
from calendrics._languages._words import BC
from calendrics._parsing._within import Within
from calendrics._values._year_start import YearStart

# "comma" parts whole dates, and "listed" the days or months of one year. "double" joins two
# labels of one day, and "gloss" leads a second date in brackets.
Link = Literal["", "to", "dash", "or", "and", "before", "comma", "listed", "double", "gloss"]


@attrs.define(eq=False)  # never changed, but a frozen class takes twice as long to make
class Options:
    """The caller's arguments, checked."""

    reform: Reform
    order: str | None = None
    start: YearStart | None = None
    language: Language = ENGLISH
    other_count: OtherCount | None = None  # the language's, unless the text is known to be ours
    within: Within | None = None
    duals_are_julian: bool = False  # whatever the mark or the reform, as in GEDCOM files
    wants_a_day: bool = False  # so two readings are an error, and not a cover
    wants_a_month: bool = False  # so the two digits of May-12 are no day

    def but(self, **changes: Any) -> "Options":
        return attrs.evolve(self, **changes)


class Written:
    """One day, month or year, as a text has it. The table of forms names these fields.

    Most keep their defaults, so those live in the class: an instance costs only what it sets.
    """

    year: int | None = None  # the number, before its era or the start of the year is applied
    month: int | None = None  # 0 if the text says that it is unknown
    day: int | None = None  # likewise
    era: str | None = None  # BC or AD
    mark: str | None = None  # a calendar or a style after the date: O.S.
    heading: str | None = None  # a mark before the date, which the other end never shares
    weekday: int | None = None  # from Sunday, to be checked
    easter: str | None = None  # "before" or "after" it
    start: YearStart | None = None  # of the year, unless the number is known to be ours
    second: str = ""  # the 2 of 1731/2
    second_year: int | None = None  # the 1732 that it stands for
    calendar: Literal["", "republican", "hebrew"] = ""  # empty for the Julian and the Gregorian

    # Numbers that `_numbers` has yet to put together or tell apart.
    year_parts: tuple[int, ...] = ()  # to be added up: M, DCC, XCV
    day_parts: tuple[int, ...] = ()  # likewise: vicesimo primo
    digits: tuple[str, ...] = ()  # of the year, to be joined: [18]20
    day_digits: tuple[str, ...] = ()  # likewise: 1[2]
    thousands: int = 0  # the 10 of 10,000 BC
    sign: Literal[-1, 0, 1] = 0  # of the year, if one is written
    eight_digits: str = ""  # a whole day: 18631216
    lacks_century: bool = False  # the year is two digits, which `within` must complete
    has_apostrophe: bool = False  # and one stands before them
    may_be_cut: bool = False  # its sign stands before two digits, as an apostrophe might: -45
    stem: str = ""  # the 17 of 17??
    month_from_march: int | None = None  # the 7 of 7ber
    one: int | None = None  # the first of two figures that are a day and a month, in either order
    other: int = 0  # the second

    # Longer spans, and parts of them.
    unit: Literal["", "century", "decade"] = ""  # what `year` numbers, if not a year
    tens: int | None = None  # the decade of that century: the 50 of 50. léta 20. století
    abridged: bool = False  # only a letter says that it is a century
    hundreds: bool = False  # after a round hundred, its word for a decade names the century
    season: int | None = None  # its middle month, or WINTER
    share: tuple[int, ...] = ()  # the 3 of "third quarter", for each part named; 0 is the last
    shares: tuple[int, ...] = ()  # and its 4
    paired: bool = False  # two shares have one noun, and so must be in order: 2nd or 3rd quarter
    of_a_year: bool = False  # the shares cannot be those of a century: trimestre
    quarters: bool = False  # the shares are quarters, though no word says so: Q2
    names_quarter: bool = False  # the month stands for the quarter that it ends: Mar Qtr
    vague: bool = False  # early, mid or late
    is_early: bool = False  # by the in. of s. xiii in., which only a century takes
    lacks_its_noun: bool = False  # only a part before it says that it is a century: pocz. XX

    # Its place in a range.
    link: Link = ""  # what joins it to the end before it
    takes: Literal["", "next", "previous", "both"] = ""  # the end that lends it what it lacks
    ending: str = ""  # the 80 of 1979-80
    era_follows: bool = False  # the other end has one, so this is a year: 10,000-8,000 BC
    short: bool = False  # the ending must be shorter than the year that it ends
    may_turn: bool = False  # the ending may be in the next century: 1898-02
    has_both_years: bool = False  # its first year is that of the end before: Dec-Jan 1984-85
    first_month: int | None = None  # the November of 23/6 November/December
    open: bool = False  # only a dash says that the other end is open: 1869-

    # What else the form shows.
    year_first: bool = False  # the year stands before the month
    figures: bool = False  # the month is written as a number
    numeral: bool = False  # a Roman month stands right after the year
    roman_first: bool = False  # a Roman month begins the date
    time: bool = False  # it has a time of day after midnight, which is left out
    day_then_dash: bool = False  # so two digits after it may be a later day: June 19-21
    dashed: bool = False  # a dash and not a slash joins the second year
    corrected: bool = False  # an editor has corrected the year
    republican_month: bool = False  # the month is one of the Republican calendar
    may_count: bool = False  # the day may instead count the weekdays: 3rd Sunday in June
    is_julian: bool = False  # it has no mark, but a dual year at the other end shows its calendar

    @property
    def number(self) -> int:
        """Its year as written, for the steps that come after it is sure to have one."""
        return self.year or 0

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


# The fields that several tokens may fill.
GATHERED = ("year_parts", "day_parts", "digits", "day_digits", "share", "shares")


class ImpossibleError(Exception):
    """Why a fit has no reading. It never leaves step 3, which hands it on as a value."""


class TwoReadingsError(ImpossibleError):
    """The caller wants one day, and the fit may mean either of two."""


class MayLackYearsError(ImpossibleError):
    """Each short year may be a day, as in Apr-05–May-05. No other fit of that rank is safe then."""


class MisfitError(ImpossibleError):
    """The numbers show that the text is not of this form after all, though it may be of another."""
