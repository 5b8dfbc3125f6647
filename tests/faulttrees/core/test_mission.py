"""Probability over time, bounds from sampling, and the verdict that rests on them."""

import math

import pytest
from pytest import approx
from scipy import stats

from faulttrees.core.analysis import analyse
from faulttrees.core.verdict import between
from tests.support.fault_trees import event, fault_tree, gate, one_event, path

TESTED = {"type": "periodic-test", "rate": 1e-4, "interval": 1000}
SIGMA = math.log(3) / stats.norm.ppf(0.95)  # of an error factor of 3


def test_the_curve_of_a_redundant_pair_with_a_shared_supply():
    gates = [gate("top", "and", "1", "2"), gate("1", "or", "A", "S"), gate("2", "or", "B", "S")]
    events = {"A": {"type": "rate", "rate": 1e-4}, "B": {"type": "weibull", "shape": 2, "scale": 9000}, "S": 0.01}
    [tree] = analyse(fault_tree(gates, events)).trees
    curve = tree.over_time
    pair = [(1 - math.exp(-1e-4 * time)) * (1 - math.exp(-((time / 9000) ** 2))) for time in curve.times]
    assert curve.probabilities == approx([0.01 + 0.99 * each for each in pair], rel=1e-12)
    assert (len(curve.times), curve.times[0], curve.peak_time) == (101, 0, 8760)
    assert curve.peak == approx(tree.probability, rel=1e-12)


def test_fixed_data_have_no_curve():
    for model in (0.1, {"type": "rate", "rate": 1e-4, "exposure": 10}):
        [tree] = analyse(one_event(model)).trees
        assert (tree.over_time, tree.changes_with_time) == (None, False)


def test_staggered_tests_peak_just_before_one_of_them():
    events = {"A": TESTED, "B": TESTED | {"first_test": 500}}
    curve = analyse(fault_tree([gate("top", "and", "A", "B")], events, mission_time=3333)).trees[0].over_time
    assert (curve.peak, curve.peak_time) == (approx((1 - math.exp(-0.1)) * (1 - math.exp(-0.05)), rel=1e-12), 3000)


def test_the_peak_decides_and_not_the_end_of_the_mission():
    result = analyse(one_event(TESTED, mission_time=2010, requirement=0.05))
    assert result.trees[0].probability == approx(1 - math.exp(-0.001))
    assert result.verdict.sentence == (
        "Not approved: the probability of “top” peaks at 0.0952, after 2,000 h, and at most 0.0500 is allowed."
    )
    assert "peaks at 0.0952" in result.warnings[0]


def test_nothing_is_approved_unless_every_test_was_looked_at(monkeypatch):
    monkeypatch.setattr("faulttrees.core.over_time.MOST_TESTS", 3)
    result = analyse(one_event(TESTED, requirement=0.5))
    assert (result.verdict.status, result.trees[0].over_time.covers_every_test) == ("incomplete", False)


@pytest.mark.parametrize(
    ("requirement", "status", "words"),
    [
        (None, "no-verdict", "The probability of “top” is 0.250."),
        (0.25, "approved", "Approved: the probability of “top” is 0.250, and at most 0.250 is allowed."),
        (0.2499, "not-approved", "is 0.2500, and at most 0.2499 is allowed."),
        (0, "not-approved", "Not approved"),
    ],
)
def test_the_verdict_at_its_limit(requirement, status, words):
    verdict = analyse(one_event(0.25, requirement=requirement)).verdict
    assert (verdict.status, words in verdict.sentence) == (status, True), verdict


def test_every_top_gate_is_judged_unless_one_is_named():
    gates, events = [gate("low", "and", "A", "B"), gate("high", "or", "A", "B")], {"A": 0.1, "B": 0.1}
    verdict = analyse(fault_tree(gates, events, requirement=0.05)).verdict
    assert verdict.sentence.startswith("Not approved: the probability of “high” is 0.190")
    assert analyse(fault_tree(gates, events, requirement=0.05, top="low")).verdict.status == "approved"


