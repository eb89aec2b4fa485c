"""The days that an end means: one function for each thing that it can name."""

from calendrics._core._errors import InvalidDateError
from calendrics._core._other_calendars import (
    LAST_REPUBLICAN_YEAR,
    hebrew_months,
    republican_months,
)
from calendrics._languages._words import (
    BC,
    HUNDREDS_LACK_THE_THOUSAND,
    ROUND_YEARS_NAME_CENTURIES,
    WINTER,
)
from calendrics._parsing._expressions import (
    Century,
    DateExpr,
    Decade,
    FeastDay,
    MonthAndDay,
    OtherDay,
    PartOfYear,
    Portion,
    RomanDay,
    Season,
    SecondYear,
    YearNumber,
)
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, WrongParseError
from calendrics._parsing._resolving._days import periods_of
from calendrics._parsing._resolving._named_days import span_of_feast_day, span_of_roman_day
from calendrics._parsing._resolving._numbers import bounds_of_portion
from calendrics._values._date import date_at
from calendrics._values._month import Month
from calendrics._values._periods import Extent, cover, first_day, last_day
from calendrics._values._year import Year

_LAST_ABRIDGED_CENTURY = 21
_WHOLE_YEAR = MonthAndDay()


def extent_of(expr: DateExpr, options: Options) -> Extent:
    year, names = expr.full_year, expr.days
    if year.number == 0:
        _check_year_zero(expr)
    match names:
        case MonthAndDay(day=0) if not options.wants_a_day:  # as databases write 1922-02-00
            return periods_of(
                DateExpr(year, MonthAndDay(names.month or None), expr.marker), options
            )
        case MonthAndDay():
            return periods_of(expr, options)
        case Century():
            return _between_years(expr, _years_of_century(year, names), options)
        case Decade():
            return _between_years(expr, _years_of_decade(year, names), options)
        case Season():
            return _season(expr, names, options)
        case PartOfYear():
            return _part_of_year(expr, names, options)
        case OtherDay():
            return _other_day(expr, names, options)
        case RomanDay():
            return span_of_roman_day(expr, names, options)
        case FeastDay():
            return span_of_feast_day(expr, names, options)


def _check_year_zero(expr: DateExpr) -> None:
    if expr.era:
        raise ImpossibleError("there is no year 0 BC or AD 0: 1 BC was followed by AD 1")
    is_as_str_writes = expr.day or (expr.is_in_figures and expr.month)
    if not (is_as_str_writes or isinstance(expr.days, Century | Decade)):
        raise ImpossibleError("0000 often stands for no date: write 1 BC if that is meant")


def _whole_year(expr: DateExpr, year: YearNumber, options: Options) -> Extent:
    return periods_of(DateExpr(year, _WHOLE_YEAR, expr.marker), options)


def _between_years(expr: DateExpr, numbers: tuple[int, int], options: Options) -> Extent:
    earlier, later = sorted(numbers, reverse=expr.era == BC)
    first, _ = _whole_year(expr, expr.full_year._replace(number=earlier), options)
    _, last = _whole_year(expr, expr.full_year._replace(number=later), options)
    return Extent(first, last)


def _years_of_century(year: YearNumber, century: Century) -> tuple[int, int]:
    number = year.number
    if number == 0 or (century.is_abridged and number > _LAST_ABRIDGED_CENTURY):
        raise WrongParseError("there is no century {}: they are counted from 1", number)
    if century.tens is not None:
        if century.tens % 10 or century.tens == 0:
            raise WrongParseError("{} is no decade: write one such as 50", century.tens)
        first = number * 100 - 100 + century.tens
        return first, first + 9
    # The 19th runs from 1800 to 1900, to suit both those who count from 1800 and from 1801.
    return _years_of_portion(century.portion, year.era, number * 100 - 100, number * 100)


