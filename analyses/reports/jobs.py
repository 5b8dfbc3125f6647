"""A large report is made by a worker, so that it holds up no page."""

from analyses.accounts.models import User
from analyses.core.work import Work
from analyses.jobs.kinds import JobKind
from analyses.jobs.models import Job
from analyses.jobs.services.requests import start_job
from analyses.projects.access import fetch
from analyses.projects.models import Project, Study
from analyses.projects.studies import STUDY_KINDS
from analyses.reports.services import render_as, report_of

_MANY_ROWS = 500
_MANY_STUDIES = 10


def is_large(subject: Study | Project) -> bool:
    if isinstance(subject, Project):
        studies = Study.objects.filter(concept__project=subject, concept__deleted_at=None, deleted_at=None)
    else:
        studies = Study.objects.filter(pk=subject.pk)
    rows = sum(
        model._default_manager.filter(**{f"{model.lineage[0]}__in": studies.values("pk")}, deleted_at=None).count()
        for kind in STUDY_KINDS.values()
        if (model := kind.row_model)
    )
    return rows > _MANY_ROWS or studies.count() > _MANY_STUDIES


def _work(job: Job) -> Work[bytes]:
    def subject() -> Study | Project:
        return fetch(Study, job.study_id, job.owner) if job.study_id else fetch(Project, job.project_id or 0, job.owner)

    return Work.at_once(lambda: render_as(report_of(subject(), job.owner), job.inputs.get("file", "pdf")))


def _last_event(job: Job) -> str:
    """Whatever changes in a project is announced there."""
    return str(Project.objects.values_list("channel__last_number", flat=True).get(pk=job.project_id or 0))


REPORT = JobKind("report", _work, _last_event)


def start_report(*, subject: Study | Project, actor: User, file: str = "pdf") -> Job:
    study = subject if isinstance(subject, Study) else None
    inputs = {subject.noun: subject.pk, "version": subject.version, **({} if file == "pdf" else {"file": file})}
    job = Job(owner=actor, project=subject.owning_project, study=study, kind=REPORT.name, inputs=inputs)
    job.title, job.basis = f"{'Report' if file == 'pdf' else 'Word report'} on {subject}", _last_event(job)
    return start_job(job)
