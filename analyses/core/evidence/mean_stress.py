"""Goodman's correction of a cycle's range for its mean."""

import numpy as np

from analyses.core.errors import Refused
from analyses.core.evidence.histories import CurveSettings
from analyses.core.evidence.rainflow import Cycles, count_cycles
from analyses.core.formatting import exact, significant
from analyses.core.formula.arrays import Floats


def corrected_cycles(curve: CurveSettings, values: Floats, *, compiled: bool) -> Cycles:
    """With an ultimate strength, each range is divided by 1 − mean/strength. A compressive mean earns nothing."""
    strength = curve.ultimate_strength
    cycles = count_cycles(values, compiled=compiled, with_peaks=strength is not None)
    if strength is None or cycles.peaks is None or not len(cycles.peaks):
        return cycles
    ranges = cycles.ranges
    means = cycles.peaks - ranges / 2
    if means.max() >= strength:
        raise Refused.because(
            f"A cycle has a mean of {curve.amount(significant(means.max()))}, at or above the ultimate strength of "
            f"{curve.amount(exact(strength))}. Check the unit, and the sensor's zero.",
            "ultimate_strength",
        )
    whole, halves = np.split(ranges / (1 - np.maximum(means, 0) / strength), [len(cycles.whole)])
    return Cycles(whole, halves, residue=cycles.residue)


def past_the_strength(curve: CurveSettings, highest: float) -> list[str]:
    if curve.ultimate_strength is None or highest < curve.ultimate_strength:
        return []
    return [f"The load reaches {curve.amount(significant(highest))}, past the ultimate strength. That is no fatigue."]
