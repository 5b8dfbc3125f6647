"""Random trees against an oracle that tries every combination."""

from collections import Counter
from itertools import product
from random import Random

import numpy as np
import pytest
from pytest import approx

from analyses.core.validation import validate
from faulttrees.core.analysis import analyse
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.live import quick_probabilities
from faulttrees.core.unions import union_probability
from tests.support.fault_trees import COHERENT, EVERY_TYPE, TruthTable, path, random_tree

TREES = [(seed, types) for types in (COHERENT, EVERY_TYPE) for seed in range(60)]


def close(value):
    """With no absolute tolerance: a probability of 1e-27 must have its digits too."""
    return approx(float(value), rel=1e-9, abs=0)


def ratio(numerator, denominator):
    return close(numerator / denominator) if denominator else "infinite" if numerator else None


def test_probabilities_and_cut_sets():
    for seed, types in TREES:
        document = random_tree(seed, types)
        table, result = TruthTable(document), analyse(document)
        [tree], expected = result.trees, table.cut_sets()
        assert tree.probability == close(table.probability()), seed
        assert result.probabilities == {name: close(table.probability(name)) for name in result.probabilities}, seed
        assert {frozenset(each.events): each.probability for each in tree.cut_sets} == {
            events: close(chance) for events, chance in expected.items()
        }, seed
        assert tree.cut_set_count == len(tree.cut_sets) == len(expected)
        assert {each.order: each.count for each in tree.cut_sets_by_order} == Counter(map(len, expected))
        assert {frozenset(each.events) for each in tree.single_points} == {each for each in expected if len(each) == 1}


def test_importance_follows_its_definitions():
    signs = set()
    for seed, types in TREES[::2]:
        document = random_tree(seed, types)
        table, [tree] = TruthTable(document), analyse(document).trees
        top, cut_sets = table.probability(), table.cut_sets()
        assert len(tree.importance) == len(document.events)
        for row in tree.importance:
            high, low = table.probability(failed={row.name}), table.probability(working={row.name})
            holding, total = sum(p for each, p in cut_sets.items() if row.name in each), sum(cut_sets.values())
            assert row.birnbaum == approx(float(high - low), rel=1e-9, abs=1e-14 * max(high, low)), seed
            assert row.criticality == (approx(float((top - low) / top), rel=1e-9, abs=1e-14) if top else None), seed
            assert row.fussell_vesely == (close(holding / total) if total else None), seed
            assert (row.risk_achievement_worth, row.risk_reduction_worth) == (ratio(high, top), ratio(top, low)), seed
            signs |= {np.sign(row.birnbaum), row.risk_reduction_worth}
    assert {-1, 0, 1, "infinite"} <= signs


def test_limits_on_order_and_probability_cut_the_list_and_never_the_probability(monkeypatch):
    monkeypatch.setattr("faulttrees.core.analysis.MOST_LISTED", 3)
    shortened = 0
    for seed, types in TREES[::2]:
        order, cut_off = [None, 1, 2, 3][seed // 2 % 4], [0, 0, 0.05][seed % 3]
        document = random_tree(seed, types, events=8, options={"max_order": order, "cut_off": cut_off})
        table, [tree] = TruthTable(document), analyse(document).trees
        within = {each: chance for each, chance in table.cut_sets().items() if len(each) <= (order or 8)}
        likely = sorted((chance for chance in within.values() if chance >= cut_off), reverse=True)
        assert tree.probability == close(table.probability())
        assert (tree.cut_set_count, tree.cut_set_count_of_any_order) == (len(within), len(table.cut_sets()))
        assert [within[frozenset(each.events)] for each in tree.cut_sets] == list(map(close, likely[:3])), seed
        assert tree.lists_every_cut_set == (len(likely) <= 3)
        shortened += len(likely) > 3
    assert shortened > 5


@pytest.mark.parametrize("seed", range(15))
def test_event_trees_whose_gates_share_events(seed):
    random, gates = Random(seed), {"A": "g3", "B": "e0", "D": "g7"}
    functions = [
        {"name": name, "gate": gates[name]} if name in gates else {"name": name, "probability": 0.3} for name in "ABCD"
    ]
    outcomes = [dict(zip("ABCD", each, strict=True)) for each in product(["success", "failure"], repeat=4)]
    paths = [path(random.choice("xyz"), **states) for states in outcomes]
    tree = {"name": "Leak", "frequency": 0.02, "functional_events": functions, "paths": paths}
    document = validate(FaultTreeDocument, random_tree(seed).model_dump() | {"event_trees": [tree]})
    table, result, ends = TruthTable(document), analyse(document), Counter()
    for states, each, found in zip(outcomes, paths, result.event_trees[0].paths, strict=True):
        cases = [
            case
            for case, state in table.states.items()
            if all(state[gates[n]] == (states[n] == "failure") for n in gates)
        ]
        expected = sum(table.weights[case] for case in cases) * (0.3 if states["C"] == "failure" else 0.7)
        assert (found.probability, found.frequency) == (close(expected), close(0.02 * expected))
        ends[each["end_state"]] += expected
    assert {each.name: each.probability for each in result.sequences} == {name: close(p) for name, p in ends.items()}
    assert not [warning for warning in result.warnings if "add up" in warning]


def test_the_union_of_a_coherent_trees_cut_sets_is_the_tree_for_numbers_and_arrays():
    for seed in range(15):
        table = TruthTable(random_tree(seed, COHERENT))
        chances = {name: float(chance) for name, chance in table.chances.items()}
        assert float(union_probability(table.cut_sets(), chances)) == close(table.probability())
        found = union_probability(table.cut_sets(), chances | {"e0": np.array([[0, 1]])})
        assert found.tolist() == [[close(table.probability(working={"e0"})), close(table.probability(failed={"e0"}))]]
    assert (union_probability([], {"a": 0.5}), union_probability([[]], {})) == (0, 1)


def test_an_unfinished_event_blanks_only_the_gates_above_it():
    for seed in range(10):
        document = random_tree(seed)
        table, above = TruthTable(document), {"e1"}
        for each in document.gates:
            above |= {each.name} if above & set(each.inputs) else set()
        events = [each.model_copy(update={"model": None}) if each.name == "e1" else each for each in document.events]
        found = quick_probabilities(document.model_copy(update={"events": events}))
        assert found == {name: None if name in above else close(table.probability(name)) for name in found}
