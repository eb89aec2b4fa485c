"""The two ends of a range, and what each borrows from the other: only larger units."""

from calendrics._languages._words import BC
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._written import Written
from calendrics._parsing._years import later_year
from calendrics._values._dual_years import before_lady_day


def completed(first: Written, last: Written) -> tuple[Written, Written]:
    first, last = _with_trailing_era(_short_first(first, last), last), _short_last(first, last)
    if first.era == BC and last.era is None and 0 < (last.year or 0) <= (first.year or 0):
        raise RefusalError(f"{last.year} may be BC or AD: write which")
    return _with_larger_units(first, last), _with_larger_units(last, first)


def _short_first(first: Written, last: Written) -> Written:
    """A short number is of the field that the other end begins with: 1-3 July, 66-70 AD."""
    if first.year is not None or first.day is None:
        return first
    if last.day is None and (last.era or last.unit == "century") and first.layout != "dm":
        unit = last.unit if last.unit == "century" else first.unit
        if (first.month is None) == (last.month is None):
            return first._replace(year=first.day, day=None, unit=unit)
    if first.month is None and not last.layout.startswith("d"):
        raise ShapeError(f"{first.day} may be a day or a year: write that end in full")
    return first


def _short_last(first: Written, last: Written) -> Written:
    """A short number is of the field that the other end closes with: 1979-80, 1700 March 3-5."""
    if last.era or last.month is not None or first.layout.endswith("d"):
        return last
    is_bare = last.layout == "d"
    may_be_short = is_bare or (last.layout == "y" and len(last.digits) == 3 < len(first.digits))
    if not may_be_short or last.unit == "century":
        return last
    is_plain_year = first.layout.endswith("y") and first.era != BC and not first.second_year
    if is_plain_year and last.digits and first.unit != "century" and (first.year or 0) > 0:
        later = later_year(first.digits, last.digits)
        if later:
            return last._replace(year=later, day=None)
    if is_bare:
        raise ShapeError(f"{last.day} is no later year or day: write that end in full")
    return last


def _with_trailing_era(first: Written, last: Written) -> Written:
    if first.era or last.era != BC or first.year is None:
        return first
    if first.year <= 0 or first.second_year:
        raise RefusalError("write both ends with BC, or neither")
    return first._replace(era=BC)


def _with_larger_units(end: Written, other: Written) -> Written:
    if end.month is None and end.day is not None:
        if other.day is None or (end.year is not None and other.year is not None):
            raise ShapeError("one end has a day and no month")
        end = end._replace(month=other.month)
    if end.year is not None or other.year is None:
        return end
    if other.month is None and other.day is None:
        raise ShapeError("one end has no year")
    mark = end.mark or (None if other.mark_leads else other.mark)
    end = end._replace(year=other.year, era=other.era, mark=mark, start=other.start)
    if other.second_year is None:
        return end
    label = other.second_year, end.month or 1, end.day or 1
    if end.month == other.month or before_lady_day(label) or other.second_year != other.year + 1:
        return end._replace(second_year=other.second_year, is_dashed=other.is_dashed)
    if not before_lady_day((other.second_year, other.month or 1, other.day or 1)):
        raise ShapeError("one end has no year, and the other two")
    return end  # the November of "Nov to Feb 1485/6" is in the earlier year
