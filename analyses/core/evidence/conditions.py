"""How much of its life a design spends in each of the conditions that have a load history."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from analyses.core.errors import Refused, quote
from analyses.core.evidence.settings import Condition
from analyses.core.fields import Between, Input, NonNegative, Positive
from analyses.core.formatting import exact, percent, significant
from analyses.core.formula.arrays import Floats

MAX_CONDITIONS = 500


class Wind(Input):
    """The Weibull distribution of the mean wind speed."""

    shape: Annotated[float, Between(0.5, 20)] = Field(title="Weibull shape of the wind")
    scale: Positive = Field(title="Weibull scale of the wind")
    cut_in: NonNegative | None = Field(default=None, title="Cut-in speed")
    cut_out: Positive | None = Field(default=None, title="Cut-out speed")


class ScatterDiagram(Input):
    heights: list[NonNegative] = Field(min_length=1, max_length=100)
    periods: list[Positive] = Field(min_length=1, max_length=100)
    occurrences: list[list[NonNegative]] = Field(max_length=100, description="A row for each height, in any unit.")
    cell_height: Positive | None = Field(default=None, description="With it, a history covers the cell that it is in.")
    cell_period: Positive | None = None

    @model_validator(mode="after")
    def _is_full(self) -> Self:
        if [len(row) for row in self.occurrences] != [len(self.periods)] * len(self.heights):
            raise Refused.because("Give a row for each height, with a number for each period.", "occurrences")
        if not any(map(any, self.occurrences)):
            raise Refused.because("The scatter diagram holds only zeros.", "occurrences")
        if len(set(self.heights)) < len(self.heights) or len(set(self.periods)) < len(self.periods):
            raise Refused.because("A height or a period stands twice in the scatter diagram.")
        return self


@dataclass(frozen=True)
class Shares:
    values: Floats  # they add up to less than 1 if some of the time does no damage
    warnings: list[str] = field(default_factory=list)
    uncovered: float | None = None  # the share of the time in sea states without a history of their own


def given_by_all(conditions: Sequence[Condition], key: str) -> Floats:
    for condition in conditions:
        if getattr(condition, key) is None:
            name = f"The condition {quote(condition.name)}" if condition.name else "The history"
            raise Refused.because(f"{name} has no {key.replace('_', ' ')}, which its weighting needs.", "conditions")
    return np.array([getattr(condition, key) for condition in conditions])


def typed_shares(conditions: Sequence[Condition]) -> Shares:
    weights = given_by_all(conditions, "weight")
    if not (total := weights.sum()):
        raise Refused.because("Every condition has a share of 0.", "conditions")
    adds_up = any(abs(total / whole - 1) < 0.01 for whole in (1, 100, 8760))
    note = f"The shares add up to {significant(total)}, and are scaled to 1. So no time passes without load."
    return Shares(weights / total, [] if adds_up else [note])


def wind_shares(conditions: Sequence[Condition], wind: Wind) -> Shares:
    """Each speed stands for those halfway to its neighbours. Histories at one speed share its time."""
    speeds, speed_of, histories = np.unique(
        given_by_all(conditions, "wind_speed"), return_inverse=True, return_counts=True
    )
    if len(speeds) < 2:
        raise Refused.because("A wind distribution needs histories at two or more wind speeds.", "conditions")
    low = max(1.5 * speeds[0] - 0.5 * speeds[1], 0) if wind.cut_in is None else wind.cut_in
    high = wind.cut_out or 1.5 * speeds[-1] - 0.5 * speeds[-2]
    if low >= high:
        raise Refused.because("The cut-in speed must lie below the cut-out speed, and below the histories.", "wind")
    edges = np.clip([low, *(speeds[:-1] + speeds[1:]) / 2, high], low, high)
    above = np.exp(-((edges / wind.scale) ** wind.shape))
    warnings = []
    if wind.cut_out is None and above[-1] > 0.001:
        warnings.append(
            f"The wind is above {significant(high)} for {percent(above[-1])} of the time, which counts as no damage. "
            "Add a history there, or give the cut-out speed."
        )
    return Shares((-np.diff(above) / histories)[speed_of], warnings)


def sea_shares(conditions: Sequence[Condition], diagram: ScatterDiagram) -> Shares:
    """Each cell goes to the nearest height that has a history, and there to the nearest period. Ties share it.

    A history inside the cell comes before any outside it.
    """
    heights, periods = given_by_all(conditions, "wave_height"), given_by_all(conditions, "wave_period")
    cells = np.array(diagram.occurrences) / np.sum(diagram.occurrences)
    shares, borrowed = np.zeros(len(conditions)), 0.0
    half_height, half_period = ((size or 0) / 2 + 1e-8 for size in (diagram.cell_height, diagram.cell_period))
    for row, column in np.argwhere(cells):
        off_height, off_period = np.abs(heights - diagram.heights[row]), np.abs(periods - diagram.periods[column])
        inside = (off_height <= half_height) & (off_period <= half_period)
        nearest = inside.copy() if inside.any() else np.ones_like(inside)
        nearest &= np.isclose(off_height, off_height[nearest].min())
        nearest &= np.isclose(off_period, off_period[nearest].min())
        shares[nearest] += cells[row, column] / nearest.sum()
        borrowed += 0 if inside.any() else cells[row, column]
    warnings = [f"{percent(borrowed)} of the time lies in sea states without a history, and goes to the nearest."]
    if higher := cells[np.array(diagram.heights) > heights.max() + half_height].sum():
        warnings.append(
            f"{significant(100 * higher)} % of the time has waves above the highest history, {exact(heights.max())}. "
            "Their damage is underestimated."
        )
    return Shares(shares, warnings if borrowed else [], float(borrowed))


def shares_of(conditions: Sequence[Condition], wind: Wind | None, diagram: ScatterDiagram | None) -> Shares | None:
    """None if nothing weights them."""
    if wind:
        return wind_shares(conditions, wind)
    if diagram:
        return sea_shares(conditions, diagram)
    return typed_shares(conditions) if any(each.weight is not None for each in conditions) else None
