from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.errors import WrongState
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, stay
from analyses.core.errors import Refused, quote
from analyses.core.improvement.room import room_in_words, room_of
from analyses.core.table.charts import table_charts
from analyses.improvement import services
from analyses.improvement.forms import ScenarioForm
from analyses.improvement.models import Scenario
from analyses.improvement.sliders import query_of, read_values, sliders_of
from analyses.improvement.trials import Trial, try_all
from analyses.improvement.views.shared import page_of, table_context
from analyses.projects.access import fetch
from analyses.tables.models import Table
from analyses.tables.sheets import Sheet, load_sheet


def _trial_context(sheet: Sheet, typed: dict[str, str]) -> dict[str, Any]:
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
        "problems": list(problems.values()),
        "query": query_of(sheet, trial.values),
        "sliders": sliders_of(sheet, typed, own_room),
        "room": room_in_words(room, result) if room else [],
        "charts": table_charts(trial.document, result)[1:2],
        "scenarios": [
            (each, query_of(sheet, each.trial.values) if each.trial else "")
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
        context | ({} if context["obstacle"] else _trial_context(sheet, request.GET.dict())),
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


class _Confirmation(ServiceForm):
    shown = forms.CharField(widget=forms.HiddenInput)


@require_http_methods(FORM_METHODS)
def apply(request: HttpRequest, pk: int) -> HttpResponse:
    scenario = fetch(Scenario, pk, actor_of(request), Table.editor)
    [tried], versions = try_all(load_sheet(scenario.table), [scenario]), f"{scenario.table.version}.{scenario.version}"

    def save(form: _Confirmation) -> HttpResponse:
        if form.cleaned_data["shown"] != versions:
            form.data = {"shown": versions}
            raise WrongState("The table or the scenario has changed meanwhile. This is what it would do now.")
        return go_to(request, services.apply_scenario(scenario=scenario, actor=actor_of(request)).get_absolute_url())

    form = _Confirmation(posted(request), initial={"shown": versions})
    return form_page(
        request,
        form,
        save,
        title=f"Apply {quote(scenario.name)}",
        submit="Apply",
        template="improvement/apply.html",
        tried=tried,
    )
