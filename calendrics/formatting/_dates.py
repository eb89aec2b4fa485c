"""One date in words."""

from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._values._date import Date, as_date
from calendrics._values._dual_years import dual_year_text, takes_dual_year
from calendrics._values._year_start import YearStart, as_year_start


def format_date(
    date: Date,
    *,
    dual: bool = False,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
) -> str:
    """A date's label in words, which :func:`~calendrics.parse_date` reads back as the same day.

    With ``year_start`` the year is numbered as that source did. ``dual`` writes both numbers where
    they differ, from year 101 on; alone, it does so from 1 January to 24 March before the year of
    the reform.

    >>> format_date(Date(1732, 2, 11), dual=True), format_date(Date(-43, 3, 15))
    ('11 February 1731/2', '15 March 44 BC')
    >>> format_date(Date(1649, 1, 30), year_start="England")
    '30 January 1648'
    """
    date, language, start = as_date("date", date), language_of(locale), as_year_start(year_start)
    label = date.year, date.month, date.day
    if dual and takes_dual_year(label, date.reform, start):
        return language.date_text(*label, dual_year_text(date.year))
    year = date.year if start is None else start.year_of(date)
    return language.date_text(year, date.month, date.day, "")
