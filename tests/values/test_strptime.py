import datetime
import re
import sys

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    CalendarError,
    Date,
    DroppedDateError,
    InvalidDateError,
    ParseError,
    Reform,
    Year,
    parse_date,
)
from tests.oracles import walk_over_gaps

# Those that `datetime` reads too.
COMMON_PATTERNS = [
    "%Y-%m-%d",
    "%Y%m%d",
    "%d%m%Y",
    "%Y/%j",
    "%Y%j",
    "%A, %d %B %Y",
    "%a %d%b%Y %I:%M %p",
    "%Y:%m:%d %H:%M:%S.%f",
    "%Y%m%d%H%M%S%f",
    "%G-W%V-%u",
    "%Y %U %w",
    "%Y %W %a",
    "%c",
]
# Those that write a day of the years 1 to 9999 so that it can be read back.
OUR_PATTERNS = [
    "%F",
    "%C%y-%m-%d",
    "%D of century %C",
    "%-d.%-m.%-Y",
    "%e %^h %_6Y%n%t100%%",
    "%6Y%m%e",
    "%12B|%4d|%EY|%14F|%r %k %l %P",
    "%Y/%-j",
    "%G-W%V-%u",
    "%Y %U %A",
    "%Y %W %w",
    "%Y %C %y %m %d %j %w %u %U %W %G %g %V",
]
moments = st.datetimes(datetime.datetime(1001, 1, 1))


@given(moments)
def test_it_reads_what_datetime_writes(moment):
    for pattern in COMMON_PATTERNS:
        text = moment.strftime(pattern)
        assert Date.strptime(text, pattern, GREGORIAN).to_date() == moment.date()


@given(
    moments, st.sampled_from(COMMON_PATTERNS), st.integers(0, 30), st.text("019 -:a", max_size=2)
)
@example(datetime.datetime(2026, 1, 5), "%Y-%m-%d", 5, "")
def test_a_text_with_a_slip_is_refused_or_read_as_datetime_reads_it(moment, pattern, index, slip):
    text = moment.strftime(pattern)
    index %= len(text)
    text = text[:index] + slip + text[index + 1 :]
    try:
        date = Date.strptime(text, pattern, GREGORIAN)
    except CalendarError:
        return
    if not re.search(r"60(\.| \d{4}$|\d{0,6}$)", text):  # datetime has no leap second
        assert date.to_date() == datetime.datetime.strptime(text, pattern).date()


@given(st.builds(Date.from_date, st.dates(), st.from_type(Reform)))
@example(Date(1, 1, 3))
@example(Date(66, 3, 15))
@example(Date(1712, 2, 30, "SE"))
def test_it_is_the_inverse_of_strftime(date):
    patterns = [*OUR_PATTERNS, "%c"] if date.year >= 1000 else OUR_PATTERNS
    for pattern in patterns:
        assert repr(Date.strptime(date.strftime(pattern), pattern, date.reform)) == repr(date)


@pytest.mark.parametrize("day", [datetime.date.min, datetime.date.max])
def test_the_first_and_last_days_that_datetime_has(day):
    date = Date.from_date(day, GREGORIAN)
    for pattern in OUR_PATTERNS:
        assert Date.strptime(date.strftime(pattern), pattern, GREGORIAN).to_date() == day


@pytest.mark.parametrize("year", [-999_999, -2026, -43, 0, 10_000, 20_266, 999_999])
def test_another_year_is_refused_and_the_advice_reads_it(year):
    date = Date(year, 6, 15)
    for pattern in [*OUR_PATTERNS, "%c"]:
        with pytest.raises(ParseError):
            Date.strptime(date.strftime(pattern), pattern)
    assert parse_date(date.strftime("%F")) == Date.fromisoformat(date.isoformat()) == date


