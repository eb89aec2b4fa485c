"""The days of each regnal year, against a clerk who walks through the calendar."""

import functools

import pytest

from calendrics import Date, InvalidDateError
from calendrics._customs._reigns import REIGNS
from calendrics._values._date import count_of
from tests.oracles import as_label
from tests.regnal_oracle import ROWS, days_and_their_years

BY_TITLE = {reign.title: reign for reign in REIGNS}


def count(text):
    return count_of(Date(*as_label(text)))


def bounds(title, *numbers):
    return [(run.first, run.last) for run in BY_TITLE[title].runs_of(*numbers)]


@functools.cache
def walked_years():
    """The first and the last label of each year, by its title and numbers."""
    years = {}
    for label, years_of_day in days_and_their_years():
        for year in years_of_day:
            years.setdefault(year, [label, label])[1] = label
    return years


@pytest.mark.parametrize("reign", REIGNS, ids=BY_TITLE)
def test_a_reign_has_just_the_years_of_the_walk(reign):
    expected = {
        numbers: (count_of(Date(*first)), count_of(Date(*last)), "")
        for (title, numbers), (first, last) in walked_years().items()
        if title == reign.title
    }
    assert expected
    for number in range(-1, 80):
        for numbers in [(number,), *((number, second) for second in range(8))]:
            if numbers in expected:
                assert reign.runs_of(*numbers)[0] == expected[numbers]
            else:
                with pytest.raises(InvalidDateError):
                    reign.runs_of(*numbers)


def test_the_reigns_are_in_order():
    assert [*BY_TITLE] == [row["title"] for row in ROWS if "readeption" not in row["title"]]


@pytest.mark.parametrize(
    ("title", "names", "numeral"),
    [
        ("Edward III", ("edward",), 3),
        ("Henry VIII", ("henry",), 8),
        ("Elizabeth I", ("elizabeth",), 1),
        ("John", ("john",), 1),
        ("Philip and Mary", ("philip", "mary"), 1),
        ("William and Mary", ("william", "mary"), 1),
    ],
)
def test_the_names_and_the_numeral(title, names, numeral):
    assert (BY_TITLE[title].names, BY_TITLE[title].numeral) == (names, numeral)


@pytest.mark.parametrize(
    ("title", "numbers", "runs"),
    [
        ("John", [3], ["1201-05-03 1202-05-22"]),
        ("John", [18], ["1216-05-19 1216-10-19"]),
        ("Henry VI", [39], ["1460-09-01 1461-03-04"]),
        ("Henry VI", [49], ["1470-10-09 1471-04-11", "1470-10-01 1471-04-14"]),
        ("Henry VII", [1], ["1485-08-22 1486-08-21", "1485-08-21 1485-08-21"]),
        ("Henry VII", [24], ["1508-08-22 1509-04-21", "1508-08-21 1508-08-21"]),
        ("Mary I", [2], ["1554-07-06 1554-07-24"]),
        ("Philip and Mary", [1, 3], ["1555-07-06 1555-07-24"]),
        ("James I", [23], ["1625-03-24 1625-03-27"]),
        ("William and Mary", [6], ["1694-02-13 1694-12-27"]),
        ("William III", [6], ["1694-02-13 1695-02-12"]),
        ("William III", [7], ["1695-02-13 1696-02-12", "1694-12-28 1695-12-27"]),
        ("William III", [14], ["1702-02-13 1702-03-08", "1701-12-28 1702-03-08"]),
        ("George II", [26], ["1752-06-11 1753-06-21"]),
        ("George II", [27], ["1753-06-22 1754-06-21"]),
        ("Charles III", [50], ["2071-09-08 2072-09-07"]),
    ],
)
def test_an_irregular_year(title, numbers, runs):
    assert bounds(title, *numbers) == [tuple(map(count, run.split())) for run in runs]


def test_just_the_disputed_years_have_other_runs_and_each_says_why():
    disputed = set()
    for title, numbers in walked_years():
        _, *others = BY_TITLE[title].runs_of(*numbers)
        assert all(run.dispute for run in others)
        if others:
            disputed.add((title, *numbers))
    assert disputed == {
        ("Henry VI", 49),
        *(("Henry VII", number) for number in range(1, 25)),
        *(("William III", number) for number in range(7, 15)),
    }


def test_a_caller_cannot_change_the_runs():
    BY_TITLE["Anne"].runs_of(1).clear()
    assert len(BY_TITLE["Anne"].runs_of(1)) == 1


@pytest.mark.parametrize(
    ("title", "numbers", "message"),
    [
        ("Edward III", [52], "52 of Edward III.* 25 January 1327 to 21 June 1377.* 1 to 51$"),
        ("Edward III", [1, 2], "no year 1 & 2 of Edward III"),
        ("Edward III", [10**5000], "of Edward III"),
        ("Henry VI", [40], "to 4 March 1461 and from 9 October 1470 to .* 1 to 39 and 49$"),
        ("Jane", [2], "only the year 1$"),
        ("Mary I", [3], "1 and 2, after which come those of Philip and Mary$"),
        ("Philip and Mary", [2], "the years 1 & 2, 1 & 3, 2 & 3, .* 4 & 6 and 5 & 6$"),
        ("William and Mary", [7], "to 27 December 1694, and has the years 1 to 6$"),
        ("Charles III", [51], "from 8 September 2022, and has no end yet.* 1 to 50"),
    ],
)
def test_a_year_that_the_reign_did_not_have(title, numbers, message):
    with pytest.raises(InvalidDateError, match=message):
        BY_TITLE[title].runs_of(*numbers)
