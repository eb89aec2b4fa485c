"""Text that does not name one day, and the cause that each error must give."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    CalendarError,
    DroppedDateError,
    InvalidDateError,
    ParseError,
    parse_date,
)
from calendrics.formatting import format_date
from tests.strategies import reforms

REFUSALS = {
    "not one exact day": [
        "",
        "ABT 1567",
        "BET 1700 AND 1710",
        "March 1700",
        "Feb 1731/2",
        "14 March",
        "1700",
        "c. 1650",
        "14 Oct 1066?",
        "<14 Oct 1066",
        "14 Oct 1066-",
        "- 14 Oct 1066",
        "1066-10-14..",
        "..1066-10-14",
        "1066-10-14/..",
        "14/15 Oct 1066",
        "11 May 1731-2",
        "1731/2-11",
        "1731-2 Feb",
        "10/1066-14",
        "[14] Oct 1066",
        "xx Jan 1700",
        "14 Oct Nov 1066",
        "14 Oct 1066 O.S. N.S.",
    ],
    "no century": ["14-Oct-66", "14/10/66", "66-10-14", "October 14, 66", "JULIAN 14 OCT 66"],
    "5 November 1605 or 11 May 1605.*order": ["05/11/1605", "Tuesday 05/11/1605"],
    "5 September 1752 or 9 May 1752": ["05/09/1752"],
    "5 December 1605": ["05/12/1605", "12/05/1605"],
    "consecutive": ["11 Feb 1731/3", "11 Feb 1731/1731", "11 Feb 1699/01", "11 Feb 1731/1832"],
    "1 January to 24 March": ["25 March 1731/2", "31 Dec 1731/2"],
    "is Gregorian": ["11 Feb 1752/3", "22 Feb 1731/2 N.S.", "29 Feb 1799/00"],
    "cannot be dual": ["11 Feb 100/1 BC", "11 Feb -0100/1"],
    "1731-02-11 or 1732-02-11.*1730/1.*1731/2": ["11 February 1731 O.S.", "11 Feb 1731 Old Style"],
    "calendar .* is not supported": ["@#DROMAN@ 1 JAN 1700", "_MAYAN 1700", "1 Jan 1100 A.H."],
    "no year 0": ["15 March 0 BC", "15 March AD 0"],
    "both a sign and an era": ["15 March -44 BC", "15 March +0044 BC"],
    "may be a sign or a separator": ["15-Mar--0043", "14-Oct -1066"],
    "only the year can have a sign": ["-14 Oct 1066", "Oct +4 1066"],
    "plus sign": ["14 Oct +66"],
    "the month or the end of the year": ["M,DCC,XC,VII. 12", "M DCC VII 12"],
    "its day is unknown. parse_when": ["1850-05-xx", "xx.xx.1850", "1850-??-??"],
    "no month: pass order='dmy'": ["xx.05.1850", "05/__/1850"],
    "no month: write only the year": ["25.xx.1850", "xx/25/1850", "1850-xx-12"],
    "written like a day": ["14 Oct 1066th"],
    "it needs one year": ["14 1066 Oct", "1066 Oct 1067"],
    "was a Saturday, not a Sunday; it would fit the Gregorian": ["Sunday 14 October 1066"],
    "was a Wednesday, not a Tuesday; it would fit the Julian": ["Tuesday 1 January 2025"],
    "does not fit the Gregorian calendar either": ["Monday 14 Oct 1066", "Monday 29 Feb 1700"],
    "only midnight": ["1732-02-11 12:00:00+01", "1732-02-11T00:00:01Z", "1732-02-11 12:00 PM GMT"],
    "unknown word": ["14 Oktober 1066", "d. 14 Oct 1066", "14 Oc 1066", "14 Marde 1066"],
    "unknown symbol": ["14 Oct 1066*", "[14 Oct 1066", "14 Oct 1066²", "14 Oct 1066\0", "\ud800"],
    "at most 200": ["14 October 1066".ljust(201)],
}


@pytest.mark.parametrize(
    ("text", "cause"),
    [(text, cause) for cause, texts in REFUSALS.items() for text in texts],
    ids=ascii,
)
def test_the_cause_is_named(text, cause):
    with pytest.raises(ParseError, match=cause):
        parse_date(text)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("11 Feb 1731/2", {"reform": "IT"}, "is Gregorian in Italy"),
        ("05.11.1605", {"locale": "de"}, "order"),
        ("05/11/1605", {"order": "ymd"}, "the year comes last"),
        ("14/10/66", {"order": "dmy"}, "no century"),
        ("25/12/1642", {"order": "mdy"}, "month 25 is out of range"),
        ("25/12/1642", {"order": "DMY"}, "order must be one of"),
        ("2025/1/6(日)", {"locale": "ja"}, "was a Monday, not a Sunday"),
        ("6 มิถุนายน 2554", {"locale": "th"}, "Buddhist"),
        ("6 มิถุนายน พ.ศ. 2154", {"locale": "th"}, "Buddhist"),
        ("13/6/2200", {"locale": "th_TH"}, "Buddhist"),
        ("۱۴۰۳/۱/۶", {"locale": "fa"}, "Persian"),
        ("۱۴۰۳-۰۱-۰۶", {"locale": "ps"}, "Persian"),
        ("۶ فروردین ۱۴۰۳", {"locale": "fa"}, "Persian"),
        ("st 5.1.1700", {"locale": "sk"}, "more than one name"),
    ],
)
def test_options_do_not_make_it_guess(text, options, cause):
    with pytest.raises(CalendarError, match=cause):
        parse_date(text, **options)


@pytest.mark.parametrize(
    "text",
    ["30 Feb 1700", "13/13/1642", "00/05/1700", "1700-00-00", "1 Jan 1000000", "0/0/1700 OS"],
)
def test_a_day_that_never_was(text):
    with pytest.raises(InvalidDateError):
        parse_date(text)


def test_a_dropped_day():
    with pytest.raises(DroppedDateError):
        parse_date("5 September 1752")


@pytest.mark.parametrize("value", [None, b"14 Oct 1066", 1066])
def test_a_non_string(value):
    with pytest.raises(TypeError, match="text must be a string"):
        parse_date(value)


PIECES = [
    *"0 1 2 12 13 29 31 66 100 1700 1731 1732 1752 999999 + - / . , ( ) : T 00:00 ? th d".split(),
    *"Feb mar Sept Sat BC AD O.S. N.S. JULIAN the de er 年 月 日 紀元前 tháng (e)ko ٣".split(),
    *[" "] * 12,
]


@given(
    st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join),
    reforms,
    st.sampled_from([None, "dmy", "mdy", "ymd"]),
    st.sampled_from([None, "es", "ja", "vi", "eu", "lv"]),
)
def test_nothing_but_a_calendar_error_escapes(text, reform, order, locale):
    try:
        date = parse_date(text, reform, order=order, locale=locale)
    except CalendarError:
        return
    assert parse_date(format_date(date), reform) == date
