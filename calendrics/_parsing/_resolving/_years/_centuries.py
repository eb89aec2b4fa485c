"""The years that a century or a decade, or a part of one, stands for."""

from calendrics._languages._words import BC, HUNDREDS_LACK_THE_THOUSAND, ROUND_YEARS_NAME_CENTURIES
from calendrics._parsing._expressions import Century, Decade, Portion
from calendrics._parsing._refusals import WrongParseError
from calendrics._parsing._resolving._numbers import bounds_of_portion

_LAST_ABRIDGED_CENTURY = 21


def years_named(number: int, era: str | None, unit: Century | Decade) -> tuple[int, int]:
    """Return the earliest and the latest year, as they would be written with that era."""
    if isinstance(unit, Century):
        low, high = _years_of_century(number, era, unit)
    else:
        low, high = _years_of_decade(number, era, unit)
    return (high, low) if era == BC else (low, high)


def _years_of_century(number: int, era: str | None, century: Century) -> tuple[int, int]:
    if number == 0:
        raise WrongParseError("there is no century 0: they are counted from 1")
    if century.is_abridged and number > _LAST_ABRIDGED_CENTURY:
        why = "{} may be no century: if it is one, write it in full, as in '22nd century'"
        raise WrongParseError(why, number)
    if century.tens is not None:
        if century.tens % 10 or century.tens == 0:
            raise WrongParseError("{} is no decade: write one such as 50", century.tens)
        first = number * 100 - 100 + century.tens
        return first, first + 9
    # The 19th runs from 1800 to 1900, to suit both those who count from 1800 and from 1801.
    return _years_of_portion(century.portion, era, number * 100 - 100, number * 100)


def _years_of_decade(first: int, era: str | None, decade: Decade) -> tuple[int, int]:
    """A part of a decade narrows nothing. The 1800s may be a decade or a century."""
    if first % 10 or first == 0:
        raise WrongParseError("{}s is no decade: write one such as 1850s", first)
    ten_years = first, first + 9
    if first % 100 or (first == 2000 and era != BC and not decade.names_hundreds):
        return ten_years
    of_century = _years_of_portion(decade.portion, era, first, first + 99)
    if decade.names_hundreds:
        return of_century
    return min(*ten_years, *of_century), max(*ten_years, *of_century)


def _years_of_portion(portion: Portion, era: str | None, low: int, high: int) -> tuple[int, int]:
    """Return the lowest and the highest number in a part of a century."""
    begins, ends = bounds_of_portion(portion, 100)
    if era == BC:
        begins, ends = 100 - ends, 100 - begins
    return max(low + begins, 1), min(low + ends, high)


def century_named_by(year: int, era: str | None, language: str) -> int | None:
    """Return the century that a round year may stand for, as the Italian "il 1700" does."""
    if era == BC or language not in ROUND_YEARS_NAME_CENTURIES:
        return None
    if year in range(1000, 2001, 100):
        return year // 100 + 1
    lacks_its_thousand = language in HUNDREDS_LACK_THE_THOUSAND and not era
    if lacks_its_thousand and year in range(200, 901, 100):
        return (1000 + year) // 100 + 1
    return None
