import base64
import io
import json
import zipfile
from collections import defaultdict
from typing import Any

from django.conf import settings
from django.db import transaction

from analyses.accounts.models import User
from analyses.files.archive.format import ENTRY, FORMAT_VERSION, PARTS, Part, key_of
from analyses.projects.journal import lock
from analyses.projects.models import Project
from analyses.workshops.models import Vote
from analyses.workshops.tally import exportable_votes


def _rows(part: Part, project: Project) -> list[dict[str, Any]]:
    if part.model is Vote:
        return exportable_votes(project, [each.name for each in part.fields()])
    found = part.model._default_manager.filter(**{part.to_project: project.pk}, **part.only).order_by("pk")
    columns = [each for each in part.fields() if not each.many_to_many]
    rows = [
        dict(zip(map(key_of, columns), values, strict=True))
        for values in found.values_list(*(each.name for each in columns))
    ]
    for relation in (each.name for each in part.fields() if each.many_to_many):
        linked: dict[int, list[int]] = defaultdict(list)
        for own, other in found.values_list("pk", relation):
            linked[own] += [other] if other else []
        for row in rows:
            row[relation] = sorted(linked[row["id"]])
    return rows


def project_as_json(project: Project) -> dict[str, Any]:
    with transaction.atomic():
        lock(project)  # so that all parts are of one moment
        parts = {name: _rows(part, project) for name, part in PARTS.items()}
    mentioned = {
        row[each.name]
        for name, part in PARTS.items()
        for each in part.fields()
        if each.related_model is User
        for row in parts[name]
    }
    people = [
        {"id": user.pk, "name": str(user), "is_guest": user.is_guest}
        for user in User.objects.filter(pk__in=mentioned - {None}).order_by("pk")
    ]
    return {
        "format": "vmea-web-project",
        "format_version": FORMAT_VERSION,
        "written_by": f"VMEA Web {settings.VERSION}",
        "people": people,
        **parts,
    }


def _as_text(value: Any) -> str:
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value.isoformat())


def write_archive(project: Project) -> bytes:
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr(ENTRY, json.dumps(project_as_json(project), default=_as_text, ensure_ascii=False))
    return file.getvalue()
