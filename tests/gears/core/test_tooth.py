import math

import numpy as np
import pytest
from pytest import approx

from analyses.core.checks.options import CheckOptions
from analyses.core.checks.work import checks_of
from analyses.core.errors import Refused
from analyses.core.validation import validate
from gears.core.tooth.document import ToothDocument
from gears.core.tooth.kind import GEAR_TOOTH
from tests.support.gears import between, rack


def result_of(document):
    return GEAR_TOOTH.run(validate(ToothDocument, document)).result.model_dump(mode="json")


def row(result, name):
    return next(source for source in result["sources"] if source["name"] == name)


def test_the_self_aligning_rack_gives_the_published_figures():
    result = result_of(rack())
    assert (result["load_MPa"], result["strength_MPa"]) == approx((342, 506), abs=0.6)
    assert [*(group["total"] for group in result["groups"]), result["total"]] == approx(
        [0.158, 0.102, 0.188], abs=0.001
    )
    factors = [result["safety"][name] for name in ("factor", "statistical_factor", "extra_factor")]
    assert factors == approx([1.48, 1.36, 1.09], abs=0.006)
    assert (row(result, "reliability")["size"], row(result, "reliability")["class"]) == (
        approx(0.0933, abs=5e-5),
        "scatter",
    )
    assert (result["verdict"]["status"], result["warnings"]) == ("approved", [])


def test_the_rigid_rack_is_not_approved_as_published():
    document = rack(
        mounting="loose", factors={"load_distribution": None}, uncertainty={"load_distribution": between(1.4, 2.2)}
    )
    result = result_of(document)
    assert (result["load_MPa"], result["safety"]["extra_factor"]) == (approx(415, abs=0.6), approx(0.85, abs=0.006))
    assert result["verdict"]["status"] == "not-approved"


@pytest.mark.parametrize(("length", "factor"), [(95, 1.4), (65, 1.7), (40, 2.2)])
def test_a_contact_length_stands_for_the_published_load_distribution(length, factor):
    document = rack(
        contact_length_percent=length, factors={"load_distribution": None}, uncertainty={"contact_length": 0.08}
    )
    result = result_of(document)
    assert result["load_distribution"] == approx(factor, abs=0.015)
    assert row(result, "contact_length")["uncertainty"] == approx(0.523 * 0.08)


def test_a_torque_and_a_speed_give_force_and_velocity():
    # 40.8 kN·m on a radius of 0.2 m is 204 kN, and 0.5 m/s there is 23.87 rpm.
    pair = rack(
        force_N=None, velocity_m_s=None, torque_Nm=40_800, pitch_diameter_mm=400, speed_rpm=-0.5 / 0.2 * 30 / math.pi
    )
    assert result_of(pair)["load_MPa"] == approx(204000 * (6.5 / 6) * 1.25 * 1.4 / (150 * 20 * 0.377))


def test_a_size_in_the_quantitys_own_unit_is_divided_by_the_nominal_and_keeps_its_t():
    sizes = {
        "face_width": {"method": "tolerance", "plus_minus": 3},
        "endurance_limit": {"method": "sample", "values": [680, 695, 710]},
        "velocity": {"method": "percent-error", "percent": 20},
    }
    result = result_of(rack(uncertainty=sizes))
    assert row(result, "face_width")["size"] == approx(3 / 150 / math.sqrt(3))
    assert (row(result, "endurance_limit")["size"], row(result, "endurance_limit")["t"]) == approx(
        (15 / 695, 4.3027 / 1.96), rel=1e-4
    )
    assert (row(result, "velocity")["size"], row(result, "velocity")["sensitivity"]) == approx(
        (0.1 / math.sqrt(3), -1 / 6.5)
    )


