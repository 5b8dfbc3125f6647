"""Weibull and lognormal lives. Both have ln(life) = location + spread·z, for a standard distribution of z."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from analyses.core.evidence.lives.document import Distribution
from analyses.core.formula.arrays import Floats

TITLES: dict[Distribution, str] = {"weibull": "Weibull", "lognormal": "lognormal"}


def scores_of(distribution: Distribution, failed: Floats) -> Floats:
    """The z by which these shares have failed."""
    return np.asarray(np.log(-np.log1p(-failed)) if distribution == "weibull" else special.ndtri(failed))


def score_of(distribution: Distribution, failed: float) -> float:
    return float(scores_of(distribution, np.array(failed)))


@dataclass(frozen=True)
class LifeModel:
    distribution: Distribution
    location: float  # ln η, or the logarithm of the median
    spread: float  # 1/b, or σ

    @property
    def scatter(self) -> float:
        """The standard deviation of ln(life)."""
        return self.spread * (math.pi / math.sqrt(6) if self.distribution == "weibull" else 1)

    @property
    def mean(self) -> float:
        excess = math.lgamma(1 + self.spread) if self.distribution == "weibull" else self.spread**2 / 2
        return math.exp(min(self.location + excess, 700))

    def life_at(self, failed: float) -> float:
        return math.exp(self.location + self.spread * score_of(self.distribution, failed))

    def _scores(self, lives: Floats) -> Floats:
        return (np.log(lives) - self.location) / self.spread

    def hazard_until(self, lives: Floats) -> Floats:
        """H = −ln R."""
        scores = self._scores(lives)
        if self.distribution == "weibull":
            return np.exp(np.minimum(scores, 700))
        return np.asarray(-special.log_ndtr(-scores))

    def failed_by(self, lives: Floats) -> Floats:
        return -np.expm1(-self.hazard_until(lives))

    def service_until(self, ages: Floats) -> Floats:
        """∫₀ᵀ R dt: how long a unit serves on average, if it is replaced at that age."""
        if self.distribution == "weibull":
            hazards = self.hazard_until(ages)
            return np.where(hazards < 1e-16, ages, self.mean * special.gammainc(self.spread, hazards))
        scores = self._scores(ages)
        return np.asarray(ages * special.ndtr(-scores) + self.mean * special.ndtr(scores - self.spread))
