from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import admits_guests
from analyses.actions.forms import ActionForm
from analyses.actions.services import members_of
from analyses.common.errors import Missing
from analyses.common.pages import FORM_METHODS, form_page, posted, stay
from analyses.core.errors import quote
from analyses.projects.access import fetch
from analyses.projects.roles import Role
from analyses.tables.models import Source
from analyses.workshops.access import enter
from analyses.workshops.forms.minutes import CommentForm
from analyses.workshops.services import minutes


@require_http_methods(FORM_METHODS)
def comments(request: HttpRequest, pk: int) -> HttpResponse:
    source = fetch(Source, pk, actor_of(request), Role.SCORER)

    def save(form: CommentForm) -> HttpResponse:
        minutes.comment_on(source=source, actor=actor_of(request), values=form.values())
        return redirect("source", pk)

    return form_page(
        request, CommentForm(posted(request)), save, title=f"Comment on {quote(source.name)}", submit="Comment"
    )


@admits_guests
@require_http_methods(FORM_METHODS)
def workshop_comments(request: HttpRequest, pk: int, source_id: int) -> HttpResponse:
    seat = enter(pk, actor_of(request), "contribute")
    source = minutes.sources_in(seat.workshop).filter(pk=source_id).first()
    if source is None:
        raise Missing("The workshop has no such source. It may have been deleted.")

    def save(form: CommentForm) -> HttpResponse:
        minutes.comment_in_workshop(
            workshop=seat.workshop, actor=seat.user, values={"source": source_id, **form.values()}
        )
        return redirect(request.path)

    made = source.comments.filter(workshop=seat.workshop, deleted_at=None).select_related("author")
    page = {"title": f"Comments on {quote(source.name)}", "submit": "Comment", "template": "workshops/comments.html"}
    page["lead"] = f"In {source.table.full_name}."
    return form_page(
        request, CommentForm(posted(request)), save, comments=made, moderates=seat.has(Role.FACILITATOR), **page
    )


@admits_guests
@require_POST
def delete_comment(request: HttpRequest, pk: int) -> HttpResponse:
    minutes.delete_comment(comment_id=pk, actor=actor_of(request))
    return stay(request, reverse("home"), notice="The comment is deleted.")


@require_http_methods(FORM_METHODS)
def new_action(request: HttpRequest, pk: int) -> HttpResponse:
    seat = enter(pk, actor_of(request), "lead")

    def save(form: ActionForm) -> HttpResponse:
        minutes.add_action(workshop=seat.workshop, actor=seat.user, values=form.values())
        return stay(request, seat.workshop.get_absolute_url())

    form = ActionForm(posted(request))
    form.fields["owner"].required = form.fields["due"].required = True
    page: dict[str, Any] = {"template": "actions/form.html", "members": members_of(seat.workshop.project)}
    return form_page(request, form, save, title="New action", submit="Add action", **page)
