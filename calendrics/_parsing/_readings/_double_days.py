"""Double days such as 1/11 July 1690: a Julian and a Gregorian label of one day."""

from contextlib import suppress

from calendrics._core._counting import gregorian_count, julian_count
from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import GREGORIAN, JULIAN
from calendrics._languages._words import GREGORIAN_MARK, JULIAN_MARK
from calendrics._parsing._readings._days import JULIAN_MARKS, dual_year_of, periods_of
from calendrics._parsing._written import MisfitError, Options, Written
from calendrics._values._date import Date
from calendrics._values._periods import first_day
from calendrics._values._year_start import JANUARY, LADY_DAY, years_meant


def as_one_day(one: Written, other: Written, options: Options) -> Written:
    """The one label that both stand for under the reform."""
    one.month = one.month or other.first_month or other.month
    other.month = other.month or one.month
    for half in (one, other):
        if not (half.day and 0 < (half.month or 0) <= 12) or half.republican_month or half.stem:
            raise MisfitError("each label of a double day needs a day and a month of ours")
    if one.year is None and other.year is None:
        raise MisfitError("it has no year")
    if len({one.weekday, other.weekday} - {None}) > 1:
        raise MisfitError("it has two weekdays")
    date = _one_day(one, other, options).convert(options.reform)
    weekday = other.weekday if one.weekday is None else one.weekday
    label = {"year": date.year, "month": date.month, "day": date.day}
    return Written().but(**label, start=JANUARY, weekday=weekday, link=one.link)


def _one_day(one: Written, other: Written, options: Options) -> Date:
    # The Julian label is the earlier, going round the year by the shorter way.
    days_onward = (julian_count(*other.first_label(0)) - julian_count(*one.first_label(0))) % 366
    julian, gregorian = (one, other) if days_onward < 183 else (other, one)
    julian_mark, gregorian_mark = julian.any_mark, gregorian.any_mark
    if julian_mark not in (None, *JULIAN_MARKS) or gregorian_mark in JULIAN_MARKS:
        raise MisfitError("the Julian label of a double day is the earlier, and its marks differ")
    halves = [
        _with_one_year(half, twin, options).but(mark=mark, weekday=None)
        for half, twin, mark in (
            (julian, gregorian, JULIAN_MARK),
            (gregorian, julian, GREGORIAN_MARK),
        )
        if half.year is not None
    ]

    def day_of(half: Written) -> Date:
        day, _ = periods_of(half, options.but(wants_a_day=True))
        return first_day(day)

    def has_both_labels(date: Date) -> bool:
        labels = [(day.month, day.day) for day in map(date.convert, (JULIAN, GREGORIAN))]
        is_written = labels == [(half.month, half.day) for half in (julian, gregorian)]
        return is_written and _days_apart(date.year, date.month) > 1  # else two days running

    # Only for labels that could be one day is a doubt about the year worth reporting.
    years = _possible_years(last := halves[-1])
    for year in years:
        with suppress(InvalidDateError):
            if has_both_labels(day_of(last.but(year=year, era=None, start=JANUARY, easter=None))):
                date = day_of(last)
                # Beside a New Style year, an Old Style one may be a year behind.
                starts = [halves[0].start]
                if len(halves) > 1 and not options.start:
                    starts.append(LADY_DAY)
                agrees = any(day_of(halves[0].but(start=start)) == date for start in starts)
                if agrees and has_both_labels(date):
                    return date
    apart = abs(_days_apart(years[0], julian.month or 1))
    raise MisfitError(
        "its two labels are not the Julian and the Gregorian of one day: the calendars were then "
        f"{apart} {'day' if apart == 1 else 'days'} apart"
    )


def _with_one_year(half: Written, twin: Written, options: Options) -> Written:
    """A dual year is its later number, if either of the labels is a day that takes one."""
    if half.second_year is None:
        return half
    if not any(
        dual_year_of(half.but(month=one.month, day=one.day), options) for one in (half, twin)
    ):
        raise MisfitError("it has two days and two years")
    year = half.year if half.month == 12 and twin.month == 1 else half.second_year
    return half.but(year=year, second_year=None, start=JANUARY)


def _possible_years(half: Written) -> list[int]:
    label = half.first_label(half.signed(half.number))
    return [*years_meant(half.start or JANUARY, label, JULIAN), label[0]]


def _days_apart(year: int, month: int) -> int:
    return julian_count(year, month, 15) - gregorian_count(year, month, 15)
