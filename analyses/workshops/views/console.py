"""The facilitator's view of a workshop, and its controls."""

from typing import Any

import segno
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import admits_guests
from analyses.actions.models import Action
from analyses.common.forms import ServiceForm
from analyses.common.links import caution_about, public_link
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, posted_values, stay
from analyses.core.errors import quote
from analyses.fmea.models import Worksheet
from analyses.fmea.rows import worksheet_context
from analyses.projects.access import fetch, visible
from analyses.projects.models import Project
from analyses.projects.roles import Role
from analyses.tables.models import Table
from analyses.tables.sheets import load_sheets
from analyses.workshops.access import Seat, enter, reach
from analyses.workshops.board import arrange_cards
from analyses.workshops.forms.rooms import NameForm, NewWorkshopForm, RenewalForm, TablesForm
from analyses.workshops.insights import insights_of
from analyses.workshops.models import Participant, Workshop
from analyses.workshops.services import attendance, rooms
from analyses.workshops.stage import (
    AGENDA,
    outcome_context,
    people_context,
    ratings_context,
    room_context,
    round_context,
    running_rounds,
)

_SHOWINGS = {"board": "Board", "fishbone": "Fishbone", "p-diagram": "P-diagram"}


def _invitation(request: HttpRequest, seat: Seat) -> dict[str, Any]:
    """Only for those who lead: a viewer who saw the code could use it to vote."""
    if not seat.leads:
        return {}
    link = public_link(request, reverse("room-join", args=[seat.workshop.code]))
    qr = segno.make(link, error="m").svg_inline(omitsize=True, border=2, light="#fff", title="QR code of the link")
    return {
        "link": link,
        "address": public_link(request, reverse("room-code")).removeprefix("http://").rstrip("/"),
        "qr": mark_safe(qr),
        "caution": caution_about(link),
    }


def _project_tables(project: Project, request: HttpRequest) -> list[Table]:
    return list(visible(Table, actor_of(request)).filter(concept__project=project).select_related("concept"))


