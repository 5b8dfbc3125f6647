"""Rainflow counting as in ASTM E1049: exact, unbinned, with half cycles kept."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

import numpy as np

from analyses.core.formula.arrays import Floats

# Below this, Python is done before numba has loaded and compiled.
WORTH_COMPILING = 200_000


@dataclass(frozen=True)
class Cycles:
    """Ranges, each in the order in which they close."""

    whole: Floats
    halves: Floats
    peaks: Floats | None = None  # the higher end of each of `ranges`, on request
    residue: Floats = field(default_factory=lambda: np.empty(0))  # the turning points that `halves` lie between

    @property
    def ranges(self) -> Floats:
        return np.concatenate([self.whole, self.halves])

    @property
    def counts(self) -> Floats:
        return np.repeat([1.0, 0.5], [len(self.whole), len(self.halves)])


def _turning_points(values: Floats, points: Floats) -> int:
    """Fills `points`, and gives their number. Both ends count, and a plateau is one point."""
    points[0] = previous = values[0]
    last, direction = 0, 0
    for value in values:
        # Without branches, which noise would make the processor guess wrong half of the time.
        step = int(value > previous) - int(value < previous)
        last += int(step != 0) * int(step != direction)
        direction = step + direction * int(step == 0)
        points[last] = previous = value
    return last + 1


def _close_cycles(points: Floats, whole: Floats, peaks: Floats) -> tuple[int, int]:
    """Fills `whole`, and leaves the residue at the start of `points`. Gives the length of each.

    Unless it is empty, `peaks` is filled like `whole`.
    """
    top, start, closed = -1, 0, 0
    for point in points:
        while top > start and abs(point - points[top]) >= abs(points[top] - points[top - 1]):
            if top == start + 1:
                start += 1  # a range that holds the starting point stays, as a half cycle
            else:
                whole[closed] = abs(points[top] - points[top - 1])
                if len(peaks):
                    peaks[closed] = max(points[top], points[top - 1])
                closed += 1
                top -= 2
        top += 1
        points[top] = point
    return closed, top + 1


@cache
def _compiled() -> tuple[Callable[[Floats, Floats], int], Callable[[Floats, Floats, Floats], tuple[int, int]]]:
    import numba

    return numba.njit(nogil=True)(_turning_points), numba.njit(nogil=True)(_close_cycles)


def count_cycles(values: Floats, *, compiled: bool = True, with_peaks: bool = False) -> Cycles:
    find, close = _compiled() if compiled else (_turning_points, _close_cycles)
    points = np.empty(len(values))
    points = points[: find(values, points)]
    whole = np.empty(len(points) // 2)
    tops = np.empty(len(whole) if with_peaks else 0)
    closed, left = close(points, whole, tops)
    residue = points[:left]
    peaks = np.concatenate([tops[:closed], np.maximum(residue[:-1], residue[1:])]) if with_peaks else None
    return Cycles(whole[:closed], np.abs(np.diff(residue)), peaks, residue.copy())
