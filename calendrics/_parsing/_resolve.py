"""From what was written to the days meant: dual years, marks, the start of the year, weekdays."""

from contextlib import suppress

from calendrics._core._counting import Label
from calendrics._core._errors import InvalidDateError
from calendrics._core._labels import MONTH_NAMES, label_text
from calendrics._core._reform import BRITAIN, GREGORIAN, JULIAN, Reform, in_place
from calendrics._core._switches import calendar_of
from calendrics._core._weekday_enum import WEEKDAYS, Weekday
from calendrics._languages._words import BC, GREGORIAN_MARK, JULIAN_MARK, OLD_STYLE
from calendrics._parsing._ends import Ends, cover
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._roles import NO_CENTURY
from calendrics._parsing._written import Written
from calendrics._values._date import Date
from calendrics._values._dual_years import LAST_ENGLISH_DUAL_YEAR, before_lady_day, dual_year_text
from calendrics._values._month import Month
from calendrics._values._periods import Period, first_day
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

_CALENDARS = {OLD_STYLE: JULIAN, JULIAN_MARK: JULIAN, GREGORIAN_MARK: GREGORIAN}


class TwoReadingsError(RefusalError):
    """`parse_date` refuses these, and `parse_when` covers them both."""

    def __init__(self, reason: str, *readings: Written) -> None:
        super().__init__(reason)
        self.readings = readings


def day_of(written: Written) -> Date:
    """The one day that was written."""
    if written.year is None or written.month is None or written.day is None:
        raise ShapeError("it needs day, month and year")
    return first_day(_one_reading(written, written.signed(written.year))[0])


def ends_of(written: Written) -> Ends:
    """The first and last of all that it may mean."""
    year, month, day = written.year, written.month, written.day
    if year is None:
        raise ShapeError(
            f"it has no year, or {NO_CENTURY}" if day is not None else "it has no year"
        )
    if month is None and day is not None:
        raise ShapeError("it has a day and no month")
    if day == 0:  # 1922-02-00, as databases write a day that is not known
        written = written._replace(day=None, month=month or None)
    if year == 0 and written.day is None and written.layout != "ym":
        raise RefusalError("0000 often stands for no date: write 1 BC if that is meant")
    if written.day is None and (written.weekday is not None or written.easter):
        raise RefusalError("a weekday or a mark of Easter needs the day of the month")
    if written.unit:
        return _covering(_first_and_last_year(written, year))
    try:
        return _one_reading(written, written.signed(year))
    except TwoReadingsError as both:
        ends = _covering(tuple(one._replace(weekday=None) for one in both.readings))
        if written.weekday is not None:
            _covering(both.readings)  # it must fit one of them, but picks neither
        return ends


def _covering(readings: tuple[Written, ...]) -> Ends:
    """The ends of those readings that are possible."""
    periods: list[Period] = []
    errors: list[Exception] = []
    for reading in readings:
        try:
            periods += ends_of(reading)
        except (InvalidDateError, RefusalError) as error:
            errors.append(error)
    if errors and not (periods and readings[0].day):
        raise errors[0]
    return cover(*periods)


def _first_and_last_year(written: Written, number: int) -> tuple[Written, ...]:
    if written.unit == "century":
        first, last = max(number * 100 - 100, 1), number * 100  # from 1800 or 1801: both counts
    elif number % 10 or number < 0 or written.second_year:
        raise RefusalError(f"{number}s is no decade: write one such as 1850s")
    else:
        first, last = number, number + (9 if number % 100 else 99)
    return tuple(written._replace(year=year, unit=None) for year in (first, last))


def _one_reading(written: Written, year: int) -> Ends:
    month, day, start = written.month, written.day, written.start
    reform = written.reform if written.mark is None else _CALENDARS[written.mark]
    if written.second_year is not None:
        reform = _calendar_of_dual(written, year, written.second_year, reform)
        year, start = written.second_year, None
    elif written.mark == OLD_STYLE and start is None and written.reform == BRITAIN:
        _check_old_style_year(written, year)
    elif written.mark == GREGORIAN_MARK and start is not None:
        _check_new_style_year(written, year, start)

    if month is None or day is None:
        if start is not None:
            return span_meant(start, year, month, reform)
        period = Year(year, reform) if month is None else Month(year, month, reform)
        return period, period
    if start is None:
        date = Date(year, month, day, reform)
    else:
        date = _day_in_shifted_year(written, start, (year, month, day), reform)
    if written.easter:
        _check_easter(date, written)
    if written.weekday is not None and date.weekday != written.weekday:
        raise _wrong_weekday(date, WEEKDAYS[written.weekday], written)
    return date, date


