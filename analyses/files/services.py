from typing import Any

from analyses.accounts.models import User
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused
from analyses.core.exchange.files import read_file
from analyses.core.exchange.matching import Merged
from analyses.core.exchange.reading import Choices, Reading
from analyses.core.kinds import DocumentKind
from analyses.core.model.kind import MODEL
from analyses.projects.journal import check_version, writing
from analyses.projects.models import Concept, Study
from analyses.projects.studies import STUDY_KINDS, ImportOver, create_study


def stored_kinds() -> dict[str, DocumentKind[Any, Any]]:
    return {each.name: each for kind in STUDY_KINDS.values() for each in kind.document_kinds}


def importer_of(study: Study) -> ImportOver:
    if not (importer := STUDY_KINDS[study.kind].import_over):
        raise Refused.because("A file cannot be imported into this kind of study. Import it under a concept instead.")
    return importer


def read_for(table: Study | None, content: bytes, filename: str, choices: Choices) -> Reading:
    """A file that goes over a table, or over any other study, is read as one of that kind."""
    fixed = choices.model_copy(update={"kind": table.kind, **importer_of(table).choices(table)}) if table else choices
    reading = read_file(content, filename, fixed, {**stored_kinds(), MODEL.name: MODEL})
    if reading.kind == MODEL.name:
        reading = read_file(reading.document.as_table().model_dump_json().encode(), filename, fixed, stored_kinds())
        reading.notes.append("A model is stored as a table with a formula. Run its checks from the table's page.")
    if table and reading.kind != table.kind:
        raise Refused.because(f"This document is no {importer_of(table).noun}. Import it under a concept instead.")
    return reading


def import_study(*, concept: Concept, actor: User, reading: Reading) -> Study:
    return create_study(concept=concept, actor=actor, document=reading.accepted())


def merged_with(study: Study, reading: Reading, *, remove_missing: bool) -> Merged:
    return importer_of(study).merge(study, reading, remove_missing=remove_missing)


def import_into(
    *, study: Study, actor: User, reading: Reading, remove_missing: bool, precondition: Precondition = UNCONDITIONAL
) -> Merged:
    """All or nothing. Rows that the file also has keep their history, links, votes and comments."""
    reading.accepted()
    with writing(study, actor, study.editor) as (study, journal):
        check_version(study, precondition)
        merge = merged_with(study, reading, remove_missing=remove_missing)
        importer_of(study).store(journal, study, merge)
    return merge


def import_over(
    *, table: Study, actor: User, reading: Reading, remove_missing: bool, precondition: Precondition = UNCONDITIONAL
) -> Merged:
    """`import_into`, by the name that it has for a table."""
    return import_into(
        study=table, actor=actor, reading=reading, remove_missing=remove_missing, precondition=precondition
    )
