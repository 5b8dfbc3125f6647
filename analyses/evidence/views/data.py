from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.downloads import download
from analyses.common.pages import FORM_METHODS, form_page, posted, render_form, stay
from analyses.core.errors import quote
from analyses.core.validation import validate
from analyses.evidence import sheets
from analyses.evidence.forms.data import DatasetForm, ResponsesForm
from analyses.evidence.inputs import RunSheet
from analyses.evidence.models import Dataset, Evidence
from analyses.evidence.services import data
from analyses.evidence.services.runs import enter_responses, run_sheet
from analyses.projects.access import fetch
from analyses.projects.services.records import delete_record, update_record

_CSV = "text/csv; charset=utf-8"
_ROWS_SHOWN = 100


@require_http_methods(FORM_METHODS)
def responses(request: HttpRequest, pk: int) -> HttpResponse:
    evidence = fetch(Evidence, pk, actor_of(request), Dataset.editor)

    def save(form: ResponsesForm) -> HttpResponse:
        typed = validate(RunSheet, form.values())
        enter_responses(evidence=evidence, actor=actor_of(request), seen=form.shown, typed=typed)
        return stay(request, evidence.get_absolute_url())

    form = ResponsesForm(posted(request), settings=evidence.header.settings, stored=run_sheet(evidence))
    lead = "Leave those blank that are still to come."
    return form_page(request, form, save, title="Responses", lead=lead, template="evidence/responses.html")


@require_safe
def planned_runs(request: HttpRequest, pk: int) -> HttpResponse:
    evidence = fetch(Evidence, pk, actor_of(request))
    return download(sheets.runs_csv(evidence), name=f"{evidence} runs", extension="csv", content_type=_CSV)


@require_safe
def spectra(request: HttpRequest, pk: int) -> HttpResponse:
    evidence = fetch(Evidence, pk, actor_of(request))
    return download(sheets.spectra_csv(evidence), name=f"{evidence} spectra", extension="csv", content_type=_CSV)


@require_safe
def dataset_page(request: HttpRequest, pk: int) -> HttpResponse:
    dataset = fetch(Dataset, pk, actor_of(request))
    return render_form(
        request,
        "evidence/dataset.html",
        title=dataset.name,
        dataset=dataset,
        grid=sheets.dataset_grid(dataset, _ROWS_SHOWN),
    )


@require_safe
def dataset_file(request: HttpRequest, pk: int) -> HttpResponse:
    dataset = fetch(Dataset, pk, actor_of(request))
    return download(sheets.dataset_csv(dataset), name=dataset.name, extension="csv", content_type=_CSV)


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    dataset = fetch(Dataset, pk, actor_of(request), Dataset.editor)

    def save(form: DatasetForm) -> HttpResponse:
        update_record(record=dataset, actor=actor_of(request), values=form.changes(), precondition=form.precondition())
        return stay(request, dataset.evidence.get_absolute_url())

    settings, has_site = dataset.evidence.header.settings, bool(dataset.evidence.site_id)
    form = DatasetForm(posted(request), settings=settings, stored=dataset.values(), has_site=has_site)
    return form_page(request, form, save, title=f"Edit {quote(dataset.name)}")


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    dataset = fetch(Dataset, pk, actor_of(request))
    delete_record(record=dataset, actor=actor_of(request))
    undo = reverse("dataset-restore", args=[pk])
    return stay(request, dataset.evidence.get_absolute_url(), notice=f"{quote(dataset.name)} is deleted.", undo=undo)


@require_POST
def restore(request: HttpRequest, pk: int) -> HttpResponse:
    dataset = data.restore_dataset(record=fetch(Dataset, pk, actor_of(request), deleted=True), actor=actor_of(request))
    return stay(request, dataset.evidence.get_absolute_url())
