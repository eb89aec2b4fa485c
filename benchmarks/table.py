"""The command's --table on files of real dates, beside a pandas script. Both as processes."""

import csv
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.counted import entries
from benchmarks.timing import Result, median_seconds

ROUNDS = 9
PANDAS_SCRIPT = Path(__file__).with_name("with_pandas.py")


def run(paths: list[str]) -> Iterator[Result]:
    rows = entries(paths)
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "dates.csv"), Path(folder, "dated.csv")
        with source.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([("entry", "date"), *enumerate(rows)])

        def python(*arguments: str | Path) -> None:
            subprocess.run([sys.executable, *arguments], check=True, capture_output=True)

        ours, theirs = median_seconds(
            lambda: python("-m", "calendrics", "--table", source, "--output", target),
            lambda: python(PANDAS_SCRIPT, source, target),
            rounds=ROUNDS,
        )
    command = "calendrics --table in.csv --output out.csv"
    peer = "python benchmarks/with_pandas.py in.csv out.csv"
    yield Result(command, peer, ours / len(rows), theirs / len(rows), target=1.0)
