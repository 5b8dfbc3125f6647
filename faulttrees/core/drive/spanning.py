"""The search: every minimal set of vectors that spans a target, in whole numbers.

Where the target has a coordinate that the chosen vectors leave open, one of the vectors with that coordinate must be
in the set. The search branches on those alone, and takes the coordinate that has the fewest.
"""

from collections.abc import Callable, Iterator, Sequence
from math import gcd

from faulttrees.core.drive.equations import Vector

Point = tuple[int, ...]
Chosen = tuple[int, ...]  # positions among the vectors


def direction(vector: Vector, axes: Sequence[str]) -> Point:
    """The same for all multiples of a vector."""
    values = [vector.get(axis, 0) for axis in axes]
    divisor = gcd(*values) * (1 if next(filter(None, values)) > 0 else -1)
    return tuple(value // divisor for value in values)


def _exchanged(point: Point, chosen: Point, axis: int) -> Point:
    """A multiple of the point, in the basis where the chosen vector has taken the place of that axis."""
    if not (along := point[axis]):
        return point
    pivot = chosen[axis]
    values = [own * pivot - other * along for own, other in zip(point, chosen, strict=True)]
    values[axis] = along
    divisor = gcd(*values)
    return tuple(values) if divisor == 1 else tuple(value // divisor for value in values)


def spanning_size(vectors: Sequence[Point], target: Point) -> int:
    """The size of one minimal set that spans the target, made of the earliest vectors. 0 if there is none."""
    waiting, taken = list(vectors), set[int]()
    while waiting:
        point, *waiting = waiting
        if (axis := next((axis for axis, value in enumerate(point) if value and axis not in taken), None)) is not None:
            taken.add(axis)
            target, *waiting = (_exchanged(each, point, axis) for each in (target, *waiting))
    used = {axis for axis, value in enumerate(target) if value}
    return len(used) if used <= taken else 0


def spanning_sets(
    vectors: Sequence[Point], target: Point, admits: Callable[[Chosen], bool], spend: Callable[[int], None]
) -> Iterator[Chosen]:
    """Each once. A set that is not admitted is not extended either. `spend` is told of the work, and may raise."""

    def extend(chosen: Chosen, taken: Chosen, goal: Point, candidates: dict[int, Point]) -> Iterator[Chosen]:
        open_axes = [axis for axis in range(len(goal)) if axis not in taken]
        needed = (axis for axis in open_axes if goal[axis])
        axis, branches = min(
            ((axis, [index for index, point in candidates.items() if point[axis]]) for axis in needed),
            key=lambda pair: len(pair[1]),
        )
        spend((len(candidates) + 1) * len(goal))
        unfinished = []
        for index in branches:
            if not admits((*chosen, index)):
                del candidates[index]
                continue
            rest = _exchanged(goal, candidates[index], axis)
            if any(rest[other] for other in open_axes if other != axis):
                unfinished.append((index, rest))
                continue
            del candidates[index]  # no larger set with it can be minimal
            if all(rest[other] for other in taken):
                yield (*chosen, index)
        for index, rest in unfinished:
            point = candidates.pop(index)  # later branches leave it out, so that no set is found twice
            others = {other: _exchanged(each, point, axis) for other, each in candidates.items()}
            # A chosen vector that the target has no use for, and that no other can call for, is there in vain.
            if all(rest[used] or any(each[used] for each in others.values()) for used in taken):
                yield from extend((*chosen, index), (*taken, axis), rest, others)
            else:
                spend(len(others) * len(goal))

    return extend((), (), target, dict(enumerate(vectors)))
