"""What an action, a finding or an attachment is about: an item, a limit state, a study, a row, or the project."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from typing import Any, ClassVar, TypeVar

from django.apps import apps
from django.db import models
from django.urls import reverse

from analyses.common.pages import number_in
from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.projects.models import Project, Study
from analyses.projects.records import ProjectPart, Record

STUDY = "study"
# The start of the id that a row has on its study's page.
_ANCHORS = {"source": "source", "failure mode": "mode"}
_OWN_PAGES = {"limit state": "limitstate", "finding": "finding", "shared source": "sharedsource"}


class Attached(ProjectPart):
    """A part that is about another. It keeps its subject's name, and so outlives the subject."""

    is_in_document: ClassVar[bool] = False
    # Set by `with_subjects`.
    subject_is_deleted = False

    project: Any
    project_id: int
    study = models.ForeignKey(Study, models.SET_NULL, null=True, related_name="+", help_text="That holds its subject.")
    subject_type = models.CharField(max_length=30, blank=True, default="")
    subject_id = models.PositiveBigIntegerField(default=0)
    subject_name = models.TextField(blank=True, default="")

    class Meta:
        abstract = True

    @property
    def owning_study_id(self) -> int | None:
        return self.study_id

    def attach_to(self, subject: ProjectPart | None) -> None:
        if subject is not None:
            self.subject_type, self.subject_id, self.subject_name = type_of(subject), subject.pk, str(subject)
            self.study_id = subject.owning_study_id

    @property
    def about(self) -> str:
        """Its subject in words, such as: Source “Wave height” in Wire: Fatigue."""
        if not self.subject_type:
            return "The project"
        holder = f"{self.study.concept.name}: {self.study.name}" if self.study else ""
        words = f"{self.subject_type.capitalize()} “{self.subject_name}”"
        if self.subject_type == STUDY:
            words = holder or words
        elif holder and self.subject_type != "finding":
            words = f"{words} in {holder}"
        return f"{words} (deleted)" if self.subject_is_deleted else words

    @property
    def subject_url(self) -> str:
        if self.subject_is_deleted:
            return ""
        if route := _OWN_PAGES.get(self.subject_type):
            return reverse(route, args=[self.subject_id])
        if self.subject_type == "item":
            return f"{reverse('structure', args=[self.project_id])}#item-{self.subject_id}"
        if self.study and self.subject_type == "plan action":
            return reverse("plan", args=[self.study_id])
        anchor = f"#{_ANCHORS[self.subject_type]}-{self.subject_id}" if self.subject_type in _ANCHORS else ""
        return f"{self.study.get_absolute_url()}{anchor}" if self.study else ""


Listed = TypeVar("Listed", bound=Attached)


def type_of(subject: ProjectPart) -> str:
    return STUDY if isinstance(subject, Study) else subject.noun


@cache
def _subject_models() -> dict[str, Any]:
    found = [each for each in apps.get_models() if issubclass(each, Record | Attached) and not each._meta.parents]
    unfit = ("project", "action", "card", "comment", "attachment", "report template")
    return {str(each._meta.verbose_name): each for each in found if each._meta.verbose_name not in unfit}


def _live(model: Any) -> models.QuerySet[Any]:
    above = {f"{'__'.join(model.lineage[: depth + 1])}__deleted_at": None for depth in range(len(model.lineage))}
    own = {"deleted_at": None} if issubclass(model, Record) else {}
    found: models.QuerySet[Any] = model._default_manager.filter(**above, **own)
    return found


def find_subject(project: Project, subject_type: str, subject_id: int | None) -> ProjectPart | None:
    """None stands for the project as a whole."""
    if not subject_type and subject_id is None:
        return None
    if not (model := _subject_models().get(subject_type)):
        kinds = listed(sorted(_subject_models()), 40)
        raise Refused.because(f"Nothing is of the kind {quote(subject_type)}. The kinds are {kinds}.", "subject_type")
    found: ProjectPart | None = _live(model).filter(pk=subject_id, **{"__".join(model.lineage): project}).first()
    if found is None:
        raise Refused.because(f"The project has no such {subject_type}. It may have been deleted.", "subject_id")
    return found


def reference_to(subject: ProjectPart | None) -> str:
    """How an address or a form names a subject, such as source-7. It is blank for the project."""
    return f"{type_of(subject)}-{subject.pk}" if subject else ""


def read_reference(reference: str) -> tuple[str, int | None]:
    subject_type, _, subject_id = reference.replace("\0", "").rpartition("-")
    return subject_type, number_in({"on": subject_id}, "on")


def narrowed(found: models.QuerySet[Listed], reference: str) -> models.QuerySet[Listed]:
    """Those on one subject. A study's include those on its rows."""
    subject_type, subject_id = read_reference(reference)
    if not subject_id:
        return found
    if subject_type == STUDY:
        return found.filter(study=subject_id)
    return found.filter(subject_type=subject_type, subject_id=subject_id)


def subjects_in(project: Project, subject_type: str) -> list[ProjectPart]:
    """The project's live concepts, items or limit states."""
    return list(_live(_subject_models()[subject_type]).filter(project=project).select_related())


def rows_of(study: Study, subject_type: str) -> list[ProjectPart]:
    """The study's live rows of one kind, in their order."""
    model = _subject_models().get(subject_type)
    if not model or len(model.lineage) != len(Study.lineage) + 1:
        return []
    return list(_live(model).filter(**{model.lineage[0]: study.pk}))


def with_subjects(parts: Iterable[Listed]) -> list[Listed]:
    """The parts, each with its subject's present name. It takes one query for each kind of subject."""
    found, by_type = list(parts), defaultdict(list)
    for part in found:
        by_type[part.subject_type].append(part)
    for subject_type, attached in by_type.items():
        if model := _subject_models().get(subject_type):
            subjects = _live(model).in_bulk({part.subject_id for part in attached})
            for part in attached:
                part.subject_is_deleted = part.subject_id not in subjects
                part.subject_name = str(subjects.get(part.subject_id, part.subject_name))
    return found
