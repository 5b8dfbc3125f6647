from collections.abc import Mapping, Sequence
from typing import Any

from analyses.accounts.models import User
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.exchange.fmea_differences import WorksheetMerge, merge_into_worksheet
from analyses.core.exchange.reading import Reading
from analyses.core.fmea.document import MAX_FAILURE_MODES, WorksheetDocument, WorksheetHeader
from analyses.core.spellings import name_key
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from analyses.fmea.documents import document_of
from analyses.fmea.inputs import Destination
from analyses.fmea.models import FailureMode, Worksheet
from analyses.projects.journal import Journal, refuse_unseen, writing
from analyses.projects.models import Change, Concept
from analyses.tables.models import Source
from analyses.tables.services.sources import adopt_source
from analyses.tables.services.tables import store_table, tables_in


def create_worksheet(*, concept: Concept, actor: User, document: WorksheetDocument) -> Worksheet:
    with writing(concept, actor, Worksheet.editor) as (concept, journal):
        worksheet = Worksheet(concept=concept, kind=document.kind)
        worksheet.assign(document.model_dump(mode="json", include=set(WorksheetHeader.model_fields)))
        worksheet.save()
        journal.log(worksheet, "created", new=worksheet.values())
        _store(journal, worksheet, [mode.model_dump(mode="json") for mode in document.failure_modes])
    return worksheet


def _store(journal: Journal, worksheet: Worksheet, rows: list[dict[str, Any]]) -> list[FailureMode]:
    modes = FailureMode.objects.bulk_create([FailureMode(worksheet=worksheet, **row) for row in rows], batch_size=200)
    for mode in modes:
        journal.log(mode, "created", new=mode.values())
    return modes


def update_worksheet(
    *, record: Worksheet, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Worksheet:
    """A new heading in the place of one that has gone renames that column."""
    with writing(record, actor, Worksheet.editor) as (worksheet, journal):
        before = worksheet.own_columns
        journal.update(worksheet, values, precondition)
        after = worksheet.own_columns
        renamed = {old: new for old, new in zip(before, after, strict=False) if old not in after and new not in before}
        for mode in worksheet.failure_modes.all() if renamed else ():
            moved = {new: mode.own[old] for old, new in renamed.items() if old in mode.own}
            journal.update(mode, {"own": {**dict.fromkeys(renamed, ""), **moved}})
    worksheet.refresh_from_db(fields=["version"])
    return worksheet


def update_own_value(
    *, mode: FailureMode, actor: User, heading: str, text: str, field: str, precondition: Precondition
) -> FailureMode:
    """`field` names the cell on the page, so that two people conflict only over the same column."""
    with writing(mode, actor, FailureMode.editor) as (mode, journal):
        stored = mode.own.get(heading, "")
        refuse_unseen(field, stored, text, precondition, deed=f"changed {quote(heading)} to {quote(stored)}")
        journal.update(mode, {"own": {heading: text}})
    return mode


def merge_file(worksheet: Worksheet, reading: Reading, *, remove_missing: bool) -> WorksheetMerge:
    return merge_into_worksheet(document_of(worksheet, worksheet.live_modes()), reading, remove_missing=remove_missing)


def store_merge(journal: Journal, worksheet: Worksheet, merge: WorksheetMerge) -> None:
    journal.update(worksheet, merge.header)
    modes = list(worksheet.live_modes())
    for position in merge.removed:
        journal.delete(modes[position])
    for position, changes in merge.updated.items():
        journal.update(modes[position], changes)
    for mode in _store(journal, worksheet, merge.added):
        journal.revise(mode)


def add_failure_mode(*, worksheet: Worksheet, actor: User, values: Mapping[str, Any]) -> FailureMode:
    with writing(worksheet, actor, FailureMode.editor) as (worksheet, journal):
        _require_room(worksheet)
        mode = FailureMode(worksheet=worksheet)
        mode.assign(values)
        mode.save()
        journal.created(mode)
    return mode


def restore_failure_mode(*, record: FailureMode, actor: User) -> FailureMode:
    with writing(record, actor, FailureMode.editor, deleted=True) as (mode, journal):
        _require_room(mode.worksheet)
        journal.restore(mode)
    return mode


def make_source(*, mode: FailureMode, actor: User, values: Mapping[str, Any]) -> Source:
    """The row's cause becomes a source of uncertainty, and the two stay linked."""
    with writing(mode, actor, Source.editor) as (mode, journal):
        destination = validate(Destination, values).table
        if not mode.cause:
            raise Refused.because("Name the cause first. It is the cause that becomes a source.")
        if destination:
            [table] = tables_in(journal.project, [destination], "table")
        else:
            document = TableDocument(name=mode.name, level="basic", target_variable=mode.name)
            table = store_table(journal, mode.worksheet.concept, document)
        origin = f"A cause of {quote(mode.name)} in {quote(mode.worksheet.name)}"
        source = adopt_source(journal, table, {"name": mode.cause}, origin)
        if not mode.sources.contains(source):
            mode.sources.add(source)
            journal.log(mode, "linked", new={"source": source.name, "table": table.name})
    return source


def unlink_replaced_causes(changes: Sequence[Change]) -> None:
    """A cause that has been rewritten is no longer the source that was made of it, however it was edited."""
    rewritten = {
        change.subject_id: name_key(change.new or "")
        for change in changes
        if (change.subject_type, change.field) == ("failure mode", "cause")
        and name_key(change.old or "") != name_key(change.new or "")
    }
    for link in FailureMode.sources.through.objects.filter(failuremode__in=rewritten).select_related("source"):
        if name_key(link.source.name) != rewritten[link.failuremode_id]:
            link.delete()


def _require_room(worksheet: Worksheet) -> None:
    if worksheet.live_modes().count() >= MAX_FAILURE_MODES:
        raise Refused.because(f"A worksheet holds at most {MAX_FAILURE_MODES:,} rows.")
