"""From what the rules captured to a `DateExpr`. What no date can be is refused here."""

import attrs

from calendrics._languages._language import Language, OtherCount
from calendrics._languages._words import A_DASH_CUTS_A_YEAR, AN_ERA_LEADS_THE_DATE, BC, BLANK
from calendrics._languages._words.latin import BER_MONTHS
from calendrics._parsing._expressions import (
    Century,
    DateExpr,
    DayExpr,
    Decade,
    Marker,
    MonthAndDay,
    MonthAs,
    OtherDay,
    PartOfYear,
    Portion,
    Season,
    YearExpr,
)
from calendrics._parsing._grammar._captures import (
    Captures,
    MarkerCaptures,
    PartCaptures,
    YearCaptures,
)
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError, WrongParseError
from calendrics._parsing._resolving import _numbers as numbers
from calendrics._parsing._resolving._citations import regnal_year
from calendrics._parsing._resolving._naming import counted_day, feast_day, roman_day
from calendrics._parsing._resolving._years._incomplete import MissingYear, ShortYear
from calendrics._parsing._resolving._years._numbered import LastDigits, SecondYear, YearNumber

NOT_ONE_CALENDAR = "a Republican month and a Republican year, such as an VIII, go together"
_LAST = 0  # as a numerator


def date_expr_of(captures: Captures, options: Options) -> DateExpr:
    number = numbers.written_year(captures)
    if captures.eight_digits:
        number, captures.month, captures.day = numbers.label_of_eight_digits(captures, options)
    label = _label(captures, number, options)
    year = _year(captures, number, options)
    if options.other_count and isinstance(year, YearNumber) and not captures.calendar:
        _check_count(year, label, options.other_count)
    if captures.reigns or captures.indiction:
        year = _with_reign_and_indiction(year, captures)
    if not (label.day or _is_named(captures)):
        _check_needs_no_day(captures, label)
    return DateExpr(
        year,
        _days(captures, label, has_year=number is not None or bool(captures.reigns)),
        _marker(captures),
    )


def _marker(captures: MarkerCaptures) -> Marker | None:
    if captures.marker:
        return Marker(captures.marker)
    return Marker(captures.heading, leads=True) if captures.heading else None


def _year(captures: Captures, number: int | None, options: Options) -> YearExpr | None:
    era = captures.era
    if captures.ending:
        return LastDigits(captures.ending, era, captures.short, captures.may_turn)
    if number is None:
        if era and captures.takes:
            raise WrongParseError("one end has no year")
        return MissingYear(options.within) if captures.lacks_year and options.within else None
    if captures.may_be_cut and options.language.code in A_DASH_CUTS_A_YEAR:
        raise ImpossibleError(
            "in this language a dash may stand for the century: write the year in full, or with BC"
        )
    if captures.era_leads and not _era_may_lead(options.language):
        raise WrongParseError("an era belongs beside its year")
    year = YearNumber(number, era, options.start, None, captures.corrected)
    if captures.lacks_century and options.within:
        return ShortYear(
            options.within,
            year,
            second=captures.second,
            second_as=_second_year(0, captures),
            has_apostrophe=captures.has_apostrophe,
            stands_first=captures.year_first,
            may_end_a_range=captures.day_then_dash,
        )
    if captures.second:
        year.second = _second_year(year_after_slash(number, era, captures.second), captures)
    elif captures.stem:
        highest = int(captures.stem.ljust(4, "9"))
        year.number, later = (highest, number) if era == BC else (number, highest)
        year.second = SecondYear(later, "unknown digits")
    return year


def _era_may_lead(language: Language) -> bool:
    """Azerbaijani in Arabic script writes "BCE 44 M03 15", where the era is beside its year."""
    return language.code in AN_ERA_LEADS_THE_DATE and not language.writes_year_first


