import datetime
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import BRITAIN
from calendrics.interchange import from_gedcom
from tests.recipes.pages import recipe, recipes
from tests.strategies import reforms, whens


def test_a_familys_dates_are_not_its_last_members():
    lines = ["0 @I@ INDI\r\n", "1 NAME A /B/\r\n", "", "0 @F@ FAM", "1 BIRT", "2 DATE 1700"]
    assert recipe("records.rst", "people_of")(lines) == [{"NAME": "A B"}]


TREE = "0 @I@ INDI\n1 NAME Zoë /Lee/\n1 BIRT\n2 DATE 1700\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_tree_in_any_encoding(tmp_path, encoding, mark, end):
    (path := tmp_path / "tree.ged").write_bytes((mark + TREE.replace("\n", end)).encode(encoding))
    page = recipes("records.rst", "people_of")
    assert page["people_of"](page["lines_of"](path)) == [{"NAME": "Zoë Lee", "BIRT": "1700"}]


def test_utf_16_that_was_opened_as_utf_8_is_refused():
    with pytest.raises(ValueError, match="UTF-16"):
        recipe("records.rst", "people_of")(
            TREE.encode("utf-16").decode(errors="replace").split("\n")
        )


text_for = recipe("records.rst", "text_for")


@pytest.mark.parametrize(
    "text", ["30 JAN 1648", "30 JAN 1647/48", "Abt 1700", "ABT 1591/92", "@#DHEBREW@ 1 TSH 5500"]
)
def test_a_date_that_was_not_changed_keeps_its_text(text):
    assert text_for(from_gedcom(text, BRITAIN), text, BRITAIN) == text


def test_a_date_that_was_not_read_keeps_its_text():
    assert text_for(None, "10 JAN", BRITAIN) == "10 JAN"


@given(whens(doubts=[None], limit=1800), st.sampled_from(["30 JAN 1648", "10 JAN"]), reforms)
def test_a_changed_date_reads_back(when, old_text, reform):
    again = from_gedcom(text_for(when, old_text, reform), reform)
    assert (again.earliest, again.latest) == (when.earliest, when.latest)


@pytest.mark.parametrize(
    ("name", "letter"),
    [("ANSI", b"\xe9"), ("IBMPC", b"\x82"), ("MACINTOSH", b"\x8e"), ("UTF-8", b"\xc3\xa9")],
)
def test_a_tree_in_the_encoding_that_its_header_names(tmp_path, name, letter):
    (path := tmp_path / "tree.ged").write_bytes(f"0 HEAD\r1 CHAR {name}\r".encode() + letter)
    assert recipe("records.rst", "lines_of")(path)[-1] == "é"


@pytest.mark.parametrize("header", [b"0 HEAD\n1 CHAR ANSEL\n", b"0 HEAD\n1 CHAR UTF-8\n", b""])
def test_no_letter_is_replaced_without_a_word(tmp_path, header):
    (path := tmp_path / "tree.ged").write_bytes(header + b"1 NAME Ren\xe2ee")
    with pytest.raises(UnicodeDecodeError):
        recipe("records.rst", "lines_of")(path)


@pytest.mark.parametrize("form", ["%A %d %B", "%b. %d"])
def test_a_diary_of_many_years_gets_its_own_days_back(form):
    rng, days = random.Random(form), [datetime.date(1796, 3, 1)]
    while len(days) < 60:
        days.append(days[-1] + datetime.timedelta(rng.choice([0, 1, 2, 30, 200])))
    found = recipe("documents.rst", "dated")([day.strftime(form) for day in days], 1796)
    assert [day.to_date() for day in found] == days


def diary(headings, year):
    reports = []
    days = recipe("documents.rst", "dated")(headings, year, report=reports.append)
    return [day and str(day) for day in days], reports


def test_a_heading_that_is_not_read_is_reported_and_the_rest_are_dated():
    days, reports = diary(["Saturday 13 June", "14 June", "At sea", "2 Jan."], 1662)
    assert days == [None, "1662-06-14", None, "1663-01-02"]
    assert "was a Friday, not a Saturday" in reports[0]  # as it was in 1663
    assert "'At sea' is not dated" in reports[1]


def test_a_short_step_back_stays_in_its_year_even_across_new_year():
    days, reports = diary(["2 Jan. 1581", "30 Dec.", "5 Jan.", "5 Nov."], 1581)
    assert days == ["1581-01-02", "1580-12-30", "1581-01-05", "1581-11-05"]
    assert reports == ["'30 Dec.' goes back from 1581-01-02"]
