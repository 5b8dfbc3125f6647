"""The joint model of a site: a Weibull distribution of the height, and a lognormal period for each height."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

from analyses.core.errors import Refused
from analyses.core.formatting import counted, exact, significant
from analyses.core.formula.arrays import Floats

FEWEST_IN_A_BIN = 50
FEWEST_BINS = 4  # one more than a curve has parameters
LOWEST_HEIGHT = 0.01  # m; the Weibull may reach below zero


def _standard_moments(shapes: Floats) -> tuple[Floats, Floats, Floats]:
    """Mean, variance and skewness of a Weibull with a scale of 1."""
    first, second, third = (special.gamma(1 + order / shapes) for order in (1, 2, 3))
    variance = second - first**2
    return first, variance, (third - 3 * first * second + 2 * first**3) / variance**1.5


_SHAPES = np.geomspace(10, 0.4, 20_000)
_SKEWNESSES = _standard_moments(_SHAPES)[2]  # ascending


@dataclass(frozen=True)
class Weibull:
    """Of three parameters. They are arrays, so that many resampled records are fitted at once."""

    shape: Floats
    scale: Floats
    location: Floats

    @classmethod
    def with_moments(cls, mean: Floats, variance: Floats, skewness: Floats) -> "Weibull":
        shape = np.asarray(np.interp(skewness, _SKEWNESSES, _SHAPES))
        standard_mean, standard_variance, _ = _standard_moments(shape)
        scale = np.sqrt(variance / standard_variance)
        return cls(shape, scale, mean - scale * standard_mean)

    def passed_by(self, share: Floats | float) -> Floats:
        """The height that this share of the states lies above."""
        return np.asarray(self.location + self.scale * (-np.log(share)) ** (1 / self.shape))


def fit_heights(heights: Floats) -> Weibull:
    """By the method of moments."""
    if not np.ptp(heights):
        raise Refused.because("All heights are the same. Check the sensor and the column.", "heights")
    mean = heights.mean()
    apart = heights - mean
    squares = apart * apart
    variance = squares.mean()
    skewness = (squares * apart).mean() / variance**1.5
    if not _SKEWNESSES[0] < skewness < _SKEWNESSES[-1]:
        raise Refused.because(
            f"The heights have a skewness of {significant(skewness)}, which no sea has. Look for outliers, or for a "
            "sensor at its limit.",
            "heights",
        )
    return Weibull.with_moments(np.asarray(mean), np.asarray(variance), np.asarray(skewness))


@dataclass(frozen=True)
class Bins:
    """The mean and standard deviation of ln T in the bins of height that hold enough states."""

    centres: Floats
    means: Floats
    deviations: Floats


def bins_of(heights: Floats, periods: Floats, width: float) -> Bins:
    places, logs = cells_of(heights, width), np.log(periods)
    counts = np.bincount(places)
    used = np.flatnonzero(counts >= FEWEST_IN_A_BIN)
    if len(used) < FEWEST_BINS:
        raise Refused.because(
            f"There are too few bins to tell how the period follows the height: {counted(len(used), 'bin')} of "
            f"{exact(width)} m with {FEWEST_IN_A_BIN} states or more, and the fit takes {FEWEST_BINS}. Add data, or "
            "for a sheltered site set narrower bins.",
            "bin_width",
        )
    means = np.bincount(places, logs)[used] / counts[used]
    variances = np.bincount(places, logs * logs)[used] / counts[used] - means**2
    if variances.max() < 1e-8:
        raise Refused.because("The periods do not vary at any height. Check the sensor and the column.", "periods")
    return Bins((used + 0.5) * width, means, np.sqrt(variances.clip(0)))


def cells_of(values: Floats, width: float) -> np.ndarray:
    """The number of each value's cell, from 0. A value on an edge, such as 0.3 in cells of 0.1, belongs above it."""
    return (values / width + 1e-9).astype(np.intp)


def _fit_curve(term: Callable[[Floats], Floats], values: Floats, reach: float) -> tuple[float, float, float]:
    """Least squares for c₀ + c₁·term(c₂), with c₀ and c₁ not below 0 and c₂ within ±`reach`.

    For a given c₂ the rest is linear, so a grid over c₂ alone finds the best fit without any starting guess.
    """
    low, high = -reach, reach
    for _ in range(4):
        grid = np.linspace(low, high, 120)
        terms = term(grid[:, None])
        apart = terms - terms.mean(axis=1, keepdims=True)
        slopes = ((apart * values).sum(axis=1) / (apart**2).sum(axis=1).clip(1e-300)).clip(0)
        offsets = values.mean() - slopes * terms.mean(axis=1)
        through_zero = ((terms * values).sum(axis=1) / (terms**2).sum(axis=1)).clip(0)
        offsets, slopes = offsets.clip(0), np.where(offsets < 0, through_zero, slopes)
        best = int(((offsets[:, None] + slopes[:, None] * terms - values) ** 2).sum(axis=1).argmin())
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    return float(offsets[best]), float(slopes[best]), float(grid[best])


@dataclass(frozen=True)
class PeriodModel:
    """ln T is normal, with μ = a₀ + a₁·h^a₂ and σ = b₀ + b₁·exp(b₂·h)."""

    a: tuple[float, float, float]
    b: tuple[float, float, float]

    @classmethod
    def fitted_to(cls, bins: Bins) -> "PeriodModel":
        return cls(
            _fit_curve(lambda power: bins.centres**power, bins.means, 5),
            _fit_curve(lambda rate: np.exp(rate * bins.centres), bins.deviations, 5),
        )

    def mean(self, heights: Floats) -> Floats:
        return np.asarray(self.a[0] + self.a[1] * heights ** self.a[2])

    def deviation(self, heights: Floats) -> Floats:
        return self.b[0] + self.b[1] * np.exp(self.b[2] * heights)

    def at(self, heights: Floats, deviations: Floats) -> Floats:
        """The periods that lie this many standard deviations from the median. None overflows."""
        logarithms: Floats = self.mean(heights) + self.deviation(heights) * deviations
        return np.exp(np.clip(logarithms, -7, 7))


@dataclass(frozen=True)
class JointModel:
    height: Weibull
    period: PeriodModel

    def contour(self, share: float, angles: Floats) -> tuple[Floats, Floats]:
        """Heights and periods by IFORM. `share` is p, that of the states beyond it; its top is at the angle 0."""
        radius = -special.ndtri(share)  # β
        heights = self.height.passed_by(special.ndtr(-radius * np.cos(angles))).clip(LOWEST_HEIGHT)
        return heights, self.period.at(heights, radius * np.sin(angles))
