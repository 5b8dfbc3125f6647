"""What would be frozen if someone signed now."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from django.conf import settings
from django.db.models import Max
from django.utils import timezone

from analyses.accounts.models import User
from analyses.attachments.listing import frozen_attachments
from analyses.core.attachments import FrozenAttachment
from analyses.core.errors import Refused
from analyses.core.fmea.verification import in_revision
from analyses.core.kinds import AnyEvaluation
from analyses.core.machine.matrix import Matrix
from analyses.core.revisions import Frozen, FrozenStudy, as_text, hash_of
from analyses.core.revisions.differences import WHOLE_PROJECT
from analyses.core.revisions.review import FrozenReview
from analyses.projects.access import visible
from analyses.projects.citations import citations_in
from analyses.projects.models import Project, Study
from analyses.projects.studies import STUDY_KINDS, Evaluated
from analyses.reports.composition import Composition
from analyses.reports.services import checked_evaluations, studies_in_report
from analyses.revisions.rules import review_of
from analyses.structure.machines import Machine
from analyses.structure.standings import telling_matrix
from analyses.structure.verification import trace_studies

_SEEN = {"id", "inputs", "rests_on", "library", "warnings", "verdict", "figures", "standing", "prospect", "verified_by"}


@dataclass(frozen=True)
class Draft:
    subject: Study | Project
    reader: User

    @classmethod
    def of(cls, project: Project, study: int | None, reader: User) -> "Draft":
        found = visible(Study, reader).filter(concept__project=project, pk=study).first() if study else project
        if not found:
            raise Refused.because(f"The project has no analysis {study}.", "study")
        return cls(found, reader)

    @cached_property
    def _entries(self) -> list[Evaluated]:
        return studies_in_report(self.subject, self.reader)

    @cached_property
    def matrix(self) -> Matrix | None:
        return telling_matrix(Machine(self.subject), self._entries) if isinstance(self.subject, Project) else None

    @cached_property
    def studies(self) -> list[FrozenStudy]:
        citations = citations_in(self.subject.owning_project)
        traces = trace_studies(self.subject.owning_project, self._entries)

        def frozen(entry: Evaluated, evaluation: AnyEvaluation) -> FrozenStudy:
            study, headline = entry.study, evaluation.headline_for_api()
            return FrozenStudy(
                id=study.pk,
                kind=study.kind,
                concept=study.concept.name,
                **{name: getattr(headline, name) for name in ("name", "subtitle", "verdict", "figures", "warnings")},
                inputs=STUDY_KINDS[study.kind].inputs(entry),
                rests_on={each.subject: each.on.name for each in entry.dependences},
                library={each.subject: f"{each.entry}: {each.origin}" for each in citations[study.pk]},
                result=evaluation.result.model_dump(mode="json"),
                **dict(evaluation.standing.keys()),
                verified_by=in_revision([each for each in traces if each.worksheet == study.pk]),
            )

        return list(map(frozen, self._entries, checked_evaluations(self._entries)))

    @property
    def covered(self) -> list[int] | None:
        """The ids of its studies; none for the whole project."""
        return [each.study.pk for each in self._entries] if isinstance(self.subject, Study) else None

    @cached_property
    def review(self) -> FrozenReview:
        return review_of(self.subject.owning_project, self.covered)

    @cached_property
    def composition(self) -> dict[str, str]:
        return Composition(self.subject.owning_project).frozen(is_whole=isinstance(self.subject, Project))

    @cached_property
    def attachments(self) -> list[FrozenAttachment]:
        return frozen_attachments(self.subject.owning_project, self.covered)

    @property
    def basis(self) -> str:
        """Changes with anything that the approver saw, or that it was calculated from."""
        still_open = [each.number for each in self.review.findings if each.is_open]
        beside = [each for each in (still_open, self.composition) if each]
        return hash_of(as_text([self.work_basis, *beside])) if beside else self.work_basis

    @cached_property
    def work_basis(self) -> str:
        """Changes with inputs, results and attachments, and not with what is found about them."""
        seen = [each.model_dump(mode="json", include=_SEEN) for each in self.studies]
        seen += [each.model_dump(mode="json") for each in self.attachments]
        return hash_of(as_text([settings.VERSION, seen, self.matrix and self.matrix.model_dump(mode="json")]))

    @property
    def is_current(self) -> bool:
        return not any(each.standing_reasons for each in self.studies)

    @property
    def scope(self) -> str:
        return self.studies[0].title if isinstance(self.subject, Study) else WHOLE_PROJECT

    @property
    def summary(self) -> str:
        if isinstance(self.subject, Study):
            return f"{self.scope}. {self.studies[0].sentence_for_api}"
        verdicts = Counter(each.shown.status for each in self.studies if each.shown.status != "no-verdict")
        parts = [f"{count} {status.replace('-', ' ')}" for status, count in sorted(verdicts.items())]
        whole = "1 analysis" if len(self.studies) == 1 else f"{len(self.studies):,} analyses"
        return f"{self.scope}, {whole}{': ' if parts else ''}{', '.join(parts)}."

    def frozen(self, title: str = "Now", statement: str = "", *, acknowledged: bool = False) -> Frozen:
        project = self.subject.owning_project
        return Frozen(
            project=project.pk,
            number=project.revisions.aggregate(last=Max("number", default=0))["last"] + 1,
            title=title,
            statement=statement,
            scope=self.scope,
            approver=str(self.reader),
            signed_at=timezone.now().replace(microsecond=0),
            product_version=settings.VERSION,
            studies=self.studies,
            matrix=self.matrix,
            acknowledged=acknowledged and not self.is_current,
            review=self.review,
            attachments=self.attachments,
            composition=self.composition,
        )
