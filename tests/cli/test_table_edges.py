"""Both sides of each boundary in --table: its fields, its guesses and its warnings."""

import pytest

from tests.cli.test_table import records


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
