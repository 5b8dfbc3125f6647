"""Writing a backup: a zip file with a manifest, and each table's rows as lines of JSON. It suits any database."""

import base64
import json
import os
import tempfile
import zipfile
from datetime import date
from pathlib import Path
from typing import Any, Literal

from django.conf import settings
from django.db.models import Model
from django.utils import timezone
from pydantic import AwareDatetime, BaseModel

from analyses.common.snapshots import snapshot
from analyses.core.errors import Refused
from analyses.core.formatting import counted
from vmea_web.operations.schema import Migration, Schema

MANIFEST = "manifest.json"
# A session's key would let the holder of a backup in. The others describe running processes.
LEFT_OUT = ("django_session", "jobs_worker", "accounts_attempt", "notices_sweep")

_ROWS_AT_A_TIME = 100  # some hold whole files


class Table(BaseModel):
    columns: list[str]
    rows: int


class Manifest(BaseModel):
    format: Literal["vmea-web-backup"] = "vmea-web-backup"
    format_version: Literal[1] = 1
    written_by: str
    written_at: AwareDatetime
    migrations: list[Migration]
    tables: dict[str, Table]

    def contents(self) -> str:
        projects, rows = self.tables["projects_project"].rows, sum(each.rows for each in self.tables.values())
        return f"{counted(projects, 'project')} ({counted(rows, 'row')})"


def dated_path(purpose: str) -> Path:
    (folder := Path(settings.DATA_DIR) / "backups").mkdir(mode=0o700, exist_ok=True)
    return folder / f"{purpose}-{timezone.now():%Y-%m-%d-%H%M%S-%f}.zip"


def _plain(value: Any) -> str:
    """As a field's `to_python` reads it again."""
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return value.isoformat() if isinstance(value, date) else str(value)


def _write_table(archive: zipfile.ZipFile, model: type[Model]) -> Table:
    table = Table(columns=[each.attname for each in model._meta.local_concrete_fields], rows=0)
    with archive.open(f"{model._meta.db_table}.jsonl", "w", force_zip64=True) as lines:
        for row in model._base_manager.order_by("pk").values_list(*table.columns).iterator(_ROWS_AT_A_TIME):
            lines.write(json.dumps(row, default=_plain).encode() + b"\n")
            table.rows += 1
    return table


def write_backup(path: Path) -> Manifest:
    """The file appears only once it is whole, and only its owner can read it."""
    if path.exists():
        raise Refused.because(f"{path} exists already. Choose another name.")
    try:
        with tempfile.TemporaryDirectory(dir=path.parent, prefix=".unfinished-") as folder:
            (draft := Path(folder) / "backup").touch(mode=0o600)
            with draft.open("wb") as file:
                manifest = _write(file)
                file.flush()
                os.fsync(file.fileno())
            draft.rename(path)
    except OSError as error:
        raise Refused.because(f"{path}: cannot be written: {error.strerror}.") from None
    return manifest


def _write(file: Any) -> Manifest:
    with snapshot(), zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        if not (schema := Schema()).applied:
            raise Refused.because("The database is empty. Check --data-dir and DATABASE_URL.")
        schema.require_known(schema.applied, "The database")
        models = [each for each in schema.models() if each._meta.db_table not in LEFT_OUT]
        manifest = Manifest(
            written_by=settings.VERSION,
            written_at=timezone.now(),
            migrations=sorted(schema.applied),
            tables={model._meta.db_table: _write_table(archive, model) for model in models},
        )
        archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    return manifest
