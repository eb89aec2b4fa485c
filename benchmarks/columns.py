"""Whole columns of dates."""

import tracemalloc
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import cftime
import numpy as np
import pandas as pd
import polars as pl

from benchmarks.scalars import shuffled_labels, tree_dates
from benchmarks.timing import Result, median_seconds
from calendrics import ITALY, Reform, arrays

ROWS = 10_000_000
CFTIME_ROWS = 100_000
ROUNDS = 9
RUNS = 5
TEXT_ROWS, DISTINCT_TEXTS, PANDAS_ROWS = 1_000_000, 7_000, 20_000


def shuffled_days(rows: int, first_year: int = 1000, last_year: int = 2100) -> np.ndarray:
    first, last = arrays.to_datetime64([first_year, last_year], [1, 12], [1, 31], ITALY).view(int)
    return np.random.default_rng(1).integers(first, last + 1, rows).view("datetime64[D]")


def labels_of(days: np.ndarray) -> list[np.ndarray]:
    """As int64, which is how columns usually come, and without Julian-only leap days for Polars."""
    year, month, day = (field.astype(np.int64) for field in arrays.from_datetime64(days, ITALY))
    day[(year % 100 == 0) & (month == 2) & (day == 29)] = 28
    return [year, month, day]


def numpy_route(year: np.ndarray, month: np.ndarray, day: np.ndarray) -> np.ndarray:
    months = ((year - 1970) * 12 + (month - 1)).view("datetime64[M]")
    return months.astype("datetime64[D]") + (day - 1).view("timedelta64[D]")


def with_gaps(days: np.ndarray) -> np.ndarray:
    """A tenth of the rows missing, and one in 100,000 on the last day of 9999."""
    rng, days = np.random.default_rng(2), days.copy()
    days[rng.random(len(days)) < 0.1] = "NaT"
    days[rng.integers(0, len(days), len(days) // 100_000)] = "9999-12-31"
    return days


def shuffled_texts(rows: int) -> pd.Series:
    """A family tree's mix of shapes, with a tenth of the rows missing."""
    distinct = list(dict.fromkeys(tree_dates(shuffled_labels(1000, 2100))))[:DISTINCT_TEXTS]
    rng = np.random.default_rng(3)
    return (
        pd.Series(distinct).take(rng.integers(0, len(distinct), rows)).where(rng.random(rows) > 0.1)
    )


def polars_fields(days: np.ndarray) -> partial:
    dates = pl.col("days").dt
    return partial(
        pl.DataFrame({"days": days}).select, y=dates.year(), m=dates.month(), d=dates.day()
    )


def compare(
    names: tuple[str, str], works: tuple[partial, partial], target: float | None, rows=(ROWS, ROWS)
) -> Result:
    """The middle of five runs by ratio, and the range of them all."""
    runs = [median_seconds(*works, rounds=ROUNDS) for _ in range(RUNS)]
    our_rows, peer_rows = rows
    results = [Result(*names, ours / our_rows, peer / peer_rows, target) for ours, peer in runs]
    results.sort(key=lambda result: result.ratio)
    best, middle, worst = results[0], results[RUNS // 2], results[-1]
    return replace(middle, spread=(best.ratio, worst.ratio))


def run() -> Iterator[Result]:
    days = shuffled_days(ROWS)
    gappy, label = with_gaps(days), labels_of(days)
    names = [reform.name for reform in Reform.all()]
    places = pd.Categorical.from_codes(
        np.random.default_rng(4).integers(0, len(names), ROWS), names
    )
    for name, column, reform, target in [
        ("clean", days, ITALY, 1.0),
        ("with gaps", gappy, ITALY, 1.2),
        ("Polars with gaps", pl.Series(gappy), ITALY, 1.8),
        ("gaps and places", gappy, places, 2.0),
    ]:
        works = partial(arrays.from_datetime64, column, reform), polars_fields(column)
        yield compare((f"from_datetime64, {name}", "Polars year, month, day"), works, target)

    clean = partial(arrays.from_datetime64, days, ITALY)
    few = days[:CFTIME_ROWS].view(int)
    num2date = partial(cftime.num2date, few, "days since 1970-01-01", "standard")
    yield compare(
        ("from_datetime64, clean", "cftime.num2date"), (clean, num2date), 0.005, (ROWS, len(few))
    )
    works = partial(arrays.to_datetime64, *label, ITALY), partial(numpy_route, *label)
    yield compare(("to_datetime64", "NumPy via datetime64[M]"), works, 0.33)
    frame = pl.DataFrame(dict(zip("ymd", label, strict=True)))
    theirs = partial(frame.select, pl.date("y", "m", "d").dt.weekday())
    works = partial(arrays.weekday, *label, ITALY), theirs
    yield compare(("arrays.weekday", "Polars date, dt.weekday"), works, 0.33)
    texts = shuffled_texts(TEXT_ROWS)
    theirs = partial(pd.to_datetime, texts[:PANDAS_ROWS], format="mixed", errors="coerce")
    bounds = partial(arrays.bounds, texts, errors="coerce")
    works = bounds, theirs
    yield compare(("bounds", "pandas.to_datetime, mixed"), works, 0.02, (TEXT_ROWS, PANDAS_ROWS))
    works = partial(arrays.parse, texts), bounds
    yield compare(("arrays.parse", "bounds"), works, 2.0, (TEXT_ROWS, TEXT_ROWS))


def scaling() -> Iterator[list[str]]:
    """Nanoseconds per row, and the most memory that any of the calls needs beyond its result."""
    yield [
        "Rows",
        "Years",
        "from_datetime64",
        "to_datetime64",
        "weekday",
        "bounds",
        "Copy",
        "Extra MB",
    ]
    sizes = [(rows, 1000, 2100) for rows in (100, ROWS // 10, ROWS, ROWS * 10)]
    for rows, first_year, last_year in [*sizes, (ROWS, -999_999, 999_999)]:
        days = shuffled_days(rows, first_year, last_year)
        label = labels_of(days)
        works = [
            partial(arrays.from_datetime64, days, ITALY),
            partial(arrays.to_datetime64, *label, ITALY),
            partial(arrays.weekday, *label, ITALY),
            days.copy,
        ]
        calls = max(100_000 // rows, 1)  # one short call alone would time a cold cache
        batches = [partial(repeat, work, calls) for work in works]
        seconds = median_seconds(*batches, rounds=5 if rows > ROWS else ROUNDS)
        times = [f"{each / calls / rows * 1e9:,.1f}" for each in seconds]
        times.insert(3, bounds_time(rows) if rows in (TEXT_ROWS, ROWS) and first_year > 0 else "")
        memory = max(map(working_memory, works[:3]))
        yield [f"{rows:,}", f"{first_year} to {last_year}", *times, f"{memory / 1e6:.1f}"]


def bounds_time(rows: int) -> str:
    work = partial(arrays.bounds, shuffled_texts(rows), errors="coerce")
    (seconds,) = median_seconds(work, rounds=3)
    return f"{seconds / rows * 1e9:,.1f}"


def repeat(work: partial, calls: int) -> None:
    for _ in range(calls):
        work()


def working_memory(work: partial) -> int:
    tracemalloc.start()
    result = work()
    with_result, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    del result
    return peak - with_result
