"""The value types as editors, `help`, Rich and attrs see them."""

import pydoc

import attrs
import jedi
import pytest
from rich.pretty import pretty_repr

import calendrics
from calendrics import GREGORIAN, JULIAN, Date, Month, Reform, When, Year

ARGUMENTS = {
    "Date": "year month day reform",
    "DateRange": "first last",
    "Month": "year month reform",
    "Year": "year reform",
    "When": "value kind end doubt phrase",
    "YearStart": "style until",
    "WeekRule": "first_weekday min_days",
}


@pytest.mark.parametrize("name", ARGUMENTS)
def test_jedi_shows_each_argument(name):
    pytest.importorskip("attrs", minversion="23.2")  # Jedi cannot follow the stubs of an older one
    script = jedi.Script(
        f"from calendrics import {name}\n{name}(", environment=jedi.InterpreterEnvironment()
    )
    (signature,) = script.get_signatures()
    assert [argument.name for argument in signature.params] == ARGUMENTS[name].split()


@pytest.mark.parametrize("name", ARGUMENTS)
def test_help_opens_with_the_call(name):
    lines = pydoc.plain(pydoc.render_doc(getattr(calendrics, name))).split("\n")
    call = "".join(line.strip(" |") for line in lines[3:5])  # Python 3.13 wraps a long one
    assert call.startswith(f"{name}({ARGUMENTS[name].split()[0]}")
    assert "Draft" not in "".join(lines)


@pytest.mark.parametrize(
    "text",
    [
        "Date(2026, 12, 24)",
        "[Date(1917, 10, 25, 'RU'), Month(1752, 9), Year(1700, 'julian')]",
        "When(Year(1700), 'between', Month(1710, 3), doubt='about')",
        "When(Year(1700), 'after', phrase='a stone')",
    ],
)
def test_rich_prints_a_value_on_one_line(text):
    assert (
        pretty_repr(eval(text, {"Date": Date, "Month": Month, "Year": Year, "When": When})) == text
    )


def test_rich_prints_a_reform_on_one_line():
    assert pretty_repr(Reform.of("Sweden")) == "<Reform 'SE' 'Sweden'>"


@pytest.mark.parametrize(
    "reform", [JULIAN, GREGORIAN, Reform.of("SE"), Reform.starting(1924, 3, 23)]
)
def test_a_reform_is_made_again_from_its_fields(reform):
    again = Reform(**attrs.asdict(reform))
    assert (again, again.name) == (reform, reform.name)


class Answering:
    def __radd__(self, other):
        return "added"

    def __rsub__(self, other):
        return "subtracted"


@pytest.mark.parametrize("value", [Date(2026, 12, 24), Month(2026, 12), Year(2026)])
def test_the_other_operand_may_answer(value):
    assert (value + Answering(), value - Answering()) == ("added", "subtracted")
