"""The public docstrings keep in step with the signatures, and name the errors that are raised."""

import builtins
import datetime
import importlib
import inspect
import pydoc
import re
from pathlib import Path

import pytest

import calendrics
from calendrics import Date, Month, MonthDay, Reform, Weekday, Year, YearStart, arrays
from calendrics import formatting as f
from calendrics import interchange as i
from tests.test_package import PUBLIC

# These are not made by calling them, or take only what their base class takes.
NO_PARAMETERS_OF_OURS = (Reform, Weekday, f.Html, BaseException)
# Given arguments of the right types, these raise nothing.
CANNOT_FAIL = {"Date.isoformat", "Date.toordinal", "Date.week", "Reform.all", "Span", "day_list"}


def own_members(kind):
    """Yield the name and the value of each public method and property that we wrote."""
    for base in kind.__mro__:
        if base.__module__.startswith("calendrics"):
            for name in vars(base):
                value = None if name.startswith("_") else getattr(kind, name)
                if inspect.isfunction(value) or isinstance(value, property):
                    yield name, value


def public_callables():
    for module in map(importlib.import_module, PUBLIC):
        for name in module.__all__:
            if callable(value := getattr(module, name)):
                yield f"arrays.{name}" if module is arrays else name, value
            if inspect.isclass(value):
                for member, method in own_members(value):
                    if callable(method):
                        yield f"{name}.{member}", method


CALLABLES = dict(public_callables())
each_callable = pytest.mark.parametrize("name", CALLABLES)


def fields(value, kind):
    return re.findall(rf"(?m)^:{kind} ?(\w*): \S", inspect.getdoc(value))


def parameters(value):
    if inspect.isclass(value) and issubclass(value, NO_PARAMETERS_OF_OURS):
        return []
    return [name for name in inspect.signature(value).parameters if name != "self"]


@each_callable
def test_the_first_line_is_a_whole_sentence(name):
    first, second, *_ = inspect.getdoc(CALLABLES[name]).splitlines()
    assert re.fullmatch(r"[A-Z].*\.", first)
    assert second == ""


@each_callable
def test_the_parameters_are_those_of_the_signature(name):
    assert fields(CALLABLES[name], "param") == parameters(CALLABLES[name])


@each_callable
def test_a_function_says_what_it_returns(name):
    assert len(fields(CALLABLES[name], "returns")) == inspect.isfunction(CALLABLES[name])


@each_callable
def test_a_call_that_can_fail_names_its_errors(name):
    value = CALLABLES[name]
    errors = fields(value, "raises")
    for error in errors:
        assert issubclass(getattr(calendrics, error, None) or getattr(builtins, error), Exception)
    if parameters(value):
        assert bool(errors) == (name not in CANNOT_FAIL)
    assert ("UnknownReformError" in errors) >= ("reform" in parameters(value))


DAY, OLD_DAY = Date(1752, 9, 2), datetime.date(1700, 1, 1)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("parse_date", ["1/2/1700"]),
        ("parse_date", ["30 Feb 1700"]),
        ("parse_date", ["5 Sep 1752"]),
        ("parse_when", ["soon"]),
        ("parse_when", ["30 Feb 1700"]),
        ("parse_month", ["1700"]),
        ("parse_month_day", ["30 Feb"]),
        ("parse_month_day", ["5/11"]),
        ("weekday", [1752, 9, 5, "GB", "raise"]),
        ("weekday", [OLD_DAY]),
        ("easter", [Year(1700), "FR"]),
        ("days_in_year", [10**6]),
        ("Date", [1752, 9, 5]),
        ("Date.fromisoformat", ["1700-02-29"]),
        ("Date.fromisoformat", ["1700-02-28T10:00"]),
        ("Date.from_julian_day", [float("nan")]),
        ("Date.add", [DAY, 10**6]),
        ("Date.strftime", [DAY, "%s"]),
        ("Date.to_date", [Date(0, 1, 1)]),
        ("Month.nth", [Month(1752, 9), 3, "Sunday"]),
        ("Month.of", [OLD_DAY]),
        ("MonthDay.of", [Date(1712, 2, 30, "SE")]),
        ("MonthDay.in_year", [MonthDay(1, 1), 10**6]),
        ("Reform.starting", [1500, 1, 1]),
        ("YearStart.date", [YearStart("easter"), 1551, 4, 1]),
        ("YearStart.date", [YearStart.of("England"), 1751, 2, 1]),
        ("feast_days", [2000, "RU"]),
        ("regnal_year", [Date(1689, 1, 1)]),
        ("regnal_year", [OLD_DAY]),
        ("from_gedcom", ["30 FEB 1700"]),
        ("from_edtf", ["1700-13"]),
        ("from_edtf", ["1710/1700"]),
        ("from_json", ["yesterday"]),
        ("to_json", [OLD_DAY]),
        ("to_wikidata", [i.from_edtf("1700~")]),
        ("to_gedcom", [i.from_edtf("1700~/1710")]),
        ("arrays.bounds", [["soon"]]),
        ("arrays.bounds", [["30 Feb 1700"]]),
        ("arrays.parse", [["1700", "1701"], ["GB", "FR", "RU"]]),
        ("arrays.weekday", [1700, 2, [30]]),
        ("arrays.is_valid", [1700, 2, 1, ["Atlantis"]]),
        ("arrays.from_datetime64", [[0.5]]),
    ],
)
def test_the_error_that_is_raised_is_named(name, arguments):
    with pytest.raises(calendrics.CalendarError) as caught:
        CALLABLES[name](*arguments)
    names = {caught.type.__name__}
    if caught.type is calendrics.DroppedDateError:
        names.add("InvalidDateError")
    assert names & set(fields(CALLABLES[name], "raises"))


def test_the_help_of_weekday_has_our_members_before_those_of_int():
    ours, _, _ = pydoc.plain(pydoc.render_doc(Weekday)).partition("Method resolution order")
    for name in [*Weekday.__members__, *dict(own_members(Weekday))]:
        assert f"`{name}`" in ours


def test_the_help_of_the_weekday_function_shows_its_two_forms():
    text = pydoc.plain(pydoc.render_doc(calendrics.weekday))
    assert 'weekday(year, month, day, reform=BRITAIN, gap="next")' in text
    assert "weekday(day, reform=BRITAIN)" in text
    assert "<required>" not in text


def test_each_member_of_date_is_in_one_group_of_its_page():
    page = (Path(__file__).parent.parent / "docs/reference/core.rst").read_text(encoding="utf-8")
    listed = re.findall(r"(?m)^\.\. auto(?:method|property):: Date\.(\w+)", page)
    assert sorted(listed) == sorted(dict(own_members(Date)))
