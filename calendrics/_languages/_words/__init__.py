"""The words of each language, one file each, all model-compiled. The grammar's rules use them.

A list gives the spellings of each kind of word. Letter case and accents do not matter in a text,
and a spelling's own full stops and spaces are optional. A word may be listed under several kinds.
`_parsing/_tokens/_kinds.py` explains each kind, and says which are listed by their values.

Ten languages also have a WORDING: the templates that `format_date` writes, in words from the lists.

    each doubt, each open kind   "about {}", "before {}"
    "between", "and"             the two ends of one event
    "starts", "ends"             the two ends of a state that lasted
    "near"                       "about" beside a bound: vor etwa 1700
    "roughly"                    "about" for a whole range: etwa zwischen 1700 und 1710

Three templates with bars between them are for a year, a month and a day. ELISIONS are patterns to
replace in the finished text.
"""

from collections.abc import Iterable, Mapping
from typing import Any

Spellings = str | Iterable[str]  # one string has commas between them
Words = Mapping[str, Spellings | Mapping[Any, Spellings]]
Wording = Mapping[str, str]

SIGNS: Wording = {  # for a language that has no wording
    **dict.fromkeys(("about", "calculated", "estimated"), "~{}"),
    "interpreted": "[{}]",
    "uncertain": "?{}",
    **dict.fromkeys(("before", "to"), "≤ {}"),
    **dict.fromkeys(("after", "from"), "≥ {}"),
    **dict.fromkeys(("between", "starts"), "{}"),
    **dict.fromkeys(("and", "ends"), "– {}"),
}

BC, AD = "BC", "AD"
JULIAN_MARKER, GREGORIAN_MARKER, OLD_STYLE, NEW_STYLE = "Julian", "Gregorian", "O.S.", "N.S."
SWEDISH_MARKER = "Swedish"  # in GEDCOM and Gramps: elsewhere the word most often names a people
FRENCH_OLD_STYLE, FRENCH_NEW_STYLE = "v. st.", "n. st."  # the old year most often began at Easter
WINTER, SPRING, SUMMER, AUTUMN = 0, 4, 7, 10
LAST = -1  # the value of "last" in place of a Sunday's number
BLANK = -1  # the value of xx or ?? in place of a day or a month

QUAKER_MONTHS = "Quaker months are not read, since their first was March until 1752: name the month"
FEAST_DAYS = "feast days are not read in this language: write the day of the month"
REGNAL_YEARS = (
    "a regnal year is read only for a sovereign of England or Britain, in a form such as "
    "'12 Edw. III' or 'the 12th year of our reign, 1660'. Those of popes, other countries' rulers "
    "and the exchequer are not: write the year of our era"
)

A_DASH_CUTS_A_YEAR = ("da", "fi", "fo", "is", "nb", "nn", "no", "sv")  # "3 maj -45" is in 1945
AN_ERA_LEADS_THE_DATE = ("az", "tr")  # "MS 19 Ağustos 14" is in AD 14
ROUND_YEARS_NAME_CENTURIES = ("it", "nl")  # "fine del 1700" may be the end of the 1700s
HUNDREDS_LACK_THE_THOUSAND = ("it",)  # and so may "fine 700"


def other_calendar(name: str) -> str:
    return f"the calendar {name} is not supported: convert the date to Julian or Gregorian"


def inflected(stems: str, endings: str) -> list[str]:
    """Return each stem with each ending. A dash among the endings stands for the bare stem."""
    return [stem + ending.strip("-") for stem in stems.split() for ending in endings.split()]


def numbered(stems: str, endings: str = "-") -> dict[int, list[str]]:
    """Return the spellings of months or ordinals by their numbers, given one stem for each."""
    return {number: inflected(stem, endings) for number, stem in enumerate(stems.split(), 1)}


def months(*cases: str) -> dict[int, tuple[str, ...]]:
    """Return each month's spellings by its number, given the twelve names in each case."""
    return dict(enumerate(zip(*map(str.split, cases), strict=True), 1))
