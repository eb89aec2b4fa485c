"""A season, or a part of the year such as its first half."""

from calendrics._languages._words import WINTER
from calendrics._parsing._expressions import PartOfYear, Run, Season
from calendrics._parsing._resolving._days._occurrences import Occurrence, extent_of_run, whole_of
from calendrics._parsing._resolving._numbers import bounds_of_portion
from calendrics._values._month import Month
from calendrics._values._periods import Extent
from calendrics._values._year import Year


def season_in(run: Run, season: Season) -> Occurrence:
    """Seasons differ from place to place, so each is its whole year, and a winter is both."""
    if season.middle != WINTER:
        return whole_of(run)
    first, last = extent_of_run(run)
    names_both_years = isinstance(first, Year) and last.year == first.year + 1
    margin = 0 if names_both_years else 1  # in years
    november = Month(first.year - margin, 11, run.calendar)
    march = Month(last.year + margin, 3, run.calendar)
    return Occurrence(run.first, run.stop, Extent(november, march))


def part_of(run: Run, part: PartOfYear) -> Occurrence:
    """A year that began in March, say, has no clear halves, so all of it is covered."""
    begins, ends = bounds_of_portion(part.portion, 12)
    whole = extent_of_run(run)
    if not isinstance(whole.first, Year) or whole.is_range or (begins, ends) == (0, 12):
        return Occurrence(run.first, run.stop, whole)
    months = whole.first.months
    return Occurrence(run.first, run.stop, Extent(months[begins], months[ends - 1]))
