import datetime
import io

import openpyxl
import pandas as pd
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calendrics import arrays
from tests.recipes.pages import recipe
from tests.strategies import whens

overlapping_rows, decades = (recipe("columns.rst", name) for name in ("overlapping", "decades"))
spans = whens(limit=1800)


@given(st.lists(spans, max_size=6), spans)
@settings(max_examples=25)
@pytest.mark.parametrize("library", [pd, pl])
def test_overlap_in_a_column(library, records, span):
    cells = [*records, "", "no date"]
    table = library.DataFrame({"row": range(len(cells)), **arrays.parse(cells)})
    found = overlapping_rows(table, span, "GB")["row"].to_list()
    assert found == [row for row, when in enumerate(records) if when.overlaps(span)]


@pytest.mark.parametrize("library", [pd, pl])
def test_overlap_after_a_trip_through_csv(library):
    cells = ["1646", "before 1700", "after 1700", "", "no date", "1600", "997 to 1650"]
    text = pl.DataFrame({"row": range(len(cells)), **arrays.parse(cells)}).write_csv()
    table = library.read_csv(io.StringIO(text))
    assert overlapping_rows(table, "1645 to 1648", "GB")["row"].to_list() == [0, 1, 6]


def test_a_workbooks_date_cell_keeps_what_was_typed():
    cells = [datetime.date(1917, 10, 25), datetime.datetime(1917, 10, 25, 9), "25 Oct 1917", 1917]
    pd.DataFrame({"written": cells}).to_excel(file := io.BytesIO())
    table = recipe("columns.rst", "read_workbook")(file)
    meanings = arrays.parse(table["written"], "Russia")["meaning"].tolist()
    assert meanings == [*["25 October 1917"] * 3, "1917"]


def test_decades_on_an_untidy_table():
    written = ["1699", "1699", "", "soon", "1701", "after 1695"]
    places = ["England", "Sachsen", "Atlantis", "France", "Atlantis", "France"]
    assert decades(written, places) == {1690: 2}


@pytest.mark.parametrize(
    ("pattern", "text"),
    [
        ("mmm-yy", "May '50"),
        ("[$-409]mmmm\\ yyyy;@", "May 1950"),
        ("d-mmm", "01 May"),
        ("mm-dd-yy", "01 May 1950"),
        ("yyyy", "1950"),
    ],
)
def test_a_workbooks_date_cell_has_only_what_its_format_shows(pattern, text):
    book = openpyxl.Workbook()
    for cell in ("written", datetime.date(1950, 5, 1), None, "1700"):
        book.active.append([cell])
    book.active["A2"].number_format = pattern
    book.save(file := io.BytesIO())
    table = recipe("columns.rst", "read_workbook")(file)
    assert table["written"].fillna("").tolist() == [text, "", "1700"]
