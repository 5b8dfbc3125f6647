"""Where one item of a fault tree names another."""

from collections.abc import Collection, Iterator
from typing import Any

from faulttrees.contents import Contents
from faulttrees.models import CauseGroup, EventTree, Gate, Item

LISTS: dict[type[Item], str] = {Gate: "inputs", CauseGroup: "members"}


def listing(contents: Contents, names: Collection[str]) -> Iterator[tuple[Item, str]]:
    """The gates and groups that hold any of the names, each with the key of its list."""
    for model, key in LISTS.items():
        yield from ((item, key) for item in contents.items(model) if any(each in names for each in item.content[key]))


def _chances(tree: dict[str, Any]) -> list[dict[str, Any]]:
    return [*tree["functional_events"], *(step for path in tree["paths"] for step in path["steps"])]


def named_in_event_tree(tree: Item) -> set[str]:
    return {name for each in _chances(tree.content) for name in (each["gate"], *each.get("house_events", ())) if name}


def after_renaming(contents: Contents, old: str, new: str) -> Iterator[tuple[Item, dict[str, Any]]]:
    """Each item that names a gate or an event, with the changes that it needs."""
    for item, key in listing(contents, [old]):
        yield item, {key: [new if name == old else name for name in item.content[key]]}
    for item in (item for item in contents.items(EventTree) if old in named_in_event_tree(item)):
        tree = item.values()
        for each in _chances(tree):
            each["gate"] = new if each["gate"] == old else each["gate"]
            if old in each.get("house_events", ()):
                each["house_events"][new] = each["house_events"].pop(old)
        yield item, tree
