"""--table. The Julian day numbers are counted from 1 January 2000, which was 2451545."""

import codecs
import csv
import gc
import io
import os
import subprocess
import tracemalloc

import pytest

from calendrics import arrays
from calendrics._cli import main
from calendrics._cli._arguments import parse_arguments
from calendrics._cli._table._cells import Cells
from calendrics._parsing._parser import options_of
from tests.cli.test_command import COMMAND, posix_only

OURS = "meaning,weekday,julian,gregorian,first_day,last_day,problem"
MILLENNIUM = "1 January 2000,Saturday,19 December 1999,1 January 2000,2451545,2451545,"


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
    output, warning = run(given.replace(",", separator))
    assert output == wanted.replace(",", separator)
    assert "more cells than the header has in 1 row, at line 6" in warning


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
    mark = "" if encoding == "utf-8" else "\ufeff"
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
    assert open_ended["weekday"] == open_ended["first_day"] == ""
    assert open_ended["last_day"] == "2451910"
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


def test_a_short_file_shows_no_progress():
    screen, terminal = os.openpty()
    rows = b"date\n1850\n"
    subprocess.run([*COMMAND, "--table", "-"], input=rows, stdout=subprocess.PIPE, stderr=terminal)
    os.write(terminal, b"done")
    assert os.read(screen, 4096) == b"done"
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


def test_the_fields_that_are_asked_for(run):
    dates = [
        "11 Feb 1731/2",
        "c. May 1850",
        "1850-1860",
        "before 1700",
        "25 Dec 1699 N.S.",
        "44 BC",
    ]
    output, _ = run("\n".join(["date", *dates]), "--fields", "last_year, First_year,month,edtf")
    assert output.splitlines() == [
        "date,last_year,first_year,month,edtf",
        "11 Feb 1731/2,1732,1732,2,1732-02-22",
        "c. May 1850,1850,1850,5,1850-05~",
        "1850-1860,1860,1850,,[1850..1860]",
        "before 1700,1700,,,[..1701-01-11]",
        "25 Dec 1699 N.S.,1699,1699,12,1699-12-25",
        "44 BC,-43,-43,,[-0044-12-30..-0043-12-29]",
    ]


def test_several_columns_within_some_years(run):
    output, complaint = run(
        "born,died,weekday\n3-May-95,1950,\n,6039,\n",
        *"--column born --column died --within 1880-1979 --fields first_year,problem".split(),
    )
    ann, tom = records(output)
    assert [*ann][3:] == ["born_first_year", "born_problem", "died_first_year", "died_problem"]
    assert (ann["born_first_year"], ann["died_first_year"]) == ("1895", "1950")
    assert tom["born_problem"] == ""
    assert "6039 is not within the years 1880 to 1979" in tom["died_problem"]
    assert "1 of 3 dates could not be read" in complaint


def test_a_problem_is_told_though_it_has_no_column(run):
    _, complaint = run("date\n1700\nsoon\n", "--fields", "meaning")
    assert "1 of 2 dates could not be read: the first is at line 3" in complaint


@pytest.mark.parametrize(
    "text", ["AD 999999 Julian", "31 Dec +999999", "-999999 Gregorian", "1752"]
)
@pytest.mark.parametrize("place", ["GB", "julian", "gregorian"])
def test_the_meaning_is_that_of_arrays_parse(run, text, place):
    (row,) = records(run(f"date,a\n{text},\n", "--reform", place)[0])
    assert row["meaning"] == arrays.parse([text], place)["meaning"][0] != ""


