"""A top event's probability through the mission."""

import numpy as np

from analyses.core.charts import thinned_keeping_peaks
from faulttrees.core.failure_data import FailureCurve, PeriodicTest, PeriodProbability, Timed
from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.diagram import Diagram
from faulttrees.core.kernel.table import Floats
from faulttrees.core.model import Cause, Model
from faulttrees.core.results import Curve

MOST_TESTS = 20_000

_EVEN_STEPS = 100
_JUST_AFTER = 1e-9  # of the mission
_STRETCHES_KEPT = 250
_VALUES_AT_A_TIME = 2_000_000


def changes_with_time(cause: Cause) -> bool:
    if isinstance(cause.model, PeriodProbability):
        return cause.model.constant_rate
    return isinstance(cause.model, FailureCurve) or (isinstance(cause.model, Timed) and cause.model.exposure is None)


def probabilities_at(model: Model, diagram: Diagram, times: Floats, budget: Budget) -> Floats:
    causes, parts = [model.causes[index] for index in diagram.events], []
    for some in np.array_split(times, 1 + len(times) * len(causes) // _VALUES_AT_A_TIME):
        cases = np.array([np.broadcast_to(cause.probability(some), len(some)) for cause in causes])
        parts.append(diagram.probabilities(cases, budget)[0])
    return np.concatenate(parts)


def _tests(causes: list[Cause], mission: float) -> tuple[Floats, bool]:
    """When they fall, and whether that is all of them. Of too many, the last are taken."""
    tested = [cause.model for cause in causes if isinstance(cause.model, PeriodicTest) and changes_with_time(cause)]
    schedules = {(each.first / each.duty, each.interval / each.duty) for each in tested}
    counts = {(first, step): int((mission - first) // step) + 1 for first, step in schedules if first <= mission}
    is_all = sum(counts.values()) <= MOST_TESTS
    most = MOST_TESTS if is_all else MOST_TESTS // len(counts)
    times = [first + step * (float(n) - np.arange(1, min(n, most) + 1)) for (first, step), n in counts.items()]
    return np.concatenate([[], *times]), is_all


def curve_of(model: Model, diagram: Diagram, budget: Budget) -> Curve | None:
    """At even steps, and just before and after each periodic test, which is where the peaks are."""
    causes, mission = [model.causes[index] for index in diagram.events], model.document.mission_time
    if not mission or not any(map(changes_with_time, causes)):
        return None
    tests, is_all = _tests(causes, mission)
    times = np.concatenate([np.linspace(0, mission, _EVEN_STEPS + 1), tests, tests + _JUST_AFTER * mission])
    times = np.unique(np.minimum(times, mission))
    values = probabilities_at(model, diagram, times, budget)
    kept = thinned_keeping_peaks(values, _STRETCHES_KEPT)
    # The last of equal peaks, so that a curve that levels out peaks at its end.
    peak_time = times[values >= values.max() * (1 - 1e-9)][-1]
    return Curve(
        times=times[kept].tolist(),
        probabilities=values[kept].tolist(),
        peak=float(values.max()),
        peak_time=float(peak_time),
        covers_every_test=is_all,
    )
