"""A published barrier's four drives, and an invented pumping station."""

from typing import Any

from analyses.examples.catalogue import Example
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.drive.barrier import barrier_drives, barrier_library
from faulttrees.services.library import import_entries


def _event(name: str, error_factor: float, **model: Any) -> dict[str, Any]:
    return {"name": name, "model": model, "uncertainty": {"error_factor": error_factor}, "basis": "Illustrative."}


def _path(end_state: str, **states: str) -> dict[str, Any]:
    return {"end_state": end_state, "steps": [{"event": name, "state": state} for name, state in states.items()]}


PUMPING_STATION = FaultTreeDocument.model_validate(
    {
        "name": "Pumping station",
        "description": "Illustrative: all figures are invented.",
        "requirement": 0.005,
        "top": "No pumping",
        "gates": [
            {"name": "No pumping", "inputs": ["No power", "Both pumps fail", "Intake clogged"]},
            {"name": "No power", "type": "and", "inputs": ["Grid down", "Diesel does not start"]},
            {"name": "Both pumps fail", "type": "and", "inputs": ["Pump A", "Pump B"]},
            {"name": "Sluice stays shut", "inputs": ["No power", "Sluice jammed"]},
        ],
        "events": [
            _event("Grid down", 3, type="rate", rate=2e-4, repair_time=48),
            _event("Diesel does not start", 3, type="probability", probability=0.03),
            *(_event(f"Pump {each}", 3, type="periodic-test", rate=2e-5, interval=730) for each in "AB"),
            _event("Intake clogged", 5, type="probability", probability=8e-4),
            _event("Sluice jammed", 5, type="probability", probability=0.02),
        ],
        "common_cause_groups": [{"name": "Pumps", "members": ["Pump A", "Pump B"], "factors": [0.1]}],
        "event_trees": [
            {
                "name": "Cloudburst",
                "initiating_event": "Cloudburst",
                "frequency": 0.5,
                "functional_events": [
                    {"name": "Pumping", "gate": "No pumping"},
                    {"name": "Sluice", "gate": "Sluice stays shut"},
                ],
                "paths": [
                    _path("Dry", Pumping="success"),
                    _path("Wet fields", Pumping="failure", Sluice="success"),
                    _path("Flood", Pumping="failure", Sluice="failure"),
                ],
            }
        ],
    }
)

TREE_EXAMPLES = [
    Example(
        "pumping-station",
        "Pumping station",
        "A fault tree with tested pumps and a common cause, and an event tree whose two barriers need the same power. "
        "All inputs are invented, and so illustrative.",
        {"Two pumps": [PUMPING_STATION]},
        "our own invention",
    ),
    Example(
        "storm-surge-barrier",
        "Storm-surge barrier",
        "Four drives for a gate, from one motor to two. Compare shows which is the cheapest that closes reliably "
        "enough. Most failure data are fitted and all costs are invented, and so illustrative.",
        {concept: [train] for concept, train in barrier_drives().items()},
        "a thesis on automated reliability analysis of drives for bridges, locks and storm-surge barriers",
        lambda project, actor: import_entries(project=project, actor=actor, entries=barrier_library()),
    ),
]