def test_a_stray_quotation_mark_is_its_rows_problem(run):
    content = 'name,date,note\nAnn,1850,"Big Jim\nTom,1851,x\nEve,1852,6" nail\nJoe,1853,y\n'
    merged, joe = records(run(content)[0])
    assert merged["meaning"] == ""
    assert "lines 2 to 4" in merged["problem"]
    assert joe["meaning"] == "1853"


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (
            'name,date,town\nAnn,1850,York\nTom,1851,"\nEve,1852,"\n',
            "whole rows, in 1 row, at line 3",
        ),
        ('name,date,note\nAnn,1850,"Big\nTom,1851,6"\n', "whole rows, in 1 row, at line 2"),
        ('name,date,town\nTom,",York\nEve,",Hull\n', "whole rows, in 1 row, at line 2"),
        ("plot,date\nA,1850\nB, 1207,1850\nC, 1208,1850\n", "2 rows, the first at line 3"),
        ("date,Place\n1700,France\n", "--place-column"),
        ("country,date\nFrance,1700\n", "--place-column"),
        ("date\n1850\n6039\n-13163\n6039\n", "3 cells, the first at line 3"),
        ("Date,Typist\nentry,date\n1,undated\n", "2 rows may be the header, and line 1 was taken"),
    ],
)
def test_a_doubtful_file_gets_a_warning(run, content, warning):
    assert warning in run(content)[1].splitlines()[0]


@pytest.mark.parametrize(
    ("content", "arguments"),
    [
        ('date,note\n1 Jan 2000,"one, two\nthree, four"\n', []),
        ('date,note\n1 Jan 2000,"Buried here.\nMoved in 1851, they say"\n', []),
        ('date,note\n1 Jan 2000,"Buried here in\n1851, they say"\n', []),
        ('date,note\n1 Jan 2000,"\nRegister 1851,page 4"\n', []),
        ('name,date,note\nAnn,1 Jan 2000,"Moved to\nYork, 1851, and died"\n', []),
        ("name,Census 1851\nAnn,1 Jan 2000\n", ["--column", "Census 1851"]),
        ('note,date\n"one, two\nthree",1 Jan 2000\n', []),
        ('date,note\n1 Jan 2000,"a ""b""\nc" \n', []),
        ("date,place\n1 Jan 2000,York\n", ["--reform", "GB"]),
        ("date,name\n1 Jan 2000,Ann,,\n", []),
        ("Date,12 March 2024,Typed by,J. Smith\nentry,date\n1201,1 Jan 2000\n", []),
        (",name,date,source\n0,Ann,1 Jan 2000,date\n", []),
        ("sep=|\r\nname|date\r\nA, B|1 Jan 2000\r\n", []),
        ("sep=;\ndate\nJanuary 1, 2000\n", []),
        ('id, name, date\n2, "plot 3, 1207", 1 Jan 2000\n', []),
        ('"id", "date"\n"2", "January 1, 2000"\n', []),
    ],
)
def test_the_right_cell_is_dated(run, content, arguments):
    output, warning = run(content, "--fields", "first_day", *arguments)
    assert output.rstrip().endswith("2451545")
    assert warning == ""


def test_a_missing_column_may_be_the_encodings_fault(run):
    assert "--encoding" in run("Имя;Дата\n".encode("cp1251"), "--column", "Дата", status=2)[1]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("x" * (2**22 + 1), "a cell past the limit of 4,194,304 characters, at line 2"),
        ("xxx," * (2**21 + 1), "a row past the limit of 8,388,608 characters, at line 2"),
    ],
    ids=["cell", "row"],
)
def test_the_limits(run, row, cause):
    assert cause in run(f"date,note\n{row}\n", status=2)[1]


def test_output_to_a_file(run, tmp_path):
    (target := tmp_path / "out.csv").write_text("old")
    run("name\nAnn\n", "--output", str(target), status=2)
    assert target.read_text() == "old"
    assert run("date,name\r\n1 Jan 2000,Zoë\r\n", "--output", str(target)) == ("", "")
    assert target.read_bytes().decode() == f"date,name,{OURS}\r\n1 Jan 2000,Zoë,{MILLENNIUM}\r\n"
    assert sorted(os.listdir(tmp_path)) == ["in.csv", "out.csv"]
    assert "cannot write" in run("date\n", "--output", str(tmp_path / "no/such.csv"), status=1)[1]


@posix_only
@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_the_output_is_never_the_input(run, tmp_path, link):
    (source := tmp_path / "in.csv").touch()
    link(source, other := tmp_path / "other.csv")
    assert "is the output too" in run("date\n1700\n", "--output", str(other), status=2)[1]
    with source.open() as piped:
        result = subprocess.run([*COMMAND, "--table", "-", "--output", other], stdin=piped)
    assert (result.returncode, source.read_text()) == (2, "date\n1700\n")


