"""What each kind of job offers. Apps register theirs."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from analyses.core.work import Work
from analyses.jobs.models import Job


@dataclass(frozen=True)
class JobKind:
    name: str
    work: Callable[[Job], Work[Any]]  # it ends in a pydantic model, or in the bytes of a PDF
    current_basis: Callable[[Job], str] = lambda job: ""


JOB_KINDS: dict[str, JobKind] = {}


def register_job(kind: JobKind) -> None:
    JOB_KINDS[kind.name] = kind


def is_stale(job: Job) -> bool:
    return JOB_KINDS[job.kind].current_basis(job) != job.basis
