"""What `Date`, `Month`, `Year` and `When` share: bounds in time, and a place in pydantic models."""

import sys
from typing import TYPE_CHECKING, Any

from calendrics._core._replacing import Replaceable


class Value(Replaceable):
    __slots__ = ()

    if TYPE_CHECKING:

        def _bounds(self) -> tuple[float, float]:
            """The counts of its first and last day. An open end is infinite."""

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
        """For a value that pydantic meets outside a field, as in `Field(ge=...)`."""
        if "pydantic_core" not in sys.modules:
            raise AttributeError("pydantic is not in use")
        from calendrics._values._pydantic import serializer_of

        kind: type = type(self)
        return serializer_of(kind)
