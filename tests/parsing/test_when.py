"""Years, months, guesses and ranges. What each means is given in the words of `str`."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    JULIAN,
    CalendarError,
    Date,
    InvalidDateError,
    Month,
    ParseError,
    When,
    Year,
    parse_date,
    parse_when,
)
from tests.parsing.test_reading import READINGS
from tests.strategies import reforms, texts, whens

MEANINGS = {
    "1910": ["1910", " in 1910.", "the year 1910", "MCMX", "1910-00-00", "00/00/1910", "AD 1910"],
    "997": ["997", "0997"],
    "309 BC": ["309B.C.", "309 BCE", "-0308"],
    "AD 43831": ["+43831", "AD 43831"],
    "February 1922": ["Feb 1922", "1922-02", "1922-02-00", "02/1922", "2.1922", "00 Feb 1922"],
    "March 44 BC": ["March 44 BC", "-0043-03", "44 BC March"],
    "about 1830": [
        "ABT    1830",
        "Abt. 1830",
        "c.1830",
        "circa 1830",
        "~1830",
        "1830 ca.",
        "[c. 1830]",
    ],
    "calculated 1830": ["CAL 1830"],
    "estimated 1830": ["EST 1830", "say 1830"],
    "possibly 1322": ["1322?", "?1322", "1322 (?)", "c. 1322?", "?c.1322", "[1322?]"],
    "interpreted 14 September 1752": ["[14 Sep 1752]", "14 Sep [1752]", "INT 14 SEP 1752 (x)"],
    "before 1700": ["BEF 1700", "before 1700", "by 1700", "<1700", "pre-1700", "not after 1700"],
    "before 1859": ["before the 1850s", "bef 1850-59"],
    "after 1700": ["AFT 1700", "> 1700", "on or after 1700", "after 1700-10"],
    "after about 1830": ["after c.1830", "abt aft 1830"],
    "between 1861 and 1865": [
        "BET 1861 AND 1865",
        "BET. 1861 - 1865",
        "1861-1865",
        "1861–5",
        "1861 -1865",
        "1861--65",
        "1861/1865",
        "1861 to 1865",
        "1865 or 1861",
        "1861 or 65",
        "between 1861 & 65",
    ],
    "between about 1979 and 1980": ["c.1979–80", "1979–c. 1980"],
    "between 1798 and 1802": ["1798-802"],
    "between 1799 and 1800": ["1799-00", "1799/0"],
    "between 1810 and 1811": ["1810-11", "1810–11", "1810/11"],
    "between 1731 and 1732": ["1731/2"],
    "between 1 July 1035 and 3 July 1035": [
        "1–3 July 1035",
        "July 1-3, 1035",
        "1 or 3 July 1035",
        "1/3 July 1035",
        "1035 July 1-3",
        "1035-07-01/1035-07-03",
        "1035-07-01–1035-07-03",
        "1035/7/1-1035/7/3",
        "1035-07-01/03",
    ],
    "between March 1700 and May 1700": ["March to May 1700", "Mar-May 1700", "1700-03/1700-05"],
    "between 1700 and May 1710": ["1700/1710-05"],
    "between 26 BC and 18 BC": ["26 to 18 BC", "26-18 BC"],
    "between 325 BC and 21 BC": ["325-21 BC"],
    "between AD 66 and AD 70": ["AD 66-70", "66–70 AD"],
    "between 15 March 44 BC and 20 March 44 BC": ["15-20 March 44 BC"],
    "between November 1485 and 8 February 1486": ["Nov to 8 Feb 1485/6"],
    "between 1 January 1486 and 8 February 1486": ["1 Jan to 8 Feb 1485/6"],
    "from 1 February 1514 to 1547": ["FROM 1 Feb 1513/4 TO 1547"],
    "from 1514": ["From 1514", "since 1514"],
    "from 1514 to 1515": ["FROM 1514-1515", "from 1514 until 15"],
    "from February 1498 to 1499": ["FROM Feb 1498-1499"],
    "between February 1498 and 1499": ["BET Feb 1498-1499", "Feb 1498 - 1499"],
    "to 1547": ["TO 1547", "until 1547"],
    "between 1850 and 1859": ["1850s", "the early 1850's", "mid-1850s"],
    "between 1850 and 1869": ["late 1850s–early 1860s", "1850s-60s"],
    "between 1800 and 1899": ["1800s"],
    "between 339 BC and 330 BC": ["330s BC"],
    "between 1800 and 1900": ["19th century", "late 19th C.", "nineteenth-century", "XIX century"],
    "between 1100 and 1400": ["12th-14th century", "12th to 14th centuries"],
    "between AD 1 and 100": ["1st century"],
    "between 500 BC and 300 BC": ["5th-4th century BC"],
    "February 1732": ["Feb 1731/2"],
    "March 1732": ["Mar 1731/2"],
    "4 March 1487": ["4 Mar 1486-1487", "4 Mar 1486–7", "4/3/1486-7"],
    "between 15 September 1396 and 15 September 1397": ["15 SEP 1396/1397"],
    "between 15 September 1396 and 1397": ["15 SEP 1396-1397"],
    "between 4 March 1786 and 1787": ["4 Mar 1786-1787"],
    "between 11 February 1731 and 11 February 1732": ["11 Feb 1731 O.S."],
    "between 1 July 1690 and 12 July 1690": ["1/12 July 1690"],
    "about 1 July 1690": ["abt 1/11 July 1690"],
    "between December 1699 and March 1700": ["December to March 1700"],
    "between 1700 and 1720": ["1700 or 1720 or 1710", "1700, 1720", "1700 and 1720"],
    "1537": ["Summer 1537", "summer to autumn 1537"],
    "from 1700": ["1700-", "1700-?", "1700 onwards"],
    "interpreted 1752": ["17[52]", "(Early 1752)"],
    "10000 BC": ["10,000 BC"],
}


@pytest.mark.parametrize(
    ("text", "words"), [(text, words) for words, texts in MEANINGS.items() for text in texts]
)
def test_english(text, words):
    assert str(parse_when(text, order="dmy" if "4/3" in text else None)) == words


@pytest.mark.parametrize(
    ("locale", "text", "words"),
    [
        ("de", "um 1700", "about 1700"),
        ("de", "vor dem 3. Mai 1750", "before 3 May 1750"),
        ("de", "vom 3. bis 5. Mai 1750", "from 3 May 1750 to 5 May 1750"),
        ("de", "vom 3. Mai 1750", "3 May 1750"),
        ("de", "um 44 v. Chr.", "about 44 BC"),
        ("de", "Ende 18. Jh.", "between 1700 and 1800"),
        ("nl", "tussen 1700 en 1710", "between 1700 and 1710"),
        ("nl", "vóór 3 of 4 mei 1700", "before 4 May 1700"),
        ("fr", "entre 1700 et 1710", "between 1700 and 1710"),
        ("fr", "du 1er au 3 mai 1700", "from 1 May 1700 to 3 May 1700"),
        ("fr", "v. mai 1700", "about May 1700"),
        ("fr", "jusqu’en 1700", "to 1700"),
        ("fr", "XIXe siècle", "between 1800 and 1900"),
        ("es", "antes del 3 de mayo de 1700", "before 3 May 1700"),
        ("es", "de 1700 a 1710", "from 1700 to 1710"),
        ("es", "siglo XVI", "between 1500 and 1600"),
        ("pt", "por volta de 1700", "about 1700"),
        ("pt", "44 antes de Cristo", "44 BC"),
        ("it", "prima del marzo 1700", "before March 1700"),
        ("it", "tra il 1700 e il 1710", "between 1700 and 1710"),
        ("it", "1o maggio 1700 o 1701", "between 1 May 1700 and 1701"),
        ("sv", "före 1700", "before 1700"),
        ("sv", "från 1700 till 1710", "from 1700 to 1710"),
        ("da", "mellem 1700 og 1710", "between 1700 and 1710"),
        ("nb", "etter ca. 1700", "after about 1700"),
        ("ja", "1700年3月", "March 1700"),
    ],
)
def test_other_languages(locale, text, words):
    assert str(parse_when(text, locale=locale)) == words


REFUSALS = {
    "no century": ["66", "abt 66", "Oct-66", "14-10-66", "50s"],
    "no year": ["10 JAN", "March", "March to 1700"],
    "day number": ["43831", "1700314", "March 43831"],
    "backwards": ["BET 1710 AND 1700", "18 to 26 BC", "June to March 1700"],
    "later year": ["1850-40", "1922–02", "1922-00", "1181 or 72", "1700 to the 3rd"],
    "unknown word": ["published 1833", "21 NOV 1952 IF", "d. 1700", "um 1700", "1752 (a phrase)"],
    "not supported": ["FROM 1689 TO _ROMAN 4"],
    "open": ["185-", "-1700", "1700..", "1700 - to 1710"],
    "two ends": ["BET 1700"],
    "no month": ["12 1700 to 3 May 1710"],
    "its own": ["1700 to before 1710"],
    "needs one year": ["1700-1710-1720"],
    "lack a digit": ["185?"],
    "no date": ["0000", "0000-00-00", "June 0000"],
    "no decade": ["1855s"],
    "not with a day": ["late 5 March 1700"],
    "needs the day": ["Sunday March 1700"],
    "BC or AD": ["500 BC - 400"],
    "inside a number": ["17[521]"],
    "line break": ["INT 1752 (a\nb)"],
    "not inside a date": ["before after 1700"],
    "unknown symbol": ["[1752", "1752)"],
    "order": ["abt 05/11/1605"],
    "at most 200": ["1700".ljust(201)],
}


@pytest.mark.parametrize(
    ("text", "cause"), [(text, cause) for cause, texts in REFUSALS.items() for text in texts]
)
def test_the_cause_is_named(text, cause):
    with pytest.raises(ParseError, match=cause):
        parse_when(text)


@pytest.mark.parametrize("text", ["abt 30 Feb 1700", "13/1700", "00/05/1700", "1-31 June 1700"])
def test_a_day_or_month_that_never_was(text):
    with pytest.raises(InvalidDateError):
        parse_when(text)


def test_the_order_settles_a_month_unless_the_dash_is_long():
    assert parse_when("1810-11", order="ymd") == When(Month(1810, 11))
    assert parse_when("1810–11", order="ymd") == When(Year(1810), "between", Year(1811))


def test_a_mark_stays_with_its_own_end():
    when = parse_when("FROM JULIAN 1700 TO 1710", "FR")
    assert (when.value, when.end) == (Year(1700, JULIAN), Year(1710, "FR"))
    assert parse_when("1-3 July 1690 N.S.").value.reform == GREGORIAN
    assert parse_when("BET 1 JULY AND GREGORIAN 20 JULY 1690").value == Date(1690, 7, 1)


def test_the_phrase_is_kept_as_written():
    assert parse_when("INT 1752 (Ünd (so) ON)").phrase == "Ünd (so) ON"


def test_advice_is_something_that_can_be_done():
    with pytest.raises(ParseError, match="whether its language is the locale's, 'de'"):
        parse_when("vers 1700", locale="de")
    with pytest.raises(ParseError, match=r"backwards.*because of the start of the year"):
        parse_when("1 March 1700 to 1 May 1700", year_start="England")


def test_parse_date_points_here():
    with pytest.raises(ParseError, match=r"not one exact day.*parse_when"):
        parse_date("abt 1700")


def test_a_day_is_the_same_in_both():
    for label, forms in READINGS.items():
        assert {str(parse_when(text).exact.convert("GB")) for text in forms} == {label}


@given(whens(one_reform=True))
def test_str_reads_back(when):
    assert parse_when(str(when), when.value.reform) == when


@given(
    texts,
    reforms,
    st.sampled_from([None, "dmy", "mdy", "ymd"]),
    st.sampled_from([None, None, "es", "fr", "ja", "th"]),
    st.sampled_from([None, None, "England", "easter", "pisan", "byzantine"]),
)
def test_only_a_calendar_error_escapes_and_the_readers_agree(text, reform, order, locale, start):
    def outcome(read):
        try:
            return read(text, reform, order=order, locale=locale, year_start=start)
        except CalendarError:
            return None

    date, when = outcome(parse_date), outcome(parse_when)
    assert date is None or when.exact == date
