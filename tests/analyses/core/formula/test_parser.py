import math
import operator
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from analyses.core.errors import Refused
from analyses.core.formula.arrays import Program
from analyses.core.formula.functions import FUNCTIONS
from analyses.core.formula.parser import parse_formula
from analyses.core.formula.points import Point

AT = {"x": 0.7, "y": 2.0, "lambda": 3.0, "σ_1": 5.0}


def on_arrays(formula, values):
    program = Program(formula, {name: row for row, name in enumerate(values)}, len(values))
    rows = np.zeros((program.row_count, 3))
    rows[: len(values)] = np.array(list(values.values()))[:, None]
    with np.errstate(all="ignore"):
        for call in program.bound_to(rows):
            call()
    assert rows[: len(values), 0].tolist() == list(values.values())
    return rows[program.result_row, 0]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-y^2", -4),
        ("y^3^2", 512),
        ("y^-2", 0.25),
        ("y**3 * -y", -16),
        ("8/y/y - y - y", -2),
        ("−y × 3 ÷ 4 · 2", -3),
        ("lambda*σ_1 + 1.5e1 + .5", 30.5),
        ("MAX(x, y, lambda, -1) + min(y)", 5),
        ("PI() + π - 2*pi", 0),
        ("a = y^2 # area\r\n\r\nb = a +\n  1; (a *\n b)", 20),
        ("a = y^2\n-a", -4),
        ("margin = y - 3", -1),
        ("a = y^3\nb = a*a\nb/a + a^5 - b", 8 + 8**5 - 64),
        ("y", 2),
    ],
)
def test_how_a_formula_reads(text, value):
    formula = parse_formula(text)
    assert Point(formula, AT).value == on_arrays(formula, AT) == approx(value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x.__class__", "column 2, at “x▶.__class__”"),
        ("__import__('os')", "“'” has no meaning"),
        ("a = 1\n2x", "line 2, column 2, at “2▶x”: An operator"),
        ("x(y + 1)", "“x” is no function"),
        ("sqrt(x", "closing bracket is missing"),
        ("x)", "never opened"),
        ("x + ", "is missing"),
        ("1,5*x", "Write decimals with a point"),
        ("sqrt(1,5)", "takes one argument, not 2"),
        ("min(x; y)", "by commas"),
        ("x²", "Write a power with ^"),
        ("g = x\n - y", "put the - at the end of that line"),
        ("x\n + y", "put the + at the end of that line"),
        ("x\ny", "Only the last line"),
        ("a = a + 1", "used before"),
        ("a = 1; a = 2", "has a value already"),
        ("x + 1/0", "no finite value"),
        ("1e999", "no finite value"),
        ("# nothing", "is empty"),
        ("(" * 51 + "x" + ")" * 51, "at most 50 deep"),
        ("-" * 2000 + "x", "at most 50 deep"),
        ("x^" * 2000 + "x", "at most 50 deep"),
        ("x+" * 2500 + "x", "at most 5,000 characters"),
    ],
    ids=lambda value: value[:20],
)
def test_a_fault_is_named_at_its_place(text, words):
    with pytest.raises(Refused, match=re.escape(words)):
        parse_formula(text)


def test_the_longest_sum_is_no_deep_nesting():
    assert Point(parse_formula("y+" * 2499 + "y"), AT).derivatives()[0] == {"y": 2500}


@pytest.mark.parametrize(("text", "words"), [("log(x)", "natural logarithm"), ("a = x; b = y; b", "never uses it")])
def test_what_is_often_a_slip_is_pointed_out(text, words):
    assert words in parse_formula(text).warnings[0]


OTHER_NAMES = {"ln": math.log, "abs": abs, "min": min, "max": max, "sign": lambda x: math.copysign(1, x)}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_function_and_its_slopes_agree_with_the_standard_library(name):
    peer, names = OTHER_NAMES.get(name) or getattr(math, name), ["x", "y"][: FUNCTIONS[name].apply.nin]
    point = Point(parse_formula(f"{name}({', '.join(names)})"), AT)

    def at(moved, step):
        return peer(*(AT[each] + step * (each == moved) for each in names))

    assert point.value == approx(at("", 0))
    assert point.derivatives() == ({each: approx((at(each, 1e-6) - at(each, -1e-6)) / 2e-6) for each in names}, [])


_OPERATORS = {"+": (1, operator.add), "-": (1, operator.sub), "*": (2, operator.mul), "/": (2, operator.truediv)}


def _bracketed(tree, least):
    return tree[0] if tree[1] >= least else f"({tree[0]})"


def _joined(sign, left, right):
    rank, apply = _OPERATORS[sign]
    return (
        f"{_bracketed(left, rank)} {sign} {_bracketed(right, rank + 1)}",
        rank,
        lambda at: apply(left[2](at), right[2](at)),
    )


def _grown(trees):
    return st.one_of(
        st.builds(_joined, st.sampled_from(list(_OPERATORS)), trees, trees),
        trees.map(lambda tree: (f"-{_bracketed(tree, 3)}", 3, lambda at: -tree[2](at))),
        trees.map(lambda tree: (f"tanh({tree[0]})", 5, lambda at: np.tanh(tree[2](at)))),
        st.builds(
            lambda tree, n: (f"{_bracketed(tree, 5)}^{n}", 4, lambda at: tree[2](at) ** n), trees, st.integers(-1, 4)
        ),
    )


# Each tree is its text with the fewest brackets, how tightly that binds, and its value.
_LEAVES = [(name, 5, operator.itemgetter(name)) for name in AT] + [("1.25", 5, lambda at: np.float64(1.25))]
TREES = st.recursive(st.sampled_from(_LEAVES), _grown, max_leaves=12)


@settings(max_examples=300)
@given(TREES, TREES)
def test_random_formulas_have_the_value_and_slopes_of_their_tree(first, second):
    text = f"a = {first[0]}\nb = {second[0]}\na*b + a"

    def value(at):
        return first[2](at) * second[2](at) + first[2](at)

    try:
        with np.errstate(all="raise", under="ignore"):
            expected = value({name: np.float64(number) for name, number in AT.items()})
    except FloatingPointError:
        return
    formula = parse_formula(text)
    point = Point(formula, AT)
    assert (point.value, on_arrays(formula, AT)) == approx((expected, expected), rel=1e-8, abs=1e-9)
    with np.errstate(all="ignore"):
        for name, slope in point.derivatives()[0].items():
            # A step along the imaginary axis gives the derivative without any cancellation.
            stepped = value({each: np.complex128(number + 1e-30j * (each == name)) for each, number in AT.items()})
            assert slope == approx(stepped.imag / 1e-30, rel=1e-6, abs=1e-6 * (1 + abs(expected)))


_PIECES = [*"xy1.()(),+-*/^=;#\n e²π", "min(", "sqrt(", "1e9", "**", "pi", "a=", "\0", "\ud800", "٣"]


@settings(max_examples=500)
@given(st.lists(st.sampled_from(_PIECES), max_size=14).map("".join))
def test_any_text_is_either_a_formula_or_refused_in_words(text):
    try:
        formula = parse_formula(text)
    except Refused as refusal:
        message = str(refusal)
    else:
        values = dict.fromkeys(formula.variables, 0.7) or {"x": 0.7}
        found = on_arrays(formula, values)
        assert Point(formula, values).value == approx(found if math.isfinite(found) else math.nan, nan_ok=True)
        return
    assert "formula" in message
    assert message.isprintable()
