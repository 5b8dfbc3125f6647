"""Cut sets from the equations.

Carrying a load and executing a motion both fail just when the vectors of the failed components span a target.
Components whose vectors have one direction, as those along one shaft line do, can stand in for each other. They are
searched as one *stretch*, and a cut set of stretches is a *family*: any one event from each of them is a cut set.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence, Sized
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from typing import TypeVar

from faulttrees.core.drive.component_types import Mode
from faulttrees.core.drive.document import DriveComponent, DriveFunction
from faulttrees.core.drive.equations import Vector, free_row, load_paths, transmission, unit
from faulttrees.core.drive.spanning import Chosen, Point, direction, spanning_sets, spanning_size
from faulttrees.core.kernel.budget import TooHard

MAX_STEPS = 300_000_000
MAX_FAMILIES = 15_000  # of one part of a function

_MOST_LONG_SETS = 200_000  # beyond the order, of which common causes leave few
_STEPS_TO_PROVE_COMPLETE = 2_000_000
_STEPS_BETWEEN_CHECKS = 20_000

Item = TypeVar("Item")
Stretch = tuple[str, ...]  # events
Family = tuple[Stretch, ...]


def event_name(component: str, mode: Mode) -> str:
    return f"{component}:{mode}"


def common_cause_name(group: str, mode: Mode) -> str:
    return f"{group}:{mode} (common cause)"


class Effort:
    """Counts steps, which unlike the time are the same on every machine."""

    def __init__(self, check: Callable[[], None] = lambda: None, most: int = MAX_STEPS) -> None:
        self.check, self.most, self.steps, self._checked = check, most, 0, 0

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps - self._checked > _STEPS_BETWEEN_CHECKS:
            self._checked = self.steps
            self.check()
        if self.steps > self.most:
            raise OutOfSteps(f"the limit of {self.most:,} steps of search")


class OutOfSteps(TooHard):
    """A limit of the search itself, which does not depend on the machine."""


@dataclass(frozen=True)
class Found:
    """The cut sets of one part of a function, up to the highest order."""

    mode: Mode
    independent: list[Family]
    added: list[Family]  # those with a common cause
    is_complete: bool
    suspects: list[Stretch]  # all that a cut set of more than one event can be made of

    @property
    def families(self) -> list[Family]:
        return [*self.independent, *self.added]


def _to_carry_load(components: Sequence[DriveComponent], function: DriveFunction) -> tuple[dict[str, Vector], Vector]:
    """The forces are any one solution of Dᵀσ = f, plus self-stresses. They cannot be zero in all the broken
    components just when some combination of those bears load in the solution, and none in any self-stress."""
    paths = load_paths(components, function.carried_by)
    states = {"load": paths.reactions(function.load_node)}
    states |= {str(number): forces for number, forces in enumerate(paths.self_stresses)}
    vectors = {
        each.name: {state: forces[each.name] for state, forces in states.items() if each.name in forces}
        for each in components
        if each.data("broken")
    }
    return vectors, unit("load")


def _to_execute_motion(
    components: Sequence[DriveComponent], function: DriveFunction
) -> tuple[dict[str, Vector], Vector]:
    """The load cannot move just when the blocked rows, with the rigid ones, span its displacement."""
    gearing = transmission(components)
    vectors = {each.name: gearing.remainder(free_row(each)) for each in components if each.data("blocked")}
    return vectors, gearing.remainder(unit(function.load_node))


def _stretches(vectors: dict[str, Vector], target: Vector) -> tuple[dict[Point, list[str]], Point]:
    """Leaves out the components that share no coordinate with the target, even by way of others."""
    axes = dict(target)
    while more := [each for each in vectors.values() if each.keys() & axes.keys() and each.keys() - axes.keys()]:
        for vector in more:
            axes |= vector
    stretches: dict[Point, list[str]] = {}
    for name, vector in vectors.items():
        if vector.keys() & axes.keys():
            stretches.setdefault(direction(vector, list(axes)), []).append(name)
    return stretches, direction(target, list(axes))


class _Search:
    def __init__(
        self, vectors: list[Point], target: Point, groups: list[frozenset[str]], max_order: int, effort: Effort
    ) -> None:
        self.vectors, self.target, self.groups, self.max_order, self.effort = vectors, target, groups, max_order, effort
        self.has_pruned = False

    def within_order(self) -> list[Chosen]:
        """Also the longer ones that common causes may bring within the order."""

        @cache
        def fit(wanted: frozenset[frozenset[str]], room: int) -> bool:
            """Whether so many groups can reach all these stretches."""
            self.effort.spend(len(wanted))
            if len(wanted) <= room or room <= 0:
                return len(wanted) <= room
            first = min(wanted, key=lambda groups: (len(groups), sorted(groups)))
            return any(
                fit(frozenset(each for each in wanted if group not in each), room - 1) for group in sorted(first)
            )

        def admits(chosen: Chosen) -> bool:
            if len(chosen) <= self.max_order:
                return True
            grouped = [self.groups[index] for index in chosen if self.groups[index]]
            is_admitted = fit(frozenset(grouped), self.max_order - len(chosen) + len(grouped))
            self.has_pruned |= not is_admitted
            return is_admitted

        short, long = list[Chosen](), list[Chosen]()
        for chosen in spanning_sets(self.vectors, self.target, admits, self.effort.spend):
            (short if len(chosen) <= self.max_order else long).append(chosen)
            _limit(short, MAX_FAMILIES)
            _limit(long, _MOST_LONG_SETS)
        return short + long

    def is_complete(self, found: list[Chosen]) -> bool:
        """A branch that was cut short may hold nothing, so it looks on for a while for one longer cut set."""
        if any(len(each) > self.max_order for each in found):
            return False
        if not self.has_pruned:
            return True
        others = sorted((each for each in self.vectors if each != self.target), key=lambda each: each.count(0))
        if any(spanning_size(order, self.target) > self.max_order for order in (others, others[::-1])):
            return False
        own = Effort(self.effort.check, _STEPS_TO_PROVE_COMPLETE)
        unlimited = spanning_sets(self.vectors, self.target, lambda chosen: True, own.spend)
        try:
            return all(len(each) <= self.max_order for each in unlimited)
        except OutOfSteps:
            return False
        finally:
            self.effort.spend(own.steps)

    def with_common_causes(self, found: list[Chosen]) -> list[tuple[tuple[str, ...], Chosen]]:
        """The minimal ones, each as its groups and the stretches that still fail on their own."""
        added = {each for chosen in found for each in self._replacements(chosen)}
        return sorted(
            (groups, alone)
            for groups, alone in added
            if not any(
                (fewer, less) in added and (fewer, less) != (groups, alone)
                for fewer in _subsets(groups, len(groups))
                for less in [(), *_subsets(alone, len(alone))]
            )
        )

    def _replacements(self, chosen: Chosen) -> Iterator[tuple[tuple[str, ...], Chosen]]:
        counts = Counter(group for index in chosen for group in self.groups[index])
        shared = sorted(group for group, count in counts.items() if count > 1)
        for groups in _subsets(shared, min(self.max_order, len(chosen) // 2)):
            self.effort.spend(len(chosen) << len(groups))
            alone = tuple(sorted(index for index in chosen if self.groups[index].isdisjoint(groups)))
            # Hall's condition: each group can be given two stretches of its own.
            if len(groups) + len(alone) <= self.max_order and all(
                sum(not self.groups[index].isdisjoint(some) for index in chosen) >= 2 * len(some)
                for some in _subsets(groups, len(groups))
            ):
                yield groups, alone


def _subsets(items: Sequence[Item], most: int) -> Iterator[tuple[Item, ...]]:
    return (subset for size in range(1, most + 1) for subset in combinations(items, size))


def _limit(families: Sized, most: int) -> None:
    if len(families) > most:
        raise OutOfSteps(f"the limit of {most:,} families of cut sets")


def search(
    components: Sequence[DriveComponent], function: DriveFunction, mode: Mode, max_order: int, effort: Effort
) -> Found:
    """The function must work while nothing has failed."""
    stretches, target = _stretches(*(_to_carry_load if mode == "broken" else _to_execute_motion)(components, function))
    group_of = {each.name: each.group for each in components if each.group}
    present = [{group_of[name] for name in names if name in group_of} for names in stretches.values()]
    counts = Counter(group for groups in present for group in groups)
    shared = sorted(group for group, count in counts.items() if count > 1)
    # A common cause that suffices alone is in no other minimal cut set, so its many long cut sets need no search.
    partial = [(point, groups) for point, groups in zip(stretches, present, strict=True) if point != target]
    decisive = [group for group in shared if spanning_size([point for point, own in partial if group in own], target)]
    groups = [frozenset(each.intersection(shared).difference(decisive)) for each in present]
    events = [tuple(event_name(name, mode) for name in names) for names in stretches.values()]

    def family(common: Sequence[str], alone: Chosen) -> Family:
        return (*((common_cause_name(group, mode),) for group in common), *(events[index] for index in sorted(alone)))

    searching = _Search(list(stretches), target, groups, max_order, effort)
    found = searching.within_order()
    independent = [family((), chosen) for chosen in found if len(chosen) <= max_order]
    added = [family([group], ()) for group in decisive]
    added += [family(*each) for each in searching.with_common_causes(found)]
    _limit(added, MAX_FAMILIES)
    singles = {each[0] for each in (*independent, *added) if len(each) == 1}
    possible = [*events, *family(shared, ())]
    suspects = [each for each in possible if each not in singles]
    return Found(mode, independent, added, searching.is_complete(found), suspects)


def search_function(
    components: Sequence[DriveComponent], function: DriveFunction, max_order: int, effort: Effort
) -> list[Found]:
    """Carrying the load, and executing the motion if there is one."""
    modes: list[Mode] = ["broken", "blocked"] if function.motion else ["broken"]
    return [search(components, function, mode, max_order, effort) for mode in modes]
