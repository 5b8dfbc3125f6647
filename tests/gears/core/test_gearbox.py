import math
import warnings
from decimal import Decimal, localcontext

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from analyses.core.errors import Refused
from analyses.core.validation import validate
from gears.core.gearbox.document import GearboxDocument
from gears.core.gearbox.evaluation import Gearbox
from gears.core.gearbox.kind import GEARBOX
from tests.support.gears import TWO_STAGE, gearbox, part, spectrum

# F₀, and the ranges of f and b, from Kissling and Stangl.
STANDARDS = {
    "shaft": (0.025, (0.7, 0.9), (1.1, 1.9)),
    "ball-bearing": (0.1, (0.1, 0.3), (1.1, 1.1)),
    "roller-bearing": (0.1, (0.1, 0.3), (1.35, 1.35)),
    "tooth-flank": (0.01, (0.4, 0.8), (1.1, 1.5)),
    "tooth-root": (0.01, (0.8, 0.95), (1.2, 2.2)),
}
PARTS = st.builds(
    part,
    st.just("P"),
    st.sampled_from(sorted(STANDARDS)),
    st.floats(1000, 20_000),
    ftb=st.floats(0, 0.95),
    shape=st.floats(0.8, 3),
    count=st.integers(1, 2),
)
SYSTEMS = st.recursive(
    PARTS,
    lambda inner: st.builds(
        lambda how, members, count: {how: members, "count": count},
        st.sampled_from(["series", "parallel"]),
        st.lists(inner, min_size=2, max_size=3),
        st.integers(1, 2),
    ),
    max_leaves=6,
)


def result_of(document):
    with warnings.catch_warnings(action="error"):
        return GEARBOX.run(validate(GearboxDocument, document)).result


def life_of(one, **header):
    return result_of(gearbox(one, **header)).elements[0].life_h


def weibull(node):
    """t₀, T and b, as the method writes them."""
    rated, f, b = STANDARDS[node["element"]][0], node["ftb"], node["shape"]
    start = f * node["life_h"] / ((1 - f) * (math.log(1 - rated) / math.log(0.9)) ** (1 / b) + f)
    return start, (node["life_h"] - start) / (-math.log(1 - rated)) ** (1 / b) + start, b


def exact_reliability(node, time, without=None):
    """By the textbook's products, in as many digits as the context has."""
    if node is without:
        return Decimal(1)
    if "series" in node:
        own = math.prod(exact_reliability(each, time, without) for each in node["series"])
    elif "parallel" in node:
        own = 1 - math.prod(1 - exact_reliability(each, time, without) for each in node["parallel"])
    else:
        start, characteristic, shape = weibull(node)
        own = Decimal(-((max(time - start, 0) / (characteristic - start)) ** shape)).exp()
    return own ** node.get("count", 1)


def leaves(node):
    members = node.get("series") or node.get("parallel")
    return [leaf for each in members for leaf in leaves(each)] if members else [node]


def test_the_critical_part_changes_as_in_kissling_and_stangls_example():
    result = result_of(TWO_STAGE)
    assert [(each.critical, each.life_h) for each in result.levels] == [
        ("flank", approx(5207.684, rel=1e-6)),
        ("bearing", approx(3001.831, rel=1e-6)),
    ]
    assert result.reliability == approx(0.9226694)
    assert result.verdict.sentence == "The gearbox fails within 5,000\u00a0h with probability 7.73\u00a0%."
    [change] = result.changes
    flank, _, bearing, _ = TWO_STAGE["system"]["series"]
    both = [float(exact_reliability({"shape": 1.35, **each}, change.life_h)) for each in (flank, bearing)]
    assert (change.below, change.above, both) == ("flank", "bearing", approx([change.reliability] * 2))


@given(st.sampled_from(sorted(STANDARDS)), st.floats(1e-3, 1e9), st.floats(0, 0.999), st.floats(0.3, 10), st.booleans())
def test_every_standard_has_its_own_reliability_at_the_rated_life(element, life, ftb, shape, is_agma):
    overridden = {"rated_failure_probability": 0.01} if is_agma else {}
    result = result_of(gearbox(part("P", element, life, ftb=ftb, shape=shape, **overridden), design_life_h=life))
    assert result.failure_probability == approx(0.01 if is_agma else STANDARDS[element][0])


@given(SYSTEMS)
def test_reliability_never_rises_and_stays_inside_its_band(system):
    rated, times = Gearbox(validate(GearboxDocument, gearbox(system))), np.geomspace(1, 1e7, 400)
    own, least, most = map(
        rated.system.hazard, (rated.parts.hazard(times), *rated.parts.hazard_range(rated.elements, times))
    )
    assert all(np.diff(np.exp(-own)) <= 1e-15)
    assert all(np.exp(-most) - 1e-15 <= np.exp(-own)) and all(np.exp(-own) <= np.exp(-least) + 1e-15)  # noqa: PT018


