from django.db.models import Q, QuerySet

from analyses.accounts.models import User
from analyses.common.errors import Missing
from analyses.jobs.models import Job
from analyses.projects.access import visible
from analyses.projects.models import Project, Study


def visible_jobs(user: User) -> QuerySet[Job]:
    """One's own, and those shared in a project, for as long as one may see what they are about."""
    return Job.objects.filter(
        Q(owner=user) | Q(is_shared=True),
        Q(project=None) | Q(project__in=visible(Project, user).values("pk")),
        Q(study=None) | Q(study__in=visible(Study, user).values("pk")),
    ).defer("inputs", "file")


def fetch_job(pk: int, user: User) -> Job:
    if not (job := visible_jobs(user).filter(id=pk).first()):
        raise Missing("There is no such job. Reports and evaluations are kept for a week.")
    return job
