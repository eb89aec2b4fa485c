"""What one end means, if it may be more than a label: a century, a part, a season and so on."""

import math

from calendrics._core._errors import InvalidDateError
from calendrics._core._other_calendars import (
    LAST_REPUBLICAN_YEAR,
    hebrew_months,
    republican_months,
)
from calendrics._languages._words import BC, ROUND_YEARS_NAME_CENTURIES, WINTER
from calendrics._parsing._readings._days import periods_of
from calendrics._parsing._written import ImpossibleError, MisfitError, Options, Written
from calendrics._values._date import date_at
from calendrics._values._month import Month
from calendrics._values._periods import Ends, cover, first_day, has_two_ends, last_day
from calendrics._values._year import Year

_LAST_ABRIDGED_CENTURY = 21
_LAST = 0  # as a share


def span_of(end: Written, options: Options) -> Ends:
    if end.day == 0 and not options.wants_a_day:
        end = _without_unknown_fields(end)
    _check_that_fields_agree(end)
    if end.calendar or end.republican_month:
        return _in_other_calendar(end, options)
    if end.unit:
        return _century_or_decade(end, options)
    if end.season == WINTER:
        return _winter(end, options)
    if end.names_quarter:
        return _part_of_a_year(_with_named_quarter(end), options)
    if end.share or end.vague:
        return _part_of_a_period(end, options)
    return periods_of(end, options)


def _without_unknown_fields(end: Written) -> Written:
    """Databases write an unknown day as in 1922-02-00, and an unknown month likewise."""
    return end.but(day=None, month=end.month or None)


def _check_that_fields_agree(end: Written) -> None:
    if end.year == 0 and end.era:
        raise ImpossibleError("there is no year 0 BC or AD 0: 1 BC was followed by AD 1")
    if end.is_early and end.unit != "century":
        raise MisfitError("its 'in' has no date after it, and no century before it")
    if end.paired and end.share[-1] != _LAST and not _LAST < end.share[-2] < end.share[-1]:
        raise MisfitError("its two parts are not in order")
    if end.day is None:
        if end.year == 0 and not (end.figures and end.month) and not end.unit:
            raise ImpossibleError("0000 often stands for no date: write 1 BC if that is meant")
        if end.weekday is not None or end.easter:
            raise MisfitError("a weekday or a mark of Easter needs the day of the month")
        if end.time:
            raise MisfitError("a time of day needs the day of the month")
    elif end.may_count:
        raise ImpossibleError(f"{end.day} may count the weekdays: put the weekday first, or out")
    elif end.vague or end.share:
        raise MisfitError("early, mid and late go with a month or longer, not with a day")


def _century_or_decade(end: Written, options: Options) -> Ends:
    years = _years_of_century(end) if end.unit == "century" else _years_of_decade(end)
    earlier, later = sorted(years, key=end.signed)
    first, _ = periods_of(end.but(year=earlier), options)
    _, last = periods_of(end.but(year=later), options)
    return first, last


def _years_of_century(end: Written) -> tuple[int, int]:
    number = end.number
    if number == 0 or (end.abridged and number > _LAST_ABRIDGED_CENTURY):
        raise MisfitError(f"there is no century {number}: they are counted from 1")
    if end.tens is not None:
        if end.tens % 10 or end.tens == 0:
            raise MisfitError(f"{end.tens} is no decade: write one such as 50")
        first = number * 100 - 100 + end.tens
        return first, first + 9
    # The 19th runs from 1800 to 1900, to suit both those who count from 1800 and from 1801.
    return _years_of_part(end, number * 100 - 100, number * 100)


def _years_of_decade(end: Written) -> tuple[int, int]:
    """A part of a decade narrows nothing. The 1800s may be a decade or a century."""
    first = end.number
    if first % 10 or first == 0:
        raise MisfitError(f"{first}s is no decade: write one such as 1850s")
    decade = first, first + 9
    if first % 100 or (first == 2000 and end.era != BC and not end.hundreds):
        return decade
    part_of_century = _years_of_part(end, first, first + 99)
    if end.hundreds:
        return part_of_century
    return min(*decade, *part_of_century), max(*decade, *part_of_century)


def _years_of_part(end: Written, low: int, high: int) -> tuple[int, int]:
    """The first and last year of its part of a century, as they would be written."""
    begins, ends = _share_of(end, 100)
    if end.era == BC:
        begins, ends = 100 - ends, 100 - begins
    return max(low + begins, 1), min(low + ends, high)


def _share_of(end: Written, whole: int) -> tuple[int, int]:
    """Where its parts begin and end among so many years or months, rounded outwards."""
    if not end.share or end.vague:
        return 0, whole
    counts = end.shares or (4 if end.quarters else 2,)
    if len(counts) == 1:
        counts *= len(end.share)  # second or third quarter
    parts = [(share or count, count) for share, count in zip(end.share, counts, strict=False)]
    if len(counts) != len(end.share) or not all(share <= count <= 4 for share, count in parts):
        raise MisfitError("its part is none of the two halves, three thirds or four quarters")
    begins = min(math.floor(whole * (share - 1) / count) for share, count in parts)
    ends = max(math.ceil(whole * share / count) for share, count in parts)
    return begins, ends


def _part_of_a_period(end: Written, options: Options) -> Ends:
    """A part of a year, or of a month or a season, of which it narrows nothing."""
    if end.month and (end.quarters or end.shares == (4,)):
        begins, ends = _share_of(end, 12)
        if begins < end.month <= ends:  # Q1 Mar 1880 may be the quarter that has March
            return _part_of_a_year(end.but(month=None), options)
        if end.quarters:
            raise MisfitError("its month is not in its quarter")
    if end.month is not None or end.season is not None:
        return periods_of(end, options)
    part = _part_of_a_year(end, options)
    if end.year and _may_name_a_century(end, options):
        century = end.but(unit="century", year=end.year // 100 + 1)
        return cover(*part, *_century_or_decade(century, options))
    return part


def _may_name_a_century(end: Written, options: Options) -> bool:
    is_round = end.year in range(1000, 2001, 100) and end.era != BC and end.second_year is None
    is_of_a_year = end.of_a_year or end.quarters
    return is_round and not is_of_a_year and options.language.code in ROUND_YEARS_NAME_CENTURIES


def _with_named_quarter(end: Written) -> Written:
    """Registrars name a quarter after its last month."""
    if end.shares != (4,) or end.month not in (3, 6, 9, 12) or end.share:
        raise MisfitError("a quarter is named after March, June, September or December")
    return end.but(share=(end.month // 3,), month=None)


def _part_of_a_year(end: Written, options: Options) -> Ends:
    begins, ends = _share_of(end, 12)
    year, last_year = span = periods_of(end, options)
    # A year that began in March has no clear halves, so cover all of it.
    if has_two_ends(span) or not isinstance(year, Year) or (begins, ends) == (0, 12):
        return year, last_year
    return year.months[begins], year.months[ends - 1]


def _winter(end: Written, options: Options) -> Ends:
    has_both = end.second_year is not None and abs(end.second_year - end.number) == 1
    if end.dashed and not has_both:
        raise MisfitError("a winter's two years must be consecutive")
    first, last = periods_of(end.but(dashed=False), options)
    margin = 0 if has_both and isinstance(first, Year) else 1  # in years
    november = Month(first_day(first).year - margin, 11, first.reform)
    return november, Month(last_day(last).year + margin, 3, last.reform)


def _in_other_calendar(end: Written, options: Options) -> Ends:
    year, is_hebrew = end.number, end.calendar == "hebrew"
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
