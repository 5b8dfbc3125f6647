"""Large, deep and too-hard trees."""

import math
import subprocess
import sys
import tracemalloc

import pytest
from pytest import approx

from faulttrees.core.analysis import analyse, fault_tree_work
from faulttrees.core.kernel import annealing, budget, building, table
from faulttrees.core.kernel.budget import Budget, Limits, TooHard
from faulttrees.core.kernel.diagram import diagram_of
from faulttrees.core.kernel.enclosure import enclose
from faulttrees.core.live import quick_probabilities
from faulttrees.core.logic.graph import Logic
from faulttrees.core.logic.modules import module_under, modules_of
from faulttrees.core.logic.orders import Shape
from faulttrees.core.model import Model
from tests.support.fault_trees import TruthTable, fault_tree, gate, grid_probability, grid_tree, random_tree

pytestmark = pytest.mark.slow


@pytest.fixture
def plain(monkeypatch):
    monkeypatch.setattr(budget, "_loaded", {})
    monkeypatch.setattr(budget, "WORTH_COMPILING", math.inf)


def test_compiled_loops_give_the_same_bits_as_plain_python(plain, monkeypatch):
    documents = [grid_tree(6), *(random_tree(seed, events=25, gates=50) for seed in range(6))]
    expected = [analyse(document) for document in documents]
    monkeypatch.setattr(budget, "WORTH_COMPILING", -1)
    assert [analyse(document) for document in documents] == expected
    assert len(budget._loaded) == 11


def test_pausing_racing_and_collecting_at_every_turn_change_nothing(plain, monkeypatch):
    documents = [grid_tree(4), *(random_tree(seed, events=16, gates=30) for seed in range(12))]
    expected = [analyse(document).trees[0] for document in documents]
    monkeypatch.setattr(budget, "_PLAIN_SLICE", 3)
    monkeypatch.setattr(building, "_FIRST_ROUND", 10)
    monkeypatch.setattr(table, "_WORTH_COLLECTING", 0)
    monkeypatch.setattr(table.Table, "needs_room", property(lambda own: own.is_full or own.steps % 97 == 0))
    for document, tree in zip(documents, expected, strict=True):
        [found] = analyse(document).trees
        assert found.probability == approx(tree.probability, rel=1e-12, abs=0)
        assert found.cut_sets_by_order == tree.cut_sets_by_order


def test_every_order_holds_every_leaf_once():
    for seed in range(20):
        model = Model(random_tree(seed, events=25, gates=50))
        for module in modules_of(model.logic, list(model.literals.values())):
            assert all(sorted(order()) == module.leaves for _, order in Shape(model.logic, module).orders())


def test_annealing_brings_together_what_the_worst_order_holds_apart(plain, monkeypatch):
    logic, pairs = Logic(12), [(first, first + 6) for first in range(1, 7)]
    top = logic.any_of([logic.all_of([2 * one, 2 * other]) for one, other in pairs])
    monkeypatch.setattr(Shape, "deepest_first", lambda shape: shape.module.leaves)
    monkeypatch.setattr(annealing, "_SWAPS_PER_LEAF", 100)
    order = annealing.annealed(Shape(logic, module_under(logic, [top >> 1], ())), Budget())
    assert sorted(tuple(sorted(order[at : at + 2])) for at in range(0, 12, 2)) == pairs


def test_the_annealed_order_joins_the_race_and_can_be_stopped(plain, monkeypatch):
    monkeypatch.setattr(Shape, "orders", lambda shape: [])
    monkeypatch.setattr(annealing, "_SWAPS_PER_LEAF", 5)
    model = Model(grid_tree(4))
    diagram = diagram_of(model.logic, [model.literals["top"]], Budget())
    [[found]] = diagram.probabilities(model.probabilities[diagram.events, None], Budget())
    assert found == approx(grid_probability(4), rel=1e-12)
    with pytest.raises(TooHard, match="time limit"):
        diagram_of(model.logic, [model.literals["top"]], Budget(Limits(seconds=0)))


