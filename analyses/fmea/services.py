from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import Q, QuerySet

from analyses.accounts.models import User
from analyses.common.errors import Missing
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.exchange.fmea_differences import WorksheetMerge, merge_into_worksheet
from analyses.core.exchange.reading import Reading
from analyses.core.fmea.document import MAX_FAILURE_MODES, SCALE_FIELDS, WorksheetDocument, WorksheetHeader
from analyses.core.fmea.identifiers import fresh_identifiers
from analyses.core.fmea.kind import rating_title
from analyses.core.spellings import name_key
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from analyses.fmea.documents import document_of
from analyses.fmea.identifiers import holders_of, require_free
from analyses.fmea.inputs import Destination, WorksheetCopy
from analyses.fmea.models import FailureMode, Worksheet
from analyses.fmea.tracing import ORIGINS
from analyses.projects.access import fetch, visible
from analyses.projects.journal import Journal, refuse_unseen, writing
from analyses.projects.models import Change, Concept, Study
from analyses.projects.studies import RELINKERS, SUCCESSORS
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
    fresh = fresh_identifiers(worksheet.layout, [*holders_of(worksheet), *(row["identifier"] for row in rows)])
    rows = [{**row, "identifier": row["identifier"] or next(fresh)} for row in rows]
    modes = FailureMode.objects.bulk_create([FailureMode(worksheet=worksheet, **row) for row in rows], batch_size=200)
    for mode in modes:
        journal.log(mode, "created", new=mode.values())
    return modes