@posix_only
@pytest.mark.parametrize(("closed", "status"), [(0, 2), (1, 1)])
def test_a_closed_stream_gets_one_line(closed, status):
    result = subprocess.run(
        [*COMMAND, "--table", "-"],
        input=b"date\n1700\n",
        stderr=subprocess.PIPE,
        preexec_fn=lambda: os.close(closed),
    )
    assert result.returncode == status
    assert result.stderr.endswith(b": it is closed\n")


@pytest.mark.parametrize(
    ("given", "column", "wanted"),
    [
        ("Ann,1850\n\nTom\nEve,1851,x\n", 2, "Ann,1850,,1850\n\nTom,,,\nEve,1851,x,1851\n"),
        ("Lee, Ann, jr;1850\r\n", 2, "Lee, Ann, jr;1850;1850\r\n"),
        ("May 3, 1850\tAnn\n", 1, "May 3, 1850\tAnn\t3 May 1850\n"),
        ("May 3, 1850\n", 1, "May 3, 1850;3 May 1850\n"),
        ("1850\n", 1, "1850,1850\n"),
        (",1201\n1850,1202\n", 1, ",1201,\n1850,1202,1850\n"),
        ('"A", "May 3, 1850"\n', 2, '"A", "May 3, 1850",3 May 1850\n'),
        ("sep=|\nAnn|1850\n", 2, "sep=|\nAnn|1850|1850\n"),
    ],
)
def test_a_file_with_no_header(run, given, column, wanted):
    assert run(given, "--no-header", "--column", str(column), "--fields", "meaning") == (wanted, "")


def test_with_no_header_every_column_has_a_number(run):
    output, complaint = run(
        "um 1700,1 Jan 1648,de,England,FR\n1700,soon\n",
        *"--no-header --column 1 --column 2 --fields gregorian,problem".split(),
        *"--locale-column 3 --year-start-column 4 --place-column 5".split(),
    )
    first, second = csv.reader(io.StringIO(output))
    assert (first[7], second[5]) == (
        "1 January 1649",
        "between 11 January 1700 and 11 January 1701",
    )
    assert "1 of 4 dates could not be read: see the column 7 or 9" in complaint


@pytest.mark.parametrize(
    ("content", "arguments", "cause"),
    [
        ("Ann,1850\n", "--column 2", "give --no-header"),
        ("Ann,1850,1850\n", "--column 1850", "give --no-header"),
        ("Ann,1850\n", "--no-header", "needs --column"),
        ("Ann,1850\n", "--no-header --column 3", "no column 3: give --column one of 1 to 2"),
        ("Ann,1850\n", "--no-header --column 0", "a column's number, from 1, and not '0'"),
        ("Ann,1850\n", "--no-header --column 2 --place-column Ann", "--place-column takes a"),
        ("\n", "--no-header --column 1", "is empty"),
        ("\x01\x02,1850\n", "--no-header --column 2", "a binary file"),
        ('1850,"Ann\n', "--no-header --column 1", "never closed"),
    ],
)
def test_a_column_that_cannot_be_found(run, content, arguments, cause):
    assert cause in run(content, *arguments.split(), status=2)[1]


@pytest.mark.parametrize("date", ["3 May 1850", "3/5/1850", "14-Oct-66"])
def test_a_header_that_is_a_date(run, date):
    _, warning = run(f"Ann,{date}\nTom,1851\n", "--column", date)
    assert f"line 1 was taken for the header, so its date '{date}' was not read" in warning
    assert "--no-header" in warning


def test_the_commonest_cause_is_told_with_its_count(run):
    dates = ["soon 1850", "n.d.", "n.d.", "1/2/1850", "3/11/1851", "12.10.1700", "1850"]
    _, complaint = run("\n".join(["date", *dates]))
    assert "6 of 7 dates could not be read" in complaint
    assert "cause is in 3 dates, the first at line 5: cannot read '1/2/1850'" in complaint
    assert complaint.endswith("pass --order dmy or --order mdy\n")


