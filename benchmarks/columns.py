"""Whole columns of dates."""

import tracemalloc
from collections.abc import Iterator
from functools import partial

import cftime
import numpy as np
import polars as pl

from benchmarks.timing import Result, median_seconds
from calendrics import ITALY, arrays

ROWS = 10_000_000
CFTIME_ROWS = 100_000
ROUNDS = 9


def shuffled_days(rows: int, first_year: int = 1000, last_year: int = 2100) -> np.ndarray:
    first, last = arrays.to_datetime64([first_year, last_year], [1, 12], [1, 31], ITALY).view(int)
    return np.random.default_rng(1).integers(first, last + 1, rows).view("datetime64[D]")


def shuffled_labels(days: np.ndarray) -> list[np.ndarray]:
    """As int64, which is how columns usually come, and without Julian-only leap days for Polars."""
    year, month, day = (field.astype(np.int64) for field in arrays.from_datetime64(days, ITALY))
    day[(year % 100 == 0) & (month == 2) & (day == 29)] = 28
    return [year, month, day]


def numpy_route(year: np.ndarray, month: np.ndarray, day: np.ndarray) -> np.ndarray:
    months = ((year - 1970) * 12 + (month - 1)).view("datetime64[M]")
    return months.astype("datetime64[D]") + (day - 1).view("timedelta64[D]")


def run() -> Iterator[Result]:
    days = shuffled_days(ROWS)
    label = shuffled_labels(days)
    frame = pl.DataFrame({"days": days, "y": label[0], "m": label[1], "d": label[2]})
    dates = pl.col("days").dt
    fields = {"y": dates.year(), "m": dates.month(), "d": dates.day()}
    from_datetime64 = partial(arrays.from_datetime64, days, ITALY)
    cases = [
        (from_datetime64, "Polars year, month, day", partial(frame.select, **fields), 1.0),
        (
            partial(arrays.to_datetime64, *label, ITALY),
            "NumPy via datetime64[M]",
            partial(numpy_route, *label),
            0.33,
        ),
        (
            partial(arrays.weekday, *label, ITALY),
            "Polars date, dt.weekday",
            partial(frame.select, pl.date("y", "m", "d").dt.weekday()),
            0.33,
        ),
        (from_datetime64, "a plain copy of the column", days.copy, None),
    ]
    for ours, peer_name, peer, target in cases:
        seconds = median_seconds(ours, peer, rounds=ROUNDS)
        name = f"arrays.{ours.func.__name__}"
        yield Result(name, peer_name, seconds[0] / ROWS, seconds[1] / ROWS, target)
    few = days[:CFTIME_ROWS].view(int)
    num2date = partial(cftime.num2date, few, "days since 1970-01-01", "standard")
    ours, peer = median_seconds(from_datetime64, num2date, rounds=ROUNDS)
    yield Result("arrays.from_datetime64", "cftime.num2date", ours / ROWS, peer / len(few), 0.005)


def scaling() -> Iterator[list[str]]:
    """Nanoseconds per row, and the most memory that any of the calls needs beyond its result."""
    yield ["Rows", "Years", "from_datetime64", "to_datetime64", "weekday", "Copy", "Extra MB"]
    sizes = [(rows, 1000, 2100) for rows in (100, ROWS // 10, ROWS, ROWS * 10)]
    for rows, first_year, last_year in [*sizes, (ROWS, -999_999, 999_999)]:
        days = shuffled_days(rows, first_year, last_year)
        label = shuffled_labels(days)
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
        memory = max(map(working_memory, works[:3]))
        yield [f"{rows:,}", f"{first_year} to {last_year}", *times, f"{memory / 1e6:.1f}"]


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
