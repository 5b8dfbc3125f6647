"""What a new component or function starts out as, so that the designer seldom has to name a node."""

from collections.abc import Collection, Mapping
from itertools import count
from typing import Any

from faulttrees.core.drive.component_types import COMPONENT_TYPES, TypeName
from faulttrees.core.drive.document import DriveTrainDocument

_USUAL_FUNCTIONS: dict[str, dict[str, Any]] = {
    "hold": {"carried_by": "brakes", "motion": False, "phases": ["rest"]},
    "close": {"carried_by": "motors", "motion": True, "phases": ["start", "action"]},
    "open": {"carried_by": "motors", "motion": True, "phases": ["start", "action"]},
}


def _unused(stem: str, taken: Collection[str]) -> list[str]:
    names = (f"{stem} {number}" for number in count(1) if f"{stem} {number}" not in taken)
    return [next(names) for _ in range(3)]


def _name_and_group(document: DriveTrainDocument, type_name: TypeName) -> dict[str, Any]:
    """A second motor or brake is grouped with the first, since taking them as independent would flatter the train."""
    names, alike = (
        {each.name for each in document.components},
        [each for each in document.components if each.type == type_name],
    )
    name = _unused(type_name, {*names, f"{type_name} 1"})[0] if alike or type_name in names else type_name
    group = (
        next((each.group for each in alike if each.group), f"{type_name}s")
        if alike and COMPONENT_TYPES[type_name].carries
        else ""
    )
    return {"name": name, "type": type_name, "group": group, "groups_its_type": bool(group), "after": ""}


def new_component(
    document: DriveTrainDocument, type_name: TypeName, *, at: str = "", after: str = ""
) -> dict[str, Any]:
    """Joined to the node `at`; or put in line `after` a component, if it has two ends itself."""
    touching, start = document.drawn_nodes(), _name_and_group(document, type_name)
    nodes = _unused("node", touching)[: len(COMPONENT_TYPES[type_name].ports)]
    before = next((each for each in document.components if each.name == after), None)
    if (at := before.nodes[-1] if before else at) not in touching:
        return {**start, "nodes": nodes}
    if any(at in each.nodes[:-1] for each in touching[at]) or (before and at in _loads(document)):
        return {**start, "nodes": [*nodes[:-1], at], "after": after if nodes[1:] else ""}
    return {**start, "nodes": [*nodes[:-1], at] if at in _loads(document) else [at, *nodes[:-1]]}


def another_like(document: DriveTrainDocument, component: Mapping[str, Any]) -> dict[str, Any]:
    """Beside it, on the same nodes."""
    group = component["group"] or f"{component['type']}s"
    return {
        **component,
        **_name_and_group(document, component["type"]),
        "group": group,
        "groups_its_type": not component["group"],
    }


def _loads(document: DriveTrainDocument) -> list[str]:
    return [each.load_node for each in document.functions]


def new_function(document: DriveTrainDocument, at: str = "") -> dict[str, Any]:
    """The first of hold, close and open that it lacks."""
    names, touching = {each.name for each in document.functions}, document.nodes()
    name = next((each for each in _USUAL_FUNCTIONS if each not in names), "")
    ends = _loads(document) + [node for node in touching if not touching[node][1:]][::-1]
    return {"name": name, "load_node": at or next(iter(ends), ""), **_USUAL_FUNCTIONS[name or "close"]}
