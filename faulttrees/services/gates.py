"""Changes to the shape of a fault tree that take several items."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.core.errors import Refused, quote
from analyses.projects.journal import writing
from faulttrees import references
from faulttrees.contents import Contents, load
from faulttrees.core.structure import gates_bottom_up
from faulttrees.models import NODE_MODELS, CauseGroup, EventTree, Gate, Item
from faulttrees.services.items import discard, redirect_references, require_whole, store_item


def insert_gate(*, above: Item, actor: User, values: Mapping[str, Any]) -> Gate:
    """The new gate takes the item's place in every gate and event tree, and has it as its input."""
    with writing(above, actor, Gate.editor) as (above, journal):
        contents = load(above.study)
        del contents.sections[CauseGroup.section][:]  # an event stays in its group
        gate = store_item(journal, Gate(study=above.study), {**values, "inputs": [above.name]})
        require_whole(above.study, gate)
        redirect_references(journal, contents, above.name, gate.name)
        require_whole(above.study)
    return gate


def develop_event(*, event: Item, actor: User) -> Gate:
    """It becomes a gate of the same name, to be given its causes. Its figures stay under Deleted."""
    with writing(event, actor, Gate.editor) as (event, journal):
        for group in (
            each for each, _ in references.listing(load(event.study), [event.name]) if type(each) is CauseGroup
        ):
            raise Refused.because(f"It is in the common-cause group {quote(group.name)}. Take it out of that first.")
        journal.delete(event)
        return store_item(journal, Gate(study=event.study), {"name": event.name, "label": event.content["label"]})


def only_under(contents: Contents, item: Item) -> list[Item]:
    """The gates and events that nothing would use without it."""
    nodes = {each.name: each for each in contents.items(*NODE_MODELS)}
    kept = {name for tree in contents.items(EventTree) for name in references.named_in_event_tree(tree)}
    uses: dict[str, int] = {}
    for name in (name for gate in contents.document.gates for name in gate.inputs):
        uses[name] = uses.get(name, 0) + 1
    gone = {item.name}
    for gate in reversed(gates_bottom_up(contents.document, [item.name])):
        for name in gate.inputs if gate.name in gone else ():
            uses[name] -= 1
            if not uses[name] and name not in kept and name != contents.document.top:
                gone.add(name)
    return [each for name, each in nodes.items() if name in gone and name != item.name]


def delete_branch(*, item: Item, actor: User) -> None:
    with writing(item, actor, item.editor) as (item, journal):
        contents = load(item.study)
        discard(journal, contents, [item, *only_under(contents, item)])
