"""The figures of one function, of its parts, and of its cut sets."""

import heapq
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np

from faulttrees.core.drive.events import Events
from faulttrees.core.drive.results import (
    MOST_WITH_BOUNDS,
    PART_OF_MODE,
    DriveCommonCause,
    DriveCutSet,
    DriveEvent,
    DriveFigures,
    DriveFunctionResult,
    DrivePartResult,
)
from faulttrees.core.drive.search import Family, Found
from faulttrees.core.drive.totals import any_of, neglected_at_most, probability_of, unavailability_of
from faulttrees.core.drive.verdict import meets
from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.table import Floats

_LISTED_BETWEEN_CHECKS = 100


def _bounds(values: Floats) -> list[float]:
    ordered = np.sort(values[1:])
    return [float(ordered[round(level * (len(ordered) - 1))]) for level in (0.05, 0.5, 0.95)]


def _count(families: Sequence[Family]) -> int:
    return sum(math.prod(map(len, family)) for family in families)


@dataclass(frozen=True)
class _Total:
    families: list[Family]
    probability: Floats
    unavailability: Floats
    neglected: float


class _Analysis:
    def __init__(self, found: list[Found], events: Events, budget: Budget) -> None:
        self.events, self.budget = events, budget
        families = [family for part in found for family in part.families]
        used = {name for family in families for stretch in family for name in stretch}
        self.means = {name: float(events[name].probability[0]) for name in events.members if name in used}
        self.downtimes = {name: float(events[name].downtime[0]) for name in self.means}
        self.summed = sum(math.prod(sum(self.means[name] for name in each) for each in family) for family in families)

    def totals(self, found: Found) -> tuple[_Total, _Total]:
        """Independent, and with common cause."""
        events, budget = self.events, self.budget
        probability = probability_of(found.independent, events, budget)
        unavailability = unavailability_of(found.independent, events, budget)
        return (
            _Total(
                found.independent,
                probability,
                unavailability,
                neglected_at_most(found, events, with_common_cause=False),
            ),
            _Total(
                found.families,
                probability_of(found.families, events, budget) if found.added else probability,
                unavailability + unavailability_of(found.added, events, budget),
                neglected_at_most(found, events, with_common_cause=True),
            ),
        )

    def figures(self, *parts: _Total) -> dict[str, Any]:
        """Parts have no event in common, since one fails by broken components and the other by blocked ones."""
        probability = any_of((part.probability for part in parts), self.events)
        unavailability = np.sum([part.unavailability for part in parts], axis=0)
        chance, largest = next(self.ranked([family for part in parts for family in part.families]), (0, []))
        return {
            "probability": float(probability[0]),
            "unavailability": float(unavailability[0]),
            "probability_bounds": _bounds(probability),
            "unavailability_bounds": _bounds(unavailability),
            "neglected_at_most": min(sum(part.neglected for part in parts), 1 - float(probability[0])),
            "largest_contributor": largest if chance else None,
        }

    def ranked(self, families: Sequence[Family]) -> Iterator[tuple[float, list[str]]]:
        """Cut sets by falling probability. Each leads on to those with one event changed for the next rarer."""
        ordered = [[sorted(each, key=lambda name: -self.means[name]) for each in family] for family in families]

        def entry(number: int, picks: tuple[int, ...], first: int) -> tuple[Any, ...]:
            names = sorted(stretch[pick] for stretch, pick in zip(ordered[number], picks, strict=True))
            return -math.prod(self.means[name] for name in names), len(names), names, number, picks, first

        waiting = sorted(entry(number, (0,) * len(family), 0) for number, family in enumerate(ordered))
        while waiting:
            negated, _, names, number, picks, first = heapq.heappop(waiting)
            yield -negated, names
            for place in range(first, len(picks)):
                if picks[place] + 1 < len(ordered[number][place]):
                    heapq.heappush(
                        waiting, entry(number, (*picks[:place], picks[place] + 1, *picks[place + 1 :]), place)
                    )

    def cut_sets(self, families: Sequence[Family], most: int) -> Iterator[DriveCutSet]:
        cycle = self.events.document.cycle_h
        for rank, (probability, names) in enumerate(islice(self.ranked(families), most)):
            if not rank % _LISTED_BETWEEN_CHECKS:
                self.budget.check()
            chances = hours = None
            if rank < MOST_WITH_BOUNDS:
                sampled = np.prod([self.events[name].probability for name in names], axis=0)
                shortest = np.min([self.events[name].downtime for name in names], axis=0)
                chances, hours = _bounds(sampled), _bounds(sampled * shortest / cycle)
            yield DriveCutSet(
                events=names,
                part=PART_OF_MODE[self.events.modes[names[0]]],
                probability=probability,
                unavailability=probability * min(self.downtimes[name] for name in names) / cycle,
                probability_bounds=chances,
                unavailability_bounds=hours,
                share=probability / self.summed if self.summed else None,
                largest_contributor=max(names, key=self.means.__getitem__),
            )

    def event(self, name: str) -> DriveEvent:
        return DriveEvent(
            name=name,
            mode=self.events.modes[name],
            components=[each.name for each in self.events.members[name]],
            group=self.events.groups.get(name),
            probability=self.means[name],
            downtime_h=self.downtimes[name],
        )


def function_result(found: list[Found], events: Events, most_listed: int, budget: Budget) -> DriveFunctionResult:
    analysis, function = _Analysis(found, events, budget), events.function
    totals = [analysis.totals(part) for part in found]
    independent = [family for part in found for family in part.independent]
    added = [family for part in found for family in part.added]
    common_cause = DriveCommonCause(
        **analysis.figures(*(common for _, common in totals)),
        added_cut_set_count=_count(added),
        added_cut_sets=list(analysis.cut_sets(added, most_listed)),
    )
    is_complete = all(part.is_complete for part in found)
    return DriveFunctionResult(
        **analysis.figures(*(alone for alone, _ in totals)),
        name=function.name,
        common_cause=common_cause,
        meets_requirement=meets(common_cause, function.allowed_failure_probability),
        is_complete=is_complete,
        order_reached=max(map(len, independent), default=0) if is_complete else events.document.max_order,
        cut_set_count=_count(independent),
        cut_sets=list(analysis.cut_sets(independent, most_listed)),
        parts=[
            DrivePartResult(
                **analysis.figures(alone),
                name=PART_OF_MODE[part.mode],
                common_cause=DriveFigures(**analysis.figures(common)),
                is_complete=part.is_complete,
                families=[[list(stretch) for stretch in family] for family in part.families],
            )
            for part, (alone, common) in zip(found, totals, strict=True)
        ],
        events=[analysis.event(name) for name in analysis.means],
    )
