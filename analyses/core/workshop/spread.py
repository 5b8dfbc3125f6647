"""What a team's revealed votes on one scale come to."""

import math
import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from analyses.core.spellings import name_key

# Scores this far apart cannot lie in the same or in neighbouring bands.
WIDE_SPREAD = 4
WIDE_RATIO = 3
STRAY_RATIO = 10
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


@dataclass(frozen=True)
class GroupSpread:
    count: int
    median: float
    low: float | None  # withheld for anonymous votes: with the median, the ends give away all of three
    high: float | None


def spread_of(values: Sequence[float], *, scores: bool, wide_from: float = WIDE_SPREAD) -> Spread | None:
    if not values:
        return None
    low, high, median = min(values), max(values), statistics.median(values)
    if scores:
        return Spread(len(values), low, high, median, math.ceil(median), high - low >= wide_from)
    is_wide = high > low and high / WIDE_RATIO >= low * (1 - 1e-12)
    return Spread(len(values), low, high, median, float(f"{median:.3g}"), is_wide)


def spread_of_ratings(values: Sequence[float], step_count: int) -> Spread | None:
    """Wide at the same share of its scale as a score is: 4 steps of 10, or 2 of 5."""
    return spread_of(values, scores=True, wide_from=WIDE_SPREAD * step_count / 10)


def spread_of_means(values: Sequence[float], deviation: float | None) -> Spread | None:
    """The median keeps its digits: three would move a mean of 1000.4 ± 0.1 by four standard deviations.

    The votes are wide when they lie more than two of the voted standard deviations apart.

    >>> spread_of_means([1000.3, 1000.5], 0.05)
    Spread(count=2, low=1000.3, high=1000.5, median=1000.4, proposal=1000.4, is_wide=True)
    """
    if not values:
        return None
    low, high, median = min(values), max(values), float(f"{statistics.median(values):.14g}")
    return Spread(len(values), low, high, median, median, deviation is not None and high - low > 2 * deviation)


def stray_votes(values: Sequence[float], *, noise: float = 0) -> list[float]:
    """Those a power of ten or more from the middle of the others, as a half-typed number or a wrong unit is.

    Votes within `noise` of each other agree, whatever their ratio: means may lie around zero.

    >>> stray_votes([500, 520, 52000]), stray_votes([520, 5])
    ([52000], [5, 520])
    """

    def is_far(one: float, other: float) -> bool:
        small, large = sorted((abs(one), abs(other)))
        return abs(one - other) > noise and large / STRAY_RATIO >= small * (1 - 1e-12)

    def middle_without(place: int) -> list[float]:
        return [ordered[at + (at >= place)] for at in ((len(ordered) - 2) // 2, (len(ordered) - 1) // 2)]

    if len(ordered := sorted(values)) < 2:
        return []
    return [value for place, value in enumerate(ordered) if all(is_far(value, each) for each in middle_without(place))]


def spread_by_discipline(votes: Sequence[tuple[str, float]], *, anonymous: bool) -> dict[str, GroupSpread]:
    """Empty if there is only one discipline, or if the split would tell how an anonymous voter voted."""
    names = _discipline_groups([discipline for discipline, _ in votes], anonymous=anonymous)
    groups: dict[str, list[float]] = defaultdict(list)
    for discipline, value in votes:
        groups[names[discipline]].append(value)
    # In a group that agrees, every member's vote is known.
    hides = all(len(values) >= SMALLEST_ANONYMOUS_GROUP and min(values) < max(values) for values in groups.values())
    if len(groups) < 2 or (anonymous and not hides):
        return {}
    return {
        name: GroupSpread(
            len(values), statistics.median(values), *((None, None) if anonymous else (min(values), max(values)))
        )
        for name, values in sorted(groups.items())
    }


def _discipline_groups(disciplines: Sequence[str], *, anonymous: bool) -> dict[str, str]:
    """The group of each discipline. Small ones are pooled: one that was left out could be had by subtraction."""
    spellings: dict[str, str] = {}
    names = {each: spellings.setdefault(name_key(each or OTHERS), each or OTHERS) for each in sorted(disciplines)}
    sizes = Counter(names[each] for each in disciplines)
    return {
        each: OTHERS if anonymous and sizes[name] < SMALLEST_ANONYMOUS_GROUP else name for each, name in names.items()
    }
