"""From a gearbox's stored parts to its document."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from analyses.core.errors import Refused
from analyses.core.validation import validate
from gears.core.gearbox.document import MAX_DEPTH, TOO_DEEP, GearboxDocument
from gears.models import Gearbox, GearboxPart


@dataclass(frozen=True)
class Tree:
    gearbox: Gearbox
    members: dict[int | None, list[GearboxPart]]  # by the group's id; those without one are in series

    def walk(self, group: int | None = None, depth: int = 0) -> Iterator[tuple[GearboxPart, int]]:
        """In the order of the document, each with its depth."""
        for part in self.members.get(group, ()):
            if depth == MAX_DEPTH:
                raise Refused.because(TOO_DEEP)
            yield part, depth
            yield from self.walk(part.pk, depth + 1)

    @cached_property
    def parts(self) -> dict[int, GearboxPart]:
        return {part.pk: part for part, _ in self.walk()}

    def node(self, part: GearboxPart) -> dict[str, Any]:
        if not part.is_group:
            return {**part.stored(), "fitted": True} if part.life_source_id else part.stored()
        return {
            "name": part.name,
            "count": part.count,
            part.element: list(map(self.node, self.members.get(part.pk, ()))),
        }

    @cached_property
    def document(self) -> GearboxDocument:
        system = {"series": list(map(self.node, self.members[None]))} if self.parts else None
        return validate(GearboxDocument, {**self.gearbox.stored(), "system": system})


def load_trees(gearboxes: Iterable[Gearbox]) -> list[Tree]:
    trees = {gearbox.pk: Tree(gearbox, defaultdict(list)) for gearbox in gearboxes}
    for part in GearboxPart.objects.filter(gearbox__in=trees, deleted_at=None):
        trees[part.gearbox_id].members[part.parent_id].append(part)
    return list(trees.values())


def load_tree(gearbox: Gearbox) -> Tree:
    return load_trees([gearbox])[0]
