"""The public functions that parse a text."""

from __future__ import annotations

from calendrics._core._reform import BRITAIN, Reform
from calendrics._customs._year_start import YearStart
from calendrics._languages._language import Order
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._month_day import MonthDay
from calendrics._values._when import When


def parse_date(
    text: str,
    reform: Reform | str = BRITAIN,
    *,
    order: Order | None = None,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
    within: tuple[int, int] | None = None,
) -> Date:
    """Parse a text as one exact day, and refuse a text that is ambiguous or inexact.

    :param text: the date, such as ``"14 Oct 1066"``.
    :param reform: the place whose calendar the writer used. See :class:`Reform`.
    :param order: ``"dmy"``, ``"mdy"`` or ``"ymd"``, for a date that is all numbers.
    :param locale: a language whose words are read as well as English and Latin, such as ``"de"``.
    :param year_start: when the source's years began, if not on 1 January. See :class:`YearStart`. A
        name such as ``"Venice"`` sets only that, and not the ``reform``.
    :param within: the first and the last year that the source can have. A date outside them is
        refused. They give a year of two digits its century, and a day with no year its year.
    :returns: the day, as a :class:`Date`.
    :raises ParseError: if the text is no date, is ambiguous, or is not one exact day.
    :raises InvalidDateError: if the text names a day that did not exist.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if another option is not valid.

    >>> parse_date("Saturday the 14th of Oct. 1066"), parse_date("11 Feb 1731/2")
    (Date(1066, 10, 14), Date(1732, 2, 11))
    >>> parse_date("Die Martis, 30 Januarii, 1648", year_start="England")
    Date(1649, 1, 30)
    >>> parse_date("15-Jun-95", within=(1880, 1979))
    Date(1895, 6, 15)
    """
    # Only now, to keep `import calendrics` quick.
    import calendrics._parsing._parser as parser

    options = parser.options_of(reform, order, locale, year_start, within)
    return parser.day_from_text(text, options)


def parse_when(
    text: str,
    reform: Reform | str = BRITAIN,
    *,
    order: Order | None = None,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
    within: tuple[int, int] | None = None,
) -> When:
    """Parse a text as a day, a month, a year or a range, with any doubt such as "about".

    If the text is ambiguous, the bounds cover all that it may mean. A date that is marked Julian or
    Gregorian keeps that calendar as its reform.

    :param text: the date, such as ``"abt 1700"`` or ``"before May 1810"``.
    :param reform: the place whose calendar the writer used: see :class:`Reform`.
    :param order: ``"dmy"``, ``"mdy"`` or ``"ymd"``, for a date that is all numbers.
    :param locale: a language to parse as well as English and Latin, such as ``"de"``.
    :param year_start: when the source's years began, if not on 1 January: see :class:`YearStart`.
    :param within: the first and the last year that the source can have.
    :returns: a :class:`When`, whose ``earliest`` and ``latest`` are the bounds.
    :raises ParseError: if the text cannot be parsed as a date, or lies outside ``within``.
    :raises InvalidDateError: if the text names a day that did not exist.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if another option is not valid.

    >>> parse_when("c.1979-80")
    When(Year(1979), 'between', Year(1980), doubt='about')
    """
    import calendrics._parsing._parser as parser

    options = parser.options_of(reform, order, locale, year_start, within)
    return parser.when_from_text(text, options)


def parse_month(
    text: str,
    reform: Reform | str = BRITAIN,
    *,
    locale: LocaleLike = None,
    within: tuple[int, int] | None = None,
) -> Month:
    """Parse a text as one month of one year, and refuse anything else.

    You have said that the text is a month, so ``2011-12`` is December, and not two years.

    :param text: the month, such as ``"Sept. 1752"``.
    :param reform: the place whose calendar the writer used: see :class:`Reform`.
    :param locale: a language to parse as well as English and Latin, such as ``"de"``.
    :param within: the first and the last year that the source can have.
    :returns: the :class:`Month`.
    :raises ParseError: if the text is not one month, or lies outside ``within``.
    :raises UnknownReformError: if the reform's name is not known.
    :raises CalendarError: if a number is out of range, or another option is not valid.

    >>> parse_month("2011-12"), parse_month("Sept. 1752")
    (Month(2011, 12), Month(1752, 9))
    """
    import calendrics._parsing._parser as parser

    return parser.month_from_text(text, parser.options_of(reform, None, locale, None, within))


def parse_month_day(
    text: str, *, order: Order | None = None, locale: LocaleLike = None
) -> MonthDay:
    """Parse a text as a day and a month with no year, such as a birthday.

    It also takes ``--07-21``, vCard's ``--0721`` and EDTF's ``XXXX-07-21``, and a feast that is
    on the same day in every year, such as Christmas Day.

    :param text: the day and the month, such as ``"July 21st"``.
    :param order: ``"dmy"``, ``"mdy"`` or ``"ymd"``, for a date that is all numbers.
    :param locale: a language to parse as well as English and Latin, such as ``"de"``.
    :returns: the :class:`MonthDay`.
    :raises ParseError: if the text is ambiguous, or is not just a day and a month.
    :raises InvalidDateError: if the month has no such day in any year.
    :raises CalendarError: if the order or the locale is not known.

    >>> parse_month_day("July 21st"), parse_month_day("5/11", order="dmy")
    (MonthDay(7, 21), MonthDay(11, 5))
    """
    import calendrics._parsing._parser as parser

    return parser.month_day_from_text(text, parser.options_of(BRITAIN, order, locale, None, None))
