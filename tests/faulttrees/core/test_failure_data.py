"""Failure data and common causes, against Markov chains, scipy and the formulas of NUREG/CR-5485 worked by hand."""

import math
from itertools import combinations, product

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import expm
from scipy.stats import weibull_min

from analyses.core.errors import Refused
from faulttrees.core.analysis import analyse
from tests.support.fault_trees import event, fault_tree, gate, one_event


def probability(model, time):
    return analyse(one_event(model, mission_time=time)).trees[0].probability


def close(value):
    return approx(value, rel=1e-9, abs=0)


@pytest.mark.parametrize(("repair_time", "on_demand"), list(product([None, 24], [0, 0.02])))
def test_a_rate_follows_its_markov_chain(repair_time, on_demand):
    rate, repair = 3e-4, 1 / repair_time if repair_time else 0
    model = {"type": "rate", "rate": rate, "repair_time": repair_time, "on_demand": on_demand}
    for time in (0, 10, 8760):
        state = [1 - on_demand, on_demand] @ expm(np.array([[-rate, rate], [repair, -repair]]) * time)
        assert probability(model, time) == close(state[1])


def test_a_weibull_life_agrees_with_scipy():
    for shape, location, time in product([0.5, 1, 3.2], [0, 700], [500, 700, 8760]):
        model = {"type": "weibull", "shape": shape, "scale": 2e4, "location": location}
        assert probability(model, time) == close(weibull_min.cdf(time, shape, location, 2e4))


def test_a_tiny_probability_keeps_its_digits():
    assert probability({"type": "rate", "rate": 1e-18}, 10) == close(1e-17)
    assert probability({"type": "weibull", "shape": 4, "scale": 1e6}, 10) == close(1e-20)
    assert probability({"type": "periodic-test", "rate": 1e-18, "interval": 100}, 110) == close(1e-17)


def test_duty_and_exposure_change_the_hours():
    model = {"type": "rate", "rate": 1e-3}
    assert probability(model | {"duty": 0.25}, 400) == close(1 - math.exp(-0.1))
    assert probability(model | {"exposure": 50}, 400) == close(1 - math.exp(-0.05))
    assert probability(model | {"exposure": 50, "duty": 2}, 400) == close(1 - math.exp(-0.1))


@pytest.mark.parametrize("repair_time", [None, 8, 500, 5000])  # 500 h is also the mean life
@pytest.mark.parametrize("first", [None, 0, 100])
def test_a_periodic_test_follows_its_markov_chain(repair_time, first):
    """The states are working, failed unseen and under repair. A test empties the second."""
    rate, interval, repair = 2e-3, 720, 1 / repair_time if repair_time else 0
    rates = np.array([[-rate, rate, 0], [0, 0, 0], [repair, 0, -repair]])
    test = np.array([[1, 0, 0], [0, 0, 1] if repair else [1, 0, 0], [0, 0, 1]])
    model = {"type": "periodic-test", "rate": rate, "interval": interval, "first_test": first}
    for time in (50, 720, 725, 820, 1440, 8760):
        state, now = np.array([1.0, 0, 0]), 0
        for moment in range(interval if first is None else first, time, interval):
            state, now = state @ expm(rates * (moment - now)) @ test, moment
        expected = (state @ expm(rates * (time - now)))[1:].sum()
        assert probability(model | {"repair_time": repair_time}, time) == close(expected), time


def pumps(model, factors, data=0.01, **rest):
    group = {"name": "Pumps", "model": model, "members": list("ABC"), "factors": factors}
    top = gate("top", "atleast", *"ABC", k=2)
    return fault_tree([top], dict.fromkeys("ABC", data), common_cause_groups=[group], **rest)


