"""Putting a backup in place of all that the database holds, in one transaction."""

import json
import os
import subprocess
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.models import Model

from analyses.accounts.models import User
from analyses.core.errors import Refused
from analyses.live.models import Channel, Event
from analyses.live.services import publish
from vmea_web.operations.backups import LEFT_OUT, MANIFEST, Manifest, Table, dated_path, write_backup
from vmea_web.operations.schema import Schema, alone

_ROWS_AT_A_TIME = 200
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, ValidationError)


@contextmanager
def _opened(path: Path) -> Iterator[tuple[zipfile.ZipFile, Manifest]]:
    try:
        with zipfile.ZipFile(path) as archive:
            yield archive, Manifest.model_validate_json(archive.read(MANIFEST))
    except Refused:
        raise
    except OSError as error:
        raise Refused.because(f"{path}: cannot be read: {error.strerror or error}.") from None
    except (*_DAMAGE, DataError, IntegrityError) as error:
        cause = str(error).splitlines()[0] if str(error) else type(error).__name__
        raise Refused.because(
            f"{path} is no backup of VMEA Web, or is damaged ({cause}). No data were changed."
        ) from None


def restore_backup(path: Path, *, replace: bool) -> tuple[Manifest, Path | None]:
    """Also gives where the data that it replaced were backed up."""
    with _opened(path) as (archive, manifest), alone():
        (schema := Schema()).require_known(manifest.migrations, "This backup")
        if not schema.applied:
            schema.migrate_to(manifest.migrations)
            _load(archive, manifest)
            call_command("migrate", interactive=False, verbosity=0, backup=False)
            return manifest, None
    call_command("migrate", interactive=False, verbosity=0)
    replaced = None
    if User.objects.exists():
        if not replace:
            raise Refused.because("The database is in use. Give --replace to put the backup in place of all it holds.")
        write_backup(replaced := dated_path("before-restore"))
    is_current = set(manifest.migrations) == schema.known
    with (
        tempfile.TemporaryDirectory(dir=settings.DATA_DIR) as folder,
        _opened(path if is_current else _upgraded(path, Path(folder))) as current,
        transaction.atomic(),
    ):
        _lock_out_writers()
        heard = dict(Channel.objects.values_list("pk", "last_number"))
        _load(*current)
        _end_streams(heard)
    return manifest, replaced


def _upgraded(path: Path, folder: Path) -> Path:
    """An older backup goes through a database of its own, so that the one in use is never migrated backwards."""
    environment = {**os.environ, "DATABASE_URL": "", "REDIS_URL": "", "VMEA_DATA_DIR": str(folder)}
    environment.pop("DJANGO_SETTINGS_MODULE", None)  # other settings may name the database in use
    for step, file in (("restore", path), ("backup", folder / "upgraded.zip")):
        command = [sys.executable, "-P", "-m", "vmea_web", step, str(file)]
        if (done := subprocess.run(command, env=environment, capture_output=True, text=True)).returncode:
            raise Refused.because(done.stderr.strip())
    return file


def _lock_out_writers() -> None:
    if connection.vendor == "postgresql":  # in SQLite the transaction does
        tables = ", ".join(connection.ops.quote_name(each._meta.db_table) for each in Schema().models())
        with connection.cursor() as cursor:
            cursor.execute(f"LOCK TABLE {tables} IN EXCLUSIVE MODE")


@transaction.atomic
def _load(archive: zipfile.ZipFile, manifest: Manifest) -> None:
    """In plain SQL, since the models would stamp new times and write a study's parent row twice."""
    models = Schema().models()
    with connection.cursor() as cursor:
        for model in models:
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(model._meta.db_table)}")
        for model in (each for each in models if each._meta.db_table not in LEFT_OUT):
            _load_table(archive, model, manifest.tables[model._meta.db_table])
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)


def _load_table(archive: zipfile.ZipFile, model: type[Model], table: Table) -> None:
    by_name, name = {each.attname: each for each in model._meta.local_concrete_fields}, model._meta.db_table
    fields, quoted = [by_name[column] for column in table.columns], connection.ops.quote_name
    columns, places = ", ".join(quoted(str(each.column)) for each in fields), ", ".join(["%s"] * len(fields))
    with archive.open(f"{name}.jsonl") as lines, connection.cursor() as cursor:
        while batch := list(islice(lines, _ROWS_AT_A_TIME)):
            rows = [
                [
                    each.get_db_prep_save(each.to_python(value), connection)
                    for each, value in zip(fields, json.loads(line), strict=True)
                ]
                for line in batch
            ]
            cursor.executemany(f"INSERT INTO {quoted(name)} ({columns}) VALUES ({places})", rows)
    if (count := model._base_manager.count()) != table.rows:
        raise ValueError(f"{name} has {count:,} of its {table.rows:,} rows")


def _end_streams(heard: dict[int, int]) -> None:
    """Running servers pass on only events with higher numbers than they have seen."""
    for channel in Channel.objects.all():
        if channel.pk in heard:
            Channel.objects.filter(pk=channel.pk).update(last_number=max(channel.last_number, heard[channel.pk]))
            publish(channel_id=channel.pk, kind=Event.Kind.ACCESS)
