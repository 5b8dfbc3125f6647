"""Starting and cancelling jobs."""

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from analyses.accounts.models import User
from analyses.common.errors import Throttled, WrongState
from analyses.jobs.access import fetch_job
from analyses.jobs.kinds import JOB_KINDS
from analyses.jobs.models import Job, Part
from analyses.jobs.services.states import advance, end, locked
from analyses.projects.access import fetch
from analyses.projects.models import Project
from analyses.projects.roles import Role

MOST_ACTIVE_JOBS = 3


@transaction.atomic
def start_job(job: Job) -> Job:
    """For other services, which have checked the role. Asking again for what is under way gives that job."""
    User.objects.select_for_update(no_key=True).filter(pk=job.owner_id).values_list("pk").get()
    active = list(job.owner.jobs.filter(status__in=Job.ACTIVE).defer("file"))
    for other in active:
        if all(
            getattr(other, key) == getattr(job, key) for key in ("kind", "project_id", "study_id", "basis", "inputs")
        ):
            return other
    if len(active) >= MOST_ACTIVE_JOBS:
        raise Throttled(f"You have {len(active)} jobs under way, which is the most. Wait for one, or cancel it.")
    weights = [*JOB_KINDS[job.kind].work(job).weights, 0]
    job.product_version, job.changed_at = settings.VERSION, timezone.now()
    job.save()
    Part.objects.bulk_create(
        Part(job=job, number=number, is_last=number == len(weights) - 1, weight=weight / (sum(weights) or 1))
        for number, weight in enumerate(weights)
    )
    advance(job)
    return job


def cancel_job(*, job: Job, actor: User) -> Job:
    """Its workers see this at their next heartbeat."""
    job = fetch_job(job.pk, actor)
    if job.owner_id != actor.pk and job.project_id:
        fetch(Project, job.project_id, actor, Role.FACILITATOR)
    with locked(job.pk) as current:
        if current is None:
            raise WrongState("The job has ended already.")
        end(current, Job.Status.CANCELLED)
    return fetch_job(job.pk, actor)
