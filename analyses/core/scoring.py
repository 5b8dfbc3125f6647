"""What a team's revealed scores on one scale come to."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

# Scores this far apart cannot lie in the same or in neighbouring bands.
WIDE_SPREAD = 4


@dataclass(frozen=True)
class Spread:
    count: int
    low: float
    high: float
    median: float
    proposal: int  # the median as a whole score; a half goes up, to the cautious side

    @property
    def is_wide(self) -> bool:
        return self.high - self.low >= WIDE_SPREAD


def spread_of(scores: Sequence[float]) -> Spread | None:
    if not scores:
        return None
    median = statistics.median(scores)
    return Spread(len(scores), min(scores), max(scores), median, math.ceil(median))
