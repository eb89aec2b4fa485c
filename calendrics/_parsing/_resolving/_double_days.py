"""Double days such as 1/11 July 1690: a Julian and a Gregorian label of one day."""

from contextlib import suppress

import attrs

from calendrics._core._counting import gregorian_count, julian_count
from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import GREGORIAN, JULIAN
from calendrics._customs._year_start import JANUARY, LADY_DAY, years_meant
from calendrics._languages._words import GREGORIAN_MARKER, JULIAN_MARKER
from calendrics._parsing._expressions import DateExpr, Join, Marker, MonthAndDay, YearNumber
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import WrongParseError
from calendrics._parsing._resolving._borrowing import EARLIER, borrowed, with_month
from calendrics._parsing._resolving._days import JULIAN_MARKERS, dual_year_of, periods_of
from calendrics._values._date import Date
from calendrics._values._periods import first_day


def with_double_days_joined(
    labels: list[DateExpr], joins: list[Join], options: Options
) -> list[DateExpr]:
    """One end for each link that is not "double"."""
    dates: list[list[DateExpr]] = []  # the one or two labels of each
    for label, join in zip(labels, joins, strict=True):
        if join.link == "double":
            dates[-1].append(label)
        else:
            dates.append([label])
    for index in reversed(range(len(dates) - 1)):
        dates[index] = _with_year_of_the_next(dates[index], dates[index + 1], options)
    return [_as_one_day(date[0], date[1], options) if len(date) > 1 else date[0] for date in dates]


def _with_year_of_the_next(
    date: list[DateExpr], later: list[DateExpr], options: Options
) -> list[DateExpr]:
    """13 (25) July - 14 (26) July 1857. The year goes from one second label to the one before."""
    lender = with_month(later[-1], later[-1].month or later[0].month)
    is_yearless = len(date) == 2 and all(label.year is None for label in date)
    if not (is_yearless and isinstance(lender.year, YearNumber) and lender.month):
        return date
    first, second = date
    second = with_month(second, second.month or first.month)
    return [first, borrowed(second, lender, EARLIER, options)]


def _as_one_day(one: DateExpr, other: DateExpr, options: Options) -> DateExpr:
    """The one label that both stand for under the reform."""
    one = with_month(one, one.month or other.month)
    other = with_month(other, other.month or one.month)
    weekdays = {_label_of(half).weekday for half in (one, other)} - {None}
    if one.year is None and other.year is None:
        raise WrongParseError("it has no year")
    if len(weekdays) > 1:
        raise WrongParseError("it has two weekdays")
    date = _one_day(one, other, options).convert(options.reform)
    label = MonthAndDay(date.month, date.day, weekday=weekdays.pop() if weekdays else None)
    return DateExpr(YearNumber(date.year, start=JANUARY), label)


def _label_of(half: DateExpr) -> MonthAndDay:
    second = half.year.second if isinstance(half.year, YearNumber) else None
    is_whole = half.day and 0 < (half.month or 0) <= 12
    has_unknown_digits = second and second.shown_by == "unknown digits"
    if not isinstance(half.days, MonthAndDay) or not is_whole or has_unknown_digits:
        raise WrongParseError("each label of a double day needs a day and a month of ours")
    return half.days


def _one_day(one: DateExpr, other: DateExpr, options: Options) -> Date:
    # The Julian label is the earlier, going round the year by the shorter way.
    days_onward = (julian_count(*other.first_label(0)) - julian_count(*one.first_label(0))) % 366
    julian, gregorian = (one, other) if days_onward < 183 else (other, one)
    if julian.marker_name not in (None, *JULIAN_MARKERS) or gregorian.marker_name in JULIAN_MARKERS:
        raise WrongParseError(
            "the Julian label of a double day is the earlier, and its marks differ"
        )
    marked = (julian, gregorian, JULIAN_MARKER), (gregorian, julian, GREGORIAN_MARKER)
    halves = [  # those that have a year
        DateExpr(
            _one_year(half, twin, options), _label_of(half)._replace(weekday=None), Marker(marker)
        )
        for half, twin, marker in marked
        if half.year is not None
    ]
    first, last = halves[0], halves[-1]
    for_one_day = attrs.evolve(options, wants_a_day=True)

    def day_of(half: DateExpr) -> Date:
        day, _ = periods_of(half, for_one_day)
        return first_day(day)

    def has_both_labels(date: Date) -> bool:
        labels = [(day.month, day.day) for day in map(date.convert, (JULIAN, GREGORIAN))]
        is_written = labels == [(half.month, half.day) for half in (julian, gregorian)]
        return is_written and _days_apart(date.year, date.month) > 1  # else two days running

    # Only for labels that could be one day is a doubt about the year worth reporting. So they are
    # first tried in each year of ours that may be meant: 1/11 Feb 1700 in 1700, and in 1701.
    years = _possible_years(last)
    for year in years:
        in_our_year = DateExpr(
            YearNumber(year, start=JANUARY), MonthAndDay(last.month, last.day), last.marker
        )
        with suppress(InvalidDateError):
            if has_both_labels(day_of(in_our_year)):
                date = day_of(last)
                starts = [first.full_year.start]
                if len(halves) > 1 and not options.start:
                    starts.append(LADY_DAY)  # beside a New Style year, an Old Style one may lag
                agrees = any(day_of(first.counted_from(start)) == date for start in starts)
                if agrees and has_both_labels(date):
                    return date
    apart = abs(_days_apart(years[0], julian.month or 1))
    raise WrongParseError(
        "its two labels are not the Julian and the Gregorian of one day: "
        "the calendars were then {} apart",
        "1 day" if apart == 1 else f"{apart} days",
    )


def _one_year(half: DateExpr, twin: DateExpr, options: Options) -> YearNumber:
    """A dual year is its later number, if either of the labels is a day that takes one."""
    year = half.full_year
    if year.second is None:
        return year
    if not (dual_year_of(half, options) or dual_year_of(twin.in_year(year), options)):
        raise WrongParseError("it has two days and two years")
    number = year.number if half.month == 12 and twin.month == 1 else year.second.number
    return year._replace(number=number, second=None, start=JANUARY)


def _possible_years(half: DateExpr) -> list[int]:
    year = half.full_year
    return [*years_meant(year.start or JANUARY, half.first_label(year.signed), JULIAN), year.signed]


def _days_apart(year: int, month: int) -> int:
    return julian_count(year, month, 15) - gregorian_count(year, month, 15)
