import argparse
import json
import sys
from importlib import import_module
from pathlib import Path

BENCHMARKS = ["tables", "workshop", "monte-carlo", "rainflow", "reading", "gearbox", "fault-trees", "drive-trains"]
BENCHMARKS += ["editing", "machine", "report", "faults", "stalls", "votes", "growth", "api-schema"]
BENCHMARKS += ["sea-states", "life-data"]

parser = argparse.ArgumentParser(prog="scripts/bench")
parser.add_argument("name", choices=BENCHMARKS)
parser.add_argument(
    "folder", nargs="?", type=Path, help="for fault-trees: a folder with an Open-PSA file for each tree"
)
parser.add_argument("--json", action="store_true", help="print the figures as JSON")
arguments = parser.parse_intermixed_args()
if (arguments.name == "fault-trees") != bool(arguments.folder):
    parser.error("fault-trees needs a folder, and the others take none")

benchmark = import_module(f"benchmarks.{arguments.name.replace('-', '_')}")
figures = benchmark.measure(arguments.folder) if arguments.folder else benchmark.measure()
print(json.dumps(figures, indent=2) if arguments.json else benchmark.describe(figures))
sys.exit(0 if figures["passed"] else 1)
