"""The indiction: a year's place in a cycle of 15, which charters give as a check on the year."""

from calendrics._parsing._refusals import ImpossibleError
from calendrics._values._periods import Extent, first_day, in_words, last_day

_CYCLE = 15
_FIRST_YEAR_OF_A_CYCLE = 313
_SEPTEMBER = 9  # some turned the indiction on its 1st or 24th, and others only at New Year


def indiction_of(year: int) -> int:
    return (year - _FIRST_YEAR_OF_A_CYCLE) % _CYCLE + 1


def why_not_in_indiction(indiction: int | None, days: Extent) -> ImpossibleError | None:
    """Return an error if an indiction is written, and none of the days can have had it."""
    if indiction is None:
        return None
    first, last = first_day(days.first), last_day(days.last)
    years = range(first.year, last.year + (2 if last.month >= _SEPTEMBER else 1))
    possible = [indiction_of(year) for year in years[:_CYCLE]]
    if indiction in possible:
        return None
    why = "its indiction, {}, disagrees: {} was in indiction {}"
    return ImpossibleError(why, indiction, in_words(days.first), " or ".join(map(str, possible)))
