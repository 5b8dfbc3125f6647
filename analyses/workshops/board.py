"""A workshop's cards arranged as a board, a fishbone and a P-diagram."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from django.db.models import Prefetch

from analyses.core.diagrams.canvas import Drawing
from analyses.core.diagrams.fishbone import Cause, fishbones
from analyses.core.diagrams.p_diagram import FACTORS, p_diagram
from analyses.tables.models import Source
from analyses.workshops.models import Card, Workshop

UNGROUPED = "Ungrouped"
_DEEPEST_INDENT = 3


@dataclass
class Placed:
    card: Card
    depth: int = 0
    duplicates: list[Card] = field(default_factory=list)

    @property
    def place(self) -> str:
        return next((title for factor, title in FACTORS.items() if factor == self.card.factor), "")


@dataclass(frozen=True)
class Board:
    workshop: Workshop
    groups: dict[str, list[Placed]]  # each card is followed by its causes

    def placed(self) -> Iterator[Placed]:
        return (entry for entries in self.groups.values() for entry in entries)

    def group_of(self, card: Card) -> str:
        """A cause stands in the group of the card that it is under."""
        return next((name for name, entries in self.groups.items() if any(e.card == card for e in entries)), card.group)

    def subject(self) -> str:
        targets = (table.target_variable for table in self.workshop.live_tables())
        return next(filter(None, targets), self.workshop.name)

    def fishbones(self) -> list[Drawing]:
        bones = {
            name or UNGROUPED: [Cause(entry.card.name, entry.depth) for entry in entries]
            for name, entries in self.groups.items()
        }
        return fishbones(self.subject(), bones)

    def p_diagram(self) -> Drawing:
        factors = defaultdict(list)
        for entry in self.placed():
            factors[entry.card.factor or ""].append(entry.card.name)
        return p_diagram(self.subject(), factors)


def arrange_cards(workshop: Workshop) -> Board:
    """What was under a deleted card, or merged into one, stands on its own again."""
    live = Source.objects.filter(deleted_at=None, table__deleted_at=None)
    found = workshop.cards.filter(deleted_at=None).select_related("author").prefetch_related(Prefetch("sources", live))
    cards: dict[int | None, Card] = {card.pk: card for card in found}

    def kept(card: Card) -> Card:
        while card.duplicate_of_id in cards:
            card = cards[card.duplicate_of_id]
        return card

    entries = {card.pk: Placed(card) for card in cards.values() if kept(card) is card}
    causes: dict[int | None, list[Placed]] = defaultdict(list)
    for card in cards.values():
        if card.pk in entries:
            causes[kept(cards[card.parent_id]).pk if card.parent_id in cards else None].append(entries[card.pk])
        else:
            entries[kept(card).pk].duplicates.append(card)

    groups: dict[str, list[Placed]] = defaultdict(list)
    for root in causes[None]:
        waiting = [root]
        while waiting:
            groups[root.card.group].append(entry := waiting.pop())
            for cause in reversed(causes[entry.card.pk]):
                cause.depth = min(entry.depth + 1, _DEEPEST_INDENT)
                waiting.append(cause)
    return Board(workshop, dict(groups))
