"""Fault trees and drive trains as kinds of study, and as parts of an archive."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from django.db.models import F, Q
from pydantic import JsonValue

from analyses.core.errors import Refused
from analyses.core.fields import Input, Name, NonNegative, Positive, Text
from analyses.core.kinds import AnyEvaluation
from analyses.core.standing import StandingReason
from analyses.core.validation import validate
from analyses.files.archive.format import Part
from analyses.projects.models import Project
from analyses.projects.studies import Evaluated, StudyKind
from faulttrees.choices import compare_trains
from faulttrees.contents import load_all
from faulttrees.core.failure_data import FailureModel, Probability
from faulttrees.event_data import data_faults
from faulttrees.lower_bounds import undecided_trees
from faulttrees.models import STUDY_MODELS, EventData, EventLink, LibraryEntry, ListedStudy
from faulttrees.services.items import create_listed_study
from faulttrees.shared_grounds import dependent_approvals, mark_dependent_events
from faulttrees.solvers import TRAIN_SOLVER, TREE_SOLVER
from faulttrees.solving import Solver, solve_all
from faulttrees.superseded import superseded_tables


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


def _objections(trees: Sequence[Evaluated]) -> Iterator[tuple[int, StandingReason]]:
    yield from undecided_trees(trees)
    yield from dependent_approvals(trees)
    yield from superseded_tables(trees)


FAULT_TREE_STUDY = _study_kind(
    TREE_SOLVER, "New fault tree or event tree", objections=_objections, remarks=mark_dependent_events
)
DRIVE_TRAIN_STUDY = _study_kind(TRAIN_SOLVER, "New drive train", compare=compare_trains)


class _AcceptedFigures(Input):
    probability: Probability
    hours: NonNegative
    over_time: bool = False
    typed_period: Positive | None = None
    model: FailureModel | None = None
    basis: Text = ""


def _link_faults(project: Project) -> Iterator[str]:
    links = EventLink.objects.filter(event__study__concept__project=project)
    if links.exclude(Q(failure_mode=None) | Q(failure_mode__worksheet=F("source"))):
        yield "A link names a failure mode of another worksheet."
    for link in links.filter(failure_mode=None):
        try:
            validate(_AcceptedFigures, link.accepted)
        except Refused:
            yield "A link to a study needs the probability and the hours that were accepted, and a whole model if any."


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
