"""Hypothesis strategies for the value types, so that `st.from_type(Date)` works.

Every `import hypothesis` calls `register` through an entry point, in other people's projects too.
So this file asks next to nothing of Hypothesis, and the strategies wait until one is drawn.
"""

from typing import Any

from calendrics._core._reform import Reform
from calendrics._customs._year_start import YearStart
from calendrics._values._date import Date
from calendrics._values._date_range import DateRange
from calendrics._values._month import Month
from calendrics._values._month_day import MonthDay
from calendrics._values._weeks import WeekRule
from calendrics._values._when import When
from calendrics._values._year import Year


def register() -> None:
    from hypothesis.strategies import register_type_strategy

    for kind in (Reform, Date, DateRange, Month, MonthDay, Year, When, WeekRule, YearStart):
        register_type_strategy(kind, _strategy_for)


def _strategy_for(kind: type) -> Any:
    from calendrics._strategies._drawing import strategy_for

    return strategy_for(kind)