def _with_reign_and_indiction(year: YearExpr | None, captures: Captures) -> YearExpr:
    indiction = numbers.sum_of(captures.indiction) if captures.indiction else None
    if captures.reigns:
        if captures.era == BC:
            raise WrongParseError("a regnal year takes no BC")
        year_ad = year if isinstance(year, YearNumber) else None
        has_day = captures.month is not None or _is_named(captures)
        return regnal_year(captures, year_ad, indiction, has_day=has_day)
    if not isinstance(year, YearNumber):
        raise WrongParseError("an indiction needs its year in full beside it")
    return attrs.evolve(year, indiction=indiction)


def _is_named(captures: Captures) -> bool:
    return bool(captures.naming or captures.point or captures.counted_month)


def _second_year(number: int, captures: YearCaptures) -> SecondYear:
    if captures.dashed:
        return SecondYear(number, "dash")
    return SecondYear(number, "leading slash" if captures.year_first else "slash")


def year_after_slash(year: int, era: str | None, digits: str) -> int:
    if era == BC and (later := numbers.year_after_slash_bc(year, digits)):
        return later
    if era == BC or year < 0:
        raise WrongParseError("a year before AD 1 cannot be dual")
    if len(digits) <= len(str(year)) + 1 and (later := numbers.later_year(year, digits)):
        return later
    raise WrongParseError("{}/{} is no dual year: they must be consecutive", year, digits)


def _check_count(year: YearNumber, label: MonthAndDay, count: OtherCount) -> None:
    has_our_month = count.has_own_months and label.month and label.month_as == "name"
    if count.only_in_days and not label.day:
        return
    if year.number in count.years and not (year.era or has_our_month):
        raise ImpossibleError(
            "in this locale {} may be a year of the {} count, which is not supported: "
            "convert the date, or add AD if it is ours",
            year.number,
            count.name,
        )


def _label(captures: Captures, year: int | None, options: Options) -> MonthAndDay:
    month, day = captures.month, captures.day
    is_month_first = False
    if captures.four_digits is not None:
        month, day = divmod(captures.four_digits, 100)
    elif captures.day_parts:
        day = numbers.sum_of(captures.day_parts)
    elif captures.day_digits:
        day = numbers.joined(captures.day_digits, 2)
    elif captures.one is not None:
        day, month = captures.one, captures.other
        if not numbers.is_day_first(captures.one, captures, year, options.order):
            day, month, is_month_first = month, day, day != month
    if day == 0 and month == 1 and year == (0 if captures.lacks_century else 1900):
        raise ImpossibleError(
            "a spreadsheet shows a date of zero as 0 January 1900: "
            "write January 1900 if that is meant"
        )
    if captures.month_from_march is not None:
        if captures.month_from_march not in BER_MONTHS:
            raise WrongParseError("unknown word 'ber': only 7ber to 10ber are months")
        month = BER_MONTHS[captures.month_from_march]
    if captures.day_in_words and day and day > 31:
        raise WrongParseError("its ordinal, {}, is no day of a month", day)
    if captures.may_count and day in range(2, 6):
        raise ImpossibleError(
            "{} may count the weekdays: write as in '2nd Sunday in May' if it does, "
            "and as in 'Sunday 2 May' if it is the day of the month",
            day,
        )

    month_as: MonthAs = "name"
    if is_month_first:
        month_as = "figure before its day"
    elif captures.figures or captures.one is not None:
        month_as = "figure"
    label = MonthAndDay(month, day, month_as, captures.weekday, captures.easter)
    has_gap = BLANK in (day, month) or (month == 0 and day)
    return _with_gaps_as_zero(label, captures, options) if has_gap else label


def _with_gaps_as_zero(label: MonthAndDay, captures: Captures, options: Options) -> MonthAndDay:
    """An xx is the 00 that databases write, and a day with no month says nothing."""
    month, day = label.month or 0, label.day or 0
    if day > 31:
        raise ImpossibleError("it has no month, and {} is no day: write only the year", day)
    if 0 < day <= 12 and captures.one is not None and not options.order:
        raise ImpossibleError(
            "it may have a day and no month: pass {dmy} or {mdy}, or write only the year"
        )
    if BLANK in (day, month):
        label = label._replace(blank="day" if day == BLANK else "month")
    return label._replace(month=max(month, 0), day=0)


