"""The parts of the manual that Sphinx's doctest builder does not check."""

import doctest
import importlib
import re
import runpy
import shlex
import textwrap
from pathlib import Path

import pytest

import calendrics
from calendrics._cli import main
from tests.test_package import PUBLIC

DOCS = Path(__file__).parent.parent / "docs"
MANUAL = "\n".join(page.read_text(encoding="utf-8") for page in sorted(DOCS.rglob("*.rst")))


def test_the_commands_print_what_is_shown(capsys):
    examples = re.findall(r"^   \$ calendrics (.*)\n((?:   [^$\n].*\n)+)", MANUAL, re.MULTILINE)
    assert len(examples) == MANUAL.count("$ calendrics") > 0
    for arguments, shown in examples:
        assert main(shlex.split(arguments)) == 0
        assert textwrap.indent(capsys.readouterr().out, "   ") == shown


def test_the_tables_of_written_dates():
    page = (DOCS / "reference" / "parsing.rst").read_text(encoding="utf-8")
    tables = [
        re.findall(r"``(.+?)``", " ".join(re.findall(r"\* - (``.*)", table)))
        for table in page.split(".. list-table::")[1:]
    ]
    parsers = calendrics.parse_date, calendrics.parse_when
    for parse, texts, refused in zip(parsers, tables[::2], tables[1::2], strict=True):
        assert len([*map(parse, texts)]) > len(refused) > 10
        for text in refused:
            with pytest.raises(calendrics.ParseError):
                parse(text)


@pytest.mark.parametrize("module", PUBLIC)
def test_the_reference_has_every_public_name(module):
    for name in importlib.import_module(module).__all__:
        assert re.search(rf"(?m)^(\.\. (auto\w+|data)::| {{9}}) {name}\b", MANUAL), name


@pytest.mark.exhaustive
@pytest.mark.filterwarnings("default")  # those of the other libraries are not ours to fail on
@pytest.mark.parametrize("page", ["columns.rst", "big-data.rst"])
def test_the_column_recipes(monkeypatch, page):
    monkeypatch.chdir(DOCS.parent)
    options = {"module_relative": False, "encoding": "utf-8", "optionflags": doctest.ELLIPSIS}
    result = doctest.testfile(str(DOCS / page), **options)
    assert result.failed == 0 < result.attempted


def test_the_table_comes_out_as_shown(tmp_path, monkeypatch):
    page = (DOCS / "reference" / "command.rst").read_text(encoding="utf-8")
    blocks = re.findall(r"code-block:: \w+\n\n((?:   .*\n)+)", page.partition("_command-table:")[2])
    given, command, shown = map(textwrap.dedent, blocks)
    monkeypatch.chdir(tmp_path)
    Path("burials.csv").write_text(given)
    assert main(shlex.split(command.replace("\\\n", ""))[1:]) == 0
    assert Path("dated.csv").read_text() == shown


def test_the_readmes_picture_is_current(capsys):
    runpy.run_path(str(DOCS / "readme_picture.py"))
    assert capsys.readouterr().out == (DOCS / "figures" / "calendar.svg").read_text(
        encoding="utf-8"
    )


GLOSSARY = re.findall(r"(?m)^   (\w.*)$", (DOCS / "glossary.rst").read_text(encoding="utf-8"))
# The other pages of the reference are mostly docstrings, which must read well with no links.
PROSE_PAGES = [
    *sorted({page.stem for page in DOCS.glob("*.rst")} - {"contributing", "glossary"}),
    *(f"reference/{name}" for name in ("command", "limits", "named-days", "parsing", "reigns")),
]
NOT_PROSE = re.compile(
    r"""
    ^.+\n[=~-]{3,}$                                           # a heading
    | ^[ ]*>>>.*(\n.+)*                                       # an example
    | ^\.\.[ ](code-block|toctree|calendars)::.*(\n|[ ]{3}.*)*
    | ^[ ]*(\.\.[ ]|:header:).*                               # any other directive's own lines
    | ``.+?``
    | :(?!term)\w+:`[^`]+`                                    # a link to something else
    | python-edtf | gedcom-samples | [Ss]pecimens'\slabels    # the same word in another sense
    """,
    re.MULTILINE | re.VERBOSE,
)


def first_use(term, prose):
    """Find the term's first use. "Julian" alone counts as a use of "Julian calendar"."""
    words = term.removesuffix(" calendar").replace(" ", r"\s+")
    return re.search(rf"(?i)(:term:`)?\b{words}s?\b(?!\s+day\s+number)", prose)


@pytest.mark.parametrize("page", PROSE_PAGES)
def test_a_page_links_each_term_where_it_first_uses_it(page):
    prose = NOT_PROSE.sub("", (DOCS / f"{page}.rst").read_text(encoding="utf-8"))
    uses = [first_use(term, prose) for term in GLOSSARY]
    assert len(uses) > 10
    assert [use[0] for use in uses if use and not use[1]] == []
