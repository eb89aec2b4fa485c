"""The command's --table on an archive's mix of dates, beside a pandas script. Both as processes."""

import csv
import random
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from benchmarks.scalars import archive_dates, shuffled_labels
from benchmarks.timing import Result, median_seconds

ROUNDS = 5
ROWS, DISTINCT = 200_000, 40_000  # the share of a university's finding aids
PANDAS_SCRIPT = """
import sys
import pandas as pd

table = pd.read_csv(sys.argv[1], dtype=str)
table["day"] = pd.to_datetime(table["date"], format="mixed", errors="coerce")
table.to_csv(sys.argv[2], index=False)
"""


def entries() -> list[str]:
    """Each distinct entry once, and then repeats. As in real files, a few repeat very often."""
    drawn = Counter(archive_dates(shuffled_labels(1700, 2020, count=ROWS)))
    distinct = [entry for entry, _ in drawn.most_common(DISTINCT)]
    assert len(distinct) == DISTINCT
    rng = random.Random(5)
    by_zipfs_law = [1 / rank for rank in range(1, DISTINCT + 1)]
    rows = distinct + rng.choices(distinct, by_zipfs_law, k=ROWS - DISTINCT)
    rng.shuffle(rows)
    return rows


def run() -> Iterator[Result]:
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "dates.csv"), Path(folder, "dated.csv")
        with source.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([("entry", "date"), *enumerate(entries())])

        def python(*arguments: str | Path) -> None:
            subprocess.run([sys.executable, *arguments], check=True, capture_output=True)

        ours, theirs = median_seconds(
            lambda: python("-m", "calendrics", "--table", source, "--output", target),
            lambda: python("-c", PANDAS_SCRIPT, source, target),
            rounds=ROUNDS,
        )
    peer = "pandas read_csv, to_datetime, to_csv"
    yield Result("calendrics --table", peer, ours / ROWS, theirs / ROWS, target=1.5)
