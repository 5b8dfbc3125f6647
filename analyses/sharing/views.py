import json
from collections import defaultdict

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, posted_values, render_form, stay
from analyses.core.errors import quote
from analyses.core.formatting import counted
from analyses.core.sharing.learning import METHOD
from analyses.evidence.models import Evidence
from analyses.projects.access import fetch, visible
from analyses.projects.models import Concept, Project
from analyses.projects.views.history import recent_changes
from analyses.projects.views.projects import edit_page
from analyses.sharing import forms
from analyses.sharing.backing import backed, backing_of
from analyses.sharing.chain import states_of
from analyses.sharing.learning import learning_of
from analyses.sharing.models import SharedRow, SharedSource
from analyses.sharing.reviews import Review, can_lead, row_basis
from analyses.sharing.services import evidence, rows, sources
from analyses.sharing.usage import live_rows, namesakes
from analyses.tables.models import Source, Table


@require_safe
def list_page(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    found = project.shared_sources.filter(deleted_at=None).select_related("evidence__concept")
    tables, waiting = defaultdict(set), defaultdict(set)
    for state in states_of(live_rows().filter(shared__project=project)):
        tables[state.link.shared_id].add(state.link.source.table_id)
        if state.doubt:
            waiting[state.link.shared_id].add(state.link.source.table_id)
    listed = [(each, len(tables[key]), len(waiting[key])) for key, each in backing_of(found).items()]
    listed.sort(key=lambda entry: (not entry[2], entry[0].fact.name.casefold()))
    context = {"project": project, "listed": listed, "concepts": project.concepts.filter(deleted_at=None)}
    return render(request, "sharing/list.html", context)


@require_safe
def shared_page(request: HttpRequest, pk: int) -> HttpResponse:
    shared = fetch(SharedSource, pk, actor_of(request))
    review = Review.of(shared, actor_of(request))
    tables = [
        (effect, [(state, row_basis(state) if can_lead(state) else "") for state in effect.states])
        for effect in sorted(review.tables, key=lambda each: (not each.turns, not each.pending))
    ]
    context = {
        "project": shared.project,
        "shared": shared,
        "now": backed(shared),
        "review": review,
        "tables": tables,
        "turning": sum(each.turns for each in review.tables),
        "all_bases": json.dumps({"bases": review.bases}),
        "editable": shared.allows[SharedSource.editor],
        **recent_changes(shared),
    }
    return render(request, "sharing/shared.html", context)


@require_safe
def learning_page(request: HttpRequest, pk: int) -> HttpResponse:
    concept = fetch(Concept, pk, actor_of(request))
    context = {
        "project": concept.project,
        "concept": concept,
        "concepts": concept.project.concepts.filter(deleted_at=None),
        "learning": learning_of(concept, actor_of(request)),
        "method": METHOD,
    }
    return render(request, "sharing/learning.html", context)


@require_http_methods(FORM_METHODS)
def share(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    source = fetch(Source, pk, user, Source.editor)
    # A form that was opened before someone else shared the row must not end that.
    link = SharedRow.objects.filter(source=source).select_related("shared").first()
    if link and request.method != "POST":
        return _stop_form(request, source, link)

    def save(form: forms.ShareForm) -> HttpResponse:
        given = form.values()
        if given.get("shared") in (None, "", "new"):
            values = {"name": given["name"] or None, "sources": given["sources"]}
            shared = rows.share_source(source=source, actor=user, values=values)
        else:
            shared = fetch(SharedSource, int(given["shared"]), user)
            rows.use_shared_source(shared=shared, actor=user, values={"sources": [pk, *given["sources"]]})
        return go_to(request, shared.get_absolute_url())

    form = forms.ShareForm(
        posted(request),
        source=source,
        existing=list(source.owning_project.shared_sources.filter(deleted_at=None)),
        rows=[each for each in namesakes(source.owning_project, source.name) if each.pk != pk],
    )
    lead = "Its class, size and basis are then changed once for all tables. Each table keeps its own sensitivity."
    return form_page(request, form, save, title=f"Share {quote(source.name)}", submit="Share", lead=lead)


def _stop_form(request: HttpRequest, source: Source, link: SharedRow) -> HttpResponse:
    gone = ", which is deleted, and can be restored under “History → Deleted”" if link.shared.deleted_at else ""
    return render_form(
        request,
        "common/form.html",
        form=ServiceForm(),
        title=f"Stop sharing {quote(source.name)}?",
        submit="Stop sharing",
        lead=f"The row follows {quote(link.shared.name)}{gone}. If you stop, it keeps the values that it has.",
        posts_to=reverse("source-unshare", args=[source.pk]),
    )


@require_POST
def unshare(request: HttpRequest, pk: int) -> HttpResponse:
    source = fetch(Source, pk, actor_of(request))
    rows.stop_sharing(source=source, actor=actor_of(request))
    return stay(request, source.table.get_absolute_url(), notice=f"{quote(source.name)} is no longer shared.")


@require_http_methods(FORM_METHODS)
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    shared = fetch(SharedSource, pk, actor_of(request), SharedSource.editor)
    form = forms.SharedSourceForm(posted(request), stored=shared.values())
    lead = "No table changes until you have seen the effect and accepted it."
    return edit_page(request, shared, form, sources.update_shared_source, template="sharing/edit.html", lead=lead)


@require_http_methods(FORM_METHODS)
def use(request: HttpRequest, pk: int) -> HttpResponse:
    shared = fetch(SharedSource, pk, actor_of(request), Source.editor)

    def save(form: forms.UseSharedForm) -> HttpResponse:
        rows.use_shared_source(shared=shared, actor=actor_of(request), values=form.values())
        return stay(request, shared.get_absolute_url())

    same = namesakes(shared.project, shared.name)
    tables = (
        visible(Table, actor_of(request))
        .filter(concept__project=shared.project)
        .exclude(pk__in=live_rows().filter(shared=shared).values("source__table"))
        .exclude(pk__in=[each.table_id for each in same])
    )
    form = forms.UseSharedForm(posted(request), rows=same, tables=tables.select_related("concept"))
    lead = "For a row of another name, open its details in its table and choose Share."
    return form_page(request, form, save, title=f"Use {quote(shared.name)} in more tables", submit="Use it", lead=lead)


@require_http_methods(FORM_METHODS)
def link_evidence(request: HttpRequest, pk: int) -> HttpResponse:
    shared = fetch(SharedSource, pk, actor_of(request), SharedSource.editor)

    def save(form: forms.SharedEvidenceForm) -> HttpResponse:
        evidence.link_evidence(shared=shared, actor=actor_of(request), values=form.values())
        return stay(request, shared.get_absolute_url())

    found = visible(Evidence, actor_of(request)).filter(concept__project=shared.project)
    form = forms.SharedEvidenceForm(posted(request), evidence=list(found))
    lead = "New data then make its tables stale. Check that each table's sensitivity is to this quantity."
    if not form.choices:
        lead = "No evidence in the project gives a size yet. Add tests or measurements as evidence first."
    return form_page(request, form, save, title="Take the size from evidence", submit="Link", lead=lead)


@require_POST
def unlink_evidence(request: HttpRequest, pk: int) -> HttpResponse:
    shared = evidence.unlink_evidence(shared=fetch(SharedSource, pk, actor_of(request)), actor=actor_of(request))
    return stay(request, shared.get_absolute_url())


@require_POST
def accept(request: HttpRequest, pk: int) -> HttpResponse:
    shared = fetch(SharedSource, pk, actor_of(request))
    count = rows.accept_shared_source(shared=shared, actor=actor_of(request), values=posted_values(request))
    return stay(request, shared.get_absolute_url(), notice=f"Accepted in {counted(count, 'table')}.")


@require_POST
def take_over(request: HttpRequest, pk: int) -> HttpResponse:
    shared = fetch(SharedSource, pk, actor_of(request))
    rows.take_from_row(shared=shared, actor=actor_of(request), values=posted_values(request))
    return stay(request, shared.get_absolute_url())


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    shared = fetch(SharedSource, pk, actor_of(request))
    sources.delete_shared_source(record=shared, actor=actor_of(request))
    address, undo = reverse("shared-sources", args=[shared.project_id]), reverse("sharedsource-restore", args=[pk])
    return go_to(request, address, notice=f"{quote(shared.name)} is deleted.", undo=undo)
