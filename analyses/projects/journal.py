"""Every write to a project: role checked, in one transaction, logged, and announced to open pages."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from analyses.accounts.models import User
from analyses.common.errors import Conflict, Outdated
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.common.wording import in_words
from analyses.core.errors import Problem, quote
from analyses.live.models import Event
from analyses.live.services import publish
from analyses.projects.access import Part, fetch
from analyses.projects.models import Change, Project, Study
from analyses.projects.records import ProjectPart, Record
from analyses.projects.roles import Role


class Journal:
    def __init__(self, project: Project, actor: User) -> None:
        self.project = project
        self.actor = actor
        self.now = timezone.now()
        self._changes: list[Change] = []
        self._revised: set[int | None] = set()
        self._event: tuple[Event.Kind, int | None] | None = None

    def log(self, subject: ProjectPart, action: str, *, field: str = "", old: Any = None, new: Any = None) -> None:
        self._changes.append(
            Change(
                project=self.project,
                study_id=subject.owning_study_id,
                at=self.now,
                actor=self.actor,
                actor_name=str(self.actor),
                action=action,
                subject_type=subject.noun,
                subject_id=subject.pk,
                subject_name=str(subject),
                field=field,
                old=old,
                new=new,
            )
        )

    def announce(self, kind: Event.Kind, study: int | None = None) -> None:
        """Instead of the plain "changed" that any logged change sends."""
        self._event = kind, study

    def revise(self, part: ProjectPart) -> None:
        """Count a new version of the study whose document holds this part."""
        self._revised.add(part.owning_study_id)

    def created(self, record: Record) -> None:
        self.log(record, "created", new=record.values())
        if not isinstance(record, Study):
            self.revise(record)

    def update(self, record: Record, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL) -> None:
        check_version(record, precondition)
        before = record.values()
        record.assign({**before, **values})
        changed = {field: value for field, value in record.values().items() if value != before[field]}
        _refuse_conflicts(record, {field: before[field] for field in changed}, precondition)
        for field, value in changed.items():
            self.log(record, "changed", field=field, old=before[field], new=value)
        if changed:
            self._save(record)

    def delete(self, record: Record, precondition: Precondition = UNCONDITIONAL) -> None:
        check_version(record, precondition)
        record.deleted_at = self.now
        self._save(record)
        self.log(record, "deleted")

    def restore(self, record: Record) -> None:
        if not isinstance(record, Study):
            record.checked(record.stored())  # its name may have been taken meanwhile
        record.deleted_at = None
        self._save(record)
        self.log(record, "restored")

    def close(self) -> None:
        Change.objects.bulk_create(self._changes, batch_size=500)
        if revised := [pk for pk in self._revised if pk is not None]:
            Study.objects.filter(pk__in=revised).update(version=F("version") + 1)
        if self._event or self._changes:
            studies = {change.study_id for change in self._changes}
            kind, study = self._event or (Event.Kind.CHANGED, studies.pop() if len(studies) == 1 else None)
            publish(channel_id=self.project.channel_id, kind=kind, study=study)

    def _save(self, record: Record) -> None:
        record.version += 1
        record.save()
        if not isinstance(record, Study):
            self.revise(record)


def check_version(record: Record, precondition: Precondition) -> None:
    if precondition.versions is not None and record.version not in precondition.versions:
        raise Outdated(f"The {record.noun} {quote(str(record))} is now at version {record.version}. Read it again.")


def _refuse_conflicts(record: Record, replaced: Mapping[str, Any], precondition: Precondition) -> None:
    unseen = {field: value for field, value in replaced.items() if precondition.seen.get(field, value) != value}
    problems = []
    for field, value in unseen.items():
        last = Change.about(record).filter(field=field).first()
        who, what = last.actor_name if last else "Someone", field.replace("_", " ")
        problems.append(Problem(f"{who} changed the {what} to “{in_words(value)}” while you were editing.", (field,)))
    if problems:
        raise Conflict(problems, unseen)


def lock(project: Project) -> None:
    """Writes to one project take turns, so that a check made under the lock still holds at the commit."""
    Project.objects.select_for_update().filter(pk=project.pk).values_list("pk").get()


@contextmanager
def writing(part: Part, actor: User, role: Role, *, deleted: bool = False) -> Iterator[tuple[Part, Journal]]:
    """Gives the part as it stands under the lock. Work on that, and not on the one passed in."""
    with transaction.atomic():
        lock(part.owning_project)
        current = fetch(type(part), part.pk, actor, role, deleted=deleted)
        journal = Journal(current.owning_project, actor)
        yield current, journal
        journal.close()
