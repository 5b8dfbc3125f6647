from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, posted_values, stay
from analyses.core.errors import Refused
from analyses.core.table.charts import share_charts
from analyses.core.table.reading import key_figures
from analyses.core.validation import validate
from analyses.projects.access import fetch
from analyses.projects.models import Concept
from analyses.projects.standings import evaluate_study
from analyses.projects.views.projects import edit_page
from analyses.tables.sampled import alarms_in, latest_checks
from gears.core.sources import NO_RATING
from gears.core.tooth import kind
from gears.core.tooth.document import GEARINGS, ToothDocument, ToothInputs
from gears.forms.teeth import NewToothForm, ToothForm
from gears.models import ToothStudy
from gears.services import teeth
from gears.teeth import load_tooth

_FORM = "gears/tooth_form.html"


@require_safe
def study_page(request: HttpRequest, pk: int) -> HttpResponse:
    study = fetch(ToothStudy, pk, actor_of(request))
    tooth = load_tooth(study)
    evaluation = evaluate_study(study)
    document, result = evaluation.document, evaluation.result
    context = {
        "project": study.owning_project,
        "study": study,
        "table": study.linked_table,
        "editable": study.allows[ToothStudy.editor],
        "gearing": GEARINGS[study.gearing],
        "tooth": tooth,
        "document": document,
        "result": result,
        "headline": evaluation.headline(),
        "checks_page": study.linked_table.get_absolute_url(),
        "alarms": alarms_in(latest_checks(study.linked_table_id, tooth.sheet.document)),
        "figures": [*kind.stress_figures(result), *key_figures(result), *kind.sizing_figures(result)],
        "grid": kind.stress_grid(document, result),
        "charts": kind.sizing_charts(document, result),
        "shares": share_charts(result)[1:2],
        "no_rating": NO_RATING,
    }
    return render(request, "gears/tooth.html", context)


@require_http_methods(FORM_METHODS)
def new_study(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), ToothStudy.editor)

    def save(form: NewToothForm) -> HttpResponse:
        document = validate(ToothDocument, form.values())
        study = teeth.create_tooth_study(concept=concept, actor=actor_of(request), document=document)
        return go_to(request, study.get_absolute_url())

    form = NewToothForm(posted(request), name=concept.name)
    return form_page(
        request, form, save, title="New tooth-root study", submit="Create study", template=_FORM, concept=concept
    )


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    study = fetch(ToothStudy, pk, actor_of(request), ToothStudy.editor)
    form = ToothForm(posted(request), stored=study.values())
    return edit_page(
        request, study, form, teeth.update_tooth_study, title="Inputs", template=_FORM, concept=study.concept
    )


@require_POST
def preview(request: HttpRequest, pk: int) -> HttpResponse:
    """The stresses that the form would give. Nothing is stored, and the uncertainties play no part."""
    fetch(Concept, pk, actor_of(request), ToothStudy.editor)
    form = ToothForm({name: value for name, value in request.POST.items() if not name.endswith("_way")})
    try:
        inputs = validate(ToothInputs, form.values()) if form.is_valid() else None
    except Refused as refusal:
        field = form.field_for(problem := refusal.problems[0])
        context = {"problem": f"{form[field].label}: {problem.message}" if field else problem.message}
        return render(request, "gears/tooth_preview.html", context)
    return render(request, "gears/tooth_preview.html", {"inputs": inputs})


@require_POST
def reset_table(request: HttpRequest, pk: int) -> HttpResponse:
    study = fetch(ToothStudy, pk, actor_of(request))
    teeth.reset_table(study=study, actor=actor_of(request), values=posted_values(request))
    return stay(request, study.get_absolute_url(), notice="The table has the study's values again.")
