from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Precondition:
    """What a writer last saw. The API names versions of the whole record; pages name values, cell by cell."""

    versions: frozenset[int] | None = None
    seen: Mapping[str, Any] = field(default_factory=dict)


UNCONDITIONAL = Precondition()
