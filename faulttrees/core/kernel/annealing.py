"""A variable order by simulated annealing. It is slow to find, and on hard trees often many times better."""

from collections import Counter

import numpy as np

from faulttrees.core.kernel import order_loops
from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.table import Ints
from faulttrees.core.logic.orders import Shape

_SWAPS_PER_LEAF = 600
_LINKS_PER_STEP = 32  # looked at in the time of one step of the kernel
_STEPS_AT_A_TIME = 1_000_000
_GROWTH = 2**0.1  # of a level, for each further thing remembered; far below 2, since most combinations never arise
_FIRST_TEMPERATURE = 0.001


def annealing_steps(shape: Shape) -> int:
    return _SWAPS_PER_LEAF * len(shape.module.leaves) * sum(map(len, shape.inputs.values())) // _LINKS_PER_STEP


def annealed(shape: Shape, budget: Budget) -> list[int]:
    leaves = shape.module.leaves
    numbers = {node: number for number, node in enumerate([*leaves, *shape.inputs])}
    inputs = [numbers[node] for nodes in shape.inputs.values() for node in nodes]
    uses, order = Counter(inputs), np.array([numbers[leaf] for leaf in shape.deepest_first()], np.uint32)
    graph = (
        np.cumsum([0, *map(len, shape.inputs.values())]).astype(np.uint32),
        np.array(inputs, np.uint32),
        np.array([len(leaves) * (uses[node] > 1) for node in inputs], np.uint32),
        _GROWTH ** np.minimum(np.arange(len(numbers) + 1), 9000),  # within a double's range
        np.zeros(2 * len(numbers) + len(leaves), np.int32),
    )
    random, turns = np.random.default_rng(0), _SWAPS_PER_LEAF * len(leaves)
    temperatures = np.linspace(_FIRST_TEMPERATURE, 0, turns)
    for some in np.array_split(temperatures, min(1 + annealing_steps(shape) // _STEPS_AT_A_TIME, turns)):
        budget.check()
        swaps, leeways = _swaps(len(leaves), len(some), random), 1 + some * random.exponential(size=len(some))
        budget.run(order_loops.try_swaps, order, *graph, swaps, leeways, steps=len(some) * len(inputs))
        budget.spent(len(some) * len(inputs) // _LINKS_PER_STEP)
    return [leaves[number] for number in order]


def _swaps(levels: int, count: int, random: np.random.Generator) -> Ints:
    """The lengths of the runs are even on a log scale, so that single leaves and whole subtrees both move."""
    short = (max(levels / 4, 1) ** random.random(count)).astype(int)
    other = ((levels - short) ** random.random(count)).astype(int)
    start = random.integers(levels - short - other + 1)
    middle = start + np.where(random.random(count) < 0.5, short, other)
    return np.column_stack([start, middle, start + short + other]).astype(np.int32).ravel()
