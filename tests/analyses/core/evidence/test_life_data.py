import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, optimize, stats

from analyses.core.evidence.lives.check import check_of
from analyses.core.evidence.lives.distributions import score_of
from analyses.core.evidence.lives.document import Lives
from analyses.core.evidence.lives.fitting import Fit, Tally, lower_bound
from analyses.core.evidence.lives.results import weibull_offer
from analyses.core.exchange.evidence_import import read_evidence
from analyses.core.exchange.reading import Choices
from tests.support.evidence import finding, refusal_of
from tests.support.lives import RETURNS, units

FAILED, SUSPENDED = [410, 620, 790, 950], [700, 700, 1100, 1100, 1500, 1500]
FAMILIES = {"weibull": stats.weibull_min, "lognormal": stats.lognorm}
TRUE = {"weibull": stats.weibull_min(2, scale=100), "lognormal": stats.lognorm(0.5, scale=100)}


def result(**keys):
    return finding(**{**RETURNS, **keys})


def fitted(found):
    """scipy's shape and scale."""
    return (found.shape, found.scale) if found.shape else (found.scatter, found.median)


def fleet(distribution, count, random, oldest=220):
    lives, ages = TRUE[distribution].ppf(random.random(count)), random.uniform(10, oldest, count)
    return Tally.of(Lives(np.minimum(lives, ages), (ages < lives).astype(float), np.ones(count)))


@pytest.mark.parametrize("distribution", FAMILIES)
def test_the_fit_is_scipys_and_the_likelihood_has_fallen_by_1_92_at_the_ends_of_each_interval(distribution):
    found, family = result(distribution=distribution), FAMILIES[distribution]
    shape, _, scale = family.fit(stats.CensoredData(FAILED, right=SUSPENDED), floc=0)
    assert fitted(found) == approx((shape, scale), rel=1e-4)
    assert found.b10 == approx(family.ppf(0.1, shape, scale=scale), rel=1e-4)

    def height(shape, scale):
        return family.logpdf(FAILED, shape, scale=scale).sum() + family.logsf(SUSPENDED, shape, scale=scale).sum()

    at_scale, at_shape = (lambda end, free: (free, end)), (lambda end, free: (end, 1000 * free))
    held = {"shape": at_shape, "scatter": at_shape, "scale": at_scale, "median": at_scale}
    held["b10"] = lambda end, free: (free, end / family.ppf(0.1, free))

    def fall(key, end):
        best = optimize.minimize_scalar(lambda free: -height(*held[key](end, free)), bounds=(0.1, 20))
        return height(shape, scale) + best.fun

    for key, (low, high) in found.intervals95.items():
        assert low < getattr(found, key) < high
        assert [fall(key, low), fall(key, high)] == approx([stats.chi2.ppf(0.95, 1) / 2] * 2, abs=1e-3)


@pytest.mark.parametrize("distribution", FAMILIES)
def test_the_intervals_cover_the_truth_about_95_times_in_100_and_the_check_rarely_objects(distribution):
    random, held, objections = np.random.default_rng(2), [], []
    for _ in range(200):
        fit = Fit(tally := fleet(distribution, 60, random), distribution)
        intervals = fit.spread_interval(), fit.life_interval(0), fit.life_interval(score_of(distribution, 0.1))
        truths = 0.5, 100, TRUE[distribution].ppf(0.1)
        held.append([low < truth < high for truth, (low, high) in zip(truths, intervals, strict=True)])
        objections.append(check_of(tally, fit.model).p < 0.05)
    assert np.mean(held, axis=0) == approx([0.95] * 3, abs=0.04)  # 2.6 standard errors
    assert np.mean(objections) < 0.08


def test_the_bound_holds_at_least_90_times_in_100():
    random = np.random.default_rng(3)
    bounds = [lower_bound(fleet("weibull", 8, random, oldest=120), 2) for _ in range(400)]
    assert 0.9 <= np.mean([each.life_at(1 - 1 / math.e) < 100 for each in bounds]) < 1


@pytest.mark.parametrize("failures", [0, 1])
def test_fewer_than_two_failures_give_a_bound_that_is_labelled_as_one(failures):
    data = [{"life": 1000, "suspended": True, "count": 20}, *[{"life": 400}] * failures]
    found = result(units=data, assumed_shape=2)
    assert found.scale == approx(math.sqrt(2 * (20e6 + failures * 400**2) / stats.chi2.ppf(0.9, 2 * failures + 2)))
    assert (found.is_bound, found.intervals95, list(found.offers)) == (True, {}, ["scatter", "life"])
    assert "at least" in found.verdict.sentence
    assert "lower bound" in found.offers["life"].name
    assert "lower bound" in weibull_offer(found).basis


def test_ranks_are_adjusted_for_suspensions_by_johnsons_steps():
    tally = Tally.of(
        Lives(np.array([10, 30, 45, 49, 82, 90, 96, 100.0]), np.array([1, 0, 1, 0, 0, 0, 0, 1.0]), np.ones(8))
    )
    rank, ranks = 0, []
    for remaining in (7, 5, 4, 3, 2):
        ranks.append(rank := rank + (9 - rank) / (1 + remaining))
    assert tally.adjusted_ranks()[tally.failed > 0] == approx(ranks)


