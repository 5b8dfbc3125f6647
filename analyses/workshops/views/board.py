from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.accounts.guests import admits_guests
from analyses.common.pages import FORM_METHODS, form_page, posted, posted_values, stay
from analyses.core.errors import quote
from analyses.projects.access import fetch
from analyses.projects.models import Project
from analyses.workshops.access import enter, reach
from analyses.workshops.board import arrange_cards
from analyses.workshops.forms.board import CardForm, ChecklistForm
from analyses.workshops.models import Card, Checklist
from analyses.workshops.services import board
from analyses.workshops.stage import room_context


def _back(request: HttpRequest, workshop_id: int, notice: str = "", undo: str = "") -> HttpResponse:
    return stay(request, reverse("board", args=[workshop_id]), notice=notice, undo=undo)


@admits_guests
@require_safe
def board_page(request: HttpRequest, pk: int) -> HttpResponse:
    seat = enter(pk, actor_of(request))
    cards = arrange_cards(seat.workshop)
    context = {
        **room_context(seat),
        "board": cards,
        "arranges": seat.leads and not seat.workshop.ended_at,
        "view": request.GET.get("view", "board"),
    }
    return render(request, "workshops/board.html", context)


@admits_guests
@require_POST
def add_card(request: HttpRequest, pk: int) -> HttpResponse:
    seat = enter(pk, actor_of(request))
    values = {name: request.POST.get(name, "") for name in ("name", "group")}
    board.add_card(workshop=seat.workshop, actor=seat.user, values=values)
    return _back(request, pk)


@admits_guests
@require_http_methods(FORM_METHODS)
def edit_card(request: HttpRequest, pk: int) -> HttpResponse:
    card, seat = reach(Card, pk, actor_of(request), "contribute")
    board.require_author(seat, card)

    def save(form: CardForm) -> HttpResponse:
        board.update_card(record=card, actor=seat.user, values=form.changes(), precondition=form.precondition())
        return _back(request, card.workshop_id)

    others = seat.workshop.cards.filter(deleted_at=None).exclude(pk=pk).order_by("name")
    form = CardForm(posted(request), stored=card.values(), others=others)
    return form_page(request, form, save, title="Edit the card", template="workshops/card.html", card=card)


@admits_guests
@require_POST
def place_card(request: HttpRequest, pk: int) -> HttpResponse:
    card, seat = reach(Card, pk, actor_of(request), "contribute")
    board.update_card(record=card, actor=seat.user, values=posted_values(request))
    return _back(request, card.workshop_id)


@admits_guests
@require_POST
def delete_card(request: HttpRequest, pk: int) -> HttpResponse:
    card, seat = reach(Card, pk, actor_of(request), "contribute")
    board.delete_card(record=card, actor=seat.user)
    undo = reverse("card-restore", args=[pk]) if seat.has(Card.editor) else ""
    return _back(request, card.workshop_id, f"{quote(card.name)} is deleted.", undo)


@require_POST
def make_source(request: HttpRequest, pk: int) -> HttpResponse:
    card, seat = reach(Card, pk, actor_of(request), "lead")
    board.make_source(card=card, actor=seat.user, values={})
    return _back(request, card.workshop_id)


@require_safe
def checklists(request: HttpRequest, pk: int) -> HttpResponse:
    seat = enter(pk, actor_of(request), "member")
    cards = (card for entry in arrange_cards(seat.workshop).placed() if entry.sources for card in entry.cards)
    taken = {(card.checklist, card.group, card.name) for card in cards}
    own = {each.key: each.pk for each in seat.workshop.project.checklists.all()}
    lists = [
        (
            checklist.name,
            own.get(key),
            [
                (
                    item,
                    (key, item.group, item.name) in taken,
                    {"checklist": key, "group": item.group, "name": item.name},
                )
                for item in checklist.items
            ],
        )
        for key, checklist in board.checklists_of(seat.workshop.project).items()
    ]
    return render(
        request, "workshops/checklists.html", {**room_context(seat), "checklists": lists, "view": "checklists"}
    )


@require_http_methods(FORM_METHODS)
def new_checklist(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Checklist.editor)

    def save(form: ChecklistForm) -> HttpResponse:
        board.create_checklist(project=project, actor=actor_of(request), values=form.values())
        return stay(request, reverse("workshops", args=[pk]))

    lead = "It serves every workshop in this project."
    return form_page(
        request, ChecklistForm(posted(request)), save, title="New checklist", submit="Add checklist", lead=lead
    )
