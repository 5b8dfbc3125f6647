from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, stay
from analyses.core.table.charts import leading_charts, table_charts
from analyses.core.table.document import TableDocument
from analyses.core.table.reading import design_figures, findings, intermediate_values, key_figures
from analyses.core.table.scales import BANDS, CLASSES, LEVELS
from analyses.core.table.target import FormulaTarget
from analyses.core.validation import validate
from analyses.projects.access import fetch, visible
from analyses.projects.models import Concept
from analyses.projects.roles import Role
from analyses.projects.views.projects import edit_page
from analyses.tables.forms.correlations import CorrelationsForm, SignsForm
from analyses.tables.forms.tables import CopyForm, NewTableForm, PromotionForm
from analyses.tables.guide import seven_steps
from analyses.tables.models import Table
from analyses.tables.rows import comment_counts, sheet_context
from analyses.tables.sampled import alarms_in, latest_checks
from analyses.tables.services import tables
from analyses.tables.services.checks import CHECK
from analyses.tables.services.correlations import replace_correlations, shown_correlations
from analyses.tables.services.sources import set_signs
from analyses.tables.sheets import load_sheet
from analyses.tables.study import assess_sheets

_JOBS_SHOWN = 10
_PROMOTION = {
    "basic": "The new table keeps sources, groups and rationales. Scores are never converted into physical values: "
    "they appear as hints beside blank cells. This table stays as it is.",
    "enhanced": "The new table starts with this one's values, to be replaced as models and data come in. "
    "This table stays as it is.",
}


@require_safe
@gzip_page
def table_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    table = fetch(Table, pk, user)
    sheet = load_sheet(table)
    steps = seven_steps(sheet)
    relatives = visible(Table, user)
    checks = latest_checks(pk, sheet.document) if table.level != "basic" else []
    [assessed] = assess_sheets([sheet])
    charts = table_charts(sheet.document, sheet.result)
    leading = leading_charts(charts)
    context = {
        "dependences": assessed.dependences,
        "headline": assessed.headline,
        "has_formula": isinstance(sheet.document.target, FormulaTarget),
        "intermediates": intermediate_values(sheet.document),
        "checks": checks,
        "alarms": alarms_in(checks),
        "jobs": table.jobs.filter(kind=CHECK.name).defer("inputs", "result", "file")[:_JOBS_SHOWN],
        **sheet_context(sheet, assessed.dependences, request, comment_counts(table)),
        "project": table.owning_project,
        "document": sheet.document,
        "editable": table.allows[Table.editor],
        "parent": relatives.filter(children=table).first(),
        "children": relatives.filter(parent=table),
        "steps": steps,
        "next_step": next((step for step in steps if not step.done), None),
        "key_figures": [*key_figures(sheet.result), *design_figures(sheet.document, sheet.result)],
        "findings": findings(sheet.result),
        "charts": leading,
        "more_charts": [chart for chart in charts if chart not in leading],
        "level_meaning": LEVELS[sheet.result.level],
        "bands": BANDS,
        "classes": CLASSES,
    }
    return render(request, "tables/table.html", context)


@require_http_methods(FORM_METHODS)
def new_table(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), Table.editor)

    def save(form: NewTableForm) -> HttpResponse:
        document = validate(TableDocument, form.values())
        table = tables.create_table(concept=concept, actor=actor_of(request), document=document)
        return go_to(request, table.get_absolute_url())

    form = NewTableForm(posted(request), initial={"name": concept.name, "level": "basic"})
    return form_page(request, form, save, title="New table", submit="Create table")


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int, form: type[ServiceForm], **page: str) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request), Table.editor)
    return edit_page(request, table, form(posted(request), stored=table.values()), **page)


@require_http_methods(FORM_METHODS)
def promote(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request), Table.editor)

    def save(form: PromotionForm) -> HttpResponse:
        child = tables.promote_table(table=table, actor=actor_of(request), values=form.values())
        return go_to(request, child.get_absolute_url())

    form = PromotionForm(posted(request), initial={"name": table.name})
    title = f"Promote to {table.next_level}" if table.next_level else "Probabilistic is the highest level"
    return form_page(request, form, save, title=title, submit="Promote", lead=_PROMOTION.get(table.level))


@require_http_methods(FORM_METHODS)
def copy(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    table = fetch(Table, pk, user)
    mine = visible(Concept, user).select_related("project")
    concepts = [concept for concept in mine if Role(concept.user_role).covers(Table.editor)]
    rivals = [concept for concept in concepts if concept.project == table.owning_project and concept != table.concept]

    def save(form: CopyForm) -> HttpResponse:
        values = form.values()
        values["name"] = values["name"] or next(each.name for each in concepts if each.pk == values["concept"])
        return go_to(request, tables.copy_table(table=table, actor=user, values=values).get_absolute_url())

    destination = rivals[0] if rivals else table.concept
    name = "" if table.name == table.concept.name else table.name
    initial = {"name": name, "concept": destination.pk, "take": "sources_only"}
    lead = "" if concepts else "You need a concept in a project where you are a facilitator or an owner."
    form = CopyForm(posted(request), concepts=concepts, initial=initial)
    return form_page(request, form, save, title="Copy to another concept", submit="Copy", lead=lead)


@require_http_methods(FORM_METHODS)
def correlations(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = load_sheet(fetch(Table, pk, actor_of(request), Table.editor))

    def save(form: CorrelationsForm) -> HttpResponse:
        table = replace_correlations(
            table=sheet.table, actor=actor_of(request), values=form.values(), precondition=form.precondition()
        )
        if any(source.sensitivity and source not in sheet.correlated() for source in load_sheet(table).correlated()):
            return redirect("table-signs", pk)
        return stay(request, table.get_absolute_url())

    form = CorrelationsForm(posted(request), stored=shown_correlations(sheet), labels=list(sheet.labels.values()))
    lead = "ρ = 1 means that two sources always rise together, and −1 that one falls as the other rises. "
    lead += "When the table is sampled, it is the correlation of their normal scores (a Gaussian copula). "
    lead += "Clear ρ to remove a pair."
    return form_page(request, form, save, title="Correlations", lead=lead, template="tables/correlations.html")


@require_http_methods(FORM_METHODS)
def signs(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = load_sheet(fetch(Table, pk, actor_of(request), Table.editor))

    def save(form: SignsForm) -> HttpResponse:
        set_signs(table=sheet.table, actor=actor_of(request), signs=form.signs())
        return stay(request, sheet.table.get_absolute_url())

    sources = [source for source in sheet.correlated() if source.sensitivity]
    form = SignsForm(posted(request), sources=sources, labels=sheet.labels)
    lead = "Correlated sources add up or cancel, by the signs of their sensitivities. More load takes margin."
    return form_page(request, form, save, title="Which way does each source act?", lead=lead)
