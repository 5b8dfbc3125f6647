"""What there is to tell, and the lists through which other apps contribute it."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.db.models import Q

from analyses.accounts.models import User
from analyses.projects.models import Change, Project
from analyses.projects.roles import Role

# A webhook chooses among these. Each is what stands before the dot in a message's type.
TOPICS = {
    "verdict": "Verdicts that turn or go stale",
    "finding": "Findings and their replies",
    "mention": "Mentions",
    "action": "Assigned and overdue actions",
    "inspection": "Dates to inspect by",
    "revision": "Revisions and their signatures",
    "round": "Rounds that open",
}


@dataclass(frozen=True, kw_only=True)
class Message:
    """One thing that has happened in a project. All its text is plain, and any member may read it."""

    type: str  # such as "action.overdue"
    title: str
    page: str  # a path on this server
    detail: str = ""
    to: Collection[int] | None = None  # ids of users, of whom only members are told; None for every member
    subject_type: str = ""
    subject_id: int | None = None
    data: Mapping[str, Any] = field(default_factory=dict)  # what changed, for webhooks
    once: str = ""  # a message with the same key is never told again in this project
    replaces: bool = False  # unread notices on the same subject are out of date


# By the subject types of the change log. Each is given the entries that are new, oldest first.
READERS: dict[tuple[str, ...], Callable[[Project, Sequence[Change]], Iterable[Message]]] = {}
# Each is asked whenever a project has changed, and once a day. It only reads, and gives every message a `once`.
REMINDERS: list[Callable[[Project], Iterable[Message]]] = []
# Each gives a condition on `News` that keeps it from this user now, such as that its round has closed.
LAPSES: list[Callable[[User], Q]] = []


def members_from(project: Project, role: Role) -> set[int]:
    """The ids of the users with at least this role."""
    roles = [each for each in Role if each.covers(role)]
    return set(project.memberships.filter(role__in=roles, user__is_active=True).values_list("user", flat=True))


def deed_of(change: Change) -> dict[str, Any]:
    """Who did it and when, for a message's data."""
    return {"actor": {"id": change.actor_id, "name": change.actor_name}, "at": change.at.isoformat()}
