"""Analysing a stored study, as a job."""

from typing import Any

from analyses.accounts.models import User
from analyses.core.validation import validate
from analyses.core.work import Work
from analyses.jobs.kinds import JobKind
from analyses.jobs.models import Job
from analyses.jobs.services.requests import cancel_job, start_job
from analyses.projects.journal import writing
from faulttrees.contents import load
from faulttrees.core.fingerprint import basis_of
from faulttrees.models import STUDY_MODELS, ListedStudy
from faulttrees.solving import ANALYSIS_JOB, SOLVERS


def _work(job: Job) -> Work[Any]:
    solver = SOLVERS[job.inputs["kind"]]
    return solver.work(validate(solver.kind.document, job.inputs))


def _current_basis(job: Job) -> str:
    return basis_of(load(STUDY_MODELS[job.inputs["kind"]]._default_manager.get(pk=job.study_id or 0)).document)


ANALYSIS = JobKind(ANALYSIS_JOB, _work, _current_basis)


def start_analysis(*, study: ListedStudy, actor: User) -> Job:
    """One that is still at work on an earlier state is cancelled, and all results but the last are dropped."""
    with writing(study, actor, study.editor) as (study, journal):
        document = load(study).document
        basis, earlier = basis_of(document), study.jobs.filter(kind=ANALYSIS_JOB).defer("inputs", "result")
        for job in earlier.filter(status__in=Job.ACTIVE):
            if job.basis == basis:
                return job
            cancel_job(job=job, actor=actor)
        Job.objects.filter(pk__in=[job.pk for job in earlier.filter(status=Job.Status.DONE)[1:]]).delete()
        journal.log(study, "started an analysis of")
        job = Job(owner=actor, project=journal.project, study=study, is_shared=True, kind=ANALYSIS_JOB, basis=basis)
        job.title, job.inputs = f"Analysis of {study}", document.model_dump(mode="json")
        return start_job(job)
