"""The interface that each kind of study plugs into. Overviews, import, export, reports and revisions need no more."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from analyses.accounts.models import User
from analyses.core.blocks import Block
from analyses.core.exchange.matching import Merged
from analyses.core.failure_offers import FailureOffer
from analyses.core.kinds import AnyEvaluation, DocumentKind, Headline
from analyses.core.scorecard import Scorecard, scorecard_of
from analyses.core.standing import StandingReason
from analyses.projects.dependences import Dependence
from analyses.projects.journal import Journal
from analyses.projects.models import Concept, Project, Study
from analyses.projects.records import Record


@dataclass(frozen=True)
class Evaluated:
    study: Study
    evaluation: AnyEvaluation
    dependences: Sequence[Dependence] = ()
    question: str = ""  # its limit state, once it is arranged for a comparison
    serves: str = ""  # and the concept that it stands for there, which need not be its own
    question_page: str = ""
    question_order: int = 0  # in the tree

    @property
    def concept_name(self) -> str:
        return self.serves or self.study.concept.name

    @property
    def subject(self) -> str:
        """What it is about, by which other concepts' studies are paired with it."""
        kind = self.evaluation.kind
        return self.question or (kind.subject(self.evaluation.document) if kind.subject else "")

    @cached_property
    def headline(self) -> Headline:
        return self.evaluation.headline()


def _whole_document(entry: Evaluated) -> dict[str, Any]:
    return dict(entry.evaluation.document.model_dump(mode="json"))


@dataclass(frozen=True)
class ImportOver:
    """How a file is brought into a study that exists. Each function takes the study as its own model."""

    noun: str
    rows: str  # what its rows are called
    merge: Callable[..., Merged]  # takes the study, a reading and `remove_missing`; stores nothing
    store: Callable[[Journal, Any, Any], None]  # takes the study and what `merge` gave
    choices: Callable[[Any], Mapping[str, Any]] = lambda study: {}  # that the study settles for the file


@dataclass(frozen=True)
class FailureOffers:
    """How the studies of one kind give others a probability of failure, or a life."""

    title: str  # above them, in a list to choose from
    of: Callable[[Sequence[int]], Mapping[int, FailureOffer]]  # by id, without those that are about no failure
    ties_its_takers: bool = True  # its figure holds uncertain knowledge, so two that take it are not independent
    gives_lives: bool = False  # some offer a Weibull life, which a part can take as its own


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
    failure_offers: FailureOffers | None = None
    # Results that say more once it is known what their studies rest on; by study id. No figure may change.
    remarks: Callable[[Sequence[Evaluated]], Iterable[tuple[int, AnyEvaluation]]] = lambda studies: ()
    # What speaks against the verdicts of these studies, beyond what they rest on; by study id.
    objections: Callable[[Sequence[Evaluated]], Iterable[tuple[int, StandingReason]]] = lambda studies: ()
    import_over: ImportOver | None = None
    # For a kind that makes and keeps up another study: that one's id, by its own, in a project.
    companions: Callable[[Project], Mapping[int, int]] = lambda project: {}


STUDY_KINDS: dict[str, StudyKind] = {}
# Each is told of a study that has taken over another's values, with the id of each part's counterpart.
INHERITORS: list[Callable[[Journal, Study, Study, Mapping[int, int]], None]] = []
# Each is told of a promotion or a copy, whatever values that has taken.
SUCCESSORS: list[Callable[[Journal, Study, Study], None]] = []
# Each is told of studies that were copied together, each beside its copy, and gives the copies their links.
RELINKERS: list[Callable[[Journal, Sequence[tuple[Study, Study]]], None]] = []
# Each may say which question a project's studies answer, and for which concepts.
ARRANGERS: list[Callable[[Sequence[Evaluated]], Sequence[Evaluated]]] = []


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


def failure_offers_of(studies: Iterable[Study]) -> dict[int, FailureOffer]:
    kinds, offers = {study.pk: study.kind for study in studies}, dict[int, FailureOffer]()
    for name, kind in STUDY_KINDS.items():
        if kind.failure_offers and (ids := [pk for pk, own in kinds.items() if own == name]):
            offers |= kind.failure_offers.of(ids)
    return offers


def companions_of(project: Project) -> dict[int, int]:
    return {own: other for kind in STUDY_KINDS.values() for own, other in kind.companions(project).items()}


def arranged(studies: Sequence[Evaluated]) -> Sequence[Evaluated]:
    for arrange in ARRANGERS:
        studies = arrange(studies)
    return studies


def scorecard(studies: Sequence[Evaluated]) -> Scorecard:
    entries = arranged(studies)
    questions = {each.study.pk: each.question for each in entries if each.question}
    return scorecard_of([(each.concept_name, each.study.pk, each.evaluation) for each in entries], questions)
