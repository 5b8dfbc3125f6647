from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST

from analyses.accounts.authentication import actor_of
from analyses.common.cells import read_cell
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, posted, posted_values, render_form, stay
from analyses.core.errors import Refused, quote
from analyses.core.table import document
from analyses.core.table.evaluation import size_and_t
from analyses.core.table.scales import CUSTOMARY_T
from analyses.core.table.sizes import SIZE_METHODS
from analyses.core.typed_numbers import parse_number
from analyses.core.validation import validate
from analyses.projects.access import fetch
from analyses.projects.roles import Role
from analyses.projects.services.records import delete_record
from analyses.projects.views.history import recent_changes
from analyses.tables.fan import fan_rays
from analyses.tables.forms.sources import GroupForm, NewSourcesForm, SensitivityForm, SizeForm, SourceForm
from analyses.tables.models import Source, Table
from analyses.tables.rows import hint_text, size_basis
from analyses.tables.services import sources

_CELL_READERS = {
    "name": str,
    "class": lambda text: text or None,
    **dict.fromkeys(("sensitivity", "size", "t"), parse_number),
}


@require_POST
def add_source(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request))
    values = {name: request.POST.get(name, "") for name in ("name", "group")}
    sources.add_source(table=table, actor=actor_of(request), values=values)
    return stay(request, table.get_absolute_url())


@require_http_methods(FORM_METHODS)
def add_sources(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request), Source.editor)

    def save(form: NewSourcesForm) -> HttpResponse:
        sources.write_sources(table=table, actor=actor_of(request), values=form.values())
        return stay(request, table.get_absolute_url())

    return form_page(request, NewSourcesForm(posted(request)), save, title="List sources", submit="Add sources")


@require_http_methods(FORM_METHODS)
def rename_group(request: HttpRequest, pk: int) -> HttpResponse:
    """The group is named by one of its sources, which keeps its name out of the address."""
    member = fetch(Source, pk, actor_of(request), Source.editor)

    def save(form: GroupForm) -> HttpResponse:
        values = {"old": form.seen.get("name"), **form.values()}
        sources.rename_group(table=member.table, actor=actor_of(request), values=values)
        return stay(request, member.table.get_absolute_url())

    return form_page(request, GroupForm(posted(request), stored={"name": member.group}), save, title="Rename the group")


@require_POST
def save_cell(request: HttpRequest, pk: int) -> HttpResponse:
    source = fetch(Source, pk, actor_of(request), Source.editor)
    field, value, seen = read_cell(request, _CELL_READERS)
    source = sources.update_source(record=source, actor=actor_of(request), values={field: value}, precondition=seen)
    return JsonResponse({"stored": source.values()[field]})


def edit_source(request: HttpRequest, source: Source, form: ServiceForm, **page: Any) -> HttpResponse:
    def save(form: ServiceForm) -> HttpResponse:
        sources.update_source(
            record=source, actor=actor_of(request), values=form.changes(), precondition=form.precondition()
        )
        return stay(request, source.table.get_absolute_url())

    return form_page(request, form, save, source=source, hint=hint_text(source), **page)


@require_http_methods(FORM_METHODS)
def source_page(request: HttpRequest, pk: int) -> HttpResponse:
    """The row's details and history. Only editors get the form."""
    source = fetch(Source, pk, actor_of(request), Source.editor if request.method == "POST" else Role.VIEWER)
    context: dict[str, Any] = {"title": source.name, **recent_changes(source)}
    if source.allows[Source.editor]:
        form = SourceForm(posted(request), stored=source.values())
        return edit_source(request, source, form, template="tables/source.html", **context)
    basis = size_basis(validate(document.Source, source.stored()))
    return render_form(request, "tables/source_read.html", source=source, basis=basis, **context)


@require_http_methods(FORM_METHODS)
def sensitivity(request: HttpRequest, pk: int) -> HttpResponse:
    source = fetch(Source, pk, actor_of(request), Source.editor)
    form = SensitivityForm(posted(request), stored=source.values())
    title = f"Sensitivity to {quote(source.name)}"
    return edit_source(request, source, form, title=title, template="tables/sensitivity.html", rays=fan_rays())


@require_http_methods(FORM_METHODS)
def size(request: HttpRequest, pk: int) -> HttpResponse:
    source = fetch(Source, pk, actor_of(request), Source.editor)
    form = SizeForm(posted(request), stored=source.values())
    # Plain values, since a template would call a class.
    methods = [(name, {"advice": method.advice, "formula": method.formula}) for name, method in SIZE_METHODS.items()]
    context = {"methods": methods, "customary_t": CUSTOMARY_T, "template": "tables/size.html"}
    return edit_source(request, source, form, title=f"Size of {quote(source.name)}", **context)


def _as_saved(source: Source, values: Mapping[str, Any]) -> dict[str, Any]:
    stored = source.values()
    return source.merged(stored, {key: value for key, value in values.items() if value != stored[key]})


@require_POST
def size_preview(request: HttpRequest, pk: int) -> HttpResponse:
    """What the size form would come to. Nothing is stored."""
    source = fetch(Source, pk, actor_of(request), Source.editor)
    form = SizeForm(request.POST, stored=source.values())
    try:
        size, t = (
            size_and_t(validate(document.Source, _as_saved(source, form.values()))) if form.is_valid() else (None, 1)
        )
    except Refused as refusal:
        return render(request, "tables/size_preview.html", {"problem": refusal.problems[0].message})
    return render(request, "tables/size_preview.html", {"size": size, "t": t})


@require_POST
def move(request: HttpRequest, pk: int) -> HttpResponse:
    source = fetch(Source, pk, actor_of(request))
    sources.move_source(source=source, actor=actor_of(request), values=posted_values(request))
    return stay(request, source.table.get_absolute_url())


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    source = fetch(Source, pk, actor_of(request))
    delete_record(record=source, actor=actor_of(request))
    undo = reverse("source-restore", args=[pk])
    return stay(request, source.table.get_absolute_url(), notice=f"{quote(source.name)} is deleted.", undo=undo)


@require_POST
def restore(request: HttpRequest, pk: int) -> HttpResponse:
    source = fetch(Source, pk, actor_of(request), deleted=True)
    sources.restore_source(record=source, actor=actor_of(request))
    return stay(request, source.table.get_absolute_url())
