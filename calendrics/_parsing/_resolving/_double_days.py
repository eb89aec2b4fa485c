"""Double days such as 1/11 July 1690: a Julian and a Gregorian label of one day."""

import attrs

from calendrics._core._counting import gregorian_count, julian_count
from calendrics._core._reform import GREGORIAN, JULIAN
from calendrics._customs._year_start import JANUARY, LADY_DAY
from calendrics._languages._words import GREGORIAN_MARKER, JULIAN_MARKER
from calendrics._parsing._expressions import DateExpr, Join, Marker, MonthAndDay, YearExpr
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import AmbiguousError, WrongParseError
from calendrics._parsing._resolving._borrowing import EARLIER, borrowed, dual_year_of, with_month
from calendrics._parsing._resolving._candidates import candidates_of
from calendrics._parsing._resolving._narrowing import resolve
from calendrics._parsing._resolving._years._markers import JULIAN_MARKERS
from calendrics._parsing._resolving._years._numbered import YearNumber, our_year
from calendrics._values._date import Date
from calendrics._values._periods import Extent, first_day


def with_double_days_joined(
    labels: list[DateExpr], joins: list[Join], options: Options
) -> list[DateExpr]:
    """Return the dates, with the two labels of each double day made into one."""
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
    """Lend the year of a later date, as in 13 (25) July - 14 (26) July 1857."""
    lender = with_month(later[-1], later[-1].month or later[0].month)
    is_yearless = len(date) == 2 and all(label.year is None for label in date)
    if not (is_yearless and lender.year and lender.month):
        return date
    first, second = date
    second = with_month(second, second.month or first.month)
    return [first, borrowed(second, lender, EARLIER, Join("to"), options)]


def _as_one_day(one: DateExpr, other: DateExpr, options: Options) -> DateExpr:
    """Return the one label that both stand for under the reform."""
    one = with_month(one, one.month or other.month)
    other = with_month(other, other.month or one.month)
    weekdays = {_label_of(half).weekday for half in (one, other)} - {None}
    if one.year is None and other.year is None:
        raise WrongParseError("it has no year")
    if len(weekdays) > 1:
        raise WrongParseError("it has two weekdays")
    date = _one_day(one, other, options).convert(options.reform)
    label = MonthAndDay(date.month, date.day, weekday=weekdays.pop() if weekdays else None)
    return DateExpr(our_year(date.year), label)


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
            "the Julian label of a double day is the earlier, and its markers differ"
        )
    marked = (julian, gregorian, JULIAN_MARKER), (gregorian, julian, GREGORIAN_MARKER)
    halves = [  # those that have a year
        DateExpr(_one_year(half, twin, options), MonthAndDay(half.month, half.day), Marker(marker))
        for half, twin, marker in marked
        if half.year is not None
    ]
    labels = [(half.month, half.day) for half in (julian, gregorian)]
    days = [day for day in _days_of(halves[-1], options) if _has_labels(day, labels)]
    if len(halves) > 1:
        julian_days = _days_of(halves[0], options)
        if isinstance(year := halves[0].year, YearNumber) and not options.start:
            # Beside a New Style year, an Old Style one may lag.
            julian_days += _days_of(halves[0].in_year(year.counted_from(LADY_DAY)), options)
        days = [day for day in days if day in julian_days]
    if not days:
        raise _not_one_day(halves[-1], julian.month or 1, options)
    if options.start and julian.year is None:
        _check_year_is_not_the_julians(halves[-1], julian, days[0], options)
    # The labels are one day. But they do not settle a year that is unclear, so that is an error.
    _, why_unclear = resolve(halves[-1], options)
    if why_unclear:
        raise why_unclear
    return days[0]


def _check_year_is_not_the_julians(
    gregorian: DateExpr, julian: DateExpr, day: Date, options: Options
) -> None:
    """Refuse 16/26 March 1680, whose two labels lie on each side of the source's New Year."""
    half = DateExpr(gregorian.year, MonthAndDay(julian.month, julian.day), Marker(JULIAN_MARKER))
    its_days = _days_of(half, options)
    is_one_year = day.convert(JULIAN).year == day.convert(GREGORIAN).year
    if is_one_year and its_days and day not in its_days:
        raise AmbiguousError(
            "its year may be that of either label, so it may be in {} or {}: "
            "write a dual year, or leave out {year_start} if the year is already ours",
            day.year,
            its_days[0].year,
        )


def _days_of(half: DateExpr, options: Options) -> list[Date]:
    outcomes = [candidate.days for candidate in candidates_of(half, options)]
    return [first_day(days.first) for days in outcomes if isinstance(days, Extent)]


def _has_labels(date: Date, labels: list[tuple[int | None, int | None]]) -> bool:
    its_labels = [(day.month, day.day) for day in map(date.convert, (JULIAN, GREGORIAN))]
    return its_labels == labels and _days_apart(date.year, date.month) > 1  # else two days running


def _not_one_day(half: DateExpr, month: int, options: Options) -> WrongParseError:
    why = "its two labels are not the Julian and the Gregorian of one day"
    candidate = next(candidates_of(half, options), None)
    if candidate is None:
        return WrongParseError(why)
    apart = abs(_days_apart(candidate.occurrence.year, month))
    days = "1 day" if apart == 1 else f"{apart} days"
    return WrongParseError(why + ": the calendars were then {} apart", days)


def _one_year(half: DateExpr, twin: DateExpr, options: Options) -> YearExpr | None:
    """A dual year is its later number, if either of the labels is a day that takes one."""
    year = half.year
    if not isinstance(year, YearNumber) or year.second is None:
        return year
    if not (dual_year_of(half, options) or dual_year_of(twin.in_year(year), options)):
        raise WrongParseError("it has two days and two years")
    number = year.number if half.month == 12 and twin.month == 1 else year.second.number
    return attrs.evolve(year, number=number, second=None, start=JANUARY)


def _days_apart(year: int, month: int) -> int:
    return julian_count(year, month, 15) - gregorian_count(year, month, 15)
