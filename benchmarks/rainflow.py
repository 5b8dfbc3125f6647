"""Rainflow counting beside pyLife, and at ten times the length."""

import math
import statistics
import tracemalloc
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy.signal import lfilter

from analyses.core.evidence.damage import evaluate_history
from analyses.core.evidence.histories import HistoryDocument
from analyses.core.evidence.rainflow import count_cycles
from analyses.core.formula.arrays import Floats
from benchmarks.measuring import timed

POINTS = 10**7
MOST_GROWTH = 15  # for ten times the points, which no longer fit the processor's cache

_REPEATS = 9
_SIGNALS: dict[str, Callable[[Floats], Floats]] = {
    "noise": lambda noise: noise,
    "waves": lambda noise: np.asarray(lfilter([1], [1, -1.85, 0.95], noise), float),
}


def _own(values: Floats) -> tuple[Floats, Floats]:
    cycles = count_cycles(values)
    return cycles.whole, cycles.halves


def _peer(detector: str, values: Floats) -> tuple[Floats, Floats]:
    from pylife.stress import rainflow

    done = getattr(rainflow, detector)(recorder=rainflow.LoopValueRecorder()).process(values)
    return np.abs(done.recorder.values_to - done.recorder.values_from), np.abs(np.diff(done.residuals))


def _whole_evaluation(values: Floats) -> None:
    evaluate_history(HistoryDocument(values=values, duration=3600, exponent=3, strength=90))


def _cubes(whole: Floats, halves: Floats) -> float:
    return float((whole**3).sum() + (halves**3).sum() / 2)


def _megabytes(work: Callable[[], Any]) -> float:
    """What it allocates at its peak. The compiled loops allocate nothing, so numpy's arrays are all of it."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def _measure(values: Floats) -> dict[str, Any]:
    tenth = values[: len(values) // 10]
    works: dict[str, Callable[[], Any]] = {
        "own": partial(_own, values),
        "tenth": partial(_own, tenth),
        "three": partial(_peer, "ThreePointDetector", values),
        "four": partial(_peer, "FourPointDetector", values),
        "whole": partial(_whole_evaluation, values),
    }
    agrees = math.isclose(_cubes(*works["own"]()), _cubes(*works["four"]()), rel_tol=1e-9)
    turns = [{name: timed(work)[0] for name, work in works.items()} for _ in range(_REPEATS)]
    seconds = {name: statistics.median(turn[name] for turn in turns) for name in works}
    peer, megabytes = min(seconds["three"], seconds["four"]), _megabytes(works["own"])
    return {
        "seconds": round(seconds["own"], 3),
        "pylife_seconds": round(peer, 3),
        "speedup": round(peer / seconds["own"], 2),
        "agrees": agrees,
        "time_growth": round(seconds["own"] / seconds["tenth"], 1),
        "megabytes": round(megabytes),
        "memory_growth": round(megabytes / _megabytes(works["tenth"]), 1),
        "whole_evaluation_seconds": round(seconds["whole"], 2),
    }


def measure() -> dict[str, Any]:
    noise = np.random.default_rng(1).standard_normal(POINTS)
    compiling = timed(partial(_own, noise[:10]))[0]
    signals = {name: _measure(shaped(noise)) for name, shaped in _SIGNALS.items()}
    passed = all(
        found["agrees"] and found["speedup"] >= 1 and max(found["time_growth"], found["memory_growth"]) <= MOST_GROWTH
        for found in signals.values()
    )
    return {"points": POINTS, "compiling_seconds": round(compiling, 1), "signals": signals, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    lines = [
        f"{name}: {found['seconds']} s, {found['speedup']} times as fast as pyLife; beside a tenth of the points, "
        f"{found['time_growth']} times the time and {found['memory_growth']} times the memory"
        for name, found in figures["signals"].items()
    ]
    return "\n".join([*lines, f"{'Every' if figures['passed'] else 'NOT every'} target is met."])
