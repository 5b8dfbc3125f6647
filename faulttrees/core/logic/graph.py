"""Boolean logic as a graph with one kind of gate: at least k of its inputs.

Node 0 is the constant, nodes 1 to `event_count` are events, and a gate has a higher number than its inputs.
A literal is twice a node's number, plus 1 if it is negated. An OR is a negated AND of negated inputs.
"""

from collections import Counter
from collections.abc import Iterable, Sequence

FALSE, TRUE = 0, 1


def event_literal(index: int) -> int:
    return 2 * (index + 1)


class Logic:
    def __init__(self, event_count: int) -> None:
        self.event_count = event_count
        self.inputs: dict[int, tuple[int, ...]] = {}
        self.votes: dict[int, int] = {}  # k, for the gates that are no AND
        self._known: dict[tuple[int, ...], int] = {}

    def is_and(self, node: int) -> bool:
        return node in self.inputs and node not in self.votes

    def all_of(self, literals: Iterable[int]) -> int:
        inputs = dict.fromkeys(literals)
        inputs.pop(TRUE, None)
        if FALSE in inputs or any(literal ^ 1 in inputs for literal in inputs):
            return FALSE
        return self._gate(len(inputs), tuple(inputs)) if len(inputs) > 1 else next(iter(inputs), TRUE)

    def any_of(self, literals: Iterable[int]) -> int:
        return self.all_of([literal ^ 1 for literal in literals]) ^ 1

    def one_of(self, first: int, second: int) -> int:
        return self.any_of([self.all_of([first, second ^ 1]), self.all_of([first ^ 1, second])])

    def at_least(self, count: int, literals: Sequence[int]) -> int:
        inputs = tuple(literal for literal in literals if literal > TRUE)
        count -= literals.count(TRUE)
        if not 0 < count <= len(inputs):
            return TRUE if count <= 0 else FALSE
        if count == 1:
            return self.any_of(inputs)
        return self.all_of(inputs) if count == len(inputs) else self._gate(count, inputs)

    def _gate(self, count: int, inputs: tuple[int, ...]) -> int:
        """Gates that are alike are one gate."""
        node = self._known.setdefault((count, *sorted(inputs)), self.event_count + len(self.inputs) + 1)
        self.inputs.setdefault(node, inputs)
        if count < len(inputs):
            self.votes[node] = count
        return 2 * node

    def gates_under(self, roots: Iterable[int]) -> list[int]:
        """Each after its inputs."""
        found: set[int] = set()
        waiting = list(roots)
        while waiting:
            if (node := waiting.pop() >> 1) > self.event_count and node not in found:
                found.add(node)
                waiting += self.inputs[node]
        return sorted(found)

    def uses(self, gates: Iterable[int], roots: Iterable[int]) -> Counter[int]:
        """How often each node is an input or a root."""
        counts = Counter([literal >> 1 for gate in gates for literal in self.inputs[gate]])
        counts.update(root >> 1 for root in roots)
        return counts

    def single_failures(self, root: int) -> list[int] | None:
        """The events that alone make the root true; None if it is true with no failure at all."""
        gates = self.gates_under([root])
        nodes = {literal >> 1 for gate in gates for literal in self.inputs[gate]} | {root >> 1}
        events = sorted(node for node in nodes if 0 < node <= self.event_count)
        # All cases at once, a bit for each. In the case of bit 0 nothing has failed.
        cases = {0: 0} | {node: 2 << place for place, node in enumerate(events)}
        for gate in gates:
            inputs = [cases[literal >> 1] ^ -(literal & 1) for literal in self.inputs[gate]]
            cases[gate] = _bitwise_at_least(self.votes.get(gate, len(inputs)), inputs)
        outcome = cases[root >> 1] ^ -(root & 1)
        return None if outcome & 1 else [node - 1 for node in events if outcome & cases[node]]


def _bitwise_at_least(count: int, inputs: list[int]) -> int:
    missing_at_most = [-1] * (len(inputs) - count + 1)
    for bits in inputs:
        for missing in reversed(range(len(missing_at_most))):
            spare = missing_at_most[missing - 1] if missing else 0
            missing_at_most[missing] = missing_at_most[missing] & bits | spare
    return missing_at_most[-1]
