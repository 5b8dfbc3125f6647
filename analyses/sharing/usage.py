"""Which tables use which shared sources."""

from collections import defaultdict
from collections.abc import Iterable

from django.db.models import QuerySet

from analyses.sharing.models import SharedRow, SharedSource


def live_rows() -> QuerySet[SharedRow]:
    return SharedRow.objects.filter(
        source__deleted_at=None, source__table__deleted_at=None, source__table__concept__deleted_at=None
    )


def shared_sources_of(tables: Iterable[int]) -> dict[int, list[SharedSource]]:
    """By table id, in one query. A table that uses none is left out."""
    found: dict[int, dict[int, SharedSource]] = defaultdict(dict)
    rows = SharedRow.objects.filter(source__table__in=list(tables), source__deleted_at=None)
    for row in rows.select_related("source", "shared"):
        found[row.source.table_id][row.shared_id] = row.shared
    return {table: list(sources.values()) for table, sources in found.items()}
