"""Maximum likelihood for lives with suspensions and counts, and intervals from the likelihood ratio.

The parameters are θ = (α, β), with z = β·y − α for the scaled logarithm y of a life. In them the log-likelihood is
concave, so Newton's method finds its one maximum, and a given spread or quantile is a straight line.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy import special

from analyses.core.errors import Refused
from analyses.core.evidence.lives.distributions import LifeModel
from analyses.core.evidence.lives.document import Distribution, Lives
from analyses.core.formula.arrays import Floats

Interval = tuple[float | None, float | None]  # None where the data set no limit

_Z95 = float(special.ndtri(0.975))
_BLOCK = 16_384  # lives at a time, which stay in the processor's cache
_FARTHEST = 60  # from the estimate, on the log scale
_NO_FIT = "No distribution fits these lives. Check them for typing errors."


@dataclass(frozen=True)
class Tally:
    """Each life once and ascending, with the units that failed and those that were suspended there."""

    lives: Floats
    failed: Floats
    suspended: Floats

    @classmethod
    def of(cls, units: Lives) -> "Tally":
        lives, life_of = np.unique(units.life, return_inverse=True)
        failed, suspended = (
            np.bincount(life_of, units.count * flags, len(lives)).astype(float, copy=False)
            for flags in (1 - units.suspended, units.suspended)
        )
        return cls(lives, failed, suspended)

    @property
    def counts(self) -> Floats:
        return self.failed + self.suspended

    @property
    def failures(self) -> int:
        return int(self.failed.sum())

    @property
    def suspensions(self) -> int:
        return int(self.suspended.sum())

    @property
    def shows_scatter(self) -> bool:
        """Whether two have failed, and one of them before some other unit's life."""
        return self.failures >= 2 and bool(self.failed[:-1].any())

    def adjusted_ranks(self) -> Floats:
        """Johnson's, of the last failure up to each life. Failures come before suspensions of the same life."""
        at_risk = np.cumsum(self.counts[::-1])[::-1]
        return np.asarray((at_risk[0] + 1) * -np.expm1(np.cumsum(np.log1p(-self.failed / (at_risk + 1)))))

    def median_ranks(self) -> Floats:
        """The share that has failed, by Benard's approximation."""
        return np.asarray((self.adjusted_ranks() - 0.3) / (self.counts.sum() + 0.4))


@dataclass(frozen=True)
class _Point:
    theta: Floats
    height: float
    gradient: Floats
    information: Floats


class _Likelihood:
    def __init__(self, tally: Tally, distribution: Distribution) -> None:
        logs = np.log(tally.lives)
        self.is_weibull, self.failures = distribution == "weibull", tally.failures
        self.centre = float(tally.failed @ logs) / self.failures
        self.width = float(logs[-1] - logs[np.argmax(tally.failed > 0)])
        if not self.width:
            raise Refused.because(_NO_FIT, "units")
        scaled = (logs - self.centre) / self.width  # the failures' mean is 0
        self.squares = float(tally.failed @ scaled**2)
        # These add ln R. All else follows from the failures' number and their squares.
        counts = tally.counts if self.is_weibull else tally.suspended
        self.y, self.counts = scaled[counts > 0], counts[counts > 0]

    def _survival_sums(self, alpha: float, beta: float) -> Floats:
        """Σ H, Σ h, Σ h·y, Σ h′, Σ h′·y and Σ h′·y², with H = −ln R and its derivatives in z."""
        sums = np.zeros(6)
        for start in range(0, len(self.y), _BLOCK):
            y, counts = self.y[start : start + _BLOCK], self.counts[start : start + _BLOCK]
            z = beta * y - alpha
            if self.is_weibull:
                total = rate = bend = counts * np.exp(z)
            else:
                log_survival = special.log_ndtr(-z)
                hazard = np.exp(-z * z / 2 - log_survival) / math.sqrt(2 * math.pi)
                total, rate = -counts * log_survival, counts * hazard
                bend = rate * (hazard - z)
            sums += total.sum(), rate.sum(), rate @ y, bend.sum(), bend @ y, (bend * y) @ y
        return sums

    @np.errstate(over="ignore", invalid="ignore")
    def at(self, theta: Floats) -> _Point | None:
        """None where θ is impossible, or too far off to calculate."""
        (alpha, beta), count = theta, self.failures
        if not beta > 0 or not np.isfinite(sums := self._survival_sums(alpha, beta)).all():
            return None
        total, rate, rate_y, bend, bend_y, bend_yy = sums
        height, gradient = count * math.log(beta) - total, np.array([rate, count / beta - rate_y])
        information = np.array([[bend, -bend_y], [-bend_y, bend_yy + count / beta**2]])
        if self.is_weibull:
            return _Point(theta, height - count * alpha, gradient - [count, 0], information)
        weights = np.array([count, self.squares])
        return _Point(
            theta, height - weights @ theta**2 / 2, gradient - weights * theta, information + np.diag(weights)
        )

    def climb(self, point: _Point, directions: Floats, tolerance: float) -> _Point:
        """To the highest point that the columns of `directions` lead to. The last step is not tried."""
        for _ in range(500):
            slopes = directions.T @ point.gradient
            along = np.linalg.pinv(directions.T @ point.information @ directions, hermitian=True) @ slopes
            step, gain = directions @ along, float(slopes @ along) / 2
            if gain < tolerance + 1e-13 * abs(point.height):
                return _Point(point.theta + step, point.height + gain, point.gradient, point.information)
            while not (higher := self.at(point.theta + step)) or higher.height < point.height:
                step = step / 2
            point = higher
        raise Refused.because(_NO_FIT, "units")


