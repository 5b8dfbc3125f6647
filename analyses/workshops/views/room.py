"""The view on a participant's phone."""

from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import admits_guests
from analyses.actions.models import Action
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted, stay
from analyses.live.streams import event_stream
from analyses.workshops.access import enter, may_enter
from analyses.workshops.board import arrange_cards
from analyses.workshops.forms.rooms import AttendanceForm
from analyses.workshops.insights import insights_of
from analyses.workshops.models import Round, Workshop
from analyses.workshops.services import attendance
from analyses.workshops.stage import VOTING_STEPS, people_context, ranking_context, room_context, round_context


def _step_context(workshop: Workshop) -> dict[str, Any]:
    if workshop.step == 2 and not workshop.ended_at:
        return {"board": arrange_cards(workshop)}
    context: dict[str, Any] = {
        "tables": workshop.live_tables(),
        "actions": Action.objects.listed().filter(workshop=workshop),
    }
    if workshop.step >= 5 or workshop.ended_at:
        context |= ranking_context(workshop)
    return context | ({"insights": insights_of(workshop)} if workshop.step in (5, 6) else {})


@admits_guests
@require_safe
def room(request: HttpRequest, pk: int) -> HttpResponse:
    """Open ballots stay at every step of the agenda, above what that step shows."""
    seat = enter(pk, actor_of(request))
    workshop = seat.workshop
    running = workshop.rounds.filter(closed_at=None).order_by("-id")
    is_voting_step = workshop.step in VOTING_STEPS
    rounds = [each for each in running if is_voting_step or each.state == Round.State.OPEN]
    round = next((each for each in rounds if each.pk == number_in(request.GET, "round")), rounds[0] if rounds else None)
    context = {**room_context(seat), "takes_part": True, "other_rounds": [each for each in rounds if each != round]}
    if round:
        at_own_pace = round.state == Round.State.OPEN and not round.paced
        line = None if round.paced else number_in(request.GET, "line")
        context |= {**round_context(seat, round, whole=at_own_pace, line=line), "at_own_pace": at_own_pace}
    if not (round and is_voting_step):
        context |= _step_context(workshop)
    return render(request, "workshops/room.html", {**context, **people_context(seat, round)})


@admits_guests
@require_safe
def people(request: HttpRequest, pk: int) -> HttpResponse:
    """The one part of a page that changes with each vote and arrival."""
    seat = enter(pk, actor_of(request))
    round = seat.workshop.rounds.filter(pk=number_in(request.GET, "round") or 0).first()
    return render(
        request, "workshops/people.html", {**people_context(seat, round), "controls": "controls" in request.GET}
    )


@admits_guests
@require_safe
def events(request: HttpRequest, pk: int) -> HttpResponseBase:
    user = actor_of(request)
    return event_stream(request, channel_id=enter(pk, user).workshop.channel_id, may_listen=lambda: may_enter(pk, user))


@admits_guests
@require_POST
def report_presence(request: HttpRequest, pk: int) -> HttpResponse:
    attendance.attend(workshop=enter(pk, actor_of(request)).workshop, actor=actor_of(request), values={})
    return stay(request, reverse("room", args=[pk]))


@admits_guests
@require_http_methods(FORM_METHODS)
def own_part(request: HttpRequest, pk: int) -> HttpResponse:
    seat = enter(pk, actor_of(request), "contribute")

    def save(form: AttendanceForm) -> HttpResponse:
        attendance.attend(workshop=seat.workshop, actor=seat.user, values=form.values())
        return stay(request, reverse("room", args=[pk]))

    initial = {"discipline": seat.participant.discipline if seat.participant else "", "votes": seat.votes}
    return form_page(request, AttendanceForm(posted(request), initial=initial), save, title="Your part in the workshop")


@admits_guests
@require_POST
def leave(request: HttpRequest, pk: int) -> HttpResponse:
    attendance.leave(workshop=enter(pk, actor_of(request)).workshop, actor=actor_of(request))
    return go_to(request, reverse("home"))
