from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST

from analyses.accounts.authentication import actor_of
from analyses.common.cells import read_cell
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, number_in, posted, posted_values, render_form, stay
from analyses.core.errors import quote
from analyses.core.typed_numbers import parse_number
from analyses.core.typed_times import parse_hours
from analyses.projects.access import fetch
from analyses.projects.views.history import recent_changes
from gears.core.gearbox.kind import PARAMETER_GRID
from gears.forms.parts import GroupForm, LifeSourceForm, MoveForm, NewPartForm, PartForm
from gears.models import Gearbox, GearboxPart
from gears.services import gearboxes, lives
from gears.trees import load_tree

_CELL_READERS: dict[str, Callable[[str], Any]] = {
    "name": str,
    "life_h": parse_hours,
    **dict.fromkeys(("count", "ftb", "shape"), parse_number),
}


@require_http_methods(FORM_METHODS)
def add(request: HttpRequest, pk: int) -> HttpResponse:
    gearbox = fetch(Gearbox, pk, actor_of(request), GearboxPart.editor)

    def save(form: NewPartForm) -> HttpResponse:
        gearboxes.add_part(gearbox=gearbox, actor=actor_of(request), values=form.values())
        return stay(request, gearbox.get_absolute_url())

    form = NewPartForm(posted(request), tree=load_tree(gearbox), parent=number_in(request.GET, "parent"))
    return form_page(request, form, save, title="Add to the gearbox", submit="Add")


@require_http_methods(FORM_METHODS)
def part_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    part = fetch(GearboxPart, pk, user, *[GearboxPart.editor] * (request.method == "POST"))
    context = {"title": str(part), "part": part, **recent_changes(part)}
    if not part.allows[GearboxPart.editor]:
        return render_form(request, "gears/part_read.html", **context)

    def save(form: ServiceForm) -> HttpResponse:
        gearboxes.update_part(record=part, actor=user, values=form.changes(), precondition=form.precondition())
        return stay(request, part.gearbox.get_absolute_url())

    data = posted(request)
    context["can_link"] = not part.is_group and bool(
        part.life_source_id or lives.life_offers(part.owning_project, user)
    )
    form = GroupForm(data, stored=part.values()) if part.is_group else PartForm(data, part=part)
    return form_page(request, form, save, template="gears/part.html", parameters=PARAMETER_GRID, **context)  # type: ignore[arg-type]


@require_POST
def save_cell(request: HttpRequest, pk: int) -> HttpResponse:
    part = fetch(GearboxPart, pk, actor_of(request), GearboxPart.editor)
    field, value, seen = read_cell(request, _CELL_READERS)
    part = gearboxes.update_part(record=part, actor=actor_of(request), values={field: value}, precondition=seen)
    return JsonResponse({"stored": part.values()[field]})


@require_http_methods(FORM_METHODS)
def move(request: HttpRequest, pk: int) -> HttpResponse:
    """A step by a button, or to another group by a form."""
    part = fetch(GearboxPart, pk, actor_of(request), GearboxPart.editor)

    def save(form: MoveForm) -> HttpResponse:
        if changes := form.changes():
            gearboxes.move_part(part=part, actor=actor_of(request), values=changes, precondition=form.precondition())
        return stay(request, part.gearbox.get_absolute_url())

    if "values" in request.POST:
        gearboxes.move_part(part=part, actor=actor_of(request), values=posted_values(request))
        return stay(request, part.gearbox.get_absolute_url())
    form = MoveForm(posted(request), tree=load_tree(part.gearbox), part=part)
    return form_page(request, form, save, title=f"Move {quote(str(part))}", submit="Move")


@require_http_methods(FORM_METHODS)
def link_life(request: HttpRequest, pk: int) -> HttpResponse:
    part = fetch(GearboxPart, pk, user := actor_of(request), GearboxPart.editor)

    def save(form: LifeSourceForm) -> HttpResponse:
        lives.link_life(part=part, actor=user, values=form.values(), precondition=form.precondition())
        return stay(request, part.gearbox.get_absolute_url())

    form = LifeSourceForm(posted(request), studies=lives.life_offers(part.owning_project, user), part=part)
    lead = "The gearbox says when that study has changed. Save again to accept what it gives now."
    return form_page(request, form, save, title=f"The life of {quote(str(part))}", lead=lead)


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    part = fetch(GearboxPart, pk, actor_of(request))
    gearboxes.delete_part(record=part, actor=actor_of(request))
    undo = reverse("gearboxpart-restore", args=[pk])
    return stay(request, part.gearbox.get_absolute_url(), notice=f"{quote(str(part))} is deleted.", undo=undo)


@require_POST
def restore(request: HttpRequest, pk: int) -> HttpResponse:
    part = fetch(GearboxPart, pk, actor_of(request), deleted=True)
    gearboxes.restore_part(record=part, actor=actor_of(request))
    return stay(request, part.gearbox.get_absolute_url())