@pytest.mark.parametrize("dimension", ["face_width", "module"])
@pytest.mark.parametrize("requirement", [{"extra_factor": 1.3}, {"required_index": 3}])
def test_the_dimension_that_just_passes_does_and_a_hair_less_does_not(dimension, requirement):
    tolerance = {dimension: {"method": "tolerance", "plus_minus": 4}}
    given = rack(
        uncertainty=tolerance, requirement=requirement, correlations=[{"between": [dimension, "force"], "rho": 0.5}]
    )
    size = result_of(given)["just_passes"][f"{dimension}_mm"]
    verdicts = [
        result_of({**given, f"{dimension}_mm": size * each})["safety"]["approved"] for each in (1 + 1e-9, 1 - 1e-9)
    ]
    assert verdicts == [True, False]


def test_the_next_standard_module_is_offered():
    sizing = result_of(rack(requirement={"z": 1.645, "extra_factor": 1.2}))["just_passes"]
    assert (sizing["module_mm"], sizing["standard_module_mm"]) == (approx(20 * 1.2 / 1.09, rel=0.006), 25)


def test_sampling_uses_the_stress_formula_and_not_its_slopes():
    document = validate(ToothDocument, rack(uncertainty={"face_width": {"method": "tolerance", "plus_minus": 60}}))
    sampled = checks_of(GEAR_TOOTH.to_sample(document), CheckOptions(checks=["monte-carlo"], samples=400_000)).run()

    random, count = np.random.default_rng(1), 400_000

    def factor(nominal, low, high):
        return nominal * (high / low) ** random.uniform(-0.5, 0.5, count)

    force, velocity = random.normal(204000, 41000 / 3, count), random.normal(0.5, 0.75, count)
    load = force * (6 + abs(velocity)) / 6 * factor(1.25, 1, 1.25) * factor(1.4, 1.4, 1.7)
    load /= random.uniform(90, 210, count) * 20 * 0.377
    strength = 695 * 0.862 * factor(0.635, 0.635, 0.715) * factor(1.33, 1.33, 1.45) * random.lognormal(0, 0.0933, count)
    margins = np.log(strength / load)
    assert (sampled.monte_carlo.mean, sampled.monte_carlo.sd) == approx((margins.mean(), margins.std()), abs=0.002)
    assert abs(margins.mean() - math.log(506 / 342)) > 0.04  # which the linear table would give


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"module_mm": 0}, "module_mm"),
        ({"torque_Nm": 5, "pitch_diameter_mm": 9}, "force_N"),
        ({"velocity_m_s": None, "speed_rpm": 5}, "pitch_diameter_mm"),
        ({"mounting": "loose"}, "factors/load_distribution"),
        ({"uncertainty": {"contact_length": 0.1}}, "uncertainty/contact_length"),
        ({"uncertainty": {"module": -1}}, "uncertainty/module"),
        ({"uncertainty": {"colour": 1}}, "uncertainty/colour"),
        ({"factors": {"surfce": 1}}, "factors/surfce"),
        ({"changed_rows": {"force": {"size": -1}}}, "changed_rows/force/size"),
        ({"deleted_rows": ["module"]}, "deleted_rows"),
        ({"sources": [{"name": "Force F", "group": "Load"}]}, "sources/0/name"),
    ],
)
def test_bad_input_is_refused_at_its_place(changes, place):
    with pytest.raises(Refused) as refusal:
        result_of(rack(**changes))
    assert refusal.value.problems[0].pointer.startswith(place)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"contact_length_percent": 15, "factors": {"load_distribution": None}}, "outside the usual 20 to 100"),
        ({"factors": {"load_distribution": None}}, "so Km is 1"),
        ({"module_mm": 0.02}, "modules wide"),
        ({"uncertainty": {"force": {"method": "range", "low": 0.9, "high": 1.1}}}, "read in its own unit"),
        ({"force_N": 300000}, "set against 204000"),
        ({"uncertainty": {"force": {"method": "peak", "nominal": 204, "peak": 4080}}}, "20.0 times its nominal"),
        ({"deleted_rows": ["reliability"]}, "does not count"),
    ],
)
def test_a_likely_slip_gives_a_warning(changes, words):
    assert words in " ".join(result_of(rack(**changes))["warnings"])
