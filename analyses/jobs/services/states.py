"""The steps that all changes to a job are made of. Each needs the job's lock."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import F, Sum
from django.utils import timezone

from analyses.jobs.models import Job, Part
from analyses.jobs.queue import send
from analyses.live.models import Event
from analyses.live.services import publish


@contextmanager
def locked(pk: int) -> Iterator[Job | None]:
    """None if the job has ended."""
    with transaction.atomic():
        yield Job.objects.select_for_update().defer("inputs", "file").filter(pk=pk, status__in=Job.ACTIVE).first()


def enqueue(parts: list[int]) -> None:
    if parts:
        Part.objects.filter(pk__in=parts).update(status=Part.Status.QUEUED, heard_at=timezone.now(), progress=0)
        transaction.on_commit(lambda: send(parts))


def advance(job: Job) -> None:
    """Queues the parts whose turn it is, and brings the job's own figures up to date."""
    left = list(job.parts.exclude(status=Part.Status.DONE).values_list("pk", "status"))
    enqueue([pk for pk, status in (left[:-1] or left)[: settings.JOB_PARTS_AT_A_TIME] if status == Part.Status.HELD])
    job.progress = job.parts.aggregate(done=Sum(F("weight") * F("progress")))["done"]
    job.save(update_fields=["status", "progress", "seconds", "changed_at"])


def end(job: Job, status: Job.Status, **outcome: Any) -> None:
    outcome.setdefault("file", None)
    Job.objects.filter(pk=job.pk).update(status=status, changed_at=timezone.now(), seconds=job.seconds, **outcome)
    job.parts.all().delete()
    if job.is_shared and job.project:
        publish(channel_id=job.project.channel_id, kind=Event.Kind.CHANGED, study=job.study_id)
