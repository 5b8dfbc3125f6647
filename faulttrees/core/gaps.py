"""What a model under construction still lacks. While it lacks anything, it has no probabilities."""

import math
from collections.abc import Iterator

from analyses.core.errors import Path, Problem, quote
from analyses.core.formatting import counted
from faulttrees.core.document import FAILURE, SUCCESS, BasicEvent, CommonCauseGroup, EventTree, FaultTreeDocument, Gate
from faulttrees.core.failure_data import FixedProbability, main_figure
from faulttrees.core.periods import period_gap
from faulttrees.core.structure import names_in_use, top_gates

MAX_TOP_GATES = 1_000

_ROUNDED_FACTORS = 1e-3


def gaps_in(document: FaultTreeDocument) -> list[Problem]:
    """Each message is a sentence that names its subject, and each path leads to the row."""
    gaps = []
    if not document.gates and (not document.event_trees or document.requirement is not None):
        gaps.append(Problem("There is no gate yet. Add the top event.", ("gates",)))
    if (tops := len(top_gates(document))) > MAX_TOP_GATES:
        gaps.append(Problem(f"There are {tops:,} top gates. Join them into at most {MAX_TOP_GATES:,}.", ("gates",)))
    for index, gate in enumerate(document.gates):
        if lack := gate_gap(gate):
            gaps.append(Problem(f"The gate {quote(gate.name)} {lack}.", ("gates", index)))
    used, events = names_in_use(document), {event.name: event for event in document.events}
    for index, event in enumerate(document.events):
        if event.name in used and (lack := _event_gap(event, document.mission_time)):
            gaps.append(Problem(f"The event {quote(event.name)} {lack}.", ("events", index)))
    for index, group in enumerate(document.common_cause_groups if document.options.common_cause else []):
        if lack := group_gap(group, events):
            gaps.append(Problem(f"The common-cause group {quote(group.name)} {lack}.", ("common_cause_groups", index)))
    for index, tree in enumerate(document.event_trees):
        gaps += event_tree_gaps(tree, ("event_trees", index))
    return [*gaps, *_unlike_sharers(document)]


def logic_of(document: FaultTreeDocument) -> FaultTreeDocument:
    """With the same stand-in for every event's data, so that the shortest cut sets rank first."""
    data = {"model": FixedProbability(probability=0.5), "uncertainty": None}
    options = document.options.model_copy(update={"cut_off": 0})
    events = [event.model_copy(update=data) for event in document.events]
    return document.model_copy(update={"events": events, "options": options})


def gaps_in_logic(document: FaultTreeDocument) -> list[Problem]:
    """Those that remain when the events' data are left aside."""
    lack_data = any(_event_gap(event, document.mission_time) for event in document.events)
    return gaps_in(logic_of(document) if lack_data else document)


def _event_gap(event: BasicEvent, mission_time: float) -> str:
    return period_gap(event.model, mission_time) if event.model else "has no probability or rate"


def gate_gap(gate: Gate) -> str:
    if not gate.inputs:
        return "has no inputs"
    if gate.type == "xor" and len(gate.inputs) < 2:
        return "needs a second input"
    if gate.type == "atleast" and gate.k is None:
        return "does not say how many of its inputs must occur"
    if gate.k and gate.k > len(gate.inputs):
        return f"needs at least {gate.k} of its inputs to occur, and has only {len(gate.inputs)}"
    return ""


def group_gap(group: CommonCauseGroup, events: dict[str, BasicEvent]) -> str:
    size = len(group.members)
    if size < 2:
        return "needs at least two members"
    wanted = {"beta-factor": 1, "mgl": size - 1}.get(group.model, size)
    if len(group.factors) != wanted:
        return f"needs {counted(wanted, 'factor')} for its {size} members, and has {len(group.factors)}"
    if group.model == "phi-factor" and not math.isclose(sum(group.factors), 1, abs_tol=_ROUNDED_FACTORS):
        return f"needs factors that add up to 1, not to {sum(group.factors):.4g}"
    if group.model == "alpha-factor" and not any(group.factors):
        return "needs a factor above 0"
    first, *others = (events[name] for name in group.members)
    for other in others:
        if (other.model, other.uncertainty) != (first.model, first.uncertainty):
            return f"needs the same data for all its members; {quote(first.name)} and {quote(other.name)} differ"
    return "" if first.model else "needs data for its members"


def event_tree_gaps(tree: EventTree, place: Path = ()) -> Iterator[Problem]:
    within = f"In the event tree {quote(tree.name)},"
    if not tree.paths:
        yield Problem(f"The event tree {quote(tree.name)} has no paths.", place)
    followed = {step.event for path in tree.paths for step in path.steps if not step.is_given}
    for index, event in enumerate(tree.functional_events):
        if event.name in followed and not event.is_given:
            message = f"{within} {quote(event.name)} has no probability or gate."
            yield Problem(message, (*place, "functional_events", index))
    trails = [tuple(step.state for step in path.steps) for path in tree.paths]
    taken = {trail[: length + 1] for trail in trails for length in range(len(trail))}
    for number, (path, trail) in enumerate(zip(tree.paths, trails, strict=True)):
        if not path.end_state:
            yield Problem(f"{within} path {number + 1} has no end state.", (*place, "paths", number))
        for index, step in enumerate(path.steps):
            other = (*trail[:index], FAILURE if step.state == SUCCESS else SUCCESS)
            if step.event and not step.is_given and other not in taken:
                taken.add(other)
                message = f"{within} no path parts from path {number + 1} for the {other[-1]} of {quote(step.event)}."
                yield Problem(message, (*place, "paths", number))


def _unlike_sharers(document: FaultTreeDocument) -> Iterator[Problem]:
    firsts: dict[str, tuple[str, object]] = {}
    for index, event in enumerate(document.events):
        if event.model and (given := event.uncertainty) and given.shared:
            form = given, main_figure(event.model) if given.distribution == "beta" else None
            first, its_form = firsts.setdefault(given.shared, (event.name, form))
            if form != its_form:
                both = f"{quote(first)} and {quote(event.name)} share the uncertainty {quote(given.shared)}"
                yield Problem(f"{both}, and so need the same distribution.", ("events", index))
