"""The legend of the table's fields and notes. `_resolving/_making.py` turns them into an
`DateExpr`.
"""

from collections.abc import Mapping
from typing import Any, Literal

# What a token may fill.
TokenField = Literal[
    "year",
    "month",
    "day",
    "era",
    "weekday",
    "season",
    "marker",  # a calendar or a style after the date: O.S.
    "heading",  # the same, before the date
    "easter",  # "before" or "after" it
    "time",  # of day, which is left out
    "second",  # the 2 of 1731/2
    "ending",  # the 80 of 1979-80
    "stem",  # the 17 of 17??
    "thousands",  # the 10 of 10,000 BC
    "tens",  # the 50 of 50. léta 20. století
    "eight_digits",  # a whole day: 18631216
    "four_digits",  # a month and a day: the 0721 of --0721
    "month_from_march",  # the 7 of 7ber
    "first_month",  # that of the end before: the November of 23/6 November/December
    "point",  # the Kalends, Nones or Ides
    "roman_month",  # and their month
    "one",  # the first of two figures that are a day and a month, in either order
    "other",  # the second
]
# What several tokens may fill.
GatheredField = Literal[
    "year_parts",  # to be added up: M, DCC, XCV
    "day_parts",  # likewise: vicesimo primo
    "digits",  # of the year, to be joined: [18]20
    "day_digits",  # likewise: 1[2]
    "before_it",  # to be added up: the XII of XII Kal.
    "numerator",  # the 3 of "third quarter", for each part named
    "denominator",  # and its 4
]
# The words of a feast day. They are gathered in their order, as the one field "naming".
NamingField = Literal[
    "name",  # a word of the feast's name
    "feast_word",  # such as "day", which shows that the name is a day's
    "on_day",  # a weekday that is counted, or is part of the name
    "feria",  # the same as a number
    "nth",  # of such weekdays, or of the feast's own days
    "counted",  # how: after, before, its eve
]
# What a rule may say of an end, with no token's help.
Flag = Literal[
    # Its year.
    "lacks_century",  # it is two digits, which `within` must complete
    "lacks_year",  # it has none, which only `within` can give
    "may_be_a_year",  # so its day may instead be two digits of a year: July/04
    "era_leads",  # the era stands before the whole date, as only some languages write it
    "has_apostrophe",  # and one stands before them
    "day_then_dash",  # so they may be a later day: June 19-21
    "may_be_cut",  # its sign stands before two digits, as an apostrophe might: -45
    "era_follows",  # the other end has one, so this is a year: 10,000-8,000 BC
    "short",  # the ending must be shorter than the year that it ends
    "may_turn",  # the ending may be in the next century: 1898-02
    "dashed",  # a dash and not a slash joins the second year
    "has_both_years",  # one of them is that of the end before: Dec-Jan 1984-85
    "turns",  # it is of this form only if it goes back in the year from the end before: Q4-Q1
    "is_behind",  # and this, only if the source's year is behind ours in that month
    "may_be_days",  # its two halves: 13(25) July
    "corrected",  # by an editor
    "year_first",  # it stands before the month
    # Its month and day.
    "figures",  # the month is written as a number
    "numeral",  # a Roman month stands right after the year
    "roman_first",  # a Roman month begins the date
    "republican_month",
    "numbers_its_days",  # the nth is that of a feast's own days: annandag påsk
    "needs_a_month",  # without one, its mark is more likely something else: 1650, s.n.
    "may_count",  # the day may instead count the weekdays: 3rd Sunday in June
    # Longer spans, and parts of them.
    "abridged",  # only a letter says that it is a century
    "lacks_its_noun",  # only a part before it does: pocz. XX
    "is_early",  # by the in. of s. xiii in., which only a century takes
    "hundreds",  # after a round hundred, its word for a decade names the century
    "vague",  # early, mid or late
    "paired",  # two shares have one noun, and so must be in order: 2nd or 3rd quarter
    "of_a_year",  # the shares cannot be those of a century: trimestre
    "quarters",  # the shares are quarters, though no word says so: Q2
    "names_quarter",  # the month stands for the quarter that it ends: Mar Qtr
    "open",  # only a dash says that the other end is open: 1869-
]
Choice = Literal["calendar", "unit", "sign", "link", "takes"]  # a note that has a value

Field = TokenField | GatheredField | NamingField | Flag | Choice | Literal["naming"]
Captures = Mapping[Field, Any]  # of one end, by its rules and its tokens
