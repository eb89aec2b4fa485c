"""What one end means, if it may be more than a label: a century, a part, a season and so on."""

from calendrics._core._errors import InvalidDateError
from calendrics._core._other_calendars import (
    LAST_REPUBLICAN_YEAR,
    hebrew_months,
    republican_months,
)
from calendrics._languages._words import BC, WINTER
from calendrics._parsing._days import days_of
from calendrics._parsing._written import ImpossibleError, MisfitError, Options, Written
from calendrics._values._date import date_at
from calendrics._values._month import Month
from calendrics._values._periods import Ends, cover, first_day, last_day
from calendrics._values._year import Year

_LAST_ABRIDGED_CENTURY = 21


def span_of(end: Written, options: Options) -> Ends:
    _check_fields(end, options)
    if end.calendar or end.republican_month:
        return _in_other_calendar(end, options)
    if end.unit:
        first, last = (end.but(year=year) for year in _first_and_last_year(end, end.year or 0))
        return days_of(first, options)[0], days_of(last, options)[1]
    if end.season == WINTER:
        return _winter(end, options)
    if end.names_quarter or (end.share and end.month is None and end.season is None):
        return _part_of_a_year(end, options)
    return days_of(end, options)


def _check_fields(end: Written, options: Options) -> None:
    if end.day == 0 and not options.wants_a_day:  # 1922-02-00, as databases write an unknown day
        end.day, end.month = None, end.month or None
    if end.year == 0 and end.era:
        raise ImpossibleError("there is no year 0 BC or AD 0: 1 BC was followed by AD 1")
    if end.day is None:
        if end.year == 0 and not (end.figures and end.month) and not end.unit:
            raise ImpossibleError("0000 often stands for no date: write 1 BC if that is meant")
        if end.weekday is not None or end.easter:
            raise MisfitError("a weekday or a mark of Easter needs the day of the month")
    elif end.may_count:
        raise ImpossibleError(f"{end.day} may count the weekdays: put the weekday first, or out")
    elif end.vague or end.share:
        raise MisfitError("early, mid and late go with a month or longer, not with a day")


def _first_and_last_year(end: Written, number: int) -> list[int]:
    """The numbers as they would be written, the earlier year first."""
    if end.unit == "century":
        if number == 0 or (end.abridged and number > _LAST_ABRIDGED_CENTURY):
            raise MisfitError(f"there is no century {number}: they are counted from 1")
        low, high = number * 100 - 100, number * 100  # from 1800 or 1801: both counts
    elif number % 10 or number == 0:
        raise MisfitError(f"{number}s is no decade: write one such as 1850s")
    else:
        low, high = number, number + (9 if number % 100 else 99)
    first, last = _share_of(end, 100) if high - low > 9 else (0, 100)
    years = [low + 100 - first, low + 100 - last] if end.era == BC else [low + first, low + last]
    return [max(min(year, high), 1) for year in years]


def _share_of(end: Written, whole: int) -> tuple[int, int]:
    """Where its parts begin and end among so many years or months, rounded outwards."""
    shares = end.shares or (4 if end.quarters else 2,)
    if not end.share or end.vague:
        return 0, whole
    if len(shares) == 1:
        shares *= len(end.share)
    parts = [(share or count, count) for share, count in zip(end.share, shares, strict=False)]
    if len(shares) != len(end.share) or not all(share <= count <= 4 for share, count in parts):
        raise MisfitError("its part is none of the two halves, three thirds or four quarters")
    first = min(whole * (share - 1) // count for share, count in parts)
    return first, max(-(-whole * share // count) for share, count in parts)


def _part_of_a_year(end: Written, options: Options) -> Ends:
    if end.names_quarter:  # by its last month, as registrars do
        if end.shares != (4,) or (end.month or 1) % 3 or end.share:
            raise MisfitError("a quarter is named after March, June, September or December")
        end.share, end.month = ((end.month or 0) // 3,), None
    before, last = _share_of(end, 12)
    year, last_year = days_of(end, options)
    if year is not last_year or not isinstance(year, Year) or (before, last) == (0, 12):
        return year, last_year  # whose first half is meant, if the year began in March?
    return year.months[before], year.months[last - 1]


def _winter(end: Written, options: Options) -> Ends:
    has_both = end.second_year is not None and abs(end.second_year - (end.year or 0)) == 1
    if end.dashed and not has_both:
        raise MisfitError("a winter's two years must be consecutive")
    first, last = days_of(end.but(dashed=False), options)
    margin = not (has_both and isinstance(first, Year))
    november = Month(first_day(first).year - margin, 11, first.reform)
    return november, Month(last_day(last).year + margin, 3, last.reform)


def _in_other_calendar(end: Written, options: Options) -> Ends:
    year, is_hebrew = end.year or 0, end.calendar == "hebrew"
    if end.era or end.any_mark or end.easter or end.season is not None:
        raise MisfitError(f"the {end.calendar.title()} calendar takes no era, mark or season")
    if not is_hebrew and (not end.calendar or (end.month and not end.republican_month)):
        raise MisfitError("a Republican month and a Republican year, such as an VIII, go together")
    if not is_hebrew and not 1 <= year <= LAST_REPUBLICAN_YEAR:
        raise ImpossibleError(
            f"the Republican year {year} is not read: the calendar was in use from 1 to "
            f"{LAST_REPUBLICAN_YEAR}, and the rules for later years differ"
        )
    months = hebrew_months(year) if is_hebrew else republican_months(year)
    counts = months[end.month - 1] if end.month else range(months[0].start, months[-1].stop)
    if end.day is not None:
        if not end.month:
            raise MisfitError("it has a day and no month")
        if not 1 <= end.day <= len(counts):
            raise InvalidDateError(
                f"day {end.day} is out of range: that month of the {end.calendar.title()} year "
                f"{year} had {len(counts)} days"
            )
        counts = counts[end.day - 1 : end.day]
    first, last = cover(*(date_at(count, options.reform) for count in {counts[0], counts[-1]}))
    if end.weekday is not None and first_day(first).weekday != end.weekday:
        raise ImpossibleError(f"that day was {first}, a {first_day(first).weekday}")
    return first, last
