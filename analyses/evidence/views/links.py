from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.errors import Missing
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, posted_values, stay
from analyses.common.wording import in_words
from analyses.core.errors import quote
from analyses.core.formatting import told_apart
from analyses.core.standing import ResultStanding, ShownVerdict, StandingReason
from analyses.evidence.chain import LinkState, Review
from analyses.evidence.findings import finding_of
from analyses.evidence.forms.links import UseForm
from analyses.evidence.models import Evidence, Link
from analyses.evidence.services import links
from analyses.projects.access import fetch, visible
from analyses.tables.models import Table
from analyses.tables.sheets import load_sheet
from analyses.tables.study import assess_sheets


def _changes(state: LinkState) -> list[tuple[str, str, str]]:
    def shown(old: Any, new: Any) -> tuple[str, str]:
        return (
            told_apart(old, new)
            if isinstance(old, float) and isinstance(new, float)
            else (in_words(old), in_words(new))
        )

    return [(field.replace("_", " "), *shown(old, new)) for field, old, new in state.differences]


def _now_and_accepted(review: Review) -> dict[str, ShownVerdict]:
    [now] = assess_sheets([review.sheet])
    stays = [state for state in review.states if state.doubt and state not in review.pending]
    reasons = [StandingReason(standing="doubtful" if each.is_unfit else "stale", sentence=each.doubt) for each in stays]
    return {
        "now": ResultStanding(now.evaluation.standing.reasons).show(review.sheet.result.verdict),
        "accepted": ResultStanding(tuple(reasons)).show(review.after.verdict),
    }


@require_safe
def review_page(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request))
    review = Review.of(load_sheet(table))
    context = {
        "title": "Evidence",
        "project": table.owning_project,
        "table": table,
        "editable": table.allows[Table.editor],
        "obstacle": "A basic table takes scores. Promote it to use evidence." if table.level == "basic" else "",
        "review": review,
        **(_now_and_accepted(review) if review.pending else {}),
        "links": [(state, _changes(state)) for state in review.states],
        "evidence": visible(Evidence, actor_of(request))
        .filter(concept__project=table.owning_project)
        .select_related("concept"),
    }
    return render(request, "evidence/review.html", context)


@require_http_methods(FORM_METHODS)
def use(request: HttpRequest, pk: int, evidence_id: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request), Table.editor)
    evidence = fetch(Evidence, evidence_id, actor_of(request))
    if evidence.owning_project != table.owning_project:
        raise Missing("The table's project has no such evidence.")

    def save(form: UseForm) -> HttpResponse:
        links.use_evidence(table=table, actor=actor_of(request), values=form.values(), precondition=form.precondition())
        return go_to(request, table.get_absolute_url())

    finding = finding_of(evidence)
    form = UseForm(posted(request), evidence=evidence, finding=finding, sheet=load_sheet(table))
    lead = "If a row already covers this, put the values there, so that nothing counts twice."
    title = f"Use {quote(evidence.name)} in {quote(table.name)}"
    return form_page(
        request, form, save, title=title, submit="Use", lead=lead if finding.offers else finding.verdict.sentence
    )


@require_POST
def accept(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request))
    links.accept_evidence(table=table, actor=actor_of(request), values=posted_values(request))
    return stay(request, reverse("table-evidence", args=[pk]), notice="The table now follows its evidence.")


@require_POST
def unlink(request: HttpRequest, pk: int) -> HttpResponse:
    link = fetch(Link, pk, actor_of(request))
    links.unlink(link=link, actor=actor_of(request))
    return stay(
        request, reverse("table-evidence", args=[link.table_id]), notice=f"{link} is unlinked, and keeps its values."
    )
