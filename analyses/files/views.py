from functools import partial
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.downloads import download
from analyses.common.errors import Missing, Outdated
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted, render_form, stay
from analyses.common.preconditions import Precondition
from analyses.core.errors import Refused
from analyses.core.exchange.exports import CONTENT_TYPES, TEMPLATES, export
from analyses.core.exchange.files import layouts_of
from analyses.core.formatting import counted
from analyses.core.kinds import AnyEvaluation
from analyses.files import services
from analyses.files.archive.restoring import restore_archive
from analyses.files.archive.writing import write_archive
from analyses.files.forms import ArchiveForm
from analyses.projects.access import fetch
from analyses.projects.models import Concept, Project, Study
from analyses.projects.standings import evaluate_studies
from analyses.projects.studies import STUDY_KINDS, preview_of
from analyses.readings.preview import DIFFERENCES_SHOWN, Preview
from analyses.readings.uploads import Upload


def _dialog(request: HttpRequest, title: str) -> HttpResponse:
    templates = [(key, evaluation.document.name) for key, evaluation in TEMPLATES.items()]
    return render_form(request, "readings/dialog.html", title=title, templates=templates)


def _preview(request: HttpRequest, project: Project, over: Any = None) -> Preview:
    upload = Upload.of(request)
    return Preview.of(
        request, project, upload.digest, partial(services.read_for, over, upload.content, upload.filename)
    )


@require_http_methods(FORM_METHODS)
def import_study(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), Study.editor)
    if request.method != "POST":
        return _dialog(request, "Import an analysis")
    context: dict[str, Any] = {}
    try:
        preview = _preview(request, concept.project)
        reading = preview.reading
        context = preview.context({kind: each.title for kind, each in layouts_of(services.stored_kinds()).items()})
        if preview.is_confirmed(request) and reading.document:
            return go_to(
                request,
                services.import_study(concept=concept, actor=actor_of(request), reading=reading).get_absolute_url(),
            )
        if reading.document:
            context["headline"] = preview_of(reading.document).headline()
    except Refused as refusal:
        context["refusals"] = refusal.problems
    return render(request, "files/preview.html", context)


@require_http_methods(FORM_METHODS)
def import_over(request: HttpRequest, pk: int, model: type[Study]) -> HttpResponse:
    study = fetch(model, pk, actor_of(request), model.editor)
    importer = services.importer_of(study)
    if request.method != "POST":
        return _dialog(request, f"Import into this {importer.noun}")
    context: dict[str, Any] = {"study": study, "importer": importer}
    try:
        preview = _preview(request, study.owning_project, study)
        reading = preview.reading
        # A file stands for the whole study, and pasted cells for a part of it.
        removes = (
            "remove_missing" in request.POST
            if request.POST.get("digest") == preview.digest
            else "file" in request.FILES
        )
        context |= {**preview.context(), "removes": removes}
        if preview.is_confirmed(request) and reading.document:
            try:
                seen = Precondition(frozenset([number_in(request.POST, "version") or 0]))
                merge = services.import_into(
                    study=study, actor=actor_of(request), reading=reading, remove_missing=removes, precondition=seen
                )
                return stay(
                    request,
                    study.get_absolute_url(),
                    notice=f"Imported, with {counted(len(merge.differences), 'change')}.",
                )
            except Outdated:
                context["is_outdated"] = True
        if reading.document:
            merge = services.merged_with(study, reading, remove_missing=removes)
            context |= {
                "differences": merge.differences[:DIFFERENCES_SHOWN],
                "difference_count": len(merge.differences),
            }
            context["headline"] = preview_of(merge.document).headline()
    except Refused as refusal:
        context["refusals"] = refusal.problems
    return render(request, "files/preview.html", context)


def _download(evaluation: AnyEvaluation, extension: str) -> HttpResponse:
    if extension not in CONTENT_TYPES:
        raise Missing(f"There is no such format. Choose one of: {', '.join(CONTENT_TYPES)}.")
    return download(
        export(evaluation, extension),
        name=evaluation.document.name,
        extension=extension,
        content_type=CONTENT_TYPES[extension],
    )


@require_safe
def export_study(request: HttpRequest, pk: int, extension: str, model: type[Study] = Study) -> HttpResponse:
    [entry] = evaluate_studies([fetch(model, pk, actor_of(request))])
    return _download(STUDY_KINDS[entry.study.kind].exported(entry), extension)


@require_safe
def empty_template(request: HttpRequest, key: str, extension: str) -> HttpResponse:
    if key not in TEMPLATES:
        raise Missing(f"There is no such template. Choose one of: {', '.join(TEMPLATES)}.")
    return _download(TEMPLATES[key], extension)


@require_safe
def download_archive(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    return download(write_archive(project), name=project.name, extension="vmea.zip", content_type="application/zip")


@require_http_methods(FORM_METHODS)
def upload_archive(request: HttpRequest) -> HttpResponse:
    def save(form: ArchiveForm) -> HttpResponse:
        return go_to(
            request,
            restore_archive(content=form.cleaned_data["file"], actor=actor_of(request)).get_absolute_url(),
        )

    lead = "It becomes a new project, with you as its owner. Invite the team again; their work keeps their names."
    form = ArchiveForm(posted(request), files=request.FILES or None)
    return form_page(request, form, save, title="Restore a project from an archive", submit="Restore", lead=lead)
