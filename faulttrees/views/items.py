"""The pages that every kind of item has."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST

from analyses.accounts.authentication import actor_of
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted, render_form, stay
from analyses.core.errors import quote
from analyses.projects.access import fetch
from analyses.projects.roles import Role
from analyses.projects.views.history import recent_changes
from faulttrees.models import EventTree, Item, ListedStudy
from faulttrees.services import items
from faulttrees.services.analyses import start_analysis


@dataclass(frozen=True)
class ItemPage:
    model: type[Item]
    form: type[ServiceForm]
    template: str = "faulttrees/item.html"
    initial: dict[str, Any] = field(default_factory=dict)  # of a new one
    options: Callable[[ListedStudy], dict[str, Any]] = lambda study: {}  # what else its form takes
    new: Callable[..., HttpResponse] | None = None  # a view of its own, for a new one


def deleted(request: HttpRequest, item: Item) -> HttpResponse:
    notice, undo = f"{quote(item.name)} is deleted.", reverse(item.route("restore"), args=[item.pk])
    if isinstance(item, EventTree):  # its own page has gone with it
        return go_to(request, item.study.get_absolute_url(), notice=notice, undo=undo)
    return stay(request, item.study.get_absolute_url(), notice=notice, undo=undo)


def undo_address(item: Item) -> str:
    """Of the write that has just changed it."""
    return f"{reverse(item.route('undo'), args=[item.pk])}?version={item.version}"


def edit_item(request: HttpRequest, item: Item, page: ItemPage, **context: Any) -> HttpResponse:
    context |= {
        "title": item.name,
        "item": item,
        "delete": reverse(item.route("delete"), args=[item.pk]),
        **recent_changes(item),
    }
    if not item.allows[item.editor]:
        return render_form(request, "faulttrees/item_read.html", **context)

    def save(form: ServiceForm) -> HttpResponse:
        items.update_item(record=item, actor=actor_of(request), values=form.changes(), precondition=form.precondition())
        return stay(request, item.study.get_absolute_url())

    form = page.form(posted(request), stored=item.values(), **page.options(item.study))
    return form_page(
        request, form, save, template=page.template, posts_to=reverse(item.route(), args=[item.pk]), **context
    )


@require_http_methods(FORM_METHODS)
def item_page(request: HttpRequest, pk: int, page: ItemPage) -> HttpResponse:
    role = page.model.editor if request.method == "POST" else Role.VIEWER
    return edit_item(request, fetch(page.model, pk, actor_of(request), role), page)


@require_http_methods(FORM_METHODS)
def new_item(request: HttpRequest, pk: int, study_model: type[ListedStudy], page: ItemPage) -> HttpResponse:
    study = fetch(study_model, pk, actor_of(request), page.model.editor)

    def save(form: ServiceForm) -> HttpResponse:
        item = items.add_item(page.model, study=study, actor=actor_of(request), values=form.values())
        if page.model is EventTree:
            return go_to(request, reverse("event-tree", args=[item.pk]))
        return stay(request, study.get_absolute_url())

    form, title = page.form(posted(request), initial=page.initial), f"New {page.model._meta.verbose_name}"
    return form_page(request, form, save, title=title, submit="Add", template=page.template)


@require_POST
def delete(request: HttpRequest, pk: int, model: type[Item]) -> HttpResponse:
    item = fetch(model, pk, actor_of(request))
    items.delete_item(record=item, actor=actor_of(request))
    return deleted(request, item)


@require_POST
def restore(request: HttpRequest, pk: int, model: type[Item]) -> HttpResponse:
    item = items.restore_item(record=fetch(model, pk, actor_of(request), deleted=True), actor=actor_of(request))
    return stay(request, item.study.get_absolute_url())


@require_POST
def undo(request: HttpRequest, pk: int, model: type[Item]) -> HttpResponse:
    item = fetch(model, pk, actor_of(request), model.editor)
    items.undo_change(item=item, actor=actor_of(request), version=number_in(request.GET, "version") or 0)
    return stay(request, item.study.get_absolute_url())


@require_POST
def analyse(request: HttpRequest, pk: int, model: type[ListedStudy]) -> HttpResponse:
    study = fetch(model, pk, actor_of(request))
    start_analysis(study=study, actor=actor_of(request))
    return stay(request, study.get_absolute_url())