@pytest.mark.parametrize(
    ("date", "month"),
    [
        ("1 May 1850 - 31 May 1850", "5"),
        ("31 May 1850 - 1 June 1850", ""),
        ("May 1850 - May 1860", ""),
        ("after May 1850", ""),
        ("before May 1850", ""),
    ],
)
def test_the_month_is_given_only_if_all_the_days_are_in_it(run, date, month):
    output, _ = run(f"date\n{date}\n", "--fields", "month")
    assert output == f"date,month\n{date},{month}\n"


@pytest.mark.parametrize("spaces", [1, 100])
@pytest.mark.parametrize(
    ("option", "value", "date", "gregorian"),
    [
        ("--place-column", "FR", "1 May{}1700", "1 May 1700"),
        ("--locale-column", "pl", "1 maja{}1700", "12 May 1700"),
        ("--year-start-column", "England", "1 Feb{}1700", "12 February 1701"),
    ],
)
def test_a_cell_of_any_length_has_its_rows_options(run, spaces, option, value, date, gregorian):
    output, _ = run(f"date,own\n{date.format(' ' * spaces)},{value}\n", option, "own")
    assert records(output)[0]["gregorian"] == gregorian


@pytest.mark.parametrize(
    ("option", "value", "date", "gregorian"),
    [
        ("--reform", "FR", "1 May 1700", "1 May 1700"),
        ("--locale", "pl", "1 maja 1700", "12 May 1700"),
        ("--year-start", "England", "1 Feb 1700", "12 February 1701"),
    ],
)
def test_the_commands_option_holds_beside_a_rows_own(run, option, value, date, gregorian):
    column, own = ("--locale-column", "en") if option == "--reform" else ("--place-column", "GB")
    output, _ = run(f"date,own\n{date},{own}\n", column, "own", option, value)
    assert records(output)[0]["gregorian"] == gregorian


def test_with_no_header_a_short_row_lacks_only_its_last_cells(run):
    arguments = "--no-header --column 1 --place-column 2 --fields gregorian".split()
    output, _ = run("1 May 1700,FR\n1 May 1700\n", *arguments)
    assert output == "1 May 1700,FR,1 May 1700\n1 May 1700,,12 May 1700\n"


def test_with_no_header_the_problems_column_has_a_number(run):
    _, warnings = run("Ann,soon\n", "--no-header", "--column", "2", "--fields", "meaning,problem")
    assert "see the column 4." in warnings


@pytest.mark.parametrize(("column", "status"), [("0", 2), ("2", 0), ("3", 2), ("two", 2)])
def test_with_no_header_a_column_is_numbered_from_one_to_the_last(run, column, status):
    output, _ = run("Ann,1850\n", "--no-header", "--column", column, status=status)
    assert bool(output) == (status == 0)


@pytest.mark.parametrize(("content", "status"), [("date\n1850\n", 0), ("name\nAnn\n", 2)])
def test_the_garbage_collector_is_left_as_it_was(run, monkeypatch, content, status):
    monkeypatch.setattr(gc, "freeze", pytest.fail)
    monkeypatch.setattr("atexit.register", pytest.fail)
    before = gc.isenabled(), gc.get_threshold()
    run(content, status=status)
    assert (gc.isenabled(), gc.get_threshold()) == before


@pytest.mark.parametrize("separator", ",;\t -e")
@pytest.mark.parametrize("cell", ["", "1850", "3 May, -43; see", 'a "b"', "a\tb", "a\nb", "a\rb"])
def test_added_cells_are_quoted_just_as_csv_quotes_them(separator, cell):
    options = options_of("GB", None, None, None, None)
    cells = Cells(parse_arguments(["--table", "in.csv"]), options, separator)
    expected = io.StringIO()
    csv.writer(expected, delimiter=separator).writerow(["", cell, "x"])
    assert f"{cells.as_csv([cell, 'x'])}\r\n" == expected.getvalue()


def test_a_day_keeps_its_doubt_in_the_other_calendar(run):
    (row,) = records(run("date,a\nabout 1 January 2000,\n")[0])
    assert row["julian"] == "about 19 December 1999"
