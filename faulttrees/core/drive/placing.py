"""Where each component and node of a schematic stands: power flows from the left to a load at the right."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Literal

from faulttrees.core.drive.document import DriveTrainDocument

Key = tuple[Literal["node", "component"], str]


@dataclass
class Place:
    column: int  # counted leftwards from the load; nodes stand in even ones
    parent: Key | None  # its neighbour towards the load
    row: int = 0
    children: list[Key] = field(default_factory=list)  # the longest line first
    length: int = 1  # of that line, in columns


def places_of(document: DriveTrainDocument) -> dict[Key, Place]:
    """Each piece of the train has rows of its own. Whatever is joined stands in neighbouring columns, loops too."""
    neighbours: dict[Key, list[Key]] = {}
    for node, touching in document.drawn_nodes().items():
        neighbours["node", node] = [("component", each.name) for each in touching]
    for component in document.components:
        neighbours["component", component.name] = [("node", node) for node in component.nodes]
    places: dict[Key, Place] = {}
    for end in _ends(document):
        if ("node", end) not in places:
            first_row = max((each.row + 1 for each in places.values()), default=0)
            piece = _spanning_tree(("node", end), neighbours)
            _give_rows(piece, first_row)
            places |= piece
    return places


def _ends(document: DriveTrainDocument) -> list[str]:
    """All nodes, the likeliest to be a load first."""
    touching = document.drawn_nodes()
    loads = [each.load_node for each in document.functions if each.load_node in touching]
    outputs = [each.nodes[-1] for each in reversed(document.components) if each.nodes[1:]]
    open_ends = [node for node in outputs if len(touching[node]) == 1]
    geared = [node for node in open_ends if touching[node][0].traits.has_ratio]
    return [*loads, *geared, *open_ends, *outputs, *touching]


def _spanning_tree(root: Key, neighbours: dict[Key, list[Key]]) -> dict[Key, Place]:
    piece, order = {root: Place(0, None)}, [root]
    for key in order:
        piece[key].children = [other for other in neighbours[key] if other not in piece]
        piece |= {child: Place(piece[key].column + 1, key) for child in piece[key].children}
        order += piece[key].children
    for place in reversed(piece.values()):
        place.children.sort(key=lambda child: -piece[child].length)
        place.length += piece[place.children[0]].length if place.children else 0
    return piece


def _give_rows(piece: dict[Key, Place], first_row: int) -> None:
    """Each line runs straight, in the first row that is free. Those that branch off further left go first."""
    free: dict[int, int] = defaultdict(lambda: first_row)
    waiting = [next(iter(piece.values()))]
    while waiting:
        line = [waiting.pop()]
        while line[-1].children:
            line.append(piece[line[-1].children[0]])
        columns = range(line[0].column - 1, line[-1].column + 1)  # with the one that it hangs from
        row = max(free[column] for column in columns)
        free |= dict.fromkeys(columns, row + 1)
        for place in line:
            place.row = row
            waiting += [piece[child] for child in reversed(place.children[1:])]
