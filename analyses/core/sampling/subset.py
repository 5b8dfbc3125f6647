"""A small probability as a product of larger ones: subset simulation (Au and Beck, 2001).

The chains move by adaptive conditional sampling (Papaioannou, Betz, Zwirglmaier and Straub, 2015). The error is taken
from the scatter of independent runs, since the usual formula leaves out how the levels depend on each other.
"""

import math
import statistics
from dataclasses import dataclass

import numpy as np

from analyses.core.formula.arrays import Floats
from analyses.core.sampling.experiment import LARGEST_VALUE, Block, Experiment, fitting_size, stream
from analyses.core.work import Progress, on_threads

SMALLEST_PROBABILITY = 1e-13

_STREAMS = 2
_CHAIN_LENGTH = 10  # each level keeps a tenth
_MOST_CHAINS = 8192
_VALUES_IN_A_STEP = 2**18
_RUNS_AT_A_TIME = 12
_MOST_RUNS = 240
_BEST_ACCEPTANCE = 0.44


@dataclass(frozen=True)
class Run:
    probability: float
    is_bound: bool  # it got no nearer to failure than this
    levels: int
    evaluations: int
    outside: float  # the part of the probability that lies outside the formula's domain


class _Runner:
    def __init__(self, experiment: Experiment, seed: int, number: int) -> None:
        self.random = stream(seed, _STREAMS, number)
        self.block = Block(experiment, fitting_size(experiment, _VALUES_IN_A_STEP, _MOST_CHAINS))
        self.shape = len(experiment.inputs), self.block.size
        self.points = np.empty((_CHAIN_LENGTH, *self.shape))
        self.values = np.empty((_CHAIN_LENGTH, self.block.size))
        self.step = 0.6

    def target(self, normals: Floats) -> Floats:
        """Where the formula has no value, the design is not shown to hold."""
        self.block.take_normals(normals)
        values = self.block.evaluate()
        return np.where(np.abs(values) < LARGEST_VALUE, values, -np.inf)

    def run(self) -> Run:
        for link in range(_CHAIN_LENGTH):
            self.values[link] = self.target(self.random.standard_normal(out=self.points[link]))
        probability, levels = 1.0, 1
        while (threshold := self.next_threshold()) > 0 and probability > SMALLEST_PROBABILITY:
            probability *= self.descend(threshold)
            levels += 1
        failing, outside = float(np.mean(self.values <= 0)), float(np.mean(self.values == -np.inf))
        evaluations = levels * self.values.size
        if failing:
            return Run(probability * failing, False, levels, evaluations, probability * outside)
        return Run(probability, True, levels, evaluations, 0)

    def next_threshold(self) -> float:
        """0 when there is no lower level: failure is reached, or the target is flat."""
        threshold = np.partition(self.values, self.block.size - 1, axis=None)[self.block.size - 1]
        if threshold == self.values.max():
            lower = self.values[self.values < threshold]
            threshold = lower.max() if lower.size else 0
        return max(float(threshold), 0)

    def descend(self, threshold: float) -> float:
        """Fills the room with samples that lie below the threshold, and gives the share that did before."""
        links, chains = np.nonzero(self.values <= threshold)
        chosen = np.resize(self.random.permutation(len(links)), self.block.size)
        point = np.ascontiguousarray(self.points[links[chosen], :, chains[chosen]].T)
        value = self.values[links[chosen], chains[chosen]]
        spread = np.maximum(point.std(axis=1, keepdims=True), 1e-3)
        for link in range(_CHAIN_LENGTH):
            # This move leaves the standard normal distribution as it is, so only the threshold can refuse it.
            stride = np.minimum(self.step * spread, 1)
            proposal = np.sqrt(1 - stride**2) * point + stride * self.random.standard_normal(self.shape)
            proposed = self.target(proposal)
            accepted = proposed <= threshold
            point = self.points[link] = np.where(accepted, proposal, point)
            value = self.values[link] = np.where(accepted, proposed, value)
            self.step = min(self.step * math.exp(float(accepted.mean()) - _BEST_ACCEPTANCE), 10)
        return len(links) / self.values.size


def variation_of(runs: list[Run]) -> float:
    """The coefficient of variation of their mean."""
    found = [run.probability for run in runs]
    return statistics.stdev(found) / math.sqrt(len(found)) / statistics.fmean(found)


def simulate_subsets(experiment: Experiment, seed: int, wanted: float, progress: Progress) -> list[Run]:
    """Adds runs until their mean has the coefficient of variation that is wanted, or the limit is reached."""
    runs: list[Run] = []
    expected = _RUNS_AT_A_TIME

    def run(number: int) -> Run:
        # The first runs show how many are needed, and so take a fixed share of the bar.
        progress(0.5 * (number / expected + bool(runs)))
        return _Runner(experiment, seed, number).run()

    while len(runs) < _MOST_RUNS:
        runs += on_threads(run, range(len(runs), len(runs) + _RUNS_AT_A_TIME))
        if (variation := variation_of(runs)) <= wanted or all(each.is_bound for each in runs):
            break
        expected = min(_MOST_RUNS, math.ceil(len(runs) * (variation / wanted) ** 2) + _RUNS_AT_A_TIME)
    return runs
