"""What is sampled: random inputs, joined by a Gaussian copula, and the target that they give."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.random import SFC64, Generator, SeedSequence

from analyses.core.formula.arrays import Floats, Program
from analyses.core.formula.parser import Formula
from analyses.core.sampling.distributions import Distribution

# Beyond this a value counts as outside the formula's domain, which keeps fourth powers finite.
LARGEST_VALUE = 1e70


@dataclass(frozen=True)
class RandomInput:
    """A variable of the formula or, without a symbol, a term that is added to the formula's value."""

    label: str
    symbol: str
    distribution: Distribution
    location: float
    scale: float
    is_mirrored: bool = False  # it falls as its distribution rises, which decides the sign of a correlation

    @classmethod
    def of(
        cls, label: str, symbol: str, distribution: Distribution, *, stretch: float = 1, is_mirrored: bool = False
    ) -> "RandomInput":
        """`stretch` widens the distribution about its mean."""
        (location, scale), mean = distribution.placement(), distribution.moments()[0]
        location = location if stretch == 1 else mean + stretch * (location - mean)
        return cls(label, symbol, distribution, location, stretch * scale, is_mirrored)

    def place(self, row: Floats) -> None:
        if self.scale != 1:
            np.multiply(row, self.scale, row)
        if self.location:
            np.add(row, self.location, row)


def stream(seed: int, *key: int) -> Generator:
    """Each piece of work has its own stream, so the result does not depend on who does it, or when."""
    return Generator(SFC64(SeedSequence(seed, spawn_key=key)))


class Experiment:
    def __init__(
        self, formula: Formula, inputs: Sequence[RandomInput], pairs: Sequence[tuple[int, int, float]]
    ) -> None:
        self.formula, self.inputs = formula, inputs
        symbols = {each.symbol: row for row, each in enumerate(inputs) if each.symbol}
        self.program = Program(formula, symbols, len(inputs))
        self.correlated = sorted({row for *rows, rho in pairs if rho for row in map(int, rows)})
        matrix = np.eye(len(self.correlated))
        for first, second, rho in (pair for pair in pairs if pair[2]):
            i, j = self.correlated.index(first), self.correlated.index(second)
            matrix[i, j] = matrix[j, i] = rho
        self._root = _square_root(matrix)

    def correlate(self, normals: Floats) -> Floats:
        # einsum, unlike a matrix product, adds up in one order however many threads there are.
        return np.einsum("ij,jk->ik", self._root, normals)  # type: ignore[no-any-return]


def _square_root(matrix: Floats) -> Floats:
    """Unlike Cholesky's factor it exists for ρ = 1, and unlike eigenvectors it is unique."""
    values, vectors = np.linalg.eigh(matrix)
    return (vectors * np.sqrt(np.where(values > 1e-12, values, 0))) @ vectors.T  # type: ignore[no-any-return]


class Block:
    """Room for a number of samples, to be filled and evaluated again and again by one thread."""

    def __init__(self, experiment: Experiment, size: int) -> None:
        self.experiment, self.size = experiment, size
        self.rows = np.empty((experiment.program.row_count, size))
        self._calls = experiment.program.bound_to(self.rows)
        self._target: Floats = self.rows[experiment.program.result_row]
        self._terms = [self.rows[row] for row, each in enumerate(experiment.inputs) if not each.symbol]
        self._independent = [
            (each, self.rows[row]) for row, each in enumerate(experiment.inputs) if row not in experiment.correlated
        ]

    def draw(self, random: Generator) -> None:
        for each, row in self._independent:
            each.distribution.draw(random, row)
            each.place(row)
        if rows := self.experiment.correlated:
            self._transform(rows, self.experiment.correlate(random.standard_normal((len(rows), self.size))))

    def take_normals(self, normals: Floats) -> None:
        """From independent standard normal values, one row for each input."""
        if rows := self.experiment.correlated:
            normals = normals.copy()
            normals[rows] = self.experiment.correlate(normals[rows])
        self._transform(range(len(normals)), normals)

    def _transform(self, rows: Sequence[int], normals: Floats) -> None:
        for row, z in zip(rows, normals, strict=True):
            each = self.experiment.inputs[row]
            self.rows[row] = each.distribution.from_normal(-z if each.is_mirrored else z)
            each.place(self.rows[row])

    def evaluate(self) -> Floats:
        """The target, in a row that the next call overwrites. Call it where numpy's warnings are off."""
        for call in self._calls:
            call()
        for term in self._terms:
            np.add(self._target, term, self._target)
        return self._target


def fitting_size(experiment: Experiment, values: int, most: int) -> int:
    """The largest power of two, up to `most`, for which a block holds no more than so many values."""
    return min(most, 1 << max(6, int(math.log2(values / experiment.program.row_count))))
