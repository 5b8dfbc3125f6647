"""The probability that an event has occurred at a time. Written so that tiny probabilities keep their digits."""

from typing import Any

import numpy as np

from faulttrees.core.failure_data import (
    FailureCurve,
    FailureModel,
    FailureRate,
    FixedProbability,
    PeriodicTest,
    PeriodProbability,
    WeibullLife,
)

Numbers = Any  # a number, or an array of times or of samples

_SAME_TIME = 1e-12  # relative; rounding must not move a test from just ahead to just behind


def unavailability(model: FailureModel, figure: Numbers, mission_time: Numbers) -> Numbers:
    """`figure` stands for the model's probability, rate or scale, so that it can be sampled."""
    if isinstance(model, FixedProbability):
        return figure
    if isinstance(model, PeriodProbability):
        return _at_constant_rate(figure, mission_time / model.period) if model.constant_rate else figure
    if isinstance(model, FailureCurve):
        return np.interp(mission_time, model.times, model.probabilities) * (figure / (model.probabilities[-1] or 1))
    time = np.asarray(model.duty * (mission_time if model.exposure is None else model.exposure), float)
    with np.errstate(all="ignore"):
        if isinstance(model, WeibullLife):
            age = np.maximum(time - model.location, 0)
            return np.where(age > 0, -np.expm1(-((age / figure) ** model.shape)), 0.0)
        return _with_rate(model, figure, time) if isinstance(model, FailureRate) else _tested(model, figure, time)


def _at_constant_rate(probability: Numbers, periods: Numbers) -> Numbers:
    with np.errstate(all="ignore"):
        return np.where(periods > 0, -np.expm1(periods * np.log1p(-probability)), 0.0)


def _with_rate(model: FailureRate, rate: Numbers, time: Numbers) -> Numbers:
    repair_rate = 1 / model.repair_time if model.repair_time else 0
    settled = rate / (rate + repair_rate) if repair_rate else 1
    exponent = -(rate + repair_rate) * time
    return model.on_demand * np.exp(exponent) - settled * np.expm1(exponent)


def _tested(model: PeriodicTest, rate: Numbers, time: Numbers) -> Numbers:
    """At the very time of a test, it is the value just before it."""
    tests = np.maximum(np.ceil((time * (1 - _SAME_TIME) - model.first) / model.interval), 0)
    since = np.where(tests > 0, time - model.first - (tests - 1) * model.interval, time)
    unseen = -np.expm1(-rate * since)
    if model.repair_time is None:
        return unseen
    # What a test finds is q' = fresh + carried · q of what the test before it found: a geometric series.
    fresh, carried = -np.expm1(-rate * model.interval), _lingering(rate, 1 / model.repair_time, model.interval)
    remaining = carried ** np.maximum(tests - 1, 0)
    series = np.where(carried < 1, (1 - remaining) / (1 - carried), tests - 1)
    found = np.where(tests > 0, -np.expm1(-rate * model.first) * remaining + fresh * series, 0)
    return np.clip(unseen + found * _lingering(rate, 1 / model.repair_time, since), 0, 1)


def _lingering(rate: Numbers, repair_rate: float, time: Numbers) -> Numbers:
    """How much more likely a part is to be down, for having been under repair that long ago."""
    gap = np.abs(repair_rate - rate) * time
    mean_decay = np.where(gap > 0, -np.expm1(-gap) / gap, 1)
    return np.exp(-rate * time) - repair_rate * time * np.exp(-np.minimum(rate, repair_rate) * time) * mean_decay
