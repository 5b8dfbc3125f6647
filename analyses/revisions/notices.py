"""Who is told that a revision waits for a signature, is sent back, or is released."""

from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import Q

from analyses.accounts.models import User
from analyses.core.errors import quote
from analyses.notices.messages import Message, deed_of, members_from
from analyses.projects.models import Change, Project
from analyses.revisions.models import Preparation, Revision, Step
from analyses.revisions.rules import rules_of
from analyses.revisions.steps import SIGNERS

_WAITING = "revision.waiting"
_NEXT_AFTER = {"signed": Step.CHECKED, "checked": Step.RELEASED}  # by the words of the change log


def _message(
    change: Change, signed: Preparation | Revision, kind: str, fate: str, to: set[int], **more: Any
) -> Message:
    facts = {"number": signed.number, "title": signed.title, "content_hash": signed.content_hash}
    return Message(
        type=kind,
        title=f"Revision {signed.number}, {quote(signed.title)}, {fate}",
        detail=more.get("reason", ""),
        page=signed.get_absolute_url(),
        to=to - {change.actor_id},
        subject_type=signed.noun,
        subject_id=signed.pk,
        data={**deed_of(change), "revision": facts, **more},
        replaces=True,
    )


def _of_preparation(project: Project, change: Change) -> Iterator[Message]:
    preparation = project.preparations.get(pk=change.subject_id)
    signers = set(preparation.signatures.values_list("signer", flat=True))
    if change.action == "sent back":
        fate = f"was sent back by {change.actor_name}"
        yield _message(change, preparation, "revision.returned", fate, signers, reason=change.new)
    elif (step := _NEXT_AFTER.get(change.action)) and step == preparation.next_step:
        able = members_from(project, SIGNERS[step]) - (signers if rules_of(project).three_signers else set())
        yield _message(change, preparation, _WAITING, f"waits to be {step.value}", able, step=step.value)


def news_of_revisions(project: Project, changes: Sequence[Change]) -> Iterator[Message]:
    for change in changes:
        if change.subject_type != "revision":
            yield from _of_preparation(project, change)
        elif change.action in ("signed", "released"):
            revision = project.revisions.get(pk=change.subject_id)
            signers = {each.signer_id for each in revision.signatures}
            yield _message(
                change, revision, "revision.released", f"was {change.action} by {change.actor_name}", signers
            )


def lapsed_revisions(user: User) -> Q:
    return Q(type=_WAITING) & ~Q(subject_id__in=Preparation.objects.pending().values("pk"))
