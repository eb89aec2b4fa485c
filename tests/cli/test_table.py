"""--table. The Julian day numbers are counted from 1 January 2000, which was 2451545."""

import codecs
import csv
import io
import os
import subprocess
import tracemalloc

import pytest

from calendrics._cli import main
from tests.cli.test_command import COMMAND, posix_only

OURS = "meaning,weekday,julian,gregorian,first_day,last_day,problem"
MILLENNIUM = "1 January 2000,Saturday,19 December 1999,1 January 2000,2451545,2451545,"


@pytest.fixture
def run(tmp_path, capfdbinary):
    def run(content, *arguments, status=0):
        path = tmp_path / "in.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        assert main(["--table", str(path), *arguments]) == status
        output = capfdbinary.readouterr()
        return output.out.decode(), output.err.decode()

    return run


def records(text):
    return [*csv.DictReader(io.StringIO(text))]


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_every_row_comes_out_as_it_went_in(run, separator, end):
    rows = {
        "Burials of St Mary's": "",
        "": "",
        "name, Date ": f",,{OURS}",
        '"Ann ""Nan""\nLee","1 Jan 2000"': f",,{MILLENNIUM}",
        '"Big" Tom,1 Jan 2000,a cell too many': f",{MILLENNIUM}",
        "=1+1": "," * 9,
        ",": "," * 8,
    }
    given, wanted = end.join(rows), end.join(row + added for row, added in rows.items())
    assert run(given.replace(",", separator)) == (wanted.replace(",", separator), "")


@pytest.mark.parametrize(
    ("encoding", "arguments"),
    [
        *[
            (name, [])
            for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
        ],
        ("cp850", ["--encoding", "cp850"]),
        ("utf-8-sig", ["--encoding", "utf8"]),
    ],
)
def test_encodings(run, encoding, arguments):
    output, warning = run("name,date\nZoë,1 Jan 2000\n".encode(encoding), *arguments)
    mark = "\ufeff" * (encoding != "utf-8")
    assert output == f"{mark}name,date,{OURS}\nZoë,1 Jan 2000,{MILLENNIUM}\n"
    assert ("--encoding" in warning) == (encoding == "cp1252")


def test_a_comma_in_a_file_of_one_column_is_no_separator(run):
    assert "between 1700 and 1710" in run("date\n1700, 1710\n")[0]


def test_options_for_each_row_and_for_blanks(run):
    output, complaint = run(
        "written,place,language,start\n"
        "3. Mai 1700,Sachsen,de,\n"
        "30 Jan 1648,,,England\n"
        "before 2000,,,\n"
        "5/11/1605,,,\n"
        "1700,Atlantis,,\n"
        "30 Feb -0043,,,\n",
        *"--column WRITTEN --place-column place --locale-column language".split(),
        *"--year-start-column start --reform Scotland".split(),
    )
    saxon, english, open_ended, unordered, nowhere, impossible = records(output)
    assert (saxon["julian"], saxon["gregorian"]) == ("22 April 1700", "3 May 1700")
    assert (english["meaning"], english["weekday"]) == ("30 January 1649", "Tuesday")
    assert [open_ended[name] for name in ("weekday", "first_day", "last_day")] == [
        "",
        "",
        "2451910",
    ]
    assert "pass --order dmy" in unordered["problem"]
    assert "unknown reform 'Atlantis'" in nowhere["problem"]
    assert impossible["problem"][0].isalpha()  # and so no formula
    assert "3 of 6 dates could not be read" in complaint


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("name;born\nAnn;1700\n", "no column 'date': give --column one of 'name', 'born'"),
        ("date,Date\n", "2 columns named 'date'"),
        ("date,Weekday\n", "already has a column 'weekday'"),
        ('date,name\n1700,Ann\n1701,"Tom\n1702,Joe\n', "never closed, in the row at line 3"),
        ("\n\n", "is empty"),
        (b"PK\x03\x04\x14\0", "a workbook"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\x8d", "a binary file"),
        (b"date\n\x81\n", "name its encoding"),
        (codecs.BOM_UTF8 + b"date\n\xe9\n", "not text in utf-8"),
    ],
)
def test_a_bad_file_gets_one_line_and_no_output(run, content, cause):
    output, complaint = run(content, status=2)
    assert (output, len(complaint.splitlines())) == ("", 1)
    assert cause in complaint


def test_standard_input():
    output = subprocess.check_output([*COMMAND, "--table", "-"], input=b"date,a\r\n1 Jan 2000,\r\n")
    assert output.decode() == f"date,a,{OURS}\r\n1 Jan 2000,,{MILLENNIUM}\r\n"


def test_it_never_appends_to_its_input(tmp_path):
    (path := tmp_path / "in.csv").write_text("date\n1700\n")
    with path.open("a") as output:
        assert subprocess.run([*COMMAND, "--table", path], stdout=output).returncode == 2
    assert path.read_text() == "date\n1700\n"


@posix_only
def test_progress_on_a_terminal():
    screen, terminal = os.openpty()
    rows = b"date,name\n" + b",Ann\n" * 6000
    subprocess.run([*COMMAND, "--table", "-"], input=rows, stdout=subprocess.PIPE, stderr=terminal)
    assert b"5,000 of 6,001 rows" in os.read(screen, 4096)
    os.close(screen)
    os.close(terminal)


def test_memory_does_not_grow_with_the_rows(tmp_path, monkeypatch):
    def peak(rows):
        (path := tmp_path / "in.csv").write_text("date,name\n" + f"1700,{'x' * 2000}\n" * rows)
        with open(os.devnull, "w") as nowhere:
            monkeypatch.setattr("sys.stdout", nowhere)
            tracemalloc.start()
            assert main(["--table", str(path)]) == 0
            try:
                return tracemalloc.get_traced_memory()[1]
            finally:
                tracemalloc.stop()

    assert peak(300) * 1.5 > peak(3000)


def test_a_locale_without_the_extra_is_only_its_rows_problem():
    code = "import sys; sys.modules['babel'] = None; import calendrics.__main__"
    command = [COMMAND[0], "-c", code, "--table", "-", "--locale-column", "language"]
    output = subprocess.check_output(command, input="date,language\n1700,de\n1701,\n", text=True)
    german, english = records(output)
    assert ("'locale' extra" in german["problem"], english["meaning"]) == (True, "1701")
