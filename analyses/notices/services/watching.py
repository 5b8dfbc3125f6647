"""Looks at each project that has changed, and tells what is new since the last look. No write takes part."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta

from django.conf import settings
from django.db import Error, transaction
from django.db.models import Exists, F, Max, OuterRef, Q, QuerySet
from django.utils import timezone

from analyses.common.snapshots import snapshot
from analyses.live.models import Event
from analyses.notices.messages import READERS, REMINDERS, Message
from analyses.notices.models import Watch
from analyses.notices.services.telling import note_as_told, tell
from analyses.notices.verdicts import as_told, studies_of, turned_verdicts
from analyses.projects.journal import lock
from analyses.projects.models import Change, Membership, Project

PAUSE = timedelta(seconds=5)  # in the editing, so that a verdict which turns and turns back is no news
LONGEST_WAIT = timedelta(minutes=1)  # for such a pause
CLAIM = timedelta(minutes=5)

_RESTORED = "restored the archive of"

logger = logging.getLogger(__name__)


def projects_to_look_at() -> QuerySet[Project]:
    """A project that is still being restored has no member."""
    now, events = timezone.now(), Event.objects.filter(channel=OuterRef("channel"))
    is_busy = Exists(events.filter(number=OuterRef("channel__last_number"), at__gt=now - PAUSE))
    has_waited = Exists(events.filter(number__gt=OuterRef("watch__last_event"), at__lt=now - LONGEST_WAIT))
    has_changed = ~Q(watch__last_event=F("channel__last_number")) & (~is_busy | has_waited)
    is_outdated = Q(watch__day=None) | Q(watch__day__lt=timezone.localdate()) | ~Q(watch__version=settings.VERSION)
    due = Q(watch=None) | (Q(watch__not_before__lte=now) & (has_changed | is_outdated))
    has_members = Exists(Membership.objects.filter(project=OuterRef("pk")))
    return Project.objects.filter(due, has_members, deleted_at=None).order_by("watch__not_before", "pk")


def _claim(project: int) -> datetime | None:
    """Gives the claim's end, which also names it."""
    if not Watch.objects.filter(project=project).exists():
        restored = Change.objects.filter(project=project, action=_RESTORED).aggregate(last=Max("pk", default=0))["last"]
        Watch.objects.get_or_create(project_id=project, defaults={"last_change": restored, "has_past": bool(restored)})
    now = timezone.now()
    is_mine = Watch.objects.filter(project=project, not_before__lte=now).update(not_before=now + CLAIM)
    return now + CLAIM if is_mine else None


@contextmanager
def _apart(project: Project, what: str) -> Iterator[None]:
    """A fault in one kind of news must not silence the others."""
    try:
        yield
    except Error:
        raise
    except Exception:
        logger.exception("Cannot look for %s in project %s.", what, project.pk)


def _catch_up(watch: Watch) -> list[Message]:
    """Moves the watch to the present, without saving it, and gives what has happened on the way."""
    project, messages = watch.project, list[Message]()
    changes = project.changes.filter(pk__gt=watch.last_change)
    for subjects, read in READERS.items():
        if entries := list(changes.filter(subject_type__in=subjects).order_by("pk")):
            with _apart(project, f"news of each {subjects[0]}"):
                messages += read(project, entries)
    is_same_version = watch.version == settings.VERSION
    if watch.last_event != project.channel.last_number or not is_same_version:
        with _apart(project, "verdicts"):
            studies = studies_of(project)
            if is_same_version:  # an upgrade makes every stored result stale at once
                messages += turned_verdicts(project, studies, watch.verdicts, changes)
            watch.verdicts = {str(each.study.pk): as_told(each) for each in studies}
    watch.last_change = changes.aggregate(last=Max("pk", default=watch.last_change))["last"]
    watch.last_event, watch.version, watch.day = project.channel.last_number, settings.VERSION, timezone.localdate()
    return messages


def look_at(project: int) -> None:
    """The reading holds no lock. What it finds is stored together with the watch, and only while the claim stands."""
    if not (claim := _claim(project)):
        return
    with snapshot():
        watch = Watch.objects.select_related("project__channel").get(project=project)
        messages, reminders = _catch_up(watch), list[Message]()
        for remind in REMINDERS:
            with _apart(watch.project, "reminders"):
                reminders += remind(watch.project)
    with transaction.atomic():
        lock(watch.project)
        if Watch.objects.select_for_update().filter(pk=watch.pk, not_before=claim).exists():
            if watch.has_past:
                note_as_told(watch.project, reminders)
            tell(watch.project, *messages, *reminders)
            watch.has_past, watch.not_before = False, timezone.now()
            watch.save()
