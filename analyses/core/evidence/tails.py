"""Distributions of extremes, fitted by maximum likelihood, with the uncertainty of the levels that they give.

Each estimator takes many samples at once, as rows, so that the same code is also fitted to simulated data.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from analyses.core.errors import Refused
from analyses.core.evidence.normality import FitCheck
from analyses.core.formula.arrays import Floats

_DRAWS = 4000
_FIT_TRIALS = 500
_LONGEST_SIMULATED = 150  # beyond this, errors only shrink as 1/√n
_LOWEST_SHAPE = -0.5  # below this, maximum likelihood loses its usual errors
_HIGHEST_SHAPE = 1.0  # above this, the peaks have no mean


@dataclass(frozen=True)
class Tail:
    """Functions take return periods in years."""

    location: float
    scale: float
    shape: float
    level: Callable[[Floats], Floats]
    standard_error: Callable[[float], float]
    plausible_levels: Callable[[Floats], Floats]  # a row for each draw
    check: FitCheck


def _random() -> np.random.Generator:
    return np.random.Generator(np.random.SFC64(1))


def storms_a_year(periods: Floats) -> Floats:
    """How often a level is passed, if the year's maximum passes it once in this many years."""
    return -np.log1p(-1 / periods)


def _anderson_darling(shares: Floats) -> Floats:
    ordered, count = np.sort(shares.clip(1e-12, 1 - 1e-12)), shares.shape[-1]
    terms = np.log(ordered) + np.log1p(-ordered[..., ::-1])
    return np.asarray(-count - ((2 * np.arange(count) + 1) * terms).mean(axis=-1))


def _check(shares: Floats, simulated_shares: Floats) -> FitCheck:
    worse = int((_anderson_darling(simulated_shares) >= _anderson_darling(shares)).sum())
    return FitCheck("Anderson–Darling test", (worse + 1) / (len(simulated_shares) + 1) if len(shares) >= 5 else None)


def _gumbel_estimates(samples: Floats) -> tuple[Floats, Floats]:
    lowest = samples.min(axis=1, keepdims=True)
    above = samples - lowest
    mean = above.mean(axis=1, keepdims=True)
    scale = mean / 2
    for _ in range(60):
        weights = np.exp(-above / scale)
        weights /= weights.sum(axis=1, keepdims=True)
        first, second = ((weights * above**power).sum(axis=1, keepdims=True) for power in (1, 2))
        step = (scale - mean + first) / (1 + (second - first**2) / scale**2)
        scale = np.clip(scale - step, scale / 2, mean)
        if (np.abs(step) < 1e-12 * scale).all():
            break
    return lowest - scale * np.log(np.exp(-above / scale).mean(axis=1, keepdims=True)), scale


def fit_gumbel(maxima: Floats) -> Tail:
    """An estimate's error, in units of the fitted scale, is the same for any Gumbel. So simulating one is exact."""
    location, scale = (each.item() for each in _gumbel_estimates(maxima[None]))
    standard = _random().gumbel(size=(_DRAWS, min(len(maxima), _LONGEST_SIMULATED)))
    locations, scales = _gumbel_estimates(standard)
    shrinking = math.sqrt(standard.shape[1] / len(maxima))

    def reduced(periods: Floats) -> Floats:
        return -np.log(storms_a_year(periods))

    def standard_error(period: float) -> float:
        lever = reduced(np.array([period])).item() + 1 - np.euler_gamma
        return float(scale * math.sqrt((1 + 6 * (lever / math.pi) ** 2) / len(maxima)))

    def plausible(periods: Floats) -> Floats:
        y = reduced(periods)
        return np.asarray(location + scale * (y + shrinking * ((y - locations) / scales - y)))

    simulated = np.exp(-np.exp((locations - standard) / scales))
    check = _check(np.exp(-np.exp(np.minimum((location - maxima) / scale, 50))), simulated)
    return Tail(
        location, scale, 0, lambda periods: location + scale * reduced(periods), standard_error, plausible, check
    )


def _stretched(spans: Floats, shape: Floats | float) -> Floats:
    """(exp(shape·span) − 1)/shape, also at a shape of 0."""
    safe = np.where(np.abs(shape) < 1e-9, 1e-9, shape)
    return np.asarray(np.expm1(safe * spans) / safe)