def test_a_count_is_as_many_rows_and_may_be_a_fleet():
    assert fitted(result(units=units(FAILED + SUSPENDED, [0] * 4 + [1] * 6))) == approx(fitted(result()))
    for distribution in FAMILIES:
        data = [{"life": 300}, {"life": 800}, {"life": 1000, "suspended": True, "count": 10**6}]
        found = result(units=data, distribution=distribution)
        shape, scale = fitted(found)
        assert FAMILIES[distribution].cdf(1000, shape, scale=scale) == approx(2e-6, rel=0.02)
        assert "beyond the longest life" in " ".join(found.warnings)


@pytest.mark.parametrize("distribution", FAMILIES)
def test_the_best_age_has_the_lowest_cost_rate(distribution):
    found = result(distribution=distribution, planned_cost=1, failure_cost=10)
    life = FAMILIES[distribution](fitted(found)[0], scale=fitted(found)[1])
    best = optimize.minimize_scalar(
        lambda age: (1 + 9 * life.cdf(age)) / integrate.quad(life.sf, 0, age)[0], bounds=(50, 1500)
    )
    assert (found.replacement.age, found.replacement.cost_rate) == approx((best.x, best.fun), rel=1e-4)
    assert found.replacement.cost_rate_without == approx(10 / life.mean())


@pytest.mark.parametrize(
    ("keys", "cause"),
    [({"units": units([1, 20, 300, 9000], [0] * 4)}, "shape is 1 or less"), ({"planned_cost": 10}, "costs no more")],
)
def test_it_says_why_no_age_pays(keys, cause):
    found = result(**{"planned_cost": 1, "failure_cost": 10, **keys})
    assert found.replacement.age is None
    assert cause in found.verdict.detail


def test_two_failure_modes_fail_the_check():
    random = np.random.default_rng(4)
    lives = np.concatenate([100 * random.weibull(4, 40), 2000 * random.weibull(4, 60)])
    assert "fits poorly" in result(units=units(lives, [0] * 100)).warnings[0]


def test_the_rows_are_those_of_a_sample_of_logarithms_when_all_have_failed():
    logs, found = np.log(FAILED), result(distribution="lognormal", units=units(FAILED, [0] * 4))
    assert [row.size for row in found.rows] == approx([logs.std(), logs.std() / 2])
    assert found.offers["life"].value == approx(math.exp(logs.mean()))
    assert result().offers["scatter"].size == approx(stats.gumbel_l(scale=1 / result().shape).std())


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"units": units([5, 6], [1, 1])}, "only suspensions"),
        ({"units": units([5, 6], [0, 1])}, "Only one unit has failed"),
        ({"units": units([5, 6], [1, 1]), "distribution": "lognormal", "assumed_shape": 2}, "Choose the Weibull"),
        ({"units": units([6, 6, 5], [0, 0, 1])}, "no scatter"),
        ({"units": units([1e-15, 1e15], [0, 0])}, "too wide"),
        ({"units": []}, "no lives"),
        ({"units": units([5, 0], [0, 0])}, "above 0"),
        ({"units": [{"life": 5, "count": 0}]}, "count"),
        ({"units": [{"life": 5, "censored": True}]}, "censored"),
        ({"units": [{"life": 5, "suspended": "no"}]}, "suspended"),
        ({"planned_cost": 5}, "both costs"),
    ],
)
def test_bad_data_get_their_cause(keys, cause):
    assert cause in refusal_of(**{**RETURNS, **keys})


def test_an_offer_is_in_hours_or_says_why_there_is_none():
    assert weibull_offer(result(unit="years")).scale == approx(result().scale * 8760)
    assert "no unit of time" in weibull_offer(result(unit="cycles")).reason
    assert "no unit" in weibull_offer(result(unit="")).reason
    assert "lognormal" in weibull_offer(result(distribution="lognormal")).reason


@pytest.mark.parametrize(
    "text",
    [
        "Hours,Status,Quantity\n48,Failed,1\n96,Failed,3\n240,Suspended,500\n24,Failed,0\n",
        "Serial;Life (h);Anzahl\nA;48;1\nB;96;3\nC;240+;500\n",
        "Age (days),Censored,Count\n2,0,1\n4,0,3\n10,1,500\n",
    ],
)
def test_a_file_keeps_its_suspensions_and_counts_and_is_converted(text):
    reading = read_evidence(text.encode(), "Fleet", Choices(kind="life-data", settings={"unit": "days"}))
    assert not reading.problems
    lives = reading.document.units
    assert np.array([lives.life, lives.suspended, lives.count]) == approx(
        np.array([[2, 4, 10], [0, 0, 1], [1, 3, 500]])
    )


def test_a_bare_heading_gives_the_unit_and_cycles_are_not_taken_for_hours():
    def read(heading, **settings):
        return read_evidence(f"{heading}\n4\n6\n9\n".encode(), "Fleet", Choices(kind="life-data", settings=settings))

    assert [read(each).document.unit.lower() for each in ("Hours", "Cycles", "Life")] == ["hours", "cycles", ""]
    assert "Cycles" in read("Cycles", unit="h").problems[0].message


def test_a_sample_sends_suspended_lives_here():
    reading = read_evidence(b"Hours,Status\n4,Failed\n6,Failed\n9,Suspended\n", "Fleet", Choices(kind="sample"))
    assert "life-data" in reading.problems[0].message
