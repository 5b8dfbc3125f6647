from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.actions.subjects import (
    find_subject,
    narrowed,
    read_reference,
    reference_to,
    rows_of,
    subjects_in,
    with_subjects,
)
from analyses.attachments import services
from analyses.attachments.forms import AttachForm
from analyses.attachments.listing import live_attachments
from analyses.attachments.models import Attachment
from analyses.attachments.serving import file_download, picture_reply
from analyses.common.pages import FORM_METHODS, form_page, posted, stay
from analyses.core.attachments import MAX_PROJECT_BYTES
from analyses.core.errors import quote
from analyses.projects.access import fetch
from analyses.projects.models import Project, Study
from analyses.projects.records import ProjectPart
from analyses.projects.services.records import delete_record

_PAGE_LENGTH = 50
_ROWS = ("source", "failure mode", "gearbox part", "basic event", "component")


def _subject_in(request: HttpRequest, project: Project) -> ProjectPart | None:
    return find_subject(project, *read_reference(request.GET.get("on", "")))


@require_safe
def attachment_list(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    subject = _subject_in(request, project)
    found = narrowed(live_attachments().filter(project=project).with_files(), reference_to(subject))
    page = Paginator(found, _PAGE_LENGTH).get_page(request.GET.get("page"))
    context = {
        "project": project,
        "subject": subject,
        "reference": reference_to(subject),
        "page": page,
        "attachments": with_subjects(page),
        "bytes_stored": services.bytes_stored(project),
        "most_bytes": MAX_PROJECT_BYTES,
    }
    return render(request, "attachments/list.html", context)


def _label(subject: ProjectPart) -> str:
    """Limit states of different items often have the same name."""
    item = getattr(subject, "item", None)
    return f"{subject.noun.capitalize()}: {subject}{f' ({item})' if item else ''}"


def _choices(project: Project, subject: ProjectPart | None) -> list[tuple[str, str]]:
    """The subject itself, and what lies directly in it."""
    if subject is None:
        found = [each for noun in ("concept", "item", "limit state") for each in subjects_in(project, noun)]
    else:
        rows = [row for noun in _ROWS for row in rows_of(subject, noun)] if isinstance(subject, Study) else []
        found = [subject, *rows]
    choices = [(reference_to(each), _label(each)) for each in found]
    return choices if subject else [("", "The project"), *choices]


@require_http_methods(FORM_METHODS)
def attach(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Attachment.editor)
    subject = _subject_in(request, project)

    def save(form: AttachForm) -> HttpResponse:
        values = form.values()
        file = values.pop("file")
        values["subject_type"], values["subject_id"] = read_reference(values.pop("subject") or reference_to(subject))
        attachment = services.attach_file(
            project=project, actor=actor_of(request), name=file.name, content=file.read(), values=values
        )
        return stay(request, attachment.get_absolute_url(), notice=f"{quote(attachment.name)} is attached.")

    choices = _choices(project, subject)
    form = AttachForm(posted(request), files=request.FILES or None, subjects=choices)
    lead = f"To the {subject.noun} {quote(str(subject))}." if subject and len(choices) == 1 else ""
    return form_page(request, form, save, title="Attach a picture or file", submit="Attach", lead=lead)


@require_http_methods(["POST"])
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    attachment = fetch(Attachment, pk, actor_of(request))
    delete_record(record=attachment, actor=actor_of(request))
    notice, undo = f"{quote(attachment.name)} is deleted.", reverse("attachment-restore", args=[pk])
    return stay(request, reverse("attachments", args=[attachment.project_id]), notice=notice, undo=undo)


@require_safe
def file(request: HttpRequest, pk: int) -> HttpResponse:
    attachment = fetch(Attachment, pk, actor_of(request))
    return file_download(attachment.file, attachment.name)


@require_safe
@cache_control(private=True, max_age=600)
def picture(request: HttpRequest, pk: int) -> HttpResponse:
    return picture_reply(fetch(Attachment, pk, actor_of(request)))
