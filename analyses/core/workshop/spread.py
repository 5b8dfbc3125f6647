"""What a team's revealed votes on one scale come to."""

import math
import statistics
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

# Scores this far apart cannot lie in the same or in neighbouring bands.
WIDE_SPREAD = 4
WIDE_RATIO = 3
SMALLEST_ANONYMOUS_GROUP = 3
OTHERS = "Others"


@dataclass(frozen=True)
class Spread:
    count: int
    low: float
    high: float
    median: float
    proposal: float  # the median as a whole score, with a half going up to the cautious side; else to three digits
    is_wide: bool


def spread_of(values: Sequence[float], *, scores: bool) -> Spread | None:
    if not values:
        return None
    low, high, median = min(values), max(values), statistics.median(values)
    if scores:
        return Spread(len(values), low, high, median, math.ceil(median), high - low >= WIDE_SPREAD)
    is_wide = high > low and high / WIDE_RATIO >= low * (1 - 1e-12)
    return Spread(len(values), low, high, median, float(f"{median:.3g}"), is_wide)


def spread_by_discipline(votes: Sequence[tuple[str, float]], *, scores: bool, anonymous: bool) -> dict[str, Spread]:
    """Empty if there is only one discipline, or if the split would tell how an anonymous voter voted."""
    spellings: dict[str, str] = {}
    groups: dict[str, list[float]] = defaultdict(list)
    for discipline, value in sorted(votes):
        name = discipline or OTHERS
        groups[spellings.setdefault(name.casefold(), name)].append(value)
    if anonymous:
        groups = _masked(groups)
    spreads = {name: spread_of(values, scores=scores) for name, values in sorted(groups.items())}
    return {name: spread for name, spread in spreads.items() if spread} if len(spreads) > 1 else {}


def _masked(groups: dict[str, list[float]]) -> dict[str, list[float]]:
    """Small groups are pooled. Leaving one out would not do: it could be had by subtraction from the whole."""
    pooled: dict[str, list[float]] = defaultdict(list)
    for name, values in groups.items():
        pooled[name if len(values) >= SMALLEST_ANONYMOUS_GROUP else OTHERS] += values
    # In a group that agrees, every member's vote is known.
    hides = all(len(values) >= SMALLEST_ANONYMOUS_GROUP and min(values) < max(values) for values in pooled.values())
    return pooled if hides else {}
