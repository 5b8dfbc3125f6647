"""The pages on which a team composes its report."""

from typing import cast

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.actions.subjects import reference_to
from analyses.common.pages import FORM_METHODS, form_page, posted, stay
from analyses.core.errors import quote
from analyses.projects.access import fetch, visible
from analyses.projects.models import Concept, Project, Study
from analyses.projects.services.records import delete_record
from analyses.projects.standings import evaluate_project
from analyses.projects.views.projects import edit_page
from analyses.reports import composing
from analyses.reports.composition import CHAPTER, Composition
from analyses.reports.forms import ChapterForm, ExtentsForm, OriginForm, TemplateForm, field_of
from analyses.reports.inputs import CHAPTER_PLACES, ChapterPlace
from analyses.reports.models import ReportChapter, ReportTemplate


def _back(request: HttpRequest, project: int) -> HttpResponse:
    return stay(request, reverse("report-template", args=[project]))


@require_safe
def template_page(request: HttpRequest, pk: int) -> HttpResponse:
    composition = Composition(project := fetch(Project, pk, actor_of(request)))
    chapters = [
        (
            each,
            CHAPTER_PLACES[cast(ChapterPlace, each.place)],
            composition.attached_to(CHAPTER, each.pk),
            reference_to(each),
        )
        for each in composition.chapters
    ]
    editable = project.allows[ReportTemplate.editor]
    context = {"project": project, "composition": composition, "editable": editable, "chapters": chapters}
    return render(request, "reports/template.html", context)


@require_http_methods(FORM_METHODS)
def edit_cover(request: HttpRequest, pk: int) -> HttpResponse:
    composition = Composition(project := fetch(Project, pk, actor := actor_of(request), ReportTemplate.editor))

    def save(form: TemplateForm) -> HttpResponse:
        composing.update_template(project=project, actor=actor, values=form.changes(), precondition=form.precondition())
        return _back(request, pk)

    pictures = [each for each in composition.attachments if each.is_picture]
    form = TemplateForm(posted(request), stored=composition.template.values(), pictures=pictures)
    return form_page(request, form, save, title="Cover and parts")


@require_http_methods(FORM_METHODS)
def edit_extents(request: HttpRequest, pk: int) -> HttpResponse:
    composition = Composition(project := fetch(Project, pk, actor := actor_of(request), ReportTemplate.editor))
    studies, subjects = evaluate_project(project, actor), list[tuple[Concept | Study, str]]()
    for concept in visible(Concept, actor).filter(project=project):
        subjects.append((concept, f"The whole concept {quote(concept.name)}"))
        own = (each for each in studies if each.study.concept_id == concept.pk)
        subjects += [(each.study, f"{each.study.name} ({each.headline.subtitle})") for each in own]
    stored = {field_of(subject): "automatic" for subject, _ in subjects}
    stored |= {f"concept_{key}": extent for key, extent in composition.concept_extents.items()}
    stored |= {f"study_{key}": extent for key, extent in composition.study_extents.items()}

    def save(form: ExtentsForm) -> HttpResponse:
        composing.set_extents(project=project, actor=actor, values=form.extents(), precondition=form.precondition())
        return _back(request, pk)

    lead = (
        "Automatic follows the concept, and gives what governs in full and earlier levels in brief. "
        "The conclusion always counts every analysis, and the report lists those that you leave out."
    )
    form = ExtentsForm(posted(request), stored=stored, subjects=subjects)
    return form_page(request, form, save, title="How much of each", lead=lead)


@require_http_methods(FORM_METHODS)
def take(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor := actor_of(request), ReportTemplate.editor)

    def save(form: OriginForm) -> HttpResponse:
        composing.take_template(project=project, actor=actor, values=form.values())
        return _back(request, pk)

    form = OriginForm(posted(request), projects=composing.template_origins(project, actor))
    lead = "It brings the company, the logo, the parts left out, and the chapters whose titles you do not have."
    return form_page(request, form, save, title="Use another project's template", lead=lead, submit="Use it")


@require_http_methods(FORM_METHODS)
def new_chapter(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), ReportChapter.editor)

    def save(form: ChapterForm) -> HttpResponse:
        composing.add_chapter(project=project, actor=actor_of(request), values=form.values())
        return _back(request, pk)

    form = ChapterForm(posted(request), initial={"position": len(Composition(project).chapters) + 1})
    return form_page(request, form, save, title="New chapter", submit="Add")


@require_http_methods(FORM_METHODS)
def edit_chapter(request: HttpRequest, pk: int) -> HttpResponse:
    chapter = fetch(ReportChapter, pk, actor_of(request), ReportChapter.editor)
    return edit_page(request, chapter, ChapterForm(posted(request), stored=chapter.values()))


@require_POST
def delete_chapter(request: HttpRequest, pk: int) -> HttpResponse:
    delete_record(record=(chapter := fetch(ReportChapter, pk, actor_of(request))), actor=actor_of(request))
    undo = reverse("reportchapter-restore", args=[pk])
    return stay(request, chapter.get_absolute_url(), notice=f"{quote(chapter.name)} is deleted.", undo=undo)
