"""What the rules of the grammar can capture about one date, grouped by the part that it serves.

A token fills a *field*: `day:SHORT` puts that token's value in `day`. A field that is a tuple
gathers the values of several tokens. A rule sets a *note* by itself: `[vague]`, `[unit=century]`.
`_resolving/_making.py` turns the captures into a `DateExpr`.
"""

from typing import Literal

from calendrics._customs._roman_days import Point
from calendrics._parsing._expressions import Lender, Link
from calendrics._parsing._tokens._day_names import NameWord

# The fields that one token fills.
SingleField = Literal[
    "year", "era", "second", "ending", "stem", "thousands", "eight_digits",
    "month", "day", "weekday", "easter", "time", "four_digits", "month_from_march", "one", "other",
    "first_month", "marker", "heading", "point", "roman_month", "season", "tens",
    "feast_month", "feast_day", "counted_month", "which_in_month", "counted_weekday",
]  # fmt: skip
# Those that gather several.
GatheredField = Literal[
    "year_parts", "digits", "day_parts", "day_digits", "before_it", "numerator", "denominator",
    "indiction",
]  # fmt: skip
# The words of a feast day, which are gathered in `naming`.
NamingField = Literal[
    "name",  # a word of the feast's name
    "feast_word",  # such as "day", which shows that the name is a day's
    "on_day",  # a weekday that is counted, or is part of the name
    "feria",  # the same as a number
    "nth",  # which of those weekdays, or of the feast's own days
    "counted",  # how the day is counted from the feast: after, before, its eve
]
# The words of a regnal year, which are gathered in `reigns`.
ReignField = Literal[
    "regnal_year",  # the 12 of 12 Edward III. A session has several
    "regnal_part",  # the same in Latin words, to be added up: vicesimo secundo
    "sovereign",
    "sovereigns_numeral",  # the III
]
Field = SingleField | GatheredField | NamingField | ReignField


class YearCaptures:
    """How the year is written."""

    year: int | None = None
    era: str | None = None
    second: str = ""  # the 2 of 1731/2
    ending: str = ""  # the 80 of 1979-80
    stem: str = ""  # the 17 of 17??
    thousands: int | None = None  # the 10 of 10,000 BC
    eight_digits: str = ""  # a whole day: 18631216
    year_parts: tuple[int, ...] = ()  # to be added up: M, DCC, XCV
    digits: tuple[str, ...] = ()  # to be joined: [18]20
    indiction: tuple[int, ...] = ()  # to be added up: quinta decima

    sign: Literal[-1, 1] | None = None
    calendar: Literal["republican", "hebrew"] | None = None
    corrected: bool = False  # by an editor
    dashed: bool = False  # a dash and not a slash joins the second year
    year_first: bool = False  # it stands before the month
    era_leads: bool = False  # the era stands before the whole date, as only some languages write it
    era_follows: bool = False  # the next date has an era, so this is a year: 10,000-8,000 BC
    numeral: bool = False  # a Roman month stands right after the year
    may_be_cut: bool = False  # its sign stands before two digits, as an apostrophe might: -45
    may_be_days: bool = False  # its two halves may be two days: 13(25) July
    is_behind: bool = False  # the rule holds only if the source's year is behind ours in that month
    short: bool = False  # the ending must be shorter than the year that it ends
    may_turn: bool = False  # the ending may be in the next century: 1898-02
    lacks_century: bool = False  # it is two digits, which `within` must complete
    has_apostrophe: bool = False  # one stands before those digits
    day_then_dash: bool = False  # those digits may be a later day: June 19-21
    lacks_year: bool = False  # there is none, so `within` must give it
    may_be_a_year: bool = False  # then the day may instead be two digits of a year: July/04


class ReignCaptures:
    """A regnal year. Any year AD beside it is in `YearCaptures`."""

    reigns: tuple[tuple[ReignField, str | int], ...] = ()  # in the order of the text
    is_cited: bool = False  # it is only a number and a name, as a book of the Bible may be
    is_initial: bool = False  # the name is one letter, as in a library's shelfmark: 12 E. IV
    is_term: bool = False  # a law term stands before it


