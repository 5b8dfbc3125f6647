from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.attachments.serving import file_download
from analyses.common.downloads import download
from analyses.common.errors import Missing, WrongState
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted
from analyses.improvement.progress import progress_charts
from analyses.projects.access import fetch, visible
from analyses.projects.models import Project
from analyses.revisions.comparing import differences_from
from analyses.revisions.drafts import Draft
from analyses.revisions.forms import AcknowledgingSignOffForm, SignOffForm
from analyses.revisions.models import Revision
from analyses.revisions.rules import rules_of
from analyses.revisions.services import APPROVER, PREPARATION, SIGN_OFF, prepare_revision, sign_off
from analyses.tables.models import Table


@require_safe
def revision_list(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    project = fetch(Project, pk, user)
    tables = visible(Table, user).filter(concept__project=project).exclude(level="basic").select_related("concept")
    # τ of any other formula has a unit of its own, and is charted only with its table.
    relative = [table for table in tables if (table.target or {}).get("meaning", "log-margin") == "log-margin"]
    context = {
        "project": project,
        "revisions": project.revisions.select_related("approver"),
        "charts": progress_charts(relative),
        "jobs": project.jobs.filter(owner=user, kind__in=[SIGN_OFF.name, PREPARATION.name]).defer("inputs", "file")[:3],
        "rules": rules_of(project),
        "last_prepared": project.preparations.first(),
    }
    return render(request, "revisions/list.html", context)


@require_http_methods(FORM_METHODS)
def sign(request: HttpRequest, pk: int, prepares: bool = False) -> HttpResponse:
    project, study = fetch(Project, pk, actor_of(request), APPROVER), number_in(request.GET, "study")
    draft, rules = Draft.of(project, study, actor_of(request)), rules_of(project)
    # The form says which of the two it was opened for, so that a new rule never changes what a click does.
    prepares = prepares or (rules.three_signers and request.method != "POST")
    service = prepare_revision if prepares else sign_off

    def save(form: SignOffForm) -> HttpResponse:
        try:
            signed = service(project=project, actor=actor_of(request), values={**form.values(), "study": study})
        except WrongState:
            form.data = {**request.POST.dict(), "basis": draft.basis}  # the form comes back showing this draft
            raise
        return go_to(
            request, signed.get_absolute_url() if isinstance(signed, Revision) else reverse("revisions", args=[pk])
        )

    form = (SignOffForm if draft.is_current else AcknowledgingSignOffForm)(
        posted(request), initial={"basis": draft.basis}
    )
    route = reverse("preparation-new" if prepares else "revision-new", args=[pk])
    return form_page(
        request,
        form,
        save,
        title="Prepare a revision" if prepares else "Sign off",
        submit="Sign as prepared" if prepares else "Sign and freeze",
        template="revisions/sign.html",
        posts_to=f"{route}?study={study}" if study else route,
        draft=draft,
        prepares=prepares,
        rules=rules,
    )


@require_safe
def revision_page(request: HttpRequest, pk: int) -> HttpResponse:
    revision = fetch(Revision, pk, actor_of(request))
    others = revision.project.revisions.exclude(pk=pk)
    context = {"project": revision.project, "revision": revision, "frozen": revision.frozen, "others": others}
    return render(request, "revisions/revision.html", context)


@require_safe
def differences(request: HttpRequest, pk: int) -> HttpResponse:
    revision, number = fetch(Revision, pk, actor_of(request)), number_in(request.GET, "to")
    found = differences_from(revision, number, actor_of(request))
    context = {"project": revision.project, "revision": revision, **dict(found)}
    return render(
        request, "revisions/differences.html", {**context, "later": f"Revision {number}" if number else "Now"}
    )


@require_safe
def pdf(request: HttpRequest, pk: int) -> HttpResponse:
    revision = fetch(Revision, pk, actor_of(request))
    return download(
        revision.checked_pdf(),
        name=f"{revision.project} revision {revision.number}{' imported unverified' * revision.is_imported}",
        extension="pdf",
        content_type="application/pdf",
    )


@require_safe
def content(request: HttpRequest, pk: int) -> HttpResponse:
    revision = fetch(Revision, pk, actor_of(request))
    name = f"{revision.project} revision {revision.frozen.number}"
    return download(revision.content, name=name, extension="json", content_type="application/json")


@require_safe
def attachment(request: HttpRequest, pk: int, checksum: str) -> HttpResponse:
    revision = fetch(Revision, pk, actor_of(request))
    signed = next((each for each in revision.frozen.attachments if each.checksum == checksum), None)
    if not signed or not (file := revision.project.stored_files.filter(checksum=signed.checksum).first()):
        raise Missing(f"Revision {revision.number} has no attachment with this checksum.")
    return file_download(file, signed.name)
