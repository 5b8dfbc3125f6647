from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


@dataclass(frozen=True)
class Precondition:
    """What a writer last saw. The API names versions of the whole record; pages name values, cell by cell."""

    versions: frozenset[int] | None = None
    seen: Mapping[str, Any] = field(default_factory=dict)


UNCONDITIONAL = Precondition()


def merge_edits(
    seen: Mapping[Key, Value], wanted: Mapping[Key, Value], current: Mapping[Key, Value]
) -> tuple[dict[Key, Value], list[Key]]:
    """For a form that holds a whole list: the user's edits, made on what is stored now, entry by entry.

    Also gives the keys that someone else has meanwhile changed to something else. A missing key is a removed entry.
    """
    edited = [key for key in {**seen, **wanted} if seen.get(key) != wanted.get(key)]
    clashes = [key for key in edited if current.get(key) not in (seen.get(key), wanted.get(key))]
    merged = dict(current)
    for key in edited:
        if key in wanted:
            merged[key] = wanted[key]
        else:
            merged.pop(key, None)
    return merged, clashes