def two_of_three(by_size):
    """Tries every combination of the seven causes."""
    causes = [set(each) for size in (1, 2, 3) for each in combinations("ABC", size)]
    total = 0
    for case in product([False, True], repeat=len(causes)):
        states = list(zip(causes, case, strict=True))
        if len({member for cause, occurs in states if occurs for member in cause}) >= 2:
            total += math.prod(
                by_size[len(each) - 1] if occurs else 1 - by_size[len(each) - 1] for each, occurs in states
            )
    return total


@pytest.mark.parametrize(
    ("model", "factors", "shares"),
    [
        ("beta-factor", [0.1], [0.9, 0, 0.1]),
        ("mgl", [0.1, 0.3], [0.9, 0.1 * 0.7 / 2, 0.1 * 0.3]),
        ("alpha-factor", [0.95, 0.04, 0.01], [0.95 / 1.06, 0.04 / 1.06, 3 * 0.01 / 1.06]),
        ("phi-factor", [0.8, 0.15, 0.05], [0.8, 0.15, 0.05]),
    ],
)
def test_two_of_three_pumps_with_a_common_cause(model, factors, shares):
    result = analyse(pumps(model, factors))
    assert result.trees[0].probability == close(two_of_three([0.01 * share for share in shares]))
    joint = {each.name: each.probability for each in result.common_cause_events}
    assert joint["Pumps (common cause)"] == close(0.01 * shares[2])
    assert {each.events[0] for each in result.trees[0].single_points} == set(joint)
    assert result.events_in(result.trees[0].single_points[0]) >= {"A", "B"}


def test_a_common_cause_takes_its_share_of_a_rate_at_every_time():
    curve = analyse(pumps("beta-factor", [0.1], {"type": "rate", "rate": 1e-5})).trees[0].over_time
    for time, found in list(zip(curve.times, curve.probabilities, strict=True))[1::33]:
        total = 1 - math.exp(-1e-5 * time)
        assert found == close(two_of_three([0.9 * total, 0, 0.1 * total]))


def test_switching_common_causes_off_is_warned_of():
    result = analyse(pumps("beta-factor", [0.1], options={"common_cause": False}))
    assert result.trees[0].probability == close(3 * 0.01**2 - 2 * 0.01**3)
    assert "Common causes are switched off" in result.warnings[0]


def test_a_group_that_does_not_fit_gives_no_figures():
    unlike = pumps("beta-factor", [0.1]).model_copy(
        update={"events": fault_tree([], {"A": 0.1, "B": 0.1, "C": 0.2}).events}
    )
    for document, words in [
        (pumps("mgl", [0.1]), "needs 2 factors for its 3 members, and has 1"),
        (pumps("phi-factor", [0.5, 0.1, 0.1]), "add up to 1, not to 0.7"),
        (unlike, "“A” and “C” differ"),
    ]:
        result = analyse(document)
        assert (result.verdict.status, result.trees) == ("incomplete", [])
        assert words in result.missing[0]


@pytest.mark.parametrize(
    ("model", "uncertainty", "words"),
    [
        (1.5, None, "events/0/model/probability (“A”): Give a probability from 0 to 1, not 1.5."),
        ({"type": "rate", "rate": -1}, None, "events/0/model/rate"),
        ({"type": "gumbel"}, None, "probability, rate, weibull, periodic-test"),
        (0.1, {"relative_sd": 1}, "uncertainty/error_factor"),
        (0.1, {"distribution": "uniform", "relative_sd": 0.6}, "reaches below zero"),
        (0.5, {"distribution": "beta", "relative_sd": 1}, "No beta distribution"),
    ],
)
def test_impossible_data_are_refused(model, uncertainty, words):
    with pytest.raises(Refused) as refusal:
        fault_tree([], [event("A", model, uncertainty=uncertainty)])
    assert words in str(refusal.value)


def test_events_that_differ_only_in_case_are_pointed_out():
    document = fault_tree([gate("top", "and", "Pump A", "pump a")], {"Pump A": 0.1, "pump a": 0.1})
    assert "“Pump A” and “pump a” count as independent" in analyse(document).warnings[0]
