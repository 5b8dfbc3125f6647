"""Keeping the board's cards and the tables' sources together. For other services, inside their own write."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from analyses.common.errors import WrongState
from analyses.core.diagrams.p_diagram import NOISE
from analyses.core.errors import quote
from analyses.core.spellings import name_key
from analyses.projects.journal import Journal
from analyses.tables.models import Source, Table
from analyses.tables.services.sources import adopt_source
from analyses.workshops.board import arrange_cards
from analyses.workshops.models import Card, Workshop


def card_origin(workshop: Workshop) -> str:
    return f"A card in the workshop {quote(workshop.name)}"


def _newest_tables(workshop: Workshop) -> list[Table]:
    """All the workshop's, but those that have been promoted to another of them."""
    own = list(workshop.live_tables())
    return [table for table in own if table.pk not in {other.parent_id for other in own}]


def adopt_card(journal: Journal, card: Card, chosen: Sequence[Table], origin: str) -> None:
    """Where a card that is merged with this one is a source already, that source serves both."""
    tables = chosen or _newest_tables(card.workshop)
    if not tables:
        raise WrongState("Choose the workshop's tables first, so that the source has somewhere to go.")
    board = arrange_cards(card.workshop)
    entry = board.entry_of(card)
    values = {
        "name": entry.card.name,
        "group": board.group_of(entry.card) or NOISE.get(card.factor or "", ""),
        "class": card.source_class or ("scatter" if card.factor in NOISE else None),
    }
    _link(journal, card, entry.sources, tables, values, origin)


def adopt_board(journal: Journal, workshop: Workshop, earlier: Collection[Table]) -> None:
    """Gives the tables that are new to the workshop the sources that its board has given the earlier ones."""
    tables = [table for table in _newest_tables(workshop) if table not in earlier]
    for entry in arrange_cards(workshop).placed() if tables else ():
        if entry.sources:
            # As the table has it now: a promoted or copied table has the source under that name.
            model = entry.sources[0]
            values = {"name": model.name, "group": model.group, "class": model.source_class}
            _link(journal, entry.card, entry.sources, tables, values, model.origin or card_origin(workshop))


def _link(
    journal: Journal,
    card: Card,
    made: Sequence[Source],
    tables: Sequence[Table],
    values: Mapping[str, Any],
    origin: str,
) -> None:
    for table in tables:
        existing = next((source for source in made if source.table_id == table.pk), None)
        source = existing or adopt_source(journal, table, values, origin)
        if not card.sources.contains(source):
            card.sources.add(source)
            journal.log(card, "linked", new={"source": source.name, "table": table.name})


def unlink_rewritten(journal: Journal, card: Card, old_name: str) -> None:
    """A card that says something else now is no longer the source that was made of it."""
    if name_key(card.name) == name_key(old_name):
        return
    for source in card.sources.select_related("table"):
        if name_key(source.name) != name_key(card.name):
            card.sources.remove(source)
            journal.log(card, "unlinked", old={"source": source.name, "table": source.table.name})
