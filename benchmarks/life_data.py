"""Fits of 100,000 lives beside lifelines, and a million lives beside those."""

import math
import statistics
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from analyses.core.evidence.lives.document import LifeDocument
from analyses.core.evidence.lives.evaluation import evaluate_life_data
from analyses.core.formula.arrays import Floats
from analyses.core.validation import validate
from benchmarks.measuring import timed

LIVES = 100_000
LEAST_SPEEDUP = 2
MOST_GROWTH = 12

_REPEATS = 5
_AGREEMENT = 0.001


def _fleet(distribution: str, count: int) -> tuple[Floats, Floats]:
    """Lives, and which are suspended: about half. No two are equal, so that none can be counted together."""
    random = np.random.default_rng(1)
    lives = 9000 * (random.weibull(2.2, count) if distribution == "weibull" else random.lognormal(0, 0.6, count))
    ages = random.uniform(1000, 16_000, count)
    return np.minimum(lives, ages), (ages < lives).astype(float)


def _units(lives: Floats, suspended: Floats) -> list[dict[str, Any]]:
    rows = zip(lives.tolist(), suspended.tolist(), strict=True)
    return [{"life": life, "suspended": bool(flag), "count": 1} for life, flag in rows]


def _own(distribution: str, units: list[dict[str, Any]]) -> list[float | None]:
    """From the document as JSON gives it: the checks, both distributions, three intervals and the plot's points."""
    result = evaluate_life_data(validate(LifeDocument, {"distribution": distribution, "units": units}))
    return [result.shape, result.scale] if distribution == "weibull" else [result.scatter, result.median]


def _peer(distribution: str, lives: Floats, suspended: Floats) -> list[float]:
    import lifelines

    if distribution == "weibull":
        fit = lifelines.WeibullFitter().fit(lives, 1 - suspended)
        return [fit.rho_, fit.lambda_]
    fit = lifelines.LogNormalFitter().fit(lives, 1 - suspended)
    return [fit.sigma_, math.exp(fit.mu_)]


def _measured(distribution: str) -> dict[str, Any]:
    fleet = _fleet(distribution, LIVES)
    works: dict[str, Callable[[], Any]] = {
        "own": partial(_own, distribution, _units(*fleet)),
        "peer": partial(_peer, distribution, *fleet),
        "tenfold": partial(_own, distribution, _units(*_fleet(distribution, 10 * LIVES))),
    }
    apart = float(np.abs(np.array(works["own"]()) / works["peer"]() - 1).max())
    turns = [{name: timed(work)[0] for name, work in works.items()} for _ in range(_REPEATS)]
    seconds = {name: statistics.median(turn[name] for turn in turns) for name in works}
    speedup, growth = seconds["peer"] / seconds["own"], seconds["tenfold"] / seconds["own"]
    return {
        "seconds": round(seconds["own"], 3),
        "lifelines_seconds": round(seconds["peer"], 3),
        "speedup": round(speedup, 2),
        "largest_difference": round(apart, 6),
        "time_growth": round(growth, 1),
        "passed": apart <= _AGREEMENT and speedup >= LEAST_SPEEDUP and growth <= MOST_GROWTH,
    }


def measure() -> dict[str, Any]:
    fits = {distribution: _measured(distribution) for distribution in ("weibull", "lognormal")}
    return {"lives": LIVES, "fits": fits, "passed": all(each["passed"] for each in fits.values())}


def describe(figures: dict[str, Any]) -> str:
    lines = [
        f"{name.capitalize()}, {figures['lives']:,} lives: {fit['seconds']} s, {fit['speedup']} times as fast as "
        f"lifelines. The parameters differ by at most {fit['largest_difference']:.4%}. "
        f"Ten times the lives take {fit['time_growth']} times as long."
        for name, fit in figures["fits"].items()
    ]
    return "\n".join([*lines, f"{'Every' if figures['passed'] else 'NOT every'} target is met."])
