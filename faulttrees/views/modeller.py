"""The forms that the schematic's toolbar opens. The address says which part is selected."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.errors import Missing
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, posted, stay
from analyses.core.errors import quote
from analyses.projects.access import fetch
from analyses.projects.roles import Role
from faulttrees.contents import Contents, load
from faulttrees.core.drive.component_types import COMPONENT_TYPES
from faulttrees.core.drive.sketching import another_like, new_component, new_function
from faulttrees.forms.components import ComponentForm
from faulttrees.forms.drives import FunctionForm, JoinForm, NodeNameForm
from faulttrees.models import Component, DriveFunction, DriveTrain, LibraryEntry, ListedStudy
from faulttrees.services import drives, items
from faulttrees.views.items import ItemPage, deleted, edit_item


def _contents(request: HttpRequest, pk: int, role: Role = DriveTrain.editor) -> Contents:
    return load(fetch(DriveTrain, pk, actor_of(request), role))


def _selected(request: HttpRequest, kind: str) -> str:
    return request.GET.get("name", "") if request.GET.get("kind") == kind else ""


def _component_options(train: ListedStudy) -> dict[str, Any]:
    return {"document": load(train).document, "entries": LibraryEntry.by_name(train.owning_project)}


@require_http_methods(FORM_METHODS)
def add_component(request: HttpRequest, pk: int) -> HttpResponse:
    """Of the type in the address, or else like the selected one."""
    train = fetch(DriveTrain, pk, actor_of(request), Component.editor)
    options, selected = _component_options(train), _selected(request, "component")
    if type_name := next((name for name in COMPONENT_TYPES if name == request.GET.get("type")), None):
        start = new_component(options["document"], type_name, at=_selected(request, "node"), after=selected)
    else:
        start = another_like(options["document"], load(train).named(selected, Component).values())

    def save(form: ComponentForm) -> HttpResponse:
        how = {"after": start["after"], "groups_its_type": form.cleaned_data.get("groups_its_type", False)}
        drives.place_component(train=train, actor=actor_of(request), values=form.values(), **how)
        return stay(request, train.get_absolute_url())

    form = ComponentForm(posted(request), start=start, **options)
    lead = f"It goes in line after {quote(start['after'])}." if start["after"] else ""
    title = f"New {form.traits.title.lower()}"
    return form_page(request, form, save, title=title, submit="Add", lead=lead, template=COMPONENT_PAGE.template)


@require_http_methods(FORM_METHODS)
def add_function(request: HttpRequest, pk: int) -> HttpResponse:
    contents = _contents(request, pk)

    def save(form: FunctionForm) -> HttpResponse:
        items.add_item(DriveFunction, study=contents.study, actor=actor_of(request), values=form.values())
        return stay(request, contents.study.get_absolute_url())

    initial = new_function(contents.document, _selected(request, "node"))
    form = FunctionForm(posted(request), document=contents.document, initial=initial)
    return form_page(request, form, save, title="New function", submit="Add", template=FUNCTION_PAGE.template)


COMPONENT_PAGE = ItemPage(
    Component, ComponentForm, "faulttrees/component.html", options=_component_options, new=add_component
)
FUNCTION_PAGE = ItemPage(
    DriveFunction,
    FunctionForm,
    "faulttrees/function.html",
    options=lambda train: {"document": load(train).document},
    new=add_function,
)


@require_safe
def edit_component(request: HttpRequest, pk: int) -> HttpResponse:
    """The form posts to the component's own address, since its name may change."""
    component = _contents(request, pk, Role.VIEWER).named(request.GET.get("name", ""), Component)
    return edit_item(request, fetch(Component, component.pk, actor_of(request)), COMPONENT_PAGE)


@require_http_methods(FORM_METHODS)
def remove_component(request: HttpRequest, pk: int) -> HttpResponse:
    component = _contents(request, pk).named(request.GET.get("name", ""), Component)

    def save(form: ServiceForm) -> HttpResponse:
        items.delete_item(record=component, actor=actor_of(request))
        return deleted(request, component)

    lead = "It leaves a gap, which you can close by joining its nodes." if component.content["nodes"][1:] else ""
    title = f"Remove {quote(component.name)}?"
    return form_page(request, ServiceForm(posted(request)), save, title=title, submit="Remove", lead=lead)


@require_http_methods(FORM_METHODS)
def change_node(request: HttpRequest, pk: int, joins: bool = False) -> HttpResponse:
    train = fetch(DriveTrain, pk, actor_of(request), DriveTrain.editor)
    nodes, node = load(train).document.drawn_nodes(), request.GET.get("name", "")
    if node not in nodes:
        raise Missing(f"There is no node {quote(node)} here. Someone may have renamed it.")

    def save(form: ServiceForm) -> HttpResponse:
        drives.rename_node(train=train, actor=actor_of(request), values={"node": node, **form.values()})
        return stay(request, train.get_absolute_url())

    if not joins:
        return form_page(
            request, NodeNameForm(posted(request), initial={"to": node}), save, title=f"The node {quote(node)}"
        )
    form = JoinForm(posted(request), others=[each for each in nodes if each != node], chosen=request.GET.get("to", ""))
    lead = "The two become one shaft, or one volume of oil."
    return form_page(request, form, save, title=f"Join {quote(node)}", submit="Join", lead=lead)
