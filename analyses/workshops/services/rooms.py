"""Making and running a workshop."""

import secrets
from collections.abc import Mapping, Sequence
from datetime import timedelta
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import Forbidden, WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition, merge_edits
from analyses.core.errors import Refused
from analyses.core.formatting import listed
from analyses.core.validation import validate
from analyses.live.models import Channel, Event
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Project
from analyses.projects.roles import Role
from analyses.tables.models import Table
from analyses.tables.services.tables import tables_in
from analyses.workshops.access import Seat, acting
from analyses.workshops.inputs import HandOver, NewWorkshop, Renewal, TableChoice, Timer
from analyses.workshops.models import Participant, Workshop
from analyses.workshops.services.adoption import adopt_board

# Without vowels it spells no word, and without 0, 1, O and I it reads only one way. 28⁸ is 3.8·10¹¹.
_CODE_LETTERS = "23456789BCDFGHJKLMNPQRSTVWXZ"


def unused_code() -> str:
    while True:
        code = "-".join("".join(secrets.choice(_CODE_LETTERS) for _ in range(4)) for _ in range(2))
        if not Workshop.objects.filter(code=code).exists():
            return code


def _give_new_code(workshop: Workshop, journal: Journal, hours: float) -> None:
    workshop.code = unused_code()
    workshop.code_expires_at = journal.now + timedelta(hours=hours)


def store_workshop(journal: Journal, name: str, tables: Sequence[Table], *, locked: bool = False) -> Workshop:
    """For other services, inside their own write."""
    workshop = Workshop(project=journal.project, channel=Channel.objects.create(), leader=journal.actor)
    workshop.assign({"name": name, "locked": locked})
    _give_new_code(workshop, journal, Renewal().hours)
    workshop.save()
    workshop.tables.set(tables)
    Participant.objects.create(workshop=workshop, user=journal.actor, seen_at=journal.now)
    journal.log(workshop, "created")
    return workshop


def create_workshop(*, project: Project, actor: User, values: Mapping[str, Any]) -> Workshop:
    with writing(project, actor, Workshop.editor) as (project, journal):
        new = validate(NewWorkshop, values)
        return store_workshop(journal, new.name, tables_in(project, new.tables, "tables"))


def update_workshop(
    *, workshop: Workshop, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Workshop:
    with acting(workshop, actor, "lead", after_end=True) as (seat, journal):
        journal.update(seat.workshop, values, precondition)
    return seat.workshop


def choose_tables(
    *, workshop: Workshop, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Workshop:
    """Tables that have been in one of its rounds stay. So do others' choices that the user has not seen."""
    with acting(workshop, actor, "lead") as (seat, journal):
        _require_facilitator(seat)
        workshop = seat.workshop
        before, wanted = list(workshop.live_tables()), validate(TableChoice, values).tables
        if precondition.seen:
            lists = validate(TableChoice, precondition.seen).tables, wanted, [table.pk for table in before]
            wanted = list(merge_edits(*(dict.fromkeys(each, True) for each in lists))[0])
        chosen = tables_in(workshop.project, wanted, "tables")
        workshop.tables.set([*chosen, *workshop.tables.filter(sources__questions__round__workshop=workshop).distinct()])
        _log_tables(journal, workshop, before)
        adopt_board(journal, workshop, before)
    return workshop


def bring_in(seat: Seat, journal: Journal, tables: Sequence[Table]) -> None:
    """Makes sure that the workshop has these tables."""
    before = list(seat.workshop.live_tables())
    if not set(tables) <= set(before):
        _require_facilitator(seat)
        seat.workshop.tables.add(*tables)
        _log_tables(journal, seat.workshop, before)
        adopt_board(journal, seat.workshop, before)


def _require_facilitator(seat: Seat) -> None:
    if not seat.has(Role.FACILITATOR):
        raise Forbidden("Only a facilitator of the project can choose a workshop's tables.")


def _log_tables(journal: Journal, workshop: Workshop, before: Sequence[Table]) -> None:
    old, new = ([table.full_name for table in tables] for tables in (before, workshop.live_tables()))
    if old != new:
        journal.log(workshop, "changed", field="tables", old=old, new=new)
        _save(workshop)


def _save(workshop: Workshop) -> None:
    workshop.version += 1
    workshop.save()


def renew_code(*, workshop: Workshop, actor: User, values: Mapping[str, Any]) -> Workshop:
    """The old code and link stop working. Those who have joined stay."""
    with acting(workshop, actor, "lead") as (seat, journal):
        _give_new_code(seat.workshop, journal, validate(Renewal, values).hours)
        _save(seat.workshop)
        journal.log(seat.workshop, "renewed the code of")
    return seat.workshop


def set_timer(*, workshop: Workshop, actor: User, values: Mapping[str, Any]) -> Workshop:
    with acting(workshop, actor, "lead") as (seat, journal):
        minutes = validate(Timer, values).minutes
        seat.workshop.timer_ends_at = journal.now + timedelta(minutes=minutes) if minutes else None
        _save(seat.workshop)
        journal.announce_to_room(Event.Kind.CHANGED)
    return seat.workshop


def hand_over(*, workshop: Workshop, actor: User, values: Mapping[str, Any]) -> Workshop:
    with acting(workshop, actor, "lead") as (seat, journal):
        workshop = seat.workshop
        heir = workshop.participants.filter(pk=validate(HandOver, values).participant, removed=False).first()
        roles = [role for role in Role if role.covers(Role.SCORER)]
        if heir is None or not workshop.project.memberships.filter(user=heir.user, role__in=roles).exists():
            message = "Hand over to a participant who is at least a scorer in the project. Invite a guest to it first."
            raise Refused.because(message, "participant")
        journal.log(workshop, "changed", field="facilitator", old=str(workshop.leader), new=str(heir))
        workshop.leader = heir.user
        _save(workshop)
    return workshop


def end_workshop(*, workshop: Workshop, actor: User) -> Workshop:
    with acting(workshop, actor, "lead") as (seat, journal):
        workshop = seat.workshop
        if running := [str(round) for round in workshop.rounds.filter(closed_at=None)]:
            raise WrongState(f"Finish or cancel {listed(running)} first.")
        workshop.ended_at, workshop.timer_ends_at = journal.now, None
        _save(workshop)
        journal.log(workshop, "ended")
    return workshop


def reopen_workshop(*, workshop: Workshop, actor: User) -> Workshop:
    with acting(workshop, actor, "lead", after_end=True) as (seat, journal):
        if seat.workshop.ended_at:
            seat.workshop.ended_at = None
            _save(seat.workshop)
            journal.log(seat.workshop, "reopened")
    return seat.workshop


def delete_workshop(*, workshop: Workshop, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    with writing(workshop, actor, Workshop.editor) as (workshop, journal):
        journal.delete(workshop, precondition)
        journal.announce(Event.Kind.ACCESS)
