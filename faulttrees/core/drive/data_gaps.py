"""Failure data that a train lacks. What has none never fails, which flatters the train."""

from collections.abc import Iterator, Sequence

from analyses.core.errors import quote
from faulttrees.core.drive.component_types import MODES, PHASES, Mode, Phase
from faulttrees.core.drive.document import DriveComponent, DriveFunction, DriveTrainDocument
from faulttrees.core.drive.faults import quoted


def _occurs(component: DriveComponent, mode: Mode, phases: Sequence[Phase] = PHASES) -> bool:
    data = component.data(mode)
    return data is not None and any(getattr(data, phase) for phase in phases)


def _at_stake(document: DriveTrainDocument, function: DriveFunction) -> Iterator[tuple[DriveComponent, list[Mode]]]:
    """The components that are joined to the function's load, with the ways in which each can take part in failing."""
    joined = set(document.joined_to(function.load_node))
    for component in (each for each in document.components if each.nodes[0] in joined):
        matters = {"broken": component.traits.carries in (None, function.carried_by), "blocked": function.motion}
        yield component, [mode for mode in component.traits.modes if matters[mode]]


def data_cautions(document: DriveTrainDocument) -> Iterator[str]:
    """Of a component with some data, it names the mode that matters most: `broken`, wherever it carries the load."""
    bare = [each.name for each in document.components if not any(_occurs(each, mode) for mode in MODES)]
    if bare:
        yield f"No failure data for {quoted(bare)}: taken as never failing."
    lacking: dict[Mode, dict[str, None]] = {}
    for function in document.functions:
        for component, modes in _at_stake(document, function):
            if modes and component.name not in bare and not _occurs(component, modes[0]):
                lacking.setdefault(modes[0], {})[component.name] = None
    for mode, names in lacking.items():
        yield f"No failure data for {quoted(list(names))} being {mode}: taken as never {mode}."


def lacking_beside(document: DriveTrainDocument, rival: DriveTrainDocument) -> str:
    """The first data that count in a function, and that the rival has for that type and mode. Blank if none."""
    for function in document.functions:
        known = {
            (each.type, mode) for each in rival.components for mode in MODES if _occurs(each, mode, function.phases)
        }
        for component, modes in _at_stake(document, function):
            for mode in modes:
                if (component.type, mode) in known and not _occurs(component, mode, function.phases):
                    return f"{quote(component.name)} being {mode} in {quote(function.name)}"
    return ""
