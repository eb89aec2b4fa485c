"""A user's program. CI checks it with mypy and pyright against the wheel, and then runs it."""

# pyright: reportUnnecessaryTypeIgnoreComment=error

import copy
import datetime
import sys
from typing import Any, assert_type

import attrs
import numpy as np
from babel import Locale
from numpy.typing import NDArray

from calendrics import (
    ITALY,
    Date,
    DateRange,
    Month,
    MonthDay,
    Reform,
    Span,
    Weekday,
    WeekRule,
    When,
    Year,
    YearStart,
    arrays,
    days_in_month,
    easter,
    formatting,
    interchange,
    parse_date,
    parse_month,
    parse_month_day,
    parse_when,
    weekday,
)

date = assert_type(Date(np.int16(1752), 9, 2, "GB"), Date)
month = assert_type(Month.of(date) + 1, Month)
day = datetime.timedelta(1)

assert_type(weekday(1066, 10, 14, gap="raise"), Weekday)
assert_type(days_in_month(1752, 9, ITALY), int)
assert_type(easter(1752) - date, datetime.timedelta)
assert_type(day + date - day, Date)
assert_type(date > date or date >= date or month > month, bool)
assert_type(date.until(parse_date("1 May 1800", order="dmy")).years, int)
assert_type(date.add(*date.until(date)).to_date(), datetime.date)
assert_type(date.week(WeekRule("Monday", 4)), tuple[int, int])
assert_type(attrs.evolve(date, day=1), Date)
assert_type(attrs.evolve(month, reform="RU"), Month)
assert_type(Date.from_julian_day(2456658.5), Date)
assert_type(date.reform, Reform)
assert_type(Reform.all()[0].first_gregorian, tuple[int, int, int] | None)
assert_type(month - month, int)
assert_type([*reversed(month - 1)], list[Date])
assert_type(formatting.month_grid(month, first_weekday="Monday"), list[list[int | None]])
assert_type(formatting.html_year(1752, highlight=[date], locale=Locale("de")), str)
assert_type(arrays.weekday([1066, None], np.array([10]), 14), NDArray[np.int8])
assert_type(arrays.from_datetime64(arrays.to_datetime64(1, 1, 1))[0], NDArray[np.int32])
assert_type(arrays.rebase(np.datetime64("1000-01-06"), ITALY, "gregorian"), NDArray[np.datetime64])

year = assert_type(Year(np.int16(1752), "GB") - 1, Year)
when = assert_type(parse_when("abt 1700", year_start=YearStart("easter", until=1751)), When)
start = assert_type(YearStart.of("England"), YearStart)

assert_type(year - Year.of(date), int)
assert_type(year.months[0].first, Date)
assert_type(When(year, "between", month, doubt="about").widen(years=1).latest, Date | None)
assert_type(when.age_at(year), tuple[int, int | None])
assert_type(date in when or when.precedes(date) or when >= when, bool)
assert_type(sorted([when])[0].exact, Date | None)
assert_type(start.date(start.year_of(date), 9, 2, repeated="later"), Date)
assert_type(formatting.format_date(date, year_start=start), str)
assert_type(interchange.from_gedcom(interchange.to_gedcom(year, version="5.5.1"), ITALY), When)
assert_type(interchange.from_edtf(interchange.to_edtf(when)), When)
assert_type(interchange.from_wikidata(interchange.to_wikidata(date)), When)
assert_type(interchange.to_json(date), str)
assert_type(interchange.from_json(interchange.to_json(when)), Date | Month | Year | MonthDay | When)
assert_type(arrays.bounds(["1700", None, when], ["GB", ITALY, None])[2], NDArray[np.bool_])
assert_type(arrays.is_valid(["1700"], 1, 1, np.array(["GB"]), year_start=start), NDArray[np.bool_])
assert_type(arrays.rebase([0], ITALY, "gregorian", keep_time=True), NDArray[np.datetime64])

today = datetime.date.today()

assert_type(when.overlaps(year) or when.overlaps(today) or today in when or month in year, bool)
assert_type(formatting.format_date(when, locale="fr") + formatting.format_date(year), str)
assert_type(formatting.html_month(month, link={date: "/"}, notes=lambda day: [str(day)]), str)
assert_type(formatting.html_year(year, link=lambda day: None, notes={today: "now"}), str)
assert_type(formatting.date_grid(month, rows=6), list[list[Date | None]])
assert_type(easter(year), Date)
assert_type(interchange.from_gedcom("1/2/1700", order="dmy", locale="de", year_start=start), When)
assert_type(interchange.to_gedcom(year, reform="GB"), str)
assert_type(arrays.parse(["1700"], locale=["de"], order="dmy")["meaning"], NDArray[Any])

years = (1880, 1979)

