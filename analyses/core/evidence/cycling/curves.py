"""A manufacturer's power-cycling curves: the cycles to failure by range and peak of the junction's temperature."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Self

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, model_validator

from analyses.core.errors import Refused
from analyses.core.evidence.cycling.thermal import Celsius
from analyses.core.fields import Input, Positive
from analyses.core.formatting import as_input
from analyses.core.formula.arrays import Floats

Point = Annotated[list[Positive], Field(min_length=2, max_length=2)]

_WIDEST_RANGE = 370  # K


class CyclingCurve(Input):
    peak: Celsius = Field(description="The highest junction temperature of its cycles, in °C.")
    points: list[Point] = Field(max_length=50, description="Pairs of a range in K and the cycles to failure.")

    @model_validator(mode="after")
    def _falls(self) -> Self:
        name = f"the curve for {as_input(self.peak)} °C"
        if len(self.points) < 2:
            raise Refused.because(f"Give at least two points on {name}.", "points")
        if (widest := max(self.points)[0]) > _WIDEST_RANGE:
            raise Refused.because(
                f"No module sees a range of {as_input(widest)} K, as on {name}. Give the range before the cycles.",
                "points",
            )
        for (smaller, longer), (larger, shorter) in pairwise(sorted(self.points)):
            if smaller == larger:
                raise Refused.because(f"The range {as_input(smaller)} K stands twice on {name}.", "points")
            if shorter >= longer:
                raise Refused.because(
                    f"On {name} the life {'rises' if shorter > longer else 'stays the same'} with the load: "
                    f"{as_input(longer)} cycles at a range of {as_input(smaller)} K, and {as_input(shorter)} at "
                    f"{as_input(larger)} K. It must fall as the range grows.",
                    "points",
                )
        return self

    @property
    def ranges(self) -> list[float]:
        return sorted(size for size, _ in self.points)

    def log_cycles(self, ranges: Floats) -> Floats:
        """ln N is linear in ln range between the points, and the end segments go on."""
        (x, y), logs = np.log(sorted(self.points)).T, np.log(ranges)
        segment = np.searchsorted(x[1:-1], logs)
        return np.asarray(y[segment] + (np.diff(y) / np.diff(x))[segment] * (logs - x[segment]))


def by_peak(curves: Sequence[CyclingCurve]) -> list[CyclingCurve]:
    return sorted(curves, key=lambda curve: curve.peak)


def refuse_crossing(curves: Sequence[CyclingCurve]) -> None:
    """Neighbours are compared where both have points, or else across the gap between them."""
    for cooler, hotter in pairwise(by_peak(curves)):
        if cooler.peak == hotter.peak:
            raise Refused.because(f"Two curves are for {as_input(cooler.peak)} °C.", "curves")
        low, high = sorted((max(cooler.ranges[0], hotter.ranges[0]), min(cooler.ranges[-1], hotter.ranges[-1])))
        ranges = np.unique(np.clip([*cooler.ranges, *hotter.ranges], low, high))
        if len(rising := ranges[hotter.log_cycles(ranges) > cooler.log_cycles(ranges) + 1e-9]):
            raise Refused.because(
                f"The life rises with the temperature: at a range of {as_input(float(rising[0]))} K, the curve for "
                f"{as_input(hotter.peak)} °C gives more cycles than that for {as_input(cooler.peak)} °C.",
                "curves",
            )


@dataclass(frozen=True)
class Endurance:
    """For each cycle: the damage that it does, and whether it lies outside the curves."""

    damage: Floats  # 1/N
    is_smaller: NDArray[np.bool_]  # than the points of a curve that it is read from
    is_larger: NDArray[np.bool_]
    is_hotter: NDArray[np.bool_]  # than the hottest curve
    is_cooler: NDArray[np.bool_]  # than the coolest, which then holds

    @property
    def is_extrapolated(self) -> NDArray[np.bool_]:
        return self.is_smaller | self.is_larger | self.is_hotter


@np.errstate(over="ignore")
def endurance(curves: Sequence[CyclingCurve], ranges: Floats, peaks: Floats) -> Endurance:
    """Between curves ln N is linear in the peak. Below the coolest it holds, and above the hottest the step goes on."""
    ordered = by_peak(curves)
    steps = list(pairwise(ordered)) or [(ordered[0], ordered[0])]
    step_of = np.searchsorted([hotter.peak for _, hotter in steps[:-1]], peaks)
    logs, is_smaller, is_larger = np.empty(len(ranges)), np.zeros(len(ranges), bool), np.zeros(len(ranges), bool)
    for number, (cooler, hotter) in enumerate(steps):
        within = step_of == number
        sizes = ranges[within]
        part = np.maximum(peaks[within] - cooler.peak, 0) / (hotter.peak - cooler.peak or np.inf)
        start, end = cooler.log_cycles(sizes), hotter.log_cycles(sizes)
        # End segments that go on may cross. Past the hottest curve, heat must then not lengthen the life.
        logs[within] = np.minimum(start + part * (end - start), np.where(part > 1, end, np.inf))
        for curve, is_read in ((cooler, part != 1), (hotter, part != 0)):
            is_smaller[within] |= is_read & (sizes < curve.ranges[0] * (1 - 1e-12))
            is_larger[within] |= is_read & (sizes > curve.ranges[-1] * (1 + 1e-12))
    return Endurance(np.exp(-logs), is_smaller, is_larger, peaks > ordered[-1].peak, peaks < ordered[0].peak)