@pytest.mark.parametrize(
    ("text", "pattern", "value"),
    [
        ("Fri Dec 24 10:00:00 202", "%c", "at '202'"),
        ("Thu Dec 24 10:00:00 20266", "%c", "at '20266'"),
        ("app-20261224.log", "app%Y%m%d.log", "at '-20261224.log'"),
        ("24Dec-2026", "%d%b%Y", "at '-2026'"),
        ("24/12/20266", "%d/%m/%Y", "at '20266'"),
        ("24/12/02026", "%d/%m/%Y", "at '02026'"),
        ("12.4.56789", "%d.%m.%Y", "at '56789'"),
        ("01/01/0000", "%d/%m/%Y", "the year 0 is"),
        ("00000101", "%Y%m%d", "the year 0 is"),
        ("-2026-W02-1", "%G-W%V-%u", "at '-2026-W02-1'"),
        ("20266-W02-1", "%G-W%V-%u", "at '20266-W02-1'"),
        ("0000-W02-1", "%G-W%V-%u", "the year 0 is"),
        ("9999-W52-7", "%G-W%V-%u", "the year 10000 is"),
        # datetime lacks these directives.
        ("20266-12-24", "%F", "at '20266-12-24'"),
        ("-2026-12-24", "%C%y-%m-%d", "at '-2026-12-24'"),
        ("202 66-12-24", "%C %y-%m-%d", "at '202 66-12-24'"),
        ("0000-12-24", "%C%y-%m-%d", "the year 0 is"),
        ("020266-12-24", "%6Y-%m-%d", "the year 20266 is"),
        ("24Dec-66", "%d%b%-Y", "at '-66'"),
    ],
)
def test_a_year_is_refused_as_datetime_refuses_it(text, pattern, value):
    with pytest.raises(ValueError):  # noqa: PT011
        datetime.datetime.strptime(text, pattern)
    with pytest.raises(ParseError, match=f"{re.escape(value)}.*parse_date.*fromisoformat"):
        Date.strptime(text, pattern)


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("Fri Dec 24 10:00:00 0202", "%c"),
        ("app-20261224.log", "app-%Y%m%d.log"),
        ("24Dec-2026", "%d%b-%Y"),
    ],
)
def test_a_year_is_read_as_datetime_reads_it(text, pattern):
    expected = datetime.datetime.strptime(text, pattern).date()
    assert Date.strptime(text, pattern, GREGORIAN).to_date() == expected


def test_white_space_is_what_datetime_takes_for_it():
    for space in filter(str.isspace, map(chr, range(sys.maxunicode + 1))):
        for in_text, in_pattern in ((space, " "), (" ", space), (space + " ", space)):
            text = "24 Dec 2026 1:00 PM".replace(" ", in_text)
            pattern = "%d %b %Y %I:%M %p".replace(" ", in_pattern)
            expected = datetime.datetime.strptime(text, pattern).date()
            assert Date.strptime(text, pattern).to_date() == expected


@pytest.mark.parametrize("first", ["%H", "%k"])
@pytest.mark.parametrize("second", ["%H", "%k", "%I", "%l", "%p", "%P", "%I %p"])
def test_just_those_hours_agree_that_datetime_writes_together(first, second):
    def write(hour, pattern):
        portable = pattern.replace("%k", "%H").replace("%l", "%I").replace("%P", "%p")
        return datetime.time(hour).strftime(portable)

    for hour in range(24):
        for other in range(24):
            text = f"2026-12-24 {write(hour, first)} {write(other, second)}"
            if write(hour, second) == write(other, second):
                assert Date.strptime(text, f"%F {first} {second}") == Date(2026, 12, 24)
            else:
                with pytest.raises(ParseError, match=r"one field|24-hour clock"):
                    Date.strptime(text, f"%F {first} {second}")


@pytest.mark.exhaustive
@pytest.mark.parametrize("reform", Reform.all(), ids=str)
def test_it_is_the_inverse_on_each_day_near_each_reform(reform):
    year, _, _ = reform.first_gregorian
    for date in (*Year(year - 1, reform), *Year(year, reform)):
        assert {Date.strptime(date.strftime(one), one, reform) for one in OUR_PATTERNS} == {date}


@pytest.mark.parametrize("code", ["GB", "SE", "CH-ZH"])
def test_labels_and_days_of_the_year_against_a_walk(code):
    numbers = {}
    for ordinal, (year, month, day) in walk_over_gaps(code):
        numbers[year] = numbers.get(year, 0) + 1
        assert Date.strptime(f"{day}/{month}/{year}", "%d/%m/%Y", code).toordinal() == ordinal
        assert Date.strptime(f"{year}/{numbers[year]}", "%Y/%j", code).toordinal() == ordinal
    for year, length in numbers.items():
        with pytest.raises(InvalidDateError, match=f"from day 1 to day {length} in"):
            Date.strptime(f"{year}/{length + 1}", "%Y/%j", code)


