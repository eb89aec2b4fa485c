"""Double days such as 1/11 July 1690: a Julian and a Gregorian label of one day."""

from collections.abc import Iterator
from contextlib import suppress

from calendrics._core._counting import gregorian_count, julian_count
from calendrics._core._errors import InvalidDateError
from calendrics._core._reform import GREGORIAN, JULIAN
from calendrics._languages._words import GREGORIAN_MARK, JULIAN_MARK, OLD_STYLE
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._resolve import day_of
from calendrics._parsing._roles import read_written
from calendrics._parsing._tokens import Token, starting_afresh
from calendrics._parsing._written import Options, Written
from calendrics._values._date import Date
from calendrics._values._dual_years import before_lady_day
from calendrics._values._year_start import JANUARY, shift_of, years_meant

_BRACKETS = {"(": ")", "[": "]"}
_MOST_SLASHES = 3  # for the day, the month and the year


def read_single_or_double(tokens: list[Token], options: Options) -> Written:
    """What was written. A double day comes back as its one label under the reform."""
    try:
        return read_written(tokens, options)
    except ShapeError:
        halves = next(_labels(tokens, options), None)
        if halves is None:
            raise
    date = _one_day(*halves).convert(options.reform)
    weekdays = {half.weekday for half in halves} - {None}
    if len(weekdays) > 1:
        raise ShapeError("it has two weekdays")
    weekday = weekdays.pop() if weekdays else None
    label = date.year, date.month, date.day
    return Written(date.reform, *label, start=JANUARY, layout="dmy", weekday=weekday)


def _cuts(tokens: list[Token]) -> Iterator[tuple[list[Token], list[Token]]]:
    """Each way to part the tokens into two labels."""
    texts = [token.text for token in tokens]
    for opening, closing in _BRACKETS.items():
        if opening in texts and closing in texts[texts.index(opening) :]:
            first, last = texts.index(opening), texts.index(closing, texts.index(opening))
            yield tokens[:first], tokens[first + 1 : last] + tokens[last + 1 :]
    slashes = [index for index, token in enumerate(tokens) if "/" in token.gap]
    if len(slashes) <= _MOST_SLASHES:
        for index in slashes:
            yield tokens[:index], tokens[index:]
            if index + 2 in slashes:  # 23/6 November/December 1907
                yield [*tokens[:index], tokens[index + 1]], [tokens[index], *tokens[index + 2 :]]


def _labels(tokens: list[Token], options: Options) -> Iterator[tuple[Written, Written]]:
    for cut in _cuts(tokens):
        with suppress(RefusalError):
            one, other = (read_written(starting_afresh(half), options) for half in cut)
            # With the year first, 1690-07-01/1690-07-11 is an ISO interval.
            is_interval = one.layout.startswith("y") or other.layout.startswith("y")
            is_second_year = one.year is not None and other.layout == "d"  # 11 Feb 1699/01
            has_days = one.day and other.day and not (one.unit or other.unit or is_second_year)
            months = one.month or other.month, other.month or one.month
            has_months = all(month and month <= 12 for month in months)
            if has_days and has_months and (one.year or other.year) and not is_interval:
                yield one._replace(month=months[0]), other._replace(month=months[1])


def _one_day(one: Written, other: Written) -> Date:
    # The Julian label is the earlier, going round the year by the shorter way.
    places = [julian_count(0, half.month or 1, half.day or 1) for half in (one, other)]
    julian, gregorian = (one, other) if (places[1] - places[0]) % 366 < 183 else (other, one)
    if julian.mark == GREGORIAN_MARK or gregorian.mark in (OLD_STYLE, JULIAN_MARK):
        raise ShapeError("the Julian label of a double day is the earlier, and its marks differ")
    halves = [
        _with_one_year(half, (one, other))._replace(mark=mark, weekday=None)
        for half, mark in ((julian, JULIAN_MARK), (gregorian, GREGORIAN_MARK))
        if half.year is not None
    ]

    def fits(date: Date) -> bool:
        labels = [(day.month, day.day) for day in map(date.convert, (JULIAN, GREGORIAN))]
        is_written = labels == [(half.month, half.day) for half in (julian, gregorian)]
        return is_written and _days_apart(date.year, date.month) > 1  # else two days running

    # Only for labels that could be one day is a doubt about the year worth reporting.
    years = _possible_years(halves[-1])
    for year in years:
        with suppress(InvalidDateError):
            in_our_years = halves[-1]._replace(year=year, era=None, start=JANUARY, easter=None)
            if fits(day_of(in_our_years)):
                dates = {day_of(half) for half in halves}
                if len(dates) == 1 and fits(date := dates.pop()):
                    return date
    apart = _days_apart(years[0], julian.month or 1)
    raise ShapeError(
        "its two labels are not the Julian and the Gregorian of one day: the calendars were then "
        f"{abs(apart)} day{'s' * (abs(apart) != 1)} apart"
    )


def _with_one_year(half: Written, both: tuple[Written, Written]) -> Written:
    """A dual year is its later number, if either of the labels is a day that takes one."""
    later = half.second_year
    if later is None:
        return half
    labels = [(later, one.month or 1, one.day or 1) for one in both]
    is_shifted = half.start and any(shift_of(half.start, label, JULIAN) < 0 for label in labels)
    if later - 1 != half.year or not (is_shifted or any(map(before_lady_day, labels))):
        raise ShapeError("it has two days and two years")
    return half._replace(year=later, second_year=None, start=JANUARY)


def _possible_years(half: Written) -> list[int]:
    label = half.signed(half.year or 0), half.month or 1, half.day or 1
    return [*years_meant(half.start or JANUARY, label, JULIAN), label[0]]


def _days_apart(year: int, month: int) -> int:
    return julian_count(year, month, 15) - gregorian_count(year, month, 15)
