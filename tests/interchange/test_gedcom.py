import re

import attrs
import pytest
from convertdate import french_republican, hebrew
from ged4py.date import DateValue
from hypothesis import example, given
from hypothesis import strategies as st

from calendrics import (
    BRITAIN,
    GREGORIAN,
    JULIAN,
    CalendarError,
    Date,
    InvalidDateError,
    Month,
    ParseError,
    When,
    Year,
    parse_when,
)
from calendrics.interchange import from_gedcom, to_gedcom
from tests.oracles import STYLES
from tests.strategies import dates, first_of, reforms, texts, whens

# The DateValue of the GEDCOM 7 specification, for the two calendars.
MONTH = "(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)"
DATE = rf"((JULIAN|GREGORIAN) )?((\d+ )?{MONTH} )?\d+( BCE)?"
GRAMMAR = rf"((ABT|CAL|EST|BEF|AFT|TO|FROM) )?{DATE}|BET {DATE} AND {DATE}|FROM {DATE} TO {DATE}"


@pytest.mark.parametrize(
    ("text", "reform", "julian_day"),
    [
        ("5 SEP 1638", GREGORIAN, 2319575),
        ("5 SEP 1638", BRITAIN, 2319585),
        ("11 FEB 1731/32", GREGORIAN, 2353712),
        ("@#DGREGORIAN@ 11 FEB 1731/32", BRITAIN, 2353712),
        ("11 Feb 1731/2", "FR", 2353712),
        ("11 Feb 1731-1732", "SE", 2353712),
        (" julian  15 mar 44 bce\r\n", GREGORIAN, 1705426),
        ("@#DJULIAN@15 MAR 44B.C.", GREGORIAN, 1705426),
    ],
)
def test_the_calendar_of_a_day(text, reform, julian_day):
    assert from_gedcom(text, reform).exact.julian_day == julian_day


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("JULIAN 1 MAY 66", "1 May AD 66"),
        ("ABT 85", "about AD 85"),
        ("BET 99 AND 100", "between AD 99 and 100"),
        ("BET 500 BCE AND 400", "between 500 BC and AD 400"),
        ("BET 500 AND 400 BC", "between 500 BC and 400 BC"),
        ("BET 005 AND 10 JUN 1700", "between AD 5 and 10 June 1700"),
        ("15 SEP 1396/97", "between 15 September 1396 and 15 September 1397"),
        ("11 FEB 1760/61", "between 11 February 1760 and 11 February 1761"),
        ("INT 66 (the revolt)", "interpreted AD 66"),
        ("BET. 1928 - 1970", "between 1928 and 1970"),
        ("1928 TO 1970", "between 1928 and 1970"),
        ("BET 3 AND 4 JAN 2001", "between 3 January 2001 and 4 January 2001"),
        ("@#DFRENCH R@ 18 BRUM 8", "9 November 1799"),
        ("FRENCH_R BRUM 8", "between 23 October 1799 and 21 November 1799"),
        ("FROM 100 BCE TO FRENCH_R 8", "from 100 BC to 22 September AD 1800"),
        ("BEF FRENCH_R 8", "before 22 September 1800"),
        ("HEBREW 1 TSH 5500", "3 October 1739"),
        ("FROM HEBREW 1 TSH 5500 TO FRENCH_R 1", "from 3 October 1739 to 21 September 1793"),
    ],
)
def test_the_grammar_comes_first_and_then_all_else(text, words):
    assert str(from_gedcom(text)) == words


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("BET 15 AND 10 JUN 1700", "a day or a shortened year"),
        ("FROM 1700 TO 10", "a day or a shortened year"),
        ("BET MAR 5 AND 10 JUN 700", "a day or a shortened year"),
        ("BET 500 AND 400 BCE", "backwards"),
        ("BET 1700", "two ends"),
        ("0", "no year 0"),
        ("1731/30", "no dual year"),
        ("@#DROMAN@ 1700", "not supported"),
        ("FRENCH_R 1 VEND 15", "rules for later years differ"),
        ("HEBREW 1 JAN 5500", "no month of the HEBREW calendar"),
        ("(stillborn)", "a phrase with no date"),
        ("", "no day, month or year"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(ParseError, match=cause):
        from_gedcom(text)


def test_the_options_of_parse_when():
    assert str(from_gedcom("21 März 1900", locale="de")) == "21 March 1900"
    assert str(from_gedcom("7/11/1959", order="dmy")) == "7 November 1959"
    assert from_gedcom("30 JAN 1648", BRITAIN, year_start="England").exact == Date(1649, 1, 30)


@pytest.mark.parametrize("text", ["ABT APR 1700", "abt. apr 1700"])
def test_gedcoms_own_words_mean_the_same_in_every_locale(text):
    assert str(from_gedcom(text, locale="fr")) == "about April 1700"


def test_a_dual_year_makes_the_other_end_julian():
    when = from_gedcom("BET 11 FEB 1699/00 AND 15 FEB 1700")
    assert (when.earliest, when.latest) == (Date(1700, 2, 11, JULIAN), Date(1700, 2, 15, JULIAN))
    assert from_gedcom("FROM 11 FEB 1699/00 TO 15 FEB 1760").latest == Date(1760, 2, 15, GREGORIAN)


@pytest.mark.parametrize(
    "text", ["11 FEB 1732", "1752", "SEP 1752", "ABT 1700", "BET 1700 AND MAR 1800", "BEF 44 BCE"]
)
def test_a_tree_goes_back_as_it_came(text):
    assert to_gedcom(from_gedcom(text, BRITAIN), reform=BRITAIN) == text


@given(whens(doubts=[None]), reforms)
def test_the_bounds_read_back_under_a_reform(when, reform):
    again = from_gedcom(to_gedcom(when, reform=reform), reform)
    assert (again.earliest, again.latest) == (when.earliest, when.latest)


def test_every_republican_day_against_convertdate():
    months = "VEND BRUM FRIM NIVO PLUV VENT GERM FLOR PRAI MESS THER FRUC COMP".split()
    for date in (Date(1792, 9, 22).add(days=days) for days in range(5113)):
        year, month, day = french_republican.from_jd(date.julian_day - 0.5, method="continuous")
        assert from_gedcom(f"FRENCH_R {day} {months[month - 1]} {year}").exact == date


@pytest.mark.parametrize(
    "years",
    [range(5499, 5520), pytest.param(range(1, 6001), marks=pytest.mark.exhaustive)],
    ids=["one cycle", "all"],
)
def test_hebrew_months_against_convertdate(years):
    names = "NSN IYR SVN TMZ AAV ELL TSH CSH KSL TVT SHV ADR ADS".split()
    for year in years:
        for month in range(1, hebrew.year_months(year) + 1):
            when = from_gedcom(f"HEBREW {names[month - 1]} {year}")
            first, length = hebrew.to_jd(year, month, 1) + 0.5, hebrew.month_days(year, month)
            assert (when.earliest.julian_day, when.latest.julian_day) == (first, first + length - 1)
            for day in range(1, length + 1) if len(years) < 100 else [length]:
                date = from_gedcom(f"HEBREW {day} {names[month - 1]} {year}").exact
                assert date.julian_day == first + day - 1


def test_a_day_that_the_calendar_lacks():
    with pytest.raises(InvalidDateError):
        from_gedcom("29 FEB 1700")


@pytest.mark.parametrize(
    ("value", "seven", "five"),
    [
        (Date(-43, 3, 15), "JULIAN 15 MAR 44 BCE", "@#DJULIAN@ 15 MAR 44 B.C."),
        (Date(1712, 2, 30, "SE"), "JULIAN 29 FEB 1712", "@#DJULIAN@ 29 FEB 1712"),
        (Month(1800, 3), "MAR 1800", "MAR 1800"),
        (
            Year(1752),
            "BET JULIAN 1 JAN 1752 AND GREGORIAN 31 DEC 1752",
            "BET @#DJULIAN@ 1 JAN 1752 AND @#DGREGORIAN@ 31 DEC 1752",
        ),
        (When(Year(1752), doubt="about"), "ABT JULIAN 1752", "ABT @#DJULIAN@ 1752"),
        (When(Year(1800), doubt="uncertain"), "ABT 1800", "ABT 1800"),
        (When(Year(1800), doubt="interpreted", phrase="so"), "EST 1800", "INT 1800 (so)"),
        (When(Year(1800), "before", phrase="@I1@"), "BEF 1800", "BEF 1800"),
        (When(Year(1800), "from", Month(1810, 1)), *["FROM 1800 TO JAN 1810"] * 2),
    ],
)
def test_writing(value, seven, five):
    assert (to_gedcom(value), to_gedcom(value, version="5.5.1")) == (seven, five)


@pytest.mark.parametrize("phrase", ["@I1@", "a) b", "\x00", "x" * 200])
def test_a_phrase_never_becomes_structure(phrase):
    with pytest.raises(CalendarError, match="cannot stand in a GEDCOM date"):
        to_gedcom(When(Year(1800), doubt="interpreted", phrase=phrase), version="5.5.1")


def test_what_cannot_be_written():
    with pytest.raises(CalendarError, match="widen"):
        to_gedcom(parse_when("after c.1830"))
    with pytest.raises(CalendarError, match="version must be"):
        to_gedcom(Year(1800), version=7)
    with pytest.raises(TypeError, match="value must be"):
        to_gedcom("1800")


@given(whens(doubts=[None]), st.sampled_from(["7", "5.5.1"]))
def test_the_bounds_read_back(when, version):
    assert re.fullmatch(GRAMMAR, to_gedcom(when))
    again = from_gedcom(to_gedcom(when, version=version))
    assert (again.earliest, again.latest) == (when.earliest, when.latest)
    assert when.kind in (again.kind, "on")


@given(dates(limit=3000).filter(lambda date: date.year > 0))
def test_ged4py_reads_the_same_day(date):
    assert DateValue.parse(to_gedcom(date, version="5.5.1")).date.key()[0] + 0.5 == date.julian_day


@given(texts, reforms)
def test_only_a_calendar_error_escapes(text, reform):
    try:
        when = from_gedcom(text, reform)
    except CalendarError:
        return
    assert isinstance(when, When)


@pytest.mark.parametrize(
    "text", ["13 JAN 1712/13", "ABT FEB 1699/00", "BET 1 MAR 1701/02 AND 25 MAR 1702", "1713"]
)
def test_a_dual_year_goes_back_as_it_came(text):
    when = from_gedcom(text, "GB")
    assert to_gedcom(when, version="5.5.1", reform="GB", dual=True) == text


@st.composite
def beside_dual_years(draw):
    """Ranges whose ends are often early in a year, and near a switch."""
    places = st.sampled_from(["GB", "FR", "SE", "RU", "julian", "gregorian"])
    years = st.sampled_from([101, 1582, 1583, 1700, 1705, 1731, 1751, 1752, 1753, 1800, 1918])
    months = st.builds(Month, years, st.sampled_from([1, 2, 3, 9, 12]), places)
    days = months.map(lambda month: month.first) | months.map(lambda month: month.last)
    ends = sorted(
        [draw(days | months | st.builds(Year, years, places)) for _ in "ab"], key=first_of
    )
    return draw(st.sampled_from([When(ends[0]), When(ends[0], "from", ends[1])]))


UNMARKED = st.sampled_from([None, "GB", "FR", "SE", "RU", "julian"]) | reforms


@given(beside_dual_years() | whens(doubts=[None], limit=1800), UNMARKED)
@example(When(Date(1580, 2, 1, "FR"), "between", Date(1600, 5, 1, "FR")), "FR")
@example(When(Date(1705, 2, 1, "SE")), "SE")
@example(When(Date(1800, 2, 1, "RU")), None)
@example(When(Month(1700, 2)), "SE")
@example(When(Date(1700, 2, 25)), "DE")
def test_dual_years_keep_the_bounds(when, reform):
    text = to_gedcom(when, version="5.5.1", reform=reform, dual=True)
    again = from_gedcom(text, reform or "gregorian")
    assert (again.earliest, again.latest) == (when.earliest, when.latest), text


GED4PY_KINDS = {
    "on": ("SIMPLE", "RANGE", "ABOUT", "CALCULATED", "ESTIMATED", "INTERPRETED"),
    "before": ("BEFORE",),
    "after": ("AFTER",),
    "between": ("RANGE",),
    "from": ("FROM", "PERIOD"),
    "to": ("TO",),
}


@given(beside_dual_years() | whens(), UNMARKED, st.booleans())
@example(When(Date(1732, 2, 11)), None, True)
@example(When(Month(1732, 2), doubt="interpreted", phrase="so"), None, True)
def test_ged4py_takes_all_that_is_written_for_5_5_1(when, reform, dual):
    when = when if when.kind == "on" else when.widen()
    text = to_gedcom(when, version="5.5.1", reform=reform, dual=dual)
    assert DateValue.parse(text).kind.name in GED4PY_KINDS[when.kind], text


@pytest.mark.parametrize(
    ("value", "reform", "text"),
    [
        (Date(1732, 2, 11), None, "11 FEB 1731/32"),
        (Date(1752, 2, 11, "RU"), None, "11 FEB 1751/52"),
        (Date(1753, 2, 11, "RU"), None, "@#DJULIAN@ 11 FEB 1753"),
        (Date(1753, 2, 11, "RU"), "RU", "11 FEB 1752/53"),
        (
            When(Date(1732, 2, 11), "from", Year(1740)),
            None,
            "FROM 11 FEB 1731/32 TO @#DJULIAN@ 1740",
        ),
        (
            When(Year(1700, "gregorian"), "from", Date(1732, 2, 11)),
            None,
            "FROM @#DGREGORIAN@ 1700 TO 11 FEB 1731/32",
        ),
        (
            When(Date(1580, 2, 1, "FR"), "from", Year(1600, "FR")),
            "FR",
            "FROM 1 FEB 1579/80 TO @#DGREGORIAN@ 1600",
        ),
    ],
)
def test_a_dual_year_has_no_mark(value, reform, text):
    assert to_gedcom(value, version="5.5.1", reform=reform, dual=True) == text


@pytest.mark.parametrize("end", ["1752", "SEP 1752", "14 SEP 1752", "1753", "MAY 1740"])
def test_a_dual_year_is_kept_whatever_the_other_end(end):
    text = f"FROM 1 MAR 1730/31 TO {end}"
    when = from_gedcom(text, "GB", year_start="England")
    assert to_gedcom(when, version="5.5.1", reform="GB", dual=True) == text


def test_version_7_has_no_dual_years():
    with pytest.raises(CalendarError, match="version 7 has no dual years"):
        to_gedcom(Date(1713, 1, 13), dual=True)


@pytest.mark.parametrize("text", ["ABT 1591/92", "ABT @#DFRENCH R@ 8"])
def test_a_doubtful_range_is_told_to_widen(text):
    with pytest.raises(CalendarError, match="widen"):
        to_gedcom(from_gedcom(text))
    assert to_gedcom(from_gedcom(text).widen()).startswith("BET")


STARTS = [*STYLES, "England", "Scotland", "Florence", "Venice"]


@pytest.mark.parametrize("start", STARTS)
@pytest.mark.parametrize(
    "text",
    ["11 FEB 1531", "ABT 1531", "JUN 1531", "BEF 26 DEC 1531", "FROM 2 FEB 1531 TO 5 MAY 1533"],
)
@pytest.mark.parametrize("reform", ["IT", "gregorian"])
def test_what_was_read_under_a_start_is_written_as_it_was(start, text, reform):
    if start == "byzantine":
        text = text.replace("153", "703")
    when = from_gedcom(text, reform, year_start=start)
    again = from_gedcom(to_gedcom(when, reform=reform, year_start=start), reform, year_start=start)
    assert (again.earliest, again.latest, again.doubt) == (when.earliest, when.latest, when.doubt)
    assert to_gedcom(when, reform=reform, year_start=start) == text


@given(
    whens(doubts=[None], limit=1800),
    st.sampled_from(STARTS),
    st.none() | reforms,
    st.booleans(),
)
def test_the_bounds_come_back_under_every_start(when, start, reform, dual):
    dual = dual and start in ("lady day", "march", "easter", "England", "Venice")
    try:
        text = to_gedcom(when, version="5.5.1", reform=reform, dual=dual, year_start=start)
    except CalendarError as error:
        assert re.search("had the day twice|before AD 1", str(error))  # noqa: PT017
        return
    again = from_gedcom(text, reform or GREGORIAN, year_start=start)
    assert (again.earliest, again.latest) == (when.earliest, when.latest)


def test_a_julian_date_keeps_its_mark_under_a_start():
    assert to_gedcom(Date(1649, 1, 30), year_start="England") == "JULIAN 30 JAN 1648"


def test_a_doubt_on_our_year_has_no_place_under_a_start():
    with pytest.raises(CalendarError, match="it is none under YearStart"):
        to_gedcom(When(Year(1731), doubt="about"), reform="GB", year_start="England")


@pytest.mark.parametrize("text", ["SWEDISH 30 FEB 1712", "@#DSWEDISH@ 30 FEB 1712"])
def test_the_swedish_mark(text):
    date = from_gedcom(text).exact
    assert (str(date), date.isoformat()) == ("1712-02-30", "1712-03-11")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("BET 3 AND 4 JAN 2001", "between 3 January 2001 and 4 January 2001"),
        ("BET 003 AND 4 JAN 2001", "between AD 3 and 4 January 2001"),
        ("BET 3 B.C. AND 4 JAN 2001", "between 3 BC and 4 January AD 2001"),
        ("BET 32 AND 4 JAN 999", "between AD 32 and 4 January 999"),
        ("BET 1 JAN 3 AND 4 JAN 999", "between 1 January AD 3 and 4 January 999"),
        ("BET 31 AND 999", "between AD 31 and 999"),
        ("BET JAN 44 B.C. AND 14", "between January 44 BC and AD 14"),
        ("BET 1000 B.C. AND JAN 14", "between 1000 BC and January AD 14"),
    ],
)
def test_a_short_year_in_a_gedcom_range(text, words):
    assert str(from_gedcom(text)) == words


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("BET 31 AND 4 JAN 999", "may be a day or a shortened year"),
        ("BET 4 AND 4 JAN 100", "may be a day or a shortened year"),
        ("BET 3 AND 4 JAN 99", "may be a day or a shortened year"),
        ("BET 32 AND 1000", "may be a day or a shortened year"),
        ("BET JAN 32 AND 1000", "may be a day or a shortened year"),
        ("BET 1000 B.C. AND 14", "may be a day or a shortened year"),
        ("BET 1850", "two ends"),
        ("JAN 0", "no year 0"),
        ("5 TSH 1850", "no month of the GREGORIAN calendar"),
        ("@#DHEBREW@ 5600 B.C.", "only a Julian or Gregorian year"),
        ("11 FEB 1731/32 B.C.", "only a Julian or Gregorian year"),
    ],
)
def test_gedcom_that_is_refused(text, cause):
    with pytest.raises(ParseError, match=cause):
        from_gedcom(text)


