import edtf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    CalendarError,
    Date,
    Month,
    When,
    Year,
    parse_when,
)
from calendrics.interchange import from_edtf, to_edtf
from tests.strategies import whens


# Most are the examples of the Library of Congress's specification.
@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1985-04-12", "12 April 1985"),
        ("1985-04-12T23:20:30", "12 April 1985"),
        ("1985-04-12T23:20:30Z", "12 April 1985"),
        ("1985-04-12T23:20:30+04:30", "12 April 1985"),
        ("2001-21", "2001"),
        ("2001-24", "between November 2000 and March 2002"),
        ("2001-34", "between April 2001 and June 2001"),
        ("2001-39", "between September 2001 and December 2001"),
        ("2001-40", "between January 2001 and June 2001"),
        ("1985-04", "April 1985"),
        ("-1985", "1986 BC"),
        ("0000", "1 BC"),
        ("Y-170002", "170003 BC"),
        ("1984?", "possibly 1984"),
        ("2004-06~", "about June 2004"),
        ("2004-06-11%", "possibly 11 June 2004"),
        ("201X", "between 2010 and 2019"),
        ("-20XX", "between 2100 BC and 2001 BC"),
        ("2004-XX", "2004"),
        ("1985-04-XX", "April 1985"),
        ("2004-02-01/2005", "from 1 February 2004 to 2005"),
        ("1984~/2004-06?", "possibly from 1984 to June 2004"),
        ("1985-04/..", "from April 1985"),
        ("1985/", "from 1985"),
        ("/1985", "to 1985"),
        ("../1985-04-12", "to 12 April 1985"),
        ("[1670..1672]", "between 1670 and 1672"),
        ("[..1760-12-03]", "before 3 December 1760"),
        ("[1760-12..]", "after December 1760"),
    ],
)
def test_reading(text, words):
    when = from_edtf(text)
    assert (str(when), when.value.reform) == (words, GREGORIAN)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2001-42", "out of range"),
        ("2005/2004", "backwards"),
        ("1700-02-29", "out of range"),
        ("1700-00", "out of range"),
        ("Y170000002", "out of range"),
        ("1" * 201, "at most 200"),
        *[
            (text, "no EDTF date")
            for text in "1985-04-12T25:20:30 [1667,1668] {1667..1668} 156X-12-25 2004-?06 -0000 "
            "../.. [..] 66 Y1700 1/2/3 １９８５".split()
        ],
    ],
)
def test_refusals(text, cause):
    with pytest.raises(CalendarError, match=cause):
        from_edtf(text)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (Date(-43, 3, 15), "-0043-03-13"),
        (Month(1752, 9), "[1752-09-12..1752-09-30]"),
        (Year(17000), "Y17000"),
        (parse_when("1800-10"), "[1800..1810]"),
        (parse_when("BET 1800 AND MAY 1810"), "[1800-01..1810-05]"),
        (parse_when("before 1752"), "[..1752-12-31]"),
        (parse_when("from 1800 to May 1810"), "1800/1810-05"),
        (parse_when("c.1700-10"), "1700~/1710~"),
        (parse_when("after 1700?"), "1700?/.."),
        (parse_when("CAL 11 Feb 1732"), "1732-02-22~"),
        (parse_when("c. 30 Dec 1700 to 1700"), "1701-01-10~/1701-01-11~"),
    ],
)
def test_writing(value, text):
    assert to_edtf(value) == text


def test_a_long_year_stands_only_alone():
    with pytest.raises(CalendarError, match="over four digits"):
        to_edtf(When(Year(17000), "after"))


@given(whens(limit=9990))
def test_the_bounds_or_the_doubt_read_back(when):
    again = from_edtf(to_edtf(when))
    assert bool(again.doubt) == bool(when.doubt)
    assert when.doubt or (again.earliest, again.latest) == (when.earliest, when.latest)


@settings(max_examples=60)  # its parser is slow
@given(whens(limit=9990))
def test_python_edtf_reads_the_same_bounds(when):
    theirs = edtf.parse_edtf(to_edtf(when))
    if not when.doubt and when.earliest and when.latest:
        ours = [day.convert(GREGORIAN) for day in (when.earliest, when.latest)]
        bounds = theirs.lower_strict()[:3], theirs.upper_strict()[:3]
        assert [(day.year, day.month, day.day) for day in ours] == [*bounds]


PIECES = "1985 -0001 0000 201X Y17000 -02 -29 -XX -21 ~ ? % / .. [ ] ,".split()


@given(st.text(max_size=12) | st.lists(st.sampled_from(PIECES), max_size=7).map("".join))
def test_only_a_calendar_error_escapes(text):
    try:
        when = from_edtf(text)
    except CalendarError:
        return
    assert when.value.reform == GREGORIAN


@pytest.mark.parametrize(
    ("code", "meaning"),
    [
        (26, "2001"),
        (28, "between November 2000 and March 2002"),
        (29, "2001"),
        (30, "between November 2000 and March 2002"),
        (32, "2001"),
    ],
)
def test_the_season_that_crosses_new_year_goes_by_the_hemisphere(code, meaning):
    assert str(from_edtf(f"2001-{code}")) == meaning


@pytest.mark.parametrize("text", ["[1700..1710x", "x1700..1710]", "1700-21-05"])
def test_what_is_nearly_edtf_is_refused(text):
    with pytest.raises(CalendarError, match=r"no EDTF date|month 21"):
        from_edtf(text)


@pytest.mark.parametrize(
    ("text", "edtf"),
    [
        ("5 May 1850 - June 1851", "[1850-05-05..1851-06-30]"),
        ("May 1850 - 5 June 1851", "[1850-05-01..1851-06-05]"),
        ("May 1850 - 1851", "[1850-05..1851-12]"),
        ("AD 9999", "9999"),
        ("AD 10000", "Y10000"),
    ],
)
def test_edtf_at_its_limits(text, edtf):
    assert to_edtf(parse_when(text, GREGORIAN)) == edtf


@pytest.mark.parametrize(
    "value", [Month(10000, 5, GREGORIAN), When(Year(10000, GREGORIAN), doubt="about")]
)
def test_a_long_year_of_edtf_has_no_month_and_no_doubt(value):
    with pytest.raises(CalendarError, match="over four digits"):
        to_edtf(value)
