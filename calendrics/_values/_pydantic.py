"""A value type as a field of a pydantic 2 model, in its JSON form."""

import datetime
from functools import cache
from typing import Any

from pydantic_core import SchemaSerializer, core_schema

from calendrics._core._checks import shown
from calendrics._core._errors import CalendarError
from calendrics._values._date import as_labelled_date
from calendrics._values._json import from_json, to_json
from calendrics._values._month_day import MonthDay
from calendrics._values._value import Value
from calendrics._values._when import When, as_when

_WRITER = core_schema.plain_serializer_function_ser_schema(to_json, when_used="json")


def core_schema_of(kind: type) -> Any:
    def validate(data: Any) -> Any:
        value = as_labelled_date("value", data) if isinstance(data, datetime.date) else data
        if not isinstance(value, Value):
            value = from_json(data)
        elif kind is When and not isinstance(value, MonthDay):
            return as_when("value", value)
        if not isinstance(value, kind):
            raise CalendarError(f"{shown(data)} is a {type(value).__name__}, not a {kind.__name__}")
        return value

    lax = core_schema.no_info_plain_validator_function(validate)
    strict = core_schema.json_or_python_schema(lax, core_schema.is_instance_schema(kind))
    # Only the field can ask to be strict: programs pass the JSON form to strict models.
    return core_schema.lax_or_strict_schema(lax, strict, strict=False, serialization=_WRITER)


@cache
def serializer_of(kind: type) -> SchemaSerializer:
    # An enum's is the one schema that leaves a Python object as it is, and does not ask it again.
    return SchemaSerializer(core_schema.enum_schema(kind, [None], serialization=_WRITER))
