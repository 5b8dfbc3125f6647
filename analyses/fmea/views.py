from functools import partial

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.cells import read_cell
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, render_form, stay
from analyses.core.errors import quote
from analyses.core.fmea.document import RATING_FIELDS, WorksheetDocument
from analyses.core.fmea.kind import rating_title
from analyses.core.fmea.scales import read_rating
from analyses.core.formatting import listed
from analyses.core.validation import validate
from analyses.fmea import services
from analyses.fmea.forms import CopyForm, DestinationForm, NewWorksheetForm, ScalesForm, WorksheetForm, ZonesForm
from analyses.fmea.models import FailureMode, Worksheet
from analyses.fmea.rows import own_columns, worksheet_context
from analyses.projects.access import fetch, visible
from analyses.projects.models import Concept
from analyses.projects.services.records import delete_record
from analyses.projects.views.history import recent_changes
from analyses.projects.views.projects import edit_page
from analyses.tables.models import Table

_TEXTS = [name for name in FailureMode.input_model.model_fields if name not in ("own", *RATING_FIELDS)]


@require_safe
@gzip_page
def worksheet_page(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = fetch(Worksheet, pk, actor_of(request))
    context = {"project": worksheet.owning_project, "editable": worksheet.allows[Worksheet.editor]}
    return render(request, "fmea/worksheet.html", {**worksheet_context(worksheet, request), **context})


@require_http_methods(FORM_METHODS)
def new_worksheet(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), Worksheet.editor)

    def save(form: NewWorksheetForm) -> HttpResponse:
        scales = services.project_scales(concept, form.values()["scale"], actor_of(request))
        document = validate(WorksheetDocument, {**scales, **form.values()})
        worksheet = services.create_worksheet(concept=concept, actor=actor_of(request), document=document)
        return go_to(request, worksheet.get_absolute_url())

    form = NewWorksheetForm(posted(request), initial={"name": concept.name, "layout": "fmea"})
    return form_page(request, form, save, title="New FMEA or risk register", submit="Create worksheet")


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = fetch(Worksheet, pk, actor_of(request), Worksheet.editor)
    form = WorksheetForm(posted(request), stored=worksheet.values())
    return edit_page(request, worksheet, form, services.update_worksheet)


