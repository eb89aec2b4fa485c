"""A caller's mapping whose keys are days, as `highlight`, `link`, `notes` and `classes` take it."""

from collections import ChainMap
from collections.abc import Mapping
from typing import Any

from calendrics._core._errors import InvalidDateError
from calendrics._values._date import Date, as_physical_day
from calendrics._values._mismatches import mismatches_expected

_Item = tuple[object, object]  # a key and its value


class DayMapping:
    def __init__(self, mapping: Mapping[Any, object], name_of_a_key: str) -> None:
        with mismatches_expected():  # a day may be a key twice, as a Date and as a datetime.date
            self._layers = [_Layer(one, name_of_a_key) for one in _layers_of(mapping)]

    def values_on(self, date: Date) -> list[object]:
        """Return the values for a day. There may be several, if keys are times of that day."""
        values: dict[object, object] = {}
        with mismatches_expected():
            for layer in reversed(self._layers):  # as in a ChainMap, the first with a key wins
                values.update(layer.items_on(date))
        return list(values.values())


def _layers_of(mapping: Mapping[Any, object]) -> list[Mapping[Any, object]]:
    """Return the mappings that a `ChainMap` joins, or else just this mapping.

    A `ChainMap` would ask each about the keys of the others, and `holidays` refuses a `Date`.
    A subclass that looks keys up in its own way is left whole.
    """
    if isinstance(mapping, ChainMap) and type(mapping).__getitem__ is ChainMap.__getitem__:
        return [layer for inner in mapping.maps for layer in _layers_of(inner)]
    return [mapping]


class _Layer:
    """One mapping, with its items sorted by their days."""

    def __init__(self, mapping: Mapping[Any, object], name_of_a_key: str) -> None:
        self._mapping = mapping
        self._listed: dict[Date, list[_Item]] = {}
        for key, value in mapping.items():
            self._listed.setdefault(as_physical_day(name_of_a_key, key), []).append((key, value))

    def items_on(self, date: Date) -> list[_Item]:
        return self._listed.get(date) or self._asked(date)

    def _asked(self, date: Date) -> list[_Item]:
        """Look a day up in the mapping itself, since one from `holidays` fills only when asked."""
        try:
            day = date.to_date()
            has_the_day = day in self._mapping
        except InvalidDateError:  # `datetime` has no such year
            return []
        except (AttributeError, TypeError):  # this mapping takes only keys of its own type
            return []
        return [(day, self._mapping[day])] if has_the_day else []
