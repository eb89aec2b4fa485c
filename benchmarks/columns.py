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


def compare(
    ours: str, peer: str, target: float | None, names: dict, rows: tuple[int, int] = (ROWS, ROWS)
) -> Result:
    """Time two expressions: the middle of five runs by ratio, and the range of them all."""
    works = [partial(eval, compile(code, code, "eval"), names) for code in (ours, peer)]
    runs = [median_seconds(*works, rounds=ROUNDS) for _ in range(RUNS)]
    our_rows, peer_rows = rows
    results = [
        Result(ours, peer, our_seconds / our_rows, peer_seconds / peer_rows, target)
        for our_seconds, peer_seconds in runs
    ]
    results.sort(key=lambda result: result.ratio)
    best, middle, worst = results[0], results[RUNS // 2], results[-1]
    return replace(middle, spread=(best.ratio, worst.ratio))


def columns_by_name() -> dict:
    """What the timed expressions may name."""
    days = shuffled_days(ROWS)
    gappy = with_gaps(days)
    y, m, d = labels_of(days)
    places = [reform.name for reform in Reform.all()]
    codes = np.random.default_rng(4).integers(0, len(places), ROWS)
    return {
        "arrays": arrays,
        "cftime": cftime,
        "pd": pd,
        "pl": pl,
        "ITALY": ITALY,
        "days": days,
        "gappy": gappy,
        "y": y,
        "m": m,
        "d": d,
        "frame": pl.DataFrame({"days": days, "gappy": gappy, "y": y, "m": m, "d": d}),
        "places": pd.Categorical.from_codes(codes, places),
        "numbers": days[:CFTIME_ROWS].view(int),
        "texts": shuffled_texts(TEXT_ROWS),
    }


def polars_fields(column: str) -> str:
    dates = f"pl.col.{column}.dt"
    return f"frame.select(y={dates}.year(), m={dates}.month(), d={dates}.day())"


def run() -> Iterator[Result]:
    names = columns_by_name()
    clean = "arrays.from_datetime64(days, ITALY)"
    yield compare(clean, polars_fields("days"), 1.0, names)
    peer = polars_fields("gappy")
    yield compare("arrays.from_datetime64(gappy, ITALY)", peer, 1.2, names)
    yield compare("arrays.from_datetime64(frame['gappy'], ITALY)", peer, 1.8, names)
    yield compare("arrays.from_datetime64(gappy, places)", peer, 2.0, names)

    peer = "cftime.num2date(numbers, 'days since 1970-01-01', 'standard')"
    yield compare(clean, peer, 0.005, names, (ROWS, CFTIME_ROWS))
    peer = "((y - 1970) * 12 + (m - 1)).view('M8[M]').astype('M8[D]') + (d - 1).view('m8[D]')"
    yield compare("arrays.to_datetime64(y, m, d, ITALY)", peer, 0.33, names)
    peer = "frame.select(pl.date('y', 'm', 'd').dt.weekday())"
    yield compare("arrays.weekday(y, m, d, ITALY)", peer, 0.33, names)

    bounds = "arrays.bounds(texts, errors='coerce')"
    peer = f"pd.to_datetime(texts[:{PANDAS_ROWS}], format='mixed', errors='coerce')"
    yield compare(bounds, peer, 0.02, names, (TEXT_ROWS, PANDAS_ROWS))
    yield compare("arrays.parse(texts)", bounds, 2.0, names, (TEXT_ROWS, TEXT_ROWS))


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
