from typing import Any

from analyses.accounts.models import User
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused
from analyses.core.exchange.differences import Merge, merge_into
from analyses.core.exchange.files import read_file
from analyses.core.exchange.reading import Choices, Reading
from analyses.core.kinds import DocumentKind
from analyses.core.model.kind import MODEL
from analyses.projects.journal import check_version, writing
from analyses.projects.models import Concept, Study
from analyses.projects.services.records import update_record
from analyses.projects.studies import STUDY_KINDS, create_study
from analyses.tables.models import Table
from analyses.tables.services.correlations import replace_correlations
from analyses.tables.services.sources import write_sources
from analyses.tables.sheets import load_sheet


def stored_kinds() -> dict[str, DocumentKind[Any, Any]]:
    return {each.name: each for kind in STUDY_KINDS.values() for each in kind.document_kinds}


def read_for(table: Table | None, content: bytes, filename: str, choices: Choices) -> Reading:
    """A file that goes over a table is read as a table, at that table's level."""
    fixed = choices.model_copy(update={"kind": "table", "level": table.level}) if table else choices
    reading = read_file(content, filename, fixed, {**stored_kinds(), MODEL.name: MODEL})
    if reading.kind == MODEL.name:
        reading = read_file(reading.document.as_table().model_dump_json().encode(), filename, fixed, stored_kinds())
        reading.notes.append("A model is stored as a table with a formula. Run its checks from the table's page.")
    if table is None:
        return reading
    if reading.kind != "table":
        raise Refused.because("This document is no VMEA table. Import it under a concept instead.")
    if reading.own_level not in ("", table.level):
        raise Refused.because(
            f"The file holds a table at the {reading.own_level} level, and this one is {table.level}."
        )
    return reading


def import_study(*, concept: Concept, actor: User, reading: Reading) -> Study:
    return create_study(concept=concept, actor=actor, document=reading.accepted())


def import_over(
    *, table: Table, actor: User, reading: Reading, remove_missing: bool, precondition: Precondition = UNCONDITIONAL
) -> Merge:
    """All or nothing. Sources that the file also has keep their history, votes and comments."""
    reading.accepted()
    with writing(table, actor, Table.editor) as (table, _):
        check_version(table, precondition)
        sheet = load_sheet(table)
        merge = merge_into(sheet.document, reading, remove_missing=remove_missing)
        batch = {
            "delete": [sheet.sources[position].pk for position in merge.removed],
            "update": [{"id": sheet.sources[position].pk, **changes} for position, changes in merge.updated.items()],
            "create": merge.added,
        }
        write_sources(table=table, actor=actor, values=batch)
        update_record(record=table, actor=actor, values=merge.header)
        replace_correlations(
            table=table, actor=actor, values=merge.document.model_dump(mode="json", include={"correlations"})
        )
    return merge
