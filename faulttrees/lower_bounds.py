"""A tree that was opened from a train lacks the cut sets beyond that train's search."""

import math
from collections.abc import Iterator, Sequence

from analyses.core.errors import quote
from analyses.core.formatting import probability
from analyses.core.standing import StandingReason
from analyses.projects.studies import Evaluated
from faulttrees.contents import load_all
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.drive.as_fault_tree import LOWER_BOUND, functions_in
from faulttrees.core.drive.results import DriveFunctionResult, DriveTrainResult
from faulttrees.core.results import FaultTreeResult
from faulttrees.core.verdict import highest_judged
from faulttrees.models import DriveTrain
from faulttrees.solving import solve_all


def _growth(tree: FaultTreeDocument, function: DriveFunctionResult) -> float:
    """The most by which the figures that were raised in the tree can multiply the train's bound."""
    return math.prod(
        max(1, getattr(own.model, "probability", 1) / event.probability)
        for event in function.events
        for own in tree.events
        if event.probability and (own.name == event.name or own.name.startswith(f"{event.name} in "))
    )


def left_out(tree: FaultTreeDocument, train: DriveTrainResult) -> float:
    """The most that the missing cut sets can add to a top event."""
    if not train.functions:
        return float(any(gate.label.startswith(LOWER_BOUND) for gate in tree.gates))
    own = functions_in(tree, [each.name for each in train.functions])
    cut_short = [each for each in train.functions if each.common_cause.neglected_at_most and each.name in own]
    return min(1, sum(each.common_cause.neglected_at_most * _growth(tree, each) for each in cut_short))


def _doubt(tree: FaultTreeDocument, result: FaultTreeResult, train: DriveTrainResult) -> str:
    more = left_out(tree, train)
    if not more or highest_judged(tree, result.trees) + more <= (tree.requirement or 0):
        return ""
    if not train.functions:
        return f"The tree is only a lower bound. Analyse {quote(train.name)} again, to learn how much it leaves out."
    return (
        f"The tree is only a lower bound: the cut sets that {quote(train.name)} left out can add up to "
        f"{probability(more)}. Raise its highest order, and open it as a fault tree again."
    )


def undecided_trees(trees: Sequence[Evaluated]) -> Iterator[tuple[int, StandingReason]]:
    """Those that are approved, and might not be with what is left out. One whose train has changed is stale anyway."""
    approved = [entry for entry in trees if entry.evaluation.result.verdict.status == "approved"]
    opened = [(entry, each.on) for entry in approved for each in entry.dependences if not (each.part or each.doubt)]
    trains = solve_all(load_all(DriveTrain.objects.filter(pk__in=[train.pk for _, train in opened]))) if opened else {}
    for entry, train in opened:
        if doubt := _doubt(entry.evaluation.document, entry.evaluation.result, trains[train.pk].evaluation.result):
            yield entry.study.pk, StandingReason(standing="doubtful", sentence=doubt, page=train.get_absolute_url())
