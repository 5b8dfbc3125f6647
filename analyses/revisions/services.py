from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.snapshots import snapshot
from analyses.core.errors import Refused
from analyses.core.revisions import as_text, hash_of
from analyses.core.validation import validate
from analyses.core.work import Work
from analyses.jobs.kinds import JobKind
from analyses.jobs.models import Job
from analyses.jobs.services.requests import start_job
from analyses.projects.access import fetch
from analyses.projects.journal import writing
from analyses.projects.models import Project, Study
from analyses.projects.roles import Role
from analyses.reports.jobs import is_large
from analyses.reports.services import render, report_of
from analyses.revisions.drafts import Draft
from analyses.revisions.inputs import SignOff
from analyses.revisions.models import Revision
from analyses.revisions.report import signature

APPROVER = Role.FACILITATOR


class Signed(BaseModel):
    revision: int


def _draft(project: Project, actor: User, asked: SignOff) -> Draft:
    draft = Draft.of(project, asked.study, actor)
    if not draft.studies:
        raise Refused.because("The project has no analysis to sign yet.")
    if asked.basis not in (None, draft.basis):
        raise WrongState(
            "Something has changed since you looked at it, so nothing is signed. Look again, and then sign."
        )
    return draft


def _freeze(project: Project, actor: User, asked: SignOff) -> Revision:
    """Content and report are taken at one moment. That and typesetting take seconds, so only storing has the lock."""
    with snapshot():
        draft = _draft(fetch(Project, project.pk, actor, APPROVER), actor, asked)
        frozen = draft.frozen(asked.title, asked.statement, acknowledged=asked.acknowledged)
        report, summary = report_of(draft.subject, actor), draft.summary
    content = as_text(frozen.model_dump(mode="json"))
    blocks = [*signature(frozen, hash_of(content)), *report.blocks]
    pdf = render(replace(report, subtitle=f"Revision {frozen.number} · {report.subtitle}", blocks=blocks))
    with writing(project, actor, APPROVER) as (project, journal):
        if project.revisions.filter(number=frozen.number).exists():
            raise WrongState(f"Someone signed revision {frozen.number} just now. Look at it before you sign another.")
        revision = Revision.objects.create(
            project=project,
            study=draft.subject if isinstance(draft.subject, Study) else None,
            approver=actor,
            number=frozen.number,
            title=frozen.title,
            approver_name=frozen.approver,
            signed_at=frozen.signed_at,
            summary=summary,
            content=content,
            content_hash=hash_of(content),
            pdf=pdf,
            pdf_hash=hash_of(pdf),
        )
        journal.log(revision, "signed", new={"content_hash": revision.content_hash})
    return revision


def _work(job: Job) -> Work[Signed]:
    def sign() -> Signed:
        project, asked = fetch(Project, job.project_id or 0, job.owner), validate(SignOff, job.inputs)
        # An earlier attempt may have signed, and died before it could say so.
        earlier = project.revisions.filter(
            approver=job.owner, title=asked.title, signed_at__gte=job.created_at.replace(microsecond=0)
        )
        return Signed(revision=(earlier.first() or _freeze(project, job.owner, asked)).pk)

    return Work.at_once(sign)


SIGN_OFF = JobKind("sign-off", _work)


def sign_off(*, project: Project, actor: User, values: Mapping[str, Any]) -> Revision | Job:
    """With a large report it is a job, which signs nothing but what stood when it was asked for."""
    project, asked = fetch(Project, project.pk, actor, APPROVER), validate(SignOff, values)
    if not is_large(Draft.of(project, asked.study, actor).subject):
        return _freeze(project, actor, asked)
    inputs = {**asked.model_dump(), "basis": _draft(project, actor, asked).basis}
    return start_job(
        Job(owner=actor, project=project, kind=SIGN_OFF.name, title=f"Signing {asked.title}", inputs=inputs)
    )