def _calendar_of_dual(written: Written, year: int, later: int, reform: Reform) -> Reform:
    """The reform to read a dual year under. If it is none, the text names two years."""
    label = later, written.month or 1, written.day or 1
    is_english = later <= LAST_ENGLISH_DUAL_YEAR
    if written.month is None:
        fault = "it has two years"
    elif later != year + 1:
        fault = f"{year}/{later} is no dual year: they must be consecutive"
    elif written.start and shift_of(written.start, label, reform) < 0:
        return reform
    elif not before_lady_day(label):
        fault = "a dual year belongs only to a day from 1 January to 24 March"
    elif written.duals_are_julian and is_english:
        return reform if calendar_of(label, reform) == "julian" else JULIAN
    elif calendar_of(label, reform) != "gregorian":
        return reform
    else:
        where = "" if reform == GREGORIAN else f" {in_place(reform)}"
        fault = (
            f"a dual year belongs to a Julian date, and {label_text(*label)} is Gregorian{where}: "
            "mark it O.S. if it is Julian, or name its year_start"
        )
        if is_english and not written.is_dashed:
            raise RefusalError(fault)
    if written.month is not None and (written.is_dashed or written.layout.startswith("y")):
        raise ShapeError(fault)  # the month may belong to one end of a range alone
    single = written._replace(second_year=None)
    raise TwoReadingsError(fault, single, single._replace(year=later))


def _check_old_style_year(written: Written, year: int) -> None:
    month, day = written.month or 1, written.day or 1
    if (
        written.month != 0
        and 0 < year < LAST_ENGLISH_DUAL_YEAR
        and before_lady_day((year, month, day))
    ):
        years = year, year + 1
        labels = " or ".join(label_text(each, month, day) for each in years)
        duals = " or ".join(f"{day} {MONTH_NAMES[month - 1]} {dual_year_text(y)}" for y in years)
        raise TwoReadingsError(
            "English sources also use O.S. for a year that began on 25 March, so this may be "
            f"{labels}: name the year_start, or write a dual year, {duals}",
            *(written._replace(start=start) for start in (JANUARY, LADY_DAY)),
        )


def _check_new_style_year(written: Written, year: int, start: YearStart) -> None:
    month, day = written.month, written.day
    labels = (year, month or 1, day or 1), (year, month or 12, day or 31)
    if any(shift_of(start, label, GREGORIAN) for label in labels):
        raise RefusalError(
            f"a New Style date often has its year from 1 January, so {year} may or may not follow "
            f"{start!r}: write a dual year, or leave out year_start if the year is already ours"
        )


def _day_in_shifted_year(written: Written, start: YearStart, label: Label, reform: Reform) -> Date:
    dates = dates_meant(start, label, reform)
    earlier, later = dates[0], dates[-1]
    if earlier == later or written.easter:
        return later if written.easter == "before" else earlier
    advice = ": add 'after Easter' for the first or 'before Easter' for the second"
    raise TwoReadingsError(
        f"that year had the day twice, so this may be {earlier} or {later}"
        + advice * (start.style == "easter"),
        *(written._replace(year=one.year, era=None, start=JANUARY) for one in (earlier, later)),
    )


def _check_easter(date: Date, written: Written) -> None:
    if written.start is None or written.start.style != "easter":
        raise RefusalError(
            f"'{written.easter} Easter' shows a year that began at Easter: pass year_start='easter'"
        )
    sunday = turn_of(written.start, date.year, date.reform)
    if ((date.year, date.month, date.day) < sunday) != (written.easter == "before"):
        raise RefusalError(f"{date} was not {written.easter} Easter, {label_text(*sunday)}")


def _wrong_weekday(date: Date, weekday: Weekday, written: Written) -> RefusalError:
    others = [(JULIAN, "O.S."), (GREGORIAN, "N.S.")]
    others = [(other, mark) for other, mark in others if other.code != date.calendar]
    verdict = (
        f"it does not fit the {' or '.join(other.name for other, _ in others)} calendar either"
    )
    for other, mark in others:
        with suppress(InvalidDateError):  # the other calendar may have no such day
            if date.replace(reform=other).weekday == weekday:
                verdict = (
                    f"it would fit the {other.name} calendar, so mark it {mark} if that is meant"
                )
    is_unshifted = written.start is None and written.second_year is None and written.era != BC
    if is_unshifted and date.year < LAST_ENGLISH_DUAL_YEAR:
        with suppress(InvalidDateError):
            if LADY_DAY.date(date.year, date.month, date.day, date.reform).weekday == weekday:
                verdict += (
                    "; it would fit a year that began on 25 March, so pass year_start='lady day' "
                    "if the source counts so"
                )
    return RefusalError(
        f"{date} ({date.calendar.title()}) was a {date.weekday}, not a {weekday}; {verdict}"
    )