@settings(max_examples=25)
@given(SYSTEMS)
def test_the_system_agrees_with_a_simulation_of_its_parts_lives(system):
    random, count = np.random.default_rng(7), 20_000

    def one(node):
        if "element" in node:
            start, characteristic, shape = weibull(node)
            return start + (characteristic - start) * random.weibull(shape, count)
        return (
            np.min(list(map(lives, node["series"])), 0)
            if "series" in node
            else np.max(list(map(lives, node["parallel"])), 0)
        )

    def lives(node):
        return np.min([one(node) for _ in range(node["count"])], axis=0)

    simulated = lives(system)
    result = result_of(gearbox(system, design_life_h=float(np.median(simulated)), levels=[0.1, 0.9]))
    surviving = [np.mean(simulated > each.life_h) for each in result.levels]
    assert [result.reliability, *surviving] == approx([0.5, 0.1, 0.9], abs=4.5 * 0.5 / math.sqrt(count))


@given(SYSTEMS, st.floats(500, 60_000))
def test_probability_and_gains_agree_with_the_products_in_many_digits(system, time):
    result = result_of(gearbox(system, design_life_h=time))
    with localcontext(prec=400):
        whole = exact_reliability(system, result.ranked_at_h)
        gains = [float(exact_reliability(system, result.ranked_at_h, leaf) - whole) for leaf in leaves(system)]
        own = exact_reliability(system, time)
        assert (result.reliability, result.failure_probability) == approx(
            (float(own), float(1 - own)), rel=1e-6, abs=1e-250
        )
    assert [each.gain for each in result.elements] == approx(gains, rel=1e-6, abs=1e-250)


def test_a_failure_probability_of_one_in_a_million_million_is_not_zero():
    branches = {"parallel": [part(name, "tooth-flank", 5000) for name in "ABCDEF"]}
    result = result_of(gearbox(branches, levels=[0.999999999999], allowed_failure_probability=1e-13))
    assert (result.failure_probability, result.levels[0].life_h) == approx((1e-12, 5000), rel=1e-9, abs=0)
    assert "probability 1.00e−12, and 1.00e−13 is allowed" in result.verdict.sentence


def test_the_band_holds_every_choice_of_parameters_and_is_no_wider():
    found = [
        1 - float(exact_reliability(part("P", "tooth-flank", 5300, ftb=f, shape=b), 5000))
        for f in np.linspace(0.4, 0.8, 21)
        for b in np.linspace(1.1, 1.5, 21)
    ]
    assert result_of(gearbox(part("P", "tooth-flank", 5300))).failure_probability_range == approx(
        (min(found), max(found)), rel=1e-3
    )


@given(SYSTEMS, st.floats(2000, 1e6), st.sampled_from([1e-9, 0.002, 0.3]))
def test_the_needed_lives_just_meet_the_requirement(system, time, allowed):
    document = gearbox(system, design_life_h=time, allowed_failure_probability=allowed)
    before = result_of(document)
    for leaf, outcome in zip(leaves(system), before.elements, strict=True):
        assert (outcome.needed_life_h or math.inf) > leaf["life_h"]
        leaf["life_h"] = outcome.needed_life_h or leaf["life_h"]
    with localcontext(prec=60):
        assert float(1 - exact_reliability(system, time)) == approx(min(allowed, before.failure_probability), rel=1e-4)


def test_a_part_that_a_redundant_branch_covers_is_critical_and_not_worth_improving():
    covered = {"parallel": [part("weak", "tooth-flank", 900), part("strong", "tooth-flank", 90_000)]}
    result = result_of(gearbox(covered, part("bearing", "ball-bearing", 9000), allowed_failure_probability=0.01))
    assert result.levels[0].critical == "weak"
    assert [result.elements[row].name for row in result.ranking] == ["bearing"]
    assert [each.name for each in result.elements if each.needed_life_h] == ["bearing"]


@pytest.mark.parametrize(
    ("element", "hours"), [("ball-bearing", 1000e6 / 60e3), ("roller-bearing", 2154.4347e6 / 60e3)]
)
def test_a_bearing_has_its_iso_281_life(element, hours):
    assert life_of(part("B", element, bearing={"rating_N": 5e4, "load_N": 5e3, "speed_rpm": 1000})) == approx(hours)


def test_a_safety_factor_is_followed_along_its_curve():
    assert life_of(part("S", safety={"factor": 1.8, "minimum": 1.2, "slope": 5})) == approx(5000 * 1.5**5)
    assert life_of(part("S", life_cycles=3e6, cycles_per_hour=600)) == approx(5000)

    def cycles(element, required, factor):
        return life_of(part("T", element, safety={"factor": factor, "required_life_h": required}, cycles_per_hour=1))

    # From one of ISO 6336's points to another, across the knee and back.
    assert cycles("tooth-root", 1e3, 2.5) == approx(3e6)
    assert cycles("tooth-flank", 1e5, 1.6 / 0.85) == approx(1e10)
    assert cycles("tooth-flank", 1e10, 0.85) == approx(5e7)
    assert cycles("tooth-root", 1e10, 1 / 0.85) == approx(1e10**2 / 3e6)


