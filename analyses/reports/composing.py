"""The writes that compose a report. A chapter is edited, deleted and restored as any record is."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.attachments.models import Attachment
from analyses.attachments.services import attach_file
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.projects.access import visible
from analyses.projects.journal import Journal, refuse_unseen, writing
from analyses.projects.models import Concept, Project, Study
from analyses.reports.composition import CHAPTER, Composition, template_of
from analyses.reports.inputs import EXTENTS, Extent, ReportExtents, TemplateOrigin
from analyses.reports.models import ReportChapter, ReportExtent, ReportTemplate


def _stored_template(project: Project) -> ReportTemplate:
    if not (template := template_of(project)).pk:
        template.save()
    return template


def update_template(
    *, project: Project, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> ReportTemplate:
    with writing(project, actor, ReportTemplate.editor) as (project, journal):
        journal.update(template := _stored_template(project), values, precondition)
    return template


def add_chapter(*, project: Project, actor: User, values: Mapping[str, Any]) -> ReportChapter:
    with writing(project, actor, ReportChapter.editor) as (project, journal):
        chapter = ReportChapter(project=project)
        chapter.assign(values)
        chapter.save()
        journal.created(chapter)
    return chapter


def set_extents(
    *, project: Project, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> None:
    """Of the concepts and studies that are named. What a page saw comes under keys such as `study_12`."""
    with writing(project, actor, ReportTemplate.editor) as (project, journal):
        asked, now = validate(ReportExtents, values), Composition(project)
        concepts = visible(Concept, actor).filter(project=project).in_bulk()
        studies = visible(Study, actor).filter(concept__project=project).select_related("concept").in_bulk()
        for key, noun, wanted, known, stored in (
            ("concepts", "concept", asked.concepts, concepts, now.concept_extents),
            ("studies", "study", asked.studies, studies, now.study_extents),
        ):
            for pk, extent in ((int(text), extent) for text, extent in wanted.items()):
                if not (subject := known.get(pk)):
                    raise Refused.because(f"The project has no {noun} {pk}.", key)
                old = stored.get(pk, "automatic")
                deed = f"set {quote(subject.name)} to “{EXTENTS[old]}”"
                refuse_unseen(f"{noun}_{pk}", old, extent, precondition, deed=deed)
                if old != extent:
                    _set_extent(journal, noun, subject, old, extent)


def _set_extent(journal: Journal, noun: str, subject: Concept | Study, old: Extent, new: Extent) -> None:
    ReportExtent.objects.filter(**{noun: subject}).delete()
    if new != "automatic":
        ReportExtent.objects.create(project=journal.project, extent=new, **{noun: subject})
    name = f"{subject.concept}: {subject}" if isinstance(subject, Study) else subject.name
    change = {"old": f"{name}: {EXTENTS[old].lower()}", "new": EXTENTS[new].lower()}
    journal.log(_stored_template(journal.project), "changed", field="extent", **change)


def template_origins(project: Project, actor: User) -> list[Project]:
    """The other projects whose reports the user may compose."""
    return [each for each in visible(Project, actor).exclude(pk=project.pk) if each.allows[ReportTemplate.editor]]


def take_template(*, project: Project, actor: User, values: Mapping[str, Any]) -> ReportTemplate:
    """Another project's company, logo, parts and chapters. A chapter whose title is here already stays as it is."""
    with writing(project, actor, ReportTemplate.editor) as (project, _):
        origin = validate(TemplateOrigin, values).project
        if not (other := next((each for each in template_origins(project, actor) if each.pk == origin), None)):
            raise Refused.because("Choose another project in which you are a facilitator or an owner.", "project")
        theirs, ours = Composition(other), Composition(project)
        titles = {each.name for each in ours.chapters}
        for chapter in (each for each in theirs.chapters if each.name not in titles):
            copy = add_chapter(project=project, actor=actor, values=chapter.values())
            for each in theirs.attached_to(CHAPTER, chapter.pk):
                _copy(each, project, actor, subject_type=CHAPTER, subject_id=copy.pk)
        taken: dict[str, Any] = {"company": theirs.template.company, "parts_left_out": theirs.template.parts_left_out}
        if theirs.logo and (not ours.logo or ours.logo.file.checksum != theirs.logo.file.checksum):
            taken["logo"] = _copy(theirs.logo, project, actor, in_report=False).pk
        return update_template(project=project, actor=actor, values={key: each for key, each in taken.items() if each})


def _copy(attachment: Attachment, project: Project, actor: User, **values: Any) -> Attachment:
    values = {**attachment.values(), **values}
    return attach_file(project=project, actor=actor, name=attachment.name, content=attachment.read(), values=values)
