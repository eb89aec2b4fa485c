import datetime

import cftime
import duckdb
import numpy as np
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from tests.recipes.pages import recipe
from tests.recipes.written_dates import BURIALS, WANTED, as_wanted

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


@pytest.mark.parametrize("rows", [0, len(WANTED)])
def test_written_dates_in_duckdb(rows):
    with duckdb.connect() as database:
        database.from_arrow(BURIALS[:rows]).create("my_burials")
        dated = recipe("big-data.rst", "with_dates_in_duckdb")(database, "my_burials")
        assert as_wanted(pa.table(dated)) == WANTED[:rows]


@pytest.mark.parametrize("rows", [0, len(WANTED)])
def test_written_dates_in_lazy_polars(rows, tmp_path):
    pq.write_table(BURIALS, tmp_path / "burials.parquet", row_group_size=1000)
    frame = pl.scan_parquet(tmp_path / "burials.parquet").filter(pl.col("entry") < rows)
    dated = recipe("big-data.rst", "with_dates_in_polars")(frame)
    assert as_wanted(dated.collect().to_arrow()) == WANTED[:rows]


def test_duckdb_run_again_on_a_file_that_was_loaded_as_text(tmp_path):
    with_dates = recipe("big-data.rst", "with_dates_in_duckdb")
    (path := tmp_path / "in.csv").write_text("written,place,entry no.\n03/05/50,GB,1\n")
    with duckdb.connect() as database:
        database.sql(f"create table one as from read_csv('{path}', all_varchar=true)")
        with_dates(database, "one").create("two")
        assert database.sql("select meaning from two").fetchall() == [("",)]
        database.sql("update two set written = '3 May 1850'")
        again = with_dates(database, "two")
        assert again.columns == database.table("two").columns
        assert again.select("meaning").fetchall() == [("3 May 1850",)]
