"""Figures printed in Reliability Guidance for Marine Energy Converters (RiaSoR, ed. P. Johannesson, 2016)."""

import math

import pytest
from pytest import approx

from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.sizes import t_correction
from analyses.examples import published
from tests.support.documents import evaluate, table


def share(result, name):
    return next(source.share for source in result.sources if source.name == name)


@pytest.mark.parametrize(
    ("document", "vrpn", "total", "leader", "leading_share"),
    [
        pytest.param(published.WIRE_BASIC, 2869, 54, "Load assessment", 0.31, id="table 3.3"),
        pytest.param(published.POLYESTER_BASIC, 4674, 68, "Fatigue model", 0.34, id="table 3.4"),
        pytest.param(published.PISTON_ROD_BASIC, 10429, 102, "Connection", 0.23, id="table 6.2"),
        pytest.param(published.PELAMIS, 13240, 115, "Tethers", 0.18, id="figure 8.10, without its misprint"),
    ],
)
def test_basic_tables(document, vrpn, total, leader, leading_share):
    result = evaluate_table(document)
    assert (result.variance, round(result.total), round(share(result, leader), 2)) == (vrpn, total, leading_share)
    assert result.safety is None


def test_table_4_1_enhanced_steel_wire():
    result = evaluate_table(published.WIRE_ENHANCED)
    assert result.variance == approx(0.0275, abs=5e-5)
    assert share(result, "Load assessment") == approx(0.36, abs=0.005)


def test_table_5_7_steel_wire_just_misses():
    result = evaluate_table(published.WIRE_PROBABILISTIC)
    strength, load, _ = result.groups
    assert (result.total, result.scatter, result.knowledge) == approx((0.210, 0.130, 0.165), abs=0.001)
    assert (strength.total, load.total, load.knowledge) == approx((0.172, 0.066, 0.041), abs=0.001)
    assert (result.safety.factor, result.safety.statistical_factor) == approx((1.41, 1.41), abs=0.005)
    assert result.verdict.sentence == "Not approved: the extra factor is 0.997, and 1.00 is required."


def test_table_6_3_piston_rod_needs_a_statistical_factor_of_2_92():
    result = evaluate_table(published.PISTON_ROD_ENHANCED)
    safety = result.safety
    assert (result.total, result.scatter, result.knowledge) == approx((0.653, 0.440, 0.483), abs=0.001)
    assert (safety.factor, safety.statistical_factor, safety.extra_factor) == approx((0.88, 2.92, 0.30), abs=0.005)
    assert not safety.approved


def test_less_site_scatter_takes_the_piston_rod_to_0_558():
    document = published.PISTON_ROD_ENHANCED.model_dump()
    next(source for source in document["sources"] if source["name"] == "Between sites")["size"] = 0.04
    assert evaluate(document).total == approx(0.558, abs=0.001)


def test_section_7_7_igbt_module_is_approved():
    result = evaluate_table(published.IGBT)
    assert result.total == approx(0.424, abs=0.001)
    assert result.safety.required_extra_factor == approx(1.96, abs=0.005)
    assert result.safety.approved


@pytest.mark.parametrize(
    ("values", "customary"), [(2, 6.5), (3, 2.2), (4, 1.6), (5, 1.4), (6, 1.3), (10, 1.2), (26, 1.1)]
)
def test_t_rounds_to_the_customary_table(values, customary):
    assert round(t_correction(values - 1), 1) == customary


@pytest.mark.parametrize(
    ("edition", "likelihood", "consequence", "distance"),
    [("2016", "unlikely", "minor", 0.41), ("2016", "normal", "large", 0.83), ("earlier", "likely", "minor", 0.77)],
)
def test_the_picked_distance_governs(edition, likelihood, consequence, distance):
    preset = {"edition": edition, "likelihood": likelihood, "consequence": consequence}
    target = {"type": "life", "life": 9, "required_life": 1}
    document = table("enhanced", (1, 0.1), target=target, requirement={"extra_preset": preset, "exponent": 3})
    assert evaluate(document).safety.required_extra_factor == approx(math.exp(3 * distance))
