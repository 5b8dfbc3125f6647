"""A group's total probability, split over the events in which given members fail together."""

import math
from collections.abc import Iterator
from itertools import combinations

from faulttrees.core.document import CommonCauseGroup


def joint_failures(group: CommonCauseGroup) -> Iterator[tuple[tuple[str, ...], float]]:
    """Each set of members that can fail from one cause, single members too, and its share Qₖ/Q of the total."""
    size = len(group.members)
    for level in (1, size) if group.model == "beta-factor" else range(1, size + 1):
        share = _share(group, level)
        yield from ((members, share) for members in combinations(group.members, level))


def _share(group: CommonCauseGroup, level: int) -> float:
    factors, ways = group.factors, math.comb(len(group.members) - 1, level - 1)
    match group.model:
        case "beta-factor":
            return 1 - factors[0] if level == 1 else factors[0]
        case "mgl":
            return math.prod(factors[: level - 1]) * (1 - [*factors, 0][level - 1]) / ways
        case "alpha-factor":  # for tests that are not staggered
            return level * factors[level - 1] / sum(k * alpha for k, alpha in enumerate(factors, 1)) / ways
        case "phi-factor":
            return factors[level - 1]
