"""A drive train's cut sets as an ordinary fault tree."""

from collections.abc import Sequence
from typing import Any

from analyses.core.charts import shortened
from analyses.core.errors import Refused, quote
from analyses.core.fields import NAME_LENGTH
from analyses.core.formatting import exact
from analyses.core.validation import validate
from faulttrees.core.document import MAX_GATES, FaultTreeDocument
from faulttrees.core.drive.document import DriveFunction, DriveTrainDocument
from faulttrees.core.drive.results import DriveFunctionResult, DriveTrainResult

LOWER_BOUND = "A lower bound"
_PART_FAILS = {"carry-load": "The load is not carried", "execute-motion": "The load cannot move"}


def fault_tree_of(document: DriveTrainDocument, result: DriveTrainResult, function: str = "") -> FaultTreeDocument:
    """Of one function, or of all. Common causes are ordinary events, since each p is the independent part."""
    if not result.functions:
        raise Refused.because(f"There are no cut sets yet. {result.verdict.sentence}")
    pairs = [pair for pair in zip(document.functions, result.functions, strict=True) if function in ("", pair[0].name)]
    if not pairs:
        raise Refused.because(f"The train has no function {quote(function)}.", "function")
    if not (pairs := [(given, found) for given, found in pairs if found.events]):
        raise Refused.because("No cut set was found, so there is no tree. Give failure data, or raise the order.")
    # A failure's probability depends on the phases that count, so functions share no event.
    endings = [f" in {shortened(given.name, 60)} ({number})" for number, (given, _) in enumerate(pairs, 1)]
    trees = [_tree(document, *pair, ending if pairs[1:] else "") for pair, ending in zip(pairs, endings, strict=True)]
    gates = [gate for own, _ in trees for gate in own]
    if len(gates) > MAX_GATES:
        raise Refused.because(f"The tree would have {len(gates):,} gates, and {MAX_GATES:,} is the most.")
    given, found = pairs[0]
    content = {
        "name": shortened(f"{document.name}: {function}" if function else document.name, NAME_LENGTH),
        "description": _description(document, [found for _, found in pairs]),
        "mission_time": document.cycle_h,
        "requirement": given.allowed_failure_probability if found.is_complete and not pairs[1:] else None,
        "gates": gates,
        "events": [event for _, own in trees for event in own],
    }
    return validate(FaultTreeDocument, content)


def functions_in(tree: FaultTreeDocument, names: Sequence[str]) -> list[str]:
    """Those of a train's functions that the tree was opened for. If its gates no longer tell, it may be any."""
    gates = {gate.name for gate in tree.gates}
    return [name for name in names if f"{name} fails" in gates] or list(names)


def _description(document: DriveTrainDocument, functions: Sequence[DriveFunctionResult]) -> str:
    text = f"Made from the drive train {quote(document.name)}, for one cycle of {exact(document.cycle_h)} h. "
    text += "Common causes are ordinary events here, and the data are at their means."
    if not all(each.is_complete for each in functions):
        text += f" Cut sets above order {document.max_order} are left out, so its probability is a lower bound."
    return text


def _tree(
    document: DriveTrainDocument, given: DriveFunction, found: DriveFunctionResult, ending: str
) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    gates: list[dict[str, Any]] = []
    stretches: dict[tuple[str, ...], str] = {}

    def gate(name: str, logic: str, inputs: list[str], label: str = "") -> str:
        gates.append({"name": name, "type": logic, "inputs": inputs, "label": label})
        return name

    def any_of(stretch: tuple[str, ...]) -> str:
        if stretch[1:] and stretch not in stretches:
            stretches[stretch] = gate(
                f"Line {len(stretches) + 1} fails{ending}", "or", [each + ending for each in stretch]
            )
        return stretches.get(stretch, stretch[0] + ending)

    parts = []
    for part in (part for part in found.parts if part.families):
        inputs = [name + ending for family in part.families if not family[1:] for name in family[0]]
        for number, family in enumerate((family for family in part.families if family[1:]), 1):
            name = f"{'Broken' if part.name == 'carry-load' else 'Blocked'} together {number}{ending}"
            inputs.append(gate(name, "and", [any_of(tuple(stretch)) for stretch in family]))
        parts.append(gate(_PART_FAILS[part.name] + ending, "or", inputs))
    gate(
        f"{given.name} fails", "or", parts, "" if found.is_complete else f"{LOWER_BOUND}: to order {document.max_order}"
    )
    sources = {each.name: each.source for each in document.components}
    events = [
        {
            "name": event.name + ending,
            "model": {"type": "probability", "probability": event.probability},
            "basis": f"β = {exact(document.beta)}" if event.group else sources[event.components[0]],
        }
        for event in found.events
    ]
    return gates[::-1], events
