"""The finished BDDs of all modules in one array, and the probabilities that they give."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from faulttrees.core.kernel import sum_loops
from faulttrees.core.kernel.budget import Budget, TooHard
from faulttrees.core.kernel.building import build
from faulttrees.core.kernel.node_loops import BOTH, BOTTOM, HARMS, HELPS, HIGH, LEVEL, LOW, NODE
from faulttrees.core.kernel.table import Floats, Ints
from faulttrees.core.logic.graph import FALSE, TRUE, Logic
from faulttrees.core.logic.modules import Module, modules_of
from faulttrees.core.logic.simplify import simplified

_BYTES_PER_NODE = 72  # its row, its columns, and the sums over it
_MOST_NODES_BY_ROWS = 4_000  # beyond this, one compiled pass for each case is faster than numpy's rows
_VALUES_AT_A_TIME = 2_000_000


@dataclass(frozen=True)
class Diagram:
    """Node 0 is the terminal, and the events follow it as leaves. Every other node tests an event or a module.

    A module is tested in the sense in which it is false while nothing has failed.
    """

    events: list[int]
    nodes: Ints  # rows
    tests: Ints  # for each level, the edge of what it tests
    bearings: Ints  # for each level
    modules: list[tuple[int, range]]  # the edge and the levels of each, after those that it tests
    roots: list[int | None]  # edges; None where the budget ran out

    @property
    def first(self) -> int:
        """The first node that is no leaf."""
        return len(self.events) + 1

    @property
    def size(self) -> int:
        return _BYTES_PER_NODE * len(self.nodes)

    @cached_property
    def columns(self) -> tuple[Ints, Ints, Ints]:
        """For each node: what it tests, its low edge and its high edge."""
        tests = np.zeros(len(self.nodes), np.int32)
        tests[self.first :] = self.tests[self.nodes[self.first :, LEVEL]]
        return tests, self.nodes[:, LOW].copy(), self.nodes[:, HIGH].copy()

    def _with_leaves(self, probabilities: Floats) -> Floats:
        values = np.empty((2 * len(self.nodes), *probabilities.shape[1:]))
        values[FALSE], values[TRUE] = 0, 1
        values[2 : 2 * self.first : 2], values[3 : 2 * self.first : 2] = probabilities, 1 - probabilities
        return values

    def values(self, probabilities: Floats, budget: Budget) -> Floats:
        """The probability of every edge, from those of `events`."""
        values = self._with_leaves(probabilities)
        budget.run(sum_loops.evaluate, *self.columns, self.first, values, steps=len(self.nodes) // 4)
        return values

    def probabilities(self, cases: Floats, budget: Budget) -> Floats:
        """A row for each root, from a row for each of `events`. Each column is a case, such as a sample."""
        roots, found = [root or 0 for root in self.roots], np.empty((len(self.roots), cases.shape[1]))
        tests, lows, highs = self.columns
        by_rows = len(self.nodes) <= _MOST_NODES_BY_ROWS
        width = _VALUES_AT_A_TIME // len(self.nodes) if by_rows else 1
        for start in range(0, cases.shape[1], width):
            budget.check()
            if by_rows:
                values = self._with_leaves(cases[:, start : start + width])
                sum_loops.evaluate(tests.data, lows.data, highs.data, self.first, values)
                found[:, start : start + width] = values[roots]
            else:
                found[:, start] = self.values(cases[:, start], budget)[roots]
        found[[root is None for root in self.roots]] = np.nan
        return np.minimum(found, 1)


class _Assembly:
    def __init__(self, events: list[int]) -> None:
        self.events = events
        self.edges = {0: FALSE} | {node: 2 * place for place, node in enumerate(events, 1)}
        self.parts = [np.tile(np.array([BOTTOM, 0, 0, 0], np.int32), (len(events) + 1, 1))]
        self.count = len(events) + 1
        self.tests: list[int] = []
        self.bearings: list[int] = []
        self.modules: list[tuple[int, range]] = []

    def add(self, rows: Ints, tests: list[int], bearings: list[int], edges: list[int]) -> list[int]:
        """The rows start with a terminal of their own. Gives the edges as they are in the whole."""
        shift, rows = 2 * (self.count - 1), rows[1:]
        rows[:, LEVEL] += len(self.tests)
        children = rows[:, LOW : HIGH + 1]
        children[children > TRUE] += shift
        edges = [edge + shift if edge > TRUE else edge for edge in edges]
        self.modules.append((edges[-1] & ~1 if edges else 0, range(len(self.tests), len(self.tests) + len(tests))))
        self.parts.append(rows)
        self.count += len(rows)
        self.tests += [test & ~1 for test in tests]
        self.bearings += bearings
        return edges

    def finish(self, roots: Sequence[int]) -> Diagram:
        """Each root gets a node of its own, so that one that is a mere event or constant is no special case."""
        known = [self.edges[root >> 1] ^ (root & 1) for root in roots if root >> 1 in self.edges]
        rows = np.zeros((len(known) + 1, NODE), np.int32)
        rows[1:, LEVEL], rows[:, HIGH] = np.arange(len(known)), TRUE
        edges = iter(
            self.add(rows, known, [BOTH] * len(known), [2 * n + (each & 1) for n, each in enumerate(known, 1)])
        )
        return Diagram(
            [node - 1 for node in self.events],
            np.concatenate(self.parts),
            np.array(self.tests, np.int32),
            np.array(self.bearings, np.int32),
            self.modules,
            [next(edges) if root >> 1 in self.edges else None for root in roots],
        )


def diagram_of(logic: Logic, roots: Sequence[int], budget: Budget) -> Diagram:
    """Raises TooHard unless every root is solved."""
    diagram, obstacle = partial_diagram_of(*simplified(logic, roots), budget)
    if obstacle:
        raise TooHard(obstacle)
    return diagram


def partial_diagram_of(logic: Logic, roots: Sequence[int], budget: Budget) -> tuple[Diagram, str]:
    """As far as the budget goes; and the limit that stopped it, if one did."""
    modules, wanted = modules_of(logic, roots), {root >> 1 for root in roots}
    leaves = {leaf for module in modules for leaf in module.leaves} | wanted
    assembly, obstacle = _Assembly(sorted(node for node in leaves if 0 < node <= logic.event_count)), ""
    held_before = budget.held_bytes
    for module in modules:
        if not all(leaf in assembly.edges for leaf in module.leaves):
            continue
        outputs = [gate for gate in module.gates if gate in wanted or gate == module.tops[-1]]
        negated = {leaf for leaf in module.leaves if assembly.edges[leaf] & 1}
        built = build(logic, module, outputs, negated, budget)
        try:
            budget.require(_BYTES_PER_NODE * len(built.nodes))
        except TooHard as no_room:
            obstacle = obstacle or built.obstacle or str(no_room)
            continue
        obstacle = obstacle or built.obstacle
        bearings = _bearings(logic, module)
        edges = assembly.add(
            built.nodes,
            [assembly.edges[leaf] for leaf in built.order],
            [_OPPOSITE[bearings[leaf]] if leaf in negated else bearings[leaf] for leaf in built.order],
            list(built.edges.values()),
        )
        assembly.edges |= zip(built.edges, edges, strict=True)
        if edges and edges[-1] & 1:  # the module is tested as its negation
            assembly.bearings[-len(built.order) :] = [
                _OPPOSITE[each] for each in assembly.bearings[-len(built.order) :]
            ]
        budget.held_bytes += built.nodes.nbytes
    budget.held_bytes = held_before
    return assembly.finish(roots), obstacle


_OPPOSITE = {HARMS: HELPS, HELPS: HARMS, BOTH: BOTH}


def _bearings(logic: Logic, module: Module) -> dict[int, int]:
    bearings = dict.fromkeys(module.tops, HARMS)
    for gate in reversed(module.gates):
        senses = bearings[gate], _OPPOSITE[bearings[gate]]
        for literal in logic.inputs[gate]:
            bearings[literal >> 1] = bearings.get(literal >> 1, 0) | senses[literal & 1]
    return bearings
