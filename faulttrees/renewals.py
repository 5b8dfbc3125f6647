"""Drive trains and fault trees as they would be with all that they rest on taken as it is now."""

from typing import Any

from analyses.core.validation import validate
from analyses.projects.models import Study
from analyses.projects.standings import Ahead, evaluate_studies
from analyses.projects.studies import Evaluated
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.drive.as_fault_tree import fault_tree_of, functions_in
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.event_data import outdated_events
from faulttrees.links import model_in, states_of
from faulttrees.lower_bounds import left_out
from faulttrees.models import EventLink
from faulttrees.origins import outdated_components, taken_over


def renewed_train(entry: Evaluated, ahead: Ahead) -> DriveTrainDocument | None:
    figures = {own.name: taken_over(own, given) for own, given in outdated_components([entry.study.pk])}
    if not all(each["library"] for each in figures.values()):
        return None
    content = entry.evaluation.document.model_dump(mode="json")
    content["components"] = [each | figures.get(each["name"], {}) for each in content["components"]]
    return validate(DriveTrainDocument, content)


def renewed_tree(entry: Evaluated, ahead: Ahead) -> FaultTreeDocument | None:
    tree, changes = entry.evaluation.document, dict[str, Any]()
    if entry.evaluation.result.dependent_events:  # a product of their probabilities foresees no approval
        return None
    for train in (each.on for each in entry.dependences if each.part is None):
        if not (opened := _opened_again(tree, train, ahead)):
            return None
        changes |= {event.name: event.model_dump(mode="json", include={"model"}) for event in opened.events}
    states = states_of(EventLink.objects.filter(event__study=entry.study.pk))
    sources = evaluate_studies({state.link.source for state in states if not state.link.failure_mode})
    if not all(each.evaluation.standing.is_current for each in sources):  # their figures are about to change
        return None
    for state in states:
        if isinstance(state.offer, dict) and not state.link.failure_mode:
            changes[state.link.event.name] = {"model": model_in(state.offer)}
        elif state.doubt:
            return None
    for following in outdated_events(entry.study.pk):
        if not (figures := following.renewed()):
            return None
        changes[following.data.event.name] = figures
    content = tree.model_dump(mode="json")
    content["events"] = [each | changes.get(each["name"], {}) for each in content["events"]]
    return validate(FaultTreeDocument, content)


def _opened_again(tree: FaultTreeDocument, train: Study, ahead: Ahead) -> FaultTreeDocument | None:
    """Only while the train gives the tree's very logic and requirement, so that nothing but figures is replaced."""
    if train.deleted_at or train.concept.deleted_at or not (future := ahead(train)):
        return None
    if left_out(tree, future.result):  # a lower bound foresees no approval
        return None
    functions = functions_in(tree, [each.name for each in future.document.functions])
    opened = fault_tree_of(future.document, future.result, functions[0] if len(functions) == 1 else "")
    is_alike = _logic(opened) == _logic(tree) and opened.requirement in (None, tree.requirement)
    return opened if is_alike else None


def _logic(tree: FaultTreeDocument) -> dict[str, Any]:
    return {gate.name: (gate.type, gate.k, set(gate.inputs)) for gate in tree.gates}
