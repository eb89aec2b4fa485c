"""One date in words."""

from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._values._date import Date, as_date
from calendrics._values._dual_years import dual_year_text, takes_dual_year


def format_date(date: Date, *, dual: bool = False, locale: LocaleLike = None) -> str:
    """A date's label in words, which :func:`~calendrics.parse_date` reads back as the same day.

    ``dual`` writes both years from 1 January to 24 March, from year 101 to the year before the
    reform.

    >>> format_date(Date(1732, 2, 11), dual=True), format_date(Date(-43, 3, 15))
    ('11 February 1731/2', '15 March 44 BC')
    """
    date, language = as_date("date", date), language_of(locale)
    label = date.year, date.month, date.day
    dual_year = dual_year_text(date.year) if dual and takes_dual_year(*label, date.reform) else ""
    return language.date_text(*label, dual_year)
