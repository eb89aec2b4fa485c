"""What each end of a range borrows from its neighbour: only larger units, an era and a mark."""

from itertools import pairwise

from calendrics._core._reform import JULIAN
from calendrics._languages._words import BC
from calendrics._parsing._days import dual_year_of
from calendrics._parsing._numbers import later_year, later_year_bc
from calendrics._parsing._written import ImpossibleError, MisfitError, Options, Written
from calendrics._values._year_start import JANUARY, shift_of

_HALF_A_YEAR = 6
_LONGEST_TURN = 10  # years, for an ending that leads into the next century


def complete(ends: list[Written], options: Options) -> None:
    pairs = [*pairwise(ends)]
    for end, after in reversed(pairs):
        if end.takes == "next":
            _borrow(end, after, -1, options)
        elif after.era == BC and not end.era and end.year is not None and not end.calendar:
            if end.year <= 0 or end.second_year or after.link == "comma":
                raise ImpossibleError("write both ends with BC, or neither")
            end.era = BC
    for before, end in pairs:
        if end.ending:
            _lengthen(end, before)
        elif end.takes == "previous" or (end.year is None and not end.takes):
            _borrow(end, before, 1, options)
        elif _may_be_bc_too(end, before):
            raise ImpossibleError(f"{end.year} may be BC or AD: write which")
        if end.link == "comma" and not all(map(_has_full_year, (before, end))):
            raise MisfitError("after a comma each date needs one year of its own, in full")


def _may_be_bc_too(end: Written, before: Written) -> bool:
    is_unmarked = not (end.era or end.calendar)
    return before.era == BC and is_unmarked and 0 < (end.year or 0) <= (before.year or 0)


def _has_full_year(end: Written) -> bool:
    return bool(end.era or end.unit or end.calendar or (end.year or 0) >= 1000)


def _lengthen(end: Written, before: Written) -> None:
    """The 80 of 1979-80."""
    year = before.year or 0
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
    """`side` is -1 for an end that comes before its lender, and else 1."""
    if end.month is None and end.day is not None:
        if lender.day is None or (lender.one is not None and side < 0 and lender.day != lender.one):
            raise MisfitError("one end has a day and no month")
        end.month, end.republican_month = lender.month, lender.republican_month
    if end.year is not None:
        return
    if end.era or (lender.figures and lender.day is None and not end.figures):  # Jan-1.1700
        raise MisfitError("one end has no year")
    end.year, end.era, end.start, end.calendar = (
        lender.year,
        lender.era,
        lender.start,
        lender.calendar,
    )
    end.mark = end.mark or lender.mark
    if dual_year := dual_year_of(lender, options):
        end.year, end.start = dual_year, JANUARY
    else:
        end.second_year, end.dashed, end.stem = lender.second_year, lender.dashed, lender.stem
    # Into the next year: 28 Dec - 3 Jan 1851, Nov to Feb 1485/6.
    first, last = (lender, end) if side > 0 else (end, lender)
    months = [one.month or one.season for one in (first, last)]
    if end.year is not None and months[0] and months[1] and 12 >= months[0] > months[1]:
        is_shifted = end.start and _shift(end, months[0]) > _shift(end, months[1])
        is_far = months[0] - months[1] >= _HALF_A_YEAR and end.second_year is None
        if (dual_year or is_far) and not is_shifted:
            end.year += -side if end.era == BC else side


def _shift(end: Written, month: int) -> int:
    return shift_of(end.start or JANUARY, (end.signed(end.year or 1), month, 15), JULIAN)
