import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from typing import Any

_WATCHER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = time.perf_counter()
    outcome = work()
    return time.perf_counter() - start, outcome


def peak_megabytes(command: Sequence[str]) -> float:
    """A small process starts the command, since a child's peak includes its parent's size."""
    peak = subprocess.run([sys.executable, "-c", _WATCHER, *command], capture_output=True, check=True).stdout
    return round(float(peak) * (1 if sys.platform == "darwin" else 1024) / 1e6)
