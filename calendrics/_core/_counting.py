"""The day count of BSD cal(1), for the Julian and the Gregorian calendar.

A *label* is a date as written: (year, month, day). A *count* numbers the physical days, from 1 on
1 January of the Julian year 1. Calendars meet only through counts. Nothing here validates, and
floor division keeps every formula true before year 1.
"""

from itertools import accumulate

Label = tuple[int, int, int]

# Step 1: weekdays run from Sunday = 0 to Saturday = 6, and count 1 is a Saturday.
_SATURDAY = 6

# Other numberings of the same days: add one of these to get the count.
ORDINAL_ZERO = 2  # datetime's day 1, the Gregorian 1 January of year 1, is count 3
JULIAN_DAY_ZERO = -1_721_423  # 1 January 4713 BC

_MONTH_LENGTHS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_DAYS_BEFORE_MONTH = (0, *accumulate(_MONTH_LENGTHS))


def month_length(month: int, leap: bool) -> int:
    return _MONTH_LENGTHS[month - 1] + (leap and month == 2)


def _day_within_year(month: int, day: int, leap: bool) -> int:
    return _DAYS_BEFORE_MONTH[month - 1] + (leap and month > 2) + day


def _undropped_count(year: int, day_within_year: int) -> int:
    """Step 2: return the count that a day would have if no day had ever been dropped."""
    earlier_years = year - 1
    leap_days = earlier_years // 4
    return earlier_years * 365 + leap_days + day_within_year


def julian_is_leap(year: int) -> bool:
    """Step 3, before a reform: every fourth year is a leap year."""
    return year % 4 == 0


def gregorian_is_leap(year: int) -> bool:
    """Step 3, after a reform: a century year is a leap year only if it is divisible by 400."""
    return year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)


def dropped_days(year: int) -> int:
    """Step 4: count the days that a reform dropped, plus the century leap days left out since.

    The sum is the same whenever the reform came, because a later one had more to drop.
    """
    centuries = (year - 1) // 100
    leap_days_left_out = centuries - centuries // 4
    return leap_days_left_out - 2  # the calendars agree after the first two: those of 100 and 200


def julian_count(year: int, month: int, day: int) -> int:
    return _undropped_count(year, _day_within_year(month, day, julian_is_leap(year)))


def gregorian_count(year: int, month: int, day: int) -> int:
    day_within_year = _day_within_year(month, day, gregorian_is_leap(year))
    return _undropped_count(year, day_within_year) - dropped_days(year)


def weekday_number(count: int) -> int:
    """Step 5: go on from that first Saturday. (Step 6, the grid, is in `formatting`.)"""
    return (count - 1 + _SATURDAY) % 7


# The way back, from a count to its label, starts from 1 March of year 0. A leap day is then the
# last day of its four years, and one table of four years serves both calendars.
JULIAN_MARCH = julian_count(0, 3, 1)
_GREGORIAN_MARCH = gregorian_count(0, 3, 1)
DAYS_IN_4_YEARS = julian_count(4, 3, 1) - JULIAN_MARCH
_DAYS_IN_400_YEARS = gregorian_count(400, 3, 1) - _GREGORIAN_MARCH
FOUR_YEARS = tuple(
    (year, month, day)
    for year in range(5)
    for month in range(1, 13)
    if (0, 3) <= (year, month) < (4, 3)
    for day in range(1, month_length(month, julian_is_leap(year)) + 1)
)


def julian_label(count: int) -> Label:
    days = count - JULIAN_MARCH
    year, month, day = FOUR_YEARS[days % DAYS_IN_4_YEARS]
    return days // DAYS_IN_4_YEARS * 4 + year, month, day


def days_dropped_by(count: int) -> int:
    """Step 4 again: return how many days a count's Gregorian label is ahead of its Julian one."""
    days = count - _GREGORIAN_MARCH
    centuries = (4 * days + 3) // _DAYS_IN_400_YEARS  # the 3 makes the fourth century the long one
    return centuries - centuries // 4 - (_GREGORIAN_MARCH - JULIAN_MARCH)


def gregorian_label(count: int) -> Label:
    return julian_label(count + days_dropped_by(count))
