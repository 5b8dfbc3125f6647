"""Modules: gates that share nothing with the rest of the tree, and so can be solved alone and stand in as events."""

from collections.abc import Container, Sequence
from dataclasses import dataclass

from faulttrees.core.logic.graph import Logic


@dataclass(frozen=True)
class Module:
    tops: list[int]  # nodes
    gates: list[int]  # each after its inputs
    leaves: list[int]  # events, and the top gates of other modules


def independent_gates(logic: Logic, gates: Sequence[int], roots: Sequence[int]) -> set[int]:
    """By Dutuit and Rauzy's test: a depth-first walk meets all that is under such a gate only while inside it."""
    first: dict[int, int] = {}
    last: dict[int, int] = {}
    left: dict[int, int] = {}
    waiting, clock = [root >> 1 for root in roots], 0
    while waiting:
        node, clock = waiting.pop(), clock + 1
        if node < 0:
            left[-node] = clock
            continue
        last[node] = clock
        if first.setdefault(node, clock) == clock and node in logic.inputs:
            waiting.append(-node)
            waiting += [literal >> 1 for literal in logic.inputs[node]]
    found = set()
    for gate in gates:
        earliest = min([first[literal >> 1] for literal in logic.inputs[gate]])
        latest = max([last[literal >> 1] for literal in logic.inputs[gate]])
        if first[gate] < earliest and latest < left[gate]:
            found.add(gate)
        first[gate], last[gate] = min(first[gate], earliest), max(last[gate], latest)
    return found


def modules_of(logic: Logic, roots: Sequence[int]) -> list[Module]:
    """Each after the modules that it holds. Top gates that share events make one module, which comes last."""
    gates = logic.gates_under(roots)
    inner = logic.uses(gates, [])
    tops = [gate for gate in gates if gate not in inner]
    independent = independent_gates(logic, gates, [2 * top for top in tops])
    groups = [[gate] for gate in sorted(independent)] + [[top for top in tops if top not in independent]]
    return [module_under(logic, group, independent) for group in groups if group]


def module_under(logic: Logic, tops: list[int], independent: Container[int]) -> Module:
    gates, leaves, waiting = set(tops), set(), list(tops)
    while waiting:
        for literal in logic.inputs[waiting.pop()]:
            if (node := literal >> 1) <= logic.event_count or node in independent:
                leaves.add(node)
            elif node not in gates:
                gates.add(node)
                waiting.append(node)
    return Module(tops, sorted(gates), sorted(leaves))
