"""The pages for signing in three steps, and for the rules that may require it."""

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.downloads import download
from analyses.common.errors import WrongState
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, stay
from analyses.projects.access import fetch
from analyses.projects.models import Project
from analyses.projects.roles import Role
from analyses.revisions import steps
from analyses.revisions.forms import RulesForm, SendingBackForm, StepForm
from analyses.revisions.models import Preparation, Step
from analyses.revisions.rules import rules_of, set_rules


@require_http_methods(FORM_METHODS)
def rules(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Role.OWNER)

    def save(form: RulesForm) -> HttpResponse:
        set_rules(project=project, actor=actor_of(request), values=form.changes())
        return stay(request, reverse("revisions", args=[pk]))

    form = RulesForm(posted(request), stored=rules_of(project).values())
    lead = "If you switch a requirement off, the history and each later revision say so."
    return form_page(request, form, save, title="What a revision requires", lead=lead)


@require_http_methods(FORM_METHODS)
def sign_step(request: HttpRequest, pk: int, step: Step) -> HttpResponse:
    preparation = fetch(Preparation, pk, actor_of(request), steps.SIGNERS[step])
    frozen, review = preparation.frozen, steps.review_now(preparation)
    service = steps.check_revision if step == Step.CHECKED else steps.release_revision

    def save(form: StepForm) -> HttpResponse:
        try:
            signed = service(preparation=preparation, actor=actor_of(request), values=form.values())
        except WrongState:
            form.data = {**request.POST.dict(), "basis": steps.basis_of(review)}  # it comes back showing this review
            raise
        return go_to(request, signed.get_absolute_url())

    verb = "Check" if step == Step.CHECKED else "Release"
    return form_page(
        request,
        StepForm(posted(request), initial={"content_hash": preparation.content_hash, "basis": steps.basis_of(review)}),
        save,
        title=f"{verb} revision {preparation}",
        submit=f"Sign as {step.value}",
        template="revisions/step.html",
        preparation=preparation,
        frozen=frozen,
        review=review,
    )


@require_http_methods(FORM_METHODS)
def withdraw(request: HttpRequest, pk: int) -> HttpResponse:
    preparation = fetch(Preparation, pk, actor_of(request), Role.REVIEWER)

    def save(form: SendingBackForm) -> HttpResponse:
        steps.withdraw_preparation(preparation=preparation, actor=actor_of(request), values=form.values())
        return stay(request, preparation.get_absolute_url())

    lead = "Its signatures lapse, and a facilitator can prepare it again."
    title = f"Send back revision {preparation}"
    return form_page(request, SendingBackForm(posted(request)), save, title=title, submit="Send back", lead=lead)


@require_safe
def pdf(request: HttpRequest, pk: int) -> HttpResponse:
    preparation = fetch(Preparation, pk, actor_of(request))
    name = f"{preparation.project} revision {preparation.number} not released"
    return download(preparation.checked_pdf(), name=name, extension="pdf", content_type="application/pdf")
