"""How much of a formula's variance its slopes miss, from its values a standard deviation away from the means."""

from collections.abc import Mapping
from itertools import combinations

import numpy as np

from analyses.core.formula.arrays import Floats, Program
from analyses.core.formula.points import Point, rounding_near

_MISSED = 1.1**2 - 1  # of the variance: the 10 % in standard deviation past which sampling calls it non-linear
_NAMED = 0.2  # a variable is named if it misses this much of what the worst one does
_MOST_PAIRED = 40


def _values(point: Point, means: Mapping[str, float], steps: Floats) -> Floats:
    """At the means plus each row of `steps`."""
    program = Program(point.formula, {name: row for row, name in enumerate(means)}, len(means))
    rows = np.empty((program.row_count, len(steps)))
    rows[: len(means)] = (np.array(list(means.values())) + steps).T
    for call in program.bound_to(rows):
        call()
    values: Floats = rows[program.result_row]
    return values


@np.errstate(all="ignore")
def bent_variables(
    nominal: Point, moments: Mapping[str, tuple[float, float]], slopes: Mapping[str, float], variance: float
) -> list[str]:
    """Those of `slopes` whose curvature or interactions add markedly to the linear `variance`.

    For normal variables, a square term that reaches q at one standard deviation adds 2q², and a product term p adds p².
    """
    if not slopes:
        return []
    means, count = {name: mean for name, (mean, _) in moments.items()}, len(slopes)
    steps = np.array([[sd * (name == moved) for name, (_, sd) in moments.items()] for moved in slopes])
    effects = np.array([slope * moments[name][1] for name, slope in slopes.items()])
    # Interactions matter most where the slopes are least.
    pairs = np.array(list(combinations(np.argsort(np.abs(effects))[:_MOST_PAIRED], 2)), int).reshape(-1, 2)
    changes = _values(nominal, means, np.vstack([steps, -steps, steps[pairs].sum(axis=1)])) - nominal.value
    up, down, both = np.split(changes, [count, 2 * count])
    noise = 4 * rounding_near(nominal.formula, moments)

    def squares(misses: Floats) -> Floats:
        return np.where(np.isfinite(misses) & (np.abs(misses) > noise), misses, 0) ** 2

    missed = squares(up - effects) + squares(down + effects)
    np.add.at(missed, pairs, squares(both - up[pairs].sum(axis=1))[:, None] / 2)
    if not missed.sum() > _MISSED * variance:
        return []
    return [name for name, part in zip(slopes, missed, strict=True) if part >= _NAMED * missed.max()]
