"""The database's tables as its own migrations left them, which may be those of an earlier version."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Model

from analyses.core.errors import Refused

Migration = tuple[str, str]  # app and name

_MIGRATING = 0x564D4541  # any number, as the name of a lock


class Schema:
    def __init__(self) -> None:
        self.executor = MigrationExecutor(connection)
        self.known: set[Migration] = set(self.executor.loader.graph.nodes)
        self.applied: set[Migration] = set(self.executor.loader.applied_migrations)

    def require_known(self, migrations: Collection[Migration], what: str) -> None:
        if unknown := sorted(set(migrations) - self.known):
            raise Refused.because(
                f"{what} is from a later version of VMEA Web: it has the migration {'.'.join(unknown[0])}. "
                "Install that version."
            )

    def models(self) -> list[type[Model]]:
        apps = self.executor.loader.project_state(sorted(self.applied)).apps
        return sorted(apps.get_models(include_auto_created=True), key=lambda model: model._meta.db_table)

    def migrate_to(self, migrations: Collection[Migration]) -> None:
        graph = self.executor.loader.graph
        last = [
            each
            for each in migrations
            if not any(child.key in migrations and child.key[0] == each[0] for child in graph.node_map[each].children)
        ]
        self.executor.migrate(sorted(last))


@contextmanager
def alone() -> Iterator[None]:
    """Of several servers that start at once on one PostgreSQL, one migrates and the others wait."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_MIGRATING])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_MIGRATING])
