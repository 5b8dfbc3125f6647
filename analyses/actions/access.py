"""Who reaches an action. Members come by their role; a workshop also lets its guests read, and its leader edit."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from typing import Any

from analyses.accounts.models import User
from analyses.actions.models import Action
from analyses.common.errors import Forbidden, Missing
from analyses.projects.access import fetch
from analyses.projects.journal import Journal, writing
from analyses.projects.roles import Role


@dataclass(frozen=True)
class Door:
    """A workshop's way in. Each function takes the workshop and the user."""

    enter: Callable[[Any, User], bool]  # whether the user leads it; raises for one who has no seat there
    leading: Callable[[Any, User], AbstractContextManager[Journal]]


DOORS: list[Door] = []


def _live(pk: int) -> Action:
    action: Action | None = Action.objects.listed().filter(pk=pk).select_related("project").first()
    if action is None:
        raise _missing()
    return action


def _missing() -> Missing:
    return Missing("There is no such action for you. It may have been deleted.")


def reach_action(pk: int, user: User) -> tuple[Action, bool]:
    """The action, and whether the user manages it."""
    action = _live(pk)
    try:
        if action.workshop:
            return action, all(door.enter(action.workshop, user) for door in DOORS)
        return action, fetch(Action, pk, user).allows[Action.editor]
    except Missing:
        raise _missing() from None


def require_say(action: Action, user: User, *, manages: bool) -> None:
    """Whoever does not manage an action can still report on their own."""
    if not manages and action.assignee_id != user.pk:
        raise Forbidden("Only a facilitator, or the member that it is assigned to, can change an action.")
    if not manages:
        fetch(Action, action.pk, user, Role.SCORER)


@contextmanager
def editing(action: Action, actor: User) -> Iterator[tuple[Action, Journal, bool]]:
    """The action as it stands under the lock, the journal, and whether the actor manages it."""
    action, manages = reach_action(action.pk, actor)
    if manages and action.workshop:
        with DOORS[0].leading(action.workshop, actor) as journal:
            yield _live(action.pk), journal, True
        return
    require_say(action, actor, manages=manages)
    with writing(action.project, actor, Action.editor if manages else Role.SCORER) as (_, journal):
        require_say(current := _live(action.pk), actor, manages=manages)
        yield current, journal, manages
