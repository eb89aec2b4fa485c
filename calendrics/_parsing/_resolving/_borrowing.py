"""What each end of a range borrows from its neighbour: only larger units, an era and a mark."""

from calendrics._core._reform import JULIAN
from calendrics._customs._church_year import ChurchYear
from calendrics._customs._roman_days import month_of_roman_day
from calendrics._customs._year_start import JANUARY, shift_of
from calendrics._languages._words import BC
from calendrics._parsing._expressions import (
    Century,
    DateExpr,
    Decade,
    FeastDay,
    Join,
    LastDigits,
    MonthAndDay,
    OtherDay,
    PartOfYear,
    RomanDay,
    Season,
    YearNumber,
)
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, WrongParseError
from calendrics._parsing._resolving._days import dual_year_of
from calendrics._parsing._resolving._making import NOT_ONE_CALENDAR
from calendrics._parsing._resolving._numbers import bounds_of_portion, later_year, later_year_bc

EARLIER, LATER = -1, 1  # where an end stands, beside the one from which it borrows
_HALF_A_YEAR = 6
_LIKELY_AD = range(1000, 2101)  # even beside 2000 BC
_A_USUAL_YEAR = 1500  # for the month of a feast that moves
_LONGEST_TURN = 10  # years, for an ending that leads into the next century


def completed(written: list[DateExpr], joins: list[Join], options: Options) -> list[DateExpr]:
    """The ends, with what each left to its neighbours."""
    exprs = list(written)
    indexes = range(1, len(exprs))
    # From the right, so that what the last end has can reach the first.
    for index in reversed(indexes):
        expr, after = exprs[index - 1 : index + 1]
        if joins[index].must_turn and not 0 < _month_in_year(after) < _month_in_year(expr):
            raise WrongParseError("its two ends do not cross New Year")
        if joins[index].shares_two_years:
            exprs[index - 1 : index + 1] = _with_a_year_each(expr, after)
        elif joins[index - 1].takes in ("next", "both"):
            exprs[index - 1] = borrowed(expr, after, EARLIER, options)
        elif after.era == BC:
            exprs[index - 1] = _before_an_end_in_bc(expr, joins[index])
    for index in indexes:
        before, expr = exprs[index - 1 : index + 1]
        join = joins[index]
        if isinstance(expr.year, LastDigits):
            exprs[index - 1 : index + 1] = _lengthened(before, expr, expr.year)
        elif join.takes in ("previous", "both") or (expr.year is None and not join.takes):
            exprs[index] = borrowed(expr, before, LATER, options)
        elif before.era == BC and not (expr.era or isinstance(expr.days, OtherDay)):
            exprs[index] = _after_an_end_in_bc(before.full_year.number, expr, join)
        if join.link in ("comma", "listed"):
            _check_list(exprs[index - 1], exprs[index], join)
    return exprs


def _before_an_end_in_bc(expr: DateExpr, join: Join) -> DateExpr:
    year = expr.year
    if not isinstance(year, YearNumber) or year.era or isinstance(expr.days, OtherDay):
        return expr
    if year.number <= 0 or year.second or join.link == "comma":
        raise ImpossibleError("write both ends with BC, or neither")
    return expr.in_year(year._replace(era=BC))


def _after_an_end_in_bc(number_before: int, expr: DateExpr, join: Join) -> DateExpr:
    """For an end with no era. A range runs on, but the next of a choice may be any year near."""
    year = expr.full_year
    is_a_choice = (
        join.link == "or" and isinstance(expr.days, MonthAndDay) and year.number not in _LIKELY_AD
    )
    if is_a_choice and abs(year.number - number_before) * 10 <= year.number + number_before:
        return expr.in_year(year._replace(era=BC))  # 716 BC (or 725)
    if 0 < year.number <= (2 * number_before + 1 if is_a_choice else number_before):
        raise ImpossibleError("{} may be BC or AD: write which", year.number)
    return expr


def _check_list(before: DateExpr, expr: DateExpr, join: Join) -> None:
    """Commas part so many things that a list must leave no doubt that it is one."""
    if join.link == "comma":
        if not (_has_full_year(before) and _has_full_year(expr)):
            raise WrongParseError("after a comma each date needs one year of its own, in full")
    elif not _follows_in_one_year(before, expr):
        raise WrongParseError("days or months after commas must be in order: give each its year")


def _has_full_year(expr: DateExpr) -> bool:
    is_named_so = isinstance(expr.days, Century | Decade | OtherDay)
    return bool(expr.era or is_named_so or expr.full_year.number >= 1000)


def _follows_in_one_year(before: DateExpr, expr: DateExpr) -> bool:
    if (
        expr.full_year.number != before.full_year.number
        or expr.is_in_figures
        or before.is_in_figures
    ):
        return False
    return (_month_in_year(before), before.day or 0) < (_month_in_year(expr), expr.day or 0)


