"""From the words of a regnal year to its `RegnalYear`."""

from calendrics._parsing._grammar._captures import ReignCaptures
from calendrics._parsing._refusals import UnknownWordError
from calendrics._parsing._resolving._numbers import sum_of
from calendrics._parsing._resolving._years._numbered import YearNumber
from calendrics._parsing._resolving._years._regnal import Citation, RegnalYear

_EPISTLES_OF_JOHN = 3


def regnal_year(
    captures: ReignCaptures, year_ad: YearNumber | None, indiction: int | None, *, has_day: bool
) -> RegnalYear:
    citation = _citation(captures)
    is_bare = not (captures.is_term or has_day or year_ad)
    if is_bare and captures.is_initial:
        raise UnknownWordError("its one letter may be a shelfmark's: write the sovereign's name")
    numbers, name, _ = citation
    if is_bare and captures.is_cited and name == "john" and max(numbers) <= _EPISTLES_OF_JOHN:
        why = "it may be an epistle: write as in 'the 3rd year of King John' if a year is meant"
        raise UnknownWordError(why)
    return RegnalYear(citation, year_ad, indiction)


def _citation(captures: ReignCaptures) -> Citation:
    name = numeral = None
    numbers: list[int] = []
    parts: list[int] = []
    for field, value in captures.reigns:
        if isinstance(value, str):
            name = value
        elif field == "sovereigns_numeral":
            numeral = value
        elif field == "regnal_part":
            parts.append(value)
        else:
            numbers.append(value)
    if parts:
        numbers.append(sum_of(tuple(parts)))
    return Citation(tuple(numbers), name, numeral)