def test_a_gedcom_day_of_zero_is_unknown():
    assert from_gedcom("00 JAN 1850") == When(Month(1850, 1, GREGORIAN))


@pytest.mark.parametrize(
    ("text", "within", "year"),
    [
        ("15 JUN 95", (1900, 1999), 1995),
        ("15 JUN 95", (1, 1999), 95),
        ("15 JUN 1995", (1900, 1999), 1995),
        ("15 JUN 95 B.C.", (-99, -1), -94),
        ("@#DFRENCH R@ 18 BRUM 12", (1800, 1899), 1803),
        ("FRENCH_R 12", (1800, 1899), 1803),
    ],
)
def test_within_gives_a_century_only_to_a_gedcom_year_that_lacks_one(text, within, year):
    assert from_gedcom(text, within=within).earliest.year == year


@pytest.mark.parametrize(
    ("first", "last", "text"),
    [
        (Year(32, GREGORIAN), Year(999, GREGORIAN), "BET 32 AND 999"),
        (Year(32, GREGORIAN), Year(1000, GREGORIAN), "BET 032 AND 1000"),
        (Year(31, GREGORIAN), Date(999, 1, 4, GREGORIAN), "BET 031 AND 4 JAN 999"),
        (Year(1700, GREGORIAN), Year(1710, GREGORIAN), "BET 1700 AND 1710"),
    ],
)
def test_a_gedcom_year_is_padded_only_where_it_is_unclear(first, last, text):
    assert to_gedcom(When(first, "between", last)) == text