def _pareto_estimates(excesses: Floats) -> tuple[Floats, Floats]:
    """Shape and scale. Their ratio fixes both, so a grid over that alone closes in on the maximum."""
    largest = excesses.max(axis=1, keepdims=True)
    low, high = np.full(len(excesses), -12.0), np.full(len(excesses), 12.001)
    rows = np.arange(len(excesses))
    for _ in range(8):
        grid = np.linspace(low, high, 25, axis=1)
        ratios = np.expm1(grid) / largest
        shapes = np.log1p(ratios[:, :, None] * excesses[:, None, :]).mean(axis=2)
        heights = np.where(shapes >= _LOWEST_SHAPE, -np.log(shapes / ratios) - shapes, -np.inf)
        best = heights.argmax(axis=1)
        low, high = grid[rows, np.maximum(best - 1, 0)], grid[rows, np.minimum(best + 1, 24)]
    return shapes[rows, best, None], (shapes / ratios)[rows, best, None]


def _pareto_shares(excesses: Floats) -> Floats:
    shapes, scales = _pareto_estimates(excesses)
    return np.asarray(-np.expm1(-np.log1p(shapes * excesses / scales) / shapes))


def _plausible_paretos(excesses: Floats, shape: float, scale: float) -> tuple[Floats, Floats]:
    """Drawn by their likelihood, on a grid of the shape and of ln(scale·(1 + shape)), which are unrelated."""
    reach = 6 * (1 + shape) / math.sqrt(len(excesses))
    shapes = np.linspace(max(shape - reach, -0.95), shape + 1.5 * reach, 70) + 1e-7
    widths = scale * (1 + shape) * np.exp(np.linspace(-6, 6, 50) * math.sqrt((2 + 2 * shape) / len(excesses)))
    scales = widths / (1 + shapes[:, None])
    with np.errstate(invalid="ignore", divide="ignore"):
        sums = np.array(
            [np.log1p(np.outer(xi / row, excesses)).sum(axis=1) for xi, row in zip(shapes, scales, strict=True)]
        )
    heights = np.where(np.isfinite(sums), -len(excesses) * np.log(scales) - (1 + 1 / shapes[:, None]) * sums, -np.inf)
    weights = np.exp(heights - heights.max()).ravel()
    chosen = _random().choice(weights.size, _DRAWS, p=weights / weights.sum())
    return shapes[chosen // len(widths), None], scales.ravel()[chosen, None]


def fit_excesses(excesses: Floats, threshold: float, years: float, *, is_pareto: bool) -> Tail:
    """Storms come at random, at a rate that is uncertain too."""
    count, random = len(excesses), _random()
    rates = random.gamma(count + 0.5, size=(_DRAWS, 1)) / years
    standard = random.exponential(size=(_FIT_TRIALS, min(count, _LONGEST_SIMULATED)))
    if is_pareto:
        shape, scale = (each.item() for each in _pareto_estimates(excesses[None]))
        if not _LOWEST_SHAPE + 1e-3 < shape < _HIGHEST_SHAPE:
            tail = "end too abruptly" if shape < 0 else "have too heavy a tail"
            raise Refused.because(
                f"The peaks {tail} for a generalised Pareto fit. Use exponential excesses, or another threshold.",
                "excesses",
            )
        shapes, scales = _plausible_paretos(excesses, shape, scale)
        check = _check(_pareto_shares(excesses[None])[0], _pareto_shares(_stretched(standard, shape)))
    else:
        shape, scale = 0.0, float(excesses.mean())
        shapes, scales = np.zeros((1, 1)), scale * count / random.gamma(count, size=(_DRAWS, 1))
        check = _check(-np.expm1(-excesses / scale), -np.expm1(-standard / standard.mean(axis=1, keepdims=True)))

    def levels(periods: Floats, rate: Floats | float, xi: Floats | float, sigma: Floats | float) -> Floats:
        return np.asarray(threshold + sigma * _stretched(np.log(rate / storms_a_year(periods)), xi))

    def standard_error(period: float) -> float:
        span = np.log(count / years / storms_a_year(np.array([period])))
        by_rate, by_scale = scale * np.exp(shape * span), scale * _stretched(span, shape)
        by_shape = scale * (_stretched(span, shape + 1e-5) - _stretched(span, shape - 1e-5)) / 2e-5
        of_pareto = (1 + shape) * (2 * by_scale**2 - 2 * by_scale * by_shape + (1 + shape) * by_shape**2)
        return math.sqrt((by_rate**2 + (of_pareto if is_pareto else by_scale**2)).item() / count)

    return Tail(
        threshold,
        scale,
        shape,
        lambda periods: levels(periods, count / years, shape, scale),
        standard_error,
        lambda periods: levels(periods, rates, shapes, scales),
        check,
    )
