"""What each date of a range borrows from its neighbour: larger units, an era and a marker."""

import attrs

from calendrics._core._counting import Label
from calendrics._core._errors import InvalidDateError
from calendrics._languages._words import BC
from calendrics._parsing._expressions import (
    Century,
    DateExpr,
    Decade,
    FeastDay,
    Join,
    MonthAndDay,
    NamedDay,
    OtherDay,
    PartOfYear,
    Season,
)
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, WrongParseError
from calendrics._parsing._resolving._candidates import candidates_of, of_best_rank
from calendrics._parsing._resolving._making import NOT_ONE_CALENDAR
from calendrics._parsing._resolving._numbers import bounds_of_portion, later_year, later_year_bc
from calendrics._parsing._resolving._years._dual import takes_two_numbers
from calendrics._parsing._resolving._years._numbered import (
    LastDigits,
    SecondYear,
    YearNumber,
    our_year,
    year_number_of,
)

EARLIER, LATER = -1, 1  # where a date stands, beside the one from which it borrows
_HALF_A_YEAR = 6
_LIKELY_AD = range(1000, 2101)  # even beside 2000 BC
_LONGEST_TURN = 10  # years, for an ending that leads into the next century


def with_gaps_filled(
    written: list[DateExpr], joins: list[Join], options: Options
) -> list[DateExpr]:
    """Return the dates of a range or a list, each with what it left to its neighbours."""
    exprs = list(written)
    indexes = range(1, len(exprs))
    # From the right, so that what the last date has can reach the first.
    for index in reversed(indexes):
        expr, after = exprs[index - 1 : index + 1]
        join = joins[index]
        if join.must_turn and not _goes_back_in_the_year(expr, after, options):
            raise WrongParseError("its two ends do not cross New Year")
        if join.shares_two_years or _has_a_year_for_each(expr, after, join, options):
            exprs[index - 1 : index + 1] = _with_a_year_each(expr, after)
        elif joins[index - 1].takes in ("next", "both"):
            exprs[index - 1] = borrowed(expr, after, EARLIER, join, options)
        elif after.era == BC:
            exprs[index - 1] = _before_an_end_in_bc(expr, join)
    for index in indexes:
        before, expr = exprs[index - 1 : index + 1]
        join = joins[index]
        if isinstance(expr.year, LastDigits):
            exprs[index - 1 : index + 1] = _lengthened(before, expr, expr.year)
        elif join.takes in ("previous", "both") or (expr.year is None and not join.takes):
            exprs[index] = borrowed(expr, before, LATER, join, options)
        elif before.era == BC and not (expr.era or isinstance(expr.days, OtherDay)):
            exprs[index] = _after_an_end_in_bc(year_number_of(before).number, expr, join)
        if join.link in ("comma", "listed"):
            _check_list(exprs[index - 1], exprs[index], join, options)
    return exprs


def _before_an_end_in_bc(expr: DateExpr, join: Join) -> DateExpr:
    year = expr.year
    if not isinstance(year, YearNumber) or year.era or isinstance(expr.days, OtherDay):
        return expr
    if year.number <= 0 or year.second or join.link == "comma":
        raise ImpossibleError("write both ends with BC, or neither")
    return expr.in_year(attrs.evolve(year, era=BC))


def _after_an_end_in_bc(number_before: int, expr: DateExpr, join: Join) -> DateExpr:
    """Settle the era of a date that has none. A range runs on, but a choice may go either way."""
    year = year_number_of(expr)
    is_a_choice = (
        join.link == "or" and isinstance(expr.days, MonthAndDay) and year.number not in _LIKELY_AD
    )
    if is_a_choice and abs(year.number - number_before) * 10 <= year.number + number_before:
        return expr.in_year(attrs.evolve(year, era=BC))  # 716 BC (or 725)
    if 0 < year.number <= (2 * number_before + 1 if is_a_choice else number_before):
        raise ImpossibleError("{} may be BC or AD: write which", year.number)
    return expr


def _check_list(before: DateExpr, expr: DateExpr, join: Join, options: Options) -> None:
    """Commas part so many things that a list must leave no doubt that it is one."""
    if join.link == "comma":
        is_one_kind = type(before.year) is type(expr.year)  # 1338, 12 Edw. III is one year
        if not (is_one_kind and _has_full_year(before) and _has_full_year(expr)):
            raise WrongParseError("after a comma each date needs one year of its own, in full")
    elif not _follows_in_one_year(before, expr, options):
        raise WrongParseError("days or months after commas must be in order: give each its year")


def _has_full_year(expr: DateExpr) -> bool:
    is_named_so = isinstance(expr.days, Century | Decade | OtherDay)
    if isinstance(expr.year, YearNumber):
        return bool(expr.era or is_named_so or expr.year.number >= 1000)
    return expr.year is not None


