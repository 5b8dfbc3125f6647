"""The pages of a project's library of failure data."""

from functools import partial
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.downloads import download
from analyses.common.errors import WrongState
from analyses.common.pages import FORM_METHODS, form_page, posted, render_form, stay
from analyses.core.errors import Refused, quote
from analyses.core.exchange.exports import CONTENT_TYPES
from analyses.core.formatting import counted
from analyses.projects.access import fetch
from analyses.projects.models import Project
from analyses.projects.services import records
from analyses.projects.views.history import recent_changes
from analyses.readings.preview import DIFFERENCES_SHOWN, Preview
from analyses.readings.uploads import Upload
from faulttrees.core.drive import tables
from faulttrees.core.drive.component_types import COMPONENT_TYPES, MODES
from faulttrees.core.drive.library_sheets import library_reading, write_library
from faulttrees.forms.components import EntryForm
from faulttrees.models import LibraryEntry
from faulttrees.services import library
from faulttrees.views.standing import ITEMS_ON_A_PAGE, paged

_ENTRY = "faulttrees/entry.html"


@require_safe
def library_page(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    page, rows = paged(request, "page", list(LibraryEntry.by_name(project).values()), ITEMS_ON_A_PAGE), []
    for record in page:
        entry = record.entry()
        modes = [(mode, tables.data_cells(data)) for mode in MODES if (data := getattr(entry, mode))]
        rows.append((record, COMPONENT_TYPES[entry.type].title, modes))
    context = {"project": project, "page": page, "rows": rows, "titles": tables.FIGURE_TITLES.values()}
    return render(request, "faulttrees/library.html", context)


@require_http_methods(FORM_METHODS)
def new_entry(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), LibraryEntry.editor)

    def save(form: EntryForm) -> HttpResponse:
        entry = library.add_entry(project=project, actor=actor_of(request), values=form.values())
        return stay(request, entry.get_absolute_url())

    return form_page(request, EntryForm(posted(request)), save, title="New entry", submit="Add", template=_ENTRY)


@require_http_methods(FORM_METHODS)
def edit_entry(request: HttpRequest, pk: int) -> HttpResponse:
    entry = fetch(LibraryEntry, pk, actor_of(request), LibraryEntry.editor)

    def save(form: EntryForm) -> HttpResponse:
        seen = form.precondition()
        library.update_entry(record=entry, actor=actor_of(request), values=form.changes(), precondition=seen)
        return stay(request, entry.get_absolute_url())

    context: dict[str, Any] = {
        "item": entry,
        "delete": reverse("libraryentry-delete", args=[pk]),
        **recent_changes(entry),
    }
    form = EntryForm(posted(request), stored=entry.values())
    return form_page(request, form, save, title=entry.name, template=_ENTRY, **context)


@require_POST
def delete_entry(request: HttpRequest, pk: int) -> HttpResponse:
    entry = fetch(LibraryEntry, pk, actor_of(request))
    records.delete_record(record=entry, actor=actor_of(request))
    notice = f"{quote(entry.name)} is deleted. Components keep the figures that they took from it."
    return stay(request, entry.get_absolute_url(), notice=notice, undo=reverse("libraryentry-restore", args=[pk]))


@require_http_methods(FORM_METHODS)
def import_sheet(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), LibraryEntry.editor)
    if request.method != "POST":
        lead = "One row for each part and failure mode. A part replaces the entry of its name."
        page = {"title": "Import failure data", "lead": lead, "further_formats": "or tab-separated text"}
        return render_form(request, "readings/dialog.html", **page)
    context: dict[str, Any] = {}
    try:
        upload = Upload.of(request)
        preview = Preview.of(request, project, upload.digest, partial(library_reading, upload.content, upload.filename))
        context, entries = preview.context(), preview.reading.document or []
        if preview.is_confirmed(request) and entries:
            try:
                basis = request.POST.get("basis", "")
                added, changed = library.import_entries(
                    project=project, actor=actor_of(request), entries=entries, basis=basis
                )
                notice = f"{counted(len(entries), 'part')} read: {added:,} new, and {changed:,} changed."
                return stay(request, reverse("library", args=[pk]), notice=notice)
            except WrongState:
                context["is_outdated"] = True
        changes, basis = library.import_changes(project, entries)
        context |= {"differences": changes[:DIFFERENCES_SHOWN], "difference_count": len(changes), "basis": basis}
    except Refused as refusal:
        context["refusals"] = refusal.problems
    return render(request, "faulttrees/library_preview.html", context)


@require_safe
def export(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    content = write_library([each.entry() for each in LibraryEntry.by_name(project).values()])
    return download(content, name=f"{project} failure data", extension="xlsx", content_type=CONTENT_TYPES["xlsx"])
