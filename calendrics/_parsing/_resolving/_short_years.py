"""Whether two digits stand where a year can stand. They may be a day, or no part of a date."""

from calendrics._parsing._expressions import CountedDay, DateExpr, Decade, FeastDay, NamedDay
from calendrics._parsing._grammar._problems import SHORT_YEAR_ALONE
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MayLackYearsError, WrongParseError
from calendrics._parsing._resolving._numbers import YEAR_LAST
from calendrics._parsing._resolving._years._incomplete import ShortYear

_LAST_DAY = 31
_MAY_BE_A_DAY = (
    "{:02} may be a day, and then it has no year: write the year in full, or with an apostrophe"
)
_MAY_NUMBER_THE_DAY = (
    "beside a named day, {:02} may number a Sunday or a day of the month: "
    "write the year in full, or with an apostrophe"
)
_MAY_BE_A_TITLE = (
    "beside a name alone, {:02} may number a Sunday or a day, or be part of a title: "
    "write the year in full, or with an apostrophe"
)


def check_short_years(exprs: list[DateExpr], options: Options, *, has_day_as_rival: bool) -> None:
    """Raise if any two digits may be something else than a year.

    With `has_day_as_rival`, another parse takes the digits as a day, and `_choosing` weighs both.
    """
    shorts = {
        index: expr.year for index, expr in enumerate(exprs) if isinstance(expr.year, ShortYear)
    }
    # A pass of its own, so that a parse that is plainly wrong is ruled out first.
    for index, short in shorts.items():
        _check_its_position(exprs[index], short, options)
    for index, short in shorts.items():
        is_weighed = has_day_as_rival and len(exprs) == 1 and exprs[index].day is None
        if not (short.has_apostrophe or options.wants_a_month or is_weighed):
            _check_is_no_day(exprs[index], short, exprs[:index] + exprs[index + 1 :])


def _check_its_position(expr: DateExpr, short: ShortYear, options: Options) -> None:
    """With no apostrophe, only their position can show that two digits are a year."""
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
    if isinstance(expr.days, NamedDay):
        if isinstance(expr.days, FeastDay) and expr.days.is_only_a_name:  # Cantate 51
            raise WrongParseError(_MAY_BE_A_TITLE, digits)
        may_be_numbered = not (expr.label.day or isinstance(expr.days, CountedDay))
        if may_be_numbered and 1 <= digits <= _LAST_DAY:  # Trinity 21, Michaelmas 29
            raise WrongParseError(_MAY_NUMBER_THE_DAY, digits)
    elif expr.month is None and expr.day is None:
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
