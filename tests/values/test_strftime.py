import datetime
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import GREGORIAN, CalendarError, Date, Month


@given(st.dates(datetime.date(1001, 1, 1)))
def test_directives_match_datetime(day):
    pattern = "%Y %C %y %m %d %e %j %w %u %U %W %G %g %V %A %a %B %b %h %F %D %x%n%t%% é"
    assert Date.from_date(day, GREGORIAN).strftime(pattern) == day.strftime(pattern)


@pytest.mark.skipif(sys.platform != "linux", reason="the flags and widths are glibc's")
@given(st.dates(datetime.date(1001, 1, 1)))
def test_times_widths_and_modifiers_match_datetime(day):
    pattern = "%c|%H %M %S %I %k %l %p %P %f %z %Z|%r %R %T %X|%OB %Ob %Od %EY %Ec|%-H %_M"
    pattern += "|%4Y %6Y %_6Y %1d %4d %-4d %4e %12B %012b %^12A %^c %12F"
    assert Date.from_date(day, GREGORIAN).strftime(pattern) == day.strftime(pattern)


def test_a_month_formats():
    month = Month(1752, 9)
    assert f"{month:%B %Y}|{month}|{month:>8}" == "September 1752|1752-09| 1752-09"


@pytest.mark.parametrize(
    ("date", "pattern", "expected"),
    [
        (Date(1712, 2, 30, "SE"), "%A %d %B %Y", "Friday 30 February 1712"),
        (Date(1752, 9, 14), "%j %G-W%V-%u", "247 1752-W36-4"),
        (Date(66, 1, 5), "%Y %-Y|%-d|%#d|%_m|%0e|%^b", "0066 66|5|5| 1|05|JAN"),
        (Date(-43, 3, 15), "%Y %F", "-0043 -0043-03-15"),
    ],
)
def test_the_label_is_written(date, pattern, expected):
    assert date.strftime(pattern) == f"{date:{pattern}}" == expected


def test_a_spec_without_directives_pads_the_label():
    assert f"{Date(1732, 2, 11)}|{Date(1732, 2, 11):>12}" == "1732-02-11|  1732-02-11"


@pytest.mark.parametrize("pattern", ["%Y-%Q", "%s", "%9999d", "100%", "%-"])
def test_an_unknown_directive(pattern):
    with pytest.raises(CalendarError, match="is not a date directive"):
        Date(2000, 1, 1).strftime(pattern)


def test_a_pattern_of_the_wrong_type():
    with pytest.raises(TypeError, match="pattern must be a string"):
        Date(2000, 1, 1).strftime(b"%Y")
