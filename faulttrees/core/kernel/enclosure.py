"""Certain bounds for a tree whose exact diagram is too large.

For every gate and its negation there is a small BDD of cases in which it is sure to be true: after each operation,
only the nodes that carry most probability are kept. The more are kept, the closer the bounds.
"""

from dataclasses import dataclass

import numpy as np

from faulttrees.core.kernel import node_loops, sum_loops
from faulttrees.core.kernel.budget import Budget, TooHard
from faulttrees.core.kernel.building import Program
from faulttrees.core.kernel.diagram import partial_diagram_of
from faulttrees.core.kernel.node_loops import BOTTOM, HIGH, LEVEL, LOW, NODE, USED
from faulttrees.core.kernel.table import Floats, Ints, Table
from faulttrees.core.logic.graph import FALSE, TRUE, Logic
from faulttrees.core.logic.modules import independent_gates, module_under
from faulttrees.core.logic.orders import Shape
from faulttrees.core.logic.simplify import simplified

_FIRST_KEPT = 32
_LARGEST_EXACT_MODULE = 20  # leaves
_ROUNDING = 1e-9


@dataclass(frozen=True)
class _Part:
    """A BDD with nodes of its own."""

    rows: Ints
    edge: int

    def negated(self) -> "_Part":
        return _Part(self.rows, self.edge ^ 1)


def enclose(logic: Logic, root: int, probabilities: Floats, budget: Budget) -> tuple[float, float] | None:
    """The closest lower and upper bounds that the budget allows, or None if it allows none."""
    logic, [root] = simplified(logic, [root])
    bounds = None
    try:
        known = _small_modules(logic, root, probabilities, budget)
        if root >> 1 in known:
            return (known[root >> 1][root & 1],) * 2
        shape, kept = Shape(logic, module_under(logic, [root >> 1], known)), _FIRST_KEPT
        programs = [Program(logic, shape.small_gates_first, order(), ()) for _, order in shape.orders()[:2]]
        while not bounds or bounds[1] - bounds[0] > 4 * _ROUNDING * bounds[1]:
            for program in programs:
                pruner = _Pruner(np.array([known[leaf] for leaf in program.order]), kept, budget)
                lower, upper = pruner.bounds(program, program.literals[root >> 1] ^ (root & 1))
                bounds = (max(lower, bounds[0]), min(upper, bounds[1])) if bounds else (lower, upper)
            kept *= 2
    except TooHard:
        pass
    return bounds


def _small_modules(logic: Logic, root: int, probabilities: Floats, budget: Budget) -> dict[int, tuple[float, float]]:
    """The probabilities of being true and false, for the events and for the modules that are sure to be easy."""
    known = {0: (0.0, 1.0)} | {node: (each, 1 - each) for node, each in enumerate(probabilities.tolist(), 1)}
    gates = logic.gates_under([root])
    widths = Shape(logic, module_under(logic, [root >> 1], ())).width if gates else {}
    small = [gate for gate in independent_gates(logic, gates, [root]) if widths[gate] <= _LARGEST_EXACT_MODULE]
    diagram, _ = partial_diagram_of(logic, [2 * gate for gate in small], budget)
    values = diagram.values(probabilities[diagram.events], budget).tolist()
    solved = zip(small, diagram.roots, strict=True)
    return known | {gate: (values[edge], values[edge ^ 1]) for gate, edge in solved if edge is not None}


class _Pruner:
    def __init__(self, chances: Floats, kept: int, budget: Budget) -> None:
        self.chances, self.kept, self.budget = chances, kept, budget  # P(true) and P(false) for each level

    def bounds(self, program: Program, root: int) -> tuple[float, float]:
        sure: dict[int, _Part] = {}
        for level in range(len(program.order)):
            variable = _Part(np.array([[BOTTOM, 0, 0, 0], [level, FALSE, TRUE, 0]], np.int32), 2)
            sure[2 * level + 2], sure[2 * level + 3] = variable, variable.negated()
        last_use = {literal >> 1: place // 2 for place, literal in enumerate(program.pairs)}
        for position, (one, other) in enumerate(zip(program.pairs[::2], program.pairs[1::2], strict=True)):
            result = 2 * (program.first_result + position)
            sure[result] = self._pruned(self._both(sure[one], sure[other]))
            sure[result ^ 1] = self._pruned(self._both(sure[one ^ 1].negated(), sure[other ^ 1].negated()).negated())
            for slot in {one >> 1, other >> 1}:
                if last_use[slot] == position:
                    del sure[2 * slot], sure[2 * slot + 1]
        lower, upper = (self._flows(part)[2] for part in (sure[root], sure[root ^ 1].negated()))
        return lower * (1 - _ROUNDING), min(upper * (1 + _ROUNDING), 1)

    def _table(self, rows: Ints, slots: list[int]) -> Table:
        table = Table(len(self.chances), np.array(slots, np.int32), self.budget, least_nodes=4 * len(rows))
        table.nodes[: rows.size], table.state[USED] = rows.ravel(), len(rows)
        return table

    def _both(self, one: _Part, other: _Part) -> _Part:
        shift, moved = 2 * (len(one.rows) - 1), other.rows[1:].copy()
        children = moved[:, LOW : HIGH + 1]
        children[children > TRUE] += shift
        edges = [one.edge, other.edge + shift * (other.edge > TRUE), 0]
        table = self._table(np.concatenate([one.rows, moved]), edges)
        while not table.position:
            if table.needs_room:
                table.make_room(np.ones(3, bool))
            table.advance(node_loops.conjoin, np.array([0, 2], np.int32), steps=2**31)
        rows, [edge] = table.harvest(table.slots[2:])
        return _Part(rows, int(edge))

    def _flows(self, part: _Part) -> tuple[Floats, Floats, float]:
        """For each edge, its probability and that of reaching it; and the probability of the whole."""
        count, rows = len(part.rows), part.rows
        self.budget.require(200 * count)
        # The levels' own probabilities stand after those of the edges.
        tests = np.concatenate([[0], 2 * (count + rows[1:, LEVEL])]).astype(np.int32)
        values, reach = np.concatenate([np.zeros(2 * count), self.chances.ravel()]), np.zeros(2 * count)
        values[TRUE] = reach[part.edge] = 1
        columns = tests, rows[:, LOW].copy(), rows[:, HIGH].copy(), 1
        self.budget.run(sum_loops.evaluate, *columns, values, steps=count // 4)
        self.budget.run(sum_loops.spread, *columns, values, reach, steps=count // 4)
        return values[: 2 * count], reach, float(values[part.edge])

    def _pruned(self, part: _Part) -> _Part:
        """Edges that carry little become false. Each that stays gets a node, since its negation may go."""
        if len(part.rows) <= self.kept:
            return part
        values, reach, _ = self._flows(part)
        staying = np.sort(np.argpartition(-(values * reach)[2:], self.kept)[: self.kept]) + 2
        moved = np.zeros(len(values), np.int32)
        moved[TRUE], moved[staying] = TRUE, 2 * np.arange(1, len(staying) + 1)
        rows = np.zeros((len(staying) + 1, NODE), np.int32)
        rows[0, LEVEL], rows[1:, LEVEL] = BOTTOM, part.rows[staying >> 1, LEVEL]
        rows[1:, LOW : HIGH + 1] = moved[part.rows[staying >> 1, LOW : HIGH + 1] ^ (staying & 1)[:, None]]
        return _Part(rows, int(moved[part.edge]))
