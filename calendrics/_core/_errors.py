"""The errors. Each holds only its message, so it pickles and crosses process pools."""


class CalendarError(ValueError):
    """A value that the calendar cannot use: the base of this library's errors.

    >>> WeekRule("Monday", 8)
    Traceback (most recent call last):
    calendrics.CalendarError: min_days must be from 1 to 7, not 8
    """


class InvalidDateError(CalendarError):
    """A day that the calendar does not have, or one outside the range of years.

    >>> Date(2026, 2, 30)
    Traceback (most recent call last):
    calendrics.InvalidDateError: day 30 is out of range: February 2026 runs from day 1 to day 28
    """


class DroppedDateError(InvalidDateError):
    """A day that a reform skipped.

    >>> Date(1752, 9, 5)
    Traceback (most recent call last):
    calendrics.DroppedDateError: 1752-09-05 did not exist in the United Kingdom: ...
    """


class UnknownReformError(CalendarError):
    """A code or name that is not in the table of places.

    >>> Reform.of("Rusia")
    Traceback (most recent call last):
    calendrics.UnknownReformError: unknown reform 'Rusia': did you mean 'Russia'? ...
    """


class ParseError(CalendarError):
    """Text or data that cannot be read as a date.

    >>> parse_date("March 1700")
    Traceback (most recent call last):
    calendrics.ParseError: cannot read 'March 1700': this is not one exact day: ...
    """
