from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods

from analyses.accounts.authentication import actor_of
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, stay
from analyses.core.errors import quote
from analyses.fmea.forms import NEW_TABLE_HELP
from analyses.fmea.models import FailureMode
from analyses.projects.access import fetch
from analyses.structure.machines import Machine
from analyses.structure.services import verifications
from analyses.structure.verification_forms import TableForModeForm, VerifierForm


@require_http_methods(FORM_METHODS)
def verify(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    mode = fetch(FailureMode, pk, user, FailureMode.editor)
    machine, stored = Machine(mode.owning_project), verifications.verifier_of(mode)

    def save(form: VerifierForm) -> HttpResponse:
        if form.changes():
            verifications.verify(mode=mode, actor=user, values=form.wanted(), precondition=form.precondition())
        return stay(request, mode.worksheet.get_absolute_url())

    form = VerifierForm(
        posted(request),
        machine=machine,
        studies=verifications.verifying_studies(mode, machine, user),
        stored={"verifier": verifications.choice_of(stored)},
        stored_title=verifications.title_of(stored, machine),
    )
    title = f"What verifies {quote(mode.name)}?"
    return form_page(request, form, save, title=title, template="structure/verify.html", mode=mode)


@require_http_methods(FORM_METHODS)
def new_table(request: HttpRequest, pk: int) -> HttpResponse:
    mode = fetch(FailureMode, pk, actor_of(request), FailureMode.editor)
    state = Machine(mode.owning_project).limit_states.get(verifications.verifier_of(mode).limit_state or 0)

    def save(form: TableForModeForm) -> HttpResponse:
        table = verifications.make_table(mode=mode, actor=actor_of(request), values=form.values())
        return go_to(request, table.get_absolute_url())

    initial = {"level": "enhanced", "limit_class": verifications.class_for(mode)}
    form = TableForModeForm(posted(request), has_limit_state=bool(state), initial=initial)
    lead = f"It is placed on the limit state {quote(state.name)}, which verifies the row." if state else NEW_TABLE_HELP
    return form_page(request, form, save, title=f"New table for {quote(mode.name)}", submit="Create table", lead=lead)
