"""Picks up after dead workers and lost messages, so that no job hangs. Any number of processes may sweep."""

from datetime import timedelta

from django.db.models import Q
from django.utils import timezone

from analyses.jobs.models import Job, Part
from analyses.jobs.services.states import advance, end, enqueue, locked

MOST_ATTEMPTS = 3
SILENCE = timedelta(seconds=15)
LONGEST_WAIT = timedelta(hours=1)


def sweep(dead_worker: str = "") -> None:
    """A worker that is known to be dead is not waited for. It may have taken queued messages with it."""
    now = timezone.now()
    overdue = Q(heard_at__lt=now - SILENCE)
    if dead_worker:
        overdue |= Q(worker=dead_worker) | Q(status=Part.Status.QUEUED)
    late = Part.objects.filter(overdue, status__in=[Part.Status.QUEUED, Part.Status.RUNNING]).defer("output")
    for pk in set(late.values_list("job", flat=True)):
        with locked(pk) as job:
            if job:
                _recover(job, list(late.filter(job=job)))


def _recover(job: Job, late: list[Part]) -> None:
    if any(part.status == Part.Status.RUNNING and part.attempts >= MOST_ATTEMPTS for part in late):
        end(job, Job.Status.FAILED, error=f"Its worker died {MOST_ATTEMPTS} times. It may have run out of memory.")
        return
    was_waiting = job.status == Job.Status.QUEUED
    if was_waiting and job.changed_at < timezone.now() - LONGEST_WAIT:
        end(job, Job.Status.FAILED, error="No worker took it within an hour. Check that one is running.")
        return
    enqueue([part.pk for part in late])
    if not was_waiting and not job.parts.filter(status=Part.Status.RUNNING).exists():
        job.status, job.changed_at = Job.Status.QUEUED, timezone.now()
    advance(job)
