"""How well an n-year height is known: from the shortness of the record, and from the choice of model."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from analyses.core.evidence.dated import DatedSeries
from analyses.core.evidence.sea.joint import LOWEST_HEIGHT, Weibull
from analyses.core.evidence.sea.record import SeaRecord
from analyses.core.evidence.tails import fit_excesses
from analyses.core.evidence.threshold_peaks import usual_peaks
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.dates import YEAR
from analyses.core.table.sizes import t_correction

Z95 = float(special.ndtri(0.975))

_RESAMPLES = 2000
_FEWEST_YEARS = 3  # fewer tell nothing of how years differ


@dataclass(frozen=True)
class Resampled:
    """The Weibull distributions of records that are drawn from the parts of one."""

    fits: Weibull
    parts: int
    is_by_years: bool

    @property
    def t(self) -> float:
        return t_correction(self.parts - 1)

    def error(self, share: float) -> float:
        """The standard error of the logarithm of the height that this share of the states passes."""
        logs = np.log(self.fits.passed_by(share).clip(LOWEST_HEIGHT))
        # Resampling n parts gives only (n − 1)/n of the variance.
        return float(logs.std()) * math.sqrt(self.parts / (self.parts - 1))


def _starts(seconds: Floats, length: float) -> np.ndarray:
    """Where each part begins. A rest of under half a part joins the last, and a gap makes no part."""
    count = max(round(float(seconds[-1] - seconds[0]) / length), 1)
    return np.unique(np.searchsorted(seconds, seconds[0] + length * np.arange(count)))


def resampled(record: SeaRecord) -> Resampled:
    """Whole years are drawn, since they keep storms and seasons together. Only their sums of powers are needed."""
    starts = _starts(record.seconds, YEAR)
    if not (is_by_years := len(starts) >= _FEWEST_YEARS):
        starts = _starts(record.seconds, YEAR / 12)
    centre, parts = record.heights.mean(), len(starts)
    apart = record.heights - centre
    squares = apart * apart
    sums = [
        np.diff(starts, append=len(apart)),
        *(np.add.reduceat(x, starts) for x in (apart, squares, squares * apart)),
    ]
    drawn = np.random.Generator(np.random.SFC64(1)).integers(parts, size=(_RESAMPLES, parts))
    count, *totals = (each[drawn].sum(axis=1) for each in sums)
    first, second, third = (total / count for total in totals)
    variance = (second - first**2).clip(1e-12)
    skewness = (third - 3 * first * second + 2 * first**3) / variance**1.5
    return Resampled(Weibull.with_moments(centre + first, variance, skewness), parts, is_by_years)


@dataclass(frozen=True)
class StormLevels:
    threshold: float
    storms: int
    levels: list[float]  # for each return period


def storm_levels(record: SeaRecord, return_periods: list[float]) -> StormLevels | None:
    """The heights that a storm passes once in n years on average, by exponential peaks over a threshold."""
    if not (found := usual_peaks(DatedSeries(record.seconds, record.heights), record.years)):
        return None
    threshold, peaks = found
    tail = fit_excesses(peaks - threshold, threshold, record.years, is_pareto=False)
    # A tail counts the years whose maximum passes the level, and a year may hold two such storms.
    levels = tail.level(-1 / np.expm1(-1 / np.array(return_periods)))
    return StormLevels(threshold, len(peaks), levels.tolist())
