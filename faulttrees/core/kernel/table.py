"""The nodes of a diagram under construction, and the room that they need."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from faulttrees.core.kernel import node_loops
from faulttrees.core.kernel.budget import Budget, Loop
from faulttrees.core.kernel.node_loops import BOTTOM, DEPTH, ENTRY, FRAME, IS_PAUSED, LEVEL, NODE, POSITION, SPLIT, USED

Ints = NDArray[np.int32]
Floats = NDArray[np.float64]

_BYTES_PER_NODE = 36  # the node, its bucket, its share of the cache, and its new number while collecting
_MOST_NODES = 2**28  # an edge and a place in the table must fit 32 bits
_WORTH_COLLECTING = 2**18
_NODES_PER_ENTRY = 1
_NOTHING = np.zeros(0, np.int32)


class Table:
    def __init__(self, levels: int, slots: Ints, budget: Budget, least_nodes: int = 0) -> None:
        self.budget, self.slots = budget, slots
        self.stack = np.zeros(FRAME * (levels + 2), np.int32)
        self.state = np.array([1, 0, 0, 0], np.int64)
        self.nodes = np.zeros(NODE << max(4 * levels, least_nodes, 63).bit_length(), np.int32)
        self.nodes[LEVEL] = BOTTOM
        self.steps = 0
        self._renew_lookups()

    @property
    def capacity(self) -> int:
        return len(self.nodes) // NODE

    @property
    def used(self) -> int:
        return int(self.state[USED])

    @property
    def position(self) -> int:
        """How many operations are done."""
        return int(self.state[POSITION])

    @property
    def size(self) -> int:
        return _BYTES_PER_NODE * self.capacity + self.slots.nbytes

    @property
    def is_full(self) -> bool:
        return self.used + len(self.stack) // FRAME + 2 >= self.capacity

    @property
    def needs_room(self) -> bool:
        """Also after `make_room` has failed."""
        return self.is_full or self.cache is _NOTHING

    def release(self) -> None:
        self.nodes = self.buckets = self.cache = _NOTHING

    def _renew_lookups(self) -> None:
        self.buckets = np.zeros(self.capacity, np.int32)
        self.cache = np.zeros(ENTRY * (self.capacity // _NODES_PER_ENTRY), np.int32)

    def rehash(self) -> None:
        self.budget.run(node_loops.rehash, self.nodes, self.used, self.buckets, steps=self.used // 4)

    def advance(self, loop: Loop, *arguments: Any, steps: int) -> None:
        self.budget.check()
        steps = min(steps, self.budget.slice_for(loop))
        left = self.budget.run(
            loop, self.nodes, self.buckets, self.cache, self.stack, self.state, self.slots, *arguments, steps
        )
        self.steps += steps - left
        self.budget.spent(steps - left)

    def make_room(self, live_slots: NDArray[np.bool_], others: int = 0) -> None:
        """Drops the nodes that nothing needs, and grows if that is not enough. `others` is what rival tables take."""
        self.buckets = self.cache = _NOTHING
        if self.capacity >= _WORTH_COLLECTING:
            self._collect(live_slots)
        if 3 * self.used > self.capacity or self.is_full:
            growth = 2 if self.capacity >= _WORTH_COLLECTING else 4
            wanted = others + growth * self.size if self.capacity < _MOST_NODES else 2**62
            if 4 * self.used > 3 * self.capacity or self.is_full:
                self.budget.require(wanted)
            if self.budget.has_room_for(wanted):
                old, self.nodes = self.nodes[: NODE * self.used], np.zeros(growth * len(self.nodes), np.int32)
                self.nodes[: len(old)] = old
        self._renew_lookups()
        self.rehash()

    def _collect(self, live_slots: NDArray[np.bool_]) -> None:
        frames = self.stack.reshape(-1, FRAME)
        depth = self.state[DEPTH] + 1 if self.state[IS_PAUSED] else 0
        frames[max(depth - 1, 0) :, 2:] = 0  # the paused frame holds only its operands
        self.slots[~live_slots] = 0
        roots = np.concatenate([self.slots, frames[:depth, :SPLIT].ravel()])
        self.state[USED], roots = self._compact(roots)
        self.slots[:], frames[:depth, :SPLIT] = roots[: len(self.slots)], roots[len(self.slots) :].reshape(-1, SPLIT)

    def _compact(self, roots: Ints) -> tuple[int, Ints]:
        moved = np.zeros(self.used, np.int32)
        moved[roots >> 1] = 1
        count = self.budget.run(node_loops.compact, self.nodes, self.used, moved, steps=self.used // 4)
        return count, 2 * moved[roots >> 1] + (roots & 1)

    def harvest(self, roots: Ints) -> tuple[Ints, Ints]:
        """The rows of the nodes under the roots, and the roots' edges among them. It is the end of the table."""
        self.buckets = self.cache = _NOTHING
        count, roots = self._compact(roots)
        return self.nodes[: NODE * count].reshape(-1, NODE).copy(), roots
