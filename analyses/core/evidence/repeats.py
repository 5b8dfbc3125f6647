"""Whether new data hold earlier ones again, as a test log does that has grown. A yes only leads to a question."""

from collections import Counter

import numpy as np

from analyses.core.evidence.settings import Batch

MOST_ROWS_COMPARED = 20_000
TOO_MANY_FOR_CHANCE = 10


def _rows(batch: Batch, keys: list[str]) -> list[tuple[float, ...]]:
    return list(zip(*(batch.columns[key].tolist() for key in keys), strict=True))


def rows_repeated(old: Batch, new: Batch, *, is_history: bool = False) -> int:
    """How many rows they share, or 0 if chance explains it: run-outs and coarse readings are often equal."""
    keys = [key for key in old.columns if key in new.columns]
    shorter, longer = sorted((old, new), key=len)
    fewest = TOO_MANY_FOR_CHANCE if is_history else 3 if len(keys) == 1 else 2
    if not keys or len(shorter) < fewest:
        return 0
    if all(np.array_equal(shorter.columns[key], longer.columns[key][: len(shorter)]) for key in keys):
        return len(shorter) if any(np.ptp(shorter.columns[key]) for key in keys) else 0
    if is_history or len(longer) > MOST_ROWS_COMPARED:
        return 0
    few, many = _rows(shorter, keys), _rows(longer, keys)
    starts = (start for start, row in enumerate(many) if row == few[0])
    if len(few) >= TOO_MANY_FOR_CHANCE and len(set(few)) > 1 and any(many[at : at + len(few)] == few for at in starts):
        return len(few)
    shared = Counter(few) & Counter(many)
    is_coarse = 2 * len(set(many)) < len(many)
    # One number can be met again by chance, and several in one row hardly.
    enough = max(3, 0.8 * len(set(few))) if len(keys) == 1 else min(3, len(few))
    return shared.total() if len(shared) >= enough and not is_coarse else 0
