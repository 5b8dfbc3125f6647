"""Coming and going."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone

from analyses.accounts.models import User
from analyses.accounts.services.users import create_guest
from analyses.common.errors import Forbidden, Throttled, WrongState
from analyses.common.networks import network_of
from analyses.core.errors import Refused
from analyses.core.spellings import name_key
from analyses.core.validation import validate
from analyses.live.models import Event
from analyses.projects.journal import Journal, lock
from analyses.projects.roles import Role
from analyses.workshops.access import Seat, acting
from analyses.workshops.inputs import Admission, Attendance, Joining
from analyses.workshops.models import FailedJoin, Participant, Vote, Workshop

MAX_PARTICIPANTS = 200
MOST_WRONG_CODES = 20
WRONG_CODES_COUNT_FOR = timedelta(minutes=5)


def as_printed(code: str) -> str:
    letters = "".join(letter for letter in code.upper() if letter.isascii() and letter.isalnum())
    return f"{letters[:4]}-{letters[4:20]}"


def find_workshop(*, code: str, address: str) -> Workshop:
    """Call this outside any transaction, which would take a wrong guess off the record as it rolled back."""
    network, now = network_of(address), timezone.now()
    if FailedJoin.objects.filter(network=network, at__gt=now - WRONG_CODES_COUNT_FOR).count() >= MOST_WRONG_CODES:
        raise Throttled("Too many wrong codes have come from your network. Try again in five minutes.")
    live = Workshop.objects.filter(deleted_at=None, project__deleted_at=None).select_related("project")
    workshop = live.filter(code=as_printed(code)).first()
    if workshop is None or not workshop.code_works:
        FailedJoin.objects.filter(at__lte=now - WRONG_CODES_COUNT_FOR).delete()
        FailedJoin.objects.create(network=network, at=now)
        raise Refused.because(
            "This code is wrong, or no longer works. Ask the facilitator for the current one.", "code"
        )
    return workshop


def join_workshop(*, actor: User | None, address: str, values: Mapping[str, Any], ticket: str = "") -> Participant:
    """Without an actor, the guest gets a user of their own, which reaches nothing but the workshops it has joined.

    `ticket` is a secret of the guest's browser. Joining twice with it gives one seat, under the name given last.
    """
    joining = validate(Joining, values)
    found = find_workshop(code=joining.code, address=address)
    with transaction.atomic():
        lock(found.project)
        workshop = Workshop.objects.get(pk=found.pk)
        user = actor or create_guest(name=joining.name, ticket=ticket and f"{workshop.pk} {ticket}")
        role = workshop.project.memberships.filter(user=user).values_list("role", flat=True).first()
        seat = Seat(workshop, user, Role(role) if role else None, workshop.participants.filter(user=user).first())
        if seat.participant and seat.participant.removed:
            raise Forbidden("The facilitator has removed you from this workshop.")
        if workshop.code != found.code or (workshop.locked and not seat.contributes):
            raise WrongState("The room is locked. Ask the facilitator to unlock it.")
        journal = Journal(workshop.project, user, room=workshop.channel_id)
        if actor is None and user.name != joining.name:
            user.name = joining.name
            user.save(update_fields=["name"])
        if user.is_guest and (actor is None or seat.participant is None):
            _require_own_name(workshop, user)
        participant = take_part(seat, journal)
        participant.is_guest, participant.discipline = not seat.has(Role.REVIEWER), joining.discipline
        participant.save()
        journal.announce_to_room(Event.Kind.PRESENCE)
        journal.close()
    return participant


def _require_own_name(workshop: Workshop, user: User) -> None:
    """Also stops someone who opens the link in a second browser from voting twice unawares."""
    taken = workshop.participants.filter(removed=False).exclude(user=user).values_list("user__name", flat=True)
    if name_key(user.name) in map(name_key, taken):
        message = "Someone here has this name. Add an initial. If it is you, go on in the browser you joined with."
        raise Refused.because(message, "name")


def take_part(seat: Seat, journal: Journal) -> Participant:
    """Notes that the user is here. The first time, that puts a member on the list of participants."""
    participant = seat.participant
    if participant is None:
        if seat.workshop.participants.filter(removed=False).count() >= MAX_PARTICIPANTS:
            raise WrongState(f"The room is full, with {MAX_PARTICIPANTS} participants.")
        participant = Participant.objects.create(workshop=seat.workshop, user=seat.user, seen_at=journal.now)
        journal.log(seat.workshop, "joined")
    elif participant.left_at or journal.now - participant.seen_at > timedelta(seconds=10):
        participant.seen_at, participant.left_at = journal.now, None
        participant.save(update_fields=["seen_at", "left_at"])
    seat.participant = participant
    return participant


def attend(*, workshop: Workshop, actor: User, values: Mapping[str, Any]) -> Participant:
    """Say that one is present, and optionally change one's discipline or whether one votes."""
    with acting(workshop, actor, "contribute") as (seat, journal):
        was_present = seat.participant is not None and seat.participant.is_present
        participant = take_part(seat, journal)
        before = Attendance(discipline=participant.discipline, votes=participant.votes)
        after = validate(Attendance, {**dict(before), **values})
        if after != before:
            participant.discipline, participant.votes = after.discipline, after.votes
            participant.save()
        if before.votes and not after.votes:
            _discard_hidden_votes(participant)
        if after != before or not was_present:
            journal.announce_to_room(Event.Kind.PRESENCE)
    return participant


def leave(*, workshop: Workshop, actor: User) -> None:
    """Their votes stay, and nobody waits for more."""
    with acting(workshop, actor, "contribute") as (seat, journal):
        seat.workshop.participants.filter(user=actor).update(left_at=journal.now)
        journal.announce_to_room(Event.Kind.PRESENCE)


def admit_or_remove(*, participant: Participant, actor: User, values: Mapping[str, Any]) -> Participant:
    with acting(participant.workshop, actor, "lead", after_end=True) as (seat, journal):
        removed = validate(Admission, values).removed
        participant = seat.workshop.participants.get(pk=participant.pk)
        leaders = seat.workshop.project.memberships.filter(role__in=[Role.FACILITATOR, Role.OWNER])
        if removed and (
            participant.user_id == seat.workshop.leader_id or leaders.filter(user=participant.user).exists()
        ):
            raise WrongState("A facilitator cannot be removed from a workshop.")
        if removed != participant.removed:
            participant.removed = removed
            participant.save()
            _discard_hidden_votes(participant)
            journal.log(participant, "removed" if removed else "readmitted")
            journal.announce_to_room(Event.Kind.ACCESS)
    return participant


def _discard_hidden_votes(participant: Participant) -> None:
    """Revealed votes stay: taking them away would show, by the difference, what an anonymous voter gave."""
    hidden = Vote.objects.filter(question__round__workshop=participant.workshop_id, question__revealed_at=None)
    hidden.filter(voter=participant.user_id).delete()
