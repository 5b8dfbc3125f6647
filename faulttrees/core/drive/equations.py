"""The rows of the matrix D, and linear algebra on them in exact fractions, so that no ratio is too large."""

from collections.abc import Iterable
from fractions import Fraction

from faulttrees.core.drive.component_types import Carrier
from faulttrees.core.drive.document import DriveComponent

Vector = dict[str, Fraction]  # without its zeros

_ONE = Fraction(1)


def unit(node: str) -> Vector:
    return {node: _ONE}


def rigid_row(component: DriveComponent) -> Vector:
    """The deformation that a sound component keeps at zero."""
    ratio = component.exact_ratio
    match component.nodes:
        case [a, b, out] if component.type == "junction":
            return {a: _ONE, b: _ONE, out: -_ONE}
        case [a, b, out]:
            return {a: _ONE, b: ratio, out: -1 - ratio}
        case [a, b]:
            return {a: _ONE, b: -ratio}
    return unit(component.nodes[0])


def free_row(component: DriveComponent) -> Vector:
    """The motion that blocking stops."""
    if component.type == "differential":
        return {component.nodes[0]: _ONE, component.nodes[1]: -_ONE}
    return unit(component.nodes[0])


def _subtract(vector: Vector, times: Fraction, other: Vector) -> None:
    for key, value in other.items():
        if left := vector.get(key, 0) - times * value:
            vector[key] = left
        else:
            del vector[key]


class RowSpace:
    """All combinations of some components' rigid rows. Forces σ are given by component."""

    def __init__(self, components: Iterable[DriveComponent]) -> None:
        self._echelon: list[tuple[str, Vector, Vector]] = []  # pivot, row, and the forces that make it
        self.self_stresses: list[Vector] = []  # forces that balance each other: one set for each redundancy
        for component in components:
            rest, forces = self.split(rigid_row(component))
            forces = {name: -force for name, force in forces.items()} | {component.name: _ONE}
            if rest:
                self._echelon.append((next(iter(rest)), rest, forces))
            else:
                self.self_stresses.append(forces)

    def split(self, load: Vector) -> tuple[Vector, Vector]:
        """What the rows cannot balance of a load, and the forces that balance the remainder."""
        rest, forces = dict(load), Vector()
        for pivot, row, own_forces in self._echelon:
            if pivot in rest:
                times = rest[pivot] / row[pivot]
                _subtract(rest, times, row)
                _subtract(forces, -times, own_forces)
        return rest, forces

    def holding(self, node: str) -> list[str]:
        """Components that together keep the node from moving. None do, if it is free."""
        rest, forces = self.split(unit(node))
        return [] if rest else list(forces)


def transmission(components: Iterable[DriveComponent]) -> RowSpace:
    """With motors, brakes and valves running free."""
    return RowSpace(each for each in components if len(each.nodes) > 1)


def load_paths(components: Iterable[DriveComponent], carried_by: Carrier) -> RowSpace:
    return RowSpace(each for each in components if len(each.nodes) > 1 or each.traits.carries == carried_by)