def test_under_an_endurance_limit_life_is_unlimited_and_above_the_curve_there_is_none():
    curves = [
        {
            "name": "Own",
            "points": [{"cycles": 1e3, "stress": 900}, {"cycles": 1e6, "stress": 300}],
            "endurance_limit": True,
        }
    ]

    def with_safety(factor):
        return result_of(
            gearbox(part("S", safety={"factor": factor, "curve": "Own"}, cycles_per_hour=1000), curves=curves)
        )

    safe, broken = with_safety(1.01), with_safety(0.3)
    assert (safe.reliability, safe.elements[0].unlimited, safe.levels[0].life_h, safe.levels[0].critical) == (
        1,
        True,
        None,
        None,
    )
    assert (broken.reliability, broken.verdict.status) == (None, "not-approved")


def test_a_spectrum_adds_up_damage_by_miners_rule():
    header = {"spectrum": spectrum((0.25, 200, 500, "1"), (0.5, -100, 1000, "2"), (0.25, 0, 0, "2"))}
    rated = {"safety": {"factor": 1, "slope": 6}, "follows_spectrum": True}
    assert life_of(part("P", "ball-bearing", 900, follows_spectrum=True), **header) == approx(900 / (0.125 * 8 + 0.5))
    assert life_of(part("P", "tooth-root", **rated), **header) == approx(5000 / (0.125 * 64 + 0.5))
    assert life_of(part("P", "tooth-flank", **rated), **header) == approx(5000 / (0.125 * 8 + 0.5))
    assert life_of(part("P", **rated, gears=[{"gear": "2"}]), **header) == approx(5000 / 0.5)
    geared_down = [{"gear": "1", "load": 1.5, "speed": 0.5}, {"gear": "2"}]
    assert life_of(part("P", **rated, gears=geared_down), **header) == approx(5000 / (0.0625 * 3**6 + 0.5))


@pytest.mark.parametrize(
    "document", [{"kind": "gearbox"}, gearbox(part("P")), gearbox(part("P", life_h=9), design_life_h=None)]
)
def test_an_unfinished_gearbox_has_a_report_and_no_probability(document):
    evaluation = GEARBOX.run(validate(GearboxDocument, document))
    assert (evaluation.result.verdict.status, evaluation.result.reliability) == ("incomplete", None)
    assert evaluation.report()


@pytest.mark.parametrize("life", [1e-18, 1e18])
@pytest.mark.parametrize("parameters", [{"ftb": 0, "shape": 0.2}, {"ftb": 0.999999, "shape": 20}])
def test_extreme_input_gives_finite_figures_and_charts(life, parameters):
    branches = {
        "parallel": [part("A", life_h=life, count=10_000, **parameters), part("B", life_h=life)],
        "count": 10_000,
    }
    evaluation = GEARBOX.run(validate(GearboxDocument, gearbox(branches, allowed_failure_probability=1e-30)))
    assert evaluation.result.failure_probability == (life < 1)
    assert not {"nan", "inf"} & set(
        repr([evaluation.result, evaluation.report()]).replace("=", " ").replace(",", " ").split()
    )


def nested(depth):
    return {"parallel": [nested(depth - 1)]} if depth else part("P")


@pytest.mark.parametrize(
    ("document", "place", "words"),
    [
        (gearbox(part("P", life_h=-1)), "system/series/0/life_h", "above 0"),
        (gearbox(part("P", ftb=1)), "system/series/0/ftb", "below 1"),
        (gearbox({"parallel": [{"series": []}]}), "system/series/0/parallel/0/series", "cannot be empty"),
        (gearbox(part("P"), spectrum=spectrum((0.5, 1, 1), (0.4, 1, 1))), "spectrum/bins", "add up to 90.00 %"),
        (gearbox(part("P", life_h=1, safety={"factor": 2, "slope": 5})), "system/series/0/life_h", "one way"),
        (gearbox(part("P", safety={"factor": 2})), "system/series/0/safety/slope", "Give the slope"),
        (
            gearbox(part("P", safety={"factor": 2, "curve": "X"}, cycles_per_hour=1)),
            "system/series/0/safety/curve",
            "no S-N",
        ),
        (gearbox(part("P", follows_spectrum=True)), "system/series/0/follows_spectrum", "no load spectrum"),
        (gearbox(part("P"), levels=[90]), "levels/0", "between 0 and 1"),
        (gearbox(nested(12)), "system", "12 deep"),
        (gearbox(*[part("P")] * 5001), "system", "at most 5,000"),
    ],
)
def test_bad_input_is_refused_at_its_place(document, place, words):
    with pytest.raises(Refused, match=words) as refusal:
        result_of(document)
    assert refusal.value.problems[0].pointer == place


def test_parameters_outside_their_ranges_give_warnings():
    result = result_of(gearbox(part("A", life_h=9e3, ftb=0.5), part("B", life_h=9e3, shape=3)))
    assert result.warnings == ["f is outside its usual range for A.", "The shape b is outside its usual range for B."]
