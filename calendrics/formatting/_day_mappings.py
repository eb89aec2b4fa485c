"""A caller's mapping whose keys are days, as `highlight`, `link`, `notes` and `classes` take it."""

from collections.abc import Mapping
from typing import Any

from calendrics._core._errors import InvalidDateError
from calendrics._values._date import Date, as_physical_day


class DayMapping:
    def __init__(self, mapping: Mapping[Any, object], name_of_a_key: str) -> None:
        self._mapping = mapping
        self._listed: dict[Date, list[object]] = {}
        for key, value in mapping.items():
            self._listed.setdefault(as_physical_day(name_of_a_key, key), []).append(value)

    def values_on(self, date: Date) -> list[object]:
        """There may be several, as keys may be different times of one day."""
        return self._listed.get(date) or self._asked(date)

    def _asked(self, date: Date) -> list[object]:
        """A mapping of the `holidays` package is empty until it is asked about a day."""
        try:
            day = date.to_date()
            has_the_day = day in self._mapping
        except InvalidDateError:  # `datetime` has no such year
            return []
        except (AttributeError, TypeError):  # this mapping takes only keys of its own type
            return []
        return [self._mapping[day]] if has_the_day else []
