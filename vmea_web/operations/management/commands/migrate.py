from argparse import ArgumentParser
from typing import Any

from django.core.management.commands import migrate
from django.db import connection

from vmea_web.operations.backups import dated_path, write_backup
from vmea_web.operations.schema import Schema, alone


class Command(migrate.Command):
    help = "Updates the database's tables. An SQLite database is backed up first."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)  # type: ignore[arg-type]
        parser.add_argument("--no-backup", dest="backup", action="store_false", help="Go on without the backup.")

    def handle(self, *arguments: Any, **options: Any) -> None:
        with alone():
            (schema := Schema()).require_known(schema.applied, "The database")
            is_upgrade = schema.applied and schema.applied != schema.known
            only_asks = options["plan"] or options["check_unapplied"]
            if is_upgrade and options["backup"] and not only_asks and connection.vendor == "sqlite":
                write_backup(path := dated_path("before-upgrade"))
                self.stdout.write(f"The database is upgraded. As it was, it is backed up in {path}")
            super().handle(*arguments, **options)