class Fit:
    """The most likely model of a tally that `shows_scatter`."""

    def __init__(self, tally: Tally, distribution: Distribution) -> None:
        self._likelihood = likelihood = _Likelihood(tally, distribution)
        start = likelihood.at(np.array([self._level_for(1) if likelihood.is_weibull else 0, 1.0]))
        assert start  # no scaled life lies above 1
        self._top = likelihood.climb(start, np.eye(2), 1e-10)
        self._covariance = np.linalg.pinv(self._top.information, hermitian=True)
        alpha, beta = self._top.theta.tolist()
        self.model = LifeModel(
            distribution, likelihood.centre + likelihood.width * alpha / beta, likelihood.width / beta
        )

    def _level_for(self, beta: float) -> float:
        """The Weibull distribution's best α for that β."""
        of = self._likelihood
        return float(special.logsumexp(beta * of.y, b=of.counts)) - math.log(of.failures)

    @property
    def log_likelihood(self) -> float:
        """But for a constant that both distributions share."""
        of = self._likelihood
        return self._top.height - (0 if of.is_weibull else of.failures * math.log(2 * math.pi) / 2)

    def error_at(self, score: float) -> float:
        """The standard error of the logarithm of the life at that z."""
        alpha, beta = self._top.theta
        slopes = self._likelihood.width / beta * np.array([1, -(alpha + score) / beta])
        return math.sqrt(slopes @ self._covariance @ slopes)

    def _highest_on(self, origin: Floats, direction: Floats, safe: Callable[[], Floats]) -> float:
        """Along a line. It starts where a quadratic would have its top, or from `safe` if that is far too low."""
        top, pull = self._top, self._top.information @ direction
        start = self._likelihood.at(origin + direction * (pull @ (top.theta - origin)) / (pull @ direction))
        if not start or start.height < top.height - 20:
            starts = (start, self._likelihood.at(safe()))
            start = max((each for each in starts if each), key=lambda each: each.height, default=None)
        return self._likelihood.climb(start, direction[:, None], 1e-4).height if start else -1e300

    def _interval(self, estimate: float, error: float, profile: Callable[[float], float]) -> Interval:
        """Where the profile has fallen by χ²₀.₉₅(1)/2. It takes logarithms, and gives none."""
        from scipy import optimize

        @cache
        def excess(offset: float) -> float:
            fall = self._top.height - profile(estimate + offset) if offset else 0
            return math.sqrt(2 * max(fall, 0)) - _Z95

        def end(sign: int) -> float | None:
            inner, outer = 0.0, sign * min(_Z95 * error, 1)
            while excess(outer) < 0:
                if abs(outer) > _FARTHEST:
                    return None
                inner, outer = outer, outer * 1.5
            return math.exp(estimate + optimize.brentq(excess, inner, outer, xtol=1e-4 * min(error, 1)))

        return end(-1), end(1)

    def life_interval(self, score: float) -> Interval:
        """95 %, of the life at that z."""
        of = self._likelihood

        def profile(log_life: float) -> float:
            y = (log_life - of.centre) / of.width
            origin, direction = np.array([-score, 0]), np.array([y, 1])
            return self._highest_on(origin, direction, lambda: origin + direction / (1 + abs(y)))

        return self._interval(self.model.location + self.model.spread * score, self.error_at(score), profile)

    def spread_interval(self) -> Interval:
        """95 %, of 1/b or σ."""
        of = self._likelihood

        def profile(log_spread: float) -> float:
            beta = of.width / math.exp(log_spread)
            return self._highest_on(
                np.array([0, beta]),
                np.array([1.0, 0]),
                lambda: np.array([self._level_for(beta) if of.is_weibull else 0, beta]),
            )

        error = math.sqrt(self._covariance[1, 1]) / float(self._top.theta[1])
        return self._interval(math.log(self.model.spread), error, profile)


def lower_bound(tally: Tally, shape: float) -> LifeModel:
    """The 90 % lower bound for an assumed shape b and r failures: η = (2 Σ tᵇ / χ²₀.₉(2r + 2))^(1/b)."""
    log_sum = float(special.logsumexp(shape * np.log(tally.lives), b=tally.counts))
    half_quantile = float(special.gammaincinv(tally.failures + 1, 0.9))
    return LifeModel("weibull", (log_sum - math.log(half_quantile)) / shape, 1 / shape)
