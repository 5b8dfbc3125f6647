import math

import pytest
from pytest import approx

from analyses.core.table.comparison import Entry, compare_concepts
from analyses.core.table.document import TableDocument
from tests.support.documents import LOAD_STRENGTH, evaluate, refusal, table
from tests.support.models import R_MINUS_S, formula_table, lognormal, normal, refusal_of, run, uniform


def test_a_margin_in_its_own_unit_has_an_index_and_no_factors():
    result = evaluate(R_MINUS_S)
    assert [source.sensitivity for source in result.sources] == [1, -1]
    assert (result.safety.index, result.safety.factor, result.safety.extra_factor) == (approx(2), None, None)
    assert result.verdict.sentence == "Approved: the extra distance is 0.360, and 0 is required."


def test_a_margin_in_tiny_units_is_not_approved_by_rounding():
    assert not evaluate(formula_table("x", {"x": normal(1e-15, 1e-15)})).safety.approved


def test_a_margin_on_the_log_scale_gives_the_factors_of_the_plain_table():
    model_error = {"name": "Model", "sensitivity": -1, "size": 0.12}
    variables = {"R": lognormal(3, 0.09), "S": normal(1, 0.04)}
    result = evaluate(formula_table("ln(R/S)", variables, model_error, meaning="log-margin"))
    assert result.total == approx(0.13)
    assert (result.safety.factor, result.safety.extra_factor) == approx((3, 3 / math.exp(1.64 * 0.13)))


def test_a_quantity_has_no_verdict():
    result = evaluate(formula_table("2*x", {"x": normal(5, 1)}, meaning="quantity"))
    assert (result.nominal, result.total, result.safety, result.verdict.status) == (10, 2, None, "no-verdict")


@pytest.mark.parametrize(
    ("way", "slope"),
    [
        ({"slope": "derivative"}, -12),
        ({"slope": "central"}, -(2.5**3 - 1.5**3) / 1),
        ({"slope": "one-sided-1.64"}, -(2.82**3 - 8) / 0.82),
        ({"slope": "one-sided-2"}, -(3**3 - 8) / 1),
        ({"slope": "two-points", "points": [4, 1]}, -21),
    ],
)
def test_each_way_to_a_sensitivity(way, slope):
    assert evaluate(formula_table("50 - x^3", {"x": {**normal(2, 0.5), **way}})).sources[0].sensitivity == approx(slope)


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (formula_table("R - laod", {"R": normal(4)}), "the formula uses “laod”"),
        (formula_table("R", {"R": {}}), "R has no distribution yet"),
        (formula_table("R = 5; R", {"R": normal()}), "both a row and a line"),
        (formula_table("1 + ln(R)", {"R": normal(-1)}), "no finite value at the means (line 1, column 5"),
        (formula_table("9 + sqrt(R)", {"R": normal(0)}), "the table is incomplete"),
        ({**R_MINUS_S, "target": LOAD_STRENGTH}, "has variables, and no formula"),
    ],
)
def test_a_formula_that_gives_nothing_stops_the_verdict(document, words):
    result = evaluate(document)
    assert (result.verdict.status, result.total) == ("incomplete", None)
    assert words in result.verdict.sentence


@pytest.mark.parametrize(
    ("document", "path"),
    [
        ({**R_MINUS_S, "requirement": {"extra_factor": 2}}, "requirement"),
        (
            formula_table("R", {"R": normal()}, {"name": "Twin", "variable": {"symbol": "R"}}),
            "sources/1/variable/symbol",
        ),
        (formula_table("R", {}, {"name": "R", "size": 1, "variable": {"symbol": "R"}}), "sources/0/size"),
        (formula_table("R", {"R": uniform(2, 1)}), "sources/0/variable/high"),
        (formula_table("R", {"R": {"distribution": "cauchy"}}), "sources/0/variable"),
        (formula_table("2", {"pi": normal()}), "sources/0/variable/symbol"),
        (table("basic", (None, None, {"variable": {"symbol": "x"}})), "sources/0/variable"),
    ],
)
def test_what_cannot_be_meant_is_refused_at_its_key(document, path):
    assert refusal(document).pointer == path


def test_at_a_kink_a_branch_that_holds_is_used_with_a_warning():
    result = run("max(2*x, y) + min(y, 5)", {"x": normal(1), "y": normal(2)})
    assert [each.sensitivity for each in result.first_order.variables] == [2, 1]
    assert ["kink" in warning for warning in result.warnings] == [True]


def test_a_branch_that_does_not_hold_cannot_spoil_the_slopes():
    assert run("max(y, sqrt(x))", {"x": normal(0), "y": normal(2, 3)}).first_order.sd == 3


def test_a_mistyped_name_in_a_model_is_named():
    assert "“x - ▶laod”: “laod” is no variable" in refusal_of("x - laod", {"x": normal()})


def test_jcgm_100_example_h2_resistance_with_correlations():
    variables = {"V": normal(4.999, 0.0032), "I": normal(0.019661, 0.0000095), "phi": normal(1.04446, 0.00075)}
    pairs = [(["V", "I"], -0.36), (["V", "phi"], 0.86), (["I", "phi"], -0.65)]
    found = run("V/I*cos(phi)", variables, correlations=[{"between": pair, "rho": rho} for pair, rho in pairs])
    assert found.first_order.value == approx(127.732, abs=0.0005)
    assert found.first_order.sd == approx(0.071, abs=0.0015)  # its inputs are printed to two digits


def test_formulas_in_different_units_are_not_ranked():
    documents = [{**R_MINUS_S, "target": {**R_MINUS_S["target"], "unit": unit}} for unit in ("kN", "MN")]
    entries = [Entry(str(n), TableDocument.model_validate(each), evaluate(each)) for n, each in enumerate(documents)]
    assert compare_concepts(entries)[0].sentence == "No ranking: the targets are in different units."
