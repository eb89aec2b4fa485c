"""Run every benchmark and print the ratios."""

import argparse

from benchmarks import columns, report, scalars

parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
parser.add_argument("--only", choices=("scalars", "columns"), help="run one half")
parser.add_argument("--save", action="store_true", help="rewrite the manual's figures and chart")
arguments = parser.parse_args()
if arguments.only and arguments.save:
    parser.error("--save needs a whole run")

print(report.machine(), end="\n\n")
results = []
for name, half in (("scalars", scalars), ("columns", columns)):
    if arguments.only in (None, name):
        results += half.run()
report.print_table(report.ratio_table(results))
if arguments.only != "scalars":
    scaling = list(columns.scaling())
    report.print_table(scaling)
if arguments.save:
    report.save(results, scaling)