class LabelCaptures:
    """The month and the day, and what else is said of that day."""

    month: int | None = None
    day: int | None = None
    weekday: int | None = None
    easter: str | None = None  # "before" or "after" it
    time: bool = False  # it has a time of day that is later than midnight
    one: int | None = None  # the first of two figures that are a day and a month, in either order
    other: int = 0  # the second
    four_digits: int | None = None  # a month and a day: the 0721 of --0721
    month_from_march: int | None = None  # the 7 of 7ber
    first_month: int | None = None  # that of the date before: the November of 23/6 Nov./Dec.
    day_parts: tuple[int, ...] = ()  # to be added up: vicesimo primo
    day_digits: tuple[str, ...] = ()  # to be joined: 1[2]

    figures: bool = False  # the month is written as a number
    day_in_words: bool = False  # such a word may also be a Sunday's name: Quinquagesima
    roman_first: bool = False  # a Roman month begins the date
    republican_month: bool = False
    may_count: bool = False  # the day may instead count the weekdays: 3rd Sunday in June


class MarkerCaptures:
    """A calendar marker, such as O.S."""

    marker: str | None = None  # after the date
    heading: str | None = None  # before the date
    needs_a_month: bool = False  # without one, it is more likely something else: 1650, s.n.


class RomanDayCaptures:
    """A day such as XII Kal. Jun."""

    point: Point | None = None
    roman_month: int = 0
    before_it: tuple[int, ...] = ()  # to be added up: the XII
    day_after: bool = False  # postridie


class CountedDayCaptures:
    """A day such as the second Sunday in May, or the last day of August."""

    counted_month: int | None = None
    which_in_month: int = 0
    counted_weekday: int | None = None


class FeastCaptures:
    """A day that is named by a feast."""

    naming: tuple[tuple[NamingField, NameWord | str | int], ...] = ()  # in the order of the text
    feast_month: int | None = None  # an editor's date for the feast: St. Martin [11 Nov.]
    feast_day: int | None = None
    numbers_its_days: bool = False  # the nth is that of a feast's own days: annandag påsk


class PartCaptures:
    """A century, a decade or a season, and a part of any period."""

    season: int | None = None
    tens: int | None = None  # the 50 of 50. léta 20. století
    numerator: tuple[int, ...] = ()  # the 3 of "third quarter", for each part that is named
    denominator: tuple[int, ...] = ()  # and its 4

    unit: Literal["century", "decade"] | None = None
    abridged: bool = False  # only a letter says that it is a century
    lacks_its_noun: bool = False  # only a part before it says so: pocz. XX
    is_early: bool = False  # by the in. of s. xiii in., which only a century takes
    hundreds: bool = False  # after a round hundred, its word for a decade names the century
    vague: bool = False  # early, mid or late
    paired: bool = False  # two parts have one noun, and so must be in order: 2nd or 3rd quarter
    of_a_year: bool = False  # the parts cannot be those of a century: trimestre
    quarters: bool = False  # the parts are quarters, though no word says so: Q2
    names_quarter: bool = False  # the month stands for the quarter that it ends: Mar Qtr


class JoinCaptures:
    """How the date stands to its neighbours in a range or a list."""

    link: Link = ""
    takes: Lender = ""
    has_both_years: bool = False  # one of them is that of the date before: Dec-Jan 1984-85
    turns: bool = False  # the rule holds only if New Year lies between the two dates: Q4-Q1
    open: bool = False  # only a dash says that the other end is open: 1869-


class Captures(
    YearCaptures,
    ReignCaptures,
    LabelCaptures,
    MarkerCaptures,
    RomanDayCaptures,
    CountedDayCaptures,
    FeastCaptures,
    PartCaptures,
    JoinCaptures,
):
    """All that is captured about one date. What no rule captured keeps its default."""