def _follows_in_one_year(before: DateExpr, expr: DateExpr, options: Options) -> bool:
    if expr.is_in_figures or before.is_in_figures or _has_another_year(before, expr):
        return False
    return _position_in_year(before, options) < _position_in_year(expr, options)


def _has_another_year(one: DateExpr, other: DateExpr) -> bool:
    if isinstance(one.year, YearNumber) and isinstance(other.year, YearNumber):
        return one.year.number != other.year.number
    return type(one.year) is not type(other.year)


def _first_label(expr: DateExpr, options: Options) -> Label | None:
    """Return the label of the date's earliest candidate of the best rank, if it has one."""
    try:
        candidates = list(candidates_of(expr, options))
    except (ImpossibleError, InvalidDateError):
        return None  # the date reports its problem when it is resolved
    if not candidates:
        return None
    return min(candidate.occurrence.first for candidate in of_best_rank(candidates))


def _position_in_year(expr: DateExpr, options: Options) -> tuple[int, int]:
    """Return the date's month and day, each 0 if it has none. A season has its middle month."""
    days = expr.days
    if isinstance(days, NamedDay):
        _, month, day = _first_label(expr, options) or (0, 0, 0)
        return month, day
    if isinstance(days, PartOfYear) and not days.month and days.portion.numerators:
        return (sum(bounds_of_portion(days.portion, 12)) + 1) // 2, 0
    if isinstance(days, Season):
        return days.middle, 0
    return expr.month or 0, expr.day or 0


def _goes_back_in_the_year(first: DateExpr, last: DateExpr, options: Options) -> bool:
    if year := first.year or last.year:
        if isinstance(year, YearNumber):
            year = attrs.evolve(year, second=None)
        first, last = first.in_year(year), last.in_year(year)
    first_month, _ = _position_in_year(first, options)
    last_month, _ = _position_in_year(last, options)
    return 0 < last_month < first_month


def _has_a_year_for_each(first: DateExpr, last: DateExpr, join: Join, options: Options) -> bool:
    """Return whether it is like "Michaelmas to Lady Day 1698/9", whose two years are not dual."""
    if first.year or last.year is None or last.year.as_two_years() is None:
        return False
    if isinstance(last.year, YearNumber) and not _has_consecutive_years(last.year):
        return False
    has_its_month = first.month is not None or isinstance(first.days, NamedDay)
    return has_its_month and join.link in ("to", "dash") and not dual_year_of(last, options)


def _has_consecutive_years(year: YearNumber) -> bool:
    return year.second is not None and year.second.number == year.number + 1


def _with_a_year_each(first: DateExpr, last: DateExpr) -> tuple[DateExpr, DateExpr]:
    """Share out the two years of Dec-Jan 1984-85, or of 1984-85 Dec-Jan."""
    if first.year and not _has_consecutive_years(year_number_of(first)):
        raise WrongParseError("its two years are not consecutive")
    year = last.year or first.year
    if year is None or (two_years := year.as_two_years()) is None:
        raise WrongParseError("it has no year")
    earlier, later = two_years
    return DateExpr(earlier, first.days, first.marker or last.shared_marker), last.in_year(later)


def _lengthened(before: DateExpr, expr: DateExpr, ending: LastDigits) -> tuple[DateExpr, DateExpr]:
    """Return both ends of 1979-80, with the 80 in full."""
    year, digits = year_number_of(before), ending.digits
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
    days = OtherDay(before.days.calendar) if isinstance(before.days, OtherDay) else expr.days
    return before, DateExpr(
        YearNumber(later, ending.era or year.era, year.start), days, expr.marker or heading
    )


def with_month(expr: DateExpr, month: int | None) -> DateExpr:
    if not isinstance(expr.days, MonthAndDay):
        return expr
    return DateExpr(expr.year, expr.days._replace(month=month), expr.marker)


