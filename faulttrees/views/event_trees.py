from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.errors import Missing, Outdated, WrongState
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, number_in, posted, stay
from analyses.common.preconditions import Precondition
from analyses.core.errors import quote
from analyses.projects.access import fetch
from faulttrees.contents import load
from faulttrees.core import tables
from faulttrees.core.drawings.event_trees import MOST_ROWS, draw_event_tree
from faulttrees.core.live import quick_event_tree
from faulttrees.forms.event_trees import BarrierForm, NewBarrierForm, PathForm
from faulttrees.models import EventTree
from faulttrees.services.items import update_item
from faulttrees.views.items import undo_address
from faulttrees.views.nodes import names_offered
from faulttrees.views.trees import tree_context


@require_safe
def event_tree_page(request: HttpRequest, pk: int) -> HttpResponse:
    item = fetch(EventTree, pk, actor_of(request))
    _, context = tree_context(item.study)
    document, result = context["document"], context["result"]
    [tree] = [each for each in document.event_trees if each.name == item.name]
    paths = next((each for each in result.event_trees if each.name == item.name), None)
    ends = [each for each in result.sequences if each.event_tree == item.name]
    if not paths and (quick := quick_event_tree(document, tree)):
        paths, ends, _ = quick
    skipped = number_in(request.GET, "skipped") or 0
    context |= {
        "item": item,
        "tree": tree,
        "drawing": draw_event_tree(tree, paths, skipped=skipped),
        "starts": range(0, len(tree.paths), MOST_ROWS),
        "end_states": tables.sequence_grid(result.model_copy(update={"sequences": ends, "end_states": []})),
    }
    return render(request, "faulttrees/event_tree.html", context)


def _change(request: HttpRequest, item: EventTree, form: ServiceForm, **page: Any) -> HttpResponse:
    def save(form: ServiceForm) -> HttpResponse:
        seen = Precondition(frozenset([form.cleaned_data["version"]]))
        try:
            changed = update_item(record=item, actor=actor_of(request), values=form.values(), precondition=seen)
        except Outdated:
            raise WrongState(
                "Someone has changed the event tree meanwhile. Close this, and look at it again."
            ) from None
        address = reverse("event-tree", args=[item.pk])
        if form.cleaned_data.get("delete") or form.cleaned_data.get("shape") == "join":
            notice = "The barrier is deleted." if form.cleaned_data.get("delete") else "The fork is removed."
            return stay(request, address, notice=notice, undo=undo_address(changed))
        return stay(request, address)

    return form_page(request, form, save, template="faulttrees/with_names.html", **page)


@require_http_methods(FORM_METHODS)
def barrier(request: HttpRequest, pk: int) -> HttpResponse:
    """The one that the address names, or a new one."""
    item = fetch(EventTree, pk, actor_of(request), EventTree.editor)
    stored, names = {"tree": item.values(), "version": item.version}, names_offered(load(item.study))
    if not (name := request.GET.get("name")):
        new = NewBarrierForm(posted(request), **stored, source="probability", branching="all")  # type: ignore[arg-type]
        return _change(request, item, new, title="New barrier", submit="Add", names=names)
    if not (own := next((each for each in item.content["functional_events"] if each["name"] == name), None)):
        raise Missing(f"The event tree has no barrier {quote(name)}. Someone may have changed it.")
    form = BarrierForm(posted(request), **stored, **own, source="gate" if own["gate"] else "probability")  # type: ignore[arg-type]
    return _change(request, item, form, title=name, names=names)


@require_http_methods(FORM_METHODS)
def path_page(request: HttpRequest, pk: int) -> HttpResponse:
    item = fetch(EventTree, pk, actor_of(request), EventTree.editor)
    if (number := number_in(request.GET, "path") or 0) >= len(paths := item.content["paths"]):
        raise Missing("The event tree has no such path. Someone may have changed it.")
    form = PathForm(posted(request), tree=item.values(), version=item.version, number=number)
    lead = "; ".join(f"{step['event']}: {step['state']}" for step in paths[number]["steps"] if step["event"])
    names = sorted({path["end_state"] for path in paths} - {""})
    return _change(request, item, form, title=f"Path {number + 1}", lead=lead, names=names)
