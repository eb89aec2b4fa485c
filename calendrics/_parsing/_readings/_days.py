"""From one label to the days meant: marks, dual years, the start of the year and the weekday."""

from contextlib import suppress

from calendrics._core._counting import Label
from calendrics._core._errors import InvalidDateError
from calendrics._core._labels import MONTH_NAMES, label_text
from calendrics._core._reform import BRITAIN, GREGORIAN, JULIAN, Reform, in_place
from calendrics._core._switches import calendar_of
from calendrics._core._weekday_enum import WEEKDAYS, Weekday
from calendrics._languages._words import (
    BC,
    FRENCH_NEW_STYLE,
    JULIAN_MARK,
    NEW_STYLE,
    OLD_STYLE,
    SWEDISH_MARK,
)
from calendrics._parsing._written import (
    ImpossibleError,
    MisfitError,
    Options,
    TwoReadingsError,
    Written,
)
from calendrics._values._date import Date
from calendrics._values._dual_years import LAST_ENGLISH_DUAL_YEAR, before_lady_day, dual_year_text
from calendrics._values._month import Month
from calendrics._values._periods import Ends, Period, cover
from calendrics._values._year import Year
from calendrics._values._year_start import (
    JANUARY,
    LADY_DAY,
    YearStart,
    dates_meant,
    shift_of,
    span_meant,
    turn_of,
)

JULIAN_MARKS, NEW_STYLES = (OLD_STYLE, JULIAN_MARK), (NEW_STYLE, FRENCH_NEW_STYLE)
_FIRST_GREGORIAN_YEAR = 1582
_EASTER = YearStart("easter")


def periods_of(end: Written, options: Options) -> Ends:
    """The day, month or year that one end names: the first and the last that it may be."""
    has_old_style = end.mark or end.heading or end.is_julian or end.start
    if not has_old_style and end.second_year is None:  # a measured short way, for most ends
        return _of_label(end, end.signed(end.number), None, options.reform, options)
    if end.any_mark in NEW_STYLES and is_only_our_year(end, options):
        end = end.but(mark=None, heading=None, start=JANUARY)
    reform = _reform_of(end, options)
    if end.second_year is not None:
        return _with_second_year(end, end.second_year, reform, options)
    year = end.signed(end.number)
    if cover_of_both := _if_year_is_unclear(end, year, reform, options):
        return cover_of_both
    return _of_label(end, year, end.start, reform, options)


def _reform_of(end: Written, options: Options) -> Reform:
    """The caller's, unless a mark names a calendar."""
    if end.any_mark == SWEDISH_MARK:
        return Reform.of("SE")
    if end.any_mark:
        return JULIAN if end.any_mark in JULIAN_MARKS else GREGORIAN
    if end.is_julian:
        return _julian_under(options.reform, end.first_label(end.signed(end.number)))
    return options.reform


def _with_second_year(end: Written, second_year: int, reform: Reform, options: Options) -> Ends:
    """A dual year is its later number. Any other two years are both covered."""
    if fault := _why_not_dual(end, options, reform):
        return _two_years(end, options, fault)
    if options.duals_are_julian and _is_english_dual(end):
        reform = _julian_under(reform, end.first_label(second_year))
    return _of_label(end, second_year, None, reform, options)


def _if_year_is_unclear(end: Written, year: int, reform: Reform, options: Options) -> Ends | None:
    """Both readings, if the year may be counted from January or from the source's own start."""
    start, mark = end.start, end.any_mark
    if start is None:
        may_be_english = mark == OLD_STYLE and options.reform == BRITAIN
        if may_be_english and (doubt := _old_style_doubt(end, year)):
            return _one_of([end.but(start=JANUARY), end.but(start=LADY_DAY)], doubt, options)
    elif end.corrected and _is_shifted(start, end, year, reform):
        doubt = "a corrected year may be ours already: leave out year_start if it is"
        readings = [end.but(corrected=False), end.but(corrected=False, start=None)]
        return _one_of(readings, doubt, options)
    elif (
        mark and mark not in (*JULIAN_MARKS, SWEDISH_MARK) and _is_shifted(start, end, year, reform)
    ):
        raise ImpossibleError(
            f"a New Style date often has its year from 1 January, so {year} may or may not follow "
            f"{start!r}: write a dual year, or leave out year_start if the year is already ours"
        )
    return None