@require_http_methods(FORM_METHODS)
def edit_scales(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = fetch(Worksheet, pk, actor_of(request), Worksheet.editor)
    form = ScalesForm(posted(request), header=worksheet.header(), stored=worksheet.values())
    lead = (
        f"Give up to {worksheet.scale} steps, one on each line, from the mildest to the worst: a label, a colon and "
        "what it means. The first line is rating 1, and rows keep their numbers. A blank scale has plain numbers."
    )
    return edit_page(request, worksheet, form, services.update_worksheet, title="Scales", lead=lead)


@require_http_methods(FORM_METHODS)
def edit_zones(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = fetch(Worksheet, pk, actor_of(request), Worksheet.editor)
    form = ZonesForm(posted(request), header=worksheet.header(), stored=worksheet.values())
    across = rating_title(worksheet.layout, "occurrence").lower()
    lead = (
        f"Choose the {across} at which each zone begins. Below them a risk is acceptable. "
        "A limit also holds for every worse severity."
    )
    page = {"title": "Acceptance zones", "lead": lead, "template": "fmea/zones.html"}
    return edit_page(request, worksheet, form, services.update_worksheet, **page)


@require_http_methods(FORM_METHODS)
def share_scales(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = fetch(Worksheet, pk, actor_of(request), Worksheet.editor)

    def save(form: ServiceForm) -> HttpResponse:
        services.share_scales(worksheet=worksheet, actor=actor_of(request))
        return stay(request, worksheet.get_absolute_url())

    others = [
        f"{quote(each.name)} ({each.concept})" for each in services.sharing_scales_with(worksheet, actor_of(request))
    ]
    lead = (
        f"These scales and zones replace those of {listed(others, 10)}. Their rows keep their numbers."
        if others
        else f"No other worksheet of the project rates from 1 to {worksheet.scale}. A new one starts with these scales."
    )
    title = "Use these scales in the whole project"
    return form_page(request, ServiceForm(posted(request)), save, title=title, submit="Use them", lead=lead)


@require_http_methods(FORM_METHODS)
def copy(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    worksheet = fetch(Worksheet, pk, user, Worksheet.editor)

    def save(form: CopyForm) -> HttpResponse:
        made = services.copy_worksheet(worksheet=worksheet, actor=user, values=form.values())
        return go_to(request, made.get_absolute_url())

    concepts = visible(Concept, user).filter(project=worksheet.owning_project)
    other = concepts.exclude(pk=worksheet.concept_id).first() or worksheet.concept
    form = CopyForm(posted(request), concepts=concepts, initial={"name": worksheet.name, "concept": other.pk})
    lead = "Rows keep their IDs and limit states, and show the verdicts of the concept that they are copied to."
    return form_page(request, form, save, title=f"Copy {quote(worksheet.name)}", submit="Copy", lead=lead)


@require_POST
def give_identifiers(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = services.give_identifiers(worksheet=fetch(Worksheet, pk, actor_of(request)), actor=actor_of(request))
    return stay(request, worksheet.get_absolute_url())


@require_POST
def add_failure_mode(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = fetch(Worksheet, pk, actor_of(request))
    values = {name: request.POST.get(name, "") for name in ("name", "item")}
    services.add_failure_mode(worksheet=worksheet, actor=actor_of(request), values=values)
    return stay(request, worksheet.get_absolute_url())


@require_safe
def failure_mode_page(request: HttpRequest, pk: int) -> HttpResponse:
    mode = fetch(FailureMode, pk, actor_of(request))
    return render_form(request, "fmea/failure_mode.html", title=mode.name, mode=mode, **recent_changes(mode))


@require_POST
def save_cell(request: HttpRequest, pk: int) -> HttpResponse:
    mode = fetch(FailureMode, pk, actor_of(request), FailureMode.editor)
    headings = {column.name: column.title for column in own_columns(mode.worksheet)}
    header = mode.worksheet.header()
    ratings = {name: partial(read_rating, steps=header.steps(name)) for name in RATING_FIELDS}
    field, value, seen = read_cell(request, {**ratings, **dict.fromkeys([*_TEXTS, *headings], str)})
    if heading := headings.get(field):
        mode = services.update_own_value(
            mode=mode, actor=actor_of(request), heading=heading, text=value, field=field, precondition=seen
        )
        return JsonResponse({"stored": mode.own.get(heading, "")})
    mode = services.update_failure_mode(record=mode, actor=actor_of(request), values={field: value}, precondition=seen)
    return JsonResponse({"stored": mode.values()[field]})


@require_http_methods(FORM_METHODS)
def make_source(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    mode = fetch(FailureMode, pk, user, FailureMode.editor)

    def save(form: DestinationForm) -> HttpResponse:
        source = services.make_source(mode=mode, actor=user, values=form.values())
        notice = f"{quote(source.name)} is a source in {quote(source.table.name)}."
        return stay(request, mode.worksheet.get_absolute_url(), notice=notice)

    tables = visible(Table, user).filter(concept=mode.worksheet.concept).select_related("concept").order_by("-id")
    form = DestinationForm(posted(request), tables=tables)
    return form_page(request, form, save, title=f"Make a source of {quote(mode.cause)}", submit="Make source")


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    mode = fetch(FailureMode, pk, actor_of(request))
    delete_record(record=mode, actor=actor_of(request))
    undo = reverse("failuremode-restore", args=[pk])
    return stay(request, mode.worksheet.get_absolute_url(), notice=f"{quote(mode.name)} is deleted.", undo=undo)


@require_POST
def restore(request: HttpRequest, pk: int) -> HttpResponse:
    mode = fetch(FailureMode, pk, actor_of(request), deleted=True)
    services.restore_failure_mode(record=mode, actor=actor_of(request))
    return stay(request, mode.worksheet.get_absolute_url())
