"""What each end of a range borrows from its neighbour: only larger units, an era and a mark."""

from itertools import pairwise

from calendrics._core._reform import JULIAN
from calendrics._languages._words import BC
from calendrics._parsing._readings._days import dual_year_of
from calendrics._parsing._readings._numbers import later_year, later_year_bc
from calendrics._parsing._written import ImpossibleError, MisfitError, Options, Written
from calendrics._values._year_start import JANUARY, shift_of

_EARLIER, _LATER = -1, 1  # where an end stands, beside the one from which it borrows
_HALF_A_YEAR = 6
_LONGEST_TURN = 10  # years, for an ending that leads into the next century


def complete(ends: list[Written], options: Options) -> None:
    """Fill in, in place, what each end leaves to its neighbours."""
    for end in ends:
        if end.lacks_its_noun and any(other.month for other in ends):
            raise MisfitError("one end has no year")  # the XI of "pocz. XI - 3 XII 1850" is a month
    pairs = list(pairwise(ends))
    # From the right, so that what the last end has can reach the first.
    for end, after in reversed(pairs):
        _take_from_the_next(end, after, options)
    for before, end in pairs:
        _take_from_the_previous(end, before, options)
        _check_list(end, before)


def lend_years_to_double_days(labels: list[Written], options: Options) -> None:
    """13 (25) July - 14 (26) July 1857. The year goes from one second label to the one before."""
    for first, second, next_first, next_second in reversed(_fours(labels)):
        is_yearless = second.link == "double" and first.year is None and second.year is None
        lender = next_second if next_second.link == "double" else next_first
        lender = lender.but(month=lender.month or next_first.month)
        if is_yearless and lender.year is not None and lender.month:
            second.month = second.month or first.month
            _borrow(second, lender, _EARLIER, options)


def _fours(labels: list[Written]) -> list[tuple[Written, Written, Written, Written]]:
    """Each run of four. After the last label stands an empty one."""
    padded = [*labels, Written()]
    return list(zip(padded, padded[1:], padded[2:], padded[3:], strict=False))


def _take_from_the_next(end: Written, after: Written, options: Options) -> None:
    if after.has_both_years:
        _share_out_years(end, after)
    elif end.takes in ("next", "both"):
        _borrow(end, after, _EARLIER, options)
    elif after.era == BC and not end.era and end.year is not None and not end.calendar:
        if end.year <= 0 or end.second_year or after.link == "comma":
            raise ImpossibleError("write both ends with BC, or neither")
        end.era = BC


def _take_from_the_previous(end: Written, before: Written, options: Options) -> None:
    if end.ending:
        _lengthen(end, before)
    elif end.takes in ("previous", "both") or (end.year is None and not end.takes):
        _borrow(end, before, _LATER, options)
    elif _may_be_bc_too(end, before):
        raise ImpossibleError(f"{end.year} may be BC or AD: write which")


def _check_list(end: Written, before: Written) -> None:
    """Commas part so many things that a list must leave no doubt that it is one."""
    if end.link == "comma":
        if not (_has_full_year(before) and _has_full_year(end)):
            raise MisfitError("after a comma each date needs one year of its own, in full")
        if end.roman_first and before.year_parts:
            raise MisfitError("its last Roman numeral may be a month, or the end of the year")
    elif end.link == "listed" and not _follows_in_one_year(end, before):
        raise MisfitError("days or months after commas must be in order: give each its year")


def _share_out_years(first: Written, last: Written) -> None:
    """Dec-Jan 1984-85."""
    first.year, first.era, first.mark = last.year, last.era, first.mark or last.mark
    last.year, last.second_year, last.dashed = last.second_year, None, False


def _follows_in_one_year(end: Written, before: Written) -> bool:
    if end.year != before.year or end.figures or before.figures:
        return False
    return _place_in_year(before) < _place_in_year(end)


def _place_in_year(end: Written) -> tuple[int, int]:
    return end.month or end.season or 0, end.day or 0


def _may_be_bc_too(end: Written, before: Written) -> bool:
    is_unmarked = not (end.era or end.calendar)
    return before.era == BC and is_unmarked and 0 < end.number <= before.number


def _has_full_year(end: Written) -> bool:
    return bool(end.era or end.unit or end.calendar or end.number >= 1000)


def _lengthen(end: Written, before: Written) -> None:
    """The 80 of 1979-80."""
    year = before.number
    is_plain = year > 0 and BC not in (before.era, end.era) and before.second_year is None
    later = later_year(year, end.ending) if is_plain and before.unit != "century" else None
    if end.era == BC and before.era == BC and not before.unit:
        later = later_year_bc(year, end.ending)
    if end.may_turn and is_plain and not later:
        turned = year - year % 100 + 100 + int(end.ending)
        later = turned if turned <= year + _LONGEST_TURN else None
    if not later or (end.short and len(end.ending) >= max(len(str(year)), 3)):
        raise MisfitError(f"{end.ending} is no later year or day: write that end in full")
    end.year, end.calendar, end.era = later, before.calendar, end.era or before.era
    before.mark, end.heading = before.mark or end.mark, end.heading or before.heading


def _borrow(end: Written, lender: Written, side: int, options: Options) -> None:
    if end.month is None and end.day is not None:
        # In 3-12/25/1850 the 3 stands beside a month, and so is no day of it.
        is_beside_a_month = side == _EARLIER and lender.one not in (None, lender.day)
        if lender.day is None or is_beside_a_month:
            raise MisfitError("one end has a day and no month")
        end.month, end.republican_month = lender.month, lender.republican_month
    if end.year is not None:
        return
    if end.era or (lender.figures and lender.day is None and not end.figures):  # Jan-1.1700
        raise MisfitError("one end has no year")
    end.year, end.era = lender.year, lender.era
    end.start, end.calendar = lender.start, lender.calendar
    end.mark = end.mark or lender.mark
    if dual_year := dual_year_of(lender, options):
        end.year, end.start = dual_year, JANUARY
    else:
        end.second_year, end.dashed, end.stem = lender.second_year, lender.dashed, lender.stem
    if _crosses_new_year(end, lender, side, is_dual=bool(dual_year)):
        end.year = end.number + (-side if end.era == BC else side)


def _crosses_new_year(end: Written, lender: Written, side: int, *, is_dual: bool) -> bool:
    """As in 28 Dec - 3 Jan 1851, and Nov to Feb 1485/6."""
    first, last = (lender, end) if side == _LATER else (end, lender)
    first_month, last_month = first.month or first.season, last.month or last.season
    if not (first_month and last_month and last_month < first_month <= 12):
        return False
    if _shift(end, first_month) > _shift(end, last_month):
        return False  # the source's own year runs on into our next
    return is_dual or (first_month - last_month >= _HALF_A_YEAR and end.second_year is None)


def _shift(end: Written, month: int) -> int:
    return shift_of(end.start or JANUARY, (end.signed(end.number), month, 15), JULIAN)
