"""Events whose figures rest on the same uncertain things, and the cut sets in which they meet.

A cut set's probability is a product, which is too low for events that are high or low together.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import combinations

from analyses.core.errors import quote
from analyses.core.formatting import counted, listed, probability
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.results import CutSet, DependentEvents, FaultTreeResult, TreeResult
from faulttrees.core.structure import gates_bottom_up, has_negation
from faulttrees.core.verdict import highest_judged

Grounds = Mapping[str, Collection[str]]  # by what is shared, in words: the events that rest on it


def _lists_all(tree: TreeResult) -> bool:
    return len(tree.cut_sets) == tree.cut_set_count_of_any_order


def _meeting(result: FaultTreeResult, cut_set: CutSet, events: Collection[str]) -> set[str]:
    """Those of the events that fail in it, if two do so apart from each other."""
    members = {each.name: each.members for each in result.common_cause_events}
    apart = [own for name in cut_set.events if (own := set(members.get(name, [name])).intersection(events))]
    return set().union(*apart) if apart[1:] else set()


def _joined(inputs: list[set[str]]) -> set[str]:
    """The events that are under one input, while another of them is under another."""
    pairs = combinations([each for each in inputs if each], 2)
    return {name for one, other in pairs if len(one | other) > 1 for name in one | other}


def _gates_on_paths(document: FaultTreeDocument) -> Iterator[list[str]]:
    for tree in document.event_trees:
        usual = {each.name: each.gate for each in tree.functional_events}
        for path in tree.paths:
            gates = [step.gate if step.is_given else usual.get(step.event) for step in path.steps]
            yield [gate for gate in gates if gate]


def _may_meet(document: FaultTreeDocument, tops: list[str], events: Collection[str]) -> set[str]:
    """By the logic alone: under these top gates, or on a path of an event tree."""
    under, found = defaultdict(set, {name: {name} for name in events}), set[str]()
    for gate in gates_bottom_up(document):
        under[gate.name] = set().union(*(under[name] for name in gate.inputs))
    paths = list(_gates_on_paths(document))
    for top in {*tops, *(name for path in paths for name in path)}:
        is_negated = has_negation(document, top)
        for gate in (each for each in gates_bottom_up(document, [top]) if is_negated or each.type != "or"):
            found |= _joined([under[name] for name in gate.inputs])
    return found.union(*(_joined([under[name] for name in path]) for path in paths))


def _found(document: FaultTreeDocument, result: FaultTreeResult, grounds: Grounds) -> Iterator[DependentEvents]:
    shared: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for ground, events in grounds.items():
        shared[tuple(sorted(events))].append(ground)
    unlisted = [tree.name for tree in result.trees if not _lists_all(tree)]
    for events, words in shared.items():
        met = [found for tree in result.trees for each in tree.cut_sets if (found := _meeting(result, each, events))]
        if names := _may_meet(document, unlisted, events).union(*met):
            yield DependentEvents(events=sorted(names), shared=words, cut_sets=len(met))


def _warning(found: DependentEvents) -> str:
    where = f"They meet in {counted(found.cut_sets, 'listed cut set')}"
    if not found.cut_sets:
        where = "They can meet in a cut set that is not listed, or on a path of an event tree"
    return (
        f"{listed(list(map(quote, found.events)), 6)} are not independent, since they rest on {listed(found.shared)}. "
        f"{where}. The figures multiply their probabilities, and so can be far too low."
    )


def with_dependent_events(document: FaultTreeDocument, result: FaultTreeResult, grounds: Grounds) -> FaultTreeResult:
    """Marks the cut sets and warns. No figure changes."""
    if not (found := list(_found(document, result, grounds))):
        return result

    def marked(cut_set: CutSet) -> CutSet:
        is_dependent = any(_meeting(result, cut_set, each.events) for each in found)
        return cut_set.model_copy(update={"is_dependent": is_dependent})

    trees = [tree.model_copy(update={"cut_sets": list(map(marked, tree.cut_sets))}) for tree in result.trees]
    warnings = [*map(_warning, found), *result.warnings]
    return result.model_copy(update={"trees": trees, "dependent_events": found, "warnings": warnings})


def _most_added(result: FaultTreeResult, tree: TreeResult, dependent: set[str]) -> float:
    """However they depend on each other, events occur together no more often than the rarest of them."""
    chances = {each.name: each.probability for each in tree.importance}
    members = {each.name: each.members for each in result.common_cause_events}
    added = 0.0
    for cut_set in (each for each in tree.cut_sets if each.is_dependent):
        tied = [name for name in cut_set.events if dependent.intersection(members.get(name, [name]))]
        others = math.prod(chances[name] for name in cut_set.events if name not in tied)
        added += others * min(chances[name] for name in tied)
    return added


def doubt_of_dependence(document: FaultTreeDocument, result: FaultTreeResult) -> str:
    """Of an approved tree that might not be approved if its dependent events failed together."""
    if result.verdict.status != "approved" or not result.dependent_events:
        return ""
    dependent, names = {name for each in result.dependent_events for name in each.events}, set[str]()
    most = 0.0
    for tree in (each for each in result.trees if document.top in (None, each.name)):
        if _lists_all(tree):
            most = max(most, _most_added(result, tree, dependent))
        else:
            names |= _may_meet(document.model_copy(update={"event_trees": []}), [tree.name], dependent)
    if names:  # no cut set with one of them is more probable than that event
        most = max(most, sum(result.probabilities.get(name) or 0 for name in names))
    if (highest := highest_judged(document, result.trees) + most) <= (document.requirement or 0):
        return ""
    return (
        f"The verdict takes {listed(list(map(quote, sorted(dependent))), 6)} as independent. If they fail together, "
        f"the top event's probability can reach {probability(min(highest, 1))}. Take credit for only one of them, or "
        "analyse their joint failure in one table."
    )