def _month_in_year(expr: DateExpr) -> int:
    """Its month, or one in its middle. 0 if it has none."""
    if isinstance(expr.days, RomanDay):
        return month_of_roman_day(expr.days.days, expr.days.point, expr.days.month)
    if isinstance(expr.days, FeastDay):
        return ChurchYear(_A_USUAL_YEAR, JULIAN, JULIAN).day_of(expr.days.feasts[0].rule).month
    if isinstance(expr.days, PartOfYear) and not expr.month and expr.days.portion.nths:
        return (sum(bounds_of_portion(expr.days.portion, 12)) + 1) // 2
    return expr.days.middle if isinstance(expr.days, Season) else expr.month or 0


def _with_a_year_each(first: DateExpr, last: DateExpr) -> tuple[DateExpr, DateExpr]:
    """Dec-Jan 1984-85, and 1984-85 Dec-Jan."""
    years = (last if last.year else first).full_year
    if first.year and not (years.second and years.second.number == years.number + 1):
        raise WrongParseError("its two years are not consecutive")
    earlier = years._replace(second=None)
    later = earlier._replace(number=years.second.number) if years.second else earlier
    return DateExpr(earlier, first.days, first.marker or last.shared_marker), last.in_year(later)


def _lengthened(before: DateExpr, expr: DateExpr, ending: LastDigits) -> tuple[DateExpr, DateExpr]:
    """The 80 of 1979-80."""
    year, digits = before.full_year, ending.digits
    is_plain = year.number > 0 and BC not in (year.era, ending.era) and year.second is None
    later = None
    if is_plain and not isinstance(before.days, Century):
        later = later_year(year.number, digits)
    elif ending.era == year.era == BC and not isinstance(before.days, Century | Decade):
        later = later_year_bc(year.number, digits)
    if ending.may_turn and is_plain and not later:
        turned = year.number - year.number % 100 + 100 + int(digits)
        later = turned if turned <= year.number + _LONGEST_TURN else None
    if not later or (ending.must_be_shorter and len(digits) >= max(len(str(year.number)), 3)):
        raise WrongParseError("{} is no later year or day: write that end in full", digits)
    if expr.shared_marker and not before.marker:
        before = before._replace(marker=expr.shared_marker)
    heading = before.marker if before.marker and before.marker.leads else None
    names = OtherDay(before.days.calendar) if isinstance(before.days, OtherDay) else expr.days
    return before, DateExpr(
        YearNumber(later, ending.era or year.era, year.start), names, expr.marker or heading
    )


def with_month(expr: DateExpr, month: int | None) -> DateExpr:
    if not isinstance(expr.days, MonthAndDay):
        return expr
    return DateExpr(expr.year, expr.days._replace(month=month), expr.marker)


def borrowed(expr: DateExpr, lender: DateExpr, side: int, options: Options) -> DateExpr:
    if expr.month is None and expr.day is not None:
        expr = _with_month_of(lender, expr, side)
    if expr.year is not None:
        return expr
    if lender.is_in_figures and lender.day is None and not expr.is_in_figures:  # Jan-1.1700
        raise WrongParseError("one end has no year")
    if isinstance(expr.days, OtherDay) != isinstance(lender.days, OtherDay):
        raise WrongParseError(NOT_ONE_CALENDAR)
    number, era, start, second, _ = lender.full_year
    if dual_year := dual_year_of(lender, options):
        number, start, second = dual_year, JANUARY, None
    year = YearNumber(number, era, start, second)
    first, last = (lender, expr) if side == LATER else (expr, lender)
    if _crosses_new_year(first, last, year, is_dual=bool(dual_year)):
        year = year._replace(number=number + (-side if era == BC else side))
    return DateExpr(year, expr.days, expr.marker or lender.shared_marker)


def _with_month_of(lender: DateExpr, expr: DateExpr, side: int) -> DateExpr:
    lent = lender.days
    # In 3-12/25/1850 the 3 stands beside a month, and so is no day of it.
    is_month_first = isinstance(lent, MonthAndDay) and lent.month_as == "figure before its day"
    if lender.day is None or (side == EARLIER and is_month_first):
        raise WrongParseError("one end has a day and no month")
    if isinstance(lent, OtherDay) and isinstance(expr.days, MonthAndDay):
        return expr._replace(days=lent._replace(day=expr.day, weekday=expr.days.weekday))
    return with_month(expr, lender.month)


def _crosses_new_year(first: DateExpr, last: DateExpr, year: YearNumber, *, is_dual: bool) -> bool:
    """As in 28 Dec - 3 Jan 1851, and Nov to Feb 1485/6."""
    first_month, last_month = _month_in_year(first), _month_in_year(last)
    if not 0 < last_month < first_month <= 12:
        return False
    if _shift(year, first_month) > _shift(year, last_month):
        return False  # the source's own year runs on into our next
    return is_dual or (first_month - last_month >= _HALF_A_YEAR and year.second is None)


def _shift(year: YearNumber, month: int) -> int:
    return shift_of(year.start or JANUARY, (year.signed, month, 15), JULIAN)