def borrowed(expr: DateExpr, lender: DateExpr, side: int, join: Join, options: Options) -> DateExpr:
    """Return the date with the month, the year and the marker that it leaves to the lender."""
    if expr.month is None and expr.day is not None:
        expr = _with_month_of(lender, expr, side)
    if expr.year is not None:
        return expr.in_year(expr.year.beside(lender.year)) if lender.year else expr
    if lender.is_in_figures and lender.day is None and not expr.is_in_figures:  # Jan-1.1700
        raise WrongParseError("one end has no year")
    if isinstance(expr.days, OtherDay) != isinstance(lender.days, OtherDay):
        raise WrongParseError(NOT_ONE_CALENDAR)
    if lender.year is None:
        raise WrongParseError("it has no year")
    dual_year = dual_year_of(lender, options)
    year = our_year(dual_year, lender.era) if dual_year else lender.year.as_lent()
    expr = DateExpr(year, expr.days, expr.marker or lender.shared_marker)
    lender = lender.in_year(year)
    first, last = (lender, expr) if side == LATER else (expr, lender)
    if not _crosses_new_year(first, last, join, options, is_dual=bool(dual_year)):
        return expr
    if isinstance(expr.days, OtherDay):
        return expr.in_year(YearNumber(year_number_of(lender).number + side))
    crossed = _in_the_year_beside(expr, lender, side, options)
    if join.link == "or" and side == EARLIER and not (dual_year or _are_near(first, last, options)):
        return _in_either_year(crossed, expr)  # Oct. or Feb. 1850
    return crossed


def _are_near(first: DateExpr, last: DateExpr, options: Options) -> bool:
    """Return whether two dates are at most two months apart, across New Year."""
    first_month, _ = _position_in_year(first, options)
    last_month, _ = _position_in_year(last, options)
    return last_month + 12 - first_month <= 2


def _in_either_year(earlier: DateExpr, later: DateExpr) -> DateExpr:
    if isinstance(earlier.year, YearNumber) and isinstance(later.year, YearNumber):
        return earlier.in_year(attrs.evolve(earlier.year, second=SecondYear(later.year.number)))
    raise ImpossibleError("its first date may be in either of two years: give each its year")


def _with_month_of(lender: DateExpr, expr: DateExpr, side: int) -> DateExpr:
    lent = lender.days
    # In 3-12/25/1850 the 3 stands beside a month, and so is no day of it.
    is_month_first = isinstance(lent, MonthAndDay) and lent.month_as == "figure before its day"
    if lender.day is None or (side == EARLIER and is_month_first):
        raise WrongParseError("one end has a day and no month")
    if isinstance(lent, OtherDay) and isinstance(expr.days, MonthAndDay):
        return expr._replace(days=lent._replace(day=expr.day, weekday=expr.days.weekday))
    return with_month(expr, lender.month)


def dual_year_of(expr: DateExpr, options: Options) -> int | None:
    """Return our year, if the date has two and is a day or a month that takes a dual year."""
    year = expr.year
    if not isinstance(year, YearNumber) or not _has_consecutive_years(year):
        return None
    ours = year.number + 1
    if isinstance(expr.days, NamedDay):
        label = _first_label(expr.in_year(our_year(ours)), options)
    else:
        label = None if expr.month is None else expr.first_label(ours)
    return ours if label and takes_two_numbers(year.start, label, options.reform) else None


def _crosses_new_year(
    first: DateExpr, last: DateExpr, join: Join, options: Options, *, is_dual: bool
) -> bool:
    """Return whether two dates that now have one year run backwards by so much that they need two.

    They do in 28 Dec - 3 Jan 1851, in Nov to Feb 1485/6, and in Michaelmas to Easter 1700.
    """
    begins, ends = _position_in_year(first, options), _position_in_year(last, options)
    (first_month, _), (last_month, _) = begins, ends
    if first.year is None or first.year.may_be_a_range or not 0 < last_month <= first_month <= 12:
        return False
    has_two_feasts = isinstance(first.days, FeastDay) and isinstance(last.days, FeastDay)
    if has_two_feasts and join.link in ("to", "dash"):  # as accounts run
        is_far_back = ends <= begins
    else:
        is_far_back = first_month - last_month >= (1 if is_dual else _HALF_A_YEAR)
    if not is_far_back or isinstance(first.days, OtherDay):
        return is_far_back
    # The source's own year may run on into our next, as one from 25 March does.
    first_year, last_year = _our_year_of(first, options), _our_year_of(last, options)
    return first_year is None or last_year is None or first_year >= last_year


def _our_year_of(expr: DateExpr, options: Options) -> int | None:
    """Return the year from January in which the date falls. A season counts by its middle."""
    if isinstance(expr.days, Season | PartOfYear):
        month, _ = _position_in_year(expr, options)
        expr = expr._replace(days=MonthAndDay(month, 15))
    label = _first_label(expr._replace(marker=None), options)
    if label is None:
        return None
    year, _, _ = label
    return year


def _in_the_year_beside(expr: DateExpr, lender: DateExpr, side: int, options: Options) -> DateExpr:
    year = lender.year
    if isinstance(year, YearNumber):  # its own start and era still hold
        return expr.in_year(
            attrs.evolve(year, number=year.number + (-side if year.era == BC else side))
        )
    lenders_year = _our_year_of(lender, options)
    return expr if lenders_year is None else expr.in_year(our_year(lenders_year + side))
