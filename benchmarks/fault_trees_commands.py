"""SCRAM and `vmea evaluate` on one file, within the same limits. All times are CPU time."""

import json
import math
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import psutil

SECONDS = 60
MEGABYTES = 4000

_FOR_DIAGRAMS = 3400  # megabytes
_BEFORE_BOUNDS = 45  # seconds; the bounds on a tree that is too hard take a fifth more
_LIMITED = ["sh", "-c", f'ulimit -c 0; ulimit -t {SECONDS}; ulimit -v {MEGABYTES * 10**6 // 1024}; exec "$@"', "sh"]
# A small process starts the command, since a child's peak includes its parent's size.
_WATCHER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:])
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss, file=sys.stderr)
"""


@dataclass(frozen=True)
class Run:
    seconds: float  # of the whole command
    probability: float | None = None  # None if it did not finish
    cut_sets: int | None = None
    analysis_seconds: float | None = None
    megabytes: int | None = None
    bounds: tuple[float, float] | None = None

    @property
    def is_finished(self) -> bool:
        return self.probability is not None

    def agrees_with(self, other: "Run") -> bool:
        """To the six digits that SCRAM prints."""
        if self.probability is None or other.probability is None:
            return False
        same_sets = self.cut_sets == other.cut_sets or None in (self.cut_sets, other.cut_sets)
        return same_sets and math.isclose(self.probability, other.probability, rel_tol=1e-5)


def run_scram(file: Path, *, cut_sets: bool) -> Run:
    """Its clock stops when its log says that the diagrams are built, before it goes through its sets or writes them."""
    options = ["--bdd", "--probability", "true", "-l", "1000" if cut_sets else "1", "--verbosity", "4"]
    command, started, built, answer = [*_LIMITED, "scram", *options, str(file)], 0.0, None, {}
    with psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as scram:
        for line in scram.stdout:
            if "Running analysis" in line:
                started = _seconds_of(scram)
            elif "The algorithm finished" in line:
                built = _seconds_of(scram)
            elif "<sum-of-products" in line:
                answer = dict(re.findall(r'(\S+)="([^"]*)"', line))
                break
        seconds = built or _seconds_of(scram)
        scram.kill()
    if not answer:
        return Run(seconds)
    count = int(answer["products"]) if cut_sets else None
    return Run(seconds, float(answer["probability"]), count, analysis_seconds=round(seconds - started, 2))


def _seconds_of(process: psutil.Process) -> float:
    used = process.cpu_times()
    return round(used.user + used.system, 2)


def run_vmea(file: Path) -> Run:
    limits = ["--seconds", str(_BEFORE_BOUNDS), "--megabytes", str(_FOR_DIAGRAMS)]
    command = [*_LIMITED, sys.executable, "-m", "vmea_web", "evaluate", str(file), "--json", *limits]
    done = subprocess.run([sys.executable, "-c", _WATCHER, *command], capture_output=True, text=True, check=True)
    seconds, kibibytes = map(float, done.stderr.split()[-2:])
    tree = json.loads(done.stdout)["trees"][0] if done.stdout else {}
    return Run(
        round(seconds, 2),
        tree.get("probability") if tree.get("cut_set_count") is not None else None,
        tree.get("cut_set_count"),
        megabytes=round(kibibytes * 1024 / 1e6),
        bounds=(bounds["lower"], bounds["upper"]) if (bounds := tree.get("enclosure")) else None,
    )
