"""The manual's own recipes, on input beyond its examples."""

import datetime
import doctest
import sqlite3
from calendar import day_name
from collections import Counter
from contextlib import closing
from xml.etree.ElementTree import fromstring

import cftime
import holidays
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pydantic
import pytest
import sqlalchemy as sa
from dateutil.relativedelta import relativedelta
from hypothesis import example, given, settings
from hypothesis import strategies as st
from sqlalchemy import orm

from calendrics import GREGORIAN, Date, Month, When, Year, arrays, parse_when
from calendrics.interchange import to_json
from tests.strategies import dates, periods, reforms, whens
from tests.test_manual import DOCS


def recipes(page, last_name):
    """Run the page's text up to the definition of that name, and give all that it defines."""
    scope = {"__name__": "recipe"}
    for block in doctest.DocTestParser().get_examples((DOCS / page).read_text(encoding="utf-8")):
        if not block.want:
            exec(block.source, scope)
        if last_name in scope:
            return scope
    raise LookupError(last_name)


def recipe(page, name):
    return recipes(page, name)[name]


read_spark, cf_labels = (recipe("big-data.rst", name) for name in ("read_spark", "cf_labels"))

# Spark 2 stores its 1 January 1000 as the count that Arrow shows as the 6th.
STORED, MEANT = datetime.date(1000, 1, 6), datetime.date(1000, 1, 1)
NOON = datetime.time(12)
LEGACY = {"version": "3.5.1", "legacyDateTime": "", "legacyINT96": "", "timeZone": "UTC"}


@pytest.fixture
def spark_file(tmp_path):
    def write(column, footer):
        metadata = {f"org.apache.spark.{key}": value for key, value in footer.items()}
        pq.write_table(pa.table({"x": column}, metadata=metadata), tmp_path / "a")
        return tmp_path / "a"

    return write


def times(day, zone="UTC"):
    return pa.array([datetime.datetime.combine(day, NOON), None]).cast(pa.timestamp("us", zone))


@pytest.mark.parametrize(
    ("footer", "options", "day"),
    [
        (LEGACY, {}, MEANT),
        (LEGACY | {"timeZone": "Europe/Paris"}, {}, MEANT),
        ({"version": "2.4.8"}, {}, MEANT),
        ({"version": "3.0.1"}, {}, STORED),
        ({}, {"legacy": True}, MEANT),
        ({}, {"legacy": False}, STORED),
    ],
)
def test_spark_dates(spark_file, footer, options, day):
    path = spark_file(pa.array([STORED, None]), footer)
    before = path.read_bytes()
    table = read_spark(path, **options)
    assert (table["x"].to_pylist(), table.schema.metadata) == ([day, None], None)
    assert (path.read_bytes(), [*path.parent.iterdir()]) == (before, [path])


def test_spark_times(spark_file):
    def read(column, footer, **options):
        return read_spark(spark_file(column, footer), **options)["x"].combine_chunks()

    recent = times(datetime.date(1950, 1, 1))
    assert read(times(STORED), LEGACY) == times(MEANT)
    assert read(times(STORED), {"version": "2.4.8"}, zone="UTC") == times(MEANT)
    assert read(times(STORED, None), LEGACY) == times(STORED, None)
    assert read(recent, LEGACY | {"timeZone": "Asia/Tokyo"}) == recent


@pytest.mark.parametrize(
    ("column", "footer", "cause"),
    [
        (pa.array([[("a", STORED)]], pa.map_(pa.string(), pa.date32())), LEGACY, "nested dates"),
        (pa.array([[(STORED, 1)]], pa.map_(pa.date32(), pa.int8())), LEGACY, "nested dates"),
        (pa.array([{"a": [STORED]}]), LEGACY, "nested dates"),
        (pa.ListArray.from_arrays([0, 2], times(STORED)), LEGACY, "nested dates"),
        (times(datetime.date(1850, 1, 1)), LEGACY | {"timeZone": "Asia/Tokyo"}, "zone Asia/Tokyo"),
        (times(STORED), {"version": "2.4.8"}, "old times"),
        (pa.array([STORED]), {}, "no Spark version"),
    ],
)
def test_what_the_spark_recipe_refuses(spark_file, column, footer, cause):
    with pytest.raises(ValueError, match=cause):
        read_spark(spark_file(column, footer))


