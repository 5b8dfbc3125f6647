"""Faults between the parts of a document that no further editing step would cure."""

from collections.abc import Container, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING

from analyses.core.errors import MAX_PROBLEMS, Path, Problem, Refused, quote
from faulttrees.core.structure import gates_bottom_up

if TYPE_CHECKING:
    from faulttrees.core.document import EventTree, FaultTreeDocument, Named, PathStep


def refuse_inconsistent(document: "FaultTreeDocument") -> None:
    if problems := list(islice(_problems(document), MAX_PROBLEMS)):
        raise Refused(problems)
    gates_bottom_up(document)


def _problems(document: "FaultTreeDocument") -> Iterator[Problem]:
    names: set[str] = set()
    for key in ("gates", "events", "house_events"):
        yield from _defined_twice(getattr(document, key), names, key)
    for index, gate in enumerate(document.gates):
        yield from _references(gate.inputs, names, set(), "gates", index, "inputs")
    if document.top and all(gate.name != document.top for gate in document.gates):
        yield Problem(f"{quote(document.top)} is not a gate.", ("top",))

    events, grouped = {event.name for event in document.events}, set[str]()
    yield from _defined_twice(document.common_cause_groups, set(), "common_cause_groups")
    for index, group in enumerate(document.common_cause_groups):
        yield from _references(group.members, events, grouped, "common_cause_groups", index, "members")

    houses = {house.name for house in document.house_events}
    yield from _defined_twice(document.event_trees, set(), "event_trees")
    for index, tree in enumerate(document.event_trees):
        yield from _event_tree(tree, names, houses, ("event_trees", index))
        yield from _forks(tree, ("event_trees", index))


def _defined_twice(rows: Sequence["Named"], seen: set[str], *path: str | int) -> Iterator[Problem]:
    for index, row in enumerate(rows):
        if row.name in seen:
            yield Problem(f"{quote(row.name)} is defined twice.", (*path, index, "name"))
        seen.add(row.name)


def _references(names: Sequence[str], known: Container[str], seen: set[str], *path: str | int) -> Iterator[Problem]:
    for index, name in enumerate(names):
        if name not in known:
            yield Problem(f"{quote(name)} is undefined.", (*path, index))
        elif name in seen:
            yield Problem(f"{quote(name)} is listed twice.", (*path, index))
        seen.add(name)


def _event_tree(tree: "EventTree", names: set[str], houses: set[str], place: Path) -> Iterator[Problem]:
    yield from _defined_twice(tree.functional_events, set(), *place, "functional_events")
    for index, event in enumerate(tree.functional_events):
        if event.gate and event.gate not in names:
            yield Problem(f"{quote(event.gate)} is undefined.", (*place, "functional_events", index, "gate"))
    columns = {event.name: column for column, event in enumerate(tree.functional_events)}
    for number, path in enumerate(tree.paths):
        reached = -1
        for index, step in enumerate(path.steps):
            here = (*place, "paths", number, "steps", index)
            if step.gate and step.gate not in names:
                yield Problem(f"{quote(step.gate)} is undefined.", (*here, "gate"))
            for name in step.house_events.keys() - houses:
                yield Problem(f"{quote(name)} is not a house event.", (*here, "house_events"))
            if step.event and columns.get(step.event, -1) <= reached:
                fault = "comes twice or out of order" if step.event in columns else "is undefined"
                yield Problem(f"The functional event {quote(step.event)} {fault}.", (*here, "event"))
            reached = columns.get(step.event, reached)


def _forks(tree: "EventTree", place: Path) -> Iterator[Problem]:
    """Paths must make a tree, or some outcome would be counted twice."""
    asked: dict[tuple[str, ...], str | None] = {}  # None where a path ends
    taken: dict[tuple[str, ...], PathStep] = {}
    for number, path in enumerate(tree.paths):
        states: tuple[str, ...] = ()
        fits = True
        for step in path.steps:
            fits &= asked.setdefault(states, step.event) == step.event
            states += (step.state,)
            fits &= taken.setdefault(states, step) == step
        if not fits or states in asked:
            message = "This path overlaps an earlier one. Paths part only by the states of one functional event."
            yield Problem(message, (*place, "paths", number))
        asked.setdefault(states, None)
