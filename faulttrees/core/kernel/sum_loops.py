"""The loops that sum over a finished diagram.

Every edge has its own probability, the negated ones too, so nothing is ever taken from 1 and tiny values stay exact.
"""

from typing import Any

Array = Any  # flat: a numpy array when compiled, else a memoryview

SLOPE, SUMS = 4, 5  # for each level: P(f) and P(not f) with its variable false, the same with it true, and ∂P/∂p


def evaluate(tests: Array, lows: Array, highs: Array, first: int, values: Array) -> None:
    """Fills in the probability of each edge from those of the leaves. In plain Python a value may be a row of them."""
    for node in range(first, len(tests)):
        true, false, low, high = values[tests[node]], values[tests[node] ^ 1], lows[node], highs[node]
        values[2 * node] = true * values[high] + false * values[low]
        values[2 * node + 1] = true * values[high ^ 1] + false * values[low ^ 1]


def spread(tests: Array, lows: Array, highs: Array, first: int, values: Array, reach: Array) -> None:
    """Passes down the probability that a walk from a root comes by each edge."""
    for edge in range(2 * len(tests) - 1, 2 * first - 1, -1):
        if reach[edge]:
            node, negated = edge >> 1, edge & 1
            reach[highs[node] ^ negated] += reach[edge] * values[tests[node]]
            reach[lows[node] ^ negated] += reach[edge] * values[tests[node] ^ 1]


def _add_to_levels(tree: Array, start: int, stop: int, true: float, false: float) -> None:
    """In a segment tree, since running differences would lose small terms."""
    start, stop = start + len(tree) // 4, stop + len(tree) // 4
    while start < stop:
        if start & 1:
            tree[2 * start] += true
            tree[2 * start + 1] += false
        if stop & 1:
            tree[2 * stop - 2] += true
            tree[2 * stop - 1] += false
        start, stop = (start + 1) >> 1, stop >> 1


def condition(
    tests: Array, lows: Array, highs: Array, levels: Array, ends: Array, first: int,
    values: Array, reach: Array, sums: Array, passing: Array,
) -> None:  # fmt: skip
    """For each level, the probability of its module with that variable held false, and held true.

    A walk either meets the variable, or passes its level by. `ends` gives the level at which each level's module ends.
    """
    for edge in range(2 * first, 2 * len(tests)):
        if reach[edge]:
            node, weight = edge >> 1, reach[edge]
            level, low, high = levels[node], lows[node] ^ (edge & 1), highs[node] ^ (edge & 1)
            for state in range(2):
                child, onward = high if state else low, weight * values[tests[node] ^ 1 ^ state]
                sums[SUMS * level + 2 * state] += weight * values[child]
                sums[SUMS * level + 2 * state + 1] += weight * values[child ^ 1]
                stop = min(levels[child >> 1], ends[level])
                _add_to_levels(passing, level + 1, stop, onward * values[child], onward * values[child ^ 1])
            rise = values[high] - values[low] if values[low] < 0.5 else values[low ^ 1] - values[high ^ 1]
            sums[SUMS * level + SLOPE] += weight * rise
    for level in range(len(ends)):
        part = level + len(passing) // 4
        while part:
            for column in range(SLOPE):
                sums[SUMS * level + column] += passing[2 * part + (column & 1)]
            part >>= 1


def span_orders(tests: Array, lows: Array, highs: Array, first: int, cap: int, least: Array, most: Array) -> None:
    """The lowest and the highest order in each family. Orders above the cap count as the cap."""
    for node in range(first, len(tests)):
        test, high = tests[node], highs[node]
        least[node], most[node] = least[lows[node]], most[lows[node]]
        if least[test] <= most[test] and least[high] <= most[high]:
            least[node] = min(least[node], least[test] + least[high], cap)
            most[node] = max(most[node], min(most[test] + most[high], cap))


def tally(
    tests: Array, lows: Array, highs: Array, first: int, least: Array, most: Array, starts: Array, table: Array,
    is_cost: bool,
) -> None:  # fmt: skip
    """For each family and order, at `starts[node] + order`: the number of its sets, or the cost of the cheapest."""
    for node in range(first, len(tests)):
        test, low, high = tests[node], lows[node], highs[node]
        for order in range(least[low], most[low] + 1):
            table[starts[node] + order] = table[starts[low] + order]
        for one in range(least[test], most[test] + 1):
            for other in range(least[high], most[high] + 1):
                at = starts[node] + min(one + other, most[node])
                left, right = table[starts[test] + one], table[starts[high] + other]
                table[at] = min(table[at], left + right) if is_cost else table[at] + left * right


def weigh(tests: Array, lows: Array, highs: Array, first: int, sums: Array, slopes: Array) -> None:
    """The sum of the probabilities of each family's sets, and how that of the root changes with each."""
    for node in range(first, len(tests)):
        sums[node] = sums[lows[node]] + sums[tests[node]] * sums[highs[node]]
    for node in range(len(tests) - 1, first - 1, -1):
        slopes[lows[node]] += slopes[node]
        slopes[highs[node]] += slopes[node] * sums[tests[node]]
        slopes[tests[node]] += slopes[node] * sums[highs[node]]
