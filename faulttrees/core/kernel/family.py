"""All minimal cut sets as a ZDD, which counts and weighs them without listing them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from faulttrees.core.kernel import node_loops, sum_loops
from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.diagram import Diagram
from faulttrees.core.kernel.node_loops import HIGH, LEVEL, LOW
from faulttrees.core.kernel.table import Floats, Ints, Table

NO_SETS, EMPTY_SET, FIRST_LEAF = 0, 1, 2

_BYTES_PER_NODE = 48


@dataclass(frozen=True)
class ByOrder:
    """A figure for each family and order, at `starts[node] + order`. The last order stands for all higher ones too."""

    least: Ints
    most: Ints
    starts: NDArray[np.int64]
    table: Floats

    def of(self, node: int) -> dict[int, float]:
        orders = range(self.least[node], self.most[node] + 1)
        return {order: float(self.table[self.starts[node] + order]) for order in orders}


@dataclass(frozen=True)
class Family:
    """A node's sets are those of its low node, and each of its test's joined to each of its high node's.

    A leaf has one set, of one event.
    """

    events: list[int]
    tests: Ints
    lows: Ints
    highs: Ints
    root: int

    @property
    def first(self) -> int:
        return FIRST_LEAF + len(self.events)

    def counts(self, cap: int, budget: Budget) -> dict[int, float]:
        return self._tally(cap, np.ones(len(self.events)), budget, is_cost=False).of(self.root)

    def cheapest(self, cap: int, costs: Floats, budget: Budget) -> ByOrder:
        """A set costs the sum of its events."""
        return self._tally(cap, costs, budget, is_cost=True)

    def _tally(self, cap: int, of_events: Floats, budget: Budget, *, is_cost: bool) -> ByOrder:
        budget.check()
        columns = self.tests, self.lows, self.highs, self.first
        least, most = np.full((2, len(self.tests)), min(1, cap), np.int32)
        least[:FIRST_LEAF], most[:FIRST_LEAF] = (cap + 1, 0), (-1, 0)
        budget.run(sum_loops.span_orders, *columns, cap, least, most, steps=len(least) // 3)
        ends = np.cumsum(np.maximum(most - least + 1, 0), dtype=np.int64)
        budget.require(_BYTES_PER_NODE * len(ends) + 8 * int(ends[-1]))
        table, starts = np.full(ends[-1], np.inf if is_cost else 0.0), ends - most - 1
        table[0], table[1 : self.first - 1] = 0 if is_cost else 1, of_events
        budget.run(sum_loops.tally, *columns, least, most, starts, table, is_cost, steps=len(table) // 3)
        return ByOrder(least, most, starts, table)

    def weights(self, probabilities: Floats, budget: Budget) -> tuple[float, dict[int, float]]:
        """The sum of the probabilities of all sets; and for each event, of those that hold it."""
        sums, slopes = np.zeros((2, len(self.tests)))
        sums[EMPTY_SET], sums[FIRST_LEAF : self.first], slopes[self.root] = 1, probabilities, 1
        budget.run(sum_loops.weigh, self.tests, self.lows, self.highs, self.first, sums, slopes, steps=len(sums) // 3)
        holding = probabilities * slopes[FIRST_LEAF : self.first]
        return float(sums[self.root]), dict(zip(self.events, holding.tolist(), strict=True))


def minimal_cut_sets(diagram: Diagram, budget: Budget) -> Family:
    """Of a diagram with one root: the least sets of failures that make it true while everything else works."""
    [root] = diagram.roots
    bdd, needed = diagram.nodes.ravel(), np.zeros(2 * len(diagram.nodes), np.int8)
    needed[root] = 1
    steps = len(diagram.nodes) // 3
    budget.run(node_loops.mark_needed, bdd, diagram.first, diagram.tests, diagram.bearings, needed, steps=steps)
    edges = (np.flatnonzero(needed[2 * diagram.first :]) + 2 * diagram.first).astype(np.int32)
    slots = np.zeros(len(needed), np.int32)
    slots[EMPTY_SET] = EMPTY_SET
    table = Table(len(diagram.tests), slots, budget, least_nodes=len(edges))
    while table.position < len(edges):
        if table.needs_room:
            table.make_room(np.ones(len(slots), bool))
        table.advance(node_loops.minimise, bdd, edges, diagram.bearings, steps=2**31)
    rows, kept = table.harvest(np.append(slots[diagram.tests], slots[root]))

    def renumbered(edges: Ints) -> Ints:
        return np.where(edges > EMPTY_SET, (edges >> 1) + diagram.first, edges)

    is_event = (diagram.tests > 0) & (diagram.tests < 2 * diagram.first)
    tests = np.where(is_event, (diagram.tests >> 1) + 1, renumbered(kept[:-1]))
    leaves, rows = np.zeros(diagram.first + 1, np.int32), rows[1:]
    columns = tests[rows[:, LEVEL]], renumbered(rows[:, LOW]), renumbered(rows[:, HIGH])
    test_column, lows, highs = (np.concatenate([leaves, column]) for column in columns)
    return Family(diagram.events, test_column, lows, highs, int(renumbered(kept[-1:])[0]))