assert_type(parse_date("15-Jun-95", within=years), Date)
assert_type(parse_when("'52", within=years), When)
assert_type(interchange.from_gedcom("15 JUN 95", within=years), When)
assert_type(arrays.bounds(["1900", today], within=years, errors="coerce")[2], NDArray[np.bool_])
assert_type(arrays.parse(["1900"], within=years), dict[str, NDArray[Any]])
assert_type([*date.through(date.add(weeks=1)), *Date.today().through(today)], list[Date])
assert_type([*Month.today().through(Month.today("RU") + 2)], list[Month])
assert_type(date.until(today).days, int)
assert_type(when.age_at(today), tuple[int, int | None])
assert_type(when.precedes(today), bool)
assert_type(formatting.date_grid(month, rows=6, adjacent=True), list[list[Date]])
assert_type(formatting.date_grid(month, adjacent=bool(today.day % 2)), list[list[Date | None]])
assert_type(formatting.format_month(month, highlight=[today, date]), str)
assert_type(formatting.html_month(month, rows=6, adjacent=True, classes={today: "busy"}), str)
assert_type(formatting.html_year(year, highlight=today, classes=lambda day: ["a", "b"]), str)
assert_type(interchange.to_gedcom(date, version="5.5.1", dual=True), str)

weekdays = arrays.weekday([1752, 1752], 9, [2, 5], gap="raise", errors="coerce")
assert np.array_equal(weekdays.mask, [False, True])

if sys.version_info >= (3, 13):
    assert assert_type(copy.replace(date, day=14), Date).day == 14
    assert assert_type(copy.replace(month, month=1), Month).month == 1
    assert assert_type(copy.replace(year, year=1), Year).year == 1
    assert assert_type(copy.replace(when, doubt=None), When).doubt is None
    assert assert_type(copy.replace(start, until=None), YearStart).until is None
    assert assert_type(copy.replace(ITALY, name="Rome"), Reform).name == "Rome"
    assert assert_type(copy.replace(WeekRule("Monday", 4), min_days=1), WeekRule).min_days == 1


class Linked:
    def __html__(self) -> str:
        return "<b>now</b>"


assert_type(formatting.weekday_names(first_weekday="Monday", locale="fr", width="wide"), list[str])
assert_type(formatting.html_month(month, notes={date: Linked()}, highlight={today: "now"}), str)
assert_type(formatting.html_year(year, notes=lambda day: [Linked(), "text"]), str)
assert_type(formatting.html_month(month, classes={today: {"busy": False}}), str)

assert_type(weekday(today), Weekday)
assert_type(weekday(day=date, reform="GB"), Weekday)
assert_type(weekday(today, "France").is_weekend, bool)
assert_type(Weekday.from_stdlib(today.weekday()), Weekday)
assert_type(today - date + (date - today), datetime.timedelta)
assert_type(When(Month.of(today), "from", today).value, Date | Month | Year)
assert_type(formatting.regnal_year(date) + formatting.regnal_year(today), str)
assert_type(formatting.format_date(today) + interchange.to_json(today), str)
assert_type(list(date.through(today, step=7)), list[Date])
assert_type(today in month.through(month + 2), bool)
assert_type(parse_month("2011-12").first.quarter, int)
assert_type(date.until(today), Span)
assert_type(formatting.month_names(width="abbreviated"), dict[int, str])
assert_type(formatting.html_month(month, highlight=lambda day: day.day > 3, today=today), str)
assert_type(parse_month_day("21 July").on_or_after(today), Date)
assert_type(MonthDay.of(today).in_year(2027, leap_day="march"), Date)
assert_type(formatting.html_year(1734, "DK", notes=formatting.feast_days(1734, "DK")), str)

assert_type(date + date.until(today), Date)
assert_type(Date.strptime("2026/253", "%Y/%j", "FR"), Date)
assert_type(Date.of(today, "FR") - Date.of(date), datetime.timedelta)

stay = assert_type(DateRange(date, today), DateRange)

assert_type(stay.last, Date)
assert_type(stay.reform, Reform)
assert_type(DateRange.week_of(today, WeekRule("Sunday", 1)).intersection(month), DateRange | None)
assert_type([*reversed(DateRange(today, today))], list[Date])
assert_type(stay in when or today in stay or when.overlaps(stay) or when.precedes(stay), bool)
assert_type(formatting.format_month(month, highlight=stay), str)
assert_type(formatting.format_month(month, highlight=[stay, today, month]), str)
assert_type(formatting.format_month(month, highlight=month.through(today)), str)

page = formatting.html_month(month)
page += "<hr>"
assert_type(formatting.html_month(month, notes={date: formatting.Html("<b>now</b>")}), str)


def calls_that_do_not_check() -> None:
    """Both checkers report an ignore that is not needed."""
    weekday(2026, 12)  # type: ignore[call-overload]
    weekday("2026-12-24")  # type: ignore[call-overload]
    weekday(today, 12, 24)  # type: ignore[call-overload]
    stay.intersection(date)  # type: ignore[arg-type]
    date.weekday()  # type: ignore[operator]
    Month(2026)  # type: ignore[call-arg]
    Date(today)  # type: ignore[arg-type, call-arg]
