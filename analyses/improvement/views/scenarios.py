from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.pages import FORM_METHODS, form_page, posted, stay
from analyses.core.errors import Refused
from analyses.core.improvement.room import room_of
from analyses.core.standing import ResultStanding
from analyses.core.table.charts import table_charts
from analyses.improvement import services
from analyses.improvement.forms import ScenarioForm
from analyses.improvement.models import Scenario
from analyses.improvement.sliders import query_of, read_values, sliders_of
from analyses.improvement.trials import Trial, room_as_shown, try_all
from analyses.improvement.views.shared import page_of, table_context
from analyses.projects.access import fetch
from analyses.tables.models import Table
from analyses.tables.sheets import Sheet, load_sheet


def _trial_context(sheet: Sheet, typed: dict[str, str], standing: ResultStanding) -> dict[str, Any]:
    values, problems = read_values(sheet, typed)
    try:
        result = (trial := Trial(sheet, values)).result
    except Refused as refusal:  # each value is possible, and not all together
        result, problems = (trial := Trial(sheet, {})).result, {"": refusal.problems[0].message}
    own_room = room_of(sheet.document, sheet.result)
    room = trial.room() if trial.values else own_room
    return {
        "sheet": sheet,
        "trial": trial,
        "shown": trial.shown(standing),
        "problems": list(problems.values()),
        "query": query_of(sheet, trial.values),
        "sliders": sliders_of(sheet, typed, own_room),
        "room": room_as_shown(room, result, standing) if room else [],
        "charts": table_charts(trial.document, result)[1:2],
        "scenarios": [
            (each, query_of(sheet, each.trial.values), each.trial.shown(standing)) if each.trial else (each, "", None)
            for each in try_all(sheet, sheet.table.scenarios.all())
        ],
    }


@require_safe
def what_if(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = load_sheet(fetch(Table, pk, actor_of(request)))
    context = table_context(sheet, "What if")
    return render(
        request,
        "improvement/what_if.html",
        context | ({} if context["obstacle"] else _trial_context(sheet, request.GET.dict(), context["standing"])),
    )


@require_http_methods(FORM_METHODS)
def keep(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = load_sheet(fetch(Table, pk, actor_of(request), Scenario.editor))
    values, problems = read_values(sheet, request.GET.dict())

    def save(form: ScenarioForm) -> HttpResponse:
        if problems or not values:
            raise Refused.because(next(iter(problems.values()), "Move a slider first."))
        effects = [services.effect_on(sheet, quantity, value) for quantity, value in values.items()]
        given = {**form.values(), "effects": effects}
        return stay(
            request, page_of(services.propose(kind=Scenario, table=sheet.table, actor=actor_of(request), values=given))
        )

    lead = "; ".join(Trial(sheet, values).changes)
    return form_page(request, ScenarioForm(posted(request)), save, title="Keep as a scenario", submit="Keep", lead=lead)


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    scenario = fetch(Scenario, pk, actor_of(request), Scenario.editor)

    def save(form: ScenarioForm) -> HttpResponse:
        services.update_proposal(
            record=scenario, actor=actor_of(request), values=form.changes(), precondition=form.precondition()
        )
        return stay(request, page_of(scenario))

    return form_page(request, ScenarioForm(posted(request), stored=scenario.values()), save, title="Edit the scenario")