@pytest.mark.parametrize("type_", ["and", "or"])
def test_a_vote_among_trains_with_a_shared_support(type_):
    trains = [gate(f"train {name}", type_, "support", *own) for name, own in enumerate(["A", "AB", "BC", "D"])]
    events = {"support": 0.1, "A": 0.2, "B": 0.3, "C": 0.4, "D": 0.5}
    for k in (2, 3):
        document = fault_tree([*trains, gate("top", "atleast", *(each["name"] for each in trains), k=k)], events)
        truth, [tree] = TruthTable(document), analyse(document).trees
        assert tree.probability == approx(float(truth.probability()), rel=1e-12)
        assert {frozenset(each.events) for each in tree.cut_sets} == set(truth.cut_sets())


def test_a_grid_agrees_with_a_transfer_matrix():
    [tree] = analyse(grid_tree(12, 0.02)).trees
    assert tree.probability == approx(grid_probability(12, 0.02), rel=1e-10)
    assert tree.cut_set_count == 2 * 12 * 11


def test_a_chain_of_10_000_gates_overflows_no_stack():
    """The event at its foot also enters at its top, so that it is one module with one deep diagram."""
    length, expected = 10_000, 0.0
    gates = [gate(f"g{n}", "or" if n % 2 else "and", f"e{n}", f"g{n + 1}") for n in range(length)]
    gates += [gate(f"g{length}", "or", "foot"), gate("top", "or", "g0", "foot")]
    for n in reversed(range(length)):
        expected = 1e-4 + (1 - 1e-4) * expected if n % 2 else 0.9999 * expected
    events = {f"e{n}": 1e-4 if n % 2 else 0.9999 for n in range(length)} | {"foot": 0.5}
    [tree] = analyse(fault_tree(gates, events, options={"max_order": 3})).trees
    assert tree.probability == approx(0.5 + 0.5 * expected, rel=1e-10)
    assert (tree.cut_set_count, tree.cut_set_count_of_any_order) == (3, length // 2 + 1)


def test_cut_sets_are_counted_and_ranked_without_being_listed():
    gates = [gate(f"g{n}", "or", f"a{n}", f"b{n}") for n in range(50)]
    events = {f"a{n}": 0.5 for n in range(50)} | {f"b{n}": 0.4 - n / 200 for n in range(50)}
    [tree] = analyse(fault_tree([gate("top", "and", *(each["name"] for each in gates)), *gates], events)).trees
    assert (tree.cut_set_count, len(tree.cut_sets), tree.lists_every_cut_set) == (2**50, 1000, False)
    assert [each.probability / 0.5**50 for each in tree.cut_sets[:3]] == approx([1, 0.8, 0.79])


def test_a_vote_among_many_is_the_binomial_tail():
    names = [f"e{n}" for n in range(40)]
    [tree] = analyse(fault_tree([gate("top", "atleast", *names, k=15)], dict.fromkeys(names, 0.01))).trees
    tail = sum(math.comb(40, k) * 0.01**k * 0.99 ** (40 - k) for k in range(15, 41))
    assert tree.probability == approx(tail, rel=1e-12, abs=0)
    assert tree.cut_set_count == math.comb(40, 15)


def test_bounds_hold_the_truth_however_few_nodes_are_kept(monkeypatch):
    monkeypatch.setattr("faulttrees.core.kernel.enclosure._FIRST_KEPT", 2)
    monkeypatch.setattr("faulttrees.core.kernel.enclosure._LARGEST_EXACT_MODULE", 3)
    loose = 0
    for seed in range(40):
        model = Model(document := random_tree(seed))
        truth = TruthTable(document).probability()
        for steps in (150, 10**6):
            bounds = enclose(model.logic, model.literals["top"], model.probabilities, Budget(Limits(steps=steps)))
            lower, upper = bounds or (0, 1)
            assert lower * (1 - 1e-12) <= truth <= upper * (1 + 1e-12), seed
            loose += bool(bounds) and upper > 1.01 * lower
        assert (lower, upper) == approx((float(truth),) * 2, rel=1e-8, abs=0), seed
    assert loose > 3


@pytest.mark.parametrize(("requirement", "status"), [(None, "incomplete"), (0.9, "approved"), (1e-6, "not-approved")])
def test_a_tree_that_is_too_hard_gets_labelled_bounds(requirement, status, monkeypatch):
    monkeypatch.setattr("faulttrees.core.analysis._STEPS_FOR_OTHER_GATES", 1000)
    result = analyse(grid_tree(10, 0.001, requirement=requirement), Limits(megabytes=0.4, steps=60_000))
    [tree] = result.trees
    assert (tree.probability, tree.cut_set_count, tree.importance) == (None, None, [])
    assert 1e-6 < tree.enclosure.lower <= grid_probability(10, 0.001) <= tree.enclosure.upper < 0.9
    assert result.warnings == ["The exact probability of “top” could not be found within the memory limit of 0.4 MB."]
    assert result.verdict.status == status
    assert "is bounded between" in result.verdict.sentence


def test_the_memory_limit_holds(monkeypatch):
    model = Model(grid_tree(20))
    analyse(grid_tree(12))  # loads the loops, since numba's own memory is not the diagrams'
    monkeypatch.setattr(Shape, "orders", lambda shape: [(0, shape.fewest_new_first), (0, shape.deepest_first)])
    tracemalloc.start()
    with pytest.raises(TooHard, match="memory limit of 10 MB"):
        diagram_of(model.logic, [model.literals["top"]], Budget(Limits(megabytes=10, may_compile=False)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 14e6  # the graph itself takes some


def test_no_time_gives_no_number():
    result = analyse(grid_tree(5, requirement=0.5), Limits(seconds=0))
    assert (result.trees[0].probability, result.verdict.status) == (None, "incomplete")
    assert "time limit of 0 s" in result.warnings[0]


def test_progress_rises_and_can_stop_the_work():
    shares = []
    fault_tree_work(grid_tree(7)).run(shares.append)
    assert 0 <= shares[0] < shares[-1] <= 1

    def stop(share):
        shares.append(share)
        if len(shares) == 5:
            raise KeyboardInterrupt

    shares.clear()
    with pytest.raises(KeyboardInterrupt):
        fault_tree_work(grid_tree(40)).run(stop)


def test_the_editor_gets_the_easy_gates_of_a_hard_tree():
    found = quick_probabilities(grid_tree(25), Limits(steps=20_000, may_compile=False))
    assert (found["top"], found["pair 0"], found["pair 1199"]) == (None, approx(0.09), approx(0.09))


def test_alike_gates_are_one():
    logic = Logic(3)
    assert logic.any_of([2, 4]) == logic.at_least(1, [4, 2]) == logic.all_of([3, 5]) ^ 1


def test_a_small_tree_loads_neither_numba_nor_scipy():
    script = (
        "import sys; from faulttrees.core.kinds import FAULT_TREE; from tests.support.fault_trees import grid_tree;"
        "FAULT_TREE.run(grid_tree(5)).report(); print({'numba', 'scipy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_a_large_tree_loads_its_loops_from_the_cache_without_the_compiler():
    analyse(grid_tree(12))
    script = (
        "import sys; from faulttrees.core.analysis import analyse; from tests.support.fault_trees import grid_tree;"
        "print(analyse(grid_tree(12, 0.02)).trees[0].probability, *{'numba', 'scipy.linalg'} & set(sys.modules))"
    )
    probability, *loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert (float(probability), loaded) == (approx(grid_probability(12, 0.02), rel=1e-10), ["numba"])