@pytest.mark.parametrize("calendar", ["standard", "julian", "proleptic_gregorian"])
@pytest.mark.parametrize("start", ["1582-10-04", "1900-1-1 12:00:0.0", "1700-02-28T23:59:59Z"])
@pytest.mark.parametrize("unit", ["d", "Days", "hr", "min", "s", "milliseconds"])
@pytest.mark.parametrize("kind", [np.int32, np.float64])
def test_cf_against_cftime(kind, unit, start, calendar):
    values = np.append(np.random.default_rng(1).uniform(-2e5, 2e5, 50), [-1, 0, 1, 1000]).astype(
        kind
    )
    units = f"{unit} since {start}"
    theirs = [[day.year, day.month, day.day] for day in cftime.num2date(values, units, calendar)]
    assert np.column_stack(cf_labels(values, units, calendar)).tolist() == theirs


@pytest.mark.parametrize(
    "values", [np.ma.masked_equal([0, 7], 7), [0, np.nan], np.array([0, 9e36], np.float32)]
)
def test_cf_gaps(values):
    years = cf_labels(values, "days since 2000-01-01", fill_value=np.float32(9e36))[0]
    assert years.tolist() == [2000, None]


@pytest.mark.parametrize("start", ["2000-01-01T120000Z", "2000-01-01T120000", "2000-1-1 12"])
def test_cf_times_without_colons(start):
    labels = cf_labels([0, 0.49, 0.5], f"days since {start}")
    assert np.column_stack(labels).tolist() == [[2000, 1, 1], [2000, 1, 1], [2000, 1, 2]]


@pytest.mark.parametrize(
    ("units", "calendar"),
    [
        ("days since 2000-01-01 1200", "standard"),
        ("days since 2000-01-01 12:3000", "standard"),
        ("months since 2000-01-01", "standard"),
        ("days since 2000-01-01 00:00 -06:00", "standard"),
        ("days since 0000-01-01", "standard"),
        ("days since 2000-01-01", "360_day"),
    ],
)
def test_what_the_cf_recipe_leaves_to_cftime(units, calendar):
    with pytest.raises(ValueError, match="needs cftime"):
        cf_labels([0], units, calendar)


def test_a_familys_dates_are_not_its_last_members():
    lines = ["0 @I@ INDI\r\n", "1 NAME A /B/\r\n", "", "0 @F@ FAM", "1 BIRT", "2 DATE 1700"]
    assert recipe("records.rst", "people_of")(lines) == [{"NAME": "A B"}]


STORING = recipes("storing.rst", "events_overlapping")
overlapping_rows, decades = (recipe("columns.rst", name) for name in ("overlapping", "decades"))
planner = recipe("how-do-i.rst", "planner")
spans = whens(limit=1800)


@given(st.lists(spans, max_size=6), spans)
def test_overlap_in_sql(records, span):
    with closing(sqlite3.connect(":memory:")) as database:
        STORING["store"](database, records)
        found = STORING["overlapping"](database, span)
    assert found == [when for when in records if when.overlaps(span)]


@given(st.lists(spans, max_size=6), spans)
def test_overlap_in_a_column(records, span):
    table = pd.DataFrame(arrays.parse([*records, "", "no date"]))
    found = overlapping_rows(table, span, "GB").index.tolist()
    assert found == [row for row, when in enumerate(records) if when.overlaps(span)]


def test_decades_on_an_untidy_table():
    written = ["1699", "1699", "", "soon", "1701", "after 1695"]
    places = ["England", "Sachsen", "Atlantis", "France", "Atlantis", "France"]
    assert decades(written, places) == {1690: 2}


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    engine = sa.create_engine(f"sqlite:///{tmp_path_factory.mktemp('sql') / 'events.db'}")
    STORING["Base"].metadata.create_all(engine)
    yield engine
    engine.dispose()


@given(st.lists(st.none() | spans | periods(limit=1800), max_size=6), spans)
@settings(max_examples=40)
def test_sqlalchemy_keeps_and_finds_any_value(engine, values, span):
    with orm.Session(engine) as session:  # which is rolled back
        session.add_all([STORING["Event"](date=value) for value in values])
        session.flush()
        session.expire_all()
        events = session.scalars(STORING["events_overlapping"](span).order_by("id"))
        found = [event.date for event in events]
    assert found == [value for value in values if value is not None and span.overlaps(value)]


@pytest.mark.parametrize("wrap", [lambda date: date, When])
def test_sqlalchemy_saves_a_change_of_reform(engine, wrap):
    date = Date(1700, 5, 3)
    with orm.Session(engine) as session:
        session.add(event := STORING["Event"](date=wrap(date)))
        session.flush()
        event.date = wrap(date.convert("FR"))
        session.flush()
        session.expire_all()
        assert "Date(1700, 5, 14, 'FR')" in repr(event.date)


