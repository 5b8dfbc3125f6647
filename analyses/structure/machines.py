"""A project's whole structure, loaded in a fixed number of queries."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import cast

from analyses.core.machine.document import LimitClass
from analyses.core.machine.outline import Branch
from analyses.core.machine.suggestions import suggest
from analyses.projects.models import Project, Study
from analyses.projects.studies import companions_of
from analyses.structure.inputs import Place
from analyses.structure.models import Item, LimitState, Placement

NOWHERE = Place()


@dataclass(frozen=True)
class Node:
    item: Item
    path: tuple[str, ...]
    absent_from: frozenset[int]  # a concept that lacks an item lacks its parts
    limit_states: list[LimitState]

    @property
    def title(self) -> str:
        return " / ".join(self.path)


@dataclass(frozen=True)
class Machine:
    project: Project

    @cached_property
    def nodes(self) -> dict[int, Node]:
        """By item, in the order of the tree."""
        children, states = defaultdict(list), defaultdict(list)
        for item in self.project.items.filter(deleted_at=None):
            children[item.parent_id].append(item)
        for state in self.project.limit_states.filter(deleted_at=None) if children else ():
            states[state.item_id].append(state)

        def below(parent: int | None, path: tuple[str, ...], absent: frozenset[int]) -> Iterator[Node]:
            for item in children[parent]:
                yield (node := Node(item, (*path, item.name), absent.union(item.absent_from), states[item.pk]))
                yield from below(item.pk, node.path, node.absent_from)

        return {node.item.pk: node for node in below(None, (), frozenset())}

    @cached_property
    def short_titles(self) -> dict[int, str]:
        """By item: its name, after as many of its parents' as tell it from every other item."""
        endings = {pk: [node.path[-n:] for n in range(1, len(node.path) + 1)] for pk, node in self.nodes.items()}
        counts = Counter(ending for found in endings.values() for ending in found)
        return {
            pk: " / ".join(next((each for each in found if counts[each] == 1), found[-1]))
            for pk, found in endings.items()
        }

    @cached_property
    def limit_states(self) -> dict[int, LimitState]:
        return {state.pk: state for node in self.nodes.values() for state in node.limit_states}

    @cached_property
    def companions(self) -> dict[int, int]:
        """By the id of a study that another keeps up, such as a tooth root's table: that other's."""
        return {companion: owner for owner, companion in companions_of(self.project).items()}

    @cached_property
    def places(self) -> dict[int, Place]:
        """By study."""
        found, served = Placement.objects.filter(study__concept__project=self.project), defaultdict(list)
        for study, concept in found.filter(also_serves__isnull=False, also_serves__deleted_at=None).values_list(
            "study", "also_serves"
        ):
            served[study].append(concept)
        places = {
            study: Place.model_construct(
                item=item if item in self.nodes else None,
                limit_state=state if state in self.limit_states else None,
                also_serves=sorted(served[study]),
            )
            for study, item, state in found.values_list("study", "item", "limit_state")
        }
        followed = self.companions.items() if places else ()
        return {companion: places[owner] for companion, owner in followed if owner in places} | places

    def place_of(self, study: int) -> Place:
        return self.places.get(study, NOWHERE)

    def title_of(self, place: Place) -> str:
        if state := self.limit_states.get(place.limit_state or 0):
            return f"{self.nodes[state.item_id].title}: {state.name}"
        return self.nodes[place.item].title if place.item else ""

    @cached_property
    def _branches(self) -> list[Branch]:
        states = [
            Branch(node.path, each.name, cast(LimitClass, each.limit_class))
            for node in self.nodes.values()
            for each in node.limit_states
        ]
        return [*(Branch(node.path) for node in self.nodes.values()), *states]

    def suggestion_for(self, study: Study) -> Branch | None:
        if self.title_of(self.place_of(study.pk)) or study.pk in self.companions:
            return None
        found = suggest(study.name, study.concept.name, self._branches)
        is_no_analysis = study.kind in ("evidence", "fmea")
        return (
            (Branch(found.path) if found and Branch(found.path) in self._branches else None)
            if is_no_analysis
            else found
        )
