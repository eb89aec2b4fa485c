"""The months of the French Republican and Hebrew calendars, which we parse but never write."""

from itertools import accumulate, pairwise

from calendrics._core._checks import MAX_YEAR, shown
from calendrics._core._counting import gregorian_count, julian_count, weekday_number
from calendrics._core._errors import InvalidDateError

_FIRST_REPUBLICAN_DAY = gregorian_count(1792, 9, 22)
LAST_REPUBLICAN_YEAR = 14


def republican_months(year: int) -> list[range]:
    """Return the day counts of a year's twelve months of 30 days, and of the days left over."""
    # The years 3, 7 and 11 had the sixth day.
    first, end = (_FIRST_REPUBLICAN_DAY + 365 * (one - 1) + one // 4 for one in (year, year + 1))
    return [range(start, min(start + 30, end)) for start in range(first, end, 30)]


_FIRST_HEBREW_DAY = julian_count(-3760, 10, 7)
# A day begins at 6 p.m. on the evening before, and an hour has 1,080 parts.
_HOUR = 1080
_DAY = 24 * _HOUR
_LUNATION = 29 * _DAY + 12 * _HOUR + 793
_FIRST_NEW_MOON = 5 * _HOUR + 204
_SUNDAY, _MONDAY, _TUESDAY, _WEDNESDAY, _FRIDAY = 0, 1, 2, 3, 5


def _months_before(year: int) -> int:
    """Return how many months came before a Hebrew year. Every nineteen years have 235."""
    return (235 * (year - 1) + 1) // 19


def _has_two_adars(year: int) -> bool:
    return _months_before(year + 1) - _months_before(year) == 13


def _new_year(year: int) -> int:
    """Return the count of a Hebrew year's first day: the mean new moon, postponed by four rules."""
    days, time = divmod(_FIRST_NEW_MOON + _months_before(year) * _LUNATION, _DAY)
    count = _FIRST_HEBREW_DAY + days
    weekday = weekday_number(count)
    is_after_noon = time >= 18 * _HOUR
    would_be_too_long = weekday == _TUESDAY and time >= 9 * _HOUR + 204 and not _has_two_adars(year)
    last_too_short = weekday == _MONDAY and time >= 15 * _HOUR + 589 and _has_two_adars(year - 1)
    count += is_after_noon or would_be_too_long or last_too_short
    return count + (weekday_number(count) in (_SUNDAY, _WEDNESDAY, _FRIDAY))


def hebrew_months(year: int) -> list[range]:
    """Return the day counts of thirteen months from Tishrei. A single Adar is listed twice."""
    if not 1 <= year <= MAX_YEAR:
        raise InvalidDateError(f"the Hebrew year {shown(year)} is not from 1 to {MAX_YEAR:,}")
    first, first_adar = _new_year(year), 30 * _has_two_adars(year)
    # Of the days beyond the shortest year's, Kislev takes one, and Cheshvan the next.
    spare = _new_year(year + 1) - first - first_adar - 353
    lengths = 30, 29 + (spare > 1), 29 + (spare > 0), 29, 30, first_adar, 29, 30, 29, 30, 29, 30, 29
    months = [range(*ends) for ends in pairwise(accumulate(lengths, initial=first))]
    return [month or months[6] for month in months]