@require_safe
def workshop_list(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    workshops = project.workshops.filter(deleted_at=None).select_related("leader").order_by("-id")
    return render(request, "workshops/list.html", {"project": project, "workshops": workshops})


@require_http_methods(FORM_METHODS)
def new_workshop(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Workshop.editor)
    tables = _project_tables(project, request)

    def save(form: NewWorkshopForm) -> HttpResponse:
        workshop = rooms.create_workshop(project=project, actor=actor_of(request), values=form.values())
        return go_to(request, workshop.get_absolute_url())

    newest = [table.pk for table in tables if table.pk not in {other.parent_id for other in tables}]
    form = NewWorkshopForm(posted(request), tables=tables, initial={"name": project.name, "tables": newest})
    return form_page(request, form, save, title="New workshop", submit="Create workshop")


@admits_guests
@require_safe
def console(request: HttpRequest, pk: int) -> HttpResponse:
    seat = enter(pk, actor_of(request))
    if seat.role is None:
        return redirect("room", pk)
    workshop = seat.workshop
    context = {
        **room_context(seat),
        **people_context(seat, None),
        **_invitation(request, seat),
        "agenda": AGENDA.items(),
        "timer_choices": (1, 3, 5, 10, 20),
        "showings": _SHOWINGS.items(),
        "tables": workshop.live_tables(),
        "worksheets": visible(Worksheet, seat.user).filter(concept__project=workshop.project),
        "rounds": workshop.rounds.select_related("worksheet").order_by("-id"),
        "insights": insights_of(workshop),
        "actions": Action.objects.listed().filter(workshop=workshop),
    }
    return render(request, "workshops/console.html", context)


@require_safe
def projector(request: HttpRequest, pk: int) -> HttpResponse:
    seat = enter(pk, actor_of(request), "member")
    workshop, round = seat.workshop, next(iter(running_rounds(seat)), None)
    context = {**room_context(seat), **_invitation(request, seat), "tables": workshop.live_tables()}
    if round:
        context |= round_context(seat, round, whole=False)
        context["insights"] = [insight for insight in insights_of(workshop) if insight.level == round.level]
    elif workshop.step == 2:
        worksheet = visible(Worksheet, seat.user).filter(pk=workshop.worksheet_id or 0).first()
        shows_worksheet = worksheet and workshop.showing == "worksheet"
        context |= worksheet_context(worksheet) if worksheet and shows_worksheet else {"board": arrange_cards(workshop)}
    elif workshop.step in (5, 6):
        context |= {**outcome_context(load_sheets(workshop.live_tables())), "insights": insights_of(workshop)}
        context |= ratings_context(workshop.rounds.all())
    elif workshop.step == 7:
        context["actions"] = Action.objects.listed().filter(workshop=workshop)
    return render(request, "workshops/projector.html", {**context, **people_context(seat, round)})


@require_http_methods(FORM_METHODS)
def rename(request: HttpRequest, pk: int) -> HttpResponse:
    workshop = enter(pk, actor_of(request), "lead").workshop

    def save(form: NameForm) -> HttpResponse:
        rooms.update_workshop(
            workshop=workshop, actor=actor_of(request), values=form.changes(), precondition=form.precondition()
        )
        return stay(request, workshop.get_absolute_url())

    return form_page(request, NameForm(posted(request), stored=workshop.values()), save, title="Rename the workshop")


@require_http_methods(FORM_METHODS)
def choose_tables(request: HttpRequest, pk: int) -> HttpResponse:
    workshop = fetch(Workshop, pk, actor_of(request), Role.FACILITATOR)

    def save(form: TablesForm) -> HttpResponse:
        rooms.choose_tables(
            workshop=workshop, actor=actor_of(request), values=form.values(), precondition=form.precondition()
        )
        return stay(request, workshop.get_absolute_url())

    tables = _project_tables(workshop.project, request)
    form = TablesForm(posted(request), tables=tables, stored={"tables": [table.pk for table in workshop.live_tables()]})
    lead = (
        "A table that has been in a round stays."
        if tables
        else "The project has no table yet. Make one under a concept."
    )
    return form_page(request, form, save, title="The workshop's tables", lead=lead)


@require_http_methods(FORM_METHODS)
def renew(request: HttpRequest, pk: int) -> HttpResponse:
    workshop = enter(pk, actor_of(request), "lead").workshop

    def save(form: RenewalForm) -> HttpResponse:
        rooms.renew_code(workshop=workshop, actor=actor_of(request), values=form.values())
        return stay(request, workshop.get_absolute_url())

    lead = "The present code, link and QR stop working. Everyone who has joined stays."
    return form_page(request, RenewalForm(posted(request)), save, title="Renew the code", submit="Renew", lead=lead)


@require_POST
def control(request: HttpRequest, pk: int, service: Any) -> HttpResponse:
    """A button that calls one service with the values it carries."""
    workshop = enter(pk, actor_of(request), "lead").workshop
    service(workshop=workshop, actor=actor_of(request), values=posted_values(request))
    return stay(request, workshop.get_absolute_url())


@require_POST
def end_or_reopen(request: HttpRequest, pk: int, service: Any) -> HttpResponse:
    workshop = service(workshop=enter(pk, actor_of(request)).workshop, actor=actor_of(request))
    return stay(request, workshop.get_absolute_url())


@require_http_methods(FORM_METHODS)
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    workshop = fetch(Workshop, pk, actor_of(request), Workshop.editor)

    def save(form: ServiceForm) -> HttpResponse:
        rooms.delete_workshop(workshop=workshop, actor=actor_of(request))
        return go_to(request, reverse("workshops", args=[workshop.project_id]))

    lead = f"{quote(workshop.name)} leaves the pages and reports until it is restored. Its tables stay."
    return form_page(
        request, ServiceForm(posted(request)), save, title="Delete the workshop?", submit="Delete", lead=lead
    )


@require_http_methods(FORM_METHODS)
def admission(request: HttpRequest, pk: int) -> HttpResponse:
    participant, seat = reach(Participant, pk, actor_of(request), "lead")

    def save(form: ServiceForm) -> HttpResponse:
        removed = not form.seen.get("removed", participant.removed)  # what the button said
        attendance.admit_or_remove(participant=participant, actor=seat.user, values={"removed": removed})
        return stay(request, seat.workshop.get_absolute_url())

    verb, lead = "Readmit", "They can take part again, from the browser they used."
    if not participant.removed:
        verb = "Remove"
        lead = "They are out at once, and their unrevealed votes are discarded. "
        lead += "Lock the room or renew the code too, or they can join afresh."
    form = ServiceForm(posted(request), stored={"removed": participant.removed})
    return form_page(request, form, save, title=f"{verb} {participant}?", submit=verb, lead=lead)
