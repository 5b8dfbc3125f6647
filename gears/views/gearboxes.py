from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.errors import Missing
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted
from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.projects.access import fetch
from analyses.projects.models import Concept
from analyses.projects.views.projects import edit_page
from gears.core.gearbox import evaluation, reading
from gears.core.gearbox.charts import AXES, ReliabilityCurves
from gears.core.gearbox.curves import STANDARD_CURVES
from gears.core.gearbox.diagram import block_diagram
from gears.core.gearbox.document import GearboxDocument, GearboxHeader
from gears.core.gearbox.kind import PARAMETER_GRID, curve_in_words
from gears.core.gearbox.results import GearboxResult
from gears.core.sources import NO_RATING
from gears.forms.gearboxes import CurveForm, GearboxForm, SpectrumForm
from gears.inputs import with_asked_level
from gears.models import Gearbox
from gears.rows import part_rows
from gears.services import gearboxes
from gears.trees import load_tree

_SPECTRUM_LEAD = (
    "Give torque and speed at one shaft, and shares such as 25 %. Then mark the parts that follow the spectrum: "
    "their ratings are taken to be at the reference. Name a gear only in a shifted gearbox. No bins, no spectrum."
)
_CURVE_LEAD = "The first point is the static strength. Only the ratios of the stresses count, so any unit will do."


def _sections(document: GearboxDocument, result: GearboxResult) -> dict[str, Any]:
    curves = [(curve, False) for curve in STANDARD_CURVES.values()] + [(curve, True) for curve in document.curves]
    return {
        "figures": reading.key_figures(document, result),
        "levels": reading.level_grid(result.levels),
        "changes": reading.changes_in_words(result),
        "needed": reading.needed_grid(result),
        "needed_lead": reading.NEEDED_LEAD,
        "ranking": reading.ranking_grid(result),
        "ranking_lead": reading.ranking_lead(document, result),
        "diagram": document.system and block_diagram(document.system, result),
        "spectrum": document.spectrum and reading.spectrum_grid(document.spectrum),
        "spectrum_lead": document.spectrum and reading.spectrum_lead(document.spectrum),
        "curves": [(curve.name, curve_in_words(curve), is_own) for curve, is_own in curves],
    }


@require_safe
def gearbox_page(request: HttpRequest, pk: int) -> HttpResponse:
    gearbox = fetch(Gearbox, pk, actor_of(request))
    tree, level_problem = load_tree(gearbox), ""
    try:
        document = with_asked_level(tree.document, request.GET.get("level", ""))
    except Refused as refusal:
        document, level_problem = tree.document, refusal.problems[0].message
    rated = evaluation.Gearbox(document)
    result, axes = rated.result(), next((each for each in AXES if each == request.GET.get("axes")), "log")
    elements, drawn = [pk for pk, part in tree.parts.items() if not part.is_group], number_in(request.GET, "part")
    curves = ReliabilityCurves(rated, result, elements.index(drawn) if drawn in elements else None)
    context = {
        "project": gearbox.owning_project,
        "gearbox": gearbox,
        "editable": gearbox.allows[Gearbox.editor],
        "result": result,
        "rows": part_rows(tree, result),
        "axes": axes,
        "all_axes": AXES.items(),
        "chart": curves.chart(axes),  # type: ignore[arg-type]
        "level_problem": level_problem,
        "parameters": PARAMETER_GRID,
        "no_rating": NO_RATING,
        **_sections(document, result),
    }
    return render(request, "gears/gearbox.html", context)


@require_http_methods(FORM_METHODS)
def new_gearbox(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), Gearbox.editor)

    def save(form: GearboxForm) -> HttpResponse:
        document = validate(GearboxDocument, form.values())
        gearbox = gearboxes.create_gearbox(concept=concept, actor=actor_of(request), document=document)
        return go_to(request, gearbox.get_absolute_url())

    form = GearboxForm(posted(request), initial={"name": concept.name, "levels": GearboxHeader().levels})
    lead = "To start from a rating program's part list instead, use “Import”."
    return form_page(request, form, save, title="New gearbox", submit="Create gearbox", lead=lead)


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    gearbox = fetch(Gearbox, pk, actor_of(request), Gearbox.editor)
    form = GearboxForm(posted(request), stored=gearbox.values())
    return edit_page(request, gearbox, form, gearboxes.update_gearbox, title="Design life and requirement")


@require_http_methods(FORM_METHODS)
def edit_spectrum(request: HttpRequest, pk: int) -> HttpResponse:
    gearbox = fetch(Gearbox, pk, actor_of(request), Gearbox.editor)
    form = SpectrumForm(posted(request), stored={"spectrum": gearbox.values()["spectrum"]})
    return edit_page(request, gearbox, form, gearboxes.update_gearbox, title="Load spectrum", lead=_SPECTRUM_LEAD)


@require_http_methods(FORM_METHODS)
def edit_curve(request: HttpRequest, pk: int) -> HttpResponse:
    """One of the gearbox's own curves, or a new one that starts from a standard curve."""
    gearbox = fetch(Gearbox, pk, actor_of(request), Gearbox.editor)
    header, name = validate(GearboxHeader, gearbox.stored()), request.GET.get("name", "")
    if name and name not in header.curves_by_name():
        raise Missing(f"The gearbox has no curve {quote(name)}. Someone may have renamed it.")
    is_own = any(curve.name == name for curve in header.curves)
    start = header.curves_by_name()[name].model_dump(exclude=set() if is_own else {"name"}) if name else {}
    form = CurveForm(posted(request), curves=gearbox.values()["curves"], start=start, replaces=name * is_own)
    return edit_page(request, gearbox, form, gearboxes.update_gearbox, title="S-N curve", lead=_CURVE_LEAD)
