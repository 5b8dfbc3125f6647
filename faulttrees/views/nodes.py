"""What can be done with the gate or event that is selected in the drawing. The address names it."""

from itertools import islice
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, posted, stay
from analyses.common.preconditions import Precondition
from analyses.core.errors import quote
from analyses.core.formatting import counted
from analyses.projects.access import fetch
from analyses.projects.roles import Role
from faulttrees.contents import Contents, load
from faulttrees.forms.events import EventForm, InputForm, LinkForm
from faulttrees.forms.trees import GateForm, HouseForm, NewGateForm, RemovalForm
from faulttrees.links import states_of, taking_of
from faulttrees.models import NODE_MODELS, BasicEvent, EventLink, FaultTree, Gate, HouseEvent, Item
from faulttrees.offers import Taking, offers_of
from faulttrees.services import gates, items, links
from faulttrees.views.items import ItemPage, deleted, edit_item, undo_address

NODE_PAGES: dict[type[Item], ItemPage] = {
    Gate: ItemPage(Gate, GateForm),
    BasicEvent: ItemPage(BasicEvent, EventForm, "faulttrees/event.html", {"model": "probability"}),
    HouseEvent: ItemPage(HouseEvent, HouseForm),
}
_NEW_INPUTS: dict[str, Any] = {"event": BasicEvent, "gate": Gate, "house": HouseEvent}
_MOST_NAMES_OFFERED = 2000


def names_offered(contents: Contents) -> list[str]:
    return [item.name for item in islice(contents.items(*NODE_MODELS), _MOST_NAMES_OFFERED)]


def _selected(
    request: HttpRequest, pk: int, *models: type[Item], role: Role = FaultTree.editor
) -> tuple[Contents, Item]:
    contents = load(fetch(FaultTree, pk, actor_of(request), role))
    item = contents.named(request.GET.get("name", ""), *models)
    item.user_role = contents.study.user_role
    return contents, item


@require_safe
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    _, item = _selected(request, pk, *NODE_MODELS, role=Role.VIEWER)
    return edit_item(request, item, NODE_PAGES[type(item)])


@require_http_methods(FORM_METHODS)
def add_input(request: HttpRequest, pk: int) -> HttpResponse:
    contents, gate = _selected(request, pk, Gate)
    user, study = actor_of(request), contents.study

    def save(form: InputForm) -> HttpResponse:
        if model := _NEW_INPUTS.get(form.cleaned_data["what"]):
            items.add_item(model, study=study, actor=user, values=form.values(), under=gate.name)
        else:
            items.add_input(gate=gate, actor=user, name=form.cleaned_data["name"])
        return stay(request, study.get_absolute_url())

    form, title = InputForm(posted(request), what=request.GET.get("what", "event")), f"Add under {quote(gate.name)}"
    return form_page(
        request, form, save, title=title, submit="Add", template="faulttrees/input.html", names=names_offered(contents)
    )


@require_http_methods(FORM_METHODS)
def insert_gate(request: HttpRequest, pk: int) -> HttpResponse:
    contents, item = _selected(request, pk, *NODE_MODELS)

    def save(form: NewGateForm) -> HttpResponse:
        gates.insert_gate(above=item, actor=actor_of(request), values=form.values())
        return stay(request, contents.study.get_absolute_url())

    lead = "The new gate takes its place wherever it stands, and has it as its first input."
    return form_page(
        request,
        NewGateForm(posted(request)),
        save,
        title=f"A gate above {quote(item.name)}",
        submit="Insert",
        lead=lead,
    )


@require_http_methods(FORM_METHODS)
def develop(request: HttpRequest, pk: int) -> HttpResponse:
    contents, event = _selected(request, pk, BasicEvent)

    def save(form: ServiceForm) -> HttpResponse:
        gates.develop_event(event=event, actor=actor_of(request))
        return stay(request, contents.study.get_absolute_url())

    lead = "It becomes a gate of the same name, which you can give its causes. Its own figures no longer count."
    return form_page(
        request,
        ServiceForm(posted(request)),
        save,
        title=f"Develop {quote(event.name)}",
        submit="Make it a gate",
        lead=lead,
    )


@require_http_methods(FORM_METHODS)
def remove(request: HttpRequest, pk: int) -> HttpResponse:
    contents, item = _selected(request, pk, *NODE_MODELS)
    users = [gate for gate in contents.items(Gate) if item.name in gate.content["inputs"]]
    parent = next((gate for gate in users if gate.name == request.GET.get("parent")), None)
    ways = {}
    if parent and len(users) > 1:
        ways["detach"] = f"Take it out of {quote(parent.name)}", f"It stays in {counted(len(users) - 1, 'other gate')}."
    if below := gates.only_under(contents, item):
        ways["branch"] = "Delete it with its branch", f"Also the {len(below):,} gates and events that only it uses."
    ways["alone"] = "Delete it" + " alone" * bool(below), "It goes from every gate. You can restore it."

    def save(form: RemovalForm) -> HttpResponse:
        user = actor_of(request)
        if parent and form.cleaned_data["way"] == "detach":
            rest = {"inputs": [name for name in parent.content["inputs"] if name != item.name]}
            seen = Precondition(seen=parent.values())
            undo = undo_address(items.update_item(record=parent, actor=user, values=rest, precondition=seen))
            notice = f"{quote(item.name)} is taken out of {quote(parent.name)}."
            return stay(request, contents.study.get_absolute_url(), notice=notice, undo=undo)
        if form.cleaned_data["way"] == "branch":
            gates.delete_branch(item=item, actor=user)
        else:
            items.delete_item(record=item, actor=user)
        return deleted(request, item)

    return form_page(
        request, RemovalForm(posted(request), ways=ways), save, title=f"Remove {quote(item.name)}", submit="Remove"
    )


@require_http_methods(FORM_METHODS)
def link(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    event = fetch(BasicEvent, pk, user, BasicEvent.editor)

    def save(form: LinkForm) -> HttpResponse:
        if form.cleaned_data["source"] == form.seen.get("source") != current:
            pass  # the choice was left alone, and someone else has made another
        elif values := form.values():
            links.link_event(event=event, actor=user, values=values, precondition=form.precondition())
        else:
            links.unlink_event(event=event, actor=user, precondition=form.precondition())
        return stay(request, event.study.get_absolute_url())

    lead = (
        "A table gives the event its sampled probability of failure, a gearbox its probability over time, and life "
        "data their Weibull distribution. A failure mode gives no figure. The tree says when the source has changed; "
        "save again to accept that."
    )
    current, taking = "", Taking(event.study.content["mission_time"])
    for state in states_of(EventLink.objects.filter(event=event)):
        current, taking = links.source_key(state.link), taking_of(state.link)
        if state.doubt or not state.link.failure_mode_id:  # the list names a failure mode already
            lead = f"{state.basis} {state.doubt[:1].upper()}{state.doubt[1:]} {lead}"
    studies, modes = links.linkable(event.owning_project, user)
    offers = offers_of(studies)
    stored = {"source": current, "model": event.values()["model"]}
    stored |= {"period": taking.period, "constant_rate": taking.constant_rate}
    offered = {study: offers[study.pk] for study in studies if study.pk in offers}
    form = LinkForm(posted(request), studies=offered, modes=modes, stored=stored)
    return form_page(request, form, save, title=f"Link {quote(event.name)}", lead=lead)
