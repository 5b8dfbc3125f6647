from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.actions.access import editing
from analyses.actions.inputs import Assignment, SubjectChoice
from analyses.actions.models import Action
from analyses.actions.places import is_closed_by_its_place
from analyses.actions.subjects import find_subject
from analyses.common.errors import Forbidden, Missing, WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.spellings import name_key
from analyses.core.validation import validate
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Project
from analyses.projects.records import ProjectPart

MAX_ACTIONS = 5000
_OF_AN_ASSIGNEE = {"state", "done", "outcome"}


def members_of(project: Project) -> list[User]:
    return list(User.objects.filter(memberships__project=project).order_by("name", "pk"))


def _member_called(project: Project, name: str) -> User | None:
    members = members_of(project)
    by_username = [each for each in members if each.username == name]
    found = by_username or [each for each in members if name_key(str(each)) == name_key(name)]
    return found[0] if len(found) == 1 else None


def _resolved(project: Project, action: Action, values: Mapping[str, Any]) -> dict[str, Any]:
    """Sets the assignee, and gives the values with `assignee` and `done` put as `owner` and `state`."""
    rest = {key: value for key, value in values.items() if key not in Assignment.model_fields}
    given = validate(Assignment, {key: value for key, value in values.items() if key not in rest})
    if "done" in values and given.done != action.done and rest.get("state", action.state) == action.state:
        rest["state"] = "done" if given.done else "open"
    owner = rest.get("owner", action.owner)
    if given.assignee and given.assignee != action.assignee_id:
        action.assignee = next((each for each in members_of(project) if each.pk == given.assignee), None)
        if action.assignee is None:
            raise Refused.because(f"The project has no member with the user id {given.assignee}.", "assignee")
        rest["owner"] = str(action.assignee)
    elif owner != action.owner and isinstance(owner, str):
        action.assignee = _member_called(project, owner.strip()) if owner.strip() else None
        rest["owner"] = str(action.assignee or owner)
    elif "assignee" in values and not given.assignee and action.assignee_id:
        action.assignee, rest["owner"] = None, ""
    return rest


def _note_closure(journal: Journal, action: Action) -> None:
    action.closed_at, action.closed_by = (journal.now, str(journal.actor)) if action.done else (None, "")


def store_action(
    journal: Journal, values: Mapping[str, Any], *, subject: ProjectPart | None = None, workshop: Any = None
) -> Action:
    """For other services, which have checked the role."""
    if journal.project.actions.filter(deleted_at=None, place="").count() >= MAX_ACTIONS:
        raise Refused.because(f"A project holds at most {MAX_ACTIONS:,} actions.")
    action = Action(project=journal.project, workshop=workshop)
    action.attach_to(subject)
    action.assign(_resolved(journal.project, action, values))
    _note_closure(journal, action)
    action.save()
    journal.created(action)
    return action


def change_action(
    journal: Journal, action: Action, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> None:
    """For other services, which have checked the role."""
    name, state, assignee, version = action.name, action.state, action.assignee_id, action.version
    changes = _resolved(journal.project, action, values)
    if action.done and changes.get("state") in ("open", "proposed"):
        changes.setdefault("outcome", "")
    if state == Action.State.PROPOSED and (changes.get("owner") or changes.get("due")):
        changes.setdefault("state", "open")  # or it would never be overdue, nor reach its assignee
    journal.update(action, changes, precondition)
    if action.place and action.name != name:
        raise Refused.because(f"Its words are written in {action.get_place_display()}. Change them there.", "name")
    if action.name != name:
        action.wording = ""  # that of a place which it has left
    if action.state != state:
        if is_closed_by_its_place(action):
            raise WrongState(f"{quote(name)} has been applied to its table, so it stays done.")
        _note_closure(journal, action)
    if action.assignee_id != assignee and action.version == version:  # to a namesake
        action.version += 1
        journal.log(action, "reassigned")
    action.save()


def add_action(*, project: Project, actor: User, values: Mapping[str, Any]) -> Action:
    with writing(project, actor, Action.editor) as (project, journal):
        rest = {key: value for key, value in values.items() if key not in SubjectChoice.model_fields}
        about = validate(SubjectChoice, {key: value for key, value in values.items() if key not in rest})
        return store_action(journal, rest, subject=find_subject(project, about.subject_type, about.subject_id))


def update_action(
    *, record: Action, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Action:
    with editing(record, actor) as (action, journal, manages):
        if not manages and values.keys() - _OF_AN_ASSIGNEE:
            raise Forbidden("You can change the state of your action, and say what closed it. A facilitator does more.")
        change_action(journal, action, values, precondition)
    return action


def delete_action(*, record: Action, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    with editing(record, actor) as (action, journal, manages):
        if not manages:
            raise Forbidden("Only a facilitator can delete an action.")
        if action.place:
            raise WrongState(f"This action is written in {action.get_place_display()}. Remove it there, or drop it.")
        journal.delete(action, precondition)


def restore_action(*, record: Action, actor: User) -> Action:
    with writing(record, actor, Action.editor, deleted=True) as (action, journal):
        if action.workshop and action.workshop.deleted_at:
            raise Missing("The action's workshop is deleted. Restore that first.")
        journal.restore(action)
    return action
