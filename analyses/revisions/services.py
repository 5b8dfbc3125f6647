from collections.abc import Mapping
from typing import Any, cast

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
from analyses.revisions.models import Preparation, Revision, Step
from analyses.revisions.report import as_signed
from analyses.revisions.rules import require_closed_findings, rules_of, state_of_review

APPROVER = Role.FACILITATOR


class Signed(BaseModel):
    revision: int


class Prepared(BaseModel):
    preparation: int


def _draft(project: Project, actor: User, asked: SignOff) -> Draft:
    draft = Draft.of(project, asked.study, actor)
    if not draft.studies:
        raise Refused.because("The project has no analysis to sign yet.")
    if asked.basis not in (None, draft.basis):
        raise WrongState(
            "Something has changed since you looked at it, so nothing is signed. Look again, and then sign."
        )
    return draft


def _require_way_clear(project: Project, draft: Draft, *, prepares: bool) -> None:
    if pending := project.preparations.pending().first():
        raise WrongState(f"Revision {pending.number} waits to be {pending.next_step}. Finish that, or send it back.")
    if prepares:
        return
    if rules_of(project).three_signers:
        raise WrongState("The project requires that three people prepare, check and release a revision. Prepare one.")
    require_closed_findings(project, draft.covered)


def _freeze(project: Project, actor: User, asked: SignOff, *, prepares: bool = False) -> Revision | Preparation:
    """Content and report are taken at one moment. That and typesetting take seconds, so only storing has the lock."""
    with snapshot():
        draft = _draft(fetch(Project, project.pk, actor, APPROVER), actor, asked)
        _require_way_clear(project, draft, prepares=prepares)
        reviewed = state_of_review(project, draft.covered)
        frozen = draft.frozen(asked.title, asked.statement, acknowledged=asked.acknowledged)
        frozen = frozen.model_copy(update={"is_prepared": prepares, "label": asked.label})
        report, summary, basis = report_of(draft.subject, actor), draft.summary, draft.work_basis
    content = as_text(frozen.model_dump(mode="json"))
    pdf = render(as_signed(report, frozen, hash_of(content)))
    stored = {
        "study": draft.subject if isinstance(draft.subject, Study) else None,
        "number": frozen.number,
        "title": frozen.title,
        "summary": summary,
        "content": content,
        "content_hash": hash_of(content),
        "pdf": pdf,
        "pdf_hash": hash_of(pdf),
    }
    with writing(project, actor, APPROVER) as (project, journal):
        if project.revisions.filter(number=frozen.number).exists():
            raise WrongState(f"Someone signed revision {frozen.number} just now. Look at it before you sign another.")
        _require_way_clear(project, draft, prepares=prepares)
        if state_of_review(project, draft.covered) != reviewed:
            raise WrongState("A finding or a requirement changed just now, so nothing is signed. Look again.")
        signed: Revision | Preparation
        if prepares:
            signed = project.preparations.create(state=Step.PREPARED.value, basis=basis, **stored)
            signed.signatures.create(
                step=Step.PREPARED.value,
                signer=actor,
                signer_name=frozen.approver,
                signed_at=frozen.signed_at,
                statement=frozen.statement,
                content_hash=signed.content_hash,
            )
        else:
            signed = project.revisions.create(
                approver=actor, approver_name=frozen.approver, signed_at=frozen.signed_at, label=frozen.label, **stored
            )
        journal.log(signed, "signed", new={"content_hash": signed.content_hash})
    return signed


def _work(job: Job) -> Work[Signed]:
    def sign() -> Signed:
        project, asked = fetch(Project, job.project_id or 0, job.owner), validate(SignOff, job.inputs)
        # An earlier attempt may have signed, and died before it could say so.
        earlier = project.revisions.filter(
            approver=job.owner, title=asked.title, signed_at__gte=job.created_at.replace(microsecond=0)
        )
        return Signed(revision=(earlier.first() or _freeze(project, job.owner, asked)).pk)

    return Work.at_once(sign)


def _preparing(job: Job) -> Work[Prepared]:
    def prepare() -> Prepared:
        project, asked = fetch(Project, job.project_id or 0, job.owner), validate(SignOff, job.inputs)
        # As in `_work`.
        earlier = project.preparations.filter(
            title=asked.title,
            signatures__signer=job.owner,
            signatures__step=Step.PREPARED,
            signatures__signed_at__gte=job.created_at.replace(microsecond=0),
        )
        return Prepared(preparation=(earlier.first() or _freeze(project, job.owner, asked, prepares=True)).pk)

    return Work.at_once(prepare)


SIGN_OFF = JobKind("sign-off", _work)
PREPARATION = JobKind("preparation", _preparing)


def _sign(project: Project, actor: User, values: Mapping[str, Any], *, prepares: bool) -> Any:
    project, asked = fetch(Project, project.pk, actor, APPROVER), validate(SignOff, values)
    if not is_large(Draft.of(project, asked.study, actor).subject):
        return _freeze(project, actor, asked, prepares=prepares)
    _require_way_clear(project, draft := _draft(project, actor, asked), prepares=prepares)
    inputs = {**asked.model_dump(), "basis": draft.basis}
    kind, title = (PREPARATION, f"Preparing {asked.title}") if prepares else (SIGN_OFF, f"Signing {asked.title}")
    return start_job(Job(owner=actor, project=project, kind=kind.name, title=title, inputs=inputs))


def sign_off(*, project: Project, actor: User, values: Mapping[str, Any]) -> Revision | Job:
    """With a large report it is a job, which signs nothing but what stood when it was asked for."""
    return cast("Revision | Job", _sign(project, actor, values, prepares=False))


def prepare_revision(*, project: Project, actor: User, values: Mapping[str, Any]) -> Preparation | Job:
    """As `sign_off`, but it becomes a revision only when it has been checked and released; see `steps.py`."""
    return cast("Preparation | Job", _sign(project, actor, values, prepares=True))
