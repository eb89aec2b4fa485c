"""The answers, held against the stepper, the scalar functions and other software's cases."""

import pickle
import threading
import tracemalloc

import cftime
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from calendrics import (
    GREGORIAN,
    ITALY,
    CalendarError,
    Date,
    DroppedDateError,
    InvalidDateError,
    Month,
    Reform,
    YearStart,
    arrays,
    weekday,
)
from calendrics._customs._year_start import years_meant
from tests.oracles import PLACES, STYLES, walk, walk_over_gaps
from tests.strategies import reforms, years

EPOCH = 719_163


def assert_agrees(days, reform, repeats=1):
    ordinals, labels = (np.tile(np.array(each).T, repeats) for each in zip(*days, strict=True))
    assert np.array_equal(arrays.from_datetime64(ordinals - EPOCH, reform), labels)
    assert np.array_equal(arrays.to_datetime64(*labels, reform).view(np.int64), ordinals - EPOCH)
    assert np.array_equal(arrays.weekday(*labels, reform), ordinals % 7)


def scalar_answers(label, reform, gap):
    """The weekday and the day, or None twice."""
    try:
        answer = weekday(*label, reform, gap)
    except InvalidDateError:
        return None, None
    near = Month(*label[:2], reform)
    later = next((date for date in near if date.day >= label[2]), None) or (near + 1).first
    day = later if later.weekday == answer else later.add(days=-1)
    return answer, day.toordinal() - EPOCH


def assert_equals_scalars(labels, reform):
    columns = np.array(labels).T
    for gap in ("next", "previous", "raise"):
        weekdays, days = zip(*(scalar_answers(each, reform, gap) for each in labels), strict=True)
        options = {"gap": gap, "errors": "coerce"}
        assert arrays.weekday(*columns, reform, **options).tolist() == list(weekdays)
        result = arrays.to_datetime64(*columns, reform, **options)
        assert np.array_equal(result, np.array(days, "datetime64[D]"), equal_nan=True)
    assert arrays.is_valid(*columns, reform).tolist() == [day is not None for day in days]


@pytest.mark.parametrize("code", PLACES)
def test_every_day_and_label_around_each_gap(code):
    assert_agrees(walk_over_gaps(code), code)
    months = {(year, 2) for year in (1700, 1712)}
    for column in ("last_julian", "first_gregorian"):
        months.add(tuple(map(int, PLACES[code][column].split("-")[:2])))
    assert_equals_scalars([(*month, day) for month in sorted(months) for day in range(33)], code)


@pytest.mark.exhaustive
@pytest.mark.parametrize("code", ["SE", "GB", "IT"])
def test_every_day_in_the_table_and_just_outside_it(code):
    assert_agrees(list(walk(code, -1, 2401)), code)


def test_a_long_column_with_places_gaps_and_distant_rows():
    codes = ["SE", "GB", "julian", "gregorian", None]
    edges = [(1, 1, 1), (1700, 3, 11), (1712, 3, 11), (1752, 9, 14), (2400, 1, 1), (-9000, 1, 1)]
    days = [Date(*edge, GREGORIAN).toordinal() + step for edge in edges for step in (-1, 0, 1)]
    rows = [(day, code) for day in [*days, None] for code in codes]
    expected = [
        (date.year, date.month, date.day) if day is not None and code else (None,) * 3
        for day, code in rows
        for date in [Date.fromordinal(day or 0, code or "GB")]
    ]
    column = np.array([day if day is None else day - EPOCH for day, _ in rows], "datetime64[D]")
    column, places = np.tile(column, 3000), pd.Categorical([code for _, code in rows] * 3000)

    def last_rows(reform):
        fields = arrays.from_datetime64(column, reform)
        return [*zip(*(field[-len(rows) :].tolist() for field in fields), strict=True)]

    assert last_rows(places) == expected
    for index, code in enumerate(codes[:-1]):
        assert last_rows(code)[index :: len(codes)] == expected[index :: len(codes)]


def test_a_long_column_with_few_distant_rows():
    days = np.zeros(300_000, "datetime64[s]")
    days[[5, 6, -1]] = "9999-12-31", "NaT", "-9000-01-01"
    year = arrays.from_datetime64(days, [GREGORIAN])[0]
    assert (year[4:7].tolist(), year[-1]) == ([1970, 9999, None], -9000)


