"""Writing studies and their items. Each write ends by checking the whole document."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Problem, Refused, quote
from analyses.projects.journal import Journal, check_version, writing
from analyses.projects.models import Change, Concept
from faulttrees import references
from faulttrees.contents import Contents, load
from faulttrees.models import NODE_MODELS, CauseGroup, EventTree, Gate, Item, ListedStudy

Stored = TypeVar("Stored", bound=ListedStudy)
Written = TypeVar("Written", bound=Item)


def create_listed_study(model: type[Stored], *, concept: Concept, actor: User, document: Any, **fields: Any) -> Stored:
    with writing(concept, actor, model.editor) as (concept, journal):
        content = document.model_dump(mode="json")
        study = model(concept=concept, kind=document.kind, **fields)
        study.assign({key: content[key] for key in model.input_model.model_fields})
        study.save()
        counts = {}
        item_model: Any
        for item_model in model.item_models():
            items = [
                item_model(study=study, name=each.pop("name"), content=each) for each in content[item_model.section]
            ]
            counts[item_model.section] = len(item_model._default_manager.bulk_create(items, batch_size=500)) or None
        journal.log(study, "created", new={**study.values(), **counts})
    return study


def update_study(
    *, record: Stored, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Stored:
    with writing(record, actor, record.editor) as (study, journal):
        journal.update(study, values, precondition)
        require_whole(study)
    return study


def store_item(journal: Journal, item: Written, values: Mapping[str, Any]) -> Written:
    """For other services, inside their own write."""
    item.assign(values)
    item.save()
    journal.created(item)
    return item


def add_item(
    model: type[Written], *, study: ListedStudy, actor: User, values: Mapping[str, Any], under: str = ""
) -> Written:
    """`under` names a gate that gets it as one more input."""
    with writing(study, actor, model.editor) as (study, journal):
        item = store_item(journal, model(study=study), values)
        require_whole(study, item)
        if under:
            add_input(gate=load(study).named(under, Gate), actor=actor, name=item.name)
    return item


def add_input(*, gate: Item, actor: User, name: str) -> None:
    with writing(gate, actor, gate.editor) as (gate, journal):
        journal.update(gate, {"inputs": [*gate.content["inputs"], name]})
        require_whole(gate.study, gate)


def update_item(
    *, record: Written, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Written:
    """Whatever names it follows a new name."""
    with writing(record, actor, record.editor) as (item, journal):
        old_name = item.name
        journal.update(item, values, precondition)
        if item.name != old_name and isinstance(item, NODE_MODELS):
            contents = load(item.study)
            if any(other.name == item.name and other != item for other in contents.items(*NODE_MODELS)):
                raise Refused.because(f"There is already a gate or an event called {quote(item.name)}.", "name")
            redirect_references(journal, contents, old_name, item.name)
        require_whole(item.study, item)
    return item


def redirect_references(journal: Journal, contents: Contents, old: str, new: str) -> None:
    for other, changes in list(references.after_renaming(contents, old, new)):
        journal.update(other, changes)
    if contents.study.content["top"] == old:
        journal.update(contents.study, {"top": new})


def delete_item(*, record: Item, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    with writing(record, actor, record.editor) as (item, journal):
        check_version(item, precondition)
        discard(journal, load(item.study), [item])


def discard(journal: Journal, contents: Contents, items: Sequence[Item]) -> None:
    """Gates and groups that stay let go of them, and take them back if they are restored."""
    nodes = {item.name: item for item in items if isinstance(item, NODE_MODELS)}
    for item in items:
        item.was_in = []
    for tree in contents.items(EventTree) if nodes else ():
        if used := sorted(references.named_in_event_tree(tree) & nodes.keys()):
            raise Refused.because(f"The event tree {quote(tree.name)} uses {quote(used[0])}. Change that first.")
    for holder, key in list(references.listing(contents, nodes)) if nodes else ():
        if holder not in items:
            for name in nodes.keys() & set(holder.content[key]):
                nodes[name].was_in.append([holder.section, holder.name])
            journal.update(holder, {key: [name for name in holder.content[key] if name not in nodes]})
    if contents.study.content.get("top") in nodes:
        journal.update(contents.study, {"top": None})
    for item in items:
        journal.delete(item)


def restore_item(*, record: Written, actor: User) -> Written:
    """With all that was deleted together with it, and into the gates and groups that are still there."""
    with writing(record, actor, record.editor, deleted=True) as (item, journal):
        study = item.study
        together = [
            each for model in study.item_models() for each in model.of(study).filter(deleted_at=item.deleted_at)
        ]
        for each in together:
            journal.restore(each)
        contents = load(study)
        for each in (each for each in together if each.was_in):
            for holder in contents.items(Gate, CauseGroup):
                key = references.LISTS[type(holder)]
                if [holder.section, holder.name] in each.was_in and each.name not in holder.content[key]:
                    journal.update(holder, {key: [*holder.content[key], each.name]})
        require_whole(study)
        item.refresh_from_db()
    return item


def undo_change(*, item: Item, actor: User, version: int) -> None:
    """Takes back the write that gave the item this version, if it is still the latest."""
    with writing(item, actor, item.editor) as (item, _):
        changes = Change.about(item)
        if item.version != version or not (last := changes.first()) or last.action != "changed":
            raise WrongState(f"That can no longer be undone, since {quote(item.name)} has been changed again.")
        update_item(record=item, actor=actor, values={each.field: each.old for each in changes.filter(at=last.at)})


def require_whole(study: ListedStudy, written: Item | None = None) -> None:
    """A fault in the item that is being written is put at its field; one in any other names that item."""
    contents = load(study)
    try:
        contents.document  # noqa: B018
    except Refused as refusal:
        raise Refused(_placed(problem, contents, written) for problem in refusal.problems) from None


def _placed(problem: Problem, contents: Contents, written: Item | None) -> Problem:
    match problem.path:
        case (str(section), int(index), *rest) if section in contents.sections:
            item = contents.sections[section][index]
            if item == written or (written and rest == ["name"] and item.name == written.name):
                return Problem(problem.message, tuple(rest))
            return Problem(f"In the {item.noun} {quote(item.name)}: {problem.message}")
    return problem
