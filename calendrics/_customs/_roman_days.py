"""The Roman count of days: back from the Kalends, Nones or Ides, with both ends counted."""

from typing import Literal

from calendrics._core._counting import month_length
from calendrics._core._errors import InvalidDateError
from calendrics._core._labels import MONTH_NAMES
from calendrics._core._reform import Reform
from calendrics._values._date import Date
from calendrics._values._month import Month

Point = Literal["Kalends", "Nones", "Ides"]
_DOUBLED = 24  # of February, which a leap year had twice: the sixth day before the Kalends


def _ides(month: int) -> int:
    return 15 if month in (3, 5, 7, 10) else 13


def month_of_roman_day(count: int, point: Point, month: int) -> int:
    """Return the month that a Roman date falls in.

    It is the month that the date names, except that the days before the Kalends are in the month
    before.
    """
    if point != "Kalends" or count <= 1:
        return month
    return 12 if month == 1 else month - 1


def roman_days(count: int, point: Point, month: int, year: int, reform: Reform) -> list[Date]:
    """Return the dates of a Roman day, such as the third before the Ides of March, in a year.

    A count of 1 is the Kalends, Nones or Ides itself, and 0 is the day after. There are two dates
    for the day that a leap year doubled.
    """
    ides = _ides(month)
    nones = ides - 8
    its_month = month_of_roman_day(count, point, month)
    if point == "Ides":
        day, point_before = ides + 1 - count, nones
    elif point == "Nones":
        day, point_before = nones + 1 - count, 1
    elif count <= 1:
        day, point_before = 2 - count, 0
    else:
        day, point_before = month_length(its_month, leap=False) + 2 - count, _ides(its_month)
    if day <= point_before:
        raise InvalidDateError(
            f"day {count} before the {point} of {MONTH_NAMES[month - 1]} is out of range: "
            f"the count goes back only to {count + day - point_before - 1}"
        )
    days = [day]
    if its_month == 2 and day >= _DOUBLED:
        leap_days = max(Month(year, 2, reform).last.day - 28, 0)
        days = [*range(day, day + leap_days + 1)] if day == _DOUBLED else [day + leap_days]
    return [Date(year, its_month, each, reform) for each in days]
