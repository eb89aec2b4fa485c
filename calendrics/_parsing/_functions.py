"""The public functions that read a text."""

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
    """Read one exact day as a person wrote it, or refuse and say why. Nothing is guessed.

    :param text: the date, such as ``"14 Oct 1066"``.
    :param reform: the place whose calendar the writer used. See :class:`Reform`.
    :param order: ``"dmy"``, ``"mdy"`` or ``"ymd"``, for a date that is all numbers.
    :param locale: a language whose words are read as well as English and Latin, such as ``"de"``.
    :param year_start: when the source's years began, if not on 1 January. See :class:`YearStart`.
        A name such as ``"Venice"`` sets only that, and not the ``reform``.
    :param within: the first and the last year that the source can have. A date outside them is
        refused. They give a year of two digits its century, and a day with no year its year.

    >>> parse_date("Saturday the 14th of Oct. 1066"), parse_date("11 Feb 1731/2")
    (Date(1066, 10, 14), Date(1732, 2, 11))
    >>> parse_date("Die Martis, 30 Januarii, 1648", year_start="England")
    Date(1649, 1, 30)
    >>> parse_date("15-Jun-95", within=(1880, 1979))
    Date(1895, 6, 15)
    """
    # Only now, to keep `import calendrics` quick.
    import calendrics._parsing._parser as parser

    options = parser.options_of(reform, order, locale, year_start, within, wants_a_day=True)
    return parser.read_day(text, options)


def parse_when(
    text: str,
    reform: Reform | str = BRITAIN,
    *,
    order: Order | None = None,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
    within: tuple[int, int] | None = None,
) -> When:
    """Read a day, a month, a year, a guess or a range. :func:`parse_date` explains the arguments.

    Where the text has two readings, the bounds cover both. A value marked Julian or Gregorian keeps
    that calendar as its reform.

    >>> parse_when("c.1979-80")
    When(Year(1979), 'between', Year(1980), doubt='about')
    """
    import calendrics._parsing._parser as parser

    options = parser.options_of(reform, order, locale, year_start, within)
    return parser.read_when(text, options)


def parse_month(
    text: str,
    reform: Reform | str = BRITAIN,
    *,
    locale: LocaleLike = None,
    within: tuple[int, int] | None = None,
) -> Month:
    """Read one month, and refuse anything else. :func:`parse_date` explains the arguments.

    You have said that the text is a month, so ``2011-12`` is December, and not two years.

    >>> parse_month("2011-12"), parse_month("Sept. 1752")
    (Month(2011, 12), Month(1752, 9))
    """
    import calendrics._parsing._parser as parser

    return parser.read_month(text, parser.options_of(reform, None, locale, None, within))


def parse_month_day(
    text: str, *, order: Order | None = None, locale: LocaleLike = None
) -> MonthDay:
    """Read a day and a month that have no year. :func:`parse_date` explains the arguments.

    It also takes ``--07-21``, vCard's ``--0721`` and EDTF's ``XXXX-07-21``.

    >>> parse_month_day("July 21st"), parse_month_day("5/11", order="dmy")
    (MonthDay(7, 21), MonthDay(11, 5))
    """
    import calendrics._parsing._parser as parser

    return parser.read_month_day(text, parser.options_of(BRITAIN, order, locale, None, None))
