"""The century of a year that is written in two digits, which only `within` can give."""

from collections.abc import Iterator
from itertools import islice

from calendrics._core._checks import MAX_YEAR
from calendrics._parsing._forms._table import SHORT_YEAR_ALONE
from calendrics._parsing._readings._numbers import later_year
from calendrics._parsing._readings._spans import span_of
from calendrics._parsing._within import Within
from calendrics._parsing._written import (
    ImpossibleError,
    MayLackYearsError,
    MisfitError,
    Options,
    Written,
)

_LAST_DAY = 31


def give_centuries(ends: list[Written], within: Within, options: Options) -> None:
    """Fill in, in place, each year that has only two digits."""
    short_ends = [end for end in ends if end.lacks_century]
    for end in short_ends:
        if end.era:
            raise MisfitError("a year with an era is written in full")
        if not end.has_apostrophe:
            _check_its_place(end, options)
    # A second pass, so that a fit which is not of this form at all has been ruled out first.
    for end in short_ends:
        if not (end.has_apostrophe or options.wants_a_month):
            _check_is_no_day(end, ends)
        end.year = _full_year(end, within, options)
        if end.second:
            end.second_year = _second_year(end, end.year)


def _full_year(end: Written, within: Within, options: Options) -> int:
    digits = end.number
    if options.other_count:
        raise ImpossibleError(
            f"in this locale {digits:02} may end a year of the {options.other_count.name} count, "
            "which is not supported: write our year in full"
        )
    years = list(islice(_years_that_fit(end, digits, within, options), 2))
    if not years:
        raise ImpossibleError(f"no year that ends in {digits:02} is within {within}")
    if len(years) > 1:
        raise ImpossibleError(
            f"{digits:02} may be {years[0]} or {years[1]}, as both are within {within}: "
            "name at most a hundred years, or write the year in full"
        )
    return years[0]


def _second_year(end: Written, year: int) -> int:
    if len(end.second) <= 2 and (later := later_year(year, end.second)):
        return later
    raise MisfitError(f"{end.second} is no later year: write that end in full")


def _may_be_dual(end: Written) -> bool:
    """11 Feb 31/2, but not the 10/11 of 05/10/11."""
    is_the_next = f"{end.number + 1:02}".endswith(end.second)
    return is_the_next and end.day is not None and end.month in (1, 2, 3)


def _check_its_place(end: Written, options: Options) -> None:
    """With no apostrophe, only their place can show that two digits are a year."""
    if end.unit == "decade":  # anni 50
        return
    if end.second and not _may_be_dual(end):
        raise MisfitError(f"{end.year:02}/{end.second} is no dual year: write both years in full")
    if end.month is None and end.day is None:
        raise MisfitError(SHORT_YEAR_ALONE)
    if options.order == "ymd" and not end.year_first:
        raise MisfitError("order is 'ymd', but the year comes last")
    if options.order != "ymd" and end.year_first:
        raise MisfitError(
            "it has no year at its end, and one of two digits stands first only with order='ymd'"
        )


def _check_is_no_day(end: Written, ends: list[Written]) -> None:
    digits = end.number
    why = (
        f"{digits:02} may be a day, and then it has no year: write the year in full, "
        "or with an apostrophe"
    )
    if end.day_then_dash:  # June 19-21
        may_be_a_later_day = 0 < (end.day or 0) < digits <= _LAST_DAY
        raise ImpossibleError(why) if may_be_a_later_day else MisfitError(why)
    if not _may_be_a_day(end):
        return
    others = [other for other in ends if other is not end]
    if any(other.day is not None for other in others):  # then it is one, in another form
        raise MisfitError(why)
    if not others or not all(other.month and other.lacks_century for other in others):
        raise ImpossibleError(why)
    if all(map(_may_be_a_day, others)):  # else it is like the 07 of Oct 97 - Oct 07
        raise MisfitError(why) if end.figures else MayLackYearsError(why)


def _may_be_a_day(end: Written) -> bool:
    is_beside_a_bare_month = end.month is not None and end.day is None and not end.has_apostrophe
    return is_beside_a_bare_month and 1 <= end.number <= _LAST_DAY


def _years_that_fit(end: Written, digits: int, within: Within, options: Options) -> Iterator[int]:
    # A year that began in March, say, may be written as the one before or after ours.
    lowest, highest = within.first - 1, min(within.last + 1, MAX_YEAR)
    if end.unit == "decade":
        lowest -= 9  # it is written as its first year
    lowest = max(lowest, 1)
    for year in range(lowest + (digits - lowest) % 100, highest + 1, 100):
        # The day is left out, so that no leap day, gap or weekday picks the century.
        month = end.but(year=year, day=None, weekday=None, easter=None, time=False, dashed=False)
        if within.shares_a_day(span_of(month, options), options.reform):
            yield year
