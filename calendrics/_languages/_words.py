"""The form in which a language lists its words, and the kinds of word that there are.

Inside a date:
    month, weekday   1 to 12; 0 to 6 from Sunday
    era              BC or AD
    calendar         one of the three marks
    easter           "before" or "after"
    filler           means nothing; "anno" lets a short Roman numeral be a year
    ordinal          the ending of an English day: 14th
    ending           the ending of a Latin number: 17ma
    ber              the ending of a numbered month: 8bris
    number           an ordinal in words, with its Latin gender: (17, "a")
    unit             "decade" or "century"
    refused          why a text with this word is not read

Around a date:
    doubt, kind      as `When` has them; the kind "opener" means "from" only if "to" follows
    link             "and", "to" or "or"
    vague            early, mid and late, which narrow nothing
"""

from collections.abc import Iterable, Mapping
from typing import Any

# By kind, then by value: the spellings, as a list or as one string with commas. A spelling's own
# full stops and spaces are optional in a text, and its accents and letter case do not matter.
Words = Mapping[str, Mapping[Any, str | Iterable[str]]]

AROUND_A_DATE = ("doubt", "kind", "link", "vague")
BC, AD = "BC", "AD"
OLD_STYLE, JULIAN_MARK, GREGORIAN_MARK = "O.S.", "Julian", "N.S."
QUAKER_MONTHS = "Quaker months are not read, since their first was March until 1752: name the month"


def other_calendar(name: str) -> str:
    return f"the calendar {name} is not supported: only Julian and Gregorian are"


def inflected(stems: str, endings: str) -> list[str]:
    """Each stem with each ending. A dash is no ending."""
    return [stem + ending.strip("-") for stem in stems.split() for ending in endings.split()]
