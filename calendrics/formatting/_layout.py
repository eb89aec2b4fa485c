"""The options that text, HTML and JSON calendars share, checked and applied to a grid."""

import datetime
from collections.abc import Callable, Iterable, KeysView, Mapping
from typing import SupportsIndex, cast

from calendrics._core._checks import as_int, shown
from calendrics._core._errors import CalendarError
from calendrics._core._weekday_enum import Weekday, as_weekday
from calendrics._languages._locale_lookup import LocaleLike, language_of
from calendrics._values._date import Date, as_physical_day
from calendrics._values._day_run import DayRun
from calendrics._values._mismatches import mismatches_expected
from calendrics._values._month import Month
from calendrics._values._through import Through
from calendrics._values._weeks import WeekRule, as_week_rule, week_of
from calendrics.formatting._day_mappings import DayMapping
from calendrics.formatting._grids import Grid, corner_count, month_grid, week_from

_Days = Date | datetime.date | DayRun | Through[Date | Month]
Highlight = _Days | Iterable[_Days] | Callable[[Date], object] | None
# These are tested with `in`. A loop would use up a `through`, and be slow over a long range.
_RUNS = (DayRun, Through)


class Layout:
    def __init__(
        self,
        first_weekday: Weekday | str | None,
        weeks: WeekRule | None,
        day_of_year: bool,
        highlight: Highlight,
        locale: LocaleLike,
    ) -> None:
        self.weeks = None if weeks is None else as_week_rule("weeks", weeks)
        self.day_of_year = day_of_year
        self.language = language_of(locale)
        if first_weekday is None:
            first_weekday = (weeks or self.language).first_weekday
        self.first_weekday = as_weekday(first_weekday)
        self.weekdays = week_from(self.first_weekday)
        self.has_highlight = highlight is not None
        self.is_highlighted = _test_for(highlight)

    def grid(self, month: Month) -> Grid:
        """Return a month's grid, with days of the year in it if those were asked for."""
        grid = month_grid(month, first_weekday=self.first_weekday)
        if not self.day_of_year:
            return grid
        corner = month.first.day_of_year - grid[0].count(None)
        return [
            [number if day else None for number, day in enumerate(row, corner + 7 * row_index)]
            for row_index, row in enumerate(grid)
        ]

    def week_numbers(self, month: Month, grid: Grid) -> list[int]:
        """Return each row's week number: that of its middle day, and so of most of its days."""
        if self.weeks is None:
            return []
        middle = corner_count(month, grid) + 3
        weeks = [week_of(middle + 7 * row, self.weeks, month.reform) for row in range(len(grid))]
        return [number for _, number in weeks]


def _test_for(highlight: Highlight) -> Callable[[Date], bool]:
    if highlight is None:
        return lambda date: False
    if isinstance(highlight, Mapping):
        mapping = DayMapping(highlight, "a highlighted day")
        # None marks its day, as `dict.fromkeys` gives it.
        return lambda date: not all(map(_is_false, mapping.values_on(date)))
    if callable(highlight) and not isinstance(highlight, Iterable):
        return lambda date: bool(highlight(date))
    is_several = isinstance(highlight, Iterable) and not isinstance(highlight, (str, bytes, *_RUNS))
    given = _listed(cast(Iterable[object], highlight)) if is_several else [highlight]
    runs = [one for one in given if isinstance(one, _RUNS)]
    days = {
        as_physical_day("a highlighted day", one) for one in given if not isinstance(one, _RUNS)
    }
    return lambda date: date in days or any(date in run for run in runs)


def _listed(days: Iterable[object]) -> list[object]:
    """List the days. A generator is the caller's own code, and so it keeps its warnings."""
    if isinstance(days, KeysView):
        with mismatches_expected():  # a ChainMap compares its keys in order to list them
            return list(days)
    return list(days)


def _is_false(value: object) -> bool:
    """Return whether a value is Python's False, or NumPy's, which a pandas column gives."""
    return type(value).__name__ in ("bool", "bool_") and not value


def as_columns(value: SupportsIndex) -> int:
    columns = as_int("columns", value)
    if columns < 1:
        raise CalendarError(f"columns must be 1 or more, not {shown(columns)}")
    return columns
