"""Cards and checklists, and making sources of them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import Forbidden, Missing
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.core.workshop import checklists
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Project
from analyses.tables.services.tables import tables_in
from analyses.workshops.access import Seat, acting
from analyses.workshops.inputs import ChecklistPick, TableChoice
from analyses.workshops.models import Card, Checklist, Workshop
from analyses.workshops.services.adoption import adopt_card, card_origin, unlink_rewritten
from analyses.workshops.services.attendance import take_part
from analyses.workshops.services.rooms import bring_in


def add_card(*, workshop: Workshop, actor: User, values: Mapping[str, Any]) -> Card:
    with acting(workshop, actor, "contribute") as (seat, journal):
        take_part(seat, journal)
        return _store_card(seat, journal, values)


def _store_card(seat: Seat, journal: Journal, values: Mapping[str, Any], checklist: str = "") -> Card:
    card = Card(workshop=seat.workshop, author=seat.user, checklist=checklist)
    card.assign(values)
    card.save()
    journal.created(card)
    return card


def require_author(seat: Seat, card: Card) -> None:
    if not seat.leads and card.author_id != seat.user.pk:
        raise Forbidden("Only its author and the facilitator can change a card.")


@contextmanager
def _own_card(card: Card, actor: User) -> Iterator[tuple[Card, Seat, Journal]]:
    with acting(card.workshop, actor, "contribute") as (seat, journal):
        current = seat.workshop.cards.filter(pk=card.pk, deleted_at=None).first()
        if current is None:
            raise Missing("This card has been deleted.")
        require_author(seat, current)
        yield current, seat, journal


def update_card(
    *, record: Card, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Card:
    with _own_card(record, actor) as (card, _, journal):
        old_name = card.name
        journal.update(card, values, precondition)
        unlink_rewritten(journal, card, old_name)
    return card


def delete_card(*, record: Card, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    with _own_card(record, actor) as (card, _, journal):
        journal.delete(card, precondition)


def make_source(*, card: Card, actor: User, values: Mapping[str, Any]) -> Card:
    with _own_card(card, actor) as (card, seat, journal):
        seat.require("lead")
        chosen = tables_in(journal.project, validate(TableChoice, values).tables, "tables")
        bring_in(seat, journal, chosen)
        adopt_card(journal, card, chosen, card_origin(seat.workshop))
    return card


def checklists_of(project: Project) -> dict[str, checklists.Checklist]:
    """By key: the project's own, then those that come with the product."""
    own = project.checklists.filter(deleted_at=None)
    return {**{each.key: validate(checklists.Checklist, each.stored()) for each in own}, **checklists.CHECKLISTS}


def take_checklist_item(*, workshop: Workshop, actor: User, values: Mapping[str, Any]) -> Card:
    """The item becomes a card and a source at once. The card is the link between the three."""
    with acting(workshop, actor, "lead") as (seat, journal):
        pick = validate(ChecklistPick, values)
        checklist = checklists_of(journal.project).get(pick.checklist)
        items = [
            item
            for item in (checklist.items if checklist else ())
            if (item.group, item.name) == (pick.group, pick.name)
        ]
        if not checklist or not items:
            raise Refused.because("There is no such item in that checklist. It may have been changed.", "name")
        taken = seat.workshop.cards.filter(deleted_at=None, checklist=pick.checklist, group=pick.group, name=pick.name)
        card = taken.first() or _store_card(seat, journal, items[0].model_dump(), pick.checklist)
        adopt_card(journal, card, [], f"The checklist {quote(checklist.name)}")
    return card


def create_checklist(*, project: Project, actor: User, values: Mapping[str, Any]) -> Checklist:
    with writing(project, actor, Checklist.editor) as (project, journal):
        checklist = Checklist(project=project)
        checklist.assign(values)
        checklist.save()
        journal.created(checklist)
    return checklist
