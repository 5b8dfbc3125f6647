"""Sobol indices: first-order by Saltelli's estimator (2010), total by Jansen's (1999).

scipy has these too, but holds every sample at once, cannot leave out those outside a domain, and bootstraps points
that are not independent. Here the error comes from independent scramblings of the quasi-random points.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import special

from analyses.core.formula.arrays import Floats
from analyses.core.formula.points import Point
from analyses.core.sampling.experiment import LARGEST_VALUE, Block, Experiment, fitting_size, stream
from analyses.core.work import Progress, on_threads

SCRAMBLINGS = 24

_STREAMS = 3
_VALUES_IN_A_BLOCK = 2**19
_MOST_POINTS = 2**14


@dataclass(frozen=True)
class Scrambling:
    points: int
    outside: int  # points left out, since the formula has no value at one of their combinations
    variance: float
    parts: Floats  # of the variance, by input: the first-order ones, and then the total ones


def _varies_only_by_rounding(values: Floats, blocks: tuple[Block, Block], columns: NDArray[np.intp]) -> bool:
    """`values` has a row for each block, from these of its columns."""

    def rounding(position: np.intp) -> float:
        row, column = divmod(int(position), len(columns))
        experiment, samples = blocks[row].experiment, blocks[row].rows[:, columns[column]]
        variables = {each.symbol: sample for each, sample in zip(experiment.inputs, samples, strict=False)}
        return Point(experiment.formula, variables).rounding()

    return bool(np.ptp(values) <= rounding(values.argmin()) + rounding(values.argmax()))


def _scrambling(experiment: Experiment, seed: int, number: int) -> Scrambling:
    from scipy.stats import qmc  # takes half a second to load

    count = len(experiment.inputs)
    first, second = (Block(experiment, fitting_size(experiment, _VALUES_IN_A_BLOCK, _MOST_POINTS)) for _ in "AB")
    # Half a step keeps the points off 0, where a normal value is infinite.
    points = qmc.Sobol(2 * count, bits=30, seed=stream(seed, _STREAMS, number)).random(first.size) + 2.0**-31
    normals = special.ndtri(points.T)
    first.take_normals(normals[:count])
    second.take_normals(normals[count:])
    values = np.empty((count + 2, first.size))
    values[0], values[1] = first.evaluate(), second.evaluate()
    for row in range(count):
        own = first.rows[row].copy()
        first.rows[row] = second.rows[row]
        values[row + 2] = first.evaluate()
        first.rows[row] = own
    inside = np.flatnonzero((np.abs(values) < LARGEST_VALUE).all(axis=0))
    values = values[:, inside]
    if not values.size or _varies_only_by_rounding(values[:2], (first, second), inside):
        return Scrambling(first.size, first.size - len(inside), 0, np.zeros((2, count)))
    values = values - values[0, 0]
    changes = values[2:] - values[0]
    parts = [((values[1] - values[:2].mean()) * changes).mean(axis=1), (changes**2).mean(axis=1) / 2]
    return Scrambling(first.size, first.size - values.shape[1], float(values[:2].var()), np.array(parts))


def scramblings(experiment: Experiment, seed: int, progress: Progress) -> list[Scrambling]:
    def run(number: int) -> Scrambling:
        progress(number / SCRAMBLINGS)
        return _scrambling(experiment, seed, number)

    return on_threads(run, range(SCRAMBLINGS))


def indices_of(found: list[Scrambling]) -> tuple[Floats, Floats]:
    """The indices and their standard errors, as a ratio of two means."""
    variances, parts = np.array([each.variance for each in found]), np.array([each.parts for each in found])
    indices = parts.mean(axis=0) / variances.mean()
    residuals = (parts - indices * variances[:, None, None]) / variances.mean()
    return indices, residuals.std(axis=0, ddof=1) / np.sqrt(len(found))
