"""A tree's minimal cut sets: counted, weighed, and the most probable listed."""

import math
from dataclasses import dataclass
from itertools import takewhile

from faulttrees.core.kernel.budget import Budget, TooHard
from faulttrees.core.kernel.diagram import Diagram
from faulttrees.core.kernel.family import minimal_cut_sets
from faulttrees.core.kernel.ranking import most_probable
from faulttrees.core.model import Model
from faulttrees.core.results import HIGHEST_ORDER_TOLD, CutSet, OrderCount

_ROUNDING = 1e-12  # 0.1 · 0.7 must pass a cut-off of 0.07


@dataclass(frozen=True)
class CutSets:
    by_order: list[OrderCount]
    count_of_any_order: int
    listed: list[CutSet]
    is_whole_list: bool
    shares: dict[int, float] | None  # Fussell–Vesely, by cause; None if no set can occur


def cut_set_of(model: Model, causes: list[int]) -> CutSet:
    chances = sorted(model.probabilities[causes].tolist())  # so that sets with the same figures tie exactly
    return CutSet(events=[model.causes[cause].name for cause in sorted(causes)], probability=math.prod(chances))


def by_probability(cut_sets: list[CutSet]) -> list[CutSet]:
    return sorted(cut_sets, key=lambda each: (-(each.probability or 0), len(each.events), each.events))


def cut_sets_of(model: Model, diagram: Diagram, most_listed: int, budget: Budget) -> CutSets:
    options, probabilities = model.document.options, model.probabilities[diagram.events]
    family = minimal_cut_sets(diagram, budget)
    counts = family.counts(HIGHEST_ORDER_TOLD, budget)
    if not math.isfinite(sum(counts.values())):
        raise TooHard("the limit of 1e308 cut sets")
    highest = options.max_order or HIGHEST_ORDER_TOLD
    found = (
        cut_set_of(model, each)
        for each in most_probable(family, probabilities, most_listed + 1, options.max_order, budget)
    )
    listed = list(takewhile(lambda each: (each.probability or 0) >= options.cut_off * (1 - _ROUNDING), found))
    total, holding = family.weights(probabilities, budget)
    return CutSets(
        by_order=[
            OrderCount(order=order, count=int(count)) for order, count in counts.items() if count and order <= highest
        ],
        count_of_any_order=sum(map(int, counts.values())),
        listed=by_probability(listed[:most_listed]),
        is_whole_list=len(listed) <= most_listed,
        shares={cause: min(part / total, 1) for cause, part in holding.items()} if total else None,
    )
