import pytest

from analyses.core.errors import Refused
from faulttrees.core.drive.evaluation import drive_train_work, evaluate_drive_train, incomplete_result
from faulttrees.core.drive.faults import faults_in
from faulttrees.core.drive.search import Effort, OutOfSteps, search_function
from faulttrees.core.kernel.budget import Limits
from tests.support.drive_trains import CLOSE, DATA, HOLD, document_of, part, result_of, sets_of, train

MOTOR, BRAKE = (part(kind, kind, "in", broken=DATA) for kind in ("motor", "brake"))
GEARBOX = part("gearbox", "gearbox", "in", "gate", ratio=100, broken=DATA)


def refusal_of(data):
    with pytest.raises(Refused) as raised:
        result_of(data)
    return str(raised.value)


def fault_of(data):
    with pytest.raises(Refused):
        drive_train_work(document_of(data))
    result = incomplete_result(document := document_of(data), faults_in(document))
    (fault,) = result.faults
    assert (result.functions, result.verdict.status) == ([], "incomplete")
    assert fault.message in refusal_of(data)
    return fault


def loop(whole, first, second):
    parts = [part("whole", "gearbox", "in", "out", ratio=whole, broken=DATA), part("drum", "drum", "out", "gate")]
    parts += [part("first", "gearbox", "in", "mid", ratio=first, broken=DATA)]
    return train([MOTOR, BRAKE, *parts, part("second", "gearbox", "mid", "out", ratio=second)], CLOSE, HOLD)


def test_a_load_that_nothing_holds_is_named_with_the_loose_end():
    fault = fault_of(train([{**MOTOR, "nodes": ["rotor"]}, GEARBOX], CLOSE))
    assert fault.message == (
        "Nothing holds the load at “gate” in “close”: no motor is joined to it. The train ends at “in”."
    )
    assert (fault.nodes, fault.components) == (["gate", "in"], ["gearbox"])
    assert "no brake or valve is joined" in fault_of(train([MOTOR, GEARBOX], CLOSE, HOLD)).message
    assert "“gaet”, and no component is joined" in fault_of(train([BRAKE], {**HOLD, "load_node": "gaet"})).message


def test_a_differential_with_a_free_side_holds_nothing():
    fault = fault_of(train([BRAKE, part("d", "differential", "in", "spare", "gate")]))
    assert "“spare” can run free" in fault.message
    assert fault.components == ["d"]


@pytest.mark.parametrize("ratios", [(100_001, 1000, 100), (1, 3, 0.333333333), (1e-10, 1e-5, 1.000000000001e-5)])
def test_conflicting_ratios_lock_the_train_and_are_named(ratios):
    fault = fault_of(loop(*ratios))
    assert "The train is locked, so “gate” cannot move" in fault.message
    assert fault.components == ["whole", "first", "second"]


@pytest.mark.parametrize(
    "ratios",
    [
        (0.3, 0.1, 3),
        (0.1 * 3, 0.1, 3),
        (1, 3, 1 / 3),
        (1, 3, 0.333333333333333),
        (-47 / 13 * 71 / 19, -47 / 13, 71 / 19),
        (1e5, 3, 1e5 / 3),
        (1.2345678 * 8.7654321, 1.2345678, 8.7654321),
    ],
)
def test_a_loop_closes_although_its_ratios_have_no_exact_binary_form(ratios):
    found = result_of(loop(*ratios)).functions[0]
    assert sets_of(found.cut_sets) == [["first:broken", "whole:broken"], ["motor:broken"]]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"ratio": 0}, "components/1/ratio (“gearbox”): A ratio of zero would pass no motion through the gearbox."),
        ({"ratio": float("nan")}, "components/1/ratio"),
        ({"broken": {"rest": -1e-6}}, "components/1/broken/rest (“gearbox”): Give a rate per hour from 0"),
        ({"broken": {"start": 1.5}}, "Give a probability from 0 to 1"),
        ({"broken": {"start_sd": 0.1}}, "components/1/broken/start_sd"),
        ({"broken": {"strat": 0.1}}, "Unknown key"),
        ({"nodes": ["in"]}, "A gearbox has 2 nodes (input and output); this has 1."),
        ({"nodes": ["in", "in"]}, "cannot be joined to itself"),
        ({"type": "shaft"}, "A shaft has no ratio."),
        ({"name": "brake"}, "Two components are called “brake”."),
        ({"type": "differential", "nodes": ["a", "b", "c"], "ratio": -1}, "would not move its output"),
        ({"type": "differential", "nodes": ["a", "b", "c"], "ratio": -1 + 1e-16}, "would not move its output"),
    ],
)
def test_a_bad_component_is_refused_by_name(change, words):
    assert words in refusal_of(train([BRAKE, GEARBOX | change]))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"rest_h": 0, "action_h": 0}, "The cycle has no length"),
        ({"rest_h": 5e-324, "action_h": 0}, "The cycle has no length"),
        ({"functions": []}, "no functions"),
        ({"components": []}, "no components"),
        ({"functions": [{**HOLD, "phases": []}]}, "Choose one or more of rest"),
        ({"beta": 1}, "beta"),
        ({"max_order": 13}, "from 1 to 12"),
        ({"samples": 1e9}, "to 50,000"),
        ({"components": [BRAKE | {"name": str(number)} for number in range(201)]}, "at most 200"),
    ],
)
def test_an_unfinished_or_oversized_train_is_refused(change, words):
    assert words in refusal_of(train([BRAKE, GEARBOX]) | change)


