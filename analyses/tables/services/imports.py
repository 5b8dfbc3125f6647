"""Importing a file over a table."""

from analyses.core.errors import Refused
from analyses.core.exchange.differences import Merge, merge_into
from analyses.core.exchange.reading import Reading
from analyses.projects.journal import Journal
from analyses.projects.services.records import update_record
from analyses.tables.models import Table
from analyses.tables.services.correlations import replace_correlations
from analyses.tables.services.sources import write_sources
from analyses.tables.sheets import load_sheet


def merge_file(table: Table, reading: Reading, *, remove_missing: bool) -> Merge:
    if reading.own_level not in ("", table.level):
        raise Refused.because(
            f"The file holds a table at the {reading.own_level} level, and this one is {table.level}."
        )
    return merge_into(load_sheet(table).document, reading, remove_missing=remove_missing)


def store_merge(journal: Journal, table: Table, merge: Merge) -> None:
    sources, actor = load_sheet(table).sources, journal.actor
    batch = {
        "delete": [sources[position].pk for position in merge.removed],
        "update": [{"id": sources[position].pk, **changes} for position, changes in merge.updated.items()],
        "create": merge.added,
    }
    write_sources(table=table, actor=actor, values=batch)
    update_record(record=table, actor=actor, values=merge.header)
    replace_correlations(
        table=table, actor=actor, values=merge.document.model_dump(mode="json", include={"correlations"})
    )
