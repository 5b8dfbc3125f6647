"""Writing a table's rows."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from django.db.models import Max

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Path, Problem, Refused, quote
from analyses.core.spellings import name_key
from analyses.core.table.document import MAX_SOURCES, repeated, source_labels, symbol_faults
from analyses.core.validation import validate
from analyses.projects.journal import Journal, check_version, writing
from analyses.tables.inputs import GroupRenaming, Move, SourceBatch
from analyses.tables.models import Source, Table
from analyses.tables.sheets import load_sheet


@dataclass(frozen=True)
class Written:
    table: Table
    created: list[Source]
    updated: list[Source]
    deleted: list[int]


def add_source(*, table: Table, actor: User, values: Mapping[str, Any]) -> Source:
    with writing(table, actor, Source.editor) as (table, journal):
        return store_source(journal, table, values)


def store_source(journal: Journal, table: Table, values: Mapping[str, Any]) -> Source:
    """For other services, inside their own write."""
    source = Source(table=table)
    source.assign(values)
    _append(journal, table, [source])
    _check_names(table, {source.pk: ()})
    return source


def adopt_source(journal: Journal, table: Table, values: Mapping[str, Any], origin: str) -> Source:
    """For other services, inside their own write: adds the source, or gives the one that the table already has."""
    source = Source(table=table, origin=origin)
    source.assign(values)
    rows, group = list(table.live_sources()), name_key(source.group)
    # Two groups may each have a source of one name; without a group on either side it is the same source.
    namesakes = [row for row in rows if name_key(row.name) == name_key(source.name)]
    if same := [row for row in namesakes if not group or name_key(row.group) in (group, "")]:
        return min(same, key=lambda row: row.name != source.name)
    source.group = next((row.group for row in rows if name_key(row.group) == group), source.group)
    _append(journal, table, [source])
    _check_names(table, {source.pk: ()})
    return source


def update_source(
    *, record: Source, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Source:
    with writing(record, actor, Source.editor) as (source, journal):
        journal.update(source, values, precondition)
        if {"name", "group", "variable"} & values.keys():
            _check_names(source.table, {source.pk: ()})
    return source


def restore_source(*, record: Source, actor: User) -> Source:
    with writing(record, actor, Source.editor, deleted=True) as (source, journal):
        journal.restore(source)
        _check_names(source.table, {source.pk: ()})
        load_sheet(source.table).document  # noqa: B018 (refuses correlations that are impossible with it back)
    return source


def write_sources(
    *, table: Table, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Written:
    """Many rows at once. Names are checked at the end, so that two rows can swap theirs."""
    with writing(table, actor, Source.editor) as (table, journal):
        check_version(table, precondition)
        batch = validate(SourceBatch, values)
        untouched = {source.pk: source for source in table.live_sources()}
        for index, pk in enumerate(batch.delete):
            journal.delete(_take(untouched, pk, "delete", index))
        updated = []
        for index, change in enumerate(batch.update):
            updated.append(source := _take(untouched, change.id, "update", index, "id"))
            given = change.model_dump(mode="json", exclude_unset=True, exclude={"id", "version"})
            with _blaming(source.name, "update", index):
                journal.update(source, given, Precondition(frozenset([change.version]) if change.version else None))
        created = [Source(table=table) for _ in batch.create]
        for index, (source, new) in enumerate(zip(created, batch.create, strict=True)):
            with _blaming(new.name, "create", index):
                source.assign(new.model_dump(mode="json"))
        _append(journal, table, created)
        places = {"update": updated, "create": created}
        _check_names(table, {row.pk: (key, index) for key, rows in places.items() for index, row in enumerate(rows)})
    table.refresh_from_db(fields=["version"])
    return Written(table, created, updated, batch.delete)


def move_source(*, source: Source, actor: User, values: Mapping[str, Any]) -> Source:
    with writing(source, actor, Source.editor) as (source, journal):
        direction = validate(Move, values).direction
        group = source.table.live_sources().filter(group=source.group)
        if direction == "up":
            neighbour = group.filter(position__lt=source.position).last()
        else:
            neighbour = group.filter(position__gt=source.position).first()
        if neighbour:
            source.position, neighbour.position = neighbour.position, source.position
            Source.objects.bulk_update([source, neighbour], ["position"])
            journal.log(source, f"moved {direction}")
            journal.revise(source)
    return source


def rename_group(*, table: Table, actor: User, values: Mapping[str, Any]) -> None:
    with writing(table, actor, Source.editor) as (table, journal):
        renaming = validate(GroupRenaming, values)
        members = list(table.live_sources().filter(group=renaming.old))
        if not members:
            raise WrongState(f"There is no longer a group called {quote(renaming.old)}.")
        for source in members:
            journal.update(source, {"group": renaming.name})
        _check_names(table, {source.pk: () for source in members})


def set_signs(*, table: Table, actor: User, signs: Mapping[int, int]) -> None:
    """Give sensitivities the sign of +1 or −1, by source id, and keep their magnitudes."""
    with writing(table, actor, Source.editor) as (table, journal):
        for source in table.live_sources().filter(pk__in=signs):
            if source.sensitivity:
                journal.update(source, {"sensitivity": math.copysign(source.sensitivity, signs[source.pk])})


@contextmanager
def _blaming(name: str, *path: str | int) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        raise Refused(replace(problem, subject=name) for problem in refusal.under(*path).problems) from None


def _take(sources: dict[int, Source], pk: int, *path: str | int) -> Source:
    if pk not in sources:
        raise Refused.because(f"This table has no source {pk}, or the batch names it twice.", *path)
    return sources.pop(pk)


def _append(journal: Journal, table: Table, sources: Sequence[Source]) -> None:
    last = table.sources.aggregate(last=Max("position", default=-1))["last"]
    for position, source in enumerate(sources, last + 1):
        source.position = position
    Source.objects.bulk_create(sources, batch_size=500)
    for source in sources:
        journal.created(source)


def _check_names(table: Table, written: Mapping[int, Path]) -> None:
    """Refuse too many rows, or two of one name or symbol. The blame goes to the row written, whichever comes first."""
    rows = list(table.live_sources().values_list("pk", "group", "name", "variable"))
    if len(rows) > MAX_SOURCES:
        raise Refused.because(f"A table holds at most {MAX_SOURCES:,} sources.")
    rows.sort(key=lambda row: row[0] in written)
    labels = source_labels([(group, name) for _, group, name, _ in rows])
    symbols = [variable["symbol"] if variable else "" for *_, variable in rows]
    faults = {("name",): repeated(labels), ("variable", "symbol"): symbol_faults(symbols)}
    if problems := [
        Problem(text, (*written.get(rows[index][0], ()), *key))
        for key, found in faults.items()
        for index, text in found
    ]:
        raise Refused(problems)
