"""A workshop's cards arranged as a board, a fishbone and a P-diagram."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from django.db.models import Prefetch

from analyses.core.diagrams.canvas import Drawing
from analyses.core.diagrams.fishbone import CATEGORIES, Cause, fishbones
from analyses.core.diagrams.p_diagram import FACTORS, p_diagram
from analyses.core.spellings import first_spellings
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
    def cards(self) -> list[Card]:
        return [self.card, *self.duplicates]

    @property
    def sources(self) -> list[Source]:
        """What the card has become, or any that was merged into it."""
        return list(dict.fromkeys(source for card in self.cards for source in card.sources.all()))

    @property
    def counted_twice(self) -> list[str]:
        """The names of the sources that stand in one table for this one card."""
        in_table = Counter(source.table_id for source in self.sources)
        return list(dict.fromkeys(source.name for source in self.sources if in_table[source.table_id] > 1))

    @property
    def place(self) -> str:
        return next((title for factor, title in FACTORS.items() if factor == self.card.factor), "")


@dataclass(frozen=True)
class Board:
    workshop: Workshop
    groups: dict[str, list[Placed]]  # each card is followed by its causes

    def placed(self) -> Iterator[Placed]:
        return (entry for entries in self.groups.values() for entry in entries)

    def entry_of(self, card: Card) -> Placed:
        return next(entry for entry in self.placed() if card in entry.cards)

    def group_of(self, card: Card) -> str:
        """A cause stands in the group of the card that it is under."""
        return next((name for name, entries in self.groups.items() if any(e.card == card for e in entries)), card.group)

    def group_names(self) -> list[str]:
        """Those in use, and then the usual ones."""
        return list(dict.fromkeys(first_spellings([*filter(None, self.groups), *CATEGORIES]).values()))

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
    live = Source.objects.filter(deleted_at=None, table__deleted_at=None, table__concept__deleted_at=None)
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
    spelling = first_spellings(root.card.group for root in causes[None])
    for root in causes[None]:
        waiting = [root]
        while waiting:
            groups[spelling[root.card.group]].append(entry := waiting.pop())
            for cause in reversed(causes[entry.card.pk]):
                cause.depth = min(entry.depth + 1, _DEEPEST_INDENT)
                waiting.append(cause)
    return Board(workshop, dict(groups))
