from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.actions import services
from analyses.actions.access import reach_action, require_say
from analyses.actions.forms import ActionForm
from analyses.actions.models import Action
from analyses.actions.subjects import find_subject, with_subjects
from analyses.common.pages import FORM_METHODS, form_page, number_in, posted, stay
from analyses.core.errors import quote
from analyses.projects.access import fetch
from analyses.projects.models import Project

_PAGE_LENGTH = 100


@require_safe
def register(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    project = fetch(Project, pk, user)
    every = Action.objects.listed().filter(project=project)
    parts = {
        "all": every,
        "open": every.filter(state=Action.State.OPEN),
        "overdue": every.overdue(),
        "mine": every.filter(assignee=user, state=Action.State.OPEN),
    }
    shown = asked if (asked := request.GET.get("show", "")) in parts else "all"
    page = Paginator(parts[shown], _PAGE_LENGTH).get_page(request.GET.get("page"))
    context = {
        "project": project,
        "page": page,
        "actions": with_subjects(page),
        "shown": shown,
        "counts": {name: found.count() for name, found in parts.items()},
    }
    return render(request, "actions/register.html", context)


@require_http_methods(FORM_METHODS)
def new_action(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Action.editor)
    subject_type, subject_id = request.GET.get("subject_type", ""), number_in(request.GET, "subject_id")
    subject = find_subject(project, subject_type, subject_id)

    def save(form: ActionForm) -> HttpResponse:
        values = {**form.values(), "subject_type": subject_type, "subject_id": subject_id}
        services.add_action(project=project, actor=actor_of(request), values=values)
        return stay(request, reverse("register", args=[pk]), notice="The action is in the register.")

    return form_page(
        request,
        ActionForm(posted(request)),
        save,
        title="New action",
        submit="Add action",
        template="actions/form.html",
        lead=f"About the {subject_type} {quote(str(subject))}." if subject else "",
        members=services.members_of(project),
    )


@require_http_methods(FORM_METHODS)
def edit_action(request: HttpRequest, pk: int) -> HttpResponse:
    action, manages = reach_action(pk, user := actor_of(request))
    require_say(action, user, manages=manages)

    def save(form: ActionForm) -> HttpResponse:
        services.update_action(record=action, actor=user, values=form.changes(), precondition=form.precondition())
        return stay(request, action.get_absolute_url())

    fixed = ["name", "owner", "due"] if not manages else ["name"] if action.place else []
    return form_page(
        request,
        ActionForm(posted(request), stored=action.values(), without=fixed),
        save,
        title="Edit the action",
        template="actions/form.html",
        lead=action.text if fixed else "",
        members=services.members_of(action.project),
        deletable=action if not fixed else None,
    )


@require_POST
def delete_action(request: HttpRequest, pk: int) -> HttpResponse:
    action, _ = reach_action(pk, actor_of(request))
    services.delete_action(record=action, actor=actor_of(request))
    return stay(request, action.get_absolute_url(), notice=f"{quote(action.name)} is deleted.")


@require_POST
def restore_action(request: HttpRequest, pk: int) -> HttpResponse:
    action = fetch(Action, pk, actor_of(request), deleted=True)
    services.restore_action(record=action, actor=actor_of(request))
    return stay(request, action.get_absolute_url())
