"""The dialog that adds files of data: one or many, read as the preview of the first shows."""

from functools import partial
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString
from django.views.decorators.http import require_http_methods, require_POST

from analyses.accounts.authentication import actor_of
from analyses.common.pages import FORM_METHODS, form_page, posted, stay
from analyses.core.errors import Refused
from analyses.core.fingerprints import digest
from analyses.core.formatting import counted, listed
from analyses.evidence.forms.data import DataForm, FileConditionForm, brought_files
from analyses.evidence.models import Dataset, Evidence
from analyses.evidence.services.uploads import add_files, start_of
from analyses.projects.access import fetch
from analyses.readings.preview import Preview

_PREVIEW = "evidence/data_preview.html"
_BYTES_HASHED = 100_000  # the browser sends only the start of a long file for its preview


def _preview(request: HttpRequest, evidence: Evidence) -> Preview:
    content = brought_files(request.POST, request.FILES)[0].read()
    start = digest(content[:_BYTES_HASHED])
    content = content[: content.rfind(b"\n") + 1] if "is_cut" in request.POST else content
    return Preview.of(request, evidence.owning_project, start, partial(start_of, content, evidence.header.settings))


def _preview_context(request: HttpRequest, evidence: Evidence) -> dict[str, Any]:
    try:
        context = _preview(request, evidence).context()
    except Refused as refusal:
        return {"refusals": refusal.problems}
    names = [each.name for each in brought_files(request.POST, request.FILES)]
    conditions = FileConditionForm.for_each(
        request.POST, names, evidence.header.settings, has_site=bool(evidence.site_id)
    )
    return context | {
        "files": list(zip(names, conditions, strict=True)),
        "has_site": bool(evidence.site_id),
        "is_only_the_start": True,
        "previews_at": reverse("evidence-data-preview", args=[evidence.pk]),
    }


@require_POST
def preview_data(request: HttpRequest, pk: int) -> HttpResponse:
    return render(request, _PREVIEW, _preview_context(request, fetch(Evidence, pk, actor_of(request), Dataset.editor)))


@require_http_methods(FORM_METHODS)
def add_data(request: HttpRequest, pk: int) -> HttpResponse:
    evidence = fetch(Evidence, pk, actor_of(request), Dataset.editor)

    def save(form: DataForm) -> HttpResponse:
        choices = _preview(request, evidence).choices
        added = add_files(evidence=evidence, actor=actor_of(request), files=form.deliveries(), choices=choices)
        read = [each for each in added if isinstance(each, Dataset)]
        source = f" from {len(read)} files" if read[1:] else ""
        notice = f"Added {counted(sum(each.count for each in read), 'row')}{source}. {read[0].notes}" if read else ""
        return stay(request, evidence.get_absolute_url(), notice=notice)

    def previewed() -> SafeString:
        """So that a refusal comes back with the corrections and conditions that were typed."""
        context = {**_preview_context(request, evidence), "refusals": (), "is_refused": True}
        return render_to_string(_PREVIEW, context, request)

    form = DataForm(
        posted(request), request.FILES or None, settings=evidence.header.settings, has_site=bool(evidence.site_id)
    )
    columns = listed([each.title + ("" if each.is_required else " (optional)") for each in form.wanted], 20)
    page = {
        "lead": f"Columns: {columns}.",
        "has_data": evidence.live_datasets().exists(),
        "previews_at": reverse("evidence-data-preview", args=[pk]),
        "previewed": previewed if form.is_bound else "",
    }
    return form_page(request, form, save, title="Add data", submit="Add", template="evidence/data.html", **page)
