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
    readers = calendrics.parse_date, calendrics.parse_when
    for read, texts, refused in zip(readers, tables[::2], tables[1::2], strict=True):
        assert len([*map(read, texts)]) > len(refused) > 10
        for text in refused:
            with pytest.raises(calendrics.ParseError):
                read(text)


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
    blocks = re.findall(
        r"code-block:: \w+\n\n((?:   .*\n)+)", page.partition("A table of dates")[2]
    )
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
