"""Sphinx settings, and the directives that draw on the library itself."""

import ast
import doctest
import inspect
import re
import sys
import textwrap
from pathlib import Path
from typing import ClassVar

from docutils import nodes
from docutils.statemachine import StringList
from sphinx.util.docutils import SphinxDirective

import calendrics
from calendrics import formatting
from calendrics._core import _places
from calendrics._customs import _feasts
from calendrics._customs._church_year import Fixed, OnOrAfter
from calendrics._customs._feasts._moved import all_moves
from calendrics._customs._reigns import REIGNS

sys.path.insert(0, str(Path(__file__).parent))

project = "calendrics"
release = calendrics.__version__
extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "sphinx.ext.doctest",
    "sphinx.ext.viewcode",
    "pictures",
]
exclude_patterns = ["_build"]
highlight_language = "pycon"
smartquotes = False  # the table of speeds holds code, with its quotes and its --table

html_theme = "furo"
html_title = f"calendrics {release}"
html_show_copyright = False
html_static_path = ["manual.css"]
html_css_files = ["manual.css"]

add_module_names = False
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
autodoc_typehints = "signature"  # `typed_signature` rewrites those of functions
maximum_signature_line_length = 88
toc_object_entries_show_parents = "hide"

# What a signature shows for each alias of the source, which a reader could not look up.
_DAY = "Date | datetime.date"
_BY_DAY = "Mapping | Callable | None"
ALIASES = {
    "ByRow": "ArrayLike",
    "CalendarName": "str",
    "Classes": _BY_DAY,
    "Column": "ArrayLike",
    "Errors": "Literal['raise', 'coerce']",
    "Gap": "Literal['next', 'previous', 'raise']",
    "Highlight": f"{_DAY} | DateRange | Iterable | Callable | None",
    "Links": _BY_DAY,
    "LocaleLike": "str | babel.Locale | None",
    "Notes": _BY_DAY,
    "Order": "Literal['dmy', 'mdy', 'ymd']",
    "Period": "Date | Month | Year",
    "PeriodLike": "Date | Month | Year | datetime.date",
    "Reforms": "Reform | str | ArrayLike",
    "SupportsFloat": "float",
    "SupportsIndex": "int",
    "ThreeColumns": "tuple[NDArray[np.datetime64], NDArray[np.datetime64], NDArray[np.bool_]]",
    "Through": "Iterator",
    "Today": f"{_DAY} | None",
    "YearLike": "int | Year",
    "_LeapDay": "Literal['february', 'march']",
}
# Other projects' types have no page here. Any other name that has none fails the build.
nitpick_ignore_regex = [
    ("py:.*", r"(datetime|np|babel|typing)\.\w+"),
    ("py:.*", "bool|dict|float|int|list|str|tuple|TypeError|ValueError|UserWarning"),
    ("py:.*", "Any|ArrayLike|Callable|Iterable|Iterator|Literal|Mapping|NDArray"),
]

# Unlike Sphinx's default, this compares the messages of errors too.
doctest_default_flags = doctest.ELLIPSIS | doctest.DONT_ACCEPT_TRUE_FOR_1
doctest_global_setup = """
import datetime
import numpy as np
from calendrics import *
from calendrics import arrays
from calendrics.formatting import *
from calendrics.interchange import *
"""


class Calendars(SphinxDirective):
    """Each line is "year month reform", and is drawn by `html_month` under the reform's name."""

    has_content = True
    option_spec: ClassVar = {"locale": str}

    def run(self):
        figures = ""
        for year, number, reform in map(str.split, self.content):
            month = calendrics.Month(int(year), int(number), reform)
            table = formatting.html_month(month, **self.options)
            figures += f'<div><p class="reform">{month.reform.name}</p>{table}</div>'
        html = f'<style>{formatting.STYLESHEET}</style><div class="calendrics-year">{figures}</div>'
        return [nodes.raw("", html, format="html")]


class Drawn(SphinxDirective):
    """The HTML that the page's examples, up to this point, have left in the named variable."""

    required_arguments = 1

    def run(self):
        (name,) = self.arguments
        page = Path(self.env.doc2path(self.env.docname)).read_text(encoding="utf-8")
        scope = {"__name__": "recipe"}
        for example in doctest.DocTestParser().get_examples(page.partition(f"drawn:: {name}")[0]):
            if not example.want:
                exec(example.source, scope)
        html = f"<style>{formatting.STYLESHEET}</style>{scope[name]}"
        return [nodes.raw("", html, format="html")]


class Places(SphinxDirective):
    """The table of reforms."""

    def run(self):
        lines = [
            ".. csv-table::",
            "   :header: Code, Place, Last Julian, First Gregorian, Confidence",
        ]
        lines += ["   :class: places", ""]
        for code, name, first_gregorian, confidence, note in _places.PLACES:
            last = calendrics.Date(*calendrics.Reform.of(code).last_julian, code)
            remark = f"**{confidence.capitalize()}.** {note}"
            lines.append(f'   ``{code}``, {name}, {last}, {first_gregorian}, "{remark}"')
        table = nodes.container()
        self.state.nested_parse(StringList(lines), 0, table)
        return table.children


