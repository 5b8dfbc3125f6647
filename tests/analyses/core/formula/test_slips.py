"""Formulas that give a number, though hardly the one that was meant."""

import pytest
from pytest import approx

from tests.support.documents import evaluation_of
from tests.support.models import formula_table, normal, run


def warnings_of(formula, **variables):
    return " ".join(run(formula, variables).warnings)


def test_a_decimal_comma_among_arguments_is_named():
    assert "“1,5” is read as two arguments" in warnings_of("max(1,5*F, R)", F=normal(9), R=normal(3))


@pytest.mark.parametrize("formula", ["max(1, 5*F, R1)", "max(R1,5*F)", "max(1.5*F,R1)"])
def test_other_commas_are_not_doubted(formula):
    assert "two arguments" not in warnings_of(formula, F=normal(90), R1=normal(3))


@pytest.mark.parametrize(
    ("formula", "named"),
    [
        ("x^2 + 0*y", "x"),
        ("x^3 + 0*y", "x"),
        ("cos(x) + y/100", "x"),
        ("x*y", "x and y"),
        ("abs(x) + x^2*9 + 0*y", "x"),
    ],
)
def test_a_bend_is_found_beside_a_slope_of_zero(formula, named):
    found = warnings_of(formula, x=normal(1e-6, 0.3), y=normal(1e-6, 0.3))
    assert f"bends within the scatter of {named}," in found


@pytest.mark.parametrize(("mean", "is_bent"), [(0.45, True), (0.48, False)])
def test_a_bend_counts_once_it_adds_a_tenth_to_the_deviation(mean, is_bent):
    """The variance of x² is 4μ²σ² + 2σ⁴, which is 1.21 times the linear one at μ = 1.543σ = 0.463."""
    assert ("bends" in warnings_of("x^2", x=normal(mean, 0.3))) == is_bent


@pytest.mark.parametrize("formula", ["x^2 + y", "ln(y + 20) - x", "(x + y + 1e6) - x - y"])
def test_a_bend_that_adds_little_is_not_mentioned(formula):
    assert "bends" not in warnings_of(formula, x=normal(1e-6, 0.3), y=normal(0.1, 2))


@pytest.mark.parametrize("formula", ["sin(x)^2 + cos(x)^2 + 0*y", "(x + y) - x - y", "(x + 1e6)*y/y - 1e6 - x"])
def test_a_constant_formula_has_no_sobol_indices(formula):
    result = run(formula, {"x": normal(0, 3), "y": normal(2, 0.3)}, "sobol", "monte-carlo")
    assert result.sobol == []
    assert result.monte_carlo.linearisation_holds
    assert "does not vary" in result.sobol_run.sentence


def test_a_small_scatter_on_a_large_value_keeps_its_indices():
    result = run("1e9 + x + 2*y", {"x": normal(0, 1e-3), "y": normal(0, 1e-3)}, "sobol")
    assert [each.total for each in result.sobol] == approx([0.2, 0.8], abs=0.005)


@pytest.mark.parametrize(("unit", "is_doubted"), [("kN", True), ("MN", False), ("mm", False), ("", False)])
def test_variables_in_two_units_of_one_kind_are_named(unit, is_doubted):
    document = formula_table("R - F", {"R": normal(4), "F": normal(2)})
    document["sources"][0]["unit"], document["sources"][1]["unit"] = "MN", unit
    assert ("R is in MN and F in kN" in " ".join(evaluation_of(document).result.warnings)) == is_doubted
