"""The `MonthDay` of a date that has no year: 21 July, or a feast that never moves."""

from calendrics._core._errors import InvalidDateError
from calendrics._customs._feasts._moved import moves_of
from calendrics._languages._english import ENGLISH
from calendrics._parsing._expressions import DateExpr, FeastDay, MonthAndDay, OtherDay
from calendrics._parsing._options import Options
from calendrics._parsing._refusals import ImpossibleError
from calendrics._parsing._resolving._narrowing import resolve
from calendrics._parsing._resolving._years._numbered import our_year
from calendrics._values._month_day import MonthDay
from calendrics._values._periods import first_day

# They differ in their weekdays, their Easters and their leap days, and some feasts moved between.
_YEARS_TO_COMPARE = 1499, 1500, 2023, 2024
_NEEDS_ITS_YEAR = "that named day needs its year, as {}: parse_date reads it"


def month_day_of(expr: DateExpr, options: Options) -> MonthDay:
    label = expr.label
    if label.weekday is not None or label.easter or expr.marker:
        raise ImpossibleError("a weekday or a mark of its calendar needs a year: take it out")
    if isinstance(expr.days, MonthAndDay):
        return MonthDay(label.month or 0, label.day or 0)
    if isinstance(expr.days, OtherDay):
        why = "a day of the {} calendar needs its year, as it moves in ours: parse_date reads it"
        raise ImpossibleError(why, expr.days.calendar.title())
    # No place is given, and a language other than English may be that of one that moved it.
    if isinstance(expr.days, FeastDay) and options.language is not ENGLISH:
        moves = [move for feast in expr.days.feasts for move in moves_of(feast.title)]
        if any(move.verdict != "note" for move in moves):
            raise ImpossibleError(_NEEDS_ITS_YEAR, "some places have moved it")
    return _same_in_each_year(expr, options)


def _same_in_each_year(expr: DateExpr, options: Options) -> MonthDay:
    month_days = set()
    moves = ImpossibleError(_NEEDS_ITS_YEAR, "it is not always on the same day of the month")
    for year in _YEARS_TO_COMPARE:
        try:
            extent, _ = resolve(expr.in_year(our_year(year)), options)
        except InvalidDateError:  # such as a Sunday that only some years have
            raise moves from None
        month_days |= {MonthDay(day.month, day.day) for day in map(first_day, extent)}
    if len(month_days) > 1:
        raise moves
    return month_days.pop()
