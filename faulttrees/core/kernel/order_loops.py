"""The loop that improves a variable order. Here nodes are numbered from 0: the leaves, and then the gates."""

from typing import Any

Array = Any  # flat: a numpy array when compiled, else a memoryview


def _breadth(order: Array, starts: Array, inputs: Array, delays: Array, prices: Array, work: Array) -> float:
    """The price of how much must be remembered at each level, summed over the levels.

    A node is known at its last leaf. A gate remembers from the first input that is its alone, and a shared node
    until all its gates do. `delays` is 0 for an input that is the gate's alone, and else past the last level.
    """
    levels, gates = len(order), len(starts) - 1
    kept, changes = levels + gates, 2 * (levels + gates)  # parts of `work`, which starts with when each node is known
    for level in range(levels):
        work[order[level]] = work[kept + order[level]] = level
        work[changes + level] = 0
    for gate in range(gates):
        known, opened = 0, levels
        for at in range(starts[gate], starts[gate + 1]):
            known, opened = max(known, work[inputs[at]]), min(opened, work[inputs[at]] + delays[at])
        opened = min(opened, known)
        work[levels + gate] = work[kept + levels + gate] = known
        work[changes + opened] += 1
        work[changes + known] -= 1
        for at in range(starts[gate], starts[gate + 1]):
            work[kept + inputs[at]] = max(work[kept + inputs[at]], opened)
    for node in range(kept):
        work[changes + work[node]] += 1
        work[changes + work[kept + node]] -= 1
    total, remembered = 0.0, 0
    for level in range(levels):
        remembered += work[changes + level]
        total += prices[remembered]
    return total


def _reverse(order: Array, start: int, stop: int) -> None:
    for offset in range((stop - start) // 2):
        order[start + offset], order[stop - 1 - offset] = order[stop - 1 - offset], order[start + offset]


def _swap(order: Array, start: int, middle: int, stop: int) -> None:
    _reverse(order, start, middle)
    _reverse(order, middle, stop)
    _reverse(order, start, stop)


def try_swaps(
    order: Array, starts: Array, inputs: Array, delays: Array, prices: Array, work: Array, swaps: Array, leeways: Array
) -> None:
    """A swap is the start, middle and stop of two runs of leaves. It stays unless it costs more than its leeway."""
    breadth = _breadth(order, starts, inputs, delays, prices, work)
    for turn in range(len(leeways)):
        start, middle, stop = swaps[3 * turn], swaps[3 * turn + 1], swaps[3 * turn + 2]
        _swap(order, start, middle, stop)
        tried = _breadth(order, starts, inputs, delays, prices, work)
        if tried <= breadth * leeways[turn]:
            breadth = tried
        else:
            _swap(order, start, start + stop - middle, stop)
