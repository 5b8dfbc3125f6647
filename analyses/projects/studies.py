"""The interface that each kind of study plugs into. Overviews, import, export, reports and revisions need no more."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from analyses.accounts.models import User
from analyses.core.blocks import Block
from analyses.core.formatting import listed
from analyses.core.kinds import AnyEvaluation, DocumentKind, Headline
from analyses.core.scorecard import Scorecard, scorecard_of
from analyses.core.standing import ResultStanding, StandingReason
from analyses.projects.access import visible
from analyses.projects.journal import Journal
from analyses.projects.models import Concept, Project, Study
from analyses.projects.records import Record


@dataclass(frozen=True)
class Evaluated:
    study: Study
    evaluation: AnyEvaluation

    @cached_property
    def headline(self) -> Headline:
        return self.evaluation.headline()


def _whole_document(entry: Evaluated) -> dict[str, Any]:
    return dict(entry.evaluation.document.model_dump(mode="json"))


@dataclass(frozen=True)
class StudyKind:
    name: str
    document_kinds: Sequence[DocumentKind[Any, Any]]  # what it can be made from
    evaluations: Callable[[Sequence[int]], Mapping[int, AnyEvaluation]]  # by study id
    create: Callable[..., Study]  # takes concept, actor and document
    new_route: str  # the page that makes one; takes a concept's id
    new_label: str
    compare: Callable[[Sequence[Evaluated]], list[Block]] = lambda studies: []  # across concepts
    row_model: type[Record] | None = None  # its rows, which tell how large its report is
    # For a kind whose evaluations leave out bulky data: what a revision freezes, and what an export writes.
    inputs: Callable[[Evaluated], dict[str, Any]] = _whole_document
    exported: Callable[[Evaluated], AnyEvaluation] = lambda entry: entry.evaluation
    # For a heavy kind: what can be said of a document at once.
    preview: Callable[[Any], AnyEvaluation] | None = None
    # For a kind that other studies can take a figure from: that of a study's id, within so many hours.
    failure_probability: Callable[[int, float], float | None] | None = None


@dataclass(frozen=True)
class Dependence:
    """Something in one study rests on another, or on data of the project."""

    study: int
    part: int | None  # such as a row; None for the study's own values
    subject: str
    on: Any  # a study, or another record with a name and a page
    basis: str
    doubt: str = ""  # why the two no longer agree; it follows the subject in a sentence
    review: str = ""  # the page where a doubt is settled
    is_unfit: bool = False  # the doubt is that the two may not be combined, and not that one has changed


STUDY_KINDS: dict[str, StudyKind] = {}
# Each gives the dependences of the studies with these ids.
DEPENDENCES: list[Callable[[Sequence[int]], Iterable[Dependence]]] = []
# Each is told of a study that has taken over another's values, with the id of each part's counterpart.
INHERITORS: list[Callable[[Journal, Study, Study, Mapping[int, int]], None]] = []


def register(kind: StudyKind) -> None:
    STUDY_KINDS[kind.name] = kind


def _kinds_of(document: Any) -> tuple[StudyKind, DocumentKind[Any, Any]]:
    pairs = ((kind, each) for kind in STUDY_KINDS.values() for each in kind.document_kinds)
    return next(pair for pair in pairs if type(document) is pair[1].document)


def create_study(*, concept: Concept, actor: User, document: Any) -> Study:
    return _kinds_of(document)[0].create(concept=concept, actor=actor, document=document)


def preview_of(document: Any) -> AnyEvaluation:
    kind, document_kind = _kinds_of(document)
    return (kind.preview or document_kind.run)(document)


def dependences_of(ids: Sequence[int]) -> list[Dependence]:
    return [dependence for find in DEPENDENCES for dependence in find(ids)]


def doubts_with_pages(dependences: Iterable[Dependence]) -> list[tuple[str, str]]:
    subjects: dict[tuple[str, str], list[str]] = {}
    for each in dependences:
        subjects.setdefault((each.doubt, each.review), []).append(each.subject)
    return [(f"{listed(names, 4)}: {doubt}", page) for (doubt, page), names in subjects.items() if doubt]


def doubts_in(dependences: Iterable[Dependence]) -> list[str]:
    return [doubt for doubt, _ in doubts_with_pages(dependences)]


def evaluate_studies(studies: Iterable[Study]) -> list[Evaluated]:
    wanted = list(studies)
    evaluations: dict[int, AnyEvaluation] = {}
    for name, kind in STUDY_KINDS.items():
        evaluations |= kind.evaluations([study.pk for study in wanted if study.kind == name])
    dependences = dependences_of(list(evaluations))
    for pk in {each.study for each in dependences}:
        own = [each for each in dependences if each.study == pk]
        reasons = tuple(
            StandingReason(standing=state, sentence=sentence, page=page)
            for state, is_unfit in (("doubtful", True), ("stale", False))
            for sentence, page in doubts_with_pages(each for each in own if each.is_unfit == is_unfit)
        )
        evaluations[pk] = replace(evaluations[pk].warning_of(doubts_in(own)), standing=ResultStanding(reasons))
    return [Evaluated(study, evaluations[study.pk]) for study in wanted]


def evaluate_study(study: Study) -> AnyEvaluation:
    return evaluate_studies([study])[0].evaluation


def evaluate_project(project: Project, user: User) -> list[Evaluated]:
    studies = visible(Study, user).filter(concept__project=project).select_related("concept", "parent")
    return evaluate_studies(studies.order_by("concept", "id"))


def scorecard(studies: Sequence[Evaluated]) -> Scorecard:
    return scorecard_of([(each.study.concept.name, each.study.pk, each.evaluation) for each in studies])
