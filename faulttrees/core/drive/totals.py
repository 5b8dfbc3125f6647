"""Probability and unavailability of whole families of cut sets, without writing the cut sets out."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from faulttrees.core.drive.events import Events
from faulttrees.core.drive.search import Family, Found, Stretch
from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.table import Floats
from faulttrees.core.unions import union_probability


def any_of(probabilities: Iterable[Floats], events: Events) -> Floats:
    """Of independent events. Tiny probabilities keep their digits."""
    total = np.zeros(1 + events.draws.samples)
    for each in probabilities:
        total += (1 - total) * each
    return total


def _of_stretch(stretch: Stretch, events: Events) -> Floats:
    return any_of((events[name].probability for name in stretch), events)


def probability_of(families: Sequence[Family], events: Events, budget: Budget) -> Floats:
    """Exact. Stretches share no event, so each can stand as one."""
    stretches = dict.fromkeys(stretch for family in families for stretch in family)
    chances = {stretch[0]: _of_stretch(stretch, events) for stretch in stretches}
    if len(stretches) == sum(map(len, families)):  # no stretch serves twice
        return any_of((np.prod([chances[each[0]] for each in family], axis=0) for family in families), events)
    return union_probability([[each[0] for each in family] for family in families], chances, budget)


def unavailability_of(families: Sequence[Family], events: Events, budget: Budget) -> Floats:
    """The sum over cut sets, taken by the member with the shortest downtime: all its partners take longer."""
    partners: dict[Stretch, list[list[Stretch]]] = defaultdict(list)
    for family in families:
        for stretch in family:
            partners[stretch].append([other for other in family if other != stretch])
    hours = np.zeros(1 + events.draws.samples)
    for stretch, rests in partners.items():
        for name in stretch:
            budget.check()
            slower = {other: _slower(other, name, events) for other in {each for rest in rests for each in rest}}
            for rest in rests:
                term = events[name].probability * events[name].downtime
                for other in rest:
                    term *= slower[other]
                hours += term
    return hours / events.document.cycle_h


def _slower(stretch: Stretch, than: str, events: Events) -> Floats:
    """The summed probability of the events with a longer downtime. The name settles a tie."""
    total = np.zeros(1 + events.draws.samples)
    for name in stretch:
        is_longer = np.greater_equal if name > than else np.greater
        total += events[name].probability * is_longer(events[name].downtime, events[than].downtime)
    return total


def neglected_at_most(found: Found, events: Events, *, with_common_cause: bool) -> float:
    """A cut set beyond the search needs more stretches to fail than the highest order. This is the chance of that."""
    if found.is_complete:
        return 0.0
    exactly, more = np.eye(events.document.max_order + 1)[0], 0.0
    for stretch in found.suspects:
        if with_common_cause or stretch[0] not in events.groups:
            chance = _of_stretch(stretch, events)[0]
            more += exactly[-1] * chance
            exactly = exactly * (1 - chance) + np.append(0, exactly[:-1]) * chance
    return float(more)
