"""Which workers are running."""

from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone

from analyses.jobs.models import Part, Worker

REPORT_EVERY = timedelta(seconds=10)


def report_worker(name: str) -> None:
    Worker.objects.update_or_create(name=name, defaults={"heard_at": timezone.now()})


def forget_worker(name: str) -> None:
    Worker.objects.filter(name=name).delete()


def running_workers() -> QuerySet[Worker]:
    return Worker.objects.filter(heard_at__gt=timezone.now() - 3 * REPORT_EVERY)


def leaves_work_waiting(name: str) -> bool:
    is_busy = Part.objects.filter(status=Part.Status.RUNNING, worker=name).exists()
    return not is_busy and Part.objects.filter(status=Part.Status.QUEUED).exists()
