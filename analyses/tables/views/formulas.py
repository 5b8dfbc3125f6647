from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_POST

from analyses.accounts.authentication import actor_of
from analyses.common.pages import FORM_METHODS, form_page, posted, posted_values, stay
from analyses.core.checks.options import CheckOptions
from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.core.formula.functions import FUNCTIONS
from analyses.core.sampling.distributions import DISTRIBUTIONS
from analyses.core.table.linearisation import variables_of
from analyses.core.table.target import FormulaTarget
from analyses.core.validation import validate
from analyses.projects.access import fetch
from analyses.tables.forms.formulas import ChecksForm, VariableForm
from analyses.tables.forms.target import TargetForm
from analyses.tables.models import Source, Table
from analyses.tables.services.checks import CHECK, start_checks
from analyses.tables.services.formulas import set_target
from analyses.tables.sheets import load_sheet
from analyses.tables.views.sources import edit_source


@require_http_methods(FORM_METHODS)
def target(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request), Table.editor)

    def save(form: TargetForm) -> HttpResponse:
        edit = {"values": form.changes(), "precondition": form.precondition()}
        set_target(table=table, actor=actor_of(request), add_rows=bool(form.cleaned_data["add_rows"]), **edit)  # type: ignore[arg-type]
        return stay(request, table.get_absolute_url())

    form = TargetForm(posted(request), stored=table.values())
    if "formula" in request.GET:
        form.initial["type"] = "formula"
    context = {"table": table, "functions": list(FUNCTIONS), "template": "tables/target.html"}
    return form_page(request, form, save, title="Nominal values and required margin", **context)  # type: ignore[arg-type]


@require_POST
def formula_preview(request: HttpRequest, pk: int) -> HttpResponse:
    """How the formula reads so far. Nothing is stored."""
    known = variables_of(load_sheet(fetch(Table, pk, actor_of(request), Table.editor)).document)
    if not (text := request.POST.get("formula", "").strip()):
        return HttpResponse()
    try:
        formula = validate(FormulaTarget, {"type": "formula", "formula": text}).parsed
    except Refused as refusal:
        return render(request, "tables/formula_preview.html", {"problem": refusal.problems[0].message})
    names = {
        "known": listed([name for name in formula.variables if name in known], 30),
        "new": listed([name for name in formula.variables if name not in known], 30),
    }
    return render(request, "tables/formula_preview.html", {**names, "warnings": formula.warnings})


@require_http_methods(FORM_METHODS)
def variable(request: HttpRequest, pk: int) -> HttpResponse:
    source = fetch(Source, pk, actor_of(request), Source.editor)
    form = VariableForm(posted(request), stored=source.values())
    advice = {name: kind.advice for name, kind in DISTRIBUTIONS.items()}
    title = f"{quote(source.name)} as a variable"
    return edit_source(request, source, form, title=title, template="tables/variable.html", advice=advice)


@require_POST
def quick_check(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request))
    start_checks(table=table, actor=actor_of(request), values=posted_values(request))
    return stay(request, table.get_absolute_url())


@require_http_methods(FORM_METHODS)
def checks(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request), Table.editor)

    def save(form: ChecksForm) -> HttpResponse:
        start_checks(table=table, actor=actor_of(request), values=form.values())
        return stay(request, table.get_absolute_url())

    last = table.jobs.filter(kind=CHECK.name).values_list("inputs__options", flat=True).first()
    form = ChecksForm(posted(request), initial=last or CheckOptions().model_dump())
    lead = (
        "The Monte Carlo check tests the linear result. A rare event is a probability of failure down to 10⁻⁹. "
        "Sobol indices share out the true variance, interactions included."
    )
    return form_page(request, form, save, title="Check by sampling", submit="Start", lead=lead)
