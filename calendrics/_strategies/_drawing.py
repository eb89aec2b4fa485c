"""How each value type is drawn."""

import datetime

from hypothesis import strategies as st

from calendrics._core._checks import MAX_YEAR, MIN_YEAR
from calendrics._core._reform import BRITAIN, GREGORIAN, JULIAN, Reform
from calendrics._core._switches import SWEDISH_YEARS
from calendrics._core._weekday_enum import Weekday
from calendrics._customs._year_start import HABITS, STYLES, YearStart
from calendrics._values._date import Date
from calendrics._values._date_range import DateRange
from calendrics._values._month import Month
from calendrics._values._month_day import MonthDay
from calendrics._values._periods import Period, first_day
from calendrics._values._weeks import WeekRule
from calendrics._values._when import DOUBTS, KINDS, When
from calendrics._values._year import Year


def strategy_for(kind: type) -> st.SearchStrategy[object]:
    strategies: dict[type, st.SearchStrategy[object]] = {
        Reform: _reforms(),
        Date: _dates(),
        DateRange: _date_ranges(),
        Month: _dates().map(Month.of),
        MonthDay: st.just(MonthDay(2, 29)) | st.sampled_from([*Year(2000)]).map(MonthDay.of),
        Year: _dates().map(Year.of),
        When: _whens(),
        WeekRule: _week_rules(),
        YearStart: _year_starts(),
    }
    return strategies[kind]


def _reforms() -> st.SearchStrategy[Reform]:
    # No switch at all, Sweden's detour, a late switch, and gaps at a month's or a year's edge.
    odd_ones = [JULIAN, GREGORIAN, *map(Reform.of, ("SE", "RU", "DE", "BE", "CH-ZH"))]
    switches = st.dates(datetime.date(1582, 10, 15), datetime.date(2999, 12, 31))
    return st.one_of(
        st.sampled_from([BRITAIN, *odd_ones]),
        st.sampled_from(Reform.all()),
        switches.map(lambda day: Reform.starting(day.year, day.month, day.day)),
    )


@st.composite
def _dates(draw: st.DrawFn, reform: Reform | None = None) -> Date:
    reform = reform or draw(_reforms())
    # Most days are near the switch, since that is where a caller's bugs are.
    is_near = draw(st.sampled_from([True, True, False]))
    if is_near and reform.first_gregorian:
        days = draw(st.integers(-20, 20) | st.integers(-365, 365))
        return Date(*reform.first_gregorian, reform).add(days=days)
    years = st.one_of(
        st.integers(-120, 3000),
        st.integers(MIN_YEAR, MAX_YEAR),
        st.sampled_from([SWEDISH_YEARS[0], SWEDISH_YEARS[-1], MIN_YEAR, MAX_YEAR]),
    )
    month = Month(draw(years), draw(st.just(2) | st.integers(1, 12)), reform)
    return draw(st.just(month.last) | st.sampled_from(list(month)))


@st.composite
def _date_ranges(draw: st.DrawFn) -> DateRange:
    first = draw(_dates())
    # None is longer than a few years, since a caller's test may well loop over its days.
    days = draw(st.integers(0, 40) | st.integers(0, 1500))
    days_left = (Year(MAX_YEAR, first.reform).last - first).days
    return DateRange(first, first.add(days=min(days, days_left)))


def _periods(reform: Reform | None) -> st.SearchStrategy[Period]:
    dates = _dates(reform)
    return st.one_of(dates, dates.map(Month.of), dates.map(Year.of))


@st.composite
def _whens(draw: st.DrawFn) -> When:
    kind = draw(st.sampled_from(KINDS))
    value, end = draw(_periods(None)), None
    if kind == "between" or (kind == "from" and draw(st.booleans())):
        other = draw(_periods(value.reform) | _periods(None))
        value, end = sorted([value, other], key=first_day)
    doubt = draw(st.none() | st.sampled_from(DOUBTS))
    one_line = st.text(st.characters(exclude_categories=["C", "Zl", "Zp"]), max_size=20)
    return When(value, kind, end, doubt=doubt, phrase=draw(st.just("") | one_line))


def _week_rules() -> st.SearchStrategy[WeekRule]:
    return st.builds(WeekRule, st.sampled_from(Weekday), st.integers(1, 7))


def _year_starts() -> st.SearchStrategy[YearStart]:
    may_end = [style for style in STYLES if style != "byzantine"]
    return st.one_of(
        st.sampled_from([*STYLES, *HABITS]).map(YearStart.of),
        st.builds(YearStart, st.sampled_from(may_end), until=st.integers(1000, 2000)),
    )
