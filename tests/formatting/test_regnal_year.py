"""The regnal year of a day."""

import datetime

import pytest

from calendrics import CalendarError, Date
from calendrics.formatting import regnal_year
from tests.oracles import as_label
from tests.regnal_oracle import days_and_their_years


def as_the_clerk_writes(label, years):
    """The year of the reign that began last, if its title was in use. None if there is no reign."""
    for title, numbers in reversed(years):
        too_soon = {"Mary I": (1553, 7, 19), "William III": (1694, 12, 28)}.get(title, ()) > label
        if not too_soon:
            return f"{' & '.join(map(str, numbers))} {title}"
    return None


def test_every_day_against_the_walk():
    wrong = []
    for label, years in days_and_their_years():
        try:
            text = regnal_year(Date(*label))
        except CalendarError:
            text = None
        if text != as_the_clerk_writes(label, years):
            wrong.append((label, text))
    assert wrong[:5] == []


@pytest.mark.parametrize(
    ("label", "text"),
    [
        ("1215-06-15", "17 John"),  # Magna Carta
        ("1415-10-25", "3 Henry V"),  # Agincourt
        ("1605-11-05", "3 James I"),  # the Gunpowder Plot
        ("1660-05-29", "12 Charles II"),  # the Restoration
        ("1679-05-27", "31 Charles II"),  # the Habeas Corpus Act
        ("1689-12-16", "1 William and Mary"),  # the Bill of Rights
        ("1701-06-12", "13 William III"),  # the Act of Settlement
        ("1751-05-27", "24 George II"),  # the Calendar Act
        ("1832-06-07", "2 William IV"),  # the Reform Act
    ],
)
def test_a_known_day(label, text):
    assert regnal_year(Date(*as_label(label))) == text


@pytest.mark.parametrize(
    ("label", "day_before", "that_day"),
    [
        ("1202-05-23", "3 John", "4 John"),
        ("1307-07-08", "35 Edward I", "1 Edward II"),
        ("1338-01-25", "11 Edward III", "12 Edward III"),
        ("1461-03-04", "39 Henry VI", "1 Edward IV"),
        ("1470-10-09", "10 Edward IV", "49 Henry VI"),
        ("1471-04-12", "49 Henry VI", "11 Edward IV"),
        ("1485-08-22", "3 Richard III", "1 Henry VII"),
        ("1553-07-06", "7 Edward VI", "1 Jane"),
        ("1553-07-19", "1 Jane", "1 Mary I"),
        ("1554-07-06", "1 Mary I", "2 Mary I"),
        ("1554-07-25", "2 Mary I", "1 & 2 Philip and Mary"),
        ("1555-07-06", "1 & 2 Philip and Mary", "1 & 3 Philip and Mary"),
        ("1555-07-25", "1 & 3 Philip and Mary", "2 & 3 Philip and Mary"),
        ("1558-11-17", "5 & 6 Philip and Mary", "1 Elizabeth I"),
        ("1649-01-30", "24 Charles I", "1 Charles II"),
        ("1694-12-28", "6 William and Mary", "6 William III"),
        ("1695-02-13", "6 William III", "7 William III"),
        ("1752-06-11", "25 George II", "26 George II"),
        ("1753-06-22", "26 George II", "27 George II"),
        ("2022-09-08", "71 Elizabeth II", "1 Charles III"),
    ],
)
def test_both_sides_of_a_change(label, day_before, that_day):
    day = Date(*as_label(label))
    assert regnal_year(day - datetime.timedelta(1)) == day_before
    assert regnal_year(day) == that_day


def test_a_date_of_another_reform_is_the_same_physical_day():
    # France was 11 days ahead, and Anne's reign began on 8 March in England.
    assert regnal_year(Date(1702, 3, 18, "France")) == "14 William III"
    assert regnal_year(Date(1702, 3, 19, "France")) == "1 Anne"


def test_a_datetime_is_its_day():
    assert regnal_year(datetime.datetime(1837, 6, 20, 2, 12)) == "1 Victoria"


def test_a_text_is_no_day():
    with pytest.raises(TypeError, match="day must be a Date"):
        regnal_year("1215-06-15")


@pytest.mark.parametrize(
    ("day", "message"),
    [
        (Date(1066, 12, 24), "^1066-12-24 has no regnal year: .* William I, on 25 December 1066"),
        (Date(-999_999, 1, 1, "gregorian"), "begin with William I"),
        (Date(1327, 1, 21), "Edward II ended on 20 January 1327, .* from 25 January 1327"),
        (Date(1689, 2, 12), "James II ended .* William and Mary is counted from 13 February 1689"),
        (Date(1689, 2, 22, "France"), "^1689-02-22, which is 1689-02-12 in Britain, has no"),
        (Date(2072, 9, 8), "Charles III are counted only as far as year 50"),
        (Date(999_999, 12, 31, "julian"), "only as far as year 50"),
    ],
)
def test_a_day_of_no_reign(day, message):
    with pytest.raises(CalendarError, match=message):
        regnal_year(day)