@pytest.mark.parametrize(
    ("extra", "words"),
    [
        ([part("b", "brake", "inn", broken=DATA)], "Not joined to any load, and so without effect: “b”."),
        ([part("s", "shaft", "in", "x", blocked=DATA)], "A shaft cannot be blocked"),
        ([part("b", "bearing", "in")], "No failure data for “b”"),
        ([part("b", "bearing", "in", blocked={"start": 0.1})], "No repair time for “b”"),
        ([part("v", "valve", "in", broken=DATA)], "Oil meets a mechanical part at “in”"),
        ([part("b", "brake", "in", broken=DATA, group="g")], "only one in the group “g”"),
        ([part(g, "brake", "gate", broken=DATA, group=g) for g in "gG"], "groups “g” and “G” share no common cause"),
        ([part(f"{p}", "brake", "gate", broken={"rest": p}, group="g") for p in (0, 0.1)], "may be too low"),
    ],
)
def test_a_likely_slip_is_pointed_out(extra, words):
    assert result_of(train([BRAKE, GEARBOX])).warnings == []
    assert words in " ".join(result_of(train([{**BRAKE, "nodes": ["gate"]}, GEARBOX, *extra])).warnings)


def test_a_real_rate_typed_as_a_share_where_percent_was_asked_is_pointed_out():
    [warning] = result_of(train([BRAKE, GEARBOX]) | {"costs": {"real_rate": 0.0005}}).warnings
    assert warning == "The real rate is 0.05\u00a0%, which is next to none. Was 5\u00a0% meant?"


def tangle(count):
    """Three motors, mixed in so many ways that any three seized bearings stop the load."""
    parts = [part(node, "motor", node) for node in "abc"]
    for n in range(1, count + 1):
        parts.append(part(f"x{n}", "differential", "a", "b", f"x{n}", ratio=n))
        parts.append(part(f"y{n}", "differential", f"x{n}", "c", f"y{n}", ratio=n * n))
        parts.append(part(f"bearing {n}", "bearing", f"y{n}", blocked=DATA))
    return train(parts, {**CLOSE, "load_node": "a"})


def test_a_train_with_too_many_cut_sets_is_refused_with_advice():
    refusal = refusal_of(tangle(50))
    assert "too hard: the analysis reached the limit of 15,000 families" in refusal
    assert "Lower the highest order" in refusal


def test_the_search_stops_at_its_limits_and_can_be_cancelled():
    document, effort = document_of(tangle(50)), Effort(most=1000)
    with pytest.raises(OutOfSteps, match="1,000 steps"):
        search_function(document.components, document.functions[0], 4, effort)
    assert effort.steps < 2000
    with pytest.raises(Refused, match="time limit"):
        evaluate_drive_train(document, limits=Limits(seconds=-1))

    calls = []

    def cancel_in_the_search(share):
        calls.append(share)
        if len(calls) == 2:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        evaluate_drive_train(document, cancel_in_the_search)