@pytest.mark.parametrize("pattern", ["%G %V %w", "%Y %U %w", "%Y %W %w"])
@pytest.mark.parametrize("year", range(2020, 2027))
def test_just_those_weeks_are_read_that_datetime_writes(pattern, year):
    days = [datetime.date(year, 1, 1) + datetime.timedelta(step) for step in range(-7, 373)]
    written = {day.strftime(pattern): day for day in days}
    for text in (f"{year} {week:02} {day}" for week in (0, 1, 52, 53, 54) for day in range(7)):
        if text in written:
            assert Date.strptime(text, pattern).to_date() == written[text]
        else:
            with pytest.raises(InvalidDateError, match=f"the year {year} has no"):
                Date.strptime(text, pattern)


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("2026/5", "%Y/%j"),
        ("5/1/2026", "%d/%m/%Y"),
        ("MON  5\tjan 2026", "%a %d %b %Y"),
        (" 5 Jan 2026", "%e %b %Y"),
        ("2026-01-05t23:59:60Z", "%Y-%m-%dT%H:%M:%SZ"),
        ("2026-01-05 0:0:0.5", "%F %T.%f"),
        ("2026-01-05 01 pm, 1 PM", "%F %I %p, %l %P"),
        ("2026-01-05 .5 .500", "%F .%f .%f"),
        ("20260105235959123", "%Y%m%d%H%M%S%f"),
        ("IMG_20260105.jpg (1)", "IMG_%Y%m%d.jpg (1)"),
        ("2026年1月5日", "%Y年%m月%d日"),
        ("5\xa0Jan\xa02026", "%d\xa0%b\xa0%Y"),
        ("2026-01-05 (26)", "%F (%y)"),
        ("2026-01-05 20", "%F %C"),
        ("2026-W02-1 (26)", "%G-W%V-%u (%y)"),
        ("2026-W02-1 20", "%G-W%V-%u %C"),
        ("2026-01-005", "%04Y-%m-%03d"),
        ("2026 Jan 5", "%Y %0b %d"),
        ("2026-01-05000", "%Y-%m-%d000"),
    ],
)
def test_it_is_read(text, pattern):
    assert Date.strptime(text, pattern).isoformat() == "2026-01-05"