def update_worksheet(
    *, record: Worksheet, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Worksheet:
    """A new heading in the place of one that has gone renames that column."""
    with writing(record, actor, Worksheet.editor) as (worksheet, journal):
        before, highest = worksheet.own_columns, worksheet.highest()
        journal.update(worksheet, values, precondition)
        _require_steps_in_use(worksheet, highest)
        after = worksheet.own_columns
        renamed = {old: new for old, new in zip(before, after, strict=False) if old not in after and new not in before}
        for mode in worksheet.failure_modes.all() if renamed else ():
            moved = {new: mode.own[old] for old, new in renamed.items() if old in mode.own}
            journal.update(mode, {"own": {**dict.fromkeys(renamed, ""), **moved}})
    worksheet.refresh_from_db(fields=["version"])
    return worksheet


def _require_steps_in_use(worksheet: Worksheet, before: Mapping[str, int]) -> None:
    """A scale loses no step that a row or a vote stands on."""
    for rating, top in worksheet.highest().items():
        if top >= before[rating]:
            continue
        title, field = rating_title(worksheet.layout, rating).lower(), f"{rating}_scale"
        ending = f"a {title} above {top} in {quote(worksheet.name)}, so the scale needs more steps."
        if (
            mode := worksheet.live_modes()
            .filter(Q(**{f"{rating}__gt": top}) | Q(**{f"{rating}_after__gt": top}))
            .first()
        ):
            raise Refused.because(f"{quote(mode.name)} has {ending}", field)
        asked = (Q(**{f"questions__{held}__{rating}__gt": top}) for held in ("votes", "settled"))
        if any(worksheet.failure_modes.filter(above).exists() for above in asked):
            raise Refused.because(f"A workshop has voted for {ending}", field)


def sharing_scales_with(worksheet: Worksheet, reader: User) -> QuerySet[Worksheet]:
    """The project's other worksheets whose ratings run as far."""
    others = visible(Worksheet, reader).filter(concept__project=worksheet.owning_project, scale=worksheet.scale)
    return others.exclude(pk=worksheet.pk).select_related("concept")


def share_scales(*, worksheet: Worksheet, actor: User) -> list[Worksheet]:
    """Gives its scales and zones to those worksheets: to all of them, or to none."""
    with writing(worksheet, actor, Worksheet.editor) as (worksheet, _):
        fields = [name for name in SCALE_FIELDS if worksheet.layout == "fmea" or name != "detection_scale"]
        values = {name: getattr(worksheet, name) for name in fields}
        return [
            update_worksheet(record=other, actor=actor, values=values)
            for other in sharing_scales_with(worksheet, actor)
        ]


def project_scales(concept: Concept, scale: int, reader: User) -> dict[str, Any]:
    """What a new worksheet starts with: the scales and zones of the project's newest one that has any."""
    others = visible(Worksheet, reader).filter(concept__project=concept.project_id, scale=scale).order_by("-id")
    found = ({name: getattr(each, name) for name in SCALE_FIELDS} for each in others)
    return next((scales for scales in found if any(scales.values())), {})


def copy_worksheet(*, worksheet: Worksheet, actor: User, values: Mapping[str, Any]) -> Worksheet:
    """Rows keep their IDs, and within the project what verifies them."""
    wanted = validate(WorksheetCopy, values)
    try:
        concept = fetch(Concept, wanted.concept, actor, Worksheet.editor)
    except Missing as missing:
        raise Refused.because(str(missing), "concept") from None
    with writing(concept, actor, Worksheet.editor) as (concept, journal):
        worksheet = fetch(Worksheet, worksheet.pk, actor)
        document = document_of(worksheet, worksheet.live_modes())
        renamed = document.model_copy(update={"name": wanted.name or worksheet.name})
        copy = create_worksheet(concept=concept, actor=actor, document=renamed)
        if concept.project_id == worksheet.concept.project_id:
            for tell in SUCCESSORS:
                tell(journal, worksheet, copy)
            for relink in RELINKERS:
                relink(journal, [(worksheet, copy)])
    return copy


def copied_modes(pairs: Sequence[tuple[Study, Study]]) -> dict[int, int]:
    """For studies that were just copied: the id of each row's copy, by its own."""
    found: dict[int, int] = {}
    for pair in (pair for pair in pairs if pair[0].kind == "fmea"):
        old, new = (FailureMode.objects.filter(worksheet=each.pk, deleted_at=None) for each in pair)
        found.update(zip(old.values_list("pk", flat=True), new.values_list("pk", flat=True), strict=True))
    return found


def relink_causes(journal: Journal, pairs: Sequence[tuple[Study, Study]]) -> None:
    """Where a table was copied with the worksheet, the copied cause is the copied source."""
    modes, copies = copied_modes(pairs), {original.pk: copy.pk for original, copy in pairs}
    links = FailureMode.sources.through.objects.filter(
        failuremode__worksheet__in=copies, source__table__in=copies, source__deleted_at=None
    )
    for link in (each for each in links.select_related("source") if each.failuremode_id in modes):
        source = link.source
        for twin in Source.objects.filter(table=copies[source.table_id], name=source.name, group=source.group):
            twin.failure_modes.add(modes[link.failuremode_id])


def update_failure_mode(
    *, record: FailureMode, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> FailureMode:
    with writing(record, actor, FailureMode.editor) as (mode, journal):
        before = mode.identifier
        journal.update(mode, values, precondition)
        if mode.identifier != before:
            require_free(mode)
    return mode


def give_identifiers(*, worksheet: Worksheet, actor: User) -> Worksheet:
    """To the rows that were stored before each row got one."""
    with writing(worksheet, actor, FailureMode.editor) as (worksheet, journal):
        fresh = fresh_identifiers(worksheet.layout, holders_of(worksheet))
        for mode in worksheet.live_modes().filter(identifier=""):
            journal.update(mode, {"identifier": next(fresh)})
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
    highest = worksheet.highest()
    journal.update(worksheet, merge.header)
    modes = list(worksheet.live_modes())
    for position in merge.removed:
        journal.delete(modes[position])
    for position, changes in merge.updated.items():
        journal.update(modes[position], changes)
    for mode in _store(journal, worksheet, merge.added):
        journal.revise(mode)
    _require_steps_in_use(worksheet, highest)


def add_failure_mode(*, worksheet: Worksheet, actor: User, values: Mapping[str, Any]) -> FailureMode:
    with writing(worksheet, actor, FailureMode.editor) as (worksheet, journal):
        _require_room(worksheet)
        mode = FailureMode(worksheet=worksheet)
        mode.assign(values)
        mode.identifier = mode.identifier or next(fresh_identifiers(worksheet.layout, holders_of(worksheet)))
        require_free(mode)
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
            for tell in ORIGINS:
                tell(journal, mode, table)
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
