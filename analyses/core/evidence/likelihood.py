"""Maximum likelihood for a line with normal scatter, where some values are only known to lie above or below a limit."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import special

from analyses.core.errors import Refused
from analyses.core.formula.arrays import Floats


def _maximise(limits: Floats, seen: Floats, start: Floats) -> tuple[Floats, Floats]:
    """The θ that maximises Σ ln Φ(limits·θ) + Σ (ln θ[-1] − (seen·θ)²/2), and its covariance.

    In this form, Olsen's, the function is concave, so Newton's method finds its one maximum.
    """

    def height(at: Floats) -> float:
        if len(seen) and at[-1] <= 0:
            return -math.inf
        exactly = len(seen) * math.log(at[-1]) - np.square(seen @ at).sum() / 2 if len(seen) else 0
        return float(special.log_ndtr(limits @ at).sum() + exactly)

    theta = start
    for _ in range(200):
        z = limits @ theta
        hazard = math.sqrt(2 / math.pi) / special.erfcx(-z / math.sqrt(2))
        gradient = limits.T @ hazard - seen.T @ (seen @ theta)
        information = (limits.T * (hazard * (z + hazard))) @ limits + seen.T @ seen
        if len(seen):
            gradient[-1] += len(seen) / theta[-1]
            information[-1, -1] += len(seen) / theta[-1] ** 2
        covariance = np.linalg.pinv(information, hermitian=True)
        step = covariance @ gradient
        if gradient @ step < 1e-11:
            return theta + step, covariance.astype(float)
        while height(theta + step) < height(theta) - 1e-9:
            step /= 2
        theta = theta + step
    raise Refused.because("No curve fits these results. Check them for typing errors.")


@dataclass(frozen=True)
class Line:
    """y = level + slope·(x − centre). Its level and slope are uncorrelated at that centre."""

    centre: float
    level: float
    slope: float
    scatter: float  # for n − 2 degrees of freedom, n being the values that are not censored
    slope_error: float

    def at(self, x: Floats) -> Floats:
        return self.level + self.slope * (x - self.centre)


def least_squares(x: Floats, y: Floats) -> Line:
    centred = x - x.mean()
    slope = centred @ (y - y.mean()) / (centred @ centred)
    scatter = math.sqrt(np.square(y - y.mean() - slope * centred).sum() / (len(x) - 2))
    return Line(float(x.mean()), float(y.mean()), float(slope), scatter, scatter / math.sqrt(centred @ centred))


def censored_line(x: Floats, y: Floats, is_censored: NDArray[np.bool_]) -> Line:
    """A censored y lies above the value given. The scatter gets the same allowance for bias as in least squares."""
    first, count = least_squares(x[~is_censored], y[~is_censored]), int((~is_censored).sum())
    if not is_censored.any():
        return first
    # Around the first line and in its units, so that the equations are well scaled.
    width = float(x.std())
    rows = np.column_stack([np.ones(len(x)), (x - first.centre) / width, (first.at(x) - y) / first.scatter])
    theta, covariance = _maximise(rows[is_censored], rows[~is_censored], np.array([0, 0, 1 / np.abs(rows).max()]))
    scatter, allowance = first.scatter / theta[2], math.sqrt(count / (count - 2))
    slopes = scatter * np.array([[1, 0, -theta[0] / theta[2]], [0, 1 / width, -theta[1] / theta[2] / width]])
    (_, together), (_, of_slope) = slopes @ covariance @ slopes.T
    slope, shift = first.slope + scatter * theta[1] / width, -together / of_slope
    level = first.level + scatter * theta[0] + slope * shift
    return Line(first.centre + shift, level, slope, scatter * allowance, math.sqrt(of_slope) * allowance)


@dataclass(frozen=True)
class Threshold:
    """Each specimen fails when x passes a limit of its own, and the limits are normal."""

    mean: float
    scatter: float
    mean_error: float
    relative_scatter_error: float


def probit(x: Floats, has_failed: NDArray[np.bool_]) -> Threshold:
    """Failures and survivors must overlap, and the failures lie higher on average."""
    centre, width = float(x.mean()), float(x.std())
    rows = np.column_stack([np.ones(len(x)), (x - centre) / width]) * np.where(has_failed, 1, -1)[:, None]
    (offset, slope), covariance = _maximise(rows, np.empty((0, 2)), np.zeros(2))
    of_mean = np.array([-1, offset / slope]) * width / slope
    return Threshold(
        mean=float(centre - offset / slope * width),
        scatter=float(width / slope),
        mean_error=math.sqrt(of_mean @ covariance @ of_mean),
        relative_scatter_error=float(math.sqrt(covariance[1, 1]) / slope),
    )
