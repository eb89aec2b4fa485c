"""What the value types share: a `repr`, bounds in time, and support for pydantic."""

import datetime
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from calendrics._core._counting import gregorian_count
from calendrics._core._replacing import Replaceable


class Value(Replaceable):
    __slots__ = ()

    if TYPE_CHECKING:

        def _bounds(self) -> tuple[float, float]:
            """Return the counts of the first and last day. An open end is infinite."""

        def _arguments(self) -> Sequence[object]:
            """Return the positional arguments that the `repr` shows."""

    def _keywords(self) -> dict[str, object]:
        """Return the keyword arguments that the `repr` shows."""
        return {}

    def __repr__(self) -> str:
        arguments = [repr(argument) for argument in self._arguments()]
        arguments += [f"{name}={value!r}" for name, value in self._keywords().items()]
        return f"{type(self).__name__}({', '.join(arguments)})"

    def __rich_repr__(self) -> list[object]:
        """Return the arguments for Rich, which would otherwise list every field of the reform."""
        return [*self._arguments(), *self._keywords().items()]


class JsonValue(Value):
    """This is the base of the values that have a JSON form, which pydantic reads and writes."""

    __slots__ = ()

    # The imports wait until pydantic asks: it is optional, and the JSON form needs every type.
    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        from calendrics._values._pydantic import core_schema_of

        return core_schema_of(cls)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        from calendrics._values._json import json_schema

        return json_schema(cls)

    @property
    def __pydantic_serializer__(self) -> Any:
        """Let pydantic write a value that it meets outside a field, as in `Field(ge=...)`."""
        if "pydantic_core" not in sys.modules:
            raise AttributeError("pydantic is not in use")
        from calendrics._values._pydantic import serializer_of

        kind: type = type(self)
        return serializer_of(kind)


def bounds_if_dated(value: object) -> tuple[float, float] | None:
    """Return the first and last day count of our value or a `datetime.date`, or else None."""
    if isinstance(value, datetime.date) and value == value:  # pandas' NaT is no day
        count = gregorian_count(value.year, value.month, value.day)
        return count, count
    if isinstance(value, Value) and hasattr(value, "_bounds"):  # a MonthDay has none
        return value._bounds()
    return None
