"""Rated lives on one scale: a three-parameter Weibull distribution for each.

Everything is in terms of the cumulative hazard Λ = −ln R, which keeps its digits both where R is near 1 and near 0.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import numpy as np

from analyses.core.formula.arrays import Floats
from gears.core.gearbox.parts import Element

_L10_HAZARD = -math.log(0.9)
_SHAPES_TRIED = 9


def hazard_at(reliability: float) -> float:
    """0.999999999999 is taken as it was typed, and not as the nearest binary fraction."""
    return -math.log1p(float(Decimal(repr(reliability)) - 1)) if reliability > 0.5 else -math.log(reliability)


def failure_probability(hazard: float) -> float:
    return -math.expm1(-hazard) + 0.0


@dataclass(frozen=True)
class Weibulls:
    """One row for each part. Times and hazards run along the columns."""

    rated_life: Floats  # H; ∞ where it is unlimited
    rated_hazard: Floats  # −ln(1 − F₀)
    ftb: Floats
    shape: Floats

    @classmethod
    def of(cls, parts: Sequence[Element], hours: Sequence[float]) -> "Weibulls":
        rated, ftb, shape = np.array([part.parameters for part in parts]).reshape(-1, 3).T[:, :, None]
        return cls(np.array(hours, float)[:, None], -np.log1p(-rated), ftb, shape)

    @cached_property
    def _per_rated_life(self) -> tuple[Floats, Floats]:
        """t₀/H and (T − t₀)/H. The latter is the method's formula, with its subtraction H − t₀ done by hand."""
        l10 = 1 / ((1 - self.ftb) * (self.rated_hazard / _L10_HAZARD) ** (1 / self.shape) + self.ftb)
        return self.ftb * l10, (1 - self.ftb) * l10 / _L10_HAZARD ** (1 / self.shape)

    def hazard(self, times: Floats) -> Floats:
        free, scale = self._per_rated_life
        with np.errstate(over="ignore"):
            return np.minimum((np.maximum(times / self.rated_life - free, 0) / scale) ** self.shape, 1e200)

    def life(self, hazards: Floats | float) -> Floats:
        """At a hazard of 0 it is t₀, and at 1 it is T."""
        free, scale = self._per_rated_life
        relative = free + scale * hazards ** (1 / self.shape)
        return self.rated_life * np.where(np.isinf(self.rated_life), 1, relative)

    def hazard_range(self, parts: Sequence[Element], times: Floats) -> tuple[Floats, Floats]:
        """The least and the most that the ranges of f and b allow, and that the part's own values give.

        At a given b the hazard is monotonic in f, so the ends of that range will do. It is not in b.
        """
        ftbs, shapes = np.array([part.ranges for part in parts]).reshape(-1, 2, 2).swapaxes(0, 1)
        least = most = self.hazard(times)
        for shape in np.linspace(shapes[:, :1], shapes[:, 1:], _SHAPES_TRIED):
            for ftb in (ftbs[:, :1], ftbs[:, 1:]):
                hazard = replace(self, ftb=ftb, shape=shape).hazard(times)
                least, most = np.minimum(least, hazard), np.maximum(most, hazard)
        return least, most
