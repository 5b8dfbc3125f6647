from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, stay
from analyses.core.errors import quote
from analyses.live.streams import event_stream
from analyses.projects.access import fetch, visible
from analyses.projects.forms import ConceptForm, ProjectForm
from analyses.projects.models import Concept, Project, Study
from analyses.projects.records import Record
from analyses.projects.roles import Role
from analyses.projects.services import records
from analyses.projects.services.doubts import settle_doubts
from analyses.projects.standings import evaluate_project
from analyses.projects.studies import STUDY_KINDS


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = actor_of(request)
    context = {
        "projects": visible(Project, user).order_by("-id"),
        "deleted": visible(Project, user, deleted=True).filter(user_role=Role.OWNER),  # type: ignore[misc]
    }
    return render(request, "projects/home.html", context)


@require_safe
def overview(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    project = fetch(Project, pk, user)
    studies = evaluate_project(project, user)
    concepts = [
        (concept, [entry for entry in studies if entry.study.concept_id == concept.pk])
        for concept in visible(Concept, user).filter(project=project)
    ]
    context = {
        "project": project,
        "concepts": concepts,
        "kinds": STUDY_KINDS.values(),
        "studies": studies,
        "has_studies": bool(studies),
    }
    return render(request, "projects/overview.html", context)


@require_http_methods(FORM_METHODS)
def new_project(request: HttpRequest) -> HttpResponse:
    def save(form: ProjectForm) -> HttpResponse:
        return go_to(request, records.create_project(actor=actor_of(request), values=form.values()).get_absolute_url())

    return form_page(request, ProjectForm(posted(request)), save, title="New project", submit="Create project")


@require_http_methods(FORM_METHODS)
def new_concept(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Concept.editor)

    def save(form: ConceptForm) -> HttpResponse:
        records.create_concept(project=project, actor=actor_of(request), values=form.values())
        return stay(request, project.get_absolute_url())

    return form_page(request, ConceptForm(posted(request)), save, title="New concept", submit="Add concept")


def edit_page(
    request: HttpRequest,
    record: Record,
    form: ServiceForm,
    update: Callable[..., Record] = records.update_record,
    /,
    **page: Any,
) -> HttpResponse:
    def save(form: ServiceForm) -> HttpResponse:
        update(record=record, actor=actor_of(request), values=form.changes(), precondition=form.precondition())
        return stay(request, (record if isinstance(record, Study) else record.owning_project).get_absolute_url())

    return form_page(request, form, save, **{"title": f"Edit the {record.noun}", **page})


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int, model: type[Record], form: type[ServiceForm]) -> HttpResponse:
    record = fetch(model, pk, actor_of(request), model.editor)
    return edit_page(request, record, form(posted(request), stored=record.values()))


@require_http_methods(FORM_METHODS)
def delete(request: HttpRequest, pk: int, model: type[Record]) -> HttpResponse:
    record = fetch(model, pk, actor_of(request), model.editor)

    def save(form: ServiceForm) -> HttpResponse:
        records.delete_record(record=record, actor=actor_of(request))
        messages.success(request, f"{quote(str(record))} is deleted. You can restore it under “History → Deleted”.")
        return go_to(request, reverse("home") if model is Project else record.owning_project.get_absolute_url())

    lead = f"{quote(str(record))} and all it holds will be hidden from everyone. It can be restored."
    title = f"Delete the {record.noun}?"
    return form_page(request, ServiceForm(posted(request)), save, title=title, submit="Delete", lead=lead)


@require_http_methods(FORM_METHODS)
def doubts(request: HttpRequest, pk: int) -> HttpResponse:
    study = fetch(Study, pk, actor_of(request), Study.editor)

    def save(form: ServiceForm) -> HttpResponse:
        settle_doubts(study=study, actor=actor_of(request))
        return go_to(request, study.get_absolute_url())

    lead = " ".join(each["sentence"] for each in study.carried_doubts)
    lead += " The copy has no link that could settle this. Bring its values up to date, and then vouch for them here."
    title, form = "Vouch for the copied values?", ServiceForm(posted(request))
    return form_page(request, form, save, title=title, submit="I have checked them", lead=lead.strip())


@require_POST
def restore(request: HttpRequest, pk: int, model: type[Record]) -> HttpResponse:
    record = fetch(model, pk, actor_of(request), deleted=True)
    records.restore_record(record=record, actor=actor_of(request))
    return stay(request, record.owning_project.get_absolute_url())


@require_safe
def events(request: HttpRequest, pk: int) -> HttpResponseBase:
    user = actor_of(request)
    project = fetch(Project, pk, user)
    return event_stream(
        request, channel_id=project.channel_id, may_listen=lambda: visible(Project, user).filter(pk=pk).exists()
    )
