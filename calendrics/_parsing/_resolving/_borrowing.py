"""What each end of a range borrows from its neighbour: only larger units, an era and a mark."""

from calendrics._core._reform import JULIAN
from calendrics._customs._feasts._rules import ChurchYear
from calendrics._customs._roman_days import month_of_roman_day
from calendrics._customs._year_start import JANUARY, shift_of
from calendrics._languages._words import BC
from calendrics._parsing._expressions import (
    Century,
    Decade,
    End,
    FeastDay,
    Join,
    Label,
    LastDigits,
    OtherDay,
    PartOfYear,
    RomanDay,
    Season,
    YearNumber,
)
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, MisfitError
from calendrics._parsing._resolving._days import dual_year_of
from calendrics._parsing._resolving._making import NOT_ONE_CALENDAR
from calendrics._parsing._resolving._numbers import later_year, later_year_bc, share_of

EARLIER, LATER = -1, 1  # where an end stands, beside the one from which it borrows
_HALF_A_YEAR = 6
_LIKELY_AD = range(1000, 2101)  # even beside 2000 BC
_A_USUAL_YEAR = 1500  # for the month of a feast that moves
_LONGEST_TURN = 10  # years, for an ending that leads into the next century


def completed(written: list[End], joins: list[Join], options: Options) -> list[End]:
    """The ends, with what each left to its neighbours."""
    ends = list(written)
    places = range(1, len(ends))
    # From the right, so that what the last end has can reach the first.
    for place in reversed(places):
        end, after = ends[place - 1 : place + 1]
        if joins[place].must_turn and not 0 < _month_in_year(after) < _month_in_year(end):
            raise MisfitError("its two ends do not cross New Year")
        if joins[place].shares_two_years:
            ends[place - 1 : place + 1] = _with_a_year_each(end, after)
        elif joins[place - 1].takes in ("next", "both"):
            ends[place - 1] = borrowed(end, after, EARLIER, options)
        elif after.era == BC:
            ends[place - 1] = _before_an_end_in_bc(end, joins[place])
    for place in places:
        before, end = ends[place - 1 : place + 1]
        join = joins[place]
        if isinstance(end.year, LastDigits):
            ends[place - 1 : place + 1] = _lengthened(before, end, end.year)
        elif join.takes in ("previous", "both") or (end.year is None and not join.takes):
            ends[place] = borrowed(end, before, LATER, options)
        elif before.era == BC and not (end.era or isinstance(end.names, OtherDay)):
            ends[place] = _after_an_end_in_bc(before.full_year.number, end, join)
        if join.link in ("comma", "listed"):
            _check_list(ends[place - 1], ends[place], join)
    return ends


def _before_an_end_in_bc(end: End, join: Join) -> End:
    year = end.year
    if not isinstance(year, YearNumber) or year.era or isinstance(end.names, OtherDay):
        return end
    if year.number <= 0 or year.second or join.link == "comma":
        raise ImpossibleError("write both ends with BC, or neither")
    return end.in_year(year._replace(era=BC))


def _after_an_end_in_bc(number_before: int, end: End, join: Join) -> End:
    """For an end with no era. A range runs on, but the next of a choice may be any year near."""
    year = end.full_year
    is_a_choice = (
        join.link == "or" and isinstance(end.names, Label) and year.number not in _LIKELY_AD
    )
    if is_a_choice and abs(year.number - number_before) * 10 <= year.number + number_before:
        return end.in_year(year._replace(era=BC))  # 716 BC (or 725)
    if 0 < year.number <= (2 * number_before + 1 if is_a_choice else number_before):
        raise ImpossibleError("{} may be BC or AD: write which", year.number)
    return end


def _check_list(before: End, end: End, join: Join) -> None:
    """Commas part so many things that a list must leave no doubt that it is one."""
    if join.link == "comma":
        if not (_has_full_year(before) and _has_full_year(end)):
            raise MisfitError("after a comma each date needs one year of its own, in full")
    elif not _follows_in_one_year(before, end):
        raise MisfitError("days or months after commas must be in order: give each its year")


def _has_full_year(end: End) -> bool:
    is_named_so = isinstance(end.names, Century | Decade | OtherDay)
    return bool(end.era or is_named_so or end.full_year.number >= 1000)


def _follows_in_one_year(before: End, end: End) -> bool:
    if end.full_year.number != before.full_year.number or end.is_in_figures or before.is_in_figures:
        return False
    return (_month_in_year(before), before.day or 0) < (_month_in_year(end), end.day or 0)


