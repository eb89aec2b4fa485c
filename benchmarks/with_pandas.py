"""The peer of --table: `python benchmarks/with_pandas.py SOURCE TARGET` adds a column of days."""

import sys

import pandas as pd

_, source, target = sys.argv
table = pd.read_csv(source, dtype=str)
table["day"] = pd.to_datetime(table["date"], format="mixed", errors="coerce")
table.to_csv(target, index=False)
