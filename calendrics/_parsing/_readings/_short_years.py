"""The century of a year that is written in two digits, which only `within` can give."""

from collections.abc import Iterator
from itertools import islice

from calendrics._core._checks import MAX_YEAR
from calendrics._parsing._readings._spans import span_of
from calendrics._parsing._within import Within
from calendrics._parsing._written import ImpossibleError, MisfitError, Options, Written

_LAST_DAY = 31


def full_year(end: Written, within: Within, options: Options) -> int:
    digits = end.year or 0
    if end.era:
        raise MisfitError("a year with an era is written in full")
    if options.other_count:
        raise ImpossibleError(
            f"in this locale {digits:02} may end a year of the {options.other_count.name} count, "
            "which is not supported: write our year in full"
        )
    if not end.has_apostrophe:
        _check_is_a_year(end, digits, options)
    years = list(islice(_years_that_fit(end, digits, within, options), 2))
    if not years:
        raise ImpossibleError(f"no year that ends in {digits:02} is within {within}")
    if len(years) > 1:
        raise ImpossibleError(
            f"{digits:02} may be {years[0]} or {years[1]}, as both are within {within}: "
            "name at most a hundred years, or write the year in full"
        )
    return years[0]


def _check_is_a_year(end: Written, digits: int, options: Options) -> None:
    if options.order == "ymd" and not end.year_first:
        raise MisfitError("order is 'ymd', but the year comes last")
    if options.order != "ymd" and end.year_first:
        raise MisfitError(
            "it has no year at its end, and one of two digits stands first only with order='ymd'"
        )
    may_be_the_day = end.day is None and 1 <= digits <= _LAST_DAY
    may_be_a_later_day = end.day_then_dash and (end.day or 0) < digits <= _LAST_DAY
    if may_be_the_day or may_be_a_later_day:
        raise ImpossibleError(
            f"{digits:02} may be a day, and then it has no year: write the year in full, "
            "or with an apostrophe"
        )


def _years_that_fit(end: Written, digits: int, within: Within, options: Options) -> Iterator[int]:
    # A year that began in March, say, may be written as the one before or after ours.
    lowest, highest = max(within.first - 1, 1), min(within.last + 1, MAX_YEAR)
    for year in range(lowest + (digits - lowest) % 100, highest + 1, 100):
        # The day is left out, so that no leap day, gap or weekday picks the century.
        month = end.but(year=year, day=None, weekday=None, easter=None, time=False)
        if within.shares_a_day(span_of(month, options), options.reform):
            yield year