@pytest.fixture(scope="module")
def burial():
    pytest.importorskip("pydantic", minversion="2.10")
    return recipe("storing.rst", "Burial")


@given(spans | periods(limit=1800))
def test_the_fastapi_field_takes_the_json_form(burial, value):
    when = value if isinstance(value, When) else When(value)
    forms = [to_json(when)]
    if value is not when and value.reform.code != "gregorian":
        forms.append(to_json(value))
    for form in forms:
        assert burial(date=form).date == when


def test_the_fastapi_field_takes_text_or_says_why_not(burial):
    assert burial(date="[1712]").date == parse_when("[1712]")
    with pytest.raises(pydantic.ValidationError, match="feast days are not read"):
        burial(date="Easter 1712")


@given(st.dates(datetime.date(1500, 1, 1), datetime.date(2100, 1, 1)), st.integers(0, 40), reforms)
def test_the_planner_links_and_notes_each_day_of_an_event(first, length, reform):
    days = [first + datetime.timedelta(step) for step in range(length + 1)]
    month = Month.of(Date.from_date(first, reform))
    for convert in (lambda day: day, Date.from_date):
        table = fromstring(planner(month, [("<Fair>", convert(first), convert(days[-1]))]))
        shown = {time.get("datetime") for time in table.iter("time")}
        wanted = [f"#{day}" for day in days if str(day) in shown]
        assert [link.get("href") for link in table.iter("a")] == wanted != []
        assert [note.text for note in table.iter("li")] == ["<Fair>"] * len(wanted)


@pytest.mark.filterwarnings("default")  # those of an older Matplotlib are not ours to fail on
@given(st.lists(dates(limit=1800), min_size=1, max_size=5))
@settings(max_examples=10)
def test_the_chart_has_a_bar_for_each_year(deaths):
    (axes,) = recipe("how-do-i.rst", "chart")(deaths).axes
    bars = {round(bar.get_center()[0]): bar.get_height() for bar in axes.patches}
    assert bars == Counter(date.year for date in deaths)
    for tick, label in zip(axes.get_xticks(), axes.get_xticklabels(), strict=True):
        assert parse_when(label.get_text()) == When(Year(int(tick)))


HOW_DO_I = recipes("how-do-i.rst", "rows_of")


@given(st.dates(), st.integers(1, 9999))
@example(datetime.date(1600, 2, 29), 1900)
def test_an_anniversary_against_dateutil(day, year):
    found = HOW_DO_I["anniversary"](Date.from_date(day, GREGORIAN), year)
    assert found.to_date() == day + relativedelta(year=year)


@pytest.mark.parametrize("date", [Date(1700, 2, 29), Date(1712, 2, 30, "SE")])
def test_the_anniversary_of_a_day_that_our_calendar_lacks(date):
    assert str(HOW_DO_I["anniversary"](date, 2027)) == "2027-02-28"


@given(dates(limit=1800), st.integers(0, 40_000))
@example(Date(1850, 8, 31), 18_108)
@example(Date(1700, 9, 3), 18_993)
def test_the_true_birth_date_is_among_those_found(born, days):
    died = born.add(days=days)
    assert born in HOW_DO_I["birth_dates"](died, *born.until(died))


def test_every_birth_date_that_gives_the_age_is_found():
    found = HOW_DO_I["birth_dates"](Date(1900, 2, 28), 0, 1, 0)
    assert found == [Date(1900, 1, day) for day in (28, 29, 30, 31)]


@pytest.mark.parametrize(("country", "locale"), [("US", None), ("IL", "he"), ("JP", "ja")])
def test_a_wall_calendar_has_every_holiday(country, locale):
    page = HOW_DO_I["wall_calendar"](2027, holidays.country_holidays(country), locale)
    cells = fromstring(page.partition("</style>")[2]).iterfind(".//td[ul]")
    noted = {cell[0].get("datetime"): cell[1][0].text for cell in cells}
    assert noted == {
        str(day): name for day, name in holidays.country_holidays(country, years=2027).items()
    }


@given(st.dates(datetime.date(1753, 1, 1)), st.sampled_from(day_name[:]))
def test_in_ones_own_grid_each_day_is_under_its_head(day, first):
    heads, *weeks = HOW_DO_I["rows_of"](Month(day.year, day.month), first, None)
    (column,) = [week.index(day.day) for week in weeks if day.day in week]
    assert heads[column] == day.strftime("%a")
