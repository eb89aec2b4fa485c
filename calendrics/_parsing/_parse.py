"""`parse_date` and `parse_when`."""

from functools import cache
from typing import Any, Literal

from calendrics._core._reform import BRITAIN, Reform
from calendrics._languages._locale_lookup import LocaleLike
from calendrics._values._date import Date
from calendrics._values._when import When
from calendrics._values._year_start import YearStart

Order = Literal["dmy", "mdy", "ymd"]
ORDERS = ("dmy", "mdy", "ymd")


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
    steps = _steps()
    date: Date = steps.read_day(text, steps.options_of(reform, order, locale, year_start))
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
    steps = _steps()
    when: When = steps.read_text(text, steps.options_of(reform, order, locale, year_start))
    return when


@cache
def _steps() -> Any:
    from calendrics._parsing import _reading  # only now: it would be a third of `import calendrics`

    return _reading
