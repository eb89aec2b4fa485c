"""The words and checks that parsing and writing GEDCOM share."""

from typing import NamedTuple

from calendrics._core._labels import MONTH_NAMES
from calendrics._values._when import Doubt, Kind

MONTHS = [name[:3].upper() for name in MONTH_NAMES]
KIND_OF_KEYWORD: dict[str, Kind] = {
    "BEF": "before",
    "AFT": "after",
    "BET": "between",
    "FROM": "from",
    "TO": "to",
}
LINKS = {"BET": "AND", "FROM": "TO"}
DOUBT_OF_KEYWORD: dict[str, Doubt] = {
    "ABT": "about",
    "CAL": "calculated",
    "EST": "estimated",
    "INT": "interpreted",
}


class Fields(NamedTuple):
    """These are the numbers of one date, as they are written."""

    year: int
    month: int | None
    day: int | None
    is_bc: bool
    is_foreign: bool = False  # it is of the Hebrew or the Republican calendar


def is_unclear(end: Fields, digits: str, other: Fields) -> bool:
    """Return whether a year of one or two digits might be read as a day or a shortened year."""
    if len(digits) > 2 or end.is_bc or end.is_foreign:
        return False
    may_be_day = end.day is None and other.day is not None and int(digits) <= 31
    may_be_shortened = other.year >= 1000 and not (other.is_bc and end.month)
    return may_be_day or (may_be_shortened and not other.is_foreign)
