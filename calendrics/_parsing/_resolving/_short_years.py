"""The century of a year that is written in two digits, which only `within` can give."""

from collections.abc import Iterator
from itertools import islice

from calendrics._core._checks import MAX_YEAR
from calendrics._parsing._expressions import Decade, End, Label, ShortYear
from calendrics._parsing._grammar._problems import SHORT_YEAR_ALONE
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MayLackYearsError, MisfitError
from calendrics._parsing._resolving._extents import span_of
from calendrics._parsing._resolving._making import as_second
from calendrics._parsing._resolving._numbers import YEAR_LAST, later_year
from calendrics._parsing._within import Within

_LAST_DAY = 31
_MAY_BE_A_DAY = (
    "{:02} may be a day, and then it has no year: write the year in full, or with an apostrophe"
)


def with_centuries(
    ends: list[End], within: Within, options: Options, *, has_day_as_rival: bool
) -> list[End]:
    """With `has_day_as_rival`, another fit takes the two digits as a day, and so is weighed too."""
    # A pass of its own, so that a fit which is not of this form at all is ruled out first.
    for end in ends:
        if isinstance(end.year, ShortYear):
            _check_its_place(end, end.year, options)
    full_ends = []
    for place, end in enumerate(ends):
        if isinstance(short := end.year, ShortYear):
            is_weighed = has_day_as_rival and len(ends) == 1 and end.day is None
            if not (short.has_apostrophe or options.wants_a_month or is_weighed):
                _check_is_no_day(end, short, ends[:place] + ends[place + 1 :])
            end = _with_century(end, short, within, options)
        full_ends.append(end)
    return full_ends


def _with_century(end: End, short: ShortYear, within: Within, options: Options) -> End:
    digits = short.digits.number
    if options.other_count:
        raise ImpossibleError(
            "in this locale {:02} may end a year of the {} count, which is not supported: "
            "write our year in full",
            digits,
            options.other_count.name,
        )
    years = list(islice(_years_that_fit(end, short, within, options), 2))
    if not years:
        raise ImpossibleError("no year that ends in {:02} is within {}", digits, within)
    if len(years) > 1:
        raise ImpossibleError(
            "{:02} may be {} or {}, as both are within {}: "
            "name at most a hundred years, or write the year in full",
            digits,
            *years,
            within,
        )
    second = None
    if short.second:
        if len(short.second) > 2 or not (later := later_year(years[0], short.second)):
            raise MisfitError("{} is no later year: write that end in full", short.second)
        second = as_second(later, is_dashed=short.is_dashed, stands_first=short.stands_first)
    return end.in_year(short.digits._replace(number=years[0], second=second))


def _check_its_place(end: End, short: ShortYear, options: Options) -> None:
    """With no apostrophe, only their place can show that two digits are a year."""
    digits = short.digits.number
    if short.digits.era:
        raise MisfitError("a year with an era is written in full")
    if short.has_apostrophe or isinstance(end.names, Decade):  # anni 50
        return
    # 11 Feb 31/2 may have a dual year, but not 05/10/11.
    takes_a_dual_year = end.month in (1, 2, 3) and (end.day is not None or options.start)
    if short.second and not (takes_a_dual_year and f"{digits + 1:02}".endswith(short.second)):
        raise MisfitError(
            "{:02}/{} is no dual year: write both years in full", digits, short.second
        )
    if end.month is None and end.day is None:
        raise MisfitError(SHORT_YEAR_ALONE)
    if options.order == "ymd" and not short.stands_first:
        raise MisfitError(YEAR_LAST)
    if options.order != "ymd" and short.stands_first:
        raise MisfitError(
            "it has no year at its end, and one of two digits stands first only with {ymd}"
        )


def _check_is_no_day(end: End, short: ShortYear, others: list[End]) -> None:
    why = _MAY_BE_A_DAY, short.digits.number
    if short.may_end_a_range:  # June 19-21
        may_be_a_later_day = 0 < (end.day or 0) < short.digits.number <= _LAST_DAY
        raise ImpossibleError(*why) if may_be_a_later_day else MisfitError(*why)
    if not _may_be_a_day(end):
        return
    if any(other.day is not None for other in others):  # then it is one, in another form
        raise MisfitError(*why)
    if not others or not all(other.month and isinstance(other.year, ShortYear) for other in others):
        raise ImpossibleError(*why)
    if all(map(_may_be_a_day, others)):  # else it is like the 07 of Oct 97 - Oct 07
        raise MisfitError(*why) if end.is_in_figures else MayLackYearsError(*why)


def _may_be_a_day(end: End) -> bool:
    short = end.year
    if not isinstance(short, ShortYear) or short.has_apostrophe:
        return False
    return end.month is not None and end.day is None and 1 <= short.digits.number <= _LAST_DAY


def _years_that_fit(end: End, short: ShortYear, within: Within, options: Options) -> Iterator[int]:
    # A year that began in March, say, may be written as the one before or after ours.
    lowest, highest = within.first - 1, min(within.last + 1, MAX_YEAR)
    if isinstance(end.names, Decade):
        lowest -= 9  # it is written as its first year
    lowest = max(lowest, 1)
    # The day is left out, so that no leap day, gap or weekday picks the century.
    names = Label(end.month) if isinstance(end.names, Label) else end.names
    for year in range(lowest + (short.digits.number - lowest) % 100, highest + 1, 100):
        month = End(short.digits._replace(number=year), names, end.mark)
        if within.shares_a_day(span_of(month, options), options.reform):
            yield year
