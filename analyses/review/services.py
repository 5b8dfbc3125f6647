from collections.abc import Mapping
from typing import Any

from django.db.models import Max

from analyses.accounts.models import User
from analyses.actions.subjects import find_subject
from analyses.common.errors import Forbidden, WrongState
from analyses.core.errors import Refused
from analyses.core.revisions.review import FindingState
from analyses.core.validation import validate
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Project
from analyses.projects.roles import Role
from analyses.review.inputs import FindingClosure, FindingText, NewFinding
from analyses.review.models import SECTION, Finding, Reply

MAX_FINDINGS = 2000
MAX_REPLIES = 200


def raise_finding(*, project: Project, actor: User, values: Mapping[str, Any]) -> Finding:
    with writing(project, actor, Role.REVIEWER) as (project, journal):
        new = validate(NewFinding, values)
        number = project.findings.aggregate(last=Max("number", default=0))["last"] + 1
        if number > MAX_FINDINGS:
            raise Refused.because(f"A project holds at most {MAX_FINDINGS:,} findings.")
        finding = Finding(
            project=project, number=number, text=new.text, author=actor, author_name=str(actor), raised_at=journal.now
        )
        finding.attach_to(find_subject(project, new.subject_type, new.subject_id))
        if new.section:
            finding.subject_type, finding.subject_name = SECTION, new.section
        finding.save()
        journal.log(finding, "raised", new={"about": finding.about})
    return finding


def _add(journal: Journal, finding: Finding, kind: Reply.Kind, text: str, state: FindingState) -> None:
    """A finding that has all the replies it can hold can still be closed."""
    if kind != Reply.Kind.CLOSURE and finding.replies.count() >= MAX_REPLIES:
        raise Refused.because(f"A finding holds at most {MAX_REPLIES} replies. Raise a new one.")
    finding.replies.create(kind=kind, text=text, author=journal.actor, author_name=str(journal.actor), at=journal.now)
    finding.state = state
    finding.save(update_fields=["state"])
    journal.log(finding, "closed another's" if state == "overruled" else str(kind.label), new=text or None)


def _require_open(finding: Finding) -> None:
    if not finding.is_open:
        raise WrongState(f"Finding {finding.number} is closed. Its author can reopen it.")


def reply_to(*, finding: Finding, actor: User, values: Mapping[str, Any]) -> Finding:
    """The team's reply is an answer. After a reply by its author, a finding waits for the team again."""
    with writing(finding, actor, Role.REVIEWER) as (finding, journal):
        text = validate(FindingText, values).text
        _require_open(finding)
        if finding.author_id == actor.pk:
            _add(journal, finding, Reply.Kind.REMARK, text, "open")
        elif finding.allows[Role.SCORER]:
            _add(journal, finding, Reply.Kind.ANSWER, text, "answered")
        else:
            _add(journal, finding, Reply.Kind.REMARK, text, finding.state)
    return finding


def require_power_to_close(finding: Finding, actor: User) -> None:
    if finding.author_id != actor.pk and not finding.allows[Role.OWNER]:
        raise Forbidden(f"Only {finding.author_name}, who raised it, or an owner can close this finding.")


def require_authorship(finding: Finding, actor: User) -> None:
    if finding.author_id != actor.pk:
        raise Forbidden(f"Only {finding.author_name}, who raised it, can reopen this finding. Raise a new one.")


def close_finding(*, finding: Finding, actor: User, values: Mapping[str, Any]) -> Finding:
    with writing(finding, actor, Role.VIEWER) as (finding, journal):
        require_power_to_close(finding, actor)
        reason, is_own = validate(FindingClosure, values).reason, finding.author_id == actor.pk
        _require_open(finding)
        if not is_own and not reason:
            raise Refused.because(
                f"Say why you close a finding of {finding.author_name}. The report gives it.", "reason"
            )
        _add(journal, finding, Reply.Kind.CLOSURE, reason, "closed" if is_own else "overruled")
    return finding


def reopen_finding(*, finding: Finding, actor: User, values: Mapping[str, Any]) -> Finding:
    with writing(finding, actor, Role.REVIEWER) as (finding, journal):
        require_authorship(finding, actor)
        text = validate(FindingText, values).text
        if finding.is_open:
            raise WrongState(f"Finding {finding.number} is open already.")
        _add(journal, finding, Reply.Kind.REOPENING, text, "open")
    return finding
