"""The most probable cut sets, found best first, so that the work does not grow with how many others there are."""

import heapq
import math
from collections.abc import Iterator
from itertools import count
from typing import Any

import numpy as np

from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.family import EMPTY_SET, FIRST_LEAF, Family
from faulttrees.core.kernel.table import Floats

_COST_OF_THE_IMPOSSIBLE = 1e4  # above −ln of any double

Linked = Any  # None, or a pair of an item and the rest
Way = tuple[float, int, int, int]  # its cost; the node and the order to go on with; the order for the test, or −1


def most_probable(
    family: Family, probabilities: Floats, wanted: int, max_order: int | None, budget: Budget
) -> Iterator[list[int]]:
    """Sets of events, by falling probability. A set's cost is −ln of its probability."""
    with np.errstate(divide="ignore"):
        costs = np.minimum(-np.log(probabilities), _COST_OF_THE_IMPOSSIBLE)
    search = _Search(family, costs, max_order, budget)
    for remaining in range(wanted, 0, -1):
        budget.check()
        if search.waiting:
            yield search.next_set(remaining)


class _Search:
    """Each entry that waits knows the exact cost of its best completion, and so leads straight to one set."""

    def __init__(self, family: Family, costs: Floats, max_order: int | None, budget: Budget) -> None:
        self.family, self.cap = family, 0 if max_order is None else max_order + 1
        cheapest = family.cheapest(self.cap, costs, budget)
        self.tests, self.lows, self.highs = family.tests.data, family.lows.data, family.highs.data
        self.least, self.most = cheapest.least.data, cheapest.most.data
        self.starts, self.table = cheapest.starts.data, cheapest.table.data
        self.turns, self.too_dear = count(), math.inf
        self.waiting: list[tuple[float, int, Linked, Linked]] = sorted(
            (cost, next(self.turns), ((family.root, order), None), None)
            for order, cost in cheapest.of(family.root).items()
            if cost < math.inf and (max_order is None or order <= max_order)
        )

    def next_set(self, remaining: int) -> list[int]:
        if len(self.waiting) > 2 * remaining:
            self.waiting = heapq.nsmallest(remaining, self.waiting)
            self.too_dear = self.waiting[-1][0]
        cost, _, pending, chosen = heapq.heappop(self.waiting)
        first = self.family.first
        while pending:
            (node, order), pending = pending
            while node >= first:
                best, *others = sorted(self._ways(node, order))
                for way in others:
                    if (dearer := cost + way[0] - best[0]) < self.too_dear:
                        rest = (way[1:3], self._after(node, way, pending))
                        heapq.heappush(self.waiting, (dearer, next(self.turns), rest, chosen))
                pending, node, order = self._after(node, best, pending), best[1], best[2]
            if node != EMPTY_SET:
                chosen = (self.family.events[node - FIRST_LEAF], chosen)
        events = []
        while chosen:
            event, chosen = chosen
            events.append(event)
        return events

    def _after(self, node: int, way: Way, pending: Linked) -> Linked:
        return pending if way[3] < 0 else ((self.tests[node], way[3]), pending)

    def _ways(self, node: int, order: int) -> list[Way]:
        least, most, starts, table = self.least, self.most, self.starts, self.table
        test, low, high = self.tests[node], self.lows[node], self.highs[node]
        ways: list[Way] = [(table[starts[low] + order], low, order, -1)] if least[low] <= order <= most[low] else []
        for part in range(max(least[test], order - most[high]), min(most[test], order - least[high]) + 1):
            ways.append((table[starts[test] + part] + table[starts[high] + order - part], high, order - part, part))
        return ways