def test_an_unfinished_model_has_no_figures():
    gates = [gate("top", "atleast", "A", "empty", k=3), gate("empty", "or")]
    result = analyse(fault_tree(gates, [{"name": "A"}], requirement=1))
    assert (result.verdict.status, result.trees, result.probabilities) == ("incomplete", [], {})
    assert result.missing == [
        "The gate “top” needs at least 3 of its inputs to occur, and has only 2.",
        "The gate “empty” has no inputs.",
        "The event “A” has no probability or rate.",
    ]


def test_bounds_are_rounded_outward():
    assert between(0.12399, 0.12401) == "between 0.123 and 0.125"


def assert_sampled_from(bounds, distribution, samples=10_000):
    """The rank of a sample's quantile is binomial; four standard errors are allowed."""
    for bound, level in zip(bounds, (0.05, 0.5, 0.95), strict=True):
        assert distribution.cdf(bound) == approx(level, abs=4 * math.sqrt(level * (1 - level) / samples))


def lognormal(mean, sigma=SIGMA):
    return stats.lognorm(sigma, scale=mean * math.exp(-(sigma**2) / 2))


@pytest.mark.parametrize(
    ("uncertainty", "distribution"),
    [
        ({"error_factor": 3}, lognormal(0.01)),
        ({"distribution": "normal", "relative_sd": 0.2}, stats.norm(0.01, 0.002)),
        ({"distribution": "uniform", "relative_sd": 0.5 / math.sqrt(3)}, stats.uniform(0.005, 0.01)),
        ({"distribution": "gamma", "relative_sd": 0.5}, stats.gamma(4, scale=0.0025)),
        ({"distribution": "beta", "relative_sd": stats.beta(2, 198).std() / 0.01}, stats.beta(2, 198)),
    ],
)
def test_the_bounds_of_one_event_are_its_quantiles(uncertainty, distribution):
    [tree] = analyse(one_event(0.01, uncertainty)).trees
    assert tree.probability == 0.01
    assert tree.uncertainty.mean == approx(0.01, abs=4 * distribution.std() / 100)
    assert_sampled_from(tree.uncertainty.bounds, distribution)


def test_an_uncertain_rate_is_sampled_before_it_becomes_a_probability():
    spread = analyse(one_event({"type": "rate", "rate": 2e-4}, {"error_factor": 3})).trees[0].uncertainty
    assert_sampled_from([-math.log1p(-each) / 8760 for each in spread.bounds], lognormal(2e-4))


@pytest.mark.parametrize(("shared", "sigma"), [("", math.sqrt(2) * SIGMA), ("Valves", 2 * SIGMA)])
def test_events_that_share_an_uncertainty_are_high_together(shared, sigma):
    events = [event(name, 1e-3, uncertainty={"error_factor": 3, "shared": shared}) for name in "AB"]
    spread = analyse(fault_tree([gate("top", "and", "A", "B")], events)).trees[0].uncertainty
    assert_sampled_from(spread.bounds, stats.lognorm(sigma, scale=lognormal(1e-3).median() ** 2))


def test_the_seed_alone_decides_the_samples(monkeypatch):
    def spread(seed):
        return analyse(one_event(0.01, {"error_factor": 3}, options={"seed": seed})).trees[0].uncertainty

    first = spread(1)
    monkeypatch.setattr("faulttrees.core.sampling._VALUES_AT_A_TIME", 3000)
    assert first == spread(1) != spread(2)


def test_samples_above_1_are_warned_of():
    result = analyse(one_event(0.6, {"error_factor": 3}))
    assert result.trees[0].uncertainty.bounds[2] == 1
    assert "Over 1 % of the samples of “A”" in result.warnings[0]


def test_end_states_add_up_over_event_trees_and_carry_bounds():
    def tree(name, frequency, **barrier):
        paths = [path("Safe", Valve="success"), path("Fire", Valve="failure")]
        return {
            "name": name,
            "frequency": frequency,
            "functional_events": [{"name": "Valve", **barrier}],
            "paths": paths,
        }

    trees = [tree("Leak", 2, gate="top"), tree("Spill", 0.5, probability=0.1)]
    result = analyse(one_event(0.01, {"error_factor": 3}, event_trees=trees))
    assert {each.name: each.frequency for each in result.end_states} == approx({"Safe": 2.43, "Fire": 0.07})
    assert_sampled_from(result.sequences[1].uncertainty.bounds, lognormal(0.01))
