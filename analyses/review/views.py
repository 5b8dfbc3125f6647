from collections.abc import Callable

from django.core.paginator import Paginator
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.actions.models import Action
from analyses.actions.subjects import find_subject, narrowed, with_subjects
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, number_in, posted, stay
from analyses.core.errors import quote
from analyses.projects.access import fetch
from analyses.projects.models import Project
from analyses.projects.roles import Role
from analyses.review import services
from analyses.review.findings import findings_in
from analyses.review.forms import ClosureForm, FindingForm, ReplyForm, SectionFindingForm
from analyses.review.models import Finding

_PAGE_LENGTH = 100


@require_safe
def finding_list(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    found = findings_in(project).alias(is_closed=~Q(state__in=Finding.OPEN)).order_by("is_closed", "number")
    reference = request.GET.get("on", "")
    page = Paginator(narrowed(found, reference), _PAGE_LENGTH).get_page(request.GET.get("page"))
    context = {"project": project, "page": page, "findings": with_subjects(page), "is_narrowed": bool(reference)}
    return render(request, "review/list.html", context)


@require_safe
def finding_page(request: HttpRequest, pk: int) -> HttpResponse:
    [finding] = with_subjects([fetch(Finding, pk, actor_of(request))])
    context = {
        "project": finding.project,
        "finding": finding,
        "is_own": finding.author_id == actor_of(request).pk,
        "actions": Action.objects.listed().filter(subject_type=finding.noun, subject_id=pk),
    }
    return render(request, "review/finding.html", context)


@require_http_methods(FORM_METHODS)
def new_finding(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Role.REVIEWER)
    subject_type, subject_id = request.GET.get("subject_type", ""), number_in(request.GET, "subject_id")
    subject = find_subject(project, subject_type, subject_id)

    def save(form: FindingForm) -> HttpResponse:
        values = {**form.values(), "subject_type": subject_type, "subject_id": subject_id}
        finding = services.raise_finding(project=project, actor=actor_of(request), values=values)
        return stay(request, reverse("findings", args=[pk]), notice=f"Finding {finding.number} is raised.")

    form = (FindingForm if subject else SectionFindingForm)(posted(request))
    lead = f"On the {subject.noun} {quote(str(subject))}." if subject else ""
    return form_page(request, form, save, title="Raise a finding", submit="Raise", lead=lead)


def _step(
    request: HttpRequest, finding: Finding, form: ServiceForm, service: Callable[..., Finding], verb: str, lead: str
) -> HttpResponse:
    def save(form: ServiceForm) -> HttpResponse:
        service(finding=finding, actor=actor_of(request), values=form.values())
        return stay(request, finding.get_absolute_url())

    return form_page(request, form, save, title=f"Finding {finding.number}", submit=verb, lead=lead)


@require_http_methods(FORM_METHODS)
def reply(request: HttpRequest, pk: int) -> HttpResponse:
    finding = fetch(Finding, pk, actor_of(request), Role.REVIEWER)
    return _step(request, finding, ReplyForm(posted(request)), services.reply_to, "Reply", finding.text)


@require_http_methods(FORM_METHODS)
def close(request: HttpRequest, pk: int) -> HttpResponse:
    finding = fetch(Finding, pk, user := actor_of(request))
    services.require_power_to_close(finding, user)
    lead = "Close it when you are satisfied. A reason is optional."
    if finding.author_id != user.pk:
        lead = f"{finding.author_name} raised it, and has not closed it. The report will say that you did, and why."
    return _step(request, finding, ClosureForm(posted(request)), services.close_finding, "Close the finding", lead)


@require_http_methods(FORM_METHODS)
def reopen(request: HttpRequest, pk: int) -> HttpResponse:
    finding = fetch(Finding, pk, user := actor_of(request), Role.REVIEWER)
    services.require_authorship(finding, user)
    return _step(request, finding, ReplyForm(posted(request)), services.reopen_finding, "Reopen", finding.closure)
