"""Dates as people really wrote them: Julian, Gregorian, and the switch between the two.

``datetime`` knows only the Gregorian, so it takes a date from a Julian record for another day.

>>> from calendrics import Date, Month, parse_when, weekday
>>> print(weekday(1066, 10, 14))
Saturday
>>> from calendrics.formatting import month_grid
>>> month_grid(Month(1752, 9))[0]
[None, None, 1, 2, 14, 15, 16]

Each place changed its calendar on a day of its own, which is its :class:`Reform`. Britain's is the
default. Name another wherever you see ``reform``.

>>> Date(1917, 10, 25, "Russia").convert("gregorian")
Date(1917, 11, 7, 'gregorian')

:class:`Date`, :class:`Month`, :class:`Year` and :class:`DateRange` are the days that really were.
:func:`parse_date` reads one day from a record. :func:`parse_when` also reads guesses and ranges, as
a :class:`When`.

>>> print(parse_when("c.1830-41"))
between about 1830 and 1841

Three submodules do the rest:

- :mod:`calendrics.formatting` draws grids, text and HTML.
- :mod:`calendrics.interchange` reads and writes GEDCOM, EDTF, Wikidata and JSON.
- :mod:`calendrics.arrays` works on whole columns.
"""

from calendrics._core._errors import (
    CalendarError,
    DroppedDateError,
    InvalidDateError,
    ParseError,
    UnknownReformError,
)
from calendrics._core._lengths import days_in_month, days_in_year, is_leap_year
from calendrics._core._reform import BRITAIN, GREGORIAN, ITALY, JULIAN, Reform
from calendrics._core._warnings import CalendarWarning
from calendrics._core._weekday_enum import Weekday
from calendrics._customs._easter import easter, orthodox_easter
from calendrics._customs._year_start import YearStart
from calendrics._parsing._functions import parse_date, parse_month, parse_month_day, parse_when
from calendrics._values._date import Date, Span
from calendrics._values._date_range import DateRange
from calendrics._values._month import Month
from calendrics._values._month_day import MonthDay
from calendrics._values._weekday import weekday
from calendrics._values._weeks import ISO_WEEKS, US_WEEKS, WeekRule
from calendrics._values._when import When
from calendrics._values._year import Year

__version__ = "0.7.0"

__all__ = [
    "BRITAIN",
    "GREGORIAN",
    "ISO_WEEKS",
    "ITALY",
    "JULIAN",
    "US_WEEKS",
    "CalendarError",
    "CalendarWarning",
    "Date",
    "DateRange",
    "DroppedDateError",
    "InvalidDateError",
    "Month",
    "MonthDay",
    "ParseError",
    "Reform",
    "Span",
    "UnknownReformError",
    "WeekRule",
    "Weekday",
    "When",
    "Year",
    "YearStart",
    "days_in_month",
    "days_in_year",
    "easter",
    "is_leap_year",
    "orthodox_easter",
    "parse_date",
    "parse_month",
    "parse_month_day",
    "parse_when",
    "weekday",
]

# Pickles and tracebacks name this module, so that the private ones are free to move.
for _name in __all__:
    if callable(_value := globals()[_name]):
        _value.__module__ = __name__
_Span = Span  # its name in older pickles
