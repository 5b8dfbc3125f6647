"""Plain sampling, streamed in blocks. Blocks and parts are cut the same way for any number of threads or workers."""

import io
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analyses.core.formula.arrays import Floats
from analyses.core.sampling.experiment import LARGEST_VALUE, Block, Experiment, fitting_size, stream
from analyses.core.sampling.histogram import Counter, Histogram
from analyses.core.work import Progress, on_threads, thread_count

_PILOT, _BLOCKS = 0, 1  # keys of the random streams
_VALUES_IN_A_BLOCK = 2**21
_LARGEST_BLOCK = 2**17  # with smaller ones, threads spend their time handing over the interpreter
_BLOCKS_IN_A_PART = 256
_MOST_PARTS = 128


@dataclass(frozen=True)
class Tally:
    """Sums are of distances from the centre, so that a large mean costs no digits."""

    centre: float
    samples: int
    outside: int  # of the formula's domain; they are in no other figure
    failures: int
    sum: float
    squares: float
    histogram: Histogram

    def followed_by(self, other: "Tally") -> "Tally":
        sums = (
            getattr(self, name) + getattr(other, name) for name in ("samples", "outside", "failures", "sum", "squares")
        )
        return Tally(self.centre, *sums, Histogram.merged([self.histogram, other.histogram]))  # type: ignore[call-arg]

    def to_bytes(self) -> bytes:
        file = io.BytesIO()
        figures = [self.centre, self.samples, self.outside, self.failures, self.sum, self.squares]
        np.savez(
            file,
            figures=figures,
            bins=self.histogram.bins.astype(np.int32),
            counts=self.histogram.counts.astype(np.int32),
        )
        return file.getvalue()

    @classmethod
    def from_bytes(cls, content: bytes) -> "Tally":
        with np.load(io.BytesIO(content)) as stored:
            centre, samples, outside, failures, total, squares = stored["figures"].tolist()
            histogram = Histogram(stored["bins"].astype(np.int64), stored["counts"].astype(np.int64))
        return cls(centre, int(samples), int(outside), int(failures), total, squares, histogram)


class MonteCarlo:
    def __init__(self, experiment: Experiment, samples: int, seed: int) -> None:
        self.experiment, self.samples, self.seed = experiment, samples, seed
        self.block_size = fitting_size(experiment, _VALUES_IN_A_BLOCK, _LARGEST_BLOCK)
        blocks = range(-(-samples // self.block_size))
        step = max(_BLOCKS_IN_A_PART, -(-len(blocks) // _MOST_PARTS))
        self.parts = [blocks[start : start + step] for start in range(0, len(blocks), step)]

    @cached_property
    def centre(self) -> float:
        """The median of a pilot run; or 0 for a target that is skewed towards it, to keep its small values precise."""
        block = Block(self.experiment, min(self.block_size, 4096))
        with np.errstate(all="ignore"):
            block.draw(stream(self.seed, _PILOT))
            values = block.evaluate()
        if not (values := values[np.abs(values) < LARGEST_VALUE]).size:
            return 0.0
        low, median, high = np.quantile(values, [0.25, 0.5, 0.75], method="lower")
        return 0.0 if high - low > abs(median) / 2 and low * high > 0 else float(median)

    def blocks(self, numbers: Iterator[int]) -> Iterator[tuple[int, Block]]:
        """Each is drawn into the same room."""
        block = Block(self.experiment, self.block_size)
        for number in numbers:
            if (left := self.samples - number * self.block_size) < block.size:
                block = Block(self.experiment, left)
            block.draw(stream(self.seed, _BLOCKS, number))
            yield number, block

    def run_part(self, part: int, progress: Progress) -> Tally:
        numbers, centre = self.parts[part], self.centre
        waiting = iter(numbers)  # shared: each thread takes the next
        figures = np.zeros((len(numbers), 5))

        def work(thread: int) -> Histogram:
            counter = Counter()
            for number, block in self.blocks(waiting):
                figures[number - numbers.start] = _count(block.evaluate(), centre, counter)
                progress((number + 1 - numbers.start) / len(numbers))
            return counter.histogram()

        histograms = on_threads(work, range(min(thread_count(), len(numbers))))
        samples, outside, failures, total, squares = map(math.fsum, figures.T.tolist())
        return Tally(centre, int(samples), int(outside), int(failures), total, squares, Histogram.merged(histograms))


def _count(values: Floats, centre: float, counter: Counter) -> tuple[float, ...]:
    samples, failures = len(values), int(np.count_nonzero(values <= 0))
    distances = np.subtract(values, centre, values) if centre else values
    # einsum, unlike a dot product, adds up in one order however many threads there are.
    if not (squares := np.einsum("i,i", distances, distances)) < LARGEST_VALUE**2:
        failures -= int(np.count_nonzero(distances <= -LARGEST_VALUE))
        distances = distances[np.abs(distances) < LARGEST_VALUE]
        squares = np.einsum("i,i", distances, distances)
    figures = samples, samples - len(distances), failures, np.einsum("i->", distances)
    counter.count(distances)
    return *figures, squares