def _month_in_year(end: End) -> int:
    """Its month, or one in its middle. 0 if it has none."""
    if isinstance(end.names, RomanDay):
        return month_of_roman_day(end.names.days, end.names.point, end.names.month)
    if isinstance(end.names, FeastDay):
        return ChurchYear(_A_USUAL_YEAR, JULIAN, JULIAN).day_of(end.names.feasts[0].rule).month
    if isinstance(end.names, PartOfYear) and not end.month and end.names.portion.nths:
        return (sum(share_of(end.names.portion, 12)) + 1) // 2
    return end.names.middle if isinstance(end.names, Season) else end.month or 0


def _with_a_year_each(first: End, last: End) -> tuple[End, End]:
    """Dec-Jan 1984-85, and 1984-85 Dec-Jan."""
    years = (last if last.year else first).full_year
    if first.year and not (years.second and years.second.number == years.number + 1):
        raise MisfitError("its two years are not consecutive")
    earlier = years._replace(second=None)
    later = earlier._replace(number=years.second.number) if years.second else earlier
    return End(earlier, first.names, first.mark or last.shared_mark), last.in_year(later)


def _lengthened(before: End, end: End, ending: LastDigits) -> tuple[End, End]:
    """The 80 of 1979-80."""
    year, digits = before.full_year, ending.digits
    is_plain = year.number > 0 and BC not in (year.era, ending.era) and year.second is None
    later = None
    if is_plain and not isinstance(before.names, Century):
        later = later_year(year.number, digits)
    elif ending.era == year.era == BC and not isinstance(before.names, Century | Decade):
        later = later_year_bc(year.number, digits)
    if ending.may_turn and is_plain and not later:
        turned = year.number - year.number % 100 + 100 + int(digits)
        later = turned if turned <= year.number + _LONGEST_TURN else None
    if not later or (ending.must_be_shorter and len(digits) >= max(len(str(year.number)), 3)):
        raise MisfitError("{} is no later year or day: write that end in full", digits)
    if end.shared_mark and not before.mark:
        before = before._replace(mark=end.shared_mark)
    heading = before.mark if before.mark and before.mark.leads else None
    names = OtherDay(before.names.calendar) if isinstance(before.names, OtherDay) else end.names
    return before, End(
        YearNumber(later, ending.era or year.era, year.start), names, end.mark or heading
    )


def with_month(end: End, month: int | None) -> End:
    if not isinstance(end.names, Label):
        return end
    return End(end.year, end.names._replace(month=month), end.mark)


def borrowed(end: End, lender: End, side: int, options: Options) -> End:
    if end.month is None and end.day is not None:
        end = _with_month_of(lender, end, side)
    if end.year is not None:
        return end
    if lender.is_in_figures and lender.day is None and not end.is_in_figures:  # Jan-1.1700
        raise MisfitError("one end has no year")
    if isinstance(end.names, OtherDay) != isinstance(lender.names, OtherDay):
        raise MisfitError(NOT_ONE_CALENDAR)
    number, era, start, second, _ = lender.full_year
    if dual_year := dual_year_of(lender, options):
        number, start, second = dual_year, JANUARY, None
    year = YearNumber(number, era, start, second)
    first, last = (lender, end) if side == LATER else (end, lender)
    if _crosses_new_year(first, last, year, is_dual=bool(dual_year)):
        year = year._replace(number=number + (-side if era == BC else side))
    return End(year, end.names, end.mark or lender.shared_mark)


def _with_month_of(lender: End, end: End, side: int) -> End:
    lent = lender.names
    # In 3-12/25/1850 the 3 stands beside a month, and so is no day of it.
    is_month_first = isinstance(lent, Label) and lent.month_as == "figure before its day"
    if lender.day is None or (side == EARLIER and is_month_first):
        raise MisfitError("one end has a day and no month")
    if isinstance(lent, OtherDay) and isinstance(end.names, Label):
        return end._replace(names=lent._replace(day=end.day, weekday=end.names.weekday))
    return with_month(end, lender.month)


def _crosses_new_year(first: End, last: End, year: YearNumber, *, is_dual: bool) -> bool:
    """As in 28 Dec - 3 Jan 1851, and Nov to Feb 1485/6."""
    first_month, last_month = _month_in_year(first), _month_in_year(last)
    if not 0 < last_month < first_month <= 12:
        return False
    if _shift(year, first_month) > _shift(year, last_month):
        return False  # the source's own year runs on into our next
    return is_dual or (first_month - last_month >= _HALF_A_YEAR and year.second is None)


def _shift(year: YearNumber, month: int) -> int:
    return shift_of(year.start or JANUARY, (year.signed, month, 15), JULIAN)
