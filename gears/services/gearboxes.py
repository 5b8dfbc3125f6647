"""Writing a gearbox and its parts. Each write ends by checking the whole."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import Max

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Problem, Refused, quote
from analyses.core.exchange.reading import Reading
from analyses.core.validation import validate
from analyses.projects.journal import Journal, refuse_unseen, writing
from analyses.projects.models import Concept
from gears.core.gearbox.differences import Entry, GearboxMerge, merge_into_gearbox, outermost, values_of
from gears.core.gearbox.document import GearboxDocument, GearboxHeader, Node, members_of
from gears.inputs import NewPart, PartMove
from gears.models import Gearbox, GearboxPart
from gears.trees import Tree, load_tree


def create_gearbox(*, concept: Concept, actor: User, document: GearboxDocument) -> Gearbox:
    with writing(concept, actor, Gearbox.editor) as (concept, journal):
        gearbox = Gearbox(concept=concept, kind=document.kind)
        gearbox.assign(document.model_dump(mode="json", include=set(GearboxHeader.model_fields)))
        gearbox.save()
        journal.created(gearbox)
        _store(journal, gearbox, None, outermost(document.system))
    return gearbox


def update_gearbox(
    *, record: Gearbox, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Gearbox:
    with writing(record, actor, Gearbox.editor) as (gearbox, journal):
        journal.update(gearbox, values, precondition)
        _require_whole(gearbox)
    return gearbox


def add_part(*, gearbox: Gearbox, actor: User, values: Mapping[str, Any]) -> GearboxPart:
    with writing(gearbox, actor, GearboxPart.editor) as (gearbox, journal):
        new = validate(NewPart, values)
        [part] = _store(journal, gearbox, _group(load_tree(gearbox), new.parent), [new.node])
        journal.revise(part)
        _require_whole(gearbox, part)
    return part


def update_part(
    *, record: GearboxPart, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> GearboxPart:
    with writing(record, actor, GearboxPart.editor) as (part, journal):
        journal.update(part, values, precondition)
        if part.id not in _require_whole(part.gearbox, part).parts:
            raise WrongState("A group that holds this has been deleted. Restore that first.")
    return part


def move_part(
    *, part: GearboxPart, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> GearboxPart:
    with writing(part, actor, GearboxPart.editor) as (part, journal):
        move, tree = validate(PartMove, values), load_tree(part.gearbox)
        if move.direction:
            _swap(journal, tree, part, move.direction)
        elif move.parent != part.parent_id:
            place = f"into {quote(str(part.parent))}" if part.parent else "out of its group"
            refuse_unseen("parent", part.parent_id, move.parent, precondition, deed=f"moved it {place}")
            if move.parent in (part.pk, *(member.pk for member, _ in tree.walk(part.pk))):
                raise Refused.because("A group cannot be moved into itself.", "parent")
            _keep_a_member(part)
            part.parent, part.position = _group(tree, move.parent), _next_position(part.gearbox)
            part.save()
            journal.log(part, "moved", new={"group": str(part.parent or "none")})
            journal.revise(part)
            _require_whole(part.gearbox)
    return part


def delete_part(*, record: GearboxPart, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    with writing(record, actor, GearboxPart.editor) as (part, journal):
        _keep_a_member(part)
        journal.delete(part, precondition)


def restore_part(*, record: GearboxPart, actor: User) -> GearboxPart:
    with writing(record, actor, GearboxPart.editor, deleted=True) as (part, journal):
        journal.restore(part)
        if part.id not in _require_whole(part.gearbox).parts:
            raise WrongState("A group that holds this has been deleted too. Restore that first.")
    return part


def merge_file(gearbox: Gearbox, reading: Reading, *, remove_missing: bool) -> GearboxMerge:
    return merge_into_gearbox(load_tree(gearbox).document, reading, remove_missing=remove_missing)


def store_merge(journal: Journal, gearbox: Gearbox, merge: GearboxMerge) -> None:
    left, first = dict(enumerate(load_tree(gearbox).parts.values())), _next_position(gearbox)
    journal.update(gearbox, merge.header)
    parts: dict[Entry | None, GearboxPart] = {}
    for position, entry in enumerate(merge.tree.walk(), first):
        group = parts.get(entry.group)
        if entry.stored_at is None:
            part = GearboxPart.objects.create(gearbox=gearbox, parent=group, position=position, **entry.values)
            _log_created(journal, part)
        else:
            part = left.pop(entry.stored_at)
            if part.parent_id != (group.pk if group else None):
                journal.log(part, "moved", new={"group": str(group or "none")})
            part.parent, part.position = group, position
            journal.update(part, entry.values)
        parts[entry] = part
    GearboxPart.objects.bulk_update(parts.values(), ["parent", "position"], batch_size=500)
    for part in left.values():
        journal.delete(part)
    for part in list(parts.values())[:1] if merge.differences else ():
        journal.revise(part)
    _require_whole(gearbox)


def _swap(journal: Journal, tree: Tree, part: GearboxPart, direction: str) -> None:
    members = tree.members[part.parent_id]
    at = members.index(part) + (1 if direction == "down" else -1)
    if 0 <= at < len(members):
        part.position, members[at].position = members[at].position, part.position
        GearboxPart.objects.bulk_update([part, members[at]], ["position"])
        journal.log(part, f"moved {direction}")
        journal.revise(part)


def _group(tree: Tree, pk: int | None) -> GearboxPart | None:
    if pk is not None and not (pk in tree.parts and tree.parts[pk].is_group):
        raise Refused.because(f"This gearbox has no group {pk}.", "parent")
    return None if pk is None else tree.parts[pk]


def _keep_a_member(part: GearboxPart) -> None:
    if part.parent and part.parent.members.filter(deleted_at=None).count() == 1:
        raise Refused.because(f"That would leave {quote(str(part.parent))} empty. Delete the group instead.", "parent")


def _next_position(gearbox: Gearbox) -> int:
    return int(gearbox.parts.aggregate(last=Max("position", default=-1))["last"]) + 1


def _store(journal: Journal, gearbox: Gearbox, group: GearboxPart | None, nodes: Sequence[Node]) -> list[GearboxPart]:
    """One depth at a time, since members need their group's id. Gives the parts of `nodes` themselves."""
    level, stored, first = [(group, node) for node in nodes], list[GearboxPart](), _next_position(gearbox)
    while level:
        parts = [
            GearboxPart(gearbox=gearbox, parent=parent, position=position, **values_of(node))
            for position, (parent, node) in enumerate(level, first + len(stored))
        ]
        stored += GearboxPart.objects.bulk_create(parts, batch_size=500)
        level = [(part, member) for part, (_, node) in zip(parts, level, strict=True) for member in members_of(node)]
    for part in stored:
        _log_created(journal, part)
    return stored[: len(nodes)]


def _log_created(journal: Journal, part: GearboxPart) -> None:
    journal.log(part, "created", new=part.input_model(**part.stored()).model_dump(mode="json", exclude_defaults=True))


def _require_whole(gearbox: Gearbox, written: GearboxPart | None = None) -> Tree:
    """A fault in the part that is being written is put at its field; one in any other names that part."""
    tree = load_tree(gearbox)
    try:
        tree.document  # noqa: B018
    except Refused as refusal:
        raise Refused(_placed(problem, written) for problem in refusal.problems) from None
    return tree


def _placed(problem: Problem, written: GearboxPart | None) -> Problem:
    inner = max((at + 1 for at, step in enumerate(problem.path) if isinstance(step, int)), default=len(problem.path))
    if written and problem.subject == written.name:
        return Problem(problem.message, problem.path[inner:])
    return Problem(
        f"{quote(problem.subject)} needs what is missing. {problem.message}" if problem.subject else problem.message
    )