def _years_of_decade(year: YearNumber, decade: Decade) -> tuple[int, int]:
    """A part of a decade narrows nothing. The 1800s may be a decade or a century."""
    first = year.number
    if first % 10 or first == 0:
        raise WrongParseError("{}s is no decade: write one such as 1850s", first)
    ten_years = first, first + 9
    if first % 100 or (first == 2000 and year.era != BC and not decade.names_hundreds):
        return ten_years
    of_century = _years_of_portion(decade.portion, year.era, first, first + 99)
    if decade.names_hundreds:
        return of_century
    return min(*ten_years, *of_century), max(*ten_years, *of_century)


def _years_of_portion(portion: Portion, era: str | None, low: int, high: int) -> tuple[int, int]:
    """The first and last year of a part of a century, as they would be written."""
    begins, ends = bounds_of_portion(portion, 100)
    if era == BC:
        begins, ends = 100 - ends, 100 - begins
    return max(low + begins, 1), min(low + ends, high)


def _season(expr: DateExpr, season: Season, options: Options) -> Extent:
    """Seasons differ from place to place, so each is its whole year, and a winter is both."""
    year = expr.full_year
    if season.middle != WINTER:
        return _whole_year(expr, year, options)
    has_both = year.second is not None and abs(year.second.number - year.number) == 1
    if year.is_dashed and not has_both:
        raise WrongParseError("a winter's two years must be consecutive")
    if year.second and has_both:
        year = year._replace(second=SecondYear(year.second.number))
    first, last = _whole_year(expr, year, options)
    margin = 0 if has_both and isinstance(first, Year) else 1  # in years
    november = Month(first_day(first).year - margin, 11, first.reform)
    return Extent(november, Month(last_day(last).year + margin, 3, last.reform))


def _part_of_year(expr: DateExpr, part: PartOfYear, options: Options) -> Extent:
    begins, ends = bounds_of_portion(part.portion, 12)
    year = expr.full_year
    whole, _ = extent = _whole_year(expr, year, options)
    # A year that began in March has no clear halves, so all of it is covered.
    if isinstance(whole, Year) and not extent.is_range and (begins, ends) != (0, 12):
        months = whole.months
        extent = Extent(months[begins], months[ends - 1])
    if part.may_be_of_a_century and (number := _century_named_by(year, options)):
        century = year._replace(number=number)
        return cover(
            *extent, *extent_of(DateExpr(century, Century(part.portion), expr.marker), options)
        )
    return extent


def _century_named_by(year: YearNumber, options: Options) -> int | None:
    language = options.language.code
    if year.era == BC or year.second or language not in ROUND_YEARS_NAME_CENTURIES:
        return None
    if year.number in range(1000, 2001, 100):
        return year.number // 100 + 1
    lacks_its_thousand = language in HUNDREDS_LACK_THE_THOUSAND and not year.era
    if lacks_its_thousand and year.number in range(200, 901, 100):
        return (1000 + year.number) // 100 + 1
    return None


def _other_day(expr: DateExpr, other: OtherDay, options: Options) -> Extent:
    year, name = expr.full_year.number, other.calendar.title()
    if expr.era or expr.marker:  # which another end lent it
        raise WrongParseError("the {} calendar takes no era, mark or season", name)
    if other.calendar == "republican" and not 1 <= year <= LAST_REPUBLICAN_YEAR:
        raise ImpossibleError(
            "the Republican year {} is not read: the calendar was in use from 1 to {}, "
            "and the rules for later years differ",
            year,
            LAST_REPUBLICAN_YEAR,
        )
    months = hebrew_months(year) if other.calendar == "hebrew" else republican_months(year)
    counts = months[other.month - 1] if other.month else range(months[0].start, months[-1].stop)
    if other.day or (other.day == 0 and options.wants_a_day):
        if not other.month:
            raise WrongParseError("it has a day and no month")
        if not 1 <= other.day <= len(counts):
            raise InvalidDateError(
                f"day {other.day} is out of range: that month of the {name} year {year} had "
                f"{len(counts)} days"
            )
        counts = counts[other.day - 1 : other.day]
    first, last = cover(*(date_at(count, options.reform) for count in {counts[0], counts[-1]}))
    if other.weekday is not None and first_day(first).weekday != other.weekday:
        raise ImpossibleError("that day was {}, a {}", first, first_day(first).weekday)
    return Extent(first, last)
