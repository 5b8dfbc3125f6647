"""Which tables use which shared sources."""

from collections import defaultdict
from collections.abc import Iterable

from django.db.models import QuerySet

from analyses.core.spellings import name_key
from analyses.projects.models import Project
from analyses.sharing.models import SharedRow, SharedSource
from analyses.tables.models import Source


def live_rows() -> QuerySet[SharedRow]:
    return SharedRow.objects.filter(
        source__deleted_at=None, source__table__deleted_at=None, source__table__concept__deleted_at=None
    )


def shared_sources_of(tables: Iterable[int]) -> dict[int, list[SharedSource]]:
    """By table id, in one query. A table that uses none is left out."""
    found: dict[int, dict[int, SharedSource]] = defaultdict(dict)
    rows = SharedRow.objects.filter(source__table__in=list(tables), source__deleted_at=None)
    for row in rows.select_related("source", "shared__evidence"):
        found[row.source.table_id][row.shared_id] = row.shared
    return {table: list(sources.values()) for table, sources in found.items()}


def namesakes(project: Project, name: str) -> list[Source]:
    """The project's rows of this name that follow no shared source."""
    rows = Source.objects.filter(
        table__concept__project=project,
        sharing=None,
        deleted_at=None,
        table__deleted_at=None,
        table__concept__deleted_at=None,
    )
    key = name_key(name)
    ids = [pk for pk, each in rows.values_list("pk", "name") if name_key(each) == key]
    return list(rows.filter(pk__in=ids).select_related("table__concept", "link__evidence").order_by("table", "pk"))
