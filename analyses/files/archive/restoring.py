"""An archive is input like any other: every id must lead to a row of its own, and every row obeys the usual rules.

SQLite has one lock for all writers, so the rows are stored in many short transactions. Nobody sees them until the last
of these gives the project its owner.
"""

import base64
import binascii
import io
import secrets
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import IO, Any

from django.conf import settings
from django.db import DatabaseError, DataError, IntegrityError, connections, models, transaction
from django.utils import timezone

from analyses.accounts.models import ARCHIVED_PREFIX, User
from analyses.actions.places import follow_project
from analyses.core.errors import Refused
from analyses.files.archive.checks import check_project
from analyses.files.archive.discarding import discard
from analyses.files.archive.format import PARTS, Part, key_of
from analyses.files.archive.reading import Row, Rows, read_archive
from analyses.improvement.models import PlanAction
from analyses.live.models import Channel
from analyses.projects.journal import Journal
from analyses.projects.models import Change, Concept, Membership, Project, Study
from analyses.projects.roles import Role
from analyses.projects.studies import STUDY_KINDS
from analyses.tables.models import Source
from analyses.workshops.models import Checklist, Workshop
from analyses.workshops.services.rooms import unused_code

_AT_A_TIME = 40  # Django writes its SQL while it holds the lock


def _portions(rows: Rows) -> Iterator[list[tuple[int, Row]]]:
    """Each row with its index."""
    done = 0
    for batch in rows.batches():
        numbered, done = list(enumerate(batch, done)), done + len(batch)
        yield from (numbered[start : start + _AT_A_TIME] for start in range(0, len(batch), _AT_A_TIME))


class _Restorer:
    def __init__(self) -> None:
        self.ids: dict[Any, dict[int, int]] = defaultdict(dict)

    def new_id(self, model: Any, old: int | None, *place: str | int) -> int | None:
        if old is not None and old not in self.ids[model]:
            raise Refused.because(f"The archive has no {model._meta.verbose_name} {old}.", *place)
        return None if old is None else self.ids[model][old]

    def restore_people(self, people: Rows) -> None:
        """These can never sign in."""
        for portion in _portions(people):
            users = [
                User(
                    username=f"{ARCHIVED_PREFIX}{secrets.token_hex(8)}",
                    name=person["name"],
                    is_guest=person["is_guest"],
                    is_active=False,
                    password="!",
                )
                for _, person in portion
            ]
            self._store(User, portion, users)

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
        if model is Change:
            self._restore_log(name, first, rows)
            return
        keys = []
        for portion in _portions(rows):
            objects = [model(**self._values(first, row, name, index)) for index, row in portion]
            self._store(model, portion, objects)
            keys += [each.pk for each in objects]
        relations = [each for each in part.fields() if each.many_to_many]
        if model is Project:
            later = []  # its age tells an abandoned restore, so `_hand_over` sets it
        for portion in _portions(rows) if later or relations else ():
            objects = [model(pk=keys[index], **self._values(later, row, name, index)) for index, row in portion]
            if later:
                model.objects.bulk_update(objects, [each.name for each in later])
            for (index, row), each in zip(portion, objects, strict=True):
                for relation in (found for found in relations if row[found.name]):
                    place, targets = (name, index, relation.name), row[relation.name]
                    getattr(each, relation.name).set(
                        [self.new_id(relation.related_model, pk, *place) for pk in targets]
                    )

    def _store(self, model: Any, portion: list[tuple[int, Row]], objects: list[Any]) -> None:
        ids, old_ids = self.ids[model], [row["id"] for _, row in portion if "id" in row]
        if len(set(old_ids)) < len(old_ids) or any(old in ids for old in old_ids):
            raise Refused.because(f"The archive gives two of its {model._meta.verbose_name_plural} the same id.")
        with transaction.atomic():
            for each in objects:
                for attribute, value in self._fresh(model).items():
                    setattr(each, attribute, value)
            if model._meta.parents:
                for each in objects:
                    each.save_base(raw=True, force_insert=True)  # only its own table; its study is there already
            else:
                model.objects.bulk_create(objects)
        ids.update(zip(old_ids, (each.pk for each in objects), strict=False))

    def _restore_log(self, name: str, fields: list[Any], rows: Rows) -> None:
        """By far the longest part. Nothing refers to it, so its values can be made ready before the lock is taken."""
        connection, done = connections["default"], 0
        table, *columns = map(connection.ops.quote_name, [Change._meta.db_table, *(each.column for each in fields)])
        insert = f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({', '.join(['%s'] * len(columns))})"
        for batch in rows.batches():
            found = [self._values(fields, row, name, index) for index, row in enumerate(batch, done)]
            ready = [[each.get_db_prep_save(values[each.attname], connection) for each in fields] for values in found]
            with transaction.atomic(), connection.cursor() as cursor:
                cursor.executemany(insert, ready)
            done += len(batch)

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
        if "absent_from" in values:
            values["absent_from"] = [self.new_id(Concept, pk, *place) for pk in values["absent_from"]]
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
        return {"channel": Channel.objects.create(), "deleted_at": None} if model is Project else {}


def _hand_over(project: Project, row: Row, actor: User) -> None:
    with transaction.atomic():
        project.created_at = row["created_at"]
        project.save(update_fields=["created_at"])
        project.user_role = Membership.objects.create(project=project, user=actor, role=Role.OWNER).role
        journal = Journal(project, actor)
        journal.log(project, "restored the archive of")
        journal.close()


def _restore(restorer: _Restorer, archive: Mapping[str, Rows], actor: User) -> Project:
    try:
        restorer.restore_people(archive["people"])
        for name, part in PARTS.items():
            restorer.restore(name, part, archive[name])
        project = Project.objects.get(pk__in=restorer.ids[Project].values())
        check_project(project)
        follow_project(project.pk)  # an earlier format has actions only where they were written
        _hand_over(project, next(iter(archive["projects"])), actor)
    except (IntegrityError, DataError, UnicodeError, binascii.Error) as error:
        raise Refused.because(f"The archive's rows do not fit together: {str(error).splitlines()[0]}") from None
    return project


def restore_archive(*, content: bytes | IO[bytes], actor: User, limit: int | None = None) -> Project:
    """All or nothing. The project is a new one, and the actor its only member. `limit` is in bytes, unpacked."""
    file = io.BytesIO(content) if isinstance(content, bytes) else content
    with read_archive(file, limit or settings.ARCHIVE_BYTES) as archive:
        if len(archive["projects"]) != 1:
            raise Refused.because("An archive holds exactly one project.", "projects")
        restorer = _Restorer()
        try:
            return _restore(restorer, archive, actor)
        except Exception:
            with suppress(DatabaseError):  # then pruning does it
                discard(list(restorer.ids[Project].values()), restorer.ids[User].values())
            raise
