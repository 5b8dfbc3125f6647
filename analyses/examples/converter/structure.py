"""The converter's concepts, items and limit states."""

from analyses.examples.converter.draft import PROTOTYPE, REINFORCED, Draft
from analyses.projects.services.records import create_concept
from analyses.structure.models import Item, LimitState
from analyses.structure.services.items import add_part

SERVICE_YEARS = 20

_CONCEPTS = [
    {
        "name": REINFORCED,
        "description": "A 120 mm wire, a thicker rod with a flange, and water cooling. The changes are illustrative.",
        "decision": "selected",
        "reason": "It keeps the prototype's hull and anchors, and needs only three new parts.",
    },
    {
        "name": PROTOTYPE,
        "description": "The published 110 mm wire, threaded piston rod and IGBT module.",
        "decision": "rejected",
        "reason": "The rod's thread lasts 643 days of the 730 required, before any safety factor.",
    },
]

_LIMIT_STATES = {
    "Structure": {"Hull": [("Slamming", "ULS")], "Mooring pin": [("Pin fatigue", "FLS")]},
    "Mooring": {"Line": [("Storm", "ULS"), ("Wire fatigue", "FLS")], "Anchor": [("Holding", "ULS")]},
    "Power take-off": {"Piston rod": [("Rod fatigue", "FLS")], "Seals": []},
    "Electrics": {"IGBT module": [("Power cycling", "FLS")], "Export cable": []},
    "Whole converter": {},
}


def add_concepts(draft: Draft) -> None:
    for values in _CONCEPTS:
        draft.concepts[values["name"]] = create_concept(project=draft.project, actor=draft.actor, values=values)


def add_structure(draft: Draft) -> None:
    def added(model: type[Item | LimitState], **values: object) -> int:
        return int(add_part(model, project=draft.project, actor=draft.actor, values=values).pk)

    for subsystem, components in _LIMIT_STATES.items():
        draft.items[subsystem] = added(Item, name=subsystem)
        for component, states in components.items():
            item = draft.items[component] = added(Item, name=component, parent=draft.items[subsystem])
            for name, limit_class in states:
                draft.limit_states[name] = added(LimitState, name=name, item=item, limit_class=limit_class)