def test_bad_rows_in_both_threads_halves():
    days = np.zeros(2_000_000, np.int64)
    days[[700_000, -1]] = 2**40, -(2**63)
    with pytest.raises(InvalidDateError, match=r"row 700000: .* 2 of 2000000 rows"):
        arrays.from_datetime64(days)


@given(
    st.sampled_from([None, *STYLES, "England", YearStart("pisan", until=1712)]),
    st.sampled_from(["raise", "next", "previous"]),
    st.lists(st.from_type(Date), min_size=1, max_size=6),
    st.sampled_from([-1, 0, 1, 5508]),
    st.integers(0, 3),
)
def test_each_row_with_its_place_and_start_equals_its_scalar_twin(start, gap, near, years, days):
    rows = [(date.year + years, date.month, date.day + days, date.reform) for date in near]
    rows += [(1700 + years, 2, 29, "SE"), (1551, 4, 1, "FR"), (1712, 2, 27 + days, "FI")]

    def twin(year, month, day, reform):
        label, reform = (year, month, day), Reform.of(reform)
        ours = years_meant(YearStart.of(start or "january"), label, reform)
        return scalar_answers((ours[0], month, day), reform, gap) if len(ours) == 1 else (None,) * 2

    weekdays, days = zip(*(twin(*row) for row in rows), strict=True)
    columns = [*zip(*rows, strict=True)]
    options = {"gap": gap, "errors": "coerce", "year_start": start}
    assert arrays.weekday(*columns, **options).tolist() == [*weekdays]
    result = arrays.to_datetime64(*columns, **options)
    assert np.array_equal(result, np.array(days, "datetime64[D]"), equal_nan=True)
    if gap == "raise":
        assert arrays.is_valid(*columns, year_start=start).tolist() == [d is not None for d in days]


@pytest.mark.parametrize(
    ("label", "start", "cause"),
    [((1751, 2, 1), "England", "had no 1 February"), ((1551, 4, 1), "easter", "twice")],
)
def test_a_written_date_that_is_not_one_day_is_a_bad_row(label, start, cause):
    with pytest.raises(CalendarError, match=f"row 0 .*{cause}"):
        arrays.weekday(*label, year_start=start)


@pytest.mark.parametrize("unit", ["h", "30m", "s", "ms", "us"])
def test_rebase_keeps_the_unit_and_the_time(unit):
    times = np.array(["1000-01-06T23:00", "NaT", "1000-03-06T01:00", "2024-01-01"], f"M8[{unit}]")
    expected = np.array(["1000-01-01T23:00", "NaT", "1000-03-01T01:00", "2024-01-01"], times.dtype)
    result = arrays.rebase(times.reshape(2, 2).T, ITALY, GREGORIAN, keep_time=True)
    assert (result.dtype, result.T.ravel().tolist()) == (times.dtype, expected.tolist())
    for objects in (times.tolist(), [*times]):
        assert (
            arrays.rebase(objects, ITALY, GREGORIAN, keep_time=True).tolist() == expected.tolist()
        )


@pytest.mark.parametrize(
    "time",
    [np.datetime64("1677-09-25", "ns"), np.datetime64("1700", "Y"), np.datetime64(-15000, "W")],
)
def test_a_time_that_its_unit_cannot_hold(time):
    with pytest.raises(InvalidDateError, match=r"row 0: .* does not fit"):
        arrays.rebase(time, "GB", GREGORIAN, keep_time=True)


def test_times_of_mixed_units_never_wrap():
    with pytest.raises(InvalidDateError, match="one unit"):
        arrays.rebase([np.datetime64("1000"), np.datetime64(0, "ns")], "GB", "IT", keep_time=True)


@pytest.mark.parametrize("row", [0, -1])
def test_a_missing_row_in_either_threads_half(row):
    days = np.zeros(2_000_000, "datetime64[D]")
    days[row] = "NaT"
    year = arrays.from_datetime64(days)[0]
    assert (year[row] is np.ma.masked, year.count(), year.min()) == (True, 1_999_999, 1970)


