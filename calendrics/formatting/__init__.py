"""Months and years as lists, grids, text and HTML, and dates in words."""

from calendrics.formatting._dates import format_date
from calendrics.formatting._grids import date_grid, day_list, month_grid, year_grid
from calendrics.formatting._html import html_month, html_year
from calendrics.formatting._stylesheet import STYLESHEET
from calendrics.formatting._text import format_month, format_months, format_year

__all__ = [
    "STYLESHEET",
    "date_grid",
    "day_list",
    "format_date",
    "format_month",
    "format_months",
    "format_year",
    "html_month",
    "html_year",
    "month_grid",
    "year_grid",
]
