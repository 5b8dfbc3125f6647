"""Joining, and the view on a participant's phone."""

from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import admits_guests
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted, stay
from analyses.core.diagrams.fishbone import CATEGORIES
from analyses.core.errors import quote
from analyses.live.streams import event_stream
from analyses.tables.sheets import load_sheets
from analyses.tables.study import assess_sheets
from analyses.workshops.access import enter, may_enter
from analyses.workshops.board import arrange_cards
from analyses.workshops.forms.rooms import AttendanceForm, CodeForm, GuestForm
from analyses.workshops.insights import insights_of
from analyses.workshops.models import Round, Workshop
from analyses.workshops.services import attendance
from analyses.workshops.stage import people_context, room_context, round_context, running_rounds


def _address(request: HttpRequest) -> str:
    return str(request.META.get("REMOTE_ADDR", ""))


@login_not_required
@require_http_methods(FORM_METHODS)
def enter_code(request: HttpRequest) -> HttpResponse:
    def save(form: CodeForm) -> HttpResponse:
        return redirect(
            "room-join", attendance.find_workshop(code=form.values()["code"], address=_address(request)).code
        )

    live = Workshop.objects.filter(deleted_at=None, ended_at=None, project__deleted_at=None)
    joined = live.filter(
        participants__user=request.user.pk or 0, participants__removed=False, participants__is_guest=True
    )
    page = {"title": "Join a workshop", "submit": "Continue", "template": "workshops/code.html"}
    return form_page(request, CodeForm(posted(request)), save, joined=joined, **page)


@login_not_required
@require_http_methods(FORM_METHODS)
def join(request: HttpRequest, code: str) -> HttpResponse:
    workshop = attendance.find_workshop(code=code, address=_address(request))
    user = actor_of(request) if request.user.is_authenticated else None
    if user and workshop.participants.filter(user=user).exists() and may_enter(workshop.pk, user):
        return redirect("room", workshop.pk)

    def save(form: GuestForm) -> HttpResponse:
        values = {"code": code, "name": "Member", **form.values()}
        participant = attendance.join_workshop(actor=user, address=_address(request), values=values)
        if user is None:
            login(request, participant.user)
        return redirect("room", workshop.pk)

    form = GuestForm(posted(request))
    if user:
        del form.fields["name"]
    lead = f"You join as {user}." if user else "You need no account. Your name and discipline go in the minutes."
    return form_page(request, form, save, title=f"Join {quote(workshop.name)}", submit="Join", lead=lead)


@admits_guests
@require_safe
def room(request: HttpRequest, pk: int) -> HttpResponse:
    seat = enter(pk, actor_of(request))
    workshop, rounds = seat.workshop, running_rounds(seat)
    round = next((each for each in rounds if each.pk == number_in(request.GET, "round")), rounds[0] if rounds else None)
    context = {**room_context(seat), "takes_part": True, "other_rounds": [each for each in rounds if each != round]}
    if round:
        at_own_pace = round.state == Round.State.OPEN and not round.paced
        line = None if round.paced else number_in(request.GET, "line")
        context |= {**round_context(seat, round, whole=at_own_pace, line=line), "at_own_pace": at_own_pace}
    elif workshop.step == 2:
        board = arrange_cards(workshop)
        context |= {"board": board, "group_names": dict.fromkeys([*filter(None, board.groups), *CATEGORIES])}
    elif workshop.step in (5, 6):
        context |= {"assessed": assess_sheets(load_sheets(workshop.live_tables())), "insights": insights_of(workshop)}
    else:
        context |= {"tables": workshop.live_tables(), "actions": workshop.actions.filter(deleted_at=None)}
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
