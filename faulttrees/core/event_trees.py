"""Event trees. A path's gates are solved together, so that the events they share count once."""

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from analyses.core.errors import quote
from analyses.core.formatting import told_apart
from faulttrees.core.document import EventTree
from faulttrees.core.forks import trunk_of
from faulttrees.core.kernel.budget import Budget
from faulttrees.core.kernel.diagram import diagram_of
from faulttrees.core.kernel.table import Floats
from faulttrees.core.logic.graph import TRUE
from faulttrees.core.model import Model
from faulttrees.core.results import EndState, EventTreeResult, PathResult, SampledSpread, SequenceResult
from faulttrees.core.sampling import sample, spread_of
from faulttrees.core.trees import within_limits


@dataclass(frozen=True)
class _Term:
    """A fixed factor times the probability of a literal."""

    factor: float
    literal: int


def _path_terms(model: Model, tree: EventTree) -> list[_Term]:
    terms, waiting = {}, [(trunk_of(tree), _Term(1, TRUE), dict[str, bool]())]
    while waiting:
        branch, term, houses = waiting.pop()
        step, houses = branch.step, houses | branch.step.house_events
        if step.gate:
            condition = model.literal_with(step.gate, houses) ^ step.negated
            term = _Term(term.factor, model.logic.all_of([term.literal, condition]))
        elif step.probability is not None:
            term = _Term(term.factor * step.probability, term.literal)
        if branch.path is not None:
            terms[branch.path] = term
        waiting += [(onward, term, houses) for onward in branch.branches]
    return [terms[number] for number in range(len(tree.paths))]


def _end_state_terms(model: Model, tree: EventTree, paths: list[_Term]) -> dict[str, list[_Term]]:
    """Paths of gates alone are united, not added: the same if they exclude each other, and right if they do not."""
    ends = defaultdict(list)
    for path, term in zip(tree.paths, paths, strict=True):
        ends[path.end_state].append(term)
    for name, terms in ends.items():
        if all(term.factor == 1 for term in terms):
            ends[name] = [_Term(1, model.logic.any_of(term.literal for term in terms))]
    return ends


def analyse_event_tree(
    model: Model, tree: EventTree, budget: Budget, warnings: list[str], *, with_uncertainty: bool = True
) -> tuple[EventTreeResult, list[SequenceResult]]:
    paths = _path_terms(model, tree)
    ends = _end_state_terms(model, tree, paths)
    literals = dict.fromkeys(term.literal for terms in (paths, *ends.values()) for term in terms)
    rows = {literal: row for row, literal in enumerate(literals)}

    def total(terms: list[_Term], values: Floats) -> Floats:
        return np.sum([term.factor * values[rows[term.literal]] for term in terms], axis=0)  # type: ignore[no-any-return]

    values, spreads = None, dict[str, SampledSpread]()
    with within_limits(f"The end states of {quote(tree.name)}", warnings):
        diagram = diagram_of(model.logic, list(rows), budget)
        values = diagram.probabilities(model.probabilities[diagram.events, None], budget)[:, 0]
        if not math.isclose(whole := float(total(paths, values)), 1, rel_tol=1e-6):
            warnings.append(f"The paths of {quote(tree.name)} add up to {told_apart(whole, 1)[0]}, not to 1.")
        with within_limits(f"The uncertainty of {quote(tree.name)}", warnings), budget.holding(diagram.size):
            if with_uncertainty and (samples := sample(model, diagram, budget)):
                spreads = {name: spread_of(total(terms, samples.rows)) for name, terms in ends.items()}
                warnings += samples.warnings

    def figures(terms: list[_Term]) -> tuple[float | None, float | None]:
        if values is None:
            return None, None
        probability = float(total(terms, values))
        return probability, None if tree.frequency is None else tree.frequency * probability

    path_results, sequences = [], []
    for path, term in zip(tree.paths, paths, strict=True):
        probability, frequency = figures([term])
        path_results.append(PathResult(end_state=path.end_state, probability=probability, frequency=frequency))
    for name, terms in ends.items():
        probability, frequency = figures(terms)
        sequences.append(
            SequenceResult(
                name=name,
                event_tree=tree.name,
                probability=probability,
                frequency=frequency,
                uncertainty=spreads.get(name),
            )
        )
    return EventTreeResult(name=tree.name, paths=path_results), sequences


def end_states_of(sequences: list[SequenceResult]) -> list[EndState]:
    frequencies = defaultdict(list)
    for sequence in sequences:
        frequencies[sequence.name].append(sequence.frequency)
    return [
        EndState(name=name, frequency=None if None in each else math.fsum(filter(None, each)))
        for name, each in frequencies.items()
    ]
