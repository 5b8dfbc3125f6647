"""Who is told of an action that is assigned or overdue."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import Q

from analyses.accounts.models import User
from analyses.actions.models import Action
from analyses.core.errors import quote
from analyses.notices.messages import Message, deed_of, members_from
from analyses.projects.models import Change, Project
from analyses.projects.roles import Role

_ASSIGNED, _OVERDUE = "action.assigned", "action.overdue"


def _facts(action: Action) -> dict[str, Any]:
    due = action.due.isoformat() if action.due else None
    return {"id": action.pk, "text": action.text, "owner": action.owner, "assignee": action.assignee_id, "due": due}


def _assigns(change: Change) -> bool:
    if change.action == "created":
        return bool((change.new or {}).get("owner"))
    return change.action == "reassigned" or change.field == "owner"


def news_of_actions(project: Project, changes: Sequence[Change]) -> Iterator[Message]:
    """Of several assignments in a row, the last counts."""
    last = {change.subject_id: change for change in changes if _assigns(change)}
    for action in Action.objects.listed().filter(project=project, pk__in=last, state=Action.State.OPEN):
        if action.owner:
            change = last[action.pk]
            yield Message(
                type=_ASSIGNED,
                title=f"{change.actor_name} assigned the action {quote(action.name)}",
                detail=f"For {action.assignment}.",
                page=action.get_absolute_url(),
                to={action.assignee_id} - {change.actor_id} if action.assignee_id else (),
                subject_type=action.noun,
                subject_id=action.pk,
                data={**deed_of(change), "action": _facts(action), "owner_before": change.old or ""},
                replaces=True,
            )


def overdue_actions(project: Project) -> Iterator[Message]:
    """Once for each date and assignee. The facilitators are told of one that no member has."""
    members, facilitators = members_from(project, Role.VIEWER), members_from(project, Role.FACILITATOR)
    for action in Action.objects.listed().overdue().filter(project=project):
        yield Message(
            type=_OVERDUE,
            title=f"The action {quote(action.name)} is overdue",
            detail=f"For {action.assignment}." if action.owner else f"It was due {action.assignment}.",
            page=action.get_absolute_url(),
            to={action.assignee_id} if action.assignee_id in members else facilitators,
            subject_type=action.noun,
            subject_id=action.pk,
            data={"action": _facts(action)},
            once=f"action {action.pk} of {action.assignee_id} overdue since {action.due}",
        )


def lapsed_actions(user: User) -> Q:
    still_open = Action.objects.with_their_places().filter(deleted_at=None, state=Action.State.OPEN)
    taken_away = Q(type=_ASSIGNED) & ~Q(subject_id__in=still_open.filter(assignee=user).values("pk"))
    return taken_away | (Q(type=_OVERDUE) & ~Q(subject_id__in=still_open.overdue().values("pk")))