def _of_label(
    end: Written, year: int, start: YearStart | None, reform: Reform, options: Options
) -> Ends:
    """What the end's month and day name, in a year that is counted from this start."""
    if end.month is None or end.day is None:
        return _month_or_year(year, end.month, start, reform)
    label = year, end.month, end.day
    dates = [Date(*label, reform)] if start is None else dates_meant(start, label, reform)
    if len(dates) > 1 and not end.easter:
        return _repeated_day(end, options, dates)
    date = dates[-1] if end.easter == "before" else dates[0]
    if end.easter:
        _check_easter(date, end, options)
    if end.weekday is not None and date.weekday != end.weekday:
        raise _wrong_weekday(date, WEEKDAYS[end.weekday], end)
    return date, date


def _month_or_year(year: int, month: int | None, start: YearStart | None, reform: Reform) -> Ends:
    if start is not None:
        return span_meant(start, year, month, reform)
    period = Year(year, reform) if month is None else Month(year, month, reform)
    return period, period


def _one_of(readings: list[Written], why: str, options: Options) -> Ends:
    """The end means just one of these readings, so `within` may settle which."""
    if options.within:
        inside = []
        for reading in readings:
            with suppress(InvalidDateError, ImpossibleError):
                span = periods_of(reading.but(weekday=None), options)
                if not options.within.shares_a_day(span, options.reform):
                    continue
            inside.append(reading)
        if len(inside) < len(readings):
            # If none is left, the caller's own check names the first.
            return periods_of((inside or readings)[0], options)
    return _cover_of(readings, why, options)


def _cover_of(readings: list[Written], why: str, options: Options) -> Ends:
    """A cover of those readings that are possible. A weekday must fit one, but picks none."""
    if options.wants_a_day:
        raise TwoReadingsError(why)
    periods: list[Period] = []
    errors: list[Exception] = []
    for reading in readings:
        try:
            periods += periods_of(reading.but(weekday=None), options)
            _check_its_weekday(reading, options)
        except (InvalidDateError, ImpossibleError) as error:
            errors.append(error)
    needs_all = readings[0].stem or not readings[0].day
    if len(errors) == len(readings) or (needs_all and len(periods) < 2 * len(readings)):
        raise errors[0]
    return cover(*periods)


def _check_its_weekday(reading: Written, options: Options) -> None:
    """Reading it whole raises the error that says which calendar would fit."""
    if reading.weekday is not None:
        periods_of(reading, options)


def is_only_our_year(end: Written, options: Options) -> bool:
    """Before there was a Gregorian calendar, N.S. early in a year can only correct its number."""
    year = end.second_year or end.signed(end.number)
    if not 0 < year <= _FIRST_GREGORIAN_YEAR:
        return False
    starts = [LADY_DAY, options.start or JANUARY]
    if end.any_mark == FRENCH_NEW_STYLE:
        starts.append(_EASTER)
    return any(shift_of(start, end.first_label(year), JULIAN) in (-1, 1) for start in starts)


def dual_year_of(end: Written, options: Options) -> int | None:
    """Our year, if the end has a second one and is a day or a month that takes a dual year."""
    if end.second_year is None or end.month is None or end.second_year != end.number + 1:
        return None
    label = end.first_label(end.second_year)
    is_behind = end.start and shift_of(end.start, label, options.reform) < 0
    return end.second_year if is_behind or before_lady_day(label) else None


def _is_english_dual(end: Written) -> bool:
    year = end.second_year or 0
    return year <= LAST_ENGLISH_DUAL_YEAR and before_lady_day(end.first_label(year))


def _julian_under(reform: Reform, label: Label) -> Reform:
    return reform if calendar_of(label, reform) == "julian" else JULIAN


