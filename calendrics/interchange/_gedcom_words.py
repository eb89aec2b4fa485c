"""What the reader and the writer of GEDCOM share."""

from calendrics._core._labels import MONTH_NAMES
from calendrics._languages._words import BC
from calendrics._parsing._reader import Written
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


def is_unclear(end: Written, digits: str, other: Written) -> bool:
    """Whether a year of one or two digits might be read as a day, or as a shortened year."""
    if len(digits) > 2 or end.era == BC or end.calendar:
        return False
    may_be_day = end.day is None and other.day is not None and int(digits) <= 31
    may_be_shortened = other.number >= 1000 and not (other.era == BC and end.month)
    return may_be_day or (may_be_shortened and not other.calendar)
