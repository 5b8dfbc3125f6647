from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, stay
from analyses.core.errors import Refused
from analyses.core.improvement.more_tests import more_tests_grid
from analyses.core.improvement.plans import money, plan_chart
from analyses.core.wording import restated
from analyses.improvement import services
from analyses.improvement.forms import PlanActionForm
from analyses.improvement.models import PlanAction
from analyses.improvement.planning import PLAN, Planning
from analyses.improvement.progress import lineage_of, progress_charts
from analyses.improvement.report import more_tests_note
from analyses.improvement.sliders import query_of
from analyses.improvement.trials import gains_from_tests
from analyses.improvement.views.shared import page_of, table_context
from analyses.projects.access import fetch
from analyses.tables.models import Table
from analyses.tables.sheets import Sheet, load_sheet


def _plan_context(sheet: Sheet) -> dict[str, Any]:
    planning, refusal = Planning(sheet), ""
    try:
        plan = planning.plan
    except Refused as error:
        plan, refusal = None, restated(str(error))
    actions = {
        each.proposal.pk: (each.proposal, each) for each in planning.tried if isinstance(each.proposal, PlanAction)
    }
    gains, is_current = gains_from_tests(sheet), planning.standing.is_current
    return {
        "plan": plan,
        "shown": planning.shown(plan) if plan else None,
        "chosen": plan.cheapest.actions if plan and plan.cheapest and is_current else [],
        "refusal": refusal,
        "warnings": planning.warnings,
        "actions": [
            (
                each,
                money(action.cost),
                [actions[pk][0].name for pk in action.excludes if pk in actions],
                planning.entries.get(action.pk),
            )
            for action, each in actions.values()
        ],
        "charts": [
            *([plan_chart(sheet.document, plan)] if plan and planning.actions and is_current else []),
            *progress_charts(lineage_of(sheet.table)),
        ],
        "more_tests": more_tests_grid(gains, with_verdicts=is_current) if gains else None,
        "more_tests_note": more_tests_note(gains),
        "jobs": sheet.table.jobs.filter(kind=PLAN.name).defer("inputs", "result", "file")[:3],
    }


@require_safe
def plan_page(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = load_sheet(fetch(Table, pk, actor_of(request)))
    context = table_context(sheet, "Way to approval", verdict=True)
    return render(request, "improvement/plan.html", context | ({} if context["obstacle"] else _plan_context(sheet)))


@require_http_methods(FORM_METHODS)
def new_action(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request), PlanAction.editor)

    def save(form: PlanActionForm) -> HttpResponse:
        return stay(
            request,
            page_of(services.propose(kind=PlanAction, table=table, actor=actor_of(request), values=form.values())),
        )

    form = PlanActionForm(posted(request), sheet=load_sheet(table), others=table.plan_actions.filter(deleted_at=None))
    return form_page(request, form, save, title="New action", submit="Add", template="improvement/action.html")


@require_http_methods(FORM_METHODS)
def edit_action(request: HttpRequest, pk: int) -> HttpResponse:
    action = fetch(PlanAction, pk, actor_of(request), PlanAction.editor)

    def save(form: PlanActionForm) -> HttpResponse:
        services.update_proposal(
            record=action, actor=actor_of(request), values=form.changes(), precondition=form.precondition()
        )
        return stay(request, page_of(action))

    others = action.table.plan_actions.filter(deleted_at=None).exclude(pk=pk)
    form = PlanActionForm(posted(request), sheet=load_sheet(action.table), others=others, stored=action.values())
    return form_page(request, form, save, title="Edit the action", template="improvement/action.html")


@require_POST
def search(request: HttpRequest, pk: int) -> HttpResponse:
    services.start_search(table=fetch(Table, pk, actor_of(request)), actor=actor_of(request))
    return stay(request, reverse("plan", args=[pk]))


@require_POST
def keep(request: HttpRequest, pk: int) -> HttpResponse:
    scenario = services.keep_plan(table=fetch(Table, pk, actor_of(request)), actor=actor_of(request))
    sheet = load_sheet(scenario.table)
    return go_to(request, f"{page_of(scenario)}?{query_of(sheet, scenario.tried_on(sheet)[1])}")
