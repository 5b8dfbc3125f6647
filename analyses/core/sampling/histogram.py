"""A histogram that needs no range in advance, and merges by adding counts.

A sample's bin is the leading bits of its distance from a centre: sign, exponent, and ten bits of the mantissa.
So no bin is wider than 0.1 % of that distance, however long the tails.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from analyses.core.formula.arrays import Floats

Integers = NDArray[np.int64]

_DROPPED_BITS = np.uint64(42)
_BIN_COUNT = 1 << 22


class Counter:
    def __init__(self) -> None:
        self._counts = np.zeros(_BIN_COUNT, np.int32)  # untouched pages cost no memory

    def count(self, distances: Floats) -> None:
        """This overwrites the distances."""
        bits = distances.view(np.uint64)
        np.add.at(self._counts, np.right_shift(bits, _DROPPED_BITS, bits).view(np.int64), np.int32(1))

    def histogram(self) -> "Histogram":
        bins = np.flatnonzero(self._counts != 0)
        return Histogram(bins, self._counts[bins].astype(np.int64))


@dataclass(frozen=True)
class Histogram:
    """Only the bins that hold something."""

    bins: Integers
    counts: Integers

    @classmethod
    def merged(cls, parts: Sequence["Histogram"]) -> "Histogram":
        bins, places = np.unique(np.concatenate([part.bins for part in parts]), return_inverse=True)
        counts = np.zeros(len(bins), np.int64)
        np.add.at(counts, places, np.concatenate([part.counts for part in parts]))
        return cls(bins, counts)

    @cached_property
    def _sorted(self) -> tuple[Floats, Floats, Integers]:
        """Each bin's lower and upper edge and its count, from the lowest."""
        inner, outer = (((self.bins + step).astype(np.uint64) << _DROPPED_BITS).view(np.float64) for step in (0, 1))
        outer = np.where(inner == 0, inner, outer)
        low, high = np.minimum(inner, outer), np.maximum(inner, outer)
        order = np.argsort(low, kind="stable")
        return low[order], high[order], self.counts[order]

    def at_rank(self, rank: float) -> tuple[float, float]:
        """The distance that so many samples lie below, and the most that it can be off for the bin's width."""
        low, high, counts = self._sorted
        below = np.cumsum(counts)
        index = min(int(np.searchsorted(below, rank)), len(counts) - 1)
        share = float(np.clip(1 - (below[index] - rank) / counts[index], 0, 1))
        width = float(high[index] - low[index])
        return float(low[index]) + share * width, width

    def counts_between(self, edges: Floats) -> Floats:
        low, high, counts = self._sorted
        below = np.cumsum(counts)
        ranks = np.interp(edges, np.column_stack([low, high]).ravel(), np.column_stack([below - counts, below]).ravel())
        return np.diff(ranks)

    def kurtosis(self, mean: float, deviation: float) -> float:
        low, high, counts = self._sorted
        return float(np.average((((low + high) / 2 - mean) / deviation) ** 4, weights=counts))