@pytest.mark.parametrize(
    ("text", "pattern", "cause"),
    [
        ("", "%F", "expected 4 digits for %Y at its end"),
        ("5/1/26", "%d/%m/%Y", "expected 4 digits for %Y at '26'"),
        ("5/1/202", "%d/%m/%Y", "expected 4 digits for %Y at '202'"),
        ("20 6-1-5", "%C %y-%m-%d", "expected 2 digits for %y"),
        ("2026-01", "%F", "expected '-' at its end"),
        ("2026x01x05", "%Y.%m.%d", "expected '.' at 'x01x05'"),
        ("2026-01-055", "%F", "'5' is left over"),
        ("2026-01-05\n", "%F", r"'\n' is left over"),
        (" 2026-01-05", "%F", "expected 4 digits"),
        (" 5/1/2026", "%-d/%m/%Y", "expected a number for %d"),
        ("2026- 1-05", "%F", "expected a number for %m"),
        ("2026--1-05", "%F", "expected a number for %m"),
        ("+2026-01-05", "%F", "expected 4 digits"),
        ("٢٠٢٦-01-05", "%F", "expected 4 digits"),
        ("5Jan 2026", "%d %b %Y", "expected white space"),
        ("5\u200bJan 2026", "%d %b %Y", "expected white space"),
        ("2026-01-05T10:00+01:00", "%FT%R", "'+01:00' is left over"),
        ("2026111", "%Y%m%d", "expected all 2 digits for %d at '1'"),
        ("2026-111", "%Y-%m%2d", "expected all 2 digits for %d at '1'"),
        ("202611", "%Y%m%d", "expected all 2 digits for %d at its end"),
        ("2026 111", "%Y%m%d", "expected all 2 digits for %m"),
        ("1112026", "%-d%-m%Y", "expected all 4 digits for %Y"),
        ("2026091012", "%Y%m%d", "'12' is left over"),
        ("2026091012", "%C%y%m%d", "'12' is left over"),
        ("2026-01-500", "%Y-%m-%d00", "expected '00'"),
        ("5 Mai 2026", "%d %b %Y", "expected an English word such as 'Jan' for %b at 'Mai 2026'"),
        ("5 Jan 2026", "%d %B %Y", "such as 'January'"),
        ("5 Janus 2026", "%d %b %Y", "expected white space at 'us 2026'"),
        ("5 ſep 2026", "%d %b %Y", "an English word"),
        ("2026- Jan-5", "%Y-%b-%d", "an English word"),
        ("2026-01-05 24:00", "%F %R", "%H runs from 0 to 23, not 24"),
        ("2026-01-05 23:60", "%F %R", "%M runs from 0 to 59, not 60"),
        ("2026-01-05 23:59:61", "%F %T", "%S runs from 0 to 60, not 61"),
        ("2026-01-05 0 AM", "%F %I %p", "%I runs from 1 to 12, not 0"),
        ("2026-01-05 13 PM", "%F %I %p", "%I runs from 1 to 12, not 13"),
        ("2026-W02-0", "%G-W%V-%u", "%u runs from 1 to 7, not 0"),
        ("2026-W02-8", "%G-W%V-%u", "%u runs from 1 to 7, not 8"),
        ("2026 01 7", "%Y %U %w", "%w runs from 0 to 6, not 7"),
        ("Sun 14 Oct 1066", "%a %d %b %Y", "1066-10-14 in the United Kingdom is Sat, not Sun"),
        ("2026-01-05 6", "%F %j", "is 005, not 6"),
        ("2026-01-05 Feb", "%F %b", "%m is 01 but %b is Feb"),
        ("2026-01-05 13 14", "%F %H %H", "%H is 13 but %H is 14"),
        ("2026-01-05 13:00 13:01", "%F %R %R", "%M is 00 but %M is 01"),
        ("2026-01-05 1 2", "%F %S %S", "%S is 1 but %S is 2"),
        ("2026-01-05 .5 .05", "%F .%f .%f", "%f is 5 but %f is 05"),
        ("2026-01-05 1 2", "%F %I %l", "%I is 1 but %l is 2"),
        ("2026-01-05 AM pm", "%F %p %P", "%p is AM but %P is pm"),
        ("2026-01-05 13:00 AM", "%F %H:%M %p", "13 of the 24-hour clock is not AM: check the text"),
        ("2026-01-05 01:00 PM", "%F %H:%M %p", "is not PM: write %I"),
        ("2026-01-05 12:00 AM", "%F %H:%M %p", "is not AM: write %I"),
        ("2026-01-05 1926", "%F %C%y", "%C of 2026-01-05 in the United Kingdom is 20, not 19"),
        ("2026/5 2", "%Y/%j %m", "is 01, not 2"),
    ],
)
def test_a_text_that_does_not_fit(text, pattern, cause):
    with pytest.raises(ParseError, match=re.escape(cause)):
        Date.strptime(text, pattern)


@pytest.mark.parametrize(
    ("text", "pattern", "error", "cause"),
    [
        ("1752-09-05", "%F", DroppedDateError, "did not exist"),
        ("1900-02-29", "%F", InvalidDateError, "day 29 is out of range"),
        ("2026-13-01", "%F", InvalidDateError, "month 13"),
        ("2026/0", "%Y/%j", InvalidDateError, "day 0 is out of range"),
    ],
)
def test_a_day_that_never_was(text, pattern, error, cause):
    with pytest.raises(error, match=cause):
        Date.strptime(text, pattern)


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        *[(one, "century is never guessed") for one in ("%d/%m/%y", "%D", "%x", "%y%j")],
        *[(one, "does not fix one day") for one in ("", "%Y-%m", "%d %b", "%Y-%M-%d", "%C%y")],
        *[
            (one, "does not fix")
            for one in ("%G-%m-%d", "%Y-W%V-%u", "%G-W%V", "%Y %U", "%C-%m-%d")
        ],
        *[(f"%F %{zone}", "is a time zone") for zone in ("z", ":z", "Z")],
        ("%F %Q", "is not a date directive"),
        ("%-d%04b%Y", "padded with zeros"),
    ],
)
def test_a_pattern_is_refused_whatever_the_text(pattern, cause):
    with pytest.raises(CalendarError, match=cause) as caught:
        Date.strptime("2026-01-05", pattern)
    assert type(caught.value) is CalendarError


def test_arguments_of_the_wrong_type():
    with pytest.raises(TypeError, match="text must be a string, not the bytes"):
        Date.strptime(b"2026-01-05", "%F")
    with pytest.raises(TypeError, match="pattern must be a string, not the list"):
        Date.strptime("2026-01-05", ["%F"])
