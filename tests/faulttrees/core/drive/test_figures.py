"""Small trains, worked by hand."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from tests.support.drive_trains import CLOSE, DATA, HOLD, part, result_of, sets_of, train

STARTING = {**HOLD, "phases": ["start"]}


def brakes(count, p=0.01, **more):
    data = {"start": p, "repair": 10}
    return [part(f"brake {number}", "brake", "gate", broken=data, **more) for number in range(count)]


def lognormal(mean, sd):
    return stats.lognorm(math.sqrt(math.log(1 + (sd / mean) ** 2)), scale=mean**2 / math.hypot(mean, sd))


def test_a_failure_at_rest_lies_unseen_for_half_the_rest():
    found = result_of(train([part("brake", "brake", "gate", broken=DATA)])).functions[0]
    assert found.probability == approx(0.00717414, rel=1e-6)  # 1 − exp(−0.0072)
    assert found.events[0].downtime_h == approx(10 + 360)
    assert found.unavailability == approx(0.00717414 * 370 / 721, rel=1e-6)


def test_tiny_and_certain_failures_keep_their_digits():
    assert result_of(train(brakes(3, 1e-20), STARTING)).functions[0].probability == approx(1e-60, rel=1e-12, abs=0)
    assert result_of(train(brakes(2, 1, group="g"), STARTING)).functions[0].common_cause.probability == 1


def test_behind_a_differential_one_broken_motor_drops_the_load_but_one_seized_motor_does_not_stop_it():
    parts = [part(name, "motor", name, broken=DATA, blocked=DATA) for name in "ab"]
    parts.append(part("d", "differential", "a", "b", "gate", ratio=1e5, blocked=DATA))
    assert sets_of(result_of(train(parts, CLOSE)).functions[0].cut_sets) == [
        ["a:blocked", "b:blocked"],
        ["a:blocked", "d:blocked"],
        ["a:broken"],
        ["b:blocked", "d:blocked"],
        ["b:broken"],
    ]


def test_ratios_that_multiply_to_1e100_change_no_cut_set():
    stages = [part(f"{n}", "gearbox", f"n{n}", f"n{n + 1}", ratio=1e5, broken=DATA, blocked=DATA) for n in range(20)]
    found = result_of(train([part("m", "motor", "n0"), *stages], {**CLOSE, "load_node": "n20"})).functions[0]
    assert sets_of(found.cut_sets) == sorted([f"{n}:{mode}"] for n in range(20) for mode in ("broken", "blocked"))


def test_five_grouped_brakes_are_not_infallible():
    found = result_of(train(brakes(5, group="brakes"), STARTING)).functions[0]
    assert (found.probability, found.is_complete, found.order_reached) == (0, False, 4)
    assert found.neglected_at_most == approx(1e-10, rel=1e-9, abs=0)
    assert found.common_cause.probability == approx(0.01 / 9)


def test_a_common_cause_stands_only_for_two_or_more_members_of_a_cut_set():
    """No cut set holds two of each group, since b and c are on one line."""
    parts = [part("a", "brake", "gate", group="g", broken=DATA), part("b", "brake", "in", group="g", broken=DATA)]
    parts += [
        part("c", "shaft", "in", "gate", group="h", broken=DATA),
        part("d", "brake", "gate", group="h", broken=DATA),
    ]
    parts.append(part("e", "brake", "gate", broken=DATA))
    assert sets_of(result_of(train(parts)).functions[0].common_cause.added_cut_sets) == [
        ["a:broken", "e:broken", "h:broken (common cause)"],
        ["d:broken", "e:broken", "g:broken (common cause)"],
    ]


def test_a_group_s_common_cause_is_found_without_its_many_long_cut_sets():
    """32 motors on five tiers of differentials."""
    parts = [part(f"d{n}", "differential", f"{2 * n}", f"{2 * n + 1}", f"{n}", blocked=DATA) for n in range(1, 32)]
    parts += [part(f"m{n}", "motor", f"{n}", group="motors", blocked=DATA) for n in range(32, 64)]
    found = result_of(train(parts, {**CLOSE, "load_node": "1"})).functions[0]
    assert sets_of(found.all_cut_sets()) == [["motors:blocked (common cause)"]]
    assert not found.is_complete


@pytest.mark.parametrize(
    ("count", "allowed", "status", "words"),
    [
        (2, 2e-4, "approved", "a probability of 1.00e−4 per cycle"),
        (2, 0.99999e-4, "not-approved", "of 1.0000e−4 per cycle, and 9.9999e−5 is allowed"),
        (5, 2e-10, "approved", "even with the most that the cut sets beyond the search can add"),
        (5, 0.5e-10, "incomplete", "only a lower bound"),
    ],
)
def test_a_lower_bound_approves_nothing_by_itself(count, allowed, status, words):
    verdict = result_of(train(brakes(count), {**STARTING, "allowed_failure_probability": allowed})).verdict
    assert verdict.status == status
    assert ("lower bounds" in verdict.detail) == (count > 4)
    assert words in verdict.sentence


def test_the_requirement_is_judged_with_common_causes_and_never_without_data():
    function = {**STARTING, "allowed_failure_probability": 2e-4}
    assert result_of(train(brakes(2, group="g"), function)).verdict.status == "not-approved"
    assert result_of(train([part("brake", "brake", "gate")], function)).verdict.status == "incomplete"


def test_a_shorter_list_of_cut_sets_changes_no_figure():
    parts = [part(f"{n}", "coupling", f"n{n}", f"n{n + 1}", broken={"start": (n + 1) / 100}) for n in range(3)]
    data = train([part("brake", "brake", "n0"), *parts], {**STARTING, "load_node": "n3"})
    found = result_of(data, most_listed=1).functions[0]
    assert (sets_of(found.cut_sets), found.cut_set_count) == ([["2:broken"]], 3)
    assert found.probability == approx(1 - 0.99 * 0.98 * 0.97)
    assert found.cut_sets[0].share == approx(0.5)


@pytest.mark.parametrize("count", [1, 2])
def test_like_parts_share_the_uncertainty_of_their_datum(count):
    parts = [part(f"{n}", "brake", "gate", broken={"start": 1e-3, "start_sd": 5e-4}) for n in range(count)]
    found = result_of(train(parts, STARTING, samples=50_000)).functions[0]
    expected = lognormal(1e-3, 5e-4).ppf([0.05, 0.5, 0.95]) ** count
    assert found.probability_bounds == approx(expected, rel=0.015 * count)  # three standard errors
    assert found.cut_sets[0].probability_bounds == approx(found.probability_bounds, rel=1e-12)


def test_the_bounds_equal_a_simulation_of_our_own():
    data = {"a": (2e-5, 0.01, 30), "b": (6e-5, 0.03, 20), "c": (1e-7, 4e-4, 90)}
    given = {
        name: {"rest": r, "rest_sd": r, "start": s, "start_sd": s / 2, "repair": h, "repair_sd": h / 3}
        for name, (r, s, h) in data.items()
    }
    parts = [part(name, "brake", "in", group="brakes", broken=given[name]) for name in "ab"]
    parts.append(part("c", "gearbox", "in", "gate", ratio=9, broken=given["c"]))
    found = result_of(train(parts, {**HOLD, "phases": ["rest", "start"]}, samples=50_000)).functions[0]

    p, hours, random = {}, {}, np.random.default_rng(7)
    for name, (r, s, h) in data.items():
        rest, start, repair = (lognormal(*each).rvs(200_000, random) for each in ((r, r), (s, s / 2), (h, h / 3)))
        p[name] = 1 - np.exp(-720 * rest) * (1 - start)
        hours[name] = repair + 360 * (1 - np.exp(-720 * rest)) / p[name]
    survives = (1 - p["a"] * p["b"]) * (1 - p["c"])
    down = (p["a"] * p["b"] * np.minimum(hours["a"], hours["b"]) + p["c"] * hours["c"]) / 721
    common = p["a"] / 9  # at the means, a is the rarer and b the shorter
    for bounds, samples in [
        (found.probability_bounds, 1 - survives),
        (found.unavailability_bounds, down),
        (found.common_cause.probability_bounds, 1 - survives * (1 - common)),
        (found.common_cause.unavailability_bounds, down + common * hours["b"] / 721),
    ]:
        assert bounds == approx(np.quantile(samples, [0.05, 0.5, 0.95]), rel=0.03)


def test_the_seed_alone_changes_the_bounds():
    parts = [part(f"{n}", "brake", "gate", broken={"start": n / 100, "start_sd": 0.01}) for n in (1, 2)]
    first, turned, other = (
        result_of(train(each, STARTING, seed=seed)).functions[0].probability_bounds
        for each, seed in ((parts, 1), (parts[::-1], 1), (parts, 2))
    )
    assert first == turned != other


def costed(count=2, **costs):
    parts = brakes(count, 0.03, group="g", investment=400, maintenance_per_year=15)
    function = {**STARTING, "cost_per_failure": 1e4, "cost_per_hour_down": 100}
    given = {"investment": 1000, "operation_per_year": 50, "maintenance_per_year": 10, "service_life_years": 20}
    return result_of(train(parts, function, rest_h=729, costs=given | costs))


def test_the_life_cycle_cost_by_hand():
    cost, annuity = costed().cost, sum(1.05**-year for year in range(1, 21))
    probability = 1 - (1 - 0.03**2) * (1 - 0.03 / 9)
    unavailability = (0.03**2 + 0.03 / 9) * 10 / 730
    parts = [1800, 50 * annuity, 40 * annuity, probability * 12 * 1e4 * annuity, unavailability * 876_000 * annuity]
    assert [cost.investment, cost.operation, cost.maintenance, cost.failures, cost.downtime] == approx(parts)
    assert (cost.total, cost.is_lower_bound) == (approx(sum(parts)), False)
    assert costed(cycles_per_year=3).cost.failures == approx(parts[3] / 4)


@pytest.mark.parametrize("rate", [0, 1e-18, -0.02, 0.5])
def test_yearly_costs_are_discounted_at_the_real_rate(rate):
    assert costed(real_rate=rate).cost.operation == approx(sum(50 / (1 + rate) ** year for year in range(1, 21)))


def test_a_cost_is_a_lower_bound_or_missing_where_its_inputs_are():
    assert costed(5).cost.is_lower_bound
    without_life = costed(service_life_years=None)
    assert without_life.cost is None
    assert "There is no life-cycle cost until a service life is given." in without_life.warnings
