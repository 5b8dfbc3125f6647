"""Each history's junction temperatures, their cycles, and the damage that these do."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analyses.core.errors import Refused, quote
from analyses.core.evidence.cycling.curves import CyclingCurve, Endurance, endurance
from analyses.core.evidence.cycling.document import CyclingDocument
from analyses.core.evidence.cycling.thermal import COLDEST, HOTTEST
from analyses.core.evidence.histories import History
from analyses.core.evidence.rainflow import count_cycles
from analyses.core.formatting import significant
from analyses.core.formula.arrays import Floats

PARTS = 10

_FEWEST_CYCLES_FOR_PARTS = 100
_NOISE = 0.02  # of the highest loss: how far below 0 a measured one may lie


@dataclass(frozen=True)
class Cycled:
    """The cycles of one stretch of temperatures."""

    ranges: Floats
    peaks: Floats
    counts: Floats
    endurance: Endurance

    @classmethod
    def of(cls, temperatures: Floats, curves: Sequence[CyclingCurve], *, is_long: bool) -> "Cycled":
        cycles = count_cycles(temperatures, compiled=is_long, with_peaks=True)
        assert cycles.peaks is not None
        return cls(cycles.ranges, cycles.peaks, cycles.counts, endurance(curves, cycles.ranges, cycles.peaks))

    @property
    def damages(self) -> Floats:
        return self.counts * self.endurance.damage


@dataclass(frozen=True)
class Counted:
    history: History
    step: float
    temperatures: Floats
    cycled: Cycled
    share: float  # of the time
    repeats: float  # how often the history fits into its share of the record

    @property
    def damages(self) -> Floats:
        return self.repeats * self.cycled.damages

    @property
    def damage(self) -> float:
        return float(self.damages.sum())


def junction_temperatures(document: CyclingDocument, history: History, step: float) -> Floats:
    values, where = history.values, f" in {quote(history.name)}" if history.name else ""
    if document.thermal and values.min() < -_NOISE * values.max():
        raise Refused.because(
            f"A loss cannot be negative, and one{where} is {significant(values.min())} W. "
            "Give the module's losses, and not the power that passes through it.",
            "values",
        )
    temperatures = document.thermal.temperatures(values, step) if document.thermal else values
    if temperatures.min() < COLDEST or temperatures.max() > HOTTEST:
        reached = temperatures.max() if temperatures.max() > HOTTEST else temperatures.min()
        advice = (
            "Check that the losses are those of one switch, in W, and that the resistances are in K/W."
            if document.thermal
            else "If the values are losses, give the Foster network. If they are in kelvin, convert them."
        )
        raise Refused.because(
            f"The junction temperature{where} reaches {significant(reached)} °C, at which no module works. {advice}",
            "values",
        )
    return temperatures


def record_error(counted: Sequence[Counted], curves: Sequence[CyclingCurve], *, is_long: bool) -> float | None:
    """The relative standard error of the damage, from how it differs between tenths of each history."""
    cycling = [each for each in counted if each.damage]
    if any(len(each.cycled.ranges) < _FEWEST_CYCLES_FOR_PARTS for each in cycling):
        return None

    def tenths(each: Counted) -> list[float]:
        parts = (Cycled.of(part, curves, is_long=is_long) for part in np.array_split(each.temperatures, PARTS))
        return [each.repeats * float(part.damages.sum()) for part in parts]

    damages = np.array([tenths(each) for each in cycling])
    return math.sqrt(PARTS * (damages / damages.sum()).var(axis=1, ddof=1).sum()) if damages.any() else None
