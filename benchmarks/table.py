"""The command's --table, on an archive's mix of dates."""

import csv
import os
import random
import tempfile
from collections.abc import Iterator
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from benchmarks.scalars import archive_dates, shuffled_labels
from benchmarks.timing import Result, median_seconds
from calendrics._cli import main

ROUNDS = 5


def run() -> Iterator[Result]:
    dates, rng = archive_dates(shuffled_labels(1600, 1990)), random.Random(5)
    places = rng.choices(["England", "Sverige", "Sachsen", "FR", ""], k=len(dates))
    with tempfile.TemporaryDirectory() as folder, open(os.devnull, "w", newline="") as nowhere:
        path = Path(folder, "dates.csv")
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([("date", "place"), *zip(dates, places, strict=True)])

        def ours() -> None:
            with redirect_stdout(nowhere), redirect_stderr(nowhere):
                assert main(["--table", str(path), "--place-column", "place"]) == 0

        def copy() -> None:
            with path.open(encoding="utf-8", newline="") as file:
                csv.writer(nowhere).writerows(csv.reader(file))

        seconds = [each / len(dates) for each in median_seconds(ours, copy, rounds=ROUNDS)]
    names = "--table", "a plain copy by csv"
    rates = [
        f"{name} ({round(1 / each, -3):,.0f} rows a second)"
        for name, each in zip(names, seconds, strict=True)
    ]
    yield Result(*rates, *seconds, None)
