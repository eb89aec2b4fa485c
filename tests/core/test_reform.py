import datetime
import re

import attrs
import pytest

from calendrics import (
    BRITAIN,
    GREGORIAN,
    ITALY,
    JULIAN,
    CalendarError,
    Date,
    DroppedDateError,
    InvalidDateError,
    Reform,
    UnknownReformError,
    Weekday,
    Year,
    days_in_month,
    days_in_year,
)
from calendrics._core._place_names import NAMES
from calendrics._core._switches import SWEDISH_YEARS, counts_after_gaps
from tests.oracles import PLACES, as_label


def test_all_places_are_listed():
    assert [reform.code for reform in Reform.all()] == list(PLACES)


@pytest.mark.parametrize("row", PLACES.values(), ids=PLACES)
def test_each_place(row):
    reform = Reform.of(row["code"].swapcase())
    assert reform is Reform.of(row["name"].upper())
    assert (reform.code, reform.name, str(reform)) == (row["code"], row["name"], row["name"])
    assert reform.last_julian == as_label(row["last_julian"])
    assert reform.first_gregorian == as_label(row["first_gregorian"])
    for doubt in ("disputed", "one source", "varies by region"):
        assert (doubt in reform.note.lower()) == (doubt == row["confidence"])


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Great Britain", "GB"),
        ("Wales", "GB"),
        ("U.S.A.", "US"),
        ("Bohemia", "CZ"),
        ("Holland", "NL-ZH"),
        ("Zürich", "CH-ZH"),
        ("Zu\u0308rich", "CH-ZH"),
        (" the  Netherlands\n", "NL"),
        ("Wurzburg", "wurzburg"),
        ("TÜRKİYE", "TR"),
        ("Sverige", "SE"),
        ("Deutschland", "DE"),
        ("Sachsen", "saxony"),
        ("РОССИЯ", "RU"),
        ("Ελλάδα", "GR"),
        ("Preussen", "prussia"),
        ("Noord Holland", "NL-NH"),
    ],
)
def test_other_names(name, code):
    assert Reform.of(name).code == code


def test_no_name_is_two_places():
    assert {name: Reform.of(name).code for name in NAMES} == NAMES


def test_a_note_says_which_day_its_dates_are():
    for reform in Reform.all():
        if re.search(r"\d{4}-\d\d-\d\d", reform.note) and reform.code != "SE":
            assert re.search("last Julian day|first Gregorian day", reform.note), reform.code


def test_the_constants():
    assert Reform.of("uk") is Reform.of("Britain") is BRITAIN is Reform.of(BRITAIN)
    assert (Reform.of("julian"), Reform.of("GREGORIAN"), Reform.of("it")) == (
        JULIAN,
        GREGORIAN,
        ITALY,
    )
    for reform in (JULIAN, GREGORIAN):
        assert reform.last_julian is reform.first_gregorian is None


def test_reforms_that_label_every_day_alike_are_equal():
    assert len({BRITAIN, Reform.of("US"), Reform.starting(1752, 9, 14)}) == 1
    assert Reform.of("SE") == Reform.of("FI") != Reform.starting(1753, 3, 1)
    assert JULIAN != GREGORIAN


def test_swedens_own_calendar():
    date = Date(1712, 2, 30, "SE")
    assert (date.weekday, date.julian_day) == (Weekday.FRIDAY, 2346425)
    assert days_in_month(1700, 2, "SE") == 28
    labels = [(1700, 2, 28), (1700, 3, 1), (1712, 2, 30), (1712, 3, 1), (1753, 3, 1)]
    calendars = ["julian", "swedish", "swedish", "julian", "gregorian"]
    assert [Date(*label, "FI").calendar for label in labels] == calendars


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("Rusia", "did you mean 'Russia'"),
        ("Untied Kingdom", "did you mean 'United Kingdom'"),
        ("Stockholm", r"'Stockholm': Reform\.all"),
        ("Lietuva", "three times"),
        ("Croatia", r"'Croatia': Reform\.all"),
        ("Iran", r"'Iran': Reform\.all"),
        ("standard", "'standard' and its 'gregorian' are ITALY"),
        ("proleptic_gregorian", "'proleptic_gregorian' is GREGORIAN"),
        ("360_day", "use cftime"),
        pytest.param("Russia" * 10**6, r"\.\.\.: Reform\.all", id="overlong"),
        ("", r"unknown reform '': Reform\.all"),
        ("cn", "China.*lunisolar"),
        ("Japan", "lunisolar"),
        ("LT", "three times"),
        ("US-AK", "two Fridays"),
    ],
)
def test_an_unknown_place(name, message):
    with pytest.raises(UnknownReformError, match=message):
        Date(2000, 1, 1, name)


