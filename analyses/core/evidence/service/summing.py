"""Miner's sum over histories that follow each other, with the cycles that reach from one into another."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analyses.core.evidence.damage_curve import damage_per_cycle
from analyses.core.evidence.histories import CurveSettings
from analyses.core.evidence.mean_stress import corrected_cycles
from analyses.core.evidence.rainflow import WORTH_COMPILING
from analyses.core.formula.arrays import Floats


@dataclass(frozen=True)
class Reduced:
    """All that a sum needs of one history. It is small, and the same wherever the history stands."""

    closed: float  # the damage of the cycles that close within it
    residue: Floats  # the turning points that are left


@np.errstate(over="ignore")
def reduced(curve: CurveSettings, values: Floats, *, compiled: bool) -> Reduced:
    cycles = corrected_cycles(curve, values, compiled=compiled)
    return Reduced(float(damage_per_cycle(curve, cycles.whole).sum()), cycles.residue)


@np.errstate(over="ignore", invalid="ignore")
def running_damage(curve: CurveSettings, groups: Sequence[Sequence[Reduced]]) -> Floats:
    """After each group, as if all histories so far had been counted as one."""
    compiled = sum(len(each.residue) for group in groups for each in group) >= WORTH_COMPILING
    settled, still_open, sums = 0.0, np.empty(0), []
    for group in groups:
        points = np.concatenate([still_open, *(each.residue for each in group)])
        cycles = corrected_cycles(curve, points, compiled=compiled)
        damages = damage_per_cycle(curve, cycles.ranges)
        whole, halves = damages[: len(cycles.whole)], damages[len(cycles.whole) :] / 2
        # Half cycles before the last of the largest can never close, and need not be carried on.
        ranges = np.abs(np.diff(cycles.residue))
        largest = len(ranges) - 1 - int(ranges[::-1].argmax()) if len(ranges) else 0
        settled += sum(each.closed for each in group) + whole.sum() + halves[:largest].sum()
        still_open = cycles.residue[largest:]
        sums.append(settled + halves[largest:].sum())
    return np.array(sums)
