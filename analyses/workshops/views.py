from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.forms import ServiceForm, read_seen
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, stay
from analyses.common.preconditions import Precondition
from analyses.core.errors import Refused
from analyses.core.formatting import listed
from analyses.core.table.charts import share_charts
from analyses.core.table.scales import BANDS, SCORES
from analyses.core.typed_numbers import parse_number
from analyses.projects.access import fetch
from analyses.projects.roles import Role
from analyses.tables.models import Table
from analyses.tables.rows import sheet_context
from analyses.tables.sheets import load_sheet
from analyses.workshops import services
from analyses.workshops.models import Round
from analyses.workshops.tally import progress_of, tally_round


@require_POST
def open_round(request: HttpRequest, pk: int) -> HttpResponse:
    round = services.open_round(table=fetch(Table, pk, actor_of(request)), actor=actor_of(request))
    return go_to(request, round.get_absolute_url())


@require_safe
def round_page(request: HttpRequest, pk: int) -> HttpResponse:
    round = fetch(Round, pk, actor_of(request))
    sheet = load_sheet(round.table)
    in_table_order = [sheet.sources[position] for members in sheet.document.groups().values() for position in members]
    tallies = tally_round(round, actor_of(request), in_table_order)
    context = {
        "project": round.owning_project,
        "round": round,
        "table": round.table,
        "tallies": tallies,
        "progress": progress_of(round),
        "bands": BANDS,
    }
    if round.revealed_at:
        unsettled = sum(tally.settlement is None for tally in tallies)
        context |= {**sheet_context(sheet), "charts": share_charts(sheet.result), "unsettled": unsettled}
    return render(request, "workshops/round.html", context)


def _posted_scores(request: HttpRequest) -> dict[str, Any]:
    source = request.POST.get("source", "")
    scores: dict[str, Any] = {"source": int(source) if source.isdecimal() and len(source) < 19 else source}
    for scale in SCORES.keys() & request.POST.keys():
        try:
            scores[scale] = parse_number(request.POST.get(scale, ""))
        except Refused as refusal:
            raise refusal.under(scale) from None
    return scores


@require_POST
def vote(request: HttpRequest, pk: int) -> HttpResponse:
    round = fetch(Round, pk, actor_of(request), Role.SCORER)
    services.cast_votes(round=round, actor=actor_of(request), values={"votes": [_posted_scores(request)]})
    return stay(request, round.get_absolute_url())


@require_http_methods(FORM_METHODS)
def reveal(request: HttpRequest, pk: int) -> HttpResponse:
    round = fetch(Round, pk, actor_of(request), Role.FACILITATOR)

    def save(form: ServiceForm) -> HttpResponse:
        return stay(request, services.reveal_round(round=round, actor=actor_of(request)).get_absolute_url())

    source_count = round.table.live_sources().count()
    waiting = [str(progress.voter) for progress in progress_of(round) if progress.scored < source_count]
    lead = f"Not finished: {listed(waiting)}. " if waiting else "Everyone has voted. "
    lead += "Revealing ends the voting and shows everyone's scores, with names."
    return form_page(
        request, ServiceForm(posted(request)), save, title="Reveal the scores?", submit="Reveal", lead=lead
    )


@require_POST
def settle(request: HttpRequest, pk: int) -> HttpResponse:
    round = fetch(Round, pk, actor_of(request), Role.FACILITATOR)
    scores = {name: value for name, value in _posted_scores(request).items() if value is not None}
    seen = read_seen(request.POST.get("seen", ""))
    if (rationale := request.POST.get("rationale", "").replace("\r\n", "\n")) != seen.get("rationale"):
        scores["rationale"] = rationale
    values = {"scores": [scores]}
    services.settle_scores(round=round, actor=actor_of(request), values=values, precondition=Precondition(seen=seen))
    return stay(request, round.get_absolute_url())


@require_POST
def accept_medians(request: HttpRequest, pk: int) -> HttpResponse:
    round = fetch(Round, pk, actor_of(request))
    services.settle_scores(round=round, actor=actor_of(request), values={"accept_medians": True})
    return stay(request, round.get_absolute_url())


@require_http_methods(FORM_METHODS)
def close(request: HttpRequest, pk: int) -> HttpResponse:
    round = fetch(Round, pk, actor_of(request), Role.FACILITATOR)

    def save(form: ServiceForm) -> HttpResponse:
        return go_to(request, services.close_round(round=round, actor=actor_of(request)).table.get_absolute_url())

    if round.revealed_at:
        title, submit = "Finish the round?", "Finish round"
        unsettled = round.table.live_sources().exclude(pk__in=round.settlements.values("source"))
        names = listed([source.name for source in unsettled])
        lead = f"Not settled, and so unchanged in the table: {names}." if names else "Every source is settled."
    else:
        title, submit, lead = "Cancel the round?", "Cancel round", "Its votes will never be shown to anyone."
    return form_page(request, ServiceForm(posted(request)), save, title=title, submit=submit, lead=lead)
