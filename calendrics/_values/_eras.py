"""When a year is written with its era. `str` and `format_date` share this rule."""

from typing import Literal

Era = Literal["BC", "AD", ""]


def era_and_number(
    year: int, *, with_era: bool = False, may_be_long: bool = False
) -> tuple[Era, int]:
    """Return the era to write with a year, or "" for none, and the year's number in that era.

    With no era, a short year would seem to have lost its century, and a long one to be a day
    number. `with_era` asks for an era in any year, and `may_be_long` lets a year above 9999 go
    without.
    """
    if year < 1:
        return "BC", 1 - year
    if with_era or year < 100 or (year > 9999 and not may_be_long):
        return "AD", year
    return "", year
