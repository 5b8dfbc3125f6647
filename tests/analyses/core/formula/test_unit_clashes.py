import pytest

from analyses.core.formula.parser import parse_formula
from analyses.core.formula.unit_clashes import unit_clash

LABELS = {"R": "kN", "S": "MN", "F": "N", "A": "mm²", "Y": "MPa", "P": "N/mm2", "k": "", "u": "apples", "v": "pears"}


def clash_in(formula):
    return unit_clash(parse_formula(formula), LABELS, {"k": 1.1})


@pytest.mark.parametrize(
    "formula",
    [
        "R - S",
        " R - 1.5*S",
        " R - k*S",
        " R/S - 1",
        " ln(R) - ln(S)",
        " ln(R/S)",
        " min(R, S)",
        " Y - R/A",
        " R - Y",
        " u - v",
        " R - S^2/F",
    ],
)
def test_unlike_units_that_meet_are_found(formula):
    assert "unlike units" in clash_in(formula)


@pytest.mark.parametrize(
    "formula",
    [
        "R - 1000*S",
        " R/1000 - S",
        " Y - F/A",
        " Y - P",
        " Y - 1000*R/A",
        " ln(R) - ln(S) - ln(1000)",
        " R*S - 3",
        " Y - 0.2*R",
        " u*v",
    ],
)
def test_a_formula_that_may_have_the_factor_is_left_alone(formula):
    assert clash_in(formula) == ""
