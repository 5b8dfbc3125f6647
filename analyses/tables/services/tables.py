"""Making tables: from a document, by promotion and by copying."""

from collections.abc import Mapping, Sequence
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import Missing, WrongState
from analyses.core.errors import Refused
from analyses.core.table.derivation import promoted, without_judgements
from analyses.core.table.document import TableDocument, TableHeader
from analyses.core.validation import validate
from analyses.projects.access import fetch
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Concept, Project, Study
from analyses.projects.services.doubts import carry_doubts, note_cut_links
from analyses.projects.studies import INHERITORS, SUCCESSORS
from analyses.tables.inputs import Copy, Promotion
from analyses.tables.models import Correlation, Source, Table
from analyses.tables.sheets import load_sheet


def create_table(*, concept: Concept, actor: User, document: TableDocument, parent: Table | None = None) -> Table:
    """With a parent, each source that the parent also has shows the parent's values as a hint."""
    with writing(concept, actor, Table.editor) as (concept, journal):
        return store_table(journal, concept, document, parent)


def promote_table(*, table: Table, actor: User, values: Mapping[str, Any]) -> Table:
    with writing(table, actor, Table.editor) as (table, journal):
        if table.next_level is None:
            raise WrongState("Probabilistic is the highest level.")
        name = validate(Promotion, values).name or table.name
        child = store_table(journal, table.concept, _renamed(promoted(load_sheet(table).document), name), table)
        journal.log(table, "promoted", new={"level": child.level})
        _succeed(journal, table, child)
        _pass_on(journal, table, child)
        carry_doubts(table, child)
        note_cut_links(table, child)
    return child


def copy_table(*, table: Table, actor: User, values: Mapping[str, Any]) -> Table:
    table = fetch(Table, table.pk, actor)
    copy = validate(Copy, values)
    try:
        concept = fetch(Concept, copy.concept, actor, Table.editor)
    except Missing as missing:
        raise Refused.because(str(missing), "concept") from None
    document = _renamed(load_sheet(table).document, copy.name or table.name)
    with writing(concept, actor, Table.editor) as (concept, journal):
        child = store_table(journal, concept, document if copy.judgements else without_judgements(document))
        _succeed(journal, table, child)
        if copy.judgements and concept.project_id == table.concept.project_id:
            _pass_on(journal, table, child)
        if copy.judgements:
            carry_doubts(table, child)
            note_cut_links(table, child)
    return child


def _succeed(journal: Journal, table: Table, child: Table) -> None:
    for tell in SUCCESSORS:
        tell(journal, table, child)


def relink_tables(journal: Journal, pairs: Sequence[tuple[Study, Study]]) -> None:
    tables = Table.objects.in_bulk([study.pk for pair in pairs for study in pair])
    for original, copy in (pair for pair in pairs if pair[0].pk in tables):
        _pass_on(journal, tables[original.pk], tables[copy.pk])


def _pass_on(journal: Journal, table: Table, child: Table) -> None:
    old, new = (load_sheet(each).labels for each in (table, child))
    by_label = {label: pk for pk, label in new.items()}
    for inherit in INHERITORS:
        inherit(journal, table, child, {pk: by_label[label] for pk, label in old.items() if label in by_label})


def tables_in(project: Project, ids: Sequence[int], key: str) -> list[Table]:
    """The tables that a request names under `key`. All must be live, and in this project."""
    live = Table.objects.filter(concept__project=project, concept__deleted_at=None, deleted_at=None)
    found = live.select_related("concept").in_bulk(ids)
    if unknown := [pk for pk in ids if pk not in found]:
        raise Refused.because(f"The project has no table {unknown[0]}.", key)
    return [found[pk] for pk in dict.fromkeys(ids)]


def _renamed(document: TableDocument, name: str) -> TableDocument:
    return document.model_copy(update={"name": name})


def store_table(journal: Journal, concept: Concept, document: TableDocument, parent: Table | None = None) -> Table:
    """For other services, inside their own write."""
    table = Table(concept=concept, kind=document.kind, parent=parent)
    table.assign(document.model_dump(mode="json", include=set(TableHeader.model_fields)))
    table.save()
    journal.log(table, "created", new=table.values())

    hints = _hints(parent) if parent else {}
    sources = [
        Source(table=table, position=position, hint=hints.get(label), **source.model_dump(mode="json", by_alias=False))
        for position, (source, label) in enumerate(zip(document.sources, document.labels(), strict=True))
    ]
    Source.objects.bulk_create(sources, batch_size=500)
    for source in sources:
        journal.log(source, "created", new=source.values())
    _store_correlations(journal, table, sources, document)
    return table


def _store_correlations(journal: Journal, table: Table, sources: Sequence[Source], document: TableDocument) -> None:
    pairs = [
        Correlation(table=table, first=sources[first], second=sources[second], rho=rho)
        for first, second, rho in document.pairs()
    ]
    Correlation.objects.bulk_create(pairs, batch_size=500)
    for pair in pairs:
        log_correlation(journal, pair.first, pair.second, None, pair.rho)


def log_correlation(journal: Journal, first: Source, second: Source, old: float | None, new: float | None) -> None:
    """Once for each source, so that the history of either row shows it."""
    for source, partner in ((first, second), (second, first)):
        journal.log(source, "changed", field=f"correlation with {partner}", old=old, new=new)


def _hints(parent: Table) -> dict[str, dict[str, Any]]:
    return {
        source.label: {"level": parent.level, "sensitivity": source.sensitivity, "size": source.size}
        for source in load_sheet(parent).result.sources
        if len(source.missing) < 2
    }
