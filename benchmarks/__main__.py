"""Run every benchmark and print the ratios."""

import argparse

from benchmarks import columns, report, scalars, table

parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
parser.add_argument("--only", choices=("scalars", "columns", "table"), help="run one part")
parser.add_argument("--save", action="store_true", help="rewrite the manual's figures and chart")
arguments = parser.parse_args()
if arguments.only and arguments.save:
    parser.error("--save needs a whole run")

print(report.machine(), end="\n\n")
results = []
for name, part in (("scalars", scalars), ("columns", columns), ("table", table)):
    if arguments.only in (None, name):
        results += part.run()
report.print_table(report.ratio_table(results, with_targets=True))
if arguments.only in (None, "columns"):
    scaling = list(columns.scaling())
    report.print_table(scaling)
if arguments.save:
    report.save(results, scaling)
