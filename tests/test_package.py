"""The public names, and what importing costs."""

import datetime
import doctest
import importlib
import inspect
import re
import subprocess
import sys
from pathlib import Path
from types import ModuleType

import attrs
import numpy as np
import pytest

import calendrics
from calendrics import Month, arrays

PUBLIC = {
    "calendrics": """BRITAIN GREGORIAN ITALY JULIAN ISO_WEEKS US_WEEKS Date Month Reform WeekRule
        Year When YearStart Span CalendarWarning DateRange
        Weekday CalendarError DroppedDateError InvalidDateError ParseError UnknownReformError
        weekday is_leap_year days_in_month days_in_year easter orthodox_easter parse_date
        parse_when parse_month MonthDay parse_month_day""",
    "calendrics.formatting": """day_list month_grid date_grid year_grid format_month format_months
        format_year html_month html_year format_date weekday_names month_names feast_days
        regnal_year STYLESHEET Html""",
    "calendrics.interchange": """from_gedcom to_gedcom from_edtf to_edtf from_wikidata to_wikidata
        from_json to_json""",
    "calendrics.arrays": "weekday to_datetime64 from_datetime64 is_valid rebase bounds parse",
}


def run(code, stdin=""):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, input=stdin, capture_output=True, text=True)


@pytest.mark.parametrize("name", PUBLIC)
def test_nothing_leaks(name):
    module = importlib.import_module(name)
    visible = {
        key
        for key, value in vars(module).items()
        if not key.startswith("_")
        and not (isinstance(value, ModuleType) and value.__name__ in PUBLIC)
    }
    assert visible == set(module.__all__) == set(PUBLIC[name].split())


def test_english_imports_no_extra():
    result = run(
        "import sys, calendrics, calendrics.formatting as f;"
        "calendrics.parse_date('1 May 1700', locale='en'); f.format_year(1752); f.html_year(1752);"
        "print({'numpy', 'babel', 'wcwidth'} & set(sys.modules))"
    )
    assert result.stdout == "set()\n"


def test_the_package_imports_no_outer_layer():
    result = run(
        "import sys, calendrics; names = 'formatting', 'interchange', 'arrays', 'pydantic';"
        "names += '_strptime', '_scanning', '_reigns', '_reign_table';"
        "print([module for module in sys.modules if {*names} & {*module.split('.')}])"
    )
    assert result.stdout == "[]\n"


def test_arrays_import_no_table_library():
    result = run(
        "import sys; from calendrics import arrays; arrays.weekday([1, None], 1, 1);"
        "print({'pandas', 'polars', 'pyarrow'} & set(sys.modules))"
    )
    assert result.stdout == "set()\n"


@pytest.mark.parametrize(
    ("absent", "code", "extra"),
    [
        ("numpy", "import calendrics.arrays", "numpy"),
        ("babel", "calendrics.parse_date('1 Mai 1700', locale='de')", "locale"),
        ("wcwidth", "calendrics.parse_date('1 Mai 1700', locale='de')", "locale"),
    ],
)
def test_a_missing_extra_is_named(absent, code, extra):
    result = run(f"import sys; sys.modules[{absent!r}] = None; import calendrics; {code}")
    last_line = result.stderr.splitlines()[-1]
    assert last_line.startswith("ImportError")
    assert f"'{extra}' extra" in last_line


def public_callables(module):
    for name in module.__all__:
        value = getattr(module, name)
        if inspect.isfunction(value):
            yield name, value
        elif attrs.has(value) and inspect.isclass(value):
            if name != "Reform":  # which is not made by calling it
                yield name, value
            for member, method in inspect.getmembers(value, inspect.isfunction):
                if not member.startswith("_"):
                    yield f"{name}.{member}", method


@pytest.mark.parametrize("name", PUBLIC)
def test_help_explains_each_argument_and_shows_nothing_private(name):
    for title, function in public_callables(importlib.import_module(name)):
        signature, text = inspect.signature(function), inspect.getdoc(function).partition(">>>")[0]
        assert not re.search(r"calendrics\._\w+\.|Never", str(signature)), title
        assert len(str(signature)) < 500, title
        assert unexplained(signature.parameters, text) == [], title


def unexplained(names, text):
    """Those that the text neither names, nor leaves to another function's help."""
    if re.search(
        r":(func|mod):`[^`]+` explains the (other )?(arguments|options)", " ".join(text.split())
    ):
        return []

    def is_named(name):
        as_a_word = rf"\b{name}\b" if len(name) > 2 else "(?!)"  # a letter must be marked as code
        return re.search(rf"``{name}``|:param {name}:|{as_a_word}", text)

    return [name for name in names if name != "self" and not is_named(name)]


def test_an_argument_that_is_not_explained_is_found():
    text = "The ``d``-th day of a month, counted in weekdays."
    assert unexplained(["self", "a", "d", "n", "month", "weekday"], text) == ["a", "n", "weekday"]


def docstrings_with_examples():
    """A tour imports its own names. The other examples take the public ones as imported."""
    modules = [importlib.import_module(name) for name in PUBLIC]
    names = {"datetime": datetime, "np": np, "arrays": arrays}
    for module in modules:
        if module is not arrays:
            names |= {name: getattr(module, name) for name in module.__all__}
    finder = doctest.DocTestFinder()
    for module in modules:
        yield doctest.DocTestParser().get_doctest(module.__doc__, {}, module.__name__, None, 0)
        for name in module.__all__:
            if callable(value := getattr(module, name)):
                found = finder.find(value, f"{module.__name__}.{name}", module=False, globs=names)
                found = [test for test in found if "._member_type_" not in test.name]  # int's own
                yield from (test for test in found if test.examples)
    for name in ("first", "last"):  # which Month and Year inherit
        yield from finder.find(getattr(Month, name), name, module=False, globs=names)


DOCSTRINGS = list(docstrings_with_examples())


@pytest.mark.parametrize("docstring", DOCSTRINGS, ids=lambda docstring: docstring.name)
def test_the_examples_in_each_help_run(docstring):
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(docstring)
    assert failed == 0 < attempted


def test_no_example_is_left_out():
    sources = Path(calendrics.__file__).parent.rglob("*.py")
    written = re.findall(">>> (.*)", "".join(path.read_text("utf-8") for path in sources))
    run = [example.source for docstring in DOCSTRINGS for example in docstring.examples]
    first_lines = {source.splitlines()[0] for source in run}
    assert {line.replace("\\\\", "\\") for line in written} - first_lines == set()


def test_no_pattern_has_what_pypy_matches_wrongly():
    """Its `re` gives other answers for possessive quantifiers and atomic groups."""
    result = run(
        "import argparse, babel.dates, json, re, tempfile, wcwidth;"
        "plain = re._compiler.compile;"
        "re._compiler.compile = lambda text, flags: plain(text, flags | re.DEBUG);"
        "from calendrics._cli import main; import calendrics.interchange;"
        "main(['--table', '-', '--locale', 'de'])",
        stdin='date,note\num 1700,"two\nlines"\n',
    )
    assert "MAX_REPEAT" in result.stdout
    assert not re.search("POSSESSIVE|ATOMIC", result.stdout)


def test_every_warning_is_a_calendar_warning():
    sources = Path(calendrics.__file__).parent.rglob("*.py")
    givers = [path.name for path in sources if "warnings.warn(" in path.read_text("utf-8")]
    assert givers == ["_warnings.py"]
    assert issubclass(calendrics.CalendarWarning, UserWarning)
