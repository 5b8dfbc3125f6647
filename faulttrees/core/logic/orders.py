"""Variable orders for a module. They follow its structure, so that shuffling a file makes little difference."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property

from faulttrees.core.logic.graph import Logic
from faulttrees.core.logic.modules import Module

_MOST_RERANKED = 64  # ranking a wider gate's inputs again after each one would take quadratic time
_MOST_REWEIGHING = 5_000_000
_RELAXING_ROUNDS = 20


class Shape:
    def __init__(self, logic: Logic, module: Module) -> None:
        self.module = module
        self.inputs = {gate: [literal >> 1 for literal in logic.inputs[gate]] for gate in module.gates}
        self.leaves_under = {leaf: 1 << place for place, leaf in enumerate(module.leaves)}  # as bits
        for gate, inputs in self.inputs.items():
            bits = 0
            for node in inputs:
                bits |= self.leaves_under[node]
            self.leaves_under[gate] = bits
        self.width = {node: bits.bit_count() for node, bits in self.leaves_under.items()}
        self.small_gates_first = sorted(module.gates, key=self.width.__getitem__)

    @cached_property
    def routes(self) -> Counter[int]:
        """How many ways lead from the top to each node."""
        routes = Counter(self.module.tops)
        for gate in reversed(self.module.gates):
            for node in self.inputs[gate]:
                routes[node] += routes[gate]
        return routes

    def orders(self) -> list[tuple[int, Callable[[], list[int]]]]:
        """Each with what it costs to find, in steps of the kernel."""
        links = sum(map(len, self.inputs.values()))
        orders = [(0, self.fewest_new_first), (20 * links, self.deepest_first)]
        if (reweighing := links * len(self.module.leaves)) <= _MOST_REWEIGHING:
            orders.append((20 * links + 2 * reweighing, self.heaviest_first))
        return [*orders, (25 * _RELAXING_ROUNDS * links, self.relaxed)]

    def fewest_new_first(self) -> list[int]:
        """Depth first, always into the input that brings the fewest leaves not yet placed."""
        order, seen, unplaced = [], set[int](), -1

        def rank(node: int) -> tuple[int, int, int]:
            return -(self.leaves_under[node] & unplaced).bit_count(), self.width[node], self.routes[node]

        trail = [sorted(self.module.tops, key=rank)]
        while trail:
            if not (waiting := trail[-1]):
                trail.pop()
                continue
            if 1 < len(waiting) <= _MOST_RERANKED:
                waiting.sort(key=rank)
            if (node := waiting.pop()) in seen or not self.leaves_under[node] & unplaced:
                continue
            seen.add(node)
            if node in self.inputs:
                inputs = [each for each in reversed(self.inputs[node]) if self.leaves_under[each] & unplaced]
                trail.append(sorted(inputs, key=rank) if len(inputs) > _MOST_RERANKED else inputs)
            else:
                order.append(node)
                unplaced &= ~self.leaves_under[node]
        return order

    def deepest_first(self) -> list[int]:
        """Depth first, always into the tallest input."""
        height = dict.fromkeys(self.module.leaves, 0)
        for gate, inputs in self.inputs.items():
            height[gate] = 1 + max(height[node] for node in inputs)

        def rank(node: int) -> tuple[int, int, int]:
            return height[node], self.width[node], self.routes[node]

        seen: dict[int, None] = {}
        waiting = sorted(self.module.tops, key=rank)
        while waiting:
            if (node := waiting.pop()) not in seen:
                seen[node] = None
                waiting += sorted(self.inputs.get(node, []), key=rank, reverse=True)[::-1]
        return [node for node in seen if node not in self.inputs]

    def heaviest_first(self) -> list[int]:
        """Minato's weights: a gate splits its weight evenly; the heaviest leaf is taken out, and all weighed anew."""
        order, inputs, unplaced = [], dict(reversed(self.inputs.items())), self.deepest_first()
        while unplaced:
            weights = dict.fromkeys(self.width, 0.0) | dict.fromkeys(self.module.tops, 1.0)
            for gate, nodes in inputs.items():
                share = weights[gate] / len(nodes)
                for node in nodes:
                    weights[node] += share
            order.append(heaviest := max(unplaced, key=weights.__getitem__))
            unplaced.remove(heaviest)
            gone = {heaviest}
            for gate in [gate for gate in reversed(inputs) if self.leaves_under[gate] & self.leaves_under[heaviest]]:
                inputs[gate] = [node for node in inputs[gate] if node not in gone]
                if not inputs[gate]:
                    del inputs[gate]
                    gone.add(gate)
        return order

    def relaxed(self) -> list[int]:
        """FORCE, by Aloul, Markov and Sakallah: each node moves to the centre of the gates that it belongs to."""
        places: dict[int, float] = {leaf: place for place, leaf in enumerate(self.deepest_first())}
        for gate, inputs in self.inputs.items():
            places[gate] = sum(places[node] for node in inputs) / len(inputs)
        for _ in range(_RELAXING_ROUNDS):
            centres: dict[int, list[float]] = {node: [] for node in places}
            for gate, inputs in self.inputs.items():
                centre = sum([places[node] for node in inputs], places[gate]) / (len(inputs) + 1)
                for node in (gate, *inputs):
                    centres[node].append(centre)
            ranked = sorted(places, key=lambda node: sum(centres[node]) / len(centres[node]))
            places = {node: place for place, node in enumerate(ranked)}
        return [node for node in places if node not in self.inputs]
