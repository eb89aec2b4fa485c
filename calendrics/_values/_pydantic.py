"""Lets a value type be a field of a pydantic 2 model, in its JSON form."""

from typing import Any

from calendrics._core._checks import shown
from calendrics._core._errors import CalendarError


class PydanticField:
    # The imports wait until pydantic asks: it is optional, and the JSON form needs every type.
    __slots__ = ()

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        from pydantic_core import core_schema

        from calendrics._values._json import from_json, to_json

        def validate(data: Any) -> Any:
            value = data if isinstance(data, PydanticField) else from_json(data)
            if not isinstance(value, cls):
                raise CalendarError(
                    f"{shown(data)} is a {type(value).__name__}, not a {cls.__name__}"
                )
            return value

        writer = core_schema.plain_serializer_function_ser_schema(to_json, when_used="json")
        return core_schema.no_info_plain_validator_function(validate, serialization=writer)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        from calendrics._values._json import json_schema

        return json_schema(cls)
