"""Which part is critical, and what the weakest parts would need."""

import math
from collections.abc import Iterator

import numpy as np

from analyses.core.formula.arrays import Floats
from gears.core.gearbox.system import System
from gears.core.gearbox.weibull import Weibulls

_SEARCHED = 240
_MOST_CHANGES = 50


def critical_at(parts: Weibulls, hazard: float) -> int:
    """The element with the shortest life, whatever its count or branch. Of equals, the first."""
    return int(parts.life(hazard).argmin())


def critical_changes(parts: Weibulls, highest: float, lowest: float) -> Iterator[tuple[float, int, int]]:
    """As the hazard falls: where the critical part changes, from which, and to which."""
    hazards = np.geomspace(highest, lowest, _SEARCHED)
    critical = parts.life(hazards).argmin(axis=0)
    for step in np.flatnonzero(np.diff(critical))[:_MOST_CHANGES]:
        high, before = float(hazards[step]), int(critical[step])
        for _ in range(_MOST_CHANGES):  # a third part can be critical in between
            if before == critical[step + 1]:
                break
            high = _end_of_reign(parts, before, high, float(hazards[step + 1]))
            yield high, before, (before := critical_at(parts, high))


def _end_of_reign(parts: Weibulls, critical: int, high: float, low: float) -> float:
    for _ in range(40):
        middle = math.sqrt(high * low)
        high, low = (middle, low) if critical_at(parts, middle) == critical else (high, middle)
    return low


def needed_lives(system: System, parts: Weibulls, time: float, allowed_hazard: float) -> dict[int, float]:
    """Rated lives with which the system just reaches the allowed hazard, for the elements that must improve.

    The parts that cost the system most are levelled down to one common cost, so that no other needs to change.
    """
    hazards = parts.hazard(np.array([time]))[:, 0]
    # Parts that hide each other in one branch cost nothing one by one, and come last.
    costs = np.maximum(np.minimum(system.relief(hazards)[1], hazards * 1e50), 1e-30 * hazards)

    def levelled(log_cost: float) -> Floats:
        return np.asarray(hazards * np.exp(np.minimum(log_cost - np.log(np.maximum(costs, 1e-300)), 0)))

    low, high = -1500.0, 700.0
    for _ in range(60):
        middle = (low + high) / 2
        passes = system.hazard(levelled(middle)[:, None])[0] <= allowed_hazard
        low, high = (middle, high) if passes else (low, middle)
    wanted = levelled(low)
    reached = parts.life(wanted[:, None])[:, 0]
    improved = np.flatnonzero(wanted < hazards * (1 - 1e-9))
    return {int(row): float(parts.rated_life[row, 0] * time / max(reached[row], 1e-200)) for row in improved}
