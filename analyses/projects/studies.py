"""The interface that each kind of study plugs into. Overviews, import, export and reports need nothing more."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from analyses.accounts.models import User
from analyses.core.blocks import Block
from analyses.core.kinds import DocumentKind, Evaluation, Headline
from analyses.projects.access import visible
from analyses.projects.models import Project, Study


@dataclass(frozen=True)
class Evaluated:
    study: Study
    evaluation: Evaluation

    @cached_property
    def headline(self) -> Headline:
        return self.evaluation.headline()


@dataclass(frozen=True)
class StudyKind:
    document_kind: DocumentKind[Any, Any]
    documents: Callable[[Sequence[int]], Mapping[int, Any]]  # by study id, in a fixed number of queries
    create: Callable[..., Study]  # takes concept, actor and document
    compare: Callable[[Sequence[Evaluated]], list[Block]]  # across concepts, for the report
    new_route: str  # the page that makes one; takes a concept's id
    new_label: str


STUDY_KINDS: dict[str, StudyKind] = {}


def register(kind: StudyKind) -> None:
    STUDY_KINDS[kind.document_kind.name] = kind


def evaluate_studies(studies: Iterable[Study]) -> list[Evaluated]:
    wanted = list(studies)
    evaluations: dict[int, Evaluation] = {}
    for name, kind in STUDY_KINDS.items():
        documents = kind.documents([study.pk for study in wanted if study.kind == name])
        evaluations |= {pk: kind.document_kind.run(document) for pk, document in documents.items()}
    return [Evaluated(study, evaluations[study.pk]) for study in wanted]


def evaluate_project(project: Project, user: User) -> list[Evaluated]:
    studies = visible(Study, user).filter(concept__project=project).select_related("concept", "parent")
    return evaluate_studies(studies.order_by("concept", "id"))
