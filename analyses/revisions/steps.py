"""Checking and releasing a prepared revision. Each signature is on the content that was frozen when it was prepared."""

import io
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.db.models import Max
from django.utils import timezone

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.snapshots import snapshot
from analyses.core.revisions import as_text, hash_of
from analyses.core.revisions.review import FrozenReview
from analyses.core.validation import validate
from analyses.projects.access import fetch, visible
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Project, Study
from analyses.projects.roles import Role
from analyses.reports.services import render
from analyses.revisions.drafts import Draft
from analyses.revisions.inputs import SendingBack, StepSigning
from analyses.revisions.models import Preparation, Revision, Signature, Step
from analyses.revisions.report import release_sheet
from analyses.revisions.rules import require_closed_findings, review_of, rules_of

SIGNERS = {Step.CHECKED: Role.REVIEWER, Step.RELEASED: Role.FACILITATOR}


def review_now(preparation: Preparation) -> FrozenReview:
    return review_of(preparation.project, preparation.studies)


def basis_of(review: FrozenReview) -> str:
    """Changes with the findings that a signer was shown as open."""
    return hash_of(as_text([each.number for each in review.findings if each.is_open]))


def _last_change(project: Project) -> int:
    return int(project.changes.aggregate(last=Max("pk", default=0))["last"])


def _require_unchanged(preparation: Preparation, reader: User) -> None:
    """Or a finding could be met in the project and closed, and the content without that change be released."""
    study = preparation.study_id
    subject = visible(Study, reader).filter(pk=study).first() if study else preparation.project
    if not subject or Draft(subject, reader).work_basis != preparation.basis:
        raise WrongState(
            f"Inputs or results have changed since revision {preparation.number} was prepared, so nothing is signed. "
            "Attachments count as inputs. Send it back, and prepare it again."
        )


def _require_turn(preparation: Preparation, step: Step, actor: User, asked: StepSigning) -> None:
    if preparation.next_step != step:
        state = f"waits to be {preparation.next_step}" if preparation.next_step else f"has been {preparation.state}"
        raise WrongState(f"Revision {preparation.number} {state}.")
    if asked.content_hash != preparation.content_hash:
        raise WrongState("That is not the hash of what was prepared, so nothing is signed.")
    signers = [each.signer for each in preparation.signatures.select_related("signer")]
    if any(each.is_from_archive for each in signers):
        raise WrongState("It came with an archive, so nobody has signed it here. Send it back, and prepare it again.")
    if rules_of(preparation.project).three_signers:
        if actor in signers:
            raise WrongState("You have signed it already, and the project requires three different people.")
        if len(set(signers)) < len(signers):
            raise WrongState("One person prepared and checked it, and the project now requires three. Send it back.")
    if step == Step.RELEASED:
        require_closed_findings(preparation.project, preparation.studies)
    if asked.basis not in (None, basis_of(review_now(preparation))):
        raise WrongState("The open findings have changed since you looked, so nothing is signed. Look again.")


def _look(preparation: Preparation, step: Step, actor: User, asked: StepSigning) -> tuple[Signature, FrozenReview, int]:
    """The slow checks, without the lock. Gives the signature to be, the review, and the last change that it saw."""
    with snapshot():
        preparation = fetch(Preparation, preparation.pk, actor, SIGNERS[step])
        _require_turn(preparation, step, actor, asked)
        _require_unchanged(preparation, actor)
        preparation.frozen, preparation.checked_pdf()
        signature = Signature(preparation=preparation, step=step.value, signer=actor, signer_name=str(actor))
        signature.signed_at = timezone.now().replace(microsecond=0)
        signature.statement, signature.content_hash = asked.statement, preparation.content_hash
        return signature, review_now(preparation), _last_change(preparation.project)


@contextmanager
def _signing(signature: Signature, asked: StepSigning, seen: int) -> Iterator[tuple[Preparation, Journal]]:
    step, actor = Step(signature.step), signature.signer
    with writing(signature.preparation, actor, SIGNERS[step]) as (preparation, journal):
        _require_turn(preparation, step, actor, asked)
        if _last_change(preparation.project) != seen:
            _require_unchanged(preparation, actor)
        signature.save()
        preparation.state = step.value
        yield preparation, journal
        preparation.save()


def check_revision(*, preparation: Preparation, actor: User, values: Mapping[str, Any]) -> Preparation:
    fetch(Preparation, preparation.pk, actor, SIGNERS[Step.CHECKED])
    signature, _, seen = _look(preparation, Step.CHECKED, actor, asked := validate(StepSigning, values))
    with _signing(signature, asked, seen) as (preparation, journal):
        journal.log(preparation, "checked", new={"content_hash": preparation.content_hash})
    return preparation


def _joined(sheet: bytes, report: bytes) -> bytes:
    from pypdf import PdfWriter  # few requests need it

    writer = PdfWriter(clone_from=io.BytesIO(report))
    writer.merge(0, io.BytesIO(sheet))
    writer.write(file := io.BytesIO())
    return file.getvalue()


def release_revision(*, preparation: Preparation, actor: User, values: Mapping[str, Any]) -> Revision:
    """Its PDF is the very pages that were checked, behind a sheet with the signatures and the findings."""
    fetch(Preparation, preparation.pk, actor, SIGNERS[Step.RELEASED])
    signature, review, seen = _look(preparation, Step.RELEASED, actor, asked := validate(StepSigning, values))
    prepared = signature.preparation
    sheet = release_sheet(prepared, [*prepared.signatures.all(), signature], review)
    pdf = _joined(render(sheet), prepared.checked_pdf())
    with _signing(signature, asked, seen) as (preparation, journal):
        if review_now(preparation).model_copy(update={"actions": review.actions}) != review:
            raise WrongState("A finding or a requirement changed just now, so nothing is signed. Look again.")
        revision = Revision.objects.create(
            **{name: getattr(prepared, name) for name in ("project", "study", "number", "title", "summary", "content")},
            label=prepared.frozen.label,
            approver=actor,
            approver_name=signature.signer_name,
            signed_at=signature.signed_at,
            content_hash=prepared.content_hash,
            pdf=pdf,
            pdf_hash=hash_of(pdf),
        )
        preparation.revision, preparation.review_at_release = revision, review.model_dump(mode="json")
        preparation.content, preparation.pdf = "", b""
        journal.log(revision, "released", new={"content_hash": revision.content_hash})
    return revision


def withdraw_preparation(*, preparation: Preparation, actor: User, values: Mapping[str, Any]) -> Preparation:
    """Its signatures stay on record. Its number goes to the next one."""
    with writing(preparation, actor, Role.REVIEWER) as (preparation, journal):
        reason = validate(SendingBack, values).reason
        if not preparation.next_step:
            raise WrongState(f"Revision {preparation.number} has been {preparation.state}.")
        preparation.state, preparation.content, preparation.pdf = Preparation.WITHDRAWN, "", b""
        preparation.withdrawal = f"{actor} sent it back on {journal.now:%Y-%m-%d}: {reason}"
        preparation.save()
        journal.log(preparation, "sent back", new=reason)
    return preparation
