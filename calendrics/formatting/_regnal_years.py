"""The regnal year of a day."""

from __future__ import annotations

import datetime

from calendrics._customs._reigns import regnal_year_text
from calendrics._values._date import Date, as_labelled_date


def regnal_year(day: Date | datetime.date) -> str:
    """Return the year of the English or British sovereign's reign in which a day falls.

    A day that two reigns share belongs to the later one. The years 1649 to 1660 are given to
    Charles II, who counted them as his, and 6 to 18 July 1553 to Jane. Where authorities differ,
    the answer is that of the usual table: see :ref:`disputed-regnal-years`.

    :param day: a ``Date`` of any reform, or a ``datetime.date``. The sovereign is that of England
        or Britain on the same physical day, whatever the date's own place.
    :returns: the year's number and the sovereign's title, such as ``"12 Edward III"``.
    :raises CalendarError: if the day is before 25 December 1066, between two reigns or after year
        50 of Charles III, or if :meth:`Date.of <calendrics.Date.of>` refuses it.

    >>> regnal_year(Date(1215, 6, 15)), regnal_year(datetime.date(1851, 8, 20))
    ('17 John', '15 Victoria')
    >>> regnal_year(Date(1555, 1, 1)), regnal_year(Date(1471, 1, 1))
    ('1 & 2 Philip and Mary', '49 Henry VI')
    """
    return regnal_year_text(as_labelled_date("day", day))