def test_a_long_column_where_no_thread_can_start(monkeypatch):
    def refuse(thread):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert (arrays.from_datetime64(np.zeros(2_000_000, "datetime64[s]"))[0] == 1970).all()


@given(reforms, st.data())
def test_labels_anywhere_equal_the_scalars(reform, data):
    labels = st.tuples(years(reform, 1_000_001), st.integers(-1, 17), st.integers(-1, 33))
    assert_equals_scalars(data.draw(st.lists(labels, min_size=1, max_size=20)), reform)


@given(st.from_type(Date), reforms)
def test_days_anywhere_equal_the_scalars(date, target):
    day = date.toordinal() - EPOCH
    assert arrays.from_datetime64(day, date.reform) == (date.year, date.month, date.day)
    month = Month(date.year, date.month, target)
    expected = next((each for each in month if each.day >= date.day), None) or (month + 1).first
    assert arrays.rebase(day, date.reform, target).view(np.int64) == expected.toordinal() - EPOCH


def test_sparks_cases():
    repaired = arrays.rebase([-719164, -354280, -354221], ITALY, GREGORIAN)
    assert repaired.astype(str).tolist() == ["0001-01-01", "1000-01-01", "1000-03-01"]
    gap = np.arange("1582-10-05", "1582-10-15", dtype="datetime64[D]")
    assert (arrays.rebase(gap, GREGORIAN, ITALY) == np.datetime64("1582-10-15")).all()


def test_climate_files():
    epoch = arrays.to_datetime64(1, 1, 1, ITALY)
    assert arrays.from_datetime64(epoch + np.timedelta64(725_738, "D"), ITALY) == (1988, 1, 1)
    assert arrays.from_datetime64(epoch + np.timedelta64(17_735_808, "h"), ITALY) == (2024, 4, 15)
    offsets = np.arange(0, 800_000, 101)
    expected = cftime.num2date(offsets, "days since 0001-01-01", "standard")
    labels = arrays.from_datetime64(epoch + offsets.astype("timedelta64[D]"), ITALY)
    assert np.transpose(labels).tolist() == [[day.year, day.month, day.day] for day in expected]


def test_result_types():
    assert arrays.weekday([1], 1, 1).dtype == np.int8
    assert arrays.is_valid([1], 1, 1).dtype == np.bool_
    assert arrays.to_datetime64([1], 1, 1).dtype == arrays.rebase([1], "GB", "RU").dtype == "M8[D]"
    assert {(type(field), field.dtype) for field in arrays.from_datetime64([1])} == {
        (np.ndarray, np.dtype(np.int32))
    }


def test_an_error_names_the_first_bad_row_and_counts_them_all():
    day = np.full(200_000, 2.0)
    day[[10, 70_000, 70_001, 199_999]] = np.nan, 5, 99, 2.5
    with pytest.raises(DroppedDateError, match=r"row 70000 \(1752, 9, 5\).*3 of 200000 rows"):
        arrays.to_datetime64(1752, 9, day)
    with pytest.raises(InvalidDateError, match=r"row \(1, 0\).*month 13.*2 of 4 rows"):
        arrays.weekday(2000, [[1], [13]], [1, 2])
    with pytest.raises(InvalidDateError, match=r"day 2\.5 is not a whole number\. 1 of 1 rows is"):
        arrays.weekday(2000, 1, 2.5)


@pytest.mark.parametrize("reform", ["GB", "julian", "gregorian"])
def test_the_ends_of_the_range(reform):
    first, last = (
        Date(*end, reform).toordinal() - EPOCH for end in [(-999_999, 1, 1), (999_999, 12, 31)]
    )
    assert arrays.from_datetime64([first, last], reform)[0].tolist() == [-999_999, 999_999]
    for beyond in (first - 1, last + 1):
        with pytest.raises(InvalidDateError, match=f"row 1: {beyond} is out of range"):
            arrays.rebase([0, beyond], reform, ITALY)


def test_bad_options():
    with pytest.raises(CalendarError, match="errors must be one of"):
        arrays.weekday(1, 1, 1, errors="ignore")
    with pytest.raises(CalendarError, match="gap must be one of"):
        arrays.to_datetime64(1, 1, 1, gap="later")
    with pytest.raises(CalendarError, match="do not broadcast"):
        arrays.is_valid([1, 2], [1, 2, 3], 1)


