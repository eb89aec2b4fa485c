"""From one label to the days meant: marks, dual years, the start of the year and the weekday."""

from contextlib import suppress

from calendrics._core._errors import InvalidDateError
from calendrics._core._labels import MONTH_NAMES, label_text
from calendrics._core._reform import BRITAIN, GREGORIAN, JULIAN, Reform, in_place
from calendrics._core._switches import calendar_of
from calendrics._core._weekday_enum import WEEKDAYS
from calendrics._customs._dual_years import LAST_ENGLISH_DUAL_YEAR, before_lady_day, dual_year_text
from calendrics._customs._year_start import (
    JANUARY,
    LADY_DAY,
    YearStart,
    dates_meant,
    extent_meant,
    shift_of,
    turn_of,
)
from calendrics._languages._words import (
    BC,
    FRENCH_NEW_STYLE,
    FRENCH_OLD_STYLE,
    JULIAN_MARKER,
    NEW_STYLE,
    OLD_STYLE,
    SWEDISH_MARKER,
)
from calendrics._parsing._expressions import DateExpr, MonthAndDay, YearNumber
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import AmbiguousError, ImpossibleError, Problem, WrongParseError
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import Extent, Period, cover
from calendrics._values._year import Year

JULIAN_MARKERS = OLD_STYLE, FRENCH_OLD_STYLE, JULIAN_MARKER
NEW_STYLES = NEW_STYLE, FRENCH_NEW_STYLE
_FIRST_GREGORIAN_YEAR = 1582
_REPUBLICAN_YEARS = range(1792, 1807)
_EASTER = YearStart("easter")


def periods_of(expr: DateExpr, options: Options) -> Extent:
    """The day, month or year that a label names: the first and the last that it may be."""
    if is_only_our_year(expr, options):
        expr = in_our_year(expr)
    year, reform = expr.full_year, reform_of(expr, options)
    if year.second:
        return _with_second_year(expr, year.second.number, reform, options)
    if (expr.marker or year.start) and (
        cover_of_both := _if_year_is_unclear(expr, reform, options)
    ):
        return cover_of_both
    return _of_label(expr, year.signed, year.start, reform, options)


def reform_of(expr: DateExpr, options: Options) -> Reform:
    """The caller's, unless a mark names a calendar."""
    if not expr.marker:
        return options.reform
    if expr.marker.name == SWEDISH_MARKER:
        return Reform.of("SE")
    return JULIAN if expr.marker.name in JULIAN_MARKERS else GREGORIAN


def _with_second_year(expr: DateExpr, second: int, reform: Reform, options: Options) -> Extent:
    """A dual year is its later number. Any other two years are both covered."""
    year = expr.full_year
    if fault := _why_not_dual(expr, second, reform, options):
        if year.second and year.second.shown_by in ("dash", "leading slash"):
            raise WrongParseError(*fault.args)  # the month may belong to one end of a range alone
        numbers = year.number, second
        readings = [expr.in_year(year._replace(number=one, second=None)) for one in numbers]
        return _cover_of(readings, fault, options, needs_all=_has_unknown_digits(year))
    is_english = options.duals_are_julian and _is_english_dual(expr, second)
    if is_english and calendar_of(expr.first_label(second), reform) != "julian":
        reform = JULIAN
    return _of_label(expr, second, None, reform, options)


def _if_year_is_unclear(expr: DateExpr, reform: Reform, options: Options) -> Extent | None:
    """Both readings, if the year may be counted from January or from the source's own start."""
    year, marker = expr.full_year, expr.marker_name
    if marker == FRENCH_OLD_STYLE and year.signed in _REPUBLICAN_YEARS:
        raise ImpossibleError(
            "in {} the old style may be the Gregorian, beside the Republican calendar: "
            "take the mark out if it is, and else write Julian",
            year.signed,
        )
    if year.start is None:
        is_early = marker == FRENCH_OLD_STYLE and 0 < year.signed <= _FIRST_GREGORIAN_YEAR
        if is_early and _is_shifted(_EASTER, expr, reform):
            why = "the old style most often began the year at Easter: pass {from_easter} if it did"
            readings = [expr.counted_from(JANUARY), expr.counted_from(_EASTER)]
            return _one_of(readings, ImpossibleError(why), options)
        may_be_english = marker == OLD_STYLE and options.reform == BRITAIN
        if may_be_english and (doubt := _old_style_doubt(expr, year.signed)):
            return _one_of(
                [expr.counted_from(JANUARY), expr.counted_from(LADY_DAY)], doubt, options
            )
        return None
    is_new_style = marker not in (None, *JULIAN_MARKERS, SWEDISH_MARKER)
    if not (year.is_corrected or is_new_style) or not _is_shifted(year.start, expr, reform):
        return None
    if year.is_corrected:
        as_written = expr.in_year(year._replace(is_corrected=False))
        doubt = ImpossibleError(
            "a corrected year may be ours already: leave out {year_start} if it is"
        )
        return _one_of([as_written, as_written.counted_from(None)], doubt, options)
    raise ImpossibleError(
        "a New Style date often has its year from 1 January, so {} may or may not follow the start "
        "{!r}: write a dual year, or leave out {year_start} if the year is already ours",
        year.signed,
        year.start.style,
    )


