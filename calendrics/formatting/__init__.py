"""Months and years as lists, grids, text and HTML, and dates in words.

>>> from calendrics import Month
>>> from calendrics.formatting import format_month, month_grid
>>> month_grid(Month(1752, 9))[0]
[None, None, 1, 2, 14, 15, 16]

- Plain lists: :func:`month_grid`, :func:`date_grid`, :func:`year_grid` and :func:`day_list`.
  :func:`weekday_names` and :func:`month_names` give their heads.
- Text, as cal prints it: :func:`format_month`, :func:`format_months` and :func:`format_year`.
- HTML: :func:`html_month` and :func:`html_year`, with :data:`STYLESHEET`.
- One date in words: :func:`format_date`.
- The year of an English or British reign: :func:`regnal_year`.
- The church's names for the days of a year: :func:`feast_days`.

The text and HTML calendars share these options.

``first_weekday``
   The first column, such as ``"Monday"``. Without it, that comes from ``weeks`` or else from
   ``locale``. With neither it is Sunday.
``weeks``
   A :class:`~calendrics.WeekRule`, such as ``ISO_WEEKS``, to number the rows. A row takes the week
   that holds most of its days.
``day_of_year``
   Number the days from 1 January.
``highlight``
   A day to mark, or several, or a function that says of a ``Date`` whether to mark it. A day is a
   ``Date`` or a ``datetime.date``. A :class:`~calendrics.DateRange`, a ``Month``, a ``Year`` or
   what ``through`` gives marks all its days, alone or in a list.
   A mapping marks its keys, except those whose value is ``False``.
   One that fills itself, such as ``holidays.DE()``, is asked about each day that is shown.
``locale``
   The language, such as ``"de"``. Any but English needs the ``locale`` extra.
``vertical``
   For text: run the weeks down the page, as ncal does.
``columns``
   For several months: how many stand side by side.
"""

from calendrics.formatting._dates import format_date
from calendrics.formatting._feast_days import feast_days
from calendrics.formatting._grids import date_grid, day_list, month_grid, year_grid
from calendrics.formatting._html import Html, html_month, html_year
from calendrics.formatting._names import month_names, weekday_names
from calendrics.formatting._regnal_years import regnal_year
from calendrics.formatting._stylesheet import STYLESHEET
from calendrics.formatting._text import format_month, format_months, format_year

__all__ = [
    "STYLESHEET",
    "Html",
    "date_grid",
    "day_list",
    "feast_days",
    "format_date",
    "format_month",
    "format_months",
    "format_year",
    "html_month",
    "html_year",
    "month_grid",
    "month_names",
    "regnal_year",
    "weekday_names",
    "year_grid",
]
