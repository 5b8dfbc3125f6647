"""A source of uncertainty as an entry. In a project it is a shared source, and each table keeps its sensitivity."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from pydantic import Field

from analyses.accounts.models import User
from analyses.common.wording import in_words
from analyses.core.errors import Refused
from analyses.core.fields import Name
from analyses.core.formatting import exact
from analyses.core.sharing.document import SharedFact
from analyses.core.sharing.following import changes_for, has_size_for
from analyses.core.table import document
from analyses.core.table.sizes import SizeMethod
from analyses.core.validation import validate
from analyses.library.registry import Destination, EntryKind, Supply, Use, free_name
from analyses.projects.models import Project
from analyses.sharing.backing import backed
from analyses.sharing.models import SharedSource
from analyses.sharing.services.rows import use_shared_source
from analyses.sharing.services.sources import create_shared_source, update_shared_source
from analyses.sharing.usage import live_rows
from analyses.tables.models import Source, Table


class PublishedSource(SharedFact):
    name: Name = Field(default="Source", exclude=True)  # each project names its own


def _read(shared: SharedSource) -> PublishedSource:
    """A size that follows evidence is the one that the evidence gives now."""
    if (now := backed(shared)).fault:
        raise Refused.because(now.fault)
    return validate(PublishedSource, now.fact.model_dump(mode="json", exclude={"name"}))


def _require_size(shared: SharedSource) -> None:
    if (source := _read(shared)).size is None and source.score is None:
        raise Refused.because("This source has neither a size nor a score yet.")


def _facts(source: PublishedSource) -> list[tuple[str, str]]:
    has_size = source.deviation is not None
    facts = {
        "Class": source.source_class,
        "Size s": f"{exact(source.deviation or 0)} {source.unit or '(relative)'}" if has_size else None,
        "Found from": in_words(source.size.model_dump(mode="json")) if isinstance(source.size, SizeMethod) else None,
        "Correction t": exact(source.correction) if source.correction != 1 else None,
        "Score": source.score,
        "Basis": source.basis,
    }
    return [(label, str(text)) for label, text in facts.items() if text]


def _put(shared: SharedSource, actor: User, supply: Supply) -> None:
    update_shared_source(record=shared, actor=actor, values=supply.content.model_dump(mode="json"))


def _create(place: Any, actor: User, supply: Supply) -> SharedSource:
    project = place.owning_project
    name = free_name(supply.name, project.shared_sources.filter(deleted_at=None).values_list("name", flat=True))
    values = {**supply.content.model_dump(mode="json"), "name": name}
    return create_shared_source(project=project, actor=actor, values=values)


def _gave_size(row: Source, source: PublishedSource) -> bool:
    try:
        return not changes_for(source, validate(document.Source, row.stored()), row.table.level)
    except Refused:
        return False


def _uses(holders: Sequence[SharedSource]) -> Iterator[Use]:
    for row in live_rows().filter(shared__in=holders).select_related("source__table"):
        yield Use(row.source.table_id, row.source.name, row.shared_id, partial(_gave_size, row.source))


def _give_row(row: Source, actor: User, shared: SharedSource) -> None:
    use_shared_source(shared=shared, actor=actor, values={"sources": [row.pk]})


def _give_table(table: Table, actor: User, shared: SharedSource) -> None:
    use_shared_source(shared=shared, actor=actor, values={"tables": [table.pk]})


def _lacks_size(table: Table, source: PublishedSource) -> str:
    if has_size_for(source, table.level):
        return ""
    return "It has no score, which a basic table needs." if table.level == "basic" else "It has only a score."


SOURCE = EntryKind(
    name="source",
    label="Source",
    holder=SharedSource,
    content=PublishedSource,
    read=_read,
    facts=_facts,
    summary=lambda source: ", ".join(filter(None, [source.source_class, source.summary()])),
    put=_put,
    uses=_uses,
    effect="Tables that use the shared source go stale until you review the effect and accept it.",
    origin=lambda shared: shared.basis,
    require_publishable=_require_size,
    is_held_once=True,
)
INTO_SHARED_SOURCES = Destination(
    "shared-sources", SOURCE, Project, _create, "It becomes a shared source of this project.", opens_holder=True
)
INTO_TABLE = Destination(
    "table",
    SOURCE,
    Table,
    _create,
    "It becomes a shared source of this project, and a new row here. You give the row its sensitivity.",
    use=_give_table,
    misfit=_lacks_size,
)
INTO_ROW = Destination(
    "row",
    SOURCE,
    Source,
    _create,
    "It becomes a shared source of this project, which this row follows. "
    "If the row has another size, it is stale until you accept the effect.",
    use=_give_row,
    misfit=lambda row, source: _lacks_size(row.table, source),
)
