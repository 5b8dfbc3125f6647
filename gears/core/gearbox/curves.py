"""S-N curves: straight between their points on log axes."""

from itertools import pairwise
from typing import Self

import numpy as np
from pydantic import Field, model_validator

from analyses.core.errors import Refused
from analyses.core.fields import Input, Name, Positive
from analyses.core.formula.arrays import Floats
from gears.core.gearbox.elements import ElementKind


class CurvePoint(Input):
    cycles: Positive = Field(title="Cycles")
    stress: Positive = Field(title="Stress or life factor", description="In any unit: only ratios count.")


class SnCurve(Input):
    """The first point is the static strength. After the last, the last slope goes on, unless that is the limit."""

    name: Name
    points: list[CurvePoint] = Field(min_length=2, max_length=20)
    endurance_limit: bool = Field(default=False, description="Under the last point's stress, life is unlimited.")

    @model_validator(mode="after")
    def _falls(self) -> Self:
        for position, (before, after) in enumerate(pairwise(self.points), 1):
            if not (after.cycles > 1.000001 * before.cycles and 1.000001 * after.stress < before.stress):
                raise Refused.because(
                    f"Point {position + 1} needs more cycles and a lower stress than the one before it. "
                    "For a level end, give the curve an endurance limit.",
                    "points",
                )
        return self

    def _logs(self) -> tuple[Floats, Floats]:
        return np.log([point.cycles for point in self.points]), np.log([point.stress for point in self.points])

    def log_stress_at(self, log_cycles: float) -> float:
        cycles, stresses = self._logs()
        beyond = 0 if self.endurance_limit else max(log_cycles - cycles[-1], 0)
        slope = (stresses[-1] - stresses[-2]) / (cycles[-1] - cycles[-2])
        return float(np.interp(log_cycles, cycles, stresses) + slope * beyond)

    def log_cycles_at(self, log_stress: Floats) -> Floats:
        """−∞ above the static strength, and +∞ under an endurance limit."""
        cycles, stresses = self._logs()
        # A stress that meets the limit or the static strength to the last bit is on the curve.
        above, below = log_stress > stresses[0] + 1e-12, log_stress < stresses[-1] - 1e-12
        slope = (cycles[-1] - cycles[-2]) / (stresses[-1] - stresses[-2])
        extended = np.inf if self.endurance_limit else cycles[-1] + slope * (log_stress - stresses[-1])
        return np.where(above, -np.inf, np.where(below, extended, np.interp(-log_stress, -stresses, cycles)))


def _curve(name: str, *points: tuple[float, float]) -> SnCurve:
    return SnCurve(name=name, points=[CurvePoint(cycles=cycles, stress=stress) for cycles, stress in points])


# ISO 6336's life factors for case-hardened steel.
STANDARD_CURVES: dict[ElementKind, SnCurve] = {
    "tooth-root": _curve("ISO 6336 root, case-hardened", (1e3, 2.5), (3e6, 1), (1e10, 0.85)),
    "tooth-flank": _curve("ISO 6336 flank, case-hardened", (1e5, 1.6), (5e7, 1), (1e10, 0.85)),
}