def _of_label(
    expr: DateExpr, year: int, start: YearStart | None, reform: Reform, options: Options
) -> Extent:
    """What the end's month and day name, in a year that is counted from this start."""
    label = expr.days
    if not isinstance(label, MonthAndDay) or label.month is None or label.day is None:
        return _month_or_year(year, expr.month, start, reform)
    written = year, label.month, label.day
    dates = [Date(*written, reform)] if start is None else dates_meant(start, written, reform)
    if len(dates) > 1 and not label.easter:
        return _repeated_day(expr, options, dates)
    date = dates[-1] if label.easter == "before" else dates[0]
    if label.easter:
        _check_easter(date, label.easter, options)
    if label.weekday is not None and date.weekday != label.weekday:
        raise wrong_weekday(date, label.weekday, expr.full_year)
    return Extent(date, date)


def _month_or_year(year: int, month: int | None, start: YearStart | None, reform: Reform) -> Extent:
    if start is not None:
        return extent_meant(start, year, month, reform)
    period = Year(year, reform) if month is None else Month(year, month, reform)
    return Extent(period, period)


def _without_weekday(expr: DateExpr) -> DateExpr:
    if not isinstance(expr.days, MonthAndDay):
        return expr
    return expr._replace(days=expr.days._replace(weekday=None))


def _one_of(readings: list[DateExpr], why: ImpossibleError, options: Options) -> Extent:
    """The end means just one of these readings, so `within` may settle which."""
    if options.within:
        inside = []
        for reading in readings:
            with suppress(InvalidDateError, ImpossibleError):
                extent = periods_of(_without_weekday(reading), options)
                if not options.within.shares_a_day(extent, options.reform):
                    continue
            inside.append(reading)
        if len(inside) < len(readings):
            # If none is left, the caller's own check names the first.
            return periods_of((inside or readings)[0], options)
    return _cover_of(readings, why, options)


def _cover_of(
    readings: list[DateExpr], why: ImpossibleError, options: Options, *, needs_all: bool = False
) -> Extent:
    """A cover of those readings that are possible. A weekday must fit one, but picks none."""
    if options.wants_a_day:
        raise AmbiguousError(*why.args)
    periods: list[Period] = []
    errors: list[Problem] = []
    for reading in readings:
        try:
            periods += periods_of(_without_weekday(reading), options)
        except (InvalidDateError, ImpossibleError) as error:
            if needs_all or not reading.day:  # only a day may be missing from one of two years
                raise
            errors.append(error)
        else:
            errors += _faults_of_weekday(reading, options)
    if len(errors) == len(readings):
        raise errors[0]
    return cover(*periods)


def _faults_of_weekday(reading: DateExpr, options: Options) -> list[Problem]:
    try:
        if reading != _without_weekday(reading):
            periods_of(reading, options)
    except ImpossibleError as error:
        return [error]
    return []


def is_only_our_year(expr: DateExpr, options: Options) -> bool:
    """Before there was a Gregorian calendar, N.S. early in a year can only correct its number."""
    if expr.marker_name not in NEW_STYLES:
        return False
    written = expr.full_year
    year = written.second.number if written.second else written.signed
    if not 0 < year <= _FIRST_GREGORIAN_YEAR:
        return False
    starts = [LADY_DAY, options.start or JANUARY]
    if expr.marker_name == FRENCH_NEW_STYLE:
        starts.append(_EASTER)
    return any(shift_of(start, expr.first_label(year), JULIAN) in (-1, 1) for start in starts)


def in_our_year(expr: DateExpr) -> DateExpr:
    """Without its mark, which said only that its year began in January."""
    return DateExpr(expr.full_year._replace(start=JANUARY), expr.days)


def dual_year_of(expr: DateExpr, options: Options) -> int | None:
    """Our year, if the end has a second one and is a day or a month that takes a dual year."""
    year = expr.year
    if not isinstance(year, YearNumber) or not year.second or expr.month is None:
        return None
    if year.second.number != year.number + 1:
        return None
    label = expr.first_label(year.second.number)
    is_behind = year.start and shift_of(year.start, label, options.reform) < 0
    return year.second.number if is_behind or before_lady_day(label) else None


def check_is_behind(expr: DateExpr, options: Options) -> None:
    later = dual_year_of(expr, options)
    if not (
        later and options.start and shift_of(options.start, expr.first_label(later), JULIAN) < 0
    ):
        raise WrongParseError("no {year_start} says that this month has a dual year")


