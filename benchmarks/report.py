"""Results as tables and a chart."""

import csv
import os
import platform
import re
import textwrap
from importlib.metadata import version
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

from benchmarks.timing import Result

FIGURES = Path(__file__).parent.parent / "docs" / "figures"
PEERS = ("attrs", "cftime", "python-dateutil", "ged4py", "numpy", "pandas", "polars")


def processor() -> str:
    """A virtual machine gives one name to several generations, so add the family and the model."""
    cpu_info = Path("/proc/cpuinfo")
    text = cpu_info.read_text() if cpu_info.exists() else ""
    facts = dict(re.findall(r"(?m)^(model name|cpu family|model)\s*: (.*)", text))
    if len(facts) < 3:
        return platform.processor() or platform.machine()
    return f"{facts['model name']} (family {facts['cpu family']}, model {facts['model']})"


def machine() -> str:
    return (
        f"{processor()}, {os.cpu_count()} cores, "
        f"{platform.system()}, Python {platform.python_version()}, "
        f"{', '.join(f'{name} {version(name)}' for name in PEERS)}."
    )


def duration(seconds: float) -> str:
    for unit, size in (("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.1f}\u00a0{unit}"
    return f"{seconds * 1e9:.1f}\u00a0ns"


def ratio_table(results: list[Result], *, with_targets: bool) -> list[list[str]]:
    """The targets are for developers, so the manual's table leaves them out."""
    rows = [["Ours", "Peer", "Our time", "Peer's time", "Ratio", "Five runs"]]
    for result in results:
        times = map(duration, (result.our_seconds, result.peer_seconds))
        rows.append([result.ours, result.peer, *times, result.ratio_text, result.spread_text])
    if with_targets:
        targets = [f"{one.target}, {one.verdict}" if one.target else "" for one in results]
        for row, target in zip(rows, ["Target", *targets], strict=True):
            row.append(target)
    return rows


def print_table(rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    print()


def save(results: list[Result], scaling: list[list[str]]) -> None:
    (FIGURES / "machine.txt").write_text(machine() + "\n", encoding="utf-8")
    tables = {"ratios.csv": ratio_table(results, with_targets=False), "scaling.csv": scaling}
    for name, rows in tables.items():
        with open(FIGURES / name, "w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
    draw(results)


def draw(results: list[Result]) -> None:
    figure = Figure(figsize=(8, 11), layout="constrained")
    axes = figure.subplots()
    names = [
        f"{one.ours}\nagainst {textwrap.shorten(one.peer, 52, placeholder=' …')}" for one in results
    ]
    ratios = [one.ratio for one in results]
    colours = ["#1d5fbf" if ratio <= 1 else "#d9730d" for ratio in ratios]
    bars = axes.barh(names, ratios, color=colours, height=0.6)
    axes.bar_label(bars, [one.ratio_text for one in results], padding=3, fontsize=9)
    axes.axvline(1, color="#888", linewidth=1, zorder=0)
    axes.set(xlabel="our time over the peer's: left of the line is faster")
    axes.margins(x=0.1, y=0.01)
    axes.invert_yaxis()
    axes.tick_params(labelsize=9)
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "calendrics"}):
        figure.savefig(FIGURES / "ratios.svg", metadata={"Date": None})
