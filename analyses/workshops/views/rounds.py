from collections.abc import Callable
from functools import partial
from typing import Any

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import admits_guests
from analyses.common.forms import ServiceForm, read_seen
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted, posted_values, stay
from analyses.common.preconditions import Precondition
from analyses.core.errors import Refused, quote
from analyses.core.fmea.labels import labels_of
from analyses.core.formatting import counted, listed
from analyses.core.typed_numbers import parse_number
from analyses.core.workshop.spread import SMALLEST_ANONYMOUS_GROUP
from analyses.fmea.models import Worksheet
from analyses.projects.access import fetch, visible
from analyses.projects.roles import Role
from analyses.tables.models import Table
from analyses.tables.sheets import load_sheets
from analyses.workshops.access import reach
from analyses.workshops.forms.rooms import RatingRoundForm, RoundForm
from analyses.workshops.insights import insights_of
from analyses.workshops.models import Round
from analyses.workshops.models.rounds import SCALES
from analyses.workshops.services import rounds, voting
from analyses.workshops.stage import outcome_context, people_context, ratings_context, room_context, round_context
from analyses.workshops.subjects import subject_of
from analyses.workshops.tally import Tally, half_votes, progress_of, tally


@require_http_methods(FORM_METHODS)
def open_round(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    table = fetch(Table, pk, user)
    project = table.owning_project
    workshops = project.workshops.filter(deleted_at=None, ended_at=None).order_by("-id")
    if not workshops.filter(leader=user, tables=table).exists():
        fetch(Table, pk, user, Role.FACILITATOR)

    def save(form: RoundForm) -> HttpResponse:
        return go_to(request, rounds.open_round(table=table, actor=user, values=form.values()).get_absolute_url())

    peers = list(visible(Table, user).filter(concept__project=project, level=table.level).select_related("concept"))
    concepts = project.concepts.filter(deleted_at=None).exclude(pk=table.concept_id)
    rivals = {concept: [peer for peer in peers if peer.concept == concept] for concept in concepts}
    usual = workshops.filter(tables=table).first()
    workshop = request.GET.get("workshop") or (str(usual.pk) if usual else "")
    form = RoundForm(posted(request), table=table, rivals=rivals, workshops=list(workshops), workshop=workshop)
    return form_page(request, form, save, title=f"Start a round on {quote(table.name)}", submit="Start the round")


@require_http_methods(FORM_METHODS)
def open_rating_round(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    worksheet = fetch(Worksheet, pk, user)
    workshops = worksheet.owning_project.workshops.filter(deleted_at=None, ended_at=None).order_by("-id")
    if not workshops.filter(leader=user, rounds__worksheet=worksheet).exists():
        fetch(Worksheet, pk, user, Role.FACILITATOR)

    def save(form: RatingRoundForm) -> HttpResponse:
        round = rounds.open_rating_round(worksheet=worksheet, actor=user, values=form.values())
        return go_to(request, round.get_absolute_url())

    usual = workshops.filter(Q(worksheet=worksheet) | Q(rounds__worksheet=worksheet)).first()
    usual = usual or workshops.filter(tables__concept=worksheet.concept_id).first() or workshops.first()
    workshop = request.GET.get("workshop") or (str(usual.pk) if usual else "")
    form = RatingRoundForm(posted(request), worksheet=worksheet, workshops=list(workshops), workshop=workshop)
    title, lead = f"Start a round on {quote(worksheet.name)}", "The workshop's guests will see the rows that are rated."
    return form_page(request, form, save, title=title, submit="Start the round", lead=lead)


@admits_guests
@require_safe
def round_page(request: HttpRequest, pk: int) -> HttpResponse:
    round, seat = reach(Round, pk, actor_of(request))
    if seat.role is None:
        return redirect(f"{reverse('room', args=[round.workshop_id])}?round={pk}")
    tables = seat.workshop.live_tables().filter(pk__in=round.questions.values("source__table"))
    context = {
        **room_context(seat),
        **round_context(seat, round, whole=not round.paced or bool(round.closed_at)),
        **people_context(seat, round),
        "tables": list(tables),
        "controls": seat.leads and not round.closed_at,
        "takes_part": not round.closed_at,
        "has_revealed": round.questions.exclude(revealed_at=None).exists(),
    }
    if context["has_revealed"]:
        insights = [] if round.closed_at else insights_of(seat.workshop)
        context |= outcome_context(load_sheets(tables)) | ratings_context(Round.objects.filter(pk=pk))
        context |= {"insights": [insight for insight in insights if insight.level == round.level]}
    return render(request, "workshops/round.html", context)


def _number(request: HttpRequest, name: str) -> float | None:
    """A size is in percent where its field says so, whether or not the sign is typed."""
    percent = name != "sensitivity" and request.POST.get("unit") == "%"
    text = request.POST.get(name, "").strip()
    if name != "sensitivity" and request.POST.get("unit") == "plain" and text.endswith("%"):
        raise Refused.because("Give the value itself, not a percentage.", name)
    try:
        parse_number(text)  # so that a refusal quotes what was typed
        return parse_number(f"{text.removesuffix('%')}%" if percent and text else text)
    except Refused as refusal:
        raise refusal.under(name) from None


def _row_named(request: HttpRequest) -> dict[str, int | None]:
    return {key: number_in(request.POST, key) for key in ("source", "failure_mode")}


def _voted_size(request: HttpRequest) -> Any:
    size, low, high = (_number(request, name) for name in ("size", "low", "high"))
    if low is None and high is None:
        return size
    if size is not None:
        raise Refused.because("Give either a standard deviation, or both ends of a range.", "size")
    if low is None or high is None:
        raise Refused.because("Give both ends of the range.", "size")
    if high < low:
        raise Refused.because("Give the lowest value first.", "size")
    if request.POST.get("unit") == "%" and 0.003 < low < 0.01 < high < 0.03:
        raise Refused.because("These fields count percent. For factors of 0.9 to 1.1, type 90 and 110.", "size")
    return {"method": "range", "low": low, "high": high}


@admits_guests
@require_POST
def vote(request: HttpRequest, pk: int) -> HttpResponse:
    """A ballot sends only the part that has changed."""
    readers: dict[str, Callable[[], Any]] = {
        **{name: partial(_number, request, name) for name in SCALES},
        "size": lambda: _voted_size(request),
        "abstains": lambda: request.POST["abstains"] == "on",
        "reason": lambda: request.POST["reason"],
    }
    change = {name: read() for name, read in readers.items() if name in request.POST}
    event = voting.cast_votes(round=pk, actor=actor_of(request), values={"votes": [{**_row_named(request), **change}]})
    response = stay(request, reverse("round", args=[pk]))
    response["Event-Number"] = event or ""
    return response


@require_http_methods(FORM_METHODS)
def reveal(request: HttpRequest, pk: int) -> HttpResponse:
    round, seat = reach(Round, pk, actor_of(request), "lead")
    line = number_in(request.GET, "line")

    def save(form: ServiceForm) -> HttpResponse:
        rounds.reveal_round(round=round, actor=seat.user, values={"line": line})
        return stay(request, round.get_absolute_url())

    progress = progress_of(round, line)
    waiting = [str(entry.voter) for entry in progress if entry.is_awaited]
    lead = f"Not finished: {listed(waiting)}. " if waiting else "Everyone who is here has voted. "
    if halves := half_votes(round, line):
        lead += f"Only half filled in: {counted(halves, 'vote')}. "
    lead += f"Revealing ends the voting and shows the votes, {'without' if round.anonymous else 'with'} names."
    if round.anonymous and sum(entry.scored > 0 for entry in progress) < SMALLEST_ANONYMOUS_GROUP:
        lead += " With so few voters, it will be easy to tell who gave what."
    return form_page(request, ServiceForm(posted(request)), save, title="Reveal the votes?", submit="Reveal", lead=lead)


@require_POST
def move(request: HttpRequest, pk: int) -> HttpResponse:
    round, seat = reach(Round, pk, actor_of(request), "lead")
    rounds.move_to(round=round, actor=seat.user, values=posted_values(request))
    return stay(request, round.get_absolute_url())


@require_POST
def vote_again(request: HttpRequest, pk: int) -> HttpResponse:
    round, seat = reach(Round, pk, actor_of(request), "lead")
    return go_to(
        request, rounds.vote_again(round=round, actor=seat.user, values=posted_values(request)).get_absolute_url()
    )


@require_POST
def settle(request: HttpRequest, pk: int) -> HttpResponse:
    round, seat = reach(Round, pk, actor_of(request), "lead")
    seen = read_seen(request.POST.get("seen", ""))
    agreed: dict[str, Any] = {name: _number(request, name) for name in SCALES if name in request.POST}
    if agreed.get("size") is None and isinstance(seen.get("size"), dict):
        agreed.pop("size", None)  # the form leaves a size that a method gives blank
    if (rationale := request.POST.get("rationale", "").replace("\r\n", "\n")) != seen.get("rationale"):
        agreed["rationale"] = rationale
    values = {"scores": [{**_row_named(request), **agreed}]}
    voting.settle_scores(round=round, actor=seat.user, values=values, precondition=Precondition(seen=seen))
    return stay(request, round.get_absolute_url())


def _unsettled(round: Round, request: HttpRequest) -> str:
    entries = tally(round, actor_of(request))
    modes = list(round.worksheet.live_modes()) if round.worksheet else []
    labels = dict(zip(modes, labels_of(modes), strict=True))

    def named(entry: Tally) -> str:
        name = labels.get(entry.subject.row, entry.subject.row.name)
        doubt = "its unit or kind has changed" if entry.subject.has_changed else entry.doubt
        return f"{name} ({doubt})" if doubt else name

    return listed(list(dict.fromkeys(named(entry) for entry in entries if not entry.is_settled)))


@require_POST
def accept_medians(request: HttpRequest, pk: int) -> HttpResponse:
    round, seat = reach(Round, pk, actor_of(request), "lead")
    voting.settle_scores(round=round, actor=seat.user, values={"accept_medians": True})
    left = _unsettled(round, request)
    return stay(request, round.get_absolute_url(), notice=left and f"Still to settle one by one: {left}.")


@require_http_methods(FORM_METHODS)
def close(request: HttpRequest, pk: int) -> HttpResponse:
    round, seat = reach(Round, pk, actor_of(request), "lead")

    def save(form: ServiceForm) -> HttpResponse:
        rounds.close_round(round=round, actor=seat.user)
        workshop = seat.workshop
        question = round.live_questions().first()
        # Back to the round that this one interrupted, to the room's agenda, or for a team of members to the table.
        has_guests = workshop.participants.filter(is_guest=True).exists()
        onward = workshop.rounds.filter(closed_at=None).last() or (
            workshop if has_guests or not question else subject_of(question).study
        )
        return go_to(request, onward.get_absolute_url())

    if round.questions.exclude(revealed_at=None).exists():
        title, submit, names = "Finish the round?", "Finish round", _unsettled(round, request)
        place = "worksheet" if round.worksheet_id else "table"
        lead = f"Not settled, and so unchanged in the {place}: {names}."
        lead = lead if names else f"Every {round.subject_noun} is settled."
    else:
        title, submit, lead = "Cancel the round?", "Cancel round", "Its votes will never be shown to anyone."
        lead += f" Not settled, and so unchanged: {names}." if (names := _unsettled(round, request)) else ""
    return form_page(request, ServiceForm(posted(request)), save, title=title, submit=submit, lead=lead)
