from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST

from analyses.accounts.authentication import actor_of
from analyses.common.errors import WrongState
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, stay
from analyses.core.errors import Refused, quote
from analyses.core.improvement.margins import require_result
from analyses.core.wording import restated
from analyses.improvement import services
from analyses.improvement.models import PlanAction, Scenario
from analyses.improvement.trials import standing_of, try_all
from analyses.projects.access import fetch
from analyses.projects.services.records import delete_record
from analyses.tables.models import Table
from analyses.tables.sheets import Sheet, load_sheet


def table_context(sheet: Sheet, title: str, *, verdict: bool = False) -> dict[str, Any]:
    """What `tables/view.html` needs."""
    table, obstacle = sheet.table, ""
    try:
        require_result(sheet.document, verdict=verdict)
    except Refused as refusal:
        obstacle = restated(str(refusal))
    context = {"title": title, "project": table.owning_project, "table": table, "obstacle": obstacle}
    standing = standing_of(sheet)
    doubts = [reason.sentence for reason in standing.reasons]
    return {**context, "editable": table.allows[Table.editor], "standing": standing, "doubts": doubts}


def page_of(proposal: Scenario | PlanAction) -> str:
    return reverse("what-if" if isinstance(proposal, Scenario) else "plan", args=[proposal.table_id])


class _Confirmation(ServiceForm):
    shown = forms.CharField(widget=forms.HiddenInput)


@require_http_methods(FORM_METHODS)
def apply(request: HttpRequest, pk: int, model: Any) -> HttpResponse:
    proposal = fetch(model, pk, actor := actor_of(request), Table.editor)
    [tried] = try_all(load_sheet(proposal.table), [proposal])
    versions = f"{proposal.table.version}.{proposal.version}"

    def save(form: _Confirmation) -> HttpResponse:
        if form.cleaned_data["shown"] != versions:
            form.data = {"shown": versions}
            raise WrongState(f"The table or the {proposal.noun} has changed meanwhile. This is what it would do now.")
        if proposal.applied_at:
            raise WrongState("It has been applied already.")
        if isinstance(proposal, Scenario):
            return go_to(request, services.apply_scenario(scenario=proposal, actor=actor).get_absolute_url())
        services.apply_action(action=proposal, actor=actor)
        return stay(request, page_of(proposal))

    return form_page(
        request,
        _Confirmation(posted(request), initial={"shown": versions}),
        save,
        title=f"Apply {quote(proposal.name)}",
        submit="Apply",
        template="improvement/apply.html",
        tried=tried,
        afterwards=tried.trial.shown(tried.trial.standing_once_applied()) if tried.trial else None,
    )


@require_POST
def delete(request: HttpRequest, pk: int, model: Any) -> HttpResponse:
    proposal = fetch(model, pk, actor_of(request))
    delete_record(record=proposal, actor=actor_of(request))
    undo = reverse(f"{model._meta.model_name}-restore", args=[pk])
    return stay(request, page_of(proposal), notice=f"{quote(proposal.name)} is deleted.", undo=undo)


@require_POST
def restore(request: HttpRequest, pk: int, model: Any) -> HttpResponse:
    proposal = fetch(model, pk, actor_of(request), deleted=True)
    services.restore_proposal(record=proposal, actor=actor_of(request))
    return stay(request, page_of(proposal))