def _check_needs_no_day(captures: Captures, label: MonthAndDay) -> None:
    if label.weekday is not None or label.easter:
        raise WrongParseError("a weekday or a mark of Easter needs the day of the month")
    if captures.time:
        raise WrongParseError("a time of day needs the day of the month")


def _days(captures: Captures, label: MonthAndDay, *, has_year: bool) -> DayExpr:
    """Return the kind of day that is written."""
    has_part = bool(captures.numerator) or captures.vague or captures.is_early
    if _is_named(captures):
        if has_part or captures.calendar:
            what = "part such as 'early' or 'end'" if has_part else "Republican year"
            raise WrongParseError("a named day takes no {}", what)
        if captures.counted_month:
            return counted_day(captures.counted_month, captures, label)
        if captures.point:
            return roman_day(captures.point, captures, label)
        return feast_day(captures, label)
    if has_part:
        _check_portion(captures, label)
    if captures.calendar or captures.republican_month:
        return _other_day(captures, label, has_year=has_year)
    if captures.unit == "century":
        return Century(_portion(captures), captures.tens, captures.abridged)
    if captures.unit == "decade":
        return Decade(_portion(captures), captures.hundreds)
    if captures.season is not None:
        return Season(captures.season)
    if captures.names_quarter:
        return _named_quarter(captures, label)
    return _part(captures, label) if has_part else label


def _check_portion(captures: PartCaptures, label: MonthAndDay) -> None:
    numerators = captures.numerator
    if captures.is_early and captures.unit != "century":
        raise WrongParseError("its 'in' has no date after it, and no century before it")
    if captures.paired and numerators[-1] != _LAST and not _LAST < numerators[-2] < numerators[-1]:
        raise WrongParseError("its two parts are not in order")
    if label.day:
        raise WrongParseError("early, mid and late go with a month or longer, not with a day")


def _portion(captures: PartCaptures) -> Portion:
    if captures.vague:
        return Portion()
    return Portion(captures.numerator, captures.denominator or (4 if captures.quarters else 2,))


def _other_day(captures: Captures, label: MonthAndDay, *, has_year: bool) -> OtherDay:
    calendar = captures.calendar or "republican"
    if captures.era or _marker(captures) or captures.easter or captures.season is not None:
        raise WrongParseError("the {} calendar takes no era, marker or season", calendar.title())
    has_our_year = has_year and not captures.calendar
    has_our_month = label.month and calendar == "republican" and not captures.republican_month
    if has_our_year or has_our_month:
        raise WrongParseError(NOT_ONE_CALENDAR)
    return OtherDay(calendar, label.month, label.day, label.weekday)


def _named_quarter(captures: PartCaptures, label: MonthAndDay) -> PartOfYear:
    """Registrars name a quarter after its last month."""
    if captures.denominator != (4,) or label.month not in (3, 6, 9, 12) or captures.numerator:
        raise WrongParseError("a quarter is named after March, June, September or December")
    portion = Portion() if captures.vague else Portion((label.month // 3,), (4,))
    return PartOfYear(portion, label.month)


def _part(captures: PartCaptures, label: MonthAndDay) -> PartOfYear | MonthAndDay:
    """A part of a month is that month, but Q1 Mar 1880 may be the quarter that has March."""
    portion = _portion(captures)
    if not label.month:
        is_of_a_year = captures.of_a_year or captures.quarters
        return PartOfYear(portion, may_be_of_a_century=not is_of_a_year)
    if captures.quarters or captures.denominator == (4,):
        begins, ends = numbers.bounds_of_portion(portion, 12)
        if begins < label.month <= ends:
            return PartOfYear(portion, label.month)
        if captures.quarters:
            raise WrongParseError("its month is not in its quarter")
    return label
