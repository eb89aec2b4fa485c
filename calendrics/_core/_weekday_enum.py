"""The days of the week."""

import enum
from typing import NoReturn, Self, SupportsIndex

from calendrics._core._checks import as_int, shown, wrong_type
from calendrics._core._errors import CalendarError


class Weekday(enum.IntEnum):
    """A weekday is a day of the week, numbered from ``SUNDAY = 0`` to ``SATURDAY = 6``.

    The members are ``SUNDAY``, ``MONDAY``, ``TUESDAY``, ``WEDNESDAY``, ``THURSDAY``, ``FRIDAY`` and
    ``SATURDAY``. Each is an ``int``, and ``str`` gives its English name. :attr:`is_weekend` is true
    for Saturday and Sunday.

    Other systems count from Monday. :attr:`iso` and :meth:`from_iso` convert to and from the 1 to 7
    of ISO 8601. :attr:`stdlib` and :meth:`from_stdlib` do so for the 0 to 6 of ``datetime``.

    :raises CalendarError: if ``Weekday(number)`` is given anything but 0 to 6.

    >>> f"{Weekday.THURSDAY} is {Weekday.THURSDAY:d}"
    'Thursday is 4'
    """

    SUNDAY = 0
    MONDAY = 1
    TUESDAY = 2
    WEDNESDAY = 3
    THURSDAY = 4
    FRIDAY = 5
    SATURDAY = 6

    @property
    def iso(self) -> int:
        """The ISO 8601 number, 1 to 7 from Monday.

        >>> Weekday.SUNDAY.iso
        7
        """
        return self.stdlib + 1

    @property
    def stdlib(self) -> int:
        """The number that ``datetime`` and ``calendar`` use, 0 to 6 from Monday.

        >>> Weekday.SUNDAY.stdlib
        6
        """
        return (self - 1) % 7

    @property
    def is_weekend(self) -> bool:
        """Whether the day is Saturday or Sunday, which is not the weekend of every country.

        >>> Weekday.FRIDAY.is_weekend, Weekday.SUNDAY.is_weekend
        (False, True)
        """
        return self in (Weekday.SATURDAY, Weekday.SUNDAY)

    @staticmethod
    def from_iso(n: SupportsIndex) -> "Weekday":
        """Return the weekday that has an ISO 8601 number.

        :param n: from 1 for Monday to 7 for Sunday, as ``isoweekday()`` gives it.
        :returns: the weekday.
        :raises CalendarError: if the number is not from 1 to 7.

        >>> print(Weekday.from_iso(7))
        Sunday
        """
        return _from_monday(n, "an ISO weekday", monday=1)

    @staticmethod
    def from_stdlib(n: SupportsIndex) -> "Weekday":
        """Return the weekday that has a number of ``datetime`` or ``calendar``.

        :param n: from 0 for Monday to 6 for Sunday, as their ``weekday()`` gives it.
        :returns: the weekday.
        :raises CalendarError: if the number is not from 0 to 6.

        >>> print(Weekday.from_stdlib(datetime.date(2026, 12, 24).weekday()))
        Thursday
        """
        return _from_monday(n, "a weekday of the standard library", monday=0)

    # It must have no `__call__`, even to explain the slip `day.weekday()`. pandas and Django call
    # whatever they can, so `table.loc[day.weekday]` and `default=Weekday.MONDAY` would fail.

    @classmethod
    def _missing_(cls, value: object) -> NoReturn:
        """Raise an error that says why `Weekday(value)` found no member."""
        if isinstance(value, str) and value.strip().lower() in _BY_NAME:
            name = as_weekday(value).name
            advice = f"for a name, write Weekday.{name} or Weekday[{name!r}]"
        elif hasattr(value, "weekday"):
            advice = "for the weekday of a date, write weekday(day)"
        else:
            advice = "from_iso and from_stdlib take the numbers that begin on Monday"
        raise CalendarError(
            "Weekday takes a number from 0 for Sunday to 6 for Saturday, "
            f"not {shown(value)}: {advice}"
        )

    def __str__(self) -> str:
        return self.name.title()

    def __format__(self, spec: str) -> str:
        return format(int(self) if spec.endswith("d") else str(self), spec)

    def __reduce_ex__(self, protocol: object) -> tuple[type[Self], tuple[int]]:
        # Enum's own form differs between Python versions.
        return type(self), (int(self),)


WEEKDAYS = tuple(Weekday)
WEEKDAY_NAMES = tuple(map(str, WEEKDAYS))
_BY_NAME = {str(day)[:length].lower(): day for day in Weekday for length in (3, None)}


def _from_monday(value: SupportsIndex, name: str, *, monday: int) -> Weekday:
    if isinstance(value, Weekday):  # it is an int too, but one that counts from Sunday
        raise TypeError(f"{name} is a plain number, and {value!r} is a Weekday already")
    number, sunday = as_int(name, value), monday + 6
    if not monday <= number <= sunday:
        raise CalendarError(
            f"{name} runs from {monday} for Monday to {sunday} for Sunday, not {shown(number)}"
        )
    return WEEKDAYS[(number - monday + Weekday.MONDAY) % 7]


def as_weekday(value: Weekday | str) -> Weekday:
    if isinstance(value, Weekday):
        return value
    if isinstance(value, str):
        try:
            return _BY_NAME[value.strip().lower()]
        except KeyError:
            raise CalendarError(
                f"unknown weekday {shown(value)}: use an English name, such as 'Monday'"
            ) from None
    if hasattr(value, "__index__"):
        raise TypeError(
            f"the bare number {shown(value)} is unclear as a weekday, because 0 is Sunday here and "
            "Monday in the standard library: pass a Weekday or its English name. "
            "Weekday.from_stdlib converts a number of datetime or calendar"
        )
    raise wrong_type("a weekday", "a Weekday or its English name", value)
