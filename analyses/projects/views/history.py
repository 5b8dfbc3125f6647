from django.apps import apps
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from analyses.accounts.authentication import actor_of
from analyses.projects.access import fetch, visible
from analyses.projects.models import Change, Project, Study
from analyses.projects.records import Record

_PAGE_LENGTH = 100
_CHANGES_OF_A_ROW = 30


def recent_changes(record: Record) -> dict[str, object]:
    """What `projects/row_history.html` needs."""
    changes = Change.about(record)
    return {"record": record, "changes": changes[:_CHANGES_OF_A_ROW], "change_count": changes.count()}


def _log(request: HttpRequest, changes: QuerySet[Change], project: Project, study: Study | None) -> HttpResponse:
    page = Paginator(changes.select_related("study__concept"), _PAGE_LENGTH).get_page(request.GET.get("page"))
    return render(request, "projects/history.html", {"project": project, "study": study, "page": page})


@require_safe
def project_history(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    return _log(request, project.changes.all(), project, None)


@require_safe
def study_history(request: HttpRequest, pk: int) -> HttpResponse:
    study = fetch(Study, pk, actor_of(request))
    return _log(request, study.changes.all(), study.owning_project, study)


@require_safe
def deleted(request: HttpRequest, pk: int) -> HttpResponse:
    """Every kind of record has a route called `<model>-restore`."""
    user = actor_of(request)
    project = fetch(Project, pk, user)
    models = [model for model in apps.get_models() if issubclass(model, Record) and model.lineage]
    found = [
        (record, getattr(record, model.lineage[0]), f"{model._meta.model_name}-restore")
        for model in models
        if not model._meta.parents  # each kind of study is found as a Study
        for record in visible(model, user, deleted=True)
        .filter(**{"__".join(model.lineage): project})
        .select_related(model.lineage[0])
    ]
    found.sort(key=lambda entry: entry[0].deleted_at or project.created_at, reverse=True)
    page = Paginator(found, _PAGE_LENGTH).get_page(request.GET.get("page"))
    return render(request, "projects/deleted.html", {"project": project, "page": page})
