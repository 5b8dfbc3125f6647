"""Every write to a project: role checked, in one transaction, logged, and announced to open pages."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.db import connection, transaction
from django.db.models import F
from django.utils import timezone

from analyses.accounts.models import User
from analyses.common.errors import Conflict, Outdated
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.common.prepared import prepared
from analyses.common.wording import in_words
from analyses.core.errors import Problem, quote
from analyses.live.models import Event
from analyses.live.services import publish
from analyses.projects.access import Part, fetch
from analyses.projects.models import Change, Project, Study
from analyses.projects.records import ProjectPart, Record
from analyses.projects.roles import Role

# Each gives the further channels that must hear of an event in a project, given its kind and the studies changed.
AUDIENCES: list[Callable[[Project, Event.Kind, Collection[int | None]], Iterable[int]]] = []
# Each is given the changes of a whole write, before it commits.
OBSERVERS: list[Callable[[Sequence[Change]], None]] = []

# The changes so far, while one service calls others.
_ENCLOSING: ContextVar[list[Change] | None] = ContextVar("enclosing", default=None)


class Journal:
    def __init__(self, project: Project, actor: User, *, room: int | None = None) -> None:
        """`room` is the channel of the workshop that the write is made in."""
        self.room = room
        self.room_event: int | None = None
        self._room_only: Event.Kind | None = None
        self.project = project
        self.actor = actor
        self.now = timezone.now()
        self._changes: list[Change] = []
        self._revised: set[int | None] = set()
        self._kind: Event.Kind | None = None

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

    def announce(self, kind: Event.Kind) -> None:
        """Instead of the plain "changed" that any logged change sends."""
        self._kind = kind

    def announce_to_room(self, kind: Event.Kind) -> None:
        """For what happens often in a workshop and concerns no other page."""
        self._room_only = kind

    def revise(self, part: ProjectPart) -> None:
        """Count a new version of the study whose document holds this part."""
        if part.is_in_document:
            self._revised.add(part.owning_study_id)

    def created(self, record: Record) -> None:
        self.log(record, "created", new=record.values())
        if not isinstance(record, Study):
            self.revise(record)

    def update(self, record: Record, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL) -> None:
        check_version(record, precondition)
        before = record.values()
        record.assign(record.merged(before, values))
        changed = {field: value for field, value in record.values().items() if value != before[field]}
        at_stake = [*changed, *_tied_by_unit(record, before, changed, values, precondition)]
        _refuse_conflicts(record, {field: before[field] for field in at_stake}, precondition)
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
        if self._changes:
            Change.objects.bulk_create(self._changes, batch_size=500)
        if revised := [pk for pk in self._revised if pk is not None]:
            Study.objects.filter(pk__in=revised).update(version=F("version") + 1)
        _observe(self._changes)
        if self.room and self._room_only:
            voter = self.actor.pk if self._room_only == Event.Kind.VOTED else None
            self.room_event = publish(channel_id=self.room, kind=self._room_only, actor=voter)
        elif self._kind or self._changes:
            self._publish(self._kind or Event.Kind.CHANGED, {change.study_id for change in self._changes})

    def _publish(self, kind: Event.Kind, studies: set[int | None]) -> None:
        publish(channel_id=self.project.channel_id, kind=kind, study=next(iter(studies)) if len(studies) == 1 else None)
        channels = {channel for audience in AUDIENCES for channel in audience(self.project, kind, studies)}
        for channel in sorted(channels | ({self.room} if self.room else set())):
            publish(channel_id=channel, kind=kind)

    def _save(self, record: Record) -> None:
        record.version += 1
        record.save()
        if not isinstance(record, Study):
            self.revise(record)


def _observe(changes: list[Change]) -> None:
    if (enclosing := _ENCLOSING.get()) is not None:
        enclosing.extend(changes)
    elif changes:
        for observer in OBSERVERS:
            observer(changes)


def check_version(record: Record, precondition: Precondition) -> None:
    if precondition.versions is not None and record.version not in precondition.versions:
        raise Outdated(f"The {record.noun} {quote(str(record))} is now at version {record.version}. Read it again.")


def _tied_by_unit(
    record: Record, before: Mapping[str, Any], changed: Collection[str], given: Collection[str], seen: Precondition
) -> tuple[str, ...]:
    """A number and its unit are one value, though they are stored apart."""
    if not any(field in changed for field in ("unit", *record.in_unit)) or not record.in_unit:
        return ()
    is_unseen = "unit" not in given and seen.seen.get("unit", before["unit"]) != before["unit"]
    return ("unit", *record.in_unit) if "unit" in changed or is_unseen else ()


def _news_in(value: Any, seen: Any) -> Any:
    """Of a value with many keys, only those that differ."""
    if not (isinstance(value, dict) and isinstance(seen, dict)):
        return value
    return {key: _news_in(item, seen.get(key)) for key, item in value.items() if item != seen.get(key)}


def _refuse_conflicts(record: Record, replaced: Mapping[str, Any], precondition: Precondition) -> None:
    unseen = {field: value for field, value in replaced.items() if precondition.seen.get(field, value) != value}
    problems = []
    for field, value in unseen.items():
        last = Change.about(record).filter(field=field).first()
        who, what = last.actor_name if last else "Someone", field.replace("_", " ")
        news = in_words(_news_in(value, precondition.seen[field])) or in_words(value)
        problems.append(Problem(f"{who} changed the {what} to “{news}” while you were editing.", (field,)))
    if problems:
        raise Conflict(problems, unseen)


def refuse_unseen(field: str, stored: Any, wanted: Any, precondition: Precondition, *, deed: str) -> None:
    """For a value that is no field of a record. `deed` says what was done to it, such as "moved it to “Left”"."""
    if stored not in (wanted, precondition.seen.get(field, stored)):
        raise Conflict([Problem(f"Someone {deed} while you were editing.", (field,))], {field: stored})


_locked = prepared(lambda pk: Project.objects.select_for_update().filter(pk=pk).only("pk"))


def lock(project: Project) -> None:
    """Writes to one project take turns, so that a check made under the lock still holds at the commit."""
    if connection.features.has_select_for_update:  # in SQLite all writes do
        _locked(project.pk)


@contextmanager
def writing(part: Part, actor: User, role: Role, *, deleted: bool = False) -> Iterator[tuple[Part, Journal]]:
    """Gives the part as it stands under the lock. Work on that, and not on the one passed in."""
    with transaction.atomic():
        lock(part.owning_project)
        current = fetch(type(part), part.pk, actor, role, deleted=deleted)
        journal = Journal(current.owning_project, actor)
        changes: list[Change] = []
        outside = _ENCLOSING.set(changes)
        try:
            yield current, journal
            journal.close()
        finally:
            _ENCLOSING.reset(outside)
        _observe(changes)