class Feasts(SphinxDirective):
    """The table of feasts."""

    def run(self):
        lines = [".. csv-table::", "   :header: Feast, Day", ""]
        lines += [f'   "{feast.title}", {in_words(feast.rule)}' for feast in _feasts.ALL]
        table = nodes.container()
        self.state.nested_parse(StringList(lines), 0, table)
        return table.children


class MovedFeasts(SphinxDirective):
    """The other days that feasts have had."""

    def run(self):
        lines = [".. list-table::", "   :header-rows: 1", "   :class: wide", ""]
        rows = [("Feast", "Places and years", "Day", "Sources")]
        for move in all_moves():
            places = "everywhere" if move.places == ("*",) else ", ".join(move.places)
            first, last = move.first_year, move.last_year
            years = [f"from {first}" * bool(first), f"to {last}" * bool(last)]
            day = f"**{move.verdict.capitalize()}:** {move.day}. {move.remark}"
            rows.append((move.title, " ".join([places, *years]), day, move.sources))
        for first, *others in rows:
            lines += [f"   * - {first}", *(f"     - {cell}" for cell in others)]
        table = nodes.container()
        self.state.nested_parse(StringList(lines), 0, table)
        return table.children


class Reigns(SphinxDirective):
    """The table of reigns."""

    def run(self):
        lines = [".. csv-table::", "   :header: Sovereign, Counted, Note", "   :class: wide", ""]
        lines += [f'   {reign.title}, {reign.dates_text()}, "{reign.note}"' for reign in REIGNS]
        table = nodes.container()
        self.state.nested_parse(StringList(lines), 0, table)
        return table.children


class Docstring(SphinxDirective):
    """The docstring of a function of `calendrics`, under signatures that the page writes out."""

    required_arguments = 1

    def run(self):
        return self.parse_text_to_nodes(inspect.getdoc(getattr(calendrics, self.arguments[0])))


def type_text(annotation):
    """Return an annotation as text, with no quotes round it and with its aliases spelt out."""
    is_quoted = isinstance(annotation, ast.Constant) and isinstance(annotation.value, str)
    text = annotation.value if is_quoted else ast.unparse(annotation)
    return re.sub(r"\w+", lambda name: ALIASES.get(name[0], name[0]), text)


def typed_signature(app, what, name, value, options, signature, returns):
    """Return a function's parameters and result as its source has them.

    Autodoc would evaluate the annotations, and so show the private modules behind each alias.
    """
    if not inspect.isfunction(value):
        return None
    (function,) = ast.parse(textwrap.dedent(inspect.getsource(value))).body
    parameters = function.args
    parameters.args = [one for one in parameters.args if one.arg != "self"]
    for one in (*parameters.args, *parameters.kwonlyargs):
        one.annotation = ast.Name(type_text(one.annotation))
    return f"({ast.unparse(parameters)})", type_text(function.returns)


def plain_integers(app, doctree):
    """Show `SupportsIndex` as `int` in overloads too, which autodoc writes without asking us."""
    for text in list(doctree.findall(nodes.Text)):
        if text == "SupportsIndex":
            text.parent.replace(text, nodes.Text("int"))


def link_to_our_type(app, env, node, text):
    """Link a bare `Date` in a submodule's signature to `calendrics.Date`."""
    if node.get("refdomain") != "py" or node["reftarget"] not in calendrics.__all__:
        return None
    target = f"calendrics.{node['reftarget']}"
    page = node.get("refdoc", env.docname)
    return env.domains["py"].resolve_xref(env, page, app.builder, "obj", target, node, text)


def in_words(rule):
    if isinstance(rule, Fixed):
        return f"{rule.day} {formatting.month_names()[rule.month]}"
    if isinstance(rule, OnOrAfter):
        return f"the {rule.weekday} on or after {in_words(rule.start)}"
    sunday = "Easter" if rule.sunday == "easter" else "the fourth Sunday before Christmas"
    side = "after" if rule.days > 0 else "before"
    days = "1 day" if abs(rule.days) == 1 else f"{abs(rule.days)} days"
    return f"{days} {side} {sunday}" if rule.days else sunday


def defining_module(app, public_module, name):
    """For the links to the source. Our classes and functions claim the public module as theirs."""
    owner, _, _ = name.partition(".")
    value = getattr(sys.modules[public_module], owner)
    for module_name, module in list(sys.modules.items()):
        if module_name.startswith("calendrics.") and vars(module).get(owner) is value:
            source = Path(module.__file__).read_text(encoding="utf-8")
            if re.search(rf"(?m)^(class|def) {owner}\b", source):
                return module_name
    return None


def setup(app):
    app.connect("viewcode-follow-imported", defining_module)
    app.connect("autodoc-process-signature", typed_signature)
    app.connect("doctree-read", plain_integers)
    app.connect("missing-reference", link_to_our_type)
    app.add_directive("autodocstring", Docstring)
    app.add_directive("calendars", Calendars)
    app.add_directive("drawn", Drawn)
    app.add_directive("feasts", Feasts)
    app.add_directive("moved-feasts", MovedFeasts)
    app.add_directive("places", Places)
    app.add_directive("reigns", Reigns)
