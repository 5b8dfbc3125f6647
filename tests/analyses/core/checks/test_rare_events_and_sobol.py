import math

import pytest
from pytest import approx
from scipy import stats

from analyses.core.sampling import subset
from benchmarks.monte_carlo import MODELS
from tests.support.documents import evaluation_of
from tests.support.models import lognormal, normal, refusal_of, run, uniform

TWO = {"x": normal(), "y": normal()}


def test_otbenchmark_rp14():
    found = evaluation_of({"kind": "model", **MODELS["rp14"], "checks": ["rare-event"]}).result.rare_event
    assert found.probability == approx(0.000773, rel=0.05)


@pytest.mark.parametrize(
    ("formula", "variables", "probability"),
    [
        ("6*sqrt(2) - x - y", TWO, stats.norm.sf(6)),
        ("min(5 - x, 5 + x, 5.2 - y)", TWO, 2 * stats.norm.sf(5) + stats.norm.sf(5.2)),
        ("20 - x", {"x": {"distribution": "exponential", "mean": 1}}, math.exp(-20)),
        ("min(1, 4 - x)", {"x": normal()}, stats.norm.sf(4)),
        ("x", {"x": normal(-0.5)}, stats.norm.cdf(0.5)),
    ],
)
def test_probabilities_with_a_closed_form(formula, variables, probability):
    found = run(formula, variables, "rare-event").rare_event
    assert found.converged
    assert found.coefficient_of_variation <= 0.03
    assert found.probability == approx(probability, rel=4 * found.coefficient_of_variation)
    assert "assumed tails" in found.detail


def test_correlations_reach_the_tail():
    found = run("8 - x - y", TWO, "rare-event", correlations=[{"between": ["x", "y"], "rho": 0.5}]).rare_event
    assert found.probability == approx(stats.norm.sf(8 / math.sqrt(3)), rel=0.1)


def test_a_precision_that_is_not_reached_is_said_plainly(monkeypatch):
    monkeypatch.setattr(subset, "_MOST_RUNS", 12)
    found = run("4 - x", {"x": normal()}, "rare-event", coefficient_of_variation=0.002).rare_event
    assert (found.converged, found.sentence[:13]) == (False, "Not converged")


@pytest.mark.parametrize(("formula", "bound"), [("x + 1", 1e-12), ("0*x + 1", 1)])
def test_a_design_that_cannot_fail_gets_a_bound_and_never_zero(formula, bound):
    found = run(formula, {"x": lognormal(1, 1)}, "rare-event").rare_event
    assert (found.is_bound, found.converged) == (True, False)
    assert 0 < found.probability <= bound


def test_where_the_formula_has_no_value_counts_as_failure_and_is_stated():
    found = run("1 + sqrt(x)", {"x": normal(4)}, "rare-event").rare_event
    assert (found.probability, found.outside_domain_share) == (approx(stats.norm.sf(4), rel=0.1), 1)


def test_ishigami_function():
    variables = {name: uniform(-math.pi, math.pi) for name in "xyz"} | {"a": {"distribution": "constant", "value": 7}}
    indices = run("sin(x) + a*sin(y)^2 + 0.1*z^4*sin(x)", variables, "sobol").sobol
    alone, joint = [(1 + 0.1 * math.pi**4 / 5) ** 2 / 2, 49 / 8, 0, 0], 0.01 * math.pi**8 * 8 / 225
    variance = sum(alone) + joint
    for index, first, shared in zip(indices, alone, [joint, 0, joint, 0], strict=True):
        assert (index.first, index.total) == approx((first / variance, (first + shared) / variance), abs=0.003)
        assert index.total_interval95[0] <= index.total <= index.total_interval95[1] < index.total + 0.003


def test_for_a_linear_formula_the_indices_are_the_shares():
    indices = run("1e9 + 3*x - 4*y", TWO, "sobol").sobol
    assert [(each.share, each.first, each.total) for each in indices] == [
        approx((share,) * 3, abs=0.001) for share in (0.36, 0.64)
    ]


def test_sobol_indices_are_refused_for_correlated_variables():
    assert "only for independent" in refusal_of(
        "x + y", TWO, "sobol", correlations=[{"between": ["x", "y"], "rho": 0.1}]
    )


def test_a_target_that_does_not_vary_has_no_indices():
    result = run("0.1 + 0*x", TWO, "sobol")
    assert (result.sobol, "does not vary" in result.sobol_run.sentence) == ([], True)
