"""The errors. Each holds only its message, so it pickles and crosses process pools."""


class CalendarError(ValueError):
    """This is the base of the library's errors, raised for a value that it cannot use.

    >>> WeekRule("Monday", 8)
    Traceback (most recent call last):
    calendrics.CalendarError: min_days must be from 1 to 7, not 8
    """


class InvalidDateError(CalendarError):
    """This error means that the calendar has no such day, or that a year is out of range.

    Years run from -999,999 to 999,999.

    >>> Date(2026, 2, 30)
    Traceback (most recent call last):
    calendrics.InvalidDateError: day 30 is out of range: February 2026 runs from day 1 to day 28
    """


class DroppedDateError(InvalidDateError):
    """This error means that a day was skipped when its place changed calendar.

    >>> Date(1752, 9, 5)
    Traceback (most recent call last):
    calendrics.DroppedDateError: 1752-09-05 did not exist in the United Kingdom: ...
    """


class UnknownReformError(CalendarError):
    """This error means that a reform's code or name is not in the table of places.

    >>> Reform.of("Rusia")
    Traceback (most recent call last):
    calendrics.UnknownReformError: unknown reform 'Rusia': did you mean 'Russia'? ...
    """


class ParseError(CalendarError):
    """This error means that a text, or other data, cannot be parsed as a date.

    >>> parse_date("March 1700")
    Traceback (most recent call last):
    calendrics.ParseError: cannot read 'March 1700': this is not one exact day: ...
    """
