"""The fault tree of the example of a wave-energy converter."""

from analyses.core.validation import validate
from analyses.examples.converter.draft import ILLUSTRATIVE, PROTOTYPE, REINFORCED, Draft
from analyses.fmea.models import FailureMode
from faulttrees.core.document import FaultTreeDocument
from faulttrees.models import BasicEvent
from faulttrees.services.links import link_event

# Each event's rate per hour, and its mode in the FMECA.
_EVENTS = {
    "Hull plating buckles": (1e-8, "Plating buckles"),
    "Export cable is torn": (4e-8, "Cable is torn"),
    "North line parts": (4e-7, "Line parts in a storm"),
    "East line parts": (4e-7, "Line parts in a storm"),
    "West line parts": (4e-7, "Line parts in a storm"),
}
_LINES = [name for name in _EVENTS if "line" in name]

_TREE = {
    "name": "Recovery to harbour",
    "description": "Illustrative: all figures are invented. The mission is five years between overhauls.",
    "mission_time": 5 * 8760,
    "requirement": 0.01,
    "gates": [
        {
            "name": "The converter must be recovered",
            "inputs": ["Hull plating buckles", "Adrift", "Export cable is torn"],
        },
        {"name": "Adrift", "type": "atleast", "k": 2, "inputs": _LINES},
    ],
    "events": [
        {"name": name, "model": {"type": "rate", "rate": rate}, "basis": ILLUSTRATIVE}
        for name, (rate, _) in _EVENTS.items()
    ],
    "common_cause_groups": [{"name": "One storm", "members": _LINES, "factors": [0.1]}],
}


def add_fault_tree(draft: Draft) -> None:
    tree = draft.add(validate(FaultTreeDocument, _TREE), [REINFORCED, PROTOTYPE], on="Whole converter")
    modes = dict(FailureMode.objects.filter(worksheet=draft.studies["FMECA"].pk).values_list("name", "pk"))
    for event in BasicEvent.objects.filter(study=tree.pk):
        link_event(event=event, actor=draft.actor, values={"failure_mode": modes[_EVENTS[event.name][1]]})
