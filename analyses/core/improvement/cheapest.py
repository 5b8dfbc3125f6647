"""The cheapest set of actions that passes, exactly.

Actions that touch the same or correlated rows, or exclude each other, form a knot, and every choice within a knot is
evaluated. Between knots, costs and variances simply add, so only the choices that no other beats on both are carried
on. All that moves δ is one knot, which is tried last against each of those.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.core.formula.arrays import Floats
from analyses.core.improvement.effects import Adjustment, Quantity, adjusted, new_values
from analyses.core.improvement.margins import needed_distance
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table, subtotal
from analyses.core.work import Progress, unwatched

MAX_ACTIONS = 60  # each is a bit of an integer
MAX_CHOICES = 2**16
_LONGEST_FRONT = 500_000

_NOMINAL = -1

Masks = NDArray[np.int64]


@dataclass(frozen=True)
class Action:
    name: str
    cost: float
    adjustments: Sequence[Adjustment]
    excludes: frozenset[int] = frozenset()  # the positions of other actions


@dataclass(frozen=True)
class Front:
    """Sets of actions, by rising cost, each better than all before it."""

    costs: Floats
    gains: Floats
    masks: Masks

    @classmethod
    def among(cls, costs: Floats, gains: Floats, masks: Masks) -> "Front":
        costs = costs.round(6)  # so that 0.1 + 0.2 costs the same as 0.3
        order = np.lexsort((np.bitwise_count(masks), -gains, costs))
        best_before = np.maximum.accumulate(np.concatenate([[-np.inf], gains[order][:-1]]))
        kept = order[gains[order] > best_before]
        if len(kept) > _LONGEST_FRONT:
            raise Refused.because(
                "Too many sets of actions are about equally good to search them all. Round the costs."
            )
        return cls(costs[kept], gains[kept], masks[kept])

    def together_with(self, other: "Front") -> "Front":
        return Front.among(*map(np.concatenate, zip(vars(self).values(), vars(other).values(), strict=True)))


_EMPTY = Front(np.empty(0), np.empty(0), np.empty(0, np.int64))


def positions_in(mask: int) -> list[int]:
    return [position for position in range(mask.bit_length()) if mask >> position & 1]


def with_actions(table: TableDocument, actions: Sequence[Action]) -> TableDocument:
    return adjusted(table, new_values(table, (each for action in actions for each in action.adjustments)))


def _clash(actions: Sequence[Action], first: int, second: int) -> bool:
    """Two values for one quantity cannot both hold."""
    set_by = [{each.quantity for each in actions[at].adjustments if each.to is not None} for at in (first, second)]
    return second in actions[first].excludes or first in actions[second].excludes or bool(set_by[0] & set_by[1])


class Search:
    def __init__(self, table: TableDocument, actions: Sequence[Action]) -> None:
        self.table, self.actions = table, actions
        self._clashes = [
            sum(1 << other for other in range(len(actions)) if other != one and _clash(actions, one, other))
            for one in range(len(actions))
        ]
        self._knots = self._tie_knots()

    def _touched(self, action: Action) -> set[int]:
        """Its rows, with those correlated to them. A variable changes the slopes of all variables."""
        rows = {each.quantity.row for each in action.adjustments}
        variables = {row for row, source in enumerate(self.table.sources) if source.variable}
        rows |= {_NOMINAL, *variables} if rows & variables else set()
        return rows | {
            row for first, second, _ in self.table.pairs() if {first, second} & rows for row in (first, second)
        }

    def _tie_knots(self) -> list[tuple[list[int], set[int]]]:
        """The actions and the rows of each. That which moves δ comes last, and may be empty."""
        touched = list(map(self._touched, self.actions))
        knots = [{position} for position in range(len(self.actions))]
        for first, second in combinations(range(len(self.actions)), 2):
            if knots[first] is not knots[second] and (
                touched[first] & touched[second] or self._clashes[first] >> second & 1
            ):
                joined = knots[first] | knots[second]
                knots = [joined if position in joined else knot for position, knot in enumerate(knots)]
        tied = [
            (list(knot), set().union(*(touched[each] for each in knot)))
            for knot in dict.fromkeys(tuple(sorted(knot)) for knot in knots)
        ]
        moving = [knot for knot in tied if _NOMINAL in knot[1]] or [([], set())]
        return [knot for knot in tied if _NOMINAL not in knot[1]] + moving

    @cached_property
    def _choices(self) -> list[list[int]]:
        found: list[list[int]] = []
        for members, _ in self._knots:
            masks = [0]
            for position in members:
                masks += [mask | 1 << position for mask in masks if not mask & self._clashes[position]]
                if len(masks) + sum(map(len, found)) > MAX_CHOICES:
                    names = listed([quote(self.actions[each].name) for each in members], 4)
                    raise Refused.because(
                        f"{names} act on the same values, in over {MAX_CHOICES:,} combinations. "
                        "Mark those that exclude each other, or remove some."
                    )
            found.append(masks)
        return found

    @property
    def effort(self) -> int:
        """Roughly the rows to evaluate."""
        variables = sum(bool(source.variable) for source in self.table.sources)
        return sum(
            len(masks) * (len(rows) + variables + 5)
            for masks, (_, rows) in zip(self._choices, self._knots, strict=True)
        )

    def _part(self, rows: set[int]) -> tuple[TableDocument, dict[int, int]]:
        """The table with only these rows and the variables, and where each row went."""
        kept = [row for row, source in enumerate(self.table.sources) if row in rows or source.variable]
        places, names = {row: place for place, row in enumerate(kept)}, {row: f"{row}" for row in kept}
        sources = [self.table.sources[row].model_copy(update={"name": names[row], "group": ""}) for row in kept]
        pairs = zip(self.table.correlations, self.table.pairs(), strict=True)
        correlations = [
            given.model_copy(update={"between": [names[pair.first], names[pair.second]]})
            for given, pair in pairs
            if {pair.first, pair.second} <= set(kept)
        ]
        return self.table.model_copy(update={"sources": sources, "correlations": correlations}), {
            **places,
            _NOMINAL: _NOMINAL,
        }

    def _outcomes(self, number: int) -> Iterator[tuple[int, float, float, float, bool]]:
        """For each choice that has a result: mask, cost, δ, the variance that it saves, and if the code allows it."""
        (members, rows), before = self._knots[number], None
        part, places = self._part(rows)
        moved = {
            position: [
                Adjustment(Quantity(each.quantity.what, places[each.quantity.row]), each.to, each.factor)
                for each in self.actions[position].adjustments
            ]
            for position in members
        }
        for mask in self._choices[number]:
            chosen = positions_in(mask)
            try:
                result = evaluate_table(
                    adjusted(part, new_values(part, (each for position in chosen for each in moved[position])))
                )
            except Refused:
                continue  # such as a mean that its distribution cannot have
            variance = result.variance if part.sources else 0.0
            if variance is not None and result.nominal is not None:
                before = variance if before is None else before
                yield (
                    mask,
                    math.fsum(self.actions[position].cost for position in chosen),
                    result.nominal,
                    before - variance,
                    result.code_allows,
                )

    def front(self, progress: Progress = unwatched) -> Front:
        """Its gains are the distances to spare. Sets that fail a code check count only if all sets do."""
        total, done = sum(map(len, self._choices)), 0
        variance = subtotal(self.table, range(len(self.table.sources))).variance or 0
        lowering = Front(np.zeros(1), np.zeros(1), np.zeros(1, np.int64))
        for number in range(len(self._knots)):
            best = barred = _EMPTY
            is_last = number == len(self._knots) - 1
            for mask, cost, distance, lowered, is_allowed in self._outcomes(number):
                gains = lowering.gains + lowered
                if is_last:
                    gains = distance - needed_distance(np.sqrt(np.maximum(variance - gains, 0)), self.table.requirement)
                found = Front(lowering.costs + cost, gains, lowering.masks | mask)
                if is_allowed or not is_last:
                    best = best.together_with(found)
                else:
                    barred = barred.together_with(found)
                progress((done := done + 1) / total)
            lowering = best if len(best.costs) else barred
        return lowering
