"""Reading ten million points of a history, beside numpy's own reader, and refusing a longer file."""

import os
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from analyses.core.sheets.streams import MAX_ROWS
from benchmarks.measuring import peak_megabytes

MOST_SECONDS, MOST_MEGABYTES = 10, 500

_OWN = """
import pathlib, sys
from analyses.core.errors import Refused
from analyses.core.evidence.histories import HistorySettings
from analyses.core.evidence.intake import read_data
from analyses.core.evidence.settings import Condition
from analyses.core.exchange.reading import Choices
try:
    found = len(read_data(pathlib.Path(sys.argv[1]).read_bytes(), HistorySettings(), Choices(), Condition())[1])
except Refused:
    found = 0
sys.exit(found != int(sys.argv[2]))
"""
_PEER = "import numpy, sys; numpy.loadtxt(sys.argv[1], delimiter=',', skiprows=1)"


def _write(path: Path, points: int, *, is_timed: bool) -> None:
    random = np.random.default_rng(1)
    with path.open("w") as file:
        file.write("Time (ms),Load (kN)\n" if is_timed else "Load (kN)\n")
        for start in range(0, points, 100_000):
            count = min(100_000, points - start)
            if is_timed:  # short numbers, to stay within the limit on bytes
                file.writelines(
                    f"{at},{load}\n" for at, load in enumerate(random.integers(90, size=count).tolist(), start)
                )
            else:
                file.writelines(f"{load:.6f}\n" for load in random.standard_normal(count).tolist())


def _run(*arguments: str) -> dict[str, float]:
    """CPU time, with the start of Python."""
    before, megabytes, after = os.times(), peak_megabytes([sys.executable, "-c", *arguments]), os.times()
    seconds = after.children_user + after.children_system - before.children_user - before.children_system
    return {"seconds": round(seconds, 1), "megabytes": megabytes}


def measure() -> dict[str, Any]:
    files: dict[str, dict[str, Any]] = {}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "history.csv")
        for name, is_timed in (("with times", True), ("values alone", False)):
            _write(path, MAX_ROWS, is_timed=is_timed)
            files[name] = {**_run(_OWN, str(path), str(MAX_ROWS)), "numpy": _run(_PEER, str(path))}
        with path.open("a") as file:
            file.write("0\n" * 1000)
        files["too long"] = _run(_OWN, str(path), "0")
    passed = all(each["seconds"] <= MOST_SECONDS and each["megabytes"] <= MOST_MEGABYTES for each in files.values())
    return {"points": MAX_ROWS, "files": files, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    lines = [
        f"{name}: {each['seconds']} s and {each['megabytes']} MB"
        + (f"; numpy {peer['seconds']} s and {peer['megabytes']} MB" if (peer := each.get("numpy")) else "")
        for name, each in figures["files"].items()
    ]
    return "\n".join([*lines, f"{'Every' if figures['passed'] else 'NOT every'} target is met."])
