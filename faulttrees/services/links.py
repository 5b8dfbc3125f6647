"""Linking a basic event to a gearbox or a failure mode."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.fmea.models import FailureMode
from analyses.projects.access import visible
from analyses.projects.journal import Journal, refuse_unseen, writing
from analyses.projects.models import Project, Study
from analyses.projects.studies import STUDY_KINDS
from faulttrees.inputs import EventSource
from faulttrees.links import LinkState
from faulttrees.models import BasicEvent, EventLink, FaultTree
from faulttrees.services.items import require_whole


def linkable(project: Project, user: User) -> tuple[QuerySet[Study], QuerySet[FailureMode]]:
    kinds = [name for name, kind in STUDY_KINDS.items() if kind.failure_probability]
    return (
        visible(Study, user).filter(concept__project=project, kind__in=kinds).select_related("concept"),
        visible(FailureMode, user).filter(worksheet__concept__project=project).select_related("worksheet__concept"),
    )


def source_key(link: EventLink | None) -> str:
    """What a form calls the thing that is linked to."""
    if link is None:
        return ""
    return f"failure_mode-{link.failure_mode_id}" if link.failure_mode_id else f"study-{link.source_id}"


def _refuse_unseen_link(event: BasicEvent, wanted: EventLink | None, precondition: Precondition) -> None:
    stored = EventLink.objects.filter(event=event).first()
    deed = f"linked it to {quote(str(stored.failure_mode or stored.source))}" if stored else "removed the link"
    refuse_unseen("source", source_key(stored), source_key(wanted), precondition, deed=deed)


def link_event(
    *, event: BasicEvent, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> BasicEvent:
    with writing(event, actor, BasicEvent.editor) as (event, journal):
        wanted, (studies, modes) = validate(EventSource, values), linkable(journal.project, actor)
        mode = modes.filter(pk=wanted.failure_mode or 0).first()
        if not (source := mode.worksheet if mode else studies.filter(pk=wanted.study or 0).first()):
            key = "study" if wanted.study else "failure_mode"
            raise Refused.because(f"The project has no such {key.replace('_', ' ')} to link to.", key)
        link = EventLink(event=event, source=source, failure_mode=mode)
        _refuse_unseen_link(event, link, precondition)
        EventLink.objects.filter(event=event).delete()
        if (offer := LinkState(link).offer) is None:
            raise WrongState(f"{quote(source.name)} has no result yet.")
        link.accepted = offer
        link.save()
        if not mode:
            journal.update(event, {"model": {"type": "probability", "probability": offer["probability"]}}, precondition)
            require_whole(event.study, event)
        journal.log(event, "linked", new={"to": str(mode or source), **offer})
        journal.revise(link)
    return event


def unlink_event(*, event: BasicEvent, actor: User, precondition: Precondition = UNCONDITIONAL) -> None:
    """The event keeps its figures."""
    with writing(event, actor, BasicEvent.editor) as (event, journal):
        _refuse_unseen_link(event, None, precondition)
        if EventLink.objects.filter(event=event).delete()[0]:
            journal.log(event, "unlinked")
            journal.revise(event)


def relink_trees(journal: Journal, pairs: Sequence[tuple[Study, Study]]) -> None:
    """A copy rests on the copy of a gearbox or a train, where there is one. A failure mode stays the original's."""
    copies = {original.pk: copy.pk for original, copy in pairs}
    for tree in FaultTree.objects.filter(pk__in=copies).exclude(origin=None):
        origin = copies.get(tree.origin_id or 0, tree.origin_id)
        FaultTree.objects.filter(pk=copies[tree.pk]).update(origin=origin, origin_basis=tree.origin_basis)
    events = {(each.study_id, each.name): each for each in BasicEvent.objects.filter(study__in=copies.values())}
    for link in EventLink.objects.filter(event__study__in=copies, event__deleted_at=None).select_related("event"):
        EventLink.objects.create(
            event=events[copies[link.event.study_id], link.event.name],
            source_id=link.source_id if link.failure_mode_id else copies.get(link.source_id, link.source_id),
            failure_mode_id=link.failure_mode_id,
            accepted=link.accepted,
        )
