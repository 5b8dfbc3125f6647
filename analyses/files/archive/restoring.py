"""An archive is input like any other: every id must lead to a row of its own, and every row obeys the usual rules."""

import base64
import binascii
import json
import secrets
from collections.abc import Mapping
from typing import Any

from django.db import DataError, IntegrityError, models, transaction
from django.utils import timezone

from analyses.accounts.models import ARCHIVED_PREFIX, User
from analyses.core.errors import Refused
from analyses.core.fields import describe
from analyses.core.sheets.packages import open_package
from analyses.core.validation import validate
from analyses.files.archive.checks import check_project
from analyses.files.archive.format import ENTRY, FORMAT_VERSION, PARTS, UPGRADES, Part, archive_model, key_of
from analyses.improvement.models import PlanAction
from analyses.live.models import Channel
from analyses.projects.journal import Journal
from analyses.projects.models import Membership, Project, Study
from analyses.projects.roles import Role
from analyses.projects.studies import STUDY_KINDS
from analyses.tables.models import Source
from analyses.workshops.models import Checklist, Workshop
from analyses.workshops.services.rooms import unused_code

MAX_UNPACKED_BYTES = 60_000_000

Rows = list[dict[str, Any]]


def _read(content: bytes, limit: int) -> dict[str, Any]:
    if not content.startswith(b"PK"):
        raise Refused.because(
            "This is no project archive. It should be a zip file, as “Download the archive” writes it."
        )
    with open_package(content, limit) as package:
        if ENTRY not in package.NameToInfo:
            raise Refused.because(f"This zip file is no project archive: it has no {ENTRY}.")
        data = json.loads(package.read(ENTRY))
    version = data.get("format_version") if isinstance(data, dict) else None
    if not isinstance(version, int) or not 1 <= version <= FORMAT_VERSION:
        message = f"This installation reads archives up to version {FORMAT_VERSION}, not {describe(version)}."
        raise Refused.because(message, "format_version")
    for older in range(version, FORMAT_VERSION):
        data = UPGRADES[older](data)
    return validate(archive_model(), data).model_dump()


class _Restorer:
    def __init__(self, people: Rows) -> None:
        # These can never sign in.
        users = [
            User(
                username=f"{ARCHIVED_PREFIX}{secrets.token_hex(8)}",
                name=person["name"],
                is_guest=person["is_guest"],
                is_active=False,
                password="!",
            )
            for person in people
        ]
        self.ids: dict[Any, dict[int, int]] = {User: _paired(people, User.objects.bulk_create(users))}

    def new_id(self, model: Any, old: int | None, *place: str | int) -> int | None:
        if old is not None and old not in self.ids[model]:
            raise Refused.because(f"The archive has no {model._meta.verbose_name} {old}.", *place)
        return None if old is None else self.ids[model][old]

    def restore(self, name: str, part: Part, rows: Rows) -> None:
        model: Any = part.model
        # These are set once the rows exist: links among them, and times that Django would set to now.
        later = [
            each
            for each in part.fields()
            if each.related_model is model or getattr(each, "auto_now_add", False) or each.name == "excludes"
        ]
        first = [
            each
            for each in part.fields()
            if each not in later and not each.many_to_many and not (each.primary_key and not each.is_relation)
        ]
        objects = [
            model(**self._values(first, row, name, index), **self._fresh(model)) for index, row in enumerate(rows)
        ]
        if model._meta.parents:
            for each in objects:
                each.save_base(raw=True, force_insert=True)  # only its own table; its study is there already
        else:
            model.objects.bulk_create(objects, batch_size=200)
        self.ids[model] = _paired(rows, objects) if "id" not in part.without else {}
        for index, (row, each) in enumerate(zip(rows, objects, strict=True)):
            for attribute, value in self._values(later, row, name, index).items():
                setattr(each, attribute, value)
            for relation in (found for found in part.fields() if found.many_to_many and row[found.name]):
                getattr(each, relation.name).set(
                    [self.new_id(relation.related_model, pk, name, index, relation.name) for pk in row[relation.name]]
                )
        if later:
            model.objects.bulk_update(objects, [each.name for each in later], batch_size=200)

    def _values(self, fields: list[Any], row: Mapping[str, Any], *place: str | int) -> dict[str, Any]:
        values = {each.attname: row[key_of(each)] for each in fields}
        for each in (each for each in fields if each.is_relation):
            values[each.attname] = self.new_id(each.related_model, values[each.attname], *place, key_of(each))
        values |= {
            each.name: base64.b64decode(row[each.name].encode(), validate=True)
            for each in fields
            if isinstance(each, models.BinaryField)
        }
        if "effects" in values:
            values["effects"] = [
                {**each, "source": self.new_id(Source, each["source"], *place)} for each in values["effects"]
            ]
        if "excludes" in values:
            values["excludes"] = [self.new_id(PlanAction, pk, *place) for pk in values["excludes"]]
        if "subject_id" in values:
            values["subject_id"] = self._subjects(row["subject_type"]).get(row["subject_id"], 0)
        if values.get("checklist", "").startswith("own-"):
            own = {f"own-{old}": f"own-{new}" for old, new in self.ids[Checklist].items()}
            values["checklist"] = own.get(values["checklist"], "")
        return values

    def _subjects(self, noun: str) -> dict[int, int]:
        """Members and invitations stay behind, so changes to them point at nothing."""
        if noun in STUDY_KINDS:
            return self.ids[Study]
        return next((ids for model, ids in self.ids.items() if model._meta.verbose_name == noun), {})

    def _fresh(self, model: Any) -> dict[str, Any]:
        if model is Workshop:
            return {"channel": Channel.objects.create(), "code": unused_code(), "code_expires_at": timezone.now()}
        return {"channel": Channel.objects.create()} if model is Project else {}


def _paired(rows: Rows, objects: list[Any]) -> dict[int, int]:
    ids = {row["id"]: each.pk for row, each in zip(rows, objects, strict=True)}
    if len(ids) < len(rows):
        raise Refused.because(f"The archive gives two of its {objects[0]._meta.verbose_name_plural} the same id.")
    return ids


def restore_archive(*, content: bytes, actor: User, limit: int = MAX_UNPACKED_BYTES) -> Project:
    """All or nothing. The project is a new one, and the actor its only member."""
    archive = _read(content, limit)
    if len(archive["projects"]) != 1:
        raise Refused.because("An archive holds exactly one project.", "projects")
    archive["projects"][0]["deleted_at"] = None
    try:
        with transaction.atomic():
            restorer = _Restorer(archive["people"])
            for name, part in PARTS.items():
                restorer.restore(name, part, archive[name])
            project = Project.objects.get(pk__in=restorer.ids[Project].values())
            check_project(project)
            project.user_role = Membership.objects.create(project=project, user=actor, role=Role.OWNER).role
            journal = Journal(project, actor)
            journal.log(project, "restored the archive of")
            journal.close()
    except (IntegrityError, DataError, UnicodeError, binascii.Error) as error:
        raise Refused.because(f"The archive's rows do not fit together: {str(error).splitlines()[0]}") from None
    return project
