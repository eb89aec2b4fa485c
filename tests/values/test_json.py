"""The JSON form is a stored format: never change a row of STORED."""

import json
from typing import Annotated

import attrs
import jsonschema
import pydantic
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    JULIAN,
    CalendarError,
    Date,
    Month,
    ParseError,
    Reform,
    When,
    Year,
)
from calendrics.interchange import from_json, to_json

ABOUT = {"value": "1700[reform=GB]", "kind": "on", "end": None, "doubt": "about", "phrase": ""}
STORED = [
    (Date(1732, 2, 11), "1732-02-22[reform=GB]"),
    (Date(1732, 2, 22, GREGORIAN), "1732-02-22"),
    (Date(1712, 2, 30, "SE"), "1712-03-11[reform=SE]"),
    (Date(-43, 3, 15, JULIAN), "-000043-03-13[reform=julian]"),
    (Date(10_000, 1, 1, "CH-ZH"), "+010000-01-01[reform=CH-ZH]"),
    (Date(1924, 3, 9, Reform.starting(1924, 3, 23)), "1924-03-22[reform=1924-03-23]"),
    (Month(1752, 9), "1752-09[reform=GB]"),
    (Year(0, "cologne"), "0000[reform=cologne]"),
    (When(Year(1700), doubt="about"), ABOUT),
    (
        When(Year(1700), "from", Month(1710, 3, GREGORIAN), phrase="a [note]"),
        ABOUT | {"kind": "from", "end": "1710-03", "doubt": None, "phrase": "a [note]"},
    ),
]


class Record(pydantic.BaseModel):
    day: Date | None = None
    month: Month | None = None
    year: Year | None = None
    when: When | None = None
    anything: Date | Month | Year | When | None = None


FIELDS = {Date: "day", Month: "month", Year: "year", When: "when"}


@pytest.mark.parametrize(("value", "stored"), STORED, ids=repr)
def test_the_pinned_form(value, stored):
    assert to_json(value) == stored
    assert repr(from_json(stored)) == repr(value)


@given(st.from_type(When))
def test_nothing_is_lost(when):
    assert repr(from_json(json.loads(json.dumps(to_json(when))))) == repr(when)


def test_a_reform_that_the_table_no_longer_has():
    year = Year(1712, attrs.evolve(Reform.of("SE"), first_gregorian=(1760, 1, 1)))
    assert to_json(year) == "1712[reform=swedish-1760-01-01]"
    assert from_json(to_json(year)) == year


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        *[
            (data, "not the JSON form")
            for data in (None, 1700, [], "", "66", "-000000", "-0043", "1700\n", "1700[GB]")
        ],
        ("1700-02-29[reform=GB]", "not a day of the Gregorian"),
        ("1700-13", "month 13"),
        ("1700[reform=XX]", "unknown reform"),
        ("1700[reform=1500-01-01]", "cannot start"),
        ({"value": "1700"}, "lacks the key 'kind'"),
        (ABOUT | {"dobt": None}, "unknown key 'dobt'"),
        (ABOUT | {"phrase": None}, "no string"),
        (ABOUT | {"kind": ["on"]}, "kind must be"),
        (ABOUT | {"doubt": 0}, "doubt must be"),
        (ABOUT | {"value": ABOUT}, "not the JSON form"),
        (ABOUT | {"end": ""}, "not the JSON form"),
    ],
)
def test_damaged_data(data, cause):
    with pytest.raises(CalendarError, match=cause):
        from_json(data)
    with pytest.raises(pydantic.ValidationError, match=cause):
        pydantic.TypeAdapter(When).validate_python(data)


@pytest.mark.parametrize(("value", "stored"), STORED, ids=repr)
def test_pydantic_writes_reads_and_describes_the_form(value, stored):
    field = FIELDS[type(value)]
    record = Record(**{field: value, "anything": stored})
    text = record.model_dump_json(exclude_none=True)
    assert json.loads(text) == {field: stored, "anything": stored}
    assert Record.model_validate_json(text) == record
    assert record.model_dump()[field] is value
    for mode in ("validation", "serialization"):
        jsonschema.validate(json.loads(text), Record.model_json_schema(mode=mode))


def test_a_field_takes_only_its_own_type():
    with pytest.raises(pydantic.ValidationError, match="is a Year, not a Date"):
        Record(day="1700")
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"day": "1700"}, Record.model_json_schema())


def test_a_when_field_takes_any_of_our_values_and_json_without_its_nulls():
    assert Record(when=Month(1752, 9)).when == When(Month(1752, 9))
    sparse = {key: value for key, value in ABOUT.items() if value is not None}
    assert Record(when=sparse).when == When(Year(1700), doubt="about")
    jsonschema.validate({"when": sparse}, Record.model_json_schema())


def test_a_union_keeps_the_narrower_type():
    adapter = pydantic.TypeAdapter(When | Year)
    assert [adapter.validate_python(one) for one in (Year(1700), "1700[reform=GB]")] == [
        Year(1700)
    ] * 2


def test_what_pydantic_does_for_its_own_dates():
    day, text = Date(1732, 2, 11), "1732-02-22[reform=GB]"

    class Baptism(pydantic.BaseModel):
        born: Date = pydantic.Field(ge=Date(1700, 1, 1), examples=[day])
        strict: Date = pydantic.Field(strict=True)
        wrapped: Annotated[Date, pydantic.WrapSerializer(lambda value, write: [write(value)])]

    fields = {"born": day, "strict": day, "wrapped": day}
    assert Baptism(**fields).model_dump() == fields | {"wrapped": [day]}
    assert json.loads(Baptism(**fields).model_dump_json())["wrapped"] == [text]
    assert Baptism.model_validate_json(json.dumps(dict.fromkeys(fields, text))).strict == day
    assert Baptism.model_json_schema()["properties"]["born"]["examples"] == [text]
    with pytest.raises(pydantic.ValidationError, match="instance of Date"):
        Baptism(**fields | {"strict": text})
    # Old versions of pydantic can report a bound only if it is a number.
    with pytest.raises((pydantic.ValidationError, TypeError), match=r"(?i)greater ?than"):
        Baptism(**fields | {"born": Date(1699, 1, 1)})


@pytest.mark.parametrize(
    ("year", "text"), [(-1, "-000001"), (0, "0000"), (9999, "9999"), (10_000, "+010000")]
)
def test_the_json_form_of_a_year(year, text):
    assert (to_json(Year(year, GREGORIAN)), from_json(text)) == (text, Year(year, GREGORIAN))
    with pytest.raises(ParseError):
        from_json("-000000")
