import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from analyses.core.evidence.tails import fit_excesses, fit_gumbel
from tests.support.evidence import days_from, finding, refusal_of

CENTURY = np.array([100.0])


def test_gumbel_is_fitted_as_scipy_does():
    maxima = np.random.default_rng(1).gumbel(9, 1.2, 30)
    result, fitted = finding("annual-maxima", values=maxima.tolist()), stats.gumbel_r.fit(maxima)
    assert (result.location, result.scale, result.return_level) == approx((*fitted, stats.gumbel_r(*fitted).ppf(0.99)))
    assert result.warnings == []
    assert result.rows[0].size * result.rows[0].gain == approx(result.standard_error / result.return_level)
    assert "only 12" in finding("annual-maxima", values=maxima[:12].tolist()).warnings[0]


def coverage(tails, truth):
    """How often the 95 % interval holds the truth, and the stated standard error over the one that is seen."""
    bounds = np.array([np.quantile(tail.plausible_levels(CENTURY), [0.025, 0.975]) for tail in tails])
    levels, errors = np.array([(tail.level(CENTURY).item(), tail.standard_error(100)) for tail in tails]).T
    return np.mean((bounds[:, 0] < truth) & (truth < bounds[:, 1])), errors.mean() / levels.std()


def test_the_gumbel_interval_holds_the_true_level():
    random = np.random.default_rng(2)
    tails = [fit_gumbel(random.gumbel(9, 1.2, 15)) for _ in range(300)]
    held, ratio = coverage(tails, stats.gumbel_r(9, 1.2).ppf(0.99))
    assert (held, ratio) == (approx(0.95, abs=0.035), approx(1, abs=0.15))


@pytest.mark.parametrize(("shape", "records"), [(0, 400), (0.1, 60)])
def test_the_interval_from_peaks_holds_the_true_level(shape, records):
    """Four storms a year, for 20 years. The year's maximum stays below x with exp(−4·P(peak > x))."""
    random, peaks = np.random.default_rng(3), stats.genpareto(shape, 5, 0.8)
    excesses = [peaks.rvs(random.poisson(80), random) - 5 for _ in range(records)]
    tails = [fit_excesses(each, 5, 20, is_pareto=bool(shape)) for each in excesses]
    held, ratio = coverage(tails, peaks.isf(-math.log(0.99) / 4))
    assert (held, ratio) == (approx(0.95, abs=3 * math.sqrt(0.95 * 0.05 / records)), approx(1, abs=0.25))
    if shape:
        xi, _, scale = stats.genpareto.fit(excesses[0], floc=0)
        assert (tails[0].shape, tails[0].scale) == approx((xi, scale), abs=1e-3)


def test_a_year_runs_from_summer_to_summer_and_a_short_one_is_left_out():
    dates, values = days_from("2000-01-01", 1643), np.zeros(1643)  # until 30 June 2004
    storms = {"2000-02-01": 20, "2000-12-30": 5, "2001-01-02": 6, "2002-06-30": 7, "2002-07-01": 4, "2004-03-01": 9}
    values[list(map(dates.index, storms))] = list(storms.values())
    result = finding("annual-maxima", dates=dates, values=values.tolist())
    assert (result.location, result.scale) == approx(stats.gumbel_r.fit([6, 7, 4, 9]))
    assert "1999/00" in result.warnings[1]
    assert "highest value of all" in result.warnings[2]


def test_a_storm_counts_once_and_a_gap_is_not_time_observed():
    dates, values, peaks = days_from("2000-01-01", 1461), np.ones(1461), 5 + np.arange(1, 13) / 4
    for day, peak in zip(range(10, 700, 58), peaks, strict=True):
        values[day : day + 4] = 5.1, peak, 1, 5.05
    kept = [*range(731), *range(1096, 1461)]
    result = finding("threshold-peaks", dates=[dates[i] for i in kept], values=values[kept].tolist(), threshold=5)
    assert (result.peaks, result.years, result.scale) == (12, approx(3, abs=0.01), approx(1.625))
    assert result.return_level == approx(5 + 1.625 * math.log(4 / -math.log(0.99)), rel=1e-3)
    assert any("gaps" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("kind", "keys", "words"),
    [
        ("annual-maxima", {"values": [3, 4]}, "too few years"),
        ("annual-maxima", {"values": [3, 3, 3]}, "constant"),
        ("annual-maxima", {"values": [1, 2], "dates": ["01/02/2020", "03/04/2021"]}, "could be swapped"),
        ("annual-maxima", {"values": [1, 2], "dates": ["2021-02-30", "2022-01-01"]}, "no such date"),
        ("annual-maxima", {"values": [1, 2], "dates": ["2021-02-03"]}, "1 dates for 2 values"),
        ("threshold-peaks", {"values": [1, 9, 1, 1, 1, 8], "dates": days_from("2020-01-01", 6)}, "too few peaks"),
        ("threshold-peaks", {"values": [1] * 6, "dates": days_from("2020-01-01", 6)}, "constant"),
        ("threshold-peaks", {"values": [1, 2] * 2, "dates": days_from("2020-01-01", 2) * 2}, "stand twice"),
    ],
)
def test_bad_data_are_named(kind, keys, words):
    assert words in refusal_of(kind, **keys)
