"""`parse_date` and `parse_when`."""

from functools import cache
from typing import Any

from calendrics._core._reform import BRITAIN, Reform
from calendrics._languages._language import Order
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._values._date import Date
from calendrics._values._when import When
from calendrics._values._year_start import YearStart


def parse_date(
    text: str,
    reform: Reform | str = BRITAIN,
    *,
    order: Order | None = None,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
) -> Date:
    """Read one exact day as a person wrote it, or refuse and say why. Nothing is guessed.

    ``order`` settles a date that is all numbers. ``locale`` adds the words of another language.
    ``year_start`` says how the source numbers its years.

    >>> parse_date("Saturday the 14th of Oct. 1066"), parse_date("11 Feb 1731/2")
    (Date(1066, 10, 14), Date(1732, 2, 11))
    >>> parse_date("Die Martis, 30 Januarii, 1648", year_start="England")
    Date(1649, 1, 30)
    """
    reader = _loaded_reader()
    options = reader.options_of(reform, order, locale, year_start, wants_a_day=True)
    date: Date = reader.read_day(text, options)
    return date


def parse_when(
    text: str,
    reform: Reform | str = BRITAIN,
    *,
    order: Order | None = None,
    locale: LocaleLike = None,
    year_start: YearStart | str | None = None,
) -> When:
    """Read a day, a month, a year, a guess or a range, with the arguments of :func:`parse_date`.

    Where the text has two readings, the bounds cover both. A value marked Julian or Gregorian keeps
    that calendar as its reform.

    >>> parse_when("c.1979-80")
    When(Year(1979), 'between', Year(1980), doubt='about')
    """
    reader = _loaded_reader()
    when: When = reader.read_when(text, reader.options_of(reform, order, locale, year_start))
    return when


@cache
def _loaded_reader() -> Any:
    from calendrics._parsing import _reader  # only now, to keep `import calendrics` quick

    return _reader
