"""Exact figures within a small budget, for a page that is drawn again after each edit."""

from faulttrees.core.document import EventTree, FaultTreeDocument
from faulttrees.core.event_trees import analyse_event_tree
from faulttrees.core.gaps import event_tree_gaps
from faulttrees.core.kernel.budget import Budget, Limits
from faulttrees.core.kernel.diagram import partial_diagram_of
from faulttrees.core.model import Model
from faulttrees.core.results import EventTreeResult, SequenceResult

QUICK = Limits(megabytes=100, seconds=5, steps=100_000, may_compile=False)


def quick_probabilities(document: FaultTreeDocument, limits: Limits = QUICK) -> dict[str, float | None]:
    """For every gate, event and house event. None where it is too hard, or rests on something unfinished."""
    return probabilities_of(Model(document), Budget(limits))


def probabilities_of(model: Model, budget: Budget) -> dict[str, float | None]:
    diagram, _ = partial_diagram_of(model.logic, list(model.literals.values()), budget)
    values = diagram.values(model.probabilities[diagram.events], budget)
    edges, document = dict(zip(model.literals, diagram.roots, strict=True)), model.document
    return {
        row.name: None if (edge := edges.get(row.name)) is None else min(float(values[edge]), 1.0)
        for row in [*document.gates, *document.events, *document.house_events]
    }


def quick_event_tree(
    document: FaultTreeDocument, tree: EventTree, limits: Limits = QUICK
) -> tuple[EventTreeResult, list[SequenceResult], list[str]] | None:
    """Its paths, its end states and its warnings. None while it, or a gate that it uses, is unfinished."""
    model, warnings = Model(document), list[str]()
    gates = {each.gate for each in [*tree.functional_events, *(step for path in tree.paths for step in path.steps)]}
    if any(event_tree_gaps(tree)) or any(gate not in model.literals for gate in gates if gate):
        return None
    return *analyse_event_tree(model, tree, Budget(limits), warnings, with_uncertainty=False), warnings
