import base64
import io
import json
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from django.conf import settings
from django.db import models

from analyses.accounts.models import User
from analyses.common.snapshots import snapshot
from analyses.files.archive.format import ENTRY, FORMAT_VERSION, PARTS, Part, key_of
from analyses.projects.models import Project
from analyses.workshops.models import Vote
from analyses.workshops.tally import exportable_votes


def _rows(part: Part, project: Project) -> Iterator[dict[str, Any]]:
    if part.model is Vote:
        yield from exportable_votes(project, [each.name for each in part.fields()])
        return
    found = part.model._default_manager.filter(**{part.to_project: project.pk}, **part.only).order_by("pk")
    columns = [each for each in part.fields() if not each.many_to_many]
    links: dict[str, dict[int, list[int]]] = {}
    for relation in (each.name for each in part.fields() if each.many_to_many):
        links[relation] = defaultdict(list)
        for own, other in found.values_list("pk", relation):
            links[relation][own] += [other] if other else []
    at_a_time = 1 if any(isinstance(each, models.BinaryField) for each in columns) else 500
    for values in found.values_list(*(each.name for each in columns)).iterator(at_a_time):
        row = dict(zip(map(key_of, columns), values, strict=True))
        yield row | {relation: sorted(linked[row["id"]]) for relation, linked in links.items()}


def _heading() -> dict[str, Any]:
    return {
        "format": "vmea-web-project",
        "format_version": FORMAT_VERSION,
        "written_by": f"VMEA Web {settings.VERSION}",
    }


def _parts(project: Project) -> Iterator[tuple[str, Iterable[dict[str, Any]]]]:
    """Take each part's rows before the next part. The people come last, since the rows name them."""
    mentioned: set[int] = set()

    def noting_people(part: Part) -> Iterator[dict[str, Any]]:
        keys = [each.name for each in part.fields() if each.related_model is User]
        for row in _rows(part, project):
            mentioned.update(row[key] for key in keys if row[key] is not None)
            yield row

    yield from ((name, noting_people(part)) for name, part in PARTS.items())
    users = User.objects.filter(pk__in=mentioned).order_by("pk")
    yield "people", [{"id": user.pk, "name": str(user), "is_guest": user.is_guest} for user in users]


def project_as_json(project: Project) -> dict[str, Any]:
    with snapshot():
        return _heading() | {name: list(rows) for name, rows in _parts(project)}


def _as_text(value: Any) -> str:
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value.isoformat())


def write_archive(project: Project) -> bytes:
    """Row by row, so that only the packed file is ever whole in memory."""
    file, encode = io.BytesIO(), json.JSONEncoder(default=_as_text, ensure_ascii=False).encode
    with (
        snapshot(),
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as package,
        io.TextIOWrapper(package.open(ENTRY, "w", force_zip64=True), "utf-8") as text,
    ):
        text.write(encode(_heading()).removesuffix("}"))
        for name, rows in _parts(project):
            text.write(f", {encode(name)}: [")
            text.writelines(f"{', ' if index else ''}{encode(row)}" for index, row in enumerate(rows))
            text.write("]")
        text.write("}")
    return file.getvalue()