@pytest.mark.parametrize("value", [None, 1752, b"GB"])
def test_a_reform_of_the_wrong_type(value):
    with pytest.raises(TypeError, match="reform must be a Reform, or a code or name"):
        Date(2000, 1, 1, value)


def test_the_earliest_and_latest_custom_reforms():
    assert Reform.starting(1582, 10, 15) == ITALY
    latest = Reform.starting(2999, 12, 31)
    assert latest.last_julian == (2999, 12, 10)  # the calendars are 20 days apart from 2900
    with pytest.raises(DroppedDateError, match="under the reform 'Gregorian from 2999-12-31'"):
        Date(2999, 12, 11, latest)


@pytest.mark.parametrize("label", [(1582, 10, 14), (3000, 1, 1), (1700, 2, 29), (1700, 13, 1)])
def test_an_impossible_first_day(label):
    with pytest.raises(InvalidDateError):
        Reform.starting(*label)


@pytest.mark.parametrize(
    ("switch", "before"),
    [(None, "swedish"), ((1705, 1, 1), "swedish"), ((1800, 1, 1), "gregorian"), (None, "roman")],
)
def test_a_damaged_stored_reform_is_refused(switch, before):
    with pytest.raises(CalendarError, match=before):
        Reform("XX", "Nowhere", "", switch, before)


def test_a_reform_is_frozen_but_can_be_renamed():
    with pytest.raises(attrs.exceptions.FrozenInstanceError):
        BRITAIN.name = "Albion"
    renamed = attrs.evolve(BRITAIN, name="Albion")
    assert (renamed.name, renamed) == ("Albion", BRITAIN)


def test_repr_stays_true_when_the_table_disagrees():
    for code in ("RU", "SE"):
        stored = attrs.evolve(Reform.of(code), first_gregorian=(1900, 1, 1))
        assert eval(repr(stored)) == stored != Reform.of(code)


def test_a_town_is_told_to_give_its_country():
    with pytest.raises(UnknownReformError, match="give the country or territory"):
        Reform.of("London")


@pytest.mark.parametrize(
    ("place", "year"), [("England", 1752), ("Scotland", 1752), ("Florence", 1582), ("Venice", 1582)]
)
def test_a_place_with_a_start_of_the_year_has_a_reform(place, year):
    assert Reform.of(place).first_gregorian[0] == year


@pytest.mark.parametrize("name", ["India", "Brazil", "Peru", "New Zealand", "Stockholm"])
def test_a_place_that_is_not_listed_gets_both_ways_out(name):
    advice = "is not listed: give the country .* whose people kept the record, or 'gregorian'"
    with pytest.raises(UnknownReformError, match=advice):
        Reform.of(name)


@pytest.mark.parametrize("name", ["Prussian", "Rusia", "Swedn"])
def test_a_misspelt_place_gets_a_hint(name):
    with pytest.raises(UnknownReformError, match=f"did you mean '{name[:3]}"):
        Reform.of(name)


@pytest.mark.parametrize("name", ["Luiks", "Xrussia"])
def test_a_short_name_or_another_initial_gets_none(name):
    with pytest.raises(UnknownReformError, match=f"{name}': Reform.all"):
        Reform.of(name)


def test_a_year_brings_its_own_reform():
    assert days_in_year(Year(1582, "IT")) == days_in_year(Year(1582, "IT"), "Spain") == 355
    with pytest.raises(CalendarError, match="has the reform of Italy, not of United Kingdom"):
        days_in_year(Year(1582, "IT"), "GB")


def test_a_reform_that_is_not_in_the_table_has_a_true_repr():
    always_julian = Reform("mine", "Mine", "", None, "julian")
    assert eval(repr(always_julian)) == always_julian


def test_a_switch_comes_after_swedens_own_calendar():
    assert (SWEDISH_YEARS[0], SWEDISH_YEARS[-1]) == (1700, 1712)
    assert Reform("x", "x", "", (1713, 1, 1), "swedish").last_julian == (1712, 12, 20)
    with pytest.raises(CalendarError, match="cannot have the switch"):
        Reform("x", "x", "", (1712, 12, 31), "swedish")


@pytest.mark.parametrize(
    ("code", "days"),
    [("GB", [(1752, 9, 14)]), ("SE", [(1700, 3, 11), (1753, 3, 1)]), ("julian", [])],
)
def test_the_days_after_gaps(code, days):
    # `datetime`'s day 1 is count 3.
    assert counts_after_gaps(Reform.of(code)) == {
        datetime.date(*day).toordinal() + 2 for day in days
    }


def test_a_gap_that_ends_a_year_is_in_that_year():
    assert days_in_year(1582, "BE") == 355
    with pytest.raises(InvalidDateError, match="did not exist"):
        Date(1582, 12, 25, "BE")
