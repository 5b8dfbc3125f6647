"""Galileo files, and Open-PSA files without data or with formulas of the mission time."""

from math import exp

import pytest
from pytest import approx

from analyses.core.errors import Refused
from faulttrees.core.analysis import analyse
from faulttrees.core.files import read_model
from faulttrees.core.report import report, summary

TIME = "<system-mission-time/>"


def read(text, name="model", **options):
    return read_model([(name, text.encode())], **options)


def call(tag, *parts):
    return f"<{tag}>" + "".join(p if isinstance(p, str) else f'<float value="{p}"/>' for p in parts) + f"</{tag}>"


def open_psa(formula, **data):
    events = "".join(f'<define-basic-event name="{name}">{each}</define-basic-event>' for name, each in data.items())
    return f'<opsa-mef><define-gate name="top">{formula}</define-gate>{events}</opsa-mef>'


A, B, C = (f'<event name="{name}"/>' for name in "ABC")
DECAY = call("exp", call("mul", -1e-4, TIME))


def test_events_without_data_give_cut_sets_and_no_probability():
    document = read(open_psa(call("or", call("and", A, B), C), A='<float value="0.1"/>', B="", C=""))
    result = analyse(document)
    (tree,) = result.trees
    assert [(each.events, each.probability) for each in tree.cut_sets] == [(["C"], None), (["A", "B"], None)]
    assert (result.verdict.status, len(result.missing), tree.cut_set_count) == ("incomplete", 2, 2)
    assert (tree.probability, tree.importance, result.probabilities) == (None, [], {})
    assert all("A · B" in str(blocks(document, result)) for blocks in (summary, report))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (call("sub", 1, DECAY), 1 - exp(-0.05)),
        (call("sub", 1, call("mul", 0.9, DECAY)), 1 - 0.9 * exp(-0.05)),
        (call("mul", 0.2, call("add", call("neg", DECAY), 1)), 0.2 * (1 - exp(-0.05))),
        (call("sub", 1, call("exp", call("neg", call("pow", call("div", TIME, 1000), 2)))), 1 - exp(-0.25)),
    ],
)
def test_a_formula_that_is_a_failure_model_follows_the_mission_time(formula, expected):
    result = analyse(read(open_psa(A, A=formula)).model_copy(update={"mission_time": 500}))
    assert (result.trees[0].probability, result.warnings) == (approx(expected), [])


@pytest.mark.parametrize(
    ("formula", "expected"),
    [(call("mul", 1e-4, TIME), 0.05), (call("exponential", 1e-4, call("sub", TIME, 100)), 1 - exp(-0.04))],
)
def test_any_other_formula_is_worked_out_once_with_a_warning(formula, expected):
    result = analyse(read(open_psa(A, A=formula), mission_time=500))
    assert result.trees[0].probability == approx(expected)
    assert "a mission of 500 h" in result.warnings[0]


def test_a_deviate_in_a_formula_is_the_rate_or_is_refused():
    deviate = call("lognormal-deviate", 1e-4, 3, 0.95)
    (event,) = read(open_psa(A, A=call("sub", 1, call("exp", call("neg", call("mul", deviate, TIME)))))).events
    assert (event.model.rate, event.uncertainty.error_factor) == approx((1e-4, 3))
    with pytest.raises(Refused, match="deviate"):
        read(open_psa(A, A=call("sub", 1, call("mul", deviate, DECAY))))


@pytest.mark.parametrize("vote", ["2of3", "vot2"])
def test_a_static_galileo_tree(vote):
    text = f"""// Cooling
    toplevel "No flow"; /* two
    lines */ "No flow" OR Valve "Pumps";
    "Pumps" {vote} "P1" "P2"
        "P3";
    "P1" prob=0.1; "P2" prob = 0.1 dorm=0; "P3" prob=1e-1 cov=1;
    Valve lambda=0.001 repair=0.099;"""
    pumps = 3 * 0.1**2 * 0.9 + 0.1**3
    assert analyse(read(text)).trees[0].probability == approx(1 - (1 - pumps) * 0.99)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        *(
            (f"T {gate} A B;", f"“T” is a dynamic gate: “{gate}”")
            for gate in ("pand", "wsp", "fdep", "seq", "por-excl")
        ),
        ("T pdep=0.2 A B;", "dynamic gate"),
        ("T 2of3 A B;", "has 2 inputs"),
        ("T or A C;", "“C”"),
        ("T or A C; C lambda=1 phases=3;", "phases=3"),
        ("T or A C; C lambda=1 prob=0.5;", "both"),
        ("T or A C; C prob=2;", "from 0 to 1"),
        ("T or A C; C lambda=x;", "as a number"),
        ("T or A B", "semicolon"),
        ('T or "A B;', "not closed"),
    ],
)
def test_a_galileo_file_is_refused_by_name_and_line(line, words):
    with pytest.raises(Refused, match=r"x\.dft, line 2") as raised:
        read(f"toplevel T; A prob=0.1; B prob=0.1;\n{line}", "x.dft")
    assert words in str(raised.value)