@pytest.mark.parametrize(
    "call",
    [
        lambda column: arrays.weekday(column, 1, 1, "NL-DR"),
        lambda column: arrays.to_datetime64(column, 1, 1, "AT-2", errors="coerce"),
        lambda column: arrays.from_datetime64(column, "HU"),
        lambda column: arrays.from_datetime64(column, np.broadcast_to("SE", 1)),
        lambda column: arrays.rebase(column, "FI", "UA"),
    ],
)
@pytest.mark.parametrize("dtype", [np.int16, np.float32])
def test_working_memory_is_bounded(call, dtype):
    column = np.full((12_000_000,), 1999, dtype)[::2]
    tracemalloc.start()
    result = call(column)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (
        peak - sum(part.nbytes for part in (result if type(result) is tuple else [result])) < 16e6
    )


@pytest.mark.parametrize(("unit", "first_year"), [("s", 2001), ("W", 2002), ("M", 2003)])
def test_working_memory_for_times_includes_a_new_reforms_tables(unit, first_year):
    column = np.full(2_000_000 if unit == "s" else 200_000, 1999).view(f"datetime64[{unit}]")
    tracemalloc.start()
    arrays.from_datetime64(column, Reform.starting(first_year, 1, 1))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak - 12 * len(column) < 16e6


@pytest.mark.parametrize("unit", ["D", "W", "7h"])
def test_a_long_column_of_mostly_distant_rows_with_gaps(unit):
    times = np.arange(100_000, 3_100_000, 10).view(f"datetime64[{unit}]")
    times[::7] = "NaT"
    year = arrays.from_datetime64(times, GREGORIAN)[0]
    assert (year.mask == np.isnat(times)).all()
    assert (year == times.astype("datetime64[Y]").view(np.int64) + 1970).all()


def test_functions_pickle_by_their_public_names():
    assert pickle.dumps(arrays.rebase, 0).startswith(b"ccalendrics.arrays\nrebase\n")


@pytest.mark.parametrize("dtype", [np.int32, np.int64, np.float64])
@pytest.mark.parametrize("year", [-999_999, 999_999])
def test_the_outermost_years_are_valid_beside_one_too_far(dtype, year):
    years = np.array([year, year + np.sign(year)], dtype)
    assert arrays.is_valid(years, 1, 1).tolist() == [True, False]


@pytest.mark.parametrize(("edge", "step"), [("-999999-01-01", -1), ("999999-12-31", 1)])
def test_the_outermost_days_have_labels(edge, step):
    day = np.datetime64(edge)
    years, _, _ = arrays.from_datetime64(np.array([day]), GREGORIAN)
    assert years.tolist() == [999_999 * step]
    with pytest.raises(CalendarError, match="row 1"):
        arrays.from_datetime64(np.array([day, day + np.timedelta64(step, "D")]), GREGORIAN)


@pytest.mark.parametrize(
    ("start", "written", "day"),
    [
        ("England", (1731, 3, 24), "1732-03-24"),
        ("England", (1731, 3, 25), "1731-03-25"),
        ("pisan", (1731, 3, 24), "1731-03-24"),
        ("pisan", (1731, 3, 25), "1730-03-25"),
        ("christmas", (1731, 12, 24), "1731-12-24"),
        ("christmas", (1731, 12, 25), "1730-12-25"),
        (YearStart("christmas", until=1710), (1710, 12, 25), "1709-12-25"),
        (YearStart("christmas", until=1710), (1712, 12, 25), "1712-12-25"),
    ],
)
def test_a_year_turns_on_its_own_first_day(start, written, day):
    year, month, number = written
    days = arrays.to_datetime64([year], month, number, GREGORIAN, year_start=start)
    assert str(days[0]) == day


def test_a_start_of_the_year_at_the_ends_of_the_range():
    # A year from 25 March runs on into our next, and Pisa's began in the year before ours.
    assert arrays.is_valid(999_999, [4, 2], 1, year_start="lady day").tolist() == [True, False]
    assert arrays.is_valid(-999_999, [2, 4], 1, year_start="pisan").tolist() == [True, False]
