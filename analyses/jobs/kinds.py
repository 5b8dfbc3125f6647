"""What each kind of job offers. Apps register theirs."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.conf import settings

from analyses.core.standing import ResultProvenance, ResultStanding, standing_of_stored
from analyses.core.work import Work
from analyses.jobs.models import Job


@dataclass(frozen=True)
class JobKind:
    name: str
    work: Callable[[Job], Work[Any]]  # it ends in a pydantic model, or in the bytes of a report
    current_basis: Callable[[Job], str] = lambda job: ""


JOB_KINDS: dict[str, JobKind] = {}


def register_job(kind: JobKind) -> None:
    JOB_KINDS[kind.name] = kind


def standing_of(job: Job, basis: str | None = None) -> ResultStanding:
    """Of a finished job. `basis` is the fingerprint of its inputs now, for a caller that has it."""
    then = ResultProvenance(fingerprint=job.basis, version=job.product_version, job=job.pk)
    return standing_of_stored(
        then, JOB_KINDS[job.kind].current_basis(job) if basis is None else basis, settings.VERSION
    )


def is_stale(job: Job) -> bool:
    """Only whether its inputs have changed."""
    return JOB_KINDS[job.kind].current_basis(job) != job.basis