def _why_not_dual(end: Written, options: Options, reform: Reform) -> str:
    """Empty if its two years are the old number and ours for one day or month."""
    if end.stem or end.month is None:
        return "it has unknown digits" if end.stem else "it has two years"
    if end.era == BC:
        return "a year before AD 1 cannot be dual"
    if end.second_year != end.number + 1:
        return f"{end.year}/{end.second_year} is no dual year: they must be consecutive"
    if not dual_year_of(end, options):
        return "a dual year belongs only to a day from 1 January to 24 March"
    label = end.first_label(end.second_year)
    if end.dashed and end.second_year > LAST_ENGLISH_DUAL_YEAR:
        return f"a dash joins a dual year only up to {LAST_ENGLISH_DUAL_YEAR}: write a slash"
    is_behind = end.start and shift_of(end.start, label, reform) < 0
    is_julian = options.duals_are_julian and _is_english_dual(end)
    if is_behind or is_julian or calendar_of(label, reform) != "gregorian":
        return ""
    where = "" if reform == GREGORIAN else f" {in_place(reform)}"
    fault = (
        f"a dual year belongs to a Julian date, and {label_text(*label)} is Gregorian{where}: "
        "mark it Julian if it is, or name its year_start"
    )
    if end.second_year <= LAST_ENGLISH_DUAL_YEAR and not end.dashed:
        raise ImpossibleError(fault)
    return fault


def _two_years(end: Written, options: Options, fault: str) -> Ends:
    if end.dashed or (end.year_first and end.second):
        raise MisfitError(fault)  # the month may belong to one end of a range alone
    readings = [end.but(year=year, second_year=None) for year in (end.year, end.second_year)]
    return _cover_of(readings, fault, options)


def _old_style_doubt(end: Written, year: int) -> str:
    """Why its O.S. has two readings, or else empty."""
    _, month, day = label = end.first_label(year)
    if end.month == 0 or not 0 < year < LAST_ENGLISH_DUAL_YEAR:
        return ""
    if not before_lady_day(label):
        return ""
    years = year, year + 1
    labels = " or ".join(label_text(each, month, day) for each in years)
    duals = " or ".join(f"{day} {MONTH_NAMES[month - 1]} {dual_year_text(y)}" for y in years)
    return (
        "English sources also use O.S. for a year that began on 25 March, so this may be "
        f"{labels}: name the year_start, or write a dual year, {duals}"
    )


def _is_shifted(start: YearStart, end: Written, year: int, reform: Reform) -> bool:
    labels = end.first_label(year), (year, end.month or 12, end.day or 31)
    return any(shift_of(start, label, reform) for label in labels)


def _repeated_day(end: Written, options: Options, dates: list[Date]) -> Ends:
    why = f"that year had the day twice, so this may be {dates[0]} or {dates[1]}"
    if end.start and end.start.style == "easter":
        why += ": add 'after Easter' for the first or 'before Easter' for the second"
    readings = [end.but(year=date.year, era=None, start=JANUARY) for date in dates]
    return _one_of(readings, why, options)


def _check_easter(date: Date, end: Written, options: Options) -> None:
    if options.start is None or options.start.style != "easter":
        raise ImpossibleError(
            f"'{end.easter} Easter' shows a year that began at Easter: pass year_start='easter'"
        )
    sunday = turn_of(options.start, date.year, date.reform)
    if ((date.year, date.month, date.day) < sunday) != (end.easter == "before"):
        raise ImpossibleError(f"{date} was not {end.easter} Easter, {label_text(*sunday)}")


def _wrong_weekday(date: Date, weekday: Weekday, end: Written) -> ImpossibleError:
    others = [other for other in (JULIAN, GREGORIAN) if other.code != date.calendar]
    verdict = f"it does not fit the {' or '.join(other.name for other in others)} calendar either"
    for other in others:
        with suppress(InvalidDateError):  # the other calendar may have no such day
            if date.replace(reform=other).weekday == weekday:
                name = other.name
                verdict = f"it would fit the {name} calendar, so add '{name}' if that is meant"
    is_unshifted = end.start is None and end.second_year is None and end.era != BC
    if is_unshifted and date.year < LAST_ENGLISH_DUAL_YEAR:
        with suppress(InvalidDateError):
            if LADY_DAY.date(date.year, date.month, date.day, date.reform).weekday == weekday:
                verdict += (
                    "; it would fit a year that began on 25 March, so pass year_start='lady day' "
                    "if the source counts so"
                )
    return ImpossibleError(
        f"{date} ({date.calendar.title()}) was a {date.weekday}, not a {weekday}; {verdict}"
    )
