"""Dual years such as 1731/2, for days whose year depends on whether it began on 25 March."""

from calendrics._core._reform import Reform

_LADY_DAY = (3, 25)
_FIRST_DUAL_YEAR = 101  # any earlier one would begin with two digits, like a shortened year


def before_lady_day(month: int, day: int) -> bool:
    return (month, day) < _LADY_DAY


def takes_dual_year(year: int, month: int, day: int, reform: Reform) -> bool:
    return before_lady_day(month, day) and _FIRST_DUAL_YEAR <= year < reform._timeline.last_odd_year


def dual_year_text(year: int) -> str:
    """1731/2, 1709/10 or 1699/1700, from the later year."""
    later = year % 10 or year % 100 or year
    return f"{year - 1:03d}/{later}"
