"""An S-N curve with its knees and cut-off, and the damage that one cycle does on it."""

import math
from collections.abc import Iterator

import numpy as np

from analyses.core.evidence.histories import CurveSettings, HistorySettings
from analyses.core.formula.arrays import Floats


def slopes_of(curve: CurveSettings) -> Iterator[tuple[float, float, float]]:
    """The range, cycles and exponent at the start of each straight piece."""
    level = (curve.strength or 0) * (2 if curve.measure == "amplitude" else 1)
    cycles, exponent = curve.reference_cycles, curve.exponent or 1
    yield level, cycles, exponent
    for knee in curve.knees:
        level, cycles, exponent = level * (cycles / knee.cycles) ** (1 / exponent), knee.cycles, knee.exponent
        yield level, cycles, exponent


def damage_per_cycle(curve: CurveSettings, ranges: Floats) -> Floats:
    damage = np.empty(len(ranges))
    for number, (level, cycles, exponent) in enumerate(slopes_of(curve)):
        on_it = ranges < level if number else slice(None)
        damage[on_it] = (ranges[on_it] / level) ** exponent / cycles
    return np.where(damage * curve.cut_off_cycles < 1, 0, damage) if curve.cut_off_cycles else damage


def pieces_of(curve: HistorySettings) -> list[tuple[float, float]]:
    """From the top: the range below which each exponent holds. The cut-off starts a piece too."""
    slopes = list(slopes_of(curve))
    pieces = [(math.inf, slopes[0][2]), *((level, exponent) for level, _, exponent in slopes[1:])]
    level, cycles, exponent = slopes[-1]
    if curve.cut_off_cycles:
        pieces.append((level * (cycles / curve.cut_off_cycles) ** (1 / exponent), exponent))
    return pieces
