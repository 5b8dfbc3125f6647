from typing import Any

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_POST

from analyses.accounts.authentication import actor_of
from analyses.common.pages import stay
from analyses.core.errors import Refused, quote
from analyses.core.improvement.margins import require_result
from analyses.improvement import services
from analyses.improvement.models import PlanAction, Scenario
from analyses.projects.access import fetch
from analyses.projects.services.records import delete_record
from analyses.projects.studies import dependences_of, doubts_in
from analyses.tables.models import Table
from analyses.tables.sheets import Sheet


def table_context(sheet: Sheet, title: str, *, verdict: bool = False) -> dict[str, Any]:
    """What `tables/view.html` needs."""
    table, obstacle = sheet.table, ""
    try:
        require_result(sheet.document, verdict=verdict)
    except Refused as refusal:
        obstacle = str(refusal)
    context = {"title": title, "project": table.owning_project, "table": table, "obstacle": obstacle}
    return {**context, "editable": table.allows[Table.editor], "doubts": doubts_in(dependences_of([table.pk]))}


def page_of(proposal: Scenario | PlanAction) -> str:
    return reverse("what-if" if isinstance(proposal, Scenario) else "plan", args=[proposal.table_id])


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
