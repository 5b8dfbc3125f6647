from django.db.models import Count, Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.errors import Missing
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, render_form, stay
from analyses.core.evidence.kinds import EVIDENCE_KINDS
from analyses.core.kinds import Headline
from analyses.evidence.chain import states_of
from analyses.evidence.findings import finding_of, followed_of
from analyses.evidence.forms.following import LeadsForm
from analyses.evidence.forms.settings import SettingsForm
from analyses.evidence.forms.sites import SiteForm
from analyses.evidence.models import Evidence
from analyses.evidence.services.data import create_evidence
from analyses.evidence.services.following import choose_leads, curves_for, tables_for
from analyses.evidence.services.runs import update_evidence
from analyses.evidence.services.sites import choose_site, sites_for
from analyses.evidence.services.uploads import UPLOAD
from analyses.evidence.sites import site_dependences
from analyses.projects.access import fetch, visible
from analyses.projects.models import Concept
from analyses.projects.standings import evaluate_study
from analyses.projects.views.projects import edit_page
from analyses.tables.models import Table

_DATASETS_SHOWN = 50


def _doubted(evidence: Evidence) -> Headline | None:
    """Of monitoring whose date rests on a table that is not current."""
    if not evidence.monitored_id:
        return None
    headline = evaluate_study(evidence).headline()
    return None if headline.standing.is_current or headline.verdict.status == "incomplete" else headline


@require_safe
def evidence_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    evidence = fetch(Evidence, pk, user)
    header, datasets, states = evidence.header, evidence.live_datasets(), states_of(evidence.links.all())
    tables = visible(Table, user).filter(concept__project=evidence.owning_project).exclude(level="basic")
    uses = [
        (table, [state for state in states if state.link.table_id == table.pk])
        for table in tables.select_related("concept")
    ]
    context = {
        "project": evidence.owning_project,
        "evidence": evidence,
        "editable": evidence.allows[Evidence.editor],
        "settings": header.settings,
        "method": header.evidence_kind.method,
        "planned": len(header.settings.planned_runs()),
        "finding": finding_of(evidence),
        "datasets": datasets.order_by("-id")[:_DATASETS_SHOWN],
        "held": datasets.aggregate(sets=Count("pk"), rows=Sum("count")),
        "uses": [(table, linked, any(state.doubt for state in linked)) for table, linked in uses],
        "sites": list(site_dependences([pk])) if evidence.site_id else [],
        "may_have_site": header.settings.has_conditions and (evidence.site_id or sites_for(evidence, user).exists()),
        "leads": followed_of(evidence).leads,
        "may_have_curve": header.settings.kind == "load-history"
        and (evidence.curve_id or curves_for(evidence, user).exists()),
        "doubted": _doubted(evidence),
        "histories": visible(Evidence, user).filter(site=evidence).order_by("id"),
        "jobs": evidence.jobs.filter(owner=user, kind=UPLOAD.name).defer("inputs", "file")[:3],
    }
    return render(request, "evidence/evidence.html", context)


@require_safe
def choose_kind(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), Evidence.editor)
    kinds = [(name, kind.settings.label, kind.settings.advice) for name, kind in EVIDENCE_KINDS.items()]
    return render_form(request, "evidence/kinds.html", title="New evidence", concept=concept, kinds=kinds)


@require_http_methods(FORM_METHODS)
def new_evidence(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request), Evidence.editor)
    if kind not in EVIDENCE_KINDS:
        raise Missing(f"There is no such kind of evidence. Choose one of: {', '.join(EVIDENCE_KINDS)}.")

    def save(form: SettingsForm) -> HttpResponse:
        evidence = create_evidence(concept=concept, actor=actor_of(request), values=form.values())
        return go_to(request, evidence.get_absolute_url())

    settings = EVIDENCE_KINDS[kind].settings
    form = SettingsForm(posted(request), settings=settings)
    return form_page(
        request,
        form,
        save,
        title=settings.label,
        submit="Create",
        lead=settings.advice,
        template="evidence/settings.html",
    )


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    evidence = fetch(Evidence, pk, actor_of(request), Evidence.editor)
    form = SettingsForm(posted(request), settings=evidence.header.evidence_kind.settings, stored=evidence.values())
    return edit_page(request, evidence, form, update_evidence, title="Settings", template="evidence/settings.html")


@require_http_methods(FORM_METHODS)
def site(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    history = fetch(Evidence, pk, user, Evidence.editor)

    def save(form: SiteForm) -> HttpResponse:
        if changes := form.changes():
            choose_site(record=history, actor=user, values=changes, precondition=form.precondition())
        return stay(request, history.get_absolute_url())

    lead = (
        "Each history finds its cell in the site's scatter diagram by the name of its run, or by its wave height and "
        "period. When the site's record changes, the shares follow, and tables that rest on them go stale."
    )
    form = SiteForm(posted(request), history=history, sites=sites_for(history, user))
    return form_page(request, form, save, title="Weight by a site", lead=lead)


@require_http_methods(FORM_METHODS)
def follows(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    evidence = fetch(Evidence, pk, user, Evidence.editor)

    def save(form: LeadsForm) -> HttpResponse:
        if changes := form.changes():
            choose_leads(record=evidence, actor=user, values=changes, precondition=form.precondition())
        return stay(request, evidence.get_absolute_url())

    form = LeadsForm(
        posted(request), evidence=evidence, curves=curves_for(evidence, user), tables=tables_for(evidence, user)
    )
    title = "Table and curve" if evidence.is_monitoring else "Curve from tests"
    return form_page(request, form, save, title=title, lead="The result follows whenever they change.")
