import argparse
import json
import sys

from benchmarks import gearbox, monte_carlo, rainflow, tables, workshop

BENCHMARKS = {
    "tables": tables,
    "workshop": workshop,
    "monte-carlo": monte_carlo,
    "rainflow": rainflow,
    "gearbox": gearbox,
}

parser = argparse.ArgumentParser(prog="scripts/bench")
parser.add_argument("name", choices=BENCHMARKS)
parser.add_argument("--json", action="store_true", help="print the figures as JSON")
arguments = parser.parse_args()

benchmark = BENCHMARKS[arguments.name]
figures = benchmark.measure()
print(json.dumps(figures, indent=2) if arguments.json else benchmark.describe(figures))
sys.exit(0 if figures["passed"] else 1)