def test_only_an_interpreted_date_keeps_its_phrase_in_gedcom_5():
    interpreted = from_gedcom("INT 1850 (harvest)")
    assert to_gedcom(interpreted, version="5.5.1") == "INT 1850 (harvest)"
    assert to_gedcom(attrs.evolve(interpreted, doubt="about"), version="5.5.1") == "ABT 1850"
    assert to_gedcom(attrs.evolve(interpreted, phrase=""), version="5.5.1") == "EST 1850"


def test_a_year_beside_a_dual_one_is_julian_up_to_englands_last():
    when = from_gedcom("BET 11 FEB 1751/52 AND 1 MAY 1752")
    assert when.latest == Date(1752, 5, 1, JULIAN)


@pytest.mark.parametrize(
    ("text", "bounds"),
    [
        # England's last dual year, and the first that it did not have.
        ("BET 11 FEB 1751/52 AND 1 MAY 1752", ("1752-02-22", "1752-05-12")),
        ("BET 1 MAY 1700 AND 11 FEB 1752/53", ("1700-05-01", "1753-02-11")),
        ("BET 1 MAY 1700 AND 1 MAY 1701", ("1700-05-01", "1701-05-01")),
        ("BET 11 FEB 1699/00 AND @#DGREGORIAN@ 1 MAY 1700", ("1700-02-21", "1700-05-01")),
        ("BET 11 FEB 1699/00 AND 1 MAY 1700/01", ("1700-02-21", "1701-05-01")),
        ("BET 11 FEB 1699/00 AND @#DFRENCH R@ 18 BRUM 8", ("1700-02-21", "1799-11-09")),
    ],
)
def test_which_ends_a_dual_year_makes_julian(text, bounds):
    when = from_gedcom(text)
    assert (when.earliest.isoformat(), when.latest.isoformat()) == bounds


def test_a_dual_year_after_lady_day_is_not_englands():
    when = from_gedcom("2 APR 1699/00", year_start="easter")
    assert when.exact.isoformat() == "1700-04-02"


def test_three_digits_are_a_year_and_no_day():
    assert from_gedcom("BET 003 AND 4 JAN 2001").earliest == Date(3, 1, 1, GREGORIAN)


def test_a_range_needs_its_second_date():
    with pytest.raises(ParseError):
        from_gedcom("BET 1700")


def test_a_short_french_year_lacks_no_century():
    day = from_gedcom("@#DFRENCH R@ 18 BRUM 10", within=(1790, 1810)).exact
    assert (day.year, day.month, day.day) == french_republican.to_gregorian(10, 2, 18)


def test_a_padded_first_number_is_a_year_and_no_day():
    assert from_gedcom("BET 003 AND 4 JAN 2001").value == Year(3, GREGORIAN)


def test_a_phrase_may_fill_the_longest_text():
    text = f"INT 1900 ({'a' * 189})"
    assert (len(text), to_gedcom(from_gedcom(text), version="5.5.1")) == (200, text)
