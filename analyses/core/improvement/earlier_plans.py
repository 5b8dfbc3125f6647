"""Release 0.1.0 did not store what had been applied. Its change log and its plans' descriptions still tell."""

from collections.abc import Iterator, Sequence
from typing import Any

from analyses.core.errors import quote

Row = dict[str, Any]  # with the keys of an archive


def recall_applied(scenarios: Sequence[Row], actions: Sequence[Row], changes: Sequence[Row]) -> None:
    """Fills in `applied_at` of scenarios and actions, and each action's `plans`."""
    logged = {(change["study"], change["action"]): change["at"] for change in changes}
    by_table: dict[int, list[Row]] = {}
    for action in actions:
        by_table.setdefault(action["table"], []).append(action)
    for scenario in scenarios:
        applied_at = logged.get((scenario["table"], f"applied the scenario {quote(scenario['name'])} to"))
        scenario["applied_at"] = applied_at
        if scenario["name"].startswith("Plan for "):
            for action in _listed_in(scenario["description"], by_table.get(scenario["table"], [])):
                action["plans"] = [*action.get("plans", []), scenario["id"]]
                action["applied_at"] = action.get("applied_at") or applied_at


def _listed_in(description: str, actions: Sequence[Row]) -> Iterator[Row]:
    """A kept plan is described as "A, B and C.". The longest name is tried first, since a name may hold an "and"."""
    rest = description
    by_length = sorted(actions, key=lambda each: -len(each["name"]))
    openings = [(f"{each['name']}{ending}", each) for each in by_length for ending in (", ", " and ", ".")]
    for _ in actions:
        if not (found := next((pair for pair in openings if rest.startswith(pair[0])), None)):
            return
        rest = rest.removeprefix(found[0])
        yield found[1]
