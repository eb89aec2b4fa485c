"""What the manual's comparison says of other software."""

import calendar
import datetime
import re

import cftime
import pytest
from convertdate import gregorian, julian, utils

from tests.oracles import ncal, output_of


def test_ruby():
    code = """
    puts Date.new(1066, 10, 14).strftime("%A"), Date.valid_date?(1752, 9, 5, Date::ENGLAND)
    puts Date.valid_date?(1712, 2, 30, Date.new(1753, 3, 1).jd)
    [1930, 1931].each { |y| puts Date.new(2000, 1, 1, Date.new(y, 6, 1).jd).start == Date::ITALY }
    """
    answers = output_of("ruby", "-rdate", "-e", code).split()
    assert answers == ["Saturday", "false", "false", "false", "true"]


def test_ncal():
    assert len(re.findall(r"\d{4}-\d\d-\d\d", ncal("-p"))) == 34
    assert "14" in ncal("-S", 10, 1066).splitlines()[7].split()  # Saturday's line
    assert "30" not in ncal("-s", "SE", 2, 1712)


@pytest.mark.parametrize("make", [datetime.date, cftime.datetime, julian.legal_date])
def test_no_python_peer_has_swedens_30_february(make):
    with pytest.raises(ValueError, match=r"day|Month"):
        make(1712, 2, 30)


def test_14_october_1066():
    assert calendar.day_name[calendar.weekday(1066, 10, 14)] == "Sunday"
    in_cftime = cftime.datetime(1066, 10, 14, calendar="standard")
    assert calendar.day_name[in_cftime.dayofwk] == "Saturday"
    assert calendar.day_name[utils.jwday(julian.to_jd(1066, 10, 14))] == "Saturday"


def test_a_dropped_day():
    assert (
        datetime.date(1752, 9, 5).day == cftime.datetime(1752, 9, 5, calendar="standard").day == 5
    )
    assert julian.legal_date(1752, 9, 5) is gregorian.legal_date(1752, 9, 5) is True
    with pytest.raises(ValueError, match="is not present in the mixed Julian/Gregorian calendar"):
        cftime.datetime(1582, 10, 10, calendar="standard")
