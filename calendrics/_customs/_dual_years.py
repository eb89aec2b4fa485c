"""Dual years such as 1731/2, for a day that its source numbered a year behind ours."""

from calendrics._core._counting import Label
from calendrics._core._errors import CalendarError
from calendrics._core._reform import JULIAN, Reform
from calendrics._customs._year_start import HABITS, LADY_DAY, STYLES, YearStart, shift_of

_FIRST_DUAL_YEAR = 101  # any earlier one would begin with two digits, like a shortened year
# The first year that England began in January, when writers might still give both numbers.
LAST_ENGLISH_DUAL_YEAR = HABITS["England"].until + 1


def before_lady_day(label: Label) -> bool:
    return shift_of(LADY_DAY, label, JULIAN) < 0


def takes_dual_year(label: Label, reform: Reform, start: YearStart | None) -> bool:
    """Return whether a day is written with both years. The default year start is 25 March."""
    year, _, _ = label
    if start is None:
        behind = before_lady_day(label) and year < reform._timeline.last_odd_year
    elif STYLES[start.style].before < 0:
        behind = shift_of(start, label, reform) < 0
    else:
        raise CalendarError(f"the {start.style!r} style has no dual years: leave out dual=True")
    return behind and year >= _FIRST_DUAL_YEAR


def dual_year_text(year: int) -> str:
    """Return a dual year such as 1731/2, 1709/10 or 1699/1700, given the later year."""
    later = year % 10 or year % 100 or year
    return f"{year - 1:03d}/{later}"
