"""The peer of the drive-train search: every combination of failures, in exact whole numbers.

It shares no code with the search, and wastes nothing else: the sound train is solved once, combinations share the
elimination of their first members, and none that holds a smaller cut set is tried.
"""

from collections.abc import Sequence
from itertools import combinations
from math import gcd

from faulttrees.core.drive.document import DriveComponent, DriveFunction, DriveTrainDocument

Row = list[int]

_HOLDERS = {"motor": "motors", "brake": "brakes", "valve": "brakes"}


def _rigid(component: DriveComponent) -> dict[str, int]:
    ratio, one = component.exact_ratio.as_integer_ratio()
    by_ports = {1: [1], 2: [one, -ratio], 3: [1, 1, -1] if component.type == "junction" else [one, ratio, -one - ratio]}
    return dict(zip(component.nodes, by_ports[len(component.nodes)], strict=True))


def _free(component: DriveComponent) -> dict[str, int]:
    return dict(zip(component.nodes, [1, -1] if component.type == "differential" else [1], strict=False))


def _less(row: Row, pivot: Row, column: int) -> Row:
    """A multiple of the row less one of the pivot, with a zero in that column."""
    if not (own := row[column]):
        return row
    other = pivot[column]
    values = [a * other - b * own for a, b in zip(row, pivot, strict=True)]
    return [value // divisor for value in values] if (divisor := gcd(*values)) > 1 else values


def _first(row: Row) -> int | None:
    return next((column for column, value in enumerate(row) if value), None)


def _reduced(equations: list[Row], conditions: list[Row]) -> list[Row]:
    """The conditions, in the unknowns that the equations leave free."""
    while equations:
        pivot, *equations = equations
        if (column := _first(pivot)) is not None:
            equations, conditions = ([_less(row, pivot, column) for row in rows] for rows in (equations, conditions))
    used = [column for column, values in enumerate(zip(*conditions, strict=True)) if any(values)]
    return [[row[column] for column in used] for row in conditions]


def _conditions(document: DriveTrainDocument, function: DriveFunction, mode: str) -> tuple[list[str], list[Row]]:
    """What each failure sets to zero, and last what must not be zero: the load, or its displacement."""
    parts, nodes, load = document.components, list(document.nodes()), function.load_node
    if mode == "blocked":
        failing = [each for each in parts if each.data("blocked")]
        rigid, free = [_rigid(each) for each in parts if len(each.nodes) > 1], [*map(_free, failing), {load: 1}]
        equations, conditions = ([[row.get(node, 0) for node in nodes] for row in rows] for rows in (rigid, free))
    else:
        bearing = [each for each in parts if len(each.nodes) > 1 or _HOLDERS.get(each.type) == function.carried_by]
        failing, forces = [each for each in bearing if each.data("broken")], [*map(_rigid, bearing), {load: -1}]
        equations = [[force.get(node, 0) for force in forces] for node in nodes]
        places = [*map(bearing.index, failing), len(bearing)]
        conditions = [[int(column == place) for column in range(len(forces))] for place in places]
    return [f"{each.name}:{mode}" for each in failing], _reduced(equations, conditions)


def _of_size(size: int, rows: Sequence[Row], goal: Row, found: set[tuple[int, ...]]) -> None:
    def extend(chosen: tuple[int, ...], others: list[tuple[int, Row]], goal: Row) -> None:
        for place, (index, row) in enumerate(others):
            if (column := _first(row)) is None:
                continue
            rest, now = _less(goal, row, column), (*chosen, index)
            if len(now) == size:
                if not any(rest):
                    found.add(now)
                continue
            within = [(*some, index) for count in range(len(now)) for some in combinations(chosen, count)]
            later = [each for each in others[place + 1 :] if not any((*some, each[0]) in found for some in within)]
            extend(now, [(other, _less(each, row, column)) for other, each in later], rest)

    extend((), [(index, row) for index, row in enumerate(rows) if (index,) not in found], goal)


def cut_sets(document: DriveTrainDocument, function: DriveFunction) -> list[tuple[str, ...]]:
    """Minimal, up to the document's highest order."""
    listed: list[tuple[str, ...]] = []
    for mode in ["broken", "blocked"] if function.motion else ["broken"]:
        names, (*rows, goal) = _conditions(document, function, mode)
        found: set[tuple[int, ...]] = set()
        for size in range(1, document.max_order + 1):
            _of_size(size, rows, goal, found)
        listed += [tuple(names[index] for index in each) for each in found]
    return listed
