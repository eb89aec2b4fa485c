"""Results as tables and a chart."""

import csv
import os
import platform
import re
from importlib.metadata import version
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

from benchmarks.timing import Result

FIGURES = Path(__file__).parent.parent / "docs" / "figures"
PEERS = ("attrs", "cftime", "python-dateutil", "ged4py", "numpy", "pandas", "polars")


def machine() -> str:
    cpu_info = Path("/proc/cpuinfo")
    model = cpu_info.exists() and re.search(r"model name\s*: (.*)", cpu_info.read_text())
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, "
        f"{platform.system()}, Python {platform.python_version()}, "
        f"{', '.join(f'{name} {version(name)}' for name in PEERS)}."
    )


def duration(seconds: float) -> str:
    for unit, size in (("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.1f}\u00a0{unit}"
    return f"{seconds * 1e9:.1f}\u00a0ns"


def ratio_table(results: list[Result]) -> list[list[str]]:
    rows = [["Ours", "Peer", "Our time", "Peer's time", "Ratio", "Five runs", "Target"]]
    for result in results:
        times = map(duration, (result.our_seconds, result.peer_seconds))
        target = f"{result.target},\u00a0{result.verdict}" if result.target else ""
        rows.append(
            [result.ours, result.peer, *times, result.ratio_text, result.spread_text, target]
        )
    return rows


def print_table(rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    print()


def save(results: list[Result], scaling: list[list[str]]) -> None:
    (FIGURES / "machine.txt").write_text(machine() + "\n", encoding="utf-8")
    for name, rows in (("ratios.csv", ratio_table(results)), ("scaling.csv", scaling)):
        with open(FIGURES / name, "w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
    draw([result for result in results if result.target])


def draw(results: list[Result]) -> None:
    figure = Figure(figsize=(7.5, 9), layout="constrained")
    axes = figure.subplots()
    names = [f"{result.ours}\nagainst {result.peer.partition('(')[0]}" for result in results]
    colours = ["#1d5fbf" if result.verdict == "met" else "#c0392b" for result in results]
    axes.barh(names, [result.ratio for result in results], color=colours, height=0.6)
    axes.scatter([r.target for r in results], names, marker="|", s=300, c="#d9730d", label="target")
    axes.secondary_yaxis("right").set_ticks(range(len(results)), [r.ratio_text for r in results])
    axes.set(xlabel="our time over the peer's (shorter is faster)", xlim=(0, None))
    axes.invert_yaxis()
    axes.tick_params(labelsize=9)
    figure.legend(frameon=False, loc="outside upper right")
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "calendrics"}):
        figure.savefig(FIGURES / "ratios.svg", metadata={"Date": None})
