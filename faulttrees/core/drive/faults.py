"""Modelling errors: what keeps a train from working although nothing has failed."""

from collections.abc import Iterator

from analyses.core.errors import Problem, Refused, quote
from analyses.core.formatting import listed
from analyses.core.kinds import Outcome
from faulttrees.core.drive.document import DriveFunction, DriveTrainDocument
from faulttrees.core.drive.equations import RowSpace, load_paths, transmission

_SHORTEST_CYCLE_H = 1e-9  # unavailability and cost divide by it


class DriveFault(Outcome):
    """With the components and nodes to mark on the schematic."""

    message: str
    function: str | None = None
    components: list[str] = []
    nodes: list[str] = []


def quoted(names: list[str]) -> str:
    return listed([quote(name) for name in names])


def faults_in(document: DriveTrainDocument) -> list[DriveFault]:
    faults = [DriveFault(message=message) for message in _lacks(document)]
    if not document.components:
        return faults
    gearing, nodes = transmission(document.components), document.nodes()
    paths = {by: load_paths(document.components, by) for by in {each.carried_by for each in document.functions}}
    for function in document.functions:
        load = function.load_node
        if load not in nodes:
            message = f"The load of {quote(function.name)} is at {quote(load)}, and no component is joined to that."
            faults.append(DriveFault(message=message, function=function.name, nodes=[load]))
        elif locking := list(gearing.reactions(load)):
            faults += [_locked(document, function, locking)] * all(load not in each.nodes[:1] for each in faults)
        elif not paths[function.carried_by].holds(load):
            faults.append(_loose(document, function, paths[function.carried_by]))
    return faults


def refuse_faults(document: DriveTrainDocument) -> None:
    places = {each.name: ("functions", index, "load_node") for index, each in enumerate(document.functions)}
    if faults := faults_in(document):
        raise Refused(Problem(each.message, places.get(each.function or "", ())) for each in faults)


def _lacks(document: DriveTrainDocument) -> Iterator[str]:
    if not document.components:
        yield "The train has no components yet. Begin with a motor."
    if not document.functions:
        yield "The train has no functions yet. Say what it must do, such as hold or close."
    if document.cycle_h < _SHORTEST_CYCLE_H:
        yield "The cycle has no length yet. Give its hours at rest and in action."


def _locked(document: DriveTrainDocument, function: DriveFunction, locking: list[str]) -> DriveFault:
    """Also for a load that is only held: the jam would pass for a brake that never fails."""
    loop = [each for each in document.components if each.name in locking]
    # What merely leads from the loop to the load has a node that no other part of it shares.
    while ends := [
        each for each in loop if any(sum(node in other.nodes for other in loop) == 1 for node in each.nodes)
    ]:
        loop = [each for each in loop if each not in ends]
    names = [each.name for each in loop] or locking
    message = (
        f"The train is locked, so {quote(function.load_node)} cannot move: the ratios of {quoted(names)} conflict. "
        "Every way round a loop must give exactly the same ratio."
    )
    return DriveFault(message=message, function=function.name, components=names, nodes=[function.load_node])


def _loose(document: DriveTrainDocument, function: DriveFunction, paths: RowSpace) -> DriveFault:
    load, touching = function.load_node, document.nodes()
    piece = document.joined_to(load)
    loose = [node for node in piece if not paths.holds(node)]
    ends = [node for node in loose[1:] if sum(len(each.nodes) > 1 for each in touching[node]) == 1]
    carrier = "motor" if function.carried_by == "motors" else "brake or valve"
    if any(each.traits.carries == function.carried_by for node in piece for each in touching[node]):
        cause = f"{quoted(ends or loose)} can run free. A differential or a junction carries a load only while "
        cause += f"both of its other sides are held by a {carrier}."
    else:
        cause = f"no {carrier} is joined to it." + f" The train ends at {quoted(ends)}." * bool(ends)
    return DriveFault(
        message=f"Nothing holds the load at {quote(load)} in {quote(function.name)}: {cause}",
        function=function.name,
        components=list(dict.fromkeys(each.name for node in ends or [load] for each in touching[node])),
        nodes=[load, *ends],
    )
