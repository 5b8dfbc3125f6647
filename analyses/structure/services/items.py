"""Building a project's tree of items, and their limit states."""

from collections.abc import Iterable, Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.core.machine.document import MAX_DEPTH, MachineItem, MachineLimitState
from analyses.core.machine.outline import Branch, path_in, read_outline
from analyses.core.validation import validate
from analyses.fmea.models import FailureMode, Worksheet
from analyses.projects.access import visible
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Project
from analyses.structure.inputs import Outline, Place
from analyses.structure.machines import Machine
from analyses.structure.models import Item, LimitState, require_room


def add_part(
    model: type[Item | LimitState], *, project: Project, actor: User, values: Mapping[str, Any]
) -> Item | LimitState:
    with writing(project, actor, model.editor) as (project, journal):
        part = model(project=project)
        part.assign(values)
        part.save()
        journal.created(part)
    return part


def delete_part(*, record: Item | LimitState, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    """Only what nothing rests on, so that no requirement drops out of a concept's standing unseen."""
    with writing(record, actor, record.editor) as (part, journal):
        placed = record.placements.filter(study__deleted_at=None, study__concept__deleted_at=None)
        users = [each.study.name for each in placed.select_related("study")]
        if isinstance(record, Item):
            users += record.children.filter(deleted_at=None).values_list("name", flat=True)
            users += record.limit_states.filter(deleted_at=None).values_list("name", flat=True)
        if users:
            names = listed(list(map(quote, dict.fromkeys(users))), 4)
            raise WrongState(f"{quote(str(part))} is in use: it holds {names}. Move or delete those first.")
        if isinstance(record, LimitState):
            _require_nothing_verified(record)
        journal.delete(part, precondition)


def _require_nothing_verified(state: LimitState) -> None:
    modes = FailureMode.objects.filter(
        verification__limit_state=state,
        deleted_at=None,
        worksheet__deleted_at=None,
        worksheet__concept__deleted_at=None,
    )
    if names := [f"{quote(each.name)} in {quote(each.worksheet.name)}" for each in modes.select_related("worksheet")]:
        raise WrongState(f"{quote(state.name)} is in use: it verifies {listed(names, 4)}. Change those rows first.")


def add_outline(*, project: Project, actor: User, values: Mapping[str, Any]) -> None:
    """What is there already stays as it is."""
    with writing(project, actor, Item.editor) as (project, journal):
        outline = validate(Outline, values)
        branches = read_outline(outline.text)
        if outline.worksheet:
            if not (sheet := visible(Worksheet, actor).filter(pk=outline.worksheet, concept__project=project).first()):
                raise Refused.because("The project has no such FMEA.", "worksheet")
            branches += [
                Branch(path) for item in sheet.live_modes().values_list("item", flat=True) if (path := path_in(item))
            ]
        if not branches:
            raise Refused.because("Type at least one item, or choose an FMEA that names its items.", "text")
        grow(journal, branches)


def grow(journal: Journal, branches: Iterable[Branch]) -> dict[Branch, Place]:
    """For other services, inside their own write. Adds what is missing, and gives the place of each branch."""
    project, machine, places = journal.project, Machine(journal.project), {}
    items = {tuple(map(str.casefold, node.path)): pk for pk, node in machine.nodes.items()}
    states = {(each.item_id, each.name.casefold()): pk for pk, each in machine.limit_states.items()}

    def added(part: Item | LimitState) -> int:
        part.save()
        journal.created(part)
        return int(part.pk)

    for branch in dict.fromkeys(branches):
        if len(branch.path) > MAX_DEPTH:
            raise Refused.because(f"Items may lie at most {MAX_DEPTH} deep, and {quote(branch.path[-1])} lies deeper.")
        keys = tuple(map(str.casefold, branch.path))
        for depth, name in enumerate(branch.path, 1):
            if keys[:depth] not in items:
                named = validate(MachineItem, {"name": name}).name
                items[keys[:depth]] = added(Item(project=project, parent_id=items.get(keys[: depth - 1]), name=named))
        item, key = items[keys], branch.limit_state.casefold()
        if key and (item, key) not in states:
            state = validate(
                MachineLimitState, {"name": branch.limit_state, "item": item, "limit_class": branch.limit_class}
            )
            states[item, key] = added(
                LimitState(project=project, item_id=item, name=state.name, limit_class=state.limit_class)
            )
        places[branch] = Place(limit_state=states[item, key]) if key else Place(item=item)
    for model in (Item, LimitState):
        require_room(model, project)
    return places