def _is_english_dual(expr: DateExpr, second: int) -> bool:
    return second <= LAST_ENGLISH_DUAL_YEAR and before_lady_day(expr.first_label(second))


def _has_unknown_digits(year: YearNumber) -> bool:
    return year.second is not None and year.second.shown_by == "unknown digits"


def _why_not_dual(
    expr: DateExpr, second: int, reform: Reform, options: Options
) -> ImpossibleError | None:
    """None if its two years are the old number and ours for one day or month."""
    year, label = expr.full_year, expr.first_label(second)
    if _has_unknown_digits(year):
        return ImpossibleError("it has unknown digits")
    if expr.month is None:
        return ImpossibleError("it has two years")
    if year.era == BC:
        return ImpossibleError("a year before AD 1 cannot be dual")
    if second != year.number + 1:
        return ImpossibleError(
            "{}/{} is no dual year: they must be consecutive", year.number, second
        )
    if not dual_year_of(expr, options):
        return ImpossibleError("a dual year belongs only to a day from 1 January to 24 March")
    if year.is_dashed and second > LAST_ENGLISH_DUAL_YEAR:
        why = "a dash joins a dual year only up to {}: write a slash"
        return ImpossibleError(why, LAST_ENGLISH_DUAL_YEAR)
    is_behind = year.start and shift_of(year.start, label, reform) < 0
    is_julian = options.duals_are_julian and _is_english_dual(expr, second)
    if is_behind or is_julian or calendar_of(label, reform) != "gregorian":
        return None
    fault = ImpossibleError(
        "a dual year belongs to a Julian date, and {} is Gregorian{}: mark it Julian if it is"
        + ("" if options.start else ", or name its {year_start}"),
        label_text(*label),
        "" if reform == GREGORIAN else f" {in_place(reform)}",
    )
    if second <= LAST_ENGLISH_DUAL_YEAR and not year.is_dashed:
        raise fault
    return fault


def _old_style_doubt(expr: DateExpr, year: int) -> ImpossibleError | None:
    """Why its O.S. has two readings, if it has."""
    _, month, day = label = expr.first_label(year)
    if expr.month == 0 or not 0 < year < LAST_ENGLISH_DUAL_YEAR or not before_lady_day(label):
        return None
    years = year, year + 1
    return ImpossibleError(
        "English sources also use O.S. for a year that began on 25 March, so this may be "
        "{} or {}: name the {year_start}, or write a dual year, {} or {}",
        *(label_text(each, month, day) for each in years),
        *(f"{day} {MONTH_NAMES[month - 1]} {dual_year_text(each)}" for each in years),
    )


def _is_shifted(start: YearStart, expr: DateExpr, reform: Reform) -> bool:
    year = expr.full_year.signed
    labels = expr.first_label(year), (year, expr.month or 12, expr.day or 31)
    return any(shift_of(start, label, reform) for label in labels)


def _repeated_day(expr: DateExpr, options: Options, dates: list[Date]) -> Extent:
    year = expr.full_year
    why = "that year had the day twice, so this may be {} or {}"
    if year.start and year.start.style == "easter":
        why += ": add 'after Easter' for the first or 'before Easter' for the second"
    readings = [expr.in_year(YearNumber(date.year, start=JANUARY)) for date in dates]
    return _one_of(readings, ImpossibleError(why, *dates), options)


def _check_easter(date: Date, side: str, options: Options) -> None:
    if options.start is None or options.start.style != "easter":
        raise ImpossibleError(
            "'{} Easter' shows a year that began at Easter: pass {from_easter}", side
        )
    sunday = turn_of(options.start, date.year, date.reform)
    if ((date.year, date.month, date.day) < sunday) != (side == "before"):
        raise ImpossibleError("{} was not {} Easter, {}", date, side, label_text(*sunday))


def wrong_weekday(date: Date, weekday: int, year: YearNumber) -> ImpossibleError:
    others = [other for other in (JULIAN, GREGORIAN) if other.code != date.calendar]
    verdict = f"it does not fit the {' or '.join(other.name for other in others)} calendar either"
    for other in others:
        with suppress(InvalidDateError):  # the other calendar may have no such day
            if date.replace(reform=other).weekday == weekday:
                name = other.name
                verdict = f"it would fit the {name} calendar, so add '{name}' if that is meant"
    is_unshifted = year.start is None and year.second is None and year.era != BC
    if is_unshifted and date.year < LAST_ENGLISH_DUAL_YEAR:
        with suppress(InvalidDateError):
            if LADY_DAY.date(date.year, date.month, date.day, date.reform).weekday == weekday:
                verdict += (
                    "; it would fit a year that began on 25 March, so pass {from_lady_day} "
                    "if the source counts so"
                )
    facts = date, date.calendar.title(), date.weekday, WEEKDAYS[weekday]
    return ImpossibleError("{} ({}) was a {}, not a {}; " + verdict, *facts)
