"""--table on files in which a cell could be dated wrongly: the right answer, or a warning."""

import csv
import io
import tracemalloc

import pytest

from calendrics._cli._table._cells import Cells

SECOND = "--no-header", "--column", "2", "--fields", "meaning"


@pytest.mark.parametrize(
    ("line", "separator", "is_unclear"),
    [
        ("Ann\tMay 3, 1850\tJune 4, 1901", "\t", False),
        ("Ann;May 3, 1850", ";", True),
        ("Ann;May 3, 1850;June 4, 1901", ";", False),
        ("Ann,3 May 1850,a note; another", ",", False),
        ('Ann,3 May 1850,"seen 1851; 1852"', ",", False),
        ('Ann,"May 3, 1850"', ",", False),
    ],
)
def test_the_separator_of_a_file_with_no_header(run, line, separator, is_unclear):
    output, warnings = run(f"{line}\n\n" * 3, *SECOND)
    assert output == f"{line}{separator}3 May 1850\n\n" * 3
    assert ("parted at ';', but ',' fits too" in warnings) == is_unclear == bool(warnings)


@pytest.mark.parametrize(
    "content",
    ["Ann\tMay 3, 1850\nTom\n", "Ann,1850; 1851\n", "Ann,1850\n" * 300 + "Tom,1850; 1851\n"],
    ids=["a short row", "two years", "far down"],
)
def test_another_separator_that_would_give_another_date_is_named(run, content):
    _, warnings = run(content, *SECOND)
    assert "fits too: if that is the separator" in warnings


def test_an_unknown_place_gets_advice_in_the_commands_words(run):
    _, error = run("date\n1850\n", "-s", "Atlantis", status=2)
    output, _ = run("date,at\n1850,Atlantis\n", "--place-column", "at")
    for message in error, output:
        assert "'Atlantis': --list-reforms shows the places" in message


def test_a_line_of_sep_settles_it(run):
    assert run("sep=,\nAnn;May 3, 1850\n", *SECOND) == ("sep=,\nAnn;May 3, 1850,1850\n", "")


@pytest.mark.parametrize(
    ("row", "warns"),
    [("Smith, Tom,1851,1902", True), ("Tom,1851,1902,", False), ("Tom,1851", False)],
)
def test_a_row_that_is_wider_than_most(run, row, warns):
    _, warnings = run(f"Ann,1850,1901\n{row}\nSue,1852,1903\n", *SECOND)
    assert ("more cells than most rows have in 1 row, at line 2" in warnings) == warns


@pytest.mark.parametrize(("width", "warns"), [(102, False), (103, True)])
def test_a_row_that_makes_all_the_others_wide(run, width, warns):
    _, warnings = run("date,name\n1700,A\n1701" + "," * (width - 1) + "\n1702,B\n")
    assert (f"the row at line 3 has {width} cells and most have 2" in warnings) == warns


@pytest.mark.parametrize("bytes_left", [20_000, 59_997, 59_999])
def test_an_input_that_is_cut_short_leaves_the_old_output(run, tmp_path, monkeypatch, bytes_left):
    def cutting(*arguments):
        with open(tmp_path / "in.csv", "r+b") as file:
            file.truncate(bytes_left)
        return for_date(*arguments)

    for_date = Cells.for_date
    monkeypatch.setattr(Cells, "for_date", cutting)
    (output := tmp_path / "out.csv").write_text("good")
    _, error = run("date,né\n" + "1700,é\n" * 7499, "--output", str(output), status=2)
    assert "was cut short while it was read" in error
    assert output.read_text() == "good"


@pytest.mark.parametrize(
    ("places", "named"),
    [
        ("Ohio Texas Georgia MD AL", "GEORGIA, MD, AL, the first at line 4"),
        ("N.Y. Md.", "MD, the first at line 3"),
        ("Georgia MD Armenia", None),
        ("Ohio Texas France", None),
    ],
)
def test_american_states_among_the_places(run, places, named):
    rows = "".join(f"3 May 1850,{place}\n" for place in places.split())
    _, warnings = run(f"date,place\n{rows}", "--place-column", "place")
    assert f"read as countries: {named}" in warnings if named else "states" not in warnings


@pytest.mark.parametrize(
    ("text", "warns"),
    [
        ("1899-12-30", True),
        ("12/30/1899 00:00:00", True),
        ("30.12.1899", True),
        ("30 Dec 1899", False),
        ("1899-12-29", False),
    ],
)
def test_the_day_that_a_spreadsheet_shows_for_zero(run, text, warns):
    output, warnings = run(f"date\n{text}\n", "--fields", "meaning")
    assert "December 1899" in output
    assert ("how a spreadsheet shows zero" in warnings) == warns


def test_a_cell_of_many_line_ends_takes_memory_in_step_with_its_size(run):
    run("date\n1700\n")  # which loads the reader
    note = "\r\n" * 50_000
    tracemalloc.start()
    output, _ = run(f'date,note\n1700,"{note}"\n', "--fields", "meaning")
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert list(csv.reader(io.StringIO(output, newline="")))[1] == ["1700", note, "1700"]
    assert peak < 25 * len(note)


def test_half_a_character_is_no_text(run):
    output, error = run(b"date,note\n1700,+2AA-\n", "--encoding", "utf-7", status=2)
    assert (output, error.count("\n")) == ("", 1)
    assert "is not text in utf-7" in error


@pytest.mark.parametrize(
    ("cell", "arguments", "warns"),
    [
        ("2100", [], False),
        ("2101", [], True),
        ("May 2101", [], False),
        ("2101", ["--within", "2000-2200"], False),
    ],
)
def test_only_a_bare_unlikely_year_may_be_a_day_number(run, cell, arguments, warns):
    _, warnings = run(f"date\n{cell}\n", *arguments)
    assert ("day number" in warnings) == warns


@pytest.mark.parametrize(
    ("content", "arguments", "warns"),
    [
        ("date,place\n1850,FR\n", [], True),
        ("date,place\n,FR\n", [], False),
        ("date,place\n1850,FR\n", ["--reform", "GB"], False),
        ("date,place\n1850,FR\n", ["--place-column", "place"], False),
    ],
)
def test_a_column_of_places_is_named_only_if_it_would_matter(run, content, arguments, warns):
    _, warnings = run(content, *arguments)
    assert ("is not used" in warnings) == warns


@pytest.mark.parametrize(
    ("content", "arguments"),
    [
        ("name,date\nAnn,1850,\n", []),
        ("name,date\nAnn,1850, \n", []),
        ("Ann,1850,spinster\n", ["--no-header", "--column", "2"]),
        ('date,note\n1850,"seen\n1851, he moved"\n', []),
        ('note,date\n"seen\nagain",1850\n', []),
        ('date,note\n1850,"a ""b""\nc" \n', []),
        ('date,note,more\n1850,"Big" Tom,"a\nb"\n', []),
    ],
)
def test_a_sound_file_has_no_warning(run, content, arguments):
    _, warnings = run(content, *arguments)
    assert warnings == ""


def test_a_header_that_is_repeated_is_no_rival(run):
    _, warnings = run("date\n1850\ndate\n1851\n")
    assert warnings.startswith("calendrics: 1 of 3 dates could not be read")


@pytest.mark.parametrize("end", ["\n", "\r"])
def test_a_stray_quotation_mark_under_any_line_end(run, end):
    _, warnings = run(end.join(["name,date", '"Ann,1850', '"Big" Tom,1851', ""]))
    assert "lines 2 to 3 were read as one row" in warnings
