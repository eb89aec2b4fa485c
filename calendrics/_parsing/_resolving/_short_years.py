"""The century of a year that is written in two digits, which only `within` can give."""

from collections.abc import Iterator
from itertools import islice

from calendrics._core._checks import MAX_YEAR
from calendrics._parsing._expressions import DateExpr, Decade, MonthAndDay, ShortYear
from calendrics._parsing._grammar._problems import SHORT_YEAR_ALONE
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MayLackYearsError, WrongParseError
from calendrics._parsing._resolving._extents import extent_of
from calendrics._parsing._resolving._making import as_second
from calendrics._parsing._resolving._numbers import YEAR_LAST, later_year
from calendrics._parsing._within import Within

_LAST_DAY = 31
_MAY_BE_A_DAY = (
    "{:02} may be a day, and then it has no year: write the year in full, or with an apostrophe"
)


def with_centuries(
    exprs: list[DateExpr], within: Within, options: Options, *, has_day_as_rival: bool
) -> list[DateExpr]:
    """With `has_day_as_rival`, another fit takes the two digits as a day, and so is weighed too."""
    # A pass of its own, so that a fit which is not of this form at all is ruled out first.
    for expr in exprs:
        if isinstance(expr.year, ShortYear):
            _check_its_position(expr, expr.year, options)
    full_ends = []
    for index, expr in enumerate(exprs):
        if isinstance(short := expr.year, ShortYear):
            is_weighed = has_day_as_rival and len(exprs) == 1 and expr.day is None
            if not (short.has_apostrophe or options.wants_a_month or is_weighed):
                _check_is_no_day(expr, short, exprs[:index] + exprs[index + 1 :])
            expr = _with_century(expr, short, within, options)
        full_ends.append(expr)
    return full_ends


def _with_century(expr: DateExpr, short: ShortYear, within: Within, options: Options) -> DateExpr:
    digits = short.digits.number
    if options.other_count:
        raise ImpossibleError(
            "in this locale {:02} may end a year of the {} count, which is not supported: "
            "write our year in full",
            digits,
            options.other_count.name,
        )
    years = list(islice(_years_that_fit(expr, short, within, options), 2))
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
            raise WrongParseError("{} is no later year: write that end in full", short.second)
        second = as_second(later, is_dashed=short.is_dashed, stands_first=short.stands_first)
    return expr.in_year(short.digits._replace(number=years[0], second=second))


def _check_its_position(expr: DateExpr, short: ShortYear, options: Options) -> None:
    """With no apostrophe, only their place can show that two digits are a year."""
    digits = short.digits.number
    if short.digits.era:
        raise WrongParseError("a year with an era is written in full")
    if short.has_apostrophe or isinstance(expr.days, Decade):  # anni 50
        return
    # 11 Feb 31/2 may have a dual year, but not 05/10/11.
    takes_a_dual_year = expr.month in (1, 2, 3) and (expr.day is not None or options.start)
    if short.second and not (takes_a_dual_year and f"{digits + 1:02}".endswith(short.second)):
        raise WrongParseError(
            "{:02}/{} is no dual year: write both years in full", digits, short.second
        )
    if expr.month is None and expr.day is None:
        raise WrongParseError(SHORT_YEAR_ALONE)
    if options.order == "ymd" and not short.stands_first:
        raise WrongParseError(YEAR_LAST)
    if options.order != "ymd" and short.stands_first:
        raise WrongParseError(
            "it has no year at its end, and one of two digits stands first only with {ymd}"
        )


def _check_is_no_day(expr: DateExpr, short: ShortYear, others: list[DateExpr]) -> None:
    why = _MAY_BE_A_DAY, short.digits.number
    if short.may_end_a_range:  # June 19-21
        may_be_a_later_day = 0 < (expr.day or 0) < short.digits.number <= _LAST_DAY
        raise ImpossibleError(*why) if may_be_a_later_day else WrongParseError(*why)
    if not _may_be_a_day(expr):
        return
    if any(other.day is not None for other in others):  # then it is one, in another form
        raise WrongParseError(*why)
    if not others or not all(other.month and isinstance(other.year, ShortYear) for other in others):
        raise ImpossibleError(*why)
    if all(map(_may_be_a_day, others)):  # else it is like the 07 of Oct 97 - Oct 07
        raise WrongParseError(*why) if expr.is_in_figures else MayLackYearsError(*why)


def _may_be_a_day(expr: DateExpr) -> bool:
    short = expr.year
    if not isinstance(short, ShortYear) or short.has_apostrophe:
        return False
    return expr.month is not None and expr.day is None and 1 <= short.digits.number <= _LAST_DAY


def _years_that_fit(
    expr: DateExpr, short: ShortYear, within: Within, options: Options
) -> Iterator[int]:
    # A year that began in March, say, may be written as the one before or after ours.
    lowest, highest = within.first - 1, min(within.last + 1, MAX_YEAR)
    if isinstance(expr.days, Decade):
        lowest -= 9  # it is written as its first year
    lowest = max(lowest, 1)
    # The day is left out, so that no leap day, gap or weekday picks the century.
    names = MonthAndDay(expr.month) if isinstance(expr.days, MonthAndDay) else expr.days
    for year in range(lowest + (short.digits.number - lowest) % 100, highest + 1, 100):
        month = DateExpr(short.digits._replace(number=year), names, expr.marker)
        if within.shares_a_day(extent_of(month, options), options.reform):
            yield year
