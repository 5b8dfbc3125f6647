"""The rows of the matrix D, and exact linear algebra on them, so that no ratio is too large.

Only directions matter for solvability, so every vector is scaled to whole numbers.
"""

from collections import Counter
from collections.abc import Iterable
from math import gcd

from faulttrees.core.drive.component_types import Carrier
from faulttrees.core.drive.document import DriveComponent

Vector = dict[str, int]  # without its zeros


def unit(node: str) -> Vector:
    return {node: 1}


def rigid_row(component: DriveComponent) -> Vector:
    """The deformation that a sound component keeps at zero."""
    ratio, one = component.exact_ratio.as_integer_ratio() if component.ratio else (1, 1)
    match component.nodes:
        case [a, b, out] if component.type == "junction":
            return {a: 1, b: 1, out: -1}
        case [a, b, out]:
            return {a: one, b: ratio, out: -one - ratio}
        case [a, b]:
            return {a: one, b: -ratio}
    return unit(component.nodes[0])


def free_row(component: DriveComponent) -> Vector:
    """The motion that blocking stops."""
    if component.type == "differential":
        return {component.nodes[0]: 1, component.nodes[1]: -1}
    return unit(component.nodes[0])


def _combined(times: int, vector: Vector, less: int, other: Vector) -> Vector:
    """times · vector − less · other"""
    total = dict(vector) if times == 1 else {key: times * value for key, value in vector.items()}
    for key, value in other.items():
        if left := total.get(key, 0) - less * value:
            total[key] = left
        else:
            del total[key]
    return total


class RowSpace:
    """All combinations of some components' rigid rows. Forces σ are given by component."""

    def __init__(self, components: Iterable[DriveComponent]) -> None:
        self._echelon: list[tuple[str, Vector, Vector]] = []  # pivot, row, and the forces that make it
        self.self_stresses: list[Vector] = []  # forces that balance each other: one set for each redundancy
        rows = {each.name: rigid_row(each) for each in components}
        to_come = Counter(node for row in rows.values() for node in row)
        for name, row in rows.items():
            to_come.subtract(row.keys())
            rest, forces = self._reduced(row, unit(name))
            if rest:  # a pivot that few later rows have keeps the rows short
                self._echelon.append((min(rest, key=to_come.__getitem__), rest, forces))
            else:
                self.self_stresses.append(forces)

    def _reduced(self, rest: Vector, forces: Vector, *, with_forces: bool = True) -> tuple[Vector, Vector]:
        for pivot, row, own_forces in self._echelon:
            if pivot in rest:
                common = gcd(row[pivot], rest[pivot])
                times, less = row[pivot] // common, rest[pivot] // common
                rest = _combined(times, rest, less, row)
                forces = _combined(times, forces, less, own_forces) if with_forces else forces
                if (common := gcd(*rest.values(), *forces.values())) > 1:  # or the digits would pile up
                    rest, forces = ({key: value // common for key, value in each.items()} for each in (rest, forces))
        return rest, forces

    def remainder(self, load: Vector) -> Vector:
        """What the rows cannot balance of a load."""
        return self._reduced(load, {}, with_forces=False)[0]

    def holds(self, node: str) -> bool:
        return not self.remainder(unit(node))

    def reactions(self, node: str) -> Vector:
        """In the components that together keep the node from moving. There are none, if it is free."""
        rest, forces = self._reduced(unit(node), {})
        return {} if rest else forces


def transmission(components: Iterable[DriveComponent]) -> RowSpace:
    """With motors, brakes and valves running free."""
    return RowSpace(each for each in components if len(each.nodes) > 1)


def load_paths(components: Iterable[DriveComponent], carried_by: Carrier) -> RowSpace:
    return RowSpace(each for each in components if len(each.nodes) > 1 or each.traits.carries == carried_by)
