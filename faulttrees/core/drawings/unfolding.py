"""Which part of a fault tree goes into one drawing."""

import heapq
from collections.abc import Container, Mapping
from dataclasses import dataclass, field
from itertools import count
from typing import Literal

from faulttrees.core.document import Gate


@dataclass(frozen=True)
class Room:
    nodes: int
    columns: int
    rows: int
    inputs: int  # of one gate


@dataclass
class Node:
    name: str
    parent: str | None = None
    row: int = 0
    # A repeated gate is open elsewhere. "more" stands for further inputs of the gate that it names.
    state: Literal["leaf", "open", "folded", "repeated", "more"] = "leaf"
    skipped: int = 0  # inputs that come before those shown
    children: list["Node"] = field(default_factory=list)

    def walk(self) -> list["Node"]:
        nodes = [self]
        for node in nodes:
            nodes += node.children
        return nodes


def unfold(
    gates: Mapping[str, Gate], root: Node, room: Room, *, closed: Container[str] = (), favoured: Container[str] = ()
) -> Node:
    """Opens gates from the top down, the favoured first, for as long as there is room."""
    turns, opened = count(), set[str]()
    waiting, nodes, columns = [(False, next(turns), root)], 1, 1
    while waiting:
        node = heapq.heappop(waiting)[2]
        if node.name not in gates:
            continue
        children = _children(gates[node.name], node, room, favoured)
        wider = max(len(children) - 1, 0)
        fits = nodes + len(children) <= room.nodes and columns + wider <= room.columns and node.row + 1 < room.rows
        if children and (node.name in opened or (node is not root and (node.name in closed or not fits))):
            node.state = "folded"
            continue
        node.state, node.children, nodes, columns = "open", children, nodes + len(children), columns + wider
        opened.add(node.name)
        for child in children:
            if child.state != "more":
                heapq.heappush(waiting, (child.name not in favoured, next(turns), child))
    for node in root.walk():
        if node.state == "folded" and node.name in opened:
            node.state = "repeated"
    return root


def _children(gate: Gate, node: Node, room: Room, favoured: Container[str]) -> list[Node]:
    names = gate.inputs[node.skipped :]
    if len(names) <= room.inputs:
        return [Node(name, gate.name, node.row + 1) for name in names]
    shown = names[: room.inputs - 1]
    shown += [name for name in names[room.inputs - 1 :] if name in favoured][: room.inputs]
    more = Node(gate.name, gate.name, node.row + 1, "more", node.skipped + room.inputs - 1)
    return [*(Node(name, gate.name, node.row + 1) for name in shown), more]
