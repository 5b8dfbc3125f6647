"""The BDD of one module. No variable order suits all trees, so several race each other."""

from bisect import bisect_right
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import compress

import numpy as np

from faulttrees.core.kernel import node_loops
from faulttrees.core.kernel.annealing import annealed, annealing_steps
from faulttrees.core.kernel.budget import Budget, OutOfRoom, TooHard
from faulttrees.core.kernel.node_loops import HIGH, LEVEL, NODE, USED
from faulttrees.core.kernel.table import Ints, Table
from faulttrees.core.logic.graph import FALSE, TRUE, Logic
from faulttrees.core.logic.modules import Module
from faulttrees.core.logic.orders import Shape

_FIRST_ROUND = 10_000  # steps
_WORTH_ANNEALING = 2_000_000  # steps
_GROWTH = 1.3  # from round to round
_HANDICAPS = (1, 3, 8, 8, 8)  # by rank. An early lead is only a hint, so nobody is dropped while there is room.


@dataclass(frozen=True)
class Built:
    order: list[int]
    nodes: Ints  # rows
    edges: dict[int, int]  # of the gates that were asked for; if there is an obstacle, only of those finished
    obstacle: str


class Program:
    """A module as a list of two-input ANDs. Slot 0 is the constant; then come the variables, and the results."""

    def __init__(self, logic: Logic, gates: Sequence[int], order: list[int], negated: Container[int]) -> None:
        self.order, self.pairs = order, list[int]()
        self.first_result = len(order) + 1
        self.literals = {leaf: 2 * (level + 1) + (leaf in negated) for level, leaf in enumerate(order)}
        top_level = {leaf: level for level, leaf in enumerate(order)}
        for gate in gates:
            # From the bottom of the order upward, so that each input goes on top of what is built, not through it.
            inputs = sorted(logic.inputs[gate], key=lambda literal: -top_level[literal >> 1])
            top_level[gate] = top_level[inputs[-1] >> 1]
            operands = [self.literals[literal >> 1] ^ (literal & 1) for literal in inputs]
            self.literals[gate] = self._at_least(logic.votes.get(gate, len(inputs)), operands)

    def _both(self, one: int, other: int) -> int:
        if min(one, other) <= TRUE:
            return max(one, other) if min(one, other) else FALSE
        self.pairs += (one, other)
        return 2 * (self.first_result + len(self.pairs) // 2 - 1)

    def _at_least(self, count: int, operands: list[int]) -> int:
        reached = [TRUE] + [FALSE] * count  # whether at least so many of the operands so far are true
        for seen, operand in enumerate(operands, 1):
            for number in range(min(seen, count), max(count - len(operands) + seen - 1, 0), -1):
                reached[number] = self._both(reached[number] ^ 1, self._both(operand, reached[number - 1]) ^ 1) ^ 1
        return reached[count]


class _Contender:
    def __init__(self, program: Program, outputs: Sequence[int], budget: Budget) -> None:
        self.order, self.pairs, self.first_result = (
            program.order,
            np.array(program.pairs, np.int32),
            program.first_result,
        )
        self.outputs = np.array([program.literals[gate] for gate in outputs], np.int32)
        self.history = [(0, 0)]  # steps taken, and operations done
        slots = np.zeros(self.first_result + len(self.pairs) // 2, np.int32)
        slots[: self.first_result] = np.arange(0, 2 * self.first_result, 2)
        self.table = Table(len(self.order), slots, budget, least_nodes=4 * len(self.pairs))
        variables = self.table.nodes.reshape(-1, NODE)[1 : self.first_result]
        variables[:, LEVEL], variables[:, HIGH] = np.arange(len(self.order)), TRUE
        self.table.state[USED] = self.first_result
        self.table.rehash()

    @property
    def share(self) -> float:
        return 2 * self.table.position / len(self.pairs)

    def position_after(self, steps: int) -> int:
        return self.history[bisect_right(self.history, steps, key=lambda entry: entry[0]) - 1][1]

    def advance_to(self, steps: int, others: int) -> None:
        table = self.table
        while self.share < 1 and table.steps < steps:
            if table.needs_room:
                live = np.zeros(len(table.slots), bool)
                live[self.pairs[2 * table.position :] >> 1] = live[self.outputs >> 1] = True
                table.make_room(live, others)
            table.advance(node_loops.conjoin, self.pairs, steps=min(steps - table.steps, _FIRST_ROUND + steps // 10))
            self.history.append((table.steps, table.position))

    def built(self, outputs: Sequence[int], obstacle: str = "") -> Built:
        is_done = self.outputs >> 1 < self.first_result + self.table.position
        literals = self.outputs[is_done]
        nodes, edges = self.table.harvest(self.table.slots[literals >> 1] ^ (literals & 1))
        return Built(self.order, nodes, dict(zip(compress(outputs, is_done), edges.tolist(), strict=True)), obstacle)


def build(logic: Logic, module: Module, outputs: Sequence[int], negated: Container[int], budget: Budget) -> Built:
    """A leaf in `negated` is true where its variable is false."""
    shape, running = Shape(logic, module), list[_Contender]()
    try:
        for order, is_favourite in _race(shape, running, budget):
            contender = _Contender(Program(logic, shape.small_gates_first, order, negated), outputs, budget)
            running.insert(0 if is_favourite else len(running), contender)
    except TooHard as obstacle:
        if not running:
            return Built([], np.zeros((1, NODE), np.int32), {}, str(obstacle))
        return max(running, key=lambda each: each.share).built(outputs, str(obstacle))
    return max(running, key=lambda each: each.share).built(outputs)


def _race(shape: Shape, running: list[_Contender], budget: Budget) -> Iterator[tuple[list[int], bool]]:
    """Runs until one has finished. It yields each order that is to join, and whether as the favourite."""
    waiting, allowance = [(*each, False) for each in shape.orders()], _FIRST_ROUND
    cost = max(annealing_steps(shape), _WORTH_ANNEALING)
    if budget.limits.may_compile and budget.steps + cost < budget.limits.steps:
        waiting.append((cost, partial(annealed, shape, budget), True))
    while True:
        # An order joins once the race has cost as much as finding it will, or when no other is left.
        while waiting and (waiting[0][0] <= allowance - _FIRST_ROUND or not running):
            _, find, is_favourite = waiting.pop(0)
            yield find(), is_favourite
        for contender, handicap in zip(list(running), _HANDICAPS, strict=False):
            try:
                _advance(contender, allowance // handicap, running)
            except OutOfRoom:
                if not waiting and len(running) == 1:
                    raise
                running.pop().table.release()
            if contender.share == 1:
                return
        common = min((each.table.steps for each in running), default=0)
        running.sort(key=lambda each: -each.position_after(common))
        allowance = int(allowance * _GROWTH)


def _advance(contender: _Contender, steps: int, running: list[_Contender]) -> None:
    """Where room is short, those behind it leave the race."""
    while contender in running:
        try:
            contender.advance_to(steps, sum(each.table.size for each in running if each is not contender))
            return
        except OutOfRoom:
            if running[-1] is contender:
                raise
            running.pop().table.release()
