"""From a document to its result."""

from dataclasses import replace
from typing import Any

from analyses.core.work import Progress, Work, unwatched
from faulttrees.core.cut_sets import by_probability
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.event_trees import analyse_event_tree, end_states_of
from faulttrees.core.gaps import gaps_in, gaps_in_logic, logic_of
from faulttrees.core.kernel.budget import Budget, Limits
from faulttrees.core.kernel.enclosure import enclose
from faulttrees.core.live import probabilities_of
from faulttrees.core.model import Model
from faulttrees.core.results import MOST_LISTED, CommonCauseEvent, CutSet, Enclosure, FaultTreeResult, TreeResult
from faulttrees.core.structure import top_gates
from faulttrees.core.trees import analyse_tree
from faulttrees.core.verdict import cautions, incomplete, verdict_of

_MOST_GAPS_TOLD = 100
_OF_THE_LOGIC = ("name", "cut_set_count", "cut_set_count_of_any_order", "cut_sets_by_order", "lists_every_cut_set")
_MOST_LISTED_IN_ALL = 10_000
_STEPS_FOR_OTHER_GATES = 300_000
_TIME_FOR_BOUNDS = 0.2  # of the time limit, on top of it


def fault_tree_work(document: FaultTreeDocument, limits: Limits | None = None) -> Work[FaultTreeResult]:
    """One part, since all its figures come from diagrams that are too large to hand on."""
    return Work(
        [1],
        lambda number, progress: analyse(document, limits, progress).model_dump_json().encode(),
        lambda outputs: FaultTreeResult.model_validate_json(outputs[0]),
    )


def _header(document: FaultTreeDocument) -> dict[str, Any]:
    options = {"max_order": document.options.max_order, "cut_off": document.options.cut_off}
    return {"name": document.name, "mission_time": document.mission_time, **options}


def unfinished(document: FaultTreeDocument) -> FaultTreeResult:
    """Says only what the model lacks, which takes no time."""
    missing = [gap.message for gap in gaps_in(document)]
    return FaultTreeResult(**_header(document), verdict=incomplete(missing), missing=missing[:_MOST_GAPS_TOLD])


def _with_cut_sets(
    result: FaultTreeResult, document: FaultTreeDocument, limits: Limits | None, progress: Progress
) -> FaultTreeResult:
    """Cut sets need the logic alone. Nothing else is kept of the analysis, whose data are stand-ins."""
    logic = logic_of(document).model_copy(update={"event_trees": []})
    if gaps_in_logic(document) or gaps_in(logic):
        return result
    solved = analyse(logic, limits, progress)

    def without_figures(cut_sets: list[CutSet]) -> list[CutSet]:
        return by_probability([CutSet(events=each.events, probability=None) for each in cut_sets])

    trees = [
        TreeResult(
            **{key: getattr(tree, key) for key in _OF_THE_LOGIC},
            cut_sets=without_figures(tree.cut_sets),
            single_points=without_figures(tree.single_points),
        )
        for tree in solved.trees
    ]
    return result.model_copy(update={"trees": trees, "cut_off": 0, "warnings": solved.warnings})


def analyse(
    document: FaultTreeDocument, limits: Limits | None = None, progress: Progress = unwatched
) -> FaultTreeResult:
    if gaps_in(document):
        return _with_cut_sets(unfinished(document), document, limits, progress)

    model, budget, warnings = Model(document), Budget(limits, progress), list[str]()
    tops, solved = top_gates(document), dict[str, TreeResult]()
    most_listed, to_go = (
        min(MOST_LISTED, _MOST_LISTED_IN_ALL // max(len(tops), 1)),
        len(tops) + len(document.event_trees),
    )
    # Small trees first, so that one that is too hard does not take their time.
    for name in sorted(tops, key=lambda name: len(model.logic.gates_under([model.literals[name]]))):
        with budget.stage(0.9 / (to_go - len(solved))):
            solved[name] = analyse_tree(model, name, most_listed, budget, warnings)
    event_trees, sequences = [], []
    for number, event_tree in enumerate(document.event_trees):
        with budget.stage(0.9 / (len(document.event_trees) - number)):
            paths, ends = analyse_event_tree(model, event_tree, budget, warnings)
        event_trees.append(paths)
        sequences += ends

    extra = budget.renewed(replace(budget.limits, seconds=_TIME_FOR_BOUNDS * budget.limits.seconds))
    trees = [_with_enclosure(model, solved[name], extra) for name in tops]
    probabilities = probabilities_of(model, budget.renewed(replace(budget.limits, steps=_STEPS_FOR_OTHER_GATES)))
    of_tops = {model.literals[tree.name]: tree.probability for tree in trees}
    return FaultTreeResult(
        **_header(document),
        verdict=verdict_of(document, trees, sequences),
        trees=trees,
        event_trees=event_trees,
        sequences=sequences,
        end_states=end_states_of(sequences),
        common_cause_events=[
            CommonCauseEvent(name=cause.name, members=list(cause.members), probability=probability)
            for cause, probability in zip(model.causes, model.probabilities.tolist(), strict=True)
            if len(cause.members) > 1
        ],
        probabilities=probabilities | {name: of_tops[each] for name, each in model.literals.items() if each in of_tops},
        warnings=list(dict.fromkeys([*warnings, *cautions(document, trees)])),
    )


def _with_enclosure(model: Model, tree: TreeResult, budget: Budget) -> TreeResult:
    if tree.probability is None and (
        bounds := enclose(model.logic, model.literals[tree.name], model.probabilities, budget)
    ):
        return tree.model_copy(update={"enclosure": Enclosure(lower=bounds[0], upper=bounds[1])})
    return tree
