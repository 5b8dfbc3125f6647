"""Two-level factorial plans."""

from functools import cache
from itertools import combinations

MAX_FACTORS = 15
RUN_COUNTS = (4, 8, 16, 32, 64)


def _columns_with(resolution: int, chosen: list[int], candidates: list[int], wanted: int) -> list[int] | None:
    """A column is a bit mask of the base factors that it is the product of."""
    if len(chosen) == wanted:
        return chosen
    products = {0}
    for _ in range(resolution - 2):
        products |= {product ^ column for product in products for column in chosen}
    free = [column for column in candidates if column not in products]
    for position, column in enumerate(free[: max(len(free) - (wanted - len(chosen)) + 1, 0)]):
        if found := _columns_with(resolution, [*chosen, column], free[position + 1 :], wanted):
            return found
    return None


@cache
def best_columns(factors: int, runs: int) -> tuple[int, ...]:
    """Those of the highest resolution that so few runs allow."""
    base = [1 << bit for bit in range(runs.bit_length() - 1)]
    candidates = sorted(range(1, runs), key=lambda column: (-column.bit_count(), column))
    searches = (_columns_with(resolution, base, candidates, factors) for resolution in range(len(base) + 1, 2, -1))
    return tuple(next(filter(None, searches)))


def coded_plan(factors: int, runs: int) -> list[list[int]]:
    """−1 is low and 1 is high, in standard order."""
    return [[(-1) ** (column & ~run).bit_count() for column in best_columns(factors, runs)] for run in range(runs)]


def terms(factors: int, highest_order: int) -> list[tuple[int, ...]]:
    """Main effects, then interactions."""
    return [term for order in range(1, highest_order + 1) for term in combinations(range(factors), order)]
