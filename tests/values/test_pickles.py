"""Pickles are a stored format."""

import ast
import io
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calendrics.formatting
from calendrics import Date, DroppedDateError, InvalidDateError, Month
from tests.oracles import DATA

STORED = [line.split("\t") for line in (DATA / "pickles.txt").read_text().splitlines()]


@pytest.mark.parametrize(("source", "stored"), STORED, ids=[source for source, _ in STORED])
def test_pinned_bytes(source, stored):
    value, stored = eval(source, dict(vars(calendrics))), ast.literal_eval(stored)
    assert (type(pickle.loads(stored)), repr(pickle.loads(stored))) == (type(value), repr(value))
    pickler = pickle.Pickler(written := io.BytesIO(), protocol=4)
    pickler.dispatch_table = {}  # importing Dask changes the shared one for every exception
    pickler.dump(value)
    if b"_Span" in stored:  # it now has a public name, and its old one still opens
        stored = stored.replace(b"\x05_Span", b"\x04Span").replace(b'\x95"', b"\x95!")
    assert written.getvalue() == stored
    assert b"calendrics._" not in stored


@given(st.from_type(Date), st.integers(0, pickle.HIGHEST_PROTOCOL))
def test_round_trip(date, protocol):
    values = date, Month.of(date), date.reform, date.weekday, date.until(date)
    loaded = pickle.loads(pickle.dumps(values, protocol))
    assert (loaded, repr(loaded), loaded[2].note) == (values, repr(values), date.reform.note)


def test_an_html_month_of_an_older_release_opens_as_the_plain_text_that_it_was():
    stored = b"c__builtin__\nunicode\np0\n(V<table>\np1\ntp2\nRp3\n."
    assert (type(pickle.loads(stored)), pickle.loads(stored)) == (str, "<table>")


def test_loading_validates():
    with pytest.raises(DroppedDateError):
        pickle.loads(pickle.dumps(Date(1752, 9, 2), 0).replace(b"I2\n", b"I5\n"))
    with pytest.raises(InvalidDateError):
        pickle.loads(pickle.dumps(Month(1800, 12), 0).replace(b"I12\n", b"I13\n"))


def test_a_stored_date_keeps_its_own_switch():
    # As if the table had given 1900 for Russia when this was stored.
    stored = pickle.dumps(Date(1910, 1, 1, "RU"), 0).replace(b"I1918\n", b"I1900\n")
    assert pickle.loads(stored).isoformat() == "1910-01-01"


@pytest.mark.parametrize("name", [name for name in calendrics.__all__ if name.endswith("Error")])
def test_errors_survive(name):
    error = getattr(calendrics, name)("the reason")
    loaded = pickle.loads(pickle.dumps(error))
    assert (type(loaded), str(loaded)) == (type(error), "the reason")
    assert isinstance(loaded, calendrics.CalendarError)
    assert isinstance(loaded, ValueError)
