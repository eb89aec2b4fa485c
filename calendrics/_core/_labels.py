"""Labels as plain English text."""

MONTH_NAMES = (
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
)


def year_text(year: int) -> str:
    """Return a year with at least four digits, after any minus sign."""
    return f"{year:04d}" if year >= 0 else f"{year:05d}"


def label_text(year: int, month: int, day: int) -> str:
    return f"{year_text(year)}-{month:02d}-{day:02d}"
