"""What we write is read back, and no text brings anything but a date or our own error."""

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from calendrics import (
    CalendarError,
    Date,
    Month,
    ParseError,
    When,
    YearStart,
    parse_date,
    parse_when,
)
from calendrics.formatting import format_date
from tests.oracles import STYLES
from tests.strategies import dates, reforms, texts, whens


@given(st.from_type(Date))
def test_a_label_reads_back(date):
    assert parse_date(str(date), date.reform) == date


GAPS = st.sampled_from([" ", ", ", ",", ".", ". ", "-", " - ", "\u2013", "\u2014", "\n", "\u202f"])


@given(st.from_type(Date).filter(lambda date: date.year > 0), GAPS, GAPS, st.booleans())
def test_separators_and_case_do_not_matter(date, first, second, upper):
    for pattern in ("%d{}%B{}%Y", "%b{}%-d{}%Y", "%Y{}%m{}%d"):
        text = date.strftime(pattern.format(first, second))
        assert parse_date(text.upper() if upper else text, date.reform) == date


@given(
    dates(limit=990_000),
    st.sampled_from([*STYLES, "England", "Venice", YearStart("pisan", until=1752)]),
    st.booleans(),
    st.sampled_from([None, "de", "th"]),
)
def test_what_is_written_reads_back_or_is_repeated(date, start, dual, locale):
    if start == "byzantine" and date.year < 1:
        date = Date(1, date.month, 1, date.reform)
    dual = dual and YearStart.of(start).style in ("lady day", "march", "easter")
    options = {"locale": locale, "year_start": start}
    text = format_date(date, dual=dual, **options)
    when = parse_when(text, date.reform, **options)
    assert date in when
    if when.exact:
        assert parse_date(text, date.reform, **options) == date
    else:
        with pytest.raises(ParseError, match="had the day twice"):
            parse_date(text, date.reform, **options)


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


PIECES = [
    *"0 1 2 12 13 29 31 66 100 1700 1731 1732 1752 999999 + - / . , ( ) : T 00:00 ? th d".split(),
    *"Feb mar Sept Sat BC AD O.S. N.S. JULIAN the de er 年 月 日 紀元前 tháng (e)ko ٣".split(),
    *"Easter Kal. Dom. after eve St Thomas day feria XII Id. octave --0721 XXXX".split(),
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


@given(whens())
@example(parse_when("1 July 1690 O.S. - 20 July 1690 N.S."))
@example(When(Date(1690, 7, 10, "gregorian"), "from", Date(1690, 7, 5, "julian")))
@example(When(Month(1690, 7), "between", Month(1690, 7, "gregorian")))
def test_str_of_mixed_calendars_keeps_its_bounds(when):
    again = parse_when(str(when), when.value.reform)
    assert (again.earliest, again.latest) == (when.earliest, when.latest)
