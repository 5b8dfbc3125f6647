"""The top probability with each event held false and held true, for all events in one pass."""

from typing import NamedTuple

import numpy as np

from faulttrees.core.kernel import sum_loops
from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.diagram import Diagram
from faulttrees.core.kernel.node_loops import LEVEL
from faulttrees.core.kernel.table import Floats


class Conditional(NamedTuple):
    if_working: float  # P₀
    if_failed: float  # P₁
    slope: float  # P₁ − P₀, found without subtracting them


def conditionals(diagram: Diagram, values: Floats, budget: Budget) -> dict[int, Conditional]:
    """By event, for a diagram with one root. It leaves out the events that do not matter to it."""
    [root] = diagram.roots
    assert root is not None
    modules = [*diagram.modules[:-1], (root, diagram.modules[-1][1])]
    reach, levels = np.zeros_like(values), diagram.nodes[:, LEVEL].copy()
    reach[[edge for edge, _ in modules]] = 1
    ends = np.array([span.stop for _, span in modules for _ in span], np.int32)
    sums, passing = np.zeros(sum_loops.SUMS * len(ends)), np.zeros(4 * len(ends))
    budget.run(sum_loops.spread, *diagram.columns, diagram.first, values, reach, steps=len(levels) // 4)
    arguments = *diagram.columns, levels, ends, diagram.first, values, reach, sums, passing
    budget.run(sum_loops.condition, *arguments, steps=len(levels))

    # A module is independent of the rest, so the top depends on what is in it only through the module's own state.
    found = {root: Conditional(0, 1, 1)}
    rows, tests = sums.reshape(-1, sum_loops.SUMS).tolist(), diagram.tests.tolist()
    for edge, span in reversed(modules):
        if outer := found.get(edge):
            for level in range(levels[edge >> 1], span.stop):
                true_0, false_0, true_1, false_1, slope = rows[level]
                if slope:
                    found[tests[level]] = Conditional(
                        true_0 * outer.if_failed + false_0 * outer.if_working,
                        true_1 * outer.if_failed + false_1 * outer.if_working,
                        slope * outer.slope,
                    )
    return {event: found[2 * leaf] for leaf, event in enumerate(diagram.events, 1) if 2 * leaf in found}
