"""The kinds of written day. Each finds itself in a run of days, whatever kind of year gave it.

- `_labels`: 3 May, May, or the whole year
- `_parts`: a season, or a part of the year such as its first half
- `_roman`: XII Kal. Jun.
- `_counted`: the second Sunday in May
- `_feasts`: the Friday after Easter
- `_other_calendars`: 18 brumaire, which has a year of its own calendar and so needs no run
"""

from collections.abc import Iterator

from calendrics._parsing._expressions import (
    CountedDay,
    DateExpr,
    FeastDay,
    MonthAndDay,
    PartOfYear,
    RomanDay,
    Run,
    Season,
)
from calendrics._parsing._options import Options
from calendrics._parsing._resolving._days._counted import counted_days_in
from calendrics._parsing._resolving._days._feasts import feast_days_in
from calendrics._parsing._resolving._days._labels import labels_in
from calendrics._parsing._resolving._days._occurrences import Occurrence, whole_of
from calendrics._parsing._resolving._days._parts import part_of, season_in
from calendrics._parsing._resolving._days._roman import roman_days_in


def occurrences_near(run: Run, expr: DateExpr, options: Options) -> Iterator[Occurrence]:
    """Yield each time that the written day comes round, in the years that the run touches."""
    days = expr.days
    if isinstance(days, MonthAndDay) and days.month:
        yield from labels_in(run, days)
    elif isinstance(days, RomanDay):
        yield from roman_days_in(run, days)
    elif isinstance(days, CountedDay):
        yield from counted_days_in(run, days)
    elif isinstance(days, FeastDay):
        yield from feast_days_in(run, days, options.reform)
    elif run.is_partial:
        return
    elif isinstance(days, Season):
        yield season_in(run, days)
    elif isinstance(days, PartOfYear):
        yield part_of(run, days)
    else:
        yield whole_of(run)
