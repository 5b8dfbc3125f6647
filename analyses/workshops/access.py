"""Who may do what in a workshop. Members come in by their role, and guests by their place in this one room."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from django.db import connection, transaction
from django.db.models import F, FilteredRelation, Model, OuterRef, Q, QuerySet, Subquery

from analyses.accounts.models import User
from analyses.common.errors import Forbidden, Missing, WrongState
from analyses.common.prepared import prepared
from analyses.live.models import Event
from analyses.projects.journal import Journal, lock
from analyses.projects.models import Membership, Project
from analyses.projects.roles import Role
from analyses.workshops.models import Participant, Round, Workshop, WorkshopPart

Need = Literal["read", "member", "contribute", "lead"]


@dataclass
class Seat:
    workshop: Workshop
    user: User
    role: Role | None
    participant: Participant | None

    def has(self, role: Role) -> bool:
        return self.role is not None and self.role.covers(role)

    @property
    def leads(self) -> bool:
        """Every facilitator of the project, and a scorer to whom this workshop was handed over."""
        return self.has(Role.SCORER if self.workshop.leader_id == self.user.pk else Role.FACILITATOR)

    @property
    def contributes(self) -> bool:
        """A viewer who joins by the room's code takes part as a guest. A reviewer stays independent."""
        is_guest = bool(self.participant and self.participant.is_guest)
        return self.has(Role.SCORER) or (is_guest and self.role != Role.REVIEWER)

    @property
    def votes(self) -> bool:
        return self.contributes and (self.participant is None or self.participant.votes)

    def require(self, need: Need) -> None:
        if need == "member" and self.role is None:
            raise Forbidden("This is for the project's members.")
        if need == "contribute" and not self.contributes:
            raise Forbidden(f"This takes the scorer role, and yours is {self.role}. An owner can change that.")
        if need == "lead" and not self.leads:
            raise Forbidden("Only the workshop's facilitator can do this.")


@prepared
def _workshop_for(pk: int, user: int) -> QuerySet[Workshop]:
    role = Membership.objects.filter(project=OuterRef("project"), user=user).values("role")
    live = Workshop.objects.filter(pk=pk, deleted_at=None, project__deleted_at=None)
    live = live.annotate(own=FilteredRelation("participants", condition=Q(participants__user=user)))
    live = live.select_related("project", "own").order_by()  # type: ignore[misc]
    # The last event is read before anything that a page shows, so that the page cannot miss a change.
    return live.annotate(user_role=Subquery(role), last_event=F("channel__last_number"))  # type: ignore[no-redef]


@cache
def _by_id(model: type[Model]) -> Callable[[int], list[Any]]:
    return prepared(lambda pk: model._default_manager.filter(pk=pk))


@prepared
def _lock_project_of(round: int) -> QuerySet[Project]:
    """The same lock as `projects.journal.lock` takes."""
    project = Round.objects.filter(pk=round).values("workshop__project")
    return Project.objects.select_for_update().filter(pk__in=project).only("pk")


def enter(pk: int, user: User, need: Need = "read", noun: str = "workshop") -> Seat:
    workshop = next(iter(_workshop_for(pk, user.pk)), None)
    role = workshop.user_role if workshop else None
    participant = getattr(workshop, "own", None)
    if workshop is None or not (role or (participant and participant.is_guest)):
        raise Missing(f"There is no such {noun} for you. It may have been deleted.")
    seat = Seat(workshop, user, Role(role) if role else None, participant)
    if participant:
        participant.user, participant.workshop = user, workshop
        if participant.removed and not seat.has(Role.FACILITATOR):
            raise Forbidden("The facilitator has removed you from this workshop.")
    workshop.project.user_role = role or ""
    seat.require(need)
    return seat


def may_enter(pk: int, user: User) -> bool:
    try:
        enter(pk, user)
    except (Missing, Forbidden):
        return False
    return True


def reach(model: type[WorkshopPart], pk: int, user: User, need: Need = "read") -> tuple[Any, Seat]:
    """A round, card or other part of a workshop, with the user's seat in that workshop."""
    part: Any = next((part for part in _by_id(model)(pk) if not getattr(part, "deleted_at", None)), None)
    seat = enter(part.workshop_id if part else 0, user, need, str(model._meta.verbose_name))
    part.workshop = seat.workshop
    return part, seat


@contextmanager
def acting(workshop: Workshop, actor: User, need: Need, *, after_end: bool = False) -> Iterator[tuple[Seat, Journal]]:
    """`projects.journal.writing` for a workshop. Read its parts again inside, under the lock."""
    with transaction.atomic():
        lock(workshop.project)
        seat = enter(workshop.pk, actor, need)
        if seat.workshop.ended_at and not after_end:
            raise WrongState("The workshop has ended. Nothing was saved.")
        journal = Journal(seat.workshop.project, actor, room=seat.workshop.channel_id)
        yield seat, journal
        journal.close()


@contextmanager
def acting_in_round(pk: int, actor: User, need: Need) -> Iterator[tuple[Round, Seat, Journal]]:
    """As `acting`, from a round's id alone, so that a vote reads its round and its seat only once."""
    with transaction.atomic():
        if connection.features.has_select_for_update:
            _lock_project_of(pk)
        round, seat = reach(Round, pk, actor, need)
        journal = Journal(seat.workshop.project, actor, room=seat.workshop.channel_id)
        yield round, seat, journal
        journal.close()


def rooms_concerned(project: Project, kind: Event.Kind, studies: Collection[int | None]) -> list[int]:
    """The channels of the workshops that must hear of a change to the project."""
    rooms = Workshop.objects.filter(project=project)
    if kind != Event.Kind.ACCESS:
        rooms = rooms.filter(ended_at=None, deleted_at=None)
        if None not in studies:
            rooms = rooms.filter(Q(tables__in=studies) | Q(worksheet__in=studies) | Q(rounds__worksheet__in=studies))
    return list(rooms.order_by("channel").values_list("channel", flat=True).distinct())
