"""Fault trees and drive trains as kinds of study, and as parts of an archive."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from django.db.models import F, Q
from pydantic import JsonValue

from analyses.core.blocks import Block
from analyses.core.errors import quote
from analyses.core.fields import Name
from analyses.core.formatting import listed
from analyses.core.kinds import AnyEvaluation
from analyses.core.pairing import Pairable, pair_up
from analyses.files.archive.format import Part
from analyses.projects.models import Project
from analyses.projects.studies import Evaluated, StudyKind
from faulttrees.contents import load_all
from faulttrees.core.drive.choosing import Candidate, DriveChoice, choose
from faulttrees.core.drive.choosing_report import choice_blocks
from faulttrees.event_data import data_faults
from faulttrees.lower_bounds import undecided_trees
from faulttrees.models import STUDY_MODELS, EventData, EventLink, LibraryEntry, ListedStudy
from faulttrees.services.items import create_listed_study
from faulttrees.solvers import TRAIN_SOLVER, TREE_SOLVER
from faulttrees.solving import Solver, solve_all


def _evaluations(model: type[ListedStudy], ids: Sequence[int]) -> dict[int, AnyEvaluation]:
    solved = solve_all(load_all(model._default_manager.filter(pk__in=ids)))
    return {pk: each.evaluation for pk, each in solved.items()}


def _study_kind(solver: Solver, new_label: str, **more: Any) -> StudyKind:
    name, model = solver.kind.name, STUDY_MODELS[solver.kind.name]
    return StudyKind(
        name=name,
        document_kinds=[solver.kind],
        evaluations=partial(_evaluations, model),
        create=partial(create_listed_study, model),
        new_route=f"{name}-new",
        new_label=new_label,
        row_model=model.item_models()[0],
        preview=solver.preview,
        **more,
    )


FAULT_TREE_STUDY = _study_kind(TREE_SOLVER, "New fault tree or event tree", objections=undecided_trees)


def choice_among(studies: Sequence[Evaluated]) -> DriveChoice | None:
    """None with fewer than two drive trains."""
    trains = [each for each in studies if each.study.kind == TRAIN_SOLVER.kind.name]
    counts = Counter(each.study.concept_id for each in trains)
    candidates = [
        Candidate(
            each.study.concept.name + f": {each.study.name}" * (counts[each.study.concept_id] > 1),
            each.evaluation.document,
            each.evaluation.result,
            each.study.pk,
            each.evaluation.standing,
        )
        for each in trains
    ]
    if not candidates[1:]:
        return None
    choice = choose(candidates, _several_purposes(trains))
    if choice.best is None:
        return choice
    return choice.model_copy(update={"detail": choice.detail + _failures_elsewhere(trains[choice.best], studies)})


def _failures_elsewhere(best: Evaluated, studies: Sequence[Evaluated]) -> str:
    """The best train does not make its concept pass."""
    own = [each for each in studies if each.study.concept_id == best.study.concept_id]
    failing = [each for each in own if each.headline.verdict.status == "not-approved"]
    names = [quote(each.study.name) for each in failing if each.study.kind != best.study.kind]
    return f" {best.study.concept.name} is not approved in {listed(names)}." if names else ""


def _several_purposes(trains: Sequence[Evaluated]) -> str:
    """Where the concepts each have a hoist and a winch, the cheapest of all the trains is no concept's cost."""
    groups = pair_up([Pairable(each.study.concept.name, each.study.name) for each in trains])
    recurring = [group for group in groups if group[1:]]
    concepts = Counter(trains[at].study.concept_id for group in recurring for at in group)
    if max(concepts.values(), default=0) < 2:
        return ""
    names = listed([quote(trains[group[0]].study.name) for group in recurring], 3)
    return f"the concepts each have several trains, {names}, which are no alternatives to each other"


def _compare_trains(studies: Sequence[Evaluated]) -> list[Block]:
    return choice_blocks(choice) if (choice := choice_among(studies)) else []


DRIVE_TRAIN_STUDY = _study_kind(TRAIN_SOLVER, "New drive train", compare=_compare_trains)


def _link_faults(project: Project) -> Iterator[str]:
    links = EventLink.objects.filter(event__study__concept__project=project)
    if links.exclude(Q(failure_mode=None) | Q(failure_mode__worksheet=F("source"))):
        yield "A link names a failure mode of another worksheet."
    for link in links.filter(failure_mode=None):
        if not all(isinstance(link.accepted.get(key), int | float) for key in ("probability", "hours")):
            yield "A link to a gearbox needs the probability and the hours that were accepted."


def _archived() -> Iterator[tuple[str, Part]]:
    content = {"content": dict[str, JsonValue]}
    for name, model in STUDY_MODELS.items():
        yield f"{name.replace('-', '_')}s", Part(model, "concept__project", shapes=content)
        for item in model.item_models():
            shapes = {**content, "was_in": list[tuple[str, Name]]}
            key = str(item._meta.verbose_name_plural).replace(" ", "_").replace("-", "_")
            yield key, Part(item, "study__concept__project", shapes=shapes)
    yield "library_entries", Part(LibraryEntry, "project", shapes=content)
    shapes = {"accepted": dict[str, JsonValue]}
    yield "event_links", Part(EventLink, "event__study__concept__project", shapes=shapes, faults=_link_faults)
    yield "event_data", Part(EventData, "entry__project", shapes=shapes, faults=data_faults)


ARCHIVED = dict(_archived())
