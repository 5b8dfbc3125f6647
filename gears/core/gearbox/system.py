"""From the parts' hazards to the system's: series add them, and redundant branches multiply their 1 − R."""

import math
from dataclasses import dataclass
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from analyses.core.formula.arrays import Floats
from gears.core.gearbox.document import InParallel, Node, members_of
from gears.core.gearbox.parts import Element
from gears.core.gearbox.weibull import Weibulls

_GRID, _ROUNDS = 32, 13  # 32¹³ steps from e⁻⁶⁰⁰ to e⁶⁰⁰ hours are finer than a float
_SURE = 1e200  # a hazard that stays finite when counts multiply it


def _complement(hazard: Floats) -> Floats:
    """−ln(1 − e^−Λ): from −ln R to −ln F, and back."""
    with np.errstate(divide="ignore"):
        return -np.where(hazard < math.log(2), np.log(-np.expm1(-hazard)), np.log1p(-np.exp(-hazard))) + 0.0


def _sums_of_the_others(values: Floats) -> Floats:
    """Without subtracting, which would lose small values beside a large one."""
    before, after = (np.concatenate([[0], np.cumsum(each[:-1])]) for each in (values, values[::-1]))
    return np.asarray(before + after[::-1])


@dataclass(frozen=True)
class _Layer:
    """The nodes at one depth. Those of one parent stand together."""

    nodes: NDArray[np.intp]
    starts: NDArray[np.intp]
    parents: NDArray[np.intp]
    is_redundant: NDArray[np.bool_]  # for each node


class System:
    def __init__(self, root: Node) -> None:
        self.nodes: list[Node] = []
        self.spans: list[slice] = []  # the elements under each node
        self.members: list[list[int]] = []
        self._depths: list[int] = []
        self.element_rows: list[int] = []
        self._add(root, 0)
        self.counts = np.array([[float(node.count)] for node in self.nodes])
        self.is_parallel = np.array([isinstance(node, InParallel) for node in self.nodes])
        groups = sorted((row for row, found in enumerate(self.members) if found), key=lambda row: -self._depths[row])
        self.layers = [self._layer(list(rows)) for _, rows in groupby(groups, self._depths.__getitem__)]

    def _add(self, node: Node, depth: int) -> int:
        row, first = len(self.nodes), len(self.element_rows)
        self.nodes.append(node)
        self._depths.append(depth)
        self.spans.append(slice(0))
        self.members.append([])
        self.element_rows += [row] if isinstance(node, Element) else []
        self.members[row] = [self._add(member, depth + 1) for member in members_of(node)]
        self.spans[row] = slice(first, len(self.element_rows))
        return row

    def _layer(self, parents: list[int]) -> _Layer:
        sizes = [len(self.members[parent]) for parent in parents]
        nodes = np.array([row for parent in parents for row in self.members[parent]])
        return _Layer(
            nodes, np.cumsum([0, *sizes[:-1]]), np.array(parents), np.repeat(self.is_parallel[parents], sizes)
        )

    def node_hazards(self, of_elements: Floats) -> Floats:
        """Of each node with its count, from that of one of each element. The first row is the system's."""
        hazards = np.empty((len(self.nodes), of_elements.shape[1]))
        hazards[self.element_rows] = of_elements * self.counts[self.element_rows]
        for layer in self.layers:
            members, is_parallel = hazards[layer.nodes], self.is_parallel[layer.parents]
            members[layer.is_redundant] = _complement(members[layer.is_redundant])
            joined = np.add.reduceat(members, layer.starts)
            joined[is_parallel] = np.minimum(_complement(joined[is_parallel]), _SURE)
            hazards[layer.parents] = joined * self.counts[layer.parents]
        return hazards

    def hazard(self, of_elements: Floats) -> Floats:
        return np.asarray(self.node_hazards(of_elements)[0])

    def failure_free_time(self, parts: Weibulls) -> float:
        times = np.empty(len(self.nodes))
        times[self.element_rows] = parts.life(0)[:, 0]
        for layer in self.layers:
            first, last = (pick.reduceat(times[layer.nodes], layer.starts) for pick in (np.minimum, np.maximum))
            times[layer.parents] = np.where(self.is_parallel[layer.parents], last, first)
        return float(times[0])

    def lives(self, parts: Weibulls, hazards: list[float]) -> list[float]:
        """The time at which the system reaches each hazard; ∞ if it never fails."""
        if math.isinf(start := self.failure_free_time(parts)) or not hazards:
            return [math.inf] * len(hazards)
        low, width, wanted = np.full((len(hazards), 1), -600.0), 1200.0, np.array(hazards)[:, None]
        for _ in range(_ROUNDS):
            width /= _GRID
            times = start + np.exp(low + width * np.arange(1, _GRID))
            reached = self.hazard(parts.hazard(times.ravel())).reshape(times.shape)
            low += width * (reached <= wanted).sum(axis=1, keepdims=True)
        return list(map(float, start + np.exp(low[:, 0])))

    def relief(self, of_elements: Floats) -> tuple[Floats, Floats]:
        """For each element, were none of its copies to fail: what is left of the system's hazard, and what is gone.

        Both are carried up the tree, since either can be too small to be had as a difference.
        """
        hazards = self.node_hazards(of_elements[:, None])[:, 0]
        left, gone = np.zeros(len(of_elements)), hazards[self.element_rows]
        for parent in (row for layer in self.layers for row in layer.parents):
            members, span = self.members[parent], self.spans[parent]
            sizes = [self.spans[member].stop - self.spans[member].start for member in members]
            if self.is_parallel[parent]:
                others = np.repeat(_sums_of_the_others(_complement(hazards[members])), sizes)
                gained = np.exp(-left[span] - others) * -np.expm1(-gone[span])
                left[span] = np.minimum(_complement(_complement(left[span]) + others), _SURE)
                share = np.minimum(gained / np.maximum(np.exp(-left[span]), 1e-300), 1)
                with np.errstate(divide="ignore"):
                    gone[span] = np.minimum(-np.log1p(-share), _SURE)
            else:
                left[span] += np.repeat(_sums_of_the_others(hazards[members]), sizes)
            left[span] *= self.counts[parent]
            gone[span] *= self.counts[parent]
        return left, gone
