"""Samples, S-N tests and fatigue limits, against published figures, scipy and simulated truths."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats

from tests.support.evidence import SN_TESTS, finding, refusal_of, specimens

TIGHT = {"method": "Nelder-Mead", "options": {"xatol": 1e-9, "fatol": 1e-12, "maxiter": 5000, "maxfev": 5000}}


def test_a_sample_gives_its_scatter_and_that_of_its_mean():
    values = [10.2, 11.9, 9.4, 13.0, 10.8]
    result = finding("sample", values=values, measures="strength")
    scatter, of_mean = result.rows
    assert (result.mean, scatter.size, of_mean.size) == approx((11.06, stats.tstd(values), stats.sem(values)))
    assert (scatter.t, scatter.gain) == approx((2.776 / 1.96, 1 / 11.06), rel=1e-3)
    logged = finding("sample", values=values, log=True)
    assert (logged.mean, logged.sd) == approx((stats.gmean(values), math.log(stats.gstd(values))))


def test_a_sample_that_is_not_normal_says_so():
    skewed = np.random.default_rng(1).lognormal(0, 1, 80).tolist()
    assert "fits poorly" in finding("sample", values=skewed).warnings[0]
    assert finding("sample", values=skewed, log=True).warnings == []


def test_the_published_sn_curve():
    result = finding(**SN_TESTS)
    assert result.exponent == approx(3.5, abs=0.01)
    assert result.scatter == approx(0.105, abs=0.001)
    assert result.strength == approx(294, abs=1)
    assert [row.size for row in result.rows[:2]] == approx([result.scatter, result.scatter / 3])
    fit = stats.linregress(*np.log([[each["stress"], each["cycles"]] for each in SN_TESTS["specimens"]]).T)
    assert result.exponent_interval[1] - result.exponent == approx(2.365 * fit.stderr, rel=1e-3)


def censored_series(random, count):
    """k = 5, a scatter of 0.4, and a strength of 200 at 2·10⁶ cycles. A third run out."""
    stresses = np.resize([170.0, 200, 250, 300], count)
    lives = 2e6 * (stresses / 200) ** -5 * random.lognormal(0, 0.4, count)
    return stresses, np.minimum(lives, 2.5e6), lives > 2.5e6


def test_run_outs_are_censored_as_a_general_optimiser_finds():
    stresses, lives, ran_out = censored_series(np.random.default_rng(2), 24)

    def misfit(at):
        line = stats.norm(math.log(2e6) - at[0] * np.log(stresses / at[1]), math.exp(at[2]))
        return -np.where(ran_out, line.logsf(np.log(lives)), line.logpdf(np.log(lives))).sum()

    k, strength, log_scatter = optimize.minimize(misfit, [5, 200, -1], **TIGHT).x
    result, n = finding("sn-test", specimens=specimens(stresses, lives, ran_out)), (~ran_out).sum()
    expected = (k, strength, math.exp(log_scatter) * math.sqrt(n / (n - 2)))
    assert (result.exponent, result.strength, result.scatter) == approx(expected, rel=1e-6)


def test_the_censored_fit_recovers_known_parameters():
    random = np.random.default_rng(3)
    fits = [finding("sn-test", specimens=specimens(*censored_series(random, 24)), fit="all-levels") for _ in range(300)]
    means = np.mean([(each.exponent, each.strength, each.scatter) for each in fits], axis=0)
    assert means == approx([5, 200, 0.4], rel=0.02)
    assert 0.92 < np.mean([each.exponent_interval[0] < 5 < each.exponent_interval[1] for each in fits]) < 0.98


def test_a_fatigue_limit_is_that_of_a_general_optimiser_and_near_the_truth():
    stresses = np.resize([180.0, 190, 200, 210, 220], 1000)
    survived = stresses < 200 * np.random.default_rng(4).lognormal(0, 0.05, 1000)

    def misfit(at):
        return -stats.norm.logcdf(np.where(survived, -1, 1) * np.log(stresses / at[0]) / at[1]).sum()

    trials = [{"stress": s, "run_out": flag} for s, flag in zip(stresses.tolist(), survived.tolist(), strict=True)]
    result = finding("fatigue-limit", specimens=trials)
    assert (result.limit, result.scatter) == approx(optimize.minimize(misfit, [200, 0.05], **TIGHT).x, rel=1e-6)
    assert abs(math.log(result.limit / 200)) < 3 * result.limit_error < 0.01
    assert result.scatter == approx(0.05, rel=0.12)


def trials(failed, survived):
    return [{"stress": s, "run_out": flag} for flag, group in ((False, failed), (True, survived)) for s in group]


@pytest.mark.parametrize(
    ("kind", "keys", "words"),
    [
        ("sample", {"values": [3]}, "One value gives no scatter"),
        ("sample", {"values": [3, 3, 3]}, "All values are the same"),
        ("sample", {"values": [3, 0], "log": True}, "above 0"),
        ("sample", {"values": [3, None, 4]}, "gap"),
        ("sample", {"values": [3, True]}, "Give a number"),
        ("sn-test", {"specimens": specimens([300], [1e6])}, "One specimen"),
        ("sn-test", {"specimens": specimens([300] * 3, [1e6, 2e6, 3e6])}, "one stress level"),
        ("sn-test", {"specimens": specimens([300, 300, 300, 200], [1e5, 2e5, 3e5, 1e7], [0, 0, 0, 1])}, "one stress"),
        ("sn-test", {"specimens": specimens([300, 200, 100], [1e7] * 3, [1] * 3)}, "only run-outs"),
        ("sn-test", {"specimens": specimens([300, 200], [1e5, 1e6])}, "at least three"),
        ("sn-test", {"specimens": specimens([100, 200, 300], [1e5, 3e5, 4e5])}, "do not fall"),
        ("fatigue-limit", {"specimens": trials([], [100, 110])}, "only run-outs"),
        ("fatigue-limit", {"specimens": trials([100, 110], [])}, "Every specimen failed"),
        ("fatigue-limit", {"specimens": trials([100], [100])}, "one stress level"),
        ("fatigue-limit", {"specimens": trials([120, 130], [100, 110])}, "cannot be told from zero"),
        ("fatigue-limit", {"specimens": trials([100, 110], [105, 130])}, "which is marked as which"),
    ],
)
def test_bad_data_are_named(kind, keys, words):
    assert words in refusal_of(kind, **keys)


def test_a_slope_that_the_tests_do_not_establish_is_offered_to_no_table():
    result = finding("sn-test", specimens=specimens([300, 300, 310, 310], [1e6, 3e6, 0.8e6, 2.5e6]))
    assert (result.offers, "do not establish the slope" in result.warnings[0]) == ({}, True)
