"""An invented buoy, for examples, tests and benchmarks. Its distributions are known exactly."""

import math

import numpy as np
from scipy import signal, special

from analyses.core.evidence.sea.joint import JointModel, PeriodModel, Weibull
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.dates import YEAR

INVENTED_SITE = JointModel(
    Weibull(shape=np.array(1.4), scale=np.array(1.7), location=np.array(0.3)),
    PeriodModel(a=(1.1, 0.55, 0.38), b=(0.05, 0.15, -0.3)),
)

_START = float(np.datetime64("2001-07-01", "s").astype(float))
_SEASON = 0.6  # the swing between summer and winter, in standard deviations of the weather
_STORM_HOURS, _PERIOD_HOURS = 30, 8  # in which each forgets its past by 1/e


def _wandering(random: np.random.Generator, count: int, memory: float) -> Floats:
    """Standard normal values, each close to the one before. `memory` is in steps."""
    kept = math.exp(-1 / memory)
    shocks = random.standard_normal(count)
    shocks[1:] *= math.sqrt(1 - kept**2)
    return np.asarray(signal.lfilter([1], [1, -kept], shocks), float)


def invented_record(years: float = 20, *, seed: int = 1, step_hours: float = 3) -> dict[str, Floats]:
    """The `dates`, `heights` and zero-crossing `periods` of a `SeaDocument`, with storms and northern winters.

    Over whole years they follow `INVENTED_SITE`.
    """
    random = np.random.default_rng(seed)
    elapsed = 3600.0 * step_hours * np.arange(round(years * YEAR / (3600 * step_hours)))
    weather = _wandering(random, len(elapsed), _STORM_HOURS / step_hours) - _SEASON * np.cos(2 * np.pi * elapsed / YEAR)
    # The share of all the year's weather that is rougher, which the seasons keep from being that of a normal.
    levels, seasons = np.linspace(-8, 8, 801), _SEASON * np.cos(np.pi * (np.arange(12) + 0.5) / 12)
    rougher = np.interp(weather, levels, special.ndtri(special.ndtr(seasons - levels[:, None]).mean(axis=1)))
    heights = INVENTED_SITE.height.passed_by(special.ndtr(rougher))
    periods = INVENTED_SITE.period.at(heights, _wandering(random, len(elapsed), _PERIOD_HOURS / step_hours))
    return {"dates": _START + elapsed, "heights": heights.round(2), "periods": periods.round(2)}
