"""Run every benchmark and print the ratios."""

import argparse

from benchmarks import columns, report, scalars, table

parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
parser.add_argument(
    "files",
    nargs="*",
    metavar="FILE",
    help="real dates: a text on each line, and perhaps a tab and its count. --table is timed on "
    "all the files, and parse_when on the first",
)
parser.add_argument("--only", choices=("scalars", "columns", "table"), help="run one part")
parser.add_argument("--save", action="store_true", help="rewrite the manual's figures and chart")
arguments = parser.parse_args()
if arguments.only and arguments.save:
    parser.error("--save needs a whole run")
if not arguments.files and (arguments.save or arguments.only == "table"):
    parser.error("--table is timed only on real dates: name their files")

print(report.machine(), end="\n\n")
results = []
if arguments.only in (None, "scalars"):
    results += scalars.run(arguments.files[0] if arguments.files else None)
if arguments.only in (None, "columns"):
    results += columns.run()
if arguments.only in (None, "table") and arguments.files:
    results += table.run(arguments.files)
report.print_table(report.ratio_table(results, with_targets=True))
if arguments.only in (None, "columns"):
    scaling = list(columns.scaling())
    report.print_table(scaling)
if arguments.save:
    report.save(results, scaling)
